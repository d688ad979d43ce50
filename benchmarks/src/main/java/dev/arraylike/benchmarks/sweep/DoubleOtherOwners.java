package dev.arraylike.benchmarks.sweep;

import static dev.arraylike.benchmarks.sweep.Storage.SIZE;

import dev.arraylike.DoubleArc;
import dev.arraylike.DoubleBox;
import dev.arraylike.DoubleCow;
import dev.arraylike.DoubleDeque;
import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.annotation.Wide;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.PrimitiveIterator;
import java.util.function.Supplier;

/// The loops over containers that are no vec and no slice. The deque wraps around, and so does the plain side.
@Specialize
@Except(boolean.class)
@SuppressWarnings({"cast", "lossy-conversions"})
final class DoubleOtherOwners extends DoubleOperands {
    private final DoubleArc arc = DoubleBox.copyOf(v).intoArc();
    private final DoubleCow cow = DoubleCow.borrowed(slice);
    private final DoubleDeque deque = DoubleDeque.copyOf(v);
    private int head = 1000;
    private @Wide double total;

    DoubleOtherOwners(Storage storage) {
        super(storage);
        for (int i = 0; i < head; i++) {
            deque.push(deque.popFront());
        }
        shared();
        deque();
        bulkOnADeque();
    }

    private void shared() {
        Supplier<Object> plain = () -> {
            @Wide double sum = 0;
            for (double element : a) {
                sum += element;
            }
            return sum;
        };
        add(
                "get(arc)",
                () -> {
                    @Wide double sum = 0;
                    for (int i = 0; i < arc.len(); i++) {
                        sum += arc.get(i);
                    }
                    return sum;
                },
                plain);
        add(
                "get(cow)",
                () -> {
                    @Wide double sum = 0;
                    for (int i = 0; i < cow.len(); i++) {
                        sum += cow.get(i);
                    }
                    return sum;
                },
                plain);
    }

    private void deque() {
        Supplier<Object> indexed = () -> {
            @Wide double sum = 0;
            for (int i = 0; i < SIZE; i++) {
                sum += a[slot(i)];
            }
            return sum;
        };
        Supplier<Object> inTwoRuns = () -> {
            total = 0;
            for (int i = head; i < SIZE; i++) {
                total += a[i];
            }
            for (int i = 0; i < head; i++) {
                total += a[i];
            }
            return total;
        };
        add(
                "get(deque)",
                () -> {
                    @Wide double sum = 0;
                    for (int i = 0; i < deque.len(); i++) {
                        sum += deque.get(i);
                    }
                    return sum;
                },
                indexed);
        add(
                "iterator(deque)",
                () -> {
                    @Wide double sum = 0;
                    for (PrimitiveIterator.OfDouble elements = deque.iterator(); elements.hasNext(); ) {
                        sum += elements.nextDouble();
                    }
                    return sum;
                },
                indexed);
        add(
                "each(deque)",
                () -> {
                    total = 0;
                    deque.each(x -> total += x);
                    return total;
                },
                inTwoRuns);
        add("sum(deque)", () -> deque.sum(), inTwoRuns);
        add(
                "setAll(deque)",
                () -> {
                    deque.setAll(i -> (double) i);
                    return this;
                },
                () -> {
                    for (int i = 0; i < SIZE; i++) {
                        a[slot(i)] = (double) i;
                    }
                    return this;
                });
        add(
                "replaceAll(deque)",
                () -> {
                    deque.replaceAll(x -> (double) (x + one));
                    return this;
                },
                () -> {
                    for (int i = head; i < SIZE; i++) {
                        a[i] += one;
                    }
                    for (int i = 0; i < head; i++) {
                        a[i] += one;
                    }
                    return this;
                });
    }

    private void bulkOnADeque() {
        DoubleArrayList list = new DoubleArrayList(b);
        DoubleDeque roomy = DoubleDeque.withCapacity(3 * SIZE);
        roomy.extend(w);
        for (int i = 0; i < head; i++) {
            roomy.pushFront(roomy.pop());
        }
        add("indexOf(deque)", () -> roomy.indexOf(absent), () -> list.indexOf(absent));
        add(
                "fill(deque)",
                () -> {
                    deque.fill(half);
                    return this;
                },
                () -> {
                    Arrays.fill(a, head, SIZE, half);
                    Arrays.fill(a, 0, head, half);
                    return this;
                });
        add(
                "extend(deque)",
                () -> {
                    roomy.extend(w);
                    roomy.truncate(SIZE);
                    return this;
                },
                () -> {
                    list.addElements(SIZE, b);
                    list.size(SIZE);
                    return this;
                });
        add(
                "insert(deque)",
                () -> {
                    deque.insert(100, deque.removeAt(200));
                    return this;
                },
                () -> {
                    double moved = a[head + 200];
                    System.arraycopy(a, head + 201, a, head + 200, SIZE - head - 201);
                    a[SIZE - 1] = a[0];
                    System.arraycopy(a, 1, a, 0, head - 1);
                    System.arraycopy(a, 0, a, 1, head - 1);
                    a[0] = a[SIZE - 1];
                    System.arraycopy(a, head + 100, a, head + 101, SIZE - head - 101);
                    a[head + 100] = moved;
                    return this;
                });
    }

    private int slot(int index) {
        return head + index < a.length ? head + index : head + index - a.length;
    }
}
