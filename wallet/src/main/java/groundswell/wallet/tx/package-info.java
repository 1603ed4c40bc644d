/** The way of every transaction: simulate, review, sign, send, follow. */
@NullMarked
package groundswell.wallet.tx;

import org.jspecify.annotations.NullMarked;
