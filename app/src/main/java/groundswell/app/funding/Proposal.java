package groundswell.app.funding;

import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.Signer;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Receipt;
import groundswell.wallet.tx.Plan;
import groundswell.wallet.tx.Progress;
import groundswell.wallet.tx.Sender;
import groundswell.wallet.tx.Step;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What a signature will do, in words, with the plan that does it. Nothing is signed without one.
 *
 * @param title the action, as a request
 * @param outcome what will be true afterwards
 * @param done what to say once it is confirmed
 * @param contract the contract that is called; empty for a deployment
 * @param transfer the money that moves, apart from the fee
 */
public record Proposal(
        String title,
        String outcome,
        String done,
        Optional<Address> contract,
        Optional<Transfer> transfer,
        List<Detail> details,
        Plan plan) {

    public record Transfer(Amount amount, Address from, Address to) {}

    /** A caution stands out from the other lines of a review. */
    public record Detail(String label, String value, boolean isCaution) {
        public Detail(String label, String value) {
            this(label, value, false);
        }

        public static Detail caution(String sentence) {
            return new Detail(Words.text("detail.caution"), sentence, true);
        }

        /** Labelled by {@code detail.<key>}. */
        static Detail of(String key, Object value) {
            return new Detail(Words.text("detail." + key), Words.text("value", value));
        }

        /** Anyone can copy a title, so a review names a campaign or a round by its number and its maker too. */
        static Detail which(String key, long number, Address maker) {
            return of(key, Words.text("detail.which", Long.toString(number), maker));
        }

        static Detail opens(Optional<Instant> start) {
            return of("opens", start.isPresent() ? start.get() : Words.text("detail.atOnce"));
        }
    }

    /** Worded by {@code propose.<key>.title}, {@code .outcome} and {@code .done}, which share their arguments. */
    record Wording(String key, List<Object> arguments) {
        static Wording of(String key, Object... arguments) {
            return new Wording(key, List.of(arguments));
        }

        Proposal propose(Optional<Address> contract, Optional<Transfer> transfer, List<Detail> details, Plan plan) {
            return new Proposal(part("title"), part("outcome"), part("done"), contract, transfer, details, plan);
        }

        private String part(String name) {
            return Words.text("propose." + key + "." + name, arguments.toArray());
        }
    }

    public Proposal with(Detail more) {
        List<Detail> all = Stream.concat(details.stream(), Stream.of(more)).toList();
        return new Proposal(title, outcome, done, contract, transfer, all, plan);
    }

    /** One kind of fee, for all the proposals together. */
    public static Amount fee(List<Proposal> proposals, Function<Plan, Amount> kind) {
        return proposals.stream().map(Proposal::plan).map(kind).reduce(Asset.ETH.zero(), Amount::plus);
    }

    /** Signs and sends it, under the titles that the list of transactions will show. */
    public Receipt send(Sender sender, Signer signer, Progress progress) {
        return sender.send(
                plan, signer, step -> step.kind() == Step.Kind.ACT_WITH_PERMIT ? title : describe(step), progress);
    }

    /** One of the plan's transactions, in words. */
    public String describe(Step step) {
        Object amount = transfer.<Object>map(Transfer::amount).orElse("");
        return Words.text("step", step.kind(), title, amount, Plan.PERMIT_LIFETIME.toMinutes());
    }
}
