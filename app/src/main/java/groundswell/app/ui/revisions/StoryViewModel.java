package groundswell.app.ui.revisions;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.TermRules;
import groundswell.app.funding.Updates;
import groundswell.app.index.Description;
import groundswell.app.index.Index;
import groundswell.app.index.StoryVersion;
import groundswell.app.ui.model.CoverInput;
import groundswell.app.ui.model.Dialogs;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Loader;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Stories;
import groundswell.app.ui.model.Verdict;
import groundswell.app.words.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** A campaign's story as it stands, its earlier versions, and the revision that its creator is writing. */
final class StoryViewModel {
    record Version(String name, Description description) {}

    /** The newest first. While there are none, {@code status} says why. */
    record Versions(List<Version> all, String status) {}

    final ObservableValue<String> story;
    final ObservableValue<Boolean> wasRevised;
    final ObservableValue<Boolean> mayRevise;

    /** With {@link #cover}, it outlives its sheet, so that a cancelled review loses nothing. */
    final StringProperty text = new SimpleStringProperty("");

    final CoverInput cover;
    final ObservableValue<Verdict<String>> verdict;

    /** Why the revision cannot be reviewed; empty if it can. */
    final ObservableValue<String> obstacle;

    private final Live live;
    private final Dialogs dialogs;
    private final Updates updates;
    private final Index index;
    private final ObservableValue<Campaign> campaign;
    private final ObservableValue<Long> revision;

    StoryViewModel(
            Live live,
            Dialogs dialogs,
            Updates updates,
            Index index,
            CoverInput cover,
            Scope scope,
            ObservableValue<Campaign> campaign) {
        this.live = live;
        this.dialogs = dialogs;
        this.updates = updates;
        this.index = index;
        this.cover = cover;
        this.campaign = campaign;
        revision = scope.derive(() -> campaign.getValue().state().details().lastRevisionBlock(), campaign);
        Loader<Description> loader = loader(scope, index::description);
        ObservableValue<Optional<Description>> present = scope.derive(loader.value()::getValue, loader.value());
        story = Stories.of(scope, loader);
        wasRevised = campaign.map(Campaign::wasRevised);
        // A revision replaces both story and cover, so it must start from the real ones.
        mayRevise = scope.derive(
                () -> present.getValue().isPresent()
                        && Updates.obstacleToRevision(campaign.getValue()).isEmpty(),
                campaign,
                present);
        scope.watch(
                () -> present.getValue().ifPresent(found -> {
                    text.set(found.story());
                    cover.restore(found.cover());
                }),
                present);
        verdict = scope.derive(() -> Verdict.unless(TermRules.story(typed().story()), typed().story(), ""), text);
        obstacle = scope.derive(() -> judge(present.getValue()), present, verdict, cover.verdict());
    }

    ObservableValue<Versions> versions(Scope sheet) {
        Loader<List<StoryVersion>> loader = loader(sheet, index::versions);
        return sheet.derive(
                () -> loader.value()
                        .getValue()
                        .map(found -> new Versions(named(found), ""))
                        .orElseGet(() -> new Versions(
                                List.of(),
                                loader.problem().getValue().isEmpty()
                                        ? Words.text("common.loading")
                                        : loader.problem().getValue())),
                loader.value(),
                loader.problem());
    }

    void revise() {
        Campaign shown = campaign.getValue();
        Description typed = typed();
        if (obstacle.getValue().isEmpty()) {
            dialogs.review(shown.id(), () -> updates.revise(shown, typed.story(), typed.cover()), receipt -> {});
        }
    }

    /** Reads again for a new revision, and not for each pledge. */
    private <T> Loader<T> loader(Scope scope, Function<Campaign, T> read) {
        return new Loader<>(live, scope, scope.derive(campaign::getValue, revision), read);
    }

    private Description typed() {
        return new Description(text.get().strip(), cover.cover().getValue());
    }

    private String judge(Optional<Description> present) {
        if (cover.isWorking()) {
            return Words.text("missing.cover");
        }
        if (!verdict.getValue().isFine()) {
            return Words.text("missing.story");
        }
        return present.filter(typed()::equals).isPresent() ? Words.text("revise.unchanged") : "";
    }

    private static List<Version> named(List<StoryVersion> oldestFirst) {
        List<Version> versions = new ArrayList<>();
        for (int i = oldestFirst.size() - 1; i >= 0; i--) {
            StoryVersion version = oldestFirst.get(i);
            String key =
                    i == 0 ? "versions.first" : i == oldestFirst.size() - 1 ? "versions.present" : "versions.between";
            versions.add(new Version(Words.text(key, i + 1, version.time()), version.description()));
        }
        return versions;
    }
}
