package dev.arraylike.codegen.shared;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import javax.lang.model.type.TypeMirror;

/// The eight element types, and the ways each is spelled in source.
public enum Primitive {
    BOOLEAN("Boolean", "Boolean"),
    BYTE("Byte", "Byte"),
    SHORT("Short", "Short"),
    CHAR("Char", "Character"),
    INT("Int", "Integer"),
    LONG("Long", "Long"),
    FLOAT("Float", "Float"),
    DOUBLE("Double", "Double");

    private final String word;
    private final String box;

    Primitive(String word, String box) {
        this.word = word;
        this.box = box;
    }

    /// The primitive that `type` is, if it is one.
    public static Optional<Primitive> of(TypeMirror type) {
        return type.getKind().isPrimitive() ? Optional.of(valueOf(type.getKind().name())) : Optional.empty();
    }

    /// The primitive that `keyword` names, if any.
    public static Optional<Primitive> ofKeyword(String keyword) {
        return Arrays.stream(values()).filter(p -> p.keyword().equals(keyword)).findFirst();
    }

    /// As a type: `int`.
    public String keyword() {
        return name().toLowerCase(Locale.ROOT);
    }

    /// As part of a class name: `Int`.
    public String word() {
        return word;
    }

    /// As a class: `Integer`.
    public String box() {
        return box;
    }

    /// Whether the type has arithmetic, as all but `boolean` do.
    public boolean isNumeric() {
        return this != BOOLEAN;
    }

    /// Whether it is `float` or `double`.
    public boolean isFloating() {
        return this == FLOAT || this == DOUBLE;
    }

    /// The bits that an element takes when packed. A `boolean` takes a byte.
    public int bits() {
        return switch (this) {
            case BOOLEAN, BYTE -> 8;
            case SHORT, CHAR -> 16;
            case INT, FLOAT -> 32;
            case LONG, DOUBLE -> 64;
        };
    }

    /// The qualified name of the library's class or interface for this type: `dev.arraylike.IntVec` for `Vec`.
    public String container(String kind) {
        return "dev.arraylike." + word + kind;
    }

    /// The functional interface that maps an index to an element.
    public String generator() {
        return switch (this) {
            case INT -> "java.util.function.IntUnaryOperator";
            case LONG, DOUBLE -> "java.util.function.IntTo" + word + "Function";
            default -> "dev.arraylike.function.IntTo" + word + "Function";
        };
    }

    /// The iterator that does not box, as a template for [JavaFile].
    public String iterator() {
        String home = this == INT || this == LONG || this == DOUBLE ? "java.util" : "dev.arraylike.function";
        return "@{" + home + ".PrimitiveIterator}.Of" + word;
    }

    /// The JDK's stream that can carry the type, as a template for [JavaFile].
    public String stream() {
        return switch (this) {
            case BOOLEAN -> "@{java.util.stream.Stream}<@{java.lang.Boolean}>";
            case BYTE, SHORT, CHAR, INT -> "@{java.util.stream.IntStream}";
            case LONG -> "@{java.util.stream.LongStream}";
            case FLOAT, DOUBLE -> "@{java.util.stream.DoubleStream}";
        };
    }

    /// The type in which elements of this type are summed.
    public Primitive wide() {
        return switch (this) {
            case BYTE, SHORT, CHAR, INT, LONG -> LONG;
            case BOOLEAN, FLOAT, DOUBLE -> this;
        };
    }
}
