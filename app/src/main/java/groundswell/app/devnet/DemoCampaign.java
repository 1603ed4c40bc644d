package groundswell.app.devnet;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import groundswell.contracts.Cover;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;

/**
 * One entry of {@code groundswell/demo/campaigns.json}. Days count from the moment of filling, so the past is negative.
 *
 * @param creator the number of the sample creator
 * @param percent about how much of the goal its backers pledge
 */
record DemoCampaign(
        String cover,
        String title,
        String story,
        int creator,
        String goal,
        double launchDay,
        double startDay,
        double endDay,
        int backers,
        int percent,
        boolean keepWhatYouRaise,
        boolean mayCloseEarly,
        Ending ending,
        List<String> updates,
        List<String> messages) {

    /** What its creator does last. */
    enum Ending {
        NOTHING,
        CLAIM,
        CALL_OFF,
        CANCEL
    }

    static List<DemoCampaign> all() {
        try (InputStream in = open("campaigns.json")) {
            return new ObjectMapper().readValue(in, new TypeReference<List<DemoCampaign>>() {});
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Cover picture() {
        try (InputStream in = open(cover)) {
            return new Cover(in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static InputStream open(String name) {
        return Objects.requireNonNull(DemoCampaign.class.getResourceAsStream("/groundswell/demo/" + name), name);
    }
}
