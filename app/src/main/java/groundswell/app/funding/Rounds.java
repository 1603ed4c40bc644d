package groundswell.app.funding;

import static groundswell.app.funding.Refusals.require;
import static groundswell.app.funding.Refusals.unless;

import groundswell.app.funding.Proposal.Detail;
import groundswell.app.funding.Proposal.Wording;
import groundswell.app.words.Untrusted;
import groundswell.app.words.Words;
import groundswell.contracts.QuadraticFund;
import groundswell.contracts.QuadraticFund.Description;
import groundswell.contracts.QuadraticFund.Portion;
import groundswell.contracts.QuadraticFundOptions;
import groundswell.contracts.RoundEvent;
import groundswell.contracts.RoundOptions;
import groundswell.wallet.Address;
import groundswell.wallet.Refusal;
import groundswell.wallet.money.Amount;
import groundswell.wallet.node.Node;
import groundswell.wallet.node.Receipt;
import groundswell.wallet.token.Tokens;
import groundswell.wallet.tx.Planner;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Prepares each action in a round: reads the round anew, applies the rules, and simulates. A method gives a
 * {@link Proposal} for the round's viewer to sign, or throws a {@link Refusal}. It sends nothing.
 */
public final class Rounds {
    private final Node node;
    private final Tokens tokens;
    private final Funds funds;
    private final RoundReader reader;

    public Rounds(Node node, Tokens tokens, Planner planner) {
        this(node, tokens, new Funds(node, tokens, planner));
    }

    Rounds(Node node, Tokens tokens, Funds funds) {
        this.node = node;
        this.tokens = tokens;
        this.funds = funds;
        this.reader = new RoundReader(node);
    }

    /** The number of the round that a confirmed creation made. */
    public static long created(Receipt receipt) {
        return event(receipt, RoundEvent.Create.class).id();
    }

    /** The number of the project that a confirmed application made. */
    public static long applied(Receipt receipt) {
        return event(receipt, RoundEvent.Apply.class).project();
    }

    /** A list of donors without its repeats, one part for each transaction. {@link #create} takes the first. */
    public static List<List<Address>> batches(List<Address> donors) {
        List<Address> all = donors.stream().distinct().toList();
        int size = QuadraticFund.DONORS_PER_CALL;
        return IntStream.iterate(0, first -> first < all.size(), first -> first + size)
                .mapToObj(first -> all.subList(first, Math.min(all.size(), first + size)))
                .toList();
    }

    public Round find(Fund fund, long number, Address viewer) {
        return reader.at(node.head().number(), fund, number, viewer);
    }

    /** Lists the first of the draft's {@link #batches}; the others are for {@link #listDonors}. */
    public Proposal create(Fund fund, Address organiser, RoundDraft draft) {
        return create(fund, organiser, draft, Optional.empty());
    }

    /** With {@code spans} as in {@link Campaigns#launch(Fund, Address, Draft, Optional)}. */
    public Proposal create(Fund fund, Address organiser, RoundDraft draft, Optional<String> spans) {
        Instant now = node.now();
        require(TermRules.all(fund.require(Fund.Kind.ROUNDS), draft, now));
        Optional<Instant> start = draft.start().filter(now::isBefore);
        List<List<Address>> batches = batches(draft.donors());
        List<String> donors = batches.isEmpty() ? List.of() : hex(batches.get(0));
        String data = creation(draft, start.orElse(Instant.EPOCH), draft.end(), donors);
        return funds.proposalBuilder(fund, organiser, RoundDetails.of(draft, start, batches))
                .with(FinePrint.ofRound(draft.cap(), draft.formula(), !batches.isEmpty(), draft.options()))
                .call(
                        Wording.of("createRound", Untrusted.line(draft.title())),
                        data,
                        spans.map(asked -> creation(draft, Instant.EPOCH, Instant.EPOCH, donors) + asked)
                                .orElse(data));
    }

    private static String creation(RoundDraft draft, Instant start, Instant end, List<String> donors) {
        QuadraticFund.Terms terms = new QuadraticFund.Terms(
                start.getEpochSecond(),
                end.getEpochSecond(),
                draft.formula(),
                draft.cap(),
                draft.minGift().units());
        Description about = new Description(draft.title(), draft.story(), draft.cover());
        return draft.options().equals(RoundOptions.NONE)
                ? QuadraticFund.create(terms, about, donors)
                : QuadraticFundOptions.createWithOptions(terms, about, donors, draft.options());
    }

