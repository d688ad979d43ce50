package dev.arraylike.codegen.specialize;

import dev.arraylike.codegen.shared.Generator;
import dev.arraylike.codegen.shared.Primitive;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/// Reads `@Keep`, `@Wide`, `@Only` and `@Except`, and decides what becomes of each token for one target type.
final class Marks {
    enum Fate {
        RENAME,
        KEEP,
        WIDEN,
        /// Left out, with its comments.
        DROP,
        /// One of our annotations. It is left out, but the comments around it stay.
        ERASE,
        /// The `@` of `@Specialize`, where the marker of generated code goes.
        MARKER
    }

    private final Outline outline;
    private final Tokens tokens;
    private final Fate[] fates;
    private final Set<String> keptNames = new HashSet<>();

    Marks(Outline outline, Primitive target) {
        this.outline = outline;
        tokens = outline.tokens();
        fates = new Fate[tokens.end() + 1];
        Arrays.fill(fates, Fate.DROP);
        mark(outline.start(), outline.end(), Fate.RENAME);
        for (int at = outline.start(); at < outline.end(); at++) {
            if (fates[at] != Fate.DROP && tokens.isAnnotation(at)) {
                read(at, target);
            }
        }
    }

    Fate fate(int token) {
        return fates[token];
    }

    /// Whether a `@Keep` declaration has this name. If so, uses of the name are not renamed either.
    boolean isKeptName(String name) {
        return keptNames.contains(name);
    }

    /// Whether the token is the string that gives a `@FixedArray` or a `@SmallVec` its name.
    boolean namesGeneratedClass(int token) {
        if (!tokens.text(token).startsWith("\"") || !tokens.is(token - 1, "=") || !tokens.is(token - 2, "name")) {
            return false;
        }
        int annotation = tokens.enclosing(token) - 1;
        while (tokens.is(annotation - 1, ".")) {
            annotation -= 2;
        }
        return tokens.is(annotation - 1, "@")
                && List.of("FixedArray", "SmallVec").contains(ourAnnotation(tokens.name(annotation)));
    }

    private void read(int at, Primitive target) {
        String name = ourAnnotation(tokens.name(at + 1));
        int end = tokens.afterAnnotation(at);
        switch (name) {
            case "Keep" -> keep(at);
            case "Wide" -> widen(end);
            case "Only", "Except" -> {
                if (lists(at, end, target) == name.equals("Except")) {
                    mark(tokens.startOfDeclaration(at), afterMember(at), Fate.DROP);
                    return;
                }
            }
            case "Specialize" -> {}
            default -> {
                return;
            }
        }
        mark(at, end, Fate.ERASE);
        if (name.equals("Specialize")) {
            fates[at] = Fate.MARKER;
        }
    }

    /// The simple name of the annotation if it is one of ours. Otherwise, as for another library's `@Keep`, the
    /// empty string.
    private String ourAnnotation(List<String> written) {
        String simple = written.getLast();
        List<String> name = written.size() > 1
                ? written
                : outline.importOf(simple).map(Outline.Import::name).orElse(written);
        String qualifier = String.join(".", name.subList(0, name.size() - 1));
        boolean ours = name.size() > 1
                ? qualifier.equals(Generator.ANNOTATION_PACKAGE)
                : outline.imports().stream().anyMatch(Marks::bringsOurAnnotations);
        return ours ? simple : "";
    }

    private static boolean bringsOurAnnotations(Outline.Import declaration) {
        String name = String.join(".", declaration.name());
        return declaration.onDemand()
                && (declaration.isModule()
                        ? name.startsWith("dev.arraylike")
                        : name.equals(Generator.ANNOTATION_PACKAGE));
    }

    private boolean lists(int from, int to, Primitive target) {
        for (int at = from; at < to; at++) {
            if (tokens.is(at, target.keyword())) {
                return true;
            }
        }
        return false;
    }

    private void keep(int at) {
        int head = tokens.afterModifiers(at);
        if (tokens.is(head, "[", ".")) { // double @Keep []
            mark(at - 1, at, Fate.KEEP);
        } else if (tokens.isTypeKeyword(head)) {
            keepDeclaration(at, head + 1, tokens.afterDeclaration(at));
        } else {
            keepTyped(at, tokens.afterAnnotations(tokens.afterTypeArguments(head)));
        }
    }

    private void keepTyped(int at, int type) {
        int name = tokens.afterType(type);
        int start = tokens.startOfDeclaration(at);
        boolean amongModifiers =
                !tokens.isInParentheses(at) && tokens.afterModifiers(start) == tokens.afterModifiers(at);
        if (!tokens.isWord(name) || tokens.is(name, "extends", "super", "implements", "permits")) {
            if (amongModifiers && tokens.is(name, "(", "{") && outline.declaresType(tokens.text(type))) {
                // A constructor: its name is renamed with the class.
                mark(name, tokens.afterDeclaration(at), Fate.KEEP);
            } else if (amongModifiers && isEnumConstant(type) && Character.isUpperCase(lastChar(tokens.text(type)))) {
                keepDeclaration(at, type, afterMember(at));
            } else {
                mark(type, name, Fate.KEEP);
            }
        } else if (!tokens.is(name + 1, "(")) {
            boolean goesOn = tokens.is(name + 1, "=") || (amongModifiers && tokens.is(name + 1, ",", "["));
            keepDeclaration(at, name, goesOn ? tokens.afterDeclaration(name) : name + 1);
        } else if (tokens.afterAnnotations(start) > at
                || tokens.afterAnnotations(at) < type
                || tokens.is(type, "void")) {
            keepDeclaration(at, name, tokens.afterDeclaration(at));
        } else { // public @Keep double mean()
            mark(type, name, Fate.KEEP);
        }
    }

    private static char lastChar(String text) {
        return text.charAt(text.length() - 1);
    }

    private void keepDeclaration(int at, int name, int end) {
        keptNames.add(tokens.text(name));
        mark(at, end, Fate.KEEP);
    }

    private void widen(int afterAnnotation) {
        int type = tokens.afterAnnotations(tokens.afterTypeArguments(tokens.afterModifiers(afterAnnotation)));
        int name = tokens.afterType(type);
        mark(type, name, Fate.WIDEN);
        if (tokens.is(name + 1, "=") && tokens.is(name + 2, "new")) {
            int created = tokens.afterAnnotations(name + 3);
            mark(created, tokens.afterType(created), Fate.WIDEN);
        }
    }

    private int afterMember(int at) {
        int head = tokens.afterModifiers(at);
        if (!isEnumConstant(head)) {
            return tokens.afterDeclaration(at);
        }
        int end = head;
        while (end < tokens.end() && !tokens.is(end, ",", ";", "}")) {
            end = tokens.afterGroup(end);
        }
        return tokens.is(end, ",") ? end + 1 : end;
    }

    private boolean isEnumConstant(int head) {
        return tokens.is(head + 1, ",", ";", "}", "(", "{") && !outline.declaresType(tokens.text(head));
    }

    private void mark(int from, int to, Fate fate) {
        Arrays.fill(fates, from, Math.min(to, outline.end()), fate);
    }
}
