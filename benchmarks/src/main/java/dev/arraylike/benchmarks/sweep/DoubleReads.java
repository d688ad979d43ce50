package dev.arraylike.benchmarks.sweep;

import static dev.arraylike.benchmarks.sweep.Storage.SIZE;

import dev.arraylike.BooleanSlice;
import dev.arraylike.DoubleArrayLike;
import dev.arraylike.DoubleSlice;
import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Keep;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.annotation.Wide;
import dev.arraylike.numeric.DoubleSelection;
import dev.arraylike.numeric.DoubleStats;
import dev.arraylike.numeric.IntCasts;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/// The operations that read.
@Specialize
@Except(boolean.class)
@SuppressWarnings({"cast", "lossy-conversions"})
final class DoubleReads extends DoubleOperands {
    private final double[] sorted;
    private final DoubleArrayLike ascending;
    private final boolean[] flags;
    private @Wide double total;

    DoubleReads(Storage storage) {
        super(storage);
        sorted = a.clone();
        Arrays.sort(sorted);
        ascending = stored(sorted);
        flags = DoubleSelection.mask(DoubleSlice.wrap(pool), x -> x > half).intoArray();
        passes();
        numbers();
        selections();
    }

    private void passes() {
        add(
                "get len longLen isEmpty getBoxed first last",
                () -> {
                    @Wide double sum = 0;
                    for (int i = 0; i < v.len(); i++) {
                        sum += v.get(i);
                    }
                    return sum;
                },
                () -> {
                    @Wide double sum = 0;
                    for (int i = from; i < to; i++) {
                        sum += a[i];
                    }
                    return sum;
                });
        add(
                "iterator",
                () -> {
                    @Wide double sum = 0;
                    for (double x : v) {
                        sum += x;
                    }
                    return sum;
                },
                () -> {
                    @Wide double sum = 0;
                    for (int i = from; i < to; i++) {
                        sum += a[i];
                    }
                    return sum;
                });
        add(
                "each forEach",
                () -> {
                    v.each(x -> total += x);
                    return this;
                },
                () -> {
                    for (int i = from; i < to; i++) {
                        total += a[i];
                    }
                    return this;
                });
        add(
                "stream spliterator",
                () -> v.stream().sum(),
                () -> PlainStreams.of(a, from, to).sum());
        add(
                "stream(several)", // From three pipelines on, the JIT cannot inline their stages.
                () -> List.of(
                        v.stream().max(),
                        v.stream().filter(x -> x >= 0).count(),
                        v.stream().toArray(),
                        v.stream().anyMatch(x -> x < 0)),
                () -> List.of(
                        PlainStreams.of(a, from, to).max(),
                        PlainStreams.of(a, from, to).filter(x -> x >= 0).count(),
                        PlainStreams.of(a, from, to).toArray(),
                        PlainStreams.of(a, from, to).anyMatch(x -> x < 0)));
        add("indexOf indexOfLong contains", () -> v.indexOf(absent), () -> {
            for (int i = from; i < to; i++) {
                if (a[i] == absent) {
                    return i;
                }
            }
            return -1;
        });
        add("lastIndexOf lastIndexOfLong", () -> v.lastIndexOf(absent), () -> {
            for (int i = to - 1; i >= from; i--) {
                if (a[i] == absent) {
                    return i;
                }
            }
            return -1;
        });
        add("count", () -> v.count(absent), () -> {
            int count = 0;
            for (int i = from; i < to; i++) {
                count += a[i] == absent ? 1 : 0;
            }
            return count;
        });
        add("position positionLong any all", () -> slice.position(x -> x > absent), () -> {
            for (int i = from; i < to; i++) {
                if (a[i] > absent) {
                    return i;
                }
            }
            return -1;
        });
        add("countIf", () -> slice.countIf(x -> x > half), () -> {
            int count = 0;
            for (int i = from; i < to; i++) {
                count += a[i] > half ? 1 : 0;
            }
            return count;
        });
        add(
                "binarySearch binarySearchLong",
                () -> {
                    long sum = 0;
                    for (int start = fresh(100), i = start; i < start + 100; i++) {
                        sum += ascending.binarySearch(pool[i]);
                    }
                    return sum;
                },
                () -> {
                    long sum = 0;
                    for (int start = fresh(100), i = start; i < start + 100; i++) {
                        sum += Arrays.binarySearch(sorted, from, to, pool[i]);
                    }
                    return sum;
                });
        add(
                "partitionPoint partitionPointLong",
                () -> {
                    long sum = 0;
                    for (int start = fresh(100), i = start; i < start + 100; i++) {
                        double key = pool[i];
                        sum += ascending.partitionPoint(x -> x < key);
                    }
                    return sum;
                },
                () -> {
                    long sum = 0;
                    for (int start = fresh(100), i = start; i < start + 100; i++) {
                        int low = from;
                        int high = to;
                        while (low < high) {
                            int middle = (low + high) >>> 1;
                            if (sorted[middle] < pool[i]) {
                                low = middle + 1;
                            } else {
                                high = middle;
                            }
                        }
                        sum += low;
                    }
                    return sum;
                });
        add("isSorted", () -> ascending.isSorted(), () -> {
            for (int i = from + 1; i < to; i++) {
                if (sorted[i - 1] > sorted[i]) {
                    return false;
                }
            }
            return true;
        });
        add(
                "equals contentEquals mismatch mismatchLong startsWith endsWith",
                () -> v.equals(w),
                () -> Arrays.equals(a, from, to, b, from, to));
        add("compareTo", () -> v.compareTo(w), () -> Arrays.compare(a, from, to, b, from, to));
        double[] whole = v.toArray();
        add("hashCode contentHashCode", () -> v.hashCode(), () -> Arrays.hashCode(whole));
        add("toArray toBox toVec detach copyOf of", () -> v.toArray(), () -> Arrays.copyOfRange(a, from, to));
        add(
                "asList",
                () -> {
                    @Wide double sum = 0;
                    List<Double> list = v.asList();
                    for (int i = 0; i < list.size(); i++) {
                        sum += list.get(i);
                    }
                    return sum;
                },
                () -> {
                    @Wide double sum = 0;
                    List<Double> list = DoubleArrayList.wrap(a, to);
                    for (int i = from; i < to; i++) {
                        sum += list.get(i);
                    }
                    return sum;
                });
        add(
                "slice mutSlice splitAt splitAtMut",
                () -> {
                    @Wide double sum = 0;
                    for (int i = 0; i < SIZE; i += 4) {
                        sum += slice.slice(i, i + 4).get(1);
                    }
                    return sum;
                },
                () -> {
                    @Wide double sum = 0;
                    for (int i = from; i < to; i += 4) {
                        sum += a[i + 1];
                    }
                    return sum;
                });
        add(
                "chunks chunksExact rchunks chunksMut",
                () -> {
                    @Wide double sum = 0;
                    for (DoubleSlice chunk : slice.chunks(4)) {
                        sum += chunk.get(0) * chunk.get(3);
                    }
                    return sum;
                },
                () -> {
                    @Wide double sum = 0;
                    for (int i = from; i < to; i += 4) {
                        sum += a[i] * a[i + 3];
                    }
                    return sum;
                });
        add(
                "windows",
                () -> {
                    @Wide double sum = 0;
                    for (DoubleSlice window : slice.windows(2)) {
                        sum += window.get(0) * window.get(1);
                    }
                    return sum;
                },
                () -> {
                    @Wide double sum = 0;
                    for (int i = from; i < to - 1; i++) {
                        sum += a[i] * a[i + 1];
                    }
                    return sum;
                });
        add(
                "split",
                () -> {
                    long sum = 0;
                    for (DoubleSlice part : slice.split(half)) {
                        sum += part.len();
                    }
                    return sum;
                },
                () -> {
                    long sum = 0;
                    int start = from;
                    for (int i = from; i < to; i++) {
                        if (a[i] == half) {
                            sum += i - start;
                            start = i + 1;
                        }
                    }
                    return sum;
                });
        add(
                "chunkBy",
                () -> {
                    long sum = 0;
                    for (DoubleSlice run : ascending.asSlice().chunkBy((x, y) -> x == y)) {
                        sum += run.len();
                    }
                    return sum;
                },
                () -> {
                    long sum = 0;
                    int start = from;
                    for (int i = from + 1; i < to; i++) {
                        if (sorted[i - 1] != sorted[i]) {
                            sum += i - start;
                            start = i;
                        }
                    }
                    return sum;
                });
    }

