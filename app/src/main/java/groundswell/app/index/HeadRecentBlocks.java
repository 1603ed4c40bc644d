package groundswell.app.index;

import groundswell.wallet.node.Log;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The newest blocks, whose logs are asked for several polls running. That costs no further call, and finds the logs
 * that a lagging node left out or a shallow reorganisation put in.
 *
 * @param heads those of the last polls, oldest first
 * @param seen the logs that have been acted on
 */
record HeadRecentBlocks(List<Long> heads, Set<Log> seen) {
    // More than lie between two checks of the newest checkpoint.
    private static final int POLLS = 6;

    /** After a reading of everything. */
    static HeadRecentBlocks after(long block) {
        return new HeadRecentBlocks(List.of(block), Set.of());
    }

    long firstBlock() {
        return Collections.min(heads) + 1;
    }

    long lastBlock() {
        return heads.get(heads.size() - 1);
    }

    List<Log> news(List<Log> logs) {
        return logs.stream().filter(log -> !seen.contains(log)).toList();
    }

    HeadRecentBlocks movedTo(long head, List<Log> news) {
        return new HeadRecentBlocks(
                Stream.concat(heads.stream().skip(heads.size() < POLLS ? 0 : 1), Stream.of(head))
                        .toList(),
                Stream.concat(seen.stream(), news.stream())
                        .filter(log -> log.block() >= firstBlock())
                        .collect(Collectors.toUnmodifiableSet()));
    }
}
