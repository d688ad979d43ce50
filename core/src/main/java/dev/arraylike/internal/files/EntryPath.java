package dev.arraylike.internal.files;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.ProviderMismatchException;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/// A path in an [Archive]. Its parts are kept as they are, even if empty or `..`, so it can name any entry.
record EntryPath(Archive archive, boolean isAbsolute, List<String> parts) implements Path {
    static EntryPath of(Path path) {
        if (path instanceof EntryPath entry) {
            return entry;
        }
        throw new ProviderMismatchException(path + " is not in an archive");
    }

    /// The name of this entry in the zip file.
    String entryName() {
        return String.join("/", parts);
    }

    @Override
    public Archive getFileSystem() {
        return archive;
    }

    @Override
    public @Nullable Path getRoot() {
        return isAbsolute ? new EntryPath(archive, true, List.of()) : null;
    }

    @Override
    public @Nullable Path getFileName() {
        return parts.isEmpty() ? null : getName(parts.size() - 1);
    }

    @Override
    public @Nullable Path getParent() {
        return parts.size() > (isAbsolute ? 0 : 1)
                ? new EntryPath(archive, isAbsolute, parts.subList(0, parts.size() - 1))
                : null;
    }

    @Override
    public int getNameCount() {
        return parts.size();
    }

    @Override
    public Path getName(int index) {
        return subpath(index, index + 1);
    }

    @Override
    public Path subpath(int from, int to) {
        if (from < 0 || from >= to || to > parts.size()) {
            throw new IllegalArgumentException(this + " has no parts in [" + from + ", " + to + ")");
        }
        return new EntryPath(archive, false, parts.subList(from, to));
    }

    @Override
    public boolean startsWith(Path other) {
        return other instanceof EntryPath start
                && start.archive.equals(archive)
                && start.isAbsolute == isAbsolute
                && Collections.indexOfSubList(parts, start.parts) == 0;
    }

    @Override
    public boolean endsWith(Path other) {
        int count = other.getNameCount();
        return equals(other)
                || (count > 0
                        && count <= parts.size()
                        && subpath(parts.size() - count, parts.size()).equals(other));
    }

    /// Returns this path unchanged, because `a/../b` and `b` are different entries.
    @Override
    public Path normalize() {
        return this;
    }

    @Override
    public Path resolve(Path other) {
        EntryPath rest = of(other);
        return rest.isAbsolute
                ? rest
                : new EntryPath(
                        archive,
                        isAbsolute,
                        Stream.concat(parts.stream(), rest.parts.stream()).toList());
    }

    @Override
    public Path relativize(Path other) {
        List<String> target = of(other).parts;
        if (other.isAbsolute() != isAbsolute) {
            throw new IllegalArgumentException("only one of " + this + " and " + other + " is absolute");
        }
        int shared = 0;
        while (shared < Math.min(parts.size(), target.size())
                && parts.get(shared).equals(target.get(shared))) {
            shared++;
        }
        List<String> steps = new ArrayList<>(Collections.nCopies(parts.size() - shared, ".."));
        steps.addAll(target.subList(shared, target.size()));
        return new EntryPath(archive, false, steps);
    }

    @Override
    public URI toUri() {
        try {
            return new URI("jar", archive.file.toUri() + "!" + toAbsolutePath(), null);
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e); // The constructor quotes every illegal character.
        }
    }

    @Override
    public Path toAbsolutePath() {
        return new EntryPath(archive, true, parts);
    }

    @Override
    public Path toRealPath(LinkOption... options) throws IOException {
        archive.provider().checkAccess(this);
        return toAbsolutePath();
    }

    @Override
    public WatchKey register(WatchService watcher, WatchEvent.Kind<?>[] events, WatchEvent.Modifier... modifiers) {
        throw new ProviderMismatchException("an archive cannot be watched");
    }

    @Override
    public int compareTo(Path other) {
        return toString().compareTo(((EntryPath) other).toString());
    }

    @Override
    public String toString() {
        return (isAbsolute ? "/" : "") + entryName();
    }
}
