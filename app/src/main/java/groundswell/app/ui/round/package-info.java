/** One round’s page. */
@NullMarked
package groundswell.app.ui.round;

import org.jspecify.annotations.NullMarked;
