package dev.arraylike;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.testing.ListTestSuiteBuilder;
import com.google.common.collect.testing.SampleElements;
import com.google.common.collect.testing.TestListGenerator;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.Feature;
import com.google.common.collect.testing.features.ListFeature;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import junit.framework.TestResult;

/// Runs Guava testlib's list suite on a kind of list.
final class ListSuites {
    private ListSuites() {}

    static <E> void readOnly(Class<E> type, List<E> samples, UnaryOperator<List<E>> create) {
        run(type, samples, create, CollectionFeature.ALLOWS_NULL_QUERIES);
    }

    static <E> void fixedLength(Class<E> type, List<E> samples, UnaryOperator<List<E>> create) {
        run(type, samples, create, CollectionFeature.ALLOWS_NULL_QUERIES, ListFeature.SUPPORTS_SET);
    }

    static <E> void growable(Class<E> type, List<E> samples, boolean holdsNull, UnaryOperator<List<E>> create) {
        Feature<?> nulls = holdsNull ? CollectionFeature.ALLOWS_NULL_VALUES : CollectionFeature.ALLOWS_NULL_QUERIES;
        run(
                type,
                samples,
                create,
                nulls,
                ListFeature.GENERAL_PURPOSE,
                CollectionFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION);
    }

    private static <E> void run(Class<E> type, List<E> samples, UnaryOperator<List<E>> create, Feature<?>... features) {
        TestResult result = new TestResult();
        ListTestSuiteBuilder.using(new Generator<>(type, samples, create))
                .named(type.getSimpleName())
                .withFeatures(features)
                .withFeatures(CollectionSize.ANY)
                .createTestSuite()
                .run(result);
        assertThat(Collections.list(result.failures())).isEmpty();
        assertThat(Collections.list(result.errors())).isEmpty();
        assertThat(result.runCount()).isGreaterThan(200);
    }

    private record Generator<E>(Class<E> type, List<E> five, UnaryOperator<List<E>> factory)
            implements TestListGenerator<E> {
        @Override
        public SampleElements<E> samples() {
            return new SampleElements<>(five.get(0), five.get(1), five.get(2), five.get(3), five.get(4));
        }

        @Override
        public List<E> create(Object... elements) {
            return factory.apply(Arrays.stream(elements).map(type::cast).toList());
        }

        @Override
        @SuppressWarnings("unchecked")
        public E[] createArray(int length) {
            return (E[]) Array.newInstance(type, length);
        }

        @Override
        public Iterable<E> order(List<E> insertionOrder) {
            return insertionOrder;
        }
    }
}
