package groundswell.app.funding;

import static groundswell.testing.Failures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.funding.Proposal.Detail;
import groundswell.app.funding.Proposal.Transfer;
import groundswell.app.testing.OddToken;
import groundswell.app.testing.TestChain;
import groundswell.app.testing.TestRound;
import groundswell.contracts.Cover;
import groundswell.contracts.Formula;
import groundswell.contracts.QuadraticFund;
import groundswell.wallet.Address;
import groundswell.wallet.Signer;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.assertj.core.api.AbstractStringAssert;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RoundsTest {
    private final TestChain on = TestChain.shared();
    private final Rounds rounds = on.chain().rounds();
    private TestRound round;

    static List<Asset> assets() {
        return List.of(TestChain.shared().token(), Asset.ETH);
    }

    @ParameterizedTest
    @MethodSource("assets")
    void aRoundKeepsItsTermsAndRefusesBadOnes(Asset asset) {
        Fund fund = on.rounds(asset);
        Address by = on.account().address();
        Instant end = on.inDays(9);
        Amount two = asset.of("2");
        assertRefused("NoTitle", () -> rounds.create(fund, by, draft(" ", end, 0, two)))
                .contains("round");
        assertRefused("TooLong", () -> rounds.create(fund, by, draft("é".repeat(49), end, 0, two)));
        assertRefused("EndTooEarly", () -> rounds.create(fund, by, draft("A", on.now(), 0, two)));
        assertRefused("EndTooLate", () -> rounds.create(fund, by, draft("A", on.inDays(91), 0, two)));
        assertRefused("CapTooHigh", () -> rounds.create(fund, by, draft("A", end, 1_000_001, two)));
        assertRefused("NotAligned", () -> rounds.create(fund, by, draft("A", end, 0, offStep(two))));
        assertRefused("NoSuchRound", () -> rounds.find(fund, 1, by));
        RoundDraft draft = draft("Our street", end, 125_000, two);
        assertThat(rounds.create(fund, by, draft).details())
                .extracting(Detail::value)
                .contains("Full pool", "12.5%", "2 " + asset.symbol())
                .anyMatch(value -> value.contains("one person can pose as many"));

        round = TestRound.create(on, fund, draft);

        Round made = round.seenBy(round.organiser());
        assertThat(List.of(
                        made.title(),
                        made.formula(),
                        made.cap(),
                        made.minGift(),
                        made.end().getEpochSecond()))
                .containsExactly("Our street", Formula.FULL_POOL, 125_000, two, end.getEpochSecond());
        round.project();
        refused("BelowMinGift", round.holder(), giving(1, "1"));
    }

    @ParameterizedTest
    @MethodSource("assets")
    void projectsApplyAndOnlyTheOrganiserAdmitsThem(Asset asset) {
        round = TestRound.open(on, on.rounds(asset));
        Signer organiser = round.organiser();
        Signer applicant = round.holder();
        refused("NoSuchProject", organiser, admitting(1L)).contains("No application");
        refused("NoTitle", applicant, (all, seen) -> all.apply(seen, ProjectDraft.plain("")))
                .contains("project");
        ProjectDraft lost =
                new ProjectDraft("A", "", Cover.NONE, Optional.of(round.fund().address()));
        refused("BadRecipient", applicant, (all, seen) -> all.apply(seen, lost));

        assertThat(round.apply(applicant, ProjectDraft.plain("Bees"))).isOne();
        refused("NotAdmitted", applicant, giving(1, "1")).contains("no projects");
        round.project();
        refused("NotAdmitted", applicant, giving(1, "1")).contains("Project 1");
        refused("NotOrganiser", applicant, admitting(1L));
        refused("NoneChosen", organiser, admitting());
        refused("NoSuchProject", organiser, admitting(1L, 3L));
        refused("AlreadyAdmitted", organiser, admitting(1L, 2L));
        refused(
                "TooManyAtOnce",
                organiser,
                admitting(LongStream.rangeClosed(1, 251).boxed().toArray(Long[]::new)));
        assertThat(round.lineup(applicant).waiting()).singleElement().matches(Project::isViewersOwn);

        round.act(organiser, admitting(1L, 1L));

        assertThat(round.lineup(applicant).admitted())
                .extracting(Project::title)
                .containsExactly("Bees", "A bench");
        assertThat(round.lineup(applicant).waiting()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("assets")
    void aBasketIsOneReviewAndOneTransaction(Asset asset) {
        round = withTwoProjects(on.rounds(asset));
        round.sponsor("100");
        round.donors(1, "9");
        Signer donor = on.account(asset.of("30"));
        refused("NoneChosen", donor, (all, seen) -> all.give(seen, Map.of()));
        refused("NoSuchProject", donor, giving(3, "1"));
        refused("ZeroAmount", donor, giving(1, "0"));
        refused("NotAligned", donor, (all, seen) -> all.give(seen, Map.of(1L, offStep(asset.of("1")))));
        refused("InsufficientBalance", donor, (all, seen) -> all.give(seen, basket("20", "11")))
                .contains("10 ");
        refused("InsufficientBalance", donor, (all, seen) -> all.fund(seen, asset.of("31")));
        long sent = on.sentBy(donor);

        Proposal proposal = round.propose(donor, (all, seen) -> all.give(seen, basket("4", "16")));
        on.sign(donor, proposal);

        assertThat(proposal.transfer())
                .contains(new Transfer(
                        asset.of("20"), donor.address(), round.fund().address()));
        assertThat(proposal.details()).extracting(Detail::label).containsExactly("Round", "Project 1", "Project 2");
        assertThat(proposal.details().get(1).value()).startsWith("4 ").contains("adds about 12 ");
        assertThat(proposal.details().get(2).value()).startsWith("16 ").contains("first matched donor", "about 32 ");
        assertThat(on.sentBy(donor)).isEqualTo(sent + 1);
        assertThat(round.lineup(donor).admitted())
                .extracting(Project::mine)
                .containsExactly(asset.of("4"), asset.of("16"));
        round.donors(2, "16");
        assertThat(round.standings(donor).match(2)).isEqualTo(asset.of("32"));
    }

    @Test
    void aTokenWithoutPermitsIsApprovedForTheWholeBasket() {
        round = withTwoProjects(on.rounds(OddToken.NO_PERMIT.deploy(on)));
        round.sponsor("100");

        round.give(round.holder(), basket("4", "16"));

        assertThat(round.held()).isEqualTo(round.amount("120"));
    }

    @ParameterizedTest
    @MethodSource("assets")
    void aLongListOfDonorsGoesInBatchesUntilTheFirstGift(Asset asset) {
        Fund fund = on.rounds(asset);
        Signer last = on.account(asset.of("10"));
        List<Address> donors = IntStream.rangeClosed(0, QuadraticFund.DONORS_PER_CALL + 1)
                .mapToObj(i -> i > QuadraticFund.DONORS_PER_CALL
                        ? last.address()
                        : new Address("0x%040x".formatted(Math.max(1, i))))
                .toList();
        List<List<Address>> batches = Rounds.batches(donors);
        assertThat(batches).extracting(List::size).containsExactly(QuadraticFund.DONORS_PER_CALL, 1);
        round = TestRound.open(on, fund);
        refused("NoDonorList", round.organiser(), (all, seen) -> all.listDonors(seen, batches.get(1)));

        round = TestRound.open(on, fund, Formula.STANDARD, 0, donors);
        assertThat(round.seenBy(last).matchesViewer()).isFalse();
        refused("NotOrganiser", last, (all, seen) -> all.listDonors(seen, batches.get(1)));
        refused("TooManyAtOnce", round.organiser(), (all, seen) -> all.listDonors(seen, donors));
        round.act(round.organiser(), (all, seen) -> all.listDonors(seen, batches.get(1)));

        assertThat(round.seenBy(last).matchesViewer()).isTrue();
        assertThat(round.seenBy(last).state().listed()).isEqualTo(QuadraticFund.DONORS_PER_CALL + 1);
        round.project();
        round.give(last, 1, "1");
        refused("DonorListClosed", round.organiser(), (all, seen) -> all.listDonors(seen, batches.get(1)));
    }

    @ParameterizedTest
    @MethodSource("assets")
    void moneyIsCollectedToAnotherAddressOrPaidOutByTheApplicant(Asset asset) {
        round = withTwoProjects(on.rounds(asset));
        Signer applicant = round.organiser();
        Signer sponsor = round.sponsor("100");
        round.donors(1, "9", "4");
        refused("WrongRoundPhase", applicant, (all, seen) -> all.payOut(seen, 1));
        round.endAndFinalize();
        refused("NotApplicant", sponsor, (all, seen) -> all.payOut(seen, 1));
        refused("NothingToCollect", applicant, (all, seen) -> all.payOut(seen, 2));
        refused("NothingToCollect", applicant, (all, seen) -> all.collect(seen, Optional.empty()));
        refused("BadRecipient", sponsor, (all, seen) -> all.collect(seen, Optional.of(Address.ZERO)));
        Address payout = round.lineup(applicant).admitted().get(0).payout();
        Amount before = on.balance(asset, payout);
        Address elsewhere = on.account(asset.of("1")).address();

        Proposal proposal = round.propose(applicant, (all, seen) -> all.payOut(seen, 1));
        on.sign(applicant, proposal);
        round.act(sponsor, (all, seen) -> all.collect(seen, Optional.of(elsewhere)));

        assertThat(proposal.transfer())
                .contains(new Transfer(asset.of("25"), round.fund().address(), payout));
        assertThat(on.balance(asset, payout)).isEqualTo(before.plus(asset.of("25")));
        assertThat(on.balance(asset, elsewhere)).isEqualTo(asset.of("89"));
        refused("NothingToCollect", applicant, (all, seen) -> all.payOut(seen, 1));
    }

    @ParameterizedTest
    @MethodSource("assets")
    void cancellingGivesEverybodyTheirOwnMoney(Asset asset) {
        round = withTwoProjects(on.rounds(asset));
        Signer sponsor = round.sponsor("100");
        Signer donor = round.holder();
        round.give(donor, basket("4", "16"));
        round.give(sponsor, 1, "9");
        refused("NotOrganiser", sponsor, Rounds::cancel);

        round.act(round.organiser(), Rounds::cancel);

        assertThat(round.standings(donor).spent()).isEqualTo(asset.zero());
        assertThat(round.collect(donor)).isEqualTo(asset.of("20"));
        assertThat(round.collect(sponsor)).isEqualTo(asset.of("109"));
    }

    @Test
    void aContractOfTheOtherKindIsRefused() {
        Fund forRounds = on.rounds(Asset.ETH);
        Fund forCampaigns = on.fund(Asset.ETH);
        Address by = on.account().address();
        Amount one = Asset.ETH.of("1");

        assertRefused("WrongContract", () -> rounds.find(forCampaigns, 1, by)).contains("not for rounds");
        assertRefused("WrongContract", () -> rounds.create(forCampaigns, by, draft("A", on.inDays(2), 0, one)));
        assertRefused("WrongContract", () -> on.campaigns().find(forRounds, 1, by))
                .contains("not for campaigns");
        assertRefused("WrongContract", () -> on.campaigns().launch(forRounds, by, Draft.plain("A", one, on.inDays(2))));
    }

    private TestRound withTwoProjects(Fund fund) {
        TestRound opened = TestRound.open(on, fund);
        opened.project();
        opened.project();
        return opened;
    }

    private AbstractStringAssert<?> refused(String error, Signer actor, BiFunction<Rounds, Round, Proposal> action) {
        return assertRefused(error, () -> round.propose(actor, action));
    }

    private BiFunction<Rounds, Round, Proposal> giving(long project, String amount) {
        return (all, seen) -> all.give(seen, Map.of(project, round.amount(amount)));
    }

    private Map<Long, Amount> basket(String first, String second) {
        return new TreeMap<>(Map.of(1L, round.amount(first), 2L, round.amount(second)));
    }

    private static BiFunction<Rounds, Round, Proposal> admitting(Long... projects) {
        return (all, seen) -> all.admit(seen, List.of(projects));
    }

    private static Amount offStep(Amount amount) {
        return amount.plus(amount.asset().units(BigInteger.ONE));
    }

    private static RoundDraft draft(String title, Instant end, int cap, Amount minGift) {
        return new RoundDraft(title, "", Cover.NONE, Optional.empty(), end, Formula.FULL_POOL, cap, minGift, List.of());
    }
}
