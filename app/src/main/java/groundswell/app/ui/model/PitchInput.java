package groundswell.app.ui.model;

import groundswell.app.funding.TermRules;
import groundswell.app.words.Untrusted;
import groundswell.app.words.Words;
import groundswell.contracts.CrowdFund;
import groundswell.wallet.Refusal;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** The title, story and cover with which a campaign, a round or a project presents itself. */
public final class PitchInput {
    public final StringProperty title = new SimpleStringProperty("");
    public final StringProperty story = new SimpleStringProperty("");
    public final CoverInput cover;
    /** Opens the links in a preview. */
    public final Host host;
    /** As others will see it, or a stand-in while there is none. */
    public final ObservableValue<String> shownTitle;

    public final ObservableValue<Verdict<String>> titleVerdict;
    public final ObservableValue<Verdict<String>> storyVerdict;
    /** What is missing or wrong; empty if nothing is. */
    public final ObservableValue<String> obstacle;

    public PitchInput(Services services, Scope scope, Function<String, Optional<Refusal>> titleRule) {
        this(new CoverInput(services), services.host(), scope, titleRule);
    }

    public PitchInput(CoverInput cover, Host host, Scope scope, Function<String, Optional<Refusal>> titleRule) {
        this.cover = cover;
        this.host = host;
        shownTitle = scope.derive(
                () -> titleText().isEmpty()
                        ? Words.text("form.untitled")
                        : Untrusted.excerpt(titleText(), CrowdFund.MAX_TITLE_BYTES),
                title);
        titleVerdict = scope.derive(
                () -> titleText().isEmpty()
                        ? Verdict.waiting("")
                        : Verdict.unless(titleRule.apply(titleText()), titleText(), ""),
                title);
        storyVerdict = scope.derive(() -> Verdict.unless(TermRules.story(storyText()), storyText(), ""), story);
        obstacle = scope.derive(
                () -> {
                    if (!titleVerdict.getValue().isFine()) {
                        return Words.text(
                                Untrusted.line(titleText()).isEmpty() ? "missing.title" : "missing.shortTitle");
                    }
                    if (cover.isWorking()) {
                        return Words.text("missing.cover");
                    }
                    return storyVerdict.getValue().isFine() ? "" : Words.text("missing.story");
                },
                titleVerdict,
                storyVerdict,
                cover.verdict());
    }

    public String titleText() {
        return title.get().strip();
    }

    public String storyText() {
        return story.get().strip();
    }
}
