package dev.arraylike;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/// What is particular to references. The test kit's contracts cover the rest, through an adapter.
class ObjectFamilyTest {
    private static final List<String> SAMPLES = List.of("b", "a", "c", "d", "e");

    @Test
    void listsPassGuavasSuites() {
        ListSuites.growable(
                String.class,
                SAMPLES,
                true,
                elements -> ObjectVec.fromStream(elements.stream()).asList());
    }

    @Test
    void removedElementsAreLetGo() {
        List<Consumer<ObjectVec<Object>>> removals = List.of(
                ObjectVec::pop,
                ObjectVec::clear,
                ObjectVec::dedup,
                v -> v.removeAt(0),
                v -> v.swapRemove(0),
                v -> v.truncate(1),
                v -> v.resize(1, "x"),
                v -> v.retain("b"::equals),
                v -> v.drain(0, 2),
                v -> v.splitOff(1),
                v -> v.splice(0, 3, ObjectBox.of("x")),
                v -> new ObjectVec<>().append(v),
                v -> v.asList().remove("a"));
        for (Consumer<ObjectVec<Object>> removal : removals) {
            Object[] array = {"a", "b", "b"};
            ObjectVec<Object> vec = ObjectVec.adopt(array);
            removal.accept(vec);
            assertThat(Arrays.copyOfRange(array, vec.len(), 3)).isNotEmpty().containsOnlyNulls();
        }
    }

    @Test
    void movedHandlesAndStaleSlicesThrow() {
        for (ObjectOwner<String> owner :
                List.of(ObjectBox.of("a"), ObjectVec.of("a"), ObjectArrayVec.<String>withCapacity(1))) {
            ObjectMutSlice<String> slice = owner.asMutSlice();
            List<String> contents = List.copyOf(owner.asList());
            assertThat(owner.move().asList()).isEqualTo(contents);
            Calls.assertAllThrow(owner, UseAfterMoveException.class);
            Calls.assertAllThrow(slice, StaleBorrowException.class);
        }
    }

    @Test
    void copiesCanHoldAnyElementOfTheirType() {
        ObjectBox<Object> box = ObjectBox.copyOf(ObjectSlice.wrap(new String[] {"a", null}));
        box.set(0, 1);
        assertThat(box.toString()).isEqualTo("[1, null]");
        assertThat(box.indexOf(null)).isOne();
        assertThat(box.hashCode()).isEqualTo(Arrays.hashCode(box.intoArray()));
        assertThat(ObjectBox.of("a").toArray(String[]::new)).containsExactly("a");
    }

    @Test
    void slicesCutAndDetach() {
        ObjectVec<String> vec = ObjectVec.of("x", "a", ",", "b", "c");
        ObjectMutSlice<String> slice = vec.mutSlice(1, 5);
        assertThat(slice.split(","::equals)).map(String::valueOf).containsExactly("[a]", "[b, c]");
        assertThat(slice.chunks(3)).map(String::valueOf).containsExactly("[a, ,, b]", "[c]");
        assertThat(slice.windows(4)).map(String::valueOf).containsExactly("[a, ,, b, c]");
        assertThat(slice.splitAt(3).right().toString()).isEqualTo("[c]");
        slice.chunksMut(2).forEach(ObjectMutSlice::reverse);
        slice.splitAtMut(1).left().fill("y");
        ObjectSlice<String> detached = slice.detach();
        vec.reserveExact(3);
        assertThat(vec.capacity()).isEqualTo(8);
        assertThat(slice.isStale()).isTrue();
        assertThat(detached.asList()).containsExactly("y", "a", "c", "b");
        assertThat(vec.intoBox().intoVec().capacity()).isEqualTo(5);
    }

    @Test
    void cowCopiesOnlyWhenAsked() {
        String[] source = {"a"};
        ObjectCow<String> cow = ObjectCow.borrowed(ObjectMutSlice.wrap(source));
        assertThat(cow.isBorrowed()).isTrue();
        cow.toMut().set(0, "b");
        assertThat(source).containsExactly("a");
        assertThat(ObjectCow.owned(cow.intoOwned()).equals(ObjectBox.of("b"))).isTrue();
        Calls.assertAllThrow(cow, UseAfterMoveException.class);
    }

    @Test
    void cowsIteratorEndsWhenItsVecChanges() {
        ObjectCow<String> cow = ObjectCow.owned(SAMPLES.stream().collect(ObjectVec.collector()));
        assertThat(cow.slice(1, 3).asList()).containsExactly("a", "c");
        Iterator<String> iterator = cow.iterator();
        cow.toMut().push(cow.toMut().removeAt(0));
        assertThatThrownBy(iterator::next).isInstanceOf(StaleBorrowException.class);
    }

    @Test
    void vecsThatHoldEachOtherPrint() {
        ObjectVec<Object> first = new ObjectVec<>();
        first.push(ObjectVec.of(1, List.of(first)));
        assertThat(first.toString()).isEqualTo("[[1, [(this container)]]]");
    }

    @Test
    void appendIsUndoneIfTheSourceCannotBeEmptied() {
        ObjectVecLike<String> stuck = new ObjectVecLike<>() {
            @Override
            public int len() {
                return 1;
            }

            @Override
            public long capacity() {
                return 1;
            }

            @Override
            public String get(int index) {
                return "b";
            }

            @Override
            public void set(int index, String value) {
                throw new UnsupportedOperationException();
            }

            @Override
            public void splice(int from, int to, ObjectArrayView<? extends String> source) {
                throw new UnsupportedOperationException();
            }
        };
        ObjectVec<String> vec = ObjectVec.of("a");
        assertThatThrownBy(() -> vec.append(stuck)).isInstanceOf(UnsupportedOperationException.class);
        assertThat(vec.asList()).containsExactly("a");
    }
}
