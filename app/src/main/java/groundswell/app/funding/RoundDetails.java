package groundswell.app.funding;

import groundswell.app.funding.Proposal.Detail;
import groundswell.app.words.Words;
import groundswell.contracts.RoundOptions;
import groundswell.wallet.Address;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** The lines that a review shows about a round's terms and projects. */
final class RoundDetails {
    private RoundDetails() {}

    static List<Detail> of(RoundDraft draft, Optional<Instant> start, List<List<Address>> batches) {
        return List.of(
                Detail.opens(start),
                Detail.of("deadline", draft.end()),
                Detail.of("formula", Formulas.title(draft.formula())),
                Detail.of("cap", Caps.show(draft.cap())),
                Detail.of("minGift", draft.minGift().isZero() ? Words.text("detail.noMinimum") : draft.minGift()),
                Detail.of("matched", draft.options().hasAttester() ? attested(draft.options()) : matched(batches)));
    }

    static Detail admission(Project project) {
        return line(project, Words.text("detail.admission", project.title(), project.payout()));
    }

    static Detail rejection(Project project) {
        return line(
                project,
                Words.text(
                        "detail.rejection", project.title(), project.applicant().brief()));
    }

    static String attested(RoundOptions options) {
        return Words.text("terms.attested", new Address(options.attester()), options.schema());
    }

    static Detail gift(Preview.Gift gift) {
        return line(gift.project(), gift.sentence());
    }

    private static String matched(List<List<Address>> batches) {
        int donors = batches.stream().mapToInt(List::size).sum();
        if (batches.size() > 1) {
            return Words.text("terms.listedInBatches", donors, batches.get(0).size(), batches.size() - 1);
        }
        return Words.text(donors == 0 ? "terms.everybody" : "terms.listed", donors);
    }

    // Labelled by number, since anyone can copy a title.
    private static Detail line(Project project, String value) {
        return new Detail(Words.text("project.untitled", Long.toString(project.number())), value);
    }
}
