package dev.arraylike.codegen.tests.generated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.EnumSource.Mode.MATCH_ALL;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.arraylike.DoubleVec;
import dev.arraylike.IntVec;
import dev.arraylike.ObjectArrayVec;
import dev.arraylike.ObjectArrayView;
import dev.arraylike.ObjectBox;
import dev.arraylike.ObjectCow;
import dev.arraylike.ObjectDeque;
import dev.arraylike.ObjectVec;
import dev.arraylike.annotation.Columns;
import java.io.InvalidObjectException;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/// Serializers on containers of references, and on columns.
class ReferenceSerializersTest {
    public record Tag(String name, long id) implements Serializable {}

    public record Shelf(ObjectBox<Integer> box, ObjectVec<Tag> vec, ObjectArrayVec<IntVec> bounded)
            implements Serializable {}

    @Columns
    public record Trade(long id, double price, Tag tag) {
        public Trade {
            if (price < 0) {
                throw new IllegalArgumentException("a negative price");
            }
        }
    }

    @Columns(offHeap = true)
    public record Tick(int time) {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME)
    @JsonSubTypes(@JsonSubTypes.Type(Circle.class))
    public interface Shape {}

    public record Circle(int radius) implements Shape {}

    public record Drawing(ObjectVec<Shape> shapes) {}

    /// Kryo follows type arguments through a class's fields, but not through a record's.
    public static final class Names {
        ObjectVec<String> pushed = ObjectVec.of("ab");
        ObjectBox<String> adopted = ObjectBox.adopt(new String[] {"cd"});
    }

    private static Shelf shelf() {
        ObjectVec<Tag> vec = ObjectVec.of(new Tag("a", Long.MAX_VALUE - 1), null, new Tag("removed", 2));
        vec.pop();
        ObjectArrayVec<IntVec> bounded = ObjectArrayVec.withCapacity(2);
        bounded.push(IntVec.of(1, 2));
        return new Shelf(ObjectBox.of(1, null), vec, bounded);
    }

    private static TradeVec trades() {
        TradeVec trades = new TradeVec();
        trades.push(1, 2.5, new Tag("a", 7));
        trades.push(2, 0.5, null);
        trades.push(3, 9.5, new Tag("removed", 8));
        trades.pop();
        return trades;
    }

    @ParameterizedTest
    @EnumSource
    void referencesKeepTheirTypes(Serializer serializer) throws Exception {
        Shelf shelf = shelf();
        Shelf read = serializer.roundTrip(shelf);
        assertThat(read).isEqualTo(shelf);
        read.vec().extend(ObjectBox.filled(9, new Tag("b", 3)));
        read.bounded().first().push(3);
        assertThat(read.vec().len()).isEqualTo(11);
        assertThat(shelf).isEqualTo(shelf());
    }

    public record Queue(ObjectDeque<Tag> tags) implements Serializable {}

    @ParameterizedTest
    @EnumSource
    void dequeThatWrapsAroundComesBack(Serializer serializer) throws Exception {
        Queue queue = new Queue(ObjectDeque.of(new Tag("removed", 1), new Tag("a", 2), null));
        queue.tags().popFront();
        queue.tags().push(new Tag("b", 3));
        Queue read = StoredSamples.assertMatches(serializer, "Queue", queue);
        assertThat(read.tags().popFront()).isEqualTo(new Tag("a", 2));
        assertThat(serializer.kryo().copy(queue.tags())).isEqualTo(queue.tags());
    }

    @ParameterizedTest
    @EnumSource(names = {"KRYO", "KRYO_IN_AN_ENGINE", "GSON"})
    void finalElementTypeDoesNotChangeTheKindOfArray(Serializer serializer) throws Exception {
        Names names = new Names();
        names.pushed.push("ef");
        names.adopted.set(0, "gh");
        Names read = serializer.roundTrip(names);
        assertThat(read.pushed + " " + read.adopted).isEqualTo("[ab, ef] [gh]");
    }

    @ParameterizedTest
    @EnumSource
    void columnsComeBackWorking(Serializer serializer) throws Exception {
        assertThat(serializer.roundTrip(new TradeVec())).isEmpty();
        TradeVec read = serializer.roundTrip(trades());
        assertThat(read).isEqualTo(trades());
        read.push(4, 1, new Tag("c", 9));
        read.sortByPrice();
        assertThat(read.idColumn().toArray()).containsExactly(2, 4, 1);
    }

    @ParameterizedTest
    @EnumSource(mode = MATCH_ALL, names = "KRYO.*")
    void kryoCopiesAreDeep(Serializer serializer) {
        TradeVec trades = trades();
        TradeVec copy = serializer.kryo().copy(trades);
        assertThat(copy).isEqualTo(trades);
        copy.setId(0, 9);
        copy.setTag(0, null);
        assertThat(trades).isEqualTo(trades());

        ObjectVec<IntVec> nested = ObjectVec.of(IntVec.of(1));
        serializer.kryo().copy(nested).first().set(0, 2);
        assertThat(nested.toString()).isEqualTo("[[1]]");
        assertThat(serializer.kryo().copy(shelf().box())).isEqualTo(shelf().box());
        assertThat(serializer.kryo().copy(shelf().bounded())).isEqualTo(shelf().bounded());
    }

