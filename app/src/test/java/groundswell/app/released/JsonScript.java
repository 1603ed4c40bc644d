package groundswell.app.released;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import groundswell.app.devnet.Devnet;
import groundswell.app.devnet.SampleAccount;
import groundswell.app.funding.Campaign;
import groundswell.app.testing.ScriptedTab;
import groundswell.app.testing.SlipScene;
import groundswell.app.testing.TestChain;
import groundswell.testing.RawRpc;
import groundswell.wallet.Address;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;

/** Runs every command on a new devnet, in states in which each field of its JSON appears. Add steps, and change none. */
final class JsonScript {
    private static final Address BACKER = SampleAccount.PLAYABLE.get(1).address();
    private static final Address DONOR = SampleAccount.PLAYABLE.get(2).address();
    private static final Address PAYEE = new Address("0x" + "12".repeat(20));

    private final JsonShapes shapes = new JsonShapes();
    private final Path folder;
    private final Devnet devnet;
    private final RawRpc rpc;

    JsonScript(Path folder, Devnet devnet) {
        this.folder = folder;
        this.devnet = devnet;
        this.rpc = new RawRpc(devnet.url());
    }

    JsonShapes play() throws IOException {
        withoutAChain();
        theDevnet();
        openCampaigns();
        openRounds();
        run("money", "--account ?", BACKER);
        run("devnet skip", "2d");
        run("round check", "1");
        run("round finalize", "1");
        run("campaign list", "");
        run("money", "");
        run("money", "--account ?", BACKER);
        settleCampaigns();
        settleRounds();
        campaignOptions();
        slips();
        guardedRound();
        payments();
        waitingPayments();
        browserWallet();
        run("deploy crowdfund", "--token eth --step 0.001");
        run("deploy crowdfund", "--token eth --contract-version 1");
        run("deploy quadratic", "--token eth");
        run("contract list", "");
        for (String change : List.of("connect", "use", "disconnect")) {
            run("contract " + change, "?", devnet.contracts().get(0));
        }
        run("network add", "Mine --rpc ?", devnet.url());
        run("network list", "");
        run("network remove", "mine");
        run("devnet reset", "");
        run("demo", "--headless");
        // Last, since an account of one's own acts in place of the first sample.
        keys();
        return shapes;
    }

    private void withoutAChain() throws IOException {
        run("--version", "");
        run("completion bash", "");
        run("completion zsh", "");
        Path gifts = file("gifts.csv", "donor,project,amount\nAnn,Library,9\nBob,Library,16\n");
        run("match", "? --pool 100 --formula full-pool --cap 50", gifts);
    }

    private void theDevnet() {
        run("devnet accounts", "");
        run("devnet info", "");
        run("devnet fund", "?", PAYEE);
        Run up = start("devnet run", "");
        try {
            until(up, up::hasPrinted);
        } finally {
            up.interrupt();
        }
        note("devnet run", up);
    }

    private void openCampaigns() {
        String launch = "--title ? --goal 100 --end 1d ";
        run("campaign launch", launch + "--may-close-early", "Funded");
        run("campaign launch", launch, "Failed");
        run("campaign launch", launch + "--start 1h", "Cancelled");
        run("campaign launch", launch, "Called off");
        run("campaign launch", launch + "--keep-what-you-raise", "Collected");
        run("reward show", "1");
        run("reward lock", "1 1000 --name Friends --symbol KILN");
        run("reward lock", "2 10 --token ?", devnet.token().token());
        run("reward show", "1");
        run("campaign pledge", "1 5 --dry-run");
        run("campaign pledge", "1 120 --name Ann --message Luck --account ?", BACKER);
        run("campaign unpledge", "1 10 --account ?", BACKER);
        run("campaign pledge", "2 30 --account ?", BACKER);
        run("campaign pledge", "5 30 --account ?", BACKER);
        run("campaign update", "1 --text Thanks");
        run("campaign extend", "1 --end 36h");
        run("campaign show", "1");
        run("campaign list", "");
        run("campaign cancel", "3");
        run("campaign call-off", "4");
        run("campaign close-early", "1");
    }

