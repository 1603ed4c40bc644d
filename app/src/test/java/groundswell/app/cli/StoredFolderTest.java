package groundswell.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import groundswell.app.devnet.Devnet;
import groundswell.app.devnet.SampleAccount;
import groundswell.app.funding.Campaign;
import groundswell.app.funding.Draft;
import groundswell.app.funding.DraftOptions;
import groundswell.app.funding.Fund;
import groundswell.app.session.Networks;
import groundswell.app.session.Session;
import groundswell.app.session.Target;
import groundswell.app.session.Wallet;
import groundswell.app.stages.PlannedStage;
import groundswell.app.store.DataFolder;
import groundswell.app.store.Drafts;
import groundswell.app.store.HiddenFile;
import groundswell.app.store.Settings;
import groundswell.app.testing.StoredFolder;
import groundswell.app.testing.TestChain;
import groundswell.wallet.Address;
import groundswell.wallet.Signer;
import groundswell.wallet.keys.Key;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import groundswell.wallet.token.Tokens;
import groundswell.wallet.tx.Transaction;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Whatever version 0.1.0 stored must open whole, in every later one. */
@Timeout(180)
class StoredFolderTest {
    private static final Address EVERYDAY = new Address("0xf39Fd6e51aad88F6F4ce6aB8827279cffFb92266");
    private static final Address SAVINGS = new Address("0x70997970C51812dc3A010C7d01b50e0d17dc79C8");
    private static final Address IMPORTED = new Address("0x17c5185167401eD00cF5F5b2fc97D9BBfDb7D025");
    private static final Address TREASURY = new Address("0x5aAeb6053F3E94C9b9A09f33669435E7Ef1BeAed");
    private static final Address DEPLOYED = new Address("0x0DCd1Bf9A1b36cE34237eEaFef220932846BCD82");
    private static final Address CAMPAIGNS = new Address("0x999fB2de458c4b5dB74bdf2b5283651bea0F77A2");
    private static final Address IN_ETH = new Address("0xeA878ce0Fa6Fc80811CEBdC2BA9e986cE4e359e4");
    private static final Address ROUNDS = new Address("0x57Dd734b4fF74CE2c8A7394a299FaE50A33527e8");
    private static final Address LOCKER = new Address("0x716937b5c315E1F7C98aA34A4F4478c5DC74eDe8");
    private static final Address SPONSOR = new Address("0x9b4B4D81431C8B25De8434B5057942badfeb19bF");
    private static final Address BACKER = new Address("0x20d9880988EE8266E38EA1729FD5c85f3b1a71D0");
    private static final Asset REWARD = new Asset(new Address("0xD4f310D33222379752945460A43467208914b0F9"), "WALL", 6);

    @TempDir
    Path root;

    private DataFolder folder;
    private Shell shell;

    private void unpack(String version) throws IOException {
        folder = StoredFolder.unpack(version, root);
        shell = new Shell(root);
    }

    @Test
    void itsKeysAndChoicesOpen() throws IOException {
        unpack("0.1.0");
        Path password = shell.file("password", StoredFolder.PASSWORD);
        JsonNode accounts = shell.json("wallet list");
        shell.json("wallet phrase --out ? --password-file ?", root.resolve("phrase"), password);

        assertThat(accounts.findValuesAsText("name")).containsExactly("Everyday", "Savings", "Imported", "Treasury");
        assertThat(accounts.findValuesAsText("address"))
                .map(Address::new)
                .containsExactly(EVERYDAY, SAVINGS, IMPORTED, TREASURY);
        assertThat(root.resolve("phrase")).content().contains("test ".repeat(11) + "junk");
        Wallet wallet = new Wallet(folder);
        try (Key key = wallet.keystores().unlock(IMPORTED, StoredFolder.PASSWORD.toCharArray())) {
            assertThat(key.address()).isEqualTo(IMPORTED);
        }
        assertThat(wallet.problems()).isEmpty();
        assertThat(wallet.lockAfter()).hasMinutes(15);
        Settings settings = new Settings(folder);
        assertThat(settings.dark()).isTrue();
        assertThat(settings.account("devnet")).contains(EVERYDAY);
        assertThat(settings.contracts("devnet")).containsExactly(DEPLOYED);
        assertThat(new Networks(folder).all())
                .filteredOn(network -> network.name().equals("workshop-node"))
                .singleElement()
                .satisfies(network -> {
                    assertThat(network.chainId()).isEqualTo(31_337);
                    assertThat(network.explorer()).contains(URI.create("https://explorer.example"));
                });
        assertThat(new Drafts(folder, "devnet").read()).hasValueSatisfying(draft -> {
            assertThat(draft.title()).isEqualTo("Café 🌊");
            assertThat(draft.deadline()).isEqualTo(new Drafts.Moment("2027-01-15", "18:00"));
        });
        HiddenFile.Choices hidden = new HiddenFile(folder, "devnet").read();
        assertThat(hidden.campaigns()).map(HiddenFile.Mark::number).containsExactly(2L);
        assertThat(hidden.creators()).containsExactly("0x" + "12".repeat(20));
    }

