package dev.arraylike.benchmarks.sweep;

import static dev.arraylike.benchmarks.sweep.Storage.SIZE;

import dev.arraylike.DoubleArrayLike;
import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.numeric.DoubleMapping;
import dev.arraylike.numeric.DoubleSelection;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.Arrays;

/// The operations that write elements.
@Specialize
@Except(boolean.class)
@SuppressWarnings({"cast", "lossy-conversions"})
final class DoubleWrites extends DoubleOperands {
    private final DoubleArrayLike inputs = stored(pool);

    DoubleWrites(Storage storage) {
        super(storage);
        add(
                "set setBoxed edit",
                () -> {
                    for (int i = 0; i < v.len(); i++) {
                        v.set(i, (double) (v.get(i) + one));
                    }
                    return this;
                },
                () -> {
                    for (int i = from; i < to; i++) {
                        a[i] += one;
                    }
                    return this;
                });
        add(
                "set(other)",
                () -> {
                    for (int i = 0; i < v.len(); i++) {
                        v.set(i, (double) (w.get(i) + one));
                    }
                    return this;
                },
                () -> {
                    for (int i = from; i < to; i++) {
                        a[i] = (double) (b[i] + one);
                    }
                    return this;
                });
        add(
                "zip map",
                () -> {
                    DoubleMapping.zip(v, w, v, (x, y) -> (double) (y - x));
                    return this;
                },
                () -> {
                    for (int i = from; i < to; i++) {
                        a[i] = (double) (b[i] - a[i]);
                    }
                    return this;
                });
        add("fold", () -> DoubleMapping.fold(w, one, (sum, x) -> (double) (sum + x)), () -> {
            double sum = one;
            for (int i = from; i < to; i++) {
                sum += b[i];
            }
            return sum;
        });
        add(
                "addAt",
                () -> {
                    for (int i : at) {
                        slice.addAt(i, one);
                    }
                    return this;
                },
                () -> {
                    for (int i : at) {
                        a[from + i] += one;
                    }
                    return this;
                });
        add(
                "swap",
                () -> {
                    for (int i = 0; i < SIZE; i++) {
                        v.swap(i, at[i]);
                    }
                    return this;
                },
                () -> {
                    for (int i = 0; i < SIZE; i++) {
                        DoubleArrays.swap(a, from + i, from + at[i]);
                    }
                    return this;
                });
        add(
                "fill filled",
                () -> {
                    v.fill(half);
                    return this;
                },
                () -> {
                    Arrays.fill(a, from, to, half);
                    return this;
                });
        add(
                "setAll setAllLong fromFn",
                () -> {
                    v.setAll(i -> (double) i);
                    return this;
                },
                () -> {
                    for (int i = 0; i < SIZE; i++) {
                        a[from + i] = (double) i;
                    }
                    return this;
                });
        add(
                "replaceAll",
                () -> {
                    v.replaceAll(x -> (double) (x + one));
                    return this;
                },
                () -> {
                    for (int i = from; i < to; i++) {
                        a[i] += one;
                    }
                    return this;
                });
        add(
                "copyFrom",
                () -> {
                    v.copyFrom(w);

                    return this;
                },
                () -> {
                    System.arraycopy(b, from, a, from, SIZE);

                    return this;
                });
        add(
                "copyWithin",
                () -> {
                    v.copyWithin(0, SIZE - 9, 9);
                    return this;
                },
                () -> {
                    System.arraycopy(a, from, a, from + 9, SIZE - 9);
                    return this;
                });
        add(
                "reverse",
                () -> {
                    v.reverse();
                    return this;
                },
                () -> {
                    DoubleArrays.reverse(a, from, to);
                    return this;
                });
        add(
                "rotateLeft rotateRight",
                () -> {
                    v.rotateLeft(1000);
                    return this;
                },
                () -> {
                    double[] head = Arrays.copyOfRange(a, from, from + 1000);
                    System.arraycopy(a, from + 1000, a, from, SIZE - 1000);
                    System.arraycopy(head, 0, a, to - 1000, 1000);
                    return this;
                });
        add(
                "shuffle",
                () -> {
                    v.shuffle(random);
                    return this;
                },
                () -> {
                    for (int i = SIZE - 1; i > 0; i--) {
                        DoubleArrays.swap(a, from + i, from + random.nextInt(i + 1));
                    }
                    return this;
                });
        add(
                "sort parallelSort",
                () -> {
                    v.copyFrom(w);
                    v.sort();
                    return this;
                },
                () -> {
                    System.arraycopy(b, from, a, from, SIZE);
                    Arrays.sort(a, from, to);
                    return this;
                });
        add(
                "sort(comparator)",
                () -> {
                    v.copyFrom(fresh(inputs));
                    v.sort((x, y) -> Double.compare(y, x));
                    return this;
                },
                () -> {
                    System.arraycopy(pool, from + fresh(SIZE), a, from, SIZE);
                    DoubleArrays.stableSort(a, from, to, (x, y) -> Double.compare(y, x));
                    return this;
                });
        add(
                "selectNth",
                () -> {
                    v.copyFrom(w);
                    v.selectNth(SIZE / 2);
                    return this;
                },
                () -> {
                    System.arraycopy(b, from, a, from, SIZE);
                    DoubleArrays.unstableSort(a, from, to);
                    return this;
                });
        add(
                "permute",
                () -> {
                    slice.permute(order);
                    return this;
                },
                () -> {
                    double[] old = Arrays.copyOfRange(a, from, to);
                    for (int i = 0; i < SIZE; i++) {
                        a[from + i] = old[at[i]];
                    }
                    return this;
                });
        add(
                "scatter",
                () -> {
                    DoubleSelection.scatter(v, order, w);
                    return this;
                },
                () -> {
                    for (int i = 0; i < SIZE; i++) {
                        a[from + at[i]] = b[from + i];
                    }
                    return this;
                });
        add(
                "scatterAdd",
                () -> {
                    DoubleSelection.scatterAdd(v, order, w);
                    return this;
                },
                () -> {
                    for (int i = 0; i < SIZE; i++) {
                        a[from + at[i]] += b[from + i];
                    }
                    return this;
                });
        add(
                "addAssign subAssign",
                () -> {
                    v.addAssign(w);
                    return this;
                },
                () -> {
                    for (int i = from; i < to; i++) {
                        a[i] += b[i];
                    }
                    return this;
                });
        add(
                "mulAssign",
                () -> {
                    v.mulAssign(w);
                    return this;
                },
                () -> {
                    for (int i = from; i < to; i++) {
                        a[i] *= b[i];
                    }
                    return this;
                });
        add(
                "scale",
                () -> {
                    v.scale(one);
                    return this;
                },
                () -> {
                    for (int i = from; i < to; i++) {
                        a[i] *= one;
                    }
                    return this;
                });
        add(
                "addScaled",
                () -> {
                    v.addScaled(one, w);
                    return this;
                },
                () -> {
                    for (int i = from; i < to; i++) {
                        a[i] += one * b[i];
                    }
                    return this;
                });
        add(
                "prefixSum",
                () -> {
                    slice.prefixSum();
                    return this;
                },
                () -> {
                    double sum = 0;
                    for (int i = from; i < to; i++) {
                        sum += a[i];
                        a[i] = sum;
                    }
                    return this;
                });
    }
}
