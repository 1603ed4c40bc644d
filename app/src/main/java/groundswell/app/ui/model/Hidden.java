package groundswell.app.ui.model;

import groundswell.app.funding.Campaign;
import groundswell.app.session.Session;
import groundswell.app.store.HiddenFile;
import groundswell.app.store.HiddenFile.Choices;
import groundswell.app.store.HiddenFile.Mark;
import groundswell.wallet.Address;
import groundswell.wallet.Failure;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** What the user keeps out of the lists on this chain. It never applies to their money. */
public final class Hidden {
    private final HiddenFile file;
    private final Background background;
    private final Consumer<Failure> report;
    private final ObjectProperty<Optional<Choices>> choices = new SimpleObjectProperty<>(Optional.empty());
    private final Deque<Runnable> changes = new ArrayDeque<>();

    public Hidden(Session session, Background background, Consumer<Failure> report) {
        this.file = new HiddenFile(session.folder(), session.chainKey());
        this.background = background;
        this.report = report;
        background.fetch(file::read, read -> choices.set(Optional.of(read)), failure -> {
            choices.set(Optional.of(Choices.NONE));
            report.accept(failure);
        });
    }

    /** Empty until the file has been read. */
    public ObservableValue<Optional<Choices>> choices() {
        return choices;
    }

    /** By itself or with its creator. */
    public boolean covers(Campaign campaign) {
        return covers(present(), campaign);
    }

    /** The same on any thread. */
    public static boolean covers(Choices choices, Campaign campaign) {
        return has(choices, campaign)
                || choices.creators().contains(campaign.state().creator());
    }

    public boolean has(Campaign campaign) {
        return has(present(), campaign);
    }

    public boolean has(Address creator) {
        return present().creators().contains(creator.hex());
    }

    public List<Address> creators() {
        return present().creators().stream().map(Address::new).toList();
    }

    public void set(Campaign campaign, boolean hidden) {
        change(before -> before.with(mark(campaign), hidden));
    }

    public void set(Address creator, boolean hidden) {
        change(before -> before.with(creator, hidden));
    }

    /** One at a time, so that an undo cannot overtake what it undoes. Only what was saved is shown. */
    private void change(UnaryOperator<Choices> change) {
        changes.add(() -> background.fetch(
                () -> {
                    file.update(change);
                    return file.read();
                },
                saved -> {
                    choices.set(Optional.of(saved));
                    next();
                },
                failure -> {
                    report.accept(failure);
                    next();
                }));
        if (changes.size() == 1) {
            changes.element().run();
        }
    }

    private void next() {
        changes.remove();
        if (!changes.isEmpty()) {
            changes.element().run();
        }
    }

    private Choices present() {
        return choices.get().orElse(Choices.NONE);
    }

    private static boolean has(Choices choices, Campaign campaign) {
        return !choices.campaigns().isEmpty() && choices.campaigns().contains(mark(campaign));
    }

    private static Mark mark(Campaign campaign) {
        return new Mark(
                campaign.fund().address().hex(),
                campaign.number(),
                campaign.state().startAt());
    }
}
