package groundswell.app.testing;

import com.fasterxml.jackson.databind.JsonNode;
import groundswell.app.funding.Campaign;
import groundswell.app.funding.CampaignReader;
import groundswell.app.funding.Fund;
import groundswell.app.funding.Funds;
import groundswell.contracts.Cover;
import groundswell.contracts.CrowdFund;
import groundswell.wallet.Address;
import groundswell.wallet.Signer;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Call;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** The four common contracts on a {@link PublicEndpoint}, with quick ways to act on the one for campaigns in ETH. */
public record Scene(PublicEndpoint on, List<Fund> funds, Fund fund, Address creator) {
    public static final Cover COVER = new Cover(new byte[] {1, 2, 3});

    public static Scene deploy(PublicEndpoint on) {
        Signer deployer = on.account();
        List<Fund> funds = new ArrayList<>();
        for (Fund.Kind kind : Fund.Kind.values()) {
            for (Asset asset : List.of(PublicEndpoint.USDC, Asset.ETH)) {
                on.sign(deployer, on.direct().funds().deployCommon(kind, deployer.address(), asset));
                funds.add(Funds.common(kind, asset));
            }
        }
        return new Scene(on, List.copyOf(funds), Funds.common(Fund.Kind.CAMPAIGNS, Asset.ETH), deployer.address());
    }

    /** Open for thirty days, with a goal of 1,000 ETH. */
    public void launch(String title) {
        long end = on.direct().node().now().plus(Duration.ofDays(30)).getEpochSecond();
        CrowdFund.Terms terms = new CrowdFund.Terms(
                Asset.ETH.of("1000").units(), 0, end, creator.hex(), false, false, title, "About " + title, COVER);
        on.send(creator, Call.of(fund.address(), CrowdFund.launchWith(terms)));
    }

    public JsonNode pledge(Address backer, long number, String eth) {
        Amount amount = Asset.ETH.of(eth);
        return on.send(backer, new Call(fund.address(), amount.units(), CrowdFund.pledge(number, amount.units())));
    }

    public void unpledge(Campaign seenByBacker) {
        String data =
                CrowdFund.unpledge(seenByBacker.number(), seenByBacker.mine().units());
        on.send(seenByBacker.viewer(), Call.of(fund.address(), data));
    }

    /** As the chain has them now. */
    public List<Campaign> campaigns(Address viewer) {
        return new CampaignReader(on.direct().node()).allAt(on.head(), fund, viewer);
    }
}
