package groundswell.app.ui.campaigns.detail;

import static groundswell.app.ui.controls.Nodes.button;
import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.filling;
import static groundswell.app.ui.controls.Nodes.label;
import static groundswell.app.ui.controls.Nodes.listing;
import static groundswell.app.ui.controls.Nodes.named;
import static groundswell.app.ui.controls.Nodes.panel;
import static groundswell.app.ui.controls.Nodes.paragraph;
import static groundswell.app.ui.controls.Nodes.row;
import static groundswell.app.ui.controls.Nodes.shownWhile;
import static groundswell.app.ui.controls.Nodes.styled;
import static groundswell.app.ui.controls.Nodes.tint;
import static groundswell.app.ui.controls.Nodes.titledPanel;
import static groundswell.app.ui.controls.Nodes.whole;
import static groundswell.app.ui.controls.Nodes.wide;
import static groundswell.app.ui.controls.Parts.fact;

import atlantafx.base.theme.Styles;
import groundswell.app.funding.Campaign;
import groundswell.app.funding.CampaignId;
import groundswell.app.funding.Chain;
import groundswell.app.funding.FinePrint;
import groundswell.app.funding.Updates;
import groundswell.app.index.Index;
import groundswell.app.ui.comments.CommentsPanel;
import groundswell.app.ui.controls.Actions;
import groundswell.app.ui.controls.ClassicNote;
import groundswell.app.ui.controls.CoverImages;
import groundswell.app.ui.controls.CoverView;
import groundswell.app.ui.controls.DeferredPanels;
import groundswell.app.ui.controls.Parts;
import groundswell.app.ui.controls.Scrolling;
import groundswell.app.ui.controls.Sheets;
import groundswell.app.ui.controls.Vanishing;
import groundswell.app.ui.creator.CreatorRecordPanel;
import groundswell.app.ui.input.AddressLookup;
import groundswell.app.ui.lists.CardLists;
import groundswell.app.ui.model.Explorer;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Place;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import groundswell.app.ui.model.Standing;
import groundswell.app.ui.model.TimeSkip;
import groundswell.app.ui.model.Tone;
import groundswell.app.ui.revisions.StoryPanel;
import groundswell.app.ui.reward.RewardPanel;
import groundswell.app.ui.share.HideButton;
import groundswell.app.ui.share.ShareBar;
import groundswell.app.ui.slips.SlipPanel;
import groundswell.app.ui.stages.StagesPanel;
import groundswell.app.ui.tiereditor.AddTierButton;
import groundswell.app.ui.tiers.TiersPanel;
import groundswell.app.words.Words;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Cover and story on the left; on the right the figures and the one main action that is open now. */
public final class CampaignView {
    private final Services services;
    private final Scope scope;
    private final Sheets sheets;
    private final Campaign first;
    private final CampaignViewModel model;
    private final ObservableValue<Campaign> campaign;
    private final PledgeViewModel pledge;
    private final CampaignActionPanels actions;
    private final HistoryViewModel events;
    private final Explorer explorer;
    private final DeferredPanels later;

    private CampaignView(Services services, Scope scope, Sheets sheets, Campaign first) {
        this.services = services;
        this.scope = scope;
        this.sheets = sheets;
        this.first = first;
        Live live = services.live();
        Chain chain = services.session().chain();
        Index index = services.session().index();
        this.explorer = new Explorer(services);
        this.later = new DeferredPanels(scope);
        this.model = new CampaignViewModel(live, scope, first);
        this.campaign = model.campaign();
        this.pledge = new PledgeViewModel(
                live,
                services.dialogs(),
                services.basket(),
                order -> order.propose(chain.campaigns()),
                typed -> AddressLookup.of(services.session(), services.live(), scope, typed),
                scope,
                campaign);
        this.actions = new CampaignActionPanels(
                new CampaignActionsViewModel(live, services.dialogs(), chain.campaigns(), scope, campaign),
                new StakeViewModel(scope, campaign, live.now()),
                pledge,
                new RefundAllViewModel(live, services.dialogs(), new ChainRefunds(chain, index), scope, campaign),
                sheets,
                services.place()::set);
        this.events = new HistoryViewModel(live, index, scope, campaign, later.built());
    }

    /** {@code unsent} keeps the update that is being written when the page is left. */
    public static Node of(
            Services services, Scope scope, Sheets sheets, CoverImages covers, CampaignId id, StringProperty unsent) {
        return Vanishing.page(
                services,
                scope,
                () -> CampaignViewModel.find(services.live(), id),
                // A classic contract keeps no launch block.
                campaign -> List.of(campaign.state().launchBlock(), campaign.creator(), campaign.start()),
                (campaign, life) -> new CampaignView(services, life, sheets, campaign).build(covers, unsent));
    }

