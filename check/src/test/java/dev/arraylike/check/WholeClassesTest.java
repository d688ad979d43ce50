package dev.arraylike.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/// The verdicts, with default settings, on code that has fields, helper methods, small classes and tests.
class WholeClassesTest {
    private static final String IMPORTS = """
            import static org.assertj.core.api.BDDAssertions.*; import static org.mockito.Mockito.*;\
            import static org.junit.jupiter.api.Assertions.*; import org.junit.jupiter.api.function.Executable;""";

    private static List<String> check(String members) {
        String code = IMPORTS + " class Sample { final IntVec f = new IntVec(); " + members + " }";
        return new Javac(code).analyse().stream().map(Javac.Message::toString).toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            void m() { for (int x : f) f.push(x); } | this loop borrows from 'f', and f.push(...)
            void m() { for (int x : this.f) add(); } void add() { f.push(1); } | this loop borrows from 'f', and add()
            void m(Sample o) { var s = o.f.asSlice(); o.get().pop(); s.len(); } IntVec get() { return f; } | 's' borrows from
            static final IntVec S = new IntVec(); void m() { for (int x : S) S.push(x); } | this loop borrows from 'S'
            void m(IntVec v) { var s = v.asSlice(); eat(v); show(s); } void eat(IntVec v) { v.move(); } void show(IntSlice s) { s.len(); } | 's' borrows from 'v', and eat(...)
            record R(IntSlice s) {} void m() { R r = new R(f.asSlice()); f.push(1); r.s().len(); } | borrows from 'f'
            static class K { final FloatArc d; K(Path p) throws IOException { try (var n = FloatNpy.map(p)) { d = n.data(); } } } int m(Path p) throws IOException { return new K(p).d.len(); } | 'd' was closed by the try
            Sample self() { f.len(); return this; } void m(Sample o) { o.f.move(); o.self().self(); } | 'o.f' was moved
            Object m(Path p) throws IOException { try (var npy = FloatNpy.map(p)) { return npy.data().asSlice(); } } | borrows from 'npy.data()', and the try
            void m(Path p) throws IOException { var npy = FloatNpy.map(p); var d = npy.data(); npy.close(); d.len(); } | 'd' was closed by npy.close()
            Object m() { try (var v = new IntOffHeapVec()) { return v; } } | 'v' is closed by the try on line 1 before the caller gets it. Let the caller close it
            Object m() { try (var v = new IntOffHeapVec()) { return v.stream().map(x -> x); } } | closes that before the caller gets it
            IntSupplier m() { try (var v = new IntOffHeapVec()) { return () -> v.len(); } } | this value needs 'v'
            IntSupplier m() { try (var v = new IntOffHeapVec()) { return v::len; } } | this value needs 'v'
            Object m() { try (var v = new IntOffHeapVec()) { return IntCow.borrowed(v.asSlice()); } } | closes that before the caller gets it
            void m() { IntVecLike v = new IntVec(); for (int x : v) v.push(x); } | this loop borrows from 'v'
            void m() { for (int x : f) if (x > 0) { f.push(Math.max(x, 1)); System.out.println(x); } } | this loop borrows from 'f'
            void m() { try { f.move(); f.len(); } catch (Exception e) { throw new IllegalStateException(e); } } | 'f' was moved
            void m() { f.move(); assertEquals(0, f.len()); assertThrows(Exception.class, () -> f.len()); } | 'f' was moved
            """)
    void aMistakeIsAnError(String members, String message) {
        assertThat(check(members))
                .singleElement()
                .asString()
                .startsWith("1: error: [ownership]")
                .contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            int m() { var v = new IntOffHeapVec(); v.push(1); f.extend(v); return v.len(); } | 'v' is never closed
            int m(Path p) throws IOException { var npy = FloatNpy.map(p); return npy.data().len(); } | 'npy' is never closed
            record R(IntSlice s) {} R m() { try (var b = IntOffHeapBox.zeros(1)) { return new R(b.asSlice()); } } | closes that before the caller gets it
            void m(int n) { for (int i = 0; i < n; i++) f.intoBox(); } | 'f' is moved by f.intoBox() on line 1, so a second turn
            void m(IntOffHeapVec v, int n) { while (n-- > 0) { v.push(n); v.close(); } } | 'v' is closed by v.close() on line 1, so a second turn
            """)
    void whatIsAlmostAlwaysAMistakeIsAWarning(String members, String message) {
        assertThat(check(members))
                .singleElement()
                .asString()
                .startsWith("1: warning: [ownership]")
                .contains(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                // Flags and refusals
                "void m(IntOffHeapVec v) { boolean ok = false; try { v.push(1); ok = true; } finally { if (!ok) v.close(); } v.len(); }",
                "void m(IntOffHeapVec v) { Object r = null; try { r = v.first(); } finally { if (r == null) v.close(); } v.len(); }",
                "void m(IntOffHeapVec v) { int n = 0; try { v.push(1); n++; } finally { if (n == 0) v.close(); } v.len(); }",
                "Object m(IntOffHeapVec v) { boolean ok = false; try { v.push(1); ok = true; return v; } finally { if (!ok) v.close(); } }",
                "void m(IntArrayVec v) { var s = v.asSlice(); try { v.push(1); } catch (CapacityException e) {} s.len(); }",
                "void m(ObjectVec<IntVec> rows) { IntVec k = f; for (IntVec r : rows.asSlice().splitAt(1).left()) k = r; rows.clear(); k.len(); }",
                "void m() { var s = f.asSlice(); f.pop(); if (usable(s)) s.len(); } boolean usable(IntSlice s) { return !s.isStale(); }",
                // Records and classes of the user's
                "record R(@Consumes IntVec v) { R { v = v.move(); } } int m(R r) { return r.v().len() + r.v().len(); }",
                "record R(@Borrows IntSlice a, @Borrows IntSlice b) {} void m(IntVec v) { R r = new R(f.asSlice(), v.asSlice()); v.pop(); r.a().len(); }",
                "static class S implements AutoCloseable { final IntOffHeapVec v = new IntOffHeapVec(); int n; int n() { return n; } @Closes public void close() { v.close(); } } int m(S s) { try (s) {} return s.n(); }",
                "static class S implements AutoCloseable { int n; @Closes public void close() {} } S m() { try (S s = new S()) { return s; } }",
                "void m() { var s = f.asSlice(); add(); s.len(); } void add() { f.push(1); } static class Sub extends Sample { @Override void add() {} }",
                "IntVec g = new IntVec(); void m() { g.move(); renew(); g.len(); } void renew() { g = new IntVec(); }",
                "void m(Sample o) { for (int x : f) o.f.push(x); }",
                "void m(boolean c) { var s = f.asSlice(); add(c); s.len(); } void add(boolean c) { if (c) f.push(1); }",
                "void m(IntVec v) { reset(v); v.len(); } void reset(IntVec v) { v = new IntVec(); v.move(); }",
                "Object m(Path p) throws IOException { try (var npy = FloatNpy.read(p)) { return npy.data().asSlice(); } }",
                "void m() { f.stream().sorted().forEach(f::push); }",
                "void m(boolean c) { if (c) { f.move(); System.exit(1); } f.len(); }",
                // Owners that are handed on
                "Object m() { var v = new IntOffHeapVec(); return v; }",
                "void m(List<Object> all) { var v = new IntOffHeapVec(); all.add(v); }",
                "Object m() { var v = new IntOffHeapVec(); return v.intoBox(); }",
                "Runnable m() { var v = new IntOffHeapVec(); return v::close; }",
                "void m(int n) { for (int i = 0; i < n; i++) if (i == 3) { f.intoBox(); break; } }",
                // Tests
                "@org.junit.Test(expected = UseAfterMoveException.class) public void m() { f.move(); f.len(); }",
                "org.junit.rules.ExpectedException thrown; void m() { thrown.expect(UseAfterMoveException.class); f.move(); f.len(); }",
                "void m() { org.junit.Assert.assertThrows(Exception.class, () -> f.each(f::push)); }",
                "void m() { Executable act = () -> f.each(f::push); assertThrows(StaleBorrowException.class, act); }",
                "void m() { assertThrows(Exception.class, this::act); } void act() { f.move(); f.len(); }",
                "void m() { thenCode(() -> f.each(f::push)).isInstanceOf(StaleBorrowException.class); }",
                "void m() { thenIllegalStateException().isThrownBy(() -> { f.move(); f.len(); }); }",
                "Object m() { return catchThrowable(() -> { f.move(); f.len(); }); }",
                "interface Sink { void take(@Consumes IntVec v); } void m() { Sink s = mock(Sink.class); s.take(f); verify(s).take(f); f.len(); }"
            })
    void aRightProgramPasses(String members) {
        assertThat(check(members)).isEmpty();
    }
}
