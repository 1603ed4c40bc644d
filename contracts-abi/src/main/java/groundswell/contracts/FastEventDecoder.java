package groundswell.contracts;

import java.math.BigInteger;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/** Reads the two events that a long history consists of straight from their digits, many times faster than the codec. */
final class FastEventDecoder {
    private static final String TRAIL = AbiValues.topic("Trail(uint256,uint256)");
    private static final String PLEDGE = AbiValues.topic("Pledge(uint256,address,uint256)");
    private static final int WORD = 66;
    private static final String BEFORE_NUMBER = "0x" + "0".repeat(49);
    private static final String BEFORE_ADDRESS = "0x" + "0".repeat(24);

    private FastEventDecoder() {}

    /** Empty for any other event, and for any log that is unusual: the codec then has the last word. */
    static Optional<CampaignEvent> decode(List<String> topics, String data) {
        if (topics.size() == 2 && topics.get(0).equals(TRAIL) && isNumber(topics.get(1)) && isNumber(data)) {
            return Optional.of(new CampaignEvent.Trail(number(topics.get(1)), number(data)));
        }
        if (topics.size() == 3
                && topics.get(0).equals(PLEDGE)
                && isNumber(topics.get(1))
                && isWord(topics.get(2), BEFORE_ADDRESS)
                && isWord(data, "0x")) {
            return Optional.of(new CampaignEvent.Movement(
                    "Pledge",
                    number(topics.get(1)),
                    "0x".concat(topics.get(2).substring(BEFORE_ADDRESS.length())),
                    isNumber(data) ? BigInteger.valueOf(number(data)) : new BigInteger(1, AbiValues.bytes(data))));
        }
        return Optional.empty();
    }

    private static boolean isNumber(String word) {
        return isWord(word, BEFORE_NUMBER);
    }

    private static boolean isWord(String word, String start) {
        return word.length() == WORD && word.startsWith(start);
    }

    private static long number(String word) {
        return HexFormat.fromHexDigitsToLong(word, BEFORE_NUMBER.length(), WORD);
    }
}
