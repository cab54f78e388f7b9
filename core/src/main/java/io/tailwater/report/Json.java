package io.tailwater.report;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.deser.std.NumberDeserializers;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The one JSON dialect of results, replies and messages: snake_case names, absent sections left out, undefined numbers
 * as null, and numbers that read back to the last bit. Unknown names are passed over, so newer JSON still reads.
 */
public final class Json {
    private static final ObjectMapper MAPPER = configure(new ObjectMapper());

    private Json() {}

    /** Gives another mapper this dialect. */
    public static ObjectMapper configure(ObjectMapper mapper) {
        SimpleModule numbers = new SimpleModule("undefined-numbers")
                .addSerializer(Double.class, new NullForUndefined())
                .addSerializer(double.class, new NullForUndefined())
                .addDeserializer(double.class, new UndefinedForNull(double.class))
                .addDeserializer(Double.class, new UndefinedForNull(Double.class));
        return mapper.setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
                .setDefaultPropertyInclusion(JsonInclude.Include.NON_NULL)
                .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
                .registerModules(numbers, new JavaTimeModule());
    }

    public static String write(Object value) {
        try {
            return MAPPER.writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException("Cannot write " + value.getClass() + " as JSON", e);
        }
    }

    /**
     * Reads JSON that a part of Tailwater wrote; anything else is an {@link IllegalArgumentException}.
     *
     * @param typeArguments those of a generic type
     */
    public static <T> T read(String json, Class<T> type, Class<?>... typeArguments) {
        try {
            T value = MAPPER.readValue(json, MAPPER.getTypeFactory().constructParametricType(type, typeArguments));
            if (value == null) {
                throw new IllegalArgumentException("The JSON is null, not a " + type.getSimpleName());
            }
            return value;
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException("The JSON is not a " + type.getSimpleName(), e);
        }
    }

    private static final class NullForUndefined extends JsonSerializer<Double> {
        @Override
        public void serialize(Double value, JsonGenerator out, SerializerProvider provider) throws IOException {
            if (Double.isFinite(value)) {
                out.writeNumber(value);
            } else {
                out.writeNull();
            }
        }
    }

    private static final class UndefinedForNull extends NumberDeserializers.DoubleDeserializer {
        private static final long serialVersionUID = 1L;

        UndefinedForNull(Class<Double> type) {
            super(type, Double.NaN);
        }

        @Override
        public @Nullable Object getAbsentValue(DeserializationContext context) {
            return handledType().isPrimitive() ? Double.NaN : null;
        }
    }
}
