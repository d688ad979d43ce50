package dev.arraylike.check;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/// Recognises the tests that make a mistake on purpose, in order to see it throw. When in doubt, it treats a finding as
/// expected.
final class Expectations {
    /// The methods of test libraries that run some code in order to see it throw.
    private static final Pattern EXPECTS_FAILURE =
            Pattern.compile("(?!.*NotThrow).*(Throw|Fail).*|throws.*|(assertThat|then)Code|catch\\w*Exception");

    private final Source source;

    /// Whether the class has a call like `assertThrows`. Any lambda may then reach that call through a variable, a
    /// list or a helper.
    private boolean expectsSome;

    /// The methods that are named in the arguments of such a call, or that declare an expected exception.
    private final Set<Element> expectedToFail = new HashSet<>();

    private Expectations(Source source) {
        this.source = source;
    }

    /// Whether `call` is like `assertThrows`.
    static boolean runsCodeThatShouldFail(MethodInvocationTree call, Source source) {
        return source.element(call.getMethodSelect()) instanceof ExecutableElement method
                && EXPECTS_FAILURE.matcher(method.getSimpleName()).matches()
                && !source.packageOf(method).startsWith("java.")
                && method.getParameters().stream().anyMatch(parameter -> source.isFunction(parameter.asType()));
    }

    /// The findings in `type` that no test expects.
    static List<Finding> without(List<Finding> findings, Tree type, Source source) {
        if (findings.isEmpty()) {
            return findings;
        }
        Expectations expectations = new Expectations(source);
        Syntax.forEachPart(type, expectations::note);
        return findings.stream()
                .filter(finding -> !expectations.isExpected(finding))
                .toList();
    }

    private void note(Tree part) {
        if (part instanceof MethodInvocationTree call && runsCodeThatShouldFail(call, source)) {
            expectsSome = true;
            call.getArguments()
                    .forEach(argument -> Syntax.forEachPart(argument, inner -> {
                        Tree name = inner instanceof MethodInvocationTree inside ? inside.getMethodSelect() : inner;
                        if (source.element(name) instanceof ExecutableElement method) {
                            expectedToFail.add(method);
                        }
                    }));
        } else if (part instanceof MethodTree method
                && declaresAFailure(method)
                && source.element(method) instanceof ExecutableElement declared) {
            expectedToFail.add(declared);
        }
    }

    /// Whether `method` declares that it should throw, with JUnit 4's `@Test(expected = …)`, TestNG's
    /// `expectedExceptions`, or the `ExpectedException` rule.
    private boolean declaresAFailure(MethodTree method) {
        return method.getModifiers().getAnnotations().stream()
                        .flatMap(annotation -> annotation.getArguments().stream())
                        .anyMatch(argument -> argument instanceof AssignmentTree element
                                && element.getVariable().toString().startsWith("expected"))
                || (method.getBody() != null
                        && Syntax.runs(
                                method.getBody(),
                                part -> part instanceof MethodInvocationTree call
                                        && source.element(call.getMethodSelect()) instanceof ExecutableElement called
                                        && called.getEnclosingElement() instanceof TypeElement rule
                                        && rule.getSimpleName().contentEquals("ExpectedException")));
    }

    private boolean isExpected(Finding finding) {
        if (!expectsSome && expectedToFail.isEmpty()) {
            return false;
        }
        for (TreePath path = source.pathTo(finding.site().tree()); path != null; path = path.getParentPath()) {
            boolean expected = switch (path.getLeaf()) {
                case MethodTree method -> expectedToFail.contains(source.element(method));
                case LambdaExpressionTree _ -> expectsSome && !isRunAtOnce(path);
                case NewClassTree creation -> expectsSome && creation.getClassBody() != null;
                default -> false;
            };
            if (expected) {
                return true;
            }
        }
        return false;
    }

    private boolean isRunAtOnce(TreePath lambda) {
        return lambda.getParentPath().getLeaf() instanceof MethodInvocationTree call
                && source.element(call.getMethodSelect()) instanceof ExecutableElement method
                && (source.effectsOf(method).special() == Effects.Special.LOOP
                        || method.getSimpleName().toString().contains("NotThrow"));
    }
}
