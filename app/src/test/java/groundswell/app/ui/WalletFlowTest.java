package groundswell.app.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.DecodeHintType;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import groundswell.app.session.Target;
import groundswell.app.session.Wallet;
import groundswell.app.testing.Leaks;
import groundswell.testing.FaultyNode;
import groundswell.wallet.Address;
import groundswell.wallet.keys.Key;
import groundswell.wallet.keys.Phrase;
import groundswell.wallet.node.Endpoint;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.testfx.api.FxRobot;

class WalletFlowTest extends WindowTest {
    private static final String PASSWORD = "tide pools";
    private static final String CHANGED = "rock pools";
    // A published test phrase, and what cast derives from it.
    private static final String SENTENCE =
            "legal winner thank year wave sausage worth useful legal winner thank yellow";
    private static final Address FIRST = new Address("0x58A57ed9d8d624cBD12e2C467D34787555bB1b25");
    private static final Address LEDGER_LIVE = new Address("0x35dbDb98d7e85585E516554836550fb570653C55");
    private static final Address LEDGER_LEGACY = new Address("0xcAa9D32480b0C73Eb4129dC17fc80D43a79DeD30");

    @Test
    void aNewcomerMakesAWalletBacksItUpAndPledges() throws Exception {
        chain.launch(fund(), CREATOR, "100");
        Wallet wallet = session.accounts().wallet();
        open();
        person.click("#go-wallet");
        person.click("#wallet-create");
        person.click("#create-show");
        List<String> words = WalletSteps.writeDown(person);
        person.click("#create-written");
        person.type("#backup-word-" + WalletSteps.placesAsked(person).get(0), "zzz");
        person.sees("That does not match");
        assertThat(person.canClick("#backup-confirm")).isFalse();
        assertThat(person.canSee("#phrase-words")).isFalse();
        person.click("#backup-again");
        assertThat(WalletSteps.writeDown(person)).isEqualTo(words);
        person.click("#create-written");
        WalletSteps.passCheck(person, words);
        paste("#create-password", PASSWORD);
        person.type("#create-repeat", "tide x");
        person.sees("The passwords differ");
        assertThat(person.canClick("#create-confirm")).isFalse();
        assertThat(wallet.accounts()).isEmpty();
        person.type("#create-repeat", PASSWORD);
        person.press(KeyCode.ENTER);
        person.sees("#account", "My wallet 1");

        person.click("#wallet-sibling");
        paste("#wallet-password", PASSWORD);
        person.click("#sibling-confirm");
        person.sees("#account", "My wallet 2");
        String sentence = String.join(" ", words);
        Address second = Phrase.parse(sentence, "").key(1).address();
        person.click("#wallet-receive");
        person.sees("#receive-address", second.toString());
        assertThat(scan("#receive-code")).isEqualTo(second.toString());
        person.click("#common-close");
        person.click("#devnet-money");
        person.sees("#wallet-balances", "10,000 USDC");

        person.click("#wallet-passwd");
        paste("#passwd-old", PASSWORD);
        paste("#passwd-new", CHANGED);
        paste("#create-repeat", CHANGED);
        person.click("#passwd-confirm");
        person.sees("The password is changed");

        person.click("#go-campaigns");
        person.click("A mural");
        person.type("#page-amount", "12");
        person.click("#page-pledge");
        paste("#review-password", PASSWORD);
        person.click("#review-confirm");
        person.sees("#review-problem", "password");
        paste("#review-password", CHANGED);
        person.sign();
        assertThat(chain.balance(chain.token(), second)).isEqualTo(usdc("9988"));

        person.click("#go-settings");
        person.click("15 minutes");
        await().until(() -> wallet.lockAfter().equals(Duration.ofMinutes(15)));
        wallet.setBackedUp(Key.fromPhrase(sentence, "").address(), false);
        person.click("#go-wallet");
        person.sees("#lock-state", "Unlocked");
        person.click("#top-lock");
        person.sees("#lock-state", "Locked");

        person.click("#wallet-backup");
        paste("#wallet-password", CHANGED);
        person.click("#phrase-show");
        assertThat(WalletSteps.writeDown(person)).isEqualTo(words);
        person.click("#phrase-check");
        WalletSteps.passCheck(person, words);
        person.noLongerSees("#wallet-backup");

        assertThat(new Leaks().phrase(sentence, "").text(PASSWORD).text(CHANGED).in(data().root()))
                .isEmpty();
    }

