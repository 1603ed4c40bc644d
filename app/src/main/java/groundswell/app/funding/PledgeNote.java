package groundswell.app.funding;

import static groundswell.app.funding.Refusals.unless;

import groundswell.app.funding.Proposal.Detail;
import groundswell.app.words.Untrusted;
import groundswell.app.words.Words;
import groundswell.wallet.Refusal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A backer's name and message, cleaned as they will be shown, so that what is reviewed is what is published. */
public record PledgeNote(String name, String message) {
    public static final PledgeNote NONE = new PledgeNote("", "");

    private static final int MAX_NAME_BYTES = 64;
    private static final int MAX_MESSAGE_BYTES = 512;

    public PledgeNote {
        name = Untrusted.line(name);
        message = Untrusted.line(message);
    }

    public boolean isEmpty() {
        return equals(NONE);
    }

    public Optional<Refusal> objectionToName() {
        return length("TooLong.name", name, MAX_NAME_BYTES);
    }

    public Optional<Refusal> objectionToMessage() {
        return length("TooLong.message", message, MAX_MESSAGE_BYTES);
    }

    Optional<Refusal> objection(Fund fund) {
        return unless(isEmpty() || !fund.isClassic(), "NotOnClassic.note")
                .or(this::objectionToName)
                .or(this::objectionToMessage);
    }

    List<Detail> details() {
        return Stream.of(
                        Optional.of(Detail.of("noteName", name)).filter(shown -> !name.isEmpty()),
                        Optional.of(Detail.of("noteMessage", message)).filter(shown -> !message.isEmpty()),
                        Optional.of(Detail.of("notePublic", Words.text("note.public")))
                                .filter(shown -> !isEmpty()))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<Refusal> length(String error, String text, int limit) {
        int bytes = text.getBytes(StandardCharsets.UTF_8).length;
        return unless(bytes <= limit, error, bytes, limit);
    }
}
