package dev.arraylike.benchmarks.report;

import static dev.arraylike.benchmarks.report.Row.Target.speed;
import static dev.arraylike.benchmarks.report.Row.Target.time;

import dev.arraylike.benchmarks.report.Case.Jvm;
import dev.arraylike.benchmarks.report.Row.Target;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/// What is compared with what, and the target for each.
final class Plan {
    private static final String[] PEERS = {"Fastutil", "Hppc", "Eclipse", "Agrona", "Jdk"};
    private static final List<String> FLOATING = List.of("sum", "dot", "squaredDistance", "min", "addScaled");
    private static final List<String> SEARCHES = List.of("indexOf", "count", "argMin");

    private final List<Row> rows = new ArrayList<>();
    private String section = "";

    static List<Row> rows() {
        Plan plan = new Plan();
        plan.loops();
        plan.lambdas();
        plan.growth();
        plan.kernels();
        plan.otherMachines();
        plan.specialists();
        plan.shortInputs();
        plan.sizes();
        plan.operations();
        plan.orderedData();
        plan.programs();
        return plan.rows;
    }

    private void loops() {
        section = "Loops over 4,096 ints";
        for (Case work : List.of(Case.of("ReadLoop.read"), Case.of("UpdateLoop.update"))) {
            String verb = work.benchmark().replaceAll(".*\\.", "");
            for (String ours : List.of("Box", "Vec", "ArrayVec", "OffHeapBox", "OffHeapVec", "Slice", "OffHeapSlice")) {
                add("Indexed " + verb + ", " + ours, time(1.1), work, ours, "Raw");
            }
            for (String storage : List.of("Heap", "OffHeap")) {
                Case mixed = Case.of("MixedSliceLoop." + verb + storage);
                versus(
                        "Indexed " + verb + " that saw both storages, " + storage + ", worst fork",
                        time(1.5).inEveryFork(),
                        mixed,
                        "Raw",
                        work.by("Raw"));
            }
        }
        add("Indexed update, beside the peers", Target.NONE, Case.of("UpdateLoop.update"), "Vec", PEERS);
        add("Random `get`", time(1), Case.of("RandomGet.get"), "Vec", PEERS);
        add("For-each", time(1), Case.of("Traverse.forEach"), "Vec", "Fastutil", "Hppc", "Eclipse", "Jdk");
        add("`each`", time(1), Case.of("Traverse.each"), "Vec", "Fastutil", "Hppc", "Eclipse", "Agrona");
    }

    private void lambdas() {
        section = "Operations on 4,096 floats, in a program with many lambdas";
        add("`replaceAll`", time(1.2), Case.of("Lambdas.replaceAll"), "Vec", "Raw");
        add("`zip`", time(1.5), Case.of("Lambdas.zip"), "Vec", "Raw");
        add("`zip`, off-heap", time(3), Case.of("Lambdas.zip"), "OffHeap", "Raw");
        add("`exp`, floats", speed(3), Case.of("Lambdas.exp"), "Vec", "Raw");
        add("`log`, floats", speed(3), Case.of("Lambdas.log"), "Vec", "Raw");
    }

    private void growth() {
        section = "Growing to 100,000 ints";
        for (boolean presized : new boolean[] {false, true}) {
            Case push = Case.of("Push.push").with("presized", presized);
            String label = presized ? "Push, presized" : "Push from empty";
            add(label, time(1.05), push, "Vec", PEERS);
            add(label + ", off-heap", time(2), push, "OffHeapVec", PEERS);
            add(label + ", confined", time(2), push, "ConfinedVec", PEERS);
        }
        add("Bulk extend", time(1.05), Case.of("Extend.extend"), "Vec", "Fastutil", "Hppc", "Eclipse", "Agrona");
        add(
                "Bulk extend, off-heap",
                time(2),
                Case.of("Extend.extend"),
                "OffHeapVec",
                "Fastutil",
                "Hppc",
                "Eclipse",
                "Agrona");
    }

