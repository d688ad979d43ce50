package dev.arraylike.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arraylike.BooleanBox;
import dev.arraylike.DoubleBox;
import dev.arraylike.IntArc;
import dev.arraylike.IntBox;
import dev.arraylike.UseAfterCloseException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NpzTest {
    private static final String CONTENTS =
            "[grid, ids, layer/on] (2, 3) [0.0, 1.0, 2.0, 3.0, 4.0, 5.0] (2,) [7, -8] (1,) [true]";

    @TempDir
    Path folder;

    /// The samples whose names start with `savez` were written by NumPy 2.4.
    static byte[] sample(String name) throws IOException {
        try (InputStream in = NpzTest.class.getResourceAsStream(name + ".npz")) {
            return in.readAllBytes();
        }
    }

    private static String contents(Path file) throws IOException {
        try (Npz archive = Npz.open(file)) {
            return archive.names() + " " + DoubleNpy.read(archive.entry("grid")) + " "
                    + IntNpy.read(archive.entry("ids")) + " " + BooleanNpy.read(archive.entry("layer/on"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"savez", "savez_compressed"})
    void numpysArchiveOpensAndAnyDamageIsRefusedByName(String name) throws IOException {
        byte[] whole = sample(name);
        Path file = Files.write(folder.resolve("a.npz"), whole);
        assertThat(contents(file)).isEqualTo(CONTENTS);
        int refused = 0;
        for (int at = 0; at < whole.length; at++) {
            byte[] damaged = whole.clone();
            damaged[at] ^= 0x41;
            for (byte[] bytes : List.of(damaged, Arrays.copyOf(whole, at))) {
                Files.write(file, bytes);
                try {
                    assertThat(contents(file)).isEqualTo(CONTENTS); // A date, say, is not checked.
                } catch (IOException e) {
                    assertThat(e).hasMessageStartingWith(file.toString());
                    refused++;
                }
            }
        }
        assertThat(refused).isGreaterThan(whole.length * 3 / 2);
    }

    @Test
    void createdArchiveAppearsOnlyAtItsClose() throws IOException {
        Path file = Files.writeString(folder.resolve("a.npz"), "old");
        Npz archive = Npz.create(file);
        IntNpy.write(archive.entry("ids"), IntBox.of(1));
        DoubleNpy.write(archive.entry("grid"), DoubleBox.fromFn(6, i -> i), 2, 3);
        IntNpy.write(archive.entry("ids"), IntBox.of(7, -8));
        BooleanNpy.write(archive.entry("layer/on"), BooleanBox.of(true));
        assertThat(IntNpy.read(archive.entry("ids")).dim(0)).isEqualTo(2);
        assertThat(file).hasContent("old");
        archive.close();
        archive.close();
        assertThat(contents(file)).isEqualTo(CONTENTS);
        assertThat(folder.toFile().list()).containsExactly("a.npz");
        assertThatThrownBy(archive::names).hasMessage(file + " was closed");
        try (ZipFile zip = new ZipFile(file.toFile())) {
            assertThat(zip.getEntry("grid.npy").getMethod()).isEqualTo(ZipEntry.STORED);
        }
    }

    @Test
    void entryThatClaimsMoreThanItHoldsIsRefusedBeforeAnyAllocation() throws IOException {
        byte[] archive = zip("a.npy", NpyBytes.of("<f8", false, "(2000000000,)", "00"));
        Path file = Files.write(folder.resolve("a.npz"), archive);
        try (Npz open = Npz.open(file)) {
            assertThatThrownBy(() -> DoubleNpy.read(open.entry("a")))
                    .hasMessageContaining("a.npz!/a.npy: it is truncated");
        }
        int directory = new String(archive, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
        ByteBuffer.wrap(archive).order(ByteOrder.LITTLE_ENDIAN).putInt(directory + 24, 2_000_000_000);
        try (Npz open = Npz.open(Files.write(file, archive))) {
            assertThatThrownBy(() -> DoubleNpy.read(open.entry("a"))).hasMessageContaining("claims 2000000000 bytes");
        }
    }

    @Test
    void noNameLeadsOutside() throws IOException {
        Path file = Files.write(folder.resolve("a.npz"), sample("savez"));
        try (Npz archive = Npz.open(file)) {
            for (String name : List.of("", "..", "../x", "/x", "a/../../x", "a//b", "a\\b")) {
                assertThatThrownBy(() -> archive.entry(name)).hasMessageContaining("cannot name an array");
            }
            assertThatThrownBy(() -> IntNpy.read(archive.entry("none"))).isInstanceOf(NoSuchFileException.class);
            assertThatThrownBy(() -> IntNpy.write(archive.entry("ids"), IntBox.of()))
                    .isInstanceOf(IOException.class);
            assertThatThrownBy(() -> IntNpy.write(archive.entry("new"), IntBox.of()))
                    .hasMessageContaining("read-only");
            assertThatThrownBy(() -> DoubleNpy.map(archive.entry("grid"))).hasMessageContaining("cannot map");
        }
        assertThat(file).hasBinaryContent(sample("savez"));
    }

    @Test
    void arrayKnowsItsAxesAndClosesItsMapping() throws IOException {
        Path file = folder.resolve("a.npy");
        IntNpy.write(file, IntBox.zeros(6), new long[] {2, 3});
        NpyArray<IntArc> mapped = IntNpy.map(file);
        assertThat(mapped.dim(1)).isEqualTo(3);
        assertThatThrownBy(() -> mapped.dim(2)).hasMessage("the shape (2, 3) has no axis 2");
        mapped.close();
        assertThatThrownBy(mapped.data()::len).isInstanceOf(UseAfterCloseException.class);
    }

    private static byte[] zip(String name, byte[] contents) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            out.putNextEntry(new ZipEntry(name));
            out.write(contents);
        }
        return bytes.toByteArray();
    }
}