    /** One of the {@link #batches}. */
    public Proposal listDonors(Round seen, List<Address> batch) {
        Round round = allowed(RoundAction.LIST_DONORS, seen);
        List<Address> donors = batch.stream().distinct().toList();
        require(fitsOneCall(donors.size(), QuadraticFund.DONORS_PER_CALL, "donors"));
        return about(round)
                .call(
                        Wording.of(
                                "listDonors",
                                round.title(),
                                donors.size(),
                                round.isGuarded() ? 1 : 0,
                                round.entriesClose()),
                        QuadraticFund.listDonors(round.number(), hex(donors)));
    }

    public Proposal fund(Round seen, Amount amount) {
        Round round = reader.again(node.head().number(), seen);
        AmountRule.forTopUp(round, balance(round), node.now()).enforce(amount);
        return about(round)
                .with(FinePrint.of(round))
                .with(round.isGuarded() ? List.of(FinePrint.forSponsor(round, node.now())) : List.of())
                .payIn(
                        Wording.of("fund", round.title(), amount, round.pool().plus(amount)),
                        amount,
                        QuadraticFund.fund(round.number(), amount.units()),
                        permit -> QuadraticFund.fundWithPermit(round.number(), amount.units(), permit));
    }

    public Proposal apply(Round seen, ProjectDraft draft) {
        Round round = allowed(RoundAction.APPLY, seen);
        require(TermRules.all(draft));
        String data = QuadraticFund.applyTo(
                round.number(),
                new Description(draft.title(), draft.story(), draft.cover()),
                draft.payout().orElse(Address.ZERO).hex());
        String key = round.isViewersOwn() ? "addProject" : "apply";
        return about(round)
                .with(List.of(Detail.of("beneficiary", draft.payout().orElse(round.viewer()))))
                .with(funds.payees().check(draft.payout(), round.fund().asset()))
                .call(Wording.of(key, round.title(), Untrusted.line(draft.title())), data);
    }

    public Proposal admit(Round seen, List<Long> projects) {
        long block = node.head().number();
        Round round = reader.again(block, seen);
        require(RoundAction.ADMIT.obstacle(round, node.now()));
        List<Long> numbers = projects.stream().distinct().toList();
        require(fitsOneCall(numbers.size(), QuadraticFund.PROJECTS_PER_CALL, "projects"));
        require(RoundAction.noRoomFor(numbers.size(), round));
        List<Detail> details = new ArrayList<>();
        for (Project project : reader.projects(block, round, numbers)) {
            require(project.obstacleToDeciding());
            details.add(RoundDetails.admission(project));
        }
        return about(round)
                .with(details)
                .call(Wording.of("admit", round.title(), numbers.size()), QuadraticFund.admit(round.number(), numbers));
    }

    /** One transaction for a basket of amounts by project number, which the review lists in the map's order. */
    public Proposal give(Round seen, Map<Long, Amount> basket) {
        return give(seen, basket, Optional.empty());
    }

