package groundswell.wallet.node;

import groundswell.wallet.Failure;
import groundswell.wallet.Sentences;

/** The node gave no usable answer. That says nothing about the chain: a request may or may not have arrived. */
public class NodeFailure extends Failure {
    private static final long serialVersionUID = 1L;

    NodeFailure(String name, String sentence) {
        super(name, sentence);
    }

    public static NodeFailure garbled() {
        return new NodeFailure("NodeGarbled", Sentences.text("error.NodeGarbled"));
    }
}
