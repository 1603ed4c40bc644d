package groundswell.app.ui.share;

import static groundswell.app.ui.controls.Nodes.button;
import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.mainButton;
import static groundswell.app.ui.controls.Nodes.named;
import static groundswell.app.ui.controls.Nodes.paragraph;
import static groundswell.app.ui.controls.Nodes.row;
import static groundswell.app.ui.controls.Nodes.shownWhile;
import static groundswell.app.ui.controls.Nodes.styled;

import atlantafx.base.theme.Styles;
import groundswell.app.calendar.CampaignCalendar;
import groundswell.app.funding.Campaign;
import groundswell.app.funding.Round;
import groundswell.app.session.ShareLink;
import groundswell.app.ui.controls.QrCode;
import groundswell.app.ui.controls.Sheets;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import groundswell.app.ui.publish.PublishSheet;
import groundswell.app.webpage.CampaignPage;
import groundswell.app.webpage.PageAddresses;
import groundswell.app.words.Words;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;

/** The small buttons with which a campaign or a round is shared. */
public final class ShareBar {
    private static final int QR_SIZE = 240;

    private ShareBar() {}

    public static Node of(Services services, Scope scope, Sheets sheets, Campaign campaign) {
        String inApp = ShareLink.to(services.session(), campaign.fund(), campaign.number())
                .toString();
        // The page's address is in a file, which must not keep anybody from sharing if it is damaged.
        Consumer<Consumer<String>> withLink = use -> services.background()
                .fetch(() -> new PageAddresses(services.session()).linkTo(campaign), use, failure -> use.accept(inApp));
        HBox bar = bar(services, sheets, campaign.title(), withLink);
        if (CampaignPage.obstacle(campaign).isEmpty()) {
            Runnable showCode = () -> withLink.accept(link -> showCode(services, sheets, link, campaign.title()));
            bar.getChildren()
                    .add(button(
                            "publish.open",
                            Feather.GLOBE,
                            () -> PublishSheet.show(services, sheets, campaign, showCode),
                            Styles.SMALL));
        }
        bar.getChildren().add(calendar(services, scope, campaign));
        return bar;
    }

    private static Node calendar(Services services, Scope scope, Campaign first) {
        Live live = services.live();
        Supplier<Campaign> present = () -> live.catalogue().find(first.id()).orElse(first);
        Runnable save = () -> services.files()
                .save(Words.text("calendar.add"), Words.text("calendar.file", Long.toString(first.number())))
                .ifPresent(file -> {
                    CampaignCalendar calendar = CampaignCalendar.of(
                            services.session(), present.get(), live.now().getValue());
                    services.background()
                            .run(
                                    () -> calendar.save(file),
                                    () -> services.dialogs()
                                            .announce(Words.text(
                                                    "calendar.saved",
                                                    calendar.entries().size(),
                                                    file.getFileName())),
                                    services.dialogs()::report);
                });
        return shownWhile(
                scope.derive(
                        () -> !CampaignCalendar.ahead(present.get(), live.now().getValue())
                                .isEmpty(),
                        live.snapshot(),
                        live.now()),
                button("calendar.add", Feather.CALENDAR, save, Styles.SMALL));
    }

    public static Node of(Services services, Scope scope, Sheets sheets, Round round) {
        String link =
                ShareLink.to(services.session(), round.fund(), round.number()).toString();
        return bar(services, sheets, round.title(), use -> use.accept(link));
    }

    private static HBox bar(Services services, Sheets sheets, String title, Consumer<Consumer<String>> withLink) {
        return styled(
                row(
                        1,
                        button(
                                "share.copy",
                                Feather.LINK,
                                () -> withLink.accept(link -> copy(services, link)),
                                Styles.SMALL),
                        button(
                                "share.code",
                                Feather.SHARE_2,
                                () -> withLink.accept(link -> showCode(services, sheets, link, title)),
                                Styles.SMALL)),
                "share-bar");
    }

    private static void showCode(Services services, Sheets sheets, String link, String title) {
        TextField text = named("share-link", styled(new TextField(link), "share-link"));
        String inApp = services.session().devnet().isPresent() ? "share.text.devnet" : "share.text";
        text.setEditable(false);
        text.setAccessibleText(Words.text("share.link"));
        Button copy = mainButton("share.copy", () -> {
            sheets.close();
            copy(services, link);
        });
        sheets.show(scope -> Sheets.layout(
                paragraph(Words.text("share.title", title)),
                column(
                        2,
                        new StackPane(named("share-qr", QrCode.of(link, QR_SIZE))),
                        text,
                        paragraph(Words.text(ShareLink.isIn(link) ? inApp : "share.text.page"), "muted", "small")),
                button("common.close", sheets::close),
                copy));
    }

    private static void copy(Services services, String link) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, link));
        services.dialogs().announce(Words.text(ShareLink.isIn(link) ? "share.copied" : "share.copied.page"));
    }
}
