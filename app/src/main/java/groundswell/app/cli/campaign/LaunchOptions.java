package groundswell.app.cli.campaign;

import groundswell.app.cli.support.DateOptions;
import groundswell.app.cli.support.DescriptionOptions;
import groundswell.app.cli.support.GlobalOptions;
import groundswell.app.cli.support.Usage;
import groundswell.app.funding.Draft;
import groundswell.app.funding.DraftOptions;
import groundswell.app.funding.Feature;
import groundswell.app.funding.Fund;
import groundswell.wallet.Address;
import java.time.Instant;
import java.util.Optional;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A campaign's terms as typed. Whether they are allowed is for {@code Campaigns.launch} to say. */
final class LaunchOptions {
    @Mixin
    DescriptionOptions about = new DescriptionOptions();

    @Option(names = "--goal", paramLabel = "AMOUNT", required = true, descriptionKey = "help.launch.goal")
    String goal = "";

    @Mixin
    DateOptions dates = new DateOptions();

    @Option(names = "--beneficiary", paramLabel = "ADDRESS", descriptionKey = "help.launch.beneficiary")
    Optional<Address> beneficiary = Optional.empty();

    @Option(names = "--keep-what-you-raise", descriptionKey = "help.launch.keepWhatYouRaise")
    boolean keepWhatYouRaise;

    @Option(names = "--may-close-early", descriptionKey = "help.launch.mayCloseEarly")
    boolean mayCloseEarly;

    @Option(names = "--fair-finish", descriptionKey = "help.launch.fairFinish")
    boolean fairFinish;

    @Mixin
    StageOptions stages = new StageOptions();

    @Mixin
    TierOptions tiers = new TierOptions();

    Draft draft(Fund fund, Instant now) {
        if (fairFinish) {
            Usage.require(Feature.FAIR_FINISH.obstacleOn(fund, "--fair-finish"));
        }
        DraftOptions options = new DraftOptions(fairFinish, stages.read(fund), tiers.read(fund, now));
        return new Draft(
                about.title(),
                about.story(),
                about.cover(),
                GlobalOptions.amount("--goal", goal, fund.asset()),
                dates.start(now),
                dates.end(now),
                beneficiary,
                keepWhatYouRaise,
                mayCloseEarly,
                options);
    }
}
