package io.tailwater.study.internal.scenario;

import io.tailwater.study.internal.model.BaseModel;
import io.tailwater.study.internal.warning.Doubt;
import java.util.List;
import java.util.function.Consumer;

/** A part of a scenario that has been read and checked, and is settled once the population and its flows are known. */
@FunctionalInterface
interface PendingRule<T> {

    T on(BaseModel base, Consumer<Doubt> doubts);

    static <T> List<T> all(List<PendingRule<T>> parts, BaseModel base, Consumer<Doubt> doubts) {
        return parts.stream().map(part -> part.on(base, doubts)).toList();
    }
}
