package groundswell.app.ui.wallet;

import groundswell.app.bridge.WalletBridge;
import groundswell.app.session.Wallet;
import groundswell.app.ui.model.Scope;
import java.util.Optional;

/** Adds the account of a wallet in the browser. */
final class ConnectViewModel {
    private final Wallet wallet;
    private final WalletBridge bridge;
    private final Scope scope;
    private final SheetTask work;

    ConnectViewModel(Wallet wallet, WalletBridge bridge, Scope scope, SheetTask work) {
        this.wallet = wallet;
        this.bridge = bridge;
        this.scope = scope;
        this.work = work;
        scope.onClose(() -> {
            if (work.running.get()) {
                bridge.withdraw();
            }
        });
    }

    void connect() {
        work.run(bridge::connect, found -> {
            if (scope.isOpen()) {
                work.run(() -> wallet.connect(found, Optional.empty()), work::finishAs);
            }
        });
    }
}
