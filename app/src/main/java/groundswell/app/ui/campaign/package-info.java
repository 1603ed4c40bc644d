/** One campaign’s page. */
@NullMarked
package groundswell.app.ui.campaign;

import org.jspecify.annotations.NullMarked;
