package io.tailwater.study.internal.evidence;

import static java.util.Objects.requireNonNull;

import io.tailwater.Wording;
import io.tailwater.demography.CatchAtAge;
import io.tailwater.demography.CatchCurve;
import io.tailwater.demography.FishSurvey;
import io.tailwater.demography.GrowthFit;
import io.tailwater.demography.VonBertalanffy;
import io.tailwater.stats.Estimate;
import io.tailwater.study.internal.yaml.YamlNode;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The fits of a study's fish survey, each made when first asked for. */
public final class SurveyFits {
    private static final double FAR_PAST_LARGEST = 1.3;

    private final @Nullable FishSection section;
    private final @Nullable FishSurvey survey;
    private final Consumer<String> warnings;
    private @Nullable GrowthFit growth;
    private @Nullable CatchAtAge catches;
    private @Nullable CatchCurve catchCurve;

    public SurveyFits(@Nullable FishSection section, @Nullable FishSurvey survey, Consumer<String> warnings) {
        this.section = section;
        this.survey = survey;
        this.warnings = warnings;
    }

    /** The fitted curve; {@code asker} is the key that asked for it. */
    public VonBertalanffy growth(YamlNode asker) {
        FishSurvey fish = survey(asker);
        growth = asker.blame(fish::fitGrowth);
        VonBertalanffy curve = growth.curve();
        if (curve.asymptoteMm() > FAR_PAST_LARGEST * fish.largestMm()) {
            warnings.accept("The fitted asymptote, " + Math.round(curve.asymptoteMm()) + " mm, is far past the largest"
                    + " fish, " + Math.round(fish.largestMm())
                    + " mm. The survey says little about the largest classes.");
        }
        return curve;
    }

    public double survival(YamlNode asker) {
        CatchCurve curve = catchCurve(asker);
        Estimate mortality = curve.cautiousMortality();
        if (Double.isNaN(curve.annualSurvival())) {
            throw asker.error("the catch does not fall with age (Z = " + Wording.number(mortality.estimate())
                    + "), so survival would be 1 or more. Start fish.ages at the first age that the gear catches"
                    + " fully, or give the survival.");
        }
        if (mortality.spansZero()) {
            warnings.accept("The 95% limits of Z take in zero, so the survey says little about survival.");
        }
        return curve.annualSurvival();
    }

    public CatchCurve catchCurve(YamlNode asker) {
        if (catchCurve == null) {
            catchCurve = section(asker).catchCurve(catches(asker), warnings);
        }
        return catchCurve;
    }

    public CatchAtAge catches(YamlNode asker) {
        if (catches == null) {
            catches = section(asker).catchAtAge(survey(asker), warnings);
        }
        return catches;
    }

    /** The year that the fish of each age in {@link #catches} hatched. */
    public List<Integer> yearClasses(YamlNode asker) {
        return section(asker).yearClasses(survey(asker), catches(asker), warnings);
    }

    /** The year of the survey, or of the latest of several. */
    public int surveyYear(YamlNode asker) {
        return section(asker).surveyYear(survey(asker));
    }

    public FishSection section(YamlNode asker) {
        if (section == null) {
            throw asker.error("\"fit\" needs a survey. Add a fish section with its file.");
        }
        return section;
    }

    @Nullable
    public GrowthFit fittedGrowth() {
        return growth;
    }

    @Nullable
    public CatchCurve fittedCatchCurve() {
        return catchCurve;
    }

    private FishSurvey survey(YamlNode asker) {
        section(asker);
        return requireNonNull(survey);
    }
}
