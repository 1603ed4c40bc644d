package groundswell.app.slips;

import groundswell.app.funding.CampaignId;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.Signer;
import groundswell.wallet.node.Node;
import groundswell.wallet.tx.ExternalSigner;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.web3j.crypto.Sign;

/**
 * What a backer signs. It does not name a tier, since only the chain can say what they get.
 *
 * @param made by the chain's clock, in whole seconds
 */
public record Slip(long chainId, CampaignId campaign, Address backer, Instant made, DeliveryDetails details) {
    static final int VERSION = 1;
    static final String SIGNATURE_LABEL = "Signature";

    /** It is signed, so it is not among the wording, which may change or be translated. */
    static final String HEADING = readHeading();

    public Slip {
        made = made.truncatedTo(ChronoUnit.SECONDS);
    }

    /** The exact text that is signed. */
    public String message() {
        return HEADING.formatted(chainId, campaign.contract(), campaign.number(), backer, made)
                + details.lines().stream()
                        .map(line -> quoted(line.field().label(), line.text()))
                        .collect(Collectors.joining());
    }

    /** The message with its signature, as {@code personal_sign} makes it (EIP-191). */
    public SignedSlip sign(Signer signer) {
        if (!signer.address().equals(backer)) {
            throw new IllegalArgumentException("Only its backer signs a slip");
        }
        if (signer instanceof ExternalSigner wallet) {
            return new SignedSlip(
                    this,
                    Optional.of(wallet.signText(Words.text("bridge.slip"), message()))
                            .filter(signature -> signature.matches("0x(?:\\p{XDigit}{2})++"))
                            .orElseThrow(
                                    () -> Words.refusal("WalletUnavailable", Words.text("web.wallet.noSignature"))));
        }
        Sign.SignatureData parts = signer.sign(chainId, digest());
        HexFormat hex = HexFormat.of();
        return new SignedSlip(
                this, "0x" + hex.formatHex(parts.getR()) + hex.formatHex(parts.getS()) + hex.formatHex(parts.getV()));
    }

    /** The same, but what a browser's wallet answers is checked as the creator will check it. */
    @API(status = API.Status.INTERNAL)
    public SignedSlip sign(Signer signer, Node node) {
        SignedSlip signed = sign(signer);
        if (!new SlipSignatures(node).holds(signed)) {
            throw Words.refusal("WalletUnavailable", Words.text("bridge.badSignature"));
        }
        return signed;
    }

    byte[] digest() {
        return Sign.getEthereumMessageHash(message().getBytes(StandardCharsets.UTF_8));
    }

    static String quoted(String label, String text) {
        return "\n" + label + ": \"" + text + "\"";
    }

    private static String readHeading() {
        try (InputStream in = Objects.requireNonNull(Slip.class.getResourceAsStream("heading.txt"))) {
            // A checkout on Windows may have other line ends.
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().collect(Collectors.joining("\n"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
