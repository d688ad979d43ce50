package dev.arraylike.codegen.specialize;

import dev.arraylike.codegen.shared.Primitive;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeKind;

/// Finds the places where a copy compiles, but no longer means what its prototype does.
record Drift(Tokens tokens, Renaming renaming, IntFunction<String> spelling, Typer prototype, Typer copy) {
    private static final Pattern RANDOM = Pattern.compile("(?i).*(random|rng).*");
    private static final Pattern CONVERSION = Pattern.compile("%[-#+ 0,(]*\\d*(?:\\.\\d+)?([a-mo-zA-Z])");
    private static final Set<String> LOOKUPS =
            Set.of("contains", "indexOf", "lastIndexOf", "remove", "get", "containsKey", "containsValue");

    /// Maps each token where the meaning changes to a message that says what changes and how to fix it.
    Map<Integer, String> find() {
        Map<Integer, String> found = new TreeMap<>();
        prototype.operations.forEach((at, before) -> Optional.ofNullable(copy.operations.get(at))
                .flatMap(after -> inOperation(at, before, after))
                .ifPresent(text -> found.put(at, text)));
        prototype.accesses.forEach((at, before) -> Optional.ofNullable(copy.accesses.get(at))
                .flatMap(after -> inRenamedMember(at, before, after)
                        .or(() -> inOverload(at, before, after))
                        .or(() -> inFormat(at, before, after)))
                .ifPresent(text -> found.put(at, text)));
        return found;
    }

    private Optional<String> inOperation(int at, Typer.Operation before, Typer.Operation after) {
        if (tokens.is(at, "/")) {
            Type was = Type.promoted(before.left(), before.right());
            Type is = Type.promoted(after.left(), after.right());
            if (was.isFloating() && is.isIntegral()) {
                return Optional.of(
                        "this division drops its fraction; cast an operand with (@Keep double), and keep what holds the result");
            } else if (was.isIntegral() && is.isFloating()) {
                return Optional.of(
                        "this division keeps its fraction; mark its operands @Keep, or the member @Except those types");
            }
        }
        if (!before.left().isFloating()
                || !after.left().isIntegral()
                || !after.right().isFloating()) {
            return Optional.empty();
        } else if (tokens.is(at, "(")) {
            return Optional.of("this cast drops a fraction; write (@Keep double), or round on purpose with Math.round");
        }
        return tokens.is(at + 1, "=")
                ? Optional.of(tokens.text(at) + "= drops the fraction of its result; mark the variable @Keep")
                : Optional.empty();
    }

    private Optional<String> inRenamedMember(int at, Typer.Access before, Typer.Access after) {
        if (renaming.from().isFloating() == renaming.to().isFloating()) {
            return Optional.empty();
        }
        if (tokens.is(at, "MIN_VALUE")
                && before.receiver().unboxed().isPresent()
                && !before.receiver().equals(after.receiver())) {
            return Optional.of(
                    "MIN_VALUE changes between the most negative value and the smallest positive one; start from"
                            + " the first element, or move it to a @Keep constant or to a member marked @Only");
        }
        boolean unbounded = tokens.text(at).startsWith("next")
                && before.arguments().isEmpty()
                && !spelling.apply(at).equals(tokens.text(at));
        return unbounded && isRandom(at, before)
                ? Optional.of(
                        tokens.text(at) + " is renamed, and only the floating ones draw from [0, 1); draw into a @Keep"
                                + " variable, or pass a bound")
                : Optional.empty();
    }

    private boolean isRandom(int at, Typer.Access access) {
        return access.member()
                .map(member -> RANDOM.matcher(
                                member.getEnclosingElement() + access.receiver().text())
                        .matches())
                .orElseGet(() -> IntStream.range(access.start(), at)
                        .anyMatch(each -> RANDOM.matcher(tokens.text(each)).matches()));
    }

    private Optional<String> inOverload(int at, Typer.Access before, Typer.Access after) {
        if (!(before.member().orElse(null) instanceof ExecutableElement was)
                || !(after.member().orElse(null) instanceof ExecutableElement is)
                || was.isVarArgs()
                || is.isVarArgs()) {
            return Optional.empty();
        }
        boolean sameName = was.getSimpleName().equals(is.getSimpleName())
                && before.receiver().erasure().equals(after.receiver().erasure());
        for (int i = 0;
                i < before.arguments().size()
                        && before.arguments().size() == after.arguments().size();
                i++) {
            Type argument = after.arguments().get(i);
            TypeKind old = was.getParameters().get(i).asType().getKind();
            TypeKind now = is.getParameters().get(i).asType().getKind();
            if (before.arguments().get(i).unboxed().isEmpty()
                    || argument.unboxed().isEmpty()) {
                continue;
            }
            boolean changed = !before.arguments().get(i).equals(argument);
            if (sameName && changed && old.isPrimitive() != now.isPrimitive()) {
                return Optional.of(
                        "%s selects another overload, as List.remove does by index and by value; cast the argument to %s"
                                .formatted(
                                        tokens.text(at),
                                        old.isPrimitive()
                                                ? "(@Keep " + old.toString().toLowerCase(Locale.ROOT) + ")"
                                                : "(Object)"));
            } else if (sameName
                    && changed
                    && old == TypeKind.DOUBLE
                    && now == TypeKind.FLOAT
                    && argument.isIntegral()
                    && is.getReturnType().getKind() != TypeKind.BOOLEAN
                    && !tokens.is(at, "signum")) {
                return Optional.of(tokens.text(at)
                        + " selects its overload for float, which loses digits; cast the argument with (@Keep double)");
            } else if (isLookupByBox(at, before, after)
                    && !now.isPrimitive()
                    && !argument.unboxed().equals(Optional.of(renaming.to()))) {
                return Optional.of(
                        "%s is given another box than the collection holds, and finds nothing; cast the argument with (%s)"
                                .formatted(tokens.text(at), renaming.from().keyword()));
            }
        }
        return Optional.empty();
    }

    private boolean isLookupByBox(int at, Typer.Access before, Typer.Access after) {
        Optional<Primitive> from = Optional.of(renaming.from());
        return LOOKUPS.contains(tokens.text(at))
                && before.arguments().getFirst().unboxed().equals(from)
                && before.receiver().arguments().stream()
                        .limit(1)
                        .anyMatch(held -> held.unboxed().equals(from))
                && !before.receiver().equals(after.receiver());
    }

    private Optional<String> inFormat(int at, Typer.Access before, Typer.Access after) {
        int pattern = tokens.is(at, "formatted") ? at - 2 : tokens.is(at, "format", "printf") ? at + 2 : -1;
        if (!tokens.text(pattern).startsWith("\"") || tokens.text(pattern).contains("$")) {
            return Optional.empty();
        }
        Matcher conversion = CONVERSION.matcher(tokens.text(pattern).replace("%%", ""));
        for (int i = pattern < at ? 0 : 1;
                i < Math.min(before.arguments().size(), after.arguments().size()) && conversion.find();
                i++) {
            Type argument = after.arguments().get(i);
            String letter = conversion.group(1).toLowerCase(Locale.ROOT);
            if (!argument.equals(before.arguments().get(i))
                    && ("efg".contains(letter)
                            ? argument.isIntegral()
                            : "dxo".contains(letter) && argument.isFloating())) {
                return Optional.of(conversion.group()
                        + " throws for the argument that it is given; write %s, or cast the argument to a @Keep type");
            }
        }
        return Optional.empty();
    }
}
