package dev.arraylike.codegen.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/// Core's annotations name Jackson, Gson and Kryo. A build that has none of them must not notice.
class OptionalLibrariesTest {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void buildWithoutSerializersHasNoWarning(boolean modular, @TempDir Path folder) {
        Compilation compilation = new Compilation(folder).source("Use", """
                package app;

                import dev.arraylike.*;
                import dev.arraylike.annotation.*;
                import java.util.stream.Stream;

                @FixedArray(name = "Three", element = int.class, length = 3)
                @FixedArray(name = "Forty", element = int.class, length = 40)
                @SmallVec(name = "Few", element = byte.class, inline = 4)
                public final class Use {
                    @Columns record Row(int id, String name) {}
                    @Columns(offHeap = true) record Tick(int time) {}

                    private Use() {}

                    public static Object run() {
                        try (var box = IntOffHeapBox.of(1); var vec = IntOffHeapVec.of(2); var arc = IntArc.copyOf(box)) {
                            var names = ObjectVec.of("a");
                            var owners = Stream.of(names, ObjectBox.of("b"), ObjectArrayVec.<String>withCapacity(1));
                            var others = Stream.<ArrayView<?>>of(ObjectCow.borrowed(names.asSlice()), names.mutSlice(0, 1), vec, arc,
                                    IntCow.owned(IntVec.of(3)), IntArrayVec.withCapacity(1), box.asMutSlice(), new RowVec());
                            return owners.mapToInt(o -> o.len()).sum() + others.mapToInt(o -> o.len()).sum();
                        }
                    }
                }
                """);
        assertThat((modular ? compilation.modular() : compilation).succeeds().run("app.Use"))
                .isEqualTo(8);
    }
}
