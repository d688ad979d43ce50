package dev.arraylike.function;

import java.util.Objects;

/// The primitive iterators that [java.util.PrimitiveIterator] lacks, under the names that it would give them.
@SuppressWarnings("overloads") // forEachRemaining is overloaded as in the JDK's own.
public final class PrimitiveIterator {
    private PrimitiveIterator() {}

    /// An iterator over `boolean` values.
    public interface OfBoolean extends java.util.PrimitiveIterator<Boolean, BooleanConsumer> {
        /// Returns the next element, unboxed.
        ///
        /// @throws java.util.NoSuchElementException if there is none
        boolean nextBoolean();

        @Override
        default Boolean next() {
            return nextBoolean();
        }

        @Override
        default void forEachRemaining(BooleanConsumer action) {
            Objects.requireNonNull(action, "action");
            while (hasNext()) {
                action.accept(nextBoolean());
            }
        }
    }

    /// An iterator over `byte` values.
    public interface OfByte extends java.util.PrimitiveIterator<Byte, ByteConsumer> {
        /// Returns the next element, unboxed.
        ///
        /// @throws java.util.NoSuchElementException if there is none
        byte nextByte();

        @Override
        default Byte next() {
            return nextByte();
        }

        @Override
        default void forEachRemaining(ByteConsumer action) {
            Objects.requireNonNull(action, "action");
            while (hasNext()) {
                action.accept(nextByte());
            }
        }
    }

    /// An iterator over `short` values.
    public interface OfShort extends java.util.PrimitiveIterator<Short, ShortConsumer> {
        /// Returns the next element, unboxed.
        ///
        /// @throws java.util.NoSuchElementException if there is none
        short nextShort();

        @Override
        default Short next() {
            return nextShort();
        }

        @Override
        default void forEachRemaining(ShortConsumer action) {
            Objects.requireNonNull(action, "action");
            while (hasNext()) {
                action.accept(nextShort());
            }
        }
    }

    /// An iterator over `char` values.
    public interface OfChar extends java.util.PrimitiveIterator<Character, CharConsumer> {
        /// Returns the next element, unboxed.
        ///
        /// @throws java.util.NoSuchElementException if there is none
        char nextChar();

        @Override
        default Character next() {
            return nextChar();
        }

        @Override
        default void forEachRemaining(CharConsumer action) {
            Objects.requireNonNull(action, "action");
            while (hasNext()) {
                action.accept(nextChar());
            }
        }
    }

    /// An iterator over `float` values.
    public interface OfFloat extends java.util.PrimitiveIterator<Float, FloatConsumer> {
        /// Returns the next element, unboxed.
        ///
        /// @throws java.util.NoSuchElementException if there is none
        float nextFloat();

        @Override
        default Float next() {
            return nextFloat();
        }

        @Override
        default void forEachRemaining(FloatConsumer action) {
            Objects.requireNonNull(action, "action");
            while (hasNext()) {
                action.accept(nextFloat());
            }
        }
    }
}
