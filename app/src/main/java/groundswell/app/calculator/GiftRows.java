package groundswell.app.calculator;

import groundswell.app.csv.Cells;
import groundswell.app.csv.DecimalMark;
import groundswell.app.csv.NumberColumn;
import groundswell.app.csv.Row;
import groundswell.app.csv.Sheet;
import groundswell.app.csv.StatusColumns;
import groundswell.app.words.Words;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Decides of each row whether it is a gift, is left out with a warning, or stops the reading. */
final class GiftRows {
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?totals?:?|sum:?|summe:?|gesamt:?");

    private enum Remark {
        NOT_POSITIVE,
        NO_AMOUNT,
        TOTAL,
        ROUNDED,
        OTHER_CURRENCY
    }

    private record Count(long rows, long firstLine) {}

    private final Sheet sheet;
    private final Columns columns;
    private final int project;
    private final int amount;
    private final int width;
    private final List<Integer> currency;
    private final StatusColumns statuses;
    private final Optional<ProjectIds> ids;
    private final List<AddressSpellings> spellings;
    private final NumberColumn amounts;
    private final Optional<NumberColumn> coefficients;
    private final GiftTally tally = new GiftTally();
    private final Map<Remark, Count> remarks = new EnumMap<>(Remark.class);
    private Optional<Row> firstGift = Optional.empty();
    private BigDecimal sum = BigDecimal.ZERO;
    private BigDecimal failedSum = BigDecimal.ZERO;
    private long count;
    private long failedCount;

    GiftRows(Sheet sheet, Columns columns, Optional<DecimalMark> mark, DoubleConsumer progress) {
        this.sheet = sheet;
        this.columns = columns;
        this.project = columns.of(Role.PROJECT).orElseThrow();
        this.amount = columns.of(Role.AMOUNT).orElseThrow();
        this.width = Math.max(project, amount) + 1;
        this.currency = columns.currency();
        this.statuses = columns.statuses();
        this.ids = columns.projectId().map(id -> new ProjectIds(project, id, columns.name(id)));
        this.spellings = Stream.of(Role.DONOR, Role.PROJECT)
                .flatMap(role -> columns.of(role).stream())
                .map(AddressSpellings::new)
                .toList();
        this.amounts = NumberColumn.ofAmounts(sheet, amount, mark, progress);
        this.coefficients = columns.of(Role.COEFFICIENT).map(column -> NumberColumn.ofFactors(sheet, column));
    }

    void add(Row row) {
        if (isHeaderAgain(row)) {
            return;
        }
        checkWidth(row);
        if (row.cell(amount).isEmpty()) {
            remark(Remark.NO_AMOUNT, row);
            return;
        }
        BigDecimal given = amounts.read(row);
        if (isTotal(row, given)) {
            remark(Remark.TOTAL, row);
            return;
        }
        if (statuses.leavesOut(row)) {
            failedSum = failedSum.add(given);
            failedCount++;
            return;
        }
        sum = sum.add(given);
        BigDecimal weighted = given.signum() > 0
                ? coefficients.map(column -> column.read(row).multiply(given)).orElse(given)
                : given;
        if (weighted.signum() > 0) {
            count(row, weighted);
        } else {
            remark(Remark.NOT_POSITIVE, row);
        }
    }

    Gifts gifts(TableStart start, UnaryOperator<String> howToPick, DoubleConsumer progress) {
        List<String> leftOut = new ArrayList<>(statuses.warnings());
        start.warning().ifPresent(leftOut::add);
        remarks.forEach((remark, found) ->
                leftOut.add(Words.text("calculator.warning", remark, found.firstLine(), found.rows())));
        if (count == 0) {
            throw Words.refusal(leftOut.isEmpty() ? "NoGifts" : "NoGifts.leftOut", String.join(" ", leftOut));
        }
        List<String> warnings = new ArrayList<>(columns.warnings());
        warnings.addAll(leftOut);
        amounts.warning().ifPresent(warnings::add);
        ids.ifPresent(found -> warnings.addAll(found.warnings(howToPick)));
        spellings.forEach(column -> column.warning().ifPresent(warnings::add));
        warnings.addAll(tally.warnings());
        List<Gifts.Project> projects = tally.projects(progress);
        // A wrong guess changes no figure, so it matters only where it shows.
        sheet.guessedEncoding()
                .ifPresent(charset -> projects.stream()
                        .map(Gifts.Project::name)
                        .filter(name -> name.chars().anyMatch(c -> c >= 128))
                        .findFirst()
                        .ifPresent(name -> warnings.add(
                                Words.text("calculator.warning.encoding", charset.name(), Cells.quote(name)))));
        return new Gifts(projects, count, List.copyOf(warnings), tally.matrix());
    }

    private void count(Row row, BigDecimal gift) {
        BigDecimal rounded = gift.setScale(Figures.DECIMALS, RoundingMode.HALF_EVEN);
        if (rounded.compareTo(gift) != 0) {
            remark(Remark.ROUNDED, row);
        }
        require(row, Role.PROJECT, project);
        String donor = columns.of(Role.DONOR)
                .map(column -> require(row, Role.DONOR, column))
                .orElseGet(() -> Long.toString(row.line()));
        BigInteger units = rounded.unscaledValue();
        if (units.signum() == 0) {
            return;
        }
        if (firstGift.isEmpty()) {
            firstGift = Optional.of(row);
        }
        for (int column : currency) {
            if (!row.cell(column).equalsIgnoreCase(firstGift.get().cell(column))) {
                remark(Remark.OTHER_CURRENCY, row);
            }
        }
        tally.add(row.line(), row.cells().get(project), donor, units);
        ids.ifPresent(found -> found.add(row));
        spellings.forEach(column -> column.add(row));
        count++;
    }

    /** As where two exports were joined. */
    private boolean isHeaderAgain(Row row) {
        return columns.hasHeader()
                && row.cell(amount).equals(sheet.first().cell(amount))
                && row.cell(project).equals(sheet.first().cell(project));
    }

    /** A separator that lacks its quotes moves every cell after it, even if the last of them is empty. */
    private void checkWidth(Row row) {
        boolean spills = row.width() > columns.count()
                && (!row.isEmptyFrom(columns.count())
                        || (sheet.separator() == ',' && amount < columns.count() - 1 && isUnlikeFirstGift(row)));
        if (spills || row.width() < width) {
            throw Words.refusal(spills ? "BadRow.long" : "BadRow.short", row.line(), row.width(), columns.count());
        }
    }

    private boolean isUnlikeFirstGift(Row row) {
        return firstGift.map(first -> first.width() != row.width()).orElse(false);
    }

    /** The name alone proves nothing: a project may be called Total. A spreadsheet's sum has the failed rows in it. */
    private boolean isTotal(Row row, BigDecimal given) {
        return count + failedCount > 1
                && (isAbout(given, sum) || (failedCount > 0 && isAbout(given, sum.add(failedSum))))
                && row.cells().stream().map(Cells::trim).anyMatch(TOTAL.asMatchPredicate());
    }

    private static boolean isAbout(BigDecimal written, BigDecimal exact) {
        return written.subtract(exact).abs().compareTo(written.ulp()) < 0;
    }

    private static String require(Row row, Role role, int column) {
        String cell = row.cell(column);
        if (cell.isEmpty()) {
            throw Words.refusal(role == Role.DONOR ? "NoDonor" : "BadRow.noProject", row.line());
        }
        return cell;
    }

    private void remark(Remark remark, Row row) {
        remarks.merge(remark, new Count(1, row.line()), (before, one) -> new Count(before.rows + 1, before.firstLine));
    }
}
