package dev.arraylike.kernel.jvm;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Optional;

/// Finds out whether the JIT will compile the Vector API to vector instructions.
final class JitCompiler {
    private JitCompiler() {}

    static Optional<String> whyNoVectors() {
        String mode = System.getProperty("java.vm.info", "");
        if (mode.contains("interpreted mode") || mode.contains("emulated-client")) {
            return Optional.of("vectors need the C2 compiler, and this JVM runs in " + mode);
        }
        if (ModuleLayer.boot().findModule("jdk.management").isEmpty()) {
            return Optional.of("add the module jdk.management, which tells whether the C2 compiler is on");
        }
        return Flags.whyNoVectors();
    }

    /// A separate class, so that it is loaded only if `jdk.management` is present.
    private static final class Flags {
        static Optional<String> whyNoVectors() {
            boolean stopsEarly = is("TieredCompilation", "true") && !is("TieredStopAtLevel", "4");
            if (!is("UseCompiler", "true")
                    || stopsEarly
                    || is("CompilationMode", "quick-only")
                    || is("UseJVMCICompiler", "true")) {
                return Optional.of("vectors need the C2 compiler, which this JVM does not use");
            }
            // With only SSE, C2 compiles vector arithmetic but emulates vector comparisons.
            return is("UseAVX", "0")
                    ? Optional.of("on x86, vectors need AVX, which this JVM does not use")
                    : Optional.empty();
        }

        private static boolean is(String flag, String value) {
            return value(flag).equals(value);
        }

        private static String value(String flag) {
            try {
                HotSpotDiagnosticMXBean vm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
                return vm == null ? "" : vm.getVMOption(flag).getValue();
            } catch (IllegalArgumentException noSuchFlag) {
                return "";
            }
        }
    }
}
