package dev.arraylike.codegen.specialize;

import dev.arraylike.codegen.shared.Primitive;
import java.util.List;
import java.util.Map;

/// Replaces one type's word by another's: the keyword, the box class, and the word within an identifier.
///
/// @param exceptions the replacements for identifiers that do not follow the usual rule
record Renaming(Primitive from, Primitive to, Map<String, String> exceptions) {
    Renaming(Primitive from, Primitive to) {
        this(from, to, Map.of());
    }

    Renaming reversed() {
        return new Renaming(to, from);
    }

    /// The renaming to the element type of the JDK stream that carries the target type, such as `int` for `byte`.
    Renaming toStreamType() {
        return switch (to) {
            case BYTE, SHORT, CHAR -> new Renaming(from, Primitive.INT);
            case FLOAT -> new Renaming(from, Primitive.DOUBLE);
            default -> this;
        };
    }

    /// Whether any part of a dotted name has the word of `type`.
    static boolean mentions(List<String> name, Primitive type) {
        Renaming probe = new Renaming(type, type == Primitive.BOOLEAN ? Primitive.BYTE : Primitive.BOOLEAN);
        return name.stream().anyMatch(part -> !probe.identifier(part).equals(part));
    }

    String identifier(String name) {
        String exception = exceptions.get(name);
        if (exception != null) {
            return exception;
        }
        if (name.equals(from.box())) {
            return to.box();
        }
        StringBuilder renamed = new StringBuilder();
        int start = 0;
        while (start < name.length()) {
            int end = endOfWord(name, start);
            renamed.append(word(name.substring(start, end)));
            start = end;
        }
        return renamed.toString();
    }

    private String word(String word) {
        if (word.equals(from.keyword())) {
            return to.keyword();
        }
        if (word.equals(from.word())) {
            return to.word();
        }
        return word.equals(from.name()) ? to.name() : word;
    }

    /// Splits `parseHTMLDouble_2` into `parse`, `HTML`, `Double`, `_` and `2`.
    private static int endOfWord(String name, int start) {
        int end = start + 1;
        if (isUpper(name, start) && isUpper(name, end)) {
            while (isUpper(name, end) && !isLower(name, end + 1)) {
                end++;
            }
        } else if (isUpper(name, start) || isLower(name, start)) {
            while (isLower(name, end)) {
                end++;
            }
        }
        return end;
    }

    private static boolean isUpper(String name, int index) {
        return index < name.length() && Character.isUpperCase(name.charAt(index));
    }

    private static boolean isLower(String name, int index) {
        return index < name.length() && Character.isLowerCase(name.charAt(index));
    }
}
