import org.jspecify.annotations.NullMarked;

/// jqwik arbitraries and contracts for ArrayLike's containers, and for your own.
@NullMarked
open module dev.arraylike.testkit {
    requires transitive dev.arraylike;
    requires transitive net.jqwik.api;
    requires static org.jspecify;

    exports dev.arraylike.testkit;

    provides net.jqwik.api.providers.ArbitraryProvider with
            dev.arraylike.testkit.engine.ContainerProvider;
    provides net.jqwik.api.lifecycle.LifecycleHook with
            dev.arraylike.testkit.engine.SampleCloser;
}
