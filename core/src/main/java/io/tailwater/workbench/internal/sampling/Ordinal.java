package io.tailwater.workbench.internal.sampling;

import io.tailwater.table.Heading;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A place in a series, as a heading or a cell writes it: 2, P2, Pass 2, 2nd, second or II.
 *
 * @param stem the other words, joined in lower case: "pass" for "2nd Pass"
 */
public record Ordinal(String stem, int number) {
    private static final int LONGEST = 60;
    private static final Pattern WHOLE = Pattern.compile("(\\d{1,9})[.,]0*");
    private static final Pattern TOKEN = Pattern.compile("(\\d++)(?:(?:st|nd|rd|th)(?=$|pass|run))?|\\D++");
    private static final List<List<String>> WORDS = List.of(
            List.of("first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth"),
            List.of("one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten"),
            List.of("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii"));

    /** Nothing unless the text holds exactly one number. */
    public static Optional<Ordinal> parse(String text) {
        if (text.length() > LONGEST || text.startsWith("-")) {
            return Optional.empty();
        }
        Matcher whole = WHOLE.matcher(text);
        List<String> tokens = tokens(whole.matches() ? whole.group(1) : text);
        return tokens.stream().anyMatch(token -> Character.isDigit(token.charAt(0)))
                ? of(tokens, token -> token.matches("\\d{1,9}") ? Integer.parseInt(token) : -1)
                : of(tokens, Ordinal::ofWord);
    }

    /** The runs of letters and of digits, in lower case, without the ending of 1st or 2nd. */
    static List<String> tokens(String text) {
        return new Heading(text, "")
                .words().stream()
                        .flatMap(word -> TOKEN.matcher(word).results())
                        .map(token -> token.group(1) == null ? token.group() : token.group(1))
                        .toList();
    }

    private static Optional<Ordinal> of(List<String> tokens, ToIntFunction<String> value) {
        int[] places = IntStream.range(0, tokens.size())
                .filter(i -> value.applyAsInt(tokens.get(i)) >= 0)
                .toArray();
        if (places.length != 1) {
            return Optional.empty();
        }
        List<String> rest = new ArrayList<>(tokens);
        int number = value.applyAsInt(rest.remove(places[0]));
        return Optional.of(new Ordinal(String.join("", rest), number));
    }

    private static int ofWord(String word) {
        return WORDS.stream()
                .filter(words -> words.contains(word))
                .mapToInt(words -> words.indexOf(word) + 1)
                .findFirst()
                .orElse(-1);
    }
}
