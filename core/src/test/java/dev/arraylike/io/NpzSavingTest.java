package dev.arraylike.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arraylike.IntArrayView;
import dev.arraylike.IntBox;
import dev.arraylike.IntOffHeapBox;
import dev.arraylike.IntSlice;
import dev.arraylike.UseAfterCloseException;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.foreign.Arena;
import java.lang.foreign.ValueLayout;
import java.nio.file.ClosedFileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NpzSavingTest {
    @TempDir
    Path folder;

    private Path file() {
        return folder.resolve("a.npz");
    }

    @BeforeEach
    void saveTheOldArchive() throws IOException {
        Npz.write(file(), archive -> IntNpy.write(archive.entry("old"), IntBox.of(1)));
    }

    private void assertSaved(String... names) throws IOException {
        assertThat(folder.toFile().list()).containsExactly("a.npz");
        try (Npz archive = Npz.open(file())) {
            assertThat(archive.names()).isEqualTo(List.of(names));
            for (String name : names) {
                assertThat(IntNpy.read(archive.entry(name)).data().toArray()).containsExactly(1);
            }
        }
    }

    /// A view that runs `action` when it is asked for its last element.
    private static IntArrayView viewThatRuns(Runnable action) {
        return new IntArrayView() {
            @Override
            public int len() {
                return 300_000;
            }

            @Override
            public int get(int index) {
                if (index == len() - 1) {
                    action.run();
                }
                return index;
            }
        };
    }

    private static void failMidway(Npz archive, String name) {
        IntArrayView failing = viewThatRuns(() -> {
            throw new ArithmeticException();
        });
        assertThatThrownBy(() -> IntNpy.write(archive.entry(name), failing)).isInstanceOf(ArithmeticException.class);
    }

    @Test
    void bodyThatThrowsLeavesTheOldArchiveEvenIfItClosedTheNewOne() throws IOException {
        IOException failure = new IOException("the body's own");
        for (boolean closes : List.of(false, true)) {
            assertThatThrownBy(() -> Npz.write(file(), archive -> {
                        IntNpy.write(archive.entry("new"), IntBox.of(1));
                        if (closes) {
                            archive.close();
                        }
                        throw failure;
                    }))
                    .isSameAs(failure)
                    .hasNoSuppressedExceptions();
            assertSaved("old");
        }
        assertThatThrownBy(() -> Npz.write(folder.resolve("b.npz"), _ -> {
                    throw new StackOverflowError();
                }))
                .isInstanceOf(StackOverflowError.class);
        assertSaved("old");
    }

    @Test
    void bodyMayReadTheOldArchiveAndCloseTheNewOne() throws IOException {
        Npz.write(file(), archive -> {
            try (archive;
                    Npz old = Npz.open(file())) {
                IntNpy.write(archive.entry("new"), IntNpy.read(old.entry("old")).data());
            }
        });
        assertSaved("new");
    }

    @Test
    void createKeepsTheEntriesWrittenBeforeAnExceptionBetweenWrites() throws IOException {
        assertThatThrownBy(() -> {
                    try (Npz archive = Npz.create(file())) {
                        IntNpy.write(archive.entry("new"), IntBox.of(1));
                        throw new ArithmeticException();
                    }
                })
                .isInstanceOf(ArithmeticException.class);
        assertSaved("new");
    }

    @Test
    void writeThatFailedMidwayLeavesTheOldArchive() throws IOException {
        Npz archive = Npz.create(file());
        IntNpy.write(archive.entry("again"), IntBox.of(1));
        failMidway(archive, "again");
        failMidway(archive, "first");
        IntNpy.write(archive.entry("later"), IntBox.of(1));
        assertThat(archive.names()).containsExactly("again", "later");
        assertThatIOException()
                .isThrownBy(archive::close)
                .withMessageStartingWith(file() + ": it was left as it was, because writing [again.npy, first.npy]");
        archive.close();
        assertSaved("old");

        assertThatIOException().isThrownBy(() -> Npz.write(file(), other -> failMidway(other, "first")));
        assertSaved("old");
    }

    @Test
    void writeThatWasRedoneOrRefusedDoesNotCount() throws IOException {
        IntOffHeapBox closed = IntOffHeapBox.of(1);
        closed.close();
        IntSlice freed;
        try (Arena arena = Arena.ofConfined()) {
            freed = IntSlice.wrap(arena.allocate(ValueLayout.JAVA_INT));
        }
        try (Npz archive = Npz.create(file())) {
            failMidway(archive, "redone");
            IntNpy.write(archive.entry("redone"), IntBox.of(1));
            failMidway(archive, "streamed");
            Files.write(archive.entry("streamed"), NpyBytes.of("<i4", false, "(1,)", "01000000"));
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> IntNpy.write(archive.entry("shape"), IntBox.of(1), 2, 2));
            assertThatThrownBy(() -> IntNpy.write(archive.entry("closed"), closed))
                    .isInstanceOf(UseAfterCloseException.class);
            assertThatIllegalStateException().isThrownBy(() -> IntNpy.write(archive.entry("freed"), freed));
        }
        assertSaved("redone", "streamed");
    }

    @Test
    void entryThatFailedIsGivenUpByDeletingIt() throws IOException {
        try (Npz archive = Npz.create(file())) {
            IntNpy.write(archive.entry("good"), IntBox.of(1));
            IntNpy.write(archive.entry("rewritten"), IntBox.of(1));
            for (String name : List.of("rewritten", "new")) {
                failMidway(archive, name);
                Files.delete(archive.entry(name));
                assertThatThrownBy(() -> Files.delete(archive.entry(name)))
                        .isInstanceOf(NoSuchFileException.class)
                        .hasMessageContaining(name + ".npy");
            }
        }
        assertSaved("good");
    }

    @Test
    void copyOfADamagedEntryFailsAndLeavesTheOldArchive(@TempDir Path elsewhere) throws IOException {
        byte[] bytes = Files.readAllBytes(file());
        bytes[new String(bytes, ISO_8859_1).indexOf("PK\1\2") - 1] ^= 1; // The last byte of the only entry.
        Path damaged = Files.write(elsewhere.resolve("damaged.npz"), bytes);
        try (Npz source = Npz.open(damaged)) {
            Npz archive = Npz.create(file());
            Path entry = source.entry("old");
            for (ThrowingCallable read : List.<ThrowingCallable>of(
                    () -> Files.copy(entry, archive.entry("new")),
                    () -> Files.copy(entry, elsewhere.resolve("a.npy")),
                    () -> Files.readAllBytes(entry))) {
                assertThatIOException()
                        .isThrownBy(read)
                        .withMessage(
                                damaged + "!/old.npy: the archive is damaged: the entry does not match its checksum");
            }
            assertThatIOException().isThrownBy(archive::close).withMessageContaining("[new.npy]");
        }
        assertSaved("old");
    }

    @Test
    void streamThatIsStillOpenLeavesTheOldArchive() throws IOException {
        Npz archive = Npz.create(file());
        OutputStream out = Files.newOutputStream(archive.entry("open"));
        out.write(1);
        assertThatIOException().isThrownBy(archive::close).withMessageContaining("[open.npy]");
        assertThatThrownBy(out::close).isInstanceOf(ClosedFileSystemException.class);
        assertSaved("old");
    }

    @Test
    void viewRunsWithNoLockHeldAndClosingUnderItLosesNothingSilently() throws IOException {
        Npz archive = Npz.create(file());
        IntArrayView closing = viewThatRuns(() -> CompletableFuture.runAsync(
                        () -> assertThatIOException().isThrownBy(archive::close).withMessageContaining("[late.npy]"))
                .join());
        assertThatThrownBy(() -> IntNpy.write(archive.entry("late"), closing))
                .isInstanceOf(ClosedFileSystemException.class);
        assertSaved("old");
    }
}
