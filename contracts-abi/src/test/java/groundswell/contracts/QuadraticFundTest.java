package groundswell.contracts;

import static groundswell.contracts.AbiValues.address;
import static groundswell.contracts.AbiValues.word;
import static org.assertj.core.api.Assertions.assertThat;

import com.esaulpaugh.headlong.abi.Function;
import com.esaulpaugh.headlong.abi.Tuple;
import com.esaulpaugh.headlong.abi.TupleType;
import groundswell.contracts.QuadraticFund.Description;
import groundswell.contracts.QuadraticFund.Portion;
import groundswell.contracts.QuadraticFund.Terms;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class QuadraticFundTest {
    private static final String ALICE = "0x" + "a1".repeat(20);
    private static final String BOB = "0x" + "b0".repeat(20);
    private static final String TERMS = "(uint32,uint32,uint8,uint24,uint256)";
    private static final Terms SPRING = new Terms(100, 200, Formula.FULL_POOL, 250_000, word(5));
    private static final Tuple SPRING_FIELDS = Tuple.of(100L, 200L, 1, 250_000, word(5));
    private static final long FINALIZED_AT = 300;

    @Test
    void createCarriesTheTermsTheDescriptionAndTheFirstDonors() {
        String data = QuadraticFund.create(SPRING, new Description("Été", "Story", Cover.NONE), List.of(ALICE, BOB));
        assertThat(data)
                .isEqualTo(call(
                        "create(" + TERMS + ",(string,string,bytes),address[])",
                        SPRING_FIELDS,
                        Tuple.of("Été", "Story", new byte[0]),
                        AbiValues.addresses(List.of(ALICE, BOB))));
    }

    @Test
    void aBasketKeepsItsOrder() {
        Tuple[] basket = {Tuple.of(word(9), word(10)), Tuple.of(word(2), word(30))};
        assertThat(QuadraticFund.give(7, List.of(new Portion(9, word(10)), new Portion(2, word(30)))))
                .isEqualTo(call("give(uint256,(uint256,uint256)[])", word(7), basket));
    }

    @Test
    void aPageOfRoundsIsReadFieldByField() {
        RoundSummary.Stake mine = new RoundSummary.Stake(word(21), word(22), true, word(23), word(24));
        assertThat(round(1))
                .isEqualTo(new RoundSummary(
                        7,
                        ALICE,
                        SPRING,
                        RoundOutcome.FINALIZED,
                        90,
                        FINALIZED_AT,
                        word(11),
                        word(12),
                        word(13),
                        14,
                        15,
                        16,
                        17,
                        mine,
                        31,
                        32,
                        "Été"));
    }

    @Test
    void aPageOfProjectsGivesTalliesForTheTwin() {
        Tuple[] projects = {
            Tuple.from(
                    word(3),
                    address(ALICE),
                    address(BOB),
                    true,
                    false,
                    4,
                    word(50),
                    word(40),
                    word(7),
                    word(8),
                    word(9),
                    31L,
                    32L,
                    "Garden")
        };
        String reply = encode(
                "((uint256,address,address,bool,bool,uint24,uint256,uint256,uint256,uint256,uint256,uint40,uint40,"
                        + "string)[],uint256)",
                projects,
                word(60));
        Tally tally = new Tally(word(10), 4, word(50), word(40), word(7));
        ProjectSummary garden =
                new ProjectSummary(3, ALICE, BOB, true, false, tally, word(8), word(9), 31, 32, "Garden");
        assertThat(QuadraticFund.admitted(7, 1, 1, ALICE, word(10)).read(reply))
                .contains(new Page<>(List.of(garden), 60));
    }

    @Test
    void anUndecidedRoundFollowsTheClock() {
        assertThat(Stream.of(99L, 100L, 200L, 201L).map(round(0)::phaseAt))
                .containsExactly(RoundPhase.UPCOMING, RoundPhase.OPEN, RoundPhase.OPEN, RoundPhase.ENDED);
        assertThat(round(2).phaseAt(150)).isEqualTo(RoundPhase.CANCELLED);
    }

    @Test
    void whatIsDueChangesWhenAFinalizedRoundLapses() {
        long last = FINALIZED_AT + QuadraticFund.COLLECT_WINDOW.toSeconds();
        assertThat(round(1).phaseAt(last)).isEqualTo(RoundPhase.FINALIZED);
        assertThat(round(1).dueAt(last)).isEqualTo(23);
        assertThat(round(1).phaseAt(last + 1)).isEqualTo(RoundPhase.LAPSED);
        assertThat(round(1).dueAt(last + 1)).isEqualTo(24);
    }

    @Test
    void eventsAreReadFromTheirTopicsAndData() {
        List<String> gift = topics(
                "Gift(uint256,uint256,address,uint256,bool)",
                word(7),
                word(3),
                address(BOB).value());
        assertThat(RoundEvent.decode(gift, encode("(uint256,bool)", word(50), true)))
                .contains(new RoundEvent.Gift(7, 3, BOB, word(50), true));
        String donors = encode("(address[])", (Object) AbiValues.addresses(List.of(ALICE, BOB)));
        assertThat(RoundEvent.decode(topics("ListDonors(uint256,address[])", word(7)), donors))
                .contains(new RoundEvent.ListDonors(7, List.of(ALICE, BOB)));
        assertThat(RoundEvent.decode(topics("CallOff(uint256)", word(7)), "0x")).isEmpty();
    }

    @Test
    void itsErrorsAreDecoded() {
        Revert revert = Revert.decode(call("BelowMinGift(uint256,uint256)", word(4), word(5)))
                .orElseThrow();
        assertThat(revert.name()).isEqualTo("BelowMinGift");
        assertThat(revert.number(1)).isEqualTo(5);
    }

    @Test
    void noErrorSharesItsNameWithOneOfOtherArguments() {
        Map<String, List<String>> signatures = Stream.concat(
                        CrowdFund.ARTIFACT.errors().stream(), QuadraticFund.ARTIFACT.errors().stream())
                .map(Function::getCanonicalSignature)
                .distinct()
                .collect(Collectors.groupingBy(signature -> signature.substring(0, signature.indexOf('('))));
        assertThat(signatures.values()).allSatisfy(same -> assertThat(same).hasSize(1));
    }

    private static RoundSummary round(int outcome) {
        Tuple mine = Tuple.of(word(21), word(22), true, word(23), word(24));
        Tuple[] rounds = {
            Tuple.from(
                    word(7),
                    address(ALICE),
                    SPRING_FIELDS,
                    outcome,
                    0,
                    90L,
                    FINALIZED_AT,
                    word(11),
                    word(12),
                    word(13),
                    14,
                    15L,
                    16L,
                    17L,
                    mine,
                    31L,
                    32L,
                    "Été")
        };
        String reply = encode(
                "((uint256,address," + TERMS + ",uint8,uint8,uint32,uint40,uint256,uint256,uint256,uint24,uint32,"
                        + "uint32,uint32,(uint256,uint256,bool,uint256,uint256),uint40,uint40,string)[],uint256)",
                rounds,
                word(7));
        return QuadraticFund.page(7, 1, ALICE).read(reply).orElseThrow().items().get(0);
    }

    private static List<String> topics(String signature, Object... words) {
        List<String> topics = new ArrayList<>();
        topics.add(AbiValues.hex(Function.newDefaultDigest().digest(signature.getBytes(StandardCharsets.US_ASCII))));
        Stream.of(words).forEach(word -> topics.add(encode("(uint256)", word)));
        return topics;
    }

    private static String call(String signature, Object... arguments) {
        return AbiValues.hex(
                new Function(signature).encodeCallWithArgs(arguments).array());
    }

    private static String encode(String types, Object... values) {
        return AbiValues.hex(TupleType.parse(types).encode(Tuple.from(values)).array());
    }
}
