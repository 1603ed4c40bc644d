package groundswell.app.ui;

import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.devnet.SampleAccount;
import groundswell.app.funding.Fund;
import groundswell.app.funding.Round;
import groundswell.contracts.Formula;
import groundswell.contracts.RoundPhase;
import groundswell.wallet.money.Amount;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RoundFlowTest extends WindowTest {
    private static final SampleAccount SECOND = SampleAccount.PLAYABLE.get(2);
    private static final SampleAccount APPLICANT = SampleAccount.PLAYABLE.get(3);

    @Test
    void runsARoundFromCreationToCollection() throws Exception {
        Amount organiserBefore = balance(CREATOR);
        Amount applicantBefore = balance(APPLICANT);
        open();
        startCreating("Spring round");
        person.sees("#sybil-warning", "one person can pose as many");
        person.click("#newRound-review");
        person.sign();
        topUp("100");
        apply("Library");

        person.actAs(APPLICANT.name());
        apply("=Garden");
        person.actAs(CREATOR.name());
        person.click("Applications (1)");
        person.click("#choose-2");
        person.sign();
        person.click("Projects");

        person.actAs(BACKER.name());
        addToBasket(1, "9");
        person.sees("#basket", "You would be its first matched donor");
        person.sees("#basket", "would add about 18 USDC");
        addToBasket(2, "100");
        long sent = chain.sentBy(BACKER);
        person.click("Give 109 USDC");
        person.sign();
        assertThat(chain.sentBy(BACKER)).isEqualTo(sent + 1);

        person.actAs(SECOND.name());
        addToBasket(1, "25");
        person.sees("#basket", "Your 25 USDC adds about 30 USDC of match");
        person.sees("#basket", "nothing from other projects");
        person.click("#give");
        person.sign();
        person.sees("#project-1", "30 USDC");
        // Weights of 30 and 120 now want more than the pool, which is shared as 20 and 80.
        addToBasket(2, "36");
        person.sees("#basket", "Your 36 USDC adds about 80 USDC of match");
        person.sees("#basket", "10 USDC is taken from the other projects");
        person.click("#give");
        person.sign();

        person.click("Skip to the deadline");
        person.click("#finalize");
        person.sign();
        person.click("Results");
        person.sees("#results-summary", "Final: the whole pool was matched");
        picked = folder.resolve("results.csv");
        person.click("#results-export");
        person.sees("#toast", "results.csv");
        assertThat(Files.readAllLines(picked)).contains("2,'=Garden," + APPLICANT.address() + ",2,136,80,216,USDC");

        person.actAs(APPLICANT.name());
        person.click("Collect 216 USDC");
        person.sign();
        person.actAs(CREATOR.name());
        person.click("Collect 54 USDC");
        person.sign();
        assertThat(balance(APPLICANT)).isEqualTo(applicantBefore.plus(usdc("216")));
        assertThat(balance(CREATOR)).isEqualTo(organiserBefore.minusOrZero(usdc("46")));
        assertThat(chain.balance(chain.token(), rounds().address())).isEqualTo(usdc("0"));
    }

    @Test
    void importsALongListOfDonorsAndCancels() throws Exception {
        Amount before = balance(CREATOR);
        List<String> lines = new ArrayList<>(
                IntStream.rangeClosed(1, 500).mapToObj("0x%040x"::formatted).toList());
        lines.add(BACKER.address().toString());
        picked = Files.write(folder.resolve("donors.txt"), lines);
        open();
        startCreating("Members only");
        person.click("Proportional");
        person.type("#newRound-cap", "40");
        person.type("#newRound-minGift", "2");
        person.click("#newRound-import");
        person.sees("501 donors from donors.txt, which takes 2 transactions");
        person.click("#newRound-review");
        person.click("#review-confirm");
        person.sees("List 1 more donor");
        person.sign();

        Round round = onChain();
        assertThat(round.state().listed()).isEqualTo(501);
        assertThat(round.formula()).isEqualTo(Formula.PROPORTIONAL);
        assertThat(round.cap()).isEqualTo(400_000);

        topUp("50");
        apply("Library");
        addToBasket(1, "1");
        person.sees("#basket", "The smallest gift in this round is 2 USDC");
        assertThat(person.canClick("#give")).isFalse();
        person.click("Use 2.00");
        person.sees("#basket", "not on the round’s list of matched donors");
        person.click("#give");
        person.sign();

        person.click("#cancel");
        person.sign();
        person.click("Collect 52 USDC");
        person.sign();
        assertThat(onChain().phase(chain.now())).isEqualTo(RoundPhase.CANCELLED);
        assertThat(balance(CREATOR)).isEqualTo(before);
    }

    private void startCreating(String title) {
        person.click("#go-rounds");
        person.click("#rounds-create");
        person.type("#form-title", title);
        person.click("#newRound-guarded");
        person.click("#newRound-later");
        person.type("#newRound-cap", "");
    }

    private void topUp(String amount) {
        person.click("#fund");
        person.type("#topUp-amount", amount);
        person.click("#common-review");
        person.sign();
        person.sees("#round-pool", amount + " USDC");
    }

    private void apply(String title) {
        person.click("#apply");
        person.type("#form-title", title);
        person.click("#common-review");
        person.sign();
    }

    private void addToBasket(int project, String amount) {
        person.click("#choose-" + project);
        person.type("#gift-" + project, amount);
    }

    private Fund rounds() {
        return session.contracts().usual(Fund.Kind.ROUNDS);
    }

    private Round onChain() {
        return chain.chain().rounds().find(rounds(), 1, CREATOR.address());
    }
}
