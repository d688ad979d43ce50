package dev.arraylike.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.arraylike.ArrayView;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/// Does what each refusal says to do.
class NpyAdviceTest {
    @TempDir
    Path folder;

    private static String follow(Throwable refusal, Path file) throws Exception {
        Matcher advice = Pattern.compile("Use (\\w+)\\.(\\w+)\\.$").matcher(refusal.getMessage());
        assertThat(advice.find()).as(refusal.getMessage()).isTrue();
        ArrayView<?> data = ((NpyArray<?>) Class.forName("dev.arraylike.io." + advice.group(1))
                        .getMethod(advice.group(2), Path.class)
                        .invoke(null, file))
                .data();
        Object first = data.getBoxed(0);
        if (data instanceof AutoCloseable mapped) {
            mapped.close();
        }
        return first instanceof Character c ? Integer.toString(c) : first.toString();
    }

    @ParameterizedTest
    @CsvSource({
        "|u1, c8, 200",
        "<u2, ffff, 65535",
        ">u2, fffe, 65534",
        "<u4, ffffffff, 4294967295",
        ">i4, 00000100, 256",
        "<i8, 0100000000000040, 4611686018427387905",
        ">f2, 3800, 0.5",
        "<f4, 0000003f, 0.5",
        ">f8, 3fb999999999999a, 0.1"
    })
    void adviceOpensTheFileWithItsValue(String descr, String hex, String value) throws Exception {
        Path file = Files.write(folder.resolve("a.npy"), NpyBytes.of(descr, false, "(1,)", hex));
        assertThat(follow(catchThrowable(() -> ByteNpy.map(file)), file)).isEqualTo(value);
        assertThat(follow(catchThrowable(() -> ByteNpy.read(file)), file)).isEqualTo(value);
    }

    @Test
    void fileTooLongForTheHeapIsSentToMapOnlyIfThatWorks() throws Exception {
        Path signed = sparse("|i1", 1);
        assertThat(follow(catchThrowable(() -> IntNpy.read(signed)), signed)).isEqualTo("7");
        Path unsigned = sparse("|u1", 1);
        assertThat(catchThrowable(() -> IntNpy.read(unsigned))).hasMessageContaining("Save it from NumPy again");
        assertThat(catchThrowable(() -> IntNpy.map(unsigned))).hasMessageContaining("Save it from NumPy again");
    }

    @Test
    void doublesAndHalfFloatsThatAreTooLongForTheHeapAreRefused() throws Exception {
        Path halves = sparse("<f2", Short.BYTES);
        assertThat(catchThrowable(() -> DoubleNpy.read(halves))).hasMessageContaining("too many for the heap");
        assertThat(catchThrowable(() -> HalfNpy.read(halves))).hasMessageContaining("too many for the heap");
    }

    @Test
    void noJavaTypeIsPromisedForUint64() throws Exception {
        Path file = Files.write(folder.resolve("a.npy"), NpyBytes.of("<u8", false, "(1,)", "ffffffffffffffff"));
        assertThat(catchThrowable(() -> LongNpy.read(file))).hasMessageContaining("No Java type holds");
    }

    private Path sparse(String descr, long elementBytes) throws Exception {
        Path file = Files.write(folder.resolve(descr.substring(1)), NpyBytes.of(descr, false, "(2147483648,)", "07"));
        try (RandomAccessFile open = new RandomAccessFile(file.toFile(), "rw")) {
            open.setLength(open.length() - 1 + (elementBytes << 31));
        }
        return file;
    }
}
