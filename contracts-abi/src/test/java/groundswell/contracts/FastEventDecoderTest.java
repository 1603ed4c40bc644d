package groundswell.contracts;

import static org.assertj.core.api.Assertions.assertThat;

import com.esaulpaugh.headlong.abi.Tuple;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FastEventDecoderTest {
    private final Random random = new Random(1);

    @Test
    void aPledgeOfAnySizeReadsAsTheCodecReadsIt() {
        IntStream.rangeClosed(1, 256).forEach(bits -> {
            List<String> topics = List.of(
                    AbiValues.topic("Pledge(uint256,address,uint256)"), word(1 + bits % 60), word(1 + bits % 160));
            String data = word(bits);
            Tuple fields = CrowdFund.ARTIFACT.event(topics, data).orElseThrow().arguments();

            assertThat(FastEventDecoder.decode(topics, data))
                    .contains(new CampaignEvent.Movement(
                            "Pledge", AbiValues.longAt(fields, 0), AbiValues.addressAt(fields, 1), fields.get(2)));
        });
    }

    @Test
    void soDoesALinkAndOneTooLargeIsLeftToTheCodec() {
        List<String> topics = List.of(AbiValues.topic("Trail(uint256,uint256)"), word(9));
        String data = word(60);
        Tuple fields = CrowdFund.ARTIFACT.event(topics, data).orElseThrow().arguments();

        assertThat(FastEventDecoder.decode(topics, data))
                .contains(new CampaignEvent.Trail(AbiValues.longAt(fields, 0), AbiValues.longAt(fields, 1)));
        assertThat(FastEventDecoder.decode(topics, word(61))).isEmpty();
        assertThat(FastEventDecoder.decode(topics, "0x")).isEmpty();
    }

    private String word(int bits) {
        return "0x%064x".formatted(new BigInteger(bits, random).setBit(bits - 1));
    }
}
