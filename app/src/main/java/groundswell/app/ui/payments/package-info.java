/** Sending money, allowances, and the list of transactions. */
@NullMarked
package groundswell.app.ui.payments;

import org.jspecify.annotations.NullMarked;
