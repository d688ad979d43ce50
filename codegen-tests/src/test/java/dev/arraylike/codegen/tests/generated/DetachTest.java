package dev.arraylike.codegen.tests.generated;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arraylike.BooleanSlice;
import dev.arraylike.ByteSlice;
import dev.arraylike.CharMutSlice;
import dev.arraylike.DoubleSlice;
import dev.arraylike.FloatCow;
import dev.arraylike.IntArc;
import dev.arraylike.IntBox;
import dev.arraylike.IntCow;
import dev.arraylike.IntMutSlice;
import dev.arraylike.IntOffHeapVec;
import dev.arraylike.IntOwner;
import dev.arraylike.IntSlice;
import dev.arraylike.IntVec;
import dev.arraylike.LongSlice;
import dev.arraylike.ObjectBox;
import dev.arraylike.ObjectCow;
import dev.arraylike.ObjectSlice;
import dev.arraylike.ObjectVec;
import dev.arraylike.ShortCow;
import dev.arraylike.annotation.Detach;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class DetachTest {
    @Detach
    record Part(IntSlice data, List<Part> children) {}

    @Detach
    record Message(
            int id,
            String label,
            IntVec owned,
            IntMutSlice writable,
            IntCow cow,
            Part part,
            Optional<IntSlice> maybe,
            List<? extends Optional<IntSlice>> nested,
            List<Integer> view,
            ObjectSlice<IntSlice> rows,
            ObjectCow<String> names) {}

    @Detach
    record EveryType(
            BooleanSlice z,
            ByteSlice b,
            ShortCow s,
            CharMutSlice c,
            IntSlice i,
            LongSlice l,
            FloatCow f,
            DoubleSlice d) {}

    private static Message borrowing(IntOwner buffer, ObjectVec<String> names) {
        IntSlice slice = buffer.slice(0, 2);
        return new Message(
                1,
                "label",
                IntVec.of(9),
                buffer.mutSlice(1, 3),
                IntCow.borrowed(slice),
                new Part(slice, List.of(new Part(slice, List.of()))),
                Optional.of(slice),
                List.of(Optional.of(slice), Optional.empty()),
                slice.asList(),
                ObjectBox.of(slice).asSlice(),
                ObjectCow.borrowed(names.asSlice()));
    }

    @Test
    void copyOutlivesARefillAMoveAndAClose() {
        Message expected = borrowing(IntBox.of(1, 2, 3), ObjectVec.of("a"));
        IntOffHeapVec buffer = IntOffHeapVec.of(1, 2, 3);
        ObjectVec<String> names = ObjectVec.of("a");
        Message original = borrowing(buffer, names);
        Message detached = MessageDetacher.detach(original);
        buffer.fill(0);
        buffer.move().close();
        names.clear();
        assertThat(detached).isEqualTo(expected);
        assertThat((Object) detached.owned()).isSameAs(original.owned());
    }

    @Test
    void nullsStayNull() {
        EveryType nulls = new EveryType(null, null, null, null, null, null, null, null);
        assertThat(EveryTypeDetacher.detach(nulls)).isEqualTo(nulls);
        assertThat(PartDetacher.detach(new Part(null, Arrays.asList((Part) null)))
                        .children())
                .containsOnlyNulls();
    }

    @Detach
    record Loose(Iterable<Integer> slice, Collection<Integer> list, IntArc arc) {}

    @Test
    void borrowsBehindWiderTypesAndArcsOutliveTheOriginal() {
        IntVec buffer = IntVec.of(1, 2);
        IntArc arc = IntArc.copyOf(buffer);
        Loose detached = LooseDetacher.detach(new Loose(buffer.asSlice(), buffer.asList(), arc));
        buffer.clear();
        arc.close();
        assertThat(detached.slice()).containsExactly(1, 2);
        assertThat(detached.list()).containsExactly(1, 2);
        assertThat(detached.arc().toArray()).containsExactly(1, 2);
    }
}
