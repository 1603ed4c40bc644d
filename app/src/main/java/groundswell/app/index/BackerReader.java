package groundswell.app.index;

import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.money.Asset;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Consumer;

/** Reads a campaign's backers from the stored sums. It asks no node. */
record BackerReader(StoreDatabase database, HistoryLocation location) {
    /** Empty unless the index holds the whole trail. */
    Optional<Backing> backing(int most) {
        return database.read(sql -> {
            if (!HistoryLinkWalker.isWhole(sql, location)) {
                return Optional.empty();
            }
            return Optional.of(
                    summedUpTo(sql).isPresent()
                            ? StoredBackerSums.of(location).backing(sql, asset(), most)
                            : Backing.of(history(sql), most));
        });
    }

    /** The largest pledge first. Refuses a partial history. */
    void each(Consumer<BackerList.Row> sink) {
        boolean isWhole = database.read(sql -> {
            if (!HistoryLinkWalker.isWhole(sql, location)) {
                return false;
            }
            Optional<HistoryLocation> summed = summedUpTo(sql);
            if (summed.isPresent()) {
                StoredBackerSums.of(location).eachBacker(sql, -1, stake -> sink.accept(row(sql, summed.get(), stake)));
            } else {
                BackerList.of(history(sql)).rows().forEach(sink);
            }
            return true;
        });
        if (!isWhole) {
            throw Words.refusal("HistoryIncomplete");
        }
    }

    /**
     * The sums take in events from after the campaign was read, too. In the rare case that a gap lies among those, this is
     * empty, and the history has to be gone through instead.
     */
    private Optional<HistoryLocation> summedUpTo(StoreStatements sql) throws SQLException {
        HistoryLocation all = location.reaching(StoredEvents.newestBlock(sql, location));
        return HistoryLinkWalker.isWhole(sql, all) ? Optional.of(all) : Optional.empty();
    }

    private BackerList.Row row(StoreStatements sql, HistoryLocation all, PledgeChange stake) throws SQLException {
        Address account = new Address(stake.account());
        return BackerList.row(
                new History.Backer(account, asset().units(stake.units())),
                Instant.ofEpochSecond(stake.epochSecond()),
                StoredEvents.remarks(sql, all, account));
    }

    private History history(StoreStatements sql) throws SQLException {
        return new History(StoredEvents.activity(sql, location), true);
    }

    private Asset asset() {
        return location.fund().asset();
    }
}
