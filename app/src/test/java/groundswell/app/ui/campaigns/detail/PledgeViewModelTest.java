package groundswell.app.ui.campaigns.detail;

import static groundswell.app.funding.Samples.LAUNCH;
import static groundswell.app.funding.Samples.USDC;
import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.PledgeNote;
import groundswell.app.funding.SampleCampaign;
import groundswell.app.funding.Samples;
import groundswell.app.ui.model.Basket;
import groundswell.app.ui.model.Verdict;
import groundswell.app.ui.model.ViewModelFixture;
import groundswell.wallet.Address;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PledgeViewModelTest {

    private final List<PledgeOrder> proposed = new ArrayList<>();

    @AutoClose
    private ViewModelFixture app;

    private Campaign campaign;
    private final ObjectProperty<Campaign> shown = new SimpleObjectProperty<>();
    private Basket basket;
    private PledgeViewModel model;

    @BeforeEach
    void openACampaignWith50InTheWallet(@TempDir Path folder) throws IOException {
        app = new ViewModelFixture(folder);
        app.watch('b');
        campaign = app.campaign(1, "0");
        app.show(LAUNCH, "50", campaign);
        shown.set(campaign);
        basket = new Basket(app.live, app.scope);
        model = new PledgeViewModel(
                app.live,
                app,
                basket,
                order -> {
                    proposed.add(order);
                    return null;
                },
                typed -> typed.map(text -> Verdict.trying(() -> Verdict.fine(Address.parse(text), ""))),
                app.scope,
                shown);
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
        assertThat(proposed)
                .containsExactly(new PledgeOrder(
                        campaign, USDC.of("12.5"), new PledgeNote("", "Good luck"), 0, Optional.empty()));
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
    void aPickedTierFillsInWhatIsMissingUnlessEnoughWasTyped() {
        shown.set(withTiers(0));

        model.pick(2);
        assertThat(model.amount.amount()).contains(USDC.of("35"));
        model.pick(1);
        assertThat(model.amount.amount()).contains(USDC.of("20"));
        model.amount.text().set("45");
        model.pick(2);
        model.pledge();
        app.reviews.get(0).prepare().run();

        assertThat(proposed)
                .containsExactly(new PledgeOrder(shown.get(), USDC.of("45"), PledgeNote.NONE, 2, Optional.empty()));
    }

    @Test
    void aPickedTierIsNeverDroppedSilently() {
        shown.set(withTiers(0));
        model.pick(1);

        model.addToBasket();
        assertThat(basket.items().getValue()).isEmpty();
        assertThat(model.basketObstacle.getValue()).contains("takes no tier");

        shown.set(withTiers(1));
        assertThat(model.isReady.getValue()).isFalse();
        assertThat(model.amount.verdict().getValue().message()).isEqualTo("“Mug” is sold out.");
    }

    @Test
    void aPledgeForSomebodyElseNeedsTheirAddress() {
        shown.set(withTiers(0));
        model.amount.text().set("5");
        model.other.wanted.set(true);
        for (String wrong : List.of(
                "", "0x12", campaign.viewer().hex(), campaign.fund().address().hex())) {
            model.other.text.set(wrong);
            assertThat(model.isReady.getValue()).as(wrong).isFalse();
        }

        model.other.text.set(Samples.address('d').hex());
        model.pledge();
        app.reviews.get(0).prepare().run();

        assertThat(proposed.get(0).backer()).contains(Samples.address('d'));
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

    private Campaign withTiers(int mugsTaken) {
        return new SampleCampaign(campaign.viewer())
                .mine("5")
                .tier("Mug", "25", 1, mugsTaken)
                .tier("Tour", "40", 0, 0)
                .build();
    }
}
