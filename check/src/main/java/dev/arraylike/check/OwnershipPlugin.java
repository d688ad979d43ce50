package dev.arraylike.check;

import com.sun.source.util.JavacTask;
import com.sun.source.util.Plugin;
import java.util.List;

/// Makes use after move, use after close and the use of a stale borrow compile errors.
///
/// It starts by itself. With `-Xplugin:"ArrayLike maybe"` it also warns of uses that fail on some paths only.
public final class OwnershipPlugin implements Plugin {
    /// Called by javac.
    public OwnershipPlugin() {}

    @Override
    public String getName() {
        return "ArrayLike";
    }

    @Override
    public boolean autoStart() {
        return true;
    }

    @Override
    public void init(JavacTask task, String... options) {
        task.addTaskListener(new Checker(task, List.of(options), Bodies::findingsIn));
    }
}
