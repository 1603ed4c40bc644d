package groundswell.app.ui.campaigns.detail;

import static groundswell.app.funding.SampleCampaign.day;
import static groundswell.app.funding.Samples.LAUNCH;
import static groundswell.app.funding.Samples.USDC;
import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.Proposal;
import groundswell.app.funding.SampleCampaign;
import groundswell.app.funding.Samples;
import groundswell.app.index.Activity;
import groundswell.app.index.History;
import groundswell.app.ui.model.Offer;
import groundswell.app.ui.model.ViewModelFixture;
import groundswell.wallet.Address;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import javafx.beans.property.SimpleObjectProperty;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RefundAllViewModelTest implements RefundAllViewModel.Refunds {
    private static final Address OTHER = Samples.address('d');
    private final List<Activity> events = new ArrayList<>();
    private boolean isWhole = true;
    private int readings;

    @AutoClose
    private ViewModelFixture app;

    private Address viewer;

    @BeforeEach
    void pledge20And30(@TempDir Path folder) throws IOException {
        app = new ViewModelFixture(folder);
        viewer = app.watch('b');
        note("Pledge", viewer, "20");
        note("Pledge", OTHER, "30");
    }

    @Test
    void itIsOfferedAndTheHistoryIsReadOnlyOnceRefundsAreOpen() {
        RefundAllViewModel model = open(LAUNCH);
        assertThat(model.offer.getValue().shown()).isFalse();
        assertThat(readings).isZero();

        app.show(day(0), "0");

        assertThat(model.offer.getValue()).isEqualTo(new Offer(true, "Refund everybody", ""));
        assertThat(model.remark.getValue()).startsWith("50 USDC");
    }

    @Test
    void itIsNotOfferedToTheLastOneWhoWaits() {
        note("Refund", OTHER, "30");

        assertThat(open(day(0)).offer.getValue().shown()).isFalse();
    }

    @Test
    void aPartOfTheHistoryWouldLeavePeopleOutSoNothingIsReviewed() {
        isWhole = false;
        RefundAllViewModel model = open(day(0));

        model.refundAll();

        assertThat(model.offer.getValue().obstacle()).contains("history");
        assertThat(app.reviews).isEmpty();
    }

    @Override
    public History history(Campaign campaign) {
        readings++;
        return new History(events, isWhole);
    }

    @Override
    public List<Proposal> propose(Campaign campaign, List<Address> backers) {
        return List.of();
    }

    @Override
    public List<Address> stillDue(Campaign campaign, List<Address> backers) {
        return List.of();
    }

    private RefundAllViewModel open(Instant now) {
        app.show(now, "0");
        Campaign missed = new SampleCampaign(viewer).pledged("50").mine("20").build();
        RefundAllViewModel model =
                new RefundAllViewModel(app.live, app, this, app.scope, new SimpleObjectProperty<>(missed));
        app.settle();
        return model;
    }

    private void note(String type, Address account, String amount) {
        events.add(new Activity(
                type,
                OptionalLong.empty(),
                Optional.of(account),
                Optional.of(USDC.of(amount)),
                "",
                "",
                LAUNCH,
                1,
                "0x"));
    }
}
