package dev.arraylike.io;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/// Builds the bytes of `.npy` files without the library.
final class NpyBytes {
    private NpyBytes() {}

    static byte[] of(int version, String header, String dataInHex) {
        byte[] text = header.getBytes(StandardCharsets.UTF_8);
        byte[] data = HexFormat.of().parseHex(dataInHex.replace(" ", ""));
        int lengthBytes = version == 1 ? 2 : 4;
        ByteBuffer bytes =
                ByteBuffer.allocate(8 + lengthBytes + text.length + data.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.put("\u0093NUMPY".getBytes(StandardCharsets.ISO_8859_1))
                .put((byte) version)
                .put((byte) 0);
        (version == 1 ? bytes.putShort((short) text.length) : bytes.putInt(text.length))
                .put(text)
                .put(data);
        return bytes.array();
    }

    static byte[] of(String descr, boolean fortran, String shape, String dataInHex) {
        String order = fortran ? "True" : "False";
        return of(1, "{'descr': '%s', 'fortran_order': %s, 'shape': %s, }\n".formatted(descr, order, shape), dataInHex);
    }
}
