package groundswell.wallet;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class DeclaredDependenciesTest {
    @Test
    void theLibraryWordsARefusalWithOnlyWhatItDeclaresForRunTime() throws Exception {
        List<URL> classPath = new ArrayList<>(
                List.of(Address.class.getProtectionDomain().getCodeSource().getLocation()));
        for (String entry : Files.readString(Path.of(System.getProperty("runtime.classpath")))
                .split(File.pathSeparator, -1)) {
            classPath.add(Path.of(entry).toUri().toURL());
        }

        try (URLClassLoader alone =
                new URLClassLoader(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            Method parse = alone.loadClass(Address.class.getName()).getMethod("parse", String.class);

            assertThatThrownBy(() -> parse.invoke(null, "nobody"))
                    .cause()
                    .hasMessageContaining("40 hexadecimal digits");
        }
    }
}
