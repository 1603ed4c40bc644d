package groundswell.app.ui.creator;

import static groundswell.app.ui.controls.Nodes.button;
import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.filling;
import static groundswell.app.ui.controls.Nodes.label;
import static groundswell.app.ui.controls.Nodes.listing;
import static groundswell.app.ui.controls.Nodes.named;
import static groundswell.app.ui.controls.Nodes.paragraph;
import static groundswell.app.ui.controls.Nodes.row;
import static groundswell.app.ui.controls.Nodes.styled;
import static groundswell.app.ui.controls.Nodes.titledPanel;
import static groundswell.app.ui.controls.Nodes.whole;

import atlantafx.base.theme.Styles;
import groundswell.app.funding.Campaign;
import groundswell.app.funding.Fund;
import groundswell.app.ui.controls.Lists;
import groundswell.app.ui.controls.Parts;
import groundswell.app.ui.controls.Sheets;
import groundswell.app.ui.model.Explorer;
import groundswell.app.ui.model.Place;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** A creator's record in brief on each of their campaigns, and in full on a sheet behind their name. */
public final class CreatorRecordPanel {
    private final Services services;
    private final Sheets sheets;
    private final Campaign campaign;

    public CreatorRecordPanel(Services services, Sheets sheets, Campaign campaign) {
        this.services = services;
        this.sheets = sheets;
        this.campaign = campaign;
    }

    /** The campaign's byline, as a link to the sheet. */
    public Node byline(ObservableValue<String> text) {
        if (campaign.isDeleted()) {
            return label(text, "muted");
        }
        Hyperlink link = named("byline", styled(new Hyperlink(), "byline"));
        link.setMnemonicParsing(false);
        link.textProperty().bind(text);
        link.setAccessibleHelp(Words.text("record.title"));
        link.setOnAction(event -> showSheet());
        return link;
    }

    /** It takes no room where the contract's word on who the creator is counts for nothing. */
    public Node panel(Scope scope) {
        CreatorRecordViewModel model = new CreatorRecordViewModel(services.live(), scope, campaign.creator());
        Node panel = titledPanel(
                "record.title",
                column(1, figures(model), button("record.more", this::showSheet, Styles.FLAT, Styles.ACCENT, "link")));
        panel.setVisible(!campaign.isDeleted() && !services.live().isUnproven(campaign.fund()));
        panel.setManaged(panel.isVisible());
        return named("record", panel);
    }

    private void showSheet() {
        Address creator = campaign.creator();
        sheets.show(scope -> {
            CreatorRecordViewModel model = new CreatorRecordViewModel(services.live(), scope, creator);
            return Sheets.layout(
                    paragraph(services.live().nameOf(creator)),
                    named(
                            "record-sheet",
                            column(
                                    2,
                                    row(1, Parts.avatar(creator, 10), Parts.address(creator, new Explorer(services))),
                                    styled(figures(model), "tile"),
                                    Lists.of(
                                            "record.campaigns",
                                            model.campaigns,
                                            new SimpleStringProperty(""),
                                            this::entry),
                                    paragraph(Words.text("record.limits"), "muted", "small"))),
                    button("common.close", sheets::close));
        });
    }

    private static VBox figures(CreatorRecordViewModel model) {
        return listing(column(0.75), model.facts, fact -> {
            HBox line = row(
                    2,
                    whole(label(fact.label(), "muted")),
                    filling(paragraph(fact.value(), "strong", "record-figure")));
            line.setAlignment(Pos.TOP_LEFT);
            return line;
        });
    }

    private Node entry(CreatorRecordViewModel.Entry entry) {
        Runnable open = () -> {
            sheets.close();
            services.place()
                    .set(Place.page(
                            Fund.Kind.CAMPAIGNS,
                            entry.id().contract(),
                            entry.id().number()));
        };
        return row(
                1, filling(column(0, Parts.titleLink(entry.title(), open))), Parts.badge(entry.status(), entry.tone()));
    }
}
