package ucsg.project.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import ucsg.annotation.Layer;
import ucsg.annotation.ParseLayers;
import ucsg.compiled.Lazy;
import ucsg.grammar.TokenPattern;
import ucsg.lexicon.SearchFolding;
import ucsg.lexicon.Spelling;
import ucsg.pack.Pack;
import ucsg.pack.Progress;
import ucsg.parser.Model;
import ucsg.project.Project;
import ucsg.project.search.Readings.Needs;
import ucsg.project.search.Readings.Reading;
import ucsg.project.values.ProjectSentence;
import ucsg.project.values.SearchScope;
import ucsg.project.values.SentenceFilter;
import ucsg.syntax.BadInputException;
import ucsg.syntax.Token;
import ucsg.text.Segmenter;

/**
 * Searches the sentences in a scope, in the documents' order. The full-text index picks the sentences to look at, and they are
 * read only as their hits are asked for, so the first hits come at once however many there are.
 *
 * <p>{@link Readings} says which analyses of a sentence are searched.
 */
public record Search(Project project, SearchScope scope, Progress progress) {
    /** Imported corpora divide contractions in their own ways, whatever the pack does: do n't, Tom 's, l' eau and don ' t. */
    private static final List<Pattern> CONTRACTION_CUTS = Stream.of(
                    "(?=n't\\b)", "(?=n't\\b)|(?='(?!t\\b))", "(?=')", "(?<=')", "(?=')|(?<=')")
            .map(cut -> Pattern.compile("\\s+|" + cut))
            .toList();

    /** Enough to save most of the cost of a statement, and few enough that the window hardly waits for one. */
    private static final int SENTENCES_A_READ = 64;

    public Search {
        if (!scope.annotator().isBlank()) {
            List<String> known = project.annotations().annotators();
            if (!known.contains(scope.annotator())) {
                throw new BadInputException("nobody called " + scope.annotator() + " has checked a sentence"
                        + Spelling.suggestion(scope.annotator(), known));
            }
        }
    }

    /**
     * Finds words that stand together, under {@link SearchFolding}. A final {@code *} leaves the last unfinished.
     *
     * @param segmenter is asked for only if the words have punctuation, and so may be more tokens than they seem
     */
    public Stream<Hit> words(String query, Supplier<Segmenter> segmenter) {
        String typed = query.strip();
        boolean unfinished = typed.length() > 1 && typed.endsWith("*");
        String text = unfinished ? typed.substring(0, typed.length() - 1).strip() : typed;
        if (text.isEmpty()) {
            return Stream.empty();
        }
        Set<List<String>> readings = new LinkedHashSet<>(List.of(List.of(text.split("\\s+", -1))));
        for (String spelling : List.of(text, SearchFolding.of(text))) {
            if (!spelling.matches("[\\p{L}\\p{M}\\p{N}\\s]+")) {
                readings.add(segmenter.get().tokensOf(spelling).stream()
                        .map(Token::text)
                        .toList());
            }
        }
        for (Pattern cut : CONTRACTION_CUTS) {
            readings.add(cut.splitAsStream(SearchFolding.of(text))
                    .filter(word -> !word.isEmpty())
                    .toList());
        }
        // A token may have spaces in it.
        readings.add(List.of(text));
        readings.remove(List.<String>of());
        long[] positions = readings.stream()
                .map(words -> project.sentences()
                        .positions(scope, project.steps().get(0), String.join(" ", words) + (unfinished ? "*" : "")))
                .reduce((one, other) -> project.sentences()
                        .order()
                        .arrange(LongStream.concat(Arrays.stream(one), Arrays.stream(other))
                                .distinct()))
                .orElseThrow();
        List<List<String>> wanted = readings.stream().map(Search::folded).toList();
        return readingsAt(positions).flatMap(sentence -> wordsIn(sentence, wanted, unfinished).stream());
    }

    /**
     * Finds a pattern. If it tests further layers, the scope's status is that of the first.
     *
     * @param model gives the top parse of a sentence that is not checked; it is asked for only if there is one
     */
    public Stream<Hit> pattern(TokenPattern pattern, Supplier<Model> model) {
        Needs needs = new Needs(pattern.testsTags(), pattern.testsGroups(), pattern.layers());
        String step = needs.layers().stream()
                .map(Layer::step)
                .findFirst()
                .orElse(needs.groups() ? ParseLayers.STEP : project.steps().get(0));
        // Where the sides of a dispute have hits that start alike, the first stands for all; but spans may nest.
        Comparator<TokenPattern.Span> byStart = Comparator.comparingInt(TokenPattern.Span::start);
        Comparator<TokenPattern.Span> order =
                pattern.findsSpans() ? byStart.thenComparingInt(span -> -span.end()) : byStart;
        return readingsAt(project.sentences().positions(scope, step, pattern.neededWord()))
                .flatMap(readings -> {
                    ProjectSentence sentence = readings.sentence();
                    Map<TokenPattern.Span, Hit> hits = new TreeMap<>(order);
                    for (Reading reading : readings.meeting(needs, model)) {
                        pattern.findIn(sentence.sentence(), reading.analysisOr(sentence), reading.facts())
                                .forEach(span -> hits.putIfAbsent(
                                        span, reading.hit(sentence, span.start(), span.end(), pattern::asksFor)));
                    }
                    return hits.values().stream();
                });
    }

