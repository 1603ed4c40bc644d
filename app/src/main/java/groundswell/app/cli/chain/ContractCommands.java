package groundswell.app.cli.chain;

import com.fasterxml.jackson.databind.node.ObjectNode;
import groundswell.app.cli.support.ContractName;
import groundswell.app.cli.support.Invocation;
import groundswell.app.cli.support.Output;
import groundswell.app.cli.support.TextTable;
import groundswell.app.funding.AddressLinks;
import groundswell.app.funding.Fund;
import groundswell.app.session.Contracts;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The contracts in use on a network, and which of each kind a command means when it names none. */
@Command(name = "contract")
public final class ContractCommands {
    private final Invocation invocation;

    public ContractCommands(Invocation invocation) {
        this.invocation = invocation;
    }

    @Command(name = "list")
    void list() {
        List<Fund> all = contracts().all();
        contracts().unreadable().forEach(gone -> invocation.output().note(Words.text("cli.contract.unreadable", gone)));
        invocation.result(Output.array(all.stream().map(this::json)), () -> {
            TextTable table =
                    new TextTable("").headings("label.address", "label.holds", "label.currency", "label.note");
            all.forEach(fund -> table.row(
                    fund.address(),
                    Words.text(fund.holds(Fund.Kind.CAMPAIGNS) ? "label.campaigns" : "label.rounds"),
                    fund.asset().symbol(),
                    ContractName.version(fund)
                            + (isUsual(fund) ? Words.text("cli.contract.isUsual") : "")
                            + (isUnproven(fund) ? Words.text("cli.contract.isUnproven") : "")));
            return all.isEmpty() ? Words.text("cli.contract.none") : table.toString();
        });
    }

    @Command(name = "connect")
    void connect(@Parameters(paramLabel = "ADDRESS", descriptionKey = "help.contract.address") String typed) {
        change(
                typed,
                "cli.would.list",
                "cli.contract.connected",
                fund -> contracts().list(fund));
    }

    @Command(name = "use")
    void use(@Parameters(paramLabel = "ADDRESS", descriptionKey = "help.contract.address") String typed) {
        change(
                typed,
                "cli.would.use",
                "cli.contract.chosen",
                fund -> contracts().connect(fund.address()));
    }

    /** It asks no node, since the contract may be gone. */
    @Command(name = "disconnect")
    void disconnect(@Parameters(paramLabel = "ADDRESS", descriptionKey = "help.contract.address") String typed) {
        Address address = AddressLinks.parse(typed);
        if (!contracts().wasConnected(address)) {
            throw Words.refusal("NotConnected", address);
        }
        invocation.change(Words.text("cli.would.disconnect", address), () -> {
            contracts().disconnect(address);
            invocation.result(Output.address(address), () -> Words.text("cli.contract.disconnected", address));
        });
    }

    private void change(String typed, String wouldKey, String doneKey, Consumer<Fund> change) {
        Fund fund = invocation.chain().funds().at(AddressLinks.parse(typed));
        invocation.warnIfUnproven(fund);
        invocation.change(Words.text(wouldKey, fund.address()), () -> {
            change.accept(fund);
            invocation.result(json(fund), () -> Words.text(doneKey, ContractName.of(fund), fund.address()));
        });
    }

    private ObjectNode json(Fund fund) {
        return Output.address(fund.address())
                .put("holds", Words.scriptName(fund.kind()))
                .put("currency", fund.asset().symbol())
                .put("version", ContractName.number(fund))
                .put("usual", isUsual(fund))
                .put("unproven", isUnproven(fund));
    }

    private boolean isUsual(Fund fund) {
        return contracts().usualIfThere(fund.kind()).equals(Optional.of(fund));
    }

    private boolean isUnproven(Fund fund) {
        return invocation.chain().funds().isUnproven(fund);
    }

    private Contracts contracts() {
        return invocation.session().contracts();
    }
}
