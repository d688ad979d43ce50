package dev.arraylike.codegen.specialize;

import dev.arraylike.codegen.shared.AnnotationUse;
import dev.arraylike.codegen.shared.Primitive;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;

/// Finds the members whose names are not renamed in the usual way, because they belong to other code: the library, the
/// JDK's streams, or a `@Keep` declaration in another prototype.
final class FixedNames {
    /// The library's containers have these for every element type.
    private static final Set<String> LIBRARY = Set.of(
            "longLen",
            "indexOfLong",
            "lastIndexOfLong",
            "binarySearchLong",
            "partitionPointLong",
            "positionLong",
            "mismatchLong",
            "argSortLong",
            "argMinLong",
            "argMaxLong",
            "setAllLong",
            "remainingLong");

    /// The JDK has these for `int`, `long` and `double` only.
    private static final Pattern OF_STREAMS = Pattern.compile(
            "(mapTo|flatMapTo|mapMultiTo|summing|averaging|summarizing|comparing|thenComparing)(Int|Long|Double)|(int|long|double)Stream");

    /// Arrow names its vector classes by width. This mapping applies only to the package `dev.arraylike.arrow`, so
    /// that it does not change users' copies.
    private static final Map<Primitive, String> ARROW_VECTORS = Map.of(
            Primitive.BYTE,
            "TinyIntVector",
            Primitive.SHORT,
            "SmallIntVector",
            Primitive.CHAR,
            "UInt2Vector",
            Primitive.INT,
            "IntVector",
            Primitive.LONG,
            "BigIntVector",
            Primitive.FLOAT,
            "Float4Vector");

    private static final Set<String> GIVE_OPTIONALS = Set.of("min", "max", "findFirst", "findAny", "reduce", "average");

    private final Prototype prototype;
    private final Tokens tokens;
    private final Typer typer;
    private final Declarations declarations;
    private final Members members;
    private final Elements elements;
    private final List<TypeElement> namedTypes;
    private final Map<Element, Optional<Marks>> otherMarks = new HashMap<>();

    FixedNames(Prototype prototype, Typer typer, Declarations declarations, Members members, Elements elements) {
        this.prototype = prototype;
        this.typer = typer;
        this.declarations = declarations;
        this.members = members;
        this.elements = elements;
        tokens = prototype.outline().tokens();
        namedTypes = IntStream.range(0, prototype.outline().end())
                .filter(at -> tokens.isWord(at)
                        && Character.isUpperCase(tokens.text(at).charAt(0)))
                .mapToObj(tokens::text)
                .distinct()
                .filter(name -> Renaming.mentions(List.of(name), prototype.from()))
                .flatMap(name -> members.type(name).stream())
                .toList();
    }

    /// The spelling of the word at `at` in the copy for `target`. Empty if the usual renaming applies.
    Optional<String> spelling(int at, Primitive target) {
        String name = tokens.text(at);
        if (name.equals("Float8Vector") && prototype.outline().packageName().equals("dev.arraylike.arrow")) {
            return Optional.ofNullable(ARROW_VECTORS.get(target));
        }
        Renaming usual = new Renaming(prototype.from(), target);
        if (usual.identifier(name).equals(name)) {
            return Optional.empty();
        }
        if (readsOptional(at)) {
            return Optional.of(
                    calledOn(at, "average") ? name : usual.toStreamType().identifier(name));
        } else if (OF_STREAMS.matcher(name).matches() && belongsTo(at, "java.util")) {
            return Optional.of(usual.toStreamType().identifier(name));
        }
        boolean fixed = LIBRARY.contains(name) ? belongsTo(at, "dev.arraylike") : isKeptElsewhere(at, usual);
        return fixed ? Optional.of(name) : Optional.empty();
    }

