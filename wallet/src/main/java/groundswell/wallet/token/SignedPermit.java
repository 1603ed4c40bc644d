package groundswell.wallet.token;

import java.time.Instant;

/** An EIP-2612 signature; {@code r} and {@code s} are hex. */
public record SignedPermit(Instant deadline, int v, String r, String s) {}
