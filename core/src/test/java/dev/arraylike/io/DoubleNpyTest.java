package dev.arraylike.io;

import static dev.arraylike.DoubleSamples.arrayOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arraylike.DoubleArc;
import dev.arraylike.DoubleArrayView;
import dev.arraylike.DoubleBox;
import dev.arraylike.DoubleSamples;
import dev.arraylike.DoubleSlice;
import dev.arraylike.annotation.Specialize;
import java.io.EOFException;
import java.io.IOException;
import java.lang.foreign.ValueLayout;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Specialize
class DoubleNpyTest {
    @TempDir
    Path folder;

    /// Has more elements than fit one chunk, and fails if asked for all of them at once.
    private record Computed(int len) implements DoubleArrayView {
        @Override
        public double get(int index) {
            return DoubleSamples.value(index);
        }

        @Override
        public double[] toArray() {
            throw new AssertionError("not constant memory");
        }
    }

    @Test
    void everyViewRoundTripsThroughReadAndMap() throws IOException {
        Path file = folder.resolve("a.npy");
        DoubleBox expected = DoubleBox.fromFn(1_200_000, DoubleSamples::value);
        for (DoubleArrayView view : List.of(
                new Computed(1_200_000),
                expected,
                DoubleSamples.slices(expected.toArray()).getLast())) {
            DoubleNpy.write(file, view, 3, 400, 1000);
            NpyArray<DoubleBox> read = DoubleNpy.read(file);
            assertThat(read.shape()).containsExactly(3, 400, 1000);
            assertThat(read.data().mismatch(expected)).isEqualTo(-1);
            try (DoubleArc mapped = DoubleNpy.map(file).data()) {
                assertThat(mapped.mismatch(expected)).isEqualTo(-1);
            }
        }
    }

    @Test
    void zeroDimensionalAndEmptyArraysRoundTrip() throws IOException {
        Path file = folder.resolve("a.npy");
        DoubleNpy.write(file, DoubleBox.of(arrayOf(1)), new long[0]);
        assertThat(DoubleNpy.read(file).toString()).isEqualTo("() " + Arrays.toString(arrayOf(1)));
        DoubleNpy.write(file, DoubleBox.of(), 2, 0);
        assertThat(DoubleNpy.read(file).toString()).isEqualTo("(2, 0) []");
        try (DoubleArc mapped = DoubleNpy.map(file).data()) {
            assertThat(mapped.isEmpty()).isTrue();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "|b1,0100",
        "|i1,0100",
        "|u1,0100",
        ">i2,00010000",
        "<u2,01000000",
        ">u4,0000000100000000",
        "<i4,0100000000000000",
        "<i8,01000000000000000000000000000000",
        ">u8,00000000000000010000000000000000",
        "<f2,003c0000",
        ">f4,3f80000000000000",
        ">f8,3ff00000000000000000000000000000"
    })
    void everyNumericTypeConverts(String descr, String oneAndZero) throws IOException {
        Path file = Files.write(folder.resolve("a.npy"), NpyBytes.of(descr, false, "(2,)", oneAndZero));
        assertThat(DoubleNpy.read(file).data().toArray()).isEqualTo(arrayOf(1, 0));
    }

    @Test
    void channelsSurviveShortReadsAndWrites() throws IOException {
        double[] contents = DoubleSamples.random(new Random(7), 101);
        Trickle channel = new Trickle();
        DoubleChannels.write(channel, DoubleSlice.wrap(contents));
        DoubleBox read = DoubleBox.zeros(100);
        DoubleChannels.readFully(channel, read.asMutSlice());
        assertThat(read.equals(DoubleSlice.wrap(contents, 0, 100))).isTrue();
        long left = ValueLayout.JAVA_DOUBLE.byteSize();
        assertThatThrownBy(() -> DoubleChannels.readFully(channel, read.mutSlice(0, 2)))
                .isInstanceOf(EOFException.class)
                .hasMessage("the input ended after " + left + " of " + 2 * left + " bytes");
    }

    @Test
    void dataWithoutAShapeIsOneDimensional(@TempDir Path elsewhere) throws IOException {
        Path file = elsewhere.resolve("flat.npy");
        DoubleNpy.write(file, DoubleBox.zeros(3));
        assertThat(NpyHeader.read(file).shape()).containsExactly(3);
    }

    @Test
    void fileOfAnotherOrderIsNotMapped(@TempDir Path elsewhere) throws IOException {
        Path file = elsewhere.resolve("columns.npy");
        DoubleNpy.write(file, DoubleBox.zeros(6), 2, 3);
        String text = Files.readString(file, StandardCharsets.ISO_8859_1);
        Files.writeString(file, text.replace("False", "True "), StandardCharsets.ISO_8859_1);
        assertThatThrownBy(() -> DoubleNpy.map(file)).hasMessageContaining("Fortran");
    }

    @Test
    void viewThatChangesLengthWhileItIsWrittenLeavesTheOldFile() throws IOException {
        Path file = Files.writeString(folder.resolve("old.npy"), "old");
        DoubleArrayView growing = new DoubleArrayView() {
            private int len = 2;

            @Override
            public int len() {
                return len;
            }

            @Override
            public double get(int index) {
                len = 3;
                return DoubleSamples.value(index);
            }
        };
        assertThatThrownBy(() -> DoubleNpy.write(file, growing))
                .hasMessageContainingAll("NpyTest$", "changed length from 2 to 3");
        assertThat(file).hasContent("old");
    }
}
