package groundswell.app.index;

import java.math.BigInteger;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Optional;

/** A pledge, or with negative units a withdrawal, at its place in the chain. */
record PledgeChange(long block, long position, long epochSecond, String account, BigInteger units) {
    /** For a query that goes on with more conditions. */
    static final String SELECT = """
            SELECT block, position, time, account, amount, type = 'Pledge' FROM event
            WHERE type IN ('Pledge', 'Unpledge') AND\s""";

    static Optional<PledgeChange> of(LogEntry entry) {
        if (entry.content() instanceof LogEntry.Action action && action.account() != null && action.amount() != null) {
            boolean isPledge = action.type().equals("Pledge");
            if (isPledge || action.type().equals("Unpledge")) {
                return Optional.of(new PledgeChange(
                        entry.log().block(),
                        entry.log().index(),
                        entry.time().getEpochSecond(),
                        action.account(),
                        isPledge ? action.amount() : action.amount().negate()));
            }
        }
        return Optional.empty();
    }

    /** From a row of {@link #SELECT}. */
    static PledgeChange read(ResultSet row) throws SQLException {
        BigInteger units = new BigInteger(row.getString(5));
        return new PledgeChange(
                row.getLong(1),
                row.getLong(2),
                row.getLong(3),
                row.getString(4),
                row.getBoolean(6) ? units : units.negate());
    }

    /** Both changes of one account as one, at the place of the earlier. */
    PledgeChange and(PledgeChange other) {
        boolean isFirst = block < other.block || (block == other.block && position < other.position);
        return (isFirst ? this : other).withUnits(units.add(other.units));
    }

    PledgeChange undone() {
        return withUnits(units.negate());
    }

    private PledgeChange withUnits(BigInteger changed) {
        return new PledgeChange(block, position, epochSecond, account, changed);
    }
}