    private void kernels() {
        section = "Bulk operations, 4,096 elements";
        add("`sum`, doubles", speed(15), kernel("sum"), "Vec", "Raw", "Eclipse");
        add("`sum`, floats", speed(15), Case.of("FloatKernels.sum"), "Vec", "Raw", "Eclipse");
        add("`dot`", speed(4), kernel("dot"), "Vec", "Raw", "Eclipse");
        add("`dot`, 2,048", speed(4), kernel("dot").size(2048), "Vec", "Raw", "Eclipse");
        add("`squaredDistance`", speed(4), kernel("squaredDistance"), "Vec", "Raw");
        add("`squaredDistance`, 2,048", speed(4), kernel("squaredDistance").size(2048), "Vec", "Raw");
        add("`min`, doubles", speed(3), kernel("min"), "Vec", "Raw", "Eclipse");
        add("`max`, doubles", speed(3), kernel("max"), "Vec", "Raw", "Eclipse");
        add("`indexOf`, ints", speed(4), kernel("indexOf"), "Vec", "Raw", "Fastutil", "Hppc", "Eclipse", "Agrona");
        add("`count`, ints", speed(4), kernel("count"), "Vec", "Raw", "Eclipse");
        add("`argMin`, ints", speed(4), kernel("argMin"), "Vec", "Raw", "Eclipse");
        add("`sum`, ints", Target.NONE, Case.of("Search.sum"), "Vec", "Raw");
        add("`addScaled`", Target.NONE, kernel("addScaled"), "Vec", "Raw");
        for (String name : FLOATING) {
            add("`" + name + "` off-heap", time(1.2), kernel(name), "OffHeap", "Vec");
        }
        versus(
                "`indexOf` off-heap",
                time(1.2),
                kernel("indexOf").in("OffHeapBox"),
                "Vec",
                kernel("indexOf").by("Vec"));
        versus(
                "`sum` at a site that saw five classes",
                time(1.2),
                Case.of("ThroughInterface.sumView"),
                "Vec",
                kernel("sum").by("Vec"));
    }

    private void otherMachines() {
        section = "Without the Vector API, 4,096 elements";
        for (String name : List.of("sum", "dot", "squaredDistance", "indexOf", "count", "argMin")) {
            Target target = speed(name.equals("sum") ? 3 : SEARCHES.contains(name) ? 1 : 1.5);
            versus(
                    "`" + name + "`",
                    target,
                    kernel(name).by("Vec").on(Jvm.SCALAR),
                    "Raw",
                    kernel(name).by("Raw"));
        }
        add("`dot` off-heap", time(1.2), kernel("dot").on(Jvm.SCALAR), "OffHeap", "Vec");
        section = "With `-XX:UseAVX=2`, 4,096 elements";
        for (String name : Stream.concat(FLOATING.stream(), SEARCHES.stream()).toList()) {
            Case ours = kernel(name).by("Vec");
            versus("`" + name + "`", speed(1), ours.on(Jvm.AVX2_VECTOR), "our scalar path", ours.on(Jvm.AVX2_SCALAR));
        }
    }

    private void specialists() {
        section = "Specialised libraries";
        for (int size : new int[] {100, 768, 4096}) {
            add(
                    "`dot` of " + size + " floats",
                    time(1),
                    Case.of("Specialists.dot").with("size", size),
                    "Vec",
                    "Lucene",
                    "Netlib");
            add(
                    "`squaredDistance` of " + size + " floats",
                    time(1),
                    Case.of("Specialists.distance").with("size", size),
                    "Vec",
                    "Lucene");
            add(
                    "`dot` of " + size + " bytes",
                    time(1),
                    Case.of("Specialists.bytes").with("size", size),
                    "Vec",
                    "Lucene");
        }
    }

    private void shortInputs() {
        section = "Short inputs";
        for (String name : Stream.concat(FLOATING.stream(), SEARCHES.stream()).toList()) {
            for (int size : new int[] {3, 8, 30}) {
                add("`" + name + "`, " + size, time(1.3), kernel(name).size(size), "Vec", "Raw");
            }
        }
        add("`dot` off-heap, 30", time(1.2), kernel("dot").size(30), "OffHeap", "Vec");
    }

    private void sizes() {
        section = "Last-level cache and main memory";
        for (Case work : List.of(Case.of("UpdateLoop.update"), kernel("sum"))) {
            String name = work.benchmark().replaceAll(".*\\.", "");
            add(name + ", 1 million", Target.NONE, work.size(1_000_000), "Vec", "Raw");
            add(name + ", 10 million", Target.NONE, work.size(10_000_000), "Vec", "Raw");
            tenfold(name, work.by("Vec"));
        }
        tenfold("push", Case.of("Push.pushVec").with("presized", false));
        tenfold("sort (n log n gives 11.7)", Case.of("IntSort.sortVec"));
    }

    private void operations() {
        section = "Operations on a million doubles";
        for (String name : List.of("gather", "scatterAdd", "addAt", "prefixSum", "histogram", "cast")) {
            add("`" + name + "`", time(1.2), Case.of("Operations." + name), "Vec", "Raw");
        }
        add("`mask` then `filter`", speed(3), Case.of("Operations.filter"), "Vec", "Raw");
        for (String name : List.of("variance", "norm", "cosine")) {
            add("`" + name + "`", speed(3), Case.of("Operations." + name), "Vec", "Raw");
        }
        add("`argTopK` of 10, beside finding the maximum", time(1.5), Case.of("Operations.argTopK"), "Vec", "Raw");
        add("`median`, beside sorting", speed(1), Case.of("Operations.median"), "Vec", "Raw");
        section = "Queues and bytes";
        add("The deque as a queue", time(1), Case.of("Protocols.queue"), "Vec", "Fastutil");
        add("`ByteReader`, 1,000 records of 14 bytes", time(1.2), Case.of("Protocols.read"), "Vec", "ByteBuffer");
        add("`ByteWriter`, 1,000 records of 14 bytes", time(1.2), Case.of("Protocols.write"), "Vec", "ByteBuffer");
        add("`decode`", time(1.2), Case.of("Protocols.decode"), "Vec", "ByteBuffer");
    }

