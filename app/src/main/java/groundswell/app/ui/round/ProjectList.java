package groundswell.app.ui.round;

import static groundswell.app.ui.controls.Nodes.button;
import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.filling;
import static groundswell.app.ui.controls.Nodes.label;
import static groundswell.app.ui.controls.Nodes.named;
import static groundswell.app.ui.controls.Nodes.paragraph;
import static groundswell.app.ui.controls.Nodes.row;
import static groundswell.app.ui.controls.Nodes.shownWhile;
import static groundswell.app.ui.controls.Nodes.styled;
import static groundswell.app.ui.controls.Nodes.whole;
import static groundswell.app.ui.controls.Parts.fact;

import atlantafx.base.theme.Styles;
import groundswell.app.funding.Project;
import groundswell.app.ui.controls.CoverImages;
import groundswell.app.ui.controls.CoverView;
import groundswell.app.ui.controls.Fields;
import groundswell.app.ui.controls.Lists;
import groundswell.app.ui.controls.Sheets;
import groundswell.app.ui.round.ProjectsViewModel.Choice;
import groundswell.app.ui.round.ProjectsViewModel.Row;
import groundswell.app.words.Words;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.VBox;

/** A round's projects, each with its live match, and the applications that wait. */
final class ProjectList {
    private static final int SEARCH_FROM = 9;

    private final ProjectsViewModel model;
    private final RoundViewModel page;
    private final Sheets sheets;
    private final CoverImages covers;

    ProjectList(ProjectsViewModel model, RoundViewModel page, Sheets sheets, CoverImages covers) {
        this.model = model;
        this.page = page;
        this.sheets = sheets;
        this.covers = covers;
    }

    Node admitted() {
        ObservableValue<Boolean> many = page.round.map(round -> round.state().admitted() >= SEARCH_FROM);
        return column(
                1.5,
                shownWhile(many, Fields.search("projects.search", model.search)),
                named("projects", Lists.of("projects", model.admitted, page.status, this::project)));
    }

    Node waiting() {
        return column(
                1.5,
                row(
                        2,
                        filling(paragraph(Words.text("applications.lead"), "muted")),
                        shownWhile(model.canAdmitAll, button("applications.admitAll", model::admitAll))),
                named("applications", Lists.of("applications", model.waiting, page.status, this::project)));
    }

    private Node project(Row row) {
        Project project = row.project();
        Hyperlink title = styled(new Hyperlink(project.title()), "project-title");
        title.setMnemonicParsing(false);
        title.setWrapText(true);
        title.setOnAction(event -> showStory(project));
        VBox text = filling(column(0.25, title, paragraph(row.gifts(), "muted", "small")));
        if (!row.note().isEmpty()) {
            text.getChildren().add(paragraph(row.note(), "small", "project-note"));
        }
        text.setAlignment(Pos.CENTER_LEFT);
        VBox side = whole(column(1));
        side.setAlignment(Pos.CENTER_RIGHT);
        if (!row.match().isEmpty()) {
            VBox match = column(0, label(row.match(), "match"), label(row.matchCaption(), "muted", "small"));
            match.setAlignment(Pos.CENTER_RIGHT);
            side.getChildren().add(match);
        }
        if (row.choice() != Choice.NOTHING) {
            Button choose = button("project." + row.choice(), () -> model.choose(row), Styles.SMALL);
            choose.setDisable(row.choice() == Choice.ADDED);
            side.getChildren().add(named("choose-" + project.number(), choose));
        }
        CoverView cover = styled(cover(project), "thumbnail");
        cover.setOnMouseClicked(event -> showStory(project));
        return named("project-" + project.number(), styled(row(2, cover, text, side), "panel", "project"));
    }

    private CoverView cover(Project project) {
        return CoverView.of(
                covers.of(
                        model.coverKey(project),
                        () -> model.description(project).cover()),
                project.title());
    }

    private void showStory(Project project) {
        sheets.show(scope -> Sheets.layout(
                paragraph(project.title()),
                column(
                        2,
                        cover(project),
                        named("project-story", paragraph(model.story(project, scope), "prose")),
                        styled(
                                column(
                                        1,
                                        fact(
                                                Words.text("project.appliedBy"),
                                                project.applicant().toString()),
                                        fact(
                                                Words.text("detail.beneficiary"),
                                                project.payout().toString()),
                                        fact(Words.text("page.number"), Long.toString(project.number()))),
                                "small-facts")),
                button("common.close", sheets::close)));
    }
}
