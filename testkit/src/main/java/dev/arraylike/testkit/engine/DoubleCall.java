package dev.arraylike.testkit.engine;

import dev.arraylike.DoubleArrayView;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.testkit.engine.DoubleTrial.Effect;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/// A [Step] resolved against a container's present contents: the arguments that an operation may use, and ways to
/// check the call that it makes.
///
/// @param <C> the container's interface
@Specialize
public final class DoubleCall<C extends DoubleArrayView> {
    final DoubleTrial<C> trial;
    final Step step;
    final C subject;
    final DoubleModel model;
    final List<Double> list;
    final int len;
    /// Two indexes of elements, a position between elements, and a range. Now and then each is bad.
    final int index;

    final int otherIndex;
    final int position;
    final int from;
    final int to;
    /// Half of the time, one of the elements.
    final double value;

    /// A second operand.
    record Source(String text, DoubleArrayView view, List<Double> list) {
        @Override
        public String toString() {
            return text;
        }
    }

    DoubleCall(DoubleTrial<C> trial, Step step) {
        this.trial = trial;
        this.step = step;
        subject = trial.subject;
        model = trial.model;
        list = model.list;
        len = model.len();
        index = Step.pick(step.a(), len);
        otherIndex = Step.pick(step.b(), len);
        position = Step.pick(step.c(), len + 1);
        int first = Step.pick(step.a(), len + 1);
        int second = Step.pick(step.b(), len + 1);
        from = step.c() < 0 ? first : Math.min(first, second);
        to = step.c() < 0 ? second : Math.max(first, second);
        value = len > 0 && step.c() % 2 == 1 ? list.get(step.c() % len) : DoubleElements.decode(step.value(), false);
    }

    /// A few elements in any storage, or the container itself, or a slice of it.
    Source anySource() {
        return switch (step.storage() % 5) {
            case 3 -> itself();
            case 4 -> partOfItself();
            default -> stored(DoubleModel.listOf(DoubleKinds.decode(step.elements(), false)));
        };
    }

    /// As many elements as the container has, but now and then one more.
    Source sameLength() {
        if (step.storage() % 5 == 3) {
            return itself();
        }
        List<Integer> codes = step.elements().isEmpty() ? List.of(step.value()) : step.elements();
        return stored(IntStream.range(0, step.b() < 0 ? len + 1 : len)
                .mapToObj(i -> DoubleElements.decode(codes.get(i % codes.size()), step.a() % 2 == 1))
                .toList());
    }

    /// The contents again, often with one element changed, or without their start or end.
    Source similar() {
        List<Double> similar = new ArrayList<>(list);
        int cut = Step.pick(Math.abs(step.a()), len + 1);
        switch (step.storage() % 5) {
            case 1 -> similar.subList(cut, len).clear();
            case 2 -> similar.subList(0, cut).clear();
            case 3 -> similar.add(cut, value);
            case 4 -> similar.subList(cut, Math.min(len, cut + 1)).replaceAll(_ -> value);
            default -> {}
        }
        return stored(similar);
    }

    private Source itself() {
        return new Source("itself", subject, List.copyOf(list));
    }

    private Source partOfItself() {
        int start = Step.pick(Math.abs(step.b()), len + 1);
        int end = Math.min(len, start + step.elements().size());
        return new Source(
                "its slice(" + start + ", " + end + ")", subject.asSlice().slice(start, end), model.range(start, end));
    }

    private Source stored(List<Double> elements) {
        var kind = DoubleKinds.ALL.get(step.storage() / 5 % DoubleKinds.ALL.size());
        return new Source(Outcome.show(elements) + " in a " + kind, trial.store(kind, elements), elements);
    }

    void reads(String text, Supplier<?> onSubject, Supplier<?> onModel, Object... arguments) {
        trial.check(Effect.READ, text, List.of(arguments), onSubject, onModel);
    }

    void writes(String text, Runnable onSubject, Runnable onModel, Object... arguments) {
        trial.check(Effect.WRITE, text, List.of(arguments), returning(onSubject), returning(onModel));
    }

    void changes(String text, Runnable onSubject, Runnable onModel, Object... arguments) {
        removes(text, returning(onSubject), returning(onModel), arguments);
    }

    /// A change that has a result.
    void removes(String text, Supplier<?> onSubject, Supplier<?> onModel, Object... arguments) {
        trial.check(Effect.CHANGE, text, List.of(arguments), onSubject, onModel);
    }

    /// Checks that the contents are the model's in some order, and adopts that order.
    void permuted() {
        List<Double> sorted = model.sorted();
        trial.adopt(
                "expected the same elements",
                actual -> actual.stream().sorted().toList().equals(sorted));
    }

    /// Makes a call whose callback throws on its nth invocation, and checks that the exception gets out.
    void interrupted(String text, Consumer<Runnable> call) {
        int nth = Math.abs(step.a()) % (len + 1);
        trial.note(text + ", whose callback throws after %s calls", List.of(nth));
        RuntimeException failure = new RuntimeException("thrown by the callback");
        int[] calls = {0};
        Outcome outcome = Outcome.of(returning(() -> call.accept(() -> {
            if (calls[0]++ == nth) {
                throw failure;
            }
        })));
        trial.require(
                Objects.equals(outcome.thrown(), calls[0] > nth ? failure : null),
                "expected the callback's outcome, but got " + outcome);
    }

    static Supplier<String> returning(Runnable call) {
        return () -> {
            call.run();
            return "no exception";
        };
    }
}
