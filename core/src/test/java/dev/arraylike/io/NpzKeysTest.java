package dev.arraylike.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arraylike.IntBox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NpzKeysTest {
    @TempDir
    Path folder;

    /// Checks that the archive has exactly these keys, and that they hold `first`, `first + 1` and so on.
    private static void assertHolds(Path file, List<String> keys, int first) throws IOException {
        try (Npz archive = Npz.open(file)) {
            assertThat(archive.names()).isSorted().containsExactlyInAnyOrderElementsOf(keys);
            for (int i = 0; i < keys.size(); i++) {
                Path entry = archive.entry(keys.get(i));
                assertThat(IntNpy.read(entry).data().toArray()).as(keys.get(i)).containsExactly(first + i);
                assertThat(NpyHeader.read(entry)).hasToString("int32 (1,)");
            }
        }
    }

    @Test
    void everyKeyFromNumpyIsReadAsWritten() throws IOException {
        List<String> keys = List.of(
                "w",
                "/w",
                "./img/cat.png",
                "/data/x",
                "net//w",
                "img\\cat.png",
                "../up",
                "",
                "dir/",
                "température",
                "日本語😀",
                "w.npy",
                "C:\\x",
                "a b?#%*");
        Path file = Files.write(folder.resolve("a.npz"), NpzTest.sample("savez_keys"));
        assertHolds(file, keys, 0);
        try (Npz archive = Npz.open(file)) {
            for (String normalised : List.of("img/cat.png", "data/x", "net/w", "dir")) {
                assertThatThrownBy(() -> IntNpy.read(archive.entry(normalised)))
                        .isInstanceOf(NoSuchFileException.class);
            }
        }
        assertThat(folder.toFile().list()).containsExactly("a.npz");
    }

    /// The sample has no UTF-8 flags, and has the folders `dense/` and `a.npy/`.
    @Test
    void archiveOfAnEarlierReleaseKeepsItsNames() throws IOException {
        Path file = Files.write(folder.resolve("a.npz"), NpzTest.sample("written-0.2.0"));
        assertHolds(file, List.of("température", "dense/kernel", "a.npy/b"), 1);
    }

    @Test
    void writtenArchiveHasExactlyItsKeysInOrderAndMarkedAsUtf8() throws IOException {
        List<String> keys =
                List.of("température", "dense/kernel", "dense", "a", "a.npy/b", "A", "😀", "x".repeat(64_996));
        Path file = folder.resolve("a.npz");
        Npz.write(file, archive -> {
            archive.entry("never/written");
            for (int i = 0; i < keys.size(); i++) {
                IntNpy.write(archive.entry(keys.get(i)), IntBox.of(i));
            }
            assertThat(archive.names()).containsExactlyInAnyOrderElementsOf(keys);
        });
        assertHolds(file, keys, 0);
        // Like NumPy, this decodes a name as UTF-8 only if the entry is marked so.
        try (ZipFile zip = new ZipFile(file.toFile(), ISO_8859_1)) {
            assertThat(zip.stream().map(ZipEntry::getName))
                    .containsExactlyElementsOf(
                            keys.stream().map(key -> key + ".npy").toList());
        }
    }

    @Test
    void keyThatIsUnsafeOrThatNumpyWouldChangeIsNotWritten() throws IOException {
        Path file = folder.resolve("a.npz");
        Npz.write(file, archive -> {
            for (String key :
                    List.of("", "..", "../x", "/x", "./x", "a//b", "a\\b", "a\0b", "\ud83d", "é".repeat(32_499))) {
                assertThatIllegalArgumentException()
                        .isThrownBy(() -> archive.entry(key))
                        .withMessageContaining("cannot name an array");
            }
            Path outside = archive.entry("a").resolveSibling("../x.npy");
            assertThatIllegalArgumentException().isThrownBy(() -> IntNpy.write(outside, IntBox.of(1)));
            assertThatIllegalArgumentException().isThrownBy(() -> Files.writeString(outside, "x"));
        });
        assertHolds(file, List.of(), 0);
    }

    @Test
    void entryWithoutTheSuffixIsAnArrayIfItStartsAsOne() throws IOException {
        Path file = folder.resolve("a.npz");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            List<String> names = List.of("bare", "./bare", "both.npy", "both");
            for (int i = 0; i < names.size(); i++) {
                zip.putNextEntry(new ZipEntry(names.get(i)));
                zip.write(NpyBytes.of("<i4", false, "(1,)", "0" + i + "000000"));
            }
            zip.putNextEntry(new ZipEntry("empty"));
            zip.putNextEntry(new ZipEntry("notes.txt"));
            zip.write("not an array".getBytes(ISO_8859_1));
        }
        assertHolds(file, List.of("bare", "./bare", "both"), 0);
    }
}
