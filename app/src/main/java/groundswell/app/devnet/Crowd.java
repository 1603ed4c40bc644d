package groundswell.app.devnet;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.CampaignReader;
import groundswell.app.funding.Chain;
import groundswell.app.funding.Fund;
import groundswell.app.funding.Lineup;
import groundswell.app.funding.Project;
import groundswell.app.funding.Round;
import groundswell.app.funding.RoundAction;
import groundswell.app.funding.RoundReader;
import groundswell.contracts.Phase;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;

/** Sample backers who pledge and give while somebody watches. */
public final class Crowd {
    private final Chain chain;
    private final SampleAccountDriver driver;
    private final List<Fund> funds;

    Crowd(Chain chain, List<Fund> funds) {
        this.chain = chain;
        this.driver = new SampleAccountDriver(chain);
        this.funds = funds.stream()
                .filter(fund -> !fund.step().exceeds(mostOn(fund)))
                .toList();
    }

    /** One pledge to a campaign or one gift in a round, if any is open. */
    public void pledge(RandomGenerator random) {
        Instant now = chain.node().now();
        long block = chain.node().head().number();
        List<Campaign> campaigns = openCampaigns(block, now);
        List<Round> rounds = openRounds(block, now);
        SampleAccount backer = SampleAccount.CROWD.get(random.nextInt(SampleAccount.CROWD.size()));
        // The newest is the one that a presenter has just made, and is watching.
        boolean toNewest = random.nextInt(4) > 0;
        if (!rounds.isEmpty()
                && (campaigns.isEmpty()
                        || (toNewest ? isNewer(rounds.get(0), campaigns.get(0)) : random.nextBoolean()))) {
            give(backer, rounds.get(toNewest ? 0 : random.nextInt(rounds.size())), random);
        } else if (!campaigns.isEmpty()) {
            back(backer, campaigns.get(toNewest ? 0 : random.nextInt(campaigns.size())), random);
        }
    }

    private static boolean isNewer(Round round, Campaign campaign) {
        return round.state().createdBlock() > campaign.state().launchBlock();
    }

    private List<Campaign> openCampaigns(long block, Instant now) {
        return funds.stream()
                .filter(fund -> fund.holds(Fund.Kind.CAMPAIGNS))
                .flatMap(fund -> new CampaignReader(chain.node()).allAt(block, fund, Address.ZERO).stream())
                .filter(campaign -> campaign.phase(now) == Phase.OPEN)
                .filter(campaign -> campaign.percentFunded().compareTo(BigInteger.valueOf(200)) < 0)
                .sorted(Comparator.comparingLong(campaign -> -campaign.state().launchBlock()))
                .toList();
    }

    private List<Round> openRounds(long block, Instant now) {
        return funds.stream()
                .filter(fund -> fund.holds(Fund.Kind.ROUNDS))
                .flatMap(fund -> new RoundReader(chain.node()).allAt(block, fund, Address.ZERO).stream())
                .filter(round -> RoundAction.GIVE.isOpen(round, now))
                .filter(round -> !round.minGift().exceeds(mostOn(round.fund())))
                // A first gift would close the list of donors that its organiser may still be adding to.
                .filter(round ->
                        !round.state().hasDonorList() || !round.donated().isZero())
                .sorted(Comparator.comparingLong(round -> -round.state().createdBlock()))
                .toList();
    }

    private void back(SampleAccount backer, Campaign campaign, RandomGenerator random) {
        Amount amount = affordableShare(campaign.fund(), campaign.goal(), random.nextInt(15, 70));
        driver.give(backer.address(), amount);
        driver.sign(
                backer,
                chain.campaigns().pledge(new Campaign(campaign.fund(), backer.address(), campaign.state()), amount));
    }

    private void give(SampleAccount donor, Round seen, RandomGenerator random) {
        Fund fund = seen.fund();
        Lineup lineup = new RoundReader(chain.node()).lineup(new Round(fund, donor.address(), seen.state()), 0);
        Project project = lineup.admitted().get(random.nextInt(lineup.admitted().size()));
        Amount amount =
                Collections.max(List.of(seen.minGift(), affordableShare(fund, seen.pool(), random.nextInt(1, 7))));
        driver.give(donor.address(), amount);
        driver.sign(donor, chain.rounds().give(lineup.round(), Map.of(project.number(), amount)));
    }

    private static Amount affordableShare(Fund fund, Amount whole, int thousandths) {
        Amount share = roundShare(fund, whole, thousandths);
        return share.exceeds(mostOn(fund)) ? roundShare(fund, mostOn(fund), 1000) : share;
    }

    /** The most that the faucet gives for one pledge or gift. */
    private static Amount mostOn(Fund fund) {
        return fund.asset().of(fund.asset().isEth() ? "1000" : "1000000");
    }

    /** About so many thousandths of an amount, as a figure that a person would type, and at least one step. */
    static Amount roundShare(Fund fund, Amount whole, int thousandths) {
        BigInteger share = new BigDecimal(whole.units().multiply(BigInteger.valueOf(thousandths)), 3)
                .round(new MathContext(2))
                .toBigInteger();
        return fund.asset().units(fund.quant().floor(share).max(fund.quant().step()));
    }
}
