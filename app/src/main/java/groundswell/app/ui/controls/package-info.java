/** The pieces that several screens share. */
@NullMarked
package groundswell.app.ui.controls;

import org.jspecify.annotations.NullMarked;
