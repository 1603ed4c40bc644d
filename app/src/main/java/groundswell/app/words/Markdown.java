package groundswell.app.words;

import groundswell.app.words.Passage.Kind;
import groundswell.app.words.Passage.Span;
import groundswell.app.words.Passage.Style;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Code;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.CustomNode;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.node.ThematicBreak;
import org.commonmark.parser.Parser;

/** Reads a stranger's Markdown into a flat list of bounded size. HTML stays text, and a picture becomes a link. */
public final class Markdown {
    private static final int LONGEST = 16 * 1024;
    private static final int DEEPEST = 16;
    private static final int MOST_INDENTS = 4;
    private static final int MOST_PIECES = 1_200;
    private static final int MOST_SPANS = 150;

    private static final int DEAD_LINK = 60;
    private static final Pattern BARE_ADDRESS = Pattern.compile("https?://[^\\s<>]*[\\p{Alnum}/=_#-]");
    private static final int MOST_COLUMNS = 12;
    private static final Parser PARSER = parser(List.of());
    private static final Parser WITH_TABLES =
            parser(List.of(TablesExtension.builder().maxCells(MOST_PIECES).build()));

    private Markdown() {}

    /** A text with more parts than a window can lay out quickly comes back unformatted. */
    public static List<Passage> read(String text) {
        String source = bounded(text);
        return read(source, PARSER).orElseGet(() -> plain(source));
    }

    /** The same with GitHub's tables, unless one is too large to show as a table. */
    public static List<Passage> readWithTables(String text) {
        try {
            return read(bounded(text), WITH_TABLES).orElseGet(() -> read(text));
        } catch (IllegalArgumentException tooManyCells) {
            return read(text);
        }
    }

    private static Parser parser(List<Extension> extensions) {
        // Without indented code, since people indent ordinary paragraphs.
        return Parser.builder()
                .enabledBlockTypes(Set.of(
                        Heading.class, ListBlock.class, BlockQuote.class, FencedCodeBlock.class, ThematicBreak.class))
                .extensions(extensions)
                .maxOpenBlockParsers(DEEPEST)
                .maxInlineNesting(DEEPEST)
                .build();
    }

    private static String bounded(String text) {
        return Untrusted.paragraphs(text.substring(0, Math.min(text.length(), LONGEST)));
    }

    /** Empty if it has too many parts. */
    private static Optional<List<Passage>> read(String source, Parser parser) {
        Reader reader = new Reader();
        parser.parse(source).accept(reader);
        boolean tame = reader.passages.stream().mapToLong(Passage::pieces).sum() <= MOST_PIECES
                && reader.passages.stream().allMatch(Markdown::isTame);
        return tame ? Optional.of(List.copyOf(reader.passages)) : Optional.empty();
    }

    private static boolean isTame(Passage passage) {
        return passage.spans().size() <= MOST_SPANS
                && passage.table().stream().allMatch(row -> row.size() <= MOST_COLUMNS)
                && passage.cells()
                        .allMatch(cell ->
                                cell.length() <= Passage.LONGEST && cell.spans().size() <= MOST_SPANS);
    }

    private static List<Passage> plain(String source) {
        Span all = new Span(Untrusted.line(source), Set.of(), Optional.empty());
        return new Passage(Kind.PARAGRAPH, 0, "", false, List.of(all)).cut();
    }

    private static final class Reader extends AbstractVisitor {
        private final List<Passage> passages = new ArrayList<>();
        private final List<Span> spans = new ArrayList<>();
        private final List<List<Passage.Cell>> rows = new ArrayList<>();
        private final StringBuilder run = new StringBuilder();
        private final Set<Style> styles = EnumSet.noneOf(Style.class);
        private String marker = "";
        private int indents;
        private int quotes;
        private int number;

        @Override
        public void visit(Paragraph paragraph) {
            visitChildren(paragraph);
            finish(Kind.PARAGRAPH);
        }

        @Override
        public void visit(Heading heading) {
            visitChildren(heading);
            finish(heading.getLevel() <= 2 ? Kind.HEADING : Kind.SUBHEADING);
        }

        @Override
        public void visit(FencedCodeBlock code) {
            styled(Style.CODE, () -> run.append(code.getLiteral().stripTrailing()));
            finish(Kind.CODE);
        }

        @Override
        public void visit(ThematicBreak rule) {
            finish(Kind.RULE);
        }

