package groundswell.app.cli;

import groundswell.app.cli.support.GlobalOptions;
import groundswell.app.cli.support.Invocation;
import groundswell.app.cli.tour.DemoTour;
import groundswell.app.session.ShareLink;
import groundswell.app.session.Start;
import groundswell.app.session.Target;
import groundswell.app.words.Words;
import groundswell.wallet.Refusal;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The two ways into the window. */
@Command(name = "groundswell")
final class RootCommand implements Runnable {
    @Mixin
    final GlobalOptions options;

    @Spec
    @SuppressWarnings("NullAway.Init") // Picocli sets it.
    private CommandSpec spec;

    private Optional<ShareLink> link = Optional.empty();
    private final Invocation invocation;
    private final Screen screen;

    RootCommand(Invocation invocation, Screen screen) {
        this.options = invocation.options();
        this.invocation = invocation;
        this.screen = screen;
    }

    @Parameters(paramLabel = "LINK", arity = "0..1", descriptionKey = "help.link")
    void link(String typed) {
        // Any other word here is a mistyped command.
        if (!ShareLink.isIn(typed)) {
            throw new ParameterException(spec.commandLine(), "Not a command");
        }
        try {
            link = Optional.of(ShareLink.parse(typed));
        } catch (Refusal broken) {
            throw new ParameterException(spec.commandLine(), "Not a link", broken);
        }
    }

    @Override
    public void run() {
        if (!screen.isPresent()) {
            throw Words.refusal("NoDisplay.command");
        }
        invocation.change(Words.text("cli.would.open"), () -> open(false));
    }

    @Command(name = "demo")
    void demo(@Option(names = "--headless", descriptionKey = "help.demo.headless") boolean headless) {
        invocation.requireDevnet();
        invocation.change(Words.text("cli.would.demo"), () -> {
            if (headless || options.json || !screen.isPresent()) {
                DemoTour.play(invocation);
            } else {
                open(true);
            }
        });
    }

    private void open(boolean demo) {
        Target target = demo ? invocation.target() : invocation.windowTarget();
        screen.open(new Start(invocation.folder(), target, options.account, options.contract, demo, link));
    }
}
