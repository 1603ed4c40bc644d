package groundswell.app.devnet;

import groundswell.app.funding.Chain;
import groundswell.app.funding.Fund;
import groundswell.app.funding.Funds;
import groundswell.app.funding.Proposal;
import groundswell.app.funding.Reverts;
import groundswell.contracts.TestToken;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Call;
import groundswell.wallet.node.Receipt;
import groundswell.wallet.tx.Intent;
import groundswell.wallet.tx.Progress;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/** Acts for the sample accounts, through the same pipeline as a person's own transactions. */
final class SampleAccountDriver {
    /** Each version of each kind, for the token and for ETH. */
    static final int COMMON_CONTRACTS =
            2 * Stream.of(Fund.Kind.values()).mapToInt(Fund.Kind::newestVersion).sum();

    private final Chain chain;

    SampleAccountDriver(Chain chain) {
        this.chain = chain;
    }

    /** Gives an empty chain its token, both kinds of contract for that and for ETH, and money for the samples. */
    ChainFiles.Facts setUp(Instant genesis) {
        for (SampleAccount account : SampleAccount.ALL) {
            Amount eth = Asset.ETH.of(account.equals(SampleAccount.FAUCET) ? "1000000000" : "100");
            chain.node()
                    .command(
                            "anvil_setBalance",
                            account.address().hex(),
                            "0x" + eth.units().toString(16));
        }
        Address address = send(SampleAccount.FAUCET, Call.deploying(TestToken.creation()))
                .created()
                .orElseThrow();
        Asset token = chain.tokens().describe(address);
        List<String> contracts = deployMissing(token);
        SampleAccount.PLAYABLE.forEach(account -> give(account.address(), token.of("25000")));
        return new ChainFiles.Facts(genesis.getEpochSecond(), 0, address.hex(), contracts, false);
    }

    /**
     * Deploys the common contracts that the chain lacks, and gives the addresses of all, each kind's newest first. Older
     * versions are there too, since scripts and links may name their addresses.
     */
    List<String> deployMissing(Asset token) {
        List<Fund> funds = Stream.concat(
                        Stream.of(Fund.Kind.values())
                                .flatMap(kind -> Stream.of(token, Asset.ETH)
                                        .map(asset -> Funds.common(kind, asset, kind.newestVersion()))),
                        Stream.of(token, Asset.ETH).flatMap(asset -> Funds.allCommon(asset).stream()))
                .distinct()
                .toList();
        Address faucet = SampleAccount.FAUCET.address();
        for (Fund fund : funds) {
            if (!chain.funds().isDeployed(fund)) {
                sign(
                        SampleAccount.FAUCET,
                        chain.funds().deployCommon(fund.kind(), faucet, fund.asset(), fund.version()));
            }
        }
        return funds.stream().map(fund -> fund.address().hex()).toList();
    }

    /** ETH, or the devnet's own token. */
    void give(Address to, Amount amount) {
        Asset asset = amount.asset();
        send(
                SampleAccount.FAUCET,
                asset.isEth()
                        ? new Call(to, amount.units(), "0x")
                        : Call.of(asset.token(), TestToken.faucet(to.hex(), amount.units())));
    }

    Receipt sign(SampleAccount account, Proposal proposal) {
        return chain.sender().send(proposal.plan(), account, Progress.UNWATCHED);
    }

    Receipt send(SampleAccount account, Call call) {
        Intent intent = Intent.of(call, new Reverts(Asset.ETH));
        return chain.sender().send(chain.planner().plan(account.address(), intent), account, Progress.UNWATCHED);
    }

    /** Takes effect with the next block, which must not be earlier than the last. */
    void setClock(Instant time) {
        chain.node().command("evm_setTime", time.getEpochSecond());
    }
}
