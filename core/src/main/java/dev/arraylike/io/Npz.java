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

/// NumPy's `.npz` archive of named arrays. [#entry] returns an array's path, which you pass to a method such as
/// [DoubleNpy#read] or `DoubleNpy.write`.
///
/// ```java
/// Npz.write(Path.of("model.npz"), archive -> FloatNpy.write(archive.entry("weights"), FloatBox.of(1, 2)));
/// try (Npz archive = Npz.open(Path.of("model.npz"))) {
///     NpyArray<FloatBox> weights = FloatNpy.read(archive.entry("weights"));
/// }
/// ```
///
/// Reading an entry makes an extra pass over it first, to check its length and checksum. An entry cannot be mapped.
/// Several threads may read entries at once, or write different entries. Interrupting a thread fails only that thread's
/// call.
public final class Npz implements Closeable {
    private static final String SUFFIX = ".npy";

    /// Writes the entries of an archive, for [Npz#write].
    @FunctionalInterface
    public interface Body {
        /// Writes entries to `archive`. There is no need to close it.
        ///
        /// @throws IOException if writing fails. Any exception abandons the archive.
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

    /// Opens for reading an archive such as `numpy.savez` or `savez_compressed` writes. Only the list of entries is
    /// read. An archive outside the default file system is first copied to a temporary file.
    ///
    /// @throws IOException naming the file and the cause, if the file cannot be read or is not a complete archive
    public static Npz open(Path file) throws IOException {
        Archive entries = OpenedArchive.of(file);
        return new Npz(file, entries, entries);
    }

    /// Passes a new archive to `body`, and saves it as `file` if `body` returns normally. If `body` throws, the
    /// exception propagates unchanged. An existing file then stays as it was, even if `body` closed the archive.
    ///
    /// As with `numpy.savez`, the archive is not compressed. An existing file is replaced in the same way as by
    /// `DoubleNpy.write`. The entries are first written to a temporary folder beside `file`, so saving needs disk
    /// space of twice their size.
    ///
    /// @throws IOException if `body` throws it, if the file cannot be written, or if `body` caught the failure of a
    ///     write and neither wrote that entry again nor deleted it. In the last two cases the message names the
    ///     file and the cause.
    public static void write(Path file, Body body) throws IOException {
        Objects.requireNonNull(body, "body");
        DraftArchive draft = DraftArchive.of(file);
        try (Closeable _ = draft::discard) {
            body.write(new Npz(file, draft, draft));
            draft.commit();
        }
    }

    /// Starts a new archive like that of [#write]. [#close] saves it as `file`, with the entries written so far.
    ///
    /// Prefer [#write]. If an exception leaves your `try` block between two writes, `close` cannot tell. It then
    /// replaces the old file with an archive that lacks the later entries.
    ///
    /// @throws IOException naming the file and the cause, if the file is not writable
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
    /// An entry without the suffix `.npy` is listed if it starts with the `.npy` magic string. Checking that reads
    /// a few bytes of the entry.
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

    /// Returns the path of the array called `name`. The path is valid until the archive is closed. Every name in
    /// [#names] is accepted. Reading an array that does not exist throws `NoSuchFileException`.
    ///
    /// A name that is not yet in the archive must be safe to write. It must not contain:
    ///
    /// - a backslash, or a part between slashes that is empty, `.` or `..`. These could make an unzipping tool
    ///   write outside its target folder.
    /// - a NUL, an unpaired surrogate, or more than 64,996 bytes. NumPy would not read such a name back unchanged.
    ///
    /// @throws IllegalArgumentException if `name` is not in the archive and is not safe to write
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

    /// Closes the archive, which makes the paths of its entries invalid. An archive from [#create] is saved now,
    /// which copies its entries once. Closing again does nothing.
    ///
    /// @throws IOException naming the file and the cause, if an archive from [#create] cannot be saved, or if
    ///     writing an entry failed midway and the entry was neither written again nor deleted. The old file is then
    ///     kept. A write that was rejected before it began, for example for a wrong shape, does not count as a
    ///     failure. The archive cannot detect a failure of your own code or stream that fills an entry.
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
            return true; // List a damaged entry rather than silently lose an array. Reading it reports the damage.
        }
    }

    private void requireOpen() {
        if (!entries.isOpen()) {
            throw new IllegalStateException(file + " was closed");
        }
    }
}
