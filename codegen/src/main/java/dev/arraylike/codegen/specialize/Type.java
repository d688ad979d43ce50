package dev.arraylike.codegen.specialize;

import dev.arraylike.codegen.shared.Primitive;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/// A type inferred from tokens, held as source text such as `double[]` or `List<Double>`.
record Type(String text) {
    static final Type UNKNOWN = new Type("");

    static Type of(Primitive primitive) {
        return new Type(primitive.keyword());
    }

    /// The result type of arithmetic on two operands, by binary numeric promotion.
    static Type promoted(Type left, Type right) {
        List<Primitive> both = Stream.of(left, right)
                .flatMap(type -> type.unboxed().stream())
                .filter(Primitive::isNumeric)
                .toList();
        if (both.contains(Primitive.DOUBLE)) {
            return of(Primitive.DOUBLE);
        }
        return both.size() < 2 ? UNKNOWN : of(Collections.max(List.of(both.get(0), both.get(1), Primitive.INT)));
    }

    Optional<Primitive> primitive() {
        return Primitive.ofKeyword(text);
    }

    Optional<Primitive> unboxed() {
        String simple = text.replace("java.lang.", "");
        return primitive()
                .or(() -> Stream.of(Primitive.values())
                        .filter(type -> type.box().equals(simple))
                        .findAny());
    }

    boolean isFloating() {
        return unboxed().filter(Primitive::isFloating).isPresent();
    }

    boolean isIntegral() {
        return unboxed().filter(type -> type.isNumeric() && !type.isFloating()).isPresent();
    }

    boolean isArray() {
        return text.endsWith("[]");
    }

    Type component() {
        return isArray() ? new Type(text.substring(0, text.length() - 2)) : UNKNOWN;
    }

    /// The text without type arguments.
    String erasure() {
        return text.replaceFirst("<.*>", "");
    }

    /// The type arguments. Empty if any of them is itself generic.
    List<Type> arguments() {
        String inside = text.replaceFirst("^[^<]*<?", "").replaceFirst(">$", "");
        return inside.isEmpty() || inside.contains("<")
                ? List.of()
                : Stream.of(inside.split(",", -1)).map(Type::new).toList();
    }
}
