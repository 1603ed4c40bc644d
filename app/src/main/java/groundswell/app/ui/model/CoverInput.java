package groundswell.app.ui.model;

import groundswell.app.funding.Covers;
import groundswell.app.words.Words;
import groundswell.contracts.Cover;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The model of a cover picker. A picture that cannot be read leaves the earlier one in place. */
public final class CoverInput {
    private static final int KILOBYTE = 1024;

    private final Services services;
    private final ObjectProperty<Cover> cover = new SimpleObjectProperty<>(Cover.NONE);
    private final ObjectProperty<Verdict<Cover>> verdict =
            new SimpleObjectProperty<>(Verdict.waiting(Words.text("cover.hint")));

    public CoverInput(Services services) {
        this.services = services;
    }

    public ObservableValue<Cover> cover() {
        return cover;
    }

    public ObservableValue<Verdict<Cover>> verdict() {
        return verdict;
    }

    public void choose() {
        services.files()
                .open(Words.text("cover.choose"), "*.png", "*.jpg", "*.jpeg", "*.PNG", "*.JPG", "*.JPEG")
                .ifPresent(file -> {
                    verdict.set(Verdict.waiting(Words.text("cover.working")));
                    services.background()
                            .fetch(
                                    () -> Covers.fromFile(file),
                                    made -> {
                                        cover.set(made);
                                        verdict.set(Verdict.fine(
                                                made,
                                                Words.text(
                                                        "cover.made", file.getFileName(), made.size() / KILOBYTE + 1)));
                                    },
                                    failure -> verdict.set(Verdict.refused(failure.getMessage())));
                });
    }

    public void remove() {
        cover.set(Cover.NONE);
        verdict.set(Verdict.waiting(Words.text("cover.hint")));
    }
}
