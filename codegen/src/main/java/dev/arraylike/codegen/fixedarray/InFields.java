package dev.arraylike.codegen.fixedarray;

import dev.arraylike.codegen.shared.FieldScans;
import dev.arraylike.codegen.shared.JavaFile;
import dev.arraylike.codegen.shared.Primitive;
import dev.arraylike.codegen.shared.StoredForms;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/// Writes the storage of a short fixed array, and its unrolled arithmetic.
///
/// Sums are added from left to right, starting from zero. The library does the same for fewer than 32 terms, so the
/// results have the same bits.
final class InFields {
    private final JavaFile file;
    private final Primitive element;
    private final int length;

    InFields(JavaFile file, Primitive element, int length) {
        this.file = file;
        this.element = element;
        this.length = length;
    }

    void write() {
        storage();
        FieldScans.write(file, "");
        update("fill(${type} value)", "", "$e = value;");
        update("copyFrom(${ArrayView} other)", readOther(), "$e = $o;");
        if (element.isNumeric()) {
            arithmetic();
            extremes();
        }
        StoredForms.ofPrimitives(file, "copyFrom(${Slice}.wrap(stored));");
    }

    private void storage() {
        file.members(each("private ${type} $e;", "\n"))
                .set("parameters", each("${type} $e", ", "))
                .set("assignments", each("result.$e = $e;", "\n    "))
                .set("reads", each("case $i -> $e;", "\n        "))
                .set("writes", each("case $i -> $e = value;", "\n        "))
                .set("elements", each("$e", ", "))
                .members("""
                        /** Creates an instance whose elements are all zero ({@code false} for booleans). */
                        public ${name}() {}

                        /** Returns a new instance with the given elements. */
                        public static ${name} of(${parameters}) {
                            ${name} result = new ${name}();
                            ${assignments}
                            return result;
                        }

                        ${Override}
                        public ${type} get(int index) {
                            return switch (index) {
                                ${reads}
                                default -> throw outOfBounds(index);
                            };
                        }

                        ${Override}
                        public void set(int index, ${type} value) {
                            switch (index) {
                                ${writes}
                                default -> throw outOfBounds(index);
                            }
                        }

                        private static @{java.lang.IndexOutOfBoundsException} outOfBounds(int index) {
                            return new @{java.lang.IndexOutOfBoundsException}("Index " + index + " out of bounds for length " + LENGTH);
                        }

                        ${Override}
                        public ${type}[] toArray() {
                            return new ${type}[] {${elements}};
                        }
                        """);
    }

    private void arithmetic() {
        update("addAssign(${ArrayView} other)", readOther(), "$e += $o;");
        update("subAssign(${ArrayView} other)", readOther(), "$e -= $o;");
        update("mulAssign(${ArrayView} other)", readOther(), "$e *= $o;");
        update("scale(${type} factor)", "", "$e *= factor;");
        update("addScaled(${type} factor, ${ArrayView} other)", readOther(), "$e += factor * $o;");
        String widened = element.isFloating() ? "$e" : "(long) $e";
        sum("sum()", "", "0", widened);
        sum("dot(${ArrayView} other)", readOther(), "0", widened + " * $o");
        // Do not start this sum from zero. That zero only turns a sum of -0.0 into 0.0, and a square is never -0.0.
        sum(
                "squaredDistance(${ArrayView} other)",
                readOther(),
                "",
                "(%1$s - $o) * (%1$s - $o)".replace("%1$s", widened));
        if (element.isFloating()) {
            method("double mean()", "double mean = (0.0 + " + each("$e", " + ") + ") / LENGTH;\n" + """
                    return @{java.lang.Double}.isFinite(mean)
                            ? @{java.lang.Math}.clamp(mean, min(), max())
                            : ${ArrayLike}.super.mean();
                    """);
        } else if (element != Primitive.LONG) { // A sum of longs can overflow, so they inherit mean().
            method("double mean()", "return sum() / (double) LENGTH;");
        }
    }

    private void extremes() {
        for (String end : List.of("Min", "Max")) {
            String function = end.toLowerCase(Locale.ROOT);
            method(
                    "${type} " + function + "()",
                    "${type} result = get(0);\n"
                            + each("result = (${type}) @{java.lang.Math}." + function + "(result, $e);", "\n") + "\n"
                            + returnResult());
            method("long arg" + end + "Long()", "return indexOfLong(" + function + "());");
        }
    }

    private void update(String signature, String prologue, String statement) {
        method("void " + signature, prologue + each(statement, "\n"));
    }

    private void sum(String signature, String prologue, String start, String term) {
        String plus = "\n        + ";
        String terms = (start.isEmpty() ? "" : start + plus) + each(term, plus);
        method("${wide} " + signature, prologue + "${wide} result = " + terms + ";\n" + returnResult());
    }

    private String returnResult() {
        return element.isFloating() ? "return ${Box}.isNaN(result) ? ${Box}.NaN : result;" : "return result;";
    }

    /// Code that reads all of `other` before anything is written, in case `other` is a view of the same container.
    private String readOther() {
        return "requireLength(other.longLen());\n" + each("${type} $o = other.get($i);", "\n") + "\n";
    }

    private void method(String signature, String body) {
        file.members("${Override}\npublic " + signature + " {\n" + body.indent(4) + "}\n");
    }

    /// Repeats a template for each element: `$i` is its index, `$e` its field, and `$o` the other operand's
    /// element.
    private String each(String template, String separator) {
        return file.expand(IntStream.range(0, length)
                .mapToObj(i -> {
                    String field = length <= 4 ? "xyzw".substring(i, i + 1) : "e" + i;
                    return template.replace("$i", Integer.toString(i))
                            .replace("$e", field)
                            .replace("$o", "other" + i);
                })
                .collect(Collectors.joining(separator)));
    }
}
