/** The command line. */
@NullMarked
package groundswell.app.cli;

import org.jspecify.annotations.NullMarked;
