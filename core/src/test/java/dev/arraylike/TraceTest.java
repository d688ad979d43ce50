package dev.arraylike;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TraceTest {
    @Test
    void causeIsTheCallThatMovedClosedOrChangedTheOwner() throws Exception {
        assertThat(Jvm.run(Program.class, "-Darraylike.trace=true").lines())
                .containsExactly(
                        "StaleBorrowException: this IntVec changed length or capacity here, in change",
                        "UseAfterMoveException: this IntVec was moved here, in move",
                        "UseAfterCloseException: this IntOffHeapBox was closed here, in close");
    }

    static final class Program {
        public static void main(String[] args) {
            IntVec vec = new IntVec();
            IntSlice slice = vec.asSlice();
            change(vec);
            IntVec.of(1).clear(); // Another owner, with equal contents.
            report(slice::len);
            move(vec);
            report(vec::len);
            IntOffHeapBox box = IntOffHeapBox.zeros(1);
            close(box);
            report(box::len);
        }

        static void change(IntVec vec) {
            vec.push(1);
        }

        static void move(IntVec vec) {
            vec.move();
        }

        static void close(IntOffHeapBox box) {
            box.close();
        }

        static void report(Runnable misuse) {
            Throwable thrown = catchThrowable(misuse::run);
            StackTraceElement caller = Stream.of(thrown.getCause().getStackTrace())
                    .filter(frame -> frame.getClassName().equals(Program.class.getName()))
                    .findFirst()
                    .orElseThrow();
            System.out.println(thrown.getClass().getSimpleName() + ": "
                    + thrown.getCause().getMessage() + ", in " + caller.getMethodName());
        }
    }
}
