package app;

import dev.arraylike.ByteSlice;
import dev.arraylike.IntArc;
import dev.arraylike.annotation.Columns;
import dev.arraylike.annotation.Detach;
import dev.arraylike.annotation.FixedArray;
import dev.arraylike.annotation.SmallVec;
import java.util.List;
import java.util.Map;
import java.util.Optional;

@FixedArray(name = "Point3", element = double.class, length = 3)
@FixedArray(name = "Block", element = byte.class, length = 64)
@SmallVec(name = "Payload", element = byte.class, inline = 16)
public class Shapes {
    @Columns(offHeap = true)
    public record Particle(double x, float größe, int id) {}

    @Columns
    public record Checked(int count, String name, Map<String, List<? extends Number>> notes, int[] more) {
        public Checked {
            if (count < 0) {
                throw new IllegalArgumentException();
            }
        }
    }

    @Columns
    public record Team(int id, Point3 home, PlayerVec players) {}

    @Columns
    public record Player(int id, TeamVec teams) {}

    @Detach
    public record Packet(int id, ByteSlice data, IntArc shared) {}

    @Detach
    public record Batch(List<Packet> packets, Optional<ByteSlice> trailer) {}
}