        /** A table is the only block that an extension adds. */
        @Override
        public void visit(CustomBlock table) {
            visitChildren(table);
            passages.add(new Passage(
                    Kind.PARAGRAPH,
                    Math.min(indents, MOST_INDENTS),
                    marker,
                    quotes > 0,
                    List.of(),
                    rows.stream().map(List::copyOf).toList()));
            rows.clear();
            marker = "";
        }

        @Override
        public void visit(CustomNode part) {
            if (part instanceof TableRow) {
                rows.add(new ArrayList<>());
            }
            visitChildren(part);
            if (part instanceof TableCell cell) {
                flush(true);
                Passage.Alignment alignment = cell.getAlignment() == null
                        ? Passage.Alignment.LEFT
                        : Passage.Alignment.valueOf(cell.getAlignment().name());
                rows.get(rows.size() - 1).add(new Passage.Cell(List.copyOf(spans), alignment));
                spans.clear();
            }
        }

        @Override
        public void visit(BlockQuote quote) {
            quotes++;
            visitChildren(quote);
            quotes--;
        }

        @Override
        public void visit(OrderedList list) {
            int outer = number;
            number = list.getMarkerStartNumber();
            visitChildren(list);
            number = outer;
        }

        @Override
        public void visit(ListItem item) {
            marker = item.getParent() instanceof OrderedList ? number++ + "." : "•";
            indents++;
            visitChildren(item);
            if (!marker.isEmpty()) {
                finish(Kind.PARAGRAPH);
            }
            indents--;
        }

        @Override
        public void visit(Text text) {
            run.append(text.getLiteral());
        }

        @Override
        public void visit(HtmlInline html) {
            run.append(html.getLiteral());
        }

        /** People who press Enter expect a new line. */
        @Override
        public void visit(SoftLineBreak lineBreak) {
            run.append('\n');
        }

        @Override
        public void visit(HardLineBreak lineBreak) {
            run.append('\n');
        }

        @Override
        public void visit(Code code) {
            styled(Style.CODE, () -> run.append(code.getLiteral()));
        }

        @Override
        public void visit(Emphasis emphasis) {
            styled(Style.EMPHASIS, () -> visitChildren(emphasis));
        }

        @Override
        public void visit(StrongEmphasis strong) {
            styled(Style.STRONG, () -> visitChildren(strong));
        }

        @Override
        public void visit(Link link) {
            link(link, link.getDestination());
        }

        @Override
        public void visit(Image image) {
            run.append(Words.text("prose.picture")).append(' ');
            link(image, image.getDestination());
        }

        /** The label stays plain text. What can be clicked is the address itself. */
        private void link(Node link, String destination) {
            Optional<WebLink> target = WebLink.parse(destination);
            boolean bare = link.getFirstChild() instanceof Text label
                    && label.getNext() == null
                    && label.getLiteral().equals(destination);
            flush(true);
            if (!bare) {
                visitChildren(link);
                run.append(" (");
                flush(false);
            }
            target.ifPresentOrElse(this::add, () -> add(Untrusted.excerpt(destination, DEAD_LINK)));
            run.append(bare ? "" : ")");
        }

        private void styled(Style style, Runnable content) {
            flush(true);
            boolean added = styles.add(style);
            content.run();
            flush(style != Style.CODE);
            if (added) {
                styles.remove(style);
            }
        }

        private void flush(boolean findAddresses) {
            // Once more, since an entity such as &#x202E; has only now become a character.
            String text = Untrusted.fragment(run.toString());
            run.setLength(0);
            int from = 0;
            for (Matcher address = BARE_ADDRESS.matcher(text); findAddresses && address.find(); ) {
                Optional<WebLink> link = WebLink.parse(address.group());
                if (link.isPresent()) {
                    add(text.substring(from, address.start()));
                    add(link.get());
                    from = address.end();
                }
            }
            add(text.substring(from));
        }

        private void add(String text) {
            if (!text.isEmpty()) {
                spans.add(new Span(text, Set.copyOf(styles), Optional.empty()));
            }
        }

        private void add(WebLink link) {
            spans.add(new Span(link.brief(), Set.of(), Optional.of(link)));
        }

        private void finish(Kind kind) {
            flush(true);
            passages.addAll(new Passage(kind, Math.min(indents, MOST_INDENTS), marker, quotes > 0, spans).cut());
            spans.clear();
            marker = "";
        }
    }
}
