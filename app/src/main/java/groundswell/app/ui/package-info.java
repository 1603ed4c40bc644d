/** Opens the window and wires its screens. */
@NullMarked
package groundswell.app.ui;

import org.jspecify.annotations.NullMarked;
