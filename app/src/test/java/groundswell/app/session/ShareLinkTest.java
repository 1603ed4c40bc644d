package groundswell.app.session;

import static groundswell.testing.Failures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.funding.Fund;
import groundswell.wallet.Address;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShareLinkTest {
    private static final Address CONTRACT = new Address("0x" + "ab".repeat(20));

    @ParameterizedTest
    @ValueSource(strings = {"%s", " %s\n", "%s/", "Have a look (%s).", "<%s>, please"})
    void isFoundWhereverItWasPasted(String around) {
        ShareLink link = new ShareLink(84532, Fund.Kind.ROUNDS, CONTRACT, 12);

        assertThat(link).hasToString("groundswell://round/84532/" + CONTRACT + "/12");
        assertThat(ShareLink.parse(around.replace("%s", link.toString()))).isEqualTo(link);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "campaign/1/%s",
                "campaign/1/%s/0",
                "campaign/1/%s/12x",
                "campaign/1/%s/1.5",
                "campaign/0/%s/1",
                "project/1/%s/1",
                "campaign/1/%s00/1",
                "campaign/1/%s/99999999999999999999",
                "campaign/1/%s/1?rpc=http://127.0.0.1/secret"
            })
    void refusesAnythingElseWithoutRepeatingIt(String rest) {
        assertRefused("BadLink", () -> ShareLink.parse("groundswell://" + rest.replace("%s", CONTRACT.hex())))
                .doesNotContain("secret", CONTRACT.hex());
    }
}
