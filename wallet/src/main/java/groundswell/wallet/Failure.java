package groundswell.wallet;

import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Something went wrong that a person should be told about. The message is a sentence for them, free of secrets. */
public class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The failures that the code reacts to. A kind follows from the name, so it survives a change of wording. */
    @API(status = API.Status.INTERNAL)
    public enum Kind {
        ALREADY_THERE,
        AMBIGUOUS_COLUMN,
        AMBIGUOUS_NUMBER,
        BAD_ENCODING,
        NEWER_FORMAT,
        NO_COLUMN,
        NO_DONOR,
        NO_RECEIPT,
        NO_REWARD_CONTRACT,
        TOO_MANY_DECIMALS,
        UNEXPECTED,
        WRONG_ASSET,
        OTHER
    }

    private final String name;

    public Failure(String name, String sentence) {
        this(name, sentence, null);
    }

    public Failure(String name, String sentence, @Nullable Throwable cause) {
        super(sentence, cause);
        this.name = name;
    }

    /** A stable name for scripts, such as {@code NotAligned}. */
    public String name() {
        return name;
    }

    @API(status = API.Status.INTERNAL)
    public Kind kind() {
        return Stream.of(Kind.values())
                .filter(kind -> kind.name().replace("_", "").equalsIgnoreCase(name))
                .findFirst()
                .orElse(Kind.OTHER);
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
