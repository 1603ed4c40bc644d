package groundswell.app.cli.campaign;

import groundswell.app.cli.support.DateOptions;
import groundswell.app.cli.support.DescriptionOptions;
import groundswell.app.cli.support.GlobalOptions;
import groundswell.app.funding.Draft;
import groundswell.wallet.Address;
import groundswell.wallet.money.Asset;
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

    Draft draft(Asset asset, Instant now) {
        return new Draft(
                about.title(),
                about.story(),
                about.cover(),
                GlobalOptions.amount("--goal", goal, asset),
                dates.start(now),
                dates.end(now),
                beneficiary,
                keepWhatYouRaise,
                mayCloseEarly);
    }
}
