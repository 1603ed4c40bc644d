package groundswell.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A process to measure. Each run starts in an empty folder of its own, and must end with exit code 0.
 *
 * @param words a program's command line, or for Java what follows the launcher's flags
 * @param prints something that its output must hold, as proof that it did its work; may be empty
 */
record Trial(String name, Kind kind, List<String> words, String prints, Map<String, String> environment) {
    enum Kind {
        PROGRAM,
        PRODUCT_JAVA,
        OTHER_JAVA
    }

    /** A class with a {@code main}, on the product's class path and with the launcher's flags. */
    static Trial java(String name, Class<?> main, Object... args) {
        return of(name, Kind.PRODUCT_JAVA, List.of("-cp", System.getProperty("java.class.path"), main.getName()), args);
    }

    /** The same on another class path. */
    static Trial onClassPath(String name, String classPath, String main, Object... args) {
        return of(name, Kind.OTHER_JAVA, List.of("-cp", classPath, main), args);
    }

    static Trial program(String name, Object... command) {
        return of(name, Kind.PROGRAM, List.of(), command);
    }

    /** With one more option for the JVM. */
    Trial withFlag(String flag) {
        return new Trial(
                name, kind, Stream.concat(Stream.of(flag), words.stream()).toList(), prints, environment);
    }

    Trial printing(String text) {
        return new Trial(name, kind, words, text, environment);
    }

    Trial on(Display display) {
        return new Trial(name, kind, words, prints, display.environment());
    }

    List<String> command(List<String> flags) {
        List<String> command = new ArrayList<>();
        if (kind != Kind.PROGRAM) {
            command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
            command.add("-Dgroundswell.home=" + Folders.HOME);
            // An archive of the product's classes fits no other class path, and would cost it the JDK's own archive.
            flags.stream()
                    .filter(flag -> kind == Kind.PRODUCT_JAVA || !flag.startsWith("-XX:SharedArchiveFile"))
                    .forEach(command::add);
        }
        command.addAll(words);
        return command;
    }

    private static Trial of(String name, Kind kind, List<String> start, Object[] rest) {
        return new Trial(
                name,
                kind,
                Stream.concat(start.stream(), Stream.of(rest).map(Object::toString))
                        .toList(),
                "",
                Map.of());
    }
}
