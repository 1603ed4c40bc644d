package groundswell.app.gas;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import groundswell.app.funding.Fund;
import groundswell.app.funding.Funds;
import groundswell.app.gas.CrowdFundRun.Measure;
import groundswell.app.gas.GasTable.Row;
import groundswell.app.testing.SharedFolder;
import groundswell.app.testing.TestChain;
import groundswell.wallet.Address;
import groundswell.wallet.money.Asset;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Measures the gas figures of {@code docs/develop/performance.md}, and holds every row to its limit. */
class GasReportTest {
    private static final Path REPORT = Path.of("target", "gas-report.md");

    private final TestChain on = TestChain.shared();

    @Test
    void everyActionStaysWithinItsShareOfTheBaseline() throws IOException {
        CrowdFundRun classic = new CrowdFundRun(on, deployClassic(on.token()), on.token());
        Map<Measure, Long> theirs = classic.commonActions();
        long ten = classic.backTenOneByOne();
        List<GasTable> tables = List.of(
                crowdFund("CrowdFund 1", on::fund, theirs, ten),
                crowdFund("CrowdFund 2", this::version2, theirs, ten),
                quadraticFund(theirs, ten));
        Map<String, Long> added = new OptionsRun(on, version2(on.token())).play();

        Files.writeString(
                REPORT,
                tables.stream().map(GasTable::markdown).collect(Collectors.joining("\n")) + "\n"
                        + GasTable.withoutBaseline("New in CrowdFund 2", added));

        assertThat(tables)
                .flatMap(GasTable::rows)
                .allSatisfy(row -> assertThat(row.ratio()).isPositive().isLessThanOrEqualTo(row.limit()));
    }

    private Fund version2(Asset asset) {
        return on.newestFund(Funds.usualStep(asset));
    }

    /** Its campaigns have none of the options of version 2. */
    private GasTable crowdFund(String name, Function<Asset, Fund> deploy, Map<Measure, Long> theirs, long ten) {
        Asset token = on.token();
        long approveAndPledge = theirs.get(Measure.LATER_PLEDGE_WITH_APPROVAL);
        CrowdFundRun inTokens = new CrowdFundRun(on, deploy.apply(token).address(), token);
        Map<Measure, Long> ours = inTokens.commonActions();
        CrowdFundRun inEth = new CrowdFundRun(on, deploy.apply(Asset.ETH).address(), Asset.ETH);
        Comparison same = (action, measure, limit) -> new Row(action, theirs.get(measure), ours.get(measure), limit);

        return new GasTable(
                name,
                "Classic",
                List.of(
                        same.row("Launch without text", Measure.LAUNCH, 0.80),
                        same.row("A campaign's first pledge", Measure.FIRST_PLEDGE, 0.85),
                        same.row("A later new backer's pledge", Measure.LATER_PLEDGE, 1.05),
                        same.row("The pledge that reaches the goal", Measure.GOAL_PLEDGE, GasTable.NO_LIMIT),
                        same.row("Unpledge a part", Measure.UNPLEDGE, 1.05),
                        same.row("Unpledge the rest", Measure.UNPLEDGE_ALL, 1.05),
                        same.row("Claim", Measure.CLAIM, 1.05),
                        same.row("Refund", Measure.REFUND, 1.05),
                        new Row(
                                "Permit pledge, against approve and pledge",
                                approveAndPledge,
                                inTokens.pledgeAtOnce(),
                                0.92),
                        new Row("ETH pledge, against approve and pledge", approveAndPledge, inEth.pledgeAtOnce(), 0.49),
                        new Row("Ten campaigns, with an approval", ten, inTokens.backTenWithApproval(), 0.55),
                        new Row("Ten campaigns, with a permit", ten, inTokens.backTenWithPermit(), 0.55)));
    }

    private GasTable quadraticFund(Map<Measure, Long> theirs, long ten) {
        long approveAndPledge = theirs.get(Measure.LATER_PLEDGE_WITH_APPROVAL);
        long claim = theirs.get(Measure.CLAIM);
        QuadraticFundRun inTokens = new QuadraticFundRun(on, on.token());
        QuadraticFundRun inEth = new QuadraticFundRun(on, Asset.ETH);

        return new GasTable(
                "QuadraticFund",
                "Classic",
                List.of(
                        new Row(
                                "A new donor's gift, against a pledge",
                                theirs.get(Measure.LATER_PLEDGE),
                                inTokens.gift(),
                                1.60),
                        new Row(
                                "Permit gift, against approve and pledge",
                                approveAndPledge,
                                inTokens.giftAtOnce(),
                                1.25),
                        new Row("ETH gift, against approve and pledge", approveAndPledge, inEth.giftAtOnce(), 0.80),
                        new Row(
                                "Ten projects with a permit, against ten campaigns",
                                ten,
                                inTokens.basketAtOnce(),
                                0.63),
                        new Row("Finalize ten projects, against a claim", claim, inTokens.finalizeRound(), 5.60),
                        new Row("Collect for a project, against a claim", claim, inTokens.collect(), 1.65)));
    }

    private interface Comparison {
        Row row(String action, Measure measure, double limit);
    }

    private Address deployClassic(Asset token) throws IOException {
        Path artifact = SharedFolder.file("classic/CrowdFund.json");
        String code =
                new ObjectMapper().readTree(artifact.toFile()).get("bytecode").asText();
        return on.deploy(code + "0".repeat(24) + token.token().hex().substring(2));
    }
}
