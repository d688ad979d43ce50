package dev.arraylike;

import java.util.StringJoiner;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/// Formats a container for `toString`.
final class Contents {
    private static final int SHOWN_AT_EACH_END = 10;

    private Contents() {}

    /// Never throws, because debuggers and loggers call it on handles in any state.
    static String format(ArrayView<?> view, LongFunction<? extends @Nullable Object> element) {
        if (view instanceof Lender lender && !lender.isLive()) {
            return lender.describeEnd();
        }
        try {
            long len = view.longLen();
            boolean elided = len > 3 * SHOWN_AT_EACH_END;
            StringJoiner text = new StringJoiner(", ", "[", elided ? "] (" + len + " elements)" : "]");
            for (long i = 0; i < len; i++) {
                if (elided && i == SHOWN_AT_EACH_END) {
                    text.add("...");
                    i = len - SHOWN_AT_EACH_END;
                }
                text.add(show(element.apply(i), view));
            }
            return text.toString();
        } catch (StaleBorrowException e) {
            return view.getClass().getSimpleName() + "(stale)";
        } catch (RuntimeException e) {
            return view.getClass().getSimpleName() + "(unreadable: " + e.getMessage() + ")";
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private static String show(@Nullable Object element, Object container) {
        return element == container ? "(this container)" : String.valueOf(element);
    }
}
