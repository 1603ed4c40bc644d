package groundswell.app.cli.chain;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import groundswell.app.cli.support.ContractName;
import groundswell.app.cli.support.Invocation;
import groundswell.app.cli.support.Output;
import groundswell.app.cli.support.TextTable;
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
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "devnet")
public final class DevnetCommands {
    private final Invocation invocation;

    public DevnetCommands(Invocation invocation) {
        this.invocation = invocation;
    }

    @Command(name = "accounts")
    void accounts() {
        Asset token = invocation.devnet().token();
        List<Account> accounts = invocation.session().accounts().all();
        ArrayNode json = Output.array(accounts.stream()
                .map(account -> Output.address(account.address()).put("name", account.name())));
        invocation.result(json, () -> {
            TextTable table =
                    new TextTable("", 2, 3).headings("label.name", "label.address", "label.token", "label.eth");
            accounts.forEach(account ->
                    table.row(account.name(), account.address(), balance(token, account), balance(Asset.ETH, account)));
            return table.toString();
        });
    }

    @Command(name = "skip")
    void skip(@Parameters(paramLabel = "SPAN", descriptionKey = "help.devnet.skip.span") Duration span) {
        invocation.requireDevnet();
        invocation.change(Words.text("cli.would.skip", Times.span(span)), () -> {
            invocation.devnet().skip(span);
            Instant now = invocation.chain().node().now();
            invocation.result(Output.object().put("time", now.toString()), () -> Words.text("cli.devnet.time", now));
        });
    }

    @Command(name = "fund")
    void fund(
            @Parameters(paramLabel = "ADDRESS", arity = "0..1", descriptionKey = "help.devnet.fund.address")
                    Optional<Address> address) {
        Devnet devnet = invocation.devnet();
        Address account = address.orElseGet(invocation::actor);
        invocation.change(Words.text("cli.would.fund", account), () -> {
            String gifts = devnet.giveTestMoney(account).stream()
                    .map(Words.amounts()::exact)
                    .collect(Collectors.joining(" " + Words.text("cli.and") + " "));
            invocation.result(
                    Output.address(account), () -> Words.text("cli.devnet.gave", gifts, invocation.name(account)));
        });
    }

    @Command(name = "reset")
    void reset() {
        invocation.requireDevnet();
        invocation.change(Words.text("cli.would.reset"), () -> {
            invocation.prompts().confirm(Words.text("cli.devnet.confirmReset"));
            Session.openOnNewDevnet(invocation.folder()).close();
            invocation.result(Output.object(), () -> Words.text("cli.devnet.reset"));
        });
    }

    @Command(name = "info")
    void info() {
        describe();
        invocation.output().note(Words.text("cli.devnet.urlNote"));
    }

    @Command(name = "run")
    void keepUp() {
        describe();
        invocation.output().note(Words.text("cli.devnet.up"));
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
        List<Fund> usual = Stream.of(Fund.Kind.values())
                .flatMap(kind -> invocation.session().contracts().usualIfThere(kind).stream())
                .toList();
        // A script finds each usual contract ahead of the others of its kind, and other versions at the end.
        List<Fund> funds = invocation.session().contracts().all().stream()
                .sorted(Comparator.comparing(fund -> usual.stream()
                        .anyMatch(first -> first.holds(fund.kind()) && first.version() != fund.version())))
                .toList();
        ObjectNode json = Output.object()
                .put("rpc", devnet.url())
                .put("chainId", Devnet.CHAIN_ID)
                .put("time", now.toString())
                .put("token", token.token().toString());
        ArrayNode contracts = json.putArray("contracts");
        ArrayNode versions = json.putArray("versions");
        TextTable table = new TextTable("")
                .fact("label.rpcUrl", devnet.url())
                .fact("label.chainId", Long.toString(Devnet.CHAIN_ID))
                .fact("label.time", now)
                .fact("label.token", token.token() + " (" + token.symbol() + ")");
        for (Fund fund : funds) {
            contracts.add(fund.address().toString());
            versions.add(ContractName.number(fund));
            table.row(
                    fund.holds(Fund.Kind.CAMPAIGNS) ? Words.text("label.campaigns") : Words.text("label.rounds"),
                    Words.text(
                            usual.contains(fund) ? "cli.devnet.usualContract" : "cli.devnet.contract",
                            fund.address(),
                            fund.asset().symbol(),
                            ContractName.version(fund)));
        }
        invocation.result(json, table::toString);
    }

    private String balance(Asset asset, Account account) {
        return Words.amounts().brief(invocation.chain().tokens().balance(asset, account.address()));
    }
}
