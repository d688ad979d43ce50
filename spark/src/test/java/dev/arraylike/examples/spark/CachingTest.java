package dev.arraylike.examples.spark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arraylike.BooleanBox;
import dev.arraylike.CharVec;
import dev.arraylike.DoubleVec;
import dev.arraylike.FloatBox;
import dev.arraylike.IntDeque;
import dev.arraylike.LongArrayVec;
import dev.arraylike.ObjectVec;
import dev.arraylike.ShortBox;
import dev.arraylike.annotation.Columns;
import dev.arraylike.annotation.FixedArray;
import dev.arraylike.annotation.SmallVec;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.StorageLevels;
import org.apache.spark.serializer.JavaSerializer;
import org.apache.spark.serializer.KryoSerializer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@FixedArray(name = "Point3", element = double.class, length = 3)
@SmallVec(name = "Payload", element = byte.class, inline = 4)
class CachingTest {
    private static final AtomicInteger MADE = new AtomicInteger();

    @Columns
    record Row(int id, String name) {}

    private static List<Object> containers(int seed) {
        MADE.incrementAndGet();
        DoubleVec vec = DoubleVec.withCapacity(10);
        vec.push(seed);
        IntDeque wrapped = IntDeque.of(1, 2, 3);
        wrapped.popFront();
        wrapped.push(seed);
        LongArrayVec bounded = LongArrayVec.withCapacity(2);
        bounded.push(seed);
        RowVec rows = new RowVec();
        rows.push(seed, "row");
        return List.of(
                vec,
                wrapped,
                bounded,
                rows,
                FloatBox.of(seed, Float.NaN),
                BooleanBox.of(true),
                CharVec.of('c'),
                ShortBox.zeros(2),
                ObjectVec.of("text", null),
                Point3.of(seed, 1, 2),
                Payload.of(new byte[seed]));
    }

    @ParameterizedTest
    @ValueSource(classes = {JavaSerializer.class, KryoSerializer.class})
    void containersComeBackWhole(Class<?> serializer) {
        try (JavaSparkContext spark =
                SparkKMeans.start(new SparkConf().set("spark.serializer", serializer.getName()))) {
            JavaRDD<Object> cached = spark.parallelize(List.of(2, 9), 2)
                    .flatMap(seed -> containers(seed).iterator())
                    .persist(StorageLevels.MEMORY_ONLY_SER);
            List<Object> expected =
                    Stream.of(2, 9).flatMap(seed -> containers(seed).stream()).toList();
            assertThat(cached.count()).isEqualTo(expected.size());
            MADE.set(0);
            assertThat(cached.collect()).isEqualTo(expected);
            assertThat(MADE).as("partitions that were not read from the cache").hasValue(0);
        }
    }
}
