package ucsg.project.editing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ucsg.annotation.AnnotatedSentence;
import ucsg.annotation.Annotation;
import ucsg.annotation.Effort;
import ucsg.annotation.Fact;
import ucsg.annotation.Layer;
import ucsg.annotation.LayerKind;
import ucsg.annotation.LayerWork;
import ucsg.annotation.TokenChange;
import ucsg.format.base.SourceMetadata;
import ucsg.project.store.Documents;
import ucsg.project.values.ProjectSentence;
import ucsg.syntax.BadInputException;
import ucsg.syntax.Sentence;
import ucsg.syntax.Token;
import ucsg.text.Tokeniser;

/**
 * A change to how the text is cut into tokens and sentences. Offsets stay true, and so do the facts that the change does not
 * touch. Tags and groups become decisions, to be checked again. Any other layer stays checked if it has lost nothing, and has nothing to say of a new token.
 *
 * @param name what the history calls it
 * @param old the sentences that go, in order
 * @param sentences those that take their place
 */
public record Resegmentation(String name, List<ProjectSentence> old, List<AnnotatedSentence> sentences) {
    /** As the Hindi, Urdu and Telugu treebanks write it. */
    private static final String EMPTY_WORD = "NULL";

    /** An excerpt has this many words before the difference, and about this many letters in all. */
    private static final int EXCERPT_LEAD = 2;

    private static final int EXCERPT_LETTERS = 32;
    private static final Pattern MARKUP = Pattern.compile("<[/!?]?\\p{Alpha}[^<>]*>");

    /** Cuts a token before the character at {@code at}. A space at the cut belongs to neither part. */
    public static Resegmentation splitToken(ProjectSentence sentence, int index, int at) {
        requireOriginal(sentence, index, index + 1);
        Token token = sentence.tokens().get(index);
        String left = token.text().substring(0, at).strip();
        String right = token.text().substring(at).strip();
        if (left.isEmpty() || right.isEmpty() || left.length() + right.length() > token.end() - token.start()) {
            throw new BadInputException("“" + token.text() + "” cannot be split there");
        }
        List<Token> parts = List.of(Token.at(token.start(), left), Token.at(token.end() - right.length(), right));
        return retokenise("split token", sentence, index, index + 1, parts);
    }

    /** Makes one token of those from {@code start} up to {@code end}, with a space for each gap. */
    public static Resegmentation joinTokens(ProjectSentence sentence, int start, int end) {
        requireOriginal(sentence, start, end);
        List<Token> tokens = sentence.tokens();
        Token joined = new Token(
                sentence.text(start, end),
                tokens.get(start).start(),
                tokens.get(end - 1).end(),
                List.of());
        return retokenise("join tokens", sentence, start, end, List.of(joined));
    }

    /** Puts in a word that the text leaves unsaid, before the token at {@code node}. It has the offsets of its neighbour. */
    public static Resegmentation insertEmptyWord(ProjectSentence sentence, int node) {
        Token neighbour = sentence.tokens().get(Math.max(0, node - 1));
        Token empty = new Token(EMPTY_WORD, neighbour.start(), neighbour.end(), List.of());
        return retokenise("insert empty word", sentence, node, node, List.of(empty));
    }

    public static Resegmentation removeEmptyWord(ProjectSentence sentence, int index) {
        return retokenise("remove empty word", sentence, index, index + 1, List.of());
    }

    /** Whether a token was {@linkplain #insertEmptyWord inserted}. It may have been spelt otherwise since. */
    public static boolean isEmptyWord(ProjectSentence sentence, int index) {
        return sentence.content().original().words().get(index).equals(EMPTY_WORD)
                && (sharesOffsetsAcross(sentence, index) || sharesOffsetsAcross(sentence, index + 1));
    }

    private static boolean sharesOffsetsAcross(ProjectSentence sentence, int node) {
        List<Token> tokens = sentence.tokens();
        return node > 0
                && node < tokens.size()
                && tokens.get(node - 1).start() == tokens.get(node).start();
    }

    /** Starts a new sentence at a token. */
    public static Resegmentation splitSentence(ProjectSentence sentence, int node) {
        if (sharesOffsetsAcross(sentence, node)) {
            throw new BadInputException("An empty word cannot be parted from its neighbour; remove it first");
        }
        return new Resegmentation(
                "split sentence",
                List.of(sentence),
                List.of(
                        new Parts().keep(sentence, 0, node).build(),
                        new Parts().keep(sentence, node, sentence.size()).build()));
    }

