package ucsg.project.store;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import ucsg.format.base.SentenceId;

/**
 * Makes exported sentence ids unique. Each sentence, oldest first, gets its source's id unless an older sentence has
 * it.
 */
final class SentenceIdAllocator {
    private record InDocument(long document, String numeral) {}

    private final BiPredicate<Long, Long> mayTakeOver;

    /** The document that has each name, and each numeral. */
    private final Map<String, Long> names = new HashMap<>();

    private final Map<String, Long> numerals = new HashMap<>();
    private final Set<InDocument> ownNumerals = new HashSet<>();

    /** Where the searches for a free suffix and a free number stopped, so that many equal ids take no longer than others. */
    private final Map<String, Integer> lastSuffixes = new HashMap<>();

    private long lastSpare;

    /** {@code mayTakeOver} says whether the ids of the first document may be given to the second. */
    SentenceIdAllocator(BiPredicate<Long, Long> mayTakeOver) {
        this.mayTakeOver = mayTakeOver;
    }

    boolean isFree(SentenceId id) {
        return !names.containsKey(id.name()) && !numerals.containsKey(id.numeral());
    }

    /** Notes ids that were settled elsewhere. */
    void reserve(SentenceId id, String ownNumeral, long document) {
        names.put(id.name(), document);
        numerals.put(id.numeral(), document);
        ownNumerals.add(new InDocument(document, ownNumeral));
    }

    SentenceId take(String wanted, long number, long document) {
        String name = wanted;
        while (!claim(names, name, document)) {
            name = wanted + "-" + lastSuffixes.merge(wanted, 2, (last, unused) -> last + 1);
        }
        String numeral = wanted;
        while (!claim(numerals, numeral, document)) {
            numeral = spareFrom(number);
        }
        return new SentenceId(number, name, numeral);
    }

    /** A numeral that no other sentence of the document has: the wanted one, or else the one that it has in the project. */
    String takeInDocument(String wanted, SentenceId id, long document) {
        String numeral = ownNumerals.contains(new InDocument(document, wanted)) ? id.numeral() : wanted;
        while (!ownNumerals.add(new InDocument(document, numeral))) {
            numeral = spareFrom(id.number());
        }
        return numeral;
    }

    private String spareFrom(long number) {
        lastSpare = Math.max(lastSpare + 1, number);
        return String.valueOf(lastSpare);
    }

    private boolean claim(Map<String, Long> owners, String id, long document) {
        Long owner = owners.get(id);
        boolean isFree = owner == null || mayTakeOver.test(owner, document);
        if (isFree) {
            owners.put(id, document);
        }
        return isFree;
    }
}
