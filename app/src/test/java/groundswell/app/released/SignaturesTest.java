package groundswell.app.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each case is the body of a public class, as released and as changed. */
class SignaturesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            public void a() {}                      | public void a() {} public int b; public class C {}
            public void a() {}                      | @Deprecated public synchronized void a() throws Error {}
            protected final void a() {}             | public void a() {}
            public void a(int[] b) {}               | public void a(int... b) {}
            public <X> void a(X b) {}               | public <Y> void a(Y b) {}
            void a() {} class B {}                  | private int c;
            static class B {} public void a(B b) {} | static class C {} public void a(C c) {}
            static class B {} public void a(B b) {} | public static class B {} public void a(B b) {}
            class B {} public class A extends B {}  | public class A {}
            public class A { public void a() {} }   | class B { public void a() {} } public class A extends B {}
            public class A { public Class<A> a; }   | public class B<X> { public Class<X> a; } public class A extends B<A> {}
            public class A { public void a() {} }   | public interface B { default void a() {} } public class A implements B {}
            public class A extends Exception {}     | public class A extends java.io.IOException {}
            public final class A { public void a() {} } | public class A { public final void a() {} }
            public class A { private A() {} }       | public final class A { private A() {} }
            public interface A { void a(); }        | public interface A { default void a() {} default void b() {} }
            public interface A { void a(); }        | public interface B { void a(); } public interface A extends B {}
            public sealed interface A {} enum B implements A {} | public sealed interface A { int a(); } record B(int a) implements A {}
            public interface A { void a(int... b); } | public interface A { void a(int... c); }
            public enum A { B }                     | public enum A { B, C { } }
            public record A(int a) {}               | public record A(int a, int b) { public A(int a) { this(a, 0); } }
            """)
    void aCompatibleChangePasses(String released, String changed) throws IOException {
        assertThat(breaks(released, changed)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            public class A {}                | class A {}                              | Api$A: lost
            public class A {}                | public class B {}                       | Api$A: lost
            public class A {}                | public interface A {}                   | lost class
            public class A {}                | public final class A {}                 | became final class
            public class A {}                | public abstract class A {}              | became abstract class
            public class A<X> {}             | public class A<X extends Number> {}     | lost class<T1>
            public class A extends Error {}  | public class A {}                       | lost extends Error
            public void a() {}               | void a() {}                             | lost a(): void
            public void a() {}               | protected void a() {}                   | became protected a()
            protected void a() {}            | private void a() {}                     | lost protected a()
            public void a() {}               | public int a() { return 0; }            | lost a(): void
            public void a(int b) {}          | public void a(long b) {}                | lost a(int)
            public void a(int... b) {}       | public void a(int[] b) {}               | lost a(int...)
            public void a() {}               | public void a() throws Exception {}     | lost a(): void
            public void a() {}               | public static void a() {}               | became static a()
            public static void a() {}        | public void a() {}                      | static a(): void became
            public void a() {}               | public final void a() {}                | became final a()
            public int a;                    | public final int a = 0;                 | became final a
            public Class<Long> a;            | public Class<Byte> a;                   | lost a: Class<Long>
            public interface A {}            | public interface A { void a(); }        | the new abstract a()
            public interface A {}            | public interface A extends Runnable {}  | the new abstract run()
            public interface A {}            | public sealed interface A {} enum B implements A {} | became static final
            public interface A { default void a() {} } | public interface A { void a(); } | became abstract a()
            public abstract class A {}       | public abstract class A { abstract void a(); } | the new abstract a()
            public class A { public Long a; } | public class B<X> { public X a; } public class A extends B<Long> {} | lost a
            class B {} public void a(B b) {} | class B {} public void a(B b, int c) {} | lost a((hidden))
            public enum A { B, C }           | public enum A { B }                     | lost static final C
            public record A(int a) {}        | public record A(int a, int b) {}        | lost new(int)
            """)
    void aBreakIsNamed(String released, String changed, String named) throws IOException {
        assertThat(breaks(released, changed)).anyMatch(broken -> broken.contains(named));
    }

    private List<String> breaks(String released, String changed) throws IOException {
        try (URLClassLoader before = compile("released", released);
                URLClassLoader after = compile("changed", changed);
                Stream<Path> files = Files.list(folder.resolve("released/sample"))) {
            List<String> classes = files.map(file -> "sample." + file.getFileName())
                    .map(name -> name.substring(0, name.length() - ".class".length()))
                    .toList();
            return new Signatures(after)
                    .breaks(Listing.parse(new Signatures(before).of(classes).toString()));
        }
    }

    private URLClassLoader compile(String version, String body) throws IOException {
        Path classes = Files.createDirectory(folder.resolve(version));
        Path source = Files.writeString(classes.resolve("Api.java"), "package sample; public class Api {" + body + "}");
        String[] arguments = {"-proc:none", "-cp", classes.toString(), "-d", classes.toString(), source.toString()};
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments))
                .isZero();
        return new URLClassLoader(new URL[] {classes.toUri().toURL()}, null);
    }
}
