/** The form that launches a campaign. */
@NullMarked
package groundswell.app.ui.launch;

import org.jspecify.annotations.NullMarked;
