package groundswell.wallet.node;

/** The endpoint does not offer a method. It still serves others, and another endpoint may offer this one. */
final class NoSuchMethod extends NodeRejection {
    private static final long serialVersionUID = 1L;

    NoSuchMethod(String reason) {
        super(reason);
    }
}
