package groundswell.app.ui.campaigns.detail;

import static groundswell.app.ui.controls.Nodes.button;
import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.enabledWhile;
import static groundswell.app.ui.controls.Nodes.label;
import static groundswell.app.ui.controls.Nodes.mainButton;
import static groundswell.app.ui.controls.Nodes.named;
import static groundswell.app.ui.controls.Nodes.paragraph;
import static groundswell.app.ui.controls.Nodes.shownWhile;
import static groundswell.app.ui.controls.Nodes.styled;

import atlantafx.base.theme.Styles;
import groundswell.app.ui.campaigns.detail.UpdatesViewModel.Update;
import groundswell.app.ui.controls.Fields;
import groundswell.app.ui.controls.Forms;
import groundswell.app.ui.controls.Lists;
import groundswell.app.ui.controls.Prose;
import groundswell.app.ui.controls.Sheets;
import groundswell.app.ui.model.Host;
import groundswell.app.ui.model.Verdict;
import groundswell.app.words.Words;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import org.kordamp.ikonli.feather.Feather;

/** The creator's updates, and the sheet on which the next is written. */
record UpdatesPanel(UpdatesViewModel model, Sheets sheets, Host host) {
    Node list(ObservableValue<String> status) {
        return named("updates", Lists.panel("page.updates", model.posted, status, this::update));
    }

    Node postButton() {
        return shownWhile(model.mayPost, button("update.write", Feather.EDIT_3, this::compose, Styles.ACCENT));
    }

    private Node update(Update update) {
        return styled(
                column(0, label(update.caption(), "small", "update-caption"), Prose.folded(update.text(), host)),
                "update");
    }

    private void compose() {
        sheets.show(scope -> {
            StringProperty text = new SimpleStringProperty(model.text.get());
            scope.watch(() -> model.text.set(text.get()), text);
            ObservableValue<Verdict<String>> verdict = scope.derive(model.verdict::getValue, model.verdict);
            return sheets.form(
                    "update",
                    enabledWhile(verdict.map(Verdict::isFine), mainButton("common.review", model::post)),
                    paragraph(Words.text("update.lead"), "muted"),
                    Fields.markdown("update.text", text, verdict),
                    Forms.textPreview(text, host));
        });
    }
}
