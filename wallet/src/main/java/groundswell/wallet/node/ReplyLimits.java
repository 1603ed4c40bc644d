package groundswell.wallet.node;

import java.time.Duration;

/**
 * How long and how large a reply may be.
 *
 * @param slowReply for log queries and a devnet's commands, which can be real work
 */
record ReplyLimits(Duration reply, Duration slowReply, int replyBytes) {
    static final ReplyLimits USUAL = new ReplyLimits(Duration.ofSeconds(8), Duration.ofSeconds(30), 32 << 20);
}
