package groundswell.app.ui.settings;

import static groundswell.app.ui.controls.Nodes.paragraph;
import static groundswell.app.ui.controls.Nodes.row;
import static groundswell.app.ui.controls.Nodes.titledPanel;
import static groundswell.app.ui.controls.Parts.copyable;
import static groundswell.app.ui.controls.Parts.fact;

import groundswell.app.session.Session;
import groundswell.app.ui.controls.Fields;
import groundswell.app.ui.controls.Parts;
import groundswell.app.ui.controls.Sheets;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import groundswell.app.words.Words;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;

/** The networks, the idle lock, the theme, and where the app keeps its data. */
public final class SettingsView {
    private SettingsView() {}

    public static Node of(Services services, Scope scope, Sheets sheets, BooleanProperty dark) {
        return of(services, scope, sheets, new Appearance(dark, services.background(), Optional::empty, scope));
    }

    public static Node of(Services services, Scope scope, Sheets sheets, Appearance appearance) {
        Session session = services.session();
        ObjectProperty<Appearance.Choice> theme = new SimpleObjectProperty<>(appearance.choice.get());
        scope.watch(() -> appearance.choice.set(theme.get()), theme);
        scope.watch(() -> theme.set(appearance.choice.get()), appearance.choice);
        String folder = session.folder().root().toString();
        LockViewModel lock = new LockViewModel(
                services.live(), services.dialogs(), session.accounts().wallet(), scope);
        return Parts.page(
                Parts.header("settings"),
                new NetworksPanel(services, sheets).root(),
                titledPanel(
                        "settings.lock",
                        paragraph(Words.text("settings.lock.text"), "muted"),
                        row(0, Fields.choice(LockViewModel.CHOICES, lock.after, LockViewModel::name))),
                titledPanel(
                        "settings.appearance",
                        Fields.choice(
                                List.of(Appearance.Choice.values()),
                                theme,
                                choice -> Words.text("settings.theme", choice)),
                        paragraph(scope.follow(appearance.problem), "muted")),
                titledPanel(
                        "settings.data",
                        fact(Words.text("settings.folder"), copyable(folder, folder)),
                        paragraph(Words.text("settings.data.text"), "muted")));
    }
}
