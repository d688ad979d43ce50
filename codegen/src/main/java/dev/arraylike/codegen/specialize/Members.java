package dev.arraylike.codegen.specialize;

import dev.arraylike.codegen.shared.Primitive;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/// Looks up the classes that a prototype names, and their members, in the compiler's model.
final class Members {
    private static final List<String> OF_MODULES =
            List.of("java.util", "java.util.stream", "java.util.function", "java.util.random", "dev.arraylike");

    private final Outline outline;
    private final Elements elements;
    private final ModuleElement module;
    private final Map<String, Optional<TypeElement>> types = new HashMap<>();
    private final Map<TypeElement, Map<String, List<Element>>> members = new HashMap<>();

    Members(Outline outline, Elements elements, Element prototype) {
        this.outline = outline;
        this.elements = elements;
        module = elements.getModuleOf(prototype);
    }

    /// The class that `name` means in the prototype's file, or in a copy of it.
    Optional<TypeElement> type(String name) {
        return types.computeIfAbsent(
                name,
                _ -> name.isEmpty() || !SourceVersion.isName(name)
                        ? Optional.empty()
                        : homes(name)
                                .map(home -> elements.getTypeElement(module, home.isEmpty() ? name : home + "." + name))
                                .filter(type -> type != null && type.asType().getKind() == TypeKind.DECLARED)
                                .findFirst());
    }

    /// The fields, methods and classes of `type` that are called `name`, inherited ones included.
    List<Element> named(TypeElement type, String name) {
        return members.computeIfAbsent(
                        type,
                        _ -> elements.getAllMembers(type).stream()
                                .map(Element.class::cast)
                                .collect(Collectors.groupingBy(
                                        member -> member.getSimpleName().toString())))
                .getOrDefault(name, List.of());
    }

    /// The overload that `arguments` select, if that can be determined.
    Optional<ExecutableElement> method(TypeElement type, String name, List<Type> arguments) {
        List<ExecutableElement> fitting = ElementFilter.methodsIn(named(type, name)).stream()
                .filter(method -> method.getParameters().size() == arguments.size() && distance(method, arguments) >= 0)
                .sorted(Comparator.comparingInt(method -> distance(method, arguments)))
                .toList();
        boolean guess = arguments.contains(Type.UNKNOWN)
                && fitting.stream()
                                .map(method -> method.getReturnType().getKind())
                                .distinct()
                                .count()
                        > 1;
        return guess
                ? Optional.empty()
                : fitting.stream()
                        .findFirst()
                        .or(() -> ElementFilter.methodsIn(named(type, name)).stream()
                                .filter(ExecutableElement::isVarArgs)
                                .findFirst());
    }

    /// The parameter type of a lambda that is passed to the method `name`. Unknown unless the lambda parameters of
    /// all its overloads have the same primitive type.
    Type lambdaParameter(TypeElement type, String name) {
        List<Type> found = ElementFilter.methodsIn(named(type, name)).stream()
                .flatMap(method -> method.getParameters().stream())
                .flatMap(parameter -> parameter.asType() instanceof DeclaredType function
                        ? ElementFilter.methodsIn(function.asElement().getEnclosedElements()).stream()
                        : Stream.empty())
                .filter(method -> method.getModifiers().contains(Modifier.ABSTRACT))
                .flatMap(method -> method.getParameters().stream())
                .map(parameter -> Primitive.of(parameter.asType()).map(Type::of).orElse(Type.UNKNOWN))
                .distinct()
                .toList();
        return found.size() == 1 ? found.getFirst() : Type.UNKNOWN;
    }

    /// The type of a field, or the result of a method, of `receiver`.
    Type typeOf(Element member, Type receiver) {
        TypeMirror type = member instanceof ExecutableElement method ? method.getReturnType() : member.asType();
        return switch (type.getKind()) {
            case DECLARED ->
                new Type(((TypeElement) ((DeclaredType) type).asElement())
                        .getQualifiedName()
                        .toString());
            case ARRAY ->
                Primitive.of(((ArrayType) type).getComponentType())
                        .map(each -> new Type(each.keyword() + "[]"))
                        .orElse(Type.UNKNOWN);
            case TYPEVAR -> {
                int index = type(receiver.erasure()).stream()
                        .flatMap(owner -> owner.getTypeParameters().stream())
                        .map(parameter -> parameter.getSimpleName().toString())
                        .toList()
                        .indexOf(((TypeVariable) type)
                                .asElement()
                                .getSimpleName()
                                .toString());
                yield index >= 0 && index < receiver.arguments().size()
                        ? receiver.arguments().get(index)
                        : Type.UNKNOWN;
            }
            default -> Primitive.of(type).map(Type::of).orElse(Type.UNKNOWN);
        };
    }

    /// The cost of widening or boxing the primitive arguments to the parameter types. Negative if the method is not
    /// applicable.
    private static int distance(ExecutableElement method, List<Type> arguments) {
        int total = 0;
        for (int i = 0; i < arguments.size(); i++) {
            TypeMirror declared = method.getParameters().get(i).asType();
            Primitive parameter = Primitive.of(declared).orElse(null);
            Primitive argument = arguments.get(i).unboxed().orElse(null);
            boolean boxed = arguments.get(i).primitive().isEmpty();
            if (argument == null) {
                total += parameter != null && !arguments.get(i).equals(Type.UNKNOWN) ? -10_000 : 0;
            } else if (parameter == null) {
                boolean takesBox = declared.getKind() == TypeKind.TYPEVAR
                        || List.of("java.lang.Object", "java.lang.Number", "java.lang." + argument.box())
                                .contains(declared.toString());
                total += !takesBox ? -10_000 : boxed ? 0 : 100;
            } else {
                boolean widens =
                        argument.isNumeric() && parameter.compareTo(argument) > 0 && parameter != Primitive.CHAR;
                total += parameter != argument && !widens
                        ? -10_000
                        : EnumSet.range(argument, parameter).size() - 1 + (boxed ? 100 : 0);
            }
        }
        return total;
    }

    private Stream<String> homes(String name) {
        List<String> homes = new ArrayList<>();
        String first = name.split("\\.", -1)[0];
        outline.importOf(first)
                .ifPresent(single -> homes.add(
                        String.join(".", single.name().subList(0, single.name().size() - 1))));
        homes.add(outline.packageName());
        for (Outline.Import declaration : outline.imports()) {
            List<String> parts = declaration.name();
            // A copy's types are in the same packages as the types that the prototype imports.
            homes.addAll(
                    declaration.isModule()
                            ? OF_MODULES
                            : List.of(String.join(
                                    ".", declaration.onDemand() ? parts : parts.subList(0, parts.size() - 1))));
        }
        homes.addAll(List.of("java.lang", ""));
        return homes.stream().distinct();
    }
}
