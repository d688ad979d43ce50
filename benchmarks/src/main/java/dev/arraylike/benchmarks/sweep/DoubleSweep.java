package dev.arraylike.benchmarks.sweep;

import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.benchmarks.DoubleCrowd;
import java.util.ArrayList;
import java.util.List;

/// Every contest for `double` elements.
@Specialize
@Except(boolean.class)
final class DoubleSweep {
    private DoubleSweep() {}

    static List<Contest> contests(Storage storage) {
        DoubleCrowd.gather();
        List<Contest> all = new ArrayList<>(new DoubleReads(storage).contests);
        all.addAll(new DoubleWrites(storage).contests);
        if (storage.offset == 0) {
            all.addAll(new DoubleChanges(storage).contests);
        }
        if (storage == Storage.OWNER) {
            all.addAll(new DoubleOtherOwners(storage).contests);
        }
        return all;
    }
}
