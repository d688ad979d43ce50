package dev.arraylike.check;

import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import dev.arraylike.check.Summary.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/// Works out the [Summary] of each method of one top-level class, when it is first called.
final class Summaries {
    /// Calls are followed only this deep, which keeps the checker's own stack short.
    private static final int DEEPEST = 24;

    private static final String NPY_ARRAY = "dev.arraylike.io.NpyArray";

    private final Source source;
    private final Declarations declarations;
    private final Map<ExecutableElement, Summary> done = new HashMap<>();
    private int depth;

    Summaries(Source source, Declarations declarations) {
        this.source = source;
        this.declarations = declarations;
    }

    /// `receiver` is the type that the method is called on, if there is one.
    Summary of(@Nullable Element callee, @Nullable TypeMirror receiver) {
        if (!(callee instanceof ExecutableElement method && method.getEnclosingElement() instanceof TypeElement type)) {
            return Summary.NONE;
        }
        if (type.getQualifiedName().contentEquals(NPY_ARRAY)) {
            return ofNpyArray(method, type, receiver);
        }
        if (!declarations.isFollowed(method)) {
            return Summary.NONE;
        }
        if (!done.containsKey(method) && depth < DEEPEST) {
            done.put(method, Summary.NONE); // A recursive call finds this.
            depth++;
            done.put(method, summarise(method, type));
            depth--;
        }
        return done.getOrDefault(method, Summary.NONE);
    }

    /// A mapped `NpyArray` owns its data. Closing an `NpyArray` that was read onto the heap does nothing.
    private Summary ofNpyArray(ExecutableElement method, TypeElement type, @Nullable TypeMirror receiver) {
        Element data = member(ElementFilter.methodsIn(type.getEnclosedElements()), "data");
        if (method.equals(data)) {
            return Summary.ofGetter(data);
        }
        return method.getSimpleName().contentEquals("close") && source.isMappedNpyArray(receiver)
                ? Summary.closing(data)
                : Summary.NONE;
    }

    private Summary summarise(ExecutableElement method, TypeElement type) {
        if (!(declarations.treeOf(method) instanceof MethodTree tree) || tree.getBody() == null) {
            return type.getRecordComponents().stream().anyMatch(part -> method.equals(part.getAccessor()))
                    ? Summary.ofGetter(fieldOf(type, method))
                    : Summary.NONE;
        }
        if (source.isSuppressed(tree, tree.getModifiers())) {
            return Summary.NONE;
        }
        boolean constructs = method.getKind() == ElementKind.CONSTRUCTOR;
        Graph graph = new Graph(Set.of());
        Map<Integer, Integer> roots = new LinkedHashMap<>();
        graph.enter(new Block()); // Leaves the first block free for the probes.
        for (VariableElement parameter : method.getParameters()) {
            int handle = graph.handleOf(parameter);
            roots.put(roots.size(), declarations.isAssigned(parameter) ? graph.copy(handle) : handle);
        }
        roots.values().removeIf(handle -> handle == Step.UNTRACKED);
        roots.put(Place.STATICS, graph.fields().statics());
        int self = graph.fields().self(type);
        int result = constructs ? self : graph.newHandle();
        roots.put(constructs ? Place.RESULT : Place.RECEIVER, self);

        new Statements(graph, new Scene(source, declarations, this, type, (_, _) -> {}))
                .runMethod(tree.getBody(), constructs ? Step.UNTRACKED : result);
        if (source.assignsFieldsItself(method)) {
            for (VariableElement parameter : method.getParameters()) {
                graph.assign(graph.fields().of(self, fieldOf(type, parameter)), graph.handleOf(parameter));
            }
        }
        Block returned = new Block();
        graph.enter(returned);
        graph.exit();
        graph.fields().addTo(graph.blocks());
        return new Reading(graph, roots, result, returned)
                .summary(!Syntax.runs(tree.getBody(), ThrowTree.class::isInstance));
    }

    private static Element fieldOf(TypeElement record, Element named) {
        return member(ElementFilter.fieldsIn(record.getEnclosedElements()), named.getSimpleName());
    }

    private static Element member(List<? extends Element> members, CharSequence name) {
        return members.stream()
                .filter(member -> member.getSimpleName().contentEquals(name))
                .findFirst()
                .orElseThrow();
    }

    /// Reads a summary from what holds when a method returns.
    private static final class Reading {
        private final Graph graph;
        private final Block returned;
        private final List<Fields.Reached> results;
        private final Map<Place, Integer> places = new LinkedHashMap<>();

