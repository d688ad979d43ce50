package dev.arraylike.internal.offheap;

import dev.arraylike.internal.checks.Checks;
import dev.arraylike.internal.files.NamedFiles;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.channels.FileChannel.MapMode;
import java.nio.file.Path;

/// Maps files of little-endian elements, of any type, into blocks.
public final class MappedFiles {
    private MappedFiles() {}

    public static NativeBlock mapWhole(Path file, MapMode mode, long elementBytes) throws IOException {
        NamedFiles.Reader<NativeBlock> mapper = channel -> {
            long size = channel.size();
            if (size % elementBytes != 0) {
                throw new IOException(
                        "its %d bytes are not a whole number of %d-byte elements".formatted(size, elementBytes));
            }
            return map(NamedFiles.mappable(channel), mode, 0, size);
        };
        return mode.equals(MapMode.READ_ONLY) ? NamedFiles.read(file, mapper) : NamedFiles.update(file, mapper);
    }

    public static NativeBlock mapPart(Path file, long offset, long len, long elementBytes) throws IOException {
        checkPart(offset, len);
        return NamedFiles.read(file, channel -> mapPart(NamedFiles.mappable(channel), offset, len, elementBytes));
    }

    public static NativeBlock mapPart(FileChannel channel, long offset, long len, long elementBytes)
            throws IOException {
        checkPart(offset, len);
        long size = channel.size();
        if (offset > size || len > (size - offset) / elementBytes) {
            throw new IOException("its %d bytes do not hold %d elements of %d bytes from byte %d"
                    .formatted(size, len, elementBytes, offset));
        }
        return map(channel, MapMode.READ_ONLY, offset, len * elementBytes);
    }

    /// Leaves no file behind if it fails.
    public static NativeBlock create(Path file, long bytes) throws IOException {
        return NamedFiles.create(file, opened -> {
            FileChannel channel = NamedFiles.mappable(opened);
            if (bytes > 0) { // Extend the file first: mapping past its end is unspecified.
                channel.write(ByteBuffer.allocate(1), bytes - 1);
            }
            return map(channel, MapMode.READ_WRITE, 0, bytes);
        });
    }

    private static void checkPart(long offset, long len) {
        Checks.notNegative(offset, "the offset");
        Checks.notNegative(len, "length");
    }

    private static NativeBlock map(FileChannel channel, MapMode mode, long offset, long bytes) throws IOException {
        if (!ByteOrder.nativeOrder().equals(ByteOrder.LITTLE_ENDIAN)) {
            throw new IOException("a big-endian machine cannot map little-endian elements");
        }
        try {
            return NativeBlock.map(channel, mode, offset, bytes);
        } catch (UnsupportedOperationException _) {
            throw NamedFiles.cannotMap();
        }
    }
}
