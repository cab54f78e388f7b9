package io.tailwater.gateway.web.study;

import io.tailwater.gateway.web.shell.Field;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A group of the study form's fields. One that repeats has a row for each metric, action or lever.
 *
 * @param adding the label of the button that adds a row; empty if the block does not repeat
 * @param keys the fields that name a row, which its slots' paths have as {@code {name}}
 * @param chooser the field that says which of the variants applies
 * @param folded a title under which the block is folded away while it holds nothing; empty if it is always in view
 */
record Block(
        String id,
        String adding,
        List<Field> keys,
        @Nullable Field chooser,
        List<Slot> slots,
        List<Variant> variants,
        String folded) {
    /** The name of a chooser that is no value of the study. */
    static final String KIND = "kind";

    /**
     * The slots that apply for some values of the chooser.
     *
     * @param keys further ones, for these slots alone
     */
    record Variant(List<String> when, String label, List<Field> keys, List<Slot> slots) {
        static Variant of(String value, String label, Slots... slots) {
            return new Variant(List.of(value.split(" ")), label, List.of(), Slots.merged(slots));
        }

        Variant keyed(Field key) {
            return new Variant(when, label, List.of(key), slots);
        }
    }

    static Block of(String id, Slots... slots) {
        return new Block(id, "", List.of(), null, Slots.merged(slots), List.of(), "");
    }

    Block repeating(String button, Field... names) {
        return new Block(id, button, List.of(names), chooser, slots, variants, folded);
    }

    /** The same with a choice among variants. */
    Block choosing(String label, Variant... options) {
        List<Field.Choice> choices = Stream.of(options)
                .map(option -> new Field.Choice(option.when().get(0), option.label()))
                .toList();
        return new Block(
                id,
                adding,
                keys,
                Field.select(KIND, label, "", choices).holding(choices.get(0).value()),
                slots,
                List.of(options),
                folded);
    }

    /** The same with variants that follow its first slot. */
    Block following(Variant... options) {
        return new Block(id, adding, keys, null, slots, List.of(options), folded);
    }

    Block foldedUnder(String title) {
        return new Block(id, adding, keys, chooser, slots, variants, title);
    }

    boolean repeats() {
        return !adding.isEmpty();
    }

    /** The name of the field whose value picks the variant. */
    String chooserName() {
        return chooser != null || slots.isEmpty() ? KIND : slots.get(0).field().name();
    }

    /** Its own slots, and those of all its variants. */
    Stream<Slot> allSlots() {
        return Stream.concat(slots.stream(), variants.stream().flatMap(variant -> variant.slots().stream()));
    }

    Stream<Field> fields() {
        return Stream.of(keys.stream(), Stream.ofNullable(chooser), allSlots().map(Slot::field))
                .flatMap(each -> each);
    }
}
