package groundswell.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.funding.Fund;
import groundswell.wallet.Address;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PayeeCommandsTest extends OnDevnet {
    @Test
    void aContractForRoundsIsNoBeneficiary() {
        long sent = nonce(CREATOR);

        assertThat(shell.refusal(
                        "campaign launch --title Kiln --goal 1 --end 1d --yes --beneficiary ?",
                        devnet.fund(Fund.Kind.ROUNDS).address()))
                .isEqualTo("BadRecipient");
        assertThat(nonce(CREATOR)).isEqualTo(sent);
    }

    @Test
    void theNetworksTokenIsNoBeneficiaryOfACampaignInEth() {
        assertThat(shell.refusal(
                        "campaign launch --title Kiln --goal 1 --end 1d --yes --contract ? --beneficiary ?",
                        devnet.contracts().get(1),
                        devnet.token().token()))
                .isEqualTo("BadRecipient");
    }

    @Test
    void anAddressIsTakenAsWalletsHandItOut() {
        Address payee = new Address("0x" + "34".repeat(20));
        String request = "ethereum:" + devnet.token().token() + "@31337/transfer?address=" + payee;

        for (String pasted : List.of(payee + "\u00a0", "ethereum:" + payee, "eip155:31337:" + payee, request)) {
            shell.json("wallet send ? 1 --token ? --yes", pasted, devnet.token().token());
        }

        assertThat(tokens(payee)).isEqualTo(usdc("4"));
    }

    @Test
    void anAddressForAnotherChainIsRefusedByNameUnderItsOption() {
        assertThat(shell.run("campaign launch --title Kiln --goal 1 --end 1d --yes --beneficiary basesep:" + STRANGER)
                        .err())
                .contains("--beneficiary: ", "Base Sepolia");
        assertThat(shell.run("wallet send base:" + STRANGER + " 1 --token eth --yes")
                        .err())
                .contains("ADDRESS: ", "for Base,");
    }

    @Test
    void aListOfDonorsTakesPrefixesAndSaysWhatItLeftOut() {
        String create = "round create --title Spring --end 1d --dry-run --donors ?";
        String failed = "From,Status\n" + CREATOR + ",Success\n" + BACKER + ",Failed\n";

        assertThat(shell.run(create, shell.file("a.txt", "ethereum:" + CREATOR + "\n" + BACKER))
                        .succeeded()
                        .err())
                .contains("2 listed donors");
        assertThat(shell.run(create, shell.file("b.txt", "basesep:" + CREATOR + "\n" + BACKER))
                        .err())
                .contains("Line 1", "Base Sepolia");
        assertThat(shell.run(create, shell.file("c.csv", failed)).succeeded().err())
                .contains("1 listed donor", "left out");
    }

    @Test
    void theNetworksTokenGoesByItsSymbol() {
        Address payee = new Address("0x" + "56".repeat(20));

        shell.json("wallet send ? 2 --token ? --yes", payee, "usdc");

        assertThat(tokens(payee)).isEqualTo(usdc("2"));
        assertThat(shell.run("wallet send ? 2 --token DAI --yes", payee).err()).contains("--token: ", "USDC, ETH");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "campaign launch --title Kiln --goal lots --end 1d | --goal: ",
                "campaign launch --title Kiln --goal 1 --end soon | --end: ",
                "campaign refund 1 --to 0x12 | --to: ",
                "campaign list --account 0x12 | --account: ",
                "round create --title Spring --end 1d --cap 200 | --cap: ",
                "round create --title Spring --end 1d --min-gift some | --min-gift: ",
                "deploy crowdfund --token 0x12 | --token: ",
                "deploy crowdfund --token eth --step fine | --step: "
            })
    void aBadValueNamesItsOption(String command, String option) {
        assertThat(shell.run(command).err()).startsWith(option);
    }

    @Test
    void theReviewOfADateAloneSaysHowToGetTheEndOfThatDay() {
        LocalDate day = LocalDate.ofInstant(session.chain().node().now(), ZoneId.systemDefault())
                .plusDays(20);
        long id = launch("");

        for (String command : List.of(
                "campaign launch --title Kiln --goal 1", "round create --title Spring", "campaign extend " + id)) {
            assertThat(shell.run(command + " --dry-run --end " + day)
                            .succeeded()
                            .err())
                    .contains(day + "T23:59");
            assertThat(shell.run(command + " --dry-run --end " + day + "T00:00")
                            .succeeded()
                            .err())
                    .doesNotContain("T23:59");
        }
        shell.json("campaign extend ? --yes --end ?", id, day);
        assertThat(onChain(id).end())
                .isEqualTo(day.atStartOfDay(ZoneId.systemDefault()).toInstant());
    }
}
