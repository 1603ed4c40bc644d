/** The screen that works out a round from a file of gifts. */
@NullMarked
package groundswell.app.ui.calculator;

import org.jspecify.annotations.NullMarked;
