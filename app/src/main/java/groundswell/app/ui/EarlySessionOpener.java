package groundswell.app.ui;

import groundswell.app.session.Account;
import groundswell.app.session.Session;
import groundswell.app.session.Start;
import groundswell.wallet.Address;
import groundswell.wallet.Failure;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicBoolean;

/** Opens the window's first session, with its devnet and its index, while JavaFX starts. */
final class EarlySessionOpener implements AutoCloseable {
    private final CompletableFuture<Session> first;
    private final AtomicBoolean taken = new AtomicBoolean();

    EarlySessionOpener(Start start) {
        this.first =
                CompletableFuture.supplyAsync(() -> prepare(start), task -> new Thread(task, "head-start").start());
    }

    /** The first call gives the session that was begun, and later ones open their own. Blocks. */
    Session open(Start start) {
        if (taken.getAndSet(true)) {
            return Session.open(start.folder(), start.target());
        }
        try {
            return first.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof Failure failure ? failure : e;
        }
    }

    /** Closes a session that no window came for. */
    @Override
    public void close() {
        if (!taken.getAndSet(true)) {
            first.thenApply(Optional::of)
                    .exceptionally(neverOpened -> Optional.empty())
                    .join()
                    .ifPresent(Session::close);
        }
    }

    private static Session prepare(Start start) {
        Session session = Session.open(start.folder(), start.target());
        try {
            session.index()
                    .warmUp(start.account()
                            .or(() -> session.accounts().usual().map(Account::address))
                            .orElse(Address.ZERO));
        } catch (Failure failure) {
            // The window meets the same failure, and reports it.
        }
        return session;
    }
}