    public static Resegmentation joinSentences(ProjectSentence first, ProjectSentence second) {
        if (first.documentId() != second.documentId()) {
            throw new BadInputException("Sentences of different documents cannot be joined");
        }
        Parts parts = new Parts()
                .keep(first, 0, first.sentence().size())
                .keep(second, 0, second.sentence().size());
        return new Resegmentation("join sentences", List.of(first, second), List.of(parts.build()));
    }

    /** Gives the text of some neighbouring sentences other tokens and sentence ends. That is nobody's correction. */
    static Resegmentation into(List<ProjectSentence> old, List<List<Token>> sentences) {
        List<AnnotatedSentence> fresh = new ArrayList<>();
        for (List<Token> tokens : sentences) {
            Parts parts = new Parts();
            parts.effort = Effort.NONE;
            int done = 0;
            for (ProjectSentence sentence : old) {
                done = parts.follow(sentence, tokens, done);
            }
            parts.tokens.addAll(tokens.subList(done, tokens.size()));
            fresh.add(parts.build());
        }
        return new Resegmentation("divide the text again", List.copyOf(old), fresh);
    }

    /** The words around the first difference, before the change and after it. A {@code ‖} stands between sentences. */
    public List<String> excerpts() {
        List<String> before = wordsOf(old.stream().map(ProjectSentence::content).toList());
        List<String> after = wordsOf(sentences);
        int first = Math.max(0, Arrays.mismatch(before.toArray(), after.toArray()) - EXCERPT_LEAD);
        return List.of(excerpt(before, first), excerpt(after, first));
    }

    private static String excerpt(List<String> words, int first) {
        int end = first;
        for (int letters = 0; end < words.size() && (letters < EXCERPT_LETTERS || end <= first + EXCERPT_LEAD); end++) {
            letters += words.get(end).length();
        }
        return (first > 0 ? "…  " : "")
                + String.join("  ", words.subList(first, end))
                + (end < words.size() ? "  …" : "");
    }

    private static List<String> wordsOf(List<AnnotatedSentence> sentences) {
        return sentences.stream()
                .flatMap(one -> Stream.concat(Stream.of("‖"), one.sentence().words().stream()))
                .skip(1)
                .toList();
    }

    /**
     * Why this change cannot be made, if it cannot. A share holds only some of a document's sentences, so the next one
     * in the project need not be the next in the text.
     */
    public Optional<String> refusalIn(Documents documents) {
        return IntStream.range(1, old.size())
                        .anyMatch(next -> hasTextBetween(old.get(next - 1), old.get(next), documents))
                ? Optional.of("These sentences cannot be joined: the document has other text between them")
                : Optional.empty();
    }

    /**
     * If the tokens came with tags, XML markup may lie between them, and is not text. In plain text, markup would have
     * been tokens.
     */
    private static boolean hasTextBetween(ProjectSentence first, ProjectSentence second, Documents documents) {
        List<Token> tokens = first.sentence().tokens();
        String between = documents
                .textOf(first.documentId())
                .substring(
                        tokens.get(tokens.size() - 1).end(),
                        second.sentence().tokens().get(0).start());
        String text = tokens.stream().allMatch(token -> token.tags().isEmpty())
                ? between
                : MARKUP.matcher(between).replaceAll("");
        return text.chars().anyMatch(letter -> !Tokeniser.isSpace((char) letter));
    }

    /** Refuses respelt tokens and empty words, because their letters have no offsets in the source text. */
    private static void requireOriginal(ProjectSentence sentence, int start, int end) {
        if (IntStream.rangeClosed(start, end).anyMatch(node -> sharesOffsetsAcross(sentence, node))) {
            throw new BadInputException("An empty word and its neighbour cannot be split or joined; remove it first");
        }
        sentence.content().originals().forEach((token, original) -> {
            if (start <= token && token < end) {
                throw new BadInputException("“" + sentence.text(token, token + 1)
                        + "” is a corrected spelling; spell it “" + original + "” again before you split or join it");
            }
        });
    }

    private static Resegmentation retokenise(
            String name, ProjectSentence sentence, int start, int end, List<Token> replacement) {
        Parts parts = new Parts().keep(sentence, 0, start);
        parts.tokens.addAll(replacement);
        return new Resegmentation(
                name,
                List.of(sentence),
                List.of(parts.keep(sentence, end, sentence.size()).build()));
    }

    /** A new sentence, put together from left to right. */
    private static final class Parts {
        private final List<Token> tokens = new ArrayList<>();
        private final Map<Integer, String> originals = new HashMap<>();
        private final SourceMetadata metadata = new SourceMetadata();