    @ParameterizedTest
    @EnumSource(names = {"JAVA", "KRYO", "GSON", "JACKSON_2"})
    void storedSamplesStillOpenAndHoldNoRemovedReference(Serializer serializer) throws Exception {
        StoredSamples.assertMatches(serializer, "Shelf", shelf());
        StoredSamples.assertMatches(serializer, "TradeVec", trades());
        assertThat(serializer.write(shelf()) + serializer.write(trades())).doesNotContain("remove", hex("remove"));
    }

    @Test
    void storedXmlStillOpensAndIsWhatIsWrittenToday() throws Exception {
        // These hold no null, because Jackson 2 and 3 write a null differently.
        Shelf shelf = new Shelf(ObjectBox.of(1, 2), ObjectVec.of(new Tag("a", 3)), shelf().bounded());
        StoredSamples.assertMatchesXml("Shelf", shelf);
        TradeVec trades = trades();
        trades.truncate(1);
        StoredSamples.assertMatchesXml("TradeVec", trades);
    }

    @ParameterizedTest
    @EnumSource
    void borrowsAndOffHeapColumnsAreRefused(Serializer serializer) throws Exception {
        ObjectVec<String> vec = ObjectVec.of("a", "b", "c");
        try (TickOffHeapVec ticks = new TickOffHeapVec()) {
            ticks.push(1);
            for (ObjectArrayView<?> view : List.<ObjectArrayView<?>>of(
                    vec.slice(1, 2), vec.mutSlice(1, 2), ObjectCow.borrowed(vec.slice(1, 2)), ticks)) {
                if (serializer.isJackson()) {
                    assertThat(serializer.write(view)).isIn("[\"b\"]", "[{\"time\":1}]");
                    assertThatThrownBy(() -> serializer.read("{}", view.getClass()))
                            .hasMessageContaining("Cannot ");
                    assertThatThrownBy(() -> serializer.roundTrip(view)).hasMessageContaining("Cannot ");
                } else {
                    assertThatThrownBy(() -> serializer.write(view))
                            .hasStackTraceContaining(serializer == Serializer.JAVA ? "NotSerializable" : "toBox()");
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource(mode = MATCH_ALL, names = "JACKSON.*")
    void jacksonSeesColumnsAsRowsAndRunsTheirChecks(Serializer jackson) throws Exception {
        assertThat(jackson.write(trades())).isEqualTo(jackson.write(trades().asList()));
        assertThatThrownBy(() -> jackson.read("[{\"id\":1,\"price\":-1,\"tag\":null}]", TradeVec.class))
                .hasMessageContaining("a negative price");
        assertThatThrownBy(() -> jackson.read("[null]", TradeVec.class)).hasMessageContaining("row 0 is null");
        for (Class<?> type : List.of(TradeVec.class, ObjectVec.class, ObjectBox.class, ObjectArrayVec.class)) {
            assertThatThrownBy(() -> jackson.read("{\"capacity\":200000000}", type))
                    .hasMessageContaining("Cannot ");
        }
    }

    @ParameterizedTest
    @EnumSource(mode = MATCH_ALL, names = "JACKSON.*")
    void jacksonKeepsSubtypesAndValuesThatAreNotFinite(Serializer jackson) throws Exception {
        Drawing drawing = new Drawing(ObjectVec.of(new Circle(2)));
        assertThat(jackson.roundTrip(drawing)).isEqualTo(drawing);
        DoubleVec odd = DoubleVec.of(Double.NaN, Double.NEGATIVE_INFINITY);
        assertThat((Object) jackson.roundTrip(odd)).isEqualTo(odd);
    }

    @Test
    void xstreamAndHessianReadWhatTheyWrote() throws Exception {
        ObjectArrayVec<String> bounded = ObjectArrayVec.withCapacity(2);
        bounded.push("a");
        for (Object owner : List.of(ObjectVec.of("a", null), ObjectBox.of("a"), ObjectDeque.of("a", "b"), bounded)) {
            assertThat(FieldCopiers.throughXStream(owner)).isEqualTo(owner);
            assertThat(FieldCopiers.throughHessian(owner)).isEqualTo(owner);
        }
        TradeVec trades = new TradeVec();
        trades.push(1, 2.5, null); // XStream cannot restore a record such as a tag.
        assertThat(FieldCopiers.throughXStream(trades)).isEqualTo(trades);
        assertThat(FieldCopiers.throughHessian(trades)).isEqualTo(trades);
    }

    @Test
    void serializedFormOfAnotherShapeIsRefused() throws Exception {
        String renamed = Serializer.JAVA.write(trades()).replace(hex("priceColumn"), hex("priseColumn"));
        assertThatThrownBy(() -> Serializer.JAVA.read(renamed, TradeVec.class))
                .isInstanceOf(InvalidObjectException.class)
                .hasMessageContaining("no price for each row");
        String three = Serializer.JAVA.write(new IntThree()).replace(hex("IntThree"), hex("IntForty"));
        assertThatThrownBy(() -> Serializer.JAVA.read(three, IntForty.class))
                .isInstanceOf(InvalidObjectException.class)
                .hasMessageContaining("40 and 3");
    }

    private static String hex(String text) {
        return HexFormat.of().formatHex(text.getBytes(StandardCharsets.UTF_8));
    }
}
