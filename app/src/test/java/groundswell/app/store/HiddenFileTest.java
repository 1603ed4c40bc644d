package groundswell.app.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import groundswell.app.store.HiddenFile.Choices;
import groundswell.wallet.Address;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HiddenFileTest {
    private static final Address CREATOR = new Address("0x" + "ab".repeat(20));

    @Test
    void keepsChainsApartAndLeavesALaterFormatAlone(@TempDir Path root) throws IOException {
        DataFolder folder = new DataFolder(root);
        HiddenFile one = new HiddenFile(folder, "chain-1");
        HiddenFile other = new HiddenFile(folder, "devnet");
        one.update(choices -> choices.with(CREATOR, true).with(CREATOR, true));
        other.update(choices -> choices.with(CREATOR, false));

        assertThat(one.read().creators()).containsExactly(CREATOR.hex());
        assertThat(other.read()).isEqualTo(Choices.NONE);

        Files.writeString(folder.hidden(), "{\"format\":2}");
        assertThatThrownBy(() -> one.update(choices -> choices.with(CREATOR, false)))
                .hasMessageContaining("newer");
        assertThat(folder.hidden()).hasContent("{\"format\":2}");
    }
}
