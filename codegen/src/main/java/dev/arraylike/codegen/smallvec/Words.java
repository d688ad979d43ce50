package dev.arraylike.codegen.smallvec;

import dev.arraylike.codegen.shared.JavaFile;
import dev.arraylike.codegen.shared.Primitive;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/// Packs a small vec's elements into `long` fields. Sixteen bytes then take two fields, and a push is mostly a shift.
/// With a field for each element, a push would need an unpredictable jump.
record Words(Primitive element, int inline) {
    String fields() {
        return each("private long word#;", "\n    ");
    }

    void writeAccessors(JavaFile file) {
        file.set("perWord", perWord())
                .set("bits", element.bits())
                .set("mask", "0x" + Long.toHexString(-1L >>> -element.bits()) + "L")
                .set("decoded", file.expand(decoded()))
                .set("encoded", encoded())
                .set("reads", cases("word#;"))
                .set("writes", cases("word# = word# & keep | bits;"))
                .members("""
                        private ${type} read(int index) {
                            long word = switch (index / ${perWord}) {
                                ${reads}
                            };
                            long bits = word >>> (index % ${perWord} * ${bits});
                            return ${decoded};
                        }

                        private void write(int index, ${type} value) {
                            int shift = index % ${perWord} * ${bits};
                            long keep = ~(${mask} << shift);
                            long bits = (${encoded} & ${mask}) << shift;
                            switch (index / ${perWord}) {
                                ${writes}
                            }
                        }
                        """);
    }

    private int perWord() {
        return Long.SIZE / element.bits();
    }

    private int count() {
        return Math.ceilDiv(inline, perWord());
    }

    private String decoded() {
        return switch (element) {
            case BOOLEAN -> "(byte) bits != 0";
            case FLOAT -> "@{java.lang.Float}.intBitsToFloat((int) bits)";
            case DOUBLE -> "@{java.lang.Double}.longBitsToDouble(bits)";
            default -> "(${type}) bits";
        };
    }

    private String encoded() {
        return switch (element) {
            case BOOLEAN -> "(value ? 1 : 0)";
            case FLOAT -> "@{java.lang.Float}.floatToRawIntBits(value)";
            case DOUBLE -> "@{java.lang.Double}.doubleToRawLongBits(value)";
            default -> "value";
        };
    }

    private String cases(String action) {
        return each("case # -> " + action, "\n        ").replace("case " + (count() - 1) + " ", "default ");
    }

    private String each(String template, String separator) {
        return IntStream.range(0, count())
                .mapToObj(i -> template.replace("#", Integer.toString(i)))
                .collect(Collectors.joining(separator));
    }
}
