package dev.arraylike.internal.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;

/// Support for entries of an [Archive] or of the JDK's zip file system. They need special handling: the size that an
/// entry claims may be false, and opening a channel copies the whole entry.
final class Zips {
    private static final String DAMAGED = "the archive is damaged: ";

    private Zips() {}

    static boolean isEntry(Path file) {
        return file.getFileSystem().supportedFileAttributeViews().contains("zip");
    }

    /// Reads the whole entry to verify its size and checksum, and returns the size.
    static long verifiedSize(Path entry) throws IOException {
        try (InputStream in = verifying(entry)) {
            return in.transferTo(OutputStream.nullOutputStream());
        } catch (FileSystemException explained) {
            throw explained;
        } catch (IOException | IllegalArgumentException e) {
            throw new IOException(DAMAGED + e.getMessage(), e);
        }
    }

    static FileSystemException damaged(Path entry, String how) {
        return new FileSystemException(FileErrors.nameOf(entry), null, DAMAGED + how);
    }

    private static InputStream verifying(Path entry) throws IOException {
        if (entry.getFileSystem() instanceof OpenedArchive) {
            return Files.newInputStream(entry); // Its streams verify themselves.
        }
        Map<String, Object> claimed = Files.readAttributes(entry, "zip:size,crc");
        long size = (Long) Objects.requireNonNull(claimed.get("size"));
        long crc = (Long) Objects.requireNonNull(claimed.get("crc"));
        // An entry of an archive that is being written gets its checksum when the archive is closed.
        boolean pending = crc <= 0 && !entry.getFileSystem().isReadOnly();
        return new VerifiedStream(Files.newInputStream(entry), entry, size, pending ? VerifiedStream.NO_CHECKSUM : crc);
    }
}
