package groundswell.app.index;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.Fund;
import groundswell.app.funding.Lineup;
import groundswell.app.funding.Project;
import groundswell.app.funding.Round;
import groundswell.app.funding.RoundReader;
import groundswell.app.index.Feed.Snapshot;
import groundswell.app.index.HeadFollower.Chore;
import groundswell.app.index.StoredOfflineView.Visit;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.node.Block;
import groundswell.wallet.node.Node;
import groundswell.wallet.node.NodeFailure;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;

/** One chain's campaigns, rounds and their events, kept in SQLite. Every public method may ask the node, and blocks. */
public final class Index implements AutoCloseable {
    private static final int USUAL_WAITING = 200;

    /** A board, and the head up to which it is known to hold. */
    record Sighting(Board board, Block head, boolean lagging) {}

    /** What an account saw last, and the chain's time then. */
    record Kept(Snapshot snapshot, Instant asOf) {}

    /** All that a board depends on. Another process's readings are from later blocks, so they show in {@code ages}. */
    private record Basis(List<Fund> funds, Address viewer, long block, long epoch, long stored, long ages) {}

    private record Built(Basis basis, Board board) {}

    private final StoreDatabase database;
    private final HeadFollower follower;
    private final HistoryFetcher fetcher;
    private final HistoryScanner scanner;
    private final RoundReader reader;
    private volatile boolean offline;
    private volatile Optional<Built> built = Optional.empty();

    public Index(Node node, Path file) {
        LogReader logs = new LogReader(node);
        this.database = new StoreDatabase(file);
        this.follower = new HeadFollower(node, database, logs);
        this.fetcher = new HistoryFetcher(database, follower, logs.inBackground());
        this.reader = new RoundReader(node);
        this.scanner = new HistoryScanner(node.inBackground(), database, follower, logs.inBackground());
    }

    /** Catches up with the chain, and gives the campaigns and rounds with the viewer's part in them. */
    public Board board(List<Fund> funds, Address viewer) {
        return look(funds, viewer, Chore.VERIFY).board();
    }

    /**
     * All admitted projects and the 200 oldest waiting ones, with the round as it is in their block. With the node down,
     * those that were read last.
     */
    public Lineup projects(Round round) {
        // The caller is not made to sit through the node's retries for what cannot have changed.
        Optional<Lineup> same =
                offline ? keptProjects(round).filter(kept -> kept.round().equals(round)) : Optional.empty();
        if (same.isPresent()) {
            return same.get();
        }
        try {
            Lineup lineup = projects(round, USUAL_WAITING);
            return database.write(sql -> {
                StoredOfflineView.store(sql, lineup);
                return lineup;
            });
        } catch (NodeFailure down) {
            return keptProjects(round).orElseThrow(() -> down);
        }
    }

    /** With another bound on the waiting ones, of which anybody can make as many as they like. It needs the node. */
    public Lineup projects(Round round, int mostWaiting) {
        return reader.lineup(round, mostWaiting);
    }

    /**
     * Follows the campaign's trail back to its launch. It is left incomplete if no endpoint has a part, and the next call
     * goes on from there. It holds every event in memory; {@link #sync} and the methods after it do not.
     */
    public History history(Campaign campaign) {
        return campaign.fund().isClassic()
                ? scanner.toTheEnd(campaign, Progress.UNWATCHED)
                : fetcher.follow(HistoryLocation.of(campaign), event -> event.in(campaign), offline);
    }

    /** Searches a few more log windows for the events of a classic campaign, which has no trail. */
    public Scan scan(Campaign campaign) {
        return scanner.scan(campaign);
    }

    /** The same for a round, with all its projects. */
    public History history(Round round) {
        return fetcher.follow(HistoryLocation.of(round), event -> event.in(round), offline);
    }

    /**
     * Fetches what the index lacks of a campaign's history, the newest first. With the node down it leaves the index as it
     * is, and fails only if that holds nothing.
     *
     * @return whether the history is whole; it is not if it was called off, or if no endpoint has a part
     */
    public boolean sync(Campaign campaign, Progress progress) {
        return campaign.fund().isClassic()
                ? scanner.sync(campaign, progress)
                : fetcher.sync(HistoryLocation.of(campaign), progress, offline);
    }

    public boolean sync(Round round, Progress progress) {
        return fetcher.sync(HistoryLocation.of(round), progress, offline);
    }

    /** Fetches only until so many of the last events are proven to have no gap. False if they could not be. */
    @API(status = API.Status.INTERNAL)
    public boolean syncNewest(Round round, int events) {
        HistoryLocation location = HistoryLocation.of(round);
        BooleanSupplier suffices = () -> fetcher.holdsNewest(location, events);
        return fetcher.sync(location, percent -> !suffices.getAsBoolean(), offline) || suffices.getAsBoolean();
    }

