package groundswell.app.funding;

import groundswell.app.words.Words;
import groundswell.contracts.Formula;
import java.util.stream.Stream;

/** What the matching formulas are called, by scripts and by people. */
public final class Formulas {
    private Formulas() {}

    /** Reads {@code standard}, {@code full-pool} or {@code proportional}, or refuses with {@code BadFormula}. */
    public static Formula parse(String typed) {
        String wanted = typed.strip().replaceAll("[ _]", "-");
        return Stream.of(Formula.values())
                .filter(formula -> name(formula).equalsIgnoreCase(wanted))
                .findFirst()
                .orElseThrow(() -> Words.refusal("BadFormula"));
    }

    /** As on the command line and in JSON. */
    public static String name(Formula formula) {
        return Words.scriptName(formula);
    }

    public static String title(Formula formula) {
        return Words.text("formula.title", formula);
    }

    /** For an organiser who knows no maths. */
    public static String explanation(Formula formula) {
        return Words.text("formula.explanation", formula);
    }
}
