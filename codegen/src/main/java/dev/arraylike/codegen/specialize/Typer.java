package dev.arraylike.codegen.specialize;

import dev.arraylike.codegen.shared.AnnotationUse;
import dev.arraylike.codegen.shared.Primitive;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/// Works out the types of the arithmetic and the calls in a prototype, or in a copy of it.
///
/// No compiler shows a processor the types inside a method, so this parses the tokens as a sequence of expressions. A
/// type that it cannot infer is [Type#UNKNOWN], which never causes a warning.
final class Typer {
    private static final Set<String> KEYWORDS = Set.of(
            "return",
            "yield",
            "throw",
            "else",
            "assert",
            "case",
            "do",
            "if",
            "while",
            "for",
            "switch",
            "catch",
            "try",
            "synchronized");

    /// The operand types of a division or a compound assignment. For a cast, `left` is the target type.
    record Operation(Type left, Type right) {}

    /// A field, a call or a method reference. `start` is the first token of its receiver, if it has one.
    record Access(int start, Type receiver, List<Type> arguments, Optional<Element> member) {}

    /// Keyed by the token of the operator, or of a cast's opening parenthesis.
    final Map<Integer, Operation> operations = new TreeMap<>();

    /// Keyed by the token of the member's name.
    final Map<Integer, Access> accesses = new TreeMap<>();

    private final Outline outline;
    private final Tokens tokens;
    private final Declarations declarations;
    private final Members members;
    private final IntFunction<String> spelling;
    private final Renaming renaming;

    /// The types of `var` variables, keyed by the token of their name.
    private final Map<Integer, Type> inferred = new HashMap<>();

    private final Map<String, Type> lambdaParameters = new HashMap<>();
    private int at;

    /// Analyses the class that `renaming` made from the prototype. `spelling` gives each token's text in that
    /// class.
    Typer(
            Outline outline,
            Declarations declarations,
            Members members,
            IntFunction<String> spelling,
            Renaming renaming) {
        this.outline = outline;
        this.declarations = declarations;
        this.members = members;
        this.spelling = spelling;
        this.renaming = renaming;
        tokens = outline.tokens();
        at = outline.start();
        sequence(outline.end(), Type.UNKNOWN);
    }

    /// Reads up to `end`, and returns the types of the parts between commas.
    private List<Type> sequence(int end, Type ofLambdas) {
        List<Type> parts = new ArrayList<>();
        boolean partStarts = true;
        while (at < end) {
            int start = at;
            Type type = tokens.is(at, ",") ? Type.UNKNOWN : lambdaOrExpression(ofLambdas);
            at = Math.max(at, start + 1);
            if (partStarts) {
                parts.add(at == end || tokens.is(at, ",") ? type : Type.UNKNOWN);
            }
            partStarts = tokens.is(start, ",");
        }
        return parts;
    }

    private List<Type> group(Type ofLambdas) {
        int end = tokens.afterGroup(at++);
        List<Type> parts = sequence(end - 1, ofLambdas);
        at = end;
        return parts;
    }

    private Type lambdaOrExpression(Type ofLambdas) {
        int arrow = tokens.afterGroup(at);
        if (!tokens.isOperator(arrow, "->")) {
            return expression();
        }
        Map<String, Type> outer = Map.copyOf(lambdaParameters);
        for (; at < arrow; at++) {
            if (tokens.isWord(at) && (arrow == at + 1 || tokens.is(at - 1, "(", ","))) {
                lambdaParameters.put(tokens.text(at), ofLambdas);
            }
        }
        at += 2;
        expression();
        lambdaParameters.clear();
        lambdaParameters.putAll(outer);
        return Type.UNKNOWN;
    }

