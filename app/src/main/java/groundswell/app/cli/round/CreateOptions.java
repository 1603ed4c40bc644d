package groundswell.app.cli.round;

import groundswell.app.cli.support.DateOptions;
import groundswell.app.cli.support.DescriptionOptions;
import groundswell.app.cli.support.GlobalOptions;
import groundswell.app.cli.support.Usage;
import groundswell.app.funding.Attestations;
import groundswell.app.funding.Caps;
import groundswell.app.funding.Feature;
import groundswell.app.funding.Formulas;
import groundswell.app.funding.Fund;
import groundswell.app.funding.RoundDraft;
import groundswell.app.words.Words;
import groundswell.contracts.Formula;
import groundswell.contracts.Matching;
import groundswell.contracts.RoundOptions;
import groundswell.wallet.Address;
import groundswell.wallet.money.Asset;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A round's terms as typed. Whether they are allowed is for {@code Rounds.create} to say. */
final class CreateOptions {
    @Mixin
    DescriptionOptions about = new DescriptionOptions();

    @Mixin
    DateOptions dates = new DateOptions();

    @Option(names = "--formula", paramLabel = "F", descriptionKey = "help.round.formula")
    Optional<String> formula = Optional.empty();

    @Option(names = "--cap", paramLabel = "PERCENT", descriptionKey = "help.cap")
    Optional<String> cap = Optional.empty();

    @Option(names = "--min-gift", paramLabel = "AMOUNT", descriptionKey = "help.round.minGift")
    Optional<String> minGift = Optional.empty();

    @Option(names = "--donors", paramLabel = "FILE", descriptionKey = "help.round.donors")
    Optional<Path> donors = Optional.empty();

    @Option(names = "--guarded", descriptionKey = "help.round.guarded")
    boolean guarded;

    @Option(names = "--attester", paramLabel = "ADDRESS", descriptionKey = "help.round.attester")
    Optional<Address> attester = Optional.empty();

    @Option(names = "--schema", paramLabel = "UID", descriptionKey = "help.round.schema")
    Optional<String> schema = Optional.empty();

    RoundDraft draft(Fund fund, Instant now, Function<Path, List<Address>> donorsIn) {
        Asset asset = fund.asset();
        RoundOptions options = options(fund);
        return new RoundDraft(
                about.title(),
                about.story(),
                about.cover(),
                dates.start(now),
                dates.end(now),
                formula.map(typed -> Usage.naming("--formula", () -> Formulas.parse(typed)))
                        .orElse(Formula.STANDARD),
                cap.map(typed -> Usage.naming("--cap", () -> Caps.parse(typed))).orElse(Matching.NO_CAP),
                minGift.map(typed -> GlobalOptions.amount("--min-gift", typed, asset))
                        .orElseGet(asset::zero),
                donors.map(donorsIn).orElse(List.of()),
                options);
    }

    private RoundOptions options(Fund fund) {
        if (guarded) {
            Usage.require(Feature.GUARDED_ROUNDS.obstacleOn(fund, "--guarded"));
        }
        RoundOptions options = guarded ? RoundOptions.GUARDED : RoundOptions.NONE;
        if (attester.isEmpty() && schema.isEmpty()) {
            return options;
        }
        Usage.require(Feature.ATTESTED_DONORS.obstacleOn(fund, "--attester"));
        if (attester.filter(named -> !named.equals(Address.ZERO)).isEmpty() || schema.isEmpty()) {
            throw Words.refusal("BadAttester");
        }
        return options.withAttester(
                attester.get().hex(), Usage.naming("--schema", () -> Attestations.parseId(schema.get())));
    }
}
