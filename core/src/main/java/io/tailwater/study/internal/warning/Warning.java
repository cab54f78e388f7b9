package io.tailwater.study.internal.warning;

import io.tailwater.projection.Dynamics;
import io.tailwater.projection.Uncertainty;

/**
 * Something doubtful about a study's answer. Code that must tell one warning from another gives it a type here, and
 * never reads its sentence.
 */
public sealed interface Warning {
    /** It is worded last, since what it may claim depends on the model that is projected. */
    String sentence(Dynamics projected);

    /** A warning that is only ever printed. */
    record Note(String text) implements Warning {
        @Override
        public String sentence(Dynamics projected) {
            return text;
        }
    }

    /** A fitted effect of flow whose 95% limits take in zero. */
    record WeakEffect(String term) implements Warning {
        @Override
        public String sentence(Dynamics projected) {
            Uncertainty uncertainty = projected.uncertainty();
            return "The 95% limits of the effect of " + term + " take in zero."
                    + (uncertainty != null && uncertainty.drawsSlopes()
                            ? ""
                            : " The projections use its estimate as if it were known.");
        }
    }

    /** A doubt about one part of the study, such as {@code Scenario "drought"}. */
    record Doubted(String subject, Doubt doubt) implements Warning {
        @Override
        public String sentence(Dynamics projected) {
            return subject + " " + doubt.predicate();
        }
    }
}
