package groundswell.app.slips;

import java.util.List;

/** Something that reached the creator, before any check against the chain. */
public sealed interface ReceivedSlip {
    /** Names the file or the pasted text. It is safe to show. */
    String source();

    /**
     * It has the form of a slip.
     *
     * @param readings the text as it stands and then what it may have been before its journey; they differ only in
     *     their details, and the signature tells which is right
     */
    record Legible(String source, List<Slip> readings, String signature) implements ReceivedSlip {
        Slip claim() {
            return readings.get(0);
        }
    }

    /** It has not. */
    record Unreadable(String source, SlipFault fault) implements ReceivedSlip {}
}
