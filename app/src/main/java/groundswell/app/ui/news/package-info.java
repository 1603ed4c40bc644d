/** Notifications about the campaigns that the account backs or made. */
@NullMarked
package groundswell.app.ui.news;

import org.jspecify.annotations.NullMarked;
