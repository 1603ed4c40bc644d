package groundswell.app.calendar;

import biweekly.Biweekly;
import biweekly.ICalendar;
import biweekly.component.VAlarm;
import biweekly.component.VEvent;
import biweekly.parameter.Related;
import biweekly.property.Trigger;
import groundswell.app.funding.Campaign;
import groundswell.app.session.Session;
import groundswell.app.session.ShareLink;
import groundswell.app.stages.Schedule;
import groundswell.app.store.ChosenFiles;
import groundswell.app.words.Words;
import groundswell.contracts.Phase;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.UUID;

/** The dates that a campaign has ahead, in iCalendar. Importing a later file moves the same entries. */
public record CampaignCalendar(Campaign campaign, ShareLink link, Instant now, List<Entry> entries) {
    // As early as the window warns of each.
    private static final Duration BEFORE_A_DEADLINE = Duration.ofDays(1);
    private static final Duration BEFORE_A_STAGE = Duration.ofDays(7);

    /** {@code id} is the same for the same date of a campaign, wherever that has moved. */
    public record Entry(String id, Instant time, String title, String text, Duration warning) {}

    /** Asks no node. */
    public static CampaignCalendar of(Session session, Campaign campaign, Instant now) {
        return new CampaignCalendar(
                campaign, ShareLink.to(session, campaign.fund(), campaign.number()), now, ahead(campaign, now));
    }

    public static List<Entry> ahead(Campaign campaign, Instant now) {
        Phase phase = campaign.phase(now);
        String title = campaign.title();
        List<Entry> all = new ArrayList<>();
        if (phase == Phase.UPCOMING || phase == Phase.OPEN) {
            all.add(new Entry("start", campaign.start(), Words.text("calendar.start", title), "", Duration.ZERO));
            all.add(new Entry(
                    "end",
                    campaign.end(),
                    Words.text("calendar.end", title),
                    Words.text("calendar.end.text"),
                    BEFORE_A_DEADLINE));
        }
        boolean mayBeFunded = !all.isEmpty();
        for (Schedule.Line stage : campaign.schedule(now).lines()) {
            boolean isToCome = stage.state() == Schedule.State.HELD
                    || (mayBeFunded && stage.opens().isAfter(campaign.end()));
            if (isToCome) {
                all.add(new Entry(
                        "stage-" + stage.number(),
                        stage.opens(),
                        Words.text("calendar.stage", title, stage.number()),
                        Words.text(
                                mayBeFunded ? "calendar.stage.planned" : "calendar.stage.text",
                                stage.plan().percent()),
                        BEFORE_A_STAGE));
            }
        }
        return all.stream().filter(entry -> entry.time().isAfter(now)).toList();
    }

    /** Blocks. Refuses with {@code NoDates} if none is ahead. */
    public void save(Path file) {
        if (entries.isEmpty()) {
            throw Words.refusal("NoDates");
        }
        ICalendar calendar = new ICalendar();
        calendar.setProductId("-//Groundswell//Campaign//EN");
        entries.forEach(entry -> calendar.addEvent(event(entry)));
        ChosenFiles.write(file, Biweekly.write(calendar).go().getBytes(StandardCharsets.UTF_8));
    }

    private VEvent event(Entry entry) {
        VEvent event = new VEvent();
        event.setUid(UUID.nameUUIDFromBytes((link + " " + entry.id()).getBytes(StandardCharsets.UTF_8))
                .toString());
        // A calendar replaces an entry only with one of a higher sequence.
        event.setSequence(
                Math.toIntExact(now.getEpochSecond() - campaign.state().launchedAt()));
        event.setDateStart(Date.from(entry.time()));
        event.setSummary(entry.title());
        event.setDescription((entry.text() + "\n" + link).strip());
        if (!entry.warning().isZero()) {
            biweekly.util.Duration before =
                    biweekly.util.Duration.fromMillis(-entry.warning().toMillis());
            event.addAlarm(VAlarm.display(new Trigger(before, Related.START), entry.title()));
        }
        return event;
    }
}
