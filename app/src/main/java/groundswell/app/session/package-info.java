/** Wires a data folder and a network into the objects that the window and the command line share. */
@NullMarked
package groundswell.app.session;

import org.jspecify.annotations.NullMarked;
