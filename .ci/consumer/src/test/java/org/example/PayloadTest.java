package org.example;

import dev.arraylike.ByteVecLike;
import dev.arraylike.IntArrayView;
import dev.arraylike.testkit.ByteVecLikeContract;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class PayloadTest implements ByteVecLikeContract {
    @Override
    public ByteVecLike create(byte[] contents) {
        return Payload.of(contents);
    }

    @Property
    boolean totalDoesNotOverflow(@ForAll IntArrayView values) {
        return IntTotals.total(values) == values.stream().asLongStream().sum();
    }
}
