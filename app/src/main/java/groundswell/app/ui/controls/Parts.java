package groundswell.app.ui.controls;

import static groundswell.app.ui.controls.Nodes.button;
import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.filling;
import static groundswell.app.ui.controls.Nodes.icon;
import static groundswell.app.ui.controls.Nodes.label;
import static groundswell.app.ui.controls.Nodes.paragraph;
import static groundswell.app.ui.controls.Nodes.row;
import static groundswell.app.ui.controls.Nodes.styled;
import static groundswell.app.ui.controls.Nodes.tint;
import static groundswell.app.ui.controls.Nodes.whole;

import atlantafx.base.controls.RingProgressIndicator;
import atlantafx.base.theme.Styles;
import groundswell.app.funding.FinePrint;
import groundswell.app.funding.Fund;
import groundswell.app.funding.Proposal;
import groundswell.app.ui.emoji.EmojiText;
import groundswell.app.ui.model.Explorer;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Standing;
import groundswell.app.ui.model.Tone;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.paint.CycleMethod;
import javafx.scene.paint.LinearGradient;
import javafx.scene.paint.Stop;
import javafx.scene.shape.Circle;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** Small compositions that look the same on every screen. */
public final class Parts {
    private Parts() {}

    /** A screen that scrolls, no wider than reads well. */
    public static ScrollPane page(Node... children) {
        StackPane centred = new StackPane(styled(column(3, children), "page"));
        centred.setAlignment(Pos.TOP_CENTER);
        return scrolling(centred);
    }

    /** A page, beside a column that stays in view and scrolls by itself if it must. */
    public static HBox form(VBox fields, VBox summary) {
        return row(0, filling(page(fields)), styled(scrolling(styled(summary, "form-summary")), "form-side"));
    }

    public static ScrollPane scrolling(Node content) {
        ScrollPane scroll = new ScrollPane(content);
        scroll.setFitToWidth(true);
        Scrolling.byPages(scroll);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        return scroll;
    }

    /** With the wording under {@code <key>.title} and {@code <key>.lead}. */
    public static VBox header(String key) {
        return column(
                0.5, label(Words.text(key + ".title"), "page-title"), paragraph(Words.text(key + ".lead"), "muted"));
    }

    /** The top of a campaign's or a round's page. */
    public static VBox heading(
            Node back,
            Node skip,
            String title,
            ObservableValue<Standing> standing,
            Address owner,
            ObservableValue<String> byline) {
        return heading(back, skip, title, standing, owner, label(byline, "muted"));
    }

    public static VBox heading(
            Node back, Node skip, String title, ObservableValue<Standing> standing, Address owner, Node byline) {
        Label status = Nodes.named("status", badge("", Tone.NEUTRAL));
        standing.subscribe(now -> {
            status.setText(now.status());
            tint(status, now.tone());
        });
        return column(
                0.5,
                row(1, back, Nodes.spacer(), skip),
                Nodes.named("title", paragraph(title, "page-title")),
                row(1, status, avatar(owner, 8), byline));
    }

    /** A main column, and a narrow one to its right. */
    public static HBox columns(VBox main, VBox side) {
        HBox columns = row(3, filling(main), styled(side, "side-column"));
        columns.setAlignment(Pos.TOP_LEFT);
        return columns;
    }

    public static Button back(String key, Runnable action) {
        return button(key, Feather.ARROW_LEFT, action, Styles.FLAT, "back");
    }

    /** A title that leads to its page. */
    public static Hyperlink titleLink(String title, Runnable open) {
        Hyperlink link = styled(EmojiText.set(new Hyperlink(), title), "project-title");
        link.setMnemonicParsing(false);
        link.setWrapText(true);
        link.setMinHeight(Region.USE_PREF_SIZE);
        link.setOnAction(event -> open.run());
        return link;
    }

    public static Label badge(String text, Tone tone) {
        Label badge = whole(label(text, "badge"));
        tint(badge, tone);
        return badge;
    }

