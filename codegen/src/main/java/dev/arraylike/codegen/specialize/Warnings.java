package dev.arraylike.codegen.specialize;

import dev.arraylike.codegen.shared.Eclipse;
import dev.arraylike.codegen.shared.Primitive;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;

/// Collects the [Drift] of a prototype's copies, and gives one warning for each place.
final class Warnings {
    private record Warning(int token, String text) {}

    private final Prototype prototype;
    private final Tokens tokens;
    private final BitSet suppressed = new BitSet();
    private final Map<Warning, List<String>> copies =
            new TreeMap<>(Comparator.comparingInt(Warning::token).thenComparing(Warning::text));

    Warnings(Prototype prototype) {
        this.prototype = prototype;
        tokens = prototype.outline().tokens();
        for (int at = prototype.outline().start(); at < prototype.outline().end(); at++) {
            if (tokens.isAnnotation(at)
                    && tokens.name(at + 1).getLast().equals("SuppressWarnings")
                    && IntStream.range(at, tokens.afterAnnotation(at))
                            .anyMatch(each -> tokens.is(each, "\"specialize\""))) {
                suppressed.set(at, tokens.afterDeclaration(tokens.afterAnnotations(at)));
            }
        }
    }

    void add(int token, String text, Primitive target) {
        if (!suppressed.get(token)) {
            copies.computeIfAbsent(new Warning(token, text), _ -> new ArrayList<>())
                    .add(target.keyword());
        }
    }

    void report(ProcessingEnvironment environment) {
        Element type = prototype.annotation().element();
        copies.forEach((warning, types) -> {
            int line = tokens.line(warning.token);
            String where = types.size() == 1
                    ? types.getFirst() + " copy"
                    : String.join(", ", types.subList(0, types.size() - 1)) + " and " + types.getLast() + " copies";
            String message =
                    "@Specialize: on line %d of the %s, %s. If that is meant, add @SuppressWarnings(\"specialize\")."
                            .formatted(line, where, warning.text);
            if (Eclipse.made(type) || !JavacLines.warn(environment, type, line, message)) {
                environment.getMessager().printWarning(message, Eclipse.placeOf(memberAt(warning.token)));
            }
        });
    }

    /// The member that contains `token`, or else the prototype. The standard API cannot point at a line.
    private Element memberAt(int token) {
        Element type = prototype.annotation().element();
        int inside = token;
        while (tokens.enclosing(inside) >= 0 && tokens.enclosing(tokens.enclosing(inside)) >= 0) {
            inside = tokens.enclosing(inside);
        }
        for (int at = tokens.afterModifiers(tokens.startOfDeclaration(inside));
                at < inside;
                at = tokens.afterGroup(at)) {
            String name = tokens.is(at + 1, "(", "=") ? tokens.text(at) : "";
            List<? extends Element> named = type.getEnclosedElements().stream()
                    .filter(member -> member.getSimpleName().contentEquals(name))
                    .toList();
            if (named.size() == 1 && !name.isEmpty()) {
                return named.getFirst();
            }
        }
        return type;
    }
}
