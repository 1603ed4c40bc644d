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
    private final CampaignViewModel model;
    private final TimeSkip skip;
    private final CampaignActionPanels actions;
    private final HistoryPanels history;
    private final ObservableValue<String> backers;
    private final Campaign first;
    private final Explorer explorer;
    private final UpdatesPanel updates;
    private final PaceViewModel pace;
    private final Node story;
    private final Optional<Node> comments;
    private final Node slips;
    private final Node addTier;
    private final CreatorRecordPanel creator;
    private final Node record;
    private final ObservableValue<String> historyStatus;
    private final Node reward;
    private final Node share;
    private final Node hide;
    private final Node tiers;
    private final Node stages;
    private final ObservableValue<String> closing;

    private CampaignView(Services services, Scope scope, Sheets sheets, Campaign first, StringProperty unsent) {
        this.first = first;
        this.services = services;
        Live live = services.live();
        Chain chain = services.session().chain();
        Index index = services.session().index();
        this.explorer = new Explorer(services);
        this.model = new CampaignViewModel(live, scope, first);
        ObservableValue<Campaign> campaign = model.campaign();
        this.reward = RewardPanel.of(services, scope, sheets, campaign);
        this.share = ShareBar.of(services, scope, sheets, first);
        this.hide = HideButton.of(services, scope, sheets, Optional.of(first), first.creator());
        PledgeViewModel pledge = new PledgeViewModel(
                live,
                services.dialogs(),
                services.basket(),
                order -> order.propose(chain.campaigns()),
                typed -> AddressLookup.of(services.session(), services.live(), scope, typed),
                scope,
                campaign);
        this.tiers = TiersPanel.of(services, scope, campaign, pledge);
        this.stages = StagesPanel.of(scope, campaign, live.now());
        this.actions = new CampaignActionPanels(
                new CampaignActionsViewModel(live, services.dialogs(), chain.campaigns(), scope, campaign),
                new StakeViewModel(scope, campaign, live.now()),
                pledge,
                new RefundAllViewModel(live, services.dialogs(), new ChainRefunds(chain, index), scope, campaign),
                sheets,
                services.place()::set);
        this.skip = new TimeSkip(services, scope, actions.model().span());
        HistoryViewModel events = new HistoryViewModel(live, index, scope, campaign);
        this.history = new HistoryPanels(services, scope, events);
        this.historyStatus = events.status();
        this.closing = events.closingNotice();
        this.updates = new UpdatesPanel(
                new UpdatesViewModel(services.dialogs(), new Updates(chain), scope, campaign, events),
                sheets,
                services.host());
        updates.model().text.bindBidirectional(unsent);
        this.pace = new PaceViewModel(scope, model.campaign(), services.live().now());
        this.story = StoryPanel.of(services, scope, sheets, campaign);
        this.comments = CommentsPanel.of(services, scope, sheets, campaign, events.excerpt(), historyStatus);
        this.addTier = AddTierButton.of(services, scope, sheets, campaign);
        this.slips = SlipPanel.of(services, scope, sheets, campaign);
        this.creator = new CreatorRecordPanel(services, sheets, first);
        this.record = creator.panel(scope);
        this.backers = first.fund().isClassic()
                ? events.countedBackers()
                : model.standing().map(Standing::backers);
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
                (campaign, life) -> new CampaignView(services, life, sheets, campaign, unsent).build(life, covers));
    }

    private Node build(Scope scope, CoverImages covers) {
        Node funding = history.funding(pace);
        Node backerList = history.backers();
        Node facts = first.isDeleted()
                ? titledPanel("page.facts", styled(column(1, whereabouts()), "small-facts"))
                : named("fine-print", facts());
        VBox left = column(3);
        if (first.fund().isClassic()) {
            left.getChildren().addAll(actions.forCreator(), ClassicNote.limits());
        } else {
            Node news = updates.list(historyStatus);
            Button toNews = jump("jump.updates", news);
            toNews.textProperty().bind(updates.model().count.map(count -> Words.text("jump.updates", count)));
            FlowPane jumps = new FlowPane(
                    shownWhile(tiers.visibleProperty(), jump("jump.tiers", tiers)),
                    shownWhile(stages.visibleProperty(), jump("jump.stages", stages)),
                    toNews,
                    shownWhile(funding.visibleProperty(), jump("jump.funding", funding)),
                    jump("jump.backers", backerList),
                    jump("jump.facts", facts));
            left.getChildren()
                    .addAll(
                            column(
                                    1.5,
                                    CoverView.of(
                                            scope.follow(model.campaign()
                                                    .flatMap(shown -> CardLists.cover(covers, services, shown))),
                                            first.title()),
                                    row(1, filling(jumps), updates.postButton())),
                            actions.forCreator(),
                            stages,
                            story,
                            news);
            comments.ifPresent(left.getChildren()::add);
        }
        left.getChildren().addAll(funding, backerList, facts);
        VBox right = column(2, figures(), slips, tiers, addTier, reward, record, history.activity(), hide);
        return Parts.page(
                Parts.heading(
                        Parts.back("page.back", () -> services.place().set(Place.Section.CAMPAIGNS)),
                        row(1, Actions.skip(skip), share),
                        first.title(),
                        model.standing(),
                        first.creator(),
                        creator.byline(model.byline())),
                Parts.unproven(first.fund(), services.live()),
                Parts.columns(left, right));
    }

    private static Button jump(String key, Node panel) {
        return button(key, () -> goTo(panel), Styles.FLAT, "jump");
    }

    /** Takes the keyboard along, so that Tab goes on from there. */
    private static void goTo(Node panel) {
        panel.requestFocus();
        Scrolling.toTop(panel);
    }

    private Node figures() {
        ObservableValue<Standing> standing = model.standing();
        ProgressBar progress = wide(new ProgressBar());
        standing.subscribe(now -> {
            progress.setProgress(now.progress());
            tint(progress, now.tone());
        });
        VBox panel = panel(column(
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
        panel.getChildren().addAll(actions.forAnyone(() -> goTo(tiers)));
        panel.getChildren().add(named("closing", Parts.notice(Feather.CLOCK, Tone.WARNING, closing)));
        panel.getChildren().add(named("explanation", paragraph(model.explanation(), "muted", "small")));
        return panel;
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
