package dev.arraylike.codegen.columns;

import dev.arraylike.codegen.columns.Table.Column;
import dev.arraylike.codegen.shared.JavaFile;
import dev.arraylike.codegen.shared.Output;
import dev.arraylike.codegen.shared.Primitive;
import dev.arraylike.codegen.shared.RecordType;
import dev.arraylike.codegen.shared.StoredForms;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/// Writes one container of a [Table], on or off the heap. Each column is one of the library's own vecs.
///
/// Each generated mutator first does everything that can fail: the record's constructor and accessors, range checks and
/// allocation. Only then does it modify the columns, so a failure cannot leave them out of step.
final class ColumnsWriter {
    private final Table table;
    private final boolean offHeap;
    private final JavaFile file;

    ColumnsWriter(Table table, boolean offHeap) {
        this.table = table;
        this.offHeap = offHeap;
        RecordType record = table.record();
        file = new JavaFile(record.use(), record.element().getSimpleName() + (offHeap ? "OffHeapVec" : "Vec"));
        table.columns().forEach(column -> file.userType(column.type()));
        file.set("Row", file.userType(record.name()))
                .set("access", record.access())
                .set("first", table.columns().getFirst().name() + "Column");
    }

    void write(Output output) {
        creation();
        rows();
        table.columns().forEach(this::column);
        changes();
        permutation();
        growth();
        storedForms();
        file.contentMethods("@{dev.arraylike.ObjectArrayView}<?>");
        file.write(output, "rename one of them");
    }

    private void creation() {
        file.set("also", offHeap ? "@{java.lang.AutoCloseable}" : "@{java.io.Serializable}")
                .set("where", offHeap ? "off the heap" : "on the heap")
                .add("""
                        /** A growable table of {@link ${Row}} rows, stored ${where} with one column for each component. */
                        ${marker}
                        ${JsonArray}
                        ${SuppressWarnings}({"auxiliaryclass", "deprecation", "exports", "rawtypes", "removal", "unchecked"})
                        ${access}final class ${name} implements @{dev.arraylike.ObjectVecLike}<${Row}>, ${also} {
                        """);
        file.add(each("    private ${Column} ${field} = new ${Column}();\n"));
        // The constructor has the class's own access: Kryo cannot call a public constructor of a non-public class.
        members("""
                /** Creates an empty table. */
                ${access}${name}() {}

                /** Returns an empty table with room for {@code capacity} rows. */
                public static ${name} withCapacity(int capacity) {
                    ${name} result = new ${name}();
                    result.setCapacity(capacity);
                    return result;
                }

                /** Moves the rows to a new table without copying. Ends all borrows. Any later use of this table throws. */
                ${Consumes}
                public ${name} move() {
                    ${name} moved = new ${name}();
                    * moved.${field} = ${field}.move();
                    return moved;
                }
                """);
        if (offHeap) {
            members("""
                    /** Frees the memory and ends all borrows. */
                    ${Override}
                    ${Closes}
                    public void close() {
                        * ${field}.close();
                    }
                    """);
        }
    }

    private void rows() {
        file.set("row", each("${field}.get(index)", ", "));
        members("""
                ${Override}
                public int len() {
                    return ${first}.len();
                }

                ${Override}
                public long capacity() {
                    return ${first}.capacity();
                }

                /** Returns the row at {@code index} as a new record. Each call runs the record's constructor. */
                ${Override}
                public ${Row} get(int index) {
                    return new ${Row}(${row});
                }

                ${Override}
                public void set(int index, ${Row} row) {
                    * ${type} ${local} = row.${component}();
                    * ${field}.set(index, ${local});
                }

                ${Override}
                public void swap(int i, int j) {
                    * ${field}.swap(i, j);
                }

                ${Override}
                ${Borrows}
                public @{java.util.Iterator}<${Row}> iterator() {
                    return borrow().iterator();
                }

                ${Override}
                public @{java.util.Spliterator}<${Row}> spliterator() {
                    return borrow().spliterator();
                }

                ${Override}
                public @{java.util.stream.Stream}<${Row}> stream() {
                    return borrow().stream();
                }

                /** Returns a view of the rows. It borrows the first column, so it goes stale when borrows end. */
                private @{dev.arraylike.ObjectArrayView}<${Row}> borrow() {
                    @{dev.arraylike.ArrayView}<?> column = ${first}.asSlice();
                    return new @{dev.arraylike.ObjectArrayView}<>() {
                        ${Override}
                        public int len() {
                            return column.len();
                        }

                        ${Override}
                        public ${Row} get(int index) {
                            return ${name}.this.get(index);
                        }
                    };
                }
                """);
    }

