package groundswell.app.cli;

import groundswell.app.session.Start;
import groundswell.app.session.Target;
import groundswell.wallet.Refusal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The two ways into the window. */
@Command(
        name = "groundswell",
        description =
                "All-or-nothing campaigns and quadratic funding rounds on Ethereum networks. With no command, it opens the window. New here? Try: groundswell demo")
final class RootCommand implements Runnable {
    @Mixin
    final Options options;

    private final Invocation invocation;
    private final Screen screen;

    RootCommand(Invocation invocation, Screen screen) {
        this.options = invocation.options();
        this.invocation = invocation;
        this.screen = screen;
    }

    @Override
    public void run() {
        if (!screen.isPresent()) {
            throw new Refusal(
                    "NoDisplay",
                    "There is no display for the window. Try “groundswell demo --headless”, or “groundswell --help”.");
        }
        invocation.change("open the window", () -> open(false));
    }

    @Command(
            name = "demo",
            description =
                    "Open the window on a devnet with sample campaigns and rounds. With no display, take a tour in the terminal.")
    void demo(
            @Option(names = "--headless", description = "Take the tour even if there is a display.") boolean headless) {
        invocation.requireDevnet();
        invocation.change("fill the devnet with sample campaigns and rounds", () -> {
            if (headless || options.json || !screen.isPresent()) {
                Tour.play(invocation);
            } else {
                open(true);
            }
        });
    }

    private void open(boolean demo) {
        Target target = demo ? invocation.target() : invocation.windowTarget();
        screen.open(new Start(invocation.folder(), target, options.account, options.contract, demo));
    }
}
