package dev.arraylike.benchmarks.report;

import dev.arraylike.DoubleArrayView;
import dev.arraylike.DoubleVec;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/// Runs cases under JMH, and keeps the time of each fork.
///
/// A fork's time is that of its fastest iteration, because whatever else a shared machine does only adds time. The
/// forks of a case are a whole round apart, so that their spread shows any drift.
final class Measurements {
    enum Effort {
        QUICK(2, 3, 120, 30),
        FULL(5, 5, 400, 300);

        final int forks;
        private final int iterations;
        private final int warmUpMillis;
        private final int millis;

        Effort(int forks, int iterations, int warmUpMillis, int millis) {
            this.forks = forks;
            this.iterations = iterations;
            this.warmUpMillis = warmUpMillis;
            this.millis = millis;
        }
    }

    private final Map<Case, DoubleVec> nanos = new HashMap<>();
    private final Map<Case, Double> bytes = new HashMap<>();
    private final Path log;

    /// `log` gets the output of the latest fork, which says why if it failed.
    Measurements(Path log) {
        this.log = log;
    }

    void runFork(Case run, Effort effort) throws RunnerException {
        String heap = run.heap();
        Stream<String> flags = Stream.of("-Xms" + heap, "-Xmx" + heap, "-XX:+AlwaysPreTouch");
        if (effort == Effort.QUICK) { // Its warm-up is too short to run one path and then compile the other.
            flags = Stream.concat(flags, Stream.of("-Ddev.arraylike.kernel.eager=true"));
        }
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include("\\." + Pattern.quote(run.benchmark()) + "$")
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(1)
                // Lucene's loops can take a second to compile, and until then are a hundred times slower.
                .warmupIterations(effort.iterations * (run.benchmark().startsWith("Specialists") ? 3 : 1))
                .warmupTime(TimeValue.milliseconds(effort.warmUpMillis))
                .measurementIterations(effort.iterations)
                .measurementTime(TimeValue.milliseconds(effort.millis))
                .addProfiler(GCProfiler.class)
                .jvmArgs(Stream.concat(flags, run.jvm().flags()).toArray(String[]::new))
                .shouldFailOnError(true)
                .output(log.toString());
        run.parameters().forEach(options::param);
        RunResult result = new Runner(options.build()).runSingle();
        nanos.computeIfAbsent(run, _ -> new DoubleVec())
                .push(result.getPrimaryResult().getStatistics().getMin());
        var allocation = result.getSecondaryResults().get("gc.alloc.rate.norm");
        bytes.merge(run, Objects.requireNonNull(allocation).getStatistics().getMin(), Math::max);
    }

    DoubleArrayView nanos(Case run) {
        return Objects.requireNonNull(nanos.get(run));
    }

    /// The bytes allocated by one call, in the worst fork.
    double bytes(Case run) {
        return Objects.requireNonNull(bytes.get(run));
    }
}
