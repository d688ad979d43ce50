package dev.arraylike;

import static dev.arraylike.DoubleSamples.arrayOf;
import static dev.arraylike.DoubleSamples.assertHolds;
import static dev.arraylike.DoubleSamples.value;
import static dev.arraylike.kernel.memory.DoubleMemory.BYTES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Specialize;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Specialize
class DoubleMappedFileTest extends LeakChecked {
    @TempDir
    Path folder;

    private Path fileOf(int... numbers) throws IOException {
        Path file = folder.resolve("data");
        try (DoubleOffHeapBox created = DoubleOffHeapBox.create(file, numbers.length)) {
            assertThat(created.toArray()).isEqualTo(new double[numbers.length]);
            created.copyFrom(DoubleBox.of(arrayOf(numbers)));
            created.force();
        }
        return file;
    }

    @Test
    void writesReachTheFileAndOtherMappings() throws IOException {
        Path file = fileOf(1, 2, 3);
        assertThat(Files.size(file)).isEqualTo(3 * BYTES);
        try (DoubleOffHeapBox writer = DoubleOffHeapBox.map(file);
                DoubleArc reader = DoubleArc.map(file);
                DoubleArc part = DoubleArc.map(file, BYTES, 2)) {
            writer.set(2, value(7));
            assertHolds(reader, 1, 2, 7);
            assertHolds(part, 2, 7);
        }
    }

    @Test
    void createNeverOverwritesAndLeavesNothingWhenItFails() throws IOException {
        Path file = fileOf(1);
        assertThatThrownBy(() -> DoubleOffHeapBox.create(file, 5)).isInstanceOf(FileAlreadyExistsException.class);
        assertThat(Files.size(file)).isEqualTo(BYTES);
        Path impossible = folder.resolve("impossible");
        assertThatThrownBy(() -> DoubleOffHeapBox.create(impossible, 1L << 59)).hasMessageContaining("impossible");
        assertThat(impossible).doesNotExist();
    }

    @Test
    void emptyFileIsAnEmptyContainer() throws IOException {
        try (DoubleArc empty = DoubleArc.map(fileOf())) {
            assertHolds(empty);
        }
    }

    @Test
    void vecFromAMappingLeavesTheFileAlone() throws IOException {
        Path file = fileOf(1, 2);
        try (DoubleOffHeapVec vec = DoubleOffHeapBox.map(file).intoVec()) {
            vec.reverse();
            vec.push(value(4));
            assertHolds(vec, 2, 1, 4);
        }
        try (DoubleArc again = DoubleArc.map(file)) {
            assertHolds(again, 1, 2);
            assertThatThrownBy(() -> DoubleArc.map(file, 1, 2)).hasMessageContaining("do not hold 2 elements");
        }
    }

    @Except({boolean.class, byte.class})
    @Test
    void partOfAnElementIsAnErrorThatNamesBothSizes() throws IOException {
        Path file = Files.write(folder.resolve("odd"), new byte[9]);
        assertThatThrownBy(() -> DoubleOffHeapBox.map(file))
                .isInstanceOf(IOException.class)
                .hasMessage(file + ": its 9 bytes are not a whole number of " + BYTES + "-byte elements");
    }
}