    private void orderedData() {
        section = "Heaps, sorted lists and half floats";
        add("Binary heap of 100,000 ints", time(1), Case.of("OrderedData.heap"), "Vec", "Fastutil");
        add("`merge` of two lists of a million ints", time(1), Case.of("OrderedData.merge"), "Vec", "Raw");
        add(
                "`intersection` of two lists of a million ints",
                time(1),
                Case.of("OrderedData.intersection"),
                "Vec",
                "Raw");
        add("`intersection` of 100 ints with a million", speed(10), Case.of("OrderedData.lopsided"), "Vec", "Raw");
        add("Sort a million rows by two keys", speed(1), Case.of("OrderedData.twoKeys"), "Vec", "Fastutil");
        add("Decode a million half floats", time(1), Case.of("HalfFloats.decode"), "Vec", "Raw");
        add("Decode a million half floats, mapped", time(1), Case.of("HalfFloats.decode"), "Mapped", "Raw");
    }

    private void programs() {
        section = "Sorting a million random values";
        for (String type : List.of("Int", "Double")) {
            Case sort = Case.of(type + "Sort.sort").size(1_000_000);
            String label = "`sort`, " + type.toLowerCase(Locale.ROOT) + "s";
            add(label, speed(3.5), sort, "Vec", "Fastutil", "FastutilStable");
            add(label, Target.NONE, sort, "Vec", "Arrays");
            add(label + ", off-heap", time(1.5), sort, "OffHeap", "Vec");
        }
        add("`argSort`, doubles", speed(1), Case.of("DoubleSort.argSort"), "Vec", "FastutilRadix", "FastutilQuick");
        section = "Without the JDK's sorting intrinsic, a million elements";
        for (String type : List.of("Int", "Float", "Long", "Double")) {
            Case sort = Case.of(type + "Sort.sort").size(1_000_000).on(Jvm.NO_SORT_INTRINSIC);
            String types = type.toLowerCase(Locale.ROOT) + "s";
            add("`sort`, " + types, speed(type.matches("Int|Float") ? 6 : 4), sort, "Vec", "Fastutil");
            add("`sort`, " + types, Target.NONE, sort, "Vec", "Arrays");
            add("`selectNth`, " + types, speed(15), sort, "Select", "Fastutil");
        }
        section = "Programs, generated classes and files";
        for (String program : List.of("Sparse matrix times vector", "Stencil", "Union-find")) {
            Case work = Case.of("Programs." + program.replaceAll("[ -].*", "").toLowerCase(Locale.ROOT));
            for (String storage : List.of("Box", "Slice", "OffHeap")) {
                versus(
                        program + ", " + storage,
                        Target.NONE,
                        work.in(storage),
                        "Raw",
                        work.by("Raw").with("storage", "Box"));
            }
        }
        add("k-means, 32 dimensions", speed(2), Case.of("KMeans.fit"), "Vec", "Raw", "Fastutil");
        add("k-means, 128 dimensions", speed(2), Case.of("KMeans.fit").size(128), "Vec", "Raw", "Fastutil");
        add("Nearest point, `@FixedArray`", time(0.5), Case.of("NearestPoint.nearest"), "Point3", "Vec");
        add("5 to 10 bytes, `@SmallVec`", time(0.7), Case.of("SmallPayload.build"), "SmallVec", "Fastutil");
        add("Sum one field of a million records, `@Columns`", speed(5), Case.of("ColumnSum.sum"), "Column", "Jdk");
        add("Read 256 MB of `.npy`", time(1.3), Case.of("NpyFiles.read"), "Npy", "Channel");
        add("Write 256 MB of `.npy`", time(1.3), Case.of("NpyFiles.write"), "Npy", "Channel");
        versus(
                "Map 256 MB of `.npy`",
                Target.NONE,
                Case.of("NpyFiles.mapNpy"),
                "8 KB",
                Case.of("NpyFiles.mapNpy").size(1024));
    }

    private static Case kernel(String name) {
        return Case.of((SEARCHES.contains(name) ? "Search." : "DoubleKernels.") + name);
    }

    private void tenfold(String name, Case ours) {
        versus(name + ", 10 million", Target.NONE, ours.size(10_000_000), "1 million", ours.size(1_000_000));
    }

    private void add(String label, Target target, Case work, String ours, String... others) {
        Map<String, Case> cases = new LinkedHashMap<>();
        Stream.of(others).forEach(other -> cases.put(other, work.by(other)));
        rows.add(new Row(section, label, work.by(ours), cases, target));
    }

    private void versus(String label, Target target, Case ours, String name, Case other) {
        rows.add(new Row(section, label, ours, Map.of(name, other), target));
    }
}
