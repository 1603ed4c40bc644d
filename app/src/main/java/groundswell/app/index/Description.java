package groundswell.app.index;

import groundswell.contracts.Cover;

/** A campaign's story, safe to show, and its cover. Either may be empty. */
public record Description(String story, Cover cover) {
    public static final Description NONE = new Description("", Cover.NONE);
}
