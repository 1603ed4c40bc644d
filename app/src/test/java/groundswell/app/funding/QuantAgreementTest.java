package groundswell.app.funding;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TEN;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import groundswell.app.testing.OddToken;
import groundswell.app.testing.TestChain;
import groundswell.contracts.CrowdFund;
import groundswell.contracts.Quant;
import groundswell.contracts.Revert;
import groundswell.wallet.Signer;
import groundswell.wallet.money.Asset;
import groundswell.wallet.token.Tokens;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the Java {@link Quant} to the verdicts of the deployed contract. */
class QuantAgreementTest {
    private static final long SEED = 2612;
    private static final BigInteger WORD_MAX = TWO.pow(256).subtract(ONE);

    private final TestChain on = TestChain.shared();
    private final Random random = new Random(SEED);

    static Stream<BigInteger> steps() {
        Stream<BigInteger> decimal = Stream.of(ONE, TEN.pow(4), TEN.pow(9), TEN.pow(70));
        Stream<BigInteger> binary = Stream.of(TWO, TWO.pow(10), TWO.pow(255));
        // From 2^200 on, the 256-bit word ends before the 56-bit field does.
        Stream<BigInteger> odd = Stream.of(
                BigInteger.valueOf(7),
                new BigInteger(100, new Random(SEED)).setBit(0),
                TWO.pow(201).add(ONE),
                WORD_MAX);
        return Stream.of(decimal, binary, odd).flatMap(steps -> steps);
    }

    @ParameterizedTest
    @MethodSource("steps")
    void givesTheContractsVerdictOnGoalsAndPledgesAtEveryTotal(BigInteger step) {
        Asset asset = OddToken.NO_PERMIT.deploy(on);
        Fund fund = on.fund(asset.units(step));
        Quant quant = fund.quant();
        Signer backer = on.account(asset.units(WORD_MAX));
        on.send(backer, Tokens.approve(fund.address(), asset.units(WORD_MAX)));
        Campaign campaign = on.launch(fund, backer, Draft.plain("Limits", fund.max(), on.inDays(30)));

        for (BigInteger goal : values(quant, ZERO)) {
            assertThat(contractsVerdict(
                            fund,
                            backer,
                            CrowdFund.launch(goal, 0, campaign.state().endAt())))
                    .isEqualTo(javaVerdict(quant, goal, ZERO));
        }
        BigInteger partway = quant.floor(new BigInteger(256, random).mod(quant.max()));
        BigInteger pledged = ZERO;
        for (BigInteger total : new TreeSet<>(List.of(ZERO, partway, quant.max()))) {
            if (total.signum() > 0) {
                on.sign(backer, on.campaigns().pledge(campaign, asset.units(total.subtract(pledged))));
                pledged = total;
            }
            for (BigInteger value : values(quant, total)) {
                assertThat(contractsVerdict(fund, backer, CrowdFund.pledge(campaign.number(), value)))
                        .as("%s on top of %s", value, total)
                        .isEqualTo(javaVerdict(quant, value, total));
            }
        }
    }

    /** Each boundary, a unit and a step to either side of it, and some values of any size. */
    private Set<BigInteger> values(Quant quant, BigInteger total) {
        Set<BigInteger> values = new TreeSet<>();
        for (BigInteger boundary : List.of(quant.step(), quant.room(total), quant.max(), WORD_MAX)) {
            for (BigInteger distance : List.of(ZERO, ONE, quant.step())) {
                values.add(boundary.add(distance));
                values.add(boundary.subtract(distance));
            }
        }
        for (int i = 0; i < 6; i++) {
            BigInteger any = new BigInteger(1 + random.nextInt(256), random);
            values.addAll(List.of(any, quant.floor(any), quant.floor(any.mod(quant.max()))));
        }
        values.add(ONE);
        values.removeIf(value -> value.signum() < 0 || value.compareTo(WORD_MAX) > 0);
        return values;
    }

    private static List<Object> javaVerdict(Quant quant, BigInteger value, BigInteger total) {
        return quant.fault(value, total)
                .map(fault -> switch (fault) {
                    case BELOW_MIN_STEP -> List.<Object>of("BelowMinStep", value, quant.step());
                    case NOT_ALIGNED -> List.<Object>of("NotAligned", value, quant.step());
                    case OVERFLOW -> List.<Object>of("Overflow", value, quant.room(total));
                })
                .orElse(List.of(value.signum() == 0 ? "ZeroAmount" : "accepted"));
    }

    private List<Object> contractsVerdict(Fund fund, Signer from, String data) {
        Map<String, String> call =
                Map.of("from", from.address().hex(), "to", fund.address().hex(), "data", data);
        JsonNode reply = on.rpc().reply("eth_call", call, "latest");
        if (reply.has("result")) {
            return List.of("accepted");
        }
        Revert revert = Revert.decode(reply.at("/error/data").asText()).orElseThrow();
        return revert.name().equals("ZeroAmount")
                ? List.of(revert.name())
                : List.of(revert.name(), revert.number(0), revert.number(1));
    }
}