    @Test
    void accountsAreImportedRenamedExportedWatchedAndRemoved() throws Exception {
        Address hidden = Key.fromPhrase(SENTENCE, "lamp").address();
        open();
        person.click("#go-wallet");
        person.click("#wallet-import");
        paste("#import-words", SENTENCE.replace("sausage", "Sausgae"));
        person.sees("Word 6, “sausgae”, is not a recovery word. Did you mean “sausage”?");
        paste("#import-words", SENTENCE.replace("yellow", "year"));
        person.sees("checksum");
        assertThat(person.canClick("#import-next")).isFalse();
        paste("#import-words", SENTENCE);
        person.sees("#import-account", Key.fromPhrase(SENTENCE, "").address().toString());
        person.click("#import-hasPassphrase");
        person.type("#import-passphrase", "lamp");
        person.sees("#import-account", hidden.toString());
        person.click("#import-next");
        person.sees("#find-status", "No account of this phrase has been used");
        person.click("#find-next");
        WalletSteps.choosePassword(person, PASSWORD);
        person.click("#import-confirm");
        person.sees("#present-account", hidden.toString());

        choose(hidden, "Rename…");
        person.type("#rename-name", "Rainy_day");
        person.press(KeyCode.ENTER);
        person.sees("#account", "Rainy_day");
        picked = folder.resolve("exported.json");
        choose(hidden, "Export keystore…");
        paste("#wallet-password", PASSWORD);
        person.click("#export-confirm");
        person.sees("Saved as exported.json");

        choose(hidden, "Remove…");
        person.sees("the phrase is deleted from this computer too");
        assertThat(person.canClick("#remove-confirm")).isFalse();
        person.click("#remove-understood");
        person.click("#remove-confirm");
        person.sees("#account", CREATOR.name());

        person.click("#wallet-watch");
        paste("#watch-address", hidden.toString());
        person.click("#watch-confirm");
        person.sees("#lock-state", "Watch-only");

        person.click("#wallet-import");
        person.click("Keystore file");
        person.click("#import-choose");
        paste("#import-password", PASSWORD);
        person.click("#import-next");
        person.sees("#lock-state", "Locked");

        String key = "0".repeat(63) + "1";
        person.click("#wallet-add");
        person.click("Import a phrase, key or keystore…");
        person.click("Private key");
        paste("#import-key", key);
        person.click("#import-next");
        WalletSteps.choosePassword(person, PASSWORD);
        person.click("#import-confirm");
        person.sees("#present-account", "0x7E5F4552091A69125d5DfCb7b8C2659029395Bdf");

        person.click("#go-campaigns");
        Path file;
        try (Stream<Path> files = Files.list(data().keystores())) {
            file = files.max(Path::compareTo).orElseThrow();
        }
        Files.writeString(file, "{");
        person.click("#go-wallet");
        person.sees("#wallet-damaged", file.getFileName().toString());
        person.sees("#present-account", hidden.toString());
    }

    @Test
    void anImportOffersTheUsedAccountsOfALedgerAndLooksAgainLater() throws Exception {
        chain.devnet().giveTestMoney(LEDGER_LIVE);
        open();
        person.click("#go-wallet");
        person.click("#wallet-import");
        paste("#import-words", SENTENCE);
        person.sees("is asked about");
        person.sees("#import-account", FIRST.toString());
        person.click("#import-next");
        person.sees("#find-accounts", LEDGER_LIVE.toString());
        person.sees("#find-accounts", "10 ETH, 10,000 USDC");
        person.click("#find-next");
        WalletSteps.choosePassword(person, PASSWORD);
        person.click("#import-confirm");
        person.sees("#present-account", LEDGER_LIVE.toString());
        assertThat(ownAccounts()).containsExactly(LEDGER_LIVE);

        chain.devnet().giveTestMoney(LEDGER_LEGACY);
        person.click("#wallet-find");
        paste("#wallet-password", PASSWORD);
        person.click("#find-next");
        person.sees("#find-accounts", LEDGER_LEGACY.toString());
        person.sees("#find-accounts", "Added");
        person.click("#find-confirm");
        person.sees("#own-accounts", "m/44'/60'/0'/1");
        assertThat(ownAccounts()).containsExactly(LEDGER_LIVE, LEDGER_LEGACY);
    }

    @Test
    void offlineAnImportSaysThatItCouldNotLookAndTakesAPathAndANumber() throws Exception {
        try (FaultyNode node = chain.proxy()) {
            node.on("eth_getTransactionCount", FaultyNode.Request::hangUp);
            open(new Target.Url(Endpoint.parse(node.url())), false);
            person.click("#go-wallet");
            person.click("#wallet-import");
            paste("#import-words", SENTENCE);
            person.click("#find-search");
            person.click("#import-next");
            person.sees("#find-status", "is asked about");
            assertThat(node.requests("eth_getTransactionCount")).isZero();
            person.click("#find-look");
            person.sees("#find-trouble", "Could not look");

            person.type("#find-number", "0");
            assertThat(person.canClick("#find-next")).isFalse();
            person.sees("#find-number-remark", "from 1");
            person.focus("#find-schemes");
            person.press(KeyCode.DOWN);
            person.type("#find-number", "3");
            person.sees("#find-number-remark", "m/44'/60'/2'/0/0");
            person.press(KeyCode.ENTER);
            person.sees("#find-accounts", LEDGER_LIVE.toString());
            person.click("#choose-" + FIRST);
            person.click("#find-next");
            WalletSteps.choosePassword(person, PASSWORD);
            person.click("#import-confirm");
            person.sees("#present-account", LEDGER_LIVE.toString());
            assertThat(ownAccounts()).containsExactly(LEDGER_LIVE);
            closeWindow();
        }
    }

    private List<Address> ownAccounts() {
        return session.accounts().keystores().accounts();
    }

    private void choose(Address account, String entry) {
        person.click("#more-" + account);
        person.click(entry);
    }

    private void paste(String field, String text) {
        WalletSteps.paste(person, field, text);
    }

    private static String scan(String target) throws Exception {
        Image image = Person.onFx(
                () -> new FxRobot().lookup(target).queryAs(ImageView.class).getImage());
        int side = (int) image.getWidth();
        int[] pixels = new int[side * side];
        image.getPixelReader().getPixels(0, 0, side, side, PixelFormat.getIntArgbInstance(), pixels, 0, side);
        return new QRCodeReader()
                .decode(
                        new BinaryBitmap(new HybridBinarizer(new RGBLuminanceSource(side, side, pixels))),
                        Map.of(DecodeHintType.PURE_BARCODE, true))
                .getText();
    }
}
