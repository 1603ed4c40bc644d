package groundswell.app.store;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;

/** The campaign that is being written on one network. Every method blocks. */
public final class Drafts {
    private static final int FORMAT = 1;

    /**
     * The launch form as it was typed, valid or not.
     *
     * @param cover the compressed picture in Base64; empty for none
     */
    public record Form(
            String contract,
            String title,
            String story,
            String cover,
            String goal,
            boolean startsLater,
            Moment start,
            Moment deadline,
            boolean keepWhatYouRaise,
            boolean mayCloseEarly,
            String beneficiary) {}

    /** The date is in ISO form, or empty. */
    public record Moment(String date, String time) {}

    record Content(Map<String, Form> campaigns) {}

    private final JsonFile<Content> file;
    private final Path lock;
    private final String network;

    public Drafts(DataFolder folder, String network) {
        this.file = new JsonFile<>(folder.drafts(), Content.class, FORMAT);
        this.lock = folder.root().resolve("drafts.lock");
        this.network = network;
    }

    /** Waits for a write that is under way. */
    public Optional<Form> read() {
        return Locks.holding(lock, () -> Optional.ofNullable(all().get(network)));
    }

    /** Empty removes the draft. It is asked for under the lock, so that of several writers the last has the newest. */
    public void write(Supplier<Optional<Form>> newest) {
        file.update(lock, () -> {
            Map<String, Form> all = new TreeMap<>(all());
            newest.get().ifPresentOrElse(form -> all.put(network, form), () -> all.remove(network));
            return new Content(all);
        });
    }

    private Map<String, Form> all() {
        return file.read().map(Content::campaigns).orElse(Map.of());
    }
}
