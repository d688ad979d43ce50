package dev.arraylike.check;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/// Writes random method bodies over vecs and slices, in which every statement runs on some input. The bodies use
/// locals, final fields and the [#HELPERS].
///
/// `#` stands for a condition that reads the next bit of the input. `flag` is one more input, which two top-level
/// statements may both test, so that some paths through a method cannot be taken.
final class RandomMethods {
    /// The variables in reach, whether they can be assigned, and the jumps that are allowed.
    private record Scope(
            List<String> vecs, List<String> slices, List<String> lenders, boolean assigns, List<String> jumps) {
        Scope withJumps(String... more) {
            return new Scope(
                    vecs,
                    slices,
                    lenders,
                    assigns,
                    Stream.concat(jumps.stream(), Stream.of(more)).toList());
        }

        Scope withLender(String lender) {
            return new Scope(
                    vecs,
                    slices,
                    Stream.concat(lenders.stream(), Stream.of(lender)).toList(),
                    assigns,
                    jumps);
        }
    }

    /// Members for the class that the bodies go in, on one line. `fail()` throws an [AssertionError].
    static final String HELPERS = withConditions("""
            static void fail() { throw new AssertionError(); }
            static int pick() { int n = 0; while (n < 2 && #) n++; return n; }
            static void show(IntSlice s) { s.len(); }
            static void grow(IntVec v) { v.push(1); }
            static void mayGrow(IntVec v) { if (#) v.push(1); }
            static void eat(IntVec v) { grow(v); v.move(); }
            static IntSlice head(IntVec v) { return v.slice(0, 2); }
            static IntSlice either(IntSlice s, IntSlice t) { return # ? s : t; }
            record Pair(IntSlice left, IntSlice right) {}
            static final class Holder {
                final IntVec vec;
                Holder(IntVec vec) { this.vec = vec; }
                IntVec vec() { return vec; }
                IntSlice view() { return head(vec); }
                void add() { vec.push(1); }
                int nothing() { return 0; }
            }
            """).replace('\n', ' ');

    private static final List<String> USES = List.of(
            "$v.len();",
            "$v.set(0, 1);",
            "$s.len();",
            "$s.first();",
            "if (!$same.isStale()) $same.len();",
            "show($s);",
            "new Pair($s, $s).left().len();",
            "new Holder($v).nothing();");
    private static final List<String> ENDS = List.of(
            "$v.push(1);",
            "$v.reserve(1);",
            "$v.move();",
            "$v.splice(0, 1, $s.slice(0, 1));",
            "grow($v);",
            "mayGrow($v);",
            "eat($v);",
            "new Holder($v).add();",
            "try { $v.removeAt(99); } catch (IndexOutOfBoundsException _) {}");

    /// A flag's declaration, the statement that sets it, and the test that it was not set.
    private static final List<List<String>> FLAGS = List.of(
            List.of("boolean %s = false;", "%s = true;", "!%s"),
            List.of("Object %s = null;", "%s = new Object();", "%s == null"),
            List.of("int %s = 0;", "%s++;", "%s == 0"));
    private static final List<String> ASSIGNMENTS = List.of(
            "$a = IntVec.of(1, 2);",
            "$a = $v;",
            "$a = $v.move();",
            "h = new Holder($v);",
            "$s = h.view();",
            "$s = head($v);",
            "$s = either($s, $s);",
            "$s = new Pair($s, $s).right();",
            "$s = $l.asSlice();",
            "$s = $l.slice(0, 2);",
            "$s = $s;",
            "$s = $s.detach();",
            "$s = (#) ? $s : $l.asSlice();");

    private final Random random;
    private int names;

    RandomMethods(long seed) {
        random = new Random(seed);
    }

    String next() {
        Scope scope = new Scope(
                List.of("v", "w", "v", "w", "h.vec", "h.vec()"),
                List.of("s", "t"),
                List.of("v", "w"),
                true,
                List.of("return;"));
        StringBuilder body = new StringBuilder(
                "IntVec v = IntVec.of(1, 2), w = IntVec.of(3, 4); IntSlice s = v.asSlice(), t = w.asSlice(); ");
        body.append(pick(List.of("Holder h = new Holder(w); ", "Holder h = new Holder(IntVec.of(5, 6)); ")));
        for (int i = 2 + random.nextInt(3); i > 0; i--) {
            body.append(
                    random.nextInt(6) == 0
                            ? pick(List.of("if (flag) { %s }", "if (!flag) { %s }"))
                                    .formatted(simple(scope))
                            : statement(scope, 2));
        }
        return withConditions(body.toString());
    }

