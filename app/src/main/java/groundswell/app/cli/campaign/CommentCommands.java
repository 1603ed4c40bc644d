package groundswell.app.cli.campaign;

import com.fasterxml.jackson.databind.node.ObjectNode;
import groundswell.app.cli.support.Invocation;
import groundswell.app.cli.support.Output;
import groundswell.app.cli.support.ProposalSender;
import groundswell.app.cli.support.QuotedText;
import groundswell.app.cli.support.TypedText;
import groundswell.app.funding.Campaign;
import groundswell.app.funding.Feature;
import groundswell.app.funding.Updates;
import groundswell.app.index.Activity;
import groundswell.app.index.History;
import groundswell.app.store.MutedFile;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands under {@code campaign} that write and read comments. */
final class CommentCommands {
    private final Invocation invocation;
    private final CampaignFinder finder;

    CommentCommands(Invocation invocation) {
        this.invocation = invocation;
        this.finder = new CampaignFinder(invocation);
    }

    List<Runnable> all() {
        return List.of(new Write(), new Read());
    }

    @Command(name = "comment")
    private final class Write implements Runnable {
        @Parameters(paramLabel = "ID", descriptionKey = "help.campaignId")
        long id;

        @Option(names = "--text", paramLabel = "TEXT", descriptionKey = "help.campaign.comment.text")
        Optional<String> text = Optional.empty();

        @Option(names = "--story-file", paramLabel = "FILE", descriptionKey = "help.campaign.update.storyFile")
        Optional<Path> file = Optional.empty();

        @Override
        public void run() {
            Campaign campaign =
                    finder.needing(Feature.COMMENTS, "campaign comment").toActOn(id);
            if (text.isPresent() == file.isPresent()) {
                throw Words.refusal("NoText.commentOptions");
            }
            new ProposalSender(invocation)
                    .send(new Updates(invocation.chain())
                            .comment(campaign, TypedText.from(text, file).orElseThrow()));
        }
    }

    @Command(name = "comments")
    private final class Read implements Runnable {
        @Parameters(paramLabel = "ID", descriptionKey = "help.campaignId")
        long id;

        @Override
        public void run() {
            Campaign campaign =
                    finder.needing(Feature.COMMENTS, "campaign comments").toRead(id);
            History history = finder.history(campaign);
            List<Activity> comments = history.events().stream()
                    .filter(event -> event.kind() == Activity.Kind.COMMENT)
                    .toList();
            ObjectNode json = Output.object().put("complete", history.complete());
            List<Address> muted = new MutedFile(invocation.folder()).read();
            Predicate<Activity> isMuted =
                    comment -> muted.contains(comment.account().orElseThrow());
            json.set(
                    "comments",
                    Output.array(comments.stream()
                            .map(comment -> json(campaign, comment).put("muted", isMuted.test(comment)))));
            invocation.result(json, () -> text(campaign, comments, isMuted) + HistoryReports.gapNote(history));
        }
    }

    private static ObjectNode json(Campaign campaign, Activity comment) {
        Address writer = comment.account().orElseThrow();
        return Output.object()
                .put("account", writer.toString())
                .put("creator", writer.equals(campaign.creator()))
                .put("pledged", comment.amount().orElseThrow().plain())
                .put("text", comment.text())
                .put("time", comment.time().toString())
                .put("block", comment.block())
                .put("tx", comment.tx());
    }

    private String text(Campaign campaign, List<Activity> comments, Predicate<Activity> isMuted) {
        return comments.isEmpty()
                ? Words.text("cli.comments.none")
                : comments.stream()
                        .map(comment -> isMuted.test(comment)
                                ? Words.text(
                                        "comments.muted",
                                        invocation.name(comment.account().orElseThrow()))
                                : heading(campaign, comment) + "\n" + QuotedText.of(comment.text(), "  "))
                        .collect(Collectors.joining("\n\n"));
    }

    private String heading(Campaign campaign, Activity comment) {
        Address writer = comment.account().orElseThrow();
        Amount pledge = comment.amount().orElseThrow();
        String key = writer.equals(campaign.creator())
                ? "cli.comments.byCreator"
                : pledge.isZero() ? "cli.comments.byLeaver" : "cli.comments.byBacker";
        return Words.text(key, invocation.name(writer), comment.time(), pledge);
    }
}
