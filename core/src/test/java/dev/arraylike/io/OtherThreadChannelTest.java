package dev.arraylike.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arraylike.LongBox;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.AsynchronousFileChannel;
import java.nio.channels.ByteChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class OtherThreadChannelTest {
    @Test
    @Timeout(60)
    void channelMayHandItsBufferToAnotherThread(@TempDir Path folder) throws IOException {
        LongBox written = LongBox.fromFn(200_000, i -> i * 0x1_0000_0001L);
        LongBox read = LongBox.zeros(written.len());
        try (ByteChannel channel = new Waiting(AsynchronousFileChannel.open(
                folder.resolve("raw"), StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE))) {
            LongChannels.write(channel, written);
            LongChannels.readFully(channel, read.asMutSlice());
        }
        assertThat((Object) read).isEqualTo(written);
    }

    /// Blocks while a pool's thread does the work.
    private static final class Waiting implements ByteChannel {
        private final AsynchronousFileChannel file;
        private long read;

        Waiting(AsynchronousFileChannel file) {
            this.file = file;
        }

        @Override
        public int read(ByteBuffer target) throws IOException {
            int count = await(file.read(target, read));
            read += count;
            return count;
        }

        @Override
        public int write(ByteBuffer source) throws IOException {
            return await(file.write(source, file.size()));
        }

        private static int await(Future<Integer> count) throws IOException {
            try {
                return count.get();
            } catch (InterruptedException | ExecutionException e) {
                throw new IOException(e);
            }
        }

        @Override
        public boolean isOpen() {
            return file.isOpen();
        }

        @Override
        public void close() throws IOException {
            file.close();
        }
    }
}
