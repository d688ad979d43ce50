package dev.arraylike.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.arraylike.IntArc;
import dev.arraylike.IntBox;
import dev.arraylike.IntOffHeapBox;
import java.io.IOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.ClosedFileSystemException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ReadOnlyFileSystemException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NpzEntriesTest {
    @TempDir
    Path folder;

    private static void assertFailsWhenInterrupted(ThrowingCallable call) {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(call).isInstanceOf(ClosedByInterruptException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    void interruptFailsOnlyItsOwnCall() throws IOException {
        Path file = folder.resolve("a.npz");
        Npz.write(file, archive -> {
            IntNpy.write(archive.entry("a"), IntBox.of(1));
            assertFailsWhenInterrupted(() -> IntNpy.read(archive.entry("a")));
            assertFailsWhenInterrupted(() -> IntNpy.write(archive.entry("a"), IntBox.of(2)));
            IntNpy.write(archive.entry("a"), IntBox.of(3));
        });
        try (Npz archive = Npz.open(file)) {
            assertFailsWhenInterrupted(() -> IntNpy.read(archive.entry("a")));
            assertThat(IntNpy.read(archive.entry("a"))).hasToString("(1,) [3]");
        }
    }

    @Test
    void threadsShareAnArchive() throws IOException {
        Path file = folder.resolve("a.npz");
        Npz.write(file, archive -> inParallel(i -> IntNpy.write(archive.entry("k" + i), IntBox.filled(5000, i))));
        try (Npz archive = Npz.open(file)) {
            inParallel(
                    i -> assertThat(IntNpy.read(archive.entry("k" + i)).data().count(i))
                            .isEqualTo(5000));
        }
    }

    private interface Task {
        void run(int index) throws IOException;
    }

    private static void inParallel(Task task) {
        IntStream.range(0, 32).parallel().forEach(index -> {
            try {
                task.run(index);
            } catch (IOException e) {
                throw new AssertionError(e);
            }
        });
    }

    @Test
    void entryWorksWithTheMethodsOfFiles() throws IOException {
        Path file = folder.resolve("a.npz");
        Path plain = folder.resolve("a.npy");
        IntNpy.write(plain, IntBox.of(1, 2));
        byte[] bytes = Files.readAllBytes(plain);
        Npz.write(file, archive -> {
            Files.move(plain, archive.entry("moved"));
            Files.copy(archive.entry("moved"), archive.entry("deleted"));
            assertThatThrownBy(() -> Files.copy(archive.entry("moved"), archive.entry("deleted")))
                    .isInstanceOf(FileAlreadyExistsException.class);
            Files.delete(archive.entry("deleted"));
            Files.move(archive.entry("moved"), archive.entry("net/w"));
            Files.writeString(archive.entry("x").resolveSibling("notes.txt"), "notes");
            assertThatThrownBy(() -> IntArc.map(archive.entry("net/w"))).hasMessageContaining("cannot map");
            assertThatThrownBy(() -> IntOffHeapBox.create(archive.entry("y"), 1))
                    .hasMessageContaining("cannot map");
        });
        Path entry;
        try (Npz archive = Npz.open(file)) {
            entry = archive.entry("net/w");
            assertThat(archive.names()).containsExactly("net/w");
            assertThat(Files.exists(archive.entry("deleted"))).isFalse();
            assertThat(Files.size(entry)).isEqualTo(bytes.length);
            assertThat(Files.readAllBytes(entry)).isEqualTo(bytes);
            assertThat(Files.copy(entry, plain)).hasBinaryContent(bytes);
            try (FileChannel channel = FileChannel.open(entry)) {
                IntBox data = IntBox.zeros(2);
                IntChannels.readFully(channel.position(128), data.asMutSlice());
                assertThat(data.toArray()).containsExactly(1, 2);
            }
            try (Stream<Path> paths = Files.walk(entry.getRoot())) {
                assertThat(paths.map(Path::toString)).containsExactly("/", "/net", "/net/w.npy", "/notes.txt");
            }
            assertThat(Files.readString(entry.getFileSystem().getPath("notes.txt")))
                    .isEqualTo("notes");
            assertThatThrownBy(() -> Files.delete(entry)).isInstanceOf(ReadOnlyFileSystemException.class);
            assertThatThrownBy(() -> IntArc.map(entry)).hasMessageContaining("cannot map");
        }
        assertThatThrownBy(() -> IntNpy.read(entry)).isInstanceOf(ClosedFileSystemException.class);
    }

    @Test
    void entryHasTheUsualPartsOfAPath() throws IOException {
        try (Npz archive = Npz.create(folder.resolve("a.npz"))) {
            Path entry = archive.entry("net/w");
            assertThat(entry.getFileName()).hasToString("w.npy");
            assertThat(entry.getParent().resolve("w.npy").equals(entry)).isTrue();
            assertThat(entry.startsWith("/net") && entry.endsWith("net/w.npy")).isTrue();
            assertThat(entry.startsWith("net") || entry.endsWith("/w.npy")).isFalse();
            assertThat(entry.getRoot().relativize(entry)).hasToString("net/w.npy");
            assertThat(entry.toUri().toString()).startsWith("jar:file:").endsWith("a.npz!/net/w.npy");
        }
    }

    @Test
    void archiveMayLiveInAnotherFileSystem() throws IOException {
        try (FileSystem memory = Jimfs.newFileSystem(Configuration.unix());
                FileSystem zip = FileSystems.newFileSystem(folder.resolve("a.zip"), Map.of("create", true));
                Npz outer = Npz.create(folder.resolve("outer.npz"))) {
            for (Path home : List.of(
                    Files.createDirectory(memory.getPath("data")),
                    Files.createDirectory(zip.getPath("data")),
                    outer.entry("data/x").getParent())) {
                Path file = home.resolve("a.npz");
                Npz.write(file, archive -> IntNpy.write(archive.entry("é/w"), IntBox.of(4, 5)));
                try (Npz archive = Npz.open(file);
                        Stream<Path> files = Files.list(home)) {
                    assertThat(IntNpy.read(archive.entry("é/w"))).hasToString("(2,) [4, 5]");
                    assertThat(files.map(Path::toString)).containsExactly(file.toString());
                }
            }
        }
    }
}
