package dev.arraylike.codegen.specialize;

import dev.arraylike.codegen.shared.Output;
import dev.arraylike.codegen.shared.Primitive;
import dev.arraylike.codegen.specialize.Marks.Fate;
import dev.arraylike.codegen.specialize.Outline.Import;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/// Writes the copy of a prototype for one target type. Line numbers are preserved.
final class Specializer {
    private final Prototype prototype;
    private final Primitive target;
    private final Outline outline;
    private final Tokens tokens;
    private final Marks marks;
    private final Imports imports;
    private final FixedNames fixed;
    /// The output for each token. `leadings` holds the white space and comments before it.
    private final String[] texts;

    private final String[] leadings;

    Specializer(Prototype prototype, Primitive target, KnownTypes types, FixedNames fixed) {
        this.fixed = fixed;
        this.prototype = prototype;
        this.target = target;
        outline = prototype.outline();
        tokens = outline.tokens();
        marks = new Marks(outline, target);
        imports = new Imports(outline, types, new Renaming(prototype.from(), target));
        texts = new String[outline.end()];
        leadings = new String[outline.end()];
    }

    String source() {
        for (int at = 0; at < outline.end(); at++) {
            leadings[at] = at < outline.headerEnd() ? tokens.get(at).leading() : leading(at);
        }
        for (int at = 0; at < outline.headerEnd(); at++) {
            texts[at] = tokens.get(at).raw();
        }
        int next = outline.headerEnd();
        while (next < outline.end()) {
            next = rewrite(next);
        }
        for (int at = outline.start(); at < outline.end(); at++) {
            if (marks.fate(at) == Fate.RENAME && !marks.isKeptName(tokens.text(at))) {
                fixed.narrowing(at, target).ifPresent(start -> leadings[start] += "(" + target.keyword() + ") ");
            }
        }
        for (Import declaration : outline.imports()) {
            replace(declaration.start(), declaration.end(), Output.escape(imports.replacement(declaration)));
        }
        StringBuilder source = new StringBuilder();
        for (int at = 0; at < outline.end(); at++) {
            source.append(leadings[at]).append(texts[at]);
        }
        return source.append('\n').toString();
    }

    /// The text that [#source] wrote for a token. Empty if the token was left out.
    String spelling(int at) {
        return at < texts.length && marks.fate(at) != Fate.DROP ? texts[at] : "";
    }

    private String leading(int at) {
        String leading = tokens.get(at).leading();
        Fate fate = marks.fate(at);
        boolean afterErased = at > 0 && (marks.fate(at - 1) == Fate.ERASE || marks.fate(at - 1) == Fate.MARKER);
        if (fate == Fate.DROP) {
            return lineBreaks(leading);
        }
        if (afterErased && leading.isBlank() && (fate == Fate.ERASE || leading.equals(" "))) {
            return lineBreaks(leading) + (fate == Fate.ERASE || !needsSpaceBefore(at) ? "" : " ");
        }
        // A comment belongs to what follows it, after any of our annotations.
        int subject = at;
        while (marks.fate(subject) == Fate.ERASE || marks.fate(subject) == Fate.MARKER) {
            subject++;
        }
        boolean inKept = marks.fate(subject) == Fate.KEEP;
        return Comments.rewrite(leading, name -> rewriteName(name, inKept ? Fate.KEEP : Fate.RENAME, Map.of(), true));
    }

    /// Whether the token after an erased annotation needs a space to separate it from the previous token.
    private boolean needsSpaceBefore(int at) {
        int first = at;
        while (marks.fate(first - 1) == Fate.ERASE) {
            first--;
        }
        return marks.fate(first - 1) == Fate.MARKER
                || (tokens.get(first).leading().isEmpty() && tokens.isWord(first - 1));
    }

