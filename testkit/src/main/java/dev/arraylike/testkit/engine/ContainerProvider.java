package dev.arraylike.testkit.engine;

import dev.arraylike.ArrayView;
import dev.arraylike.BooleanArrayView;
import dev.arraylike.ByteArrayView;
import dev.arraylike.CharArrayView;
import dev.arraylike.DoubleArrayView;
import dev.arraylike.FloatArrayView;
import dev.arraylike.IntArrayView;
import dev.arraylike.LongArrayView;
import dev.arraylike.ShortArrayView;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.providers.ArbitraryProvider;
import net.jqwik.api.providers.TypeUsage;

/// Lets `@ForAll` fill a parameter of any primitive container type with no set-up, and supplies the contracts with
/// their steps.
public final class ContainerProvider implements ArbitraryProvider {
    private static final Map<Class<?>, Function<Class<?>, Arbitrary<?>>> FAMILIES = Map.of(
            BooleanArrayView.class, BooleanKinds::arbitrary,
            ByteArrayView.class, ByteKinds::arbitrary,
            ShortArrayView.class, ShortKinds::arbitrary,
            CharArrayView.class, CharKinds::arbitrary,
            IntArrayView.class, IntKinds::arbitrary,
            LongArrayView.class, LongKinds::arbitrary,
            FloatArrayView.class, FloatKinds::arbitrary,
            DoubleArrayView.class, DoubleKinds::arbitrary);

    /// Called by jqwik.
    public ContainerProvider() {}

    @Override
    public boolean canProvideFor(TypeUsage target) {
        Class<?> type = target.getRawType();
        return type == Step.class
                || type == Steps.class
                || (type.getPackageName().equals(ArrayView.class.getPackageName())
                        && FAMILIES.keySet().stream().anyMatch(family -> family.isAssignableFrom(type)));
    }

    @Override
    public Set<Arbitrary<?>> provideFor(TypeUsage target, SubtypeProvider subtypes) {
        Class<?> type = target.getRawType();
        if (type == Step.class) {
            return Set.of(Step.steps());
        }
        if (type == Steps.class) {
            return Set.of(Step.sequences().map(Steps::new));
        }
        return FAMILIES.entrySet().stream()
                .filter(family -> family.getKey().isAssignableFrom(type))
                .<Arbitrary<?>>map(family -> family.getValue().apply(type))
                .collect(Collectors.toSet());
    }
}
