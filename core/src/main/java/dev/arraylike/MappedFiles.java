package dev.arraylike;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.channels.FileChannel.MapMode;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/// Maps files of little-endian elements, of any type, into blocks.
final class MappedFiles {
    private MappedFiles() {}

    static NativeBlock mapWhole(Path file, MapMode mode, long elementBytes) throws IOException {
        try (FileChannel channel = open(file, mode)) {
            long size = channel.size();
            if (size % elementBytes != 0) {
                throw refusal(
                        file, "its %d bytes are not a whole number of %d-byte elements".formatted(size, elementBytes));
            }
            return map(file, channel, mode, 0, size);
        }
    }

    static NativeBlock mapPart(Path file, long offset, long len, long elementBytes) throws IOException {
        Checks.notNegative(offset, "the offset");
        Checks.notNegative(len, "length");
        try (FileChannel channel = open(file, MapMode.READ_ONLY)) {
            long size = channel.size();
            if (offset > size || len > (size - offset) / elementBytes) {
                throw refusal(
                        file,
                        "its %d bytes do not hold %d elements of %d bytes from byte %d"
                                .formatted(size, len, elementBytes, offset));
            }
            return map(file, channel, MapMode.READ_ONLY, offset, len * elementBytes);
        }
    }

    /// Leaves no file behind if it fails.
    static NativeBlock create(Path file, long len, long elementBytes) throws IOException {
        if (Checks.notNegative(len, "length") > Long.MAX_VALUE / elementBytes) {
            throw new CapacityException("no file can hold " + len + " elements of " + elementBytes + " bytes");
        }
        FileChannel channel = FileChannel.open(file, CREATE_NEW, READ, WRITE);
        try (channel) {
            return map(file, channel, MapMode.READ_WRITE, 0, len * elementBytes);
        } catch (IOException | RuntimeException e) {
            Files.deleteIfExists(file);
            throw e;
        }
    }

    private static FileChannel open(Path file, MapMode mode) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw Files.exists(file)
                    ? refusal(file, "not a regular file, so it cannot be mapped")
                    : new NoSuchFileException(file.toString(), null, "no such file");
        }
        return mode.equals(MapMode.READ_ONLY) ? FileChannel.open(file, READ) : FileChannel.open(file, READ, WRITE);
    }

    @SuppressWarnings("MustBeClosedChecker") // The block closes the arena.
    private static NativeBlock map(Path file, FileChannel channel, MapMode mode, long offset, long bytes)
            throws IOException {
        if (!ByteOrder.nativeOrder().equals(ByteOrder.LITTLE_ENDIAN)) {
            throw refusal(file, "a big-endian machine cannot map little-endian elements");
        }
        Arena arena = Arena.ofShared();
        try {
            return new NativeBlock(arena, channel.map(mode, offset, bytes, arena), NativeBlock.Kind.MAPPED);
        } catch (IOException | UnsupportedOperationException e) {
            arena.close();
            throw new IOException(file + ": cannot map " + bytes + " bytes: " + e.getMessage(), e);
        }
    }

    private static IOException refusal(Path file, String reason) {
        return new FileSystemException(file.toString(), null, reason);
    }
}
