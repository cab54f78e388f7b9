package io.tailwater.hydrology.internal;

import io.tailwater.InputException;
import io.tailwater.WholeNumber;
import io.tailwater.Wording;
import io.tailwater.hydrology.Gap;
import io.tailwater.hydrology.WaterYears;
import io.tailwater.stats.Span;
import java.time.Month;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The options of a flow analysis as text, be they flags, query parameters or keys of a study. A name may have hyphens
 * or underscores, and an error names the option as its user wrote it. A blank value counts as not given.
 */
public final class FlowOptions {
    private static final Pattern YEARS = Pattern.compile("(\\d{4})(?: ?(?:-|\u2013|:|\\.\\.|to) ?(\\d{4}))?");
    private static final Pattern NUMBER =
            Pattern.compile("[+-]?(\\d{1,20}\\.?\\d{0,20}|\\.\\d{1,20})([eE][+-]?\\d{1,2})?");
    private static final int MOST_ITEMS = 1_000;

    private final Map<String, Map.Entry<String, String>> given = new HashMap<>();

    public FlowOptions(Map<String, String> options, List<String> known) {
        options.forEach((name, text) -> {
            String key = name.replaceFirst("^--", "").replace('-', '_');
            if (!known.contains(key)) {
                throw new InputException(
                        "There is no option " + Wording.quote(name) + ". " + Wording.suggest(key, known));
            }
            if (!text.isBlank()) {
                given.put(key, Map.entry(name, text.strip()));
            }
        });
    }

    public static List<String> names(List<String> shared, String... own) {
        return Stream.concat(Stream.of(own), shared.stream()).toList();
    }

    public <T> Optional<T> get(String key, Function<String, T> parser) {
        return Optional.ofNullable(given.get(key)).map(option -> {
            try {
                return parser.apply(option.getValue());
            } catch (InputException e) {
                throw e.at(option.getKey());
            }
        });
    }

    public Optional<Long> whole(String key, long least, long greatest) {
        return Optional.ofNullable(given.get(key))
                .flatMap(option -> WholeNumber.parse(option.getKey(), option.getValue(), least, greatest));
    }

    public boolean flag(String key) {
        return get(key, text -> choice(text, List.of(true, false))).orElse(false);
    }

    public WaterYears waterYears() {
        return get("water_year_start", text -> new WaterYears(month(text))).orElse(WaterYears.USGS);
    }

    public int fillGaps() {
        return whole("fill_gaps", 0, Gap.LONGEST_FILLED).orElse(0L).intValue();
    }

    /** Reads 1949-2001, or one year alone. */
    public static Span years(String text) {
        Matcher years = YEARS.matcher(text);
        if (!years.matches()) {
            throw new InputException(Wording.quote(text) + " is not a span of water years. Write it as 1949-2001.");
        }
        int first = Integer.parseInt(years.group(1));
        int last = years.group(2) == null ? first : Integer.parseInt(years.group(2));
        if (first > last) {
            throw new InputException(Wording.quote(text) + " ends before it starts. Put the earlier year first.");
        }
        return new Span(first, last);
    }

    static int month(String text) {
        return monthNamed(text)
                .orElseThrow(() -> new InputException(Wording.quote(text) + " is not a month. Use 1 to 12."));
    }

    /** Reads a month's number, or its name in English. */
    public static Optional<Integer> monthNamed(String text) {
        String typed = (text.startsWith("0") ? text.substring(1) : text).toUpperCase(Locale.ROOT);
        return Arrays.stream(Month.values())
                .filter(month -> typed.equals(String.valueOf(month.getValue()))
                        || (typed.length() >= 3 && month.name().startsWith(typed)))
                .findFirst()
                .map(Month::getValue);
    }

    /** Reads 3,4,5 or 3-5; 11-2 runs over New Year. */
    public static List<Integer> months(String text) {
        SortedSet<Integer> months = new TreeSet<>();
        for (String item : items(text)) {
            String[] ends = item.split("-", 2);
            int last = month(ends[ends.length - 1]);
            for (int month = month(ends[0]); month != last; month = month % 12 + 1) {
                months.add(month);
            }
            months.add(last);
        }
        return List.copyOf(months);
    }

    public static double number(String text) {
        if (!NUMBER.matcher(text).matches()) {
            throw new InputException(Wording.quote(text) + " is not a number.");
        }
        return Double.parseDouble(text);
    }

    public static double percent(String text) {
        return number(text.endsWith("%") ? text.substring(0, text.length() - 1).strip() : text);
    }

    public static List<String> items(String text) {
        List<String> items =
                Stream.of(text.split(",", MOST_ITEMS + 1)).map(String::strip).toList();
        if (items.size() > MOST_ITEMS) {
            throw new InputException("a list may have at most " + Wording.count(MOST_ITEMS, "item") + ".");
        }
        return items;
    }

    /** The choice whose {@code toString} was typed, in any case and with hyphens or underscores. */
    public static <T> T choice(String text, List<T> choices) {
        return choices.stream()
                .filter(choice -> choice.toString().equalsIgnoreCase(text.replace('-', '_')))
                .findFirst()
                .orElseThrow(() ->
                        new InputException(Wording.quote(text) + " is not one of " + Wording.list(choices) + "."));
    }
}