    /** The panels are asked for from the top down, so that none is pushed aside by a later one. */
    private Node build(CoverImages covers, StringProperty unsent) {
        CreatorRecordPanel creator = new CreatorRecordPanel(services, sheets, first);
        HistoryPanels history = new HistoryPanels(services, scope, events);
        UpdatesPanel updates = new UpdatesPanel(
                new UpdatesViewModel(
                        services.dialogs(), new Updates(services.session().chain()), scope, campaign, events),
                sheets,
                services.host());
        updates.model().text.bindBidirectional(unsent);

        Node skip = Actions.skip(new TimeSkip(services, scope, actions.model().span()));
        Node share = ShareBar.of(services, scope, sheets, first);
        VBox figures = figures();
        VBox right = column(2, figures);
        Node buttons = later.add(() -> forAnyone(() -> goTo(right.lookup("#tiers"))));
        figures.getChildren().add(buttons);
        Node slips = later.add(() -> SlipPanel.of(services, scope, sheets, campaign));
        Node tiers = later.add(() -> TiersPanel.of(services, scope, campaign, pledge));

        VBox left = column(3, later.add(actions::forCreator));
        FlowPane jumps = new FlowPane();
        if (first.fund().isClassic()) {
            left.getChildren().add(ClassicNote.limits());
        } else {
            Node stages = later.add(
                    () -> StagesPanel.of(scope, campaign, services.live().now()));
            Node story = later.add(() -> StoryPanel.of(services, scope, sheets, campaign));
            Node news = later.add(() -> updates.list(events.status()));
            Button toNews = jump("jump.updates", news);
            toNews.textProperty().bind(updates.model().count.map(count -> Words.text("jump.updates", count)));
            jumps.getChildren().addAll(jump("jump.tiers", tiers), jump("jump.stages", stages), toNews);
            left.getChildren().add(0, column(1.5, cover(covers), row(1, filling(jumps), updates.postButton())));
            left.getChildren().addAll(stages, story, news, later.add(this::comments));
        }
        Node funding = later.add(() -> history.funding(
                new PaceViewModel(scope, campaign, services.live().now())));
        Node backers = later.add(history::backers);
        Node facts = later.add(() -> first.isDeleted()
                ? titledPanel("page.facts", styled(column(1, whereabouts()), "small-facts"))
                : named("fine-print", facts()));
        jumps.getChildren()
                .addAll(jump("jump.funding", funding), jump("jump.backers", backers), jump("jump.facts", facts));
        left.getChildren().addAll(funding, backers, facts);
        right.getChildren()
                .addAll(
                        slips,
                        tiers,
                        later.add(() -> AddTierButton.of(services, scope, sheets, campaign)),
                        later.add(() -> RewardPanel.of(services, scope, sheets, campaign)),
                        later.add(() -> creator.panel(scope)),
                        later.add(history::activity),
                        later.add(() -> HideButton.of(services, scope, sheets, Optional.of(first), first.creator())));
        return Parts.page(
                Parts.heading(
                        Parts.back("page.back", () -> services.place().set(Place.Section.CAMPAIGNS)),
                        row(1, skip, share),
                        first.title(),
                        model.standing(),
                        first.creator(),
                        creator.byline(model.byline())),
                Parts.unproven(first.fund(), services.live()),
                Parts.columns(left, right));
    }

    private Node cover(CoverImages covers) {
        return CoverView.of(
                scope.follow(campaign.flatMap(shown -> CardLists.cover(covers, services, shown))), first.title());
    }

    private Node comments() {
        return CommentsPanel.of(services, scope, sheets, campaign, events.excerpt(), events.status())
                .orElseGet(() -> shownWhile(new SimpleBooleanProperty(false), column(0)));
    }

    private static Button jump(String key, Node panel) {
        return shownWhile(panel.visibleProperty(), button(key, () -> goTo(panel), Styles.FLAT, "jump"));
    }

    /** Takes the keyboard along, so that Tab goes on from there. */
    private static void goTo(Node panel) {
        panel.requestFocus();
        Scrolling.toTop(panel);
    }

    private VBox figures() {
        ObservableValue<String> backers = first.fund().isClassic()
                ? events.countedBackers()
                : model.standing().map(Standing::backers);
        ObservableValue<Standing> standing = model.standing();
        ProgressBar progress = wide(new ProgressBar());
        standing.subscribe(now -> {
            progress.setProgress(now.progress());
            tint(progress, now.tone());
        });
        return panel(column(
                1,
                column(
                        0,
                        named("raised", paragraph(standing.map(Standing::raised), "figure")),
                        paragraph(standing.map(Standing::goal), "muted")),
                progress,
                row(
                        2,
                        whole(label(standing.map(Standing::percent), "strong")),
                        named("backer-count", filling(label(backers, "muted"))),
                        whole(label(standing.map(Standing::time), "strong")))));
    }

    private Node forAnyone(Runnable showTiers) {
        VBox all = column(2, actions.forAnyone(showTiers));
        all.getChildren().add(named("closing", Parts.notice(Feather.CLOCK, Tone.WARNING, events.closingNotice())));
        all.getChildren().add(named("explanation", paragraph(model.explanation(), "muted", "small")));
        return all;
    }

    private Node facts() {
        return titledPanel(
                "page.facts",
                styled(
                        column(
                                1,
                                listing(
                                        column(1),
                                        model.campaign()
                                                .map(shown -> Stream.concat(
                                                                FinePrint.terms(shown).stream(),
                                                                FinePrint.of(shown).stream())
                                                        .toList()),
                                        line -> fact(line.label(), line.value())),
                                fact(Words.text("detail.opens"), Words.text("value", first.start())),
                                fact(
                                        Words.text("detail.deadline"),
                                        label(model.campaign().map(shown -> Words.text("value", shown.end())))),
                                Parts.address("page.creator", first.creator(), explorer),
                                Parts.address("detail.beneficiary", first.beneficiary(), explorer),
                                whereabouts()),
                        "small-facts"));
    }

    private Node whereabouts() {
        return column(
                1,
                Parts.address("review.contract", first.fund().address(), explorer),
                fact(
                        Words.text("detail.version"),
                        first.fund().isClassic()
                                ? Words.text("standing.classic")
                                : Integer.toString(first.fund().version())),
                fact(Words.text("page.number"), Long.toString(first.number())));
    }
}