    private void column(Column column) {
        String rebuilt = table.columns().stream()
                .map(other -> other.equals(column) ? "value" : other.name() + "Column.get(index)")
                .collect(Collectors.joining(", "));
        select(column);
        boolean reference = column.primitive().isEmpty();
        file.set(
                        "setter",
                        file.expand(
                                table.hasChecks()
                                        ? "set(index, new ${Row}(" + rebuilt + "));"
                                        : "${field}.set(index, value);"))
                .set("checks", table.hasChecks() ? ". Runs the record's constructor on the new row" : "")
                .set("comparator", reference ? "@{java.util.Comparator}<? super " + column.type() + "> order" : "")
                .set("order", reference ? "order" : "")
                .members("""
                        /** Returns the {@code ${component}} of the row at {@code index}. */
                        public ${type} get${Component}(int index) {
                            return ${field}.get(index);
                        }

                        /** Replaces the {@code ${component}} of the row at {@code index}${checks}. */
                        public void set${Component}(int index, ${type} value) {
                            ${setter}
                        }

                        /** Borrows the {@code ${component}} column as a writable slice. Writes bypass the record's constructor. */
                        ${Borrows}
                        public ${ColumnSlice} ${field}() {
                            return ${field}.asMutSlice();
                        }

                        /** Sorts the rows by {@code ${component}}. Rows that tie keep their order. */
                        public void sortBy${Component}(${comparator}) {
                            moveRows(${field}.argSort(${order}).intoArray());
                        }
                        """);
    }

    private void changes() {
        if (!table.pushesClash()) {
            file.set("parameters", each("${type} ${component}", ", "))
                    .set("arguments", each("${component}", ", "))
                    .members("""
                    /** Passes the arguments to the record's constructor, and appends the resulting row. */
                    ${EndsBorrows}
                    public void push(${parameters}) {
                        push(new ${Row}(${arguments}));
                    }
                    """);
        }
        members("""
                ${Override}
                ${EndsBorrows}
                public void push(${Row} row) {
                    * ${type} ${local} = row.${component}();
                    makeRoom(len() + 1L);
                    * ${field}.push(${local});
                }

                ${Override}
                ${EndsBorrows}
                public void splice(int from, int to, @{dev.arraylike.ObjectArrayView}<? extends ${Row}> source) {
                    @{java.util.Objects}.checkFromToIndex(from, to, len());
                    * ${HeapColumn} ${local} = ${HeapColumnClass}.withCapacity(source.len());
                    for (${Row} row : source) {
                        * ${local}.push(row.${component}());
                    }
                    int added = source.len();
                    @{java.util.Objects}.checkFromToIndex(from, to, len());
                    makeRoom((long) len() - (to - from) + added);
                    * ${field}.splice(from, to, ${local});
                }

                ${Override}
                ${EndsBorrows}
                public void truncate(int len) {
                    * ${field}.truncate(len);
                }

                ${Override}
                ${EndsBorrows}
                public ${Row} pop() {
                    ${Row} removed = last();
                    truncate(len() - 1);
                    return removed;
                }

                ${Override}
                ${EndsBorrows}
                public ${Row} swapRemove(int index) {
                    ${Row} removed = get(index);
                    * ${field}.swapRemove(index);
                    return removed;
                }

                ${Override}
                ${EndsBorrows}
                public void retain(@{java.util.function.Predicate}<? super ${Row}> keep) {
                    @{java.util.BitSet} kept = new @{java.util.BitSet}(len());
                    int index = 0;
                    for (${Row} row : this) {
                        kept.set(index++, keep.test(row));
                    }
                    int len = 0;
                    for (int i = kept.nextSetBit(0); i >= 0; i = kept.nextSetBit(i + 1)) {
                        swap(len++, i);
                    }
                    truncate(len);
                }

                /** Moves row {@code order[i]} to index {@code i}. Swaps in place, so no allocation can fail midway. */
                private void moveRows(int[] order) {
                    for (int start = 0; start < order.length; start++) {
                        int at = start;
                        while (order[at] != start) {
                            int next = order[at];
                            swap(at, next);
                            order[at] = at;
                            at = next;
                        }
                        order[at] = at;
                    }
                }
                """);
    }

