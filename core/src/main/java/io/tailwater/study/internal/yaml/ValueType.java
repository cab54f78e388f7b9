package io.tailwater.study.internal.yaml;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import java.util.function.Function;

/** What the value of a key may be. A type both reads values and describes them. Checks against other keys are the caller's. */
public interface ValueType<T> {
    /** Fails, naming the line and key, if the value is absent or not of this type. */
    T read(YamlNode value);

    /** The same rules in JSON Schema, draft 7. */
    ObjectNode schema();

    /** The same values, turned into something else. A fault that {@code conversion} finds is laid at the key. */
    default <U> ValueType<U> as(Function<T, U> conversion) {
        return new Converted<>(this, conversion);
    }

    /** The same values, or a word such as {@code none}. The word and an absent key both read as nothing. */
    default ValueType<Optional<T>> or(String word) {
        return new OrWord<>(this, word);
    }

    /** See {@link #as}. */
    record Converted<T, U>(ValueType<T> type, Function<T, U> conversion) implements ValueType<U> {
        @Override
        public U read(YamlNode value) {
            return value.blame(() -> conversion.apply(type.read(value)));
        }

        @Override
        public ObjectNode schema() {
            return type.schema();
        }
    }

    /** See {@link #or}. */
    record OrWord<T>(ValueType<T> type, String word) implements ValueType<Optional<T>> {
        @Override
        public Optional<T> read(YamlNode value) {
            return value.is(word) ? Optional.empty() : value.optional(type::read);
        }

        @Override
        public ObjectNode schema() {
            return EitherType.either(type, ChoiceType.word(word)).schema();
        }
    }
}
