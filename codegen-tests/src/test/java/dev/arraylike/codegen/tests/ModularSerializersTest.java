package dev.arraylike.codegen.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/// Core as a named module, beside a Jackson that is on the class path.
class ModularSerializersTest {
    @Test
    void jacksonOnTheClassPathReadsBeforeAnyContainerIsInitialised(@TempDir Path folder) throws Exception {
        String jackson = Stream.of(ObjectMapper.class, JsonParser.class, JsonValue.class)
                .map(Compilation::locationOf)
                .collect(Collectors.joining(File.pathSeparator));
        new Compilation(folder)
                .source("Main", """
                        public class Main {
                            public static void main(String[] args) throws Exception {
                                var mapper = new com.fasterxml.jackson.databind.ObjectMapper();
                                System.out.print(mapper.writeValueAsString(mapper.readValue("[3,1]", dev.arraylike.IntVec.class)));
                            }
                        }
                        """)
                .options("-cp", Compilation.core() + File.pathSeparator + jackson)
                .succeeds();
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "--module-path=" + Compilation.core(),
                        "--add-modules=dev.arraylike",
                        "--class-path=" + folder.resolve("classes") + File.pathSeparator + jackson,
                        "Main")
                .redirectErrorStream(true)
                .start();
        assertThat(new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .endsWith("[3,1]");
        assertThat(java.waitFor()).isZero();
    }
}
