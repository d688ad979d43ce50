package dev.arraylike.kernel.jvm;

/// A class to copy: one public loop, a private one, and a public method with no loop.
final class SampleLoops implements Runnable {
    @Override
    public void run() {
        for (int i = 0; i < 2; i++) {
            spin();
        }
    }

    private static void spin() {
        for (int i = 0; i < 2; i++) {
            Thread.onSpinWait();
        }
    }

    @Override
    public String toString() {
        return "sample";
    }
}
