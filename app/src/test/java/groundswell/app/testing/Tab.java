package groundswell.app.testing;

import com.fasterxml.jackson.databind.JsonNode;
import groundswell.wallet.Address;
import java.nio.file.Path;
import java.util.List;

/** A page in {@link Chromium}, and the person at its wallet. Each method waits for what it needs to appear. */
public final class Tab {
    public static final String SEND = "eth_sendTransaction";
    public static final String PERMIT = "eth_signTypedData_v4";

    private final int number;
    private boolean isClosed;

    Tab(int number) {
        this.number = number;
    }

    /** The button whose name holds this text. */
    public Tab click(String name) {
        return act("click", name);
    }

    public Tab fill(String label, String text) {
        return act("fill", label, text);
    }

    public Tab pledge(String amount) {
        return fill("Amount to pledge", amount).click("Back this campaign");
    }

    public Tab press(String key) {
        return act("press", key);
    }

    public Tab type(String text) {
        return act("type", text);
    }

    public Tab sees(String selector, String text) {
        return act("sees", selector, text);
    }

    public Tab isLive() {
        return sees("body[data-live=true]", "");
    }

    public String text(String selector) {
        return Chromium.ask(number, "text", selector).asText();
    }

    public JsonNode evaluate(String code) {
        return Chromium.ask(number, "evaluate", code);
    }

    public Tab reload() {
        return act("reload");
    }

    public Tab look(int width, boolean isDark) {
        return act("look", width, isDark);
    }

    public Tab screenshot(Path file, boolean isWhole) {
        return act("screenshot", file.toString(), isWhole);
    }

    /** What axe finds. */
    public List<String> audit() {
        return texts("audit");
    }

    /** Each as its method and its URL. */
    public List<String> requests() {
        return texts("requests");
    }

    /** The methods for which the wallet has prompted. */
    public List<String> prompts() {
        return Chromium.ask(number, "prompts").findValuesAsText("method");
    }

    /** From now on the wallet waits with this method until it is told what to do. */
    public Tab hold(String method) {
        return act("hold", method);
    }

    /** The parameters of the request that the wallet is holding. */
    public JsonNode heldPrompt() {
        return Chromium.ask(number, "heldPrompt").get("params");
    }

    public Tab approve() {
        return act("approve");
    }

    /** The wallet goes ahead, and the page never hears of it. */
    public Tab approveSilently() {
        return act("approveSilently");
    }

    public Tab decline() {
        return fail(4001, "The user rejected the request.");
    }

    public Tab fail(int code, String message) {
        return act("fail", code, message);
    }

    /** The wallet answers so, and does nothing. */
    public Tab answer(String result) {
        return act("answer", result);
    }

    public Tab changeAccount(Chromium.Wallet other) {
        return act("changeAccount", other.key());
    }

    /** The wallet presents this account, as it does a Safe. */
    public Tab actFor(Address account) {
        return act("actFor", account.hex());
    }

    public Tab changeChain(long chainId) {
        return act("changeChain", chainId);
    }

    public void close() {
        if (!isClosed) {
            isClosed = true;
            act("close");
        }
    }

    /** Script errors and breaches of the policy so far, which then no longer fail the test. */
    public List<String> takeFaults() {
        return texts("takeFaults");
    }

    private List<String> texts(String action) {
        return Chromium.ask(number, action).valueStream().map(JsonNode::asText).toList();
    }

    private Tab act(String action, Object... values) {
        Chromium.ask(number, action, values);
        return this;
    }
}
