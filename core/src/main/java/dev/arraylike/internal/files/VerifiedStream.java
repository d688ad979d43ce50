package dev.arraylike.internal.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.zip.CRC32;

/// Reads an entry of an archive, and throws at its end unless it has the size and checksum that the archive claims.
final class VerifiedStream extends InputStream {
    /// The claimed checksum of an entry that has none yet.
    static final long NO_CHECKSUM = -1;

    private final InputStream in;
    private final Path entry;
    private final long claimedSize;
    private final long claimedChecksum;
    private final CRC32 checksum = new CRC32();
    private long size;

    VerifiedStream(InputStream in, Path entry, long claimedSize, long claimedChecksum) {
        this.in = in;
        this.entry = entry;
        this.claimedSize = claimedSize;
        this.claimedChecksum = claimedChecksum;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return readNBytes(one, 0, 1) == 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        int count = in.read(bytes, offset, length);
        if (count >= 0) {
            checksum.update(bytes, offset, count);
            size += count;
        } else if (size != claimedSize) {
            throw Zips.damaged(entry, "the entry claims " + claimedSize + " bytes, and holds " + size);
        } else if (claimedChecksum != NO_CHECKSUM && claimedChecksum != checksum.getValue()) {
            throw Zips.damaged(entry, "the entry does not match its checksum");
        }
        return count;
    }

    @Override
    public int available() throws IOException {
        return in.available();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
