package groundswell.app.ui.model;

import java.nio.file.Path;
import java.util.Optional;

/** The system's file dialogs. Each gives nothing if the person backs out. */
public interface FilePicker {
    /** With patterns such as {@code *.png}, or none for any file. */
    Optional<Path> open(String title, String... patterns);

    Optional<Path> save(String title, String suggestedName);
}