    private void settleCampaigns() {
        run("campaign claim", "1");
        run("campaign refund", "2 --account ?", BACKER);
        run("reward show", "1 --account ?", BACKER);
        run("reward show", "2");
        run("reward collect", "1 --account ?", BACKER);
        run("reward take-back", "2");
        run("campaign history", "1");
        run("campaign backers", "1");
        run("campaign list", "");
    }

    private void campaignOptions() {
        String id = run(
                        "campaign launch",
                        "--title Staged --goal 100 --end 3d --fair-finish --may-close-early"
                                + " --stage 30@0 --stage 30@1d --stage 40@9d --stage-promise Done --tier Card=5")
                .get("id")
                .asText();
        run("campaign add-tier", "? --tier Mug=25/10 --tier-description Glazed --tier-month 2099-01", id);
        run("campaign pledge", "? 60 --tier 2 --account ?", id, BACKER);
        run("campaign pledge", "? 40 --for ?", id, DONOR);
        run("campaign choose-tier", "? 1 --account ?", id, DONOR);
        run("campaign comment", "? --text Luck --account ?", id, BACKER);
        run("campaign comments", "?", id);
        run("campaign revise", "? --text Clay", id);
        run("campaign revisions", "?", id);
        run("campaign show", "? --account ?", id, BACKER);
        run("campaign calendar", "? --out ?", id, folder.resolve("dates.ics"));
        run("campaign close-early", "?", id);
        run("devnet skip", "2d1h");
        run("campaign show", "?", id);
        run("campaign leave", "? --account ?", id, DONOR);
        run("campaign claim", "?", id);
        run("campaign backers", "?", id);
        run("campaign list", "--account ?", BACKER);
        run("campaign page", "1 --out ?", folder.resolve("index.html"));
        run("campaign record", "?", SampleAccount.PLAYABLE.get(0).address());
        run("campaign give-back", "?", id);
        run("campaign refund-all", "?", id);
        run("campaign show", "?", id);
        run("campaign history", "?", id);
    }

    private void openRounds() throws IOException {
        run("round create", "--title Street --end 1d --donors ?", file("first.txt", BACKER.toString()));
        run("round create", "--title Cancelled --start 1h --end 1d --formula proportional");
        run("round add-donors", "1 ?", file("second.txt", DONOR.toString()));
        run("round fund", "1 100");
        run("round fund", "1 100 --account ?", BACKER);
        run("round apply", "1 --title Library");
        run("round apply", "1 --title Garden --payout ? --account ?", PAYEE, DONOR);
        run("round applications", "1");
        run("round admit", "1 2");
        run("round give", "1 1=9 2=4 --account ?", BACKER);
        run("round give", "1 1=16 --account ?", DONOR);
        run("round show", "1");
        run("round list", "");
        run("round cancel", "2");
    }

    private void settleRounds() {
        run("round pay-out", "1 2 --account ?", DONOR);
        run("round collect", "1 --account ?", BACKER);
        run("money collect", "");
        run("money", "--account ?", BACKER);
        run("round list", "");
    }

    private void slips() throws IOException {
        TestChain on = new TestChain(devnet);
        Campaign campaign = SlipScene.launch(on, on.account());
        SlipScene.back(on, SampleAccount.PLAYABLE.get(1), campaign, 1);
        Address contract = campaign.fund().address();
        Path slip = folder.resolve("slip.txt");
        Path details = file("details.txt", "Name: Ann");
        run("campaign slip", "1 --details-file ? --out ? --contract ? --account ?", details, slip, contract, BACKER);
        Path altered = file("altered.txt", Files.readString(slip).replace("Ann", "Eve"));
        run("campaign deliveries", "1 ? ? --contract ?", slip, altered, contract);
    }

    private void payments() {
        Address contract = devnet.contracts().get(0);
        run("wallet send", "? all --token ? --account ?", PAYEE, devnet.token().token(), DONOR);
        run("wallet balance", "--network devnet --contract ?", contract);
        String approve = "0x095ea7b3" + "0".repeat(24) + contract.hex().substring(2) + "0".repeat(63) + "1";
        rpc.result("anvil_impersonateAccount", BACKER.hex());
        String tx = rpc.result(
                        "eth_sendTransaction",
                        Map.of(
                                "from",
                                BACKER.hex(),
                                "to",
                                devnet.token().token().hex(),
                                "data",
                                approve))
                .asText();
        await().until(() -> !rpc.result("eth_getTransactionReceipt", tx).isNull());
        run("wallet allowances", "--account ?", BACKER);
        run("wallet revoke", "? --account ?", contract, BACKER);
    }

