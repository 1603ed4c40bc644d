package groundswell.app.index;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.Fund;
import groundswell.app.funding.Lineup;
import groundswell.app.funding.Project;
import groundswell.app.funding.Round;
import groundswell.app.funding.RoundReader;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.node.Node;
import groundswell.wallet.node.NodeRejection;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** One chain's campaigns, rounds and their events, kept in SQLite. Every method may ask the node, and blocks. */
public final class Index implements AutoCloseable {
    private static final int USUAL_WAITING = 200;

    private final Database database;
    private final LogReader logs;
    private final Follower follower;
    private final RoundReader reader;
    private final Node background;
    private final LogReader backgroundLogs;

    public Index(Node node, Path file) {
        this.database = new Database(file);
        this.logs = new LogReader(node);
        this.follower = new Follower(node, database, logs);
        this.reader = new RoundReader(node);
        this.background = node.inBackground();
        this.backgroundLogs = new LogReader(background);
    }

    /** Catches up with the chain, and gives the campaigns and rounds with the viewer's part in them. */
    public Board board(List<Fund> funds, Address viewer) {
        while (true) {
            Follower.Position position = follower.catchUp(funds, viewer);
            Board board = database.read(sql -> {
                List<Campaign> campaigns = new ArrayList<>();
                List<Round> rounds = new ArrayList<>();
                for (Fund fund : funds) {
                    campaigns.addAll(CampaignRows.list(sql, fund, viewer));
                    rounds.addAll(RoundRows.list(sql, fund, viewer));
                }
                return new Board(
                        List.copyOf(campaigns),
                        List.copyOf(rounds),
                        position.head().number(),
                        Checkpoints.epoch(sql));
            });
            if (board.epoch() == position.epoch()) {
                return board;
            }
        }
    }

    /** All admitted projects and the 200 oldest waiting ones, with the round as it is in their block. */
    public Lineup projects(Round round) {
        return projects(round, USUAL_WAITING);
    }

    /** With another bound on the waiting ones, of which anybody can make as many as they like. */
    public Lineup projects(Round round, int mostWaiting) {
        return reader.lineup(round, mostWaiting);
    }

    /** Follows the campaign's trail back to its launch. It is left incomplete if the node lacks a part. */
    public History history(Campaign campaign) {
        if (campaign.fund().isClassic()) {
            return Stream.generate(() -> scan(campaign)).filter(scan -> !scan.goesOn()).findFirst().orElseThrow().history();
        }
        return follow(Trail.of(campaign), event -> event.in(campaign));
    }

    /** Searches a few more log windows for the events of a classic campaign, which has no trail. */
    public Scan scan(Campaign campaign) {
        follower.reach(background.head().number());
        return new ClassicSearch(background, database, backgroundLogs, campaign).turn();
    }

    /** The same for a round, with all its projects. */
    public History history(Round round) {
        return follow(Trail.of(round), event -> event.in(round));
    }

    public Description description(Campaign campaign) {
        return campaign.fund().isClassic() ? Description.NONE : describe(Trail.of(campaign));
    }

    public Description description(Round round) {
        return describe(Trail.of(round));
    }

    public Description description(Project project) {
        return describe(Trail.of(project));
    }

    @Override
    public void close() {
        database.close();
    }

    private History follow(Trail trail, UnaryOperator<Activity> complete) {
        OptionalLong tried = OptionalLong.empty();
        follower.reach(trail.lastBlock());
        while (true) {
            OptionalLong gap = database.read(sql -> EventRows.newestGap(sql, trail));
            if (gap.isEmpty() || gap.equals(tried)) {
                List<Activity> events = database.read(sql -> EventRows.activity(sql, trail));
                return new History(events.stream().map(complete).toList(), gap.isEmpty());
            }
            fetch(trail, gap.getAsLong());
            tried = gap;
        }
    }

    private Description describe(Trail trail) {
        follower.reach(trail.firstBlock());
        return database.read(sql -> EventRows.description(sql, trail))
                .or(() -> {
                    fetch(trail, trail.firstBlock());
                    return database.read(sql -> EventRows.description(sql, trail));
                })
                .orElseThrow(() -> Words.failure("HistoryMissing"));
    }

    private void fetch(Trail trail, long lastBlock) {
        long epoch = database.read(Checkpoints::epoch);
        List<Entry> entries = entries(trail, lastBlock);
        database.write(sql -> {
            // Events that no checkpoint vouches for would outlive a reorganisation.
            boolean vouchedFor = Checkpoints.epoch(sql) == epoch
                    && Checkpoints.newest(sql, 1).stream().anyMatch(checkpoint -> checkpoint.block() >= lastBlock);
            if (vouchedFor) {
                EventRows.store(sql, entries);
            }
            return vouchedFor;
        });
    }

    private List<Entry> entries(Trail trail, long lastBlock) {
        // A trail that was read before a reorganisation can lead to before its own first block.
        long firstBlock = Math.min(trail.firstBlock(), lastBlock);
        try {
            return logs.endingAt(trail.fund(), firstBlock, lastBlock).entries();
        } catch (NodeRejection pruned) {
            return List.of();
        }
    }
}
