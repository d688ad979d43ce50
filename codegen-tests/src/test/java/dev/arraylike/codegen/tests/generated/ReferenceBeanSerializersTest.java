package dev.arraylike.codegen.tests.generated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arraylike.ArrayView;
import dev.arraylike.CapacityException;
import dev.arraylike.IntVec;
import dev.arraylike.ObjectArrayVec;
import dev.arraylike.ObjectBox;
import dev.arraylike.ObjectCow;
import dev.arraylike.ObjectDeque;
import dev.arraylike.ObjectOwner;
import dev.arraylike.ObjectSlice;
import dev.arraylike.ObjectVec;
import dev.arraylike.StaleBorrowException;
import dev.arraylike.UseAfterMoveException;
import dev.arraylike.annotation.Columns;
import dev.arraylike.codegen.tests.generated.ReferenceSerializersTest.Tag;
import jakarta.json.bind.JsonbException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.Test;

/// The property `elements` of containers of references, and of columns. Yasson needs the rows public.
public class ReferenceBeanSerializersTest {
    /// Its accessors overload those of the property.
    @Columns
    public record Group(int elements, String name) {}

    @Columns(offHeap = true)
    public record Beat(int time) {}

    public static final class Bean {
        public ObjectVec<Tag> tags;
        public ObjectVec<IntVec> nested;
        public ObjectDeque<Long> ids;
        public GroupVec groups;
    }

    public record Scores(IntVec values) {}

    private static GroupVec groups() {
        GroupVec groups = new GroupVec();
        groups.push(3, "a");
        groups.push(1, "b");
        return groups;
    }

    @Test
    void referencesAndColumnsComeBackWithTheirTypes() {
        Bean bean = new Bean();
        bean.tags = ObjectVec.of(new Tag("a", 1), null);
        bean.nested = ObjectVec.of(IntVec.of(3, 1), new IntVec());
        bean.ids = ObjectDeque.of(1L, 2L);
        bean.groups = groups();
        Bean read = Beans.roundTrip(bean);
        assertThat(List.of(read.tags, read.nested, read.ids, read.groups))
                .isEqualTo(List.of(bean.tags, bean.nested, bean.ids, bean.groups));
    }

    @Test
    void othersAreRefused() {
        for (Object other :
                List.of(ObjectBox.of("a"), ObjectArrayVec.withCapacity(1), ObjectCow.owned(ObjectVec.of("a")))) {
            assertThatThrownBy(() -> Beans.roundTrip(other)).isInstanceOf(JsonbException.class);
        }
        try (BeatOffHeapVec beats = new BeatOffHeapVec()) {
            beats.push(1);
            assertThatThrownBy(() -> Beans.roundTrip(beats)).hasStackTraceContaining("its twin on the heap");
        }
    }

    @Test
    @SuppressWarnings("unchecked")
    void mapperThatCallsThePrivateConstructorSetsTheLengthOnce() throws Exception {
        ObjectOwner<String> box = Beans.create(ObjectBox.class);
        ObjectOwner<String> bounded = Beans.create(ObjectArrayVec.class);
        box.setElements(List.of("a"));
        bounded.setElements(List.of("a"));
        assertThatThrownBy(() -> box.setElements(List.of("b", "c"))).hasMessageContaining("1 and 2");
        assertThatThrownBy(() -> bounded.setElements(List.of("b", "c"))).isInstanceOf(CapacityException.class);
        assertThat(box + " " + bounded).isEqualTo("[a] [a]");
    }

    @Test
    void propertyCopiesEndsBorrowsAndRefusesAMovedHandle() {
        for (ObjectOwner<String> owner :
                List.of(ObjectBox.of("x", "y"), ObjectVec.of("x"), ObjectArrayVec.<String>withCapacity(2))) {
            ObjectSlice<String> borrow = owner.asSlice();
            List<String> given = new ArrayList<>(List.of("a", "b"));
            owner.setElements(given);
            given.clear();
            owner.getElements().clear();
            owner.setElements(owner.asList().reversed());
            assertThat(owner).containsExactly("b", "a");
            assertThatThrownBy(borrow::toArray).isInstanceOf(StaleBorrowException.class);
            owner.move();
            assertThatThrownBy(() -> owner.setElements(given)).isInstanceOf(UseAfterMoveException.class);
        }
    }

    @Test
    void setterOfADequeOrCowReplaces() {
        ObjectDeque<String> deque = ObjectDeque.of("a", "b");
        Iterator<String> borrow = deque.iterator();
        deque.setElements(deque.asList().reversed());
        assertThatThrownBy(borrow::next).isInstanceOf(StaleBorrowException.class);
        ObjectCow<String> cow = ObjectCow.borrowed(deque.asSlice());
        cow.setElements(List.of("c"));
        assertThat(deque.getElements() + " " + cow.getElements()).isEqualTo("[b, a] [c]");
    }

    @Test
    void columnsAreReplacedWholeOrNotAtAll() {
        GroupVec groups = groups();
        assertThatThrownBy(() -> groups.setElements(Arrays.asList(new Group(9, "z"), null)))
                .hasMessageContaining("row 1 is null");
        assertThat(groups).isEqualTo(groups());
        Iterator<Group> borrow = groups.iterator();
        groups.setElements(groups.asList().reversed());
        assertThat(groups.getElements(0)).isEqualTo(1);
        assertThatThrownBy(borrow::next).isInstanceOf(StaleBorrowException.class);
    }

    /// The setting that the testkit's page recommends.
    @Test
    void recursiveComparisonSeesTheOrderOnceItUsesEquals() {
        assertThat(new Scores(IntVec.of(3, 1, 2)))
                .usingRecursiveComparison()
                .withEqualsForType(Object::equals, ArrayView.class)
                .isEqualTo(new Scores(IntVec.of(3, 1, 2)))
                .isNotEqualTo(new Scores(IntVec.of(1, 2, 3)));
    }
}