    private void waitingPayments() {
        rpc.result("evm_setAutomine", false);
        for (String command : new String[] {"tx speed-up", "tx cancel"}) {
            Run payment = start("wallet send", "? 1 --token eth --account ?", PAYEE, DONOR);
            until(payment, () -> !waiting().isEmpty());
            payment.interrupt();
            String first = waiting();
            run("tx list", "--account ?", DONOR);
            Run replacement = start(command, "?", first);
            until(replacement, () -> !waiting().isEmpty() && !waiting().equals(first));
            rpc.result("evm_mine");
            note(command, replacement);
        }
        rpc.result("evm_setAutomine", true);
    }

    private void guardedRound() {
        long id = run("round create", "--title Guarded --start 3d --end 4d --guarded")
                .get("id")
                .asLong();
        run("round fund", "? 2", id);
        run("round unfund", "? 1", id);
        run("round apply", "? --title Bees", id);
        run("round apply", "? --title Spam --account ?", id, BACKER);
        run("round reject", "? 2", id);
        run("devnet skip", "5d");
        run("round withhold", "? 1 --reason Ring", id);
        run("round show", "?", id);
    }

    private void browserWallet() {
        Address account = new Address("0x" + "34".repeat(20));
        run("devnet fund", "?", account);
        Run connecting = start("wallet connect", "");
        ScriptedTab tab = tabOf(connecting);
        tab.answer(tab.id, account.hex());
        note("wallet connect", connecting);

        Run payment = start("wallet send", "? 1 --token eth --account ?", PAYEE, account);
        tabOf(payment).leave();
        assertThat(payment.exitCode()).isOne();
        run(
                "tx stop-waiting",
                "?",
                run("tx list", "--account ?", account).get(0).get("tx").asText());
        run("wallet remove", "--account ?", account);
    }

    private static ScriptedTab tabOf(Run running) {
        until(running, () -> ScriptedTab.INVITATION.matcher(running.toString()).find());
        ScriptedTab tab = new ScriptedTab(URI.create(ScriptedTab.INVITATION
                .matcher(running.toString())
                .results()
                .findFirst()
                .orElseThrow()
                .group()));
        tab.begin(tab.id);
        return tab;
    }

    private void keys() throws IOException {
        String withPassword = " --password-file ?";
        Path password = file("password", "a sample password");
        run("wallet watch", "?", PAYEE);
        String first = run("wallet new", "--phrase-out ?" + withPassword, folder.resolve("phrase"), password)
                .get("address")
                .asText();
        run("wallet add-account", withPassword, password);
        run("wallet phrase", "--account ? --out ?" + withPassword, first, folder.resolve("again"), password);
        String key = run("wallet import", "--key-file ?" + withPassword, file("key", "42".repeat(32)), password)
                .get("address")
                .asText();
        run("wallet rename", "Savings --account ?", key);
        run("wallet export", "--account ? --out ?", key, folder.resolve("backup.json"));
        Path another = file("another", "another sample password");
        run("wallet passwd", "--account ? --new-password-file ?" + withPassword, key, another, password);
        run("wallet list", "");
        run("wallet remove", "--account ?", key);
    }

    /** The hash of the transaction that waits in the node, or nothing. */
    private String waiting() {
        return rpc.result("txpool_content").findPath("hash").asText();
    }

    private static void until(Run running, Callable<Boolean> condition) {
        await().atMost(Duration.ofMinutes(1)).until(() -> running.hasEnded() || condition.call());
        if (running.hasEnded()) {
            throw new AssertionError("Ended early: " + running);
        }
    }

    private JsonNode run(String command, String arguments, Object... values) {
        return note(command, start(command, arguments, values));
    }

    private Run start(String command, String arguments, Object... values) {
        return Run.start(folder, command + " " + arguments + " --yes --json", values);
    }

    private JsonNode note(String command, Run run) {
        JsonNode json = run.succeeded().json();
        shapes.add(CommandHelp.ROOT + " " + command, json);
        return json;
    }

    private Path file(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content);
    }
}
