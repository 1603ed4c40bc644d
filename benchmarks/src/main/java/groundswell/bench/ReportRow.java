package groundswell.bench;

import java.util.Locale;

/** One line of the table. */
record ReportRow(String what, String measured, String beside, String target, Verdict verdict) {
    enum Verdict {
        HOLDS,
        MISSED,
        NO_TARGET
    }

    static ReportRow judged(String what, String measured, String beside, String target, boolean holds) {
        return new ReportRow(what, measured, beside, target, holds ? Verdict.HOLDS : Verdict.MISSED);
    }

    static ReportRow reported(String what, String measured, String beside) {
        return new ReportRow(what, measured, beside, "", Verdict.NO_TARGET);
    }

    /** A baseline's cell: its name, its figure, and the measured figure as a multiple of it. */
    static String beside(String name, Timing baseline, Timing measured) {
        return String.format(Locale.ROOT, "%s: %s; ratio %.2f", name, baseline, measured.over(baseline));
    }
}
