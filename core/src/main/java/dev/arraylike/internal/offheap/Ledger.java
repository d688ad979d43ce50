package dev.arraylike.internal.offheap;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/// Lists the allocations of one kind that are not yet freed, and keeps forgotten ones from piling up.
///
/// The collector does not feel native memory, so when the bytes or the number of allocations reach a [Threshold],
/// the next allocation forces a collection. Its thread then frees what was found. Left to itself, the cleaner would
/// fall behind, since closing an arena takes far longer than opening one.
sealed class Ledger {
    /// As for direct buffers, the first limit is the size of the heap. Larger heaps cost more to collect.
    private static final long LEAST_BYTES =
            Math.max(64 << 20, Runtime.getRuntime().maxMemory());

    /// An allocation takes some hundred bytes of heap, so this many take a tenth of it.
    private static final long LEAST_COUNT = Runtime.getRuntime().maxMemory() / 4096;

    /// Linux allows a process 65,530 mappings.
    private static final long LEAST_MAPPINGS = Math.min(LEAST_COUNT, 8192);

    private static final Ledger SHARED = new Locked(LEAST_COUNT);

    /// Apart, so that a large file does not raise the limit for memory.
    private static final Ledger MAPPED = new Locked(LEAST_MAPPINGS);

    /// Only its own thread can free confined memory, so each thread has a ledger, which needs no lock. The thread
    /// refers to it weakly: a strong reference would keep this library's class loader alive while the thread lives.
    private static final ThreadLocal<WeakReference<Ledger>> CONFINED = new ThreadLocal<>();

    /// Keeps each of those ledgers for as long as its thread keeps the weak reference, which is the key.
    private static final Map<Object, Ledger> CONFINED_LEDGERS = Collections.synchronizedMap(new WeakHashMap<>());

    private final Object collecting = new Object();
    private final Threshold byteThreshold = new Threshold(LEAST_BYTES);
    private final Threshold countThreshold;
    private long bytes;
    private long count;

    /// Stays set throughout a collection, so that other threads do not refill what it frees.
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

    /// Comes before each allocation. It leaves the new one out of account, or one large owner at a time would
    /// force a collection each.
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

    /// Other threads that allocate wait here. Those that close do not.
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
