/** All that the account has in campaigns and rounds. */
@NullMarked
package groundswell.app.ui.money;

import org.jspecify.annotations.NullMarked;
