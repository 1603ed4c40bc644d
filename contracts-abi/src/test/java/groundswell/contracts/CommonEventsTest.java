package groundswell.contracts;

import static org.assertj.core.api.Assertions.assertThat;

import com.esaulpaugh.headlong.abi.Tuple;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CommonEventsTest {
    private final Random random = new Random(1);

    @Test
    void aPledgeOfAnySizeReadsAsTheCodecReadsIt() {
        IntStream.rangeClosed(1, 256).forEach(bits -> {
            List<String> topics =
                    List.of(Wire.topic("Pledge(uint256,address,uint256)"), word(1 + bits % 60), word(1 + bits % 160));
            String data = word(bits);
            Tuple fields = CrowdFund.ARTIFACT.event(topics, data).orElseThrow().arguments();

            assertThat(CommonEvents.decode(topics, data))
                    .contains(new CampaignEvent.Movement(
                            "Pledge", Wire.longAt(fields, 0), Wire.addressAt(fields, 1), fields.get(2)));
        });
    }

    @Test
    void soDoesALinkAndOneTooLargeIsLeftToTheCodec() {
        List<String> topics = List.of(Wire.topic("Trail(uint256,uint256)"), word(9));
        String data = word(60);
        Tuple fields = CrowdFund.ARTIFACT.event(topics, data).orElseThrow().arguments();

        assertThat(CommonEvents.decode(topics, data))
                .contains(new CampaignEvent.Trail(Wire.longAt(fields, 0), Wire.longAt(fields, 1)));
        assertThat(CommonEvents.decode(topics, word(61))).isEmpty();
        assertThat(CommonEvents.decode(topics, "0x")).isEmpty();
    }

    private String word(int bits) {
        return "0x%064x".formatted(new BigInteger(bits, random).setBit(bits - 1));
    }
}
