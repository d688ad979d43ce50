package dev.arraylike.kernel.jvm;

import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassHierarchyResolver;
import java.lang.classfile.ClassTransform;
import java.lang.classfile.CodeBuilder;
import java.lang.classfile.CodeElement;
import java.lang.classfile.CodeTransform;
import java.lang.classfile.MethodModel;
import java.lang.classfile.instruction.BranchInstruction;
import java.lang.reflect.AccessFlag;

/// Pads the loop methods of a [LoopCopies] copy, so that they are too large for the JIT to inline.
///
/// A caller is already hot when it first meets a new copy, so C2 recompiles it at once. The copy has no type profile
/// yet. If C2 inlined it then, the call of the lambda would stay virtual permanently. Without padding, that happens to
/// about one loop in five.
final class Padding implements CodeTransform {
    /// C2 does not inline a method with more bytes of bytecode than this (`-XX:FreqInlineSize`).
    private static final int INLINE_LIMIT = 325;

    private Padding() {}

    /// Returns the class file with `nop` instructions at the start of each public method that loops.
    static byte[] added(byte[] classFile, ClassLoader loader) {
        ClassFile files =
                ClassFile.of(ClassFile.ClassHierarchyResolverOption.of(ClassHierarchyResolver.ofClassLoading(loader)));
        return files.transformClass(
                files.parse(classFile), ClassTransform.transformingMethodBodies(Padding::isLoop, new Padding()));
    }

    private static boolean isLoop(MethodModel method) {
        return method.flags().has(AccessFlag.PUBLIC)
                && method.code().orElseThrow().elementStream().anyMatch(BranchInstruction.class::isInstance);
    }

    @Override
    public void atStart(CodeBuilder code) {
        for (int i = 0; i < INLINE_LIMIT; i++) {
            code.nop();
        }
    }

    @Override
    public void accept(CodeBuilder code, CodeElement element) {
        code.with(element);
    }
}
