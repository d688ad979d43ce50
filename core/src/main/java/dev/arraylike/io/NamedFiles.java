package dev.arraylike.io;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;

/// Opens and replaces files, and puts the file's name in every failure.
final class NamedFiles {
    private static final int MOST_LINKS = 40;

    interface Reader<T> {
        T read(FileChannel channel) throws IOException;
    }

    interface Writer {
        void write(FileChannel channel) throws IOException;
    }

    private NamedFiles() {}

    static <T> T read(Path file, Reader<T> reader) throws IOException {
        try {
            requireRegularOrAbsent(file);
            try (FileChannel channel = FileChannel.open(file)) {
                return reader.read(channel);
            }
        } catch (IOException e) {
            throw named(file, e);
        }
    }

    /// Writes a new file beside `file`, and renames it into place only once it is whole.
    static void replace(Path file, Writer writer) throws IOException {
        try {
            requireRegularOrAbsent(file);
            Path target = followLinks(file);
            Path temporary = target.resolveSibling(
                    ".%016x.tmp".formatted(ThreadLocalRandom.current().nextLong()));
            FileChannel channel = FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
            try {
                try (channel) {
                    copyPermissions(target, temporary);
                    writer.write(channel);
                }
                Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(temporary);
            }
        } catch (IOException e) {
            throw named(file, e);
        }
    }

    /// So that a link stays a link, even if what it points to does not exist yet.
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

    private static void copyPermissions(Path from, Path to) throws IOException {
        if (Files.exists(from) && Files.getFileAttributeView(from, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(to, Files.getPosixFilePermissions(from));
        }
    }

    private static void requireRegularOrAbsent(Path file) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new IOException("not a regular file");
        }
    }

    private static IOException named(Path file, IOException cause) {
        IOException named = switch (cause) {
            case NoSuchFileException _ -> new NoSuchFileException(file.toString(), null, "no such file or folder");
            case AccessDeniedException _ -> new AccessDeniedException(file.toString(), null, "permission denied");
            default -> new IOException(file + ": " + Objects.requireNonNullElse(cause.getMessage(), cause.toString()));
        };
        named.initCause(cause);
        return named;
    }
}
