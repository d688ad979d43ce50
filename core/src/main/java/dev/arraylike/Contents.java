package dev.arraylike;

import dev.arraylike.internal.checks.Checks;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/// Formats a container for `toString`.
final class Contents {
    private static final int SHOWN_AT_EACH_END = 10;

    /// The containers that this thread is formatting. It stops the recursion when a container holds itself,
    /// directly or indirectly.
    private static final ScopedValue<List<Object>> OPEN = ScopedValue.newInstance();

    private Contents() {}

    /// Never throws, because debuggers and loggers call it on handles in any state.
    @SuppressWarnings("ReferenceEquality")
    static String format(ArrayView<?> view, LongFunction<? extends @Nullable Object> element) {
        if (view instanceof Lender lender && !lender.isLive()) {
            return lender.describeEnd();
        }
        List<Object> open = new ArrayList<>(OPEN.orElse(List.of()));
        if (open.stream().anyMatch(outer -> outer == view)) {
            return "(this container)";
        }
        open.add(view);
        return ScopedValue.where(OPEN, open).call(() -> elements(view, element));
    }

    private static String elements(ArrayView<?> view, LongFunction<? extends @Nullable Object> element) {
        try {
            long len = view.longLen();
            boolean elided = len > 3 * SHOWN_AT_EACH_END;
            StringJoiner text = new StringJoiner(", ", "[", elided ? "] (" + len + " elements)" : "]");
            for (long i = 0; i < len; i++) {
                if (elided && i == SHOWN_AT_EACH_END) {
                    text.add("...");
                    i = len - SHOWN_AT_EACH_END;
                }
                text.add(String.valueOf(element.apply(i)));
            }
            return text.toString();
        } catch (StaleBorrowException e) {
            return Checks.className(view) + "(stale)";
        } catch (RuntimeException e) {
            return Checks.className(view) + "(unreadable: " + e.getMessage() + ")";
        }
    }
}
