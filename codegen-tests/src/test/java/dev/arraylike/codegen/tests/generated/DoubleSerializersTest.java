package dev.arraylike.codegen.tests.generated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.EnumSource.Mode.MATCH_ALL;

import dev.arraylike.DoubleArc;
import dev.arraylike.DoubleArrayLike;
import dev.arraylike.DoubleArrayVec;
import dev.arraylike.DoubleArrayView;
import dev.arraylike.DoubleBox;
import dev.arraylike.DoubleCow;
import dev.arraylike.DoubleDeque;
import dev.arraylike.DoubleOffHeapBox;
import dev.arraylike.DoubleOffHeapVec;
import dev.arraylike.DoubleOwner;
import dev.arraylike.DoubleSlice;
import dev.arraylike.DoubleVec;
import dev.arraylike.DoubleVecLike;
import dev.arraylike.ObjectVec;
import dev.arraylike.StaleBorrowException;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.fastutil.DoubleFastutil;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.NotSerializableException;
import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Specialize
class DoubleSerializersTest {
    public record Reply(DoubleVec values, DoubleThree point) implements Serializable {}

    private static DoubleBox elements(int len) {
        return DoubleBox.fromFn(len, Elements::doubleAt);
    }

    /// Leaves three elements behind in the spare capacity.
    private static <T extends DoubleVecLike> T withPast(T vec, int len) {
        vec.extend(elements(len + 3));
        vec.truncate(len + 1);
        vec.pop();
        return vec;
    }

    /// An empty deque whose elements will wrap around.
    private static DoubleDeque turned(int capacity) {
        DoubleDeque deque = DoubleDeque.withCapacity(capacity);
        deque.pushFront(Elements.doubleAt(0));
        deque.pop();
        deque.reserve(0); // Gson and Kryo store the count of changes, which has to match that of the samples.
        return deque;
    }

    private static List<DoubleArrayLike> heapOwners(int len) {
        return List.of(
                elements(len),
                withPast(new DoubleVec(), len),
                withPast(DoubleArrayVec.withCapacity(len + 4), len),
                withPast(new DoubleFew(), len),
                withPast(turned(len + 3), len),
                DoubleThree.copyOf(elements(3)),
                DoubleSixteen.copyOf(elements(16)),
                DoubleForty.copyOf(elements(40)));
    }

