package dev.arraylike.benchmarks.sweep;

import static dev.arraylike.benchmarks.sweep.Storage.SIZE;

import dev.arraylike.DoubleArrayLike;
import dev.arraylike.DoubleDeque;
import dev.arraylike.DoubleGrowable;
import dev.arraylike.DoubleVec;
import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.annotation.Wide;
import it.unimi.dsi.fastutil.doubles.DoubleArrayFIFOQueue;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;

/// The operations that change a length or make an owner, for storages that are owners.
@Specialize
@Except(boolean.class)
@SuppressWarnings({"cast", "lossy-conversions"})
final class DoubleChanges extends DoubleOperands {
    private final DoubleGrowable vec = (DoubleGrowable) v;
    private final DoubleArrayLike inputs = stored(pool);
    private final DoubleArrayList list = DoubleArrayList.wrap(a);
    private final DoubleDeque deque = DoubleDeque.withCapacity(4);
    private final DoubleArrayFIFOQueue queue = new DoubleArrayFIFOQueue(4);

    DoubleChanges(Storage storage) {
        super(storage);
        deque.push(one);
        queue.enqueue(one);
        add(
                "push tryPush clear truncate",
                () -> {
                    vec.clear();
                    for (int i = 0; i < SIZE; i++) {
                        vec.push((double) i);
                    }
                    return this;
                },
                () -> {
                    list.clear();
                    for (int i = 0; i < SIZE; i++) {
                        list.add((double) i);
                    }
                    return this;
                });
        add(
                "pop",
                () -> {
                    vec.clear();
                    vec.extend(w);
                    @Wide double sum = 0;
                    for (int i = 0; i < SIZE; i++) {
                        sum += vec.pop();
                    }
                    return sum;
                },
                () -> {
                    list.clear();
                    list.addElements(0, b);
                    @Wide double sum = 0;
                    for (int i = 0; i < SIZE; i++) {
                        sum += list.popDouble();
                    }
                    return sum;
                });
        add(
                "swapRemove",
                () -> {
                    vec.clear();
                    vec.extend(w);
                    for (int i = 0; i < SIZE / 2; i++) {
                        vec.swapRemove(i);
                    }
                    return this;
                },
                () -> {
                    list.clear();
                    list.addElements(0, b);
                    for (int i = 0; i < SIZE / 2; i++) {
                        list.set(i, list.popDouble());
                    }
                    return this;
                });
        add(
                "extend append concat insertAll splice",
                () -> {
                    vec.clear();
                    vec.extend(w);

                    return this;
                },
                () -> {
                    list.clear();
                    list.addElements(0, b);

                    return this;
                });
        add(
                "insert removeAt",
                () -> {
                    vec.clear();
                    vec.extend(w);
                    for (int i = 0; i < 20; i++) {
                        vec.insert(i, vec.removeAt(2 * i));
                    }
                    return this;
                },
                () -> {
                    list.clear();
                    list.addElements(0, b);
                    for (int i = 0; i < 20; i++) {
                        list.add(i, list.removeDouble(2 * i));
                    }
                    return this;
                });
        add(
                "resize",
                () -> {
                    vec.clear();
                    vec.resize(SIZE, half);
                    return this;
                },
                () -> {
                    list.clear();
                    list.size(SIZE);
                    return this;
                });
        add(
                "drain splitOff",
                () -> {
                    vec.clear();
                    vec.extend(w);
                    return vec.drain(100, 3000);
                },
                () -> {
                    list.clear();
                    list.addElements(0, b);
                    double[] drained = Arrays.copyOfRange(list.elements(), 100, 3000);
                    list.removeElements(100, 3000);
                    return drained;
                });
        add(
                "retain",
                () -> {
                    vec.clear();
                    vec.extend(fresh(inputs));
                    vec.retain(x -> x > half);
                    return this;
                },
                () -> {
                    list.clear();
                    list.addElements(0, pool, fresh(SIZE), SIZE);
                    double[] x = list.elements();
                    int kept = 0;
                    for (int i = 0; i < SIZE; i++) {
                        if (x[i] > half) {
                            x[kept++] = x[i];
                        }
                    }
                    list.size(kept);
                    return this;
                });
        add(
                "extractIf",
                () -> {
                    vec.clear();
                    vec.extend(fresh(inputs));
                    return vec.extractIf(x -> x > half);
                },
                () -> {
                    list.clear();
                    list.addElements(0, pool, fresh(SIZE), SIZE);
                    double[] x = list.elements();
                    DoubleArrayList taken = new DoubleArrayList();
                    int kept = 0;
                    for (int i = 0; i < SIZE; i++) {
                        if (x[i] > half) {
                            taken.add(x[i]);
                        } else {
                            x[kept++] = x[i];
                        }
                    }
                    list.size(kept);
                    return taken;
                });
        add(
                "dedup",
                () -> {
                    vec.clear();
                    vec.extend(w);
                    vec.dedup();
                    return this;
                },
                () -> {
                    list.clear();
                    list.addElements(0, b);
                    list.size(dedup(list.elements()));
                    return this;
                });
        add(
                "dedupBy",
                () -> {
                    vec.clear();
                    vec.extend(w);
                    vec.dedupBy((x, y) -> x == y);
                    return this;
                },
                () -> {
                    list.clear();
                    list.addElements(0, b);
                    list.size(dedup(list.elements()));
                    return this;
                });
        if (!storage.offHeap) {
            onlyOnTheHeap();
        }
    }

    private void onlyOnTheHeap() {
        add(
                "fromStream collector",
                () -> DoubleVec.fromStream(PlainStreams.of(b, 0, SIZE)),
                () -> PlainStreams.toDoubleArray(PlainStreams.of(b, 0, SIZE)));
        add("repeat", () -> DoubleVec.repeat(w.asSlice().slice(0, 40), 100), () -> {
            double[] x = new double[SIZE];
            for (int i = 0; i < SIZE; i += 40) {
                System.arraycopy(b, 0, x, i, 40);
            }
            return x;
        });
        add(
                "shrinkToFit reserve reserveExact intoBox",
                () -> {
                    DoubleVec x = DoubleVec.adopt(b, SIZE - 1);
                    x.shrinkToFit();
                    return x;
                },
                () -> Arrays.copyOf(b, SIZE - 1));
        add(
                "popFront pushFront",
                () -> {
                    @Wide double sum = 0;
                    for (int i = 0; i < SIZE; i++) {
                        sum += turn(deque);
                    }
                    return sum;
                },
                () -> {
                    @Wide double sum = 0;
                    for (int i = 0; i < SIZE; i++) {
                        sum += turn(queue);
                    }
                    return sum;
                });
        add(
                "makeContiguous intoVec",
                () -> {
                    DoubleDeque x = DoubleDeque.copyOf(w);
                    x.pushFront(x.pop());
                    return x.makeContiguous();
                },
                () -> {
                    double[] ring = b.clone();
                    double[] x = new double[SIZE];
                    x[0] = ring[SIZE - 1];
                    System.arraycopy(ring, 0, x, 1, SIZE - 1);
                    return x;
                });
    }

    private double turn(DoubleDeque ring) {
        ring.push(one);
        return ring.popFront();
    }

    private double turn(DoubleArrayFIFOQueue ring) {
        ring.enqueue(one);
        return ring.dequeueDouble();
    }
}
