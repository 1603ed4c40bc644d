package groundswell.app.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import groundswell.app.devnet.Devnet;
import groundswell.app.funding.Fund;
import groundswell.app.session.Account;
import groundswell.app.session.Session;
import groundswell.app.words.Times;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.money.Asset;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "devnet", description = "Look at and steer the chain on this computer.")
final class DevnetCommands {
    private final Invocation invocation;

    DevnetCommands(Invocation invocation) {
        this.invocation = invocation;
    }

    @Command(name = "accounts", description = "List who you can act as, with their balances.")
    void accounts() {
        Asset token = invocation.devnet().token();
        List<Account> accounts = invocation.session().accounts().all();
        ArrayNode json = Output.array(accounts.stream()
                .map(account -> Output.address(account.address()).put("name", account.name())));
        invocation.output().result(json, () -> {
            Table table = new Table("", 2, 3).row("Name", "Address", "Token", "ETH");
            accounts.forEach(account ->
                    table.row(account.name(), account.address(), balance(token, account), balance(Asset.ETH, account)));
            return table.toString();
        });
    }

    @Command(name = "skip", description = "Move the chain's clock forward.")
    void skip(
            @Parameters(paramLabel = "SPAN", description = "Such as 90s, 15m, 12h, 30d, 2w or 1d12h.") Duration span) {
        invocation.requireDevnet();
        invocation.change("skip " + Times.span(span), () -> {
            invocation.devnet().skip(span);
            Instant now = invocation.chain().node().now();
            invocation
                    .output()
                    .result(
                            Output.object().put("time", now.toString()),
                            () -> "On the devnet it is now " + Words.text("value", now) + ".");
        });
    }

    @Command(name = "fund", description = "Give an account test tokens and test ETH.")
    void fund(
            @Parameters(paramLabel = "ADDRESS", arity = "0..1", description = "By default the acting account.")
                    Optional<Address> address) {
        Devnet devnet = invocation.devnet();
        Address account = address.orElseGet(invocation::actor);
        invocation.change("give test money to " + account, () -> {
            String gifts = devnet.giveTestMoney(account).stream()
                    .map(Words.amounts()::exact)
                    .collect(Collectors.joining(" and "));
            invocation
                    .output()
                    .result(Output.address(account), () -> "Gave " + gifts + " to " + invocation.name(account) + ".");
        });
    }

    @Command(name = "reset", description = "Erase the chain and begin anew. Your keys are kept.")
    void reset() {
        invocation.requireDevnet();
        invocation.change("erase the devnet", () -> {
            invocation.prompts().confirm("Erase every campaign, round, contract and balance on the devnet?");
            Session.openOnNewDevnet(invocation.folder()).close();
            invocation
                    .output()
                    .result(
                            Output.object(),
                            () -> "The devnet is new. “groundswell demo” adds the sample campaigns and rounds.");
        });
    }

    @Command(name = "info", description = "Show the RPC URL, chain id, time, token and contracts.")
    void info() {
        describe();
        invocation
                .output()
                .note("The URL works only while the window or “groundswell devnet run” keeps the devnet up.");
    }

    @Command(name = "run", description = "Keep the devnet up for other programs, until Ctrl+C.")
    void keepUp() {
        describe();
        invocation.output().note("The devnet is up. Press Ctrl+C to stop.");
        try {
            // The devnet's own shutdown hook saves and stops it.
            new CountDownLatch(1).await();
        } catch (InterruptedException stop) {
            // The flag stays clear, or it would cut short the saving of the chain.
        }
    }

    private void describe() {
        Devnet devnet = invocation.devnet();
        Asset token = devnet.token();
        Instant now = invocation.chain().node().now();
        List<Fund> funds = invocation.session().contracts().all();
        ObjectNode json = Output.object()
                .put("rpc", devnet.url())
                .put("chainId", Devnet.CHAIN_ID)
                .put("time", now.toString())
                .put("token", token.token().toString());
        ArrayNode contracts = json.putArray("contracts");
        Table table = new Table("")
                .row("RPC URL", devnet.url())
                .row("Chain id", Long.toString(Devnet.CHAIN_ID))
                .row("Time", now)
                .row("Token", token.token() + " (" + token.symbol() + ")");
        Set<Fund.Kind> seen = EnumSet.noneOf(Fund.Kind.class);
        for (Fund fund : funds) {
            contracts.add(fund.address().toString());
            table.row(
                    fund.holds(Fund.Kind.CAMPAIGNS) ? "Campaigns" : "Rounds",
                    fund.address() + " (" + fund.asset().symbol() + (seen.add(fund.kind()) ? ", the usual one)" : ")"));
        }
        invocation.output().result(json, table::toString);
    }

    private String balance(Asset asset, Account account) {
        return Words.amounts().brief(invocation.chain().tokens().balance(asset, account.address()));
    }
}