    /// Writes `permute`, which works on copies of the columns. Sorting a million rows by two keys then takes a
    /// quarter of the time that it does with `moveRows`. The `sortBy` methods still use `moveRows`, because it
    /// needs no memory for copies.
    private void permutation() {
        String copies = each("${Column} ${local} = new ${Column}();", " ");
        file.set("withCopies", offHeap ? "try (" + copies + ") " : copies + " ");
        members("""
                /** Moves the row at {@code order.get(i)} to index {@code i}, for every {@code i}.
                    Passing the result of {@code SortKeys.argSort} sorts the rows by several columns.
                    Takes linear time, and a temporary copy of all the columns.
                    @throws java.lang.IllegalArgumentException if {@code order} is not a permutation of the indexes; no row moves */
                public void permute(@{dev.arraylike.IntArrayView} order) {
                    @{dev.arraylike.IntSlice} sources = order.asSlice();
                    // Everything that can fail happens to the copies, before any column changes.
                    ${withCopies}{
                        * ${local}.extend(${field});
                        * ${local}.permute(sources);
                        * ${field}.copyFrom(${local});
                    }
                }
                """);
    }

    private void growth() {
        members("""
                /** Makes room for at least {@code additional} more rows. Ends all borrows. */
                ${EndsBorrows}
                public void reserve(long additional) {
                    if (additional < 0) {
                        throw new @{java.lang.IllegalArgumentException}("additional must not be negative, but is " + additional);
                    }
                    makeRoom(len() + @{java.lang.Math}.min(additional, @{java.lang.Long}.MAX_VALUE - len()));
                    truncate(len());
                }

                /** Same as {@link #reserve(long)}. */
                ${EndsBorrows}
                public void reserve(int additional) {
                    reserve((long) additional);
                }

                /** Reduces the capacity to the number of rows. Ends all borrows. */
                ${EndsBorrows}
                public void shrinkToFit() {
                    setCapacity(len());
                }

                private void makeRoom(long needed) {
                    if (needed > capacity()) {
                        long most = @{java.lang.Integer}.MAX_VALUE - 8;
                        if (needed > most) {
                            throw new @{dev.arraylike.CapacityException}("cannot hold " + needed + " rows; the limit is " + most);
                        }
                        setCapacity((int) @{java.lang.Math}.max(needed, @{java.lang.Math}.clamp(2 * capacity(), ${least}, most)));
                    }
                }
                """.replace("${least}", offHeap ? "512" : "8"));
        String swap = """
                    * ${local}.extend(${field});
                    * ${Column} ${component}Old = ${field};
                    * ${field} = ${local}.move();
                    * ${component}Old.clear();
                    * ${component}Old.shrinkToFit();
                """;
        String allocate = "${Column} ${local} = ${ColumnClass}.withCapacity(capacity)";
        members(
                "/** Reallocates the columns. Allocating or freeing can fail, so all are replaced before any is freed. */\nprivate void setCapacity(int capacity) {\n"
                        + (offHeap
                                ? "    try (" + each(allocate, ";\n            ") + ") {\n" + swap.indent(4) + "    }\n"
                                : "    * " + allocate + ";\n" + swap)
                        + "}\n");
    }