    /// The token before which to insert a narrowing cast, if the call at `at` takes a value from a stream whose
    /// type is wider than `target`.
    OptionalInt narrowing(int at, Primitive target) {
        Typer.Access call = typer.accesses.get(at);
        return call != null
                        && tokens.is(at, "getAs" + prototype.from().word())
                        && new Renaming(target, target).toStreamType().to() != target
                        && readsOptional(at)
                        && !calledOn(at, "average")
                        && tokens.is(at + 1, "(")
                        && !tokens.is(call.start() - 1, ";", "{", "}", ")")
                ? OptionalInt.of(call.start())
                : OptionalInt.empty();
    }

    private boolean readsOptional(int at) {
        Typer.Access access = typer.accesses.get(at);
        return access != null
                && tokens.text(at).startsWith("getAs")
                && access.member()
                        .map(member ->
                                String.valueOf(member.getEnclosingElement()).startsWith("java.util.Optional"))
                        .orElseGet(() -> GIVE_OPTIONALS.stream().anyMatch(name -> calledOn(at, name)));
    }

    /// Whether the receiver of the member at `at` is a call of `method`.
    private boolean calledOn(int at, String method) {
        return tokens.is(at - 2, ")") && tokens.is(tokens.enclosing(at - 2) - 1, method);
    }

    /// Whether the member at `at` is from the package `home`, or its `io` or `stream` subpackage. If the member's
    /// class is unknown, assumes that it is, unless the prototype declares a method of that name.
    private boolean belongsTo(int at, String home) {
        Optional<Declarations.Declaration> own = declarations.member(tokens.text(at), true);
        boolean overrides = own.filter(
                        method -> IntStream.range(tokens.startOfDeclaration(method.type()), method.type())
                                .anyMatch(each -> tokens.is(each, "Override")))
                .isPresent();
        Typer.Access access = typer.accesses.get(at);
        if (access == null) {
            return false;
        }
        return overrides
                || access.member()
                        .map(member -> elements.getPackageOf(member)
                                        .getQualifiedName()
                                        .toString()
                                        .matches(Pattern.quote(home) + "(\\.(io|stream))?")
                                || !AnnotationUse.on(elements.getOutermostTypeElement(member), "Generated")
                                        .isEmpty())
                        .orElse(own.isEmpty());
    }

    private boolean isKeptElsewhere(int at, Renaming usual) {
        String name = tokens.text(at);
        Optional<Element> known = Optional.ofNullable(typer.accesses.get(at)).flatMap(Typer.Access::member);
        if (known.isPresent()) {
            return keeps(known.get(), usual);
        }
        // The member's class is unknown. It may be inherited, imported, or a member of any class that the prototype
        // names.
        return declarations.member(name, tokens.is(at + 1, "(")).isEmpty()
                && Primitive.ofKeyword(name).isEmpty()
                && namedTypes.stream()
                        .flatMap(type -> members.named(type, name).stream())
                        .anyMatch(member -> keeps(member, usual));
    }

    private boolean keeps(Element member, Renaming usual) {
        TypeElement owner = elements.getOutermostTypeElement(member);
        if (owner == null || owner.equals(prototype.annotation().element())) {
            return false;
        }
        String name = member.getSimpleName().toString();
        if (!AnnotationUse.on(owner, "Specialize").isEmpty() && marksOf(owner).isPresent()) {
            return marksOf(owner).orElseThrow().isKeptName(name);
        }
        // An already compiled prototype has no source to read @Keep from. Check whether its copy kept the name instead.
        String qualified = owner.getQualifiedName().toString();
        String copy = qualified.substring(0, qualified.lastIndexOf('.') + 1)
                + usual.identifier(owner.getSimpleName().toString());
        return members.type(copy)
                .filter(type -> !AnnotationUse.on(type, "Generated").isEmpty() && !type.equals(owner))
                .filter(type -> !members.named(type, name).isEmpty()
                        && members.named(type, usual.identifier(name)).isEmpty())
                .isPresent();
    }

    private Optional<Marks> marksOf(Element other) {
        return otherMarks.computeIfAbsent(other, _ -> {
            try {
                return Optional.of(new Marks(Outline.of(other, elements), prototype.from()));
            } catch (IOException compiledEarlier) {
                return Optional.empty();
            }
        });
    }
}
