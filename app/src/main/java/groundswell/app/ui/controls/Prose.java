package groundswell.app.ui.controls;

import static groundswell.app.ui.controls.Nodes.button;
import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.filling;
import static groundswell.app.ui.controls.Nodes.label;
import static groundswell.app.ui.controls.Nodes.named;
import static groundswell.app.ui.controls.Nodes.paragraph;
import static groundswell.app.ui.controls.Nodes.row;
import static groundswell.app.ui.controls.Nodes.styled;
import static groundswell.app.ui.controls.Nodes.whole;

import atlantafx.base.theme.Styles;
import groundswell.app.ui.emoji.Emoji;
import groundswell.app.ui.model.Host;
import groundswell.app.words.Markdown;
import groundswell.app.words.Passage;
import groundswell.app.words.WebLink;
import groundswell.app.words.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.kordamp.ikonli.feather.Feather;

/** A stranger's Markdown in plain nodes. It loads nothing, draws only within its bounds, and asks before a link opens. */
public final class Prose {
    private static final boolean ON_LINUX = System.getProperty("os.name").startsWith("Linux");
    private static final int FONT_SIZE = 15;
    private static final int MOST_PICTURES = 300;
    private static final int INDENT = 24;
    private static final int PASSAGES_BEFORE_FOLD = 8;
    private static final int LETTERS_BEFORE_FOLD = 800;

    private final VBox root = styled(column(0), "markdown");
    private final Host host;
    private List<Passage> shown = List.of();
    private int pictures;
    private Runnable dismiss = () -> {};

    private Prose(Host host) {
        this.host = host;
        Rectangle bounds = new Rectangle();
        bounds.widthProperty().bind(root.widthProperty());
        bounds.heightProperty().bind(root.heightProperty());
        root.setClip(bounds);
        root.setMinWidth(0);
    }

    public static Node of(ObservableValue<String> markdown, Host host) {
        Prose prose = new Prose(host);
        markdown.subscribe(text -> prose.show(Markdown.readWithTables(text)));

        return prose.root;
    }

    /** For one of many: a long text shows its beginning, and the rest on request. */
    public static Node folded(String markdown, Host host) {
        Prose prose = new Prose(host);
        List<Passage> all = Markdown.readWithTables(markdown);
        int first = 0;
        for (int letters = 0;
                first < Math.min(all.size(), PASSAGES_BEFORE_FOLD) && letters < LETTERS_BEFORE_FOLD;
                first++) {
            letters += all.get(first).length();
        }
        prose.show(all.subList(0, first));
        if (first == all.size()) {
            return prose.root;
        }
        VBox both = column(0.5, prose.root);
        Runnable unfold = () -> {
            prose.root.requestFocus();
            both.getChildren().remove(1);
            prose.show(all);
        };
        both.getChildren().add(button("prose.more", unfold, Styles.FLAT, Styles.ACCENT, "link"));
        return both;
    }

    /** Replaces only the passages that changed, so that a preview keeps up with typing. */
    private void show(List<Passage> passages) {
        dismiss.run();
        List<Node> nodes = root.getChildren();
        int most = Math.min(shown.size(), passages.size());
        int head = 0;
        while (head < most && shown.get(head).equals(passages.get(head))) {
            head++;
        }
        int tail = 0;
        while (head + tail < most
                && shown.get(shown.size() - 1 - tail).equals(passages.get(passages.size() - 1 - tail))) {
            tail++;
        }
        nodes.subList(head, shown.size() - tail).clear();
        pictures = root.lookupAll(".emoji").size();
        nodes.addAll(
                head,
                passages.subList(head, passages.size() - tail).stream()
                        .map(this::block)
                        .toList());
        shown = passages;
    }

    private Node block(Passage passage) {
        VBox block = styled(column(1), passage.indents() > 0 ? "md-item" : "md-block");
        if (passage.kind() == Passage.Kind.RULE) {
            block.getChildren().add(styled(new Region(), "md-rule"));
            return block;
        }
        Region flow = passage.table().isEmpty()
                ? styled(flow(passage.spans(), block), styleOf(passage.kind()))
                : new StackPane(ProseTable.of(passage.table(), spans -> flow(spans, block)));
        if (passage.quoted()) {
            styled(flow, "md-quote");
        }
        if (passage.indents() == 0) {
            block.getChildren().add(flow);
        } else {
            HBox item = row(0, whole(label(passage.marker(), "md-marker")), filling(flow));
            item.setAlignment(Pos.TOP_LEFT);
            item.setPadding(new Insets(0, 0, 0, INDENT * (passage.indents() - 1.0)));
            block.getChildren().add(item);
        }
        return block;
    }

    private TextFlow flow(List<Passage.Span> spans, VBox block) {
        TextFlow flow = styled(new CachedTextFlow(), "md-flow");
        for (Passage.Span span : spans) {
            flow.getChildren()
                    .addAll(span.link()
                            .map(target -> List.of(link(span.text(), target, block)))
                            .orElseGet(() -> pieces(span)));
        }
        return flow;
    }

    private List<Node> pieces(Passage.Span span) {
        List<Node> pieces = new ArrayList<>();
        int from = 0;
        for (Emoji emoji : Emoji.in(span.text())) {
            if (pictures++ >= MOST_PICTURES) {
                break;
            }
            if (from < emoji.start()) {
                pieces.add(text(span.text().substring(from, emoji.start()), span));
            }
            Node picture = emoji.picture(FONT_SIZE);
            picture.setAccessibleText(span.text().substring(emoji.start(), emoji.end()));
            pieces.add(picture);
            from = emoji.end();
        }
        if (from == 0 || from < span.text().length()) {
            pieces.add(text(span.text().substring(from), span));
        }
        return pieces;
    }

    private static Node text(String words, Passage.Span in) {
        Text text = styled(new Text(drawable(words)), "md-text");
        text.setAccessibleText(words);
        in.styles().forEach(style -> styled(text, styleOf(style) + "-span"));
        return text;
    }

    private Node link(String words, WebLink target, VBox block) {
        Hyperlink link = new Hyperlink(words);
        link.setMnemonicParsing(false);
        link.setOnAction(event -> ask(target, link, block));
        return link;
    }

    /** In place and not on a sheet, since the text may itself be on one. */
    private void ask(WebLink target, Hyperlink link, VBox block) {
        dismiss.run();
        Runnable close = () -> {
            link.requestFocus();
            dismiss.run();
        };
        Button stay = button("link.stay", close, Styles.SMALL);
        Runnable open = () -> {
            close.run();
            host.browse(target.address());
        };
        VBox question = named(
                "link-question",
                styled(
                        column(
                                1,
                                paragraph(Words.text("link.question", target.host()), "strong"),
                                paragraph(target.address().toString(), "small"),
                                paragraph(Words.text("link.warning"), "muted", "small"),
                                row(1, stay, button("link.open", Feather.EXTERNAL_LINK, open, Styles.SMALL))),
                        "link-question"));
        question.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                event.consume();
                close.run();
            }
        });
        block.getChildren().add(question);
        dismiss = () -> block.getChildren().remove(question);
        Scrolling.reveal(question, 1);
        stay.requestFocus();
    }

    /** On Linux JavaFX draws a box over the non-joiner, which Persian is full of. A narrow space looks much the same. */
    private static String drawable(String text) {
        return ON_LINUX ? text.replace('\u200C', '\u202F') : text;
    }

    private static String styleOf(Enum<?> constant) {
        return "md-" + constant.name().toLowerCase(Locale.ROOT);
    }
}
