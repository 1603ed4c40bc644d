package groundswell.app.funding;

import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.testing.TestChain;
import groundswell.app.testing.TestRound;
import groundswell.contracts.Cover;
import groundswell.contracts.Formula;
import groundswell.contracts.QuadraticFund;
import groundswell.contracts.RoundPhase;
import groundswell.wallet.Address;
import groundswell.wallet.Refusal;
import groundswell.wallet.Signer;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Call;
import groundswell.wallet.node.Reverted;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** In every phase and for every role, the app refuses an action exactly when the contract would, by the same name. */
class RoundPhaseAgreementTest {
    private final TestChain on = TestChain.shared();
    private final Signer donor = on.account();
    private TestRound round;
    private List<Signer> cast;

    @BeforeEach
    void createAnUpcomingRound() {
        RoundDraft draft = new RoundDraft(
                "Our street",
                "",
                Cover.NONE,
                Optional.of(on.inDays(1)),
                on.inDays(3),
                Formula.STANDARD,
                0,
                Asset.ETH.zero(),
                List.of(donor.address()));
        round = TestRound.create(on, on.rounds(Asset.ETH), draft);
        cast = List.of(round.organiser(), donor, round.sponsor("10"), round.project(), on.account());
        round.apply(donor, ProjectDraft.plain("Waiting"));
    }

    @Test
    void fromCreationToLapse() {
        assertAgreement(RoundPhase.UPCOMING);
        on.skipPast(round.seenBy(donor).start());
        assertAgreement(RoundPhase.OPEN);
        round.give(donor, 1, "2");
        assertAgreement(RoundPhase.OPEN);
        on.skipPast(round.seenBy(donor).end());
        assertAgreement(RoundPhase.ENDED);
        round.act(donor, Rounds::finalizeRound);
        assertAgreement(RoundPhase.FINALIZED);

        Round beforeLapse = round.seenBy(donor);
        on.skipPast(beforeLapse.collectDeadline().orElseThrow());
        assertAgreement(RoundPhase.LAPSED);
        assertThat(round.collect(donor)).isEqualTo(beforeLapse.due(on.now())).isEqualTo(round.amount("2"));
    }

    @Test
    void onceCancelled() {
        round.act(round.organiser(), Rounds::cancel);

        assertAgreement(RoundPhase.CANCELLED);
    }

    private void assertAgreement(RoundPhase phase) {
        for (Signer actor : cast) {
            Project project = round.lineup(actor).admitted().get(0);
            Round seen = project.round();
            assertThat(seen.phase(on.now())).isEqualTo(phase);
            for (RoundAction action : RoundAction.values()) {
                assertThat(action.obstacle(seen, on.now()).map(Refusal::name))
                        .as("%s while %s", action, phase)
                        .isEqualTo(contractsVerdict(actor, call(action)));
            }
            assertThat(RoundAction.obstacleToPayOut(project, on.now()).map(Refusal::name))
                    .isEqualTo(contractsVerdict(actor, unpaid(QuadraticFund.collectProject(round.number(), 1))));
        }
    }

    private Optional<String> contractsVerdict(Signer actor, Call call) {
        try {
            on.chain().node().estimateGas(actor.address(), call);
            return Optional.empty();
        } catch (Reverted reverted) {
            return Optional.of(new Reverts(Asset.ETH).apply(reverted.data()).name());
        }
    }

    private Call call(RoundAction action) {
        long id = round.number();
        Address contract = round.fund().address();
        BigInteger step = round.fund().quant().step();
        String nobody = Address.ZERO.hex();
        return switch (action) {
            case GIVE -> new Call(contract, step, QuadraticFund.give(id, List.of(new QuadraticFund.Portion(1, step))));
            case FUND -> new Call(contract, step, QuadraticFund.fund(id, step));
            case APPLY -> unpaid(QuadraticFund.applyTo(id, new QuadraticFund.Description("A", "", Cover.NONE), nobody));
            case ADMIT -> unpaid(QuadraticFund.admit(id, List.of(2L)));
            case LIST_DONORS -> unpaid(QuadraticFund.listDonors(id, List.of(nobody)));
            case FINALIZE -> unpaid(QuadraticFund.finalizeRound(id));
            case COLLECT -> unpaid(QuadraticFund.collect(id));
            case CANCEL -> unpaid(QuadraticFund.cancel(id));
        };
    }

    private Call unpaid(String data) {
        return Call.of(round.fund().address(), data);
    }
}
