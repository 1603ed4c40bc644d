package groundswell.app.ui.model;

/** What a colour means. The style sheet decides what it looks like. */
public enum Tone {
    NEUTRAL,
    ACCENT,
    SUCCESS,
    WARNING,
    DANGER
}
