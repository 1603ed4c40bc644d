package groundswell.app.slips;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.CampaignReader;
import groundswell.app.index.Activity;
import groundswell.app.index.BackerList;
import groundswell.app.index.History;
import groundswell.app.index.Index;
import groundswell.app.slips.DeliveryList.Refused;
import groundswell.app.slips.DeliveryList.Row;
import groundswell.app.slips.DeliveryList.Status;
import groundswell.app.tiers.Tier;
import groundswell.contracts.BackerState;
import groundswell.contracts.Phase;
import groundswell.wallet.Address;
import groundswell.wallet.node.Node;
import groundswell.wallet.node.NodeFailure;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks what a creator received against the chain. */
public final class SlipChecker {
    /** For a slip that was dated by another clock than the chain's. */
    private static final Duration CLOCK_SLACK = Duration.ofDays(1);

    /** The text settles a tie, so that the order of the files never matters. */
    private static final Comparator<Slip> BY_AGE =
            Comparator.comparing(Slip::made).thenComparing(Slip::message);

    private final Node node;
    private final long chainId;
    private final Index index;
    private final SlipSignatures signatures;

    public SlipChecker(Node node, long chainId, Index index) {
        this.node = node;
        this.chainId = chainId;
        this.index = index;
        this.signatures = new SlipSignatures(node);
    }

    /** Reads the campaign anew, and blocks. Refuses a partial history, which would leave people out. */
    public DeliveryList check(Campaign seen, List<ReceivedSlip> received) {
        CampaignReader reader = new CampaignReader(node);
        Campaign campaign = reader.latest(seen.fund(), seen.number(), seen.viewer());
        SlipRules.obstacleToChecking(campaign).ifPresent(refusal -> {
            throw refusal;
        });
        History history = index.history(campaign);
        List<BackerList.Row> backers = BackerList.of(history).rows();
        Map<Address, BackerState.Dues> stakes = reader.stakes(
                campaign, backers.stream().map(BackerList.Row::account).toList());
        Map<Address, Row> rows = new LinkedHashMap<>();
        for (BackerList.Row backer : backers) {
            rows.put(backer.account(), row(campaign, backer, Objects.requireNonNull(stakes.get(backer.account()))));
        }
        Set<Address> everPledged = history.events().stream()
                .filter(event -> event.kind() == Activity.Kind.PLEDGE)
                .flatMap(event -> event.account().stream())
                .collect(Collectors.toSet());
        Check check = new Check(campaign, node.now(), everPledged, rows);
        received.stream().distinct().forEach(check::take);
        return check.result();
    }

    private static Row row(Campaign campaign, BackerList.Row backer, BackerState.Dues dues) {
        BackerState stake = dues.state();
        Optional<Tier> tier = campaign.tier(stake.tier());
        Status status;
        if (stake.hasLeft()) {
            status = Status.LEFT;
        } else if (tier.isEmpty()) {
            status = backer.refunded() ? Status.REFUNDED : Status.NO_TIER;
        } else {
            // The contract frees a place only once the refund is taken.
            status = dues.refundable().compareTo(stake.pledge()) >= 0 ? Status.REFUND_DUE : Status.UNANSWERED;
        }
        return new Row(
                backer.account(),
                backer.pledge(),
                status,
                status == Status.UNANSWERED ? tier : Optional.empty(),
                Optional.empty());
    }

    private record Genuine(String source, Slip slip) {}

    /** One pass over the slips, against one reading of the chain. */
    private final class Check {
        private final Campaign campaign;
        private final Instant now;
        private final Set<Address> everPledged;
        private final Map<Address, Row> rows;
        private final List<Genuine> genuine = new ArrayList<>();
        private final List<Refused> refused = new ArrayList<>();

        Check(Campaign campaign, Instant now, Set<Address> everPledged, Map<Address, Row> rows) {
            this.campaign = campaign;
            this.now = now;
            this.everPledged = everPledged;
            this.rows = rows;
        }

