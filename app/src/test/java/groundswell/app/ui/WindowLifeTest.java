package groundswell.app.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;

class WindowLifeTest extends WindowTest {
    @Test
    void opensWhereItWasAndLeavesALaterFormatAlone() throws Exception {
        Path file = data().root().resolve("window.json");
        Files.writeString(file, "{\"format\":1,\"x\":9000,\"y\":40,\"width\":1040,\"height\":700,\"maximised\":false}");
        open();
        await().until(() -> bounds().equals(List.of(200.0, 150.0, 1040.0, 700.0)));
        person.resize(1100, 640);
        await().until(() -> Files.readString(file).contains("1100"));
        Person.onFx(() -> {
            stage().setMaximized(true);
            return true;
        });
        await().until(() -> Files.readString(file).contains("true"));
        closeWindow();

        open();
        await().until(() -> Person.onFx(() -> stage().isMaximized()));
        closeWindow();
        assertThat(file).content().contains("1100", "640");

        Files.writeString(file, "{\"format\":2}");
        open();
        person.resize(1200, 640);
        Person.onFx(() -> {
            stage().close();
            return true;
        });
        closeWindow();
        assertThat(file).hasContent("{\"format\":2}");
    }

    @Test
    void errorsOnAnyThreadGetOneSheetThatNamesTheLogAndSparesTheSheetUnderIt() throws Exception {
        open();
        person.click("#devnet-reset");
        failOnJavaFxThread();
        person.sees("#mishap-log", data().log().toString());
        person.click("#mishap-close");
        person.noLongerSees("#mishap-log");
        assertThat(person.canClick("#reset-confirm")).isTrue();

        failOnJavaFxThread();
        person.click("#common-cancel");
        assertThat(person.canSee("#mishap-log")).isFalse();

        new Thread(() -> {
                    throw new ArithmeticException("elsewhere");
                })
                .start();
        person.click("#mishap-close");
        assertThat(takeWarnings())
                .satisfiesExactly(
                        first -> assertThat(first).contains("in drawing"),
                        second -> assertThat(second).contains("elsewhere"));
    }

    @Test
    void inArabicFiguresAndDatesKeepTheirOrder() throws Exception {
        Locale.setDefault(Locale.Category.FORMAT, Locale.forLanguageTag("ar-EG"));
        chain.launch(fund(), BACKER, "1000");
        open();
        person.click("A mural");
        person.paste("#page-amount", "١٢");
        person.sees("#page-amount-remark", "12 USDC");
        assertThat(person.textOf("#fine-print")).containsPattern("\\d{4}-\\d\\d-\\d\\d \\d\\d:\\d\\d");
    }

    private static void failOnJavaFxThread() {
        for (int i = 0; i < 50; i++) {
            Platform.runLater(() -> {
                throw new IllegalStateException("in drawing");
            });
        }
    }

    private static Stage stage() {
        return (Stage) Person.scene().getWindow();
    }

    private static List<Double> bounds() {
        return Person.onFx(() -> List.of(stage().getX(), stage().getY(), stage().getWidth(), stage().getHeight()));
    }
}
