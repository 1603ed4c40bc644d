package groundswell.app.ui.rounds;

import static groundswell.app.ui.controls.Nodes.button;
import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.filling;
import static groundswell.app.ui.controls.Nodes.row;
import static groundswell.app.ui.controls.Nodes.styled;

import atlantafx.base.theme.Styles;
import groundswell.app.funding.Fund;
import groundswell.app.funding.Round;
import groundswell.app.ui.controls.CardGrid;
import groundswell.app.ui.controls.CoverImages;
import groundswell.app.ui.controls.Parts;
import groundswell.app.ui.controls.Sheets;
import groundswell.app.ui.lists.CardLists;
import groundswell.app.ui.model.Place;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import groundswell.app.ui.rounds.RoundsViewModel.Entry;
import groundswell.app.ui.share.HiddenSheets;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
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
        this.model = new RoundsViewModel(services.live(), services.hidden(), scope);
        this.covers = covers;
    }

    public Node root() {
        Node grid = new CardGrid<>(
                        model.entries,
                        this::face,
                        entry -> services.place()
                                .set(new Place.RoundPage(entry.round().id())))
                .root();
        Node body = CardLists.body(services, Fund.Kind.ROUNDS, model.state, grid, Map.of());
        Node heading = row(
                3,
                filling(Parts.header("rounds")),
                hidden,
                button(
                        "rounds.create",
                        Feather.PLUS,
                        () -> services.place().set(new Place.RoundForm()),
                        Styles.ACCENT));
        return column(0, styled(heading, "list-head"), body);
    }

    private CardGrid.Face face(Entry entry) {
        Round round = entry.round();
        return new CardGrid.Face(
                round.title(),
                round.organiser(),
                entry.organiser(),
                entry.standing(),
                CardLists.cover(covers, services, round),
                Optional.empty(),
                services.live().isUnproven(round.fund()));
    }
}