        void take(ReceivedSlip received) {
            if (received instanceof ReceivedSlip.Unreadable unreadable) {
                refused.add(new Refused(unreadable.source(), Optional.empty(), unreadable.fault()));
            } else if (received instanceof ReceivedSlip.Legible readable) {
                // A stranger's slip is refused first, so that it costs no call.
                misdirected(readable.claim())
                        .or(() -> acceptIfSigned(readable))
                        .ifPresent(fault -> refused.add(new Refused(
                                readable.source(), Optional.of(readable.claim().backer()), fault)));
            }
        }

        /** A second copy of the slip that counts is no fault, and is passed over. */
        DeliveryList result() {
            Map<Address, Slip> latest = genuine.stream()
                    .map(Genuine::slip)
                    .collect(Collectors.toMap(Slip::backer, slip -> slip, BinaryOperator.maxBy(BY_AGE)));
            Stream<Refused> superseded = genuine.stream()
                    .filter(found ->
                            !found.slip().equals(latest.get(found.slip().backer())))
                    .map(found ->
                            new Refused(found.source(), Optional.of(found.slip().backer()), SlipFault.SUPERSEDED));
            return new DeliveryList(
                    rows.values().stream()
                            .map(row -> latest.containsKey(row.backer())
                                    ? new Row(
                                            row.backer(),
                                            row.pledge(),
                                            Status.ANSWERED,
                                            row.tier(),
                                            Optional.of(latest.get(row.backer())))
                                    : row)
                            .sorted(Comparator.comparing(Row::status)
                                    .thenComparing(
                                            row -> row.tier().map(Tier::number).orElse(0)))
                            .toList(),
                    Stream.concat(refused.stream(), superseded).toList(),
                    campaign.phase(now) == Phase.OPEN);
        }

        private Optional<SlipFault> misdirected(Slip slip) {
            return unless(slip.chainId() == chainId, SlipFault.OTHER_CHAIN)
                    .or(() -> unless(
                            slip.campaign().contract().equals(campaign.fund().address()), SlipFault.OTHER_CONTRACT))
                    .or(() -> unless(slip.campaign().number() == campaign.number(), SlipFault.OTHER_CAMPAIGN))
                    .or(() -> unless(everPledged.contains(slip.backer()), SlipFault.NOT_A_BACKER));
        }

        private Optional<SlipFault> acceptIfSigned(ReceivedSlip.Legible received) {
            Optional<Slip> signed;
            try {
                signed = signatures.verify(received);
            } catch (NodeFailure failure) {
                // One backer's contract must not be able to stop the whole list.
                return Optional.of(SlipFault.UNCHECKED);
            }
            if (signed.isEmpty()) {
                return Optional.of(SlipFault.BAD_SIGNATURE);
            }
            Optional<SlipFault> fault = stale(signed.get());
            if (fault.isEmpty()) {
                genuine.add(new Genuine(received.source(), signed.get()));
            }
            return fault;
        }

        private Optional<SlipFault> stale(Slip slip) {
            Row row = rows.get(slip.backer());
            if (row == null) {
                return Optional.of(SlipFault.WITHDREW);
            }
            Instant launched = Instant.ofEpochSecond(campaign.state().launchedAt());
            return switch (row.status()) {
                case NO_TIER -> Optional.of(SlipFault.NO_TIER);
                case LEFT -> Optional.of(SlipFault.LEFT);
                case REFUND_DUE -> Optional.of(SlipFault.REFUND_DUE);
                case REFUNDED -> Optional.of(SlipFault.REFUNDED);
                // One from the future would supersede every correction.
                case ANSWERED, UNANSWERED ->
                    unless(
                            slip.made().isAfter(launched.minus(CLOCK_SLACK))
                                    && slip.made().isBefore(now.plus(CLOCK_SLACK)),
                            SlipFault.MISDATED);
            };
        }
    }

    private static Optional<SlipFault> unless(boolean fine, SlipFault fault) {
        return fine ? Optional.empty() : Optional.of(fault);
    }
}
