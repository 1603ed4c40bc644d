/** The sheet that comes before every signature. */
@NullMarked
package groundswell.app.ui.review;

import org.jspecify.annotations.NullMarked;
