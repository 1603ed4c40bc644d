package groundswell.app.gas;

import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.funding.Fund;
import groundswell.app.testing.TestChain;
import groundswell.contracts.CampaignOptions;
import groundswell.contracts.CampaignOptions.StageTerms;
import groundswell.contracts.CampaignOptions.TierTerms;
import groundswell.contracts.Cover;
import groundswell.contracts.CrowdFund;
import groundswell.contracts.CrowdFundOptions;
import groundswell.wallet.Address;
import groundswell.wallet.Signer;
import groundswell.wallet.node.Call;
import groundswell.wallet.token.Tokens;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Plays the actions that version 2 adds, and keeps the gas from their receipts. Approvals are not counted. */
final class OptionsRun {
    private static final long STAGED = 2;
    private static final int MANY = 10;
    private static final List<StageTerms> THREE_STAGES = List.of(stage(30, 0), stage(30, 30), stage(40, 60));

    private final TestChain on;
    private final Fund fund;
    private final Signer creator;
    private final Map<String, Long> gas = new LinkedHashMap<>();

    /** The contract is given a campaign and a pledge first, as in {@link CrowdFundRun}. */
    OptionsRun(TestChain on, Fund fund) {
        this.on = on;
        this.fund = fund;
        this.creator = holder();
        call(creator, CrowdFund.launchWith(terms()));
        call(holder(), CrowdFund.pledge(1, units("10")));
    }

    /** Each action's gas, in the order of a campaign's life. */
    Map<String, Long> play() {
        TierTerms mug = new TierTerms(units("10"), 50, 0, "A mug", "x".repeat(100));
        measure("Launch with three stages", creator, launch(false, THREE_STAGES, List.of()));
        measure("Launch with three tiers", creator, launch(false, List.of(), Collections.nCopies(3, mug)));
        measure("Launch with a fair finish", creator, launch(true, List.of(), List.of()));
        call(creator, CrowdFundOptions.addTier(STAGED, mug));
        measure("Add a tier", creator, CrowdFundOptions.addTier(STAGED, mug));

        List<Signer> staying = Stream.generate(this::holder).limit(MANY).toList();
        staying.forEach(backer -> call(backer, CrowdFund.pledge(STAGED, units("10"))));
        Signer leaver = holder();
        measure("Pledge with a tier", leaver, CrowdFundOptions.pledgeTier(STAGED, units("10"), 1, "", ""));
        measure("Switch tiers", leaver, CrowdFundOptions.chooseTier(STAGED, 2));
        Signer friend = holder();
        measure(
                "Pledge for another",
                leaver,
                CrowdFundOptions.pledgeFor(STAGED, friend.address().hex(), units("10")));
        measure("Comment, 100 bytes", leaver, CrowdFundOptions.comment(STAGED, "x".repeat(100)));
        measure("Revise, 1,000 bytes", creator, CrowdFundOptions.revise(STAGED, "x".repeat(1000), Cover.NONE));

        on.skipPast(on.inDays(7));
        measure("Claim the first stage", creator, CrowdFund.claim(STAGED));
        measure(
                "Leave",
                friend,
                CrowdFundOptions.leaveTo(STAGED, friend.address().hex(), units("7")));
        on.skipPast(on.inDays(30));
        measure("Claim a later stage", creator, CrowdFund.claim(STAGED));
        measure("Give back", creator, CrowdFundOptions.giveBack(STAGED));
        measure("Refund a stage", leaver, CrowdFund.refund(STAGED));
        List<String> backers =
                staying.stream().map(backer -> backer.address().hex()).toList();
        measure(
                "Send ten refunds of a stage",
                creator,
                CrowdFundOptions.refundMany(STAGED, backers).data());
        // A refund that is passed over would make the last figure look better than it is.
        assertThat(on.balance(fund.asset(), fund.address()).units()).isEqualTo(units("10"));
        return gas;
    }

    private static StageTerms stage(int percent, long days) {
        return new StageTerms(percent, Duration.ofDays(days).toSeconds(), "A short promise");
    }

    private String launch(boolean fairFinish, List<StageTerms> stages, List<TierTerms> tiers) {
        return CrowdFundOptions.launchWithOptions(terms(), new CampaignOptions(fairFinish, stages, tiers));
    }

    private CrowdFund.Terms terms() {
        return new CrowdFund.Terms(
                units("50"), 0, on.inDays(7).getEpochSecond(), Address.ZERO.hex(), false, false, "", "", Cover.NONE);
    }

    private void measure(String action, Signer from, String data) {
        gas.put(action, call(from, data));
    }

    private long call(Signer from, String data) {
        return on.send(from, Call.of(fund.address(), data)).gasUsed();
    }

    /** It spends neither its balance nor its approval whole, which would earn a gas refund. */
    private Signer holder() {
        Signer holder = on.account(fund.asset().of("100"));
        on.send(holder, Tokens.approve(fund.address(), fund.asset().of("100")));
        return holder;
    }

    private BigInteger units(String amount) {
        return fund.asset().of(amount).units();
    }
}
