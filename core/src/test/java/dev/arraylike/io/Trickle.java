package dev.arraylike.io;

import java.nio.ByteBuffer;
import java.nio.channels.ByteChannel;
import java.util.ArrayDeque;
import java.util.Deque;

/// A pipe that moves 0 to 3 bytes a call.
final class Trickle implements ByteChannel {
    private final Deque<Byte> bytes = new ArrayDeque<>();
    private int calls;

    @Override
    public int write(ByteBuffer source) {
        int count = Math.min(calls++ % 4, source.remaining());
        for (int i = 0; i < count; i++) {
            bytes.add(source.get());
        }
        return count;
    }

    @Override
    public int read(ByteBuffer target) {
        int count = Math.min(calls++ % 4, Math.min(target.remaining(), bytes.size()));
        for (int i = 0; i < count; i++) {
            target.put(bytes.remove());
        }
        return count == 0 && bytes.isEmpty() ? -1 : count;
    }

    @Override
    public boolean isOpen() {
        return true;
    }

    @Override
    public void close() {}
}
