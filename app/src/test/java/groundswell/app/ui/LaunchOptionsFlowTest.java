package groundswell.app.ui;

import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.Fund;
import groundswell.app.funding.Funds;
import groundswell.app.stages.PlannedStage;
import groundswell.app.stages.Schedule;
import groundswell.app.tiers.Tier;
import groundswell.app.tiers.TierDraft;
import groundswell.wallet.money.Asset;
import java.time.Duration;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;

class LaunchOptionsFlowTest extends WindowTest {
    @Test
    void tiersAndStagesAreCheckedAsTypedKeptAsADraftAndLaunchedAndATierIsAddedLater() throws Exception {
        List<PlannedStage> stages = List.of(
                new PlannedStage(20, Duration.ZERO, ""),
                new PlannedStage(30, Duration.ofDays(45), "The kiln is built"),
                new PlannedStage(50, Duration.ofDays(120), "Mugs are posted"));
        YearMonth month = YearMonth.from(chain.now().atOffset(ZoneOffset.UTC)).plusMonths(3);
        open();
        LaunchSteps.begin(person, "A kiln", "1000");

        person.click("#tierList-add");
        LaunchSteps.fillTier(person, "A mug", "25.005", "0");
        person.sees("#tierForm-price-remark", "0.01 USDC");
        person.sees("#tierForm-stock-remark", "a whole number from 1");
        assertThat(person.canClick("#tierForm-confirm")).isFalse();
        LaunchSteps.fillTier(person, "A mug", "25", "2");
        person.paste("#tierForm-description", "Glazed blue");
        person.click("#tierForm-month");
        person.click(DateTimeFormatter.ofPattern("LLLL uuuu", Locale.US).format(month));
        person.sees("#tier-preview", "2 of 2 left");
        LaunchSteps.saveTier(person);
        LaunchSteps.addTier(person, "A postcard", "4", "");
        person.click("#tierList-up-2");
        assertThat(person.hasFocusOn("#tierList-edit-1")).isTrue();
        person.click("#tierList-edit-1");
        person.paste("#tierForm-price", "5");
        LaunchSteps.saveTier(person);

        LaunchSteps.ownSchedule(person, stages.toArray(PlannedStage[]::new));
        person.sees("#stageForm-3", "500 USDC of the goal");
        person.paste("#stageForm-days-3", "45");
        person.sees("#stageForm-days-3-remark", "Stage 3 must open later than stage 2");
        assertThat(person.canClick("#launch-review")).isFalse();
        person.paste("#stageForm-days-3", "120");
        person.paste("#stageForm-percent-3", "40");
        person.sees("#stageForm-sum-remark", "these come to 90%");

        person.click("#go-campaigns");
        person.click("#list-launch");
        person.sees("#form-obstacle", "these come to 90%");
        person.paste("#stageForm-percent-3", "50");
        person.sees("#preview-stages", "Mugs are posted");
        person.sees("#preview-tiers", "Glazed blue");
        LaunchSteps.launch(person, "A kiln");

        person.click("#add-tier");
        LaunchSteps.fillTier(person, "A class", "60", "8");
        person.click("#tierForm-confirm");
        person.click("#review-cancel");
        person.click("#add-tier");
        person.sees("#tier-preview", "A class");
        person.click("#common-cancel");
        LaunchSteps.addTierLater(person, "A lesson", "60", "8");

        Campaign campaign = chain.campaigns().find(common(2), 1, CREATOR.address());
        assertThat(campaign.hasFairFinish()).isTrue();
        assertThat(campaign.schedule(chain.now()).lines())
                .map(Schedule.Line::plan)
                .isEqualTo(stages);
        assertThat(campaign.tiers())
                .map(Tier::terms)
                .containsExactly(
                        new TierDraft("A postcard", usdc("5"), OptionalLong.empty(), "", Optional.empty()),
                        new TierDraft("A mug", usdc("25"), OptionalLong.of(2), "Glazed blue", Optional.of(month)),
                        new TierDraft("A lesson", usdc("60"), OptionalLong.of(8), "", Optional.empty()));
        person.actAs(BACKER.name());
        person.noLongerSees("#add-tier");
    }

    @Test
    void version1StillLaunchesAndVersion2IsDeployedFromTheFormWithoutMovingABareNumber() throws Exception {
        for (Fund newest : List.of(common(2), Funds.common(Fund.Kind.CAMPAIGNS, Asset.ETH, 2))) {
            chain.rpc().result("anvil_setCode", newest.address().hex(), "0x");
            chain.rpc().result("anvil_setNonce", newest.address().hex(), "0x0");
        }
        open();
        LaunchSteps.begin(person, "The old way", "100");
        person.sees("#upgrade-note", "only version 1");
        assertThat(List.of("#tierList-add", "#stageForm-schedule", "#launch-fairFinish"))
                .noneMatch(person::canSee);
        LaunchSteps.launch(person, "The old way");
        assertThat(person.canSee("#add-tier")).isFalse();

        LaunchSteps.begin(person, "The new way", "100");
        person.click("Deploy version 2 for USDC");
        person.sign();
        person.noLongerSees("#upgrade-note");
        person.click("#launch-version");
        person.click("Version 1 (" + common(1).address().brief() + ")");
        person.click("Use version 2");
        LaunchSteps.launch(person, "The new way");

        assertThat(chain.campaigns().find(common(2), 1, CREATOR.address()).title())
                .isEqualTo("The new way");
        Fund usual = session.contracts().usual(Fund.Kind.CAMPAIGNS);
        assertThat(chain.campaigns().find(usual, 1, CREATOR.address()).title()).isEqualTo("The old way");

        person.click("#go-contracts");
        person.sees("#contracts", "Version 1: no tiers");
        person.sees("#missing", "Campaigns in ETH\nVersion 2");
        person.click("#contracts-deploy");
        person.sign();
        person.noLongerSees("#missing");
        person.paste("#deploy-step", "5");
        person.click("#deploy-review");
        person.sign();
        person.sees("#contracts", "In steps of 5 USDC");
        assertThat(session.contracts().usual(Fund.Kind.CAMPAIGNS).version()).isEqualTo(2);
    }

    private Fund common(int version) {
        return Funds.common(Fund.Kind.CAMPAIGNS, chain.token(), version);
    }
}
