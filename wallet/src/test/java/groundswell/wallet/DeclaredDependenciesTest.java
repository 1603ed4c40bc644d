package groundswell.wallet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DeclaredDependenciesTest {
    @Test
    void theLibraryWordsARefusalWithOnlyWhatItDeclaresForRunTime() throws Exception {
        List<URL> classPath = new ArrayList<>(
                List.of(Address.class.getProtectionDomain().getCodeSource().getLocation()));
        for (Path entry : runtimeClassPath()) {
            classPath.add(entry.toUri().toURL());
        }

        try (URLClassLoader alone =
                new URLClassLoader(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            Method parse = alone.loadClass(Address.class.getName()).getMethod("parse", String.class);

            assertThatThrownBy(() -> parse.invoke(null, "nobody"))
                    .cause()
                    .hasMessageContaining("40 hexadecimal digits");
        }
    }

    /** Left alone, Web3j also brings the AWS SDK, Netty, JNR, KZG, OkHttp and Kotlin. */
    @Test
    void theLibraryBringsTheseJarsAndNoOthers() throws IOException {
        assertThat(runtimeClassPath())
                .map(entry -> entry.getFileName().toString().replaceFirst("-\\d.*", ""))
                // Our own wording, as a jar or a folder.
                .filteredOn(name -> !name.equals("resources") && !name.equals("classes"))
                .containsExactlyInAnyOrder(
                        "abi",
                        "core",
                        "crypto",
                        "rlp",
                        "tuples",
                        "utils",
                        "rxjava",
                        "reactive-streams",
                        "bcprov-jdk18on",
                        "slf4j-api",
                        "jackson-annotations",
                        "jackson-core",
                        "jackson-databind",
                        "jspecify",
                        "apiguardian-api");
    }

    private static List<Path> runtimeClassPath() throws IOException {
        String joined = Files.readString(Path.of(System.getProperty("runtime.classpath")));
        return Stream.of(joined.split(File.pathSeparator, -1)).map(Path::of).toList();
    }
}
