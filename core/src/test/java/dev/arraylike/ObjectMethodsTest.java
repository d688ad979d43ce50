package dev.arraylike;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.testing.SpliteratorTester;
import dev.arraylike.io.ByteReader;
import dev.arraylike.io.DoubleNpy;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Random;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;

/// The methods of [DoubleMethodsTest], for references.
class ObjectMethodsTest {
    private final ObjectVec<String> words = ObjectVec.of("ab", "ac", "b", "ba", "c", "d");

    private static String text(Iterable<?> pieces) {
        return StreamSupport.stream(pieces.spliterator(), false)
                .map(Object::toString)
                .collect(Collectors.joining());
    }

    @Test
    void ownersAndCowsCutAndQuery() {
        ObjectCow<String> cow = ObjectCow.borrowed(words.asSlice());
        Predicate<String> isShort = word -> word.length() == 1;
        BiPredicate<String, String> alike = (a, b) -> a.charAt(0) == b.charAt(0);
        assertThat(text(words.chunks(4))).isEqualTo(text(cow.chunks(4))).isEqualTo("[ab, ac, b, ba][c, d]");
        assertThat(text(words.rchunks(4))).isEqualTo(text(cow.rchunks(4))).isEqualTo("[b, ba, c, d][ab, ac]");
        assertThat(text(words.chunksExact(3)))
                .isEqualTo(text(cow.chunksExact(3)))
                .isEqualTo("[ab, ac, b][ba, c, d]");
        assertThat(text(words.windows(6))).isEqualTo(text(cow.windows(6))).isEqualTo(words.toString());
        assertThat(text(words.chunkBy(alike)))
                .isEqualTo(text(cow.chunkBy(alike)))
                .isEqualTo("[ab, ac][b, ba][c][d]");
        assertThat(words.position(isShort)).isEqualTo(cow.position(isShort)).isEqualTo(2);
        assertThat(words.countIf(isShort)).isEqualTo(cow.countIf(isShort)).isEqualTo(3);
        assertThat(List.of(words.any(isShort), cow.any(isShort), !words.all(isShort), !cow.all(isShort)))
                .containsOnly(true);
        assertThatThrownBy(() -> words.any(words::tryPush)).isInstanceOf(StaleBorrowException.class);
    }

    @Test
    void vecsRearrange() {
        words.dedupBy((kept, next) -> next.startsWith(kept));
        assertThat(words.extractIf(word -> word.length() == 2)).containsExactly("ab", "ac");
        words.permute(IntBox.of(2, 0, 1));
        assertThatThrownBy(() -> words.permute(IntBox.of(0, 0, 1))).hasMessageContaining("no permutation");
        assertThat(ObjectVec.repeat(words, 2))
                .isEqualTo(ObjectVec.concat(words, words))
                .containsExactly("d", "b", "c", "d", "b", "c");
    }

    @Test
    void everyKindOfContainerRearrangesAsAListDoes() {
        ObjectDeque<String> ring = ObjectDeque.copyOf(words);
        ring.push(ring.popFront());
        for (ObjectArrayLike<String> container :
                List.of(words.toVec(), ring, words.toBox().mutSlice(1, 5))) {
            List<String> model = new ArrayList<>(container.asList());
            for (int distance = 0; distance <= model.size(); distance++) {
                container.rotateRight(distance);
                Collections.rotate(model, distance);
                assertThat(container).containsExactlyElementsOf(model);
                container.rotateLeft(1);
                Collections.rotate(model, -1);
                container.reverse();
                Collections.reverse(model);
                container.shuffle(new Random(distance));
                Collections.shuffle(model, new Random(distance));
            }
            container.copyWithin(1, 3, 2);
            Collections.copy(model.subList(2, 4), List.copyOf(model.subList(1, 3)));
            assertThatThrownBy(() -> container.copyWithin(0, 2, model.size() - 1))
                    .isInstanceOf(IndexOutOfBoundsException.class);
            container.replaceAll(word -> word.equals("b") ? null : word + "!");
            model.replaceAll(word -> word.equals("b") ? null : word + "!");
            assertThat(container).containsExactlyElementsOf(model).hasSameHashCodeAs(model);
        }
    }

    @Test
    void slicesWriteOnlyWithinTheirBounds() {
        words.mutSlice(1, 3).fill("x");
        words.mutSlice(2, 5).reverse();
        words.mutSlice(3, 5).replaceAll(word -> word + "!");
        assertThat(words).containsExactly("ab", "x", "c", "ba!", "x!", "d");
    }

    @Test
    void dedupKeepsTheFirstOfEachRunAndItsNulls() {
        ObjectVec<String> runs = ObjectVec.of("a", new String("a"), null, null, "b", "a", "a");
        runs.dedup();
        assertThat(runs).containsExactly("a", null, "b", "a");
        ObjectSlice<String> earlier = runs.asSlice();
        runs.dedup();
        assertThat(runs).containsExactly("a", null, "b", "a");
        assertThat(earlier.isStale()).isTrue();
    }

    @Test
    void callbackThatChangesTheVecInItsLastCallIsNoticed() {
        Predicate<String> growsAtTheEnd = word -> word.equals("d") && words.tryPush("e");
        Consumer<String> action = word -> assertThat(growsAtTheEnd.test(word)).isEqualTo(word.equals("d"));
        List<Runnable> passes = List.of(
                () -> words.each(action),
                () -> words.stream().forEach(action),
                () -> assertThat(words.stream().anyMatch(word -> growsAtTheEnd.test(word) && word.isEmpty()))
                        .isFalse(),
                () -> words.replaceAll(word -> growsAtTheEnd.test(word) ? "lost" : word),
                () -> words.extractIf(growsAtTheEnd),
                () -> words.dedupBy((_, next) -> growsAtTheEnd.test(next)));
        for (Runnable pass : passes) {
            assertThatThrownBy(pass::run).isInstanceOf(StaleBorrowException.class);
            assertThat(words).containsExactly("ab", "ac", "b", "ba", "c", "d", "e");
            words.pop();
        }
    }

