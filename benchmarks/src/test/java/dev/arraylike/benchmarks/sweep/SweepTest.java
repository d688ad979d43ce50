package dev.arraylike.benchmarks.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arraylike.DoubleArc;
import dev.arraylike.DoubleArrayVec;
import dev.arraylike.DoubleBox;
import dev.arraylike.DoubleCow;
import dev.arraylike.DoubleDeque;
import dev.arraylike.DoubleMutSlice;
import dev.arraylike.DoubleOffHeapBox;
import dev.arraylike.DoubleOffHeapVec;
import dev.arraylike.DoubleVec;
import dev.arraylike.ObjectArrayVec;
import dev.arraylike.ObjectBox;
import dev.arraylike.ObjectCow;
import dev.arraylike.ObjectDeque;
import dev.arraylike.ObjectMutSlice;
import dev.arraylike.ObjectVec;
import dev.arraylike.io.ByteIo;
import dev.arraylike.io.ByteReader;
import dev.arraylike.io.ByteWriter;
import dev.arraylike.io.DoubleBytes;
import dev.arraylike.io.DoubleChannels;
import dev.arraylike.io.DoubleNpy;
import dev.arraylike.io.HalfNpy;
import dev.arraylike.numeric.DoubleBinaryHeap;
import dev.arraylike.numeric.DoubleCasts;
import dev.arraylike.numeric.DoubleExponentials;
import dev.arraylike.numeric.DoubleMapping;
import dev.arraylike.numeric.DoubleSelection;
import dev.arraylike.numeric.DoubleSorted;
import dev.arraylike.numeric.DoubleStats;
import dev.arraylike.numeric.HalfCasts;
import dev.arraylike.numeric.ObjectSelection;
import dev.arraylike.numeric.SortKeys;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SweepTest {
    /// The methods that have no row, by the reason.
    private static final Map<String, String> EXEMPT = Map.of(
            "It takes constant time, and does not belong in an inner loop",
            "adopt asMutSlice asSlice asSlices asSegment asBuffer borrowed capacity intoArc intoArray isBorrowed isFull"
                    + " isStale move owned share wrap inputStream outputStream",
            "It shows twenty elements at any length",
            "toString contentToString",
            "It is an allocation or a release of the JDK's",
            "zeros withCapacity confined close",
            "It is toVec, or takes constant time",
            "toMut intoOwned",
            "It is toArray, copyFrom or splice, under the name that JavaBeans mappers look for",
            "getElements setElements",
            "It is argSort into an off-heap box",
            "argSortLong",
            "The device or the stream sets its time, and JMH has rows for files",
            "create force read write readFully readAll",
            "JMH has its row",
            "exp log merge intersection",
            "It runs the loop of merge and intersection, or of a heap's push and pop, which JMH has rows for",
            "union difference heapify",
            "JMH has its row beside a ByteBuffer",
            "decode encode hasRemaining remaining remainingLong skip"
                    + " readBoolean readByte readChar readShort readInt readLong readFloat readDouble readSlice"
                    + " readUnsignedByte readUnsignedShort readUnsignedInt writeBoolean writeByte writeChar writeShort"
                    + " writeInt writeLong writeFloat writeDouble writeSlice writeUnsignedByte writeUnsignedShort writeUnsignedInt");

    private static final List<Class<?>> API = List.of(
            DoubleMutSlice.class,
            DoubleBox.class,
            DoubleVec.class,
            DoubleArrayVec.class,
            DoubleOffHeapBox.class,
            DoubleOffHeapVec.class,
            DoubleArc.class,
            DoubleCow.class,
            DoubleDeque.class,
            DoubleSelection.class,
            DoubleStats.class,
            DoubleMapping.class,
            DoubleExponentials.class,
            DoubleCasts.class,
            DoubleBinaryHeap.class,
            DoubleSorted.class,
            SortKeys.class,
            HalfCasts.class,
            HalfNpy.class,
            DoubleBytes.class,
            DoubleChannels.class,
            DoubleNpy.class,
            ByteReader.class,
            ByteWriter.class,
            ByteIo.class,
            ObjectMutSlice.class,
            ObjectBox.class,
            ObjectVec.class,
            ObjectArrayVec.class,
            ObjectCow.class,
            ObjectDeque.class,
            ObjectSelection.class);

    @Test
    void everyPublicOperationHasARowOrAReason() {
        Set<String> operations = API.stream()
                .flatMap(type -> Stream.of(type.getMethods()))
                .filter(method -> method.getDeclaringClass() != Object.class)
                .map(Method::getName)
                .collect(Collectors.toSet());
        Stream<String> timed = Sweep.contests("double", Storage.OWNER).stream().map(Contest::methods);
        assertThat(Stream.concat(timed, EXEMPT.values().stream())
                        .flatMap(names -> Stream.of(names.split(" ", -1)))
                        .filter(name -> !name.contains("(")))
                .containsExactlyInAnyOrderElementsOf(operations);
    }

    @ParameterizedTest
    @EnumSource
    void everyRowRuns(Storage storage) {
        for (String type : List.of("byte", "float", "Object", "boolean")) {
            assertThat(Sweep.contests(type, storage))
                    .allMatch(row -> row.ours().get() != null && row.theirs().get() != null);
        }
    }
}
