package groundswell.app.index;

import groundswell.contracts.Cover;

/** The story of a campaign, a round or a project, safe to show, and its cover. Either may be empty. */
public record Description(String story, Cover cover) {
    public static final Description NONE = new Description("", Cover.NONE);
}
