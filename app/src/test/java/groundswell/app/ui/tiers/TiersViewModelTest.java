package groundswell.app.ui.tiers;

import static groundswell.app.funding.Samples.END;
import static groundswell.app.funding.Samples.LAUNCH;
import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.funding.SampleCampaign;
import groundswell.app.ui.model.ViewModelFixture;
import groundswell.app.ui.tiers.TiersViewModel.Choice;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TiersViewModelTest implements TierPick {
    private final ObjectProperty<Integer> picked = new SimpleObjectProperty<>(0);
    private final List<Integer> proposed = new ArrayList<>();

    @AutoClose
    private ViewModelFixture app;

    private SampleCampaign sample;

    @BeforeEach
    void openTheApp(@TempDir Path folder) throws IOException {
        app = new ViewModelFixture(folder);
        sample = new SampleCampaign(app.watch('b'));
        app.show(LAUNCH, "50");
    }

    @Test
    void aTierThatThePledgeCoversIsReviewedAndADearerOneGoesToTheForm() {
        TiersViewModel model = open(sample.tier("Card", "5", 0, 0)
                .tier("Mug", "25", 1, 1)
                .tier("Print", "10", 2, 2)
                .tier("Tour", "40", 0, 0)
                .mine("25")
                .holding(2));

        assertThat(model.shown.getValue()).containsExactly(1, 3, 2, 4);
        assertThat(choices(model)).containsExactly(Choice.SWITCH, Choice.NONE, Choice.GIVE_UP, Choice.PICK);
        assertThat(model.entry(4).getValue().orElseThrow().label()).contains("15 USDC more");

        model.shown.getValue().forEach(model::choose);
        app.reviews.forEach(review -> review.prepare().run());
        assertThat(proposed).containsExactly(1, 0);
        assertThat(picked.get()).isEqualTo(4);

        model.choose(4);
        assertThat(picked.get()).isZero();

        app.show(END.plusSeconds(1), "50");
        assertThat(choices(model)).containsOnly(Choice.NONE);
    }

    @Test
    void ofSixteenTiersTheCheapestAndTheHeldOneShowUntilAllAreAskedFor() {
        IntStream.rangeClosed(1, 16).forEach(price -> sample.tier("Tier", Integer.toString(price), 0, 0));
        TiersViewModel model = open(sample.mine("12").holding(12));

        assertThat(model.shown.getValue()).containsExactly(1, 2, 3, 12);
        assertThat(model.hasMore.getValue()).isTrue();

        model.showAll();
        assertThat(model.shown.getValue()).hasSize(16);
        assertThat(model.hasMore.getValue()).isFalse();
    }

    @Override
    public ObservableValue<Integer> picked() {
        return picked;
    }

    @Override
    public void pick(int tier) {
        picked.set(tier);
    }

    private TiersViewModel open(SampleCampaign campaign) {
        TiersViewModel.Proposer noting = (shown, tier) -> {
            proposed.add(tier);
            return null;
        };
        return new TiersViewModel(app.live, app, noting, this, app.scope, new SimpleObjectProperty<>(campaign.build()));
    }

    private static List<Choice> choices(TiersViewModel model) {
        return model.shown.getValue().stream()
                .map(number -> model.entry(number).getValue().orElseThrow().choice())
                .toList();
    }
}
