package groundswell.app.slips;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.awaitility.Awaitility.await;

import groundswell.app.devnet.Devnet;
import groundswell.app.funding.Campaign;
import groundswell.app.funding.CampaignId;
import groundswell.app.index.Index;
import groundswell.app.slips.DeliveryList.Refused;
import groundswell.app.slips.DeliveryList.Row;
import groundswell.app.slips.DeliveryList.Status;
import groundswell.app.testing.Safe;
import groundswell.app.testing.SlipScene;
import groundswell.app.testing.TestChain;
import groundswell.contracts.CrowdFundOptions;
import groundswell.testing.FaultyNode;
import groundswell.wallet.Address;
import groundswell.wallet.Signer;
import groundswell.wallet.keys.Key;
import groundswell.wallet.money.Asset;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.web3j.crypto.Hash;
import org.web3j.crypto.Sign;
import org.web3j.utils.Numeric;

class SlipCheckerTest {
    private final TestChain on = TestChain.shared();
    private final Signer creator = on.account();
    private final Campaign campaign = SlipScene.launch(on, creator);
    private final List<ReceivedSlip> received = new ArrayList<>();

    @TempDir
    Path folder;

    @Test
    void countsTheLatestGenuineSlipOfEachBackerWithATierAndNamesEveryOther() throws IOException {
        Signer ann = backer(1);
        Signer silent = backer(1);
        Signer leaver = backer(1);
        Signer withdrawn = backer(1);
        Signer lowered = backer(1);
        Instant now = on.now();
        CampaignId id = campaign.id();
        receive("old", slip(ann, "Ann", "Old Street"));
        receive("left", slip(leaver, "Lee"));
        receive("withdrew", slip(withdrawn, "Will"));
        receive("lowered", slip(lowered, "Lou"));
        receive("stranger", slip(creator, "Sam"));
        receive(
                "forged",
                slip(ann, "Eve")
                        .replace(ann.address().toString(), silent.address().toString()));
        receive("altered", slip(silent, "Sid").replace("Sid", "Eve"));
        receive("zeros", slip(silent, "Sid").replaceAll("0x\\w{128}", "0x" + "0".repeat(128)));
        receive("chain", slip(silent, 1, id, now));
        receive("contract", slip(silent, Devnet.CHAIN_ID, new CampaignId(ann.address(), 1), now));
        receive("campaign", slip(silent, Devnet.CHAIN_ID, new CampaignId(id.contract(), 2), now));
        receive("future", slip(ann, Devnet.CHAIN_ID, id, on.inDays(9)));
        receive("past", slip(silent, Devnet.CHAIN_ID, id, on.inDays(-2)));
        receive("junk", "Hello");
        on.sign(
                withdrawn,
                on.campaigns()
                        .unpledge(on.seenBy(withdrawn, campaign), on.token().of("25")));
        on.sign(
                lowered,
                on.campaigns().unpledge(on.seenBy(lowered, campaign), on.token().of("1")));
        on.devnet().skip(Duration.ofMinutes(1));
        String latest = slip(ann, "=cmd()", "Flat 2\n-3 New Street", "Leeds", "01234", "", "", "+44 20", "Tier: 1");
        received.addAll(0, SlipParser.parse("new", latest.replace("New Street", "New Str\n> eet")));
        receive("copy", latest);
        SlipScene.back(on, ann, campaign, 2);
        assertThat(check().provisional()).isTrue();
        on.skipPast(campaign.end());
        on.sign(leaver, on.campaigns().leave(on.seenBy(leaver, campaign), Optional.empty()));

        DeliveryList list = check();

        assertThat(list.provisional()).isFalse();
        assertThat(list.refused())
                .extracting(Refused::source, Refused::fault)
                .containsExactly(
                        tuple("left", SlipFault.LEFT),
                        tuple("withdrew", SlipFault.WITHDREW),
                        tuple("lowered", SlipFault.NO_TIER),
                        tuple("stranger", SlipFault.NOT_A_BACKER),
                        tuple("forged", SlipFault.BAD_SIGNATURE),
                        tuple("altered", SlipFault.BAD_SIGNATURE),
                        tuple("zeros", SlipFault.BAD_SIGNATURE),
                        tuple("chain", SlipFault.OTHER_CHAIN),
                        tuple("contract", SlipFault.OTHER_CONTRACT),
                        tuple("campaign", SlipFault.OTHER_CAMPAIGN),
                        tuple("future", SlipFault.MISDATED),
                        tuple("past", SlipFault.MISDATED),
                        tuple("junk", SlipFault.NO_SLIP),
                        tuple("old", SlipFault.SUPERSEDED));
        assertThat(list.summary())
                .isEqualTo("1 of 2 backers with a tier has answered. To deliver: 1 × A mug, 1 × A signed print.");
        list.save(folder.resolve("out.csv"));
        assertThat(Files.readString(folder.resolve("out.csv")).split("\r\n", -1))
                .containsExactly(
                        "\uFEFFaddress,pledged,currency,tier,tier_title,status,delivery_name,delivery_address,delivery_city,"
                                + "delivery_postcode,delivery_country,delivery_email,delivery_phone,delivery_note,slip_made,refused_slips",
                        ann.address()
                                + ",85,USDC,2,A signed print,answered,'=cmd(),\"Flat 2\n'-3 New Street\",Leeds,'01234,,,'+44 20,Tier: 1,"
                                + list.rows().get(0).slip().orElseThrow().made() + ",misdated superseded",
                        silent.address()
                                + ",25,USDC,1,A mug,unanswered,,,,,,,,,,bad-signature other-chain other-contract other-campaign misdated",
                        lowered.address() + ",24,USDC,,,no-tier,,,,,,,,,,no-tier",
                        leaver.address() + ",25,USDC,,,left,,,,,,,,,,left",
                        "");
        assertThat(Stream.of(ann, leaver, lowered).map(this::mayMakeASlip)).containsExactly(true, false, false);
        assertThat(Stream.of(creator, ann).map(this::delivers)).containsExactly(true, false);
        assertThat(SlipFault.values())
                .allSatisfy(fault -> assertThat(fault.inWords()).isNotBlank());
    }

