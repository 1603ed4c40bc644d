package groundswell.app.cli.slips;

import com.fasterxml.jackson.databind.node.ObjectNode;
import groundswell.app.cli.support.Invocation;
import groundswell.app.cli.support.Output;
import groundswell.app.cli.support.Prompts;
import groundswell.app.cli.support.TextTable;
import groundswell.app.cli.support.Usage;
import groundswell.app.funding.Campaign;
import groundswell.app.session.Accounts;
import groundswell.app.slips.DeliveryDetails;
import groundswell.app.slips.SignedSlip;
import groundswell.app.slips.Slip;
import groundswell.app.slips.SlipRules;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.Signer;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code campaign slip}. No detail is an argument, since those stay in the shell's history. */
@Command(name = "slip", sortOptions = false)
public final class SlipCommand implements Runnable {
    private final Invocation invocation;

    @Parameters(paramLabel = "ID", descriptionKey = "help.campaignId")
    long id;

    @Option(names = "--details-file", paramLabel = "FILE", descriptionKey = "help.campaign.slip.detailsFile")
    Optional<Path> detailsFile = Optional.empty();

    @Option(names = "--out", paramLabel = "FILE", descriptionKey = "help.campaign.slip.out")
    Optional<Path> out = Optional.empty();

    @Option(names = "--unsigned", descriptionKey = "help.campaign.slip.unsigned")
    boolean unsigned;

    public SlipCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public void run() {
        if (unsigned && out.isPresent()) {
            throw Words.refusal("Usage.unsignedOut");
        }
        Address backer = invocation.actor();
        Campaign campaign = invocation.campaign(id, backer);
        invocation.warnIfUnproven(campaign.fund());
        Usage.require(
                SlipRules.obstacleToSigning(campaign, invocation.chain().node().now()));
        if (!unsigned) {
            invocation.session().accounts().requireKey(backer);
        }
        DeliveryDetails details = detailsFile.map(DetailsInput::read).orElseGet(() -> DetailsInput.ask(invocation));
        Usage.require(details.obstacle());
        Slip slip = new Slip(
                invocation.chainId(),
                campaign.id(),
                backer,
                invocation.chain().node().now(),
                details);
        // A letter that is printed as another would spoil the signature.
        if (out.isEmpty() && !invocation.output().printsExactly(slip.message())) {
            throw Words.refusal("BadEncoding.slip");
        }
        if (unsigned) {
            invocation.output().note(Words.text("cli.slip.unsigned"));
            invocation.result(json(slip), slip::message);
        } else {
            invocation.output().note(review(campaign, slip));
            invocation.change(
                    Words.text("cli.would.signSlip"),
                    () -> hand(slip.sign(consent(backer), invocation.chain().node())));
        }
    }

    private static String review(Campaign campaign, Slip slip) {
        String lead =
                Words.text("cli.slip.review", campaign.myTier().orElseThrow().title(), campaign.title());
        return TextTable.wrap(lead, "") + "\n\n" + slip.message().indent(2);
    }

    private Signer consent(Address account) {
        Accounts accounts = invocation.session().accounts();
        Prompts prompts = invocation.prompts();
        prompts.confirm(Words.text("cli.slip.confirm"));
        return accounts.signer(account)
                .orElseGet(() -> prompts.withPasswordOf(account, password -> accounts.unlock(account, password)));
    }

    private void hand(SignedSlip signed) {
        out.ifPresent(signed::save);
        invocation.result(
                json(signed.slip()).put("signature", signed.signature()).put("slip", signed.text()),
                () -> out.map(file -> Words.text("slip.saved", file)).orElseGet(signed::text));
        invocation.output().note("\n" + TextTable.wrap(Words.text("slip.send"), ""));
    }

    private static ObjectNode json(Slip slip) {
        return Output.object()
                .put("account", slip.backer().toString())
                .put("made", slip.made().toString())
                .put("message", slip.message());
    }
}
