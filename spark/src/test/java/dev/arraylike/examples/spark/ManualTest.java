package dev.arraylike.examples.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualTest {
    @Test
    void theSparkSnippetCompiles(@TempDir Path classes) throws IOException {
        Matcher block = Pattern.compile("```java\n(JavaSparkContext[^`]*)```")
                .matcher(Files.readString(Path.of("../docs/interop.md")));
        assertThat(block.find()).isTrue();
        JavaFileObject page =
                SimpleJavaFileObject.forSource(URI.create("string:///Page.java"), """
                import dev.arraylike.*; import java.util.*; import org.apache.spark.*; import org.apache.spark.api.java.*;
                class Page { void run(SparkConf settings) { %s } }""".formatted(block.group(1)));
        List<String> options =
                List.of("-cp", System.getProperty("java.class.path"), "-proc:none", "-d", classes.toString());
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .getTask(null, null, null, options, null, List.of(page))
                        .call())
                .isTrue();
    }
}
