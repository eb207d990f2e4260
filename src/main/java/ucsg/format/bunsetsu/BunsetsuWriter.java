package ucsg.format.bunsetsu;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import ucsg.annotation.Fact;
import ucsg.format.base.Escapes;
import ucsg.format.base.ParsedSentence;
import ucsg.format.base.SourceMetadata;
import ucsg.format.io.Spacing;
import ucsg.links.LinkedGroups;
import ucsg.links.Links;
import ucsg.links.Relations;
import ucsg.syntax.Analysis;
import ucsg.syntax.Group;
import ucsg.syntax.Tag;

/**
 * Writes a sentence in KNP or CaboCha. Each group, and each token outside the groups, is a bunsetsu. If those are still its
 * source's, so are the lines between its words, with only the links changed that differ.
 */
final class BunsetsuWriter {
    /** The field of the metadata that holds what follows the id in KNP's first line. */
    static final String HEADER = "knp";

    private final ParsedSentence parsed;
    private final Analysis analysis;
    private final int rank;
    private final boolean isKnp;
    private final List<Group> units;
    private final LinkedGroups grouping;

    /** For each token, and for the sentence's end, the lines before it. */
    private final List<List<String>> between = new ArrayList<>();

    private final List<Morpheme> morphemes = new ArrayList<>();

    /** Where a line stands in {@link #between}. */
    private record Place(int token, int index) {}

    BunsetsuWriter(ParsedSentence parsed, Analysis analysis, int rank, boolean isKnp) {
        this.parsed = parsed;
        this.analysis = analysis;
        this.rank = rank;
        this.isKnp = isKnp;
        grouping = new LinkedGroups(analysis.groups(), parsed.sentence().words());
        units = grouping.units();
    }

    String text() {
        boolean keepsPhrases = takeSourceLines()
                && placesOf("*").stream()
                        .map(Place::token)
                        .toList()
                        .equals(units.stream().map(Group::start).toList());
        if (!keepsPhrases) {
            makePhraseLines();
        }
        List<Place> bunsetsu = placesOf("*");
        IntStream.range(0, units.size())
                .forEach(unit -> change(
                        bunsetsu.get(unit),
                        line -> line.withType(units.get(unit).type().name())));
        if (parsed.writesLinks()) {
            putLinks(bunsetsu);
        }
        StringBuilder text = new StringBuilder(header());
        for (int token = 0; token < between.size(); token++) {
            between.get(token).forEach(line -> text.append(line).append('\n'));
            text.append(token < morphemes.size() ? morphemes.get(token).text() : BunsetsuFormat.END)
                    .append('\n');
        }
        return text.toString();
    }

    private String header() {
        SourceMetadata.Field rest = parsed.metadata().fields().get(HEADER);
        return isKnp
                ? "# S-ID:" + parsed.takeId(rank).replace(' ', '_')
                        + (rest == null ? "" : " " + Spacing.onOneLine(rest.value())) + "\n"
                : "";
    }

    /** Takes what the source had in this format, and says whether that is every word's line. */
    private boolean takeSourceLines() {
        SourceMetadata metadata = parsed.metadata();
        List<String> words = parsed.escapedWords();
        boolean isWhole = true;
        for (int token = 0; token < words.size(); token++) {
            Optional<Morpheme> own =
                    Morpheme.on(metadata.cell(Morpheme.LINES, token)).filter(line -> line.isKnp() == isKnp);
            isWhole &= own.isPresent();
            Morpheme fresh = Morpheme.of(
                    words.get(token),
                    metadata.cell(SourceMetadata.LEMMA, token),
                    metadata.cell(Morpheme.READING, token),
                    isKnp);
            Tag tag = analysis.tags().get(token);
            morphemes.add(
                    own.isPresent() && parsed.parses().isEmpty()
                            ? own.get()
                            : own.orElse(fresh).with(words.get(token), tag));
            for (String column : parsed.file().layerColumns()) {
                morphemes.set(token, morphemes.get(token).withColumn(column, metadata.cell(column, token)));
            }
        }
        for (int token = 0; token <= words.size(); token++) {
            between.add(new ArrayList<>(
                    isWhole
                            ? metadata.cell(SourceMetadata.PHRASES, token)
                                    .lines()
                                    .toList()
                            : List.of()));
        }
        return isWhole;
    }

