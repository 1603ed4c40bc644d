package groundswell.app.ui.campaigns.launch;

import groundswell.app.store.Drafts;
import java.util.List;

/** The schedules that the launch form offers. */
enum ScheduleChoice {
    AT_ONCE,
    HALVES,
    THREE_STEPS,
    PRODUCTION,
    QUARTERS,
    OWN;

    /** Without promises. For one's own, it is what to begin with. */
    List<Drafts.Stage> stages() {
        return switch (this) {
            case AT_ONCE -> List.of();
            case HALVES -> List.of(stage(50, 0), stage(50, 90));
            case THREE_STEPS -> List.of(stage(30, 0), stage(30, 30), stage(40, 60));
            case PRODUCTION -> List.of(stage(40, 0), stage(40, 90), stage(20, 180));
            case QUARTERS -> List.of(stage(25, 0), stage(25, 90), stage(25, 180), stage(25, 270));
            case OWN -> List.of(stage(50, 0), stage(50, 30));
        };
    }

    private static Drafts.Stage stage(int percent, int days) {
        return new Drafts.Stage(Integer.toString(percent), Integer.toString(days), "");
    }
}
