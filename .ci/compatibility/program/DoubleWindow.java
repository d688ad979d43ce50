package program;

import dev.arraylike.DoubleArrayView;
import dev.arraylike.DoubleVec;
import dev.arraylike.annotation.Keep;
import dev.arraylike.annotation.Only;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.annotation.Wide;
import java.util.function.DoublePredicate;

@Specialize(to = {byte.class, int.class, float.class})
public final class DoubleWindow {
    private final DoubleVec kept = new DoubleVec();

    public DoubleWindow(DoubleArrayView values, DoublePredicate keep) {
        kept.extend(values);
        kept.retain(keep);
    }

    public @Wide double total() {
        return kept.sum();
    }

    public @Keep double mean() {
        return kept.mean();
    }

    @Only(float.class)
    public boolean hasNaN() {
        return kept.contains(Double.NaN);
    }
}
