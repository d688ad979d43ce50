package dev.arraylike.examples.scanner;

import dev.arraylike.ByteArrayView;
import dev.arraylike.ByteBox;
import dev.arraylike.annotation.FixedArray;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.ReadableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/// Finds the text between start and end markers in a file of any size, through one buffer of 512 bytes. It allocates
/// nothing per match.
///
/// A marker may straddle a refill, and a match may be longer than the buffer, so a match arrives in pieces.
@FixedArray(name = "ScanBuffer", element = byte.class, length = 512)
public final class MarkerScanner {
    private final ScanBuffer buffer = new ScanBuffer();
    private final ByteBuffer forChannel = buffer.asMutSlice().asBuffer();
    private final ReadableByteChannel input;
    private final ByteBox start;
    private final ByteBox end;
    /// The bytes from `cursor` to `limit` have been read but not scanned.
    private int cursor;

    private int limit;

    /// Receives the text of a match. The range is overwritten by the next refill.
    public interface Sink {
        /// Takes `[from, to)` of `buffer`.
        void accept(ByteArrayView buffer, int from, int to);
    }

    /// Scans `input`, a blocking channel.
    ///
    /// @throws IllegalArgumentException if a marker is empty or longer than the buffer
    public MarkerScanner(ReadableByteChannel input, String start, String end) {
        this.input = input;
        this.start = marker(start);
        this.end = marker(end);
    }

    /// Prints the matches in `FILE`, between `START` and `END`.
    public static void main(String[] args) throws IOException {
        if (args.length != 3) {
            System.err.println("usage: MarkerScanner FILE START END");
            System.exit(1);
        }
        try (FileChannel file = FileChannel.open(Path.of(args[0]))) {
            MarkerScanner scanner = new MarkerScanner(file, args[1], args[2]);
            while (scanner.next((buffer, from, to) ->
                    System.out.writeBytes(buffer.asSlice().slice(from, to).toArray()))) {
                System.out.println();
            }
        }
    }

    /// Passes the next match to `sink`, and returns false if there is none.
    ///
    /// @throws EOFException if the input ends inside a match
    public boolean next(Sink sink) throws IOException {
        if (!skipPast(start, (_, _, _) -> {})) {
            return false;
        }
        if (!skipPast(end, sink)) {
            throw new EOFException("the input ends before the end marker");
        }
        return true;
    }

    private boolean skipPast(ByteBox marker, Sink skipped) throws IOException {
        do {
            int from = cursor;
            while (cursor + marker.len() <= limit && !isAtCursor(marker)) {
                cursor++;
            }
            skipped.accept(buffer, from, cursor);
            if (cursor + marker.len() <= limit) {
                cursor += marker.len();
                return true;
            }
        } while (refill());
        return false;
    }

    private boolean isAtCursor(ByteBox marker) {
        for (int i = 0; i < marker.len(); i++) {
            if (buffer.get(cursor + i) != marker.get(i)) {
                return false;
            }
        }
        return true;
    }

    /// Keeps the unscanned bytes, which may be the start of a marker, and reads more after them.
    private boolean refill() throws IOException {
        buffer.copyWithin(cursor, limit, 0);
        limit -= cursor;
        cursor = 0;
        boolean more = input.read(forChannel.position(limit)) >= 0;
        limit = forChannel.position();
        return more;
    }

    private static ByteBox marker(String text) {
        ByteBox marker = ByteBox.adopt(text.getBytes(StandardCharsets.UTF_8));
        if (marker.isEmpty() || marker.len() > ScanBuffer.LENGTH) {
            throw new IllegalArgumentException("a marker must have 1 to 512 bytes, but has " + marker.len());
        }
        return marker;
    }
}
