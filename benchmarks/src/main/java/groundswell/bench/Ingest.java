package groundswell.bench;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.Fund;
import groundswell.app.funding.Funds;
import groundswell.app.index.Backing;
import groundswell.app.index.Index;
import groundswell.app.index.Progress;
import groundswell.wallet.Address;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Endpoint;
import groundswell.wallet.node.Node;
import java.math.BigInteger;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;

/** Reads campaign 1 and its whole history into an empty index. Arguments: URL, the pledges to expect. */
final class Ingest {
    private static final int SHOWN = 50;

    private Ingest() {}

    public static void main(String[] args) throws SQLException {
        long start = System.nanoTime();
        Path file = Path.of("index.sqlite").toAbsolutePath();
        try (Node node = new Node(Endpoint.parse(args[0]));
                Index index = new Index(node, file)) {
            Fund fund = Funds.common(Fund.Kind.CAMPAIGNS, Asset.ETH);
            Campaign campaign =
                    index.board(List.of(fund), Address.ZERO).campaigns().get(0);
            Figure.since("board", start);
            boolean whole = index.sync(campaign, Progress.UNWATCHED);
            Figure.since("sync", start);
            Figure.require("The history is whole", whole, true);

            start = System.nanoTime();
            Backing backing = index.backing(campaign, SHOWN, Progress.UNWATCHED).orElseThrow();
            Figure.since("sums", start);
            Figure.require("Backers", backing.backers(), campaign.backers().orElseThrow());
            Figure.require(
                    "The curve's end",
                    backing.curve().get(backing.curve().size() - 1).pledged(),
                    campaign.pledged());

            start = System.nanoTime();
            index.sync(campaign, Progress.UNWATCHED);
            index.newest(campaign, SHOWN);
            index.updates(campaign, SHOWN);
            index.backing(campaign, SHOWN, Progress.UNWATCHED);
            Figure.since("again", start);

            check(file, Long.parseLong(args[1]), campaign.pledged().units());
        }
    }

    /** Reads the file itself, so as not to take the index's word. */
    private static void check(Path file, long pledges, BigInteger total) throws SQLException {
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file);
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery("SELECT amount FROM event WHERE type = 'Pledge'")) {
            long count = 0;
            BigInteger sum = BigInteger.ZERO;
            while (rows.next()) {
                count++;
                sum = sum.add(new BigInteger(rows.getString(1)));
            }
            Figure.require("Pledges in the index", count, pledges);
            Figure.require("Their sum", sum, total);
        }
    }
}
