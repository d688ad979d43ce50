package dev.arraylike.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.stream.Stream;

/// Validates the names that are written to an archive. Any name may be read, since nothing is extracted.
public final class EntryNames {
    /// The JDK limits an entry's whole header to 65,535 bytes, and the other fields need some of them.
    private static final int MOST_BYTES = 65_000;

    private EntryNames() {}

    /// Checks that `name` is safe to unzip, and that other programs will read it unchanged.
    public static void requireWritable(String name, Path archive) {
        if (name.contains("\\") || Stream.of(name.split("/", -1)).anyMatch(part -> part.matches("\\.{0,2}"))) {
            throw refusal(name, "it does not stay within " + archive);
        }
        if (name.contains("\0")) {
            throw refusal(name, "NumPy would end it at its NUL character");
        }
        if (!UTF_8.newEncoder().canEncode(name)) {
            throw refusal(name, "it has half of a surrogate pair, which UTF-8 cannot encode");
        }
        if (name.getBytes(UTF_8).length > MOST_BYTES) {
            throw refusal(name.substring(0, 40) + "...", "it has more than " + MOST_BYTES + " bytes");
        }
    }

    private static IllegalArgumentException refusal(String name, String reason) {
        return new IllegalArgumentException("'" + name + "' cannot name an array: " + reason);
    }
}
