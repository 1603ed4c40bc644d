package groundswell.app.cli.campaign;

import groundswell.app.cli.support.TimeArgument;
import groundswell.app.cli.support.Usage;
import groundswell.app.funding.Feature;
import groundswell.app.funding.Fund;
import groundswell.app.stages.PlannedStage;
import groundswell.app.words.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A schedule as typed. */
final class StageOptions {
    private static final String STAGE = "--stage";
    private static final String PROMISE = "--stage-promise";
    private static final Pattern FORM = Pattern.compile("(\\d{1,9})\\s*%?\\s*@\\s*(.+)");

    @Spec(Spec.Target.MIXEE)
    @SuppressWarnings("NullAway.Init") // Picocli sets it.
    private CommandSpec command;

    // These two are read through the command, which knows their order.
    @Option(names = STAGE, paramLabel = "PERCENT@SPAN", descriptionKey = "help.stage")
    List<String> stages = new ArrayList<>();

    @Option(names = PROMISE, paramLabel = "TEXT", descriptionKey = "help.stage.promise")
    List<String> promises = new ArrayList<>();

    List<PlannedStage> read(Fund fund) {
        List<OptionGroup> typed = OptionGroup.allOf(command, STAGE, PROMISE);
        if (!typed.isEmpty()) {
            Usage.require(Feature.STAGES.obstacleOn(fund, STAGE));
        }
        List<PlannedStage> bare = new ArrayList<>();
        List<PlannedStage> promised = new ArrayList<>();
        for (OptionGroup group : typed) {
            PlannedStage stage =
                    Usage.naming(OptionGroup.label(STAGE, bare.size(), typed.size()), () -> parse(group.value()));
            bare.add(stage);
            promised.add(new PlannedStage(
                    stage.percent(), stage.delay(), group.detail(PROMISE).orElse("")));
        }
        Usage.require(STAGE, PlannedStage.objection(bare));
        Usage.require(PROMISE, PlannedStage.objection(promised));
        return promised;
    }

    private static PlannedStage parse(String typed) {
        Matcher parts = FORM.matcher(typed);
        if (!parts.matches()) {
            throw Words.refusal("BadSchedule.form");
        }
        // Zero alone needs no unit.
        String span = parts.group(2).equals("0") ? "0d" : parts.group(2);
        if (!TimeArgument.SPAN.matcher(span).matches()) {
            throw Words.refusal("BadSchedule.span");
        }
        return new PlannedStage(Integer.parseInt(parts.group(1)), TimeArgument.span(span), "");
    }
}
