package groundswell.app.ui.launch;

import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.filling;
import static groundswell.app.ui.controls.Nodes.row;
import static groundswell.app.ui.controls.Nodes.shownWhile;
import static groundswell.app.ui.controls.Nodes.titledPanel;

import groundswell.app.funding.Fund;
import groundswell.app.ui.controls.ClassicNote;
import groundswell.app.ui.controls.Fields;
import groundswell.app.ui.controls.Forms;
import groundswell.app.ui.controls.Parts;
import groundswell.app.ui.model.PitchInput;
import groundswell.app.ui.model.Place;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.layout.HBox;

/** The form, with the campaign's card beside it as others will see it. */
public final class LaunchView {
    private LaunchView() {}

    public static Node of(Services services, Scope scope) {
        if (services.live().funds(Fund.Kind.CAMPAIGNS).isEmpty()) {
            return Forms.noContract(services, Fund.Kind.CAMPAIGNS);
        }
        LaunchViewModel model = new LaunchViewModel(services, scope);
        HBox goal = row(
                2,
                filling(Fields.amount("launch.goal", model.goal, model::launch)),
                Forms.currency(model.funds, model.fund));
        goal.setAlignment(Pos.TOP_LEFT);
        ObservableValue<Boolean> ours = model.classic.map(classic -> !classic);
        return Parts.form(
                column(
                        3,
                        column(
                                0.5,
                                Parts.back("page.back", () -> model.go(Place.Section.CAMPAIGNS)),
                                Parts.header("launch")),
                        shownWhile(ours, titledPanel("launch.idea", Forms.pitch(model.pitch))),
                        shownWhile(model.classic, ClassicNote.panel()),
                        titledPanel("launch.target", goal, Forms.period(model.period, "launch.later")),
                        shownWhile(
                                ours,
                                titledPanel(
                                        "launch.options",
                                        Fields.option("launch.keep", model.keepWhatYouRaise),
                                        Fields.option("launch.mayClose", model.mayCloseEarly),
                                        Forms.recipient(model.beneficiary)))),
                column(
                        0,
                        shownWhile(ours, summary(scope, model, model.pitch)),
                        shownWhile(model.classic, summary(scope, model, model.numbered))));
    }

    private static Node summary(Scope scope, LaunchViewModel model, PitchInput pitch) {
        return Forms.summary(scope, pitch, model.preview, model.obstacle, "launch.review", model::launch);
    }
}
