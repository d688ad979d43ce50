package dev.arraylike.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/// What a call does to its receiver and its arguments, read from the method's annotations.
///
/// @param known whether the call throws only for a mistake, because it runs only library or JDK code
/// @param library whether the method belongs to this library, or to a container that the processor generated
record Effects(Role receiver, List<Role> parameters, boolean known, boolean library, Special special) {
    static final Effects UNKNOWN = new Effects(Role.NONE, List.of(), false, false, Special.NONE);

    private static final String ANNOTATIONS = "dev.arraylike.annotation.";
    private static final Pattern LIBRARY = Pattern.compile("dev\\.arraylike(\\.(io|numeric|arrow))?");

    /// Methods that may be called on a dead handle without throwing.
    private static final Set<String> NO_USE = Set.of("toString", "contentToString", "close", "equals");

    /// The JDK methods that count as a use of their receiver: those of the iterators and iterables that the library
    /// lends.
    private static final Pattern JDK_USE = Pattern.compile("hasNext|next(Int|Long|Double)?|forEach(Remaining)?");

    /// JDK methods that count as a way out of the caller: they are meant to exit or throw, or they run other code
    /// of the user's.
    private static final Pattern JDK_EXITS =
            Pattern.compile("exit|halt|orElseThrow|require\\w+|check\\w+|invoke\\w*|newInstance|join|wait");

    /// The methods of a stream that do not read its elements, and return no stream.
    private static final Set<String> STREAM_QUERIES = Set.of("close", "isParallel", "iterator", "spliterator");

    /// Methods that call a function for each element, and check their borrow after each call.
    private static final Set<String> LOOPS =
            Set.of("each", "forEach", "replaceAll", "setAll", "setAllLong", "retain", "extractIf", "countIf");

    /// What happens to one operand.
    ///
    /// @param used whether the call throws if the operand is dead
    /// @param ending how a use of the operand fails after the call, `STALE` if only its borrows end, or null if
    ///     nothing ends
    /// @param lends whether the result borrows from the operand
    record Role(boolean used, @Nullable Failure ending, boolean lends) {
        static final Role NONE = new Role(false, null, false);
    }

    /// Behaviour of a method that the annotations cannot express.
    enum Special {
        NONE,
        /// Tells whether the receiver is usable.
        QUERY,
        /// Ends borrows if it returns true.
        TRY_PUSH,
        /// Runs its argument for each element.
        LOOP,
        /// Returns an iterator. If the receiver is a borrow, the iterator goes stale when the receiver does.
        ITERATOR,
        /// Returns a stream. It borrows from the receiver if the receiver's iterator does.
        STREAM,
        /// Returns the next stage of a stream, which goes stale when the receiver does.
        STAGE
    }

    static Effects of(ExecutableElement method, Source source) {
        TypeElement type = (TypeElement) Objects.requireNonNull(method.getEnclosingElement());
        String name = method.getSimpleName().toString();
        if (source.packageOf(type).startsWith("java.")) {
            return ofJdk(method, type, name, source);
        }
        boolean library = isLibrary(type, source);
        Special special = special(method, name, library);
        List<Role> parameters = new ArrayList<>();
        boolean callsBack = false;
        for (VariableElement parameter : method.getParameters()) {
            TypeMirror each =
                    parameter.asType() instanceof ArrayType array ? array.getComponentType() : parameter.asType();
            parameters.add(role(annotationsOf(parameter), library && source.isContainer(each)));
            callsBack |= library && source.isFunction(each);
        }
        // Java copies a record component's annotations to its accessor. They describe the constructor's parameter, not
        // the receiver, so ignore them.
        List<String> annotations = new ArrayList<>(annotationsOf(method));
        source.componentParameter(method).ifPresent(parameter -> annotations.removeAll(annotationsOf(parameter)));
        boolean used = library
                ? !NO_USE.contains(name) && special != Special.QUERY && type.getKind() != ElementKind.RECORD
                : isFunction(method, type, source);
        Role receiver = method.getModifiers().contains(Modifier.STATIC) ? Role.NONE : role(annotations, used);
        return new Effects(receiver, parameters, library && !callsBack, library, special);
    }

