package groundswell.app.cli.support;

import groundswell.app.funding.Fund;
import groundswell.app.words.Words;

/** A contract in a report or a review, which is never named without its version. */
public final class ContractName {
    private ContractName() {}

    public static String of(Fund fund) {
        return Words.text("cli.contract", fund.address(), version(fund));
    }

    /** Such as "version 2". */
    public static String version(Fund fund) {
        return fund.isClassic()
                ? Words.text("cli.contract.classic")
                : Words.text("cli.contract.version", fund.version());
    }

    /** For JSON, in which a classic contract has version zero. */
    public static int number(Fund fund) {
        return fund.isClassic() ? 0 : fund.version();
    }
}
