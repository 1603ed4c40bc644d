package groundswell.app.cli.round;

import com.fasterxml.jackson.databind.node.ObjectNode;
import groundswell.app.cli.support.Output;
import groundswell.app.cli.support.TextTable;
import groundswell.app.funding.Project;
import groundswell.app.rings.RoundCheck;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.money.AmountFormat;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A round's ring check, in text and in JSON. */
final class RingReport {
    private RingReport() {}

    static ObjectNode json(RoundCheck check) {
        ObjectNode json = Output.object();
        json.set(
                "projects",
                Output.array(check.lines().stream()
                        .map(line -> Output.object()
                                .put("project", line.project().number())
                                .put("title", line.project().title())
                                .put("match", line.match().plain())
                                .put(
                                        "cocm",
                                        check.whyNoCocm().isPresent()
                                                ? null
                                                : line.underCocm().plain())
                                .put("withheld", line.project().isWithheld()))));
        json.set("groups", Output.array(check.groups().stream().map(RingReport::json)));
        return json.put("notice", check.whyNoCocm().orElse(null));
    }

    static String text(RoundCheck check) {
        AmountFormat amounts = Words.amounts();
        TextTable table =
                new TextTable("  ", 0, 1, 2).headings("label.project", "label.match", "rings.cocm", "label.title");
        for (RoundCheck.Line line : check.lines()) {
            Project project = line.project();
            table.row(
                    Long.toString(project.number()),
                    amounts.brief(line.match()),
                    check.whyNoCocm().isPresent() ? "-" : amounts.brief(line.underCocm()),
                    project.isWithheld() ? Words.text("rings.withheldTitle", project.title()) : project.title());
        }
        Stream<String> groups = check.groups().stream()
                .map(group -> TextTable.wrap(
                        Words.text(group.standsOut() ? "rings.standsOut" : "rings.ordinary") + ": " + group.inWords(),
                        "  "));
        return Stream.of(
                        Stream.of(check.round().title() + "\n" + table),
                        check.whyNoCocm().stream().map(why -> TextTable.wrap(why, "")),
                        Stream.of(check.summary()),
                        groups,
                        Stream.of(TextTable.wrap(Words.text("rings.caveat"), "")))
                .flatMap(part -> part)
                .collect(Collectors.joining("\n\n"));
    }

    private static ObjectNode json(RoundCheck.Group group) {
        ObjectNode json = Output.object()
                .put("project", group.line().project().number())
                .put("moved", group.moved().plain())
                .put("standsOut", group.standsOut());
        group.donors().stream().map(Address::toString).forEach(json.putArray("donors")::add);
        return json;
    }
}
