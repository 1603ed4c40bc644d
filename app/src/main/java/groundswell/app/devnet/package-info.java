/** The embedded chain, its sample accounts and its demo content. */
@NullMarked
package groundswell.app.devnet;

import org.jspecify.annotations.NullMarked;