    /** The last events that the index holds, the newest first. It asks no node, and may be called during a sync. */
    public List<Activity> newest(Campaign campaign, int most) {
        return campaign.fund().isClassic()
                ? scanner.newest(campaign).limit(most).toList()
                : read(
                        sql -> StoredEvents.newest(sql, HistoryLocation.of(campaign), most),
                        event -> event.in(campaign));
    }

    public List<Activity> newest(Round round, int most) {
        return read(sql -> StoredEvents.newest(sql, HistoryLocation.of(round), most), event -> event.in(round));
    }

    /** The same for the creator's updates alone. */
    public List<Activity> updates(Campaign campaign, int most) {
        return read(sql -> StoredEvents.updates(sql, HistoryLocation.of(campaign), most), event -> event.in(campaign));
    }

    public int updateCount(Campaign campaign) {
        return database.read(sql -> StoredEvents.updateCount(sql, HistoryLocation.of(campaign)));
    }

    /** The same for comments. */
    public List<Activity> comments(Campaign campaign, int most) {
        return comments(campaign, most, List.of());
    }

    /** Without those of some writers. */
    public List<Activity> comments(Campaign campaign, int most, Collection<Address> except) {
        return database.read(sql -> StoredEvents.comments(sql, HistoryLocation.of(campaign), most, except));
    }

    /** Those of the accounts that have commented on the campaign. */
    public List<Address> commenters(Campaign campaign, Collection<Address> among) {
        return database.read(sql -> StoredEvents.commenters(sql, HistoryLocation.of(campaign), among));
    }

    public int commentCount(Campaign campaign) {
        return database.read(sql -> StoredEvents.commentCount(sql, HistoryLocation.of(campaign)));
    }

    /** One for each of the backers, from what the index holds. Not for a classic campaign. */
    public List<Remarks> remarks(Campaign campaign, List<History.Backer> backers) {
        return database.read(sql -> {
            List<Remarks> all = new ArrayList<>();
            for (History.Backer backer : backers) {
                all.add(StoredEvents.remarks(sql, HistoryLocation.of(campaign), backer.account()));
            }
            return all;
        });
    }

    /**
     * The largest backers, their number and the funding curve, as of the campaign's block or a later one. Empty until
     * {@link #sync} has made the history whole, and if the search for a classic campaign's is called off.
     */
    public Optional<Backing> backing(Campaign campaign, int mostBackers, Progress progress) {
        return campaign.fund().isClassic()
                ? Optional.of(scanner.toTheEnd(campaign, progress))
                        .filter(History::complete)
                        .map(whole -> Backing.of(whole, mostBackers))
                : new BackerReader(database, HistoryLocation.of(campaign)).backing(mostBackers);
    }

    /**
     * Gives every backer in turn, the largest pledge first, as of the campaign's block or a later one. Refuses with
     * {@code HistoryIncomplete} until {@link #sync} has made the history whole.
     */
    @API(status = API.Status.INTERNAL)
    public void eachBacker(Campaign campaign, Consumer<BackerList.Row> sink) {
        if (campaign.fund().isClassic()) {
            BackerList.of(history(campaign)).rows().forEach(sink);
        } else {
            new BackerReader(database, HistoryLocation.of(campaign)).each(sink);
        }
    }

    /** Gives every event that the index holds in turn, the oldest first, and tells whether that was all. Not for a classic campaign. */
    @API(status = API.Status.INTERNAL)
    public boolean eachEvent(Campaign campaign, Consumer<Activity> sink) {
        HistoryLocation location = HistoryLocation.of(campaign);
        return database.read(sql -> {
            StoredEvents.each(sql, location, event -> sink.accept(event.in(campaign)));
            return HistoryLinkWalker.isWhole(sql, location);
        });
    }

    /** As it stands, after any revisions. */
    public Description description(Campaign campaign) {
        if (campaign.fund().isClassic()) {
            return Description.NONE;
        }
        HistoryLocation location = HistoryLocation.of(campaign);
        return campaign.wasRevised()
                ? fetcher.revision(location, campaign.state().details().lastRevisionBlock(), offline)
                : fetcher.describe(location, offline);
    }

    /** Every version of the story and the cover, from the launch on. Fails with {@code HistoryMissing} rather than skip one. */
    public List<StoryVersion> versions(Campaign campaign) {
        Instant launched = Instant.ofEpochSecond(campaign.state().launchedAt());
        if (!campaign.wasRevised()) {
            return List.of(new StoryVersion(launched, description(campaign)));
        }
        if (!sync(campaign, Progress.UNWATCHED)) {
            throw Words.failure("HistoryMissing");
        }
        HistoryLocation location = HistoryLocation.of(campaign);
        List<StoryVersion> all =
                new ArrayList<>(List.of(new StoryVersion(launched, fetcher.describe(location, offline))));
        all.addAll(database.read(sql -> StoredEvents.revisions(sql, location, 0, location.lastBlock())));
        return List.copyOf(all);
    }

