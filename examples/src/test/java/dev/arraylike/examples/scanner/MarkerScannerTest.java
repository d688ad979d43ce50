package dev.arraylike.examples.scanner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arraylike.ByteVec;
import java.io.EOFException;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MarkerScannerTest {
    @TempDir
    Path folder;

    private FileChannel open(String text) throws IOException {
        return FileChannel.open(Files.writeString(folder.resolve("input"), text));
    }

    private List<String> matches(String text) throws IOException {
        List<String> matches = new ArrayList<>();
        ByteVec match = new ByteVec();
        try (FileChannel file = open(text)) {
            MarkerScanner scanner = new MarkerScanner(file, "<<<", "END");
            while (scanner.next(
                    (buffer, from, to) -> match.extend(buffer.asSlice().slice(from, to)))) {
                matches.add(new String(match.drain(0, match.len()).toArray(), StandardCharsets.UTF_8));
            }
        }
        return matches;
    }

    @Test
    void findsMarkersWhereverARefillCutsThem() throws IOException {
        String longer = "EN".repeat(600);
        for (int padding = 495; padding < 515; padding++) {
            assertThat(matches("x".repeat(padding) + "<<<<caféEND<<<END<< <<<" + longer + "END<<"))
                    .containsExactly("<café", "", longer);
        }
    }

    @Test
    void unfinishedMatchIsAnError() {
        assertThatThrownBy(() -> matches("<<<open EN")).isInstanceOf(EOFException.class);
    }

    /// Each refill may allocate a little. Twenty times as many matches in the same bytes may not add to that.
    @Test
    void allocatesNothingPerMatch() throws IOException {
        String few = ("<<<aEND" + "x".repeat(133)).repeat(1000);
        bytesAllocated(few, 1000); // Loads the classes.
        long forFew = bytesAllocated(few, 1000);
        assertThat(bytesAllocated("<<<aEND".repeat(20_000), 20_000) - forFew).isLessThan(19_000);
    }

    private long bytesAllocated(String text, int expectedMatches) throws IOException {
        var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        try (FileChannel file = open(text)) {
            MarkerScanner scanner = new MarkerScanner(file, "<<<", "END");
            int[] bytes = {0};
            MarkerScanner.Sink count = (_, from, to) -> bytes[0] += to - from;
            long before = threads.getCurrentThreadAllocatedBytes();
            int matches = 0;
            while (scanner.next(count)) {
                matches++;
            }
            long allocated = threads.getCurrentThreadAllocatedBytes() - before;
            assertThat(matches).isEqualTo(expectedMatches).isEqualTo(bytes[0]);
            return allocated;
        }
    }
}
