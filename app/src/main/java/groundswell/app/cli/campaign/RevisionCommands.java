package groundswell.app.cli.campaign;

import com.fasterxml.jackson.databind.node.ObjectNode;
import groundswell.app.cli.support.Invocation;
import groundswell.app.cli.support.Output;
import groundswell.app.cli.support.ProposalSender;
import groundswell.app.cli.support.QuotedText;
import groundswell.app.cli.support.TypedText;
import groundswell.app.cover.CoverPictures;
import groundswell.app.funding.Campaign;
import groundswell.app.funding.Feature;
import groundswell.app.funding.Proposal;
import groundswell.app.funding.Updates;
import groundswell.app.index.Description;
import groundswell.app.index.StoryVersion;
import groundswell.app.words.Words;
import groundswell.contracts.Cover;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands under {@code campaign} that revise a story and read its earlier versions. */
final class RevisionCommands {
    private final Invocation invocation;
    private final CampaignFinder finder;

    RevisionCommands(Invocation invocation) {
        this.invocation = invocation;
        this.finder = new CampaignFinder(invocation);
    }

    List<Runnable> all() {
        return List.of(new Revise(), new Revisions());
    }

    @Command(name = "revise", sortOptions = false, sortSynopsis = false)
    private final class Revise implements Runnable {
        @Parameters(paramLabel = "ID", descriptionKey = "help.campaignId")
        long id;

        @Option(names = "--text", paramLabel = "TEXT", descriptionKey = "help.campaign.revise.text")
        Optional<String> text = Optional.empty();

        @Option(names = "--story-file", paramLabel = "FILE", descriptionKey = "help.campaign.update.storyFile")
        Optional<Path> file = Optional.empty();

        @Option(names = "--cover", paramLabel = "FILE", descriptionKey = "help.description.cover")
        Optional<Path> picture = Optional.empty();

        @Option(names = "--no-cover", descriptionKey = "help.campaign.revise.noCover")
        boolean noCover;

        @Override
        public void run() {
            Campaign campaign =
                    finder.needing(Feature.REVISIONS, "campaign revise").toActOn(id);
            if ((text.isPresent() && file.isPresent()) || (picture.isPresent() && noCover)) {
                throw Words.refusal("Usage.reviseBoth");
            }
            Optional<String> story = TypedText.from(text, file);
            Optional<Cover> cover = noCover ? Optional.of(Cover.NONE) : picture.map(CoverPictures::fromFile);
            if (story.isEmpty() && cover.isEmpty()) {
                throw Words.refusal("Usage.revise");
            }
            // A revision replaces both, so what is not given has to be sent again.
            Proposal revision = new Updates(invocation.chain())
                    .revise(
                            campaign,
                            story.orElseGet(() -> present().story()),
                            cover.orElseGet(() -> present().cover()));
            String change =
                    noCover ? "cli.revise.noCover" : cover.isPresent() ? "cli.revise.newCover" : "cli.revise.sameCover";
            new ProposalSender(invocation)
                    .send(revision.with(new Proposal.Detail(Words.text("label.cover"), Words.text(change))));
        }

        private Description present() {
            return invocation.session().index().description(finder.toRead(id));
        }
    }

    @Command(name = "revisions")
    private final class Revisions implements Runnable {
        @Parameters(paramLabel = "ID", descriptionKey = "help.campaignId")
        long id;

        @Override
        public void run() {
            Campaign campaign =
                    finder.needing(Feature.REVISIONS, "campaign revisions").toRead(id);
            List<StoryVersion> versions = invocation.session().index().versions(campaign);
            invocation.result(
                    Output.array(
                            IntStream.range(0, versions.size()).mapToObj(number -> json(number, versions.get(number)))),
                    () -> IntStream.range(0, versions.size())
                            .mapToObj(number -> text(number, versions))
                            .collect(Collectors.joining("\n\n")));
        }
    }

    private static ObjectNode json(int number, StoryVersion version) {
        Cover cover = version.description().cover();
        return Output.object()
                .put("revision", number)
                .put("time", version.time().toString())
                .put("story", version.description().story())
                .put(
                        "cover",
                        cover.equals(Cover.NONE) ? null : Base64.getEncoder().encodeToString(cover.bytes()));
    }

    private static String text(int number, List<StoryVersion> versions) {
        Description now = versions.get(number).description();
        Cover before = number == 0
                ? Cover.NONE
                : versions.get(number - 1).description().cover();
        String cover = now.cover().equals(before)
                ? ""
                : Words.text(now.cover().equals(Cover.NONE) ? "cli.revisions.coverRemoved" : "cli.revisions.newCover");
        return Words.text("cli.revisions.heading", number, versions.get(number).time()) + cover + "\n"
                + (now.story().isEmpty()
                        ? "  " + Words.text("cli.revisions.noStory")
                        : QuotedText.of(now.story(), "  "));
    }
}
