package dev.arraylike.kernel.sort;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arraylike.ObjectBox;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ObjectQuickselectTest {
    private record Entry(int key, int index) {}

    @Test
    void selectsWhatAStableSortWouldInLinearTime() {
        Random random = new Random(1);
        for (int len : new int[] {1, 31, 32, 5000}) {
            for (int keys : new int[] {3, 200, Integer.MAX_VALUE}) {
                ObjectBox<Entry> box = ObjectBox.fromFn(len, i -> new Entry(random.nextInt(keys), i));
                Comparator<Entry> byKey = Comparator.comparingInt(Entry::key);
                List<Entry> sorted = box.stream().sorted(byKey).toList();
                int nth = random.nextInt(len);
                int[] comparisons = {0};
                Entry selected = box.selectNth(nth, (a, b) -> {
                    comparisons[0]++;
                    return byKey.compare(a, b);
                });
                assertThat(selected).isSameAs(sorted.get(nth));
                assertThat(comparisons[0]).isLessThan(7 * len);
                box.mutSlice(0, nth).sort(byKey);
                box.mutSlice(nth + 1, len).sort(byKey);
                assertThat(box.asList()).isEqualTo(sorted);
            }
        }
    }
}
