package dev.arraylike.internal.files;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessMode;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.ReadOnlyFileSystemException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/// An existing archive, which any number of threads may read. It uses `ZipFile`, which an interrupt does not close.
public final class OpenedArchive extends Archive {
    private final ZipFile zip;
    private final Map<String, ZipEntry> entries = new LinkedHashMap<>();

    private OpenedArchive(Path file, ZipFile zip) throws IOException {
        super(file);
        this.zip = zip;
        try {
            // If two entries have the same name, the last wins, as in Python.
            zip.stream().filter(entry -> !entry.isDirectory()).forEach(entry -> entries.put(entry.getName(), entry));
        } catch (IllegalArgumentException e) {
            zip.close();
            throw notAnArchive(e);
        }
    }

    /// Reads the list of entries. Their names are decoded as UTF-8, whether or not the UTF-8 flag is set.
    public static OpenedArchive of(Path file) throws IOException {
        try {
            NamedFiles.requireRegular(file);
            file.getFileSystem().provider().checkAccess(file, AccessMode.READ);
            return new OpenedArchive(file, openZip(file));
        } catch (IOException e) {
            throw FileErrors.explain(file, e);
        }
    }

    @Override
    public List<String> names() {
        return List.copyOf(entries.keySet());
    }

    @Override
    public boolean contains(String name) {
        return entries.containsKey(name);
    }

    @Override
    EntryAttributes attributes(String name) throws IOException {
        ZipEntry entry = find(name);
        return new EntryAttributes(true, entry.getSize(), entry.getCrc(), entry.getLastModifiedTime());
    }

    @Override
    InputStream newInputStream(String name) throws IOException {
        ZipEntry found = find(name);
        return new VerifiedStream(zip.getInputStream(found), entry(name), found.getSize(), found.getCrc());
    }

    /// A compressed entry cannot seek, so the channel reads a temporary copy.
    @Override
    FileChannel newChannel(String name, Set<? extends OpenOption> options) throws IOException {
        if (options.contains(WRITE) || options.contains(APPEND)) {
            throw new ReadOnlyFileSystemException();
        }
        return withCopy(entry(name), copy -> FileChannel.open(copy, READ, DELETE_ON_CLOSE));
    }

    @Override
    public boolean isReadOnly() {
        return true;
    }

    @Override
    public void close() throws IOException {
        super.close();
        zip.close();
    }

    private ZipEntry find(String name) throws NoSuchFileException {
        ZipEntry entry = entries.get(name);
        if (entry == null) {
            throw new NoSuchFileException(entry(name).toString());
        }
        return entry;
    }

    /// `ZipFile` reads only from the default file system.
    private static ZipFile openZip(Path file) throws IOException {
        return file.getFileSystem().equals(FileSystems.getDefault())
                ? openZip(file, ZipFile.OPEN_READ)
                : withCopy(file, copy -> openZip(copy, ZipFile.OPEN_READ | ZipFile.OPEN_DELETE));
    }

    private static ZipFile openZip(Path file, int mode) throws IOException {
        try {
            return new ZipFile(file.toFile(), mode, StandardCharsets.UTF_8);
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw notAnArchive(e);
        }
    }

    private static IOException notAnArchive(Exception cause) {
        String detail = cause.getMessage() == null ? "" : ": " + cause.getMessage();
        return new IOException("it is not a zip archive, or is cut short or damaged" + detail, cause);
    }

    /// Opens a temporary file, and becomes responsible for deleting it.
    private interface Opener<T> {
        T open(Path copy) throws IOException;
    }

    private static <T> T withCopy(Path source, Opener<T> opener) throws IOException {
        Path copy = Files.createTempFile("arraylike", ".tmp");
        try {
            try (OutputStream out = Files.newOutputStream(copy)) {
                Files.copy(source, out);
            }
            return opener.open(copy);
        } catch (IOException | RuntimeException | Error e) {
            Files.deleteIfExists(copy);
            throw e;
        }
    }
}
