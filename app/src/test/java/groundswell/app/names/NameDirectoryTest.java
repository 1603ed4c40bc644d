package groundswell.app.names;

import static groundswell.testing.Failures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.session.Session;
import groundswell.app.session.Target;
import groundswell.app.store.DataFolder;
import groundswell.app.testing.NameRegistry;
import groundswell.app.testing.PublicEndpoint;
import groundswell.wallet.Address;
import groundswell.wallet.keys.Key;
import groundswell.wallet.node.Endpoint;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.web3j.utils.Numeric;

class NameDirectoryTest {
    private static PublicEndpoint sepolia;
    private static NameRegistry registry;

    private final Address ann = Key.generate().address();
    private final Address eve = Key.generate().address();

    @TempDir
    Path folder;

    private Session session;
    private NameDirectory names;

    @BeforeAll
    static void start() {
        sepolia = new PublicEndpoint();
        sepolia.base().liftRateLimit();
        registry = new NameRegistry(sepolia);
    }

    @AfterAll
    static void stop() {
        sepolia.close();
    }

    @BeforeEach
    void connect() {
        session = Session.open(new DataFolder(folder), new Target.Url(Endpoint.parse(sepolia.url())));
        names = session.names();
    }

    @AfterEach
    void disconnect() {
        session.close();
        sepolia.base().heal();
    }

    @Test
    void hashesAsTheStandardDoes() {
        assertThat(Numeric.toHexString(NameResolver.hash("foo.eth")))
                .isEqualTo("0xde9b09fd7c5f901e23a3f19fecc54828e9c848539801e86591bd9801b019f84f");
    }

    @Test
    void aClaimCountsOnlyIfTheNamePointsBack() {
        registry.register("ann.basetest.eth", ann);
        registry.claim(eve, "ann.basetest.eth");

        names.lookUp(List.of(ann, eve));

        assertThat(names.known(ann)).contains("ann.basetest.eth");
        assertThat(names.known(eve)).isEmpty();
        assertThat(names.resolve(" Ann.BaseTest.eth ")).isEqualTo(ann);
    }

    @Test
    void theNewerRegistrarIsAskedFirstAndCheckedToo() {
        registry.register("old.basetest.eth", ann);
        registry.point("new.basetest.eth", ann);
        registry.registrarClaims("new.basetest.eth");
        names.lookUp(List.of(ann, eve));
        registry.registrarClaims("");

        assertThat(names.known(ann)).contains("new.basetest.eth");
        assertThat(names.known(eve)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"\u0430nn", "a\u200Dnn", "\u212Aim", "xn--nn-7lc", "0x70997970", "ann.eve", "ann\u202E"})
    void aLookAlikeIsNeitherShownNorTaken(String label) {
        registry.register(label + ".basetest.eth", eve);

        names.lookUp(List.of(eve));

        assertThat(names.known(eve)).isEmpty();
        assertRefused("BadAddress", () -> names.resolve(label + ".basetest.eth"))
                .contains("mistaken for another");
    }

    @ParameterizedTest
    @ValueSource(strings = {"b0b", "a1ice", "rnary", "vvill"})
    void aPlainNameThatReadsAsAnotherComesAfterItsAddress(String label) {
        registry.register(label + ".basetest.eth", eve);

        names.lookUp(List.of(eve));

        assertThat(names.known(eve)).contains(eve.brief() + " · " + label + ".basetest.eth");
    }

    @Test
    void aNameThatNobodyHasOrOfAnotherChainIsRefused() {
        assertRefused("BadAddress", () -> names.resolve("nobody.basetest.eth")).contains("No address has");
        assertRefused("BadAddress", () -> names.resolve("ann.base.eth")).contains("end in .basetest.eth");
    }

    @Test
    void aListDoesNotWaitIsToldAndAsksOnce() {
        registry.register("slow.basetest.eth", ann);
        CompletableFuture<Void> released = new CompletableFuture<>();
        CompletableFuture<Void> told = new CompletableFuture<>();
        names.onChange(() -> told.complete(null));
        sepolia.base().proxy().once("eth_call", request -> {
            released.join();
            return request.forward();
        });

        assertThat(names.request(ann)).isEmpty();
        released.complete(null);
        told.join();

        sepolia.base().forgetCalls();
        assertThat(names.request(ann)).contains("slow.basetest.eth");
        names.lookUp(List.of(ann));
        assertThat(sepolia.base().calls()).isZero();
    }

    @Test
    void aNameThatChangedHandsIsDroppedOnceItIsOldButNeverPaidByMemory() {
        AtomicReference<Instant> now = new AtomicReference<>(Instant.EPOCH);
        NameService service = new NameService(
                "0x1493b2567056c2181630115660963E13A8E32735",
                "0x00000BeEF055f7934784D6d81b6BC86665630dbA",
                ".basetest.eth",
                ".80014a34.reverse");
        try (NameDirectory timed = new NameDirectory(sepolia.direct().node(), Optional.of(service), now::get)) {
            registry.register("sold.basetest.eth", ann);
            timed.lookUp(List.of(ann));
            registry.point("sold.basetest.eth", eve);

            assertThat(timed.known(ann)).isPresent();
            assertThat(timed.resolve("sold.basetest.eth")).isEqualTo(eve);
            now.set(now.get().plus(Duration.ofMinutes(11)));
            timed.lookUp(List.of(ann));
            assertThat(timed.known(ann)).isEmpty();
        }
    }
}
