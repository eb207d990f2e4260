package ucsg.format;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import ucsg.annotation.AnnotatedSentence;
import ucsg.annotation.Annotation;
import ucsg.format.base.SourceMetadata;
import ucsg.format.io.Spacing;
import ucsg.syntax.Sentence;
import ucsg.syntax.Token;

/**
 * A whole source.
 *
 * @param text what the tokens' offsets point into. For prose it is the source, with its line ends as typed; for
 *     formats that give tokens it is the tokens put together, a sentence a line
 * @param opinions for each entry, the groups and spans of each annotator whom the source names; the entry has the first one's
 */
public record Document(
        String name,
        String text,
        List<AnnotatedSentence> entries,
        List<Map<String, List<Annotation>>> opinions,
        ReadingReport findings) {

    public Document {
        entries = List.copyOf(entries);
        opinions = List.copyOf(opinions);
    }

    /** The documents that its format marks in it, as {@code # newdoc} does; just itself if it is one. */
    public List<Document> parts() {
        int[] starts = IntStream.rangeClosed(0, entries.size())
                .filter(i -> i == 0
                        || i == entries.size()
                        || SourceMetadata.documentIn(entries.get(i).metadata()).isPresent())
                .toArray();
        return starts.length <= 2
                ? List.of(this)
                : IntStream.range(1, starts.length)
                        .mapToObj(part -> part(part, starts[part - 1], starts[part]))
                        .toList();
    }

    private Document part(int number, int first, int end) {
        int offset = offsetOf(first);
        String id = SourceMetadata.documentIn(entries.get(first).metadata())
                .filter(given -> !given.isBlank())
                .map(Spacing::onOneLine)
                .orElse(String.valueOf(number));
        List<AnnotatedSentence> moved = entries.subList(first, end).stream()
                .map(entry -> moved(entry, -offset))
                .toList();
        return new Document(
                name + "#" + id, text.substring(offset, offsetOf(end)), moved, opinions.subList(first, end), findings);
    }

    private int offsetOf(int entry) {
        return entry == entries.size()
                ? text.length()
                : entries.get(entry).sentence().tokens().get(0).start();
    }

    private static AnnotatedSentence moved(AnnotatedSentence entry, int distance) {
        Sentence sentence = new Sentence(entry.sentence().tokens().stream()
                .map(token -> new Token(token.text(), token.start() + distance, token.end() + distance, token.tags()))
                .toList());
        return entry.with(sentence);
    }
}
