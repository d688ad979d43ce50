package dev.arraylike.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.testkit.engine.EngineTestKit;
import org.junit.platform.testkit.engine.Events;

/// Runs properties that are meant to fail, or whose effects a test wants to see from outside. Their classes are
/// static and nested in no group, so the build does not run them by itself.
final class Jqwik {
    private Jqwik() {}

    /// The message of each property that failed.
    static List<String> failures(Class<?> properties) {
        Events tests = EngineTestKit.engine("jqwik")
                .configurationParameter("jqwik.database", "target/jqwik-database-nested")
                .configurationParameter("jqwik.failures.after.default", "RANDOM_SEED")
                .configurationParameter("jqwik.reporting.usejunitplatform", "true")
                .selectors(DiscoverySelectors.selectClass(properties))
                .execute()
                .testEvents();
        assertThat(tests.started().count()).isPositive();
        return tests.failed()
                .map(event -> event.getRequiredPayload(TestExecutionResult.class)
                        .getThrowable()
                        .orElseThrow()
                        .getMessage())
                .toList();
    }
}
