/** ERC-20 tokens: what they are, who holds them, and how a contract is allowed to take them. */
@NullMarked
package groundswell.wallet.token;

import org.jspecify.annotations.NullMarked;
