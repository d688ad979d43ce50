package dev.arraylike.codegen.specialize;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Set;

/// A file's tokens, and just enough grammar to find where an annotation, a type or a declaration ends.
///
/// Every `after…` method takes the index of a construct's first token and returns the index past its last.
final class Tokens {
    private static final Set<String> MODIFIERS = Set.of(
            "public",
            "protected",
            "private",
            "static",
            "final",
            "abstract",
            "default",
            "synchronized",
            "native",
            "transient",
            "volatile",
            "strictfp",
            "sealed");

    private final List<Token> tokens;
    /// For each bracket, the index of its matching bracket.
    private final int[] partner;
    /// For each token, the index of the bracket that it is inside, or -1.
    private final int[] enclosing;

    Tokens(List<Token> tokens) {
        this.tokens = tokens;
        partner = new int[tokens.size()];
        enclosing = new int[tokens.size()];
        Deque<Integer> open = new ArrayDeque<>();
        for (int i = 0; i < tokens.size(); i++) {
            partner[i] = i;
            enclosing[i] = open.isEmpty() ? -1 : open.element();
            if (is(i, "(", "[", "{")) {
                open.push(i);
            } else if (is(i, ")", "]", "}") && !open.isEmpty()) {
                partner[i] = open.pop();
                partner[partner[i]] = i;
            }
        }
    }

    /// The index of the empty token that ends the file.
    int end() {
        return tokens.size() - 1;
    }

    Token get(int index) {
        return tokens.get(Math.min(index, end()));
    }

    String text(int index) {
        return index < 0 ? "" : get(index).text();
    }

    boolean is(int index, String... choices) {
        return Arrays.asList(choices).contains(text(index));
    }

    boolean isWord(int index) {
        return get(index).isWord();
    }

    /// Whether the characters of `operator` stand here with nothing between them.
    boolean isOperator(int index, String operator) {
        for (int i = 0; i < operator.length(); i++) {
            if (!is(index + i, operator.substring(i, i + 1))
                    || (i > 0 && !get(index + i).leading().isEmpty())) {
                return false;
            }
        }
        return true;
    }

    /// The index of the bracket that the token is inside, or -1.
    int enclosing(int index) {
        return enclosing[index];
    }

    /// The line of a token, from 1.
    int line(int index) {
        long breaks = 0;
        for (int i = 0; i <= index; i++) {
            breaks += (get(i).leading() + (i < index ? get(i).raw() : ""))
                    .chars()
                    .filter(c -> c == '\n')
                    .count();
        }
        return 1 + (int) breaks;
    }

    boolean isInParentheses(int index) {
        return is(enclosing[index], "(");
    }

    boolean isAnnotation(int index) {
        return is(index, "@") && !is(index + 1, "interface");
    }

    /// Whether a class, interface, enum or record is declared here, with its name in the next token.
    boolean isTypeKeyword(int index) {
        return is(index, "record")
                ? isWord(index + 1) && is(index + 2, "(", "<")
                : is(index, "class", "interface", "enum") && !is(index - 1, ".");
    }

    /// The parts of the dotted name that starts at `start`.
    List<String> name(int start) {
        List<String> parts = new ArrayList<>(List.of(text(start)));
        for (int i = start + 1; is(i, ".") && isWord(i + 1); i += 2) {
            parts.add(text(i + 1));
        }
        return parts;
    }

    int afterName(int start) {
        return start + 2 * name(start).size() - 1;
    }

    /// Steps over one token, or over a pair of brackets and all that they hold.
    int afterGroup(int start) {
        return Math.max(start, partner[Math.min(start, end())]) + 1;
    }

    int afterAnnotation(int start) {
        int at = afterName(start + 1);
        return is(at, "(") ? afterGroup(at) : at;
    }

    int afterAnnotations(int start) {
        int at = start;
        while (isAnnotation(at)) {
            at = afterAnnotation(at);
        }
        return at;
    }

    /// Steps over modifiers and annotations, in any order.
    int afterModifiers(int start) {
        int at = afterAnnotations(start);
        if (is(at, "non") && is(at + 1, "-")) {
            return afterModifiers(at + 2);
        }
        return MODIFIERS.contains(text(at)) || is(at, "@") ? afterModifiers(at + 1) : at;
    }

    int afterTypeArguments(int start) {
        int at = start;
        int depth = 0;
        while (at < end() && (depth > 0 || (at == start && is(at, "<")))) {
            depth += is(at, "<") ? 1 : is(at, ">") ? -1 : 0;
            at = afterGroup(at);
        }
        return at;
    }

    int afterType(int start) {
        int at = afterTypeArguments(afterName(start));
        if (is(at, ".") && isWord(afterAnnotations(at + 1))) {
            return afterType(afterAnnotations(at + 1));
        }
        while (is(at, ".") || (is(at, "[") && is(at + 1, "]"))) {
            at = afterGroup(at);
        }
        return at;
    }

    /// Steps over a member, a local variable or a type, from anywhere among its modifiers.
    int afterDeclaration(int start) {
        boolean initialized = false;
        int at = start;
        while (at < end() && !is(at, ")", "}")) {
            if (is(at, ";") || (is(at, "{") && !initialized)) {
                return afterGroup(at);
            }
            initialized |= is(at, "=");
            at = afterGroup(at);
        }
        return at;
    }

    /// The first token of the declaration whose modifiers include the token at `index`.
    int startOfDeclaration(int index) {
        int at = index;
        while (at > 0 && !is(at - 1, ";", "{", "}", ",", "(")) {
            at = Math.min(at - 1, partner[at - 1]);
        }
        return at;
    }
}
