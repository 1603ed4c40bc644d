package groundswell.app.store;

import static groundswell.testing.Failures.assertFails;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonFileTest {
    record Note(String text, List<Long> numbers) {}

    @TempDir
    Path folder;

    @Test
    void readsBackWhatItWroteAndNothingBefore() {
        JsonFile<Note> file = new JsonFile<>(folder.resolve("new/note.json"), Note.class, 1);
        Note note = new Note("Café 🌊", List.of(Long.MAX_VALUE));
        assertThat(file.read()).isEmpty();

        file.write(note);

        assertThat(file.read()).contains(note);
        assertThat(folder.resolve("new").toFile().list()).containsExactly("note.json");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "null",
                "[]",
                "{'format': 1, 'text': 'a', 'num",
                "{'text': 'a', 'numbers': []}",
                "{'format': 1, 'text': 'a'}",
                "{'format': 1, 'text': null, 'numbers': []}",
                "{'format': 1, 'text': 'a', 'numbers': [null]}",
                "{'format': 1, 'text': 'a', 'numbers': []}, 'more': 1}"
            })
    void reportsADamagedFileByName(String content) throws IOException {
        Path path = Files.writeString(folder.resolve("note.json"), content.replace('\'', '"'));

        assertFails("DamagedFile", new JsonFile<>(path, Note.class, 1)::read).contains(path.toString());
    }

    @Test
    void reportsAPlaceThatCannotBeWritten() throws IOException {
        Path obstacle = Files.createFile(folder.resolve("obstacle"));
        JsonFile<Note> file = new JsonFile<>(obstacle.resolve("note.json"), Note.class, 1);

        assertFails("CannotWrite", () -> file.write(new Note("", List.of())));
    }
}
