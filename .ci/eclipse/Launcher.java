import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.osgi.framework.Bundle;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;

/// Starts Eclipse without a window. Its arguments are a folder that holds `plugins`, core's jar, the processor's jar, and
/// then the name and the encoding of each project in that folder.
public final class Launcher {
    private static final List<String> STARTED_IN_ORDER = List.of(
            "org.apache.felix.scr",
            "org.eclipse.equinox.registry",
            "org.eclipse.equinox.preferences",
            "org.eclipse.core.runtime",
            "org.eclipse.core.resources",
            "org.eclipse.jdt.core",
            "org.eclipse.jdt.apt.core");

    public static void main(String[] args) {
        int status = 1;
        try {
            Path folder = Path.of(args[0]);
            Class<?> project = start(folder).loadClass("workspace.Project");
            for (int i = 3; i < args.length; i += 2) {
                project.getMethod("build", Path.class, String.class, String.class, String.class)
                        .invoke(null, folder.resolve(args[i]), args[i + 1], args[1], args[2]);
            }
            status = 0;
        } catch (Exception | LinkageError failure) {
            failure.printStackTrace();
        }
        Runtime.getRuntime().halt(status); // Eclipse's threads would keep the JVM alive.
    }

    private static Bundle start(Path folder) throws Exception {
        Framework osgi = ServiceLoader.load(FrameworkFactory.class)
                .findFirst()
                .orElseThrow()
                .newFramework(Map.of(
                        "org.osgi.framework.storage", folder.resolve("storage").toString(),
                        "osgi.instance.area", folder.resolve("workspace").toUri() + "/",
                        "osgi.compatibility.bootdelegation", "true"));
        osgi.start();
        Map<String, Bundle> bundles = new HashMap<>();
        try (var jars = Files.newDirectoryStream(folder.resolve("plugins"))) {
            for (Path jar : jars) {
                if (!jar.getFileName().toString().startsWith("org.eclipse.osgi-")) {
                    Bundle bundle = osgi.getBundleContext().installBundle("reference:" + jar.toFile().toURI());
                    bundles.put(bundle.getSymbolicName(), bundle);
                }
            }
        }
        for (Bundle bundle : bundles.values()) {
            bundle.start(Bundle.START_ACTIVATION_POLICY);
        }
        for (String name : STARTED_IN_ORDER) {
            bundles.get(name).start();
        }
        return bundles.get("workspace");
    }
}
