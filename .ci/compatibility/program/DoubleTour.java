package program;

import static program.Main.show;

import dev.arraylike.DoubleArrayLike;
import dev.arraylike.DoubleArrayView;
import dev.arraylike.DoubleBox;
import dev.arraylike.DoubleOffHeapVec;
import dev.arraylike.DoubleVecLike;
import dev.arraylike.annotation.Only;
import dev.arraylike.annotation.Specialize;
import java.util.Random;

/// Calls the operations of each interface.
@Specialize(to = {boolean.class, byte.class, short.class, char.class, int.class, long.class, float.class})
final class DoubleTour {
    private DoubleTour() {}

    static void everyStorage(DoubleBox values) {
        read(new DoubleOwn.View(values));
        write(new DoubleOwn.Like(values));
        change(new DoubleOwn.Vec(values));
        write(values.toBox().mutSlice(1, values.len()));
        change(values.toVec());
        try (DoubleOffHeapVec vec = DoubleOffHeapVec.copyOf(values)) {
            change(vec);
        }
    }

    static void read(DoubleArrayView view) {
        double last = view.last();
        show(view.contentToString(), view.contentHashCode(), view.first(), view.indexOf(last), view.lastIndexOf(last));
        show(view.count(last), view.isSorted(), view.argSort(), view.stream().count(), view.asList().hashCode());
        show(view.startsWith(view.asSlice().slice(0, 1)), view.mismatch(view.toVec()), view.compareTo(view.toBox()));
    }

    static void write(DoubleArrayLike like) {
        read(like);
        like.sort();
        show(like.contentToString(), like.partitionPoint(x -> x == like.first()), like.selectNth(1));
        like.sort(); // The order on either side of the selected element is not promised.
        like.shuffle(new Random(3));
        like.rotateLeft(1);
        like.reverse();
        like.swap(0, 1);
        like.copyWithin(0, 2, 1);
        read(like);
    }

    static void change(DoubleVecLike vec) {
        write(vec);
        vec.push(vec.first());
        vec.insert(1, vec.last());
        vec.extend(vec);
        show(vec.pop(), vec.removeAt(2), vec.swapRemove(0), vec.drain(1, 3), vec.splitOff(vec.len() - 2));
        vec.splice(0, 1, vec);
        vec.dedup();
        double first = vec.first();
        vec.retain(x -> x != first);
        show(vec.contentToString());
    }

    @Only({byte.class, short.class, char.class, int.class, long.class, float.class})
    static void compute(DoubleArrayLike like) {
        DoubleBox other = like.toBox();
        other.reverse();
        show(like.sum(), like.dot(other), like.squaredDistance(other), like.min(), like.argMax());
        like.addScaled(like.last(), other);
        like.mulAssign(other);
        like.subAssign(other);
        show(like.contentToString());
    }
}
