/** CSV files: read as people really save them, and written so that a spreadsheet can safely open them. */
@NullMarked
package groundswell.app.csv;

import org.jspecify.annotations.NullMarked;