    private Type expression() {
        Type left = sum();
        int operator = at;
        if (tokens.is(at, "+", "-", "*", "/", "%") && tokens.isOperator(at, tokens.text(at) + "=")) {
            at += 2;
            operations.put(operator, new Operation(left, expression()));
            return left;
        } else if (tokens.is(at, "=") && !tokens.isOperator(at, "==")) {
            at++;
            inferred.put(operator - 1, lambdaOrExpression(Type.UNKNOWN));
            return left;
        }
        while (tokens.is(at, "<", ">", "=", "!", "&", "|", "^")) {
            at++;
            sum();
            left = Type.UNKNOWN;
        }
        if (tokens.is(at, "?")) {
            at++;
            Type first = expression();
            at += tokens.is(at, ":") ? 1 : 0;
            Type second = expression();
            return first.equals(second) ? first : Type.promoted(first, second);
        }
        return left;
    }

    private Type sum() {
        Type type = product();
        while (isBinary("+", "-") && !tokens.isOperator(at, "->")) {
            at++;
            Type right = product();
            type = type.unboxed().isEmpty() || right.unboxed().isEmpty() ? Type.UNKNOWN : Type.promoted(type, right);
        }
        return type;
    }

    private Type product() {
        Type type = unary();
        while (isBinary("*", "/", "%")) {
            int operator = at++;
            Type right = unary();
            if (tokens.is(operator, "/")) {
                operations.put(operator, new Operation(type, right));
            }
            type = Type.promoted(type, right);
        }
        return type;
    }

    private boolean isBinary(String... operators) {
        return tokens.is(at, operators) && !tokens.isOperator(at, tokens.text(at) + "=");
    }

    private Type unary() {
        at = tokens.afterAnnotations(at);
        if (tokens.is(at, "+", "-", "!", "~") && !tokens.isOperator(at, "->")) {
            at++;
            return Type.promoted(unary(), Type.of(Primitive.INT));
        }
        int word = tokens.afterAnnotations(at + 1);
        if (tokens.is(at, "(")
                && tokens.is(word + 1, ")")
                && Primitive.ofKeyword(tokens.text(word)).isPresent()) {
            int cast = at;
            Type type = new Type(spelling.apply(word));
            at = word + 2;
            operations.put(cast, new Operation(type, unary()));
            return type;
        }
        if (KEYWORDS.contains(tokens.text(at))) {
            at++;
            return Type.UNKNOWN;
        }
        int start = at;
        return suffixes(start, primary());
    }

    private Type primary() {
        if (tokens.is(at, "(", "{", "[")) {
            boolean parenthesis = tokens.is(at, "(");
            List<Type> parts = group(Type.UNKNOWN);
            return parenthesis && parts.size() == 1 ? parts.getFirst() : Type.UNKNOWN;
        } else if (startsWithDigit(at) || (tokens.is(at, ".") && startsWithDigit(at + 1))) {
            return number();
        } else if (tokens.text(at).matches("(?s)[\"'].*")) {
            return new Type(tokens.text(at++).startsWith("'") ? "char" : "String");
        } else if (tokens.is(at, "new")) {
            int type = tokens.afterAnnotations(at + 1);
            at = tokens.afterType(type);
            Type created = new Type(written(type, at) + (tokens.is(at, "[") ? "[][]" : ""));
            if (tokens.is(at, "(")) {
                group(Type.UNKNOWN);
            }
            return created;
        }
        return tokens.isWord(at) ? name() : Type.UNKNOWN;
    }

    private Type name() {
        int name = at++;
        boolean call = tokens.is(at, "(");
        if (!call && lambdaParameters.containsKey(tokens.text(name))) {
            return lambdaParameters.getOrDefault(tokens.text(name), Type.UNKNOWN);
        }
        Optional<Type> declared = declarations.visibleAt(name, call).map(this::typeOf);
        if (call) {
            at = name;
            List<String> imported = outline.importOf(tokens.text(name))
                    .filter(Outline.Import::isStatic)
                    .map(Outline.Import::name)
                    .orElse(List.of(""));
            Type found = member(
                    name,
                    declared.isPresent()
                            ? Type.UNKNOWN
                            : new Type(
                                    renaming.identifier(String.join(".", imported.subList(0, imported.size() - 1)))));
            return declared.orElse(found);
        }
        // Treat a class name as a value of that type, so that static members are looked up like instance members.
        boolean isClass = Character.isUpperCase(tokens.text(name).charAt(0)) || tokens.is(name, "this");
        return declared.orElse(isClass && tokens.is(at, ".", ":") ? new Type(spelling.apply(name)) : Type.UNKNOWN);
    }

