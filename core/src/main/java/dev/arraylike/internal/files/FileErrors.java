package dev.arraylike.internal.files;

import java.io.IOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;

/// Rewords I/O failures so that they name the path that the user gave, rather than a temporary file or a link's target.
public final class FileErrors {
    private FileErrors() {}

    /// Returns an exception that names `file` and the cause. Exceptions that callers often catch by class, such as
    /// `NoSuchFileException`, keep their class.
    public static IOException explain(Path file, IOException cause) {
        if (cause instanceof ClosedByInterruptException) {
            return cause;
        }
        String name = nameOf(file);
        IOException named = switch (cause) {
            case NoSuchFileException _ -> new NoSuchFileException(name, null, "no such file or folder");
            case FileAlreadyExistsException _ -> new FileAlreadyExistsException(name, null, "it exists already");
            case AccessDeniedException denied -> new AccessDeniedException(name, null, whyDenied(file, denied));
            case FileSystemException other
            when other.getReason() != null -> new FileSystemException(name, null, other.getReason());
            default ->
                new FileSystemException(name, null, Objects.requireNonNullElse(cause.getMessage(), cause.toString()));
        };
        named.initCause(cause);
        return named;
    }

    /// Returns the name of `file` for a message. For an entry of an archive, it includes the name of the archive.
    static String nameOf(Path file) {
        return Zips.isEntry(file) ? file.getFileSystem() + "!" + file.toAbsolutePath() : file.toString();
    }

    /// Returns an exception that says that the folder's permissions prevented creating `file`.
    static AccessDeniedException inFolder(Path file, AccessDeniedException cause) {
        AccessDeniedException blamed = new AccessDeniedException(
                file.toString(),
                null,
                "permission denied to create a file in the folder "
                        + file.toAbsolutePath().getParent());
        blamed.initCause(cause);
        return blamed;
    }

    private static String whyDenied(Path file, AccessDeniedException denied) {
        if (file.getFileSystem().supportedFileAttributeViews().contains("unix")) {
            for (Path folder = file.toAbsolutePath().getParent(); folder != null; folder = folder.getParent()) {
                if (Files.isDirectory(folder) && !Files.isExecutable(folder)) {
                    return "permission denied to search the folder " + folder;
                }
            }
        }
        return Objects.requireNonNullElse(denied.getReason(), "permission denied");
    }
}
