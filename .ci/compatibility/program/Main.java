package program;

import dev.arraylike.*;
import dev.arraylike.annotation.*;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;

/// A user's program, written for the first release. It has to compile with every release, and print the same.
@FixedArray(name = "Point3", element = double.class, length = 3)
@FixedArray(name = "Embedding", element = float.class, length = 40)
@SmallVec(name = "Payload", element = byte.class, inline = 8)
public final class Main {
    @Columns(offHeap = true)
    public record Particle(double x, int id) {}

    @Columns
    public record Person(String name, int age) {}

    @Detach
    public record Packet(int id, ByteSlice data, List<IntSlice> parts) {}

    private Main() {}

    public static void main(String[] args) {
        everyType();
        references();
        generatedArrays();
        columns();
        detach();
        specialized();
    }

    static void show(Object... values) {
        System.out.println(Arrays.toString(values));
    }

    private static void everyType() {
        Random random = new Random(1);
        BooleanTour.everyStorage(BooleanBox.fromFn(70, _ -> random.nextBoolean()));
        ByteTour.everyStorage(ByteBox.fromFn(70, _ -> (byte) random.nextInt()));
        ShortTour.everyStorage(ShortBox.fromFn(70, _ -> (short) random.nextInt()));
        CharTour.everyStorage(CharBox.fromFn(70, _ -> (char) random.nextInt('a', 'z')));
        IntTour.everyStorage(IntBox.fromFn(70, _ -> random.nextInt()));
        LongTour.everyStorage(LongBox.fromFn(70, _ -> random.nextLong()));
        FloatTour.everyStorage(FloatBox.fromFn(70, _ -> random.nextFloat()));
        DoubleTour.everyStorage(DoubleBox.fromFn(70, _ -> random.nextGaussian()));
        IntTour.compute(new IntOwn.Like(IntBox.fromFn(300, _ -> random.nextInt())));
        DoubleTour.compute(new DoubleOwn.Like(DoubleBox.fromFn(5000, _ -> random.nextGaussian())));
    }

    private static void references() {
        show(new ObjectOwn.View().argSort(Comparator.naturalOrder()), new ObjectOwn.View().count("fig"));
        ObjectOwn.Like like = new ObjectOwn.Like();
        like.shuffle(new Random(2));
        show(like.contentToString(), like.contentHashCode());
        for (ObjectVecLike<String> vec : List.of(new ObjectOwn.Vec(), ObjectVec.copyOf(like))) {
            vec.push("kiwi");
            vec.sort(Comparator.naturalOrder());
            vec.dedup();
            show(vec.pop(), vec.drain(0, 1), vec.contentToString());
        }
    }

    private static void generatedArrays() {
        Point3 point = Point3.of(0.1, 2, -3);
        DoubleTour.compute(point.copy());
        DoubleTour.write(point);
        Embedding embedding = Embedding.fromFn(i -> 1f / (i + 1));
        FloatTour.compute(Embedding.adopt(embedding.toArray()));
        FloatTour.write(embedding);
        Payload payload = Payload.of((byte) 3, (byte) 1, (byte) 2);
        show(payload, payload.isSpilled(), Payload.INLINE, Point3.LENGTH, point.equals(point.toVec()));
        ByteTour.change(payload);
        show(payload.isSpilled());
    }

    private static void columns() {
        PersonVec people = new PersonVec();
        people.push("Bo", 41);
        people.push(new Person("Al", 29));
        people.sortByName(Comparator.naturalOrder());
        people.setAge(0, 30);
        show(people, people.getName(1), people.ageColumn().sum(), people.move().pop());
        ParticleVec onHeap = ParticleVec.withCapacity(2);
        try (ParticleOffHeapVec particles = new ParticleOffHeapVec()) {
            for (int id = 0; id < 600; id++) {
                particles.push(Math.sin(id), id);
            }
            particles.sortByX();
            particles.retain(particle -> particle.id() % 100 == 0);
            onHeap.extend(particles);
            show(particles.xColumn().sum(), particles.equals(onHeap), onHeap);
        }
    }

    private static void detach() {
        ByteVec bytes = ByteVec.of((byte) 7);
        IntVec ints = IntVec.of(1, 2, 3);
        Packet borrowed = new Packet(1, bytes.asSlice(), List.of(ints.slice(1, 3)));
        Packet detached = PacketDetacher.detach(borrowed);
        bytes.clear();
        ints.clear();
        show(detached, borrowed.data().isStale());
    }

    private static void specialized() {
        show(new ByteWindow(ByteBox.filled(3, (byte) 100), x -> x > 0).total());
        show(new IntWindow(IntBox.of(1, 2, -9), x -> x > 0).mean());
        show(new FloatWindow(FloatBox.of(1, Float.NaN), _ -> true).hasNaN());
        show(new DoubleWindow(Point3.of(1, 2, 4), x -> x > 1).total());
    }
}
