package dev.arraylike.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/// An archive that is being written. Until [#commit], each entry is a numbered file in a temporary folder. So an entry
/// can be read back or rewritten, and its name never reaches a real file system.
///
/// Closing only invalidates the entries. Always call [#discard] afterwards, even after a commit, to delete the
/// temporary files.
public final class DraftArchive extends Archive {
    private static final int BUFFER_BYTES = 1 << 16;

    private final Replacement replacement;
    private final Path folder;

    /// Guards `contents` and `unfinished`. It is never held during file I/O or while a writer runs.
    private final Object lock = new Object();

    /// The temporary file for each entry name, in the order of writing. An entry exists only if its file does.
    private final Map<String, Path> contents = new LinkedHashMap<>();

    /// The entries whose last write is still running, or failed.
    private final Set<String> unfinished = new TreeSet<>();

    private DraftArchive(Path file, Replacement replacement, Path folder) {
        super(file);
        this.replacement = replacement;
        this.folder = folder;
    }

    /// Checks that `file` may be written, and starts an empty archive beside it.
    public static DraftArchive of(Path file) throws IOException {
        Replacement replacement = Replacement.of(file);
        try {
            Path beside = replacement.draft().toAbsolutePath().getParent();
            return new DraftArchive(file, replacement, Files.createTempDirectory(beside, ".entries"));
        } catch (IOException e) {
            replacement.close();
            throw FileErrors.explain(file, e);
        }
    }

    @Override
    public List<String> names() {
        List<String> begun;
        synchronized (lock) {
            begun = List.copyOf(contents.keySet());
        }
        return begun.stream().filter(this::contains).toList();
    }

    @Override
    public boolean contains(String name) {
        Path content;
        synchronized (lock) {
            content = contents.get(name);
        }
        return content != null && Files.exists(content);
    }

    @Override
    public boolean isReadOnly() {
        return false;
    }

    /// Closes the archive and saves it. Throws without saving if the last write of any entry did not finish.
    public void commit() throws IOException {
        Set<String> missing;
        synchronized (lock) {
            close();
            missing = new TreeSet<>(unfinished);
        }
        try {
            if (!missing.isEmpty()) {
                throw new IOException(
                        "it was left as it was, because writing " + missing
                                + " failed or has not finished. Write such an entry again, or delete it, before the archive is closed.");
            }
            try (OutputStream out = Files.newOutputStream(replacement.draft());
                    ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(out, BUFFER_BYTES), UTF_8)) {
                for (String name : names()) {
                    store(zip, name, existing(name));
                }
            }
        } catch (IOException e) {
            throw FileErrors.explain(file, e);
        }
        replacement.commit();
    }

    /// Closes the archive and deletes its temporary files.
    public void discard() throws IOException {
        close();
        try (replacement) {
            try (Stream<Path> files = Files.list(folder)) {
                for (Path content : files.toList()) {
                    Files.deleteIfExists(content);
                }
            }
            Files.deleteIfExists(folder);
        }
    }

    @Override
    EntryAttributes attributes(String name) throws IOException {
        Path content = existing(name);
        return new EntryAttributes(true, Files.size(content), 0, Files.getLastModifiedTime(content));
    }

    @Override
    InputStream newInputStream(String name) throws IOException {
        return Files.newInputStream(existing(name));
    }

    @Override
    FileChannel newChannel(String name, Set<? extends OpenOption> options) throws IOException {
        boolean writes = options.contains(WRITE) || options.contains(APPEND);
        return FileChannel.open(writes ? reserve(name) : existing(name), options);
    }

    OutputStream newOutputStream(String name, OpenOption... options) throws IOException {
        OutputStream out = Files.newOutputStream(reserve(name), options);
        markUnfinished(name);
        return new WatchedStream(out, () -> markFinished(name));
    }

    /// Replaces the contents of an entry. If that fails, the old contents stay and the entry remains marked as
    /// unfinished.
    void replace(String name, NamedFiles.Writer writer) throws IOException {
        Path content = reserve(name);
        markUnfinished(name);
        try {
            NamedFiles.replace(content, writer);
        } catch (IOException e) {
            requireOpen(); // The real cause may be that closing the archive deleted this writer's file.
            throw FileErrors.explain(entry(name), e);
        }
        markFinished(name);
    }

    /// Fills an entry from `source`. If reading or writing fails, the entry remains marked as unfinished.
    void copy(InputStream source, String name, OpenOption... options) throws IOException {
        try (OutputStream out = Files.newOutputStream(reserve(name), options)) {
            markUnfinished(name);
            source.transferTo(out);
        }
        markFinished(name);
    }

    /// Deletes an entry. If writing it failed, that failure no longer prevents a commit.
    void delete(String name) throws IOException {
        boolean existed = Files.deleteIfExists(existing(name));
        synchronized (lock) {
            if (!unfinished.remove(name) && !existed) {
                throw new NoSuchFileException(entry(name).toString());
            }
        }
    }

    private Path existing(String name) throws NoSuchFileException {
        synchronized (lock) {
            Path content = contents.get(name);
            if (content == null) {
                throw new NoSuchFileException(entry(name).toString());
            }
            return content;
        }
    }

    private Path reserve(String name) {
        EntryNames.requireWritable(name, file);
        synchronized (lock) {
            requireOpen();
            return contents.computeIfAbsent(name, _ -> folder.resolve(Integer.toString(contents.size())));
        }
    }

    private void markUnfinished(String name) {
        synchronized (lock) {
            unfinished.add(name);
        }
    }

    /// Throws after a commit, so that a late writer learns that its entry was not saved.
    private void markFinished(String name) {
        synchronized (lock) {
            requireOpen();
            unfinished.remove(name);
        }
    }

    /// Writes an uncompressed entry. Its checksum must precede its data, so the file is read twice.
    private static void store(ZipOutputStream zip, String name, Path content) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setMethod(ZipEntry.STORED);
        try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(content), new CRC32())) {
            entry.setSize(in.transferTo(OutputStream.nullOutputStream()));
            entry.setCrc(in.getChecksum().getValue());
        }
        zip.putNextEntry(entry);
        Files.copy(content, zip);
        zip.closeEntry();
    }

    /// Runs an action when it is closed, unless a write has failed.
    private static final class WatchedStream extends OutputStream {
        private final OutputStream out;
        private final Runnable onSuccess;
        private boolean failed;
        private boolean closed;

        WatchedStream(OutputStream out, Runnable onSuccess) {
            this.out = out;
            this.onSuccess = onSuccess;
        }

        @Override
        public void write(int value) throws IOException {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            try {
                out.write(bytes, offset, length);
            } catch (IOException e) {
                failed = true;
                throw e;
            }
        }

        @Override
        public void close() throws IOException {
            if (!closed) {
                closed = true;
                out.close();
                if (!failed) {
                    onSuccess.run();
                }
            }
        }
    }
}
