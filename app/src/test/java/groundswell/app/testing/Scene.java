package groundswell.app.testing;

import com.fasterxml.jackson.databind.JsonNode;
import groundswell.app.funding.Campaign;
import groundswell.app.funding.CampaignReader;
import groundswell.app.funding.Fund;
import groundswell.app.funding.Funds;
import groundswell.contracts.CampaignOptions;
import groundswell.contracts.Cover;
import groundswell.contracts.CrowdFund;
import groundswell.contracts.CrowdFundOptions;
import groundswell.wallet.Address;
import groundswell.wallet.Signer;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Call;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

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

    /** With one more, of the newest version, which takes the place of the one for campaigns in ETH. */
    public Scene onNewestVersion() {
        Signer deployer = on.account();
        int version = CrowdFund.NEWEST_VERSION;
        on.sign(
                deployer,
                on.direct().funds().deployCommon(Fund.Kind.CAMPAIGNS, deployer.address(), Asset.ETH, version));
        Fund newest = Funds.common(Fund.Kind.CAMPAIGNS, Asset.ETH, version);
        return new Scene(on, Stream.concat(funds.stream(), Stream.of(newest)).toList(), newest, creator);
    }

    /** Open for thirty days, with a goal of 1,000 ETH. */
    public void launch(String title) {
        send(creator, CrowdFund.launchWith(terms(title, "1000", Duration.ofDays(30), false)));
    }

    /** It may close early, so that every action is within reach. */
    public void launch(String title, String goal, Duration length, CampaignOptions options) {
        send(creator, CrowdFundOptions.launchWithOptions(terms(title, goal, length, true), options));
    }

    public void send(Address from, String data) {
        on.send(from, Call.of(fund.address(), data));
    }

    public void skip(Duration span) {
        on.rpc().result("evm_increaseTime", span.toSeconds());
        on.mine(1);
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

    private CrowdFund.Terms terms(String title, String goal, Duration length, boolean mayCloseEarly) {
        long end = on.direct().node().now().plus(length).getEpochSecond();
        return new CrowdFund.Terms(
                Asset.ETH.of(goal).units(),
                0,
                end,
                creator.hex(),
                false,
                mayCloseEarly,
                title,
                "About " + title,
                COVER);
    }
}
