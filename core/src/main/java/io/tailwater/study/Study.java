package io.tailwater.study;

import static java.util.Objects.requireNonNull;

import io.tailwater.Product;
import io.tailwater.projection.ProjectionPlan;
import io.tailwater.table.SourceFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A study file that has been read and checked: a population, its river and the scenarios to project. */
public final class Study {
    private final YamlNode root;
    private final String sha256;
    private final List<String> notes = new ArrayList<>();
    private final String name;
    private final Optional<FlowSection> flow;
    private final Optional<FishSection> fish;
    private final Optional<PopulationSection> population;
    private final RecruitmentSection recruitment;
    private final EnvironmentSection environment;
    private final ProjectionSection projection;

    private Study(SourceFile file) {
        sha256 = file.sha256();
        root = YamlFile.parse(file, notes::add)
                .allow("name", "flow", "fish", "population", "recruitment", "environment", "projection", "scenarios");
        name = root.get("name").name();
        flow = root.get("flow").optional(FlowSection::new);
        fish = root.get("fish").optional(FishSection::new);
        population = root.get("population").optional(PopulationSection::read);
        Set<String> flowMetrics =
                flow.map(section -> section.metrics().keySet()).orElse(Set.of());
        recruitment = new RecruitmentSection(root.get("recruitment"), flowMetrics);
        environment = new EnvironmentSection(root.get("environment"));
        Set<String> metrics = new LinkedHashSet<>(flowMetrics);
        metrics.addAll(environment.distributedMetrics());
        metrics.addAll(recruitment.givenMetrics());
        projection = new ProjectionSection(root.get("projection"), root.get("scenarios"), metrics);
        if (population.isEmpty()
                && ((flow.isEmpty() && fish.isEmpty())
                        || Stream.of("projection", "scenarios", "environment")
                                .anyMatch(key -> root.get(key).isPresent()))) {
            throw root.get("population").expected("the population to project");
        }
    }

    /** Reads a study, and checks all that can be checked without its data. */
    public static Study read(SourceFile file) {
        return new Study(file);
    }

    /** Reads a study and the files beside it, and fits it. */
    public static FittedStudy fit(Path studyFile, RunOptions options) {
        Study study = read(SourceFile.read(studyFile));
        return study.fit(StudyFiles.beside(studyFile, study).data(study), options);
    }

    public String name() {
        return name;
    }

    public Optional<FlowSection> flow() {
        return flow;
    }

    /** Fits what is to be fitted, analyzes the matrix and plans the projections. */
    public FittedStudy fit(StudyData data, RunOptions options) {
        Set<String> warnings = new LinkedHashSet<>(notes);
        warnings.addAll(data.notes());
        boolean fitsGrowth = root.get("population").get("growth").is("fit");
        SurveyFits fits = new SurveyFits(
                fish.orElse(null),
                fish.map(section -> section.read(requireNonNull(data.fish()), fitsGrowth, warnings::add))
                        .orElse(null),
                warnings::add);
        Optional<Population> built = population.map(section -> section.build(fits, warnings::add));
        Recruitment effects = recruitment.build(fits, data.flows(), warnings::add);
        // A survey that is there for growth alone need not make a catch curve.
        if (fish.isPresent() && (!fitsGrowth || recruitment.effectsNode().is("fit"))) {
            fits.catchCurve(root.get("fish"));
        }
        if (root.get("population").get("survival").is("fit")) {
            effects.checkSurvival(fits.catchCurve(root.get("fish")), warnings::add);
        }
        ProjectionPlan plan = null;
        StudyResult.ProjectionSettings settings = null;
        if (built.isPresent()) {
            EnvironmentSection.Flows flows =
                    environment.build(effects, recruitment.effectsNode(), data.flows(), warnings::add);
            plan = projection.plan(built.get(), effects, flows.effects(), options, warnings::add);
            settings = new StudyResult.ProjectionSettings(
                    plan.years(), plan.replicates(), plan.seed(), plan.initial(), flows.observedYears());
        }
        StudyResult result = new StudyResult(
                name,
                data.flows(),
                fits.fittedGrowth(),
                fits.fittedCatchCurve(),
                effects.result(),
                built.map(Population::result).orElse(null),
                settings,
                null,
                List.copyOf(warnings),
                provenance(data),
                null);
        return new FittedStudy(result, plan);
    }

    private StudyResult.Provenance provenance(StudyData data) {
        return new StudyResult.Provenance(
                Product.version(),
                sha256,
                flow.flatMap(FlowSection::gauge).orElse(null),
                data.flowFileSha256(),
                Optional.ofNullable(data.fish()).map(SourceFile::sha256).orElse(null));
    }

    Optional<FishSection> fish() {
        return fish;
    }

    YamlNode root() {
        return root;
    }
}
