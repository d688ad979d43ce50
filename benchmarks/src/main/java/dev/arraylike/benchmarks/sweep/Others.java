package dev.arraylike.benchmarks.sweep;

import static dev.arraylike.benchmarks.sweep.Storage.SIZE;

import dev.arraylike.BooleanBox;
import dev.arraylike.ObjectCow;
import dev.arraylike.ObjectDeque;
import dev.arraylike.ObjectVec;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/// A sample of the operations on references and booleans.
final class Others {
    private final List<Contest> contests = new ArrayList<>();
    private final ObjectVec<Integer> vec = ObjectVec.fromFn(SIZE, i -> i * 7919 % SIZE);
    private final ObjectVec<Integer> twin = vec.toVec();
    private final List<Integer> list = new ArrayList<>(vec.asList());
    private final List<Integer> other = new ArrayList<>(list);
    private final ObjectDeque<Integer> deque = ObjectDeque.copyOf(vec);
    private final Deque<Integer> queue = new ArrayDeque<>(list);
    private final Integer[] boxes = list.toArray(Integer[]::new);
    private final ObjectCow<Integer> cow = ObjectCow.borrowed(twin.asSlice());
    private final ObjectVec<Integer> copied = vec.toVec();
    private final Object[] array = list.toArray();
    private final boolean[] flags = new boolean[SIZE];
    private final BooleanBox box = BooleanBox.adopt(flags);

    private final SplittableRandom random = new SplittableRandom(1);

    @SuppressWarnings("unused")
    private long total;

    private Others() {}

    static List<Contest> references() {
        Others others = new Others();
        others.addReferences();
        return others.contests;
    }

    static List<Contest> booleans() {
        Others others = new Others();
        others.addBooleans();
        return others.contests;
    }

