package dev.arraylike.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arraylike.BooleanBox;
import dev.arraylike.FloatBox;
import dev.arraylike.IntArc;
import dev.arraylike.IntArrayView;
import dev.arraylike.IntBox;
import dev.arraylike.IntOffHeapBox;
import dev.arraylike.ShortBox;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NpyWritingTest {
    @TempDir
    Path folder;

    /// The padding is what NumPy 2.4 writes for each shape.
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            2; (2,); 128
            1,2; (1, 2); 128
            1,1,1,1,1,1,1,1,1,1,1,1,1,2; (1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 2); 128
            1,1,1,1,1,1,1,1,1,1,1,1,1,1,2; (1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 2); 192
            """)
    void writesNumpysBytes(String axes, String tuple, int dataOffset) throws IOException {
        Path file = folder.resolve("a.npy");
        ShortNpy.write(
                file,
                ShortBox.of((short) 1, (short) -2),
                Stream.of(axes.split(",", -1)).mapToLong(Long::parseLong).toArray());
        String dict = "{'descr': '<i2', 'fortran_order': False, 'shape': " + tuple + ", }";
        assertThat(file)
                .hasBinaryContent(
                        NpyBytes.of(1, dict + " ".repeat(dataOffset - 11 - dict.length()) + "\n", "0100feff"));
    }

    @Test
    void rawFilesAndChannelsAreLittleEndianWithNoHeader() throws IOException {
        Path file = folder.resolve("raw");
        try (IntOffHeapBox created = IntOffHeapBox.create(file, 1)) {
            created.set(0, 0x01020304);
        }
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.APPEND)) {
            FloatChannels.write(channel, FloatBox.of(1));
            BooleanChannels.write(channel, BooleanBox.of(true, false));
        }
        assertThat(file).hasBinaryContent(HexFormat.of().parseHex("040302010000803f0100"));
    }

    @Test
    void failureMidwayLeavesTheOldFileWholeAndNothingElse() throws IOException {
        Path file = folder.resolve("a.npy");
        IntNpy.write(file, IntBox.of(1, 2));
        IntArrayView failing = new IntArrayView() {
            @Override
            public int len() {
                return 400_000;
            }

            @Override
            public int get(int index) {
                return 1 / (350_000 - index);
            }
        };
        assertThatThrownBy(() -> IntNpy.write(file, failing)).isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> IntNpy.write(file, IntBox.of(1), 2, 3))
                .hasMessage("the shape (2, 3) has 6 elements, but there are 1");
        assertThat(IntNpy.read(file).toString()).isEqualTo("(2,) [1, 2]");
        assertThat(folder.toFile().list()).containsExactly("a.npy");
        Path nowhere = folder.resolve("none/a.npy");
        assertThatThrownBy(() -> IntNpy.write(nowhere, IntBox.of())).hasMessage(nowhere + ": no such file or folder");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs POSIX files")
    void replacingKeepsLinksPermissionsAndOpenMappings() throws IOException {
        Path file = folder.resolve("a.npy");
        IntNpy.write(file, IntBox.of(1, 2));
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.npy"), file);
        try (IntArc old = IntNpy.map(file).data()) {
            IntNpy.write(link, old.slice(1, 2));
            assertThat(old.toArray()).containsExactly(1, 2);
        }
        assertThat(link).isSymbolicLink();
        assertThat(IntNpy.read(file).data().toArray()).containsExactly(2);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-r-----");

        Path dangling = Files.createSymbolicLink(folder.resolve("latest.npy"), Path.of("new.npy"));
        IntNpy.write(dangling, IntBox.of(3));
        assertThat(IntNpy.read(folder.resolve("new.npy")).data().toArray()).containsExactly(3);
        Path loop = Files.createSymbolicLink(folder.resolve("loop.npy"), Path.of("loop.npy"));
        assertThatThrownBy(() -> IntNpy.write(loop, IntBox.of(3))).hasMessageContaining("too many levels");
    }
}
