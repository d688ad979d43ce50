package dev.arraylike.check;

import com.sun.source.tree.Tree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;

/// Follows final fields. Each field of an object that has a handle gets a handle of its own, and is then treated as a
/// local variable is.
final class Fields {
    /// The longest chain of fields that is followed.
    private static final int DEEPEST = 3;

    /// No more handles than this are made for the fields of one body.
    private static final int MOST = 1000;

    /// A field that is reached from some object through `path`, or that object itself if the path is empty.
    record Reached(List<Element> path, int handle) {}

    private final IntSupplier newHandle;
    private final Map<Integer, Map<Element, Integer>> fields = new HashMap<>();
    private final Map<Integer, Integer> depths = new HashMap<>();
    private final Map<Object, Integer> roots = new HashMap<>();

    Fields(IntSupplier newHandle) {
        this.newHandle = newHandle;
    }

    /// Whether `element` is a final field whose object could be a container, or could hold one.
    static boolean isFollowed(Element element) {
        return element.getKind() == ElementKind.FIELD
                && element.getModifiers().contains(Modifier.FINAL)
                && (element.asType().getKind() == TypeKind.DECLARED
                        || element.asType().getKind() == TypeKind.TYPEVAR);
    }

    /// The handle of `this`, for the class that is being checked or one around it.
    int self(TypeElement type) {
        return roots.computeIfAbsent(type, _ -> newHandle.getAsInt());
    }

    /// The handle of an imaginary object that has all the static fields.
    int statics() {
        return roots.computeIfAbsent("static", _ -> newHandle.getAsInt());
    }

    /// The handle of a field of `object`. `field` may also be a method that returns one.
    int of(int object, Element field) {
        int depth = depths.getOrDefault(object, 0);
        if (object == Step.UNTRACKED || depth == DEEPEST) {
            return Step.UNTRACKED;
        }
        Map<Element, Integer> known = fields.computeIfAbsent(object, _ -> new LinkedHashMap<>());
        if (!known.containsKey(field) && depths.size() < MOST) {
            int handle = newHandle.getAsInt();
            known.put(field, handle);
            depths.put(handle, depth + 1);
        }
        return known.getOrDefault(field, Step.UNTRACKED);
    }

    int of(int object, List<Element> path) {
        int handle = object;
        for (Element field : path) {
            handle = of(handle, field);
        }
        return handle;
    }

    /// `object` and the fields under it that have handles, the nearest first.
    List<Reached> under(int object) {
        List<Reached> reached = new ArrayList<>(List.of(new Reached(List.of(), object)));
        for (int next = 0; next < reached.size(); next++) {
            Reached parent = reached.get(next);
            fields.getOrDefault(parent.handle, Map.of())
                    .forEach((field, handle) -> reached.add(new Reached(
                            Stream.concat(parent.path.stream(), Stream.of(field))
                                    .toList(),
                            handle)));
        }
        return reached;
    }

    /// Repeats each assignment, query and return of an object for its fields. Call it once the graph is complete,
    /// because a field may first be mentioned after its object was assigned.
    void addTo(List<Block> blocks) {
        if (depths.isEmpty()) {
            return;
        }
        for (int before = -1; before != depths.size(); ) {
            before = depths.size();
            blocks.forEach(block -> block.steps.forEach(this::shareFields));
        }
        for (Block block : blocks) {
            List<Step> steps = block.steps.stream().flatMap(this::withFields).toList();
            block.steps.clear();
            block.steps.addAll(steps);
        }
    }

    /// If either side of an assignment has a handle for a field, gives the other side a handle for that field too.
    private void shareFields(Step step) {
        if (step instanceof Step.Assign(int target, int source) && source != Step.UNTRACKED) {
            under(target).forEach(field -> of(source, field.path));
            under(source).forEach(field -> of(target, field.path));
        }
    }

    /// The nearest fields are assigned first, so that in `node = node.next` each is read before it is overwritten.
    private Stream<Step> withFields(Step step) {
        return switch (step) {
            case Step.Assign(int target, int source) ->
                under(target).stream()
                        .filter(field -> field.handle != of(source, field.path))
                        .map(field -> new Step.Assign(field.handle, of(source, field.path)));
            case Step.Query(int handle, boolean answered)
            when !answered -> under(handle).stream().map(field -> new Step.Query(field.handle, false));
            case Step.Return whole -> under(whole.handle()).stream().map(field -> returning(field, whole));
            default -> Stream.of(step);
        };
    }

    private static Step returning(Reached field, Step.Return whole) {
        if (field.path.isEmpty()) {
            return whole;
        }
        Tree result = whole.site().tree();
        String name = Messages.name(result, field.path, whole.site().subject());
        return new Step.Return(field.handle, new Step.Site(result, name, false, false), whole.usersObject(), true);
    }
}
