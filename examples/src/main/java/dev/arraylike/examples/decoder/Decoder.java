package dev.arraylike.examples.decoder;

import dev.arraylike.ByteSlice;
import dev.arraylike.ByteVec;
import dev.arraylike.annotation.Detach;
import dev.arraylike.annotation.SmallVec;
import dev.arraylike.io.ByteReader;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;

/// Decodes frames of an id byte, a length byte and that many bytes of payload, in two styles.
///
/// A [Packet] borrows the input, so decoding copies nothing, and only one that is queued pays for a copy. An
/// [OwnedPacket] always copies, but a short payload is one small object and can be kept without a thought.
@SmallVec(name = "Payload", element = byte.class, inline = 16)
public final class Decoder {
    /// A frame whose payload is still in the input buffer.
    @Detach
    public record Packet(int id, ByteSlice payload) {}

    /// A frame with a payload of its own.
    public record OwnedPacket(int id, Payload payload) {}

    private Decoder() {}

    /// Prints the queue of each style, after the buffer has been reused.
    public static void main(String[] args) {
        ByteVec buffer = ByteVec.of(new byte[] {1, 2, 10, 11, 2, 1, 20, 3, 0});
        List<Packet> detached = queue(buffer.asSlice(), id -> id != 2);
        List<OwnedPacket> owned = queueOwned(buffer.asSlice(), id -> id != 2);
        buffer.clear();
        System.out.println(detached + "\n" + owned);
    }

    /// Passes each frame of `input` to `handler`.
    ///
    /// @throws IllegalArgumentException if the last frame is cut short
    public static void decode(ByteSlice input, Consumer<Packet> handler) {
        ByteReader reader = new ByteReader(input, ByteOrder.BIG_ENDIAN);
        while (reader.hasRemaining()) {
            handler.accept(frame(reader));
        }
    }

    private static Packet frame(ByteReader reader) {
        int start = reader.position();
        try {
            return new Packet(reader.readUnsignedByte(), reader.readSlice(reader.readUnsignedByte()));
        } catch (IndexOutOfBoundsException e) {
            throw new IllegalArgumentException("the frame at byte " + start + " is cut short", e);
        }
    }

    /// Returns the wanted frames, detached from `input`.
    public static List<Packet> queue(ByteSlice input, IntPredicate wanted) {
        List<Packet> queue = new ArrayList<>();
        decode(input, packet -> {
            if (wanted.test(packet.id())) {
                queue.add(PacketDetacher.detach(packet));
            }
        });
        return queue;
    }

    /// Returns the wanted frames, having given every frame its own payload.
    public static List<OwnedPacket> queueOwned(ByteSlice input, IntPredicate wanted) {
        List<OwnedPacket> queue = new ArrayList<>();
        decode(input, packet -> queue.add(new OwnedPacket(packet.id(), Payload.copyOf(packet.payload()))));
        queue.removeIf(packet -> !wanted.test(packet.id()));
        return queue;
    }
}
