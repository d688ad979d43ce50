package dev.arraylike.codegen.specialize;

import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/// Rewrites the references to code in a comment, and leaves its prose alone.
final class Comments {
    private static final String WORD = "\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*";
    private static final Pattern NAME = Pattern.compile(WORD + "(?:\\." + WORD + ")*+");
    private static final Pattern PLAIN_WORD = Pattern.compile("\\p{Lu}?\\p{Ll}+|\\p{Lu}+");
    private static final Pattern STRING = Pattern.compile("\"(?:[^\"\\\\\n]|\\\\.)*+\"");
    private static final Pattern LINK = Pattern.compile("]\\([^)\\s]*\\)|\\w+://\\S+");
    private static final Pattern CODE = Pattern.compile(
            String.join(
                    "|",
                    "```.*?```",
                    "`[^`]*`",
                    "\\{@(?:code|link|linkplain|value|snippet)\\b(?:[^{}]++|\\{(?:[^{}]++|\\{[^{}]*})*+})*+}",
                    "<(code|pre)>.*?</\\1>",
                    "@(?:see|throws|exception|param)\\s+[^\\s(]+(?:\\([^)]*\\))?",
                    "\\[[\\w.#$]+(?:\\([^)\n]*\\))?](?!\\()",
                    "\\w+\\[]"),
            Pattern.DOTALL);

    private Comments() {}

    /// Applies `rewrite` to each dotted name that is formatted as code, or that cannot be an English word, such as
    /// `DoubleVec`.
    static String rewrite(String comment, UnaryOperator<List<String>> rewrite) {
        if (comment.isBlank()) {
            return comment;
        }
        BitSet code = new BitSet();
        BitSet verbatim = new BitSet();
        for (Matcher span = CODE.matcher(comment); span.find(); ) {
            code.set(span.start(), span.end());
            STRING.matcher(comment)
                    .region(span.start(), span.end())
                    .results()
                    .forEach(s -> verbatim.set(s.start(), s.end()));
        }
        LINK.matcher(comment).results().forEach(link -> verbatim.set(link.start(), link.end()));
        return NAME.matcher(comment).replaceAll(name -> {
            boolean isCode = !verbatim.get(name.start())
                    && (code.get(name.start())
                            || !PLAIN_WORD.matcher(name.group()).matches());
            return Matcher.quoteReplacement(
                    isCode ? String.join(".", rewrite.apply(List.of(name.group().split("\\.", -1)))) : name.group());
        });
    }
}
