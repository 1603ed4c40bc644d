package groundswell.wallet;

import org.jspecify.annotations.Nullable;

/** Something went wrong that a person should be told about. The message is a sentence for them, free of secrets. */
public class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;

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

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
