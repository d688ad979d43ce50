package dev.arraylike.internal.files;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessMode;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/// Replaces the contents of a file. They are first written to a *draft*, a temporary file in the same folder, which
/// [#close] deletes.
///
/// The outcome is that of `Files.write`: the file must be writable, and keeps its permissions, owner, group and links.
/// If an atomic rename can preserve those, the draft is renamed, and readers see either the old version or the new.
/// Otherwise the finished draft is copied over the file.
public final class Replacement implements Closeable {
    private static final int MOST_LINKS = 40;
    private static final Set<PosixFilePermission> PRIVATE =
            Set.of(PosixFilePermission.OWNER_READ, PosixFilePermission.OWNER_WRITE);

    private final Path file;
    private final Path target;
    private final Path draft;
    private final boolean exists;

    private Replacement(Path file) throws IOException {
        this.file = file;
        target = followLinks(file);
        exists = existsAndIsWritable(target);
        draft = target.resolveSibling(
                ".%016x.tmp".formatted(ThreadLocalRandom.current().nextLong()));
        NamedFiles.createNew(draft, CREATE_NEW, WRITE).close();
        if (exists) {
            hideDraft();
        }
    }

    /// Checks that `file` may be written, and creates an empty draft.
    public static Replacement of(Path file) throws IOException {
        try {
            return new Replacement(file);
        } catch (IOException e) {
            throw FileErrors.explain(file, e);
        }
    }

    /// The file to write.
    public Path draft() {
        return draft;
    }

    /// Gives the file the contents of the draft. The caller must have finished writing the draft and closed it.
    public void commit() throws IOException {
        try {
            if (!renamed()) {
                try (OutputStream out = Files.newOutputStream(target)) {
                    Files.copy(draft, out);
                }
            }
        } catch (IOException e) {
            throw FileErrors.explain(file, e);
        }
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(draft);
    }

    private boolean renamed() throws IOException {
        try {
            if (exists && Files.exists(target)) {
                if (hasOtherNames()) {
                    return false;
                }
                copyAccess();
            }
            Files.move(draft, target, ATOMIC_MOVE, REPLACE_EXISTING);
            return true;
        } catch (FileSystemException | UnsupportedOperationException refused) {
            return false; // The file is another user's or a mount point, or its file system cannot rename.
        }
    }

    private boolean hasOtherNames() throws IOException {
        return target.getFileSystem().supportedFileAttributeViews().contains("unix")
                && (Integer) Files.getAttribute(target, "unix:nlink") > 1;
    }

    private void copyAccess() throws IOException {
        PosixFileAttributeView posix = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
        if (posix != null) {
            PosixFileAttributes wanted = Files.readAttributes(target, PosixFileAttributes.class);
            PosixFileAttributes present = posix.readAttributes();
            if (!wanted.group().equals(present.group())) {
                posix.setGroup(wanted.group());
            }
            if (!wanted.owner().equals(present.owner())) {
                posix.setOwner(wanted.owner());
            }
            if (!wanted.permissions().equals(present.permissions())) {
                posix.setPermissions(wanted.permissions());
            }
        }
        AclFileAttributeView acl = Files.getFileAttributeView(target, AclFileAttributeView.class);
        if (acl != null) {
            Files.setAttribute(draft, "acl:acl", acl.getAcl());
            Files.setOwner(draft, acl.getOwner());
        }
    }

    /// Makes the draft readable only by its owner, because the existing file may have stricter permissions than the
    /// default.
    private void hideDraft() throws IOException {
        try {
            if (Files.getFileAttributeView(draft, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(draft, PRIVATE);
            }
        } catch (FileSystemException noPermissions) {
            // The file system has no permissions, as on FAT, so there is nothing to protect.
        }
    }

    private static boolean existsAndIsWritable(Path target) throws IOException {
        try {
            NamedFiles.requireRegular(target);
            target.getFileSystem().provider().checkAccess(target, AccessMode.WRITE);
            return true;
        } catch (NoSuchFileException absent) {
            return false;
        }
    }

    /// Resolves symbolic links, so that the link's target is replaced rather than the link. The target need not
    /// exist.
    private static Path followLinks(Path file) throws IOException {
        Path target = file;
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MOST_LINKS) {
                throw new IOException("too many levels of symbolic links");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }
}
