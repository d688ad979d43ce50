package dev.arraylike;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/// Runs a job with a copy of the library in a class loader of its own, as an application server does.
public final class Isolated {
    private Isolated() {}

    /// Runs `job` on a pooled thread, which stays alive while the loader has to be collected.
    public static void assertLoaderIsCollectedAfter(Class<? extends Runnable> job) throws Exception {
        try (ExecutorService pool = Executors.newSingleThreadExecutor()) {
            assertCollected(run(job, pool));
        }
    }

    public static void assertCollected(WeakReference<?> reference) throws InterruptedException {
        for (int round = 0; round < 100 && !reference.refersTo(null); round++) {
            System.gc();
            Thread.sleep(10);
        }
        assertThat(reference.get()).isNull();
    }

    private static WeakReference<ClassLoader> run(Class<?> job, ExecutorService pool) throws Exception {
        URL[] path = {locationOf(DoubleVec.class), locationOf(job)};
        try (URLClassLoader loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
            pool.submit((Runnable)
                            loader.loadClass(job.getName()).getConstructor().newInstance())
                    .get();
            return new WeakReference<>(loader);
        }
    }

    public static URL locationOf(Class<?> type) {
        return type.getProtectionDomain().getCodeSource().getLocation();
    }
}
