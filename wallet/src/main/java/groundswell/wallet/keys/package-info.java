/** Private keys: where they come from, and the encrypted files that hold them. No message here repeats a secret. */
@NullMarked
package groundswell.wallet.keys;

import org.jspecify.annotations.NullMarked;
