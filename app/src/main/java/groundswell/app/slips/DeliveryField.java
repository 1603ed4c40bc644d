package groundswell.app.slips;

import groundswell.app.words.Words;
import java.util.Optional;
import java.util.stream.Stream;

/** The details that a slip can hold, in its order. */
public enum DeliveryField {
    NAME("Name", 100),
    /** The only one with several lines. */
    ADDRESS("Address", 300),
    CITY("City", 100),
    POSTCODE("Postcode", 20),
    COUNTRY("Country", 60),
    EMAIL("Email", 254),
    PHONE("Phone", 40),
    NOTE("Note", 500);

    private final String label;
    private final int longest;

    DeliveryField(String label, int longest) {
        this.label = label;
        this.longest = longest;
    }

    /** In any case. */
    public static Optional<DeliveryField> labelled(String label) {
        return Stream.of(values())
                .filter(field -> field.label.equalsIgnoreCase(label))
                .findFirst();
    }

    /** As it is signed, in every language. */
    public String label() {
        return label;
    }

    /** The key of its wording for people. */
    public String key() {
        return "slip." + Words.scriptName(this);
    }

    int longest() {
        return longest;
    }
}
