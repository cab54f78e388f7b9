package io.tailwater.kit.web;

import io.quarkus.hibernate.orm.panache.PanacheQuery;
import io.tailwater.WholeNumber;
import io.tailwater.contracts.Page;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The part of a list that a request asks for. */
public record Paging(int offset, int limit) {
    private static final long DEFAULT_LIMIT = 50;
    private static final long MAX_LIMIT = 500;
    private static final long MAX_OFFSET = 1_000_000_000;

    public static Paging of(@Nullable String offset, @Nullable String limit) {
        return new Paging(
                WholeNumber.parse("offset", offset, 0, MAX_OFFSET).orElse(0L).intValue(),
                WholeNumber.parse("limit", limit, 1, MAX_LIMIT)
                        .orElse(DEFAULT_LIMIT)
                        .intValue());
    }

    public <E, V> Page<V> page(PanacheQuery<E> query, Function<E, V> view) {
        List<E> rows = query.range(offset, offset + limit).list();
        return new Page<>(rows.stream().limit(limit).map(view).toList(), rows.size() > limit ? offset + limit : null);
    }
}
