package dev.arraylike.kernel.jvm;

/// Knows whether the JDK sorts with vector instructions, which it does only on x86 Linux.
public final class SortIntrinsic {
    /// Asking the JVM for its flags takes as long as sorting this many elements.
    private static final long ELEMENTS_BEFORE_ASKING = 1 << 22;

    // Threads may race on these: every sort gives the same order.
    private static boolean on =
            "Linux amd64".equals(System.getProperty("os.name") + " " + System.getProperty("os.arch"));
    private static long untilAsking = on ? ELEMENTS_BEFORE_ASKING : 0;

    private SortIntrinsic() {}

    /// The answer for a sort of this many elements. It goes by the platform until enough have been sorted.
    public static boolean isOn(int elements) {
        if (untilAsking > 0) {
            long rest = untilAsking - elements;
            untilAsking = rest;
            if (rest <= 0) {
                on = !JitCompiler.sortsWithoutVectors();
            }
        }
        return on;
    }
}
