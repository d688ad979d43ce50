package dev.arraylike;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ObjectPinnedTest {
    private static ObjectVec<String> words(int len) {
        return ObjectVec.fromFn(len, i -> i % 5 == 4 ? null : "w" + i);
    }

    @Test
    void hashCodesStay() {
        Pinned.assertGives("Object.hashCode", len -> words(len).hashCode());
    }

    @Test
    void seededShuffleKeepsItsOrder() {
        Pinned.assertGives("Object.shuffle", len -> {
            ObjectVec<String> words = words(len);
            words.shuffle(new Random(1));
            return Arrays.hashCode(words.toArray());
        });
    }
}
