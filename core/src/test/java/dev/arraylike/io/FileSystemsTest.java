package dev.arraylike.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.arraylike.DoubleArc;
import dev.arraylike.DoubleBox;
import dev.arraylike.IntArc;
import dev.arraylike.IntBox;
import dev.arraylike.IntOffHeapBox;
import dev.arraylike.Jvm;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class FileSystemsTest {
    @TempDir
    Path folder;

    private static List<String> namesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).toList();
        }
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "a mapped file cannot be replaced")
    void readerSeesOneWholeVersion() throws Exception {
        Path file = folder.resolve("a.npy");
        DoubleNpy.write(file, DoubleBox.filled(4, 4));
        try (var thread = Executors.newSingleThreadExecutor()) {
            Future<Object> writer = thread.submit(() -> {
                for (int version = 0; version < 1500; version++) {
                    DoubleNpy.write(file, version % 2 == 0 ? DoubleBox.filled(6, 6) : DoubleBox.filled(4, 4));
                }
                return null;
            });
            do {
                DoubleBox read = DoubleNpy.read(file).data();
                assertThat(read.count(read.len())).isEqualTo(read.len());
                try (DoubleArc mapped = DoubleNpy.map(file).data()) {
                    assertThat(mapped.count(mapped.len())).isEqualTo(mapped.len());
                }
            } while (!writer.isDone());
            writer.get();
        }
        assertThat(namesIn(folder)).containsExactly("a.npy");
    }

    @Test
    void otherFileSystemsReadAndWriteButCannotMap() throws IOException {
        for (FileSystem other : List.of(
                FileSystems.newFileSystem(folder.resolve("a.zip"), Map.of("create", true)),
                Jimfs.newFileSystem(Configuration.unix().toBuilder()
                        .setAttributeViews("basic", "owner", "posix", "unix", "acl")
                        .build()),
                Jimfs.newFileSystem(Configuration.windows()))) {
            try (other) {
                Path file = Files.createDirectory(other.getPath("data")).resolve("a.npy");
                IntNpy.write(file, IntBox.of(1, 2, 3));
                IntNpy.write(file, IntBox.of(4, 5));
                assertThat(IntNpy.read(file).toString()).isEqualTo("(2,) [4, 5]");
                String refusal = ": its file system cannot map files. Copy it to a disk first, or read it instead.";
                assertThatThrownBy(() -> IntNpy.map(file)).hasMessageEndingWith(file + refusal);
                assertThatThrownBy(() -> IntArc.map(file)).hasMessageEndingWith(file + refusal);
                assertThatThrownBy(() -> IntOffHeapBox.create(file.resolveSibling("b"), 1))
                        .hasMessageEndingWith(refusal);
                assertThat(namesIn(file.getParent())).containsExactly("a.npy");
                Path copy = Files.copy(file, folder.resolve("copy.npy"));
                try (IntArc mapped = IntNpy.map(copy).data()) {
                    assertThat(mapped.toArray()).containsExactly(4, 5);
                }
                Files.delete(copy);
            }
        }
        assertThat(namesIn(folder)).containsExactly("a.zip");
    }

    @Test
    void writingKeepsTheOwnerAndTheGroup() throws IOException {
        try (FileSystem unix = Jimfs.newFileSystem(Configuration.unix().toBuilder()
                .setAttributeViews("basic", "owner", "posix", "unix")
                .build())) {
            Path file = Files.createFile(unix.getPath("a.npy"));
            var names = unix.getUserPrincipalLookupService();
            Files.setOwner(file, names.lookupPrincipalByName("other"));
            Files.setAttribute(file, "posix:group", names.lookupPrincipalByGroupName("team"));
            Map<String, Object> before = Files.readAttributes(file, "posix:owner,group,permissions");
            IntNpy.write(file, IntBox.of(1));
            assertThat(Files.readAttributes(file, "posix:owner,group,permissions"))
                    .isEqualTo(before);
        }
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs POSIX files")
    void everyHardLinkSeesTheNewContents() throws IOException {
        Path file = folder.resolve("a.npy");
        IntNpy.write(file, IntBox.of(1, 2, 3));
        Path link = Files.createLink(folder.resolve("b.npy"), file);
        try (IntArc old = IntNpy.map(file).data()) {
            IntNpy.write(file, old.slice(1, 3));
        }
        assertThat(IntNpy.read(link).toString()).isEqualTo("(2,) [2, 3]");
        assertThat(Files.isSameFile(file, link)).isTrue();
        assertThat(namesIn(folder)).hasSize(2);
    }

    /// Root passes every check of permissions, so it gives up that privilege.
    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs POSIX files")
    void permissionsAreObeyedAndNamed() throws Exception {
        List<String> launcher = List.of();
        Path foreign = Files.createFile(folder.resolve("foreign.npy"));
        if (Files.getAttribute(folder, "unix:uid").equals(0)) {
            launcher = List.of("setpriv", "--inh-caps=-all", "--bounding-set=-all");
            Files.setAttribute(foreign, "unix:mode", 0666);
            Files.setAttribute(foreign, "unix:uid", 12345);
            Files.setAttribute(foreign, "unix:gid", 12345);
        }
        Map<String, Object> ownership = Files.readAttributes(foreign, "unix:uid,gid,mode");
        assertThat(Jvm.run(launcher, Unprivileged.class, "-Dfolder=" + folder)).isEmpty();
        assertThat(Files.readAttributes(foreign, "unix:uid,gid,mode")).isEqualTo(ownership);
        assertThat(IntNpy.read(foreign).toString()).isEqualTo("(1,) [5]");
        assertThat(namesIn(folder)).containsExactlyInAnyOrder("foreign.npy", "inner");
    }

    static final class Unprivileged {
        private Unprivileged() {}

        static void main() throws IOException {
            Path inner = Files.createDirectory(Path.of(System.getProperty("folder"), "inner"));
            Path file = inner.resolve("a.npy");
            IntNpy.write(inner.resolveSibling("foreign.npy"), IntBox.of(5));
            IntNpy.write(file, IntBox.of(1));

            chmod(file, "r--r--r--");
            assertThatThrownBy(() -> IntNpy.write(file, IntBox.of(2)))
                    .isInstanceOf(AccessDeniedException.class)
                    .hasMessage(file + ": permission denied");
            assertThatThrownBy(() -> IntOffHeapBox.map(file)).hasMessage(file + ": permission denied");
            chmod(file, "rw-------");

            chmod(inner, "r-x------");
            String inFolder = "permission denied to create a file in the folder " + inner;
            assertThatThrownBy(() -> IntNpy.write(file, IntBox.of(2))).hasMessage(file + ": " + inFolder);
            assertThatThrownBy(() -> IntOffHeapBox.create(inner.resolve("b"), 1))
                    .hasMessageEndingWith(inFolder);

            chmod(inner, "rw-------");
            String search = file + ": permission denied to search the folder " + inner;
            assertThatThrownBy(() -> IntArc.map(file)).hasMessage(search);
            assertThatThrownBy(() -> IntNpy.map(file)).hasMessage(search);
            assertThatThrownBy(() -> IntNpy.read(file)).hasMessage(search);
            assertThatThrownBy(() -> IntNpy.write(file, IntBox.of(2))).hasMessage(search);

            chmod(inner, "rwx------");
            assertThat(IntNpy.read(file).toString()).isEqualTo("(1,) [1]");
            assertThat(namesIn(inner)).containsExactly("a.npy");
        }

        private static void chmod(Path path, String mode) throws IOException {
            Files.setPosixFilePermissions(path, PosixFilePermissions.fromString(mode));
        }
    }
}
