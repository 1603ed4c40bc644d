package groundswell.app.creators;

import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.Proposal;
import groundswell.app.testing.Staged;
import groundswell.app.testing.TestChain;
import groundswell.wallet.Signer;
import groundswell.wallet.money.Asset;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CreatorRecordTest {
    private final TestChain on = TestChain.shared();

    @Test
    void itCountsBothVersionsAndNothingFromAnUnprovenContractOrAnotherCreator() {
        Staged mural = Staged.pledged(on);
        Signer creator = mural.creator();
        Campaign failed = on.launch(on.fund(on.token()), creator, "500");
        Campaign planted = on.launch(on.fund(on.token()), creator, "1");
        Campaign others = on.launch(mural.campaign().fund(), mural.sixty(), "1");
        on.backer(failed, "5");
        on.backer(planted, "1");
        on.backer(others, "1");
        Supplier<List<String>> facts = () -> CreatorRecord.of(
                        CreatorRecord.campaignsOf(
                                creator.address(),
                                Stream.of(mural.campaign(), failed, planted, others)
                                        .map(campaign -> on.seenBy(creator, campaign))
                                        .toList(),
                                planted.fund()::equals),
                        on.now())
                .facts()
                .stream()
                .map(fact -> fact.label() + ": " + fact.value())
                .toList();

        assertThat(facts.get()).containsExactly("Launched: 2, with 2 not yet ended", "Funded: None yet");

        mural.skipToDay(25);
        mural.claim();
        assertThat(facts.get())
                .containsExactly("Launched: 2", "Funded: 1", "Stages completed: 1 of 3", "Money that left: None");

        mural.leave(mural.forty());
        on.sign(creator, on.campaigns().giveBack(mural.as(creator)));
        assertThat(facts.get())
                .containsExactly(
                        "Launched: 2",
                        "Funded: 1, of which 1 gave money back",
                        "Stages completed: 1 of 3",
                        "Money that left: 28% (28 USDC)");
    }

    @Test
    void aCurrencyInWhichNothingLeftGetsNoLine() {
        CreatorRecord record = new CreatorRecord(
                List.of(),
                0,
                2,
                0,
                6,
                2,
                List.of(
                        new CreatorRecord.Outflow(Asset.ETH.zero(), Asset.ETH.of("1")),
                        new CreatorRecord.Outflow(on.token().of("1"), on.token().of("300"))));

        assertThat(record.facts()).last().extracting(Proposal.Detail::value).isEqualTo("1% (1 USDC)");
    }
}