    public Description description(Round round) {
        return fetcher.describe(HistoryLocation.of(round), offline);
    }

    public Description description(Project project) {
        return fetcher.describe(HistoryLocation.of(project), offline);
    }

    /** What {@link #keepSeen} was last given, unless the chain has lost that block. */
    @API(status = API.Status.INTERNAL)
    public Optional<SeenCampaigns> seen(Address viewer) {
        return database.read(sql -> StoredOfflineView.seen(sql, viewer));
    }

    @API(status = API.Status.INTERNAL)
    public void keepSeen(Address viewer, Board readIn, SeenCampaigns seen) {
        database.write(sql -> {
            boolean holds = StoredCheckpoints.epoch(sql) == readIn.epoch();
            if (holds) {
                StoredOfflineView.store(sql, viewer, readIn.block(), seen);
            }
            return holds;
        });
    }

    /** Opens the file and loads the code that reads it, which is most of the time that a first reading takes. */
    public void warmUp(Address viewer) {
        database.read(sql -> StoredOfflineView.visit(sql, viewer));
    }

    @Override
    public void close() {
        database.close();
    }

    Sighting look(List<Fund> funds, Address viewer, Chore chore) {
        while (true) {
            HeadFollower.Position position = follower.catchUp(funds, viewer, chore);
            Board board = database.read(sql -> currentBoard(sql, funds, viewer, position.readAt()));
            if (board.epoch() == position.watch().epoch()) {
                offline = false;
                return new Sighting(board, position.head(), position.lagging());
            }
        }
    }

    /** Until the chain is read again, what the index holds is given without asking the node first. */
    void goOffline() {
        offline = true;
    }

    boolean keep(Snapshot snapshot, Instant asOf) {
        Board board = snapshot.board();
        Visit visit = new Visit(snapshot.funds(), snapshot.balances(), board.block(), asOf.getEpochSecond());
        return database.write(sql -> {
            boolean holds = StoredCheckpoints.epoch(sql) == board.epoch();
            if (holds) {
                StoredOfflineView.store(sql, snapshot.viewer(), visit);
            }
            return holds;
        });
    }

    /** Does not ask the node. */
    Optional<Kept> kept(Address viewer) {
        return database.read(sql -> {
            Optional<Visit> found = StoredOfflineView.visit(sql, viewer);
            if (found.isEmpty()) {
                return Optional.empty();
            }
            Visit visit = found.get();
            Board board = board(sql, visit.funds(), viewer, visit.block());
            return Optional.of(new Kept(
                    new Snapshot(visit.funds(), viewer, board, visit.balances()),
                    Instant.ofEpochSecond(visit.epochSecond())));
        });
    }

    private List<Activity> read(StoreDatabase.Work<List<Activity>> events, UnaryOperator<Activity> complete) {
        return database.read(events).stream().map(complete).toList();
    }

    private Optional<Lineup> keptProjects(Round round) {
        return database.read(sql -> StoredOfflineView.lineup(sql, round));
    }

    /** Most polls bring no news, and reading 10,000 rows again would keep the garbage collector busy. */
    private Board currentBoard(StoreStatements sql, List<Fund> funds, Address viewer, long block) throws SQLException {
        long ages = sql.list("""
                        SELECT (SELECT total(as_of) FROM campaign) + (SELECT total(as_of) FROM stake)
                        + (SELECT total(as_of) FROM round)""", row -> row.getLong(1)).get(0);
        Basis basis = new Basis(funds, viewer, block, StoredCheckpoints.epoch(sql), follower.stored(), ages);
        Optional<Built> same = built.filter(last -> last.basis().equals(basis));
        Board board = same.isPresent() ? same.get().board() : board(sql, funds, viewer, block);
        built = Optional.of(new Built(basis, board));
        return board;
    }

    private static Board board(StoreStatements sql, List<Fund> funds, Address viewer, long block) throws SQLException {
        List<Campaign> campaigns = new ArrayList<>();
        List<Round> rounds = new ArrayList<>();
        for (Fund fund : funds) {
            campaigns.addAll(StoredCampaigns.list(sql, fund, viewer));
            rounds.addAll(StoredRounds.list(sql, fund, viewer));
        }
        return new Board(List.copyOf(campaigns), List.copyOf(rounds), block, StoredCheckpoints.epoch(sql));
    }
}
