/** What every view model builds on. Nothing here knows a scene. */
@NullMarked
package groundswell.app.ui.model;

import org.jspecify.annotations.NullMarked;
