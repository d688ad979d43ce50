package dev.arraylike.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class VerdictsTest {
    private static final String TAKER = " Use the owner that took its elements, or copy them instead.";
    private static final String AGAIN = " Borrow it again after the change, or keep a copy with detach().";
    private static final String EARLIER = " Use it earlier, or keep a copy with detach().";
    private static final String LEAVE = " Leave the loop after that call, or loop over a copy from toVec().";
    private static final String LATER = " Close it later, or copy what you need first.";
    private static final String AGAIN_ONLY = " Borrow it again after the change.";
    private static final String RETAIN =
            " To remove elements in one pass, call retain. Or leave the loop after that call.";
    private static final String COPY =
            " closes that before the caller gets it. Close it later, in the caller, or return a copy from detach().";

    /// Line 1 declares, and `statements` start on line 2.
    private static List<String> check(String statements) {
        return Javac.check("""
                class Sample { Object run(IntVec v, IntVec w, boolean c, int n) throws Exception { IntSlice s = v.asSlice();
                %s
                    return null;
                }
                IntVec field;
                static void sink(@Consumes IntVec vec) {}
                static void grow(@EndsBorrows IntVec vec) {}
                static void shut(@Closes IntArc arc) {}
                static IntSlice tail(@Borrows IntVec vec) { return vec.slice(1, 2); }
                static void fail() { throw new AssertionError(); }
                static void assertThrows(Class<?> type, Runnable code) {}
                static void assertDoesNotThrow(Runnable code) {}
                static class Holder {
                    @Borrows IntSlice view() { return null; }
                    @EndsBorrows void add() {}
                    @Closes void shut() {}
                    boolean isOpen() { return true; }
                }
                }""".formatted(statements));
    }

    private static Arguments moved(String statements, String subject, String call) {
        return Arguments.of(statements, "%s was moved by %s on line 2.".formatted(subject, call) + TAKER);
    }

    private static Arguments ended(String statements, String subject, String call, String advice) {
        // `s` is borrowed on line 1.
        String began = (subject.equals("'s'") && !statements.contains("tail")) || statements.contains(": s)")
                ? " on line 1"
                : "";
        return Arguments.of(
                statements,
                "%s borrows from 'v'%s, and %s on line 2 ended that borrow.".formatted(subject, began, call) + advice);
    }

    static Stream<Arguments> errors() {
        return Stream.of(
                moved("w = v; w.move(); v.len();", "'v'", "w.move()"),
                moved("if (c) w = v; w.move(); v.len();", "'v'", "w.move()"),
                moved("if (c) v.move(); if (c) v.len();", "'v'", "v.move()"),
                moved("if (c) v.move(); v.len();", "'v'", "v.move()"),
                moved("v.push(v.move().len());", "'v'", "v.move()"),
                moved("v.intoBox(); v.len(); v.len();", "'v'", "v.intoBox()"),
                moved("IntCow.owned(v); w.extend(v);", "'v'", "IntCow.owned(...)"),
                moved("IntCow cow = IntCow.borrowed(s); cow.intoOwned(); cow.len();", "'cow'", "cow.intoOwned()"),
                moved("sink(v); sink(v);", "'v'", "sink(...)"),
                moved("v.move(); for (int x : v) {}", "'v'", "v.move()"),
                moved("v.move(); IntVec.concat(w, v);", "'v'", "v.move()"),
                moved("Object o = v; if (o instanceof IntVec u) { u.move(); v.len(); }", "'v'", "u.move()"),
                moved("w = switch (n) { case 0 -> v; default -> { yield v; } }; w.move(); v.len();", "'v'", "w.move()"),
                moved("try { v.move(); } finally { v.len(); }", "'v'", "v.move()"),
                moved("v.move(); try { v.len(); } catch (StaleBorrowException e) {}", "'v'", "v.move()"),
                moved("assertDoesNotThrow(() -> { v.move(); v.len(); });", "'v'", "v.move()"),
                moved("new Object() { void m() { v.move(); v.len(); } };", "'v'", "v.move()"),
                moved("while (true) { v.move(); }\n}\nObject other() {", "'v'", "v.move()"),
                ended("for (int x : v) if (x > 1) v.push(x);", "this loop", "v.push(...)", LEAVE),
                ended("for (IntSlice x : v.chunks(2)) if (c) v.push(1);", "this loop", "v.push(...)", LEAVE),
                ended("for (int x : s) v.pop();", "this loop", "v.pop()", LEAVE),
                ended("v.each(x -> v.push(x));", "this loop", "v.push(...)", LEAVE),
                ended("v.forEach(v::push);", "this loop", "v::push", LEAVE),
                ended("for (IntSlice x : v.windows(2)) { v.clear(); x.len(); break; }", "'x'", "v.clear()", AGAIN),
                ended("v.extend(s); v.extend(s);", "'s'", "v.extend(...)", AGAIN),
                ended("w.append(v); s.len();", "'s'", "w.append(...)", AGAIN),
                ended("if (v.tryPush(1)) s.len();", "'s'", "v.tryPush(...)", AGAIN),
                ended("if (v.tryPush(1)) n++; s.len();", "'s'", "v.tryPush(...)", AGAIN),
                ended("v.pop(); if (!s.isStale()) s.len(); s.first();", "'s'", "v.pop()", AGAIN),
                ended("if (!v.tryPush(1)) return null; s.len();", "'s'", "v.tryPush(...)", AGAIN),
                ended("s = s.slice(0, 1).splitAt(0).left(); v.pop(); s.len();", "'s'", "v.pop()", AGAIN),
                ended("var i = v.iterator(); v.pop(); i.hasNext();", "'i'", "v.pop()", AGAIN_ONLY),
                ended("for (int x : v) v.removeAt(0);", "this loop", "v.removeAt(...)", RETAIN),
                ended("v.stream().filter(x -> x > 0).forEach(v::push);", "this loop", "v::push", LEAVE),
                ended("s = tail(v); grow(v); s.len();", "'s'", "grow(...)", AGAIN),
                ended("if (!s.isStale()) { v.pop(); s.len(); }", "'s'", "v.pop()", AGAIN),
                ended("Runnable r = () -> { v.pop(); s.len(); };", "'s'", "v.pop()", AGAIN),
                ended("v.move(); s.len();", "'s'", "v.move()", EARLIER),
                Arguments.of(
                        "Holder h = new Holder(); s = h.view(); h.add(); s.len();",
                        "'s' borrows from 'h', and h.add() on line 2 ended that borrow." + AGAIN),
                Arguments.of(
                        "ByteVec b = new ByteVec(); var r = new ByteReader(b.asSlice(), null); b.clear(); r.readInt();",
                        "'r' borrows from 'b', and b.clear() on line 2 ended that borrow." + AGAIN_ONLY),
                Arguments.of(
                        "IntArc a = IntArc.copyOf(v); shut(a); a.len();",
                        "'a' was closed by shut(...) on line 2." + LATER),
                Arguments.of(
                        "IntArc a = IntArc.copyOf(v); try (a) {} a.len();",
                        "'a' was closed by the try on line 2." + LATER),
                Arguments.of(
                        "try (IntArc a = IntArc.copyOf(v)) { if (c) return a.asSlice(); }",
                        "this value borrows from 'a', and the try on line 2" + COPY),
                Arguments.of(
                        "IntArc a = IntArc.copyOf(v); s = a.asSlice(); try { if (c) return s; } finally { a.close(); }",
                        "'s' borrows from 'a', and a.close() on line 2" + COPY));
    }

    @ParameterizedTest
    @MethodSource("errors")
    void aUseThatWouldThrowIsAnError(String statements, String message) {
        assertThat(check(statements)).containsExactly("2: error: [ownership] " + message);
    }

    @Test
    void theErrorSitsOnTheUseAndNamesTheLineOfTheCause() {
        assertThat(check("\nv.push(1);\n\ns.len();"))
                .containsExactly(
                        "5: error: [ownership] 's' borrows from 'v' on line 1, and v.push(...) on line 3 ended that borrow."
                                + AGAIN);
    }

    static Stream<Arguments> doubts() {
        String pushed = "'s' borrows from 'v' on line 1, and v.%s(...) on line 2 may have ended that borrow." + AGAIN;
        String moved = "'v' may have been moved by %s.move() on line 2." + TAKER;
        return Stream.of(
                Arguments.of("for (int i = 0; i < n; i++) v.push(s.get(i));", pushed.formatted("push")),
                Arguments.of("v.tryPush(1); s.len();", pushed.formatted("tryPush")),
                Arguments.of("if (c) v.move(); if (!c) v.len();", moved.formatted("v")),
                Arguments.of("if (c) { v.move(); fail(); } v.len();", moved.formatted("v")),
                Arguments.of(
                        "v.pop(); try { s.len(); w.move(); } catch (StaleBorrowException e) {} w.len();",
                        moved.formatted("w").replace("'v'", "'w'")),
                Arguments.of("if (c) v.move(); c ^= true; if (c) v.len();", moved.formatted("v")),
                Arguments.of(
                        "if (c) { try (var _ = IntArc.copyOf(w)) { v.move(); fail(); } } v.len();",
                        moved.formatted("v")),
                Arguments.of("if (c) return null; if (c) v.move(); v.len();", moved.formatted("v")),
                Arguments.of("if (c) w = v; w.move(); if (!c) v.len();", moved.formatted("w")),
                Arguments.of(
                        "try { if (c) { v.move(); n /= 0; } v.len(); } catch (ArithmeticException e) {}",
                        moved.formatted("v")));
    }

    @ParameterizedTest
    @MethodSource("doubts")
    void aUseThatMightThrowIsAWarning(String statements, String message) {
        assertThat(check(statements)).containsExactly("2: warning: [ownership] " + message);
    }

    @Test
    void warningsAreOffUnlessAskedFor() {
        String code = "class Sample { void m(IntVec v, boolean c) { if (c) v.move(); if (!c) v.len(); } }";
        assertThat(new Javac(code).analyse()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "while (c) v = v.move(); v.len();",
                "for (int x : v) if (x > 1) { v.push(x); break; }",
                "while (c) { for (int x : v) w.push(x); v.clear(); IntVec t = v; v = w; w = t; }",
                "v.push(1); if (!s.isStale()) s.len();",
                "v.push(1); boolean gone = s.isStale(); if (!gone) s.len();",
                "if (c) v.push(1); if (s.isStale()) s = v.asSlice(); s.len();",
                "v.move(); assertThrows(UseAfterMoveException.class, () -> v.len());",
                "assertThrows(UseAfterMoveException.class, () -> { v.move(); v.len(); });",
                "v.move(); try { v.len(); } catch (UseAfterMoveException e) {}",
                "v.pop(); try { s.len(); } catch (IllegalArgumentException | StaleBorrowException e) {}",
                "try { v.each(x -> v.push(x)); } catch (Exception e) {}",
                "done: try { v.move(); v.len(); } finally { break done; }",
                "v.move(); @SuppressWarnings(\"ownership\") int len = v.len();",
                "v.move(); v.toString(); v.contentToString(); String.valueOf(v); field = v; new ObjectVec<IntVec>().push(v);",
                "IntArc a = IntArc.copyOf(v); IntArc b = a.share(); a.close(); a.close(); b.len();",
                "IntSlice kept = s.detach(); var list = v.asList(); v.push(1); kept.len(); list.size();",
                "IntVecLike like = c ? v : new IntDeque(); s = like.asSlice(); like.push(1); s.len();",
                "IntCow cow = IntCow.borrowed(s); s = cow.slice(0, 1); cow.intoOwned(); s.len();",
                "if (!v.tryPush(1)) s.len();",
                "v.set(0, 1); v.sort(); s.len();",
                "v.push((v = w).move().len());",
                "Runnable later = () -> v.move(); v.len();",
                "if (false) v.move(); v.len();",
                "field.move(); field = w; field.len();",
                "try (IntArc a = IntArc.copyOf(v)) { if (c) return a.asSlice().detach(); }",
                "IntArc a = IntArc.copyOf(v); try { if (c) return a.asSlice(); } finally { if (!c) a.close(); }",
                "var all = ObjectVec.of(s); for (IntSlice each : all) { all.clear(); each.len(); break; }",
                "Holder h = new Holder(); h.shut(); h.isOpen();",
                "out: while (c) { while (c) { v.move(); v = new IntVec(); continue out; } } v.len();",
                "switch (n) { case 0 -> v.move(); case 1 -> v.len(); default -> s.len(); }"
            })
    void aRightProgramPasses(String statements) {
        assertThat(check(statements)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"%s class Sample { void m(IntVec v) {", "class Sample { %s void m(IntVec v) {"})
    void suppressWarningsSilencesADeclaration(String start) {
        String code = start + " v.move(); v.len(); Runnable r = () -> { v.move(); v.len(); }; } }";
        assertThat(Javac.check(code.formatted("@SuppressWarnings(\"ownership\")")))
                .isEmpty();
        assertThat(Javac.check(code.formatted("@SuppressWarnings(\"unused\")"))).hasSize(2);
    }
}
