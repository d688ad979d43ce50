package dev.arraylike;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.channels.FileChannel.MapMode;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;

/// Maps files of little-endian elements, of any type, into blocks.
final class MappedFiles {
    private MappedFiles() {}

    /// Maps a file whole.
    static NativeBlock map(Path file, MapMode mode, long elementBytes) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new FileSystemException(file.toString(), null, "not a regular file, so it cannot be mapped");
        }
        Set<StandardOpenOption> access = mode == MapMode.READ_ONLY
                ? Set.of(StandardOpenOption.READ)
                : Set.of(StandardOpenOption.READ, StandardOpenOption.WRITE);
        try (FileChannel channel = FileChannel.open(file, access)) {
            long size = channel.size();
            if (size % elementBytes != 0) {
                throw new FileSystemException(
                        file.toString(),
                        null,
                        "its %d bytes are not a whole number of %d-byte elements".formatted(size, elementBytes));
            }
            return map(file, channel, mode, 0, size);
        }
    }

    @SuppressWarnings("MustBeClosedChecker") // The block closes the arena.
    private static NativeBlock map(Path file, FileChannel channel, MapMode mode, long offset, long bytes)
            throws IOException {
        if (!ByteOrder.nativeOrder().equals(ByteOrder.LITTLE_ENDIAN)) {
            throw new FileSystemException(
                    file.toString(), null, "a big-endian machine cannot map little-endian elements");
        }
        Arena arena = Arena.ofShared();
        try {
            return new NativeBlock(arena, channel.map(mode, offset, bytes, arena), NativeBlock.Kind.MAPPED);
        } catch (IOException e) {
            arena.close();
            throw new IOException(file + ": cannot map " + bytes + " bytes: " + e.getMessage(), e);
        }
    }
}
