package ucsg.project.search;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.LongFunction;
import ucsg.annotation.Fact;
import ucsg.project.values.ProjectSentence;

/**
 * Finds words that are a span in one place, and in another are none or have another type. Capitals count, since they tell
 * names from other words. Words inside a longer span are compared only with others that are, since many schemes leave
 * those unmarked.
 */
final class SpanCheck implements LayerCheck {
    private static final int LONGEST = 8;
    private static final String NOT_MARKED = "not marked";

    private interface Visitor {
        void visit(long context, int start, int end, String label);
    }

    private final LongFunction<String> nameOfSentence;
    private final Set<Long> marked = new HashSet<>();
    private final LabelCounts types = new LabelCounts();

    SpanCheck(LongFunction<String> nameOfSentence) {
        this.nameOfSentence = nameOfSentence;
    }

    @Override
    public void learn(ProjectSentence sentence, List<Fact> spans) {
        stretches(sentence, spans, (context, start, end, label) -> {
            if (!label.equals(NOT_MARKED)) {
                marked.add(context);
            }
        });
    }

    @Override
    public void count(ProjectSentence sentence, List<Fact> spans) {
        stretches(sentence, spans, (context, start, end, label) -> {
            if (marked.contains(context)) {
                types.add(context, label, sentence);
            }
        });
    }

    @Override
    public List<Suspect.Doubt> doubtsAbout(ProjectSentence sentence, List<Fact> spans) {
        List<Suspect.Doubt> doubts = new ArrayList<>();
        stretches(
                sentence,
                spans,
                (context, start, end, label) -> types.rivalOf(context, label)
                        .ifPresent(rival -> doubts.add(new Suspect.Doubt(
                                Suspect.Kind.VARIATION,
                                start,
                                end,
                                rival.weight(),
                                "“" + sentence.text(start, end) + "” is " + label + " here, but "
                                        + rival.text(nameOfSentence)))));
        return doubts;
    }

    private static void stretches(ProjectSentence sentence, List<Fact> spans, Visitor visitor) {
        List<String> words = sentence.words();
        for (int start = 0; start < words.size(); start++) {
            long hash = 1;
            for (int end = start + 1; end <= Math.min(words.size(), start + LONGEST); end++) {
                hash = LabelCounts.mix(hash, words.get(end - 1).hashCode());
                StringJoiner label = new StringJoiner(" and ").setEmptyValue(NOT_MARKED);
                boolean isInside = false;
                for (Fact span : spans) {
                    if (span.start() == start && span.end() == end) {
                        label.add(span.label());
                    } else {
                        isInside |= span.start() <= start && end <= span.end();
                    }
                }
                visitor.visit(LabelCounts.mix(hash, isInside ? 1 : 0), start, end, label.toString());
            }
        }
    }
}