    @Test
    void insertThatAnAdoptedArrayRefusesMovesNothing() {
        ObjectVec<Object> vec = ObjectVec.<Object>adopt(new String[] {"a", "b", "c"});
        assertThat(vec.removeAt(1)).isEqualTo("b");
        assertThatThrownBy(() -> vec.insert(0, 1)).isInstanceOf(ArrayStoreException.class);
        vec.insert(1, "d");
        assertThat(vec).containsExactly("a", "d", "c");
    }

    @Test
    void spliteratorsKeepTheirContract() {
        ObjectDeque<String> ring = ObjectDeque.copyOf(words);
        ring.pushFront(ring.pop());
        for (ObjectArrayView<String> view : List.of(words, words.slice(1, 4), words.slice(2, 2), ring)) {
            List<String> expected = List.of(view.toArray(String[]::new));
            SpliteratorTester.of(view::spliterator).expect(expected).inOrder();
            SpliteratorTester.of(() -> view.stream().spliterator())
                    .expect(expected)
                    .inOrder();
        }
    }

    @Test
    void cowsIteratorGoesOnInItsCopy() {
        ObjectCow<String> cow = ObjectCow.borrowed(words.slice(0, 2));
        Iterator<String> elements = cow.iterator();
        assertThatThrownBy(elements::remove).hasMessageContaining("no current element");
        assertThat(elements.next()).isEqualTo("ab");
        assertThatThrownBy(elements::remove).hasMessageContaining("read-only");
        cow.toMut().set(1, "new");
        words.clear();
        assertThat(elements.next()).isEqualTo("new");
        assertThatThrownBy(elements::next).isInstanceOf(NoSuchElementException.class);
        cow.toMut().push("more");
        assertThatThrownBy(elements::hasNext).isInstanceOf(StaleBorrowException.class);
    }

    @Test
    void dequesIteratorSurvivesOnlyItsOwnRemovals() {
        ObjectDeque<String> ring = ObjectDeque.copyOf(words);
        ring.push(ring.popFront());
        Iterator<String> elements = ring.iterator();
        while (elements.hasNext()) {
            if (elements.next().length() == 2) {
                elements.remove();
                assertThatThrownBy(elements::remove).hasMessageContaining("no current element");
            }
        }
        assertThat(ring).containsExactly("b", "c", "d");
        assertThatThrownBy(elements::next).isInstanceOf(NoSuchElementException.class);
        ring.pop();
        assertThatThrownBy(elements::hasNext).isInstanceOf(StaleBorrowException.class);
        assertThatThrownBy(elements::remove).isInstanceOf(StaleBorrowException.class);
    }

    @Test
    void dequeMovesAndLetsGoOfWhatWasRemoved() {
        ObjectDeque<String> deque = ObjectDeque.of("a", "b", "c");
        deque.popFront();
        deque.pop();
        ObjectVec<String> vec = deque.move().intoVec();
        assertThat(vec.array()).containsExactly("b", null, null);
        assertThatThrownBy(deque::len).isInstanceOf(UseAfterMoveException.class);
    }

    /// Kotlin does not widen an `int` argument.
    @Test
    void whateverTakesALongTakesAnIntToo() {
        List<Method> methods = Stream.of(
                        DoubleMutSlice.class,
                        DoubleBox.class,
                        DoubleVec.class,
                        DoubleArrayVec.class,
                        DoubleOffHeapBox.class,
                        DoubleOffHeapVec.class,
                        DoubleArc.class,
                        DoubleCow.class,
                        DoubleDeque.class,
                        ObjectVec.class,
                        ObjectDeque.class,
                        DoubleNpy.class,
                        ByteReader.class)
                .flatMap(type -> Stream.of(type.getMethods()))
                .filter(method -> method.getDeclaringClass() != Object.class)
                .toList();
        Set<String> signatures =
                methods.stream().map(ObjectMethodsTest::signature).collect(Collectors.toSet());
        assertThat(signatures)
                .contains("slice[long, long]")
                .allSatisfy(signature -> assertThat(signatures).contains(signature.replaceAll("\\blong\\b", "int")));
    }

    private static String signature(Method method) {
        return method.getName()
                + Stream.of(method.getParameterTypes())
                        .map(Class::getSimpleName)
                        .toList();
    }

    @Test
    void iteratorRemovesOnlyFromAVecAndOnlyOnceAStep() {
        ObjectVec<String> vec = ObjectVec.of("a", "b", "c", "d");
        Iterator<String> iterator = vec.iterator();
        assertThatThrownBy(iterator::remove).isInstanceOf(IllegalStateException.class);
        for (String expected : List.of("a", "b", "c", "d")) {
            assertThat(iterator.next()).isEqualTo(expected);
            if (!expected.equals("c")) {
                iterator.remove();
                assertThatThrownBy(iterator::remove).hasMessageContaining("no current element");
            }
        }
        assertThat(vec.asList()).containsExactly("c");
        assertThatThrownBy(iterator::next).isInstanceOf(NoSuchElementException.class);

        Iterator<String> fixed = vec.toBox().iterator();
        fixed.next();
        assertThatThrownBy(fixed::remove).hasMessageContaining("fixed length");
        vec.push("e");
        assertThatThrownBy(iterator::hasNext).isInstanceOf(StaleBorrowException.class);
    }
}
