package groundswell.app.index;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.CampaignReader;
import groundswell.app.funding.Fund;
import groundswell.app.funding.Round;
import groundswell.app.funding.RoundReader;
import groundswell.wallet.Address;
import groundswell.wallet.node.Node;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads the state of campaigns and rounds from their contracts. No figure is ever added up from events. */
final class HeadStateReader {
    // Beyond this many, reading every page takes fewer calls than reading each one.
    private static final int FEW = 8;

    /** What was read of one contract in one block. */
    record Reading(List<LogEntry> entries, List<Campaign> campaigns, List<Round> rounds) {
        void store(StoreStatements sql, long block) throws SQLException {
            StoredEvents.store(sql, entries);
            for (Campaign campaign : campaigns) {
                StoredCampaigns.store(sql, campaign, block);
            }
            for (Round round : rounds) {
                StoredRounds.store(sql, round, block);
            }
        }
    }

    private final StoreDatabase database;
    private final CampaignReader campaigns;
    private final RoundReader rounds;
    private int auditedFund;
    private long auditedUpTo;
    private boolean resting;

    HeadStateReader(Node node, StoreDatabase database) {
        this.database = database;
        this.campaigns = new CampaignReader(node);
        this.rounds = new RoundReader(node);
    }

    Reading all(long block, Fund fund, Address viewer, List<LogEntry> entries) {
        return switch (fund.kind()) {
            case CAMPAIGNS -> new Reading(entries, campaigns.allAt(block, fund, viewer), List.of());
            case ROUNDS -> new Reading(entries, List.of(), rounds.allAt(block, fund, viewer));
        };
    }

    /** Those that the events concern. */
    Reading changed(long block, Fund fund, Address viewer, List<LogEntry> entries) {
        Set<Long> changed = entries.stream().map(LogEntry::id).collect(Collectors.toSet());
        if (changed.size() > FEW) {
            return all(block, fund, viewer, entries);
        }
        Reading reading = new Reading(entries, new ArrayList<>(), new ArrayList<>());
        for (long number : changed) {
            if (fund.isClassic()) {
                // Unknown code can name a campaign that does not exist.
                reading.campaigns().addAll(campaigns.pageAt(block, fund, number, viewer));
                continue;
            }
            switch (fund.kind()) {
                case CAMPAIGNS -> reading.campaigns().add(campaigns.at(block, fund, number, viewer));
                case ROUNDS -> reading.rounds().add(rounds.at(block, fund, number, viewer));
            }
        }
        return reading;
    }

    /**
     * Compares the next page with the index, since a node can leave logs out with no error. Gives the page if they
     * differ. Over many calls it goes round all pages of all contracts.
     */
    List<Reading> audit(long block, List<Fund> funds, Address viewer) {
        if (resting) {
            resting = false;
            return List.of();
        }
        Fund fund = funds.get(auditedFund % funds.size());
        // A classic campaign takes three calls, so it uses up the next turn too.
        resting = fund.isClassic();
        Reading held = database.read(sql -> new Reading(
                List.of(),
                fund.isClassic()
                        ? StoredCampaigns.list(sql, fund, viewer)
                        : StoredCampaigns.list(sql, fund, viewer, auditedUpTo, CampaignReader.pageSize(fund)),
                StoredRounds.list(sql, fund, viewer)));
        // Of a classic contract, only the newest are listed.
        long oldest = fund.isClassic() && !held.campaigns().isEmpty()
                ? held.campaigns().get(0).number()
                : 1;
        long first = Math.max(oldest, auditedUpTo + 1);
        Reading page = switch (fund.kind()) {
            case CAMPAIGNS -> new Reading(List.of(), campaigns.pageAt(block, fund, first, viewer), List.of());
            case ROUNDS -> new Reading(List.of(), List.of(), rounds.pageAt(block, fund, first, viewer));
        };
        int size = page.campaigns().size() + page.rounds().size();
        auditedUpTo = first - 1 + size;
        // A full page may be the last that the index knows of, and still not the last.
        if (size < CampaignReader.pageSize(fund)) {
            auditedFund = (auditedFund + 1) % funds.size();
            auditedUpTo = 0;
        }
        boolean same = Set.copyOf(held.campaigns()).containsAll(page.campaigns())
                && Set.copyOf(held.rounds()).containsAll(page.rounds());
        return same ? List.of() : List.of(page);
    }
}
