package dev.arraylike.check;

import com.sun.source.tree.Tree;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/// The abstract state: which handles hold the same object, which borrow from which, and which are dead.
///
/// One analysis finds the facts that hold on every path to a point, and another those that hold on some path. They
/// differ only in how they merge paths.
final class Handles {
    /// The number of links grows with the square of the number of aliases, so no more than this many are kept.
    private static final int MOST_LINKS = 100;

    /// Why a handle is dead. `cause` is what killed it on one of the paths, and `failures` are the exceptions that
    /// a use could throw on any of them. For a borrow, `origin` is where it began.
    record Death(
            Step.Cause cause,
            boolean borrowed,
            Set<Failure> failures,
            @Nullable Tree origin) {
        boolean isExpectedAt(Step.Use use) {
            return failures.stream().anyMatch(use.expected()::contains);
        }

        private Death or(Death other) {
            Set<Failure> both = EnumSet.copyOf(failures);
            return both.addAll(other.failures) ? new Death(cause, borrowed, both, origin) : this;
        }
    }

    /// `other` is a borrow of `owner` if `borrowed` is set, and otherwise an alias of it. An alias has a link in
    /// each direction.
    private record Link(int owner, int other, boolean borrowed) {}

    private final Set<Link> links = new HashSet<>();
    private final Map<Integer, Death> dead = new HashMap<>();

    /// The `boolean` variables that have been tested, with the same result on every path.
    private final Map<Integer, Boolean> truths = new HashMap<>();

    /// Where each borrow began, on one of the paths.
    private final Map<Integer, Tree> origins = new HashMap<>();

    /// The handles whose objects have been used on every path.
    private final BitSet used = new BitSet();

    @Nullable
    Death deathOf(int handle) {
        return dead.get(handle);
    }

    boolean hasDead() {
        return !dead.isEmpty();
    }

    boolean wasUsed(int handle) {
        return used.get(handle);
    }

    boolean areAliases(int a, int b) {
        return links.contains(new Link(a, b, false)) && links.contains(new Link(b, a, false));
    }

    boolean lends(int owner, int borrow) {
        return links.contains(new Link(owner, borrow, true));
    }

    Handles copy() {
        Handles copy = new Handles();
        copy.links.addAll(links);
        copy.dead.putAll(dead);
        copy.truths.putAll(truths);
        copy.origins.putAll(origins);
        copy.used.or(used);
        return copy;
    }

    /// A copy in which nothing has died yet.
    Handles withoutDeaths() {
        Handles copy = copy();
        copy.dead.clear();
        return copy;
    }

    /// Whether `step` starts a branch that cannot be taken in this state.
    boolean rulesOut(Step step) {
        return switch (step) {
            case Step.Assume(int variable, boolean value) -> truths.getOrDefault(variable, value) != value;
            case Step.Query(int handle, boolean answered) -> answered && dead.containsKey(handle);
            default -> false;
        };
    }

    /// A copy, with only the facts about `live` handles.
    Handles restrictedTo(BitSet live) {
        Handles copy = copy();
        copy.links.removeIf(link -> !live.get(link.owner) || !live.get(link.other));
        copy.dead.keySet().removeIf(handle -> !live.get(handle));
        copy.truths.keySet().removeIf(variable -> !live.get(variable));
        copy.origins.keySet().removeIf(handle -> !live.get(handle));
        copy.used.and(live);
        return copy;
    }

    /// Merges the state of another path into this one, and returns whether this state changed.
    boolean merge(Handles other, boolean everyPath) {
        boolean changed = everyPath ? keepCommonLinks(other) : links.addAll(other.links);
        changed |= everyPath && dead.keySet().retainAll(other.dead.keySet());
        changed |= truths.entrySet().retainAll(other.truths.entrySet());
        other.origins.forEach(origins::putIfAbsent);
        int usedBefore = used.cardinality();
        used.and(other.used);
        changed |= used.cardinality() != usedBefore;
        for (Map.Entry<Integer, Death> entry : other.dead.entrySet()) {
            Death before = dead.get(entry.getKey());
            if (before != null || !everyPath) {
                changed |=
                        !dead.merge(entry.getKey(), entry.getValue(), Death::or).equals(before);
            }
        }
        return changed;
    }

