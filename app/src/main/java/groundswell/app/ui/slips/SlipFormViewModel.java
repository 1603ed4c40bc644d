package groundswell.app.ui.slips;

import groundswell.app.funding.Campaign;
import groundswell.app.session.Accounts;
import groundswell.app.session.Session;
import groundswell.app.slips.DeliveryDetails;
import groundswell.app.slips.DeliveryField;
import groundswell.app.slips.SignedSlip;
import groundswell.app.slips.Slip;
import groundswell.app.slips.SlipRules;
import groundswell.app.tiers.Tier;
import groundswell.app.ui.model.Dialogs;
import groundswell.app.ui.model.FilePicker;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Verdict;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.Refusal;
import groundswell.wallet.Signer;
import java.time.Instant;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** A backer's details, up to their signed slip. They last until the page is left or the account changes. */
final class SlipFormViewModel {
    final StringProperty password = new SimpleStringProperty("");

    private final Live live;
    private final Session session;
    private final Accounts accounts;
    private final FilePicker files;
    private final Dialogs dialogs;
    private final ObservableValue<Campaign> campaign;
    private final Map<DeliveryField, StringProperty> typed = new EnumMap<>(DeliveryField.class);
    private final ObjectProperty<Instant> made = new SimpleObjectProperty<>(Instant.EPOCH);
    private final ObjectProperty<Optional<SignedSlip>> signed = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanProperty signing = new SimpleBooleanProperty();
    private final BooleanProperty locked = new SimpleBooleanProperty();
    private final StringProperty problem = new SimpleStringProperty("");
    private final ObservableValue<Slip> slip;
    private final ObservableValue<Optional<String>> refusal;
    private final ObservableValue<String> accountObstacle;
    private final ObservableValue<String> obstacle;
    private Instant lastSigned = Instant.EPOCH;

    SlipFormViewModel(
            Live live,
            Session session,
            FilePicker files,
            Dialogs dialogs,
            Scope scope,
            ObservableValue<Campaign> campaign) {
        this.live = live;
        this.session = session;
        this.accounts = session.accounts();
        this.files = files;
        this.dialogs = dialogs;
        this.campaign = campaign;
        Stream.of(DeliveryField.values()).forEach(field -> typed.put(field, new SimpleStringProperty("")));
        ObservableValue<DeliveryDetails> details =
                scope.derive(this::details, typed.values().toArray(ObservableValue<?>[]::new));
        ObservableValue<Address> backer = scope.derive(() -> campaign.getValue().viewer(), campaign);
        this.slip = scope.derive(
                () -> new Slip(
                        session.chainId(), campaign.getValue().id(), backer.getValue(), made.get(), details.getValue()),
                backer,
                made,
                details);
        this.refusal = scope.derive(
                () -> SlipRules.obstacleToSigning(
                                campaign.getValue(), live.now().getValue())
                        .map(Refusal::getMessage),
                campaign,
                live.now());
        this.accountObstacle = live.accountObstacle(scope);
        this.obstacle = scope.derive(
                () -> refusal.getValue()
                        .or(() -> details.getValue().obstacle().map(Refusal::getMessage))
                        .orElse(""),
                refusal,
                details);
        scope.watch(this::date, details);
        scope.watch(this::forget, backer);
        scope.watch(() -> locked.set(accounts.signer(backer.getValue()).isEmpty()), backer, live.unlocked());
    }

    ObservableValue<Boolean> offered() {
        return refusal.map(Optional::isEmpty);
    }

    ObservableValue<String> tier() {
        return campaign.map(shown -> shown.myTier().map(Tier::title).orElse(""));
    }

    ObservableValue<String> accountObstacle() {
        return accountObstacle;
    }

    StringProperty text(DeliveryField field) {
        return Objects.requireNonNull(typed.get(field));
    }

    ObservableValue<Verdict<DeliveryField>> verdict(DeliveryField field) {
        return slip.map(draft -> Verdict.unless(draft.details().obstacle(field), field, ""));
    }

    /** Exactly what will be signed. */
    ObservableValue<String> message() {
        return slip.map(Slip::message);
    }

    ObservableValue<String> obstacle() {
        return obstacle;
    }

    ObservableValue<Boolean> needsPassword() {
        return locked;
    }

    ObservableValue<Boolean> signing() {
        return signing;
    }

    ObservableValue<String> problem() {
        return problem;
    }

    /** The slip to send; empty while it is being written. */
    ObservableValue<String> signedText() {
        return signed.map(found -> found.map(SignedSlip::text).orElse(""));
    }

    void open(Scope sheet) {
        date();
        problem.set("");
        sheet.onClose(() -> {
            password.set("");
            if (signing.get()) {
                session.bridge().withdraw();
            }
        });
    }

    void sign() {
        if (signing.get() || !obstacle.getValue().isEmpty()) {
            return;
        }
        Slip shown = slip.getValue();
        Optional<Signer> ready = accounts.signer(shown.backer());
        if (ready.isEmpty() && !locked.get()) {
            // The wallet locked itself a moment ago.
            locked.set(true);
            return;
        }
        char[] secret = ready.isPresent() ? new char[0] : password.get().toCharArray();
        password.set("");
        problem.set("");
        signing.set(true);
        live.background()
                .fetch(
                        () -> shown.sign(
                                ready.orElseGet(() -> accounts.unlock(shown.backer(), secret)),
                                session.chain().node()),
                        result -> {
                            signing.set(false);
                            lastSigned = shown.made();
                            if (shown.backer().equals(campaign.getValue().viewer())) {
                                signed.set(Optional.of(result));
                            }
                        },
                        failure -> {
                            signing.set(false);
                            problem.set(failure.getMessage());
                        });
    }

    void edit() {
        signed.set(Optional.empty());
        date();
    }

    void copy(Consumer<String> clipboard) {
        signed.get().ifPresent(ready -> {
            clipboard.accept(ready.text());
            dialogs.announce(Words.text("slip.copied"));
        });
    }

    void save() {
        signed.get()
                .ifPresent(ready -> files.save(Words.text("slip.save.title"), ready.fileName())
                        .ifPresent(file -> live.background()
                                .run(
                                        () -> ready.save(file),
                                        () -> dialogs.announce(Words.text("slip.saved", file.getFileName())),
                                        failure -> problem.set(failure.getMessage()))));
    }

    private DeliveryDetails details() {
        return DeliveryDetails.of(typed.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, entry -> entry.getValue().get())));
    }

    /** Not with each tick, so that the text holds still. A correction is always later than the slip that it corrects. */
    private void date() {
        made.set(Collections.max(List.of(live.now().getValue(), lastSigned.plusSeconds(1))));
    }

    private void forget() {
        signed.set(Optional.empty());
        typed.values().forEach(text -> text.set(""));
    }
}
