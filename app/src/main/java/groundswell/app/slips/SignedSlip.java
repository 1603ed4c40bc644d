package groundswell.app.slips;

import groundswell.app.words.Words;
import java.nio.file.Path;

/** A slip as it is sent. The signature is hexadecimal, after {@code 0x}. */
public record SignedSlip(Slip slip, String signature) {
    public String text() {
        return slip.message() + Slip.quoted(Slip.SIGNATURE_LABEL, signature);
    }

    /** With the backer in it, so that a creator's folder can hold many. */
    public String fileName() {
        return Words.text(
                "slip.file",
                Long.toString(slip.campaign().number()),
                slip.backer().toString().substring(0, 10));
    }

    /** Creates or replaces the file, which only its owner can read. Blocks. */
    public void save(Path file) {
        SlipFiles.write(file, text() + "\n");
    }
}
