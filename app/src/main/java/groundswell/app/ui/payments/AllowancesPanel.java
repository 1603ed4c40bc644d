package groundswell.app.ui.payments;

import static groundswell.app.ui.controls.Nodes.button;
import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.filling;
import static groundswell.app.ui.controls.Nodes.named;
import static groundswell.app.ui.controls.Nodes.paragraph;
import static groundswell.app.ui.controls.Nodes.row;
import static groundswell.app.ui.controls.Nodes.styled;

import atlantafx.base.theme.Styles;
import groundswell.app.ui.controls.Lists;
import groundswell.app.ui.controls.Parts;
import groundswell.app.ui.model.Explorer;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import groundswell.app.words.Words;
import javafx.scene.Node;

/** The allowances given to the contracts that the app knows, each with a way to take it back. */
public final class AllowancesPanel {
    private AllowancesPanel() {}

    public static Node of(Services services, Scope scope) {
        AllowancesViewModel model = new AllowancesViewModel(
                services.live(), services.dialogs(), services.session().chain().payments(), scope);
        return named(
                "allowances",
                Lists.panel(
                        "allowances",
                        model.rows,
                        model.status,
                        allowance -> styled(
                                row(
                                        1,
                                        filling(column(
                                                0,
                                                paragraph(Words.text("allowances.row", allowance.inWords()), "strong"),
                                                styled(
                                                        Parts.address(allowance.spender(), new Explorer(services)),
                                                        "small-facts"))),
                                        button("allowances.revoke", () -> model.revoke(allowance), Styles.SMALL)),
                                "tile")));
    }
}
