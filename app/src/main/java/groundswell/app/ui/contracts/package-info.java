/** Deploying and connecting to contracts. */
@NullMarked
package groundswell.app.ui.contracts;

import org.jspecify.annotations.NullMarked;
