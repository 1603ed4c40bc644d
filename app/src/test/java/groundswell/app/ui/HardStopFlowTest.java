package groundswell.app.ui;

import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.devnet.Anvils;
import groundswell.wallet.node.Block;
import org.junit.jupiter.api.Test;

class HardStopFlowTest extends WindowTest {
    @Test
    void aPledgeThatTheWindowCalledDoneOutlivesAKilledAnvil() throws Exception {
        chain.launch(fund(), CREATOR, "100");
        open();
        person.click("A mural");
        person.type("#page-amount", "12");
        person.click("#page-pledge");
        person.sign();
        Block pledged = chain.chain().node().head();

        Anvils.kill(Anvils.of(data().devnet()));
        closeWindow();
        chain.devnet().revive();

        assertThat(chain.chain().node().block(pledged.number())).contains(pledged);
    }
}
