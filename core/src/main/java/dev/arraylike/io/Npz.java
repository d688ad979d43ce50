package dev.arraylike.io;

import dev.arraylike.internal.files.FileErrors;
import dev.arraylike.internal.files.NamedFiles;
import dev.arraylike.internal.files.Replacement;
import dev.arraylike.internal.files.Zips;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/// NumPy's `.npz` archive of named arrays. Each is an entry for [DoubleNpy#read] or `write`.
///
/// ```java
/// try (Npz archive = Npz.open(Path.of("model.npz"))) {
///     NpyArray<FloatBox> weights = FloatNpy.read(archive.entry("weights"));
/// }
/// ```
///
/// It needs the JDK's module `jdk.zipfs`. Reading an entry checks its length and checksum first, in a pass of its
/// own. An entry cannot be mapped.
public final class Npz implements Closeable {
    private static final String SUFFIX = ".npy";

    private final Path file;
    private final FileSystem entries;

    /// Null unless the archive is being created.
    private final @Nullable Replacement replacement;

    private Npz(Path file, FileSystem entries, @Nullable Replacement replacement) {
        this.file = file;
        this.entries = entries;
        this.replacement = replacement;
    }

    /// Opens what `numpy.savez` or `savez_compressed` wrote, for reading. It reads only the list of entries.
    ///
    /// @throws IOException naming the file and the cause, if it cannot be read or is not a whole archive
    public static Npz open(Path file) throws IOException {
        return new Npz(file, NamedFiles.read(file, _ -> Zips.open(file, Map.of("accessMode", "readOnly"))), null);
    }

    /// Starts an archive that is not compressed, as that of `numpy.savez`. It appears at [#close], whole, with the
    /// entries written by then, and replaces a file of that name as writing a `.npy` file does.
    ///
    /// @throws IOException naming the file and the cause, if it may not be written
    public static Npz create(Path file) throws IOException {
        Replacement replacement = Replacement.of(file);
        try {
            new ZipOutputStream(Files.newOutputStream(replacement.draft())).close();
            Map<String, ?> options = Map.of("compressionMethod", "STORED", "useTempFile", true);
            return new Npz(file, Zips.open(replacement.draft(), options), replacement);
        } catch (IOException e) {
            replacement.close();
            throw FileErrors.explain(file, e);
        }
    }

    /// Returns the names of the arrays, sorted.
    ///
    /// @throws IllegalStateException if the archive is closed
    public List<String> names() {
        try (Stream<Path> paths = Files.walk(root())) {
            return paths.filter(Files::isRegularFile)
                    .map(path -> root().relativize(path).toString())
                    .filter(name -> name.endsWith(SUFFIX))
                    .map(name -> name.substring(0, name.length() - SUFFIX.length()))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(FileErrors.explain(file, e));
        }
    }

    /// Returns the path of the array called `name`, which is good until the archive is closed. Reading one that
    /// does not exist throws `NoSuchFileException`.
    ///
    /// @throws IllegalArgumentException if `name` has a backslash, or a part between slashes that is empty, `.`
    ///     or `..`, since an unzipping tool could follow it out of its folder
    /// @throws IllegalStateException if the archive is closed
    public Path entry(String name) {
        if (name.contains("\\") || Stream.of(name.split("/", -1)).anyMatch(part -> part.matches("\\.{0,2}"))) {
            throw new IllegalArgumentException("'" + name + "' cannot name an array: it does not stay within " + file);
        }
        Path entry = root().resolve(name + SUFFIX);
        try {
            if (replacement != null && name.contains("/")) {
                Files.createDirectories(entry.getParent());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(FileErrors.explain(file, e));
        }
        return entry;
    }

    /// Ends the use of the entries, and puts a created archive in place. Closing again does nothing.
    ///
    /// @throws IOException naming the file and the cause, if a created archive cannot be written
    @Override
    public void close() throws IOException {
        if (entries.isOpen()) {
            try (replacement) {
                entries.close();
                if (replacement != null) {
                    replacement.commit();
                }
            }
        }
    }

    private Path root() {
        if (!entries.isOpen()) {
            throw new IllegalStateException(file + " was closed");
        }
        return entries.getPath("/");
    }
}
