/** Amounts of money: what they are, how people type them, and how they are shown. */
@NullMarked
package groundswell.wallet.money;

import org.jspecify.annotations.NullMarked;
