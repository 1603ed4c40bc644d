package groundswell.app.ui.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The system's file dialogs. Each gives nothing if the person backs out. */
public interface FilePicker {
    /** With patterns such as {@code *.png}, or none for any file. */
    Optional<Path> open(String title, String... patterns);

    default List<Path> openSeveral(String title) {
        return open(title).stream().toList();
    }

    default Optional<Path> openFolder(String title) {
        return open(title);
    }

    Optional<Path> save(String title, String suggestedName);
}
