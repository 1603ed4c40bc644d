package groundswell.app.ui;

import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.devnet.SampleAccount;
import groundswell.app.funding.Fund;
import groundswell.app.funding.Funds;
import groundswell.app.session.Session;
import groundswell.app.session.Start;
import groundswell.app.session.Target;
import groundswell.app.store.DataFolder;
import groundswell.app.testing.TestChain;
import groundswell.app.ui.model.FilePicker;
import groundswell.wallet.Signer;
import groundswell.wallet.money.Amount;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/**
 * The real window on a new devnet, with a second connection to that chain for setting scenes and checking results. A
 * warning in the log, such as one about CSS, fails the test.
 */
abstract class WindowTest {
    static final SampleAccount CREATOR = SampleAccount.PLAYABLE.get(0);
    static final SampleAccount BACKER = SampleAccount.PLAYABLE.get(1);

    final Person person = new Person();

    @TempDir
    Path folder;

    /** What the next file dialog answers. */
    volatile Path picked;

    /** What would have opened in a browser. */
    final List<URI> browsed = new CopyOnWriteArrayList<>();

    Session session;
    TestChain chain;

    private final List<String> warnings = new CopyOnWriteArrayList<>();
    private final Handler log = new Handler() {
        @Override
        public void publish(LogRecord record) {
            // JavaFX always remarks that it is on the class path.
            if (record.getLevel().intValue() >= Level.WARNING.intValue()
                    && !record.getMessage().contains("Unsupported JavaFX configuration")) {
                warnings.add(record.getMessage() + " " + record.getThrown());
            }
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    };
    private Locale locale;
    private MainWindow window;

    @BeforeEach
    void startChain() {
        locale = Locale.getDefault(Locale.Category.FORMAT);
        Locale.setDefault(Locale.Category.FORMAT, Locale.US);
        Logger.getLogger("").addHandler(log);
        session = Session.open(data(), new Target.Embedded());
        chain = new TestChain(session.devnet().orElseThrow());
    }

    @AfterEach
    void closeAll() throws Throwable {
        try {
            closeWindow();
        } finally {
            session.close();
            Logger.getLogger("").removeHandler(log);
            Locale.setDefault(Locale.Category.FORMAT, locale);
        }
        WaitForAsyncUtils.checkException();
        assertThat(warnings).isEmpty();
    }

    void closeWindow() throws Exception {
        if (window != null) {
            window.close();
            window = null;
            FxToolkit.cleanupStages();
        }
    }

    void open() throws Exception {
        open(new Target.Embedded(), false);
        person.sees("#liveness", "Live");
    }

    void open(Target target, boolean demo) throws Exception {
        FxToolkit.registerPrimaryStage();
        Start start = new Start(data(), target, Optional.empty(), Optional.empty(), demo);
        FilePicker files = new FilePicker() {
            @Override
            public Optional<Path> open(String title, String... patterns) {
                return Optional.ofNullable(picked);
            }

            @Override
            public Optional<Path> save(String title, String suggestedName) {
                return Optional.ofNullable(picked);
            }
        };
        window = Person.onFx(() -> {
            Theme.loadFonts();
            return new MainWindow(new Stage(), start, files, browsed::add, false);
        });
    }

    /** Gives the theme's name, while the window shows it. The window stays in the second. */
    void inBothThemes(Consumer<String> look) {
        look.accept(Person.onFx(() -> window.dark().get()) ? "dark" : "light");
        look.accept(Person.onFx(() -> {
            window.dark().set(!window.dark().get());
            return window.dark().get() ? "dark" : "light";
        }));
    }

    /** What was logged so far, which then no longer fails the test. */
    List<String> takeWarnings() {
        List<String> taken = List.copyOf(warnings);
        warnings.removeAll(taken);
        return taken;
    }

    DataFolder data() {
        return new DataFolder(folder.resolve("data"));
    }

    /** The devnet's own campaign contract for its token. */
    Fund fund() {
        return session.contracts().all().get(0);
    }

    /** The same in the newest version. */
    Fund newestFund() {
        return Funds.common(Fund.Kind.CAMPAIGNS, chain.token(), Fund.Kind.CAMPAIGNS.newestVersion());
    }

    Amount usdc(String wholeTokens) {
        return chain.token().of(wholeTokens);
    }

    Amount balance(Signer account) {
        return chain.balance(chain.token(), account.address());
    }
}
