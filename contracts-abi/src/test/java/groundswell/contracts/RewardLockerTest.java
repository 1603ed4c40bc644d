package groundswell.contracts;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RewardLockerTest {
    @Test
    void theAddressIsWhereTheDeployerPutsTheCommittedCode() {
        assertThat(Create2.addressOf(RewardLocker.creation())).isEqualTo(RewardLocker.ADDRESS);
    }
}
