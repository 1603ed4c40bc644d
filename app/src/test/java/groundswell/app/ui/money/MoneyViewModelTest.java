package groundswell.app.ui.money;

import static groundswell.app.funding.Samples.END;
import static groundswell.app.funding.Samples.LAUNCH;
import static groundswell.app.funding.Samples.USDC;
import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.Holding.Stage;
import groundswell.app.funding.Money;
import groundswell.app.ui.model.Hidden;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.ViewModelFixture;
import groundswell.app.ui.money.MoneyViewModel.State;
import groundswell.app.words.Words;
import groundswell.wallet.money.Amount;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MoneyViewModelTest {
    private static final Instant AFTER = END.plusSeconds(1);

    @AutoClose
    private ViewModelFixture app;

    private Hidden hidden;
    private MoneyViewModel model;
    private Supplier<Money> rewards = () -> Money.NONE;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        app = new ViewModelFixture(folder);
        hidden = new Hidden(app.session, app, app::report);
        MoneyViewModel.Sources sources =
                new MoneyViewModel.Sources(() -> Money.NONE, rounds -> Money.NONE, ended -> rewards.get());
        model = new MoneyViewModel(app.live, hidden, app, app.session.chain(), sources, "None", place -> {}, app.scope);
    }

    @Test
    void itNeverSaysThatThereIsNothingBeforeItKnows() {
        assertThat(model.state().getValue()).isEqualTo(State.NO_ACCOUNT);
        app.watch('b');
        assertThat(model.state().getValue()).isEqualTo(State.LOADING);
        app.loseTheNode(Words.refusal("HistoryIncomplete"));
        assertThat(model.state().getValue()).isEqualTo(State.UNREACHABLE);
        app.show(LAUNCH, "0", app.campaign(1, "0"));
        assertThat(model.state().getValue()).isEqualTo(State.NOTHING);
    }

    @Test
    void pledgesFallDueByTheClockAloneWhenTheirCampaignsFail() {
        app.watch('b');
        app.show(LAUNCH, "0", app.campaign(1, "25"), app.campaign(2, "5"));
        assertThat(totals(Stage.HELD)).containsExactly(USDC.of("30"));
        assertThat(model.due().getValue()).isZero();

        app.show(AFTER, "0", app.campaign(1, "25"), app.campaign(2, "5"));

        assertThat(totals(Stage.HELD)).isEmpty();
        assertThat(totals(Stage.DUE)).containsExactly(USDC.of("30"));
        assertThat(model.due().getValue()).isEqualTo(2);
    }

    @Test
    void moneyInAHiddenCampaignIsListedAndMarked() {
        app.watch('b');
        Campaign failed = app.campaign(1, "25");
        app.show(AFTER, "0", failed);
        hidden.set(failed, true);
        app.settle();

        assertThat(model.lines(Stage.DUE, app.scope).shown().getValue())
                .extracting(MoneyViewModel.Line::hidden)
                .containsExactly(true);
    }

    @Test
    void anotherAccountIsNeverShownTheFirstOnesMoney() {
        app.watch('b');
        app.show(AFTER, "0", app.campaign(1, "25"));

        app.watch('d');

        assertThat(model.due().getValue()).isZero();
        assertThat(model.state().getValue()).isEqualTo(State.LOADING);
    }

    @Test
    void aPartThatCannotBeReadIsOwnedUpToAndTheRestStays() {
        rewards = () -> {
            throw Words.refusal("HistoryIncomplete");
        };
        app.watch('b');
        app.show(AFTER, "0", app.campaign(1, "25"));

        assertThat(model.doubts().getValue())
                .isEqualTo(Words.text("money.partly", Words.text("error.HistoryIncomplete")));
        assertThat(totals(Stage.DUE)).containsExactly(USDC.of("25"));
    }

    @Test
    void theLastReadingStaysWhenTheNodeGoesAndSaysSo() {
        app.watch('b');
        app.show(AFTER, "0", app.campaign(1, "25"));
        app.loseTheNode(Words.refusal("HistoryIncomplete"));

        assertThat(model.doubts().getValue()).isEqualTo(Words.text("money.stale"));
        assertThat(model.due().getValue()).isOne();
    }

    @Test
    void aRefundOnItsWayFromTheCampaignsPageIsPendingHereToo() {
        app.watch('b');
        Campaign failed = app.campaign(1, "25");
        app.show(AFTER, "0", failed);
        ObservableValue<String> pending = model.pending(app.scope);

        app.live.markPending(new Live.Pending("something else", "Send"), true);
        assertThat(pending.getValue()).isEmpty();
        app.live.markPending(new Live.Pending(failed.id(), "Refund"), true);
        assertThat(pending.getValue()).isEqualTo(Words.text("page.pending", "Refund"));
    }

    private List<Amount> totals(Stage stage) {
        return model.totals(stage, app.scope).getValue();
    }
}
