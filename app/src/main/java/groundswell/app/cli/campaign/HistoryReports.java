package groundswell.app.cli.campaign;

import com.fasterxml.jackson.databind.node.ObjectNode;
import groundswell.app.cli.support.Invocation;
import groundswell.app.cli.support.Output;
import groundswell.app.cli.support.QuotedText;
import groundswell.app.cli.support.TextTable;
import groundswell.app.funding.Campaign;
import groundswell.app.index.Activity;
import groundswell.app.index.BackerExport;
import groundswell.app.index.BackerList;
import groundswell.app.index.History;
import groundswell.app.words.Notes;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/** A campaign's events and its backers, in text and in JSON. */
final class HistoryReports {
    private static final int QUOTE_INDENT = 7;
    private static final int MOST_CHECKSUMS = 10_000;

    private final Map<Address, String> checksums = new HashMap<>();
    private final Invocation invocation;
    private final CampaignFinder finder;

    HistoryReports(Invocation invocation) {
        this.invocation = invocation;
        this.finder = new CampaignFinder(invocation);
    }

    /** To end a report with; empty if nothing is missing. */
    static String gapNote(History history) {
        return history.complete() ? "" : "\n\n" + Words.text("cli.campaign.incomplete");
    }

    void history(long id) {
        Campaign campaign = finder.toRead(id);
        if (!invocation.options().json) {
            invocation.output().narrate(historyText(finder.history(campaign)));
            return;
        }
        Predicate<Consumer<Activity>> events = finder.events(campaign);
        invocation.output().stream(json -> {
            json.writeStartObject();
            json.writeArrayFieldStart("events");
            boolean complete = events.test(event -> Output.append(json, json(event)));
            json.writeEndArray();
            json.writeBooleanField("complete", complete);
            json.writeEndObject();
        });
    }

    void backers(long id, Optional<Path> out) {
        Campaign campaign = finder.toRead(id);
        Consumer<Consumer<BackerList.Row>> backers = finder.backers(campaign);
        if (out.isPresent() && !invocation.options().dryRun) {
            long saved = BackerExport.save(out.get(), campaign, backers);
            invocation.output().note(Words.text("backers.saved", saved, out.get()));
        }
        if (invocation.options().json) {
            invocation.output().stream(json -> {
                json.writeStartArray();
                backers.accept(row -> Output.append(json, json(campaign, row)));
                json.writeEndArray();
            });
        } else {
            List<BackerList.Row> rows = new ArrayList<>();
            backers.accept(rows::add);
            invocation.output().narrate(backersText(campaign, new BackerList(rows)));
        }
    }

    private static ObjectNode json(Campaign campaign, BackerList.Row row) {
        ObjectNode json = Output.object()
                .put("account", row.account().toString())
                .put("pledged", row.pledge().plain())
                .put("refunded", row.refunded())
                .put("name", row.name())
                .put("message", row.message());
        if (!campaign.tiers().isEmpty()) {
            putTier(json, row.tier());
        }
        return campaign.hasStages() ? json.put("left", row.leftWith().isPresent()) : json;
    }

    private ObjectNode json(Activity event) {
        ObjectNode json = Output.object()
                .put("type", event.type())
                .put("account", event.account().map(this::withChecksum).orElse(null))
                .put("amount", amount(event).map(Amount::plain).orElse(null))
                .put("block", event.block())
                .put("tx", event.tx());
        return switch (event.kind()) {
            case UPDATE, COMMENT -> json.put("text", event.text());
            case NOTE -> json.put("name", event.name()).put("message", event.text());
            case CLAIM_STAGES -> json.put("stage", event.number().orElseThrow());
            default -> event.number().isPresent() ? putTier(json, event.number().getAsLong()) : json;
        };
    }

    /** A checksum is a third of the work for an event, and a history names the same accounts again and again. */
    private String withChecksum(Address account) {
        if (checksums.size() == MOST_CHECKSUMS) {
            checksums.clear();
        }
        return checksums.computeIfAbsent(account, Address::toString);
    }

    private static ObjectNode putTier(ObjectNode json, long tier) {
        return tier == 0 ? json.putNull("tier") : json.put("tier", tier);
    }

    /** A comment records its writer's pledge, which here would read as money that moved. */
    private static Optional<Amount> amount(Activity event) {
        return event.kind() == Activity.Kind.COMMENT ? Optional.empty() : event.amount();
    }

    private String historyText(History history) {
        TextTable table = new TextTable("", 0, 3)
                .headings("label.block", "label.time", "label.event", "label.amount", "label.account");
        for (Activity event : history.events()) {
            table.row(
                    Long.toString(event.block()),
                    event.time(),
                    what(event),
                    amount(event).map(Words.amounts()::exact).orElse(""),
                    event.account().map(this::shortName).orElse(""));
        }
        List<String> said = history.events().stream()
                .map(event ->
                        event.kind() == Activity.Kind.NOTE ? Notes.sentence(event.name(), event.text()) : event.text())
                .toList();
        return QuotedText.underRows(table, said, QUOTE_INDENT) + gapNote(history);
    }

    private static String what(Activity event) {
        return event.number().isEmpty()
                ? event.type()
                : Words.text(
                        event.kind() == Activity.Kind.CLAIM_STAGES ? "cli.history.stage" : "cli.history.tier",
                        event.type(),
                        event.number().getAsLong());
    }

    private String backersText(Campaign campaign, BackerList list) {
        if (list.rows().isEmpty()) {
            return Words.text("page.backers.none");
        }
        Map<String, Function<BackerList.Row, Object>> columns = new LinkedHashMap<>();
        columns.put("label.pledged", BackerList.Row::pledge);
        columns.put("label.refunded", row -> yesOrNo(row.refunded()));
        if (!campaign.tiers().isEmpty()) {
            columns.put("label.tier", row -> row.tier() == 0 ? "-" : Integer.toString(row.tier()));
        }
        if (campaign.hasStages()) {
            columns.put("label.left", row -> yesOrNo(row.leftWith().isPresent()));
        }
        columns.put("label.account", row -> invocation.name(row.account()));
        TextTable table = new TextTable("", 0).headings(columns.keySet().toArray(String[]::new));
        list.rows()
                .forEach(row -> table.row(
                        columns.values().stream().map(cell -> cell.apply(row)).toArray()));
        return QuotedText.underRows(
                table,
                list.rows().stream()
                        .map(row -> Notes.sentence(row.name(), row.message()))
                        .toList(),
                QUOTE_INDENT);
    }

    private static String yesOrNo(boolean answer) {
        return answer ? Words.text("cli.yes") : Words.text("cli.no");
    }

    private String shortName(Address address) {
        return invocation.session().accounts().sampleName(address).orElseGet(address::toString);
    }
}