    @Test
    void itsChainItsContractsAndItsJournalCarryOnAndAllItsMoneyCanBeTaken() throws IOException {
        unpack("0.1.0");
        try (Session session = Session.open(folder, new Target.Embedded())) {
            assertThat(session.chain().tracker().transactions())
                    .hasSize(15)
                    .first()
                    .matches(Transaction::isPending);
            await().atMost(Duration.ofMinutes(1))
                    .untilAsserted(() -> assertThat(shell.json("tx list").findValuesAsText("status"))
                            .hasSize(15)
                            .isSubsetOf("confirmed", "final"));
            assertThat(session.chain().node().balance(TREASURY)).isEqualTo(Asset.ETH.of("1.5"));

            assertThat(session.contracts().usual(Fund.Kind.CAMPAIGNS).step()).isEqualTo(Asset.ETH.of("0.001"));
            JsonNode campaigns = shell.json("campaign list --contract ?", CAMPAIGNS);
            assertThat(campaigns.findValuesAsText("status")).containsExactlyInAnyOrder("claimed", "failed");
            JsonNode history = shell.json("campaign history 1 --contract ?", CAMPAIGNS);
            assertThat(history.get("complete").asBoolean()).isTrue();
            assertThat(history.findValuesAsText("message")).containsExactly("Bonne chance ✨");
            assertThat(history.findValuesAsText("text")).containsExactly("It has **arrived**.");

            JsonNode taken =
                    shell.json("money collect --yes --password-file ?", shell.file("password", StoredFolder.PASSWORD));

            assertThat(taken.findValuesAsText("kind")).containsExactlyInAnyOrder("refund", "collect", "reward");
            Asset token = session.devnet().orElseThrow().token();
            assertThat(session.chain().tokens().balance(token, EVERYDAY)).isEqualTo(token.of("10000"));
        }
    }

    @Test
    void theReleasesDraftOpensAsItWasTyped() throws IOException {
        unpack("fec33ec");

        assertThat(new Drafts(folder, "devnet").read())
                .contains(new Drafts.Form(
                        CAMPAIGNS.hex(),
                        "A second kiln",
                        "It is **bigger**.",
                        "",
                        "1,250.50",
                        true,
                        new Drafts.Moment("2027-02-01", "09:00"),
                        new Drafts.Moment("2027-03-01", "18:00"),
                        true,
                        true,
                        TREASURY.toString()));
    }

