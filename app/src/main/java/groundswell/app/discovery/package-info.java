/** Finds the accounts of a recovery phrase that have been used on a chain. */
@NullMarked
package groundswell.app.discovery;

import org.jspecify.annotations.NullMarked;