    private Type suffixes(int start, Type primary) {
        Type type = primary;
        while (at > start) {
            if (tokens.is(at, "[")) {
                group(Type.UNKNOWN);
                type = type.component();
            } else if (tokens.is(at, ".") && tokens.isWord(at + 1)) {
                at++;
                type = member(start, type);
            } else if (tokens.isOperator(at, "::") && tokens.isWord(at + 2)) {
                at += 2;
                member(start, type);
                type = Type.UNKNOWN;
            } else if (tokens.isOperator(at, "++") || tokens.isOperator(at, "--")) {
                at += 2;
            } else {
                break;
            }
        }
        return type;
    }

    private Type member(int start, Type receiver) {
        int token = at++;
        boolean call = tokens.is(at, "(");
        Optional<TypeElement> generated = members.type(receiver.erasure());
        // The copy of another prototype may not exist yet. If so, look up the member in that prototype.
        Optional<TypeElement> owner =
                generated.or(() -> members.type(renaming.reversed().identifier(receiver.erasure())));
        String name = generated.isPresent() ? spelling.apply(token) : tokens.text(token);
        UnaryOperator<Type> adapt = type -> generated.isPresent() ? type : new Type(renaming.identifier(type.text()));

        List<Type> arguments = call
                ? group(adapt.apply(
                        owner.map(type -> members.lambdaParameter(type, name)).orElse(Type.UNKNOWN)))
                : List.of();
        Optional<Element> member = owner.flatMap(type -> call
                ? members.method(type, name, arguments).map(Element.class::cast)
                : members.named(type, name).stream()
                        .min(Comparator.comparing(each -> each instanceof ExecutableElement)));
        accesses.put(token, new Access(start, receiver, arguments, member));

        if (receiver.isArray()) {
            return tokens.is(token, "length") ? Type.of(Primitive.INT) : receiver;
        } else if (receiver.text().equals("this")
                || outline.declaresType(renaming.reversed().identifier(receiver.erasure()))) {
            return declarations
                    .member(tokens.text(token), call)
                    .or(() -> declarations.member(tokens.text(token), false))
                    .map(this::typeOf)
                    .orElse(Type.UNKNOWN);
        }
        return member.map(found -> AnnotationUse.on(found, "Keep").isEmpty()
                        ? adapt.apply(members.typeOf(found, receiver))
                        : members.typeOf(found, receiver))
                .orElse(Type.UNKNOWN);
    }

    /// Reads a number literal. The lexer splits it into several tokens, at its decimal point and at the sign of its
    /// exponent.
    private Type number() {
        StringBuilder text = new StringBuilder(tokens.text(at++));
        while (tokens.get(at).leading().isEmpty()
                && (tokens.is(at, ".")
                        || startsWithDigit(at)
                        || (text.toString().endsWith(".") && tokens.isWord(at))
                        || (tokens.is(at, "+", "-") && text.toString().matches("[\\d_.]+[eE]|0[xX].*[pP]")))) {
            text.append(tokens.text(at++));
        }
        String number = text.toString().toLowerCase(Locale.ROOT);
        boolean floating = number.matches(number.startsWith("0x") ? ".*p.*" : ".*[.efd].*");
        return new Type(floating ? (number.endsWith("f") ? "float" : "double") : number.endsWith("l") ? "long" : "int");
    }

    private boolean startsWithDigit(int index) {
        return !tokens.text(index).isEmpty()
                && Character.isDigit(tokens.text(index).charAt(0));
    }

    private Type typeOf(Declarations.Declaration declaration) {
        return tokens.is(declaration.type(), "var")
                ? inferred.getOrDefault(declaration.name(), Type.UNKNOWN)
                : new Type(written(declaration.type(), declaration.typeEnd()).replace("...", "[]"));
    }

    private String written(int from, int to) {
        StringBuilder text = new StringBuilder();
        for (int i = tokens.afterAnnotations(from); i < to; i = tokens.afterAnnotations(i + 1)) {
            text.append(spelling.apply(i));
        }
        return text.toString();
    }
}
