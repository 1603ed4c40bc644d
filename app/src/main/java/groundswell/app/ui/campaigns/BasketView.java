package groundswell.app.ui.campaigns;

import static groundswell.app.ui.controls.Nodes.button;
import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.enabledWhile;
import static groundswell.app.ui.controls.Nodes.filling;
import static groundswell.app.ui.controls.Nodes.icon;
import static groundswell.app.ui.controls.Nodes.listing;
import static groundswell.app.ui.controls.Nodes.mainButton;
import static groundswell.app.ui.controls.Nodes.named;
import static groundswell.app.ui.controls.Nodes.paragraph;
import static groundswell.app.ui.controls.Nodes.row;
import static groundswell.app.ui.controls.Nodes.shownWhile;
import static groundswell.app.ui.controls.Nodes.styled;
import static groundswell.app.ui.controls.Nodes.titledPanel;
import static groundswell.app.ui.controls.Nodes.wide;

import atlantafx.base.theme.Styles;
import groundswell.app.funding.Campaign;
import groundswell.app.funding.FinePrint;
import groundswell.app.ui.campaigns.PledgeBasketViewModel.Line;
import groundswell.app.ui.controls.CoverImages;
import groundswell.app.ui.controls.CoverView;
import groundswell.app.ui.controls.Fields;
import groundswell.app.ui.controls.NoteFields;
import groundswell.app.ui.controls.Parts;
import groundswell.app.ui.lists.CardLists;
import groundswell.app.ui.model.Place;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import groundswell.app.ui.model.Tone;
import groundswell.app.words.Words;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The campaigns to back on the left; on the right the total and the button. */
public final class BasketView {
    private final Services services;
    private final PledgeBasketViewModel model;
    private final CoverImages covers;
    private final VBox rows = column(1.5);

    public BasketView(Services services, Scope scope, CoverImages covers) {
        this.services = services;
        this.model = new PledgeBasketViewModel(
                services.live(),
                services.basket(),
                services.dialogs(),
                services.session().chain().campaigns()::pledgeAll,
                scope);
        this.covers = covers;
    }

    public Node root() {
        ObservableValue<Boolean> empty = model.lines().map(List::isEmpty);
        VBox total = titledPanel(
                "pledges.total",
                column(
                        0,
                        named(
                                "pledges-total",
                                listing(
                                        column(0),
                                        model.totals(),
                                        sum -> paragraph(Words.amounts().exact(sum), "figure"))),
                        paragraph(model.summary(), "muted")),
                NoteFields.of(model.note),
                column(
                        0.5,
                        enabledWhile(
                                model.obstacle().map(String::isEmpty), wide(mainButton("pledges.back", this::back))),
                        named("pledges-obstacle", paragraph(model.obstacle(), "remark"))));
        return Parts.page(
                column(0.5, Parts.back("page.back", this::browse), Parts.header("pledges")),
                shownWhile(
                        empty,
                        Parts.placeholder(
                                icon(Feather.SHOPPING_BAG),
                                Words.text("pledges.empty"),
                                Words.text("pledges.empty.advice"),
                                button("money.browse", this::browse, Styles.ACCENT))),
                shownWhile(
                        empty.map(isEmpty -> !isEmpty),
                        Parts.columns(listing(rows, model.lines(), this::line), column(0, total))));
    }

    private void back() {
        model.back(() -> services.place().set(Place.Section.MONEY));
    }

    private void browse() {
        services.place().set(Place.Section.CAMPAIGNS);
    }

    private Node line(Line line) {
        Campaign campaign = line.campaign().getValue();
        int place = model.lines().getValue().indexOf(line) + 1;
        VBox amount = styled(Fields.bareAmount("pledge." + place, line.amount(), this::back), "basket-amount");
        Node field = amount.getChildren().get(0);
        field.setAccessibleText(Words.text("pledges.pledgeTo", campaign.title()));
        if (place == 1) {
            styled(field, "first-field");
        }
        Button remove = named("pledge-" + place + "-remove", Parts.iconButton("basket.remove", Feather.X, () -> {
            rows.requestFocus();
            model.remove(line);
        }));
        remove.setAccessibleText(Words.text("pledges.remove", campaign.title()));
        Node cover = CoverView.of(CardLists.cover(covers, services, campaign), campaign.title());
        VBox about = column(
                0.25,
                Parts.titleLink(campaign.title(), () -> services.place().set(new Place.CampaignPage(campaign.id()))),
                paragraph(
                        line.standing().map(now -> Words.text("pledges.standing", now.percent(), now.time())),
                        "muted",
                        "small"),
                paragraph(FinePrint.promise(campaign), "muted", "small"));
        if (services.live().isUnproven(campaign.fund())) {
            about.getChildren().add(row(0, Parts.badge(Words.text("unproven.badge"), Tone.WARNING)));
        }
        HBox row = row(2, styled(cover, "basket-cover"), filling(about), amount, remove);
        row.setAlignment(Pos.TOP_LEFT);
        return styled(row, "panel", "project");
    }
}
