package groundswell.app.devnet;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.CampaignReader;
import groundswell.app.funding.Chain;
import groundswell.app.funding.Fund;
import groundswell.contracts.Phase;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;

/** Sample backers who pledge while somebody watches. */
public final class Crowd {
    private final Chain chain;
    private final Stagehand stagehand;
    private final List<Fund> funds;

    Crowd(Chain chain, List<Fund> funds) {
        this.chain = chain;
        this.stagehand = new Stagehand(chain);
        this.funds = funds;
    }

    /** One pledge, if any campaign is open. Most go to the newest, which is the one a presenter has just launched. */
    public void pledge(RandomGenerator random) {
        Instant now = chain.node().now();
        long block = chain.node().head().number();
        List<Campaign> open = funds.stream()
                .filter(fund -> fund.holds(Fund.Kind.CAMPAIGNS) && !fund.step().exceeds(mostOn(fund)))
                .flatMap(fund -> new CampaignReader(chain.node()).allAt(block, fund, Address.ZERO).stream())
                .filter(campaign -> campaign.phase(now) == Phase.OPEN)
                .filter(campaign -> campaign.percentFunded().compareTo(BigInteger.valueOf(200)) < 0)
                .sorted(Comparator.comparingLong(campaign -> -campaign.state().launchBlock()))
                .toList();
        if (open.isEmpty()) {
            return;
        }
        Campaign campaign = open.get(random.nextInt(3) > 0 ? 0 : random.nextInt(open.size()));
        SampleAccount backer = SampleAccount.CROWD.get(random.nextInt(SampleAccount.CROWD.size()));
        Amount most = mostOn(campaign.fund());
        Amount amount = roundShare(campaign.fund(), campaign.goal(), random.nextInt(15, 70));
        amount = amount.exceeds(most) ? roundShare(campaign.fund(), most, 1000) : amount;
        stagehand.give(backer.address(), amount);
        stagehand.sign(
                backer,
                chain.campaigns().pledge(new Campaign(campaign.fund(), backer.address(), campaign.state()), amount));
    }

    /** The most that the faucet gives for one pledge. */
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
