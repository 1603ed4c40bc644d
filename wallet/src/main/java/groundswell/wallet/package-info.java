/** The values that every part of the wallet shares. */
@NullMarked
package groundswell.wallet;

import org.jspecify.annotations.NullMarked;
