package groundswell.app.ui.model;

import groundswell.app.cover.CoverPictures;
import groundswell.app.words.Words;
import groundswell.contracts.Cover;
import java.nio.file.Path;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.apiguardian.api.API;

/** The model of a cover picker. A picture that cannot be read leaves the earlier one in place. */
public final class CoverInput {
    private static final int KILOBYTE = 1024;

    private final FilePicker files;
    private final Background background;
    private final ObjectProperty<Cover> cover = new SimpleObjectProperty<>(Cover.NONE);
    private final ObjectProperty<Verdict<Cover>> verdict =
            new SimpleObjectProperty<>(Verdict.waiting(Words.text("cover.hint")));

    private final Verdict<Cover> working = Verdict.waiting(Words.text("cover.working"));
    /** Counts choices, so that a slow picture cannot replace a later one. */
    private int request;

    public CoverInput(Services services) {
        this(services.files(), services.background());
    }

    public CoverInput(FilePicker files, Background background) {
        this.files = files;
        this.background = background;
    }

    public ObservableValue<Cover> cover() {
        return cover;
    }

    public ObservableValue<Verdict<Cover>> verdict() {
        return verdict;
    }

    public void choose() {
        files.open(Words.text("cover.choose"), "*.png", "*.jpg", "*.jpeg", "*.PNG", "*.JPG", "*.JPEG")
                .ifPresent(this::fit);
    }

    private void fit(Path file) {
        int mine = ++request;
        verdict.set(working);
        background.fetch(
                () -> CoverPictures.fromFile(file),
                made -> {
                    if (mine == request) {
                        cover.set(made);
                        verdict.set(Verdict.fine(
                                made, Words.text("cover.made", file.getFileName(), made.size() / KILOBYTE + 1)));
                    }
                },
                failure -> {
                    if (mine == request) {
                        verdict.set(Verdict.refused(failure.getMessage()));
                    }
                });
    }

    /** With one that was compressed earlier. */
    public void restore(Cover kept) {
        if (kept.size() == 0) {
            remove();
        } else {
            request++;
            cover.set(kept);
            verdict.set(Verdict.fine(kept, Words.text("cover.kept", kept.size() / KILOBYTE + 1)));
        }
    }

    /** Whether a picture is still being made to fit, so that the form must wait. */
    @API(status = API.Status.INTERNAL)
    public boolean isWorking() {
        return verdict.get().equals(working);
    }

    public void remove() {
        request++;
        cover.set(Cover.NONE);
        verdict.set(Verdict.waiting(Words.text("cover.hint")));
    }
}
