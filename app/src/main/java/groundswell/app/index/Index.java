package groundswell.app.index;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.Fund;
import groundswell.app.index.LogReader.Entry;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.node.Node;
import groundswell.wallet.node.NodeRejection;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;

/** One chain's campaigns and their events, kept in SQLite. Every method may ask the node, and blocks. */
public final class Index implements AutoCloseable {
    private final Database database;
    private final LogReader logs;
    private final Follower follower;

    public Index(Node node, Path file) {
        this.database = new Database(file);
        this.logs = new LogReader(node);
        this.follower = new Follower(node, database, logs);
    }

    /** Catches up with the chain, and gives the campaigns with the viewer's pledges. */
    public Board board(List<Fund> funds, Address viewer) {
        while (true) {
            Follower.Position position = follower.catchUp(funds, viewer);
            Board board = database.read(sql -> {
                List<Campaign> campaigns = new ArrayList<>();
                for (Fund fund : funds) {
                    campaigns.addAll(CampaignRows.list(sql, fund, viewer));
                }
                return new Board(List.copyOf(campaigns), position.head().number(), Checkpoints.epoch(sql));
            });
            if (board.epoch() == position.epoch()) {
                return board;
            }
        }
    }

    /** Follows the campaign's trail back to its launch. It is left incomplete if the node lacks a part. */
    public History history(Campaign campaign) {
        OptionalLong tried = OptionalLong.empty();
        follower.reach(campaign.state().lastBlock());
        while (true) {
            OptionalLong gap = database.read(sql -> EventRows.newestGap(sql, campaign));
            if (gap.isEmpty() || gap.equals(tried)) {
                return new History(database.read(sql -> EventRows.activity(sql, campaign)), gap.isEmpty());
            }
            fetch(campaign, gap.getAsLong());
            tried = gap;
        }
    }

    public Description description(Campaign campaign) {
        follower.reach(campaign.state().launchBlock());
        return database.read(sql -> EventRows.description(sql, campaign))
                .or(() -> {
                    fetch(campaign, campaign.state().launchBlock());
                    return database.read(sql -> EventRows.description(sql, campaign));
                })
                .orElseThrow(() -> Words.failure("HistoryMissing"));
    }

    @Override
    public void close() {
        database.close();
    }

    private void fetch(Campaign campaign, long lastBlock) {
        long epoch = database.read(Checkpoints::epoch);
        List<Entry> entries = entries(campaign, lastBlock);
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

    private List<Entry> entries(Campaign campaign, long lastBlock) {
        // For a campaign read before a reorganisation, the trail can lead to before its launch.
        long firstBlock = Math.min(campaign.state().launchBlock(), lastBlock);
        try {
            return logs.endingAt(campaign.fund().address(), firstBlock, lastBlock)
                    .entries();
        } catch (NodeRejection pruned) {
            return List.of();
        }
    }
}