    /** In KNP each new bunsetsu is one smaller phrase. CaboCha also wants its head word and its last function word. */
    private void makePhraseLines() {
        between.forEach(lines -> lines.removeIf(line -> PhraseLine.on(line).isPresent()));
        for (int number = 0; number < units.size(); number++) {
            Group unit = units.get(number);
            int head = guessedHeadOf(unit);
            int last = IntStream.range(head, unit.end())
                    .filter(token -> !Links.isPunctuation(morphemes.get(token).word()))
                    .max()
                    .orElse(head);
            between.get(unit.start())
                    .addAll(
                            isKnp
                                    ? List.of("* -1D", "+ -1D")
                                    : List.of("* " + number + " -1D " + placeIn(unit, head) + "/" + placeIn(unit, last)
                                            + " 0.000000"));
        }
    }

    /** A changed bunsetsu's last smaller phrase follows it, and points to the last one of the new head. */
    private void putLinks(List<Place> bunsetsu) {
        List<Place> smaller = placesOf("+");
        int[] lastSmaller = new int[units.size()];
        Arrays.fill(lastSmaller, -1);
        for (int number = 0; number < smaller.size(); number++) {
            lastSmaller[grouping.unitOf(Math.min(smaller.get(number).token(), morphemes.size() - 1))] = number;
        }
        List<Fact> ofWords = parsed.wordLinks(rank, List.of());
        List<Fact> links = grouping.betweenGroups(ofWords);
        for (int unit = 0; unit < units.size(); unit++) {
            int head = links.isEmpty() || links.get(unit).head() < 0
                    ? -1
                    : grouping.unitOf(links.get(unit).head());
            String relation = links.isEmpty() ? Relations.ROOT : links.get(unit).label();
            PhraseLine old = lineAt(bunsetsu.get(unit));
            change(bunsetsu.get(unit), line -> line.linked(head, relation));
            if (lastSmaller[unit] >= 0 && (old.head() != head || !old.relation().equals(relation))) {
                change(
                        smaller.get(lastSmaller[unit]),
                        line -> line.linked(head < 0 ? -1 : lastSmaller[head], relation));
            }
            if (!links.isEmpty()) {
                markHeadWord(units.get(unit), links.get(unit).start(), bunsetsu.get(unit));
            }
        }
    }

    /** KNP's mark is added only where a reader would take another word. */
    private void markHeadWord(Group unit, int head, Place line) {
        change(line, old -> old.withHeadWord(placeIn(unit, head)));
        boolean needsMark = head != guessedHeadOf(unit)
                || morphemes.subList(unit.start(), unit.end()).stream().anyMatch(Morpheme::isMarkedHead);
        for (int token = unit.start(); token < unit.end(); token++) {
            morphemes.set(token, morphemes.get(token).markedHead(needsMark && token == head));
        }
    }

    /** A word's place in its bunsetsu, in which the lines of spaces count too. */
    private int placeIn(Group unit, int token) {
        List<String> lines = between.subList(unit.start(), token + 1).stream()
                .flatMap(List::stream)
                .toList();
        long spaces = lines.stream()
                .dropWhile(line -> PhraseLine.bunsetsuOn(line).isEmpty())
                .filter(line -> PhraseLine.on(line).isEmpty())
                .count();
        return token - unit.start() + (int) spaces;
    }

    private int guessedHeadOf(Group unit) {
        List<Morpheme> own = morphemes.subList(unit.start(), unit.end());
        return unit.start()
                + Morpheme.lastContentWord(
                        own.stream().map(word -> Escapes.unescape(word.word())).toList(),
                        own.stream().map(Morpheme::tag).toList(),
                        0,
                        own.size());
    }

    private List<Place> placesOf(String mark) {
        List<Place> places = new ArrayList<>();
        for (int token = 0; token < between.size(); token++) {
            for (int index = 0; index < between.get(token).size(); index++) {
                String line = between.get(token).get(index);
                if (line.startsWith(mark) && PhraseLine.on(line).isPresent()) {
                    places.add(new Place(token, index));
                }
            }
        }
        return places;
    }

    private PhraseLine lineAt(Place place) {
        return PhraseLine.on(between.get(place.token()).get(place.index())).orElseThrow();
    }

    private void change(Place place, UnaryOperator<PhraseLine> change) {
        between.get(place.token())
                .set(place.index(), change.apply(lineAt(place)).text());
    }
}
