package groundswell.app.session;

import groundswell.wallet.Address;
import java.util.function.Predicate;

/** The tokens that the app itself lists for a session's network, whose symbols can therefore be believed. */
public record KnownTokens(Session session) implements Predicate<Address> {
    @Override
    public boolean test(Address token) {
        return session.network()
                .map(Network::tokens)
                .orElseGet(() -> session.devnet().orElseThrow().presetTokens())
                .contains(token);
    }
}
