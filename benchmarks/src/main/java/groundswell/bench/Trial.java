package groundswell.bench;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A process to measure. Each run starts in an empty folder of its own, and must end with exit code 0.
 *
 * @param prints something that its output must hold, as proof that it did its work; may be empty
 */
record Trial(String name, List<String> command, String prints) {
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    /** A class with a {@code main}, on the product's class path and with the launcher's flags. */
    static Trial java(String name, Class<?> main, Object... args) {
        return onClassPath(name, System.getProperty("java.class.path"), main.getName(), args);
    }

    /** The same on another class path. */
    static Trial onClassPath(String name, String classPath, String main, Object... args) {
        List<Object> command = new ArrayList<>(List.of(JAVA));
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of("-cp", classPath, main));
        command.addAll(List.of(args));
        return program(name, command.toArray());
    }

    static Trial program(String name, Object... command) {
        return new Trial(name, List.of(command).stream().map(Object::toString).toList(), "");
    }

    boolean isJava() {
        return command.get(0).equals(JAVA);
    }

    /** With one more option for the JVM. */
    Trial withFlag(String flag) {
        List<String> longer = new ArrayList<>(command);
        longer.add(1, flag);
        return new Trial(name, longer, prints);
    }

    Trial printing(String text) {
        return new Trial(name, command, text);
    }
}
