package dev.arraylike.codegen.specialize;

import dev.arraylike.codegen.shared.Sources;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.util.Elements;

/// The positions of the parts of a prototype's file, as token indexes. Other top-level types in the file are outside
/// these ranges.
///
/// @param headerEnd the index after the package declaration and the imports
/// @param start the first token of the prototype
/// @param end the index after its last token
record Outline(Tokens tokens, String packageName, List<Import> imports, int headerEnd, int start, int end) {

    /// One import declaration, in tokens `[start, end)`. For a wildcard import, `name` omits the `*`.
    record Import(int start, int end, boolean isStatic, boolean isModule, boolean onDemand, List<String> name) {
        boolean binds(String simpleName) {
            return !onDemand && name.getLast().equals(simpleName);
        }
    }

    static Outline of(Element type, Elements elements) throws IOException {
        Tokens tokens = new Tokens(Lexer.scan(Sources.of(type, elements)));
        String typeName = type.getSimpleName().toString();
        int at = 0;
        String packageName = "";
        if (tokens.is(at, "package")) {
            packageName = String.join(".", tokens.name(at + 1));
            at = tokens.afterDeclaration(at);
        }
        List<Import> imports = new ArrayList<>();
        while (tokens.is(at, "import")) {
            imports.add(readImport(tokens, at));
            at = imports.getLast().end();
        }
        int headerEnd = at;
        while (at < tokens.end()) {
            int keyword = tokens.afterModifiers(at);
            int end = Math.max(at + 1, tokens.afterDeclaration(at));
            if (tokens.isTypeKeyword(keyword) && tokens.is(keyword + 1, typeName)) {
                return new Outline(tokens, packageName, imports, headerEnd, at, end);
            }
            at = end;
        }
        throw new IOException("its file does not declare it");
    }

    private static Import readImport(Tokens tokens, int start) {
        boolean isStatic = tokens.is(start + 1, "static");
        boolean isModule = tokens.is(start + 1, "module") && tokens.isWord(start + 2);
        int end = tokens.afterDeclaration(start);
        List<String> name = tokens.name(start + (isStatic || isModule ? 2 : 1));
        return new Import(start, end, isStatic, isModule, isModule || tokens.is(end - 2, "*"), name);
    }

    /// The import that names `simpleName`.
    Optional<Import> importOf(String simpleName) {
        return imports.stream().filter(i -> i.binds(simpleName)).findFirst();
    }

    /// Whether the prototype, or a type inside it, is called `name`.
    boolean declaresType(String name) {
        for (int i = start; i < end; i++) {
            if (tokens.is(i + 1, name) && tokens.isTypeKeyword(i)) {
                return true;
            }
        }
        return false;
    }
}
