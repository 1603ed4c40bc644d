package groundswell.app.ui.campaigns.detail;

import static groundswell.app.funding.Samples.LAUNCH;
import static groundswell.app.funding.Samples.USDC;
import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.PledgeNote;
import groundswell.app.ui.model.Basket;
import groundswell.app.ui.model.ViewModelFixture;
import groundswell.wallet.money.Amount;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javafx.beans.property.SimpleObjectProperty;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PledgeViewModelTest {
    private record Proposed(Campaign campaign, Amount amount, PledgeNote note) {}

    private final List<Proposed> proposed = new ArrayList<>();

    @AutoClose
    private ViewModelFixture app;

    private Campaign campaign;
    private Basket basket;
    private PledgeViewModel model;

    @BeforeEach
    void openACampaignWith50InTheWallet(@TempDir Path folder) throws IOException {
        app = new ViewModelFixture(folder);
        app.watch('b');
        campaign = app.campaign(1, "0");
        app.show(LAUNCH, "50", campaign);
        basket = new Basket(app.live, app.scope);
        model = new PledgeViewModel(
                app.live,
                app,
                basket,
                (shown, amount, note) -> {
                    proposed.add(new Proposed(shown, amount, note));
                    return null;
                },
                app.scope,
                new SimpleObjectProperty<>(campaign));
    }

    @Test
    void whatIsReviewedIsWhatWasTypedAtTheClick() {
        model.amount.text().set("12.50");
        model.note.wanted.set(true);
        model.note.message.set("Good luck");
        model.pledge();
        model.amount.text().set("49");
        app.reviews.get(0).prepare().run();

        assertThat(app.reviews.get(0).subject()).isEqualTo(campaign.id());
        assertThat(proposed).containsExactly(new Proposed(campaign, USDC.of("12.5"), new PledgeNote("", "Good luck")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "0", "1.005", "50.01", "-1", "ten"})
    void anAmountThatCannotBePledgedReachesNoReview(String typed) {
        model.amount.text().set(typed);
        model.pledge();

        assertThat(model.isReady.getValue()).isFalse();
        assertThat(app.reviews).isEmpty();
    }

    @Test
    void anAmountBetweenTwoStepsIsOfferedBoth() {
        model.amount.text().set("1.005");

        assertThat(model.amount.suggestions().getValue())
                .extracting(offer -> USDC.of(offer.text()))
                .containsExactly(USDC.of("1"), USDC.of("1.01"));
    }

    @Test
    void aTypedAmountIsCheckedAgainWhenTheBalanceFalls() {
        model.amount.text().set("40");
        assertThat(model.isReady.getValue()).isTrue();

        app.show(LAUNCH, "30", campaign);

        assertThat(model.isReady.getValue()).isFalse();
        assertThat(model.amount.verdict().getValue().message()).contains("30");
    }

    @Test
    void aMessageThatIsTooLongHoldsThePledgeUp() {
        model.amount.text().set("5");
        model.note.wanted.set(true);
        model.note.message.set("x".repeat(513));

        assertThat(model.isReady.getValue()).isFalse();
    }

    @Test
    void theFormIsClearedOnlyOnceThePledgeIsConfirmed() {
        model.amount.text().set("5");
        model.note.wanted.set(true);
        model.pledge();
        assertThat(model.amount.text().get()).isEqualTo("5");

        app.reviews.get(0).confirmed().accept(null);

        assertThat(model.amount.text().get()).isEmpty();
        assertThat(model.note.wanted.get()).isFalse();
    }

    @Test
    void anotherAccountDoesNotInheritTheName() {
        model.note.wanted.set(true);
        model.note.name.set("A sample name");

        app.watch('d');

        assertThat(model.note.note.getValue()).contains(PledgeNote.NONE);
    }

    @Test
    void theAmountMovesIntoTheBasket() {
        model.amount.text().set("7");
        model.addToBasket();

        assertThat(model.isInBasket.getValue()).isTrue();
        assertThat(basket.items().getValue())
                .extracting(item -> item.amount().get())
                .containsExactly("7");
        assertThat(model.amount.text().get()).isEmpty();
    }
}
