package groundswell.app.ui.share;

import static groundswell.app.ui.controls.Nodes.button;
import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.filling;
import static groundswell.app.ui.controls.Nodes.mainButton;
import static groundswell.app.ui.controls.Nodes.named;
import static groundswell.app.ui.controls.Nodes.paragraph;
import static groundswell.app.ui.controls.Nodes.row;
import static groundswell.app.ui.controls.Nodes.shownWhile;
import static groundswell.app.ui.controls.Nodes.styled;

import atlantafx.base.theme.Styles;
import groundswell.app.funding.Campaign;
import groundswell.app.funding.Round;
import groundswell.app.session.ShareLink;
import groundswell.app.ui.controls.Parts;
import groundswell.app.ui.controls.QrCode;
import groundswell.app.ui.controls.Sheets;
import groundswell.app.ui.model.Hidden;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import groundswell.app.ui.model.Tone;
import groundswell.app.ui.publish.PublishSheet;
import groundswell.app.webpage.CampaignPage;
import groundswell.app.webpage.PageAddresses;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;

/** The small buttons with which a campaign or a round is shared, or kept out of the lists. */
public final class ShareBar {
    private static final int QR_SIZE = 240;

    private ShareBar() {}

    public static Node of(Services services, Scope scope, Sheets sheets, Campaign campaign) {
        ShareLink link = ShareLink.to(services.session(), campaign.fund(), campaign.number());
        return bar(services, scope, sheets, link, campaign.title(), Optional.of(campaign), campaign.creator());
    }

    public static Node of(Services services, Scope scope, Sheets sheets, Round round) {
        ShareLink link = ShareLink.to(services.session(), round.fund(), round.number());
        return bar(services, scope, sheets, link, round.title(), Optional.empty(), round.organiser());
    }

    private static String reason(boolean itself, boolean itsCreator) {
        if (itsCreator) {
            return Words.text("hidden.here.creator");
        }
        return itself ? Words.text("hidden.here") : "";
    }

    private static Node bar(
            Services services,
            Scope scope,
            Sheets sheets,
            ShareLink link,
            String title,
            Optional<Campaign> campaign,
            Address creator) {
        Hidden hidden = services.hidden();
        ObservableValue<String> whyHidden = scope.derive(
                () -> reason(campaign.filter(hidden::has).isPresent(), hidden.has(creator)), hidden.choices());
        Runnable hide = () -> HiddenSheets.ask(services, sheets, campaign, creator);
        Runnable undo = () -> {
            campaign.ifPresent(shown -> hidden.set(shown, false));
            hidden.set(creator, false);
        };
        Consumer<Consumer<String>> withLink = use -> services.background()
                .fetch(
                        () -> campaign.map(new PageAddresses(services.session())::linkTo)
                                .orElseGet(link::toString),
                        use,
                        failure -> use.accept(link.toString()));
        Runnable showCode = () -> withLink.accept(found -> showCode(services, sheets, found, title));
        FlowPane ways = new FlowPane(
                8,
                8,
                button("share.copy", Feather.LINK, () -> withLink.accept(found -> copy(services, found)), Styles.SMALL),
                button("share.code", Feather.SHARE_2, showCode, Styles.SMALL));
        campaign.filter(shown -> CampaignPage.obstacle(shown).isEmpty())
                .ifPresent(shown -> ways.getChildren()
                        .add(button(
                                "publish.open",
                                Feather.GLOBE,
                                () -> PublishSheet.show(services, sheets, shown, showCode),
                                Styles.SMALL)));
        HBox buttons = row(
                1,
                filling(ways),
                shownWhile(
                        whyHidden.map(String::isEmpty),
                        button("hidden.hide", Feather.EYE_OFF, hide, Styles.SMALL, Styles.FLAT)));
        buttons.setAlignment(Pos.TOP_LEFT);
        HBox notice = Parts.notice(Feather.EYE_OFF, Tone.NEUTRAL, whyHidden);
        notice.setAlignment(Pos.CENTER_LEFT);
        notice.getChildren().add(button("hidden.undo", undo, Styles.SMALL));
        return styled(column(1, buttons, notice), "share-bar");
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
