package ucsg.project.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.Stream;
import ucsg.syntax.Token;

/** How a concordance is sorted. Before and after are meant in the order of reading, whichever way the text runs. */
public enum HitOrder {
    TEXT("In the order of the text"),
    HIT("By the hit"),
    BEFORE("By the words before"),
    AFTER("By the words after");

    private static final int NEIGHBOURS = 5;

    /** The first of some hits, and how many there were in all. */
    record First<T>(List<T> kept, long total) {}

    private record Keyed<T>(byte[] key, long serial, T value) implements Comparable<Keyed<T>> {
        @Override
        public int compareTo(Keyed<T> other) {
            int order = Arrays.compareUnsigned(key, other.key);
            return order != 0 ? order : Long.compare(serial, other.serial);
        }
    }

    private final String wording;

    HitOrder(String wording) {
        this.wording = wording;
    }

    public String wording() {
        return wording;
    }

    /** Sorts all of some hits, while holding only the first so many. Those that sort alike stay in the order of the text. */
    <T> First<T> first(int most, Stream<Hit> hits, Alphabet alphabet, Function<Hit, T> keeping) {
        Function<List<String>, byte[]> keys = alphabet.sortKeys();
        PriorityQueue<Keyed<T>> lastFirst = new PriorityQueue<>(Comparator.reverseOrder());
        AtomicLong total = new AtomicLong();
        hits.forEachOrdered(hit -> {
            long serial = total.getAndIncrement();
            byte[] key = keys.apply(wordsOf(hit));
            if (lastFirst.size() < most
                    || Arrays.compareUnsigned(key, lastFirst.element().key()) < 0) {
                lastFirst.add(new Keyed<>(key, serial, keeping.apply(hit)));
                if (lastFirst.size() > most) {
                    lastFirst.remove();
                }
            }
        });
        return new First<>(lastFirst.stream().sorted().map(Keyed::value).toList(), total.get());
    }

    /** The words that decide a hit's place, from the weightiest. */
    private List<String> wordsOf(Hit hit) {
        List<Token> tokens = hit.sentence().tokens();
        List<String> words = new ArrayList<>();
        if (this == BEFORE) {
            for (int token = hit.start() - 1; token >= Math.max(0, hit.start() - NEIGHBOURS); token--) {
                words.add(tokens.get(token).text());
            }
        } else if (this != TEXT) {
            if (this == HIT) {
                tokens.subList(hit.start(), hit.end()).forEach(token -> words.add(token.text()));
                words.add("");
            }
            tokens.subList(hit.end(), Math.min(tokens.size(), hit.end() + NEIGHBOURS))
                    .forEach(token -> words.add(token.text()));
        }
        return words;
    }
}
