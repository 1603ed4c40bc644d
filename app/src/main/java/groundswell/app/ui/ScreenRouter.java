package groundswell.app.ui;

import static groundswell.app.ui.controls.Nodes.button;
import static groundswell.app.ui.controls.Nodes.named;
import static groundswell.app.ui.controls.Nodes.paragraph;

import groundswell.app.funding.CampaignId;
import groundswell.app.funding.Proposal;
import groundswell.app.session.Session;
import groundswell.app.session.ShareLink;
import groundswell.app.ui.calculator.CalculatorView;
import groundswell.app.ui.campaigns.BasketView;
import groundswell.app.ui.campaigns.Browsing;
import groundswell.app.ui.campaigns.CampaignsView;
import groundswell.app.ui.campaigns.detail.CampaignView;
import groundswell.app.ui.campaigns.launch.LaunchView;
import groundswell.app.ui.contracts.ContractsView;
import groundswell.app.ui.controls.CoverImages;
import groundswell.app.ui.controls.Sheets;
import groundswell.app.ui.controls.Toasts;
import groundswell.app.ui.frame.FrameView;
import groundswell.app.ui.model.Background;
import groundswell.app.ui.model.Basket;
import groundswell.app.ui.model.Dialogs;
import groundswell.app.ui.model.FilePicker;
import groundswell.app.ui.model.Hidden;
import groundswell.app.ui.model.Host;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Outbox;
import groundswell.app.ui.model.Place;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import groundswell.app.ui.money.MoneyView;
import groundswell.app.ui.money.MoneyViewModel;
import groundswell.app.ui.news.NewsView;
import groundswell.app.ui.review.ReviewSheet;
import groundswell.app.ui.rounds.NewRoundView;
import groundswell.app.ui.rounds.RoundsView;
import groundswell.app.ui.rounds.detail.RoundView;
import groundswell.app.ui.settings.Appearance;
import groundswell.app.ui.settings.SettingsView;
import groundswell.app.ui.share.Links;
import groundswell.app.ui.wallet.WalletView;
import groundswell.app.words.Words;
import groundswell.wallet.Failure;
import groundswell.wallet.node.Receipt;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** Wires the screens, and the sheets and notices over them, to a session. */
final class ScreenRouter implements Dialogs {
    private final Sheets sheets = new Sheets();
    private final Toasts toasts = new Toasts();
    private final Services services;
    private final CoverImages covers;
    private final Appearance appearance;
    private final Scope scope;
    private final MoneyViewModel money;
    private final NewsView news;
    private final Links links;
    private final Map<CampaignId, StringProperty> unsentUpdates = new HashMap<>();
    private Browsing browsing = new Browsing();
    private @Nullable Node calculator;

    ScreenRouter(
            Session session,
            Live live,
            Background background,
            FilePicker files,
            Host host,
            Appearance appearance,
            Scope scope) {
        this.services = new Services(
                session,
                live,
                background,
                this,
                files,
                host,
                new Hidden(session, background, this::report),
                new Basket(live, scope),
                new Outbox(session.chain().tracker(), live, background, this, scope),
                new SimpleObjectProperty<>(Place.Section.CAMPAIGNS));
        session.bridge().openWith(host::browse);
        this.covers = new CoverImages(background);
        this.appearance = appearance;
        this.scope = scope;
        this.money = new MoneyViewModel(services, scope);
        this.news = new NewsView(services, scope, sheets);
        this.links = new Links(services, scope, sheets);
    }

    Parent root() {
        FrameView.Counts counts = new FrameView.Counts(money.due(), news.unread(), news::showRecent);
        Node frame = new FrameView(services, scope, sheets, AppIcon.of(64), counts, news.layer(), this::screen).root();
        StackPane root = new StackPane(frame, toasts.layer(), sheets.layer());
        links.takeFromClipboard(root);
        return root;
    }

    /** Once the root is in a scene. */
    void open(ShareLink link) {
        links.open(link);
    }

    @Override
    public void review(Object subject, Supplier<Proposal> proposal, Consumer<Receipt> confirmed) {
        ReviewSheet.show(services, sheets, subject, proposal, confirmed);
    }

    @Override
    public void reviewAll(Object subject, Supplier<List<Proposal>> proposals, Runnable confirmed) {
        ReviewSheet.showAll(services, sheets, subject, proposals, confirmed);
    }

    @Override
    public void announce(String news) {
        toasts.show(news);
    }

    @Override
    public void report(Failure failure) {
        if (failure.kind() == Failure.Kind.UNEXPECTED) {
            sheets.show(scope ->
                    UncaughtErrorHandler.sheet(services.session().folder().log(), sheets::close));
            return;
        }
        sheets.show(scope -> Sheets.layout(
                paragraph(Words.text("problem.title")),
                named("problem", paragraph(failure.getMessage())),
                button("common.close", sheets::close)));
    }

    /** The one screen that outlives a visit, so that its file need not be chosen and read again. */
    private Node calculator() {
        if (calculator == null) {
            calculator = new CalculatorView(services, scope).root();
        }
        return calculator;
    }

    private Node screen(Place place, Scope scope) {
        if (place instanceof Place.BasketPage) {
            return new BasketView(services, scope, covers).root();
        }
        if (place != Place.Section.CAMPAIGNS && !(place instanceof Place.CampaignPage)) {
            browsing = new Browsing();
        }
        if (place instanceof Place.CampaignPage page) {
            StringProperty unsent = unsentUpdates.computeIfAbsent(page.id(), id -> new SimpleStringProperty(""));
            return CampaignView.of(services, scope, sheets, covers, page.id(), unsent);
        }
        if (place instanceof Place.LaunchForm) {
            return LaunchView.of(services, scope, sheets);
        }
        if (place instanceof Place.RoundPage page) {
            return RoundView.of(services, scope, sheets, covers, page.id());
        }
        if (place instanceof Place.RoundForm) {
            return NewRoundView.of(services, scope);
        }
        return switch (place.section()) {
            case CAMPAIGNS -> new CampaignsView(services, scope, sheets, covers, links, browsing, money.due()).root();
            case MONEY -> new MoneyView(money, scope).root();
            case CALCULATOR -> calculator();
            case ROUNDS -> new RoundsView(services, scope, sheets, covers).root();
            case CONTRACTS -> new ContractsView(services, scope).root();
            case WALLET -> new WalletView(services, scope, sheets).root();
            case SETTINGS -> SettingsView.of(services, scope, sheets, appearance);
        };
    }
}
