package groundswell.app.funding;

import groundswell.app.words.Words;
import groundswell.contracts.ClassicFund;
import groundswell.contracts.CrowdFund;
import groundswell.contracts.Query;
import groundswell.contracts.SafeAccount;
import groundswell.wallet.Address;
import groundswell.wallet.Refusal;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Node;
import groundswell.wallet.node.Reverted;
import groundswell.wallet.token.Tokens;
import java.math.BigInteger;
import java.util.Optional;
import java.util.stream.Stream;

/** Tells what stands at an address: one of our contracts, a classic CrowdFund, or something that a refusal names. */
record ContractRecogniser(Node node, Tokens tokens, Address address) {
    // What EIP-7702 puts at a wallet's address, ahead of the address of the code that it borrows.
    static final String DELEGATION = "0xef0100";

    Fund fund() {
        String code = node.code(address);
        if (code.equals("0x")) {
            throw wasUsed() ? Words.refusal("NoContract.wallet", address) : Words.refusal("NoContract", address);
        }
        if (code.startsWith(DELEGATION)) {
            throw Words.refusal("NoContract.smartWallet", address);
        }
        return token().flatMap(token -> ClassicFund.resembles(code) ? classic(token) : ours(code, token))
                .orElseThrow(() -> tokens.isToken(address)
                        ? Words.refusal("UnknownContract.token", address)
                        : Words.refusal("UnknownContract", address));
    }

    /** Whether this code, which stands at the address, makes a funding contract, usable or not. */
    boolean isFund(String code) {
        return token().filter(token -> ClassicFund.resembles(code)
                        ? answersAsClassic()
                        : step().flatMap(step -> kindOf(code, token, step)).isPresent())
                .isPresent();
    }

    private Optional<Fund> ours(String code, Address token) {
        return step().flatMap(step -> kindOf(code, token, step)
                .map(found -> new Fund(
                        address, found.kind(), asset(token), found.kind().quant(step), found.version())));
    }

    private record Release(Fund.Kind kind, int version) {}

    private static Optional<Release> kindOf(String code, Address token, BigInteger step) {
        return Stream.of(Fund.Kind.values())
                .flatMap(kind -> kind.versions().mapToObj(version -> new Release(kind, version)))
                .filter(release -> release.kind().isCode(release.version(), code, token.hex(), step))
                .findFirst();
    }

    // Both kinds have the same getters for their token and their step.
    private Optional<Address> token() {
        return ask(CrowdFund.token()).map(Address::new);
    }

    private Optional<BigInteger> step() {
        return ask(CrowdFund.step());
    }

    private boolean answersAsClassic() {
        return ask(ClassicFund.count()).isPresent()
                && ask(ClassicFund.campaign(1)).isPresent()
                && ask(ClassicFund.pledgeOf(1, address.hex())).isPresent();
    }

    private Optional<Fund> classic(Address token) {
        if (!answersAsClassic()) {
            return Optional.empty();
        }
        if (token.equals(Address.ZERO)) {
            throw Words.refusal("NotAToken.classic", address);
        }
        return Optional.of(new Fund(address, Fund.Kind.CAMPAIGNS, asset(token), ClassicFund.QUANT));
    }

    private Asset asset(Address token) {
        try {
            return tokens.describe(token);
        } catch (Refusal unusable) {
            throw Words.refusal("NotAToken.held", address, unusable.getMessage());
        }
    }

    /** One that is set up. The code that all Safes share has a threshold too, but no owner. */
    boolean isSafe() {
        return ask(SafeAccount.threshold())
                .filter(threshold -> threshold > 0)
                .flatMap(threshold -> ask(SafeAccount.ownerCount()).filter(owners -> owners >= threshold))
                .isPresent();
    }

    private boolean wasUsed() {
        return node.nextNonce(address) > 0 || !node.balance(address).isZero();
    }

    private <T> Optional<T> ask(Query<T> query) {
        try {
            return query.read(node.read(address, query.data()));
        } catch (Reverted absent) {
            return Optional.empty();
        }
    }
}
