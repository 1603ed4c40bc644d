package groundswell.app.cli;

import groundswell.app.calculator.Choices;
import groundswell.app.calculator.GiftFile;
import groundswell.app.calculator.Gifts;
import groundswell.app.calculator.Role;
import groundswell.app.csv.DecimalMark;
import groundswell.wallet.Refusal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Option;

/** How to read a file of gifts, where the file itself does not tell. */
final class GiftOptions {
    private static final String PICK =
            " Pick columns by name or number with --donor-column, --project-column and --amount-column.";
    private static final Map<String, String> REMEDIES = Map.of(
            "NoColumn", PICK,
            "AmbiguousColumn", PICK,
            "AmbiguousNumber", " Add --decimal point or --decimal comma.",
            "BadEncoding", " Or name its encoding, as in --encoding windows-1251.",
            "NoDonor", " With --donor-column none, each row is its own donor.");

    @Option(
            names = "--donor-column",
            paramLabel = "COLUMN",
            description = "A heading or a number. With none, each row is its own donor.")
    Optional<String> donor = Optional.empty();

    @Option(names = "--project-column", paramLabel = "COLUMN", description = "A heading or a number.")
    Optional<String> project = Optional.empty();

    @Option(names = "--amount-column", paramLabel = "COLUMN", description = "A heading or a number.")
    Optional<String> amount = Optional.empty();

    @Option(
            names = "--coefficient-column",
            paramLabel = "COLUMN",
            description = "What multiplies the amount: a heading, a number or none.")
    Optional<String> coefficient = Optional.empty();

    @Option(names = "--decimal", paramLabel = "(point|comma)", description = "The decimal mark of the amounts.")
    Optional<String> decimal = Optional.empty();

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "For a file that is not Unicode, such as windows-1251 or Shift_JIS.")
    Optional<Charset> encoding = Optional.empty();

    /** Notes the columns that were used, and any warnings. */
    Gifts read(Path path, Output output) {
        try {
            GiftFile file = GiftFile.open(path, choices(), fraction -> {});
            Gifts gifts = file.read();
            output.note(file.columns().summary());
            gifts.warnings().forEach(warning -> output.note("Warning: " + warning));
            return gifts;
        } catch (Refusal refusal) {
            throw new Refusal(refusal.name(), refusal.getMessage() + REMEDIES.getOrDefault(refusal.name(), ""));
        }
    }

    private Choices choices() {
        Map<Role, String> columns = new EnumMap<>(Role.class);
        donor.ifPresent(pick -> columns.put(Role.DONOR, pick));
        project.ifPresent(pick -> columns.put(Role.PROJECT, pick));
        amount.ifPresent(pick -> columns.put(Role.AMOUNT, pick));
        coefficient.ifPresent(pick -> columns.put(Role.COEFFICIENT, pick));
        return new Choices(columns, decimal.map(GiftOptions::mark), encoding);
    }

    private static DecimalMark mark(String typed) {
        return switch (typed.toLowerCase(Locale.ROOT)) {
            case "point", "dot", "." -> DecimalMark.POINT;
            case "comma", "," -> DecimalMark.COMMA;
            default -> throw Usage.refusal("The value for --decimal is point or comma.");
        };
    }
}
