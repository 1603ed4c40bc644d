package groundswell.app.ui.review;

import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.funding.Proposal;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.ViewModelFixture;
import groundswell.app.ui.review.ReviewViewModel.Stage;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.Refusal;
import groundswell.wallet.Signer;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Receipt;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReviewViewModelTest {
    private static final Receipt RECEIPT =
            new Receipt("0x01", true, 1, 21_000, Asset.ETH.zero(), Optional.empty(), List.of());

    private final List<Address> signedBy = new ArrayList<>();
    private final List<Receipt> told = new ArrayList<>();
    private final List<Receipt> confirmed = new ArrayList<>();
    private final Scope sheet = new Scope();

    @AutoClose
    private ViewModelFixture app;

    private Address account;
    private Runnable simulation = () -> {};
    private Runnable mining = () -> {};

    @BeforeEach
    void signIn(@TempDir Path folder) throws IOException {
        app = new ViewModelFixture(folder);
        account = app.signIn();
    }

    @Test
    void nothingIsSignedBeforeTheSimulationOrAfterOneThatFails() {
        simulation = () -> {
            throw Words.refusal("ZeroAmount");
        };
        unlock();
        ReviewViewModel model = open();
        model.confirm();
        app.settle();
        model.confirm();
        app.settle();

        assertThat(model.stage().getValue()).isEqualTo(Stage.STOPPED);
        assertThat(model.problem().getValue()).isEqualTo(Words.text("error.ZeroAmount"));
        assertThat(signedBy).isEmpty();
    }

    @Test
    void aDoubleClickPaysOnceAndIsPendingUntilItIsAnnounced() {
        unlock();
        ReviewViewModel model = ready();
        model.confirm();
        model.confirm();
        assertThat(app.live.pending().getValue()).containsExactly(new Live.Pending("subject", "Pledge"));
        app.settle();

        assertThat(signedBy).containsExactly(account);
        assertThat(app.announced).containsExactly("Pledged");
        assertThat(told).containsExactly(RECEIPT);
        assertThat(confirmed).containsExactly(RECEIPT);
        assertThat(app.live.pending().getValue()).isEmpty();
    }

    @Test
    void aWrongPasswordIsForgottenAndAnotherMayBeTried() {
        ReviewViewModel model = ready();
        confirmWith(model, "wrong");
        app.settle();
        assertThat(model.problem().getValue()).isEqualTo(Words.text("error.WrongPassword"));
        assertThat(model.password().get()).isEmpty();
        assertThat(signedBy).isEmpty();

        confirmWith(model, "correct horse");
        app.settle();
        assertThat(signedBy).containsExactly(account);
    }

    @Test
    void cancellingWhileTheKeyUnlocksSignsNothing() {
        confirmWith(ready(), "correct horse");
        sheet.close();
        app.settle();

        assertThat(app.session.accounts().unlocked()).containsExactly(account);
        assertThat(signedBy).isEmpty();
    }

    @Test
    void aWalletThatLockedItselfMeanwhileAsksForThePassword() {
        unlock();
        ReviewViewModel model = ready();
        assertThat(model.needsPassword().getValue()).isFalse();
        app.session.accounts().lockAll();
        model.confirm();
        app.settle();

        assertThat(model.needsPassword().getValue()).isTrue();
        assertThat(model.problem().getValue()).isEmpty();
        assertThat(signedBy).isEmpty();
    }

    @Test
    void aFailureAfterTheSheetWasHiddenIsStillReported() {
        Refusal failure = Words.refusal("ZeroAmount");
        mining = () -> {
            throw failure;
        };
        unlock();
        ready().confirm();
        sheet.close();
        app.settle();

        assertThat(app.reported).containsExactly(failure);
        assertThat(confirmed).isEmpty();
        assertThat(app.live.pending().getValue()).isEmpty();
    }

    private void unlock() {
        app.session.accounts().unlock(account, "correct horse".toCharArray());
    }

    private static void confirmWith(ReviewViewModel model, String password) {
        model.password().set(password);
        model.confirm();
    }

    private ReviewViewModel ready() {
        ReviewViewModel model = open();
        app.settle();
        return model;
    }

    private ReviewViewModel open() {
        return new ReviewViewModel(
                app.live, app.session.accounts(), app, new NotingSubmitter(), sheet, "subject", confirmed::add);
    }

    private final class NotingSubmitter implements ReviewViewModel.Submitter {
        @Override
        public Review prepare() {
            simulation.run();
            Proposal pledge =
                    new Proposal("Pledge", "", "Pledged", Optional.empty(), Optional.empty(), List.of(), null);
            return new Review(List.of(pledge), account, List.of("Pledge"), List.of());
        }

        @Override
        public void send(Review review, Signer signer, Runnable sent, List<Receipt> receipts) {
            signedBy.add(signer.address());
            sent.run();
            mining.run();
            receipts.add(RECEIPT);
        }

        @Override
        public void told(Receipt receipt) {
            told.add(receipt);
        }
    }
}
