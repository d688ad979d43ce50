package dev.arraylike.testkit;

import dev.arraylike.testkit.engine.Budget;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.PropagationMode;

/// Makes a class's properties quick and repeatable: 100 tries each, from a fixed seed. The contracts have it.
///
/// For a long run, `-Darraylike.tries=5000` raises the tries and frees the seed. To repeat a failure of such a run,
/// add `-Darraylike.seed=` with the seed that jqwik reported.
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@AddLifecycleHook(value = Budget.class, propagateTo = PropagationMode.ALL_DESCENDANTS)
public @interface Seeded {}
