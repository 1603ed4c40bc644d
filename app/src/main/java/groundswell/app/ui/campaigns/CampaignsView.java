package groundswell.app.ui.campaigns;

import static groundswell.app.ui.controls.Nodes.button;
import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.filling;
import static groundswell.app.ui.controls.Nodes.row;
import static groundswell.app.ui.controls.Nodes.styled;
import static groundswell.app.ui.controls.Nodes.whole;

import atlantafx.base.theme.Styles;
import groundswell.app.funding.Campaign;
import groundswell.app.funding.Fund;
import groundswell.app.ui.campaigns.CampaignsViewModel.Entry;
import groundswell.app.ui.campaigns.CampaignsViewModel.Filter;
import groundswell.app.ui.campaigns.CampaignsViewModel.Order;
import groundswell.app.ui.controls.CardGrid;
import groundswell.app.ui.controls.CoverImages;
import groundswell.app.ui.controls.Fields;
import groundswell.app.ui.controls.Nodes;
import groundswell.app.ui.controls.Parts;
import groundswell.app.ui.controls.Sheets;
import groundswell.app.ui.lists.CardLists;
import groundswell.app.ui.lists.ListState;
import groundswell.app.ui.model.Place;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import groundswell.app.ui.share.HiddenSheets;
import groundswell.app.ui.share.Links;
import groundswell.app.words.Words;
import java.util.List;
import java.util.Map;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import org.kordamp.ikonli.feather.Feather;

/** The first screen: a card for each campaign. */
public final class CampaignsView {
    private final Services services;
    private final CampaignsViewModel model;
    private final FirstStepsViewModel firstSteps;
    private final CoverImages covers;
    private final Links links;
    private final Node hidden;
    private final ObservableValue<Integer> due;

    /** {@code due} counts what My money has ready to take. */
    public CampaignsView(
            Services services,
            Scope scope,
            Sheets sheets,
            CoverImages covers,
            Links links,
            Browsing browsing,
            ObservableValue<Integer> due) {
        this.links = links;
        this.hidden = HiddenSheets.opener(services, scope, sheets);
        this.due = scope.derive(due::getValue, due);
        this.services = services;
        this.model = new CampaignsViewModel(services.live(), services.hidden(), services.basket(), scope, browsing);
        this.firstSteps = new FirstStepsViewModel(services.live(), scope);
        this.covers = covers;
    }

    public Node root() {
        CardGrid<Campaign> cards = new CardGrid<>(
                model.listed(), this::face, campaign -> services.place().set(new Place.CampaignPage(campaign.id())));
        model.wording().subscribe((before, after) -> cards.refresh());
        Node body = CardLists.body(
                services,
                Fund.Kind.CAMPAIGNS,
                model.state(),
                cards.root(),
                Map.of(
                        ListState.EMPTY,
                                button(
                                        "list.launchFirst",
                                        () -> services.place().set(new Place.LaunchForm()),
                                        Styles.ACCENT),
                        ListState.NO_MATCH, button("list.showAll", model::showAll)));
        Button reminder =
                button("list.reminder", Feather.DOWNLOAD, () -> services.place().set(Place.Section.MONEY), "reminder");
        reminder.textProperty().bind(due.map(count -> Words.text("list.waiting", count)));
        Nodes.shownWhile(due.map(count -> count > 0), reminder);
        Node heading = row(
                1,
                filling(Parts.header("list")),
                reminder,
                button("list.launch", Feather.PLUS, () -> services.place().set(new Place.LaunchForm()), Styles.ACCENT));
        return column(0, styled(column(2, heading, FirstSteps.of(services, firstSteps), tools()), "list-head"), body);
    }

    private Node tools() {
        Node order = whole(Fields.menu(
                "list.order", List.of(Order.values()), model.order(), chosen -> Words.text("order", chosen)));
        return row(
                1,
                filling(links.takeFrom(Fields.search("list.search", model.search()))),
                hidden,
                Fields.choice(List.of(Filter.values()), model.filter(), filter -> Words.text("filter", filter)),
                order);
    }

    private CardGrid.Face face(Campaign campaign) {
        Entry entry = model.describe(campaign);
        return new CardGrid.Face(
                campaign.title(),
                campaign.creator(),
                entry.creator(),
                entry.standing(),
                CardLists.cover(covers, services, campaign),
                entry.picked().map(picked -> new CardGrid.Pick(picked, () -> model.togglePick(campaign))),
                services.live().isUnproven(campaign.fund()));
    }
}
