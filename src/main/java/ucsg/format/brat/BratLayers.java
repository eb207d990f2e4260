package ucsg.format.brat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import ucsg.annotation.Fact;
import ucsg.format.base.SpanLabels;
import ucsg.format.base.UnresolvedSentence;
import ucsg.format.base.ValuePlace;
import ucsg.format.prose.SpannedText;
import ucsg.spans.Spans;

/**
 * Span layers in brat, which has only one set of types. The attribute {@code In-names} puts a span in the layer {@code
 * names}, and {@code Unchecked-names} on a sentence's first token says that the layer is unchecked there.
 */
final class BratLayers {
    static final String IN = "In-";
    static final String UNCHECKED = "Unchecked-";

    private static final Pattern ATTRIBUTE =
            Pattern.compile("[AM]\\d++\\s++(" + IN + "|" + UNCHECKED + ")([\\w-]++) (T\\d++)\\s*+");

    /** More layers than this are not ours. */
    private static final int MOST = 100;

    private final Set<String> names = new LinkedHashSet<>();
    private final Map<String, String> layersById = new HashMap<>();
    private final Map<String, List<String>> uncheckedById = new HashMap<>();
    private final Map<Integer, List<String>> uncheckedByStart = new HashMap<>();

    /** Takes a line, and says whether it is one of the two attributes. */
    boolean take(String line) {
        Matcher attribute = ATTRIBUTE.matcher(line);
        if (!attribute.matches() || names.size() == MOST) {
            return false;
        }
        String layer = ValuePlace.usualName(BratNames.unescape(attribute.group(2)));
        if (attribute.group(1).equals(IN)) {
            names.add(layer);
            layersById.put(attribute.group(3), layer);
        } else {
            uncheckedById
                    .computeIfAbsent(attribute.group(3), id -> new ArrayList<>())
                    .add(layer);
        }
        return true;
    }

    /** The layer of a span; empty if it has none. */
    String of(String id) {
        return layersById.getOrDefault(id, "");
    }

    void place(Map<String, SpannedText.Span> byId) {
        uncheckedById.forEach((id, layers) ->
                Optional.ofNullable(byId.get(id)).ifPresent(token -> uncheckedByStart.put(token.start(), layers)));
    }

    /** Moves each layer's spans from among the groups to a column of labels, which is kept even if the scheme lacks the layer. */
    void addTo(UnresolvedSentence sentence) {
        if (sentence.places.isEmpty() || !sentence.faults.isEmpty()) {
            return;
        }
        List<String> unchecked =
                uncheckedByStart.getOrDefault(sentence.places.get(0).start(), List.of());
        sentence.metadata.markUnchecked(unchecked);
        for (String name : names) {
            List<Fact> spans = sentence.groups.stream()
                    .filter(span -> span.layer().equals(name))
                    .map(span -> new Fact(Spans.named(name), span.type(), span.start(), span.end()))
                    .toList();
            if (!spans.isEmpty() || !unchecked.contains(name)) {
                List<String> labels = SpanLabels.of(spans, sentence.words.size());
                IntStream.range(0, labels.size())
                        .forEach(token -> sentence.metadata.set(name, token, labels.get(token)));
            }
        }
        sentence.groups.removeIf(span -> !span.layer().isEmpty());
    }
}
