package groundswell.app.funding;

import static groundswell.app.funding.Refusals.require;
import static groundswell.app.funding.Refusals.unless;

import groundswell.app.funding.Proposal.Detail;
import groundswell.app.words.Words;
import groundswell.contracts.Create2;
import groundswell.contracts.RewardLocker;
import groundswell.wallet.Address;
import groundswell.wallet.Refusal;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Node;
import groundswell.wallet.token.Tokens;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The one rule for every address that is to be paid. What is known never to pay out again is refused, a wallet passes,
 * and any other contract gets a caution.
 *
 * @param currencies those that the app lists or has contracts for
 */
record PayeeRule(Node node, Tokens tokens, Supplier<List<Asset>> currencies) {
    /** Precompiled contracts and the usual burn address, 0x…dEaD, lie below this. Nobody has a key to any of them. */
    private static final String KEYLESS = "0x" + "0".repeat(36);

    /** The part that needs no node, so that a form can apply it with each key. */
    static Optional<Refusal> objection(Address payee, Asset paid) {
        return unless(!payee.equals(Address.ZERO) && !payee.hex().equals(Create2.DEPLOYER), "BadRecipient")
                .or(() -> unless(!payee.equals(paid.token()), "BadRecipient.token", payee))
                .or(() -> unless(!payee.equals(Rewards.CONTRACT), "BadRecipient.rewards", payee));
    }

    /** Gives the cautions for the review, or refuses with {@code BadRecipient}. */
    List<Detail> check(Address payee, Asset paid) {
        require(objection(payee, paid));
        String code = node.code(payee);
        if (code.startsWith(ContractRecogniser.DELEGATION)) {
            return List.of();
        }
        if (code.equals("0x")) {
            require(unless(!isKeptForACommonContract(payee, paid), "BadRecipient.fund", payee));
            return payee.hex().startsWith(KEYLESS) ? caution("payee.keyless", payee) : List.of();
        }
        ContractRecogniser contract = new ContractRecogniser(node, tokens, payee);
        require(unless(!RewardLocker.isCode(code), "BadRecipient.rewards", payee));
        require(unless(!RewardLocker.isNewTokenCode(code) && !isCurrency(payee), "BadRecipient.token", payee));
        require(unless(!contract.isFund(code), "BadRecipient.fund", payee));
        if (contract.isSafe()) {
            return List.of();
        }
        // Not refused, since some treasuries are tokens too.
        return caution(tokens.isToken(payee) ? "payee.token" : "payee.contract", payee);
    }

    List<Detail> check(Optional<Address> payee, Asset paid) {
        return payee.map(named -> check(named, paid)).orElse(List.of());
    }

    /** For a payee that was named earlier, perhaps in another program. {@code refusal} says what follows from it. */
    List<Detail> recheck(Address payee, Asset paid, String refusal) {
        try {
            return check(payee, paid);
        } catch (Refusal lost) {
            throw Words.refusal(refusal, payee);
        }
    }

    private boolean isCurrency(Address payee) {
        return currencies.get().stream().anyMatch(asset -> asset.token().equals(payee));
    }

    private boolean isKeptForACommonContract(Address payee, Asset paid) {
        return Stream.concat(Stream.of(paid, Asset.ETH), currencies.get().stream())
                .distinct()
                .flatMap(asset -> Funds.allCommon(asset).stream())
                .anyMatch(common -> common.address().equals(payee));
    }

    private static List<Detail> caution(String key, Address payee) {
        return List.of(Detail.caution(Words.text(key, payee)));
    }
}
