package dev.arraylike.examples.decoder;

import dev.arraylike.ByteSlice;
import dev.arraylike.ByteVec;
import dev.arraylike.annotation.Detach;
import dev.arraylike.annotation.SmallVec;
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
    private static final int HEADER = 2;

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
        int at = 0;
        while (at < input.len()) {
            int end = at + HEADER + (at + 1 < input.len() ? Byte.toUnsignedInt(input.get(at + 1)) : 0);
            if (end > input.len()) {
                throw new IllegalArgumentException("the frame at byte " + at + " is cut short");
            }
            handler.accept(new Packet(Byte.toUnsignedInt(input.get(at)), input.slice(at + HEADER, end)));
            at = end;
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
