package groundswell.app.ui.review;

import static groundswell.testing.Failures.assertRefused;

import groundswell.app.devnet.SampleAccount;
import groundswell.app.session.Session;
import groundswell.app.session.Target;
import groundswell.app.store.DataFolder;
import groundswell.wallet.Address;
import groundswell.wallet.keys.Key;
import groundswell.wallet.money.Asset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
            ReviewSubmitter submitter = new ReviewSubmitter(
                    session,
                    () -> List.of(session.chain().payments().send(payer.address(), payee, Asset.ETH.of("1"))),
                    () -> {},
                    () -> {});

            submitter.send(submitter.prepare(), payer, () -> {}, new ArrayList<>());

            assertRefused("AlreadySent", submitter::prepare);
        }
    }
}
