package io.tailwater.hydrology.internal.reading;

import io.tailwater.Wording;
import io.tailwater.hydrology.Approval;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a source says about a value, with the codes of every USGS format brought to one spelling. */
public record Remarks(Approval approval, List<String> qualifiers) {
    static final Remarks NONE = new Remarks(Approval.UNKNOWN, List.of());

    /** The words that the legacy service writes in place of a value. */
    private static final Map<String, String> NO_VALUE = Map.ofEntries(
            Map.entry("ice", "ICE"),
            Map.entry("eqp", "EQUIP"),
            Map.entry("ssn", "SEASONAL"),
            Map.entry("bkw", "BACKWATER"),
            Map.entry("rat", "RATINGDEV"),
            Map.entry("dis", "DISCONTINUED"),
            Map.entry("mnt", "MAINT"),
            Map.entry("fld", "FLOOD"),
            Map.entry("dry", "DRY"),
            Map.entry("zfl", "ZEROFLOW"),
            Map.entry("pr", "PARTIAL"),
            Map.entry("***", "UNAVAIL"));

    private static final Map<String, String> CODES =
            Map.of("e", "ESTIMATED", "r", "REVISED", "<", "LESSTHAN", ">", "GREATERTHAN");
    /** Between codes, or inside "Ae" and "P<". */
    private static final Pattern BETWEEN = Pattern.compile("[\\s:,;|\\[\\]{}'\"]+|(?<=^[AP])(?=[eR<>]$)");

    private static final int MOST_QUALIFIERS = 16;
    private static final int LONGEST_QUALIFIER = 40;

    static boolean standsForNoValue(String cell) {
        return cell.length() <= 3 && NO_VALUE.containsKey(cell.toLowerCase(Locale.ROOT));
    }

    /** Reads codes such as "A:e", "Ae", "P Ice" or "Approved [EQUIP, ESTIMATED]". Unknown ones are kept. */
    static Remarks parse(String codes) {
        Approval approval = Approval.UNKNOWN;
        SortedSet<String> qualifiers = new TreeSet<>();
        for (String code : BETWEEN.splitAsStream(codes.strip()).toList()) {
            String lower = code.toLowerCase(Locale.ROOT);
            if (code.equals("A") || lower.equals("approved")) {
                approval = Approval.APPROVED;
            } else if (code.equals("P") || lower.equals("provisional")) {
                approval = Approval.PROVISIONAL;
            } else if (!code.isEmpty() && qualifiers.size() < MOST_QUALIFIERS) {
                String known = NO_VALUE.getOrDefault(lower, CODES.getOrDefault(lower, code));
                qualifiers.add(Wording.printable(known.substring(0, Math.min(known.length(), LONGEST_QUALIFIER))));
            }
        }
        return new Remarks(approval, List.copyOf(qualifiers));
    }

    /** What another agency's flag means. Letters such as A and P differ between agencies, and are passed over. */
    static Remarks ofFlag(String flag) {
        return switch (flag.toLowerCase(Locale.ROOT)) {
            case "e", "e.", "est", "est.", "estimate", "estimated", "~" -> parse("e");
            case "<", ">" -> parse(flag);
            default -> NONE;
        };
    }

    /** The remarks of a day made of several readings: provisional if any is, with the qualifiers of all. */
    Remarks and(Remarks other) {
        if (equals(other) || other.equals(NONE)) {
            return this;
        }
        boolean keepOwn = approval == Approval.PROVISIONAL || other.approval == Approval.UNKNOWN;
        return new Remarks(
                keepOwn ? approval : other.approval,
                Stream.concat(qualifiers.stream(), other.qualifiers.stream())
                        .distinct()
                        .sorted()
                        .limit(MOST_QUALIFIERS)
                        .toList());
    }
}
