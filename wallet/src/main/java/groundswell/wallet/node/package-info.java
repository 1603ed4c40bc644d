/** The JSON-RPC client. Hashes, data and code are 0x-prefixed hex in lower case. */
@NullMarked
package groundswell.wallet.node;

import org.jspecify.annotations.NullMarked;
