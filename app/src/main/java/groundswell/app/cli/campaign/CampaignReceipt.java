package groundswell.app.cli.campaign;

import groundswell.app.funding.Campaign;
import groundswell.contracts.CampaignEvent;
import groundswell.wallet.money.Amount;
import groundswell.wallet.node.Receipt;
import java.math.BigInteger;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a confirmed transaction did to a campaign. Its review may have said otherwise: a stage can open in between, and a
 * repeated command gets the first run's receipt.
 */
record CampaignReceipt(Campaign campaign, Receipt receipt) {
    /** By a claim of stages, a refund or a leaving. */
    Amount paid() {
        BigInteger units = events(CampaignEvent.ClaimStages.class)
                .map(CampaignEvent.ClaimStages::amount)
                .findFirst()
                .orElseGet(() -> one(CampaignEvent.Movement.class).amount());
        return campaign.fund().asset().units(units);
    }

    long addedTier() {
        return one(CampaignEvent.AddTier.class).tier();
    }

    /** Present if closing early only moved the deadline. */
    Optional<Instant> noticeEnd() {
        return events(CampaignEvent.CloseNotice.class)
                .map(notice -> Instant.ofEpochSecond(notice.endAt()))
                .findFirst();
    }

    private <E extends CampaignEvent> E one(Class<E> type) {
        return events(type).findFirst().orElseThrow();
    }

    private <E extends CampaignEvent> Stream<E> events(Class<E> type) {
        return receipt.logs().stream()
                .filter(log -> log.contract().equals(campaign.fund().address()))
                .flatMap(log -> CampaignEvent.decode(log.topics(), log.data()).stream())
                .filter(type::isInstance)
                .map(type::cast);
    }
}
