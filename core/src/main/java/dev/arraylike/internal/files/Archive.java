package dev.arraylike.internal.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.ClosedFileSystemException;
import java.nio.file.FileStore;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.WatchService;
import java.nio.file.attribute.UserPrincipalLookupService;
import java.nio.file.spi.FileSystemProvider;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/// A zip file as a file system. Entry names are kept exactly as they are, and folders exist only as prefixes of those
/// names.
///
/// The JDK's zip file system does not work for NumPy's archives. It normalises or rejects names such as `/w` and `./w`,
/// writes entries for folders, and omits the UTF-8 flag on stored entries. Its readers also share one channel, so
/// interrupting one reader closes the channel for all.
public abstract sealed class Archive extends FileSystem permits OpenedArchive, DraftArchive {
    final Path file;
    private volatile boolean closed;

    Archive(Path file) {
        this.file = file;
    }

    /// Returns the names of the entries, without folders.
    public abstract List<String> names();

    /// Returns whether there is an entry of exactly this name.
    public abstract boolean contains(String name);

    abstract EntryAttributes attributes(String name) throws IOException;

    abstract InputStream newInputStream(String name) throws IOException;

    abstract FileChannel newChannel(String name, Set<? extends OpenOption> options) throws IOException;

    /// Returns the path of the entry of exactly this name, which need not exist.
    public Path entry(String name) {
        return new EntryPath(this, true, List.of(name.split("/", -1)));
    }

    void requireOpen() {
        if (closed) {
            throw new ClosedFileSystemException();
        }
    }

    @Override
    public void close() throws IOException {
        closed = true;
    }

    @Override
    public boolean isOpen() {
        return !closed;
    }

    @Override
    public FileSystemProvider provider() {
        return ArchiveProvider.INSTANCE;
    }

    @Override
    public String getSeparator() {
        return "/";
    }

    @Override
    public Iterable<Path> getRootDirectories() {
        return List.of(getPath("/"));
    }

    @Override
    public Iterable<FileStore> getFileStores() {
        return List.of();
    }

    @Override
    public Set<String> supportedFileAttributeViews() {
        return Set.of("basic", "zip");
    }

    @Override
    public Path getPath(String first, String... more) {
        List<String> parts = Stream.of((first + "/" + String.join("/", more)).split("/", -1))
                .filter(part -> !part.isEmpty())
                .toList();
        return new EntryPath(this, first.startsWith("/"), parts);
    }

    @Override
    public PathMatcher getPathMatcher(String syntaxAndPattern) {
        PathMatcher matcher = FileSystems.getDefault().getPathMatcher(syntaxAndPattern);
        return path -> matcher.matches(Path.of(path.toString()));
    }

    @Override
    public UserPrincipalLookupService getUserPrincipalLookupService() {
        throw new UnsupportedOperationException("an archive has no users");
    }

    @Override
    public WatchService newWatchService() {
        throw new UnsupportedOperationException("an archive cannot be watched");
    }

    @Override
    public String toString() {
        return file.toString();
    }
}
