package groundswell.app.ui.frame;

import groundswell.app.devnet.Devnet;
import groundswell.app.funding.Fund;
import groundswell.app.session.Account;
import groundswell.app.session.Session;
import groundswell.app.ui.model.Dialogs;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Scope;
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

    private final Session session;
    private final Live live;
    private final Dialogs dialogs;
    private final Devnet devnet;
    private final BooleanProperty crowd = new SimpleBooleanProperty();
    private final StringProperty work = new SimpleStringProperty("");
    private final PauseTransition crowdPause = new PauseTransition(javafx.util.Duration.seconds(2));
    private final Random random = new Random();
    private boolean crowdIsPledging;

    DevnetViewModel(Session session, Live live, Dialogs dialogs, Scope scope) {
        this.session = session;
        this.live = live;
        this.dialogs = dialogs;
        this.devnet = session.devnet().orElseThrow();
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
        live.actAs(account.address(), dialogs::report);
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
        perform("devnet.resetting", () -> {
            session.resetDevnet();
            if (withSamples) {
                devnet.fill(
                        progress -> live.background().publish(() -> work.set(Words.text("devnet.filling", progress))));
            }
            return Words.text("devnet.wasReset");
        });
    }

    private void perform(String whileKey, Supplier<String> action) {
        work.set(Words.text(whileKey));
        live.background()
                .fetch(
                        () -> {
                            String news = action.get();
                            live.catchUp();
                            return news;
                        },
                        news -> {
                            work.set("");
                            dialogs.announce(news);
                        },
                        failure -> {
                            work.set("");
                            dialogs.report(failure);
                        });
    }

    private void letCrowdPledge() {
        if (!crowd.get() || crowdIsPledging) {
            return;
        }
        crowdIsPledging = true;
        List<Fund> funds = live.funds();
        Runnable pause = () -> {
            crowdIsPledging = false;
            crowdPause.playFromStart();
        };
        live.background().run(() -> devnet.crowd(funds).pledge(random), pause, failure -> {
            // Expected when the clock is moved past a deadline during a pledge.
            LOG.log(Level.FINE, "A sample backer could not pledge", failure);
            pause.run();
        });
    }
}
