package groundswell.app.cli;

import groundswell.app.devnet.Devnet;
import groundswell.app.devnet.SampleAccount;
import groundswell.app.funding.Campaign;
import groundswell.app.funding.Fund;
import groundswell.app.session.Session;
import groundswell.app.session.Target;
import groundswell.app.store.DataFolder;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Holds a session open, so that the commands of a test class share one anvil. */
abstract class OnDevnet {
    static final Address CREATOR = SampleAccount.PLAYABLE.get(0).address();
    static final Address BACKER = SampleAccount.PLAYABLE.get(1).address();
    static final Address STRANGER = new Address("0x" + "12".repeat(20));

    @TempDir
    static Path folder;

    static Session session;
    static Devnet devnet;

    Shell shell;

    @BeforeAll
    static void startDevnet() {
        session = Session.open(new DataFolder(folder), new Target.Embedded());
        devnet = session.devnet().orElseThrow();
    }

    @AfterAll
    static void stopDevnet() {
        session.close();
    }

    @BeforeEach
    void openShell() {
        shell = new Shell(folder);
        session.settings().forgetContracts("devnet");
    }

    /** A campaign of the creator's, with a goal of 100 and a day to run. */
    long launch(String options, Object... values) {
        return shell.json("campaign launch --title Kiln --goal 100 --end 1d --yes " + options, values)
                .get("id")
                .longValue();
    }

    void back(long id, String amount) {
        shell.json("campaign pledge ? ? --account ? --yes", id, amount, BACKER);
    }

    String status(long id) {
        return shell.json("campaign show ?", id).get("status").textValue();
    }

    static Campaign onChain(long id) {
        return session.chain().campaigns().find(session.contracts().usual(Fund.Kind.CAMPAIGNS), id, BACKER);
    }

    static Amount tokens(Address account) {
        return session.chain().tokens().balance(devnet.token(), account);
    }

    static Amount usdc(String amount) {
        return devnet.token().of(amount);
    }

    static long nonce(Address account) {
        return session.chain().node().nextNonce(account);
    }
}
