package groundswell.app.cli.campaign;

import groundswell.app.cli.slips.DeliveriesCommand;
import groundswell.app.cli.slips.SlipCommand;
import groundswell.app.cli.support.Invocation;
import groundswell.app.cli.support.ProposalSender;
import groundswell.app.cli.support.TypedText;
import groundswell.app.funding.Campaign;
import groundswell.app.funding.Updates;
import groundswell.app.words.Words;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands under {@code campaign} with which a creator keeps in touch with backers. */
final class CreatorCommands {

    private final Invocation invocation;

    CreatorCommands(Invocation invocation) {
        this.invocation = invocation;
    }

    List<Runnable> all() {
        return List.of(new Update(), new Backers(), new SlipCommand(invocation), new DeliveriesCommand(invocation));
    }

    @Command(name = "update")
    private final class Update implements Runnable {
        @Parameters(paramLabel = "ID", descriptionKey = "help.campaignId")
        long id;

        @Option(names = "--text", paramLabel = "TEXT", descriptionKey = "help.campaign.update.text")
        Optional<String> text = Optional.empty();

        @Option(names = "--story-file", paramLabel = "FILE", descriptionKey = "help.campaign.update.storyFile")
        Optional<Path> file = Optional.empty();

        @Override
        public void run() {
            String update = read();
            Campaign campaign = new CampaignFinder(invocation).toActOn(id);
            new ProposalSender(invocation).send(new Updates(invocation.chain()).post(campaign, update));
        }

        private String read() {
            if (text.isPresent() == file.isPresent()) {
                throw Words.refusal("NoText.options");
            }
            return TypedText.from(text, file).orElseThrow();
        }
    }

    @Command(name = "backers")
    private final class Backers implements Runnable {
        @Parameters(paramLabel = "ID", descriptionKey = "help.campaignId")
        long id;

        @Option(names = "--out", paramLabel = "FILE", descriptionKey = "help.campaign.backers.out")
        Optional<Path> out = Optional.empty();

        @Override
        public void run() {

            new HistoryReports(invocation).backers(id, out);
        }
    }
}
