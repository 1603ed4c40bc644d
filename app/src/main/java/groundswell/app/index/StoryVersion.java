package groundswell.app.index;

import java.time.Instant;
import org.apiguardian.api.API;

/** A campaign's story and cover as they were published at one time. */
@API(status = API.Status.STABLE)
public record StoryVersion(Instant time, Description description) {}
