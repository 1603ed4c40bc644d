package groundswell.app.cli.round;

import groundswell.app.calculator.Choices;
import groundswell.app.calculator.GiftFile;
import groundswell.app.calculator.Gifts;
import groundswell.app.calculator.Role;
import groundswell.app.cli.support.Output;
import groundswell.app.csv.DecimalMark;
import groundswell.app.words.Words;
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
    @Option(names = "--donor-column", paramLabel = "COLUMN", descriptionKey = "help.gift.donorColumn")
    Optional<String> donor = Optional.empty();

    @Option(names = "--project-column", paramLabel = "COLUMN", descriptionKey = "help.column")
    Optional<String> project = Optional.empty();

    @Option(names = "--amount-column", paramLabel = "COLUMN", descriptionKey = "help.column")
    Optional<String> amount = Optional.empty();

    @Option(names = "--coefficient-column", paramLabel = "COLUMN", descriptionKey = "help.gift.coefficientColumn")
    Optional<String> coefficient = Optional.empty();

    @Option(names = "--decimal", paramLabel = "(point|comma)", descriptionKey = "help.gift.decimal")
    Optional<String> decimal = Optional.empty();

    @Option(names = "--encoding", paramLabel = "NAME", descriptionKey = "help.gift.encoding")
    Optional<Charset> encoding = Optional.empty();

    /** Notes the columns that were used, and any warnings. */
    Gifts read(Path path, Output output) {
        try {
            GiftFile file = GiftFile.open(path, choices(), fraction -> {});
            Gifts gifts = file.read(heading -> Words.text("cli.match.pickProject", asOneWord(heading)));
            output.note(file.columns().summary());
            gifts.warnings().forEach(warning -> output.note(Words.text("cli.warning", warning)));
            return gifts;
        } catch (Refusal refusal) {
            String remedy = switch (refusal.kind()) {
                case NO_COLUMN, AMBIGUOUS_COLUMN -> "cli.match.pickColumns";
                case AMBIGUOUS_NUMBER -> "cli.match.nameDecimal";
                case BAD_ENCODING -> "cli.match.nameEncoding";
                case NO_DONOR -> "cli.match.noDonors";
                default -> throw refusal;
            };
            throw new Refusal(refusal.name(), refusal.getMessage() + " " + Words.text(remedy));
        }
    }

    /** Headings compare without spaces and punctuation, so this needs no quoting in any shell. */
    private static String asOneWord(String heading) {
        return heading.replaceAll("[^\\p{L}\\p{N}_]", "");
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
            default -> throw Words.refusal("Usage.decimal");
        };
    }
}
