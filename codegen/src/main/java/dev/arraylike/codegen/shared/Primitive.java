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

    /// The type in which elements of this type are summed.
    public Primitive wide() {
        return switch (this) {
            case BYTE, SHORT, CHAR, INT, LONG -> LONG;
            case BOOLEAN, FLOAT, DOUBLE -> this;
        };
    }
}
