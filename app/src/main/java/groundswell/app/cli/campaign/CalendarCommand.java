package groundswell.app.cli.campaign;

import com.fasterxml.jackson.databind.node.ObjectNode;
import groundswell.app.calendar.CampaignCalendar;
import groundswell.app.cli.support.Invocation;
import groundswell.app.cli.support.Output;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes the dates that a campaign has ahead as a calendar file. */
@Command(name = "calendar")
final class CalendarCommand implements Runnable {
    private final Invocation invocation;

    @Parameters(paramLabel = "ID", descriptionKey = "help.campaignId")
    long id;

    @Option(names = "--out", paramLabel = "FILE", required = true, descriptionKey = "help.campaign.calendar.out")
    Path out = Path.of("");

    CalendarCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public void run() {
        CampaignCalendar calendar = CampaignCalendar.of(
                invocation.session(),
                invocation.campaign(id, Address.ZERO),
                invocation.chain().node().now());
        invocation.change(Words.text("cli.would.calendar"), () -> {
            calendar.save(out);
            ObjectNode json = Output.object().put("file", out.toAbsolutePath().toString());
            json.set(
                    "dates",
                    Output.array(calendar.entries().stream()
                            .map(entry -> Output.object()
                                    .put("id", entry.id())
                                    .put("time", entry.time().toString()))));
            invocation.result(
                    json, () -> Words.text("calendar.saved", calendar.entries().size(), out));
        });
    }
}
