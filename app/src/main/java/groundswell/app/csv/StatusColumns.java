package groundswell.app.csv;

import groundswell.app.words.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The columns in which an export says whether each transfer went through, and what they said so far. */
public final class StatusColumns {
    private static final String OF =
            "(tx|txn|transaction|parenttx|call|trace|transfer|execution|payment|donation|gift)?(receipt)?";
    private static final Pattern NOTHING = Pattern.compile("|null|nil|none|nan|na|undefined");
    private static final Pattern INTERNAL_TRANSFERS = Pattern.compile("txto|parenttx(from|to)");
    private static final Pattern DONE = Pattern.compile(
            "ok|success(ful)?|succeeded|confirmed|completed?|executed|finali[sz]ed|settled|paid|received|done|noerrors?");
    private static final Pattern NOT_DONE = Pattern.compile("(err|fail|revert|executionrevert|outofgas|dropped).*"
            + "|unsuccessful|cancell?ed|replaced|rejected|declined|refunded|expired|pending|queued|awaiting.*"
            + "|un(confirmed|paid)");
    // Signs and points matter in these. Pandas writes 1.0 in a column with gaps, and a spreadsheet translates true.
    private static final Pattern YES = Pattern.compile("(?i)1([.,]0+)?|0x0?1|true|t|yes|y|wahr|vrai|verdadero");
    private static final Pattern NO = Pattern.compile("(?i)0([.,]0+)?|0x00?|false|f|no|n|falsch|faux|falso");

    /** Where a row's columns disagree, the later constant wins. */
    private enum Verdict {
        BLANK,
        DONE,
        UNKNOWN,
        FAILED
    }

    private enum Kind {
        /** Such as Status, txreceipt_status and success: 1 is good. */
        SUCCESS(OF + "(status|result|(is)?(success|successful|succeeded|executed))"),
        /** Such as isError: 1 is bad. */
        FAILURE(OF + "((is|has)(error|failed|reverted)|failed|reverted)"),
        /** Such as ErrCode: any text is bad. */
        REASON(OF + "(err(or)?(code|message|msg|reason|description)?|(revert|failure)reason)");

        private final Pattern headings;

        Kind(String headings) {
            this.headings = Pattern.compile(headings);
        }
    }

    private record Column(int position, Kind kind) {}

    private record Found(long rows, Row first, int column) {}

    private final Row header;
    private final List<Column> columns = new ArrayList<>();
    private final Map<Verdict, Found> found = new EnumMap<>(Verdict.class);

    /** {@code taken} are the columns that are known to hold something else. */
    public StatusColumns(Row header, Collection<Integer> taken) {
        this.header = header;
        List<String> headings = header.cells().stream().map(Cells::heading).toList();
        // In this one export of Etherscan's, a Status of 0 means that all went well.
        boolean internal = headings.stream().anyMatch(INTERNAL_TRANSFERS.asMatchPredicate());
        for (int position = 0; position < headings.size(); position++) {
            String heading = headings.get(position);
            Optional<Kind> kind = internal && heading.equals("status")
                    ? Optional.of(Kind.FAILURE)
                    : Stream.of(Kind.values())
                            .filter(known -> known.headings.matcher(heading).matches())
                            .findFirst();
            if (kind.isPresent() && !taken.contains(position)) {
                columns.add(new Column(position, kind.get()));
            }
        }
    }

    /** For a table without a header. */
    public static StatusColumns none() {
        return new StatusColumns(new Row(0, List.of()), List.of());
    }

    /** Whether the row is marked as failed, or as not yet done. Ask once for each row: the warnings count them. */
    public boolean leavesOut(Row row) {
        if (columns.isEmpty()) {
            return false;
        }
        Verdict worst = Verdict.BLANK;
        int telling = columns.get(0).position();
        for (Column column : columns) {
            Verdict verdict = verdict(column.kind(), row.cell(column.position()));
            if (verdict.compareTo(worst) > 0) {
                worst = verdict;
                telling = column.position();
            }
        }
        found.merge(
                worst,
                new Found(1, row, telling),
                (before, one) -> new Found(before.rows() + 1, before.first(), before.column()));
        return worst == Verdict.FAILED;
    }

    /** What was left out, and what was kept without knowing. */
    public List<String> warnings() {
        // Etherscan leaves success blank. A blank is in doubt only where other rows spell success out.
        return Stream.of(Verdict.FAILED, Verdict.UNKNOWN, Verdict.BLANK)
                .filter(verdict -> verdict != Verdict.BLANK || found.containsKey(Verdict.DONE))
                .flatMap(verdict -> Stream.ofNullable(found.get(verdict))
                        .map(rows -> Words.text(
                                "csv.status",
                                verdict,
                                rows.first().line(),
                                rows.rows(),
                                Cells.quote(rows.first().cell(rows.column())),
                                Cells.quote(header.cell(rows.column())))))
                .toList();
    }

    boolean isEmpty() {
        return columns.isEmpty();
    }

    private static Verdict verdict(Kind kind, String cell) {
        String word = Cells.heading(cell);
        if (NOTHING.matcher(word).matches()) {
            // A tick or a cross is no blank.
            return word.isEmpty() && !cell.isEmpty() && !cell.equals("-") ? Verdict.UNKNOWN : Verdict.BLANK;
        }
        if (DONE.matcher(word).matches()) {
            return Verdict.DONE;
        }
        if (NO.matcher(cell).matches()) {
            return kind == Kind.SUCCESS ? Verdict.FAILED : Verdict.DONE;
        }
        if (YES.matcher(cell).matches()) {
            return kind == Kind.SUCCESS ? Verdict.DONE : Verdict.FAILED;
        }
        return kind == Kind.REASON || NOT_DONE.matcher(word).matches() ? Verdict.FAILED : Verdict.UNKNOWN;
    }
}
