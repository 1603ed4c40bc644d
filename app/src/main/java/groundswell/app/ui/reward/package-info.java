/** The tokens that a creator locks for a campaign’s backers. */
@NullMarked
package groundswell.app.ui.reward;

import org.jspecify.annotations.NullMarked;
