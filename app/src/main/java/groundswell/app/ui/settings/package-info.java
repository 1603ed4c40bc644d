/** Appearance, and facts about this installation. */
@NullMarked
package groundswell.app.ui.settings;

import org.jspecify.annotations.NullMarked;
