package groundswell.app.funding;

import static groundswell.app.funding.Refusals.unless;

import groundswell.app.words.Words;
import groundswell.contracts.AttestationFault;
import groundswell.contracts.QuadraticFundOptions;
import groundswell.contracts.Query;
import groundswell.contracts.RoundOptions;
import groundswell.wallet.Address;
import groundswell.wallet.Refusal;
import groundswell.wallet.node.Node;
import groundswell.wallet.node.NodeFailure;
import groundswell.wallet.node.Reverted;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** Whether a donor has an attestation that a round will take. The contract itself judges it. */
@API(status = API.Status.INTERNAL)
public record Attestations(Node node) {
    /** Coinbase's "Verified Account" on Base Sepolia. */
    public static final RoundOptions COINBASE = RoundOptions.NONE.withAttester(
            "0xb5644397a9733f86cacd928478b29b4cd6041c45",
            "0x2f34a2ffe5f87b2f45fbc7c784896b768d77261e2f24f77341ae43751c765a69");

    private static final long COINBASE_CHAIN = 84_532;
    private static final Address COINBASE_INDEXER = new Address("0xd147a19c3b085fb9b0c15d2eaafc6cb086ea849b");
    private static final Pattern ID = Pattern.compile("(?:\\S*/)?(0[xX]\\p{XDigit}{64})/?");

    public static boolean hasCoinbase(long chainId) {
        return chainId == COINBASE_CHAIN;
    }

    /** An attestation's or a schema's id, bare or at the end of an explorer's link. A refusal never repeats the text. */
    public static String parseId(String typed) {
        Matcher id = ID.matcher(typed.strip());
        if (!id.matches() || id.group(1).matches("0.0+")) {
            throw Words.refusal("BadUid");
        }
        return id.group(1).toLowerCase(Locale.ROOT);
    }

    /** Why no attestation can change whether the round's viewer is matched; empty if one can. */
    public static Optional<Refusal> obstacle(Round round) {
        return unless(round.options().hasAttester(), "NoAttester")
                .or(() -> unless(round.matchesViewer() || round.given().isZero(), "AlreadyGave"));
    }

    /** Whether showing one is what stands between the round's viewer and a match. */
    public static boolean isWanted(Round round) {
        return !round.matchesViewer() && obstacle(round).isEmpty();
    }

    /** Why this one will not do for the round's viewer. Blocks. */
    public Optional<Refusal> objection(Round round, String uid) {
        return obstacle(round).or(() -> {
            Query<AttestationFault> query = QuadraticFundOptions.attestationFault(
                    round.number(), round.viewer().hex(), uid);
            return Optional.of(query.read(node.read(round.fund().address(), query.data()))
                            .orElseThrow(NodeFailure::garbled))
                    .filter(fault -> fault != AttestationFault.NONE)
                    .map(Attestations::refusal);
        });
    }

    /** A good one of the round's viewer, where an indexer knows of it. The service itself cannot be searched. Blocks. */
    public Optional<String> find(Round round) {
        if (!isWanted(round) || !round.options().attester().equals(COINBASE.attester())) {
            return Optional.empty();
        }
        Query<String> query = QuadraticFundOptions.indexedAttestation(
                round.viewer().hex(), round.options().schema());
        try {
            return query.read(node.read(COINBASE_INDEXER, query.data()))
                    .filter(uid -> objection(round, uid).isEmpty());
        } catch (Reverted none) {
            return Optional.empty();
        }
    }

    static Refusal refusal(AttestationFault fault) {
        return Words.refusal("BadAttestation", Words.text("attestation.fault", fault));
    }
}
