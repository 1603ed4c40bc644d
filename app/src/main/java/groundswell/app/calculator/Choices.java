package groundswell.app.calculator;

import groundswell.app.csv.DecimalMark;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.Optional;

/**
 * What a person has settled about a file. The rest is found out from the file itself.
 *
 * @param columns each a heading, a position counted from one, or {@link #NO_COLUMN}
 */
public record Choices(Map<Role, String> columns, Optional<DecimalMark> decimalMark, Optional<Charset> encoding) {
    public static final String NO_COLUMN = "none";
    public static final Choices NONE = new Choices(Map.of(), Optional.empty(), Optional.empty());

    public Choices {
        columns = Map.copyOf(columns);
    }
}
