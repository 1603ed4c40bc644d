package groundswell.app.calculator;

import groundswell.app.words.Words;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a column of a file of gifts is for. */
public enum Role {
    DONOR(
            "(donor|contributor|voter|backer|supporter|funder|sender|from)(address|wallet|account)",
            "(donor|contributor|voter|backer|supporter|funder|sender)s?(id)?|from|spender|donateur|donante",
            "(donor|contributor|voter|backer|supporter|funder|sender)(email|name)",
            "(wallet|user)(address|id|name)?|address|account|email(address)?"),
    PROJECT(
            "(project|grant|recipient|grantee)s?|projekt|projet|proyecto|empfanger",
            "(project|grant|recipient|grantee)(name|title)",
            "(project|grant|recipient|grantee)id",
            "(project|grant|recipient|grantee|payout|to)(address|wallet)",
            "(application|proposal|campaign|beneficiary|receiver)(id|name|title)?|(tx)?to"),
    AMOUNT(
            Role.DOLLARS,
            "amount|betrag|montant|importe",
            "(donation|contribution|gift)(amount)?|donated|amountdonated",
            "(amount|donation|value|betrag|montant)(in)?(usd[ct]?|dai|eth|eur|gbp|chf)",
            "token(value|amount)|tokenstransferr?ed",
            "value|usd"),
    COEFFICIENT("coefficient");

    static final String DOLLARS = "amount(in)?usd|usdamount";

    @SuppressWarnings("ImmutableEnumChecker") // Stream.toList is immutable.
    private final List<Pattern> names;

    Role(String... names) {
        this.names = Stream.of(names).map(Pattern::compile).toList();
    }

    public boolean isOptional() {
        return this == DONOR || this == COEFFICIENT;
    }

    /** In lower case, for the middle of a sentence. */
    public String word() {
        return Words.text("calculator.role", this);
    }

    /** Its usual headings, the surest first. */
    List<Pattern> names() {
        return names;
    }
}
