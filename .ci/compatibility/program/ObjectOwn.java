package program;

import dev.arraylike.ObjectArrayLike;
import dev.arraylike.ObjectArrayView;
import dev.arraylike.ObjectVecLike;
import java.util.ArrayList;
import java.util.List;

/// As [DoubleOwn], for references.
final class ObjectOwn {
    private ObjectOwn() {}

    static class View implements ObjectArrayView<String> {
        final List<String> elements = new ArrayList<>(List.of("pear", "fig", "apple", "fig"));

        @Override
        public int len() {
            return elements.size();
        }

        @Override
        public String get(int index) {
            return elements.get(index);
        }
    }

    static class Like extends View implements ObjectArrayLike<String> {
        @Override
        public void set(int index, String value) {
            elements.set(index, value);
        }
    }

    static final class Vec extends Like implements ObjectVecLike<String> {
        @Override
        public long capacity() {
            return len();
        }

        @Override
        public void splice(int from, int to, ObjectArrayView<? extends String> source) {
            List<String> added = List.copyOf(source.asList());
            elements.subList(from, to).clear();
            elements.addAll(from, added);
        }
    }
}