    @Test
    void nobodyGetsAnythingFromACampaignThatWasCalledOff() {
        Signer refunded = backer(1);
        Signer waiting = backer(1);
        receive("refunded", slip(refunded, "Ann"));
        receive("waiting", slip(waiting, "Bob"));
        on.sign(creator, on.campaigns().callOff(on.seenBy(creator, campaign)));
        on.sign(refunded, on.campaigns().refund(on.seenBy(refunded, campaign), Optional.empty()));

        DeliveryList list = check();

        assertThat(list.refused()).extracting(Refused::fault).containsExactly(SlipFault.REFUNDED, SlipFault.REFUND_DUE);
        assertThat(list.recipients()).isEmpty();
        assertThat(mayMakeASlip(waiting)).isFalse();
        assertThat(delivers(creator)).isFalse();
    }

    @Test
    void aSafeAnswersForItselfAndADelegatedAccountByItsKey() {
        Signer owner = on.account(on.token().of("100"));
        Safe safe = Safe.deploy(on, owner);
        safe.addHandler(on);
        Address echo = new Address("0x" + "0".repeat(39) + "4");
        Address endless = Key.generate().address();
        // JUMPDEST, PUSH0, JUMP
        on.rpc().result("anvil_setCode", endless.hex(), "0x5b5f56");
        for (Address account : List.of(safe.address(), echo, endless)) {
            on.sign(
                    owner,
                    on.campaigns()
                            .pledgeFor(on.seenBy(owner, campaign), on.token().of("25"), account));
        }
        chooseFirstTierAs(safe.address());
        Signer delegated = backer(2);
        on.rpc()
                .result(
                        "anvil_setCode",
                        delegated.address().hex(),
                        "0xef0100" + safe.singleton().hex().substring(2));
        Slip ofSafe = unsigned(safe.address());
        receive("safe", signedForSafe(ofSafe, owner));
        receive("not the owner", signedForSafe(ofSafe, creator));
        receive("echo", new SignedSlip(unsigned(echo), "0x").text());
        receive("endless", new SignedSlip(unsigned(endless), "0x").text());
        // With its last byte counted from 0, as by some hardware wallets.
        receive("delegated", slip(delegated, "Dee").replaceAll("1b\"$", "00\"").replaceAll("1c\"$", "01\""));

        DeliveryList list = check();

        assertThat(list.with(Status.ANSWERED))
                .as("%s", list.refused())
                .extracting(Row::backer)
                .containsExactly(safe.address(), delegated.address());
        assertThat(list.refused())
                .extracting(Refused::source, Refused::fault)
                .containsExactly(
                        tuple("not the owner", SlipFault.BAD_SIGNATURE),
                        tuple("echo", SlipFault.BAD_SIGNATURE),
                        tuple("endless", SlipFault.BAD_SIGNATURE));
    }

