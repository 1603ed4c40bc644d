package groundswell.app.gas;

import groundswell.app.funding.Reverts;
import groundswell.app.testing.TestChain;
import groundswell.contracts.CrowdFund;
import groundswell.contracts.Permit;
import groundswell.wallet.Address;
import groundswell.wallet.Signer;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Call;
import groundswell.wallet.token.SignedPermit;
import groundswell.wallet.token.Tokens;
import groundswell.wallet.tx.Intent;
import java.math.BigInteger;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;

/** Plays one story on a campaign contract, ours or the classic, and keeps the gas from its receipts. */
final class CrowdFundRun {
    enum Measure {
        LAUNCH,
        FIRST_PLEDGE,
        LATER_PLEDGE,
        LATER_PLEDGE_WITH_APPROVAL,
        GOAL_PLEDGE,
        UNPLEDGE,
        UNPLEDGE_ALL,
        CLAIM,
        REFUND
    }

    private static final int MANY = 10;

    private final TestChain on;
    private final Address contract;
    private final Asset asset;
    private final Signer creator;
    private long launched;
    private List<CrowdFund.Share> ten = List.of();

    /** The contract is given a pledge first, so that no measured one pays for the contract's own balance slot. */
    CrowdFundRun(TestChain on, Address contract, Asset asset) {
        this.on = on;
        this.contract = contract;
        this.asset = asset;
        this.creator = holder();
        pledge(holder(), open(1), "10");
    }

    /** The actions that both contracts have. */
    Map<Measure, Long> commonActions() {
        Map<Measure, Long> gas = new EnumMap<>(Measure.class);
        long failing = open(1);
        Signer refunded = holder();
        pledge(refunded, failing, "10");
        gas.put(Measure.LAUNCH, launch());
        long id = launched;
        on.skipPast(on.inDays(1));

        gas.put(Measure.FIRST_PLEDGE, pledge(holder(), id, "10").call());
        Signer leaver = holder();
        Paid later = pledge(leaver, id, "10");
        gas.put(Measure.LATER_PLEDGE, later.call());
        gas.put(Measure.LATER_PLEDGE_WITH_APPROVAL, later.approval() + later.call());
        gas.put(Measure.UNPLEDGE, call(leaver, CrowdFund.unpledge(id, units("4"))));
        gas.put(Measure.UNPLEDGE_ALL, call(leaver, CrowdFund.unpledge(id, units("6"))));
        gas.put(Measure.GOAL_PLEDGE, pledge(holder(), id, "40").call());

        on.skipPast(on.inDays(30));
        gas.put(Measure.CLAIM, call(creator, CrowdFund.claim(id)));
        gas.put(Measure.REFUND, call(refunded, CrowdFund.refund(failing)));
        return gas;
    }

    /** A later new backer's pledge in one transaction: with a permit, or in ETH. */
    long pledgeAtOnce() {
        long id = open(1);
        pledge(holder(), id, "10");
        return pay(holder(), id, asset.of("10"));
    }

    /** One approval, and then a transaction for each of ten campaigns. */
    long backTenOneByOne() {
        List<CrowdFund.Share> shares = tenShares();
        Signer backer = holder();
        return approve(backer, "10")
                + shares.stream()
                        .mapToLong(share -> call(backer, CrowdFund.pledge(share.id(), share.amount())))
                        .sum();
    }

    long backTenWithApproval() {
        Signer backer = holder();
        return approve(backer, "10") + call(backer, CrowdFund.pledgeMany(tenShares(), "", ""));
    }

    long backTenWithPermit() {
        List<CrowdFund.Share> shares = tenShares();
        Intent intent = Intent.paying(
                contract,
                asset.of("10"),
                CrowdFund.pledgeMany(shares, "", ""),
                permit -> CrowdFund.pledgeManyWithPermit(shares, "", "", onWire(permit)),
                new Reverts(asset));
        return inOneTransaction(holder(), intent);
    }

    private record Paid(long approval, long call) {}

    private Paid pledge(Signer backer, long id, String amount) {
        long approval = asset.isEth() ? 0 : approve(backer, amount);
        return new Paid(approval, pay(backer, id, asset.of(amount)));
    }

    private long pay(Signer backer, long id, Amount amount) {
        return inOneTransaction(
                backer,
                Intent.paying(
                        contract,
                        amount,
                        CrowdFund.pledge(id, amount.units()),
                        permit -> CrowdFund.pledgeWithPermit(id, amount.units(), onWire(permit)),
                        new Reverts(asset)));
    }

    private long inOneTransaction(Signer backer, Intent intent) {
        long before = on.sentBy(backer);
        long gas = on.send(backer, intent).gasUsed();
        if (on.sentBy(backer) != before + 1) {
            throw new AssertionError("An approval went unmeasured");
        }
        return gas;
    }

    /** Of campaigns that have a backer already, where the classic contract is at its cheapest. */
    private List<CrowdFund.Share> tenShares() {
        if (ten.isEmpty()) {
            long last = open(MANY);
            ten = LongStream.rangeClosed(last - MANY + 1, last)
                    .mapToObj(id -> new CrowdFund.Share(id, units("1")))
                    .toList();
            backTenOneByOne();
        }
        return ten;
    }

    /** Launches campaigns, waits for them to open, and gives the last one's number. */
    private long open(int count) {
        for (int i = 0; i < count; i++) {
            launch();
        }
        on.skipPast(on.inDays(1));
        return launched;
    }

    // The classic contract refuses a start in the past.
    private long launch() {
        launched++;
        return call(
                creator,
                CrowdFund.launch(
                        units("50"),
                        on.inDays(1).getEpochSecond(),
                        on.inDays(30).getEpochSecond()));
    }

    private long approve(Signer backer, String amount) {
        return on.send(backer, Tokens.approve(contract, asset.of(amount))).gasUsed();
    }

    private long call(Signer from, String data) {
        return on.send(from, Call.of(contract, data)).gasUsed();
    }

    /** With more than it will spend: emptying a balance earns a gas refund. */
    private Signer holder() {
        return on.account(asset.of("100"));
    }

    private BigInteger units(String amount) {
        return asset.of(amount).units();
    }

    private static Permit onWire(SignedPermit permit) {
        return new Permit(permit.deadline().getEpochSecond(), permit.v(), permit.r(), permit.s());
    }
}
