package dev.arraylike;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import java.lang.foreign.Arena;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/// The JIT can fail to learn from a wrong guess about a loop that serves both storages. It then compiles the loop up
/// to a hundred times, and in between the vectors are objects.
@Tag("slow")
class RecompilationTest {
    private static final Pattern OPTIMISED =
            Pattern.compile(" 4 +(dev\\.arraylike\\.\\S+::\\S+) (?!.*made not entrant)");

    @Test
    void noKernelIsCompiledAgainAndAgain() throws Exception {
        String log = Jvm.run(
                Program.class,
                "--add-modules=jdk.incubator.vector",
                "-Ddev.arraylike.kernel.eager=true",
                "-Xbatch",
                "-XX:+PrintCompilation");
        Map<String, Long> compilations =
                OPTIMISED.matcher(log).results().collect(groupingBy(found -> found.group(1), counting()));
        assertThat(compilations)
                .isNotEmpty()
                .allSatisfy((method, count) -> assertThat(count).as(method).isLessThan(30));
    }

    static final class Program {
        private static final int BYTES = 8 << 10;

        private Program() {}

        static void main() {
            List<Pass> passes = new ArrayList<>();
            for (int storages = 0; storages < 4; storages++) {
                passes.addAll(Pass.over(storage(storages < 2), storage(storages % 2 == 0)));
            }
            passes.removeIf(pass -> !pass.vectorised());
            Random random = new Random(1);
            for (int calls : new int[] {300, 5000}) {
                Collections.shuffle(passes, random);
                for (Pass pass : passes) {
                    for (int call = 0; call < calls; call++) {
                        pass.action().run();
                    }
                }
            }
        }

        private static Pass.Storage storage(boolean onHeap) {
            return new Pass.Storage(Arena.global().allocate(BYTES), onHeap);
        }
    }
}
