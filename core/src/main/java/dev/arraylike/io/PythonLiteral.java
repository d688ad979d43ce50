package dev.arraylike.io;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/// Parses the subset of Python's literals that a `.npy` header uses. Nothing is evaluated.
///
/// A dict becomes a `Map`, a tuple a [Tuple], a list a `List`, and the rest a `String`, a `Long` or a `Boolean`.
final class PythonLiteral {
    static final int MAX_DEPTH = 16;

    record Tuple(List<Object> items) {}

    private final String text;
    private int at;

    private PythonLiteral(String text) {
        this.text = text;
    }

    static Object parse(String text) throws IOException {
        PythonLiteral parser = new PythonLiteral(text);
        Object value = parser.value(1);
        if (parser.skipSpace() < text.length()) {
            throw parser.expected("the end");
        }
        return value;
    }

    /// Shortens a piece of a header and replaces its unprintable characters, for use in an error message.
    static String printable(String piece) {
        return (piece.length() > 40 ? piece.substring(0, 40) + "..." : piece).replaceAll("[^ -~]", "?");
    }

    private Object value(int depth) throws IOException {
        if (depth > MAX_DEPTH) {
            throw new IOException("its header is nested deeper than the limit of " + MAX_DEPTH);
        }
        if (take("{")) {
            return dict(depth);
        } else if (take("[")) {
            return items("]", new ArrayList<>(), depth);
        } else if (take("(")) {
            return parenthesized(depth);
        } else if (take("True")) {
            return true;
        } else if (take("False")) {
            return false;
        } else if (take("'") || take("\"") || take("u'") || take("u\"")) {
            return string(text.charAt(at - 1));
        }
        return integer();
    }

    private Map<Object, Object> dict(int depth) throws IOException {
        Map<Object, Object> dict = new HashMap<>();
        while (!take("}")) {
            Object key = value(depth + 1);
            require(":");
            dict.put(key, value(depth + 1));
            if (!take(",")) {
                require("}");
                break;
            }
        }
        return dict;
    }

    /// `(3)` is a number, and `(3,)` a tuple.
    private Object parenthesized(int depth) throws IOException {
        if (take(")")) {
            return new Tuple(List.of());
        }
        Object first = value(depth + 1);
        if (take(")")) {
            return first;
        }
        require(",");
        return new Tuple(items(")", new ArrayList<>(List.of(first)), depth));
    }

    private List<Object> items(String close, List<Object> items, int depth) throws IOException {
        while (!take(close)) {
            items.add(value(depth + 1));
            if (!take(",")) {
                require(close);
                break;
            }
        }
        return items;
    }

    /// Escapes are skipped, not decoded. They occur only in the field names of structured types, which are rejected
    /// anyway.
    private String string(char quote) throws IOException {
        int start = at;
        while (at < text.length() && text.charAt(at) != quote) {
            at += text.charAt(at) == '\\' ? 2 : 1;
        }
        if (at >= text.length()) {
            at = text.length();
            throw expected("a closing quote");
        }
        return text.substring(start, at++);
    }

    private Long integer() throws IOException {
        int start = at;
        int digits = text.startsWith("-", at) ? at + 1 : at;
        int end = digits;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        if (end == digits) {
            throw expected("a value");
        }
        at = text.startsWith("L", end) ? end + 1 : end; // Python 2 writes 2L.
        try {
            return Long.parseLong(text, start, end, 10);
        } catch (NumberFormatException e) {
            throw new IOException(
                    "the number " + printable(text.substring(start, end)) + " in its header overflows 64 bits", e);
        }
    }

    private boolean take(String token) {
        boolean found = text.startsWith(token, skipSpace());
        at += found ? token.length() : 0;
        return found;
    }

    private void require(String token) throws IOException {
        if (!take(token)) {
            throw expected("'" + token + "'");
        }
    }

    private int skipSpace() {
        while (at < text.length() && " \t\r\n".indexOf(text.charAt(at)) >= 0) {
            at++;
        }
        return at;
    }

    private IOException expected(String what) {
        return new IOException("its header is malformed: expected " + what + " at \""
                + printable(text.substring(at).strip()) + "\"");
    }
}
