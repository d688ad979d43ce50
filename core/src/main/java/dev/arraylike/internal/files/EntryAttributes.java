package dev.arraylike.internal.files;

import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/// The attributes of an entry or a folder in an [Archive]. The checksum is 0 while the archive is being written.
record EntryAttributes(boolean isRegularFile, long size, long crc, FileTime lastModifiedTime)
        implements BasicFileAttributes {
    static final EntryAttributes FOLDER = new EntryAttributes(false, 0, 0, FileTime.fromMillis(0));

    /// Answers a query of `Files.readAttributes`, such as `zip:size,crc`.
    Map<String, Object> select(String query) {
        Map<String, Object> values = new HashMap<>(Map.of("size", size, "crc", crc));
        values.putAll(Map.of("isRegularFile", isRegularFile, "isDirectory", isDirectory()));
        List.of("isSymbolicLink", "isOther").forEach(name -> values.put(name, false));
        List.of("lastModifiedTime", "lastAccessTime", "creationTime")
                .forEach(name -> values.put(name, lastModifiedTime));
        List<String> wanted = List.of(query.substring(query.indexOf(':') + 1).split(",", -1));
        if (!wanted.contains("*")) {
            if (!values.keySet().containsAll(wanted)) {
                throw new IllegalArgumentException("an entry of an archive does not have all of " + query);
            }
            values.keySet().retainAll(wanted);
        }
        return values;
    }

    @Override
    public FileTime lastAccessTime() {
        return lastModifiedTime;
    }

    @Override
    public FileTime creationTime() {
        return lastModifiedTime;
    }

    @Override
    public boolean isDirectory() {
        return !isRegularFile;
    }

    @Override
    public boolean isSymbolicLink() {
        return false;
    }

    @Override
    public boolean isOther() {
        return false;
    }

    @Override
    public @Nullable Object fileKey() {
        return null;
    }
}
