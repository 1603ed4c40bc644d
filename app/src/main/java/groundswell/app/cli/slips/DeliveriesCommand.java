package groundswell.app.cli.slips;

import com.fasterxml.jackson.databind.node.ObjectNode;
import groundswell.app.cli.support.Invocation;
import groundswell.app.cli.support.Output;
import groundswell.app.cli.support.QuotedText;
import groundswell.app.cli.support.TextTable;
import groundswell.app.funding.Campaign;
import groundswell.app.slips.DeliveryField;
import groundswell.app.slips.DeliveryList;
import groundswell.app.slips.Slip;
import groundswell.app.slips.SlipChecker;
import groundswell.app.slips.SlipFiles;
import groundswell.app.tiers.Tier;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Checks slips, and lists who gets what. Anybody who has the slips may, so it needs no account. */
@Command(name = "deliveries")
public final class DeliveriesCommand implements Runnable {
    private final Invocation invocation;

    @Parameters(index = "0", paramLabel = "ID", descriptionKey = "help.campaignId")
    long id;

    @Parameters(index = "1..*", paramLabel = "FILE", descriptionKey = "help.campaign.deliveries.slips")
    List<Path> slips = new ArrayList<>();

    @Option(names = "--out", paramLabel = "FILE", descriptionKey = "help.campaign.backers.out")
    Optional<Path> out = Optional.empty();

    public DeliveriesCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public void run() {
        if (!slips.stream().allMatch(Files::exists)) {
            throw Words.refusal("MissingFile", Words.text("file.slips"));
        }
        Campaign campaign = invocation.campaign(id, invocation.viewer());
        invocation.warnIfUnproven(campaign.fund());
        DeliveryList list = new SlipChecker(
                        invocation.chain().node(),
                        invocation.chainId(),
                        invocation.session().index())
                .check(campaign, SlipFiles.read(slips));
        if (list.provisional()) {
            invocation.output().note(Words.text("slips.provisional"));
        }
        if (out.isPresent() && !invocation.options().dryRun) {
            list.save(out.get());
            invocation.output().note(Words.text("backers.saved", list.rows().size(), out.get()));
        }
        ObjectNode json = Output.object().put("provisional", list.provisional());
        json.set("backers", Output.array(list.rows().stream().map(DeliveriesCommand::json)));
        json.set("refused", Output.array(list.refused().stream().map(DeliveriesCommand::json)));
        invocation.result(json, () -> text(list));
    }

    private static ObjectNode json(DeliveryList.Row row) {
        ObjectNode json = Output.object()
                .put("account", row.backer().toString())
                .put("pledged", row.pledge().plain())
                .put("status", Words.scriptName(row.status()))
                .put("tier", row.tier().map(Tier::number).orElse(null))
                .put("tierTitle", row.tier().map(Tier::title).orElse(null));
        json.set("slip", row.slip().map(DeliveriesCommand::json).orElse(null));
        return json;
    }

    private static ObjectNode json(Slip slip) {
        ObjectNode json = Output.object().put("made", slip.made().toString());
        Stream.of(DeliveryField.values())
                .forEach(field ->
                        json.put(Words.scriptName(field), slip.details().get(field)));
        return json;
    }

    private static ObjectNode json(DeliveryList.Refused refused) {
        return Output.object()
                .put("source", refused.source())
                .put("account", refused.backer().map(Address::toString).orElse(null))
                .put("reason", Words.scriptName(refused.fault()))
                .put("message", refused.fault().inWords());
    }

    private String text(DeliveryList list) {
        List<String> sections = new ArrayList<>(List.of(TextTable.wrap(list.summary(), "")));
        for (DeliveryList.Status status : DeliveryList.Status.values()) {
            section(
                            Words.text("slips.status", status),
                            list.with(status).stream().map(this::text).toList())
                    .ifPresent(sections::add);
        }
        section(
                        Words.text("slips.refused"),
                        list.refused().stream().map(this::text).toList())
                .ifPresent(sections::add);
        return String.join("\n\n", sections);
    }

    private static Optional<String> section(String title, List<String> entries) {
        return entries.isEmpty()
                ? Optional.empty()
                : Optional.of(Words.text("slips.section", title, entries.size()) + "\n" + String.join("\n", entries));
    }

    private String text(DeliveryList.Row row) {
        String details = Stream.of(DeliveryField.values())
                .filter(field -> !row.details().get(field).isEmpty())
                .map(field -> "\n"
                        + QuotedText.of(field.label() + ": " + row.details().inOneLine(List.of(field)), "    "))
                .collect(Collectors.joining());
        return "  " + invocation.name(row.backer())
                + row.tier().map(tier -> "  " + tier.title()).orElse("") + details;
    }

    private String text(DeliveryList.Refused refused) {
        return "  " + refused.source()
                + refused.backer()
                        .map(backer -> "\n    " + Words.text("slips.inNameOf", invocation.name(backer)))
                        .orElse("")
                + "\n" + TextTable.wrap(refused.fault().inWords(), "    ");
    }
}
