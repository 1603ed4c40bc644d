package groundswell.app.web;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.HexFormat;
import java.util.Optional;

/** Who may use a {@link LoopbackServer}: the one tab that was the first to present the latest secret. */
final class LoopbackAccess {
    private static final Duration SECRET_LIFETIME = Duration.ofMinutes(5);
    private static final SecureRandom RANDOM = new SecureRandom();

    private final InstantSource clock;
    private Optional<String> secret = Optional.empty();
    private Optional<String> token = Optional.empty();
    private Instant expiry = Instant.EPOCH;

    LoopbackAccess(InstantSource clock) {
        this.clock = clock;
    }

    /** Shuts out the tab that had access. */
    synchronized String newSecret() {
        token = Optional.empty();
        secret = Optional.of(random());
        expiry = clock.instant().plus(SECRET_LIFETIME);
        return secret.get();
    }

    /** Works once, so that an address in a browser's history or a list of processes is worth nothing. */
    synchronized Optional<String> tokenFor(String presented) {
        if (!matches(secret, presented) || clock.instant().isAfter(expiry)) {
            return Optional.empty();
        }
        secret = Optional.empty();
        token = Optional.of(random());
        return token;
    }

    synchronized boolean admits(String presented) {
        return matches(token, presented);
    }

    private static boolean matches(Optional<String> expected, String presented) {
        return expected.isPresent()
                && MessageDigest.isEqual(
                        expected.get().getBytes(StandardCharsets.UTF_8), presented.getBytes(StandardCharsets.UTF_8));
    }

    private static String random() {
        byte[] bytes = new byte[32];
        RANDOM.nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }
}
