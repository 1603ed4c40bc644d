package groundswell.app.cli.round;

import groundswell.app.cli.support.Invocation;
import groundswell.app.cli.support.ProposalSender;
import groundswell.app.cli.support.TypedText;
import groundswell.app.cli.support.Usage;
import groundswell.app.funding.Feature;
import groundswell.app.funding.Fund;
import groundswell.app.funding.Proposal;
import groundswell.app.funding.Round;
import groundswell.app.funding.RoundOptionProposals;
import groundswell.app.rings.RoundCheck;
import groundswell.app.rings.RoundGifts;
import groundswell.wallet.money.AmountParser;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands under {@code round} for guarded rounds, rejections and the ring check. */
public final class RoundOptionCommands {
    private final Invocation invocation;

    public RoundOptionCommands(Invocation invocation) {
        this.invocation = invocation;
    }

    public List<Runnable> all() {
        return List.of(new Unfund(), new Reject(), new Withhold(), new Check());
    }

    private abstract class OnRound implements Runnable {
        @Parameters(index = "0", paramLabel = "ID", descriptionKey = "help.roundId")
        long id;

        /** On version 1 it is refused by name. */
        void send(Feature feature, String command, BiFunction<RoundOptionProposals, Round, Proposal> action) {
            Fund fund = invocation.fund(Fund.Kind.ROUNDS);
            Usage.require(feature.obstacleOn(fund, command));
            Round round = invocation.chain().rounds().find(fund, id, invocation.actor());
            new ProposalSender(invocation).send(action.apply(new RoundOptionProposals(invocation.chain()), round));
        }
    }

    @Command(name = "unfund")
    private final class Unfund extends OnRound {
        @Parameters(index = "1", paramLabel = "AMOUNT", descriptionKey = "help.round.fund.amount")
        String amount = "";

        @Override
        public void run() {
            send(
                    Feature.GUARDED_ROUNDS,
                    "round unfund",
                    (proposals, round) -> proposals.unfund(
                            round,
                            AmountParser.forCommandLine()
                                    .parse(amount, round.fund().asset())));
        }
    }

    @Command(name = "reject")
    private final class Reject extends OnRound {
        @Parameters(index = "1..*", paramLabel = "PROJECT", arity = "1..*", descriptionKey = "help.round.admit.project")
        List<Long> projects = new ArrayList<>();

        @Override
        public void run() {
            send(Feature.REJECTIONS, "round reject", (proposals, round) -> proposals.reject(round, projects));
        }
    }

    @Command(name = "withhold")
    private final class Withhold extends OnRound {
        @Parameters(index = "1", paramLabel = "PROJECT", descriptionKey = "help.round.payOut.project")
        long project;

        @Option(names = "--reason", paramLabel = "TEXT", required = true, descriptionKey = "help.round.withhold.reason")
        String reason = "";

        @Override
        public void run() {
            send(
                    Feature.GUARDED_ROUNDS,
                    "round withhold",
                    (proposals, round) -> proposals.withhold(round, project, TypedText.intact("--reason", reason)));
        }
    }

    @Command(name = "check")
    private final class Check extends OnRound {
        @Override
        public void run() {
            Fund fund = invocation.fund(Fund.Kind.ROUNDS);
            invocation.warnIfUnproven(fund);
            Round round = invocation.chain().rounds().find(fund, id, invocation.viewer());
            RoundCheck check =
                    RoundCheck.of(RoundGifts.read(invocation.session().index(), round));
            invocation.result(RingReport.json(check), () -> RingReport.text(check));
        }
    }
}