    /** Its owners sign the slip's digest inside a typed message of the Safe's own. */
    private String signedForSafe(Slip slip, Signer owner) {
        String domain = on.chain()
                .node()
                .read(slip.backer(), Hash.sha3String("domainSeparator()").substring(0, 10));
        String struct = Hash.sha3(
                Hash.sha3String("SafeMessage(bytes message)") + Numeric.toHexStringNoPrefix(Hash.sha3(slip.digest())));
        Sign.SignatureData parts = owner.sign(
                Devnet.CHAIN_ID,
                Hash.sha3(Numeric.hexStringToByteArray("1901" + domain.substring(2) + struct.substring(2))));
        String signature = Stream.of(parts.getR(), parts.getS(), parts.getV())
                .map(Numeric::toHexStringNoPrefix)
                .collect(Collectors.joining("", "0x", ""));
        return new SignedSlip(slip, signature).text();
    }

    private void chooseFirstTierAs(Address account) {
        on.setEth(account, Asset.ETH.of("1"));
        on.rpc().result("anvil_impersonateAccount", account.hex());
        Map<String, String> call = Map.of(
                "from",
                account.hex(),
                "to",
                campaign.fund().address().hex(),
                "data",
                CrowdFundOptions.chooseTier(1, 1),
                "gas",
                "0x30000");
        String tx = on.rpc().result("eth_sendTransaction", call).asText();
        await().until(() -> on.chain().node().receipt(tx).isPresent());
        assertThat(on.rpc()
                        .result("eth_getTransactionReceipt", tx)
                        .get("status")
                        .asText())
                .isEqualTo("0x1");
    }

    @Test
    void aSlipWhoseAccountCannotBeAskedIsNamedAndTheRestAreCounted() {
        Signer honest = backer(1);
        Address contract = backer(2).address();
        receive("honest", unsigned(honest.address()).sign(honest).text());
        receive("contract", new SignedSlip(unsigned(contract), "0x").text());

        try (FaultyNode node = on.proxy();
                Index index = new Index(on.chain().node(), folder.resolve("index"))) {
            node.on(
                    "eth_call",
                    request -> request.param(0).toString().contains("0x1626ba7e")
                            ? request.error(-32602, "not allowed")
                            : request.forward());
            DeliveryList list = new SlipChecker(node.client(), Devnet.CHAIN_ID, index).check(campaign, received);

            assertThat(list.refused()).extracting(Refused::fault).containsExactly(SlipFault.UNCHECKED);
            assertThat(list.with(DeliveryList.Status.ANSWERED)).hasSize(1);
        }
    }

    private DeliveryList check() {
        try (Index index = new Index(on.chain().node(), folder.resolve("index"))) {
            return new SlipChecker(on.chain().node(), Devnet.CHAIN_ID, index).check(campaign, received);
        }
    }

    private boolean mayMakeASlip(Signer account) {
        return SlipRules.obstacleToSigning(on.seenBy(account, campaign), on.now())
                .isEmpty();
    }

    private boolean delivers(Signer account) {
        return SlipRules.viewerDelivers(on.seenBy(account, campaign), on.now());
    }

    private Signer backer(int tier) {
        return SlipScene.newBacker(on, campaign, tier);
    }

    private void receive(String source, String text) {
        received.addAll(SlipParser.parse(source, text));
    }

    private Slip unsigned(Address backer) {
        return new Slip(Devnet.CHAIN_ID, campaign.id(), backer, on.now(), SlipScene.details("The club"));
    }

    private String slip(Signer backer, String... values) {
        return SlipScene.slip(on, backer, campaign, values);
    }

    private static String slip(Signer backer, long chainId, CampaignId id, Instant made) {
        return new Slip(chainId, id, backer.address(), made, SlipScene.details("Anybody"))
                .sign(backer)
                .text();
    }
}
