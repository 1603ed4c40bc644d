package groundswell.app.ui.model;

import groundswell.app.session.Session;
import javafx.beans.property.ObjectProperty;

/** What a view is given. It hands its view models the parts that they call. Setting {@code place} goes there. */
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