    private void addReferences() {
        add(
                "get",
                () -> {
                    long sum = 0;
                    for (int i = 0; i < SIZE; i++) {
                        sum += vec.get(i);
                    }
                    return sum;
                },
                () -> {
                    long sum = 0;
                    for (int i = 0; i < SIZE; i++) {
                        sum += list.get(i);
                    }
                    return sum;
                });
        add(
                "iterator",
                () -> {
                    long sum = 0;
                    for (int x : vec) {
                        sum += x;
                    }
                    return sum;
                },
                () -> {
                    long sum = 0;
                    for (int x : list) {
                        sum += x;
                    }
                    return sum;
                });
        add(
                "stream",
                () -> vec.stream().mapToInt(x -> x).sum(),
                () -> list.stream().mapToInt(x -> x).sum());
        add(
                "iterator(deque)",
                () -> {
                    long sum = 0;
                    for (int x : deque) {
                        sum += x;
                    }
                    return sum;
                },
                () -> {
                    long sum = 0;
                    for (int x : queue) {
                        sum += x;
                    }
                    return sum;
                });
        add(
                "popFront",
                () -> {
                    for (int i = 0; i < SIZE; i++) {
                        deque.push(deque.popFront());
                    }
                    return this;
                },
                () -> {
                    for (int i = 0; i < SIZE; i++) {
                        queue.addLast(queue.removeFirst());
                    }
                    return this;
                });
        add(
                "iterator(cow)",
                () -> {
                    long sum = 0;
                    for (int x : cow) {
                        sum += x;
                    }
                    return sum;
                },
                () -> {
                    long sum = 0;
                    for (int x : other) {
                        sum += x;
                    }
                    return sum;
                });
        add(
                "copyWithin",
                () -> {
                    copied.copyWithin(0, SIZE - 9, 9);
                    return this;
                },
                () -> {
                    System.arraycopy(array, 0, array, 9, SIZE - 9);
                    return this;
                });
        add(
                "insert",
                () -> {
                    for (int i = 1; i <= 100; i++) {
                        vec.insert(SIZE - i, vec.removeAt(SIZE - 2 * i));
                    }
                    return this;
                },
                () -> {
                    for (int i = 1; i <= 100; i++) {
                        list.add(SIZE - i, list.remove(/* index */ SIZE - 2 * i));
                    }
                    return this;
                });
        add(
                "dedup",
                () -> {
                    vec.dedup();
                    return this;
                },
                () -> {
                    int kept = 1;
                    for (int i = 1; i < list.size(); i++) {
                        if (!list.get(i).equals(list.get(kept - 1))) {
                            list.set(kept++, list.get(i));
                        }
                    }
                    list.subList(kept, list.size()).clear();
                    return this;
                });
        add(
                "replaceAll",
                () -> {
                    vec.replaceAll(x -> boxes[x]);
                    return this;
                },
                () -> {
                    list.replaceAll(x -> boxes[x]);
                    return this;
                });
        add(
                "rotateLeft",
                () -> {
                    vec.rotateLeft(1000);
                    return this;
                },
                () -> {
                    Collections.rotate(list, -1000);
                    return this;
                });
        add(
                "shuffle",
                () -> {
                    vec.shuffle(random);
                    return this;
                },
                () -> {
                    Collections.shuffle(list, random);
                    return this;
                });
        add(
                "each",
                () -> {
                    vec.each(x -> total += x);
                    return this;
                },
                () -> {
                    list.forEach(x -> total += x);
                    return this;
                });
        add("indexOf", () -> vec.indexOf(-1), () -> list.indexOf(-1));
        add("count", () -> vec.count(-1), () -> Collections.frequency(list, -1));
        add("equals", () -> vec.equals(twin), () -> list.equals(other));
        add("hashCode", () -> vec.hashCode(), () -> list.hashCode());
        add("toArray", () -> vec.toArray(), () -> list.toArray());
        add(
                "reverse",
                () -> {
                    vec.reverse();
                    return this;
                },
                () -> {
                    Collections.reverse(list);
                    return this;
                });
        add(
                "fill",
                () -> {
                    vec.fill(7);
                    return this;
                },
                () -> {
                    Collections.fill(list, 7);
                    return this;
                });
        add(
                "push",
                () -> {
                    vec.clear();
                    for (int i = 0; i < SIZE; i++) {
                        vec.push(7);
                    }
                    return this;
                },
                () -> {
                    list.clear();
                    for (int i = 0; i < SIZE; i++) {
                        list.add(7);
                    }
                    return this;
                });
        add(
                "pop",
                () -> {
                    vec.extend(twin);
                    long sum = 0;
                    for (int i = 0; i < SIZE; i++) {
                        sum += vec.pop();
                    }
                    return sum;
                },
                () -> {
                    list.addAll(other);
                    long sum = 0;
                    for (int i = 0; i < SIZE; i++) {
                        sum += list.removeLast();
                    }
                    return sum;
                });
        add(
                "retain",
                () -> {
                    vec.clear();
                    vec.extend(twin);
                    vec.retain(x -> x % 2 == 0);
                    return this;
                },
                () -> {
                    list.clear();
                    list.addAll(other);
                    list.removeIf(x -> x % 2 != 0);
                    return this;
                });
        add(
                "sort",
                () -> {
                    vec.clear();
                    vec.extend(twin);
                    vec.sort(Comparator.naturalOrder());
                    return this;
                },
                () -> {
                    list.clear();
                    list.addAll(other);
                    list.sort(Comparator.naturalOrder());
                    return this;
                });
    }

    private void addBooleans() {
        add("count", () -> box.count(true), () -> {
            int count = 0;
            for (boolean flag : flags) {
                count += flag ? 1 : 0;
            }
            return count;
        });
        add("indexOf", () -> box.indexOf(true), () -> {
            for (int i = 0; i < SIZE; i++) {
                if (flags[i]) {
                    return i;
                }
            }
            return -1;
        });
        add(
                "fill",
                () -> {
                    box.fill(false);
                    return this;
                },
                () -> {
                    Arrays.fill(flags, false);
                    return this;
                });
        add("hashCode", () -> box.hashCode(), () -> Arrays.hashCode(flags));
        add("toArray", () -> box.toArray(), () -> flags.clone());
    }

    private void add(String methods, Supplier<Object> ours, Supplier<Object> theirs) {
        contests.add(new Contest(methods, ours, theirs));
    }
}
