package groundswell.app.cli.campaign;

import com.fasterxml.jackson.databind.node.ObjectNode;
import groundswell.app.cli.support.Invocation;
import groundswell.app.cli.support.Output;
import groundswell.app.cli.support.TextTable;
import groundswell.app.creators.CreatorRecord;
import groundswell.app.funding.Campaign;
import groundswell.app.funding.Fund;
import groundswell.app.funding.Funds;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.money.Asset;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** What one address has launched, in every proven contract in use, or in the one that is named. */
@Command(name = "record")
final class RecordCommand implements Runnable {
    private final Invocation invocation;

    @Parameters(paramLabel = "ADDRESS", descriptionKey = "help.campaign.record.creator")
    Address creator = Address.ZERO;

    RecordCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public void run() {
        Funds funds = invocation.chain().funds();
        List<Fund> sources = invocation.options().contract.isPresent()
                ? List.of(invocation.fund(Fund.Kind.CAMPAIGNS))
                : invocation.session().contracts().all().stream()
                        .filter(fund -> fund.holds(Fund.Kind.CAMPAIGNS))
                        .toList();
        List<Campaign> all =
                invocation.session().index().board(sources, invocation.viewer()).campaigns();
        CreatorRecord record = CreatorRecord.of(
                CreatorRecord.campaignsOf(creator, all, funds::isUnproven),
                invocation.chain().node().now());
        invocation.result(json(record), () -> text(record));
    }

    private static ObjectNode json(CreatorRecord record) {
        ObjectNode json = Output.object()
                .put("launched", record.campaigns().size())
                .put("running", record.running())
                .put("funded", record.funded())
                .put("givenBack", record.givenBack())
                .put("stages", record.stages())
                .put("stagesCompleted", record.stagesCompleted());
        json.set("left", Output.array(record.left().stream().map(RecordCommand::json)));
        return json;
    }

    private static ObjectNode json(CreatorRecord.Outflow flow) {
        Asset asset = flow.amount().asset();
        return Output.object()
                .put("amount", flow.amount().plain())
                .put("pledged", flow.pledged().plain())
                .put("symbol", asset.symbol())
                .put("token", asset.isEth() ? "eth" : asset.token().toString());
    }

    private static String text(CreatorRecord record) {
        if (record.campaigns().isEmpty()) {
            return Words.text("record.campaigns.none");
        }
        TextTable table = new TextTable("");
        record.facts().forEach(fact -> table.row(fact.label(), fact.value().replace("\n", ", ")));
        return table + "\n\n" + TextTable.wrap(Words.text("record.limits"), "");
    }
}
