package workspace;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.apt.core.util.AptConfig;
import org.eclipse.jdt.apt.core.util.IFactoryPath;
import org.eclipse.jdt.core.IClasspathEntry;
import org.eclipse.jdt.core.IJavaProject;
import org.eclipse.jdt.core.JavaCore;

/// Builds the package `app` in a folder as a project, in full and again after an edit, and prints the markers.
public final class Project {
    public static void build(Path sources, String encoding, String core, String codegen) throws Exception {
        IProject project = create(sources.getFileName().toString(), encoding);
        Path app = Files.createDirectories(project.getLocation().toPath().resolve("src/app"));
        List<Path> copies = new ArrayList<>();
        try (var files = Files.newDirectoryStream(sources.resolve("app"))) {
            for (Path file : files) {
                copies.add(Files.copy(file, app.resolve(file.getFileName())));
            }
        }
        project.refreshLocal(IResource.DEPTH_INFINITE, null);
        configure(JavaCore.create(project), core, codegen);
        run(project, IncrementalProjectBuilder.FULL_BUILD, "full");

        // One file at a time, so that the others are read from their classes.
        for (Path copy : copies) {
            Files.writeString(copy, "\n", StandardOpenOption.APPEND);
            project.refreshLocal(IResource.DEPTH_INFINITE, null);
            project.getFile("src/app/" + copy.getFileName()).touch(null);
            run(project, IncrementalProjectBuilder.INCREMENTAL_BUILD, "incremental");
        }
    }

    private static IProject create(String name, String encoding) throws CoreException {
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        var settings = workspace.getDescription();
        settings.setAutoBuilding(false);
        workspace.setDescription(settings);

        IProject project = workspace.getRoot().getProject(name);
        project.create(null);
        project.open(null);
        var description = project.getDescription();
        description.setNatureIds(new String[] {JavaCore.NATURE_ID});
        project.setDescription(description, null);
        project.setDefaultCharset(encoding, null);
        return project;
    }

    private static void configure(IJavaProject java, String core, String codegen) throws CoreException {
        Map<String, String> options = new HashMap<>();
        JavaCore.setComplianceOptions("25", options);
        java.setOptions(options);
        IClasspathEntry[] classPath = {
            JavaCore.newSourceEntry(java.getPath().append("src")),
            library(System.getProperty("java.home") + "/lib/jrt-fs.jar"),
            library(core)
        };
        java.setRawClasspath(classPath, java.getPath().append("bin"), null);
        IFactoryPath processors = AptConfig.getDefaultFactoryPath(java);
        processors.addExternalJar(new File(codegen));
        AptConfig.setFactoryPath(java, processors);
        AptConfig.setEnabled(java, true);
        java.setOption("org.eclipse.jdt.core.compiler.processAnnotations", "enabled");
    }

    private static IClasspathEntry library(String jar) {
        return JavaCore.newLibraryEntry(IPath.fromOSString(jar), null, null);
    }

    private static void run(IProject project, int kind, String label) throws CoreException {
        project.build(kind, null);
        for (IMarker marker : project.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE)) {
            System.out.printf(
                    "%s %s %s:%d %s %s%n",
                    project.getName(),
                    label,
                    marker.getResource().getName(),
                    marker.getAttribute(IMarker.LINE_NUMBER, 0),
                    marker.getAttribute(IMarker.SEVERITY, 0) == IMarker.SEVERITY_ERROR ? "error" : "warning",
                    marker.getAttribute(IMarker.MESSAGE, ""));
        }
    }
}
