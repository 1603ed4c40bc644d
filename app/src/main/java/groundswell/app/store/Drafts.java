package groundswell.app.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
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
            String beneficiary,
            Options options) {
        /** With the options of a new form. */
        public Form(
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
                String beneficiary) {
            this(
                    contract,
                    title,
                    story,
                    cover,
                    goal,
                    startsLater,
                    start,
                    deadline,
                    keepWhatYouRaise,
                    mayCloseEarly,
                    beneficiary,
                    Options.UNTOUCHED);
        }
    }

    /**
     * What version 2 of the contract added to the form.
     *
     * @param olderOnPurpose whether the contract was chosen although a newer version was there
     */
    public record Options(boolean olderOnPurpose, boolean fairFinish, List<Stage> stages, List<Tier> tiers) {
        static final Options UNTOUCHED = new Options(false, true, List.of(), List.of());
    }

    /** As it was typed, valid or not. */
    public record Stage(String percent, String days, String promise) {}

    /**
     * A tier, with the currency in which its price was set.
     *
     * @param price in base units
     * @param stock zero for no limit
     * @param month such as {@code 2027-06}, or empty
     */
    public record Tier(
            String title,
            String price,
            String token,
            String symbol,
            int decimals,
            long stock,
            String description,
            String month) {}

    /** The date is in ISO form, or empty. */
    public record Moment(String date, String time) {}

    record Content(Map<String, Form> campaigns) {}

    private final JsonFile<Content> file;
    private final Path lock;
    private final String network;

    public Drafts(DataFolder folder, String network) {
        this.file = new JsonFile<>(folder.drafts(), Content.class, FORMAT, Drafts::addOptions);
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

    /** Version 0.1.0 wrote none. */
    private static void addOptions(JsonNode content) {
        for (JsonNode form : content.path("campaigns")) {
            if (form instanceof ObjectNode fields && !fields.has("options")) {
                fields.set("options", JsonFile.treeOf(Options.UNTOUCHED));
            }
        }
    }

    private Map<String, Form> all() {
        return file.read().map(Content::campaigns).orElse(Map.of());
    }
}
