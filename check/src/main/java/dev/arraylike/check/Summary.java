package dev.arraylike.check;

import java.util.List;
import javax.lang.model.element.Element;

/// What a helper method or a constructor always does, if it returns normally.
///
/// @param uses the places that it uses, so that it throws if one is dead
/// @param endings what it moves, closes or changes
/// @param ties what its result and the result's fields are aliases of, or borrow from; aliases come first
/// @param casualties the parts of its result that are already dead
/// @param known whether it throws only for a mistake, as [Effects#known]
record Summary(List<Place> uses, List<Ending> endings, List<Tie> ties, List<Casualty> casualties, boolean known) {
    static final Summary NONE = new Summary(List.of(), List.of(), List.of(), List.of(), false);

    /// An object that the caller can reach, by following the fields in `path` from `root`. `root` is the index of
    /// an argument, or one of the constants.
    record Place(int root, List<Element> path) {
        static final int RECEIVER = -1;
        static final int STATICS = -2;
        static final int RESULT = -3;
    }

    record Ending(Place place, Failure failure, boolean keepsBorrows) {}

    /// `path` leads from the result to an object. That object borrows from `source` if `borrowed` is set, and
    /// otherwise is an alias of it.
    record Tie(List<Element> path, Place source, boolean borrowed) {}

    /// `path` leads from the result to an object that is dead already.
    record Casualty(List<Element> path, Handles.Death death) {}

    /// The summary of a method that only returns a field of its receiver.
    static Summary ofGetter(Element field) {
        Tie result = new Tie(List.of(), new Place(Place.RECEIVER, List.of(field)), false);
        return new Summary(List.of(), List.of(), List.of(result), List.of(), true);
    }

    /// The summary of a method that closes a field of its receiver.
    static Summary closing(Element field) {
        Ending closed = new Ending(new Place(Place.RECEIVER, List.of(field)), Failure.CLOSED, false);
        return new Summary(List.of(), List.of(closed), List.of(), List.of(), true);
    }
}
