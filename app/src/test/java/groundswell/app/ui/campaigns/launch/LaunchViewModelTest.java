package groundswell.app.ui.campaigns.launch;

import static groundswell.app.funding.Samples.END;
import static groundswell.app.funding.Samples.LAUNCH;
import static groundswell.app.funding.Samples.USDC;
import static groundswell.app.ui.model.ViewModelFixture.FUND;
import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.funding.Draft;
import groundswell.app.funding.DraftOptions;
import groundswell.app.funding.Fund;
import groundswell.app.funding.Funds;
import groundswell.app.funding.LaunchSize;
import groundswell.app.funding.Samples;
import groundswell.app.funding.TermRules;
import groundswell.app.store.Drafts;
import groundswell.app.tiers.TierDraft;
import groundswell.app.ui.model.CoverInput;
import groundswell.app.ui.model.PitchInput;
import groundswell.app.ui.model.RecipientInput;
import groundswell.app.ui.model.ViewModelFixture;
import groundswell.app.words.Words;
import groundswell.contracts.Cover;
import groundswell.wallet.money.Asset;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LaunchViewModelTest {
    private static final Fund OLD = Funds.common(Fund.Kind.CAMPAIGNS, USDC, 1);
    private static final Fund NEW = Funds.common(Fund.Kind.CAMPAIGNS, USDC, 2);
    private static final Fund OLD_ETHER = Funds.common(Fund.Kind.CAMPAIGNS, Asset.ETH, 1);
    private static final TierDraft MUG =
            new TierDraft("A mug", USDC.of("25"), OptionalLong.of(3), "Blue", Optional.of(YearMonth.of(2027, 6)));

    private final List<Draft> proposed = new ArrayList<>();
    private final List<LaunchSize> priced = new ArrayList<>();

    @AutoClose
    private ViewModelFixture app;

    private LaunchViewModel model;

    @BeforeEach
    void openTheForm(@TempDir Path folder) throws IOException {
        app = new ViewModelFixture(folder);
        app.watch('c');
        open(FUND);
    }

    private void open(Fund... funds) {
        app.show(LAUNCH, "0", List.of(funds));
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
        app.signIn();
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

    @Test
    void aCurrencyIsListedOnceAndStandsForItsNewestProvenContract() {
        Fund forged = new Fund(Samples.address('e'), Fund.Kind.CAMPAIGNS, Asset.ETH, OLD_ETHER.quant(), 2);
        open(forged, OLD, OLD_ETHER, NEW);

        assertThat(model.fund.get()).isEqualTo(NEW);
        assertThat(model.contract.currencies.getValue()).containsExactly(NEW, OLD_ETHER, forged);
        assertThat(model.contract.nameOf(NEW)).isEqualTo("USDC");
        assertThat(model.contract.versions.getValue()).containsExactly(NEW, OLD);

        model.contract.choose(OLD);
        assertThat(model.contract.currency.getValue()).isEqualTo(NEW);
        model.contract.choose(OLD_ETHER);
        assertThat(model.contract.versions.getValue()).isEmpty();
    }

    @Test
    void version1DropsTheFairFinishButNeverAStageOrATier() {
        open(OLD, NEW);
        fillIn();
        model.mayCloseEarly.set(true);
        model.launch(launched -> {});
        assertThat(model.terms.getValue()).contains("48 hours ahead").doesNotContain("at any moment");
        model.schedule.choose(ScheduleChoice.HALVES);
        model.tiers.tiers.set(List.of(MUG));

        model.contract.choose(OLD);
        assertThat(model.terms.getValue()).contains("at any moment");
        assertThat(obstacle()).isEqualTo(Words.text("missing.noTiers"));
        model.tiers.tiers.set(List.of());
        assertThat(obstacle()).isEqualTo(Words.text("missing.noStages"));
        model.schedule.choose(ScheduleChoice.AT_ONCE);
        model.launch(launched -> {});

        app.reviews.forEach(review -> review.prepare().run());
        assertThat(proposed)
                .map(Draft::options)
                .containsExactly(new DraftOptions(true, List.of(), List.of()), DraftOptions.NONE);
    }

    @Test
    void theFeeCoversTheOptionsAndTheNodeSeesNoneOfTheirText() {
        open(NEW);
        model.tiers.tiers.set(List.of(MUG));
        model.schedule.choose(ScheduleChoice.THREE_STEPS);
        model.schedule.rows.get(0).percent.set("");
        model.schedule.rows.get(0).promise.set("Secret");
        app.settle();

        DraftOptions filler = priced.get(priced.size() - 1).options();
        assertThat(filler.tiers()).hasSize(1);
        assertThat(filler.stages()).map(stage -> stage.promise().length()).containsExactly(31, 0, 0);
        assertThat(filler.objection(NEW, LAUNCH)).isEmpty();
        assertThat(filler.toString()).doesNotContain("Secret", "A mug", "Blue", "25 USDC");
    }

    @Test
    void aDraftKeepsItsOptionsAndAnOlderContractThatWasChosenOnPurpose() {
        openWithDraft(OLD, NEW);
        model.tiers.tiers.set(List.of(MUG));
        model.schedule.choose(ScheduleChoice.HALVES);
        model.schedule.rows.get(1).promise.set("Posted");
        model.fairFinish.set(false);
        model.contract.choose(OLD);
        List<Drafts.Stage> stages = model.schedule.typed.getValue();
        app.settle();

        DraftViewModel draft = openWithDraft(OLD, NEW);

        assertThat(model.fund.get()).isEqualTo(OLD);
        assertThat(model.fairFinish.get()).isFalse();
        assertThat(model.tiers.tiers.get()).containsExactly(MUG);
        assertThat(model.schedule.typed.getValue()).isEqualTo(stages);
        assertThat(model.schedule.choice().getValue()).isEqualTo(ScheduleChoice.HALVES);

        draft.discard();
        app.settle();
        assertThat(drafts().read()).isEmpty();
        assertThat(model.fairFinish.get()).isTrue();
    }

    @Test
    void aDraftOfTheFirstReleaseOpensWholeOnTheNewestVersion() throws IOException {
        Files.writeString(
                app.session.folder().drafts(), """
                {"format": 1, "campaigns": {"test": {
                  "contract": "%s", "title": "A kiln", "story": "Big", "cover": "", "goal": "1250", "startsLater": false,
                  "start": {"date": "2027-01-05", "time": "09:00"}, "deadline": {"date": "2027-03-01", "time": "18:00"},
                  "keepWhatYouRaise": true, "mayCloseEarly": false, "beneficiary": ""}}}
                """.formatted(OLD.address().hex()));

        app.signIn();
        openWithDraft(OLD_ETHER, OLD, NEW);
        model.launch(launched -> {});
        app.reviews.get(0).prepare().run();

        assertThat(model.fund.get()).isEqualTo(NEW);
        Instant end = LocalDate.of(2027, 3, 1)
                .atTime(18, 0)
                .atZone(ZoneId.systemDefault())
                .toInstant();
        assertThat(proposed)
                .containsExactly(new Draft(
                        "A kiln",
                        "Big",
                        Cover.NONE,
                        USDC.of("1250"),
                        Optional.empty(),
                        end,
                        Optional.empty(),
                        true,
                        false,
                        new DraftOptions(true, List.of(), List.of())));
    }

    @Test
    void aTierThatWasDamagedInTheFileTakesNoOtherWithIt() throws IOException {
        openWithDraft(NEW);
        model.tiers.tiers.set(
                List.of(new TierDraft("A cup", USDC.of("7"), OptionalLong.empty(), "", Optional.empty()), MUG));
        app.settle();
        Path file = app.session.folder().drafts();
        Files.writeString(file, Files.readString(file).replace("7000000", "seven"));

        DraftViewModel draft = openWithDraft(NEW);

        assertThat(model.tiers.tiers.get()).containsExactly(MUG);
        assertThat(draft.status().getValue().wrong()).isTrue();
    }

    private DraftViewModel openWithDraft(Fund... funds) {
        open(funds);
        DraftViewModel draft = new DraftViewModel(drafts(), app, app.scope, model);
        app.settle();
        return draft;
    }

    private Drafts drafts() {
        return new Drafts(app.session.folder(), "test");
    }

    private void fillIn() {
        app.signIn();
        model.pitch.title.set("A mural");
        model.goal.text().set("100");
        model.contract.trusted.set(true);
    }

    private String obstacle() {
        return model.obstacle.getValue();
    }
}
