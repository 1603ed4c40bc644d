package groundswell.app.ui.campaigns.launch;

import static groundswell.app.funding.Samples.END;
import static groundswell.app.funding.Samples.LAUNCH;
import static groundswell.app.funding.Samples.USDC;
import static groundswell.app.ui.model.ViewModelFixture.FUND;
import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.funding.Draft;
import groundswell.app.funding.LaunchSize;
import groundswell.app.funding.Samples;
import groundswell.app.funding.TermRules;
import groundswell.app.ui.model.CoverInput;
import groundswell.app.ui.model.PitchInput;
import groundswell.app.ui.model.RecipientInput;
import groundswell.app.ui.model.ViewModelFixture;
import groundswell.app.words.Words;
import groundswell.contracts.Cover;
import groundswell.wallet.money.Asset;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LaunchViewModelTest {
    private final List<Draft> proposed = new ArrayList<>();
    private final List<LaunchSize> priced = new ArrayList<>();

    @AutoClose
    private ViewModelFixture app;

    private LaunchViewModel model;

    @BeforeEach
    void openTheForm(@TempDir Path folder) throws IOException {
        app = new ViewModelFixture(folder);
        app.signIn();
        app.show(LAUNCH, "0");
        model = new LaunchViewModel(
                app.live,
                app,
                (fund, creator, draft) -> {
                    proposed.add(draft);
                    return null;
                },
                size -> {
                    priced.add(size);
                    return Asset.ETH.of("0.002");
                },
                () -> new PitchInput(new CoverInput(null, app), null, app.scope, TermRules::title),
                fund -> new RecipientInput(app.scope, fund),
                app.scope);
        app.settle();
    }

    @Test
    void theFormAsksForOneThingAtATimeAndReviewsNothingUntilThen() {
        assertThat(obstacle()).isEqualTo(Words.text("missing.title"));
        model.pitch.title.set("A mural");
        assertThat(obstacle()).isEqualTo(Words.text("missing.goal"));
        model.goal.text().set("100.005");
        assertThat(obstacle()).isEqualTo(Words.text("missing.goal"));
        model.goal.text().set("100");
        // The sample contract's address does not follow from our code.
        assertThat(obstacle()).isEqualTo(Words.text("unproven.untrusted"));
        model.launch(launched -> {});
        assertThat(app.reviews).isEmpty();

        model.contract.trusted.set(true);
        assertThat(obstacle()).isEmpty();
    }

    @Test
    void whatIsReviewedIsTheFormAtTheClick() {
        fillIn();
        model.pitch.story.set("  Paint.\n");
        model.period.deadline.set(END);
        model.keepWhatYouRaise.set(true);
        model.beneficiary.text.set(Samples.address('1').toString());
        model.launch(launched -> {});
        model.pitch.title.set("Something else");
        app.reviews.get(0).prepare().run();

        assertThat(proposed)
                .containsExactly(new Draft(
                        "A mural",
                        "Paint.",
                        Cover.NONE,
                        USDC.of("100"),
                        Optional.empty(),
                        END,
                        Optional.of(Samples.address('1')),
                        true,
                        false));
    }

    @Test
    void theContractItselfCannotBeTheBeneficiary() {
        fillIn();
        model.beneficiary.text.set(FUND.address().toString());

        assertThat(obstacle()).isEqualTo(Words.text("missing.recipient"));
    }

    @Test
    void aDeadlineThatTheChainsClockPassesHoldsTheLaunchUp() {
        fillIn();
        model.period.deadline.set(END);
        assertThat(obstacle()).isEmpty();

        app.show(END.plusSeconds(60), "0");

        assertThat(obstacle()).isEqualTo(Words.text("missing.dates"));
    }

    @Test
    void aWatchedAccountIsToldThatItCannotSign() {
        fillIn();
        app.watch('d');

        assertThat(obstacle())
                .isEqualTo(Words.text(
                        "error.WatchOnly",
                        app.live.account().getValue().orElseThrow().name()));
    }

    @Test
    void theFeeIsAskedAgainOnlyWhenTheSizeChanges() {
        assertThat(model.cost.getValue()).contains("0.002");
        model.pitch.title.set("A mural");
        app.settle();
        assertThat(priced).hasSize(1);

        model.pitch.story.set("x".repeat(200));
        app.settle();
        assertThat(priced).extracting(LaunchSize::storyBytes).containsExactly(0, 256);
    }

    private void fillIn() {
        model.pitch.title.set("A mural");
        model.goal.text().set("100");
        model.contract.trusted.set(true);
    }

    private String obstacle() {
        return model.obstacle.getValue();
    }
}
