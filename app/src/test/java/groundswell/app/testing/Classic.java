package groundswell.app.testing;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.Fund;
import groundswell.testing.RawRpc;
import groundswell.wallet.Address;
import groundswell.wallet.Signer;
import groundswell.wallet.money.Asset;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;

/** Contracts with the classic CrowdFund's interface. */
public enum Classic {
    /** {@code PlainFund.sol}, which a fresh clone has. */
    FIXTURE,
    /** The real one. A test that needs it is skipped where the shared folder is absent. */
    TUTORIAL;

    public Fund deploy(TestChain on, Asset token) {
        return on.chain().funds().at(on.deploy(creation(token.token())));
    }

    public String creation(Address token) {
        try (InputStream in = this == FIXTURE
                ? Classic.class.getResourceAsStream("PlainFund.json")
                : Files.newInputStream(SharedFolder.file("classic/CrowdFund.json"))) {
            String code = RawRpc.JSON
                    .readTree(in)
                    .get(this == FIXTURE ? "creationCode" : "bytecode")
                    .asText();
            return "0x" + code.replaceFirst("^0x", "") + "0".repeat(24)
                    + token.hex().substring(2);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A campaign that has just opened, and runs for thirty days. */
    public static Campaign open(TestChain on, Fund fund, Signer creator, String goal) {
        Campaign campaign = on.launch(fund, creator, goal);
        on.skipPast(campaign.start());
        return campaign;
    }
}
