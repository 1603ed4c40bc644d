package groundswell.app.funding;

import groundswell.app.words.Untrusted;
import groundswell.app.words.Words;
import groundswell.contracts.AttestationFault;
import groundswell.contracts.CrowdFundOptions;
import groundswell.contracts.Phase;
import groundswell.contracts.Revert;
import groundswell.contracts.RoundPhase;
import groundswell.wallet.Refusal;
import groundswell.wallet.money.Asset;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.function.Function;

/** Turns a contract's revert into a sentence. */
public final class Reverts implements Function<String, Refusal> {
    private static final int MAX_QUOTE = 160;

    private final Asset asset;

    /** For a contract that holds this asset. */
    public Reverts(Asset asset) {
        this.asset = asset;
    }

    @Override
    public Refusal apply(String data) {
        try {
            return Revert.decode(data).map(this::explain).orElseGet(Reverts::unknown);
        } catch (ArithmeticException | IndexOutOfBoundsException | DateTimeException impossible) {
            // A token can raise our errors too, with values that our contract never would.
            return unknown();
        }
    }

    private Refusal explain(Revert revert) {
        String name = revert.name();
        return switch (name) {
            case "BelowMinStep",
                    "NotAligned",
                    "Overflow",
                    "ExceedsPledge",
                    "ShortDelivery",
                    "BelowMinGift",
                    "ExceedsTopUp",
                    "WouldSinkGoal",
                    "BelowTier" -> Words.refusal(name, asset.units(revert.number(1)));
            case "ERC20InsufficientBalance" -> Words.refusal("InsufficientBalance", asset.units(revert.number(1)));
            case "ERC20InsufficientAllowance" -> Words.refusal("InsufficientAllowance");
            case "SafeERC20FailedOperation" -> Words.refusal("TokenRefused");
            case "EntriesClosed", "InReview", "ReviewOver" ->
                Words.refusal(name, Instant.ofEpochSecond(revert.number(0).longValueExact()));
            case "BadAttestation" ->
                Attestations.refusal(AttestationFault.of(revert.number(0).intValueExact()));
            case "EndTooEarly", "EndTooLate", "StartTooEarly" ->
                Words.refusal(name, Instant.ofEpochSecond(revert.number(1).longValueExact()));
            case "TooLong" -> Words.refusal(name, revert.number(0), revert.number(1));
            case "NoSuchCampaign", "NoSuchRound" ->
                Words.refusal(name, revert.number(0).toString());
            case "NoSuchProject", "NotAdmitted", "AlreadyAdmitted", "AlreadyRejected", "AlreadyWithheld" ->
                Words.refusal(name, revert.number(1).toString());
            case "TooManyTiers" -> Words.refusal(name, CrowdFundOptions.MAX_TIERS);
            case "LessThanExpected" -> Words.refusal(name, asset.units(revert.number(0)));
            case "TooManyProjects", "NoSuchTier", "SoldOut" -> Words.refusal(name, revert.number(0));
            case "WrongRoundPhase" ->
                RoundAction.wrongPhase(RoundPhase.of(revert.number(1).intValueExact()), "");
            case "WrongPhase" ->
                CampaignAction.wrongPhase(Phase.of(revert.number(1).intValueExact()), "");
            case "NotCreator",
                    "ZeroAmount",
                    "NothingToRefund",
                    "MayNotCloseEarly",
                    "GoalNotReached",
                    "BadRecipient",
                    "EthRefused",
                    "WrongValue",
                    "NotAToken",
                    "NotOrganiser",
                    "NotApplicant",
                    "CapTooHigh",
                    "NoDonorList",
                    "DonorListClosed",
                    "NotGuarded",
                    "NoReason",
                    "BadAttester",
                    "NoAttestationService",
                    "NoAttester",
                    "AlreadyGave",
                    "NothingToCollect",
                    "CampaignOver",
                    "AlreadyRewarded",
                    "Overcharged",
                    "NoReward",
                    "NotEarned",
                    "NoShare",
                    "AlreadyCollected",
                    "NotReturnable",
                    "AlreadyTakenBack",
                    "AlreadyClosing",
                    "BadSchedule",
                    "NothingToLeave",
                    "NothingToClaim",
                    "NotBacker",
                    "TooLittleGas",
                    "ZeroStep" -> Words.refusal(name);
            case "Error" -> {
                String quote = Untrusted.line(revert.text(0)).replaceAll("0x\\p{XDigit}{8,}", "…");
                yield quote.isEmpty()
                        ? unknown()
                        : Words.refusal("Reverted.quote", quote.substring(0, Math.min(quote.length(), MAX_QUOTE)));
            }
            default -> unknown();
        };
    }

    private static Refusal unknown() {
        return Words.refusal("Reverted");
    }
}
