package groundswell.app.ui.model;

import groundswell.app.funding.Proposal;
import groundswell.wallet.Failure;
import groundswell.wallet.node.Receipt;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** How a view model speaks to the person outside its own screen. */
public interface Dialogs {
    /**
     * Prepares a proposal in the background, shows it, and sends it if the person agrees.
     *
     * @param subject what the transaction is about, so that its page can show it as pending
     * @param confirmed runs once the index has the result
     */
    void review(Object subject, Supplier<Proposal> proposal, Consumer<Receipt> confirmed);

    /** The same for proposals that do not depend on each other: one review, and one yes for all. */
    void reviewAll(Object subject, Supplier<List<Proposal>> proposals, Runnable confirmed);

    void announce(String news);

    void report(Failure failure);
}
