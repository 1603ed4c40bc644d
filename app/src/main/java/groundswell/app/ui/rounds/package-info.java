/** The list of rounds, and the form that creates one. */
@NullMarked
package groundswell.app.ui.rounds;

import org.jspecify.annotations.NullMarked;
