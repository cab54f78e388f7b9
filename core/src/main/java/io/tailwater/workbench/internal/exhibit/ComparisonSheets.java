package io.tailwater.workbench.internal.exhibit;

import io.tailwater.Wording;
import io.tailwater.display.Axis;
import io.tailwater.display.Chart;
import io.tailwater.display.Exhibit;
import io.tailwater.display.Remark;
import io.tailwater.display.Series;
import io.tailwater.display.Sheet;
import io.tailwater.stats.Ancova;
import io.tailwater.stats.Anova;
import io.tailwater.stats.Estimate;
import io.tailwater.stats.FTest;
import io.tailwater.stats.PostHoc;
import io.tailwater.workbench.Setting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** The sheets of analyses of variance and covariance. */
public final class ComparisonSheets {
    static final double SIGNIFICANT = 0.05;
    public static final Setting<PostHoc.Method> POST_HOC = Setting.choice(
                    "post-hoc", "How pairs of groups are tested.", PostHoc.Method.class)
            .orElse("tukey");

    private ComparisonSheets() {}

    public static Sheet anova(Anova anova) {
        Sheet sheet = Sheet.of("Analysis of variance", "Term", "Type of sums", "Sum of squares", "df", "F", "P");
        for (Anova.Term term : anova.terms()) {
            List<@Nullable FTest> tests = Arrays.asList(term.type1(), term.type2(), term.type3());
            for (int type = 0; type < (anova.terms().size() == 1 ? 1 : tests.size()); type++) {
                FTest test = tests.get(type);
                if (test != null) {
                    sheet.row(term.name(), "I".repeat(type + 1), test.sumOfSquares(), test.df(), test.f(), test.p());
                }
            }
        }
        return sheet.row("residual", null, anova.residualSquares(), anova.residualDf(), null, null);
    }

    public static Remark meaning(Anova anova) {
        List<String> sentences = new ArrayList<>();
        for (Anova.Term term :
                anova.terms().subList(0, Math.min(2, anova.terms().size()))) {
            sentences.add(verdict(
                    term.type2(),
                    "The means differ by " + term.name(),
                    "No difference by " + term.name() + " is shown"));
        }
        if (anova.terms().size() > 2) {
            sentences.add(verdict(
                    anova.terms().get(2).type2(),
                    "The two interact, so compare the levels of one within each level of the other",
                    "No interaction is shown"));
        }
        return new Remark(Wording.printable(String.join(" ", sentences)));
    }

    /** The means with their letters, the pairs, and a plot; for each named set of fish. */
    public static List<Exhibit> postHoc(Map<String, PostHoc> within, String set, String measure) {
        Sheet means = Sheet.of(
                "Means; those that share a letter do not differ",
                set,
                "Group",
                "n",
                "Mean",
                "SD",
                "Lower",
                "Upper",
                "Letters");
        Sheet pairs = Sheet.of("Pairs", set, "Higher", "Lower", "Difference", "Adjusted P");
        List<String> levels = within.values().stream()
                .flatMap(test -> test.groups().stream().map(PostHoc.Group::level))
                .distinct()
                .toList();
        Chart chart = Chart.of("Means with 95% limits", Axis.categories("Group", levels), Axis.linear(measure));
        within.forEach((name, test) -> {
            for (PostHoc.Group group : test.groups()) {
                Estimate mean = group.mean();
                means.row(
                        name,
                        group.level(),
                        group.n(),
                        mean.estimate(),
                        group.sd(),
                        mean.lower(),
                        mean.upper(),
                        group.letters());
            }
            test.pairs().forEach(pair -> pairs.row(name, pair.higher(), pair.lower(), pair.difference(), pair.p()));
            addMeans(
                    chart,
                    name,
                    Series.each(test.groups(), group -> levels.indexOf(group.level())),
                    test.groups().stream().map(PostHoc.Group::mean).toList());
        });
        return within.isEmpty() ? List.of() : List.of(chart, means, pairs);
    }

    public static List<Exhibit> ancova(Ancova ancova, String subject) {
        Sheet tests = Sheet.of("Analysis of covariance of " + subject, "Hypothesis", "F", "df", "Error df", "P");
        FTest slopes = ancova.slopes();
        FTest heights = ancova.intercepts();
        tests.row("the slopes are equal", slopes.f(), slopes.df(), slopes.errorDf(), slopes.p());
        tests.row("parallel lines are equally high", heights.f(), heights.df(), heights.errorDf(), heights.p());
        String height = verdict(heights, "The parallel lines differ in height", "No difference in height is shown");
        Remark meaning = new Remark(verdict(
                        slopes,
                        "The slopes of " + subject + " differ",
                        "No difference in the slopes of " + subject + " is shown")
                + (slopes.p() < SIGNIFICANT ? "" : " " + height));
        return List.of(meaning, tests);
    }

    /** Points with a vertical line between the limits of each. */
    public static void addMeans(Chart chart, String name, double[] x, List<Estimate> means) {
        chart.add(Series.points(name, x, Series.each(means, Estimate::estimate)));
        chart.add(Series.line(
                name,
                Arrays.stream(x)
                        .flatMap(each -> DoubleStream.of(each, each, each))
                        .toArray(),
                means.stream()
                        .flatMapToDouble(mean -> DoubleStream.of(mean.lower(), mean.upper(), Double.NaN))
                        .toArray()));
    }

    /** One of two sentences, with the P value that chose it. */
    public static String verdict(double p, String found, String notFound) {
        if (Double.isNaN(p)) {
            return notFound + ", and these data allow no test.";
        }
        return (p < SIGNIFICANT ? found : notFound)
                + (p < 0.001 ? " (P < 0.001)." : String.format(Locale.ROOT, " (P = %.3f).", p));
    }

    private static String verdict(FTest test, String found, String notFound) {
        return verdict(test.p(), found, notFound);
    }
}