    private static String withConditions(String code) {
        return code.replace("#", "read++ < BITS && (input >> read & 1) != 0");
    }

    private String block(Scope scope, int depth) {
        return "{ " + statement(scope, depth) + (random.nextBoolean() ? statement(scope, depth) : "") + "} ";
    }

    private String statement(Scope scope, int depth) {
        if (depth == 0 || random.nextBoolean()) {
            return random.nextInt(8) == 0 ? "if (#) " + pick(scope.jumps) : simple(scope);
        }
        int inner = depth - 1;
        String name = "n" + names++;
        Scope loop = scope.withJumps("break;", "continue;", "break " + name + ";", "continue " + name + ";");
        return switch (random.nextInt(16)) {
            case 0, 1 -> "if (#) " + block(scope, inner);
            case 2 -> "if (#) " + block(scope, inner) + "else " + block(scope, inner);
            case 3 -> name + ": while (#) " + block(loop, inner);
            case 4 -> name + ": do " + block(loop, inner) + "while (#); ";
            case 5 ->
                fill("%s: for (var %1$s : %s) ".formatted(name, pick(List.of("$v", "$s", "$v.chunks(1)"))), scope)
                        + block(loop, inner);
            case 6 ->
                "switch (pick()) { case 0: %s case 1: %s break; default: %s } "
                        .formatted(block(scope.withJumps("break;"), inner), simple(scope), simple(scope));
            case 7 ->
                "switch (pick()) { case 0 -> %s case 1 -> { %s } default -> {} } "
                        .formatted(block(scope, inner), simple(scope));
            case 8 -> "try " + block(scope, inner) + "finally { " + simple(scope) + "} ";
            case 9 ->
                "try { if (#) { %s fail(); } %s } catch (AssertionError _) { %s } "
                        .formatted(simple(scope), block(scope, inner), simple(scope));
            case 10 ->
                "try (IntArc %s = IntArc.copyOf(IntVec.of(5, 6))) ".formatted(name)
                        + block(scope.withLender(name), inner);
            case 11 ->
                "try { %s } catch (UseAfterMoveException | StaleBorrowException _) {} "
                        .formatted(fill(pick(USES), scope));
            case 12 -> fill("if ($v.tryPush(1)) ", scope) + block(scope, inner);
            case 13, 14 -> rollback(scope, name, inner);
            default -> lambda(scope, name, inner);
        };
    }

    /// A `finally` that acts only if its `try` did not finish.
    private String rollback(Scope scope, String name, int depth) {
        List<String> flag =
                pick(FLAGS).stream().map(part -> part.formatted(name)).toList();
        return "{ %s try { if (#) fail(); %s %s } finally { if (%s) { %s } } } "
                .formatted(flag.get(0), block(scope, depth), flag.get(1), flag.get(2), simple(scope));
    }

    private String lambda(Scope outer, String name, int depth) {
        Scope scope = new Scope(List.of(name + "v"), List.of(name + "s"), List.of(), false, List.of("return;"));
        String call = pick(List.of(
                name + "v.each(_ -> %s); ", name + "v.stream().forEach(_ -> %s); ", "((Runnable) () -> %s).run(); "));
        return fill("{ IntVec %sv = $v; IntSlice %1$ss = $s; ".formatted(name), outer)
                + call.formatted(block(scope, depth)) + "} ";
    }

    private String simple(Scope scope) {
        int kind = random.nextInt(scope.assigns ? 4 : 3);
        String template = pick(kind < 2 ? USES : kind == 2 ? ENDS : ASSIGNMENTS);
        return fill(template, scope) + " ";
    }

    private String fill(String template, Scope scope) {
        String guarded = template.replace("$same", pick(scope.slices));
        return Pattern.compile("\\$[avsl]")
                .matcher(guarded)
                .replaceAll(hole -> pick(
                        switch (hole.group()) {
                            case "$a" -> List.of("v", "w");
                            case "$v" -> scope.vecs;
                            case "$s" -> scope.slices;
                            default -> scope.lenders;
                        }));
    }

    private <T> T pick(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }
}
