package groundswell.wallet.tx;

/** Hears of each transaction of a plan as it leaves. */
@FunctionalInterface
public interface Progress {
    Progress UNWATCHED = (step, tx) -> {};

    void sent(Step step, String tx);
}
