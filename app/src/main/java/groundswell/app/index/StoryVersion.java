package groundswell.app.index;

import java.time.Instant;

/** A campaign's story and cover as they were published at one time. */
public record StoryVersion(Instant time, Description description) {}
