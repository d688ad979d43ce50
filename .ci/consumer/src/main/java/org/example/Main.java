package org.example;

import dev.arraylike.ByteSlice;
import dev.arraylike.IntBox;
import dev.arraylike.annotation.Columns;
import dev.arraylike.annotation.Detach;
import dev.arraylike.annotation.FixedArray;
import dev.arraylike.annotation.SmallVec;

@FixedArray(name = "Point3", element = double.class, length = 3)
@SmallVec(name = "Payload", element = byte.class, inline = 16)
public final class Main {
    @Columns(offHeap = true)
    record Particle(double x, int id) {}

    @Detach
    record Packet(ByteSlice data) {}

    private Main() {}

    public static void main(String[] args) {
        try (ParticleOffHeapVec particles = new ParticleOffHeapVec()) {
            for (int id = 0; id < 40; id++) {
                particles.push(0.125, id);
            }
            Packet packet = PacketDetacher.detach(new Packet(Payload.of((byte) 7).asSlice()));
            System.out.println(IntTotals.total(IntBox.of(1, 2)) + " " + Point3.of(1, 2, 2).dot(Point3.of(1, 2, 2)) + " "
                    + packet.data() + " " + particles.xColumn().sum() + " " + particles.getId(1));
        }
    }
}
