package dev.arraylike.codegen.tests.generated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.EnumSource.Mode.MATCH_ALL;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonMerge;
import com.fasterxml.jackson.core.type.TypeReference;
import dev.arraylike.DoubleVec;
import dev.arraylike.IntArrayView;
import dev.arraylike.IntBox;
import dev.arraylike.IntVec;
import dev.arraylike.ObjectArrayVec;
import dev.arraylike.ObjectBox;
import dev.arraylike.ObjectDeque;
import dev.arraylike.ObjectVec;
import dev.arraylike.annotation.JsonArray;
import dev.arraylike.codegen.tests.generated.ReferenceSerializersTest.Circle;
import dev.arraylike.codegen.tests.generated.ReferenceSerializersTest.Shape;
import dev.arraylike.codegen.tests.generated.ReferenceSerializersTest.Tag;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/// Jackson with merging, default typing and XML.
class JacksonSerializersTest {
    public static final class Merged {
        @JsonMerge
        public DoubleVec v = DoubleVec.of(1);

        public IntBox box = IntBox.of(1);
        public String name;
    }

    public static final class WithoutSetter {
        private final DoubleVec hidden = DoubleVec.of(1);

        @JsonMerge
        public DoubleVec getV() {
            return hidden;
        }
    }

    public record Nest(
            ObjectVec<IntVec> rows,
            List<IntVec> listed,
            ObjectBox<Tag> tags,
            ObjectArrayVec<Long> ids,
            ObjectDeque<String> queue,
            Map<String, ObjectVec<ObjectVec<Shape>>> shapes,
            TradeVec trades,
            IntVec absent,
            String after) {}

    public record Loose(Object any, IntArrayView view, ObjectVec<Object> mixed) {}

    public record Tags(ObjectVec<Tag> vec, List<Tag> list) {}

    public record Tree(int id, ObjectVec<Tree> children) {}

    @JsonInclude(JsonInclude.Include.NON_EMPTY)
    public record Sparse(IntVec none, IntVec some) {}

    @JsonArray
    static final class Readings implements IntArrayView {
        private final IntVec values = new IntVec();

        @JsonArray
        private Readings(Iterable<Integer> elements) {
            elements.forEach(values::push);
        }

        @JsonArray
        List<Integer> toJson() {
            return asList();
        }

        @Override
        public int len() {
            return values.len();
        }

        @Override
        public int get(int index) {
            return values.get(index);
        }
    }

    @ParameterizedTest
    @EnumSource(mode = MATCH_ALL, names = "(PLAIN|MERGING).*")
    void mergeReplacesTheContainerAndReadsWhatFollows(JacksonSetUp jackson) throws Exception {
        Merged read = jackson.read("{\"v\":[5,6],\"box\":[7,8],\"name\":\"a\"}", Merged.class);
        assertThat(read.v + " " + read.box + " " + read.name).isEqualTo("[5.0, 6.0] [7, 8] a");
    }

    @ParameterizedTest
    @EnumSource(mode = MATCH_ALL, names = "(PLAIN|MERGING).*")
    void mergeWithoutASetterIsRefused(JacksonSetUp jackson) {
        assertThatThrownBy(() -> jackson.read("{\"v\":[5,6]}", WithoutSetter.class))
                .hasMessageContaining("Cannot update DoubleVec in place");
    }

    @ParameterizedTest
    @EnumSource
    void nestedEmptyAndNullContainersComeBack(JacksonSetUp jackson) throws Exception {
        ObjectArrayVec<Long> ids = ObjectArrayVec.withCapacity(2);
        ids.push(1L);
        TradeVec trades = new TradeVec();
        trades.push(1, 2.5, new Tag("a", 7));
        ObjectVec<ObjectVec<Shape>> shapes = ObjectVec.of(ObjectVec.of(new Circle(2)), new ObjectVec<>());
        Nest nest = new Nest(
                ObjectVec.of(IntVec.of(1, 2), new IntVec(), null, IntVec.of(3)),
                new ArrayList<>(Arrays.asList(new IntVec(), null, IntVec.of(4))),
                ObjectBox.of(new Tag("b", 8)),
                ids,
                ObjectDeque.of("c", "d"),
                new HashMap<>(Map.of("e", shapes)),
                trades,
                null,
                "f");
        assertThat(jackson.roundTrip(nest)).isEqualTo(nest);
        assertThat(jackson.roundTrip(trades)).isEqualTo(trades);
        assertThat(jackson.write(nest)).doesNotContain("internal");
        Tree tree = new Tree(1, ObjectVec.of(new Tree(2, new ObjectVec<>())));
        assertThat(jackson.roundTrip(tree)).isEqualTo(tree);
    }

