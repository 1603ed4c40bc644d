package groundswell.app.ui.publish;

import static groundswell.app.ui.controls.Nodes.button;
import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.enabledWhile;
import static groundswell.app.ui.controls.Nodes.filling;
import static groundswell.app.ui.controls.Nodes.label;
import static groundswell.app.ui.controls.Nodes.mainButton;
import static groundswell.app.ui.controls.Nodes.named;
import static groundswell.app.ui.controls.Nodes.paragraph;
import static groundswell.app.ui.controls.Nodes.row;
import static groundswell.app.ui.controls.Nodes.shownWhile;
import static groundswell.app.ui.controls.Nodes.styled;

import groundswell.app.funding.Campaign;
import groundswell.app.ui.controls.Fields;
import groundswell.app.ui.controls.Parts;
import groundswell.app.ui.controls.Sheets;
import groundswell.app.ui.model.Services;
import groundswell.app.ui.model.Tone;
import groundswell.app.words.Words;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The three steps from a campaign to a link that any browser opens. */
public final class PublishSheet {
    private PublishSheet() {}

    /** {@code finished} runs once the page's address is stored. */
    public static void show(Services services, Sheets sheets, Campaign campaign, Runnable finished) {
        sheets.show(scope -> {
            PublishViewModel model = new PublishViewModel(
                    services.session(),
                    services.background(),
                    services.files(),
                    services.host(),
                    services.dialogs(),
                    scope,
                    campaign);
            ObservableValue<Boolean> isIdle = model.busy.map(busy -> !busy);
            Button finish = enabledWhile(
                    scope.derive(
                            () -> isIdle.getValue()
                                    && model.addressVerdict.getValue().isFine(),
                            isIdle,
                            model.addressVerdict),
                    mainButton(
                            "publish.finish",
                            () -> model.finish(isHosted -> {
                                sheets.close();
                                if (isHosted) {
                                    finished.run();
                                }
                            })));
            Button save = enabledWhile(
                    scope.derive(
                            () -> isIdle.getValue()
                                    && model.rpcVerdict.getValue().isFine(),
                            isIdle,
                            model.rpcVerdict),
                    button("publish.save", Feather.DOWNLOAD, model::save));
            // On the devnet the next thing to see is the pledge, behind this sheet.
            Runnable previewed = () -> {
                if (scope.isOpen() && services.session().devnet().isPresent()) {
                    sheets.close();
                }
            };
            TextField address = new TextField();
            address.setOnAction(event -> finish.fire());
            Node body = column(
                    2,
                    paragraph(Words.text(
                            services.session().devnet().isPresent() ? "publish.text.devnet" : "publish.text")),
                    row(
                            1,
                            enabledWhile(
                                    isIdle,
                                    button("publish.preview", Feather.EXTERNAL_LINK, () -> model.preview(previewed))),
                            shownWhile(model.busy, Parts.spinner())),
                    named("publish-problem", Parts.notice(Feather.ALERT_TRIANGLE, Tone.DANGER, model.problem)),
                    step(
                            "publish.step.save",
                            Fields.text("publish.rpc", new TextField(), model.rpc, model.rpcVerdict),
                            row(1, save, filling(named("publish-saved", paragraph(model.saved, "small"))))),
                    step("publish.step.host", paragraph(Words.text("publish.hosting"), "muted", "small")),
                    step(
                            "publish.step.share",
                            Fields.text("publish.address", address, model.address, model.addressVerdict)));
            return Sheets.layout(
                    paragraph(Words.text("publish.title")), body, button("common.cancel", sheets::close), finish);
        });
    }

    private static Node step(String key, Node... content) {
        VBox step = column(1, label(Words.text(key), "strong"));
        step.getChildren().addAll(content);
        return styled(step, "tile");
    }
}
