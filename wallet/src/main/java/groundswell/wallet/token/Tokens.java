package groundswell.wallet.token;

import groundswell.wallet.Address;
import groundswell.wallet.Refusal;
import groundswell.wallet.Sentences;
import groundswell.wallet.keys.Key;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Call;
import groundswell.wallet.node.Node;
import groundswell.wallet.node.NodeFailure;
import groundswell.wallet.node.Reverted;
import java.math.BigInteger;
import java.time.Instant;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.web3j.abi.datatypes.Type;
import org.web3j.abi.datatypes.generated.Bytes32;
import org.web3j.abi.datatypes.generated.Uint256;
import org.web3j.abi.datatypes.generated.Uint8;
import org.web3j.utils.Numeric;

/** Asks a chain about assets. */
public final class Tokens {
    private static final BigInteger MAX_DECIMALS = BigInteger.valueOf(77);
    private static final Instant FAR_FUTURE = Instant.parse("2106-01-01T00:00:00Z");
    // A symbol stands right after amounts, so it must not be able to pass for a part of one.
    private static final Pattern SAFE_SYMBOL = Pattern.compile("\\d?[A-Za-z][A-Za-z0-9.+_-]{0,15}");

    private final Node node;

    public Tokens(Node node) {
        this.node = node;
    }

    /** The asset at an address; ETH for the zero address. */
    public Asset describe(Address token) {
        if (token.equals(Address.ZERO)) {
            return Asset.ETH;
        }
        BigInteger decimals = ask(token, TokenAbi.call("decimals"))
                .flatMap(TokenAbi::number)
                .filter(number -> number.compareTo(MAX_DECIMALS) <= 0)
                .orElseThrow(() -> unusable(token));
        String symbol = ask(token, TokenAbi.call("symbol"))
                .flatMap(TokenAbi::text)
                .map(String::strip)
                .filter(text -> SAFE_SYMBOL.matcher(text).matches() && !text.equalsIgnoreCase(Asset.ETH.symbol()))
                .orElse("tokens");
        return new Asset(token, symbol, decimals.intValue());
    }

    /** Whether a contract answers as every ERC-20 must; name, symbol and decimals are optional. */
    public boolean isToken(Address contract) {
        Type<String> anyone = TokenAbi.address(contract);
        return Stream.of(TokenAbi.call("allowance", anyone, anyone), TokenAbi.call("balanceOf", anyone))
                .allMatch(data -> ask(contract, data).flatMap(TokenAbi::number).isPresent());
    }

    public Amount balance(Asset asset, Address owner) {
        return asset.isEth() ? node.balance(owner) : amount(asset, balanceOf(owner));
    }

    /** For ETH, a node that lacks the block may answer with zero. */
    public Amount balanceAt(long block, Asset asset, Address owner) {
        if (asset.isEth()) {
            return node.balanceAt(block, owner);
        }
        String reply = node.readAt(block, asset.token(), balanceOf(owner));
        return asset.units(TokenAbi.number(reply).orElseThrow(NodeFailure::garbled));
    }

    public Amount allowance(Asset asset, Address owner, Address spender) {
        return amount(asset, TokenAbi.call("allowance", TokenAbi.address(owner), TokenAbi.address(spender)));
    }

    /** The call data that asks a token for a balance. */
    @API(status = API.Status.INTERNAL)
    public static String balanceOf(Address owner) {
        return TokenAbi.call("balanceOf", TokenAbi.address(owner));
    }

    public static Call approve(Address spender, Amount amount) {
        return Call.of(
                amount.asset().token(),
                TokenAbi.call("approve", TokenAbi.address(spender), new Uint256(amount.units())));
    }

    /** Of ETH too. */
    public static Call transfer(Address to, Amount amount) {
        return amount.asset().isEth()
                ? new Call(to, amount.units(), "0x")
                : Call.of(
                        amount.asset().token(),
                        TokenAbi.call("transfer", TokenAbi.address(to), new Uint256(amount.units())));
    }

    /** Some tokens turn a transfer down by answering false, in a transaction that succeeds. */
    public boolean answersFalse(Address from, Call call) {
        try {
            return TokenAbi.number(node.call(from, call))
                    .filter(BigInteger.ZERO::equals)
                    .isPresent();
        } catch (Reverted reverted) {
            return false;
        }
    }

    /**
     * Present if the token takes EIP-2612 permits, and its signing domain is provably that of this token on this chain.
     * A signature for an unproven domain could be good somewhere else.
     */
    public Optional<PermitDomain> permitDomain(Asset asset, long chainId) {
        Address token = asset.token();
        Optional<BigInteger> separator =
                ask(token, TokenAbi.call("DOMAIN_SEPARATOR")).flatMap(TokenAbi::number);
        if (separator.isEmpty() || !takesStandardPermits(token)) {
            return Optional.empty();
        }
        String name = ask(token, TokenAbi.call("name")).flatMap(TokenAbi::text).orElse("");
        Optional<String> version = ask(token, TokenAbi.call("version")).flatMap(TokenAbi::text);
        return Stream.concat(version.stream(), Stream.of("1", "2"))
                .map(candidate -> new PermitDomain(name, candidate, chainId, token))
                .filter(domain -> domain.separator().equals(separator.get()))
                .findFirst()
                .filter(this::acceptsAPermit);
    }

    public BigInteger permitNonce(Asset asset, Address owner) {
        return TokenAbi.number(node.read(asset.token(), nonces(owner))).orElseThrow(NodeFailure::garbled);
    }

    /** DAI has a domain and nonces too, but another message; such tokens name theirs in PERMIT_TYPEHASH. */
    private boolean takesStandardPermits(Address token) {
        return ask(token, nonces(Address.ZERO)).flatMap(TokenAbi::number).isPresent()
                && ask(token, TokenAbi.call("PERMIT_TYPEHASH"))
                        .flatMap(TokenAbi::number)
                        .map(PermitDomain.PERMIT_TYPE::equals)
                        .orElse(true);
    }

    /** A token can have a domain and nonces for something else, so a throwaway account's permit is simulated. */
    private boolean acceptsAPermit(PermitDomain domain) {
        try (Key owner = Key.generate()) {
            SignedPermit permit = domain.sign(owner, domain.token(), BigInteger.ONE, BigInteger.ZERO, FAR_FUTURE);
            String data = TokenAbi.call(
                    "permit",
                    TokenAbi.address(owner.address()),
                    TokenAbi.address(domain.token()),
                    new Uint256(1),
                    new Uint256(FAR_FUTURE.getEpochSecond()),
                    new Uint8(permit.v()),
                    new Bytes32(Numeric.hexStringToByteArray(permit.r())),
                    new Bytes32(Numeric.hexStringToByteArray(permit.s())));
            return ask(domain.token(), data).isPresent();
        }
    }

    private Refusal unusable(Address token) {
        return isToken(token)
                ? Sentences.refusal("NotAToken.decimals", token)
                : Sentences.refusal("NotAToken.none", token);
    }

    private static String nonces(Address owner) {
        return TokenAbi.call("nonces", TokenAbi.address(owner));
    }

    private Amount amount(Asset asset, String data) {
        return asset.units(TokenAbi.number(node.read(asset.token(), data)).orElseThrow(NodeFailure::garbled));
    }

    /** For functions that a token need not have. */
    private Optional<String> ask(Address token, String data) {
        try {
            return Optional.of(node.read(token, data));
        } catch (Reverted absent) {
            return Optional.empty();
        }
    }
}