    private void numbers() {
        add("sum", () -> v.sum(), () -> {
            @Wide double sum = 0;
            for (int i = from; i < to; i++) {
                sum += a[i];
            }
            return sum;
        });
        add("dot", () -> v.dot(w), () -> {
            @Wide double sum = 0;
            for (int i = from; i < to; i++) {
                sum += (@Wide double) a[i] * b[i];
            }
            return sum;
        });
        add("squaredDistance", () -> v.squaredDistance(w), () -> {
            @Wide double sum = 0;
            for (int i = from; i < to; i++) {
                sum += ((@Wide double) a[i] - b[i]) * ((@Wide double) a[i] - b[i]);
            }
            return sum;
        });
        add("mean", () -> v.mean(), () -> {
            @Wide double sum = 0;
            for (int i = from; i < to; i++) {
                sum += a[i];
            }
            return sum;
        });
        add("min max", () -> v.min(), () -> {
            double best = a[from];
            for (int i = from; i < to; i++) {
                best = (double) Math.min(best, a[i]);
            }
            return best;
        });
        add("argMin argMinLong argMax argMaxLong", () -> v.argMin(), () -> {
            int at = from;
            double best = a[from];
            for (int i = from; i < to; i++) {
                if (a[i] < best) {
                    best = a[i];
                    at = i;
                }
            }
            return at;
        });
        add("argSort", () -> v.argSort(), () -> {
            int[] order = IntStream.range(from, to).toArray();
            DoubleArrays.radixSortIndirect(order, a, true);
            return order;
        });
    }

