package dev.arraylike.examples.decoder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arraylike.ByteVec;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class DecoderTest {
    private final ByteVec buffer = ByteVec.of(new byte[] {1, 2, 10, 11, 2, 1, 20, 3, 0});

    @Test
    void onlyQueuedPacketsOutliveTheBuffer() {
        List<Decoder.Packet> borrowed = new ArrayList<>();
        Decoder.decode(buffer.asSlice(), borrowed::add);
        List<Decoder.Packet> detached = Decoder.queue(buffer.asSlice(), id -> id != 2);
        List<Decoder.OwnedPacket> owned = Decoder.queueOwned(buffer.asSlice(), id -> id != 2);
        buffer.clear();

        assertThat(borrowed).hasSize(3).allMatch(packet -> packet.payload().isStale());
        assertThat(detached).map(packet -> packet.id() + "" + packet.payload()).containsExactly("1[10, 11]", "3[]");
        assertThat(owned).map(packet -> packet.id() + "" + packet.payload()).containsExactly("1[10, 11]", "3[]");
    }

    @Test
    void frameThatIsCutShortIsAnError() {
        assertThatThrownBy(() -> Decoder.queue(buffer.slice(0, 6), _ -> true)).hasMessageContaining("at byte 4");
        assertThatThrownBy(() -> Decoder.queue(buffer.slice(0, 5), _ -> true)).hasMessageContaining("at byte 4");
    }
}
