package io.tailwater.kit;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.jackson.ObjectMapperCustomizer;
import io.tailwater.report.Json;
import jakarta.inject.Singleton;

/** Makes the routes and clients speak the project's JSON. */
@Singleton
class JsonDialect implements ObjectMapperCustomizer {
    @Override
    public void customize(ObjectMapper mapper) {
        Json.configure(mapper);
    }
}
