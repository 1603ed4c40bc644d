package groundswell.app.devnet;

import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.Signer;
import groundswell.wallet.keys.Key;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.web3j.crypto.Hash;
import org.web3j.crypto.Sign;

/** An account for demos. Anyone can work out its key, so it needs no password and signs on the devnet alone. */
public final class SampleAccount implements Signer {
    static final SampleAccount FAUCET = new SampleAccount("faucet", 1);
    static final List<SampleAccount> CREATORS = several("creator", 3);
    static final List<SampleAccount> BACKERS = several("backer", 24);

    /** The ones that a person can act as. */
    public static final List<SampleAccount> PLAYABLE =
            List.of(CREATORS.get(0), BACKERS.get(0), BACKERS.get(1), BACKERS.get(2));
    /** The backers who pledge by themselves. They are not playable, so they never compete for a nonce. */
    static final List<SampleAccount> CROWD = BACKERS.subList(3, BACKERS.size());

    public static final List<SampleAccount> ALL =
            Stream.of(CREATORS, BACKERS, List.of(FAUCET)).flatMap(List::stream).toList();

    private final String name;
    private final Key key;

    private SampleAccount(String role, int number) {
        this.name = Words.text("sample." + role, number);
        this.key = Key.fromBytes(
                Hash.sha3(("groundswell sample " + role + " " + number).getBytes(StandardCharsets.US_ASCII)));
    }

    /** Counted from 1, as in its name. */
    public static SampleAccount creator(int number) {
        return CREATORS.get(number - 1);
    }

    public String name() {
        return name;
    }

    @Override
    public Address address() {
        return key.address();
    }

    @Override
    public Sign.SignatureData sign(long chainId, byte[] digest) {
        if (chainId != Devnet.CHAIN_ID) {
            throw Words.refusal("DevnetOnly");
        }
        return key.sign(chainId, digest);
    }

    private static List<SampleAccount> several(String role, int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(number -> new SampleAccount(role, number))
                .toList();
    }
}
