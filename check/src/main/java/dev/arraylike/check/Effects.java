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
/// @param known whether all the code that it runs is the library's, so that it throws only for a mistake
record Effects(Role receiver, List<Role> parameters, boolean known, Special special) {
    static final Effects UNKNOWN = new Effects(Role.NONE, List.of(), false, Special.NONE);

    private static final String ANNOTATIONS = "dev.arraylike.annotation.";
    private static final Pattern LIBRARY = Pattern.compile("dev\\.arraylike(\\.(io|numeric|arrow))?");

    /// These may work on a dead handle.
    private static final Set<String> NO_USE = Set.of("toString", "contentToString", "close", "equals");

    /// The methods of the JDK that are a use: those of the iterators and iterables that the library lends.
    private static final Pattern JDK_USE = Pattern.compile("hasNext|next(Int|Long|Double)?|forEach(Remaining)?");

    /// These call back for each element, and check their borrow after each call.
    private static final Set<String> LOOPS =
            Set.of("each", "forEach", "replaceAll", "setAll", "setAllLong", "retain", "extractIf", "countIf");

    /// What happens to one operand.
    ///
    /// @param used whether the call throws if it is dead
    /// @param ending how a use of it fails afterwards, or `STALE` if only its borrows end
    /// @param lends whether the result borrows from it
    record Role(boolean used, @Nullable Failure ending, boolean lends) {
        static final Role NONE = new Role(false, null, false);
    }

    /// What no annotation can say.
    enum Special {
        NONE,
        /// Tells whether the receiver is usable.
        QUERY,
        /// Ends borrows if it returns true.
        TRY_PUSH,
        /// Runs its argument for each element.
        LOOP,
        /// Returns an iterator, which ends with whatever the receiver borrows from.
        ITERATOR
    }

    static Effects of(ExecutableElement method, Source source) {
        TypeElement type = (TypeElement) Objects.requireNonNull(method.getEnclosingElement());
        String home = source.packageOf(type);
        boolean library = LIBRARY.matcher(home).matches() || isGeneratedContainer(type);
        String name = method.getSimpleName().toString();
        Special special = special(method, name, library, home.startsWith("java."));

        boolean receiverUsed = home.startsWith("java.")
                ? JDK_USE.matcher(name).matches()
                : !NO_USE.contains(name) && special != Special.QUERY && type.getKind() != ElementKind.RECORD;
        List<Role> parameters = new ArrayList<>();
        boolean callsBack = false;
        for (VariableElement parameter : method.getParameters()) {
            TypeMirror each =
                    parameter.asType() instanceof ArrayType array ? array.getComponentType() : parameter.asType();
            parameters.add(role(parameter, library && source.isContainer(each)));
            callsBack |= library && source.isFunction(each);
        }
        Role receiver = method.getModifiers().contains(Modifier.STATIC) ? Role.NONE : role(method, receiverUsed);
        return new Effects(receiver, parameters, library && !callsBack, special);
    }

    /// Whether a call can move, close or change anything.
    boolean ends() {
        boolean ends = receiver.ending != null || special == Special.TRY_PUSH;
        for (Role parameter : parameters) {
            ends |= parameter.ending != null;
        }
        return ends;
    }

    /// The role of an argument, of which the last parameter may take several.
    Role argument(int index) {
        return parameters.isEmpty() ? Role.NONE : parameters.get(Math.min(index, parameters.size() - 1));
    }

    private static Special special(ExecutableElement method, String name, boolean library, boolean jdk) {
        if (name.equals("iterator") && method.getParameters().isEmpty()) {
            return Special.ITERATOR;
        } else if (LOOPS.contains(name) && (library || jdk)) {
            return Special.LOOP;
        } else if (library) {
            return name.equals("isStale") ? Special.QUERY : name.equals("tryPush") ? Special.TRY_PUSH : Special.NONE;
        }
        // A class of the user's may have an isOpen().
        return !jdk && name.startsWith("is") && method.getReturnType().getKind() == TypeKind.BOOLEAN
                ? Special.QUERY
                : Special.NONE;
    }

    private static Role role(Element annotated, boolean used) {
        Failure ending = null;
        boolean lends = false;
        for (AnnotationMirror annotation : annotated.getAnnotationMirrors()) {
            switch (nameOf(annotation)) {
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
        return type.getAnnotationMirrors().stream()
                .map(Effects::nameOf)
                .toList()
                .containsAll(List.of(ANNOTATIONS + "Generated", ANNOTATIONS + "JsonArray"));
    }

    private static String nameOf(AnnotationMirror annotation) {
        return ((TypeElement) annotation.getAnnotationType().asElement())
                .getQualifiedName()
                .toString();
    }
}