    /** Reads a pattern that may use the named parts and word lists of a pack's grammar. */
    public static TokenPattern patternOf(String text, Pack pack) {
        return new TokenPattern(text, pack.rules(), pack.scheme());
    }

    private List<Hit> wordsIn(Readings analyses, List<List<String>> readings, boolean unfinished) {
        ProjectSentence sentence = analyses.sentence();
        List<String> words = folded(sentence.words());
        List<Hit> hits = new ArrayList<>();
        int reached = 0;
        Supplier<Reading> checked = new Lazy<>(analyses::checked);
        for (int start = 0; start < words.size(); start++) {
            for (List<String> wanted : readings) {
                int last = wanted.size() - 1;
                if (start >= reached
                        && start + last < words.size()
                        && (unfinished
                                ? words.get(start + last).startsWith(wanted.get(last))
                                : words.get(start + last).equals(wanted.get(last)))
                        && words.subList(start, start + last).equals(wanted.subList(0, last))) {
                    reached = start + wanted.size();
                    hits.add(checked.get().hit(sentence, start, reached, any -> false));
                }
            }
        }
        return hits;
    }

    /** Reads some attributes of hits. It is for one thread, and is quickest if a sentence's hits come together. */
    Function<Hit, HitValues> valuesBy(List<Attribute> attributes) {
        Optional<Layer> withoutGroups = layerInPlaceOfGroups();
        return new Function<>() {
            private @Nullable SentenceValues latest;

            @Override
            public HitValues apply(Hit hit) {
                if (latest == null || !latest.isAbout(hit)) {
                    latest =
                            new SentenceValues(new Readings(project, scope.annotator(), withoutGroups, hit.sentence()));
                }
                return latest.of(hit, attributes);
            }
        };
    }

    /** The sentences that a table of the whole corpus counts, with only the layers that it reads. */
    Stream<SentenceValues> toCount(List<Attribute> by) {
        List<String> steps = Stream.concat(stepsOf(by), Stream.of(ParseLayers.STEP))
                .distinct()
                .toList();
        return readingsAt(countedPositions(by, ""), some -> project.sentences().abridgedAt(some, steps))
                .map(SentenceValues::new);
    }

    /** The same sentences, whole. Given a word, those that lack it are left out. */
    Stream<SentenceValues> counted(List<Attribute> by, String word) {
        return readingsAt(countedPositions(by, word)).map(SentenceValues::new);
    }

    /** Unless the scope asks for another status or for one annotator's work, a table takes what is checked in its first layer. */
    private long[] countedPositions(List<Attribute> by, String word) {
        boolean asksNothing =
                scope.status() == SentenceFilter.Status.ALL && scope.annotator().isBlank();
        return project.sentences()
                .positions(
                        asksNothing ? scope.with(SentenceFilter.Status.CHECKED) : scope,
                        stepsOf(by).findFirst().orElseThrow(),
                        word);
    }

    /** The steps of some attributes' layers, and then the project's first. */
    private Stream<String> stepsOf(List<Attribute> by) {
        return Stream.concat(
                by.stream().flatMap(one -> one.layer().stream()).map(Layer::step),
                Stream.of(project.steps().get(0)));
    }

    private Optional<Layer> layerInPlaceOfGroups() {
        return project.scheme()
                .flatMap(scheme -> scheme.layerNamed(project.steps().get(0)));
    }

    private Stream<Readings> readingsAt(long[] positions) {
        return readingsAt(positions, project.sentences()::at);
    }

    private Stream<Readings> readingsAt(long[] positions, Function<long[], List<ProjectSentence>> reader) {
        Optional<Layer> withoutGroups = layerInPlaceOfGroups();
        return IntStream.iterate(0, from -> from < positions.length, from -> from + SENTENCES_A_READ)
                .boxed()
                .flatMap(from -> reader
                        .apply(Arrays.copyOfRange(positions, from, Math.min(positions.length, from + SENTENCES_A_READ)))
                        .stream()
                        .map(sentence -> {
                            progress.pass("Searching", from / (double) positions.length);
                            return new Readings(project, scope.annotator(), withoutGroups, sentence);
                        }));
    }

    private static List<String> folded(List<String> words) {
        return words.stream().map(SearchFolding::of).toList();
    }
}