    private void storedForms() {
        members("""
                /** Returns a new list of the rows. JavaBeans mappers use this getter and {@code setElements}. */
                public @{java.util.List}<${Row}> getElements() {
                    return new @{java.util.ArrayList}<>(asList());
                }
                """);
        if (offHeap) {
            refusals();
        } else {
            readers();
        }
    }

    private void refusals() {
        String refusal = """
                throw new @{java.lang.UnsupportedOperationException}(
                        "an off-heap owner cannot be restored by a serializer. Use its twin on the heap instead.");
                """;
        StoredForms.json(file, "${Row}", refusal);
        file.set("refusal", refusal.indent(4)).members("""
                /** Always throws {@code UnsupportedOperationException}. Without this setter, a JavaBeans mapper
                    would silently drop the rows. */
                public void setElements(@{java.util.List}<${Row}> rows) {
                ${refusal}}
                """);
    }

    private void readers() {
        members("""
                /** Replaces the rows, in linear time. Ends all borrows. If a row is null, throws
                    {@code NullPointerException} and changes nothing. */
                ${EndsBorrows}
                public void setElements(@{java.util.List}<${Row}> rows) {
                    ${name} copy = new ${name}(rows);
                    splice(0, len(), copy);
                }
                """);
        StoredForms.json(file, "${Row}", """
                for (${Row} row : json) {
                    push(@{java.util.Objects}.requireNonNull(row, () -> "row " + len() + " is null"));
                }
                """);
        members("""
                private static final long serialVersionUID = 1;

                private void readObject(@{java.io.ObjectInputStream} in) throws @{java.io.IOException}, @{java.lang.ClassNotFoundException} {
                    in.defaultReadObject();
                    * ${field} = requireColumn(${field}, "${component}").move();
                }

                private <C extends @{dev.arraylike.ArrayView}<?>> C requireColumn(C column, @{java.lang.String} component)
                        throws @{java.io.InvalidObjectException} {
                    if (column == null || column.len() != len()) {
                        throw new @{java.io.InvalidObjectException}("the stored ${name} has no " + component + " for each row");
                    }
                    return column;
                }
                """);
    }

    /// Appends members. A template line that starts with `* ` is repeated for each column. So the lines of
    /// a Javadoc comment in the template must not start with an asterisk and a space.
    private void members(String template) {
        file.members(Pattern.compile("(?m)^( *)\\* (.*\n)")
                .matcher(template)
                .replaceAll(line -> Matcher.quoteReplacement(each(line.group(1) + line.group(2)))));
    }

    private String each(String template) {
        return each(template, "");
    }

    private String each(String template, String separator) {
        StringJoiner joined = new StringJoiner(separator);
        for (Column column : table.columns()) {
            select(column);
            joined.add(file.expand(template));
        }
        return joined.toString();
    }

    /// Sets the template variables for `column`. The suffixes `Column` and `Part` keep a component's name from
    /// clashing with other names in the generated class.
    private void select(Column column) {
        String family = column.primitive().map(Primitive::word).orElse("Object");
        String arguments = column.primitive().isPresent() ? "" : "<" + column.type() + ">";
        String heapVec = "@{dev.arraylike." + family + "Vec}";
        String vec = offHeap ? "@{dev.arraylike." + family + "OffHeapVec}" : heapVec;
        file.set("component", column.name())
                .set("Component", column.capitalized())
                .set("field", column.name() + "Column")
                .set("local", column.name() + "Part")
                .set("type", column.type())
                .set("ColumnClass", vec)
                .set("Column", vec + arguments)
                .set("HeapColumnClass", heapVec)
                .set("HeapColumn", heapVec + arguments)
                .set("ColumnSlice", "@{dev.arraylike." + family + "MutSlice}" + arguments);
    }
}
