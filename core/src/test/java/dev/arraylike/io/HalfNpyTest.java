package dev.arraylike.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.arraylike.FloatBox;
import dev.arraylike.ShortArc;
import dev.arraylike.ShortBox;
import dev.arraylike.numeric.HalfCasts;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HalfNpyTest {
    /// NumPy 2.4 saved [#VALUES] to both files, with the shape (2, 3).
    private static final Path PLAIN =
            Path.of(URI.create(HalfNpyTest.class.getResource("float16.npy").toString()));

    private static final Path BIG_FORTRAN = PLAIN.resolveSibling("float16-big-fortran.npy");
    private static final FloatBox VALUES = FloatBox.of(0.5f, -0f, 65_504, Float.POSITIVE_INFINITY, 0x1p-24f, -1.5f);

    @TempDir
    Path folder;

    @Test
    void readsAndMapsWhatNumpySaved() throws IOException {
        for (Path file : new Path[] {PLAIN, BIG_FORTRAN}) {
            NpyArray<ShortBox> read = HalfNpy.read(file);
            assertThat(read.shape()).containsExactly(2, 3);
            assertThat((Object) HalfCasts.decode(read.data())).isEqualTo(VALUES);
        }
        try (NpyArray<ShortArc> mapped = HalfNpy.map(PLAIN)) {
            assertThat((Object) HalfCasts.decode(mapped.data())).isEqualTo(VALUES);
        }
    }

    @Test
    void writesTheBytesThatNumpyDoes() throws IOException {
        Path file = folder.resolve("a.npy");
        HalfNpy.write(file, HalfCasts.encode(VALUES), 2, 3);
        assertThat(file).hasSameBinaryContentAs(PLAIN);
        HalfNpy.write(file, HalfCasts.encode(VALUES));
        assertThat(NpyHeader.read(file)).hasToString("float16 (6,)");
    }

    @Test
    void fileOfAnotherTypeOrLayoutIsRefusedWithAdvice() throws IOException {
        Path shorts = folder.resolve("a.npy");
        ShortNpy.write(shorts, ShortBox.zeros(2));
        assertThatIOException()
                .isThrownBy(() -> HalfNpy.read(shorts))
                .withMessageContainingAll("a.npy", "holds int16, not float16. Use ShortNpy.read.");
        assertThatIOException()
                .isThrownBy(() -> HalfNpy.map(shorts))
                .withMessageContainingAll("holds int16, not float16", "Use ShortNpy.map.");
        assertThatIOException()
                .isThrownBy(() -> HalfNpy.map(BIG_FORTRAN))
                .withMessageContainingAll("big-endian", "Use FloatNpy.read.");
        assertThatIOException().isThrownBy(() -> FloatNpy.map(PLAIN)).withMessageContaining("Use HalfNpy.map");
        assertThatIOException().isThrownBy(() -> ByteNpy.read(PLAIN)).withMessageContaining("Use FloatNpy.read");
    }
}
