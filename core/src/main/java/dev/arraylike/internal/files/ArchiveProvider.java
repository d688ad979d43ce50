package dev.arraylike.internal.files;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.AccessMode;
import java.nio.file.CopyOption;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileStore;
import java.nio.file.FileSystem;
import java.nio.file.LinkOption;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.ReadOnlyFileSystemException;
import java.nio.file.attribute.BasicFileAttributeView;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.FileAttributeView;
import java.nio.file.attribute.FileTime;
import java.nio.file.spi.FileSystemProvider;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/// Lets the methods of `Files` work on the entries of an [Archive]. The provider is not installed, so an archive cannot
/// be opened by URI.
final class ArchiveProvider extends FileSystemProvider {
    static final ArchiveProvider INSTANCE = new ArchiveProvider();

    private ArchiveProvider() {}

    @Override
    public InputStream newInputStream(Path path, OpenOption... options) throws IOException {
        return archive(path).newInputStream(name(path));
    }

    @Override
    public OutputStream newOutputStream(Path path, OpenOption... options) throws IOException {
        return draft(path).newOutputStream(name(path), options);
    }

    @Override
    public FileChannel newFileChannel(Path path, Set<? extends OpenOption> options, FileAttribute<?>... attributes)
            throws IOException {
        return archive(path).newChannel(name(path), options);
    }

    @Override
    public SeekableByteChannel newByteChannel(
            Path path, Set<? extends OpenOption> options, FileAttribute<?>... attributes) throws IOException {
        return newFileChannel(path, options);
    }

    @Override
    public DirectoryStream<Path> newDirectoryStream(Path folder, DirectoryStream.Filter<? super Path> filter)
            throws IOException {
        List<Path> accepted = new ArrayList<>();
        for (Path child : children(folder).distinct().toList()) {
            if (filter.accept(child)) {
                accepted.add(child);
            }
        }
        return new Listing(accepted);
    }

    /// A folder exists once an entry is in it, so there is nothing to create.
    @Override
    public void createDirectory(Path folder, FileAttribute<?>... attributes) throws IOException {
        if (draft(folder).contains(name(folder))) {
            throw new FileAlreadyExistsException(folder.toString());
        }
    }

    @Override
    public void delete(Path path) throws IOException {
        draft(path).delete(name(path));
    }

    @Override
    public void copy(Path source, Path target, CopyOption... options) throws IOException {
        if (!isSameFile(source, target)) {
            boolean replaces = List.of(options).contains(REPLACE_EXISTING);
            try (InputStream in = newInputStream(source)) {
                draft(target).copy(in, name(target), replaces ? new OpenOption[0] : new OpenOption[] {CREATE_NEW});
            }
        }
    }

    @Override
    public void move(Path source, Path target, CopyOption... options) throws IOException {
        DraftArchive from = draft(source);
        if (!isSameFile(source, target)) {
            copy(source, target, options);
            from.delete(name(source));
        }
    }

    @Override
    public boolean isSameFile(Path path, Path other) {
        return path.toAbsolutePath().equals(other.toAbsolutePath());
    }

    @Override
    public boolean isHidden(Path path) {
        return false;
    }

    @Override
    public void checkAccess(Path path, AccessMode... modes) throws IOException {
        attributes(path);
        if (List.of(modes).contains(AccessMode.EXECUTE)) {
            throw new AccessDeniedException(path.toString());
        }
        if (List.of(modes).contains(AccessMode.WRITE) && archive(path).isReadOnly()) {
            throw new AccessDeniedException(path.toString(), null, "the archive is read-only");
        }
    }

    @Override
    public <V extends FileAttributeView> @Nullable V getFileAttributeView(
            Path path, Class<V> type, LinkOption... options) {
        return type == BasicFileAttributeView.class ? type.cast(new BasicView(path)) : null;
    }

    @Override
    public <A extends BasicFileAttributes> A readAttributes(Path path, Class<A> type, LinkOption... options)
            throws IOException {
        if (type != BasicFileAttributes.class) {
            throw new UnsupportedOperationException("an entry of an archive has no " + type.getSimpleName());
        }
        return type.cast(attributes(path));
    }

    @Override
    public Map<String, Object> readAttributes(Path path, String query, LinkOption... options) throws IOException {
        return attributes(path).select(query);
    }

    @Override
    public void setAttribute(Path path, String attribute, Object value, LinkOption... options) {
        throw new UnsupportedOperationException("cannot set " + attribute + " on an entry of an archive");
    }

    @Override
    public FileStore getFileStore(Path path) throws IOException {
        throw new UnsupportedOperationException("an archive has no file store");
    }

    @Override
    public String getScheme() {
        return "npz";
    }

    @Override
    public FileSystem newFileSystem(URI uri, Map<String, ?> options) {
        return getFileSystem(uri);
    }

    @Override
    public FileSystem getFileSystem(URI uri) {
        return getPath(uri).getFileSystem();
    }

    @Override
    public Path getPath(URI uri) {
        throw new UnsupportedOperationException("an archive is not opened by URI. Use Npz.open.");
    }

    private static EntryAttributes attributes(Path path) throws IOException {
        Archive archive = archive(path);
        boolean isFolder = path.getNameCount() == 0
                || (!archive.contains(name(path)) && children(path).findAny().isPresent());
        return isFolder ? EntryAttributes.FOLDER : archive.attributes(name(path));
    }

    private static Stream<Path> children(Path folder) {
        Archive archive = archive(folder);
        int depth = folder.getNameCount();
        String prefix = depth == 0 ? "" : name(folder) + "/";
        return archive.names().stream()
                .filter(name -> name.startsWith(prefix))
                .map(name -> folder.resolve(archive.entry(name).getName(depth)));
    }

    private static String name(Path path) {
        return EntryPath.of(path).entryName();
    }

    private static Archive archive(Path path) {
        Archive archive = EntryPath.of(path).archive();
        archive.requireOpen();
        return archive;
    }

    private static DraftArchive draft(Path path) {
        if (archive(path) instanceof DraftArchive draft) {
            return draft;
        }
        throw new ReadOnlyFileSystemException();
    }

    private record Listing(List<Path> paths) implements DirectoryStream<Path> {
        @Override
        public Iterator<Path> iterator() {
            return paths.iterator();
        }

        @Override
        public void close() {}
    }

    private record BasicView(Path path) implements BasicFileAttributeView {
        @Override
        public String name() {
            return "basic";
        }

        @Override
        public BasicFileAttributes readAttributes() throws IOException {
            return attributes(path);
        }

        /// Ignores the times, rather than throwing, because `Files.move` calls this. Each entry gets the time
        /// at which its archive is committed.
        @Override
        public void setTimes(@Nullable FileTime modified, @Nullable FileTime accessed, @Nullable FileTime created)
                throws IOException {
            INSTANCE.checkAccess(path, AccessMode.WRITE);
        }
    }
}