        /// A borrow of each place, taken on entry. If it is dead at the end, the method ends the borrows of
        /// that place.
        private final Map<Place, Integer> probes = new LinkedHashMap<>();

        Reading(Graph graph, Map<Integer, Integer> roots, int result, Block returned) {
            this.graph = graph;
            this.returned = returned;
            results = graph.fields().under(result);
            roots.forEach((root, handle) -> graph.fields()
                    .under(handle)
                    .forEach(field -> places.put(new Place(root, field.path()), field.handle())));
        }

        Summary summary(boolean neverThrows) {
            List<Step> steps = graph.blocks().stream()
                    .flatMap(block -> block.steps.stream())
                    .toList();
            steps.stream()
                    .flatMap(step ->
                            step instanceof Step.End end ? Stream.of(end.cause().call()) : Stream.empty())
                    .findFirst()
                    .ifPresent(this::addProbes);
            Stream.of(
                            places.values().stream(),
                            probes.values().stream(),
                            results.stream().map(Fields.Reached::handle))
                    .flatMap(handles -> handles)
                    .forEach(handle -> returned.steps.add(new Step.Keep(handle)));
            Dataflow.markLive(graph.blocks());
            Handles end = new Dataflow(graph.blocks(), true).startOf(returned);
            if (end == null) {
                return Summary.NONE;
            }
            return new Summary(
                    places.keySet().stream()
                            .filter(place -> place.root() != Place.RESULT && end.wasUsed(handleOf(place)))
                            .toList(),
                    endings(end),
                    ties(end),
                    casualties(end),
                    neverThrows && !steps.contains(new Step.MayThrow(true)));
        }

        private void addProbes(Tree anywhere) {
            places.forEach((place, handle) -> {
                if (place.root() != Place.RESULT) {
                    int probe = graph.newHandle();
                    probes.put(place, probe);
                    graph.blocks().getFirst().steps.add(new Step.Borrow(probe, handle, true, anywhere));
                }
            });
        }

        private List<Summary.Ending> endings(Handles end) {
            List<Summary.Ending> endings = new ArrayList<>();
            probes.forEach((place, probe) -> {
                Handles.Death own = end.deathOf(handleOf(place));
                boolean endsBorrows = end.deathOf(probe) != null;
                if (own != null && own.failures().size() == 1 && !own.borrowed()) {
                    endings.add(new Summary.Ending(place, own.cause().failure(), !endsBorrows));
                } else if (endsBorrows) {
                    endings.add(new Summary.Ending(place, Failure.STALE, false));
                }
            });
            return endings;
        }

        private List<Summary.Tie> ties(Handles end) {
            List<Summary.Tie> aliases = new ArrayList<>();
            List<Summary.Tie> borrows = new ArrayList<>();
            for (Fields.Reached part : results) {
                // Skip dead parts, and the fields of an alias: the alias's own tie covers those.
                if (end.deathOf(part.handle()) != null
                        || aliases.stream().anyMatch(tie -> startsWith(part.path(), tie.path()))) {
                    continue;
                }
                Optional<Place> same = places.keySet().stream()
                        .filter(place -> place.root() != Place.RESULT && end.areAliases(handleOf(place), part.handle()))
                        .findFirst();
                same.ifPresentOrElse(
                        place -> aliases.add(new Summary.Tie(part.path(), place, false)),
                        () -> places.keySet().stream()
                                .filter(place -> end.lends(handleOf(place), part.handle()))
                                .forEach(place -> borrows.add(new Summary.Tie(part.path(), place, true))));
            }
            aliases.addAll(borrows);
            return aliases;
        }

        /// The parts of the result that are already dead. For a method, closed parts are omitted, because they
        /// are reported at its `return`. A constructor has no `return` to report them at.
        private List<Summary.Casualty> casualties(Handles end) {
            boolean constructs = places.containsKey(new Place(Place.RESULT, List.of()));
            List<Summary.Casualty> casualties = new ArrayList<>();
            for (Fields.Reached part : results) {
                Handles.Death death = end.deathOf(part.handle());
                if (death != null
                        && death.failures().size() == 1
                        && (constructs || death.cause().failure() != Failure.CLOSED)) {
                    casualties.add(new Summary.Casualty(part.path(), death));
                }
            }
            return casualties;
        }

        private int handleOf(Place place) {
            return places.getOrDefault(place, Step.UNTRACKED);
        }

        private static boolean startsWith(List<Element> path, List<Element> prefix) {
            return prefix.size() <= path.size()
                    && path.subList(0, prefix.size()).equals(prefix);
        }
    }
}