        /** For each old sentence, the new index of each of its tokens that is kept. */
        private final Map<AnnotatedSentence, Map<Integer, Integer>> kept = new LinkedHashMap<>();

        private Effort effort = Effort.NONE.corrected();

        /**
         * Appends the wanted tokens from {@code first} on, up to the last that an old sentence has too, and returns the
         * index after that.
         */
        int follow(ProjectSentence sentence, List<Token> wanted, int first) {
            List<Token> own = sentence.tokens();
            if (own.get(0).start() >= wanted.get(0).start()
                    && own.get(0).start() < wanted.get(wanted.size() - 1).end()
                    && !wanted.contains(own.get(0))) {
                // What is said of the sentence as a whole goes with its first letter.
                keep(sentence, 0, 0);
            }
            int done = first;
            for (int next = first; next < wanted.size(); next = Math.max(next + 1, done)) {
                int start = own.indexOf(wanted.get(next));
                if (start >= 0) {
                    int length = 1;
                    while (start + length < own.size()
                            && next + length < wanted.size()
                            && own.get(start + length).equals(wanted.get(next + length))) {
                        length++;
                    }
                    tokens.addAll(wanted.subList(done, next));
                    keep(sentence, start, start + length);
                    done = next + length;
                }
            }
            return done;
        }

        /** Appends a run of a sentence's tokens. */
        Parts keep(ProjectSentence sentence, int start, int end) {
            AnnotatedSentence old = sentence.content();
            metadata.append(SourceMetadata.of(old.metadata(), old.original().words()), start, end, tokens.size());
            Map<Integer, Integer> newIndex = kept.computeIfAbsent(old, unused -> new HashMap<>());
            for (int token = start; token < end; token++) {
                newIndex.put(token, tokens.size());
                Optional.ofNullable(old.originals().get(token))
                        .ifPresent(spelling -> originals.put(tokens.size(), spelling));
                tokens.add(old.sentence().tokens().get(token));
            }
            return this;
        }

        AnnotatedSentence build() {
            AnnotatedSentence built =
                    new AnnotatedSentence(new Sentence(tokens), Map.of(), metadata.text(), originals, 0);
            Set<Annotation> steps = new HashSet<>(Set.of(Annotation.NONE));
            kept.keySet().forEach(old -> old.annotations().values().forEach(work -> steps.add(work.cleared())));
            for (Annotation step : steps) {
                List<LayerWork> layers =
                        step.layers().stream().map(none -> moved(none.layer())).toList();
                boolean checked = layers.get(0).checked().isPresent();
                built = built.with(new Annotation(layers, checked ? Effort.NONE : effort, checked));
            }
            return built;
        }

        private LayerWork moved(Layer layer) {
            List<Fact> required = new ArrayList<>();
            List<Fact> forbidden = new ArrayList<>();
            List<Fact> checked = new ArrayList<>();
            LayerKind kind = layer.kind();
            boolean isWhole = !layer.isOfTheParse();
            for (Map.Entry<AnnotatedSentence, Map<Integer, Integer>> source : kept.entrySet()) {
                AnnotatedSentence old = source.getKey();
                TokenChange change = new TokenChange(old.sentence().tokens(), tokens, source.getValue());
                LayerWork work = old.workIn(layer);
                if (work.checked().isEmpty()) {
                    required.addAll(moved(work.required(), change));
                    forbidden.addAll(moved(work.forbidden(), change));
                    isWhole = false;
                } else {
                    List<Fact> facts = work.checked().get();
                    required.addAll(
                            moved(kind.withImplied(layer, facts, old.sentence().size()), change));
                    checked.addAll(moved(facts, change));
                    isWhole &= facts.stream().filter(change::touches).allMatch(fact -> kind.isIntact(fact, change));
                }
            }
            // A checked field would imply that a new word has no value, which nobody has said.
            isWhole = isWhole
                    && (kind.restsOnGroups() || required.containsAll(kind.withImplied(layer, checked, tokens.size())));
            LayerWork stillChecked = LayerWork.checked(layer, checked);
            return isWhole && stillChecked.fault(tokens.size()).isEmpty()
                    ? stillChecked
                    : new LayerWork(layer, kind.withoutConflicts(required, tokens.size()), forbidden, Optional.empty());
        }

        private static List<Fact> moved(List<Fact> facts, TokenChange change) {
            return facts.stream()
                    .flatMap(fact -> fact.layer().kind().moved(fact, change).stream())
                    .toList();
        }
    }
}
