/** Links to campaigns and rounds, and hiding them. */
@NullMarked
package groundswell.app.ui.share;

import org.jspecify.annotations.NullMarked;
