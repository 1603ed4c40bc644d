package groundswell.app.slips;

import groundswell.app.words.Words;

/** Why something that the creator received is not counted. Its name in lower case is what scripts see. */
public enum SlipFault {
    UNOPENED,
    TOO_LARGE,
    NOT_TEXT,
    NO_SLIP,
    UNREADABLE,
    NEWER_VERSION,
    OTHER_CHAIN,
    OTHER_CONTRACT,
    OTHER_CAMPAIGN,
    NOT_A_BACKER,
    /** Forged or altered, which no signature can tell apart. */
    BAD_SIGNATURE,
    /** Its account's contract could not be asked. */
    UNCHECKED,
    MISDATED,
    WITHDREW,
    LEFT,
    REFUNDED,
    REFUND_DUE,
    NO_TIER,
    SUPERSEDED;

    public String inWords() {
        return Words.text("slipFault", this);
    }
}
