package groundswell.app.ui.model;

import groundswell.app.session.Session;
import javafx.beans.property.ObjectProperty;

/** What every view model is given. Setting {@code place} goes there. */
public record Services(
        Session session,
        Live live,
        Background background,
        Dialogs dialogs,
        FilePicker files,
        Host host,
        Hidden hidden,
        Basket basket,
        Outbox outbox,
        ObjectProperty<Place> place) {}