    /// A link only serves to kill its `other` handle. So it may be kept on a path where that handle is already
    /// dead.
    private boolean keepCommonLinks(Handles other) {
        boolean changed = links.removeIf(link -> !other.links.contains(link) && !other.dead.containsKey(link.other));
        for (Link link : other.links) {
            changed |= dead.containsKey(link.other) && !other.dead.containsKey(link.other) && links.add(link);
        }
        return changed;
    }

    void apply(Step step) {
        switch (step) {
            case Step.Assign(int target, int source) -> assign(target, source);
            case Step.Borrow borrow -> borrow(borrow);
            case Step.Capture(int target, int source) -> capture(target, source);
            case Step.Use use -> use(use);
            case Step.End end -> dead.putAll(victimsOf(end));
            case Step.Query query -> revive(query.handle());
            case Step.Assume(int variable, boolean value) -> truths.put(variable, value);
            case Step.Keep _, Step.Return _, Step.MayThrow _ -> {}
        }
    }

    /// The handles that `end` kills, and that were not dead before.
    Map<Integer, Death> victimsOf(Step.End end) {
        Map<Integer, Death> victims = new HashMap<>();
        boolean endsOwner = end.cause().failure() != Failure.STALE;
        if (endsOwner) {
            victims.put(end.handle(), death(end, end.handle(), false));
        }
        for (Link link : links) {
            if (link.owner == end.handle() && (link.borrowed ? !end.keepsBorrows() : endsOwner)) {
                victims.put(link.other, death(end, link.other, link.borrowed));
            }
        }
        victims.keySet().removeIf(dead::containsKey);
        return victims;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Handles that
                && links.equals(that.links)
                && truths.equals(that.truths)
                && dead.keySet().equals(that.dead.keySet());
    }

    @Override
    public int hashCode() {
        return Objects.hash(dead.keySet(), truths);
    }

    private void assign(int target, int source) {
        links.removeIf(link -> link.owner == target || link.other == target);
        dead.remove(target);
        truths.remove(target);
        origins.remove(target);
        used.clear(target);
        if (source == Step.UNTRACKED) {
            return;
        }
        for (Link link : linksOf(source)) {
            link(link.owner == source ? target : link.owner, link.other == source ? target : link.other, link.borrowed);
        }
        link(source, target, false);
        link(target, source, false);
        dead.compute(target, (_, _) -> dead.get(source));
        origins.compute(target, (_, _) -> origins.get(source));
    }

    private Death death(Step.End end, int victim, boolean borrowed) {
        return new Death(
                end.cause(),
                borrowed,
                Set.of(borrowed ? Failure.STALE : end.cause().failure()),
                origins.get(victim));
    }

    private void use(Step.Use use) {
        if (use.expected().isEmpty()) {
            used.set(use.handle());
            for (Link link : links) {
                if (link.other == use.handle() && !link.borrowed) {
                    used.set(link.owner);
                }
            }
        }
    }

    private void capture(int target, int source) {
        for (Link link : linksOf(source)) {
            if (link.other == source) {
                link(link.owner, target, link.borrowed);
            }
        }
        link(source, target, false);
    }

    private void borrow(Step.Borrow borrow) {
        int target = borrow.target();
        int source = borrow.source();
        boolean direct = borrow.direct();
        origins.put(target, origins.getOrDefault(source, borrow.origin()));
        for (Link link : linksOf(source)) {
            if (link.other == source && (link.borrowed || direct)) {
                link(link.owner, target, true);
            }
        }
        if (direct) {
            link(source, target, true);
        }
        // Borrowing from a dead owner throws, so there is no result to mark. A stale Split still returns its parts,
        // which are stale too.
        Death death = dead.get(source);
        if (death != null && death.borrowed) {
            dead.put(target, death);
        }
    }

    /// Forgets that the handle is dead. Other handles that died of the same cause are revived too, because a test
    /// of one of them tells the program about all of them.
    private void revive(int handle) {
        Death asked = dead.get(handle);
        if (asked != null) {
            dead.values().removeIf(death -> death.cause.equals(asked.cause));
        }
    }

    private List<Link> linksOf(int handle) {
        List<Link> found = new ArrayList<>();
        for (Link link : links) {
            if (link.owner == handle || link.other == handle) {
                found.add(link);
            }
        }
        return found;
    }

    private void link(int owner, int other, boolean borrowed) {
        if (links.size() < MOST_LINKS) {
            links.add(new Link(owner, other, borrowed));
        }
    }
}