    /// Rewrites the token or the dotted name at `at`, and returns the index past it.
    private int rewrite(int at) {
        Token token = tokens.get(at);
        Fate fate = marks.fate(at);
        if (fate == Fate.MARKER) {
            texts[at] = Output.marker(prototype.annotation());
        } else if (fate == Fate.DROP || fate == Fate.ERASE) {
            texts[at] = lineBreaks(token.raw());
        } else if (token.isWord()) {
            return rewriteName(at, fate);
        } else if (fate == Fate.RENAME && marks.namesGeneratedClass(at)) {
            texts[at] = Output.escape(new Renaming(prototype.from(), target).identifier(token.text()));
        } else {
            texts[at] = token.raw();
        }
        return at + 1;
    }

    private int rewriteName(int start, Fate fate) {
        boolean isMember = tokens.is(start - 1, ".") && !tokens.is(start - 2, ".");
        List<String> name = isMember ? List.of(tokens.text(start)) : tokens.name(start);
        int end = start + 2 * name.size() - 1;
        Map<String, String> exceptions = new HashMap<>();
        for (int at = start; at < end && fate == Fate.RENAME; at += 2) {
            String word = tokens.text(at);
            fixed.spelling(at, target).ifPresent(spelling -> exceptions.put(word, spelling));
        }
        List<String> rewritten = isMember
                ? List.of(rename(name.getFirst(), fate, exceptions))
                : rewriteName(name, fate, exceptions, false);

        // Match old and new parts from the right, so that a call chain keeps its line breaks when its package changes.
        int surplus = rewritten.size() - name.size();
        for (int part = 0; part < name.size(); part++) {
            int at = start + 2 * part;
            String text = String.join(
                    ".",
                    rewritten.subList(part == 0 ? 0 : Math.max(0, part + surplus), Math.max(0, part + surplus + 1)));
            texts[at] = text.equals(tokens.text(at)) ? tokens.get(at).raw() : Output.escape(text);
            if (at + 1 < end) {
                texts[at + 1] = text.isEmpty() ? "" : ".";
            }
        }
        if (rewritten.getLast().equals("Stream") && !name.getLast().equals("Stream") && !tokens.is(end, ":")) {
            texts[end - 1] += "<java.lang.Boolean>";
        }
        return end;
    }

    private List<String> rewriteName(List<String> name, Fate fate, Map<String, String> exceptions, boolean inComment) {
        Renaming renaming = renaming(fate, name, exceptions);
        if (marks.isKeptName(name.getFirst())) {
            if (renaming.identifier(name.getFirst()).equals(name.getFirst())) {
                imports.rewrite(name, renaming, true); // A static import may have the same name.
            }
            return name; // The members of a kept variable belong to its kept type, so they are not renamed.
        }
        List<String> rewritten = new ArrayList<>(imports.rewrite(name, renaming, inComment));
        for (int back = 1; back < Math.min(name.size(), rewritten.size()); back++) {
            if (marks.isKeptName(name.get(name.size() - back))) {
                rewritten.set(rewritten.size() - back, name.get(name.size() - back));
            }
        }
        return rewritten;
    }

    private String rename(String identifier, Fate fate, Map<String, String> exceptions) {
        return marks.isKeptName(identifier)
                ? identifier
                : renaming(fate, List.of(identifier), exceptions).identifier(identifier);
    }

    private Renaming renaming(Fate fate, List<String> name, Map<String, String> exceptions) {
        Primitive from = prototype.from();
        return switch (fate) {
            case KEEP -> new Renaming(from, from);
            // An integral prototype may write either `@Wide long` or its own type.
            case WIDEN -> new Renaming(Renaming.mentions(name, from) ? from : from.wide(), target.wide());
            default -> new Renaming(from, target, exceptions);
        };
    }

    private void replace(int from, int to, String text) {
        texts[from] = text;
        for (int at = from + 1; at < to; at++) {
            leadings[at] = lineBreaks(leadings[at]);
            texts[at] = "";
        }
    }

    private static String lineBreaks(String text) {
        return "\n".repeat((int) text.chars().filter(c -> c == '\n').count());
    }
}
