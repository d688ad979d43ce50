package dev.arraylike.kernel.jvm;

import static dev.arraylike.kernel.jvm.LoopCopies.ELEMENTS_BEFORE_COPYING;
import static dev.arraylike.kernel.jvm.LoopCopies.LEAST_ELEMENTS;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arraylike.IntBox;
import dev.arraylike.IntVec;
import dev.arraylike.Isolated;
import dev.arraylike.StaleBorrowException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.classfile.Attributes;
import java.lang.classfile.ClassFile;
import java.lang.ref.WeakReference;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoopCopiesTest {
    private static final String COPIED = "copied true 4194303";
    private static final String PROGRAM = CopyProgram.class.getName();

    @Test
    void lambdaGetsItsOwnCopyOnceItHasDoneEnoughWork() {
        Runnable shared = new SampleLoops();
        LoopCopies<Runnable> copies = new LoopCopies<>(shared);
        assertThat(copies.of("", ELEMENTS_BEFORE_COPYING - LEAST_ELEMENTS - 1)).isSameAs(shared);
        assertThat(copies.of(1, LEAST_ELEMENTS)).isSameAs(shared);
        assertThat(copies.of("", LEAST_ELEMENTS)).isSameAs(shared);
        Runnable copy = copies.of("another of the class", LEAST_ELEMENTS);
        assertThat(copy.getClass().isHidden()).isTrue();
        System.gc();
        assertThat(copies.of("", LEAST_ELEMENTS)).isSameAs(copy);
        assertThat(copies.of("", LEAST_ELEMENTS - 1)).isSameAs(shared);
        assertThat(copies.of(1, ELEMENTS_BEFORE_COPYING).getClass()).isNotIn(copy.getClass(), shared.getClass());
    }

    @Test
    void onlyThePublicLoopsOfACopyAreTooLongToInline() throws IOException {
        try (InputStream in = SampleLoops.class.getResourceAsStream("SampleLoops.class")) {
            byte[] padded = Padding.added(in.readAllBytes(), getClass().getClassLoader());
            assertThat(ClassFile.of().parse(padded).methods())
                    .filteredOn(method -> method.findAttribute(Attributes.code())
                                    .orElseThrow()
                                    .codeLength()
                            > 325)
                    .extracting(method -> method.methodName().stringValue())
                    .containsExactly("run");
        }
    }

    @Test
    void copyPassesOnWhatItsLambdaThrowsAndNoticesAStaleBorrowAtOnce() {
        IntVec vec = IntBox.zeros((int) ELEMENTS_BEFORE_COPYING).intoVec();
        Error failure = new AssertionError("from the lambda");
        assertThatThrownBy(() -> vec.setAll(i -> {
                    if (i == 2) {
                        throw failure;
                    }
                    return 7;
                }))
                .isSameAs(failure);
        assertThat(vec.slice(0, 3).asList()).containsExactly(7, 7, 0);
        assertThatThrownBy(() -> vec.replaceAll(x -> x == 7 ? 8 : vec.pop() + 9))
                .isInstanceOf(StaleBorrowException.class);
        assertThat(vec.slice(0, 3).asList()).containsExactly(8, 8, 0);
        assertThat(vec.longLen()).isEqualTo(ELEMENTS_BEFORE_COPYING - 1);
    }

    @Test
    void copyKeepsNeitherOurClassLoaderNorTheUsers() throws Exception {
        Isolated.assertLoaderIsCollectedAfter(CopyProgram.class);
        Isolated.assertCollected(runInALoaderOfTheUsers());
    }

    /// It defines only the program, and takes the library from its parent.
    private static WeakReference<ClassLoader> runInALoaderOfTheUsers() throws Exception {
        URL[] path = {Isolated.locationOf(CopyProgram.class)};
        try (URLClassLoader loader = new URLClassLoader(path, LoopCopiesTest.class.getClassLoader()) {
            @Override
            protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
                return name.equals(PROGRAM) ? findClass(name) : super.loadClass(name, resolve);
            }
        }) {
            assertThat(resultIn(loader, PROGRAM)).isEqualTo(COPIED);
            return new WeakReference<>(loader);
        }
    }

    @Test
    void sharedLoopServesWhereTheBytesCannotBeRead() throws Exception {
        URL[] path = {Isolated.locationOf(IntBox.class), Isolated.locationOf(CopyProgram.class)};
        try (URLClassLoader loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader()) {
            @Override
            public InputStream getResourceAsStream(String name) {
                return null;
            }
        }) {
            assertThat(resultIn(loader, PROGRAM)).isEqualTo(COPIED.replace("true", "false"));
        }
    }

    /// The new name is as long as the old, so the class files need no other change.
    @Test
    void worksInAJarWhosePackagesWereRelocated(@TempDir Path folder) throws Exception {
        Path jar = folder.resolve("relocated.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar));
                Stream<Path> library = Files.walk(classesOf(IntBox.class))) {
            for (Path file :
                    library.filter(path -> path.toString().endsWith(".class")).toList()) {
                addRelocated(out, classesOf(IntBox.class), file);
            }
            Path tests = classesOf(CopyProgram.class);
            addRelocated(out, tests, tests.resolve(PROGRAM.replace('.', '/') + ".class"));
        }
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {jar.toUri().toURL()}, ClassLoader.getPlatformClassLoader())) {
            assertThat(resultIn(loader, PROGRAM.replace("dev.arraylike", "org.shadedlib")))
                    .isEqualTo(COPIED);
        }
    }

    private static void addRelocated(JarOutputStream out, Path root, Path file) throws IOException {
        out.putNextEntry(new JarEntry(relocated(root.relativize(file).toString().replace('\\', '/'))));
        out.write(relocated(Files.readString(file, ISO_8859_1)).getBytes(ISO_8859_1));
    }

    private static String relocated(String text) {
        return text.replace("dev/arraylike", "org/shadedlib");
    }

    @Tag("slow")
    @Test
    void worksOnTheModulePathAndInAJlinkImage(@TempDir Path folder) throws Exception {
        Path sources = Files.createDirectories(folder.resolve("sources"));
        Path descriptor =
                Files.writeString(sources.resolve("module-info.java"), "module app { requires dev.arraylike; }");
        Path program = Files.writeString(
                sources.resolve("CopyProgram.java"),
                Files.readString(Path.of("src/test/java", PROGRAM.replace('.', '/') + ".java"))
                        .replace(CopyProgram.class.getPackageName(), "app"));
        String library = classesOf(IntBox.class).toString();
        String app = folder.resolve("app").toString();
        tool("javac", "-p", library, "-d", app, descriptor.toString(), program.toString());
        String modules = library + File.pathSeparator + app;
        assertThat(output(Path.of(System.getProperty("java.home")), "-p", modules, "-m", "app/app.CopyProgram"))
                .isEqualTo(COPIED);
        Path image = folder.resolve("image");
        tool("jlink", "-p", modules, "--add-modules", "app", "--output", image.toString());
        assertThat(output(image, "-m", "app/app.CopyProgram")).isEqualTo(COPIED);
    }

    private static void tool(String name, String... arguments) {
        assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
                .isZero();
    }

    private static String output(Path home, String... arguments) throws IOException {
        List<String> command = Stream.concat(Stream.of(home.resolve("bin/java").toString()), Stream.of(arguments))
                .toList();
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        return new String(process.getInputStream().readAllBytes(), ISO_8859_1).strip();
    }

    private static Path classesOf(Class<?> type) throws URISyntaxException {
        return Path.of(Isolated.locationOf(type).toURI());
    }

    private static Object resultIn(ClassLoader loader, String program) throws ReflectiveOperationException {
        return loader.loadClass(program).getMethod("result").invoke(null);
    }
}
