package dev.arraylike.codegen.specialize;

import dev.arraylike.codegen.specialize.KnownTypes.Name;
import dev.arraylike.codegen.specialize.Outline.Import;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/// Rewrites names, and collects the imports that the rewritten names need.
///
/// An import is written once for each form in which the copy uses it. So an import that only a dropped member needed
/// disappears. An import that both a `@Keep` member and renamed code use appears twice. All the forms go on the
/// original import's line, which preserves line numbers.
final class Imports {
    /// The packages whose types may have their counterparts in another package. A name is looked up in these when
    /// the prototype has a module import.
    private static final List<String> RELOCATING = List.of(
            "java.util.function", "dev.arraylike.function", "java.util.stream", "java.util", "dev.arraylike.io");

    private final Outline outline;
    private final KnownTypes types;
    private final Renaming standard;
    private final Map<Import, Set<String>> needed = new HashMap<>();
    private final Set<String> written = new HashSet<>();

    Imports(Outline outline, KnownTypes types, Renaming standard) {
        this.outline = outline;
        this.types = types;
        this.standard = standard;
    }

    /// Rewrites a dotted name. The result may have more or fewer parts.
    List<String> rewrite(List<String> parts, Renaming renaming, boolean inComment) {
        String first = parts.getFirst();
        List<String> renamed = parts.stream().map(renaming::identifier).toList();
        List<Import> explicit =
                outline.imports().stream().filter(i -> i.binds(first)).toList();
        if (!explicit.isEmpty()) {
            List<String> result = renamed;
            for (Import declaration : explicit) { // Static imports of one name may come from several classes.
                result = rewriteImported(declaration, declaration.name(), parts, renaming, inComment);
            }
            return result;
        }
        if (renamed.equals(parts)) {
            return parts;
        }
        int typeIndex = types.typeIndex(parts);
        if (typeIndex > 0) {
            return types.counterpart(Name.of(parts, typeIndex), renaming).parts();
        }
        for (Import declaration : outline.imports()) {
            Optional<List<String>> found = findOnDemand(declaration, first);
            if (found.isPresent()) {
                return rewriteImported(declaration, found.get(), parts, renaming, inComment);
            }
        }
        return renamed;
    }

    /// The text that replaces an import declaration, once every name has been rewritten.
    String replacement(Import declaration) {
        List<String> lines = new ArrayList<>();
        String prefix = declaration.isStatic() ? "import static " : "import ";
        if (declaration.isModule()) {
            lines.add("import module " + String.join(".", declaration.name()) + ";");
        } else if (declaration.onDemand()) {
            lines.add(prefix + String.join(".", onDemandCounterpart(declaration.name())) + ".*;");
        }
        needed.getOrDefault(declaration, Set.of()).forEach(name -> lines.add(prefix + name + ";"));
        lines.removeIf(line -> !written.add(line));
        return String.join(" ", lines);
    }

    private List<String> onDemandCounterpart(List<String> name) {
        int typeIndex = types.typeIndex(name);
        if (typeIndex < 0) {
            return name;
        }
        Name original = Name.of(name, typeIndex);
        Name counterpart = types.counterpart(original, standard);
        return isOrWillBe(original, counterpart) ? counterpart.parts() : name;
    }

    private Optional<List<String>> findOnDemand(Import declaration, String simpleName) {
        if (!declaration.onDemand()
                || declaration.isStatic()
                || outline.declaresType(simpleName)
                || types.exists(
                        outline.packageName().isEmpty() ? simpleName : outline.packageName() + "." + simpleName)) {
            return Optional.empty();
        }
        List<String> homes = declaration.isModule() ? RELOCATING : List.of(String.join(".", declaration.name()));
        return homes.stream()
                .map(home -> home + "." + simpleName)
                .filter(types::exists)
                .findFirst()
                .map(name -> List.of(name.split("\\.", -1)));
    }

    /// Rewrites `parts`, whose first part stands for the qualified name `imported`.
    private List<String> rewriteImported(
            Import declaration, List<String> imported, List<String> parts, Renaming renaming, boolean inComment) {
        List<String> full = new ArrayList<>(imported);
        full.addAll(parts.subList(1, parts.size()));
        int found = types.typeIndex(imported);
        Name original = Name.of(full, found > 0 ? found : imported.size() - (declaration.isStatic() ? 2 : 1));
        Name counterpart = types.counterpart(original, renaming);
        List<String> rewritten = counterpart.parts();
        int simple = rewritten.size() - parts.size();
        List<String> toImport = rewritten.subList(0, simple + 1);

        // If two types would share a simple name, import the usually renamed type, and qualify this type in full.
        List<String> usual = types.counterpart(
                        Name.of(imported, full.size() - original.rest().size() - 1), standard)
                .parts();
        if (toImport.getLast().equals(usual.getLast()) && !toImport.equals(usual)) {
            return rewritten;
        }
        if (!inComment || isOrWillBe(original, counterpart)) {
            needed.computeIfAbsent(declaration, _ -> new LinkedHashSet<>()).add(String.join(".", toImport));
        }
        return rewritten.subList(simple, rewritten.size());
    }

    private boolean isOrWillBe(Name original, Name counterpart) {
        return types.exists(counterpart.qualifiedType())
                || types.isSpecializedTo(original.qualifiedType(), standard.to());
    }
}
