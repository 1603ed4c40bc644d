package groundswell.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.funding.Fund;
import groundswell.app.funding.Funds;
import groundswell.app.session.ShareLink;
import groundswell.app.testing.TestChain;
import groundswell.contracts.Create2;
import groundswell.contracts.CrowdFund;
import groundswell.wallet.Address;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProvenContractsTest extends OnDevnet {
    private final TestChain on = new TestChain(devnet);

    @Test
    void eachDeploymentTakesTheFirstFreeSaltAndIsProvenToStrangers() {
        String creation = CrowdFund.creation(
                CrowdFund.NEWEST_VERSION,
                devnet.token().token().hex(),
                usdc("0.5").units());

        for (int salt = 1; salt <= 2; salt++) {
            Address deployed = new Address(shell.json("deploy crowdfund --token USDC --step 0.5 --yes")
                    .get("address")
                    .textValue());

            assertThat(deployed.hex()).isEqualTo(Create2.addressesOf(creation).apply(salt));
            Funds strangers = on.chain().funds();
            assertThat(strangers.isUnproven(strangers.at(deployed))).isFalse();
        }
    }

    @Test
    void withoutTheDeployerAContractIsTrustedOnlyWhereItWasDeployed() {
        String deployer = on.chain().node().code(new Address(Create2.DEPLOYER));
        on.rpc().result("anvil_setCode", Create2.DEPLOYER, "0x");
        Shell.Result result =
                shell.run("deploy crowdfund --token eth --yes --json").succeeded();
        on.rpc().result("anvil_setCode", Create2.DEPLOYER, deployer);

        Fund fund =
                on.chain().funds().at(new Address(result.json().get("address").textValue()));
        assertThat(result.err()).contains("unproven");
        assertThat(on.chain().funds().isUnproven(fund)).isTrue();
        assertThat(shell.run("campaign launch --title Kiln --goal 1 --end 1d --yes")
                        .succeeded()
                        .all())
                .doesNotContain("unproven");
    }

    @Test
    void aForgedContractIsMarkedOnItsListsAndReviews() {
        Address forged = on.forge(devnet.fund(Fund.Kind.CAMPAIGNS)).address();
        Address forgedRounds = on.forge(devnet.fund(Fund.Kind.ROUNDS)).address();
        long id = launch("--contract ?", forged);

        for (String command :
                List.of("campaign list", "campaign show " + id, "campaign pledge " + id + " 1 --dry-run")) {
            assertThat(shell.run(command + " --contract ?", forged).succeeded().err())
                    .as(command)
                    .contains("unproven");
        }
        for (String command : List.of("round list", "round create --title Spring --end 1d --dry-run")) {
            assertThat(shell.run(command + " --contract ?", forgedRounds)
                            .succeeded()
                            .err())
                    .as(command)
                    .contains("unproven");
        }
        assertThat(shell.run("campaign list").all()).doesNotContain("unproven");
    }

    @Test
    void nothingStartsOnAnUnprovenContractUnlessItIsNamed() {
        Fund common = devnet.fund(Fund.Kind.CAMPAIGNS);
        Fund forged = session.contracts().connect(on.forge(common).address());
        session.contracts().connect(on.forge(devnet.fund(Fund.Kind.ROUNDS)).address());

        assertThat(shell.refusal("round create --title Spring --end 1d --yes")).isEqualTo("UnprovenContract");
        assertThat(shell.run("campaign launch --title Kiln --goal 1 --end 1d --yes")
                        .err())
                .contains("--contract", common.address().toString());
        assertThat(session.contracts().usual(Fund.Kind.CAMPAIGNS))
                .as("what a bare number means")
                .isEqualTo(forged);
        assertThat(shell.json("campaign list")).isEmpty();
    }

    @Test
    void aLinkListsItsContractButDoesNotMakeItTheUsualOne() {
        Fund common = devnet.fund(Fund.Kind.CAMPAIGNS);
        Fund forged = on.forge(common);

        session.contracts().follow(ShareLink.to(session, forged, 1));

        assertThat(session.contracts().all()).contains(common).endsWith(forged);
        assertThat(onChain(launch("")).fund()).isEqualTo(common);
        session.contracts().disconnect(forged);
        assertThat(session.contracts().all()).doesNotContain(forged);
    }
}
