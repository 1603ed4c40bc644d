package groundswell.app.devnet;

import groundswell.app.devnet.DemoRound.Fate;
import groundswell.app.devnet.SampleHistoryPlayer.TimedAction;
import groundswell.app.funding.Caps;
import groundswell.app.funding.Fund;
import groundswell.app.funding.Round;
import groundswell.app.funding.RoundDraft;
import groundswell.app.funding.RoundReader;
import groundswell.app.funding.Rounds;
import groundswell.contracts.QuadraticFund;
import groundswell.contracts.QuadraticFund.Portion;
import groundswell.contracts.RoundOptions;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import groundswell.wallet.node.Node;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;

/** The past of one sample round. Its projects apply in the order of the file, which thus gives their numbers. */
final class SampleRoundHistory {
    // A project with this many gifts gets one from a playable account, so that a newcomer has a part in the round.
    private static final int POPULAR = 7;

    private final SampleHistoryPlayer player;
    private final Fund fund;
    private final DemoRound sample;
    private final SampleAccount organiser;
    private final List<TimedAction> actions = new ArrayList<>();
    private long id;

    private SampleRoundHistory(SampleHistoryPlayer player, Fund fund, DemoRound sample) {
        this.player = player;
        this.fund = fund;
        this.sample = sample;
        this.organiser = SampleAccount.creator(sample.organiser());
    }

    /** The guarded ones or the others. Rounds that an interrupted run has created are left as they are. */
    static List<TimedAction> missing(SampleHistoryPlayer player, Fund fund, boolean guarded) {
        Node node = player.chain().node();
        Set<String> present = new RoundReader(node)
                .allAt(node.head().number(), fund, Address.ZERO).stream()
                        .map(Round::title)
                        .collect(Collectors.toSet());
        return DemoRound.all().stream()
                .filter(sample -> sample.guarded() == guarded && !present.contains(sample.title()))
                .flatMap(sample -> new SampleRoundHistory(player, fund, sample).write().stream())
                .toList();
    }

    private List<TimedAction> write() {
        at(sample.createDay(), this::create);
        for (DemoRound.TopUp topUp : sample.pool()) {
            Amount amount = fund.asset().of(topUp.amount());
            SampleAccount sponsor = SampleAccount.creator(topUp.sponsor());
            at(topUp.day(), () -> player.pay(sponsor, fund, amount, QuadraticFund.fund(id, amount.units())));
        }
        writeProjects();
        writeGifts();
        if (sample.endDay() < 0 && !sample.guarded()) {
            at(sample.endDay() + 1, () -> player.call(organiser, fund, QuadraticFund.finalizeRound(id)));
        }
        return actions;
    }

    private void writeProjects() {
        List<Long> toAdmit = new ArrayList<>();
        int count = sample.projects().size();
        for (int i = 0; i < count; i++) {
            DemoRound.Project project = sample.projects().get(i);
            SampleAccount applicant = SampleAccount.creator(project.applicant());
            long number = i + 1L;
            double early = sample.createDay() + (admissionDay() - sample.createDay()) * number / (count + 1);
            at(project.fate() == Fate.WAITS ? -0.5 : early, () -> apply(project, applicant));
            if (project.fate() != Fate.WAITS && !applicant.equals(organiser)) {
                toAdmit.add(number);
            }
            if (project.fate() == Fate.COLLECTS) {
                at(
                        sample.endDay() + 1 + number,
                        () -> player.call(applicant, fund, QuadraticFund.collectProject(id, number)));
            }
        }
        at(admissionDay(), () -> player.call(organiser, fund, QuadraticFund.admit(id, toAdmit)));
    }

    private double admissionDay() {
        return sample.guarded() ? (sample.createDay() + sample.startDay()) / 2 : sample.startDay();
    }

    /** One basket for each donor. The same on every run: the title seeds the choices. */
    private void writeGifts() {
        Random random = new Random(sample.title().hashCode());
        List<SampleAccount> honest = new ArrayList<>(SampleAccount.CROWD);
        writeRings(honest);
        Map<SampleAccount, List<Portion>> baskets = new LinkedHashMap<>();
        for (int i = 0; i < sample.projects().size(); i++) {
            List<String> gifts = sample.projects().get(i).gifts();
            List<SampleAccount> donors = new ArrayList<>(honest);
            Collections.shuffle(donors, random);
            if (gifts.size() >= POPULAR) {
                donors.add(0, SampleAccount.PLAYABLE.get(1 + i % 3));
            }
            for (int j = 0; j < gifts.size(); j++) {
                baskets.computeIfAbsent(donors.get(j), donor -> new ArrayList<>())
                        .add(new Portion(i + 1L, fund.asset().of(gifts.get(j)).units()));
            }
        }
        double days = (sample.endDay() < 0 ? sample.endDay() - 2 : -0.05) - sample.startDay();
        baskets.forEach((donor, basket) -> {
            Amount total =
                    fund.asset().units(basket.stream().map(Portion::amount).reduce(BigInteger.ZERO, BigInteger::add));
            at(
                    sample.startDay() + days * random.nextDouble(0.02, 1),
                    () -> player.pay(donor, fund, total, QuadraticFund.give(id, basket)));
        });
    }

    /** In the last minutes, from accounts that it takes out of the crowd. */
    private void writeRings(List<SampleAccount> crowd) {
        for (int i = 0; i < sample.projects().size(); i++) {
            for (String gift : sample.projects().get(i).ring()) {
                SampleAccount donor = crowd.remove(crowd.size() - 1);
                Amount amount = fund.asset().of(gift);
                List<Portion> basket = List.of(new Portion(i + 1L, amount.units()));
                at(sample.endDay() - 0.01, () -> player.pay(donor, fund, amount, QuadraticFund.give(id, basket)));
            }
        }
    }

    private void create() {
        RoundDraft draft = new RoundDraft(
                sample.title(),
                sample.story(),
                DemoFiles.cover(sample.cover()),
                Optional.of(player.time(sample.startDay())),
                player.time(sample.endDay()),
                sample.formula(),
                Caps.parse(sample.cap()),
                fund.asset().of(sample.minGift()),
                List.of(),
                sample.guarded() ? RoundOptions.GUARDED : RoundOptions.NONE);
        id = Rounds.created(player.sign(organiser, player.chain().rounds().create(fund, organiser.address(), draft)));
    }

    private void apply(DemoRound.Project project, SampleAccount applicant) {
        QuadraticFund.Description description =
                new QuadraticFund.Description(project.title(), project.story(), DemoFiles.cover(project.cover()));
        player.call(applicant, fund, QuadraticFund.applyTo(id, description, Address.ZERO.hex()));
    }

    private void at(double day, Runnable action) {
        actions.add(new TimedAction(day, action));
    }
}