    public static HBox notice(Ikon ikon, Tone tone, Label text) {
        HBox notice = styled(row(1, icon(ikon), filling(text)), "notice");
        notice.setAlignment(Pos.TOP_LEFT);
        tint(notice, tone);
        return notice;
    }

    /** Takes no room while there is nothing to say. */
    public static HBox notice(Ikon ikon, Tone tone, ObservableValue<String> text) {
        return Nodes.shownWhile(text.map(words -> !words.isEmpty()), notice(ikon, tone, paragraph(text)));
    }

    /** Takes no room unless the contract is unproven. */
    public static HBox unproven(Fund fund, Live live) {
        HBox notice = notice(Feather.ALERT_TRIANGLE, Tone.WARNING, paragraph(FinePrint.ofUnproven(fund)));
        notice.setVisible(live.isUnproven(fund));
        notice.setManaged(notice.isVisible());
        return Nodes.named("unproven", notice);
    }

    public static VBox facts(List<Proposal.Detail> lines) {
        return column(
                1, lines.stream().map(line -> fact(line.label(), line.value())).toArray(Node[]::new));
    }

    public static HBox fact(String name, Node value) {
        HBox fact = row(2, label(name, "muted", "fact-name"), value);
        fact.setAlignment(Pos.TOP_LEFT);
        return fact;
    }

    public static HBox fact(String name, String value) {
        return fact(name, filling(paragraph(value)));
    }

    /** A fact named under {@code key}, whose value can be copied. */
    public static HBox address(String key, Address address, Explorer explorer) {
        return fact(Words.text(key), address(address, explorer));
    }

    public static HBox address(Address address, Explorer explorer) {
        return linked(copyable(address.toString(), address.toString()), explorer.account(address));
    }

    /** For a list or a page that is empty, loading or in trouble. */
    public static VBox placeholder(Node picture, String title, String text, Node... actions) {
        HBox buttons = row(1, actions);
        buttons.setAlignment(Pos.CENTER);
        return styled(column(1.5, picture, label(title, "heading"), paragraph(text, "muted"), buttons), "placeholder");
    }

    /** It turns only while it is in a scene, so that a forgotten one costs nothing. */
    public static Node spinner() {
        RingProgressIndicator ring = styled(new RingProgressIndicator(0, false), "busy");
        ring.progressProperty().bind(ring.sceneProperty().map(scene -> -1.0).orElse(0.0));
        return ring;
    }

    /** The same colours for the same address, so that accounts can be told apart at a glance. */
    public static Circle avatar(Address address, double radius) {
        int hue = Integer.parseInt(address.hex().substring(2, 6), 16) % 360;
        Stop from = new Stop(0, Color.hsb(hue, 0.45, 0.98));
        Stop to = new Stop(1, Color.hsb((hue + 60) % 360, 0.75, 0.72));
        return new Circle(radius, new LinearGradient(0, 0, 1, 1, true, CycleMethod.NO_CYCLE, from, to));
    }

    public static HBox copyable(String shown, String copied) {
        Button copy = iconButton("common.copy", Feather.COPY, () -> {});
        copy.setOnAction(event -> {
            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, copied));
            copy.setGraphic(icon(Feather.CHECK));
        });
        copy.setOnMouseExited(event -> copy.setGraphic(icon(Feather.COPY)));
        Label text = label(shown);
        text.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
        return row(0.5, text, styled(copy, "inline"));
    }

    /** Adds a button that opens the explorer, if there is one. */
    public static HBox linked(HBox row, Optional<Explorer.Link> link) {
        link.ifPresent(found -> row.getChildren()
                .add(styled(iconButton("common.explorer", Feather.EXTERNAL_LINK, found::open), "inline")));
        return row;
    }

    /** Its wording is a tooltip, and what a screen reader says. */
    public static Button iconButton(String key, Ikon ikon, Runnable action) {
        Button button = button(key, ikon, action, Styles.FLAT, Styles.BUTTON_ICON);
        button.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        button.setTooltip(new Tooltip(button.getText()));
        return button;
    }
}