    @ParameterizedTest
    @EnumSource(mode = MATCH_ALL, names = "TYPED.*")
    void defaultTypingRestoresTheClassOfAContainer(JacksonSetUp jackson) throws Exception {
        Loose loose = new Loose(DoubleVec.of(1), IntBox.of(2), ObjectVec.of(new Tag("a", 1), 2L, IntVec.of(3)));
        Loose read = jackson.roundTrip(loose);
        assertThat(read).isEqualTo(loose);
        assertThat((Object) read.view()).isInstanceOf(IntBox.class);
    }

    @Test
    void typingEverythingReadsARootAsAnObject() throws Exception {
        JacksonSetUp jackson = JacksonSetUp.TYPED_EVERYTHING_2;
        assertThat(jackson.write(IntVec.of(1, 2))).isEqualTo("[\"dev.arraylike.IntVec\",[1,2]]");
        for (Object root : List.of(IntVec.of(1, 2), ObjectVec.of(new Tag("a", 1), 2L))) {
            assertThat(jackson.read(jackson.write(root), Object.class)).isEqualTo(root);
        }
    }

    @Test
    void subtypesInARootKeepTheirIds() throws Exception {
        ObjectVec<Shape> shapes = ObjectVec.of(new Circle(2), null);
        var type2 = new TypeReference<ObjectVec<Shape>>() {};
        var type3 = new tools.jackson.core.type.TypeReference<ObjectVec<Shape>>() {};
        String json = "[{\"@type\":\"Circle\",\"radius\":2},null]";
        assertThat(Serializer.MAPPER_2.writerFor(type2).writeValueAsString(shapes))
                .isEqualTo(json);
        assertThat(Serializer.MAPPER_3.writerFor(type3).writeValueAsString(shapes))
                .isEqualTo(json);
        assertThat(Serializer.MAPPER_2.readValue(json, type2)).isEqualTo(shapes);
        assertThat(Serializer.MAPPER_3.readValue(json, type3)).isEqualTo(shapes);
    }

    @ParameterizedTest
    @EnumSource(mode = MATCH_ALL, names = "XML.*")
    void xmlHasOneFormAndRefusesOthers(JacksonSetUp jackson) throws Exception {
        assertThat(jackson.write(IntVec.of(1, 2)))
                .isEqualTo("<IntVec><elements><item>1</item><item>2</item></elements></IntVec>");
        for (String content : List.of("1", "<v>1</v>", "<elements><item>1</item></elements><elements/>")) {
            assertThatThrownBy(() -> jackson.read("<Merged><v>" + content + "</v></Merged>", Merged.class))
                    .hasMessageContaining("expected one <elements>");
        }
    }

    @ParameterizedTest
    @EnumSource(mode = MATCH_ALL, names = "PLAIN.*")
    void emptyContainerCountsAsEmpty(JacksonSetUp jackson) throws Exception {
        assertThat(jackson.write(new Sparse(new IntVec(), IntVec.of(1)))).isEqualTo("{\"some\":[1]}");
    }

    @ParameterizedTest
    @EnumSource
    void usersOwnContainerComesBack(JacksonSetUp jackson) throws Exception {
        assertThat(jackson.roundTrip(new Readings(List.of(3, 1))).toArray()).containsExactly(3, 1);
    }

    /// Jackson 2 reads a null in XML as an object with empty fields.
    @Test
    void nullElementInXmlIsReadAsItIsInAList() throws Exception {
        Tags tags = new Tags(ObjectVec.of(new Tag("a", 1), null), Arrays.asList(new Tag("a", 1), null));
        Tags lossy = JacksonSetUp.XML_2.roundTrip(tags);
        assertThat(lossy.vec().asList()).isEqualTo(lossy.list()).doesNotContainNull();
        assertThat(JacksonSetUp.XML_3.roundTrip(tags)).isEqualTo(tags);
    }
}
