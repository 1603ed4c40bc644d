package groundswell.app.testing;

import groundswell.app.devnet.Devnet;
import groundswell.app.funding.Campaign;
import groundswell.app.funding.Campaigns;
import groundswell.app.funding.Chain;
import groundswell.app.funding.Deployment;
import groundswell.app.funding.Draft;
import groundswell.app.funding.Fund;
import groundswell.app.funding.Funds;
import groundswell.app.funding.Proposal;
import groundswell.app.funding.Reverts;
import groundswell.contracts.TestToken;
import groundswell.testing.FaultyNode;
import groundswell.testing.RawRpc;
import groundswell.wallet.Address;
import groundswell.wallet.Signer;
import groundswell.wallet.keys.Key;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Call;
import groundswell.wallet.node.Receipt;
import groundswell.wallet.tx.Intent;
import groundswell.wallet.tx.Progress;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.stream.Stream;

/** Sets scenes on a real devnet, through the app's own pipeline. Whoever opened the devnet closes it. */
public final class TestChain {
    private static TestChain shared;

    private final Devnet devnet;
    private final Asset token;

    public TestChain(Devnet devnet) {
        this.devnet = devnet;
        this.token = devnet.token();
    }

    /**
     * One chain for the whole run, stopped when the JVM exits. A test makes its own accounts and contracts on it and may
     * skip time. One that resets or reorganises the chain opens its own.
     */
    public static synchronized TestChain shared() {
        if (shared == null) {
            try {
                Path folder = Files.createTempDirectory("groundswell-test-chain");
                Devnet devnet = Devnet.open(folder, false);
                Runtime.getRuntime().addShutdownHook(new Thread(() -> discard(devnet, folder)));
                shared = new TestChain(devnet);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return shared;
    }

    /** A new campaign contract of the newest version, for the step's asset. */
    public Fund newestFund(Amount step) {
        return newest(Fund.Kind.CAMPAIGNS, step);
    }

    public Fund newestRounds(Asset asset) {
        return newest(Fund.Kind.ROUNDS, Funds.usualStep(asset));
    }

    private Fund newest(Fund.Kind kind, Amount step) {
        Signer deployer = account();
        Deployment deployment = chain().funds().deployment(kind, deployer.address(), step, kind.newestVersion());
        return chain().funds().at(deployment.address(sign(deployer, deployment.proposal())));
    }

    public Devnet devnet() {
        return devnet;
    }

    public Chain chain() {
        return devnet.chain();
    }

    public Campaigns campaigns() {
        return chain().campaigns();
    }

    public RawRpc rpc() {
        return new RawRpc(devnet.url());
    }

    /** The caller closes it. */
    public FaultyNode proxy() {
        return new FaultyNode(devnet.url());
    }

    /** The app's view of the devnet through a proxy. */
    public static Chain through(FaultyNode proxy) {
        return Chain.through(proxy.client(), Devnet.CHAIN_ID);
    }

    /** The devnet's own token, which has six decimals and permits. */
    public Asset token() {
        return token;
    }

    public Instant now() {
        return chain().node().now();
    }

    public Instant inDays(long days) {
        return now().plus(Duration.ofDays(days));
    }

    /** A new account with 100 ETH, unless the holdings name another sum, and with these tokens. */
    public Signer account(Amount... holdings) {
        Signer account = Key.generate();
        setEth(account.address(), Asset.ETH.of("100"));
        for (Amount amount : holdings) {
            if (amount.asset().isEth()) {
                setEth(account.address(), amount);
            } else {
                String data = TestToken.faucet(account.address().hex(), amount.units());
                send(account, Call.of(amount.asset().token(), data));
            }
        }
        return account;
    }

    public void setEth(Address account, Amount balance) {
        rpc().result("anvil_setBalance", account.hex(), "0x" + balance.units().toString(16));
    }

    public Amount balance(Asset asset, Address account) {
        return chain().tokens().balance(asset, account);
    }

    /** How many transactions the account has sent, waiting ones included. */
    public long sentBy(Signer account) {
        return chain().node().nextNonce(account.address());
    }

    public Address deploy(String creationCode) {
        return send(account(), Call.deploying(creationCode)).created().orElseThrow();
    }

    /** A new, empty campaign contract with the usual step. */
    public Fund fund(Asset asset) {
        return fund(Funds.usualStep(asset));
    }

    public Fund fund(Amount step) {
        return deploy(Fund.Kind.CAMPAIGNS, step);
    }

    /** A new, empty rounds contract with the usual step. */
    public Fund rounds(Asset asset) {
        return rounds(Funds.usualStep(asset));
    }

    public Fund rounds(Amount step) {
        return deploy(Fund.Kind.ROUNDS, step);
    }

    private Fund deploy(Fund.Kind kind, Amount step) {
        Signer deployer = account();
        Receipt receipt = sign(deployer, chain().funds().deploy(kind, deployer.address(), step));
        return chain().funds().at(receipt.created().orElseThrow());
    }

    /** The exact code of a contract, left behind by another constructor, which also writes a record of its own. */
    public Fund forge(Fund genuine) {
        String code = chain().node().code(genuine.address()).substring(2);
        // SSTORE(2^200, 1), then CODECOPY and RETURN of all that follows these 20 bytes.
        String constructor = "0x6001600160c81b5561%04x8060145f395ff30000".formatted(code.length() / 2);
        return chain().funds().at(deploy(constructor + code));
    }

    /** An all-or-nothing campaign that is open for thirty days. The goal is in whole tokens. */
    public Campaign launch(Fund fund, Signer creator, String goal) {
        return launch(fund, creator, Draft.plain("A mural", fund.asset().of(goal), inDays(30)));
    }

    public Campaign launch(Fund fund, Signer creator, Draft draft) {
        Receipt receipt = sign(creator, campaigns().launch(fund, creator.address(), draft));
        return campaigns().find(fund, Campaigns.launched(receipt), creator.address());
    }

    /** The campaign as this account sees it now. */
    public Campaign seenBy(Signer viewer, Campaign campaign) {
        return campaigns().find(campaign.fund(), campaign.number(), viewer.address());
    }

    public Receipt pledge(Signer backer, Campaign campaign, String wholeTokens) {
        Amount amount = campaign.fund().asset().of(wholeTokens);
        return sign(backer, campaigns().pledge(seenBy(backer, campaign), amount));
    }

    /** A new account that has pledged this much. */
    public Signer backer(Campaign campaign, String wholeTokens) {
        Asset asset = campaign.fund().asset();
        Signer backer = asset.isEth() ? account() : account(asset.of(wholeTokens));
        pledge(backer, campaign, wholeTokens);
        return backer;
    }

    public void skipPast(Instant time) {
        devnet.skipTo(time.plusSeconds(60));
    }

    public Receipt sign(Signer signer, Proposal proposal) {
        return chain().sender().send(proposal.plan(), signer, Progress.UNWATCHED);
    }

    public Receipt send(Signer signer, Call call) {
        return send(signer, Intent.of(call, new Reverts(token)));
    }

    public Receipt send(Signer signer, Intent intent) {
        return chain().sender().send(chain().planner().plan(signer.address(), intent), signer, Progress.UNWATCHED);
    }

    private static void discard(Devnet devnet, Path folder) {
        devnet.close();
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
