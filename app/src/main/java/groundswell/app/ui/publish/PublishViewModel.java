package groundswell.app.ui.publish;

import groundswell.app.funding.Campaign;
import groundswell.app.session.Session;
import groundswell.app.ui.model.Background;
import groundswell.app.ui.model.Dialogs;
import groundswell.app.ui.model.FilePicker;
import groundswell.app.ui.model.Host;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Verdict;
import groundswell.app.webpage.CampaignPage;
import groundswell.app.webpage.PageAddresses;
import groundswell.app.webpage.PublicNodes;
import groundswell.app.words.WebLink;
import groundswell.app.words.Words;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** Previews a campaign's web page, saves it, and notes where it is hosted. */
final class PublishViewModel {
    /** Never filled in for the person, since whatever stands here is published. */
    final StringProperty rpc = new SimpleStringProperty("");

    final StringProperty address = new SimpleStringProperty("");
    final ObservableValue<Verdict<List<URI>>> rpcVerdict;
    final ObservableValue<Verdict<Optional<WebLink>>> addressVerdict;
    final BooleanProperty busy = new SimpleBooleanProperty();
    final StringProperty saved = new SimpleStringProperty("");
    final StringProperty problem = new SimpleStringProperty("");

    private final Session session;
    private final Background background;
    private final FilePicker files;
    private final Host host;
    private final Dialogs dialogs;
    private final Scope scope;
    private final Campaign campaign;
    private final PageAddresses addresses;

    PublishViewModel(
            Session session,
            Background background,
            FilePicker files,
            Host host,
            Dialogs dialogs,
            Scope scope,
            Campaign campaign) {
        this.session = session;
        this.background = background;
        this.files = files;
        this.host = host;
        this.dialogs = dialogs;
        this.scope = scope;
        this.campaign = campaign;
        this.addresses = new PageAddresses(session);
        rpcVerdict = scope.derive(() -> Verdict.trying(this::readRpc), rpc);
        addressVerdict = scope.derive(() -> Verdict.trying(this::readAddress), address);
        run(
                () -> addresses.of(campaign),
                known -> known.ifPresent(link -> address.set(link.address().toString())));
    }

    void preview(Runnable opened) {
        run(() -> CampaignPage.read(session, campaign).preview(), tab -> {
            if (scope.isOpen()) {
                host.browse(tab);
                opened.run();
            }
        });
    }

    void save() {
        List<URI> urls = rpcVerdict.getValue().value().orElseThrow();
        files.save(Words.text("publish.save.title"), "index.html").ifPresent(file -> {
            saved.set("");
            run(
                    () -> {
                        PublicNodes nodes = PublicNodes.named(session, urls);
                        return CampaignPage.read(session, campaign).save(file, nodes);
                    },
                    bytes -> saved.set(CampaignPage.savedInWords(file.getFileName(), bytes)));
        });
    }

    /** Keeps the address, or forgets it if its field was emptied. {@code done} hears whether there is one. */
    void finish(Consumer<Boolean> done) {
        Optional<WebLink> link = addressVerdict.getValue().value().orElseThrow();
        run(
                () -> {
                    if (!addresses.of(campaign).equals(link)) {
                        addresses.set(campaign, link);
                    }
                    return link;
                },
                kept -> done.accept(kept.isPresent()));
    }

    private Verdict<List<URI>> readRpc() {
        if (rpc.get().isBlank()) {
            PublicNodes usual = PublicNodes.usual(session);
            return Verdict.fine(
                    List.of(),
                    usual.urls().isEmpty()
                            ? String.join(" ", usual.warnings())
                            : Words.text("publish.rpc.usual", usual));
        }
        List<URI> urls = List.of(PublicNodes.parse(rpc.get()));
        return Verdict.fine(
                urls,
                (Words.text("publish.rpc.named") + " " + String.join(" ", new PublicNodes(urls).warnings())).strip());
    }

    private Verdict<Optional<WebLink>> readAddress() {
        if (address.get().isBlank()) {
            return Verdict.fine(Optional.empty(), Words.text("publish.address.hint"));
        }
        WebLink link = PageAddresses.parse(address.get());
        return Verdict.fine(
                Optional.of(link),
                Words.text("publish.address.read", link.address().toString()));
    }

    private <T> void run(Supplier<T> step, Consumer<T> done) {
        busy.set(true);
        problem.set("");
        background.fetch(
                step,
                result -> {
                    busy.set(false);
                    done.accept(result);
                },
                failure -> {
                    busy.set(false);
                    problem.set(failure.getMessage());
                    if (!scope.isOpen()) {
                        dialogs.report(failure);
                    }
                });
    }
}
