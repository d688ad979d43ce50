package dev.arraylike.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.channels.Channels;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/// The entry point for Jazzer. Any exception but an `IOException` is a finding, as is a header that breaks its
/// promises.
public final class NpyHeaderFuzzer {
    private NpyHeaderFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        accepts(input);
        accepts(NpyBytes.of(2, new String(input, StandardCharsets.ISO_8859_1), "00".repeat(64)));
    }

    static boolean accepts(byte[] file) {
        try {
            NpyHeader header = NpyHeader.read(Channels.newChannel(new ByteArrayInputStream(file)), file.length);
            BigInteger count = Arrays.stream(header.shape())
                    .mapToObj(BigInteger::valueOf)
                    .reduce(BigInteger.ONE, BigInteger::multiply);
            assertThat(count.longValueExact())
                    .isEqualTo(header.longLen())
                    .isBetween(0L, (file.length - header.dataOffset()) / header.type().bytes);
            return true;
        } catch (IOException refused) {
            assertThat(refused.getMessage()).hasSizeLessThan(2000).doesNotContain("\n");
            return false;
        }
    }
}