    @Test
    void theReleasesWaitingPaymentArrivesAndEveryContractPaysOutAllThatItHolds() throws IOException {
        unpack("fec33ec");
        StoredFolder.turnClockBackTo(Instant.parse("2026-12-23T19:45:58Z"), folder);
        try (Session session = Session.open(folder, new Target.Embedded())) {
            Tokens tokens = session.chain().tokens();
            Asset usdc = session.devnet().orElseThrow().token();
            assertThat(session.chain().tracker().transactions())
                    .hasSize(19)
                    .first()
                    .matches(Transaction::isPending);
            await().atMost(Duration.ofMinutes(1))
                    .untilAsserted(() -> assertThat(shell.json("tx list").findValuesAsText("status"))
                            .hasSize(19)
                            .isSubsetOf("confirmed", "final"));
            assertThat(tokens.balance(Asset.ETH, TREASURY)).isEqualTo(Asset.ETH.of("1.5"));

            TestChain on = new TestChain(session.devnet().orElseThrow());
            Signer creator = on.account();
            Campaign staged = launchInStages(session, on, creator);
            Signer leaver = on.backer(staged, "100");

            // With no --account and no --contract, as its owner would have typed them.
            assertPays(tokens, IMPORTED, usdc.of("120"), "campaign claim 1");
            assertPays(tokens, IMPORTED, usdc.of("30"), "campaign refund 2");
            assertPays(tokens, IMPORTED, REWARD.of("600"), "reward collect 3");
            assertPays(tokens, BACKER, REWARD.of("400"), "reward collect 3 --account " + BACKER);
            shell.json("round finalize 1 --yes --account ?", SPONSOR);
            // Gifts of 9 and 16 draw a match of 24 from the pool of 100.
            assertPays(tokens, IMPORTED, usdc.of("49"), "round collect 1");
            assertPays(tokens, SPONSOR, usdc.of("76"), "round collect 1 --account " + SPONSOR);
            shell.json("devnet skip 30d");
            assertPays(
                    tokens,
                    TREASURY,
                    Asset.ETH.of("0.5"),
                    "campaign refund 1 --contract " + IN_ETH + " --to " + TREASURY);

            on.sign(leaver, on.campaigns().leave(on.seenBy(leaver, staged), Optional.empty()));
            on.sign(creator, on.campaigns().claim(on.seenBy(creator, staged)));

            assertThat(tokens.balance(usdc, leaver.address())).isEqualTo(usdc.of("70"));
            assertThat(tokens.balance(usdc, creator.address())).isEqualTo(usdc.of("30"));
            assertThat(tokens.balance(usdc, CAMPAIGNS)).isEqualTo(usdc.zero());
            assertThat(tokens.balance(usdc, ROUNDS)).isEqualTo(usdc.zero());
            assertThat(tokens.balance(REWARD, LOCKER)).isEqualTo(REWARD.zero());
            assertThat(tokens.balance(Asset.ETH, IN_ETH)).isEqualTo(Asset.ETH.zero());
        }
    }

    @Test
    void aNewDevnetHasItsTokenAndItsContractsWhereTheReleasesHad() throws IOException {
        unpack("fec33ec");
        JsonNode released = new ObjectMapper()
                .readTree(folder.devnet().resolve("devnet.json").toFile());
        Devnet devnet = TestChain.shared().devnet();

        assertThat(devnet.token().token().hex()).isEqualTo(released.get("token").asText());
        assertThat(released.get("contracts"))
                .map(contract -> new Address(contract.asText()))
                .contains(CAMPAIGNS, IN_ETH, ROUNDS)
                .isSubsetOf(devnet.contracts())
                .allMatch(contract -> devnet.chain().funds().at(contract).version() == 1);
        assertThat(SampleAccount.PLAYABLE).map(SampleAccount::address).startsWith(SPONSOR, BACKER);
    }

    /** Its number is one that version 1 has given out too. */
    private static Campaign launchInStages(Session session, TestChain on, Signer creator) {
        Fund newest = on.devnet().newestFund(Fund.Kind.CAMPAIGNS);
        assertThat(session.contracts().all()).contains(newest);
        List<PlannedStage> stages =
                List.of(new PlannedStage(30, Duration.ZERO, ""), new PlannedStage(70, Duration.ofDays(60), ""));
        Draft draft = Draft.plain("A mural", on.token().of("100"), on.inDays(7))
                .with(new DraftOptions(true, stages, List.of()));
        Campaign launched = on.launch(newest, creator, draft);
        assertThat(launched.number()).isOne();
        return launched;
    }

    private void assertPays(Tokens tokens, Address payee, Amount amount, String command) {
        Amount before = tokens.balance(amount.asset(), payee);
        shell.json(command + " --yes --password-file ?", shell.file("password", StoredFolder.PASSWORD));
        assertThat(tokens.balance(amount.asset(), payee)).as(command).isEqualTo(before.plus(amount));
    }
}
