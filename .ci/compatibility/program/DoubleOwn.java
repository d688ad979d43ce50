package program;

import dev.arraylike.DoubleArrayLike;
import dev.arraylike.DoubleArrayView;
import dev.arraylike.DoubleVecLike;
import dev.arraylike.annotation.Specialize;
import java.util.Arrays;

/// A user's own class behind each interface, with only the methods that it has to have.
@Specialize(to = {boolean.class, byte.class, short.class, char.class, int.class, long.class, float.class})
final class DoubleOwn {
    private DoubleOwn() {}

    static class View implements DoubleArrayView {
        double[] elements;

        View(DoubleArrayView source) {
            elements = source.toArray();
        }

        @Override
        public int len() {
            return elements.length;
        }

        @Override
        public double get(int index) {
            return elements[index];
        }
    }

    static class Like extends View implements DoubleArrayLike {
        Like(DoubleArrayView source) {
            super(source);
        }

        @Override
        public void set(int index, double value) {
            elements[index] = value;
        }
    }

    static final class Vec extends Like implements DoubleVecLike {
        Vec(DoubleArrayView source) {
            super(source);
        }

        @Override
        public long capacity() {
            return len();
        }

        @Override
        public void resize(int len, double value) {
            int kept = Math.min(len, len());
            elements = Arrays.copyOf(elements, len);
            Arrays.fill(elements, kept, len, value);
        }
    }
}
