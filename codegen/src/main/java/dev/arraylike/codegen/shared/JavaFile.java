package dev.arraylike.codegen.shared;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/// Assembles one generated class from templates, and imports the classes that they name.
///
/// In a template, `${key}` is a value given to [#set], and `@{java.util.List}` is a class. Every class is imported,
/// even from `java.lang`, so that a class of the same name in the user's package cannot shadow it.
public final class JavaFile {
    private static final Pattern VALUE = Pattern.compile("\\$\\{(\\w+)}");
    private static final Pattern CLASS = Pattern.compile("@\\{([^}]+)}");

    private final AnnotationUse use;
    private final String name;
    private final Map<String, String> values = new HashMap<>();
    private final Map<String, String> imports = new HashMap<>();
    private final Set<String> taken = new HashSet<>();
    private final StringBuilder body = new StringBuilder();

    /// Starts the class `name`, which templates know as `${name}`.
    public JavaFile(AnnotationUse use, String name) {
        this.use = use;
        this.name = name;
        taken.add(name);
        set("name", name).set("marker", Output.marker(use));
        set("Override", "@@{java.lang.Override}").set("SuppressWarnings", "@@{java.lang.SuppressWarnings}");
        for (String annotation : List.of("JsonArray", "Consumes", "Closes", "EndsBorrows", "Borrows")) {
            set(annotation, "@@{" + Generator.ANNOTATION_PACKAGE + "." + annotation + "}");
        }
    }

    /// Sets a value for later templates.
    public JavaFile set(String key, Object value) {
        values.put(key, value.toString());
        return this;
    }

    /// Sets `${type}`, `${Type}`, `${wide}`, `${Box}`, and the family's interfaces and classes, such as
    /// `${ArrayView}`.
    public JavaFile setElement(Primitive element) {
        for (String kind : List.of("ArrayView", "ArrayLike", "VecLike", "Slice", "MutSlice", "Vec")) {
            set(kind, "@{" + element.container(kind) + "}");
        }
        return set("type", element.keyword())
                .set("Type", element.word())
                .set("wide", element.wide().keyword())
                .set("Box", "@{java.lang." + element.box() + "}")
                .set("Generator", "@{" + element.generator() + "}");
    }

    /// Returns a user's type unchanged, and reserves the names in it so that no import shadows them.
    public String userType(String type) {
        Pattern.compile("(?<![.\\p{javaJavaIdentifierPart}])\\p{javaJavaIdentifierPart}+")
                .matcher(type)
                .results()
                .forEach(first -> taken.add(first.group()));
        return type;
    }

    /// Appends a template.
    public JavaFile add(String template) {
        body.append(expand(template));
        return this;
    }

    /// Appends members, indented and after a blank line.
    public JavaFile members(String template) {
        return add("\n" + expand(template).indent(4).replaceAll("(?m)^ +$", ""));
    }

    /// Appends `equals`, `hashCode` and `toString` for a container whose interface is `view`.
    public JavaFile contentMethods(String view) {
        return set("view", view).members("""
                ${Override}
                public boolean equals(@{java.lang.Object} other) {
                    return other instanceof ${view} view && contentEquals(view);
                }

                ${Override}
                public int hashCode() {
                    return contentHashCode();
                }

                ${Override}
                public @{java.lang.String} toString() {
                    return contentToString();
                }
                """);
    }

    /// Replaces the values in a template.
    public String expand(String template) {
        return VALUE.matcher(template)
                .replaceAll(
                        key -> Matcher.quoteReplacement(Objects.requireNonNull(values.get(key.group(1)), key.group())));
    }

    /// Closes the class and writes it. `remedy` tells the user how to avoid a clash of names.
    public void write(Output output, String remedy) {
        String code = CLASS.matcher(body).replaceAll(type -> Matcher.quoteReplacement(imported(type.group(1))));
        String home = output.packageOf(use);
        String header = (home.isEmpty() ? "" : "package " + home + ";\n\n")
                + imports.values().stream()
                        .sorted()
                        .map(type -> "import " + type + ";\n")
                        .collect(Collectors.joining());
        output.write(use, name, Output.escape(header + "\n" + code + "}\n"), remedy);
    }

    private String imported(String qualified) {
        String simple = qualified.substring(qualified.lastIndexOf('.') + 1);
        if (simple.equals(qualified) || taken.contains(simple)) {
            return qualified;
        }
        return imports.computeIfAbsent(simple, _ -> qualified).equals(qualified) ? simple : qualified;
    }
}
