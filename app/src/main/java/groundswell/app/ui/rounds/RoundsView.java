package groundswell.app.ui.rounds;

import static groundswell.app.ui.controls.Nodes.button;
import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.filling;
import static groundswell.app.ui.controls.Nodes.growing;
import static groundswell.app.ui.controls.Nodes.icon;
import static groundswell.app.ui.controls.Nodes.row;
import static groundswell.app.ui.controls.Nodes.styled;

import atlantafx.base.theme.Styles;
import groundswell.app.funding.Fund;
import groundswell.app.funding.Round;
import groundswell.app.ui.controls.CardGrid;
import groundswell.app.ui.controls.CoverImages;
import groundswell.app.ui.controls.Forms;
import groundswell.app.ui.controls.Parts;
import groundswell.app.ui.controls.Sheets;
import groundswell.app.ui.model.Place;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import groundswell.app.ui.rounds.RoundsViewModel.Entry;
import groundswell.app.ui.rounds.RoundsViewModel.State;
import groundswell.app.ui.share.HiddenSheets;
import groundswell.app.words.Words;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;

/** A card for each round. */
public final class RoundsView {
    private final Services services;
    private final RoundsViewModel model;
    private final CoverImages covers;
    private final Node hidden;

    public RoundsView(Services services, Scope scope, Sheets sheets, CoverImages covers) {
        this.hidden = HiddenSheets.opener(services, scope, sheets);
        this.services = services;
        this.model = new RoundsViewModel(services, scope);
        this.covers = covers;
    }

    public Node root() {
        Node grid = new CardGrid<>(
                        model.entries(),
                        this::face,
                        entry -> model.go(new Place.RoundPage(entry.round().id())))
                .root();
        StackPane body = growing(styled(new StackPane(), "list-body"));
        model.state()
                .subscribe(state -> body.getChildren()
                        .setAll(
                                switch (state) {
                                    case LISTED -> grid;
                                    case NO_CONTRACT -> Forms.noContract(services, Fund.Kind.ROUNDS);
                                    case LOADING -> placeholder(Parts.spinner(), state);
                                    case UNREACHABLE -> placeholder(icon(Feather.WIFI_OFF), state);
                                    case ALL_HIDDEN -> placeholder(icon(Feather.EYE_OFF), state);
                                    case NO_ROUNDS -> placeholder(icon(Feather.PIE_CHART), state);
                                }));
        Node heading = row(
                3,
                filling(Parts.header("rounds")),
                hidden,
                button("rounds.create", Feather.PLUS, () -> model.go(new Place.RoundForm()), Styles.ACCENT));
        return column(0, styled(heading, "list-head"), body);
    }

    private CardGrid.Face face(Entry entry) {
        Round round = entry.round();
        return new CardGrid.Face(
                round.title(),
                round.organiser(),
                entry.organiser(),
                entry.standing(),
                covers.of(model.coverKey(round), () -> model.cover(round)),
                Optional.empty(),
                entry.unproven());
    }

    private static Node placeholder(Node picture, State state) {
        return Parts.placeholder(picture, Words.text("rounds.state", state), Words.text("rounds.advice", state));
    }
}
