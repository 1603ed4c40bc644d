package groundswell.app.ui.campaigns;

import static groundswell.app.funding.Samples.END;
import static groundswell.app.funding.Samples.LAUNCH;
import static groundswell.app.funding.Samples.USDC;
import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.Campaigns.Pledge;
import groundswell.app.ui.model.Basket;
import groundswell.app.ui.model.ViewModelFixture;
import groundswell.app.words.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PledgeBasketViewModelTest {
    private final List<Pledge> proposed = new ArrayList<>();

    @AutoClose
    private ViewModelFixture app;

    private Campaign first;
    private Campaign second;
    private PledgeBasketViewModel model;

    @BeforeEach
    void putTwoCampaignsInTheBasketWith50InTheWallet(@TempDir Path folder) throws IOException {
        app = new ViewModelFixture(folder);
        app.signIn();
        first = app.campaign(1, "0");
        second = app.campaign(2, "0");
        app.show(LAUNCH, "50", first, second);
        Basket basket = new Basket(app.live, app.scope);
        basket.add(first, "30");
        basket.add(second, "20");
        model = new PledgeBasketViewModel(
                app.live,
                basket,
                app,
                (pledges, note) -> {
                    proposed.addAll(pledges);
                    return List.of();
                },
                app.scope);
    }

    @Test
    void oneReviewHasEveryLine() {
        model.back(() -> {});
        app.reviews.get(0).prepare().run();

        assertThat(model.totals().getValue()).containsExactly(USDC.of("50"));
        assertThat(proposed).containsExactly(new Pledge(first, USDC.of("30")), new Pledge(second, USDC.of("20")));
    }

    @Test
    void theLinesAboveHaveTheFirstCallOnTheBalance() {
        line(0).amount().text().set("31");
        model.back(() -> {});

        assertThat(line(0).amount().amount()).contains(USDC.of("31"));
        assertThat(line(1).amount().verdict().getValue().message()).contains("after the pledges above", "19");
        assertThat(model.obstacle().getValue()).isEqualTo(Words.text("missing.pledges"));
        assertThat(app.reviews).isEmpty();

        model.remove(line(0));
        assertThat(model.obstacle().getValue()).isEmpty();
    }

    @Test
    void aCampaignThatEndsHoldsTheBasketUp() {
        app.show(END.plusSeconds(1), "50", first, second);

        assertThat(model.obstacle().getValue()).isEqualTo(Words.text("missing.pledges"));
    }

    @Test
    void onlyWhatWasNotPaidStaysAndTheBasketIsLeftOnceAllIs() {
        AtomicBoolean left = new AtomicBoolean();
        model.back(() -> left.set(true));

        app.show(LAUNCH, "20", app.campaign(1, "30"), second);
        app.reviews.get(0).confirmed().accept(null);
        assertThat(model.lines().getValue())
                .extracting(line -> line.pledge().orElseThrow())
                .containsExactly(new Pledge(second, USDC.of("20")));
        assertThat(left).isFalse();

        app.show(LAUNCH, "0", app.campaign(1, "30"), app.campaign(2, "20"));
        app.reviews.get(0).confirmed().accept(null);
        assertThat(left).isTrue();
    }

    private PledgeBasketViewModel.Line line(int place) {
        return model.lines().getValue().get(place);
    }
}
