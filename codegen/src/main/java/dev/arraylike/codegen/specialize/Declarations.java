package dev.arraylike.codegen.specialize;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/// The variables and methods that a prototype declares, found by their shape: a type and then a name.
final class Declarations {
    private static final Set<String> BEFORE_EXPRESSIONS = Set.of(
            "return",
            "new",
            "else",
            "instanceof",
            "case",
            "yield",
            "throw",
            "assert",
            "when",
            "do",
            "throws",
            "record");

    /// A declaration, as token indexes. Its type is `[type, typeEnd)`, and its scope is `[from, to)`.
    record Declaration(int type, int typeEnd, int name, boolean isMethod, int from, int to) {}

    private final Tokens tokens;
    private final Map<String, List<Declaration>> byName = new HashMap<>();

    Declarations(Outline outline) {
        tokens = outline.tokens();
        for (int at = outline.start(); at < outline.end(); at++) {
            if (tokens.isWord(at) && !tokens.is(at - 1, "@") && !BEFORE_EXPRESSIONS.contains(tokens.text(at))) {
                read(at);
            }
        }
    }

    /// The declaration that the name at `use` refers to.
    Optional<Declaration> visibleAt(int use, boolean isMethod) {
        return named(tokens.text(use), isMethod)
                .filter(each -> each.from <= use && use < each.to)
                .max(Comparator.comparingInt(Declaration::from).thenComparing(each -> each.name <= use));
    }

    /// The declaration of `name` with the widest scope. If a member has that name, this is the member.
    Optional<Declaration> member(String name, boolean isMethod) {
        return named(name, isMethod).min(Comparator.comparingInt(each -> each.from - each.to));
    }

    private Stream<Declaration> named(String name, boolean isMethod) {
        return byName.getOrDefault(name, List.of()).stream().filter(each -> each.isMethod == isMethod);
    }

    private void read(int type) {
        int name = tokens.afterType(type);
        boolean declares = tokens.isWord(name) && tokens.is(name + 1, "=", ";", ",", ")", ":", "(", "&");
        if (!declares
                || tokens.is(type - 1, ".")
                || tokens.enclosing(type) != tokens.enclosing(name)
                || !isType(type, name)) {
            return;
        }
        add(type, name, name);
        // More variables of the same type may follow: double low = 0, high = 1;
        for (int at = name + 1;
                !tokens.is(name + 1, "(") && at < tokens.end() && !tokens.is(at, ";", ")", "}");
                at = tokens.afterGroup(at)) {
            if (tokens.is(at, ",") && tokens.isWord(at + 1) && tokens.is(at + 2, "=", ",", ";")) {
                add(type, name, at + 1);
            }
        }
    }

    /// Distinguishes a declaration such as `List<E> name` from a comparison.
    private boolean isType(int from, int to) {
        return IntStream.range(from, to)
                .allMatch(at -> tokens.isWord(at) || tokens.is(at, ".", ",", "<", ">", "[", "]", "?", "@"));
    }

    private void add(int type, int typeEnd, int name) {
        int open = Math.max(0, tokens.enclosing(name));
        int end = tokens.is(open, "(") ? tokens.afterDeclaration(tokens.afterGroup(open)) : tokens.afterGroup(open);
        byName.computeIfAbsent(tokens.text(name), _ -> new ArrayList<>())
                .add(new Declaration(type, typeEnd, name, tokens.is(name + 1, "("), open, end));
    }
}
