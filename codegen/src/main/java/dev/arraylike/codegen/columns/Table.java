package dev.arraylike.codegen.columns;

import dev.arraylike.codegen.shared.AnnotationUse;
import dev.arraylike.codegen.shared.Eclipse;
import dev.arraylike.codegen.shared.Output;
import dev.arraylike.codegen.shared.Primitive;
import dev.arraylike.codegen.shared.RecordType;
import dev.arraylike.codegen.shared.TypeSource;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/// A validated `@Columns` record.
///
/// @param hasChecks whether the canonical constructor may reject or change a value, because the user wrote it or Lombok
///     adds a null check to it
/// @param pushesClash whether `push(row)` and `push(components...)` would clash. They do if the only component is an
///     `Object` or has the record's own type.
record Table(RecordType record, List<Column> columns, boolean offHeap, boolean hasChecks, boolean pushesClash) {

    private static final Pattern UNQUALIFIED_VEC =
            Pattern.compile("(?<![.\\p{javaJavaIdentifierPart}])\\p{javaJavaIdentifierPart}+Vec\\b(?!\\.)");

    /// One component. `primitive` is empty for a reference.
    record Column(String name, String type, Optional<Primitive> primitive) {
        /// The name with its first letter in upper case, as in `getX`.
        String capitalized() {
            int first = name.codePointAt(0);
            return Character.toString(Character.toUpperCase(first)) + name.substring(Character.charCount(first));
        }
    }

    static Table of(AnnotationUse use, ProcessingEnvironment environment, Output output) {
        RecordType record =
                RecordType.of(use, name -> output.promised(use, name).isPresent(), environment.getElementUtils());
        boolean offHeap = use.value("offHeap", Boolean.class);
        if (record.components().isEmpty()) {
            throw use.misuse(record.name() + " has no components; add one");
        }
        List<Column> columns = new ArrayList<>();
        Set<String> accessors = new HashSet<>(Set.of("Boxed"));
        for (RecordComponentElement component : record.components()) {
            Optional<Primitive> primitive = Primitive.of(component.asType());
            String type = UNQUALIFIED_VEC
                    .matcher(TypeSource.of(component.asType()))
                    .replaceAll(name -> Matcher.quoteReplacement(
                            output.promised(use, name.group()).orElse(name.group())));
            Column column = new Column(component.getSimpleName().toString(), type, primitive);
            if (offHeap && primitive.isEmpty()) {
                throw record.misuse(
                        component,
                        "is a reference, which cannot be off-heap; make it primitive, or remove offHeap = true");
            }
            if (!accessors.add(column.capitalized())) {
                throw record.misuse(
                        component,
                        "needs a method get" + column.capitalized() + ", and there already is one; rename it");
            }
            columns.add(column);
        }
        Elements elements = environment.getElementUtils();
        boolean hasChecks = ElementFilter.constructorsIn(record.element().getEnclosedElements()).stream()
                        .anyMatch(c -> elements.isCanonicalConstructor(c)
                                && elements.getOrigin(c) == Elements.Origin.EXPLICIT
                                && !Eclipse.isImplicit(c))
                || record.element().getEnclosedElements().stream().anyMatch(Table::getsNullCheck);
        boolean pushesClash = columns.size() == 1
                && record.components().getFirst().asType() instanceof DeclaredType only
                && (only.asElement().equals(record.element())
                        || only.asElement().toString().equals("java.lang.Object"));
        return new Table(record, columns, offHeap, hasChecks, pushesClash);
    }

    /// Whether Lombok will add a null check for `member`. This looks for the annotation rather than the
    /// constructor, because Lombok may run after this processor.
    private static boolean getsNullCheck(Element member) {
        return member.getAnnotationMirrors().stream()
                .anyMatch(
                        annotation -> annotation.getAnnotationType().toString().equals("lombok.NonNull"));
    }
}