    private void selections() {
        add("gather", () -> DoubleSelection.gather(v, order), () -> {
            double[] picked = new double[SIZE];
            for (int i = 0; i < SIZE; i++) {
                picked[i] = a[from + at[i]];
            }
            return picked;
        });
        add("mask", () -> DoubleSelection.mask(v, x -> x > half), () -> {
            boolean[] mask = new boolean[SIZE];
            for (int i = 0; i < SIZE; i++) {
                mask[i] = a[from + i] > half;
            }
            return mask;
        });
        add(
                "filter",
                () -> {
                    int start = fresh(SIZE);
                    return DoubleSelection.filter(v, BooleanSlice.wrap(flags, start, start + SIZE));
                },
                () -> {
                    int start = fresh(SIZE);
                    double[] kept = new double[SIZE];
                    int count = 0;
                    for (int i = 0; i < SIZE; i++) {
                        if (flags[start + i]) {
                            kept[count++] = a[from + i];
                        }
                    }
                    return Arrays.copyOf(kept, count);
                });
        add("unique", () -> DoubleSelection.unique(v), () -> {
            double[] x = Arrays.copyOfRange(a, from, to);
            Arrays.sort(x);
            return Arrays.copyOf(x, dedup(x));
        });
        add("argTopK argBottomK", () -> DoubleSelection.argTopK(v, 10), () -> {
            IntHeapPriorityQueue best = new IntHeapPriorityQueue((i, j) -> Double.compare(a[i], a[j]));
            for (int i = from; i < to; i++) {
                if (best.size() < 10) {
                    best.enqueue(i);
                } else if (a[i] > a[best.firstInt()]) {
                    best.dequeueInt();
                    best.enqueue(i);
                }
            }
            return best;
        });
        add("variance std", () -> DoubleStats.variance(v), () -> {
            @Keep double mean = 0;
            for (int i = from; i < to; i++) {
                mean += a[i];
            }
            mean /= SIZE;
            @Keep double squares = 0;
            for (int i = from; i < to; i++) {
                squares += (a[i] - mean) * (a[i] - mean);
            }
            return squares;
        });
        add("norm", () -> DoubleStats.norm(v), () -> {
            @Keep double squares = 0;
            for (int i = from; i < to; i++) {
                squares += (@Keep double) a[i] * a[i];
            }
            return Math.sqrt(squares);
        });
        add("cosine", () -> DoubleStats.cosine(v, w), () -> {
            @Keep double xx = 0;
            @Keep double xy = 0;
            @Keep double yy = 0;
            for (int i = from; i < to; i++) {
                xx += (@Keep double) a[i] * a[i];
                xy += (@Keep double) a[i] * b[i];
                yy += (@Keep double) b[i] * b[i];
            }
            return xy / Math.sqrt(xx * yy);
        });
        add("median quantile", () -> DoubleStats.median(v), () -> {
            double[] x = Arrays.copyOfRange(a, from, to);
            Arrays.sort(x);
            return x[SIZE / 2];
        });
        add("histogram", () -> DoubleStats.histogram(v, 16, -0.5, 100.25), () -> {
            long[] counts = new long[16];
            for (int i = from; i < to; i++) {
                if (a[i] >= -0.5 && a[i] < 100.25) {
                    counts[(int) ((a[i] + 0.5) * (16 / 100.75))]++;
                }
            }
            return counts;
        });
        add("cast exact", () -> IntCasts.cast(v), () -> {
            int[] cast = new int[SIZE];
            for (int i = 0; i < SIZE; i++) {
                cast[i] = (int) a[from + i];
            }
            return cast;
        });
    }
}
