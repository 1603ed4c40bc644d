/** Text for people: the app’s own wording, times, and text from strangers made safe. */
@NullMarked
package groundswell.app.words;

import org.jspecify.annotations.NullMarked;
