package dev.arraylike.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arraylike.ShortArc;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NpyReadingTest {
    @TempDir
    Path folder;

    private Path file(byte[] bytes) throws IOException {
        return Files.write(folder.resolve("a.npy"), bytes);
    }

    private void assertRefused(byte[] bytes, String cause) throws IOException {
        Path file = file(bytes);
        assertThatThrownBy(() -> LongNpy.read(file))
                .isInstanceOf(IOException.class)
                .hasMessageStartingWith(file + ": ")
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'descr': '<i2', 'fortran_order': False, 'shape': (1, 2), }          \n",
                "{'descr': '<i2', 'fortran_order': False, 'shape': (1L, 2L), }",
                "{\"shape\":(1,2,),\"fortran_order\":True,\"descr\":\"<i2\"}\n",
                " {u'fortran_order' : False,\n\t'descr': u'=i2', 'shape': ( 1 , 2 )}"
            })
    void readsHeadersAsTheyAreReallyWritten(String header) throws IOException {
        for (int version = 1; version <= 3; version++) {
            Path file = file(NpyBytes.of(version, header, "0100 feff ffff"));
            assertThat(ShortNpy.read(file).toString()).isEqualTo("(1, 2) [1, -2]");
            try (ShortArc mapped = ShortNpy.map(file).data()) {
                assertThat(mapped.toArray()).containsExactly(1, -2);
            }
        }
    }

    @Test
    void fortranOrderIsDeliveredRowMajor() throws IOException {
        Path file = file(NpyBytes.of("|i1", true, "(2, 3, 2)", "000602080 40a01070309050b"));
        assertThat(ByteNpy.read(file).data().toArray()).containsExactly(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11);
        NpyHeader header = NpyHeader.read(file);
        assertThat(List.of(
                        header.descr(),
                        header.typeName(),
                        header.fortranOrder(),
                        header.longLen(),
                        header.dataOffset()))
                .isEqualTo(List.of("|i1", "int8", true, 12L, Files.size(file) - 12));
    }

    @Test
    void mapRefusesWhatNeedsACopyAndPointsToRead() throws IOException {
        Map<String, byte[]> files = Map.of(
                "holds int16, not int32", NpyBytes.of("<i2", false, "()", "0000"),
                "big-endian", NpyBytes.of(">i4", false, "()", "00000000"),
                "Fortran", NpyBytes.of("<i4", true, "(2, 2)", "00".repeat(16)));
        for (Map.Entry<String, byte[]> bad : files.entrySet()) {
            Path file = file(bad.getValue());
            assertThatThrownBy(() -> IntNpy.map(file))
                    .hasMessageContaining(bad.getKey())
                    .hasMessageMatching(".* Use \\w+Npy\\.(read|map)\\.");
        }
    }

    @Test
    void valuesAtTheEdgeOfATypeConvertOnlyIfExact() throws IOException {
        assertThat(DoubleNpy.read(file(NpyBytes.of(">u8", false, "()", "fffffffffffff800")))
                        .data()
                        .first())
                .isEqualTo(0x1p64 - 2048);
        assertThat(FloatNpy.read(file(NpyBytes.of(">i8", false, "()", "8000000000000000")))
                        .data()
                        .first())
                .isEqualTo(-0x1p63f);
        assertThat(LongNpy.read(file(NpyBytes.of(">f8", false, "()", "c3e0000000000000")))
                        .data()
                        .first())
                .isEqualTo(Long.MIN_VALUE);
        assertThat(FloatNpy.read(file(NpyBytes.of(">f8", false, "()", "7ff8000000000000")))
                        .data()
                        .first())
                .isNaN();
        assertRefused(
                NpyBytes.of(">u8", false, "()", "8000000000000000"),
                "uint64, and its value 9223372036854775808 is not");
        assertRefused(NpyBytes.of(">f8", false, "()", "43e0000000000000"), "9.223372036854776E18");
        assertRefused(
                NpyBytes.of(">f2", false, "(3,)", "3c00 3e00 7e00"),
                "float16, and its value 1.5 is not exactly a Java long");
        assertRefused(NpyBytes.of(">f4", false, "()", "7fc00000"), "NaN");
        assertThatThrownBy(() -> DoubleNpy.read(file(NpyBytes.of(">i8", false, "()", "0020000000000001"))))
                .hasMessageContaining("9007199254740993");
        assertThatThrownBy(() -> FloatNpy.read(file(NpyBytes.of(">f8", false, "()", "3fb999999999999a"))))
                .hasMessageContaining("0.1");
        assertThatThrownBy(() -> ByteNpy.read(file(NpyBytes.of("|u1", false, "()", "80"))))
                .hasMessageContaining("uint8, and its value 128");
        assertThatThrownBy(() -> BooleanNpy.read(file(NpyBytes.of("|u1", false, "()", "02"))))
                .hasMessageContaining("value 2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            '<c16'; (); complex type '<c16'
            '<U5'; (); string
            '|S3'; (); string
            '|O'; (); object
            '<M8[ns]'; (); datetime
            '<f16'; (); long double
            [('a', '<i4'), ('it\\'s', '<f8', (2,))]; (); structured
            'int64'; (); not one that NumPy writes
            '<i8'; (3,); truncated: the data of its shape (3,) needs 24 bytes, and there are 16
            '<i8'; (1000000000000,); truncated
            '<i8'; (4294967296, 4294967296); overflows
            '<i8'; (0, 9223372036854775807); overflows
            '<i8'; (99999999999999999999,); overflows
            '<i8'; (-1,); negative
            '<i8'; (2); must be a tuple
            '<i8'; (2.0,); expected ','
            '<i8'; (True,); whole numbers
            '<i8'; (), 'more': 1; exactly the keys
            '<i8'; ((((((((((((((((((1,),),),),),),),),),),),),),),),),),); limit of 16
            __import__('os'); (); expected a value
            """)
    void refusesByName(String descr, String shape, String cause) throws IOException {
        assertRefused(
                NpyBytes.of(
                        1, "{'descr': " + descr + ", 'fortran_order': False, 'shape': " + shape + "}", "00".repeat(16)),
                cause);
    }

    @Test
    void refusesWhatIsNotAWholeNpyFile() throws IOException {
        byte[] whole = NpyBytes.of("<i8", false, "(1,)", "00".repeat(8));
        for (int size = 0; size < whole.length; size++) {
            assertRefused(Arrays.copyOf(whole, size), "truncated");
        }
        assertRefused("PK\3\4 a zip file".getBytes(StandardCharsets.UTF_8), ".npz");
        assertRefused("1,2,3\n".getBytes(StandardCharsets.UTF_8), "not a .npy file");
        assertRefused(NpyBytes.of(4, "{}", ""), "version is 4.0");
        assertRefused(NpyBytes.of(2, " ".repeat(65_537), ""), "the limit is 65536");
        assertRefused(NpyBytes.of("<i8", false, "(" + "1,".repeat(65) + ")", "00".repeat(8)), "the limit is 64");
        assertRefused(NpyBytes.of(1, "{'descr\\", ""), "closing quote");
        assertThatThrownBy(() -> NpyHeader.read(folder)).hasMessage(folder + ": not a regular file");
        assertThatThrownBy(() -> NpyHeader.read(folder.resolve("none")))
                .isInstanceOf(NoSuchFileException.class)
                .hasMessageContaining("no such file");
    }

    @Test
    void damagedHeadersAreReadOrRefusedAndNothingElse() {
        Random random = new Random(8);
        byte[] sound = NpyBytes.of("<f8", true, "(2, 3L)", "00".repeat(48));
        int refused = 0;
        for (int round = 0; round < 20_000; round++) {
            byte[] bytes = sound.clone();
            bytes[random.nextInt(72)] = random.nextBoolean() ? sound[random.nextInt(72)] : (byte) random.nextInt();
            refused += NpyHeaderFuzzer.accepts(bytes) ? 0 : 1;
        }
        assertThat(refused).isBetween(10_000, 19_900);
    }
}
