package dev.arraylike.internal.offheap;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/// Tracks the live allocations of one kind, and keeps *forgotten* allocations from piling up. An allocation is
/// forgotten if its owner became unreachable without being closed.
///
/// Native memory puts no pressure on the garbage collector. So when the bytes or the number of allocations reach a
/// [Threshold], the next allocation forces a collection. The allocating thread then frees the forgotten allocations
/// itself. The cleaner's thread alone would fall behind, because closing an arena takes far longer than opening one.
sealed class Ledger {
    /// The initial byte limit is the maximum heap size, as for direct buffers. It scales with the heap because a
    /// larger heap costs more to collect.
    private static final long LEAST_BYTES =
            Math.max(64 << 20, Runtime.getRuntime().maxMemory());

    /// The initial count limit. An allocation uses a few hundred bytes of heap, so this many use about a tenth of
    /// the heap.
    private static final long LEAST_COUNT = Runtime.getRuntime().maxMemory() / 4096;

    /// The initial limit on mappings. By default, Linux allows a process 65,530.
    private static final long LEAST_MAPPINGS = Math.min(LEAST_COUNT, 8192);

    private static final Ledger SHARED = new Locked(LEAST_COUNT);

    /// Mappings have their own ledger, so that a large file does not raise the limit for allocated memory.
    private static final Ledger MAPPED = new Locked(LEAST_MAPPINGS);

    /// Confined memory can be freed only by its own thread, so each thread has its own ledger, which needs no lock.
    /// The reference is weak because a strong reference would keep this library's class loader alive as long as the
    /// thread.
    private static final ThreadLocal<WeakReference<Ledger>> CONFINED = new ThreadLocal<>();

    /// Keeps each thread's ledger reachable while that thread lives. The key is the weak reference in [#CONFINED].
    private static final Map<Object, Ledger> CONFINED_LEDGERS = Collections.synchronizedMap(new WeakHashMap<>());

    private final Object collecting = new Object();
    private final Threshold byteThreshold = new Threshold(LEAST_BYTES);
    private final Threshold countThreshold;
    private long bytes;
    private long count;

    /// Whether a collection is due. It stays set during the collection, so that other threads wait rather than
    /// allocate more.
    private boolean due;

    private @Nullable Allocation newest;

    private Ledger(long leastCount) {
        countThreshold = new Threshold(leastCount);
    }

    static Ledger of(NativeBlock.Kind kind) {
        return switch (kind) {
            case SHARED -> SHARED;
            case MAPPED -> MAPPED;
            case CONFINED -> ofThisThread();
        };
    }

    private static Ledger ofThisThread() {
        WeakReference<Ledger> kept = CONFINED.get();
        Ledger ledger = kept == null ? null : kept.get();
        if (ledger == null) {
            ledger = new Ledger(LEAST_COUNT);
            kept = new WeakReference<>(ledger);
            CONFINED_LEDGERS.put(kept, ledger);
            CONFINED.set(kept);
        }
        return ledger;
    }

    /// Forces a collection if one is due. Call it before each allocation. It does not count the new allocation;
    /// otherwise a program that holds one large owner at a time would force a collection for each.
    void makeRoom() {
        if (isDue()) {
            collect();
        }
    }

    void add(Allocation allocation) {
        allocation.older = newest;
        if (newest != null) {
            newest.newer = allocation;
        }
        newest = allocation;
        bytes += allocation.bytes;
        count++;
    }

    void remove(Allocation allocation) {
        if (allocation.older != null) {
            allocation.older.newer = allocation.newer;
        }
        if (allocation.newer != null) {
            allocation.newer.older = allocation.older;
        } else {
            newest = allocation.older;
        }
        allocation.older = null;
        allocation.newer = null;
        bytes -= allocation.bytes;
        count--;
    }

    boolean isDue() {
        due = due || byteThreshold.isReachedBy(bytes) || countThreshold.isReachedBy(count);
        return due;
    }

    void collected() {
        byteThreshold.collected(bytes);
        countThreshold.collected(count);
        due = false;
    }

    /// Other threads that allocate block here until the collection ends. Threads that only close memory are not
    /// blocked.
    private void collect() {
        List<Runnable> userCode = new ArrayList<>();
        try {
            synchronized (collecting) {
                if (isDue()) {
                    freeForgotten(userCode::add);
                }
            }
        } finally {
            userCode.forEach(Runnable::run);
        }
    }

    private void freeForgotten(Executor userCode) {
        try {
            System.gc();
            forgotten().forEach(allocation -> allocation.freeForgotten(userCode));
        } finally {
            collected();
        }
    }

    List<Allocation> forgotten() {
        List<Allocation> found = new ArrayList<>();
        for (Allocation allocation = newest; allocation != null; allocation = allocation.older) {
            if (allocation.refersTo(null)) {
                found.add(allocation);
            }
        }
        return found;
    }

    /// For memory that any thread may free.
    private static final class Locked extends Ledger {
        Locked(long leastCount) {
            super(leastCount);
        }

        @Override
        synchronized void add(Allocation allocation) {
            super.add(allocation);
        }

        @Override
        synchronized void remove(Allocation allocation) {
            super.remove(allocation);
        }

        @Override
        synchronized boolean isDue() {
            return super.isDue();
        }

        @Override
        synchronized void collected() {
            super.collected();
        }

        @Override
        synchronized List<Allocation> forgotten() {
            return super.forgotten();
        }
    }
}