    private static Effects ofJdk(ExecutableElement method, TypeElement type, String name, Source source) {
        boolean ofStream =
                source.isStream(type.asType()) && !method.getModifiers().contains(Modifier.STATIC);
        boolean isStage = ofStream && source.isStream(method.getReturnType());
        boolean isFunction = isFunction(method, type, source);
        boolean used = ofStream
                ? !isStage && !STREAM_QUERIES.contains(name)
                : isFunction || JDK_USE.matcher(name).matches();
        boolean known = !isFunction
                && !JDK_EXITS.matcher(name).matches()
                && method.getParameters().stream().noneMatch(parameter -> source.isFunction(parameter.asType()));
        Special special = isStage
                ? Special.STAGE
                : name.equals("iterator") && method.getParameters().isEmpty()
                        ? Special.ITERATOR
                        : LOOPS.contains(name) || name.equals("forEachOrdered") ? Special.LOOP : Special.NONE;
        return new Effects(new Role(used, null, false), List.of(), known, false, special);
    }

    /// Whether calling `method` may run a lambda, which uses the handles that it captures. `Iterable` is a
    /// functional interface too, but its `iterator()` reads nothing, so that method is excluded.
    private static boolean isFunction(ExecutableElement method, TypeElement type, Source source) {
        return method.getModifiers().contains(Modifier.ABSTRACT)
                && !NO_USE.contains(method.getSimpleName().toString())
                && !method.getSimpleName().contentEquals("iterator")
                && source.isFunction(type.asType());
    }

    static boolean isLibrary(TypeElement type, Source source) {
        return LIBRARY.matcher(source.packageOf(type)).matches() || isGeneratedContainer(type);
    }

    /// Whether the processor wrote `type`: as a container, or as a copy of a prototype.
    static boolean isGenerated(Element type) {
        return annotationsOf(type).contains(ANNOTATIONS + "Generated");
    }

    /// Whether a call can move, close or change anything.
    boolean ends() {
        boolean ends = receiver.ending != null || special == Special.TRY_PUSH;
        for (Role parameter : parameters) {
            ends |= parameter.ending != null;
        }
        return ends;
    }

    /// Returns the role of an argument. Variable arguments all have the role of the last parameter.
    Role argument(int index) {
        return parameters.isEmpty() ? Role.NONE : parameters.get(Math.min(index, parameters.size() - 1));
    }

    private static Special special(ExecutableElement method, String name, boolean library) {
        if (name.equals("iterator") && method.getParameters().isEmpty()) {
            return Special.ITERATOR;
        } else if (!library) { // A class of the user's may have an isOpen().
            return name.startsWith("is") && method.getReturnType().getKind() == TypeKind.BOOLEAN
                    ? Special.QUERY
                    : Special.NONE;
        }
        return switch (name) {
            case "isStale" -> Special.QUERY;
            case "tryPush" -> Special.TRY_PUSH;
            case "stream" -> Special.STREAM;
            default -> LOOPS.contains(name) ? Special.LOOP : Special.NONE;
        };
    }

    private static Role role(List<String> annotations, boolean used) {
        Failure ending = null;
        boolean lends = false;
        for (String annotation : annotations) {
            switch (annotation) {
                case ANNOTATIONS + "Consumes" -> ending = Failure.MOVED;
                case ANNOTATIONS + "Closes" -> ending = Failure.CLOSED;
                case ANNOTATIONS + "EndsBorrows" -> ending = ending == null ? Failure.STALE : ending;
                case ANNOTATIONS + "Borrows" -> lends = true;
                default -> {}
            }
        }
        return new Role(ending == null ? used : ending != Failure.CLOSED, ending, lends);
    }

    /// The copies of a user's prototype are generated too, but their code is the user's.
    private static boolean isGeneratedContainer(TypeElement type) {
        return isGenerated(type) && annotationsOf(type).contains(ANNOTATIONS + "JsonArray");
    }

    private static List<String> annotationsOf(Element element) {
        return element.getAnnotationMirrors().stream().map(Effects::nameOf).toList();
    }

    private static String nameOf(AnnotationMirror annotation) {
        return ((TypeElement) annotation.getAnnotationType().asElement())
                .getQualifiedName()
                .toString();
    }
}