    /** The same with the id of an attestation, which is sent only if the donor is not matched already. */
    public Proposal give(Round seen, Map<Long, Amount> basket, Optional<String> attestation) {
        Lineup lineup = reader.lineup(seen, 0);
        Round round = lineup.round();
        Instant now = node.now();
        require(RoundAction.GIVE.obstacle(round, now));
        require(fitsOneCall(basket.size(), QuadraticFund.PROJECTS_PER_CALL, "projects"));
        Optional<Amount> balance = balance(round);
        Amount total = round.fund().asset().zero();
        List<Portion> portions = new ArrayList<>();
        for (Map.Entry<Long, Amount> gift : basket.entrySet()) {
            long number = gift.getKey();
            require(unless(
                    number > 0 && number <= round.state().applications(), "NoSuchProject", Long.toString(number)));
            require(unless(lineup.project(number).isPresent(), "NotAdmitted", Long.toString(number)));
            AmountRule.forGift(round, total, balance, now).enforce(gift.getValue());
            total = total.plus(gift.getValue());
            portions.add(new Portion(number, gift.getValue().units()));
        }
        Optional<String> uid = attestation.filter(shown -> !(round.options().hasAttester() && round.matchesViewer()));
        require(uid.flatMap(shown -> new Attestations(node).objection(round, shown)));
        Preview preview = new Standings(lineup).preview(basket, uid.isPresent());
        long id = round.number();
        return about(round)
                .with(preview.gifts().stream().map(RoundDetails::gift).toList())
                .with(
                        uid.isEmpty() && Attestations.isWanted(round)
                                ? List.of(Detail.caution(Words.text("attestation.forfeit")))
                                : List.of())
                .payIn(
                        Wording.of("give", round.title(), total, portions.size()),
                        total,
                        uid.map(shown -> QuadraticFundOptions.giveAttested(id, portions, shown))
                                .orElseGet(() -> QuadraticFund.give(id, portions)),
                        permit -> uid.map(shown ->
                                        QuadraticFundOptions.giveAttestedWithPermit(id, portions, shown, permit))
                                .orElseGet(() -> QuadraticFund.giveWithPermit(id, portions, permit)));
    }

    public Proposal finalizeRound(Round seen) {
        Standings standings = new Standings(reader.lineup(seen, 0));
        Round round = standings.round();
        require(RoundAction.FINALIZE.obstacle(round, node.now()));
        return about(round)
                .call(
                        Wording.of("finalize", round.title(), standings.spent(), standings.unspent()),
                        QuadraticFund.finalizeRound(round.number()));
    }

    /** All that is due to the viewer, and to them unless another recipient is given. */
    public Proposal collect(Round seen, Optional<Address> recipient) {
        Round round = allowed(RoundAction.COLLECT, seen);
        String data = recipient
                .map(to -> QuadraticFund.collectTo(round.number(), to.hex()))
                .orElseGet(() -> QuadraticFund.collect(round.number()));
        Amount due = round.due(node.now());
        return about(round)
                .with(funds.payees().check(recipient, round.fund().asset()))
                .payOut(Wording.of("collect", round.title(), due), due, recipient.orElse(round.viewer()), data);
    }

    /** Pays one project to its payout address, which then need not send a transaction itself. */
    public Proposal payOut(Round seen, long number) {
        long block = node.head().number();
        Project project = reader.project(block, reader.again(block, seen), number);
        Instant now = node.now();
        require(RoundAction.obstacleToPayOut(project, now));
        Amount due = project.due(now);
        return about(project.round())
                .with(funds.payees().recheck(project.payout(), due.asset(), "BadRecipient.payout"))
                .payOut(
                        Wording.of("payOut", project.title(), due),
                        due,
                        project.payout(),
                        QuadraticFund.collectProject(seen.number(), number));
    }

    public Proposal cancel(Round seen) {
        Round round = allowed(RoundAction.CANCEL, seen);
        return about(round)
                .call(
                        Wording.of("cancelRound", round.title(), round.donated(), round.pool()),
                        QuadraticFund.cancel(round.number()));
    }

    private Round allowed(RoundAction action, Round seen) {
        Round round = reader.again(node.head().number(), seen);
        require(action.obstacle(round, node.now()));
        return round;
    }

    private Optional<Amount> balance(Round round) {
        return Optional.of(tokens.balance(round.fund().asset(), round.viewer()));
    }

    ProposalBuilder about(Round round) {
        Detail which = Detail.which("round", round.number(), round.organiser());
        return funds.proposalBuilder(round.fund(), round.viewer(), List.of(which));
    }

    static Optional<Refusal> fitsOneCall(int count, int limit, String what) {
        return unless(count > 0, "NoneChosen." + what).or(() -> unless(count <= limit, "TooManyAtOnce." + what, limit));
    }

    private static List<String> hex(List<Address> addresses) {
        return addresses.stream().map(Address::hex).toList();
    }

    private static <E extends RoundEvent> E event(Receipt receipt, Class<E> type) {
        return receipt.logs().stream()
                .flatMap(log -> RoundEvent.decode(log.topics(), log.data()).stream())
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst()
                .orElseThrow();
    }
}
