package dev.arraylike.internal.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/// Support for entries of an [Archive] or of the JDK's zip file system. They need special handling: neither verifies
/// checksums, and opening a channel copies the whole entry.
final class Zips {
    private Zips() {}

    static boolean isEntry(Path file) {
        return file.getFileSystem().supportedFileAttributeViews().contains("zip");
    }

    /// Reads the whole entry to verify its size and checksum, and returns the size.
    static long verifiedSize(Path entry) throws IOException {
        Map<String, Object> claimed = Files.readAttributes(entry, "zip:size,crc");
        CRC32 checksum = new CRC32();
        long size;
        try (InputStream in = new CheckedInputStream(Files.newInputStream(entry), checksum)) {
            size = in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException | IllegalArgumentException e) {
            throw new IOException("the archive is damaged: " + e.getMessage(), e);
        }
        if (!Objects.equals(claimed.get("size"), size)) {
            throw new IOException(
                    "the archive is damaged: the entry claims " + claimed.get("size") + " bytes, and holds " + size);
        }
        long crc = (Long) Objects.requireNonNull(claimed.get("crc"));
        // An entry of an archive that is being written gets its checksum when the archive is closed.
        boolean pending = crc <= 0 && !entry.getFileSystem().isReadOnly();
        if (crc != checksum.getValue() && !pending) {
            throw new IOException("the archive is damaged: the entry does not match its checksum");
        }
        return size;
    }
}
