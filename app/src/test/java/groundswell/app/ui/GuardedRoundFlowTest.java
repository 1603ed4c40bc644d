package groundswell.app.ui;

import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.funding.Fund;
import groundswell.app.funding.ProjectDraft;
import groundswell.app.funding.Round;
import groundswell.app.testing.Eas;
import groundswell.app.testing.TestRound;
import groundswell.wallet.Signer;
import groundswell.wallet.money.Amount;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GuardedRoundFlowTest extends WindowTest {
    @Test
    void aLastSecondRingIsWithheldAndTheSponsorIsRefunded() throws Exception {
        Amount sponsorBefore = balance(BACKER);
        open();
        person.click("#go-rounds");
        person.click("#rounds-create");
        person.paste("#form-title", "Spring round");
        person.sees("Applications close on");
        person.click("#newRound-review");
        person.sees("A withheld match goes back to the sponsors");
        person.sign();
        person.sees("#round-timeline", "Applications close");
        TestRound round = new TestRound(chain, chain.devnet().fund(Fund.Kind.ROUNDS), CREATOR, 1);
        assertThat(round.seenBy(CREATOR))
                .matches(Round::isGuarded)
                .extracting(Round::cap)
                .isEqualTo(250_000);
        Signer honest = round.project();
        Signer ringleader = chain.account();
        round.apply(ringleader, ProjectDraft.plain("Awareness"));
        round.apply(chain.account(), ProjectDraft.plain("Spam"));
        person.click("Applications (2)");
        person.click("#reject-3");
        person.sign();
        person.click("#choose-2");
        person.sign();

        person.actAs(BACKER.name());
        person.click("#fund");
        person.paste("#topUp-amount", "1200");
        person.click("#common-review");
        person.sees("Sponsors can take their money back until");
        person.sign();
        person.click("#unfund");
        person.paste("#unfund-amount", "200");
        person.click("#common-review");
        person.sign();
        person.sees("#round-pool", "1,000 USDC");

        person.click("Skip to the opening");
        person.sees("#sponsor-note", "The projects are fixed");
        round.donors(1, "25", "25");
        Stream<Signer> ring = Stream.generate(round::holder).limit(10).toList().stream();
        chain.devnet().skipTo(round.seenBy(CREATOR).end().minus(Duration.ofMinutes(2)));
        ring.forEach(wallet -> round.give(wallet, 2, "5"));
        person.click("Skip to the deadline");
        person.sees("#status", "In review");
        assertThat(person.canClick("#finalize")).isFalse();

        person.actAs(CREATOR.name());
        person.click("Ring check");
        person.sees("#ring-check", "10 donors each gave 5 USDC to “Awareness”");
        person.click("#withhold-2");
        person.paste("#withhold-reason", "Ten new wallets");
        person.click("#common-review");
        person.sees("Its match of 250 USDC goes back to the sponsors");
        person.sign();
        person.sees("#ring-check", "Withheld");
        person.click("Skip the review");
        person.click("#finalize");
        person.sign();
        person.click("Projects");
        person.sees("#project-2", "Ten new wallets");

        person.actAs(BACKER.name());
        person.click("Collect 950 USDC");
        person.sign();
        assertThat(balance(BACKER)).isEqualTo(sponsorBefore.minusOrZero(usdc("50")));
        assertThat(round.collect(honest)).isEqualTo(usdc("100"));
        assertThat(round.collect(ringleader)).isEqualTo(usdc("50"));
        assertThat(round.held().isZero()).isTrue();

        person.click("#go-calculator");
        person.click("#calculator-round");
        person.click("Spring round");
        person.sees("12 gifts to 2 projects");
        person.sees("#calculator-notes", "10 donors give alike");
    }

    @Test
    void aDonorSeesBeforeGivingWhetherTheirAttestationCounts() throws Exception {
        Eas eas = Eas.install(chain);
        Signer attester = chain.account();
        open();
        person.click("#go-rounds");
        person.click("#rounds-create");
        person.paste("#form-title", "People only");
        person.click("#newRound-attested");
        person.paste("#newRound-attester", attester.address().toString());
        person.paste("#newRound-schema", eas.schema());
        person.click("#newRound-review");
        person.sign();
        person.sees("#title", "People only");
        TestRound round = new TestRound(chain, chain.devnet().fund(Fund.Kind.ROUNDS), CREATOR, 1);
        round.project();
        round.sponsor("100");
        person.click("Skip to the opening");

        person.click("#choose-1");
        person.paste("#gift-1", "5");
        person.sees("#basket", "only donors who show an attestation");
        person.paste("#attestation-uid", eas.attest(attester, BACKER.address(), 0));
        person.sees("#basket", "It is about another account");
        assertThat(person.canClick("#give")).isFalse();
        person.paste("#attestation-uid", eas.attest(attester, CREATOR.address(), 0));
        person.sees("#basket", "You would be its first matched donor");
        person.click("#give");
        person.sign();

        person.sees("#basket-standing", "are matched");
        assertThat(round.seenBy(CREATOR).matchesViewer()).isTrue();
    }
}