    @ParameterizedTest
    @EnumSource
    void heapOwnersComeBackWorkingAndShareNothing(Serializer serializer) throws Exception {
        for (int len : new int[] {0, 1, 5, DoubleFew.INLINE, 30}) {
            for (DoubleArrayLike owner : heapOwners(len)) {
                assertIndependentTwin(serializer.roundTrip(owner), owner);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(mode = MATCH_ALL, names = "KRYO.*")
    void kryoCopiesAreDeep(Serializer serializer) {
        for (int len : new int[] {0, 5, 30}) {
            for (DoubleArrayLike owner : heapOwners(len)) {
                assertIndependentTwin(serializer.kryo().copy(owner), owner);
            }
        }
    }

    private static void assertIndependentTwin(DoubleArrayLike twin, DoubleArrayLike original) {
        double[] before = original.toArray();
        assertThat((Object) twin).hasSameClassAs(original).isEqualTo(original).hasSameHashCodeAs(original);
        twin.fill(Elements.doubleAt(1));
        if (twin instanceof DoubleVecLike vec && !vec.isEmpty()) {
            Iterator<Double> borrow = vec.iterator();
            vec.pop();
            assertThatThrownBy(borrow::next).isInstanceOf(StaleBorrowException.class);
            vec.push(Elements.doubleAt(1));
        }
        assertThat(twin.count(Elements.doubleAt(1))).isEqualTo(before.length);
        assertThat(original.toArray()).isEqualTo(before);
    }

    @ParameterizedTest
    @EnumSource
    void vecInARecordGrowsAfterwards(Serializer serializer) throws Exception {
        Reply reply = new Reply(elements(3).intoVec(), DoubleThree.copyOf(elements(3)));
        Reply read = serializer.roundTrip(reply);
        assertThat(read).isEqualTo(reply);
        read.values().push(Elements.doubleAt(3));
        assertThat((Object) read.values().intoBox()).isEqualTo(elements(4));
    }

    @ParameterizedTest
    @EnumSource(names = {"JAVA", "KRYO", "GSON", "JACKSON_2"})
    void storedSamplesStillOpenAndAreWhatIsWrittenToday(Serializer serializer) throws Exception {
        for (DoubleArrayLike owner : heapOwners(2)) {
            // Core has the samples of its own serialized forms.
            if (!(owner instanceof DoubleSixteen) && !(owner instanceof DoubleOwner && serializer == Serializer.JAVA)) {
                StoredSamples.assertMatches(serializer, owner.getClass().getSimpleName(), owner);
            }
        }
        StoredSamples.assertMatches(
                serializer, DoubleFew.class.getSimpleName() + ".spilled", DoubleFew.copyOf(elements(12)));
    }

    @Test
    void storedXmlStillOpensAndIsWhatIsWrittenToday() throws Exception {
        Reply reply = new Reply(elements(2).intoVec(), DoubleThree.fromFn(i -> Elements.doubleAt(i % 2)));
        StoredSamples.assertMatchesXml(DoubleVec.class.getSimpleName() + ".inRecord", reply);
        StoredSamples.assertMatchesXml(DoubleBox.class.getSimpleName() + ".empty", elements(0));
    }

    @ParameterizedTest
    @EnumSource(names = {"JAVA", "JACKSON_2", "JACKSON_3"})
    void removedElementsAreNotWritten(Serializer serializer) throws Exception {
        for (int len : new int[] {2, 30}) {
            DoubleArrayVec bounded = DoubleArrayVec.withCapacity(40);
            bounded.extend(elements(len));
            assertThat(serializer.write(withPast(DoubleArrayVec.withCapacity(40), len)))
                    .isEqualTo(serializer.write(bounded));
            assertThat(serializer.write(withPast(new DoubleVec(), len)))
                    .isEqualTo(serializer.write(elements(len).intoVec()));
            assertThat(serializer.write(withPast(new DoubleFew(), len)))
                    .isEqualTo(serializer.write(DoubleFew.copyOf(elements(len))));
        }
    }

    /// The manual's advice for the serializers that store fields.
    @ParameterizedTest
    @EnumSource(names = {"KRYO", "GSON"})
    void copyHoldsNothingThatWasRemoved(Serializer serializer) throws Exception {
        for (int len : new int[] {2, 30}) {
            assertThat(serializer.write(withPast(new DoubleVec(), len).toVec()))
                    .isEqualTo(serializer.write(elements(len).intoVec()));
            assertThat(serializer.write(DoubleFew.copyOf(withPast(new DoubleFew(), len))))
                    .isEqualTo(serializer.write(DoubleFew.copyOf(elements(len))));
        }
    }

    @ParameterizedTest
    @EnumSource
    void movedHandleNeverComesBackUsable(Serializer serializer) {
        for (DoubleArrayLike container : heapOwners(2)) {
            if (container instanceof DoubleOwner owner) {
                owner.move();
                assertThatThrownBy(() -> serializer.roundTrip(owner).len()).hasStackTraceContaining("was moved");
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void borrowsAndOffHeapOwnersAreRefused(Serializer serializer) throws Exception {
        try (DoubleOffHeapBox box = DoubleOffHeapBox.copyOf(elements(3));
                DoubleOffHeapVec vec = DoubleOffHeapVec.copyOf(box);
                DoubleOffHeapVec empty = new DoubleOffHeapVec();
                DoubleArc arc = DoubleArc.copyOf(box)) {
            for (DoubleArrayView view : List.of(
                    box,
                    vec,
                    empty,
                    arc,
                    box.asSlice(),
                    elements(5).slice(1, 3),
                    elements(5).mutSlice(1, 3),
                    DoubleCow.borrowed(DoubleSlice.wrap(box.toArray())),
                    DoubleCow.owned(box.toVec()))) {
                assertRefused(serializer, view);
            }
        }
    }

    private static void assertRefused(Serializer serializer, DoubleArrayView view) throws Exception {
        if (serializer.isJackson()) {
            assertThat(serializer.write(view)).isEqualTo(serializer.write(view.asList()));
            for (String json : List.of(serializer.write(view), "{}", "{\"capacity\":8}")) {
                assertThatThrownBy(() -> serializer.read(json, view.getClass())).isInstanceOf(Exception.class);
            }
        } else if (serializer == Serializer.JAVA) {
            assertThatThrownBy(() -> serializer.write(view)).isInstanceOf(NotSerializableException.class);
        } else {
            assertThatThrownBy(() -> serializer.write(view)).hasStackTraceContaining("toBox()");
            assertThatThrownBy(() -> serializer.kryo().copy(view)).isInstanceOf(RuntimeException.class);
        }
    }

    @ParameterizedTest
    @EnumSource(mode = MATCH_ALL, names = "JACKSON.*")
    void jacksonWritesAPlainArray(Serializer jackson) throws Exception {
        for (DoubleArrayLike owner : heapOwners(3)) {
            assertThat(jackson.write(owner)).startsWith("[").isEqualTo(jackson.write(owner.asList()));
        }
        DoubleVecLike adapted =
                DoubleFastutil.asVecLike(DoubleArrayList.wrap(elements(3).intoArray()));
        assertThat(jackson.write(adapted)).isEqualTo(jackson.write(elements(3)));
    }

    @ParameterizedTest
    @EnumSource(mode = MATCH_ALL, names = "JACKSON.*")
    void jacksonReadsNothingButAnArrayOfElements(Serializer jackson) throws Exception {
        String withNull = jackson.write(elements(2)).replace("]", ",null]");
        for (DoubleArrayLike owner : heapOwners(3)) {
            for (String json : List.of(
                    "{}", "{\"capacity\":200000000}", "{\"vecLen\":-5}", "{\"stamp\":1}", "{\"inlineLen\":99}", "7")) {
                assertThatThrownBy(() -> jackson.read(json, owner.getClass())).hasMessageContaining("Cannot ");
            }
            assertThatThrownBy(() -> jackson.read(withNull, owner.getClass()))
                    .hasMessageContaining("element 2 is null");
        }
    }

    @Test
    void jacksonRefusesToUpdateInPlace() throws Exception {
        for (DoubleArrayLike owner : heapOwners(3)) {
            double[] before = owner.toArray();
            for (String json : List.of("{\"vecLen\":-5}", "{\"stamp\":1}", Serializer.JACKSON_2.write(elements(3)))) {
                assertThatThrownBy(() ->
                                Serializer.MAPPER_2.readerForUpdating(owner).readValue(json))
                        .hasMessageContaining("in place");
                assertThatThrownBy(() ->
                                Serializer.MAPPER_3.readerForUpdating(owner).readValue(json))
                        .hasMessageContaining("in place");
            }
            assertThat(owner.toArray()).isEqualTo(before);
        }
    }

    @ParameterizedTest
    @EnumSource
    void everyJacksonSetUpReadsWhatItWrote(JacksonSetUp jackson) throws Exception {
        for (int len : new int[] {0, 1, 2}) { // The third char is one that XML cannot hold.
            for (DoubleArrayLike owner : heapOwners(len)) {
                if (!(owner instanceof DoubleVecLike || owner instanceof DoubleBox)) {
                    owner.setAll(i -> Elements.doubleAt(i % 2));
                }
                assertThat((Object) jackson.roundTrip(owner))
                        .hasSameClassAs(owner)
                        .isEqualTo(owner);
            }
            Reply reply = new Reply(elements(len).intoVec(), DoubleThree.fromFn(i -> Elements.doubleAt(i % 2)));
            assertThat(jackson.roundTrip(reply)).isEqualTo(reply);
        }
    }

    @Test
    void xstreamAndHessianReadWhatTheyWrote() throws Exception {
        for (DoubleArrayLike owner : heapOwners(2)) {
            assertIndependentTwin(FieldCopiers.throughXStream(owner), owner);
            owner.fill(Elements.doubleAt(0)); // Hessian drops the sign of a zero.
            assertIndependentTwin(FieldCopiers.throughHessian(owner), owner);
        }
    }

    @ParameterizedTest
    @EnumSource(mode = MATCH_ALL, names = "JACKSON.*")
    void wrongLengthForAFixedArrayIsRefused(Serializer jackson) throws Exception {
        String four = jackson.write(elements(4));
        assertThatThrownBy(() -> jackson.read(four, DoubleThree.class)).hasMessageContaining("3 and 4");
        assertThatThrownBy(() -> jackson.read(four, DoubleForty.class)).hasMessageContaining("40 and 4");
    }

    @Test
    void fieldsThatHoldNoElementsAreNotReadAsZeros() throws Exception {
        DoubleVec hollow = Serializer.GSON.read("{\"stamp\":-6,\"vecLen\":3}", DoubleVec.class);
        assertThatThrownBy(hollow::toArray).isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(hollow::intoBox).isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> hollow.push(Elements.doubleAt(0))).isInstanceOf(IndexOutOfBoundsException.class);
        DoubleDeque healthy = DoubleDeque.copyOf(elements(5));
        assertThatThrownBy(() -> healthy.splice(0, 0, hollow)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThat(healthy.contentEquals(elements(5))).isTrue();
        ObjectVec<?> references = Serializer.GSON.read("{\"array\":[\"a\"],\"len\":3}", ObjectVec.class);
        assertThatThrownBy(references::toArray).isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> references.push(null)).isInstanceOf(IndexOutOfBoundsException.class);
    }
}
