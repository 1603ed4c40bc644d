package groundswell.app.ui.rounds.detail;

import static groundswell.app.ui.controls.Nodes.button;
import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.filling;
import static groundswell.app.ui.controls.Nodes.named;
import static groundswell.app.ui.controls.Nodes.paragraph;
import static groundswell.app.ui.controls.Nodes.row;
import static groundswell.app.ui.controls.Nodes.shownWhile;
import static groundswell.app.ui.controls.Nodes.styled;
import static groundswell.app.ui.controls.Parts.fact;

import groundswell.app.funding.Project;
import groundswell.app.ui.controls.CoverImages;
import groundswell.app.ui.controls.CoverView;
import groundswell.app.ui.controls.Fields;
import groundswell.app.ui.controls.Lists;
import groundswell.app.ui.controls.Prose;
import groundswell.app.ui.controls.Sheets;
import groundswell.app.ui.model.Paged;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import groundswell.app.ui.model.Stories;
import groundswell.app.ui.rounds.detail.ProjectsViewModel.Row;
import groundswell.app.words.Words;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;

/** A round's projects, each with its live match, and the applications that wait. */
record ProjectList(Services services, ProjectsViewModel model, RoundViewModel page, Sheets sheets, CoverImages covers) {
    private static final int SEARCH_FROM = 9;

    Node admitted() {
        ObservableValue<Boolean> many = page.round.map(round -> round.state().admitted() >= SEARCH_FROM);
        return column(
                1.5,
                shownWhile(many, Fields.search("projects.search", model.search)),
                named("projects", list("projects", model.admitted)));
    }

    Node waiting() {
        Button rejectAll = button("applications.rejectUntitled", model::rejectUntitled);
        rejectAll.textProperty().bind(model.rejectable.map(count -> Words.text("applications.rejectUntitled", count)));
        return column(
                1.5,
                row(
                        2,
                        filling(paragraph(Words.text("applications.lead"), "muted")),
                        shownWhile(model.rejectable.map(count -> count > 0), rejectAll),
                        shownWhile(model.canAdmitAll, button("applications.admitAll", model::admitAll))),
                named("applications", list("applications", model.waiting)));
    }

    private Node list(String key, Paged<Row> rows) {
        VBox box = column(1.5);
        Map<Object, ProjectRow> kept = new HashMap<>();
        rows.shown().subscribe(now -> arrange(box.getChildren(), kept, now));
        return Lists.around(key, rows, page.status, box);
    }

    /** Projects keep their order, so a row that stays is never taken out of the scene. */
    private void arrange(List<Node> children, Map<Object, ProjectRow> kept, List<Row> rows) {
        Map<Object, ProjectRow> wanted = new LinkedHashMap<>();
        for (Row row : rows) {
            Object key = key(row.project());
            ProjectRow view = kept.computeIfAbsent(
                    key,
                    absent -> new ProjectRow(row, cover(row.project()), this::showStory, model::choose, model::reject));
            view.shown.set(row);
            wanted.put(key, view);
        }
        kept.keySet().retainAll(wanted.keySet());
        List<Node> nodes = wanted.values().stream().map(view -> view.root).toList();
        children.retainAll(nodes);
        for (int i = 0; i < nodes.size(); i++) {
            if (i == children.size() || !children.get(i).equals(nodes.get(i))) {
                children.remove(nodes.get(i));
                children.add(i, nodes.get(i));
            }
        }
    }

    private Object key(Project project) {
        return List.of(project.round().id(), project.number(), services.live().epoch());
    }

    private ObservableValue<String> story(Project project, Scope sheet) {
        return Stories.of(
                services.live(), sheet, () -> services.session().index().description(project));
    }

    private CoverView cover(Project project) {
        return CoverView.of(
                covers.of(
                        key(project),
                        () -> services.session().index().description(project).cover()),
                project.title());
    }

    private void showStory(Project project) {
        sheets.show(scope -> Sheets.layout(
                paragraph(project.title()),
                column(
                        2,
                        cover(project),
                        named("project-story", Prose.of(story(project, scope), services.host())),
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
