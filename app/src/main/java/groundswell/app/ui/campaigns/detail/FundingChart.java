package groundswell.app.ui.campaigns.detail;

import groundswell.app.funding.Campaign;
import groundswell.app.index.History;
import groundswell.app.ui.campaigns.detail.HistoryViewModel.Curve;
import groundswell.app.ui.controls.Nodes;
import groundswell.app.words.Words;
import groundswell.wallet.money.Amount;
import java.math.BigDecimal;
import java.math.MathContext;
import java.text.NumberFormat;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.chart.AreaChart;
import javafx.scene.chart.NumberAxis;
import javafx.scene.chart.XYChart;
import javafx.util.StringConverter;

/** The total over time, against the goal and the deadline. Floating point is good enough for a drawing. */
final class FundingChart {
    private static final int TICKS = 4;

    private final NumberAxis time = axis();
    private final NumberAxis money = axis();
    private final XYChart.Series<Number, Number> raised = new XYChart.Series<>();
    private final XYChart.Series<Number, Number> goal = new XYChart.Series<>();
    private final XYChart.Series<Number, Number> needed = new XYChart.Series<>();
    private final AreaChart<Number, Number> chart = Nodes.styled(new AreaChart<>(time, money), "funding-chart");

    FundingChart(ObservableValue<Curve> curve) {
        raised.setName(Words.text("chart.raised"));
        goal.setName(Words.text("chart.goal"));
        needed.setName(Words.text("pace.needed"));
        chart.setAnimated(false);
        chart.setCreateSymbols(false);
        chart.setVerticalGridLinesVisible(false);
        chart.getData().addAll(List.of(raised, goal));
        NumberFormat numbers = NumberFormat.getNumberInstance(Words.locale());
        numbers.setMaximumFractionDigits(9);
        money.setTickLabelFormatter(labels(numbers::format));
        curve.subscribe(this::draw);
    }

    Node root() {
        return chart;
    }

    private void draw(Curve curve) {
        Campaign campaign = curve.campaign();
        double target = number(campaign.goal());
        long length = Math.max(
                TICKS, Duration.between(campaign.start(), campaign.end()).toSeconds());
        List<XYChart.Data<Number, Number>> points = new ArrayList<>(List.of(new XYChart.Data<>(0, 0)));
        double level = 0;
        double highest = target;
        for (History.Total total : curve.totals()) {
            long at = Duration.between(campaign.start(), total.time()).toSeconds();
            points.add(new XYChart.Data<>(at, level));
            level = number(total.pledged());
            points.add(new XYChart.Data<>(at, level));
            highest = Math.max(highest, level);
        }
        points.add(new XYChart.Data<>(
                Duration.between(campaign.start(), curve.until()).toSeconds(), level));
        raised.getData().setAll(points);
        goal.getData().setAll(List.of(new XYChart.Data<>(0, target), new XYChart.Data<>(length, target)));
        if (curve.open() && !campaign.goalIsMet()) {
            Number now = points.get(points.size() - 1).getXValue();
            needed.getData().setAll(List.of(new XYChart.Data<>(now, level), new XYChart.Data<>(length, target)));
            if (!chart.getData().contains(needed)) {
                chart.getData().add(needed);
            }
        } else {
            chart.getData().remove(needed);
        }

        DateTimeFormatter dates = DateTimeFormatter.ofPattern(
                        Words.text(length > Duration.ofDays(4).toSeconds() ? "chart.dayPattern" : "chart.hourPattern"),
                        Words.locale())
                .withZone(ZoneId.systemDefault());
        Instant start = campaign.start();
        time.setTickLabelFormatter(labels(seconds -> seconds < length
                ? dates.format(start.plusSeconds((long) seconds))
                : Words.text("chart.deadline", dates.format(campaign.end()))));
        time.setUpperBound((double) length);
        time.setTickUnit((double) length / TICKS);
        // A classic campaign can have a goal of zero, and an axis needs a length.
        highest = highest > 0 ? highest : 1;
        double unit =
                BigDecimal.valueOf(highest / TICKS).round(new MathContext(1)).doubleValue();
        money.setTickUnit(unit);
        money.setUpperBound(Math.ceil(highest * 1.02 / unit) * unit);
    }

    private static double number(Amount amount) {
        return amount.wholeTokens().doubleValue();
    }

    private static NumberAxis axis() {
        NumberAxis axis = new NumberAxis(0, 1, 1);
        axis.setMinorTickVisible(false);
        axis.setTickMarkVisible(false);
        return axis;
    }

    private static StringConverter<Number> labels(DoubleFunction<String> label) {
        return new StringConverter<>() {
            @Override
            public String toString(Number value) {
                return label.apply(value.doubleValue());
            }

            @Override
            public Number fromString(String text) {
                throw new UnsupportedOperationException("An axis never reads its labels");
            }
        };
    }
}
