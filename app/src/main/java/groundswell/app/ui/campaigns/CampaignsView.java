package groundswell.app.ui.campaigns;

import static groundswell.app.ui.controls.Nodes.button;
import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.filling;
import static groundswell.app.ui.controls.Nodes.growing;
import static groundswell.app.ui.controls.Nodes.icon;
import static groundswell.app.ui.controls.Nodes.named;
import static groundswell.app.ui.controls.Nodes.row;
import static groundswell.app.ui.controls.Nodes.styled;
import static groundswell.app.ui.controls.Nodes.whole;

import atlantafx.base.theme.Styles;
import groundswell.app.funding.Campaign;
import groundswell.app.funding.Fund;
import groundswell.app.ui.campaigns.CampaignsViewModel.Entry;
import groundswell.app.ui.campaigns.CampaignsViewModel.Filter;
import groundswell.app.ui.campaigns.CampaignsViewModel.Order;
import groundswell.app.ui.campaigns.CampaignsViewModel.State;
import groundswell.app.ui.controls.CardGrid;
import groundswell.app.ui.controls.CoverImages;
import groundswell.app.ui.controls.Fields;
import groundswell.app.ui.controls.Forms;
import groundswell.app.ui.controls.Nodes;
import groundswell.app.ui.controls.Parts;
import groundswell.app.ui.model.Place;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import groundswell.app.words.Words;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;

/** The first screen: a card for each campaign. */
public final class CampaignsView {
    private final Services services;
    private final CampaignsViewModel model;
    private final CoverImages covers;

    public CampaignsView(Services services, Scope scope, CoverImages covers) {
        this.services = services;
        this.model = new CampaignsViewModel(services, scope);
        this.covers = covers;
    }

    public Node root() {
        Node grid = new CardGrid<>(
                        model.entries(),
                        this::face,
                        entry ->
                                model.go(new Place.CampaignPage(entry.campaign().id())))
                .root();
        StackPane body = growing(styled(new StackPane(), "list-body"));
        model.state().subscribe(state -> body.getChildren().setAll(state == State.LISTED ? grid : placeholder(state)));
        Button reminder = button("list.reminder", Feather.BELL, model::showMine, "reminder");
        reminder.textProperty().bind(model.reminder());
        Nodes.shownWhile(model.reminder().map(text -> !text.isEmpty()), reminder);
        Node heading = row(
                1,
                filling(Parts.header("list")),
                reminder,
                button("list.launch", Feather.PLUS, () -> model.go(new Place.LaunchForm()), Styles.ACCENT));
        return column(0, styled(column(2, heading, tools()), "list-head"), body);
    }

    private Node tools() {
        Node order = whole(Fields.menu(
                "list.order", List.of(Order.values()), model.order(), chosen -> Words.text("order", chosen)));
        return row(
                1,
                filling(Fields.search("list.search", model.search())),
                Fields.choice(List.of(Filter.values()), model.filter(), filter -> Words.text("filter", filter)),
                order);
    }

    private CardGrid.Face face(Entry entry) {
        Campaign campaign = entry.campaign();
        return new CardGrid.Face(
                campaign.title(), entry.standing(), covers.of(model.coverKey(campaign), () -> model.cover(campaign)));
    }

    private Node placeholder(State state) {
        if (state == State.NO_CONTRACT) {
            return Forms.noContract(services, Fund.Kind.CAMPAIGNS);
        }
        Node picture = switch (state) {
            case LOADING -> Parts.spinner();
            case UNREACHABLE -> icon(Feather.WIFI_OFF);
            case NO_MATCH -> icon(Feather.SEARCH);
            default -> icon(Feather.FLAG);
        };
        Node[] actions = switch (state) {
            case NO_CAMPAIGNS ->
                new Node[] {button("list.launchFirst", () -> model.go(new Place.LaunchForm()), Styles.ACCENT)};
            case NO_MATCH -> new Node[] {button("list.showAll", model::showAll)};
            default -> new Node[0];
        };
        return named(
                "list-placeholder",
                Parts.placeholder(picture, Words.text("list.state", state), Words.text("list.advice", state), actions));
    }
}
