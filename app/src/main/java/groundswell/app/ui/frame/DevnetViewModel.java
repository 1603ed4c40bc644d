package groundswell.app.ui.frame;

import groundswell.app.devnet.Devnet;
import groundswell.app.funding.Fund;
import groundswell.app.session.Account;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Place;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import groundswell.app.words.Words;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.animation.PauseTransition;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** What only a devnet allows: being somebody else, moving the clock, free money and starting over. */
final class DevnetViewModel {
    private static final Logger LOG = Logger.getLogger(DevnetViewModel.class.getName());

    private final Services services;
    private final Live live;
    private final Devnet devnet;
    private final BooleanProperty crowd = new SimpleBooleanProperty();
    private final StringProperty work = new SimpleStringProperty("");
    private final PauseTransition crowdPause = new PauseTransition(javafx.util.Duration.seconds(2));
    private final Random random = new Random();
    private boolean crowdIsPledging;

    DevnetViewModel(Services services, Scope scope, Devnet devnet) {
        this.services = services;
        this.live = services.live();
        this.devnet = devnet;
        crowdPause.setOnFinished(event -> letCrowdPledge());
        scope.watch(this::letCrowdPledge, crowd);
        scope.onClose(() -> crowd.set(false));
    }

    ObservableValue<String> clock() {
        return live.now().map(now -> Words.text("value", now));
    }

    ObservableValue<List<Account>> people() {
        return live.accounts();
    }

    BooleanProperty crowd() {
        return crowd;
    }

    /** What is under way; empty if nothing is. */
    ObservableValue<String> work() {
        return work;
    }

    void actAs(Account account) {
        live.actAs(account.address(), services.dialogs()::report);
    }

    void skip(Duration span) {
        perform("devnet.skipping", () -> {
            devnet.skip(span);
            return Words.text("devnet.skipped", devnet.chain().node().now());
        });
    }

    void giveTestMoney() {
        live.account()
                .getValue()
                .ifPresent(account -> perform(
                        "devnet.giving",
                        () -> Words.text(
                                "devnet.given",
                                devnet.giveTestMoney(account.address()).toArray())));
    }

    void reset(boolean withSamples) {
        crowd.set(false);
        services.place().set(Place.Section.CAMPAIGNS);
        perform("devnet.resetting", () -> {
            services.session().resetDevnet();
            if (withSamples) {
                devnet.fill(progress ->
                        services.background().publish(() -> work.set(Words.text("devnet.filling", progress))));
            }
            return Words.text("devnet.wasReset");
        });
    }

    private void perform(String whileKey, Supplier<String> action) {
        work.set(Words.text(whileKey));
        services.background()
                .fetch(
                        () -> {
                            String news = action.get();
                            live.catchUp();
                            return news;
                        },
                        news -> {
                            work.set("");
                            services.dialogs().announce(news);
                        },
                        failure -> {
                            work.set("");
                            services.dialogs().report(failure);
                        });
    }

    private void letCrowdPledge() {
        if (!crowd.get() || crowdIsPledging) {
            return;
        }
        crowdIsPledging = true;
        List<Fund> funds = live.funds();
        Runnable rest = () -> {
            crowdIsPledging = false;
            crowdPause.playFromStart();
        };
        services.background().run(() -> devnet.crowd(funds).pledge(random), rest, failure -> {
            // Expected when the clock is moved past a deadline during a pledge.
            LOG.log(Level.FINE, "A sample backer could not pledge", failure);
            rest.run();
        });
    }
}
