package groundswell.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** What the first version of the contracts lets people do to each other is said where it applies, and only there. */
class FinePrintTest extends OnDevnet {
    private static final String EARLY_CLOSE = "borrow the missing sum";
    private static final String LATE_WITHDRAWAL = "sink a funded campaign";
    private static final String REWARD = "keep nearly all of the reward";
    private static final String CAP = "can win a whole cap";

    @Test
    void closingEarlyIsSaidToVoidTheGoal() {
        long early = launch("--may-close-early");
        long plain = launch("");

        assertThat(said("campaign show " + early)).contains(EARLY_CLOSE);
        assertThat(said("campaign pledge " + early + " 1 --dry-run"))
                .contains(EARLY_CLOSE)
                .doesNotContain("you can get it all back");
        assertThat(said("campaign show " + plain) + said("campaign pledge " + plain + " 1 --dry-run"))
                .doesNotContain(EARLY_CLOSE);
    }

    @Test
    void aLateWithdrawalIsSaidToSinkAnAllOrNothingCampaign() {
        String launch = "campaign launch --title Kiln --goal 1 --end 1d --dry-run";

        assertThat(said(launch)).contains(LATE_WITHDRAWAL);
        assertThat(said("campaign show " + launch(""))).contains(LATE_WITHDRAWAL);
        assertThat(said(launch + " --keep-what-you-raise")).doesNotContain(LATE_WITHDRAWAL);
    }

    @Test
    void aBackerIsToldThatTheCreatorCanKeepTheReward() {
        long id = launch("");
        String pledge = "campaign pledge " + id + " 1 --dry-run";
        assertThat(said(pledge)).doesNotContain(REWARD);

        assertThat(said("reward lock " + id + " 100 --name Reef --symbol REEF --yes"))
                .contains(REWARD);

        assertThat(said(pledge)).contains(REWARD);
        assertThat(said("reward show " + id)).contains(REWARD);
    }

    @Test
    void aSponsorIsToldWhatACapAndTheLastSecondAllow() {
        String create = "round create --title Spring --end 1d";
        long id = shell.json(create + " --cap 20 --yes").get("id").longValue();

        for (String command :
                List.of(create + " --cap 20 --dry-run", "round show " + id, "round fund " + id + " 1 --dry-run")) {
            assertThat(said(command)).as(command).contains(CAP, "posing as many donors");
        }
        assertThat(said(create + " --dry-run")).doesNotContain(CAP);
    }

    private String said(String command) {
        return shell.run(command).succeeded().all().replaceAll("\\s+", " ");
    }
}
