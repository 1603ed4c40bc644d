package groundswell.app.ui.review;

import static groundswell.app.testing.Failures.assertRefused;

import groundswell.app.devnet.SampleAccount;
import groundswell.app.session.Session;
import groundswell.app.session.Target;
import groundswell.app.store.DataFolder;
import groundswell.wallet.Address;
import groundswell.wallet.keys.Key;
import groundswell.wallet.money.Asset;
import groundswell.wallet.tx.Progress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class UntoldReceiptTest {
    @Test
    void aPaymentThatTheWindowHasNotAnnouncedYetHoldsUpARepeat(@TempDir Path folder) {
        SampleAccount payer = SampleAccount.PLAYABLE.get(0);
        Address payee = Key.generate().address();
        try (Session session = Session.open(new DataFolder(folder), new Target.Embedded())) {
            Supplier<Review> review = () -> Review.of(
                    session, List.of(session.chain().payments().send(payer.address(), payee, Asset.ETH.of("1"))));

            review.get().send(session.chain(), payer, Progress.UNWATCHED, new ArrayList<>());

            assertRefused("AlreadySent", review::get);
        }
    }
}
