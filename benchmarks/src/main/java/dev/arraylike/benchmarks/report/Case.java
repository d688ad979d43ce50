package dev.arraylike.benchmarks.report;

import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/// One benchmark method, with its parameters and the JVM that it runs in.
///
/// @param benchmark such as `Push.pushVec`
record Case(String benchmark, Map<String, String> parameters, Jvm jvm) {
    enum Jvm {
        VECTOR("--add-modules=jdk.incubator.vector"),
        SCALAR(),
        NO_SORT_INTRINSIC("-XX:+UnlockDiagnosticVMOptions", "-XX:DisableIntrinsic=_arraySort,_arrayPartition"),
        AVX2_VECTOR("--add-modules=jdk.incubator.vector", "-XX:+IgnoreUnrecognizedVMOptions", "-XX:UseAVX=2"),
        AVX2_SCALAR("-XX:+IgnoreUnrecognizedVMOptions", "-XX:UseAVX=2");

        private final String flags;

        Jvm(String... flags) {
            this.flags = String.join(" ", flags);
        }

        Stream<String> flags() {
            return Pattern.compile(" ").splitAsStream(flags).filter(flag -> !flag.isEmpty());
        }
    }

    static Case of(String benchmark) {
        return new Case(benchmark, Map.of(), Jvm.VECTOR);
    }

    Case with(String parameter, Object value) {
        Map<String, String> more = new TreeMap<>(parameters);
        more.put(parameter, value.toString());
        return new Case(benchmark, more, jvm);
    }

    /// 4,096 is the default wherever it is asked for, so that rows share their runs.
    Case size(int size) {
        return size == 4096 ? this : with("size", size);
    }

    Case on(Jvm other) {
        return new Case(benchmark, parameters, other);
    }

    /// The same work for another contender. A case is named for its work alone until this completes it.
    Case by(String contender) {
        boolean sharesOneLoop = benchmark.matches("(Read|Update)Loop\\..*") && contender.matches(".*(Box|Vec|Slice)");
        return sharesOneLoop ? in(contender) : new Case(benchmark + contender, parameters, jvm);
    }

    /// The same work for one of our storages, where they share a benchmark.
    Case in(String storage) {
        return new Case(benchmark + "Ours", parameters, jvm).with("storage", storage);
    }

    /// No more than is needed, because touching the heap in advance is much of a short fork's time.
    String heap() {
        int size = Integer.parseInt(parameters.getOrDefault("size", "0"));
        if (size >= 10_000_000 || benchmark.startsWith("NpyFiles")) {
            return size == 0 ? "1200m" : "400m";
        }
        return size >= 1_000_000
                        || benchmark.matches(
                                "(Push|Extend|ColumnSum|SmallPayload|Operations|OrderedData|\\w+Sort)\\..*")
                ? "160m"
                : "32m";
    }
}
