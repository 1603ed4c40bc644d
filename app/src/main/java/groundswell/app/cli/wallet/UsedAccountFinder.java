package groundswell.app.cli.wallet;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import groundswell.app.cli.support.Invocation;
import groundswell.app.cli.support.Output;
import groundswell.app.cli.support.Prompts;
import groundswell.app.cli.support.TextTable;
import groundswell.app.discovery.AccountSearch;
import groundswell.app.discovery.UsedAccount;
import groundswell.app.session.Account;
import groundswell.app.session.Network;
import groundswell.app.session.Target;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.Failure;
import groundswell.wallet.Refusal;
import groundswell.wallet.keys.AccountPath;
import groundswell.wallet.keys.Phrase;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import picocli.CommandLine.ITypeConverter;

/** Looks for the used accounts of a phrase, and offers them. Of {@code wallet}'s ways to add one, only this needs a node. */
final class UsedAccountFinder {
    static final class PathConverter implements ITypeConverter<AccountPath> {
        @Override
        public AccountPath convert(String typed) {
            return AccountPath.parse(typed);
        }
    }

    private final Invocation invocation;
    private final Output output;

    UsedAccountFinder(Invocation invocation) {
        this.invocation = invocation;
        this.output = invocation.output();
    }

    /** All of {@code wallet find-accounts}, once it has the password. */
    void findAndAdd(Address sibling, char[] password, int gap) {
        try (Phrase phrase = invocation.wallet().keystores().phrase(sibling, password)) {
            output.note(TextTable.wrap(whatIsAsked(gap), ""));
            List<UsedAccount> missing = missing(phrase, search(phrase, gap));
            boolean adds = !missing.isEmpty() && !invocation.options().dryRun;
            if (adds) {
                invocation.prompts().confirm(Words.text("cli.find.confirm", missing.size()));
                add(sibling, missing, password);
            }
            ObjectNode json = Output.object().set("accounts", json(missing));
            if (invocation.options().dryRun) {
                json.put("dryRun", true);
            }
            output.result(
                    json,
                    () -> adds || missing.isEmpty()
                            ? Words.text("cli.find.added", missing.size())
                            : Words.text("cli.dryRun", Words.text("cli.would.addFound", missing.size())));
        }
    }

    /** For {@code wallet import --find-accounts}, which goes on without the node. Empty if it could not look. */
    Optional<List<UsedAccount>> beforeImport(Phrase phrase) {
        output.note(TextTable.wrap(whatIsAsked(AccountSearch.USUAL_GAP), ""));
        try {
            return Optional.of(search(phrase, AccountSearch.USUAL_GAP));
        } catch (Refusal mistake) {
            throw mistake;
        } catch (Failure offline) {
            output.note(TextTable.wrap(offline.getMessage(), ""));
            return Optional.empty();
        }
    }

    /** After an import that was not told to look. The node is asked only if a person agrees. */
    void afterImport(Phrase phrase, Address imported, char[] password) {
        try {
            if (!agrees(() -> whatIsAsked(AccountSearch.USUAL_GAP) + " " + Words.text("cli.find.offer"))) {
                output.note(Words.text("cli.find.hint", imported));
                return;
            }
            List<UsedAccount> missing = missing(phrase, search(phrase, AccountSearch.USUAL_GAP));
            if (!missing.isEmpty() && agrees(() -> Words.text("cli.find.confirm", missing.size()))) {
                add(imported, missing, password);
                output.note(Words.text("cli.find.added", missing.size()));
            }
        } catch (Failure failure) {
            // The import is done, and must not be reported as failed.
            output.note(TextTable.wrap(failure.getMessage(), ""));
        }
    }

    private static ArrayNode json(List<UsedAccount> accounts) {
        return Output.array(accounts.stream()
                .map(account -> Output.address(account.address())
                        .put("path", account.path().toString())
                        .put("sent", account.sent())));
    }

    /** Says what it found. */
    private List<UsedAccount> search(Phrase phrase, int gap) {
        List<UsedAccount> used;
        try {
            used = invocation.session().accountSearch().run(phrase, gap, () -> true);
        } catch (Refusal mistake) {
            throw mistake;
        } catch (Failure offline) {
            throw new Failure(offline.name(), Words.text("cli.find.failed", offline.getMessage()), offline);
        }
        output.note(Words.text("find.found", used.size(), invocation.session().networkName()));
        used.forEach(account -> output.note(Words.text(
                "cli.find.account",
                account.address(),
                account.signsOfUse(),
                Words.text("find.scheme", account.path().scheme()),
                account.path())));
        output.note(TextTable.wrap(Words.text("cli.find.elsewhere"), ""));
        return used;
    }

    private List<UsedAccount> missing(Phrase phrase, List<UsedAccount> used) {
        List<Address> here = invocation.wallet().accountsOf(phrase.address()).stream()
                .map(Account::address)
                .toList();
        return used.stream()
                .filter(account -> !here.contains(account.address()))
                .toList();
    }

    private void add(Address sibling, List<UsedAccount> accounts, char[] password) {
        List<AccountPath> paths = accounts.stream().map(UsedAccount::path).toList();
        invocation.wallet().add(Optional.empty(), keystores -> keystores.addAccounts(sibling, paths, password));
    }

    private boolean agrees(Supplier<String> question) {
        return invocation
                .prompts()
                .personToAsk()
                .filter(person ->
                        Prompts.saysYes(person, TextTable.wrap(Words.text("cli.prompt.confirm", question.get()), "")))
                .isPresent();
    }

    /** Without contacting the node, or naming its URL. */
    private String whatIsAsked(int gap) {
        Target target = invocation.target();
        String where = target instanceof Network network
                ? network.title()
                : Words.text(target instanceof Target.Embedded ? "network.devnet" : "cli.find.givenUrl");
        return Words.text("find.privacy", where, AccountSearch.fewestAsked(gap));
    }
}
