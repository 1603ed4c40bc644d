/** The list of campaigns. */
@NullMarked
package groundswell.app.ui.campaigns;

import org.jspecify.annotations.NullMarked;
