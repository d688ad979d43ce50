package dev.arraylike.io;

import dev.arraylike.internal.files.Archive;
import dev.arraylike.internal.files.DraftArchive;
import dev.arraylike.internal.files.EntryNames;
import dev.arraylike.internal.files.OpenedArchive;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;

/// NumPy's `.npz` archive of named arrays. Each is an entry for [DoubleNpy#read] or `write`.
///
/// ```java
/// Npz.write(Path.of("model.npz"), archive -> FloatNpy.write(archive.entry("weights"), FloatBox.of(1, 2)));
/// try (Npz archive = Npz.open(Path.of("model.npz"))) {
///     NpyArray<FloatBox> weights = FloatNpy.read(archive.entry("weights"));
/// }
/// ```
///
/// Reading an entry checks its length and checksum first, in a pass of its own. An entry cannot be mapped.
/// Several threads may read entries, or write different ones. Interrupting a thread fails only its own
/// call.
public final class Npz implements Closeable {
    private static final String SUFFIX = ".npy";

    /// Writes the entries of an archive, for [Npz#write].
    @FunctionalInterface
    public interface Body {
        /// Writes to `archive`, which it need not close.
        ///
        /// @throws IOException to abandon the archive, as any other exception does
        void write(Npz archive) throws IOException;
    }

    private final Path file;
    private final Archive entries;
    private final Closeable onClose;
    private final AtomicBoolean closed = new AtomicBoolean();

    private Npz(Path file, Archive entries, Closeable onClose) {
        this.file = file;
        this.entries = entries;
        this.onClose = onClose;
    }

    /// Opens what `numpy.savez` or `savez_compressed` wrote, for reading. It reads only the list of
    /// entries, except that an archive outside the default file system is first copied to a temporary file.
    ///
    /// @throws IOException naming the file and the cause, if it cannot be read or is not a whole archive
    public static Npz open(Path file) throws IOException {
        Archive entries = OpenedArchive.of(file);
        return new Npz(file, entries, entries);
    }

    /// Passes a new archive to `body`, and puts it in place only if `body` returns. If `body` throws, the
    /// exception passes through unchanged and an existing file stays as it was, even if `body` closed the
    /// archive.
    ///
    /// The archive is not compressed, as that of `numpy.savez`, and replaces a file as writing a `.npy`
    /// file does. Its entries wait in a temporary folder beside it, so saving needs twice their size on the
    /// disk.
    ///
    /// @throws IOException if `body` does; or naming the file and the cause, if it cannot be written, or if
    ///     `body` caught the failure of a write and did not write that entry again
    public static void write(Path file, Body body) throws IOException {
        Objects.requireNonNull(body, "body");
        DraftArchive draft = DraftArchive.of(file);
        try (Closeable _ = draft::discard) {
            body.write(new Npz(file, draft, draft));
            draft.commit();
        }
    }

    /// Starts an archive, as [#write] does, that appears at [#close] with the entries written by then.
    ///
    /// Prefer [#write]. `close` cannot see an exception that leaves your `try` block between two writes,
    /// and replaces the old file with an archive that lacks the later entries.
    ///
    /// @throws IOException naming the file and the cause, if it may not be written
    public static Npz create(Path file) throws IOException {
        DraftArchive draft = DraftArchive.of(file);
        return new Npz(file, draft, () -> {
            try (Closeable _ = draft::discard) {
                draft.commit();
            }
        });
    }

    /// Returns the names of the arrays, sorted, and spelled as they were written.
    ///
    /// An entry without the suffix `.npy` is listed if it starts as a `.npy` file does, which takes a short
    /// read.
    ///
    /// @throws IllegalStateException if the archive is closed
    public List<String> names() {
        requireOpen();
        return entries.names().stream()
                .filter(name -> name.endsWith(SUFFIX) || holdsArray(name))
                .map(name -> name.endsWith(SUFFIX) ? name.substring(0, name.length() - SUFFIX.length()) : name)
                .distinct()
                .sorted()
                .toList();
    }

    /// Returns the path of the array called `name`, which is good until the archive is closed. Every name
    /// in [#names] has one. Reading an array that does not exist throws `NoSuchFileException`.
    ///
    /// @throws IllegalArgumentException if `name` is not in the archive and may not be written. An
    ///     unzipping tool could follow a name out of its folder if it has a backslash, or a part between
    ///     slashes that is empty, `.` or `..`. A name with a NUL, half a surrogate pair or more than
    ///     64,996 bytes would not reach NumPy unchanged.
    /// @throws IllegalStateException if the archive is closed
    public Path entry(String name) {
        Objects.requireNonNull(name, "name");
        requireOpen();
        if (!entries.contains(name + SUFFIX)) {
            if (!name.endsWith(SUFFIX) && entries.contains(name) && holdsArray(name)) {
                return entries.entry(name);
            }
            EntryNames.requireWritable(name, file);
            EntryNames.requireWritable(name + SUFFIX, file); // The suffix counts towards the length.
        }
        return entries.entry(name + SUFFIX);
    }

    /// Ends the use of the entries, and puts an archive from [#create] in place, which copies its entries
    /// once. Closing again does nothing.
    ///
    /// @throws IOException naming the file and the cause, if a created archive cannot be written, or if
    ///     writing an entry failed midway and was not redone. The old file then stays. A call that was
    ///     refused before it began, as for a wrong shape, does not count.
    @Override
    public void close() throws IOException {
        if (closed.compareAndSet(false, true)) {
            onClose.close();
        }
    }

    private boolean holdsArray(String name) {
        try (InputStream in = Files.newInputStream(entries.entry(name))) {
            return NpyHeader.startsWithMagic(in);
        } catch (IOException damaged) {
            return true; // Hiding it would lose an array silently. Reading it reports the damage.
        }
    }

    private void requireOpen() {
        if (!entries.isOpen()) {
            throw new IllegalStateException(file + " was closed");
        }
    }
}
