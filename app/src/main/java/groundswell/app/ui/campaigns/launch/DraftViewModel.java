package groundswell.app.ui.campaigns.launch;

import groundswell.app.store.Drafts;
import groundswell.app.store.Drafts.Form;
import groundswell.app.store.Drafts.Moment;
import groundswell.app.tiers.TierDraft;
import groundswell.app.ui.model.Background;
import groundswell.app.ui.model.MomentInput;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Verdict;
import groundswell.app.words.Words;
import groundswell.contracts.Cover;
import groundswell.wallet.Address;
import groundswell.wallet.Failure;
import groundswell.wallet.Refusal;
import groundswell.wallet.money.Asset;
import java.math.BigInteger;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** Keeps the launch form on disk as it is typed, and brings it back. */
final class DraftViewModel {
    /** Whether the form holds anything worth keeping. */
    final BooleanProperty exists = new SimpleBooleanProperty();

    final BooleanProperty confirmingDiscard = new SimpleBooleanProperty();

    private final ObjectProperty<Verdict<Boolean>> status = new SimpleObjectProperty<>(Verdict.waiting(""));
    private final LaunchViewModel form;
    private final Background background;
    private final Drafts drafts;
    private final Form blank;
    private final AtomicBoolean queued = new AtomicBoolean();
    private volatile Optional<Form> newest = Optional.empty();

    DraftViewModel(Drafts drafts, Background background, Scope scope, LaunchViewModel form) {
        this.form = form;
        this.background = background;
        this.drafts = drafts;
        this.blank = capture();
        background.fetch(
                drafts::read,
                saved -> {
                    if (scope.isOpen()) {
                        saved.ifPresent(this::restore);
                        follow(scope);
                    }
                },
                this::failed);
    }

    ObservableValue<Verdict<Boolean>> status() {
        return status;
    }

    void discard() {
        confirmingDiscard.set(false);
        fill(blank);
    }

    /** Once the campaign is launched, whether or not the form is still open. */
    void forget() {
        keep(Optional.empty());
    }

    private void restore(Form saved) {
        status.set(
                fill(saved)
                        ? Verdict.fine(true, Words.text("draft.restored"))
                        : Verdict.refused(Words.text("draft.partly")));
        newest = Optional.of(capture());
    }

    private void follow(Scope scope) {
        scope.watch(
                () -> {
                    Form typed = capture();
                    exists.set(Stream.of(typed.title(), typed.story(), typed.cover(), typed.goal(), typed.beneficiary())
                                    .anyMatch(text -> !text.isBlank())
                            || !typed.options().stages().isEmpty()
                            || !typed.options().tiers().isEmpty());
                    keep(exists.get() ? Optional.of(typed) : Optional.empty());
                },
                form.fund,
                form.pitch.title,
                form.pitch.story,
                form.pitch.cover.cover(),
                form.goal.text(),
                form.period.startsLater,
                form.period.start.date(),
                form.period.start.time(),
                form.period.deadline.date(),
                form.period.deadline.time(),
                form.keepWhatYouRaise,
                form.mayCloseEarly,
                form.beneficiary.text,
                form.fairFinish,
                form.schedule.typed,
                form.tiers.tiers);
    }

    /** At once and not after a pause, in which the window might close. At most one write waits behind another. */
    private void keep(Optional<Form> typed) {
        if (typed.equals(newest)) {
            return;
        }
        newest = typed;
        if (!queued.getAndSet(true)) {
            background.run(
                    () -> drafts.write(() -> {
                        queued.set(false);
                        return newest;
                    }),
                    () -> status.set(Verdict.fine(true, newest.isPresent() ? Words.text("draft.saved") : "")),
                    this::failed);
        }
    }

    private void failed(Failure failure) {
        queued.set(false);
        status.set(Verdict.refused(Words.text("draft.failed", failure.getMessage())));
    }

    private Form capture() {
        return new Form(
                form.fund.get().address().hex(),
                form.pitch.title.get(),
                form.pitch.story.get(),
                Base64.getEncoder()
                        .encodeToString(form.pitch.cover.cover().getValue().bytes()),
                form.goal.text().get(),
                form.period.startsLater.get(),
                capture(form.period.start),
                capture(form.period.deadline),
                form.keepWhatYouRaise.get(),
                form.mayCloseEarly.get(),
                form.beneficiary.text.get(),
                new Drafts.Options(
                        form.contract.newer(form.fund.get()).isPresent(),
                        form.fairFinish.get(),
                        form.schedule.typed.getValue(),
                        form.tiers.tiers.get().stream()
                                .map(DraftViewModel::capture)
                                .toList()));
    }

    private static Drafts.Tier capture(TierDraft tier) {
        Asset asset = tier.price().asset();
        return new Drafts.Tier(
                tier.title(),
                tier.price().units().toString(),
                asset.token().hex(),
                asset.symbol(),
                asset.decimals(),
                tier.stock().orElse(0),
                tier.description(),
                tier.expected().map(YearMonth::toString).orElse(""));
    }

    private static Moment capture(MomentInput input) {
        return new Moment(Objects.toString(input.date().get(), ""), input.time().get());
    }

    /** False if a part was edited in the file and cannot be read. The others are filled in all the same. */
    private boolean fill(Form saved) {
        form.pitch.title.set(saved.title());
        form.pitch.story.set(saved.story());
        // Without its contract the goal stays empty, or it would be read in another currency.
        form.contract.all().stream()
                .filter(fund -> fund.address().hex().equals(saved.contract()))
                .findFirst()
                .ifPresent(fund -> {
                    // A draft that is older than the newest version moves there, if its amounts stay valid.
                    form.fund.set(form.contract
                            .newer(fund)
                            .filter(newer -> !saved.options().olderOnPurpose()
                                    && newer.step().equals(fund.step()))
                            .orElse(fund));
                    form.goal.text().set(saved.goal());
                });
        form.keepWhatYouRaise.set(saved.keepWhatYouRaise());
        form.mayCloseEarly.set(saved.mayCloseEarly());
        form.beneficiary.text.set(saved.beneficiary());
        form.fairFinish.set(saved.options().fairFinish());
        form.schedule.fill(saved.options().stages());
        form.period.startsLater.set(saved.startsLater());
        List<TierDraft> tiers = new ArrayList<>();
        List<Runnable> parts = new ArrayList<>(List.of(
                () -> fill(form.period.start, saved.start()),
                () -> fill(form.period.deadline, saved.deadline()),
                () -> form.pitch.cover.restore(new Cover(Base64.getDecoder().decode(saved.cover())))));
        saved.options().tiers().forEach(tier -> parts.add(() -> tiers.add(read(tier))));
        boolean whole = true;
        for (Runnable part : parts) {
            try {
                part.run();
            } catch (DateTimeParseException | IllegalArgumentException | Refusal edited) {
                whole = false;
            }
        }
        form.tiers.tiers.set(List.copyOf(tiers));
        return whole;
    }

    private static TierDraft read(Drafts.Tier saved) {
        Asset asset = new Asset(new Address(saved.token()), saved.symbol(), saved.decimals());
        return new TierDraft(
                saved.title(),
                asset.units(new BigInteger(saved.price())),
                saved.stock() == 0 ? OptionalLong.empty() : OptionalLong.of(saved.stock()),
                saved.description(),
                saved.month().isEmpty() ? Optional.empty() : Optional.of(YearMonth.parse(saved.month())));
    }

    private static void fill(MomentInput input, Moment saved) {
        input.date().set(saved.date().isEmpty() ? null : LocalDate.parse(saved.date()));
        input.time().set(saved.time());
    }
}
