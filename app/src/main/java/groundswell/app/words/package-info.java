/** Text for people: the app’s own wording, times, and text from strangers made safe. */
@API(status = API.Status.INTERNAL)
@NullMarked
package groundswell.app.words;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
