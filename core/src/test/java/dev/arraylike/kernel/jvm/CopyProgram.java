package dev.arraylike.kernel.jvm;

import dev.arraylike.IntBox;
import java.util.Set;
import java.util.function.IntUnaryOperator;

/// Prints whether a lambda's loop has been copied, and a result of that loop. It needs nothing but the library.
public final class CopyProgram implements Runnable {
    private static boolean isInACopy() {
        return StackWalker.getInstance(
                        Set.of(StackWalker.Option.SHOW_HIDDEN_FRAMES, StackWalker.Option.RETAIN_CLASS_REFERENCE))
                .walk(frames ->
                        frames.anyMatch(frame -> frame.getDeclaringClass().isHidden()
                                && frame.getClassName().contains("LoopCode")));
    }

    public static void main(String[] args) {
        System.out.println(result());
    }

    public static String result() {
        boolean[] copied = {false};
        IntBox box = IntBox.fromFn(1 << 22, i -> {
            if (i == 0) {
                copied[0] = isInACopy();
            }
            return i % 3;
        });
        box.replaceAll(IntUnaryOperator.identity()); // A lambda that outlives any loader of ours.
        return "copied " + copied[0] + " " + box.sum();
    }

    @Override
    public void run() {
        if (!result().startsWith("copied true")) {
            throw new IllegalStateException("no copy was made");
        }
    }
}
