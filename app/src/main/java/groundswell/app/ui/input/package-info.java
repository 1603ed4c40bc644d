/** What stands behind the fields that several forms share. */
@NullMarked
package groundswell.app.ui.input;

import org.jspecify.annotations.NullMarked;
