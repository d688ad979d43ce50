package dev.arraylike.codegen.specialize;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import java.util.ArrayList;
import java.util.List;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/// Reports a warning on a line inside a method, which needs javac's Tree API. This is the only class that uses that
/// API.
final class JavacLines {
    private JavacLines() {}

    /// Reports the warning. Returns false if it cannot, for example because a build tool has wrapped javac's
    /// environment.
    static boolean warn(ProcessingEnvironment environment, Element type, int line, String message) {
        Trees trees;
        try {
            trees = Trees.instance(environment);
        } catch (IllegalArgumentException notJavac) {
            return false;
        }
        CompilationUnitTree file = trees.getPath(type).getCompilationUnit();
        List<Tree> onLine = new ArrayList<>();
        new TreeScanner<@Nullable Void, @Nullable Void>() {
            @Override
            public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
                // Use only leaves. javac reports a leaf where it starts, but may report a larger tree on a later line.
                boolean leaf = tree instanceof IdentifierTree || tree instanceof LiteralTree;
                if (leaf && lineAt(trees.getSourcePositions().getStartPosition(file, tree)) == line) {
                    onLine.add(tree);
                }
                return super.scan(tree, null);
            }

            @Override
            public @Nullable Void visitMemberSelect(MemberSelectTree select, @Nullable Void unused) {
                if (lineAt(trees.getSourcePositions().getEndPosition(file, select)) == line) {
                    onLine.add(select);
                }
                return super.visitMemberSelect(select, null);
            }

            private long lineAt(long position) {
                return file.getLineMap().getLineNumber(Math.max(0, position));
            }
        }.scan(trees.getTree(type), null);
        if (!onLine.isEmpty()) {
            trees.printMessage(Diagnostic.Kind.WARNING, message, onLine.getFirst(), file);
        }
        return !onLine.isEmpty();
    }
}
