package dev.arraylike.codegen.specialize;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/// Splits Java source into tokens that join back into the same text. The compiler has parsed it already, so there are
/// no errors to report.
final class Lexer {
    private final String raw;
    private final String text;
    /// For each character of `text`, and for its end, the position in `raw`.
    private final int[] origin;

    private Lexer(String raw) {
        this.raw = raw;
        this.origin = new int[raw.length() + 1];
        this.text = decodeUnicodeEscapes();
    }

    static List<Token> scan(String source) {
        return new Lexer(source).tokens();
    }

    private String decodeUnicodeEscapes() {
        StringBuilder decoded = new StringBuilder();
        boolean escaped = false;
        int at = 0;
        while (at < raw.length()) {
            origin[decoded.length()] = at;
            char c = raw.charAt(at++);
            if (c == '\\' && !escaped && raw.startsWith("u", at)) {
                while (raw.charAt(at) == 'u') {
                    at++;
                }
                decoded.append((char) HexFormat.fromHexDigits(raw, at, at + 4));
                at += 4;
            } else {
                decoded.append(c);
                escaped = c == '\\' && !escaped;
            }
        }
        origin[decoded.length()] = raw.length();
        return decoded.toString();
    }

    private List<Token> tokens() {
        List<Token> tokens = new ArrayList<>();
        int previous = 0;
        while (true) {
            int start = skipSpaceAndComments(previous);
            int end = start == text.length() ? start : endOfToken(start);
            tokens.add(new Token(
                    raw.substring(origin[previous], origin[start]),
                    raw.substring(origin[start], origin[end]),
                    text.substring(start, end)));
            if (start == end) {
                return tokens;
            }
            previous = end;
        }
    }

    private int skipSpaceAndComments(int from) {
        int at = from;
        while (at < text.length()) {
            if (Character.isWhitespace(text.charAt(at))) {
                at++;
            } else if (text.startsWith("//", at)) {
                at = after("\n", at);
            } else if (text.startsWith("/*", at)) {
                at = after("*/", at + 2);
            } else {
                break;
            }
        }
        return at;
    }

    private int after(String terminator, int from) {
        int found = text.indexOf(terminator, from);
        return found < 0 ? text.length() : found + terminator.length();
    }

    private int endOfToken(int start) {
        for (String quote : List.of("\"\"\"", "\"", "'")) {
            if (text.startsWith(quote, start)) {
                return endOfLiteral(start + quote.length(), quote);
            }
        }
        int at = start;
        while (at < text.length() && Character.isJavaIdentifierPart(text.codePointAt(at))) {
            at = text.offsetByCodePoints(at, 1);
        }
        return Math.max(at, start + 1);
    }

    private int endOfLiteral(int from, String quote) {
        int at = from;
        while (at < text.length() && !text.startsWith(quote, at)) {
            at += text.charAt(at) == '\\' ? 2 : 1;
        }
        return Math.min(at + quote.length(), text.length());
    }
}
