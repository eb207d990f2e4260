package ucsg.project.values;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import ucsg.annotation.AnnotatedSentence;
import ucsg.annotation.Annotation;
import ucsg.annotation.Fact;
import ucsg.annotation.Layer;
import ucsg.format.base.SourceMetadata;
import ucsg.spans.Spans;
import ucsg.syntax.Analysis;
import ucsg.syntax.Group;
import ucsg.syntax.Sentence;
import ucsg.syntax.Tag;
import ucsg.syntax.Token;

/**
 * Divides several people's copies of one text alike. Their spans may have cut a token or joined two sentences, so a token
 * ends where anyone's does, and a sentence where everyone's does.
 */
final class CommonDivision {
    private final String text;
    private final BitSet tokenStarts = new BitSet();
    private final BitSet sentenceStarts = new BitSet();

    private CommonDivision(String text) {
        this.text = text;
        sentenceStarts.set(0, text.length());
    }

    /** Everyone's sentences, divided alike; empty if somebody's work would be lost. */
    static Optional<Map<String, List<AnnotatedSentence>>> of(String text, Map<String, List<AnnotatedSentence>> copies) {
        CommonDivision division = new CommonDivision(text);
        copies.values().forEach(division::take);
        Map<String, List<AnnotatedSentence>> alike = new LinkedHashMap<>();
        copies.forEach((name, copy) -> division.divide(copy).ifPresent(sentences -> alike.put(name, sentences)));
        long kinds = alike.values().stream()
                .map(copy -> copy.stream()
                        .map(sentence -> sentence.sentence().words())
                        .toList())
                .distinct()
                .count();
        return alike.size() == copies.size() && kinds == 1 ? Optional.of(alike) : Optional.empty();
    }

    private void take(List<AnnotatedSentence> copy) {
        BitSet starts = new BitSet();
        for (AnnotatedSentence sentence : copy) {
            starts.set(startOf(sentence));
            sentence.sentence().tokens().forEach(token -> tokenStarts.set(token.start()));
        }
        sentenceStarts.and(starts);
    }

    private Optional<List<AnnotatedSentence>> divide(List<AnnotatedSentence> copy) {
        List<AnnotatedSentence> divided = new ArrayList<>();
        int first = 0;
        for (int next = 1; next <= copy.size(); next++) {
            if (next == copy.size() || sentenceStarts.get(startOf(copy.get(next)))) {
                Optional<AnnotatedSentence> one = asOne(copy.subList(first, next));
                if (one.isEmpty()) {
                    return Optional.empty();
                }
                divided.add(one.get());
                first = next;
            }
        }
        return Optional.of(divided);
    }

    /** The parts of a cut token keep its tag. Links, fields and partly checked sentences cannot follow. */
    private Optional<AnnotatedSentence> asOne(List<AnnotatedSentence> parts) {
        List<Token> tokens = new ArrayList<>();
        List<Tag> tags = new ArrayList<>();
        List<Group> groups = new ArrayList<>();
        Map<Layer, List<Fact>> spans = new HashMap<>();
        for (AnnotatedSentence part : parts) {
            Optional<Analysis> checked = part.annotation().checked();
            int[] newIndex = new int[part.sentence().size() + 1];
            for (int old = 0; old < part.sentence().size(); old++) {
                newIndex[old] = tokens.size();
                tokens.addAll(piecesOf(part.sentence().tokens().get(old)));
                for (int piece = newIndex[old]; checked.isPresent() && piece < tokens.size(); piece++) {
                    tags.add(checked.get().tags().get(old));
                }
            }
            newIndex[part.sentence().size()] = tokens.size();
            checked.ifPresent(analysis -> analysis.groups()
                    .forEach(group ->
                            groups.add(new Group(group.type(), newIndex[group.start()], newIndex[group.end()]))));
            part.annotations().values().stream()
                    .flatMap(step -> step.layers().stream())
                    .filter(work -> Spans.isSpanLayer(work.layer()))
                    .forEach(work -> work.checked()
                            .ifPresent(facts -> spans.computeIfAbsent(work.layer(), layer -> new ArrayList<>())
                                    .addAll(facts.stream()
                                            .map(span -> new Fact(
                                                    span.layer(),
                                                    span.label(),
                                                    newIndex[span.start()],
                                                    newIndex[span.end()]))
                                            .toList())));
        }
        AnnotatedSentence first = parts.get(0);
        if (tokens.size() == first.sentence().size()) {
            return Optional.of(first);
        }
        int steps = (tags.isEmpty() ? 0 : 1) + spans.size();
        if (!parts.stream()
                .allMatch(part -> part.annotations().size() == steps
                        && part.annotations().values().stream().allMatch(Annotation::isChecked))) {
            return Optional.empty();
        }
        SourceMetadata metadata = new SourceMetadata();
        metadata.append(SourceMetadata.of(first.metadata(), first.sentence().words()), 0, 0, 0);
        AnnotatedSentence joined = AnnotatedSentence.of(new Sentence(tokens)).withMetadata(metadata.text());
        for (Map.Entry<Layer, List<Fact>> layer : spans.entrySet()) {
            joined = joined.with(Annotation.imported(layer.getKey(), layer.getValue()));
        }
        return Optional.of(tags.isEmpty() ? joined : joined.with(Annotation.imported(new Analysis(tags, groups))));
    }

    private List<Token> piecesOf(Token token) {
        List<Token> pieces = new ArrayList<>();
        for (int start = token.start(); start < token.end(); ) {
            int cut = tokenStarts.nextSetBit(start + 1);
            int end = cut < 0 ? token.end() : Math.min(cut, token.end());
            pieces.add(new Token(text.substring(start, end), start, end, token.tags()));
            start = end;
        }
        return pieces.size() > 1 ? pieces : List.of(token);
    }

    private static int startOf(AnnotatedSentence sentence) {
        return sentence.sentence().tokens().get(0).start();
    }
}
