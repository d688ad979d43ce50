package dev.arraylike.internal.files;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.channels.WritableByteChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/// Opens a path in any file system, once per operation. Every exception names the file and the real cause.
public final class NamedFiles {
    /// Gets a result from an open file.
    public interface Reader<T> {
        /// The caller closes the channel.
        T read(SeekableByteChannel channel) throws IOException;
    }

    /// Gets a result by reading a file sequentially.
    public interface Scanner<T> {
        /// Reads from `channel`, which has `size` bytes. The caller closes the channel.
        T scan(ReadableByteChannel channel, long size) throws IOException;
    }

    /// Writes the contents of a file.
    public interface Writer {
        /// The caller closes the channel.
        void write(WritableByteChannel channel) throws IOException;
    }

    private NamedFiles() {}

    /// Opens an existing file for reading.
    public static <T> T read(Path file, Reader<T> reader) throws IOException {
        return open(file, reader, READ);
    }

    /// As [#read], but without seeking. This also works on an entry of an archive, in constant memory.
    public static <T> T scan(Path file, Scanner<T> scanner) throws IOException {
        if (!Zips.isEntry(file)) {
            return read(file, channel -> scanner.scan(channel, channel.size()));
        }
        try {
            requireRegular(file);
            long size = Zips.verifiedSize(file);
            try (ReadableByteChannel channel = Channels.newChannel(Files.newInputStream(file))) {
                return scanner.scan(channel, size);
            }
        } catch (IOException e) {
            throw FileErrors.explain(file, e);
        }
    }

    /// Opens an existing file for reading and writing.
    public static <T> T update(Path file, Reader<T> reader) throws IOException {
        return open(file, reader, READ, WRITE);
    }

    /// Opens a new file for reading and writing, and deletes it again if `reader` fails.
    public static <T> T create(Path file, Reader<T> reader) throws IOException {
        try {
            requireOutsideArchive(file);
            SeekableByteChannel channel = createNew(file, READ, WRITE, CREATE_NEW);
            try (channel) {
                return reader.read(channel);
            } catch (IOException | RuntimeException | Error e) {
                Files.deleteIfExists(file);
                throw e;
            }
        } catch (IOException e) {
            throw FileErrors.explain(file, e);
        }
    }

    /// Gives a file new contents, as [Replacement] describes.
    public static void replace(Path file, Writer writer) throws IOException {
        if (file instanceof EntryPath entry && entry.archive() instanceof DraftArchive archive) {
            archive.replace(entry.entryName(), writer);
            return;
        }
        try (Replacement replacement = Replacement.of(file)) {
            Path draft = replacement.draft();
            try (WritableByteChannel channel = Zips.isEntry(draft)
                    ? Channels.newChannel(Files.newOutputStream(draft))
                    : Files.newByteChannel(draft, WRITE)) {
                writer.write(channel);
            } catch (IOException e) {
                throw FileErrors.explain(file, e);
            }
            replacement.commit();
        }
    }

    /// Returns the channel as a `FileChannel`, which mapping needs, or throws if it is not one.
    public static FileChannel mappable(ReadableByteChannel channel) throws IOException {
        if (channel instanceof FileChannel mappable) {
            return mappable;
        }
        throw cannotMap();
    }

    /// The exception for a file system that cannot map files, such as a zip file.
    public static IOException cannotMap() {
        return new IOException("its file system cannot map files. Copy it to a disk first, or read it instead.");
    }

    private static <T> T open(Path file, Reader<T> reader, OpenOption... options) throws IOException {
        try {
            requireRegular(file); // Opening a pipe would wait for a writer.
            requireOutsideArchive(file);
            try (SeekableByteChannel channel = Files.newByteChannel(file, options)) {
                return reader.read(channel);
            }
        } catch (IOException e) {
            throw FileErrors.explain(file, e);
        }
    }

    /// Rejects an entry of an [Archive]. Only mapping needs a seekable channel, and an entry's channel would map a
    /// temporary file.
    private static void requireOutsideArchive(Path file) throws IOException {
        if (file instanceof EntryPath) {
            throw cannotMap();
        }
    }

    static void requireRegular(Path file) throws IOException {
        if (!Files.readAttributes(file, BasicFileAttributes.class).isRegularFile()) {
            throw new IOException("not a regular file");
        }
    }

    static SeekableByteChannel createNew(Path file, OpenOption... options) throws IOException {
        if (file.getFileSystem().isReadOnly()) {
            throw new IOException("its file system is read-only");
        }
        try {
            return Files.newByteChannel(file, options);
        } catch (AccessDeniedException e) {
            throw FileErrors.inFolder(file, e);
        }
    }
}
