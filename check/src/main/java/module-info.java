/// The ownership checker: a javac plugin that starts by itself when it is on the processor path.
module dev.arraylike.check {
    requires static org.jspecify;
    requires jdk.compiler;

    provides com.sun.source.util.Plugin with
            dev.arraylike.check.OwnershipPlugin;
}
