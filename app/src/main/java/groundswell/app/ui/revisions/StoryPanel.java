package groundswell.app.ui.revisions;

import static groundswell.app.ui.controls.Nodes.button;
import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.enabledWhile;
import static groundswell.app.ui.controls.Nodes.filling;
import static groundswell.app.ui.controls.Nodes.label;
import static groundswell.app.ui.controls.Nodes.listing;
import static groundswell.app.ui.controls.Nodes.mainButton;
import static groundswell.app.ui.controls.Nodes.named;
import static groundswell.app.ui.controls.Nodes.panel;
import static groundswell.app.ui.controls.Nodes.paragraph;
import static groundswell.app.ui.controls.Nodes.row;
import static groundswell.app.ui.controls.Nodes.shownWhile;
import static groundswell.app.ui.controls.Nodes.styled;
import static groundswell.app.ui.controls.Nodes.wide;

import atlantafx.base.theme.Styles;
import groundswell.app.funding.Campaign;
import groundswell.app.funding.Updates;
import groundswell.app.index.Description;
import groundswell.app.session.Session;
import groundswell.app.ui.controls.CoverImages;
import groundswell.app.ui.controls.CoverView;
import groundswell.app.ui.controls.Fields;
import groundswell.app.ui.controls.Forms;
import groundswell.app.ui.controls.Prose;
import groundswell.app.ui.controls.Sheets;
import groundswell.app.ui.model.CoverInput;
import groundswell.app.ui.model.Host;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import groundswell.app.words.Words;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import org.kordamp.ikonli.feather.Feather;

/** A campaign's story, which says when it was revised, and the sheets to revise it and to read its earlier versions. */
public final class StoryPanel {
    private final StoryViewModel model;
    private final Sheets sheets;
    private final Host host;
    private final String title;

    private StoryPanel(StoryViewModel model, Sheets sheets, Host host, String title) {
        this.model = model;
        this.sheets = sheets;
        this.host = host;
        this.title = title;
    }

    public static Node of(Services services, Scope scope, Sheets sheets, ObservableValue<Campaign> campaign) {
        Session session = services.session();
        StoryViewModel model = new StoryViewModel(
                services.live(),
                services.dialogs(),
                new Updates(session.chain()),
                session.index(),
                new CoverInput(services),
                scope,
                campaign);
        return new StoryPanel(
                        model, sheets, services.host(), campaign.getValue().title())
                .build();
    }

    private Node build() {
        return panel(
                row(
                        1,
                        filling(label(Words.text("page.story"), "heading")),
                        shownWhile(
                                model.wasRevised,
                                button(
                                        "versions.open",
                                        Feather.CLOCK,
                                        this::showVersions,
                                        Styles.FLAT,
                                        Styles.ACCENT,
                                        Styles.SMALL)),
                        shownWhile(
                                model.mayRevise, button("revise.open", Feather.EDIT_2, this::compose, Styles.SMALL))),
                named("story", Prose.of(model.story, host)));
    }

    private void compose() {
        sheets.show(scope -> {
            StringProperty text = new SimpleStringProperty(model.text.get());
            scope.watch(() -> model.text.set(text.get()), text);
            ObservableValue<String> obstacle = scope.derive(model.obstacle::getValue, model.obstacle);
            return Sheets.layout(
                    paragraph(Words.text("revise.title")),
                    column(
                            2,
                            paragraph(Words.text("revise.lead"), "muted"),
                            Fields.markdown("form.story", text, scope.derive(model.verdict::getValue, model.verdict)),
                            Fields.cover(model.cover),
                            Forms.textPreview(text, host)),
                    named("revise-obstacle", filling(paragraph(obstacle, "muted", "small"))),
                    button("common.cancel", sheets::close),
                    enabledWhile(obstacle.map(String::isEmpty), mainButton("common.review", model::revise)));
        });
    }

    private void showVersions() {
        sheets.show(scope -> Sheets.layout(
                paragraph(Words.text("versions.title")),
                listing(named("versions", column(0)), model.versions(scope).map(List::of), this::versions),
                button("common.close", sheets::close)));
    }

    /** It opens on the one before the present, which the page already shows. */
    private Node versions(StoryViewModel.Versions versions) {
        List<StoryViewModel.Version> all = versions.all();
        if (all.isEmpty()) {
            return paragraph(versions.status(), "muted");
        }
        ObjectProperty<StoryViewModel.Version> chosen =
                new SimpleObjectProperty<>(all.get(Math.min(1, all.size() - 1)));
        ObservableValue<Description> shown = chosen.map(StoryViewModel.Version::description);
        return column(
                2,
                wide(Fields.menu("versions.choose", all, chosen, StoryViewModel.Version::name)),
                shownWhile(
                        shown.map(version -> version.cover().size() > 0),
                        styled(
                                CoverView.of(shown.map(version -> CoverImages.decode(version.cover())), title),
                                "version-cover")),
                Prose.of(
                        shown.map(version -> version.story().isEmpty() ? Words.text("page.noStory") : version.story()),
                        host));
    }
}
