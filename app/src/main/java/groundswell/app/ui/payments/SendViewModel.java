package groundswell.app.ui.payments;

import groundswell.app.funding.Payments;
import groundswell.app.names.NameRules;
import groundswell.app.session.Session;
import groundswell.app.ui.input.AddressLookup;
import groundswell.app.ui.input.FieldLookup;
import groundswell.app.ui.input.PayeeCheck;
import groundswell.app.ui.model.Dialogs;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Verdict;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.AmountParser;
import groundswell.wallet.money.Asset;
import groundswell.wallet.token.Tokens;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** A payment from the present account to any address. */
final class SendViewModel {
    final StringProperty recipient = new SimpleStringProperty("");
    final StringProperty amount = new SimpleStringProperty("");
    final StringProperty otherToken = new SimpleStringProperty("");
    final StringProperty problem = new SimpleStringProperty("");

    /** Empty for a token that is named by its address. */
    final ObjectProperty<Optional<Asset>> choice = new SimpleObjectProperty<>();

    final ObservableValue<Verdict<Amount>> balance;
    final ObservableValue<Verdict<Address>> recipientVerdict;
    final ObservableValue<Verdict<Amount>> amountVerdict;
    final ObservableValue<Boolean> ready;

    private final Session session;
    private final Live live;
    private final Dialogs dialogs;
    private final Address from;

    SendViewModel(Session session, Live live, Dialogs dialogs, Scope scope, Address from) {
        this.session = session;
        this.live = live;
        this.dialogs = dialogs;
        this.from = from;
        choice.set(choices().get(0));
        ObservableValue<Verdict<Amount>> otherBalance = FieldLookup.of(
                live,
                scope,
                otherToken,
                typed -> Verdict.waiting(Words.text(typed.isBlank() ? "send.token.hint" : "common.loading")),
                this::readToken);
        balance = scope.derive(
                () -> choice.get().map(this::held).orElse(otherBalance.getValue()),
                choice,
                otherBalance,
                live.snapshot());
        ObservableValue<Verdict<Address>> typedRecipient = AddressLookup.of(session, live, scope, recipient);
        recipientVerdict = PayeeCheck.of(
                payments(),
                live.background(),
                scope,
                scope.derive(() -> readRecipient(typedRecipient.getValue()), recipient, typedRecipient, balance),
                Optional::of,
                scope.derive(() -> asset().orElse(Asset.ETH), balance));
        amountVerdict = scope.derive(this::readAmount, amount, balance);
        ready = scope.derive(
                () -> recipientVerdict.getValue().isFine()
                        && amountVerdict.getValue().isFine(),
                recipientVerdict,
                amountVerdict);
    }

    List<Optional<Asset>> choices() {
        return Stream.concat(
                        live.balances().stream().map(held -> Optional.of(held.asset())),
                        Stream.of(Optional.<Asset>empty()))
                .toList();
    }

    /** Two tokens can have one symbol, so each is named with its address. */
    static String nameOf(Optional<Asset> choice) {
        return choice.map(asset -> asset.isEth()
                        ? asset.symbol()
                        : Words.text(
                                "send.tokenAt", asset.symbol(), asset.token().brief()))
                .orElseGet(() -> Words.text("send.otherToken"));
    }

    void useAll() {
        Address to = recipientVerdict.getValue().value().orElse(from);
        problem.set("");
        asset().ifPresent(asset -> live.background()
                .fetch(
                        () -> payments().most(from, to, asset),
                        most -> {
                            if (asset().equals(Optional.of(asset))) {
                                amount.set(Words.amounts().editable(most, 0));
                            }
                        },
                        failure -> problem.set(failure.getMessage())));
    }

    void review() {
        if (ready.getValue()) {
            Address to = recipientVerdict.getValue().value().orElseThrow();
            Amount sum = amountVerdict.getValue().value().orElseThrow();
            dialogs.review(from, () -> payments().send(from, to, sum), receipt -> {});
        }
    }

    private Optional<Asset> asset() {
        return balance.getValue().value().map(Amount::asset);
    }

    private Verdict<Amount> held(Asset asset) {
        return live.balance(asset)
                .map(SendViewModel::holding)
                .orElseGet(() -> Verdict.waiting(Words.text("common.loading")));
    }

    private static Verdict<Amount> holding(Amount balance) {
        return Verdict.fine(balance, Words.text("send.balance", balance));
    }

    private Verdict<Amount> readToken(String typed) {
        Tokens tokens = session.chain().tokens();
        return holding(tokens.balance(tokens.describe(session.knownTokens().named(typed)), from));
    }

    private Verdict<Address> readRecipient(Verdict<Address> typed) {
        if (recipient.get().isBlank()) {
            return Verdict.waiting(Words.text("send.to.hint"));
        }
        return typed.then(to -> {
            String spelling =
                    Words.text(recipient.get().contains(to.toString()) ? "send.to.checked" : "send.to.unchecked");
            String remark = live.names()
                    .local(to)
                    .map(name -> Words.text("send.to.known", name))
                    .orElse(NameRules.isMeant(recipient.get()) ? "" : spelling);
            return Verdict.unless(Payments.objection(from, to, asset().orElse(Asset.ETH)), to, remark);
        });
    }

    private Verdict<Amount> readAmount() {
        Optional<Amount> held = balance.getValue().value();
        if (held.isEmpty() || amount.get().isBlank()) {
            return Verdict.waiting(held.isEmpty() ? "" : balance.getValue().message());
        }
        return Verdict.trying(() -> {
            Amount sum = AmountParser.forWindow(Words.locale())
                    .parse(amount.get(), held.get().asset());
            return Verdict.unless(Payments.objection(sum, held.get()), sum, Words.text("amount.read", sum));
        });
    }

    private Payments payments() {
        return session.chain().payments();
    }
}
