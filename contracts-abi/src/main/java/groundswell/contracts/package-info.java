/** The contracts as Java sees them. This is the wire level: addresses, call data and code are 0x-prefixed hex. */
@NullMarked
package groundswell.contracts;

import org.jspecify.annotations.NullMarked;
