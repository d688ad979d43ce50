package dev.arraylike.testkit.engine;

import dev.arraylike.DoubleArrayView;
import dev.arraylike.DoubleSlice;
import dev.arraylike.DoubleVecLike;
import dev.arraylike.StaleBorrowException;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.testkit.engine.DoubleKinds.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/// Makes the same calls on a container and on the model, and fails with a transcript when they part ways.
///
/// @param <C> the container's interface
@Specialize
public final class DoubleTrial<C extends DoubleArrayView> implements AutoCloseable {
    /// What a completed call may do.
    enum Effect {
        READ,
        WRITE,
        CHANGE
    }

    final C subject;
    final DoubleModel model;

    private final Closer closer = new Closer();
    private final List<Supplier<String>> transcript = new ArrayList<>();

    /// Creates the container, and closes it when this is closed.
    public DoubleTrial(double[] contents, Function<double[], C> create, int maxLength) {
        model = new DoubleModel(contents, maxLength);
        subject = closer.add(create.apply(contents.clone()));
        transcript.add(() -> "create(" + Outcome.show(contents) + ")");
    }

    /// Runs `operation` with the choices of `step`.
    public void run(DoubleOperation<? super C> operation, Step step) {
        checkContents();
        operation.run(new DoubleCall<>(this, step));
    }

    /// Checks a call that returns a value. `text` is a format for `arguments`.
    void check(
            Effect effect,
            String text,
            List<Object> arguments,
            Supplier<? extends @Nullable Object> onSubject,
            Supplier<? extends @Nullable Object> onModel) {
        note(text, arguments);
        if (effect == Effect.READ) {
            compare(Outcome.of(onSubject), Outcome.of(onModel));
            return;
        }
        double[] before = DoubleModel.arrayOf(model.list);
        DoubleSlice slice = subject.asSlice();
        Iterator<Double> iterator = subject.iterator();
        Outcome expected = Outcome.of(onModel);
        compare(Outcome.of(onSubject), expected);
        checkContents();

        boolean changed = effect == Effect.CHANGE && expected.thrown() == null;
        RuntimeException fromIterator = Outcome.of(iterator::hasNext).thrown();
        if (!changed) {
            require(!slice.isStale() && fromIterator == null, "it must not end a borrow");
        } else {
            require(
                    slice.isStale() || Arrays.equals(slice.toArray(), before),
                    "a slice from before must go stale, or be a copy");
            require(
                    model.len() == before.length || fromIterator instanceof StaleBorrowException,
                    "an iterator from before must throw StaleBorrowException");
        }
    }

    /// Lets a call that has more than one right result set the model, once `isRight` has accepted its contents.
    void adopt(String expectation, Predicate<List<Double>> isRight) {
        List<Double> actual = contents();
        require(isRight.test(actual), expectation + ", but the contents are " + Outcome.show(actual));
        model.list.clear();
        model.list.addAll(actual);
    }

    void note(String text, List<Object> arguments) {
        transcript.add(
                () -> text.formatted(arguments.stream().map(Outcome::show).toArray()));
    }

    void require(boolean holds, String otherwise) {
        if (!holds) {
            throw failure(otherwise, null);
        }
    }

    void compare(Outcome actual, Outcome expected) {
        if (!actual.satisfies(expected)) {
            throw failure("expected " + expected + ", but got " + actual, actual.thrown());
        }
    }

    DoubleArrayView store(Kind<?> kind, List<Double> elements) {
        return kind.factory().apply(DoubleModel.arrayOf(elements), closer::add);
    }

    private void checkContents() {
        List<Double> actual = contents();
        if (!actual.equals(model.list)) {
            throw failure(
                    "expected the contents " + Outcome.show(model.list) + ", but found " + Outcome.show(actual), null);
        }
        require(
                !(subject instanceof DoubleVecLike vec) || vec.capacity() >= model.len(),
                "capacity() is less than len()");
    }

    private List<Double> contents() {
        try {
            return IntStream.range(0, subject.len()).mapToObj(subject::get).toList();
        } catch (RuntimeException e) {
            throw failure("reading the contents threw " + e, e);
        }
    }

    private AssertionError failure(String reason, @Nullable Throwable cause) {
        String calls = transcript.stream().map(Supplier::get).collect(Collectors.joining("\n  "));
        return new AssertionError(
                subject.getClass().getSimpleName() + " broke its contract:\n  " + calls + "\n" + reason, cause);
    }

    @Override
    public void close() {
        closer.close();
    }
}
