package groundswell.wallet;

/** A request was turned down before anything was sent or changed. */
public class Refusal extends Failure {
    private static final long serialVersionUID = 1L;

    public Refusal(String name, String sentence) {
        super(name, sentence);
    }
}
