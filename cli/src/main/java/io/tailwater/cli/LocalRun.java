package io.tailwater.cli;

import io.tailwater.projection.ProjectionPlan;
import io.tailwater.projection.Projector;
import io.tailwater.projection.Questions;
import io.tailwater.study.FittedStudy;
import io.tailwater.study.StudyResult;
import java.io.PrintWriter;

/** Projects a fitted study in this process, with a progress bar. */
final class LocalRun {
    /** Under this much arithmetic, the vector API saves less time than it takes to compile. */
    private static final double VECTOR_WORTHWHILE = 3e10;

    private LocalRun() {}

    static StudyResult project(FittedStudy fitted, int threads, PrintWriter err) {
        Projector projector = Projector.plain(threads);
        ProjectionPlan plan = fitted.plan();
        if (plan == null) {
            return fitted.result();
        }
        // Of a prescription's fresh draws, only the chosen setting's are projected here.
        Questions.Search search = plan.questions().search();
        long units = (long) plan.scenarios().size()
                - (search == null ? 0 : search.candidates().size() - 1);
        if ((double) plan.operationsPerBlock() * plan.blocks() * units > VECTOR_WORTHWHILE && VectorModule.load()) {
            projector = Projector.fastest(threads);
        }
        try (Progress progress = new Progress(err, plan.replicates() * units)) {
            return fitted.project(projector, progress::advance);
        }
    }
}
