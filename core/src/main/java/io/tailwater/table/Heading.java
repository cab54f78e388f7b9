package io.tailwater.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * A column's heading.
 *
 * @param text the heading as written
 * @param unit what a row of units under the header says of this column, or nothing
 */
public record Heading(String text, String unit) {
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");

    /** The words of the heading and its unit, in lower case: {@code Length (mm)} gives "length" and "mm". */
    public List<String> words() {
        return BETWEEN_WORDS
                .splitAsStream(Normalizer.normalize(text + " " + unit, Normalizer.Form.NFKC))
                .filter(word -> !word.isEmpty())
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
    }

    /** The heading without case, spaces or punctuation, so that {@code Site No} and {@code site_no} are alike. */
    public String key() {
        return String.join("", new Heading(text, "").words());
    }
}
