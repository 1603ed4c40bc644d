package groundswell.app.ui.input;

import groundswell.app.funding.Fund;
import groundswell.app.funding.Payments;
import groundswell.app.funding.Proposal;
import groundswell.app.session.Session;
import groundswell.app.ui.model.Background;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.RecipientInput;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Verdict;
import groundswell.wallet.Address;
import groundswell.wallet.Refusal;
import groundswell.wallet.money.Asset;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** Holds the address in a field to the whole rule for payees, which takes the node and so a moment. */
public final class PayeeCheck {
    /** What the node's answer was about. */
    private record Question(Address payee, Asset paid) {}

    private record Answer(Question question, Optional<Refusal> refusal, String caution) {}

    private final Payments payments;
    private final Background background;
    private final ObjectProperty<Optional<Answer>> answer = new SimpleObjectProperty<>(Optional.empty());
    private Optional<Question> asked = Optional.empty();

    private PayeeCheck(Payments payments, Background background) {
        this.payments = payments;
        this.background = background;
    }

    /**
     * The verdict on what was {@code typed}, until the node finds fault with it. Nothing waits for the node, since the
     * review asks again.
     */
    public static <T> ObservableValue<Verdict<T>> of(
            Payments payments,
            Background background,
            Scope scope,
            ObservableValue<Verdict<T>> typed,
            Function<T, Optional<Address>> payee,
            ObservableValue<Asset> paid) {
        PayeeCheck check = new PayeeCheck(payments, background);
        scope.watch(
                () -> check.ask(typed.getValue().value().flatMap(payee).map(to -> new Question(to, paid.getValue()))),
                typed,
                paid);
        return scope.derive(() -> check.amend(typed.getValue()), typed, check.answer);
    }

    /** A field for an address to be paid instead of one's own. */
    public static RecipientInput recipient(Session session, Live live, Scope scope, ObservableValue<Fund> fund) {
        return new RecipientInput(
                scope,
                fund,
                text -> AddressLookup.of(session, live, scope, text),
                typed -> of(
                        session.chain().payments(),
                        live.background(),
                        scope,
                        typed,
                        payee -> payee,
                        fund.map(Fund::asset)));
    }

    private void ask(Optional<Question> question) {
        if (question.equals(asked)) {
            return;
        }
        asked = question;
        answer.set(Optional.empty());
        question.ifPresent(about -> background.fetch(
                () -> payments.cautionsFor(about.payee(), about.paid()).stream()
                        .map(Proposal.Detail::value)
                        .collect(Collectors.joining(" ")),
                caution -> take(new Answer(about, Optional.empty(), caution)),
                failure -> {
                    if (failure instanceof Refusal refusal) {
                        take(new Answer(about, Optional.of(refusal), ""));
                    }
                }));
    }

    private void take(Answer found) {
        if (asked.equals(Optional.of(found.question()))) {
            answer.set(Optional.of(found));
        }
    }

    private <T> Verdict<T> amend(Verdict<T> typed) {
        return answer.get()
                .flatMap(found -> typed.value()
                        .map(value -> Verdict.unless(
                                found.refusal(), value, found.caution().isEmpty() ? typed.message() : found.caution())))
                .orElse(typed);
    }
}
