package groundswell.app.cli;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.Fund;
import groundswell.app.funding.Updates;
import groundswell.app.words.Words;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands under {@code campaign} with which a creator keeps in touch with backers. */
final class CreatorCommands {
    private static final String ID = "The campaign's number.";

    private CreatorCommands() {}

    static CommandLine addedTo(Object campaignCommands, Invocation invocation) {
        return new CommandLine(campaignCommands)
                .addSubcommand(new Update(invocation))
                .addSubcommand(new Backers(invocation));
    }

    @Command(name = "update", description = "Post an update to your campaign's backers.")
    static final class Update implements Runnable {
        private static final char UNDECODED = 0xFFFD;

        @Parameters(paramLabel = "ID", description = ID)
        long id;

        @Option(names = "--text", paramLabel = "TEXT", description = "The update, in Markdown.")
        Optional<String> text = Optional.empty();

        @Option(names = "--story-file", paramLabel = "FILE", description = "The same, from a UTF-8 file.")
        Optional<Path> file = Optional.empty();

        private final Invocation invocation;

        Update(Invocation invocation) {
            this.invocation = invocation;
        }

        @Override
        public void run() {
            String update = read();
            Campaign campaign =
                    invocation.chain().campaigns().find(invocation.fund(Fund.Kind.CAMPAIGNS), id, invocation.actor());
            new Signing(invocation).send(new Updates(invocation.chain()).post(campaign, update));
        }

        private String read() {
            if (text.isPresent() == file.isPresent()) {
                throw Words.refusal("NoText.options");
            }
            if (text.filter(typed -> typed.indexOf(UNDECODED) >= 0).isPresent()) {
                throw Words.refusal("BadEncoding.update");
            }
            DescriptionOptions source = new DescriptionOptions();
            source.storyFile = file;
            return text.map(String::strip).orElseGet(source::story);
        }
    }

    @Command(name = "backers", description = "List a campaign's backers, the largest pledge first.")
    static final class Backers implements Runnable {
        @Parameters(paramLabel = "ID", description = ID)
        long id;

        @Option(names = "--out", paramLabel = "FILE", description = "Also save them as CSV.")
        Optional<Path> out = Optional.empty();

        private final Invocation invocation;

        Backers(Invocation invocation) {
            this.invocation = invocation;
        }

        @Override
        public void run() {
            new CampaignReports(invocation).backers(id, out);
        }
    }
}
