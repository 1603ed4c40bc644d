package groundswell.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import groundswell.app.funding.Fund;
import groundswell.app.session.Target;
import groundswell.app.store.DataFolder;
import groundswell.app.testing.Classic;
import groundswell.app.testing.TestChain;
import groundswell.wallet.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Commands whose call differs each time, given again after a crash that came between the block and the report. */
class RepeatedCommandTest extends OnDevnet {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "campaign launch --title Kiln --goal 100 --end 30d",
                "campaign launch --title Kiln --goal 100 --start 1h --end 30d",
                "campaign launch --title Kiln --goal 100 --end 30d --fair-finish --stage 100@9d --tier Mug=5/2",
                "round create --title Spring --end 30d",
                "deploy crowdfund --token eth --step 0.25"
            })
    void givesTheFirstRunsResultAndSignsNothing(String command) throws IOException {
        isMadeOnce(command);
    }

    @Test
    void soDoesAnExtensionAndALaunchOnAClassicContract() throws IOException {
        isMadeOnce("campaign extend " + launch("") + " --end 10d");
        Fund classic = Classic.FIXTURE.deploy(new TestChain(devnet), devnet.token());
        isMadeOnce("campaign launch --title Kiln --goal 100 --end 30d --contract " + classic.address());
    }

    @Test
    void anotherSpanIsAnotherLaunch() throws IOException {
        JsonNode first = crashAfter("campaign launch --title Loom --goal 100 --end 30d");

        JsonNode second = shell.json("campaign launch --title Loom --goal 100 --end 31d --yes");

        assertThat(second.get("id").longValue()).isEqualTo(first.get("id").longValue() + 1);
    }

    @Test
    void otherOptionsAreAnotherLaunch() throws IOException {
        String launch = "campaign launch --title Anvil --goal 100 --end 30d ";
        List<Long> ids = new ArrayList<>();
        for (String options :
                List.of("", "--fair-finish", "--stage 100@1d", "--stage 100@2d", "--tier A=1", "--tier A=1/5")) {
            ids.add(crashAfter(launch + options).get("id").longValue());
        }

        assertThat(ids).doesNotHaveDuplicates();
    }

    @Test
    void theActionsOfVersion2AreMadeOnceAndAClaimTellsWhatTheFirstRunPaid() throws IOException {
        long id = launch("--stage 30@0 --stage 70@9d");
        for (String command : List.of(
                "add-tier %s --tier Mug=5/1",
                "pledge %s 60 --tier 1",
                "pledge %s 40 --for " + BACKER,
                "comment %s --text Hi",
                "revise %s --text New")) {
            isMadeOnce("campaign " + command.replace("%s", Long.toString(id)));
        }
        devnet.skip(Duration.ofDays(2));
        crashAfter("campaign claim " + id);
        devnet.skip(Duration.ofDays(9));

        assertThat(shell.run("campaign claim ? --yes", id).succeeded().out()).startsWith("30 USDC");
        assertThat(shell.run("campaign claim ? --yes", id).succeeded().out()).startsWith("70 USDC");
    }

    private void isMadeOnce(String command) throws IOException {
        JsonNode first = crashAfter(command);
        long sent = nonce(CREATOR);

        assertThat(shell.json(command + " --yes")).isEqualTo(first);
        assertThat(nonce(CREATOR)).isEqualTo(sent);
    }

    /** Leaves the journal as a killed process does: the transaction went through, and nobody was told. */
    private JsonNode crashAfter(String command) throws IOException {
        JsonNode result = shell.json(command + " --yes");
        try (Stream<Path> files = Files.list(new DataFolder(folder).journal(Target.DEVNET))) {
            Path entry = files.filter(file -> file.toString()
                            .contains(result.get("tx").textValue().substring(2, 10)))
                    .findFirst()
                    .orElseThrow();
            ObjectNode stored = (ObjectNode) new ObjectMapper().readTree(entry.toFile());
            AtomicFiles.write(entry, new ObjectMapper().writeValueAsBytes(stored.put("reporter", "nobody")));
        }
        devnet.skip(Duration.ofMinutes(1));
        return result;
    }
}
