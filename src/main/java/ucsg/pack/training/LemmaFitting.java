package ucsg.pack.training;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import ucsg.annotation.Decisions;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.fields.Fields;
import ucsg.fields.learning.Lemmatiser;
import ucsg.format.io.AtomicFile;
import ucsg.format.io.Source;
import ucsg.pack.Engines;
import ucsg.pack.Pack;
import ucsg.parser.LayerExample;
import ucsg.ranking.crf.Sampling;
import ucsg.syntax.Analysis;
import ucsg.syntax.Sentence;
import ucsg.syntax.Tag;

/**
 * A build tool that makes the English lemmas. It takes a treebank in CoNLL-U, and the folders of the packs that are to have them,
 * {@code english} first. {@code models/train} runs it.
 *
 * <p>One file serves packs with different tags. So sentences take turns in having the first pack's guessed tags, the treebank's two
 * kinds of tag, and none.
 */
public final class LemmaFitting {
    private static final int FORM = 1;
    private static final int LEMMA = 2;
    private static final int UNIVERSAL_TAG = 3;
    private static final int OWN_TAG = 4;
    private static final int TURNS = 7;

    private LemmaFitting() {}

    public static void main(String[] args) throws IOException {
        Pack pack = Pack.load(args[1]);
        List<LayerExample> examples = new ArrayList<>();
        for (List<String[]> rows :
                Sampling.upTo(Integer.MAX_VALUE, sentencesIn(Path.of(args[0])), own -> column(own, FORM), own -> "")) {
            List<String> words = column(rows, FORM);
            List<Tag> tags = switch (examples.size() % TURNS) {
                case 0 -> Collections.nCopies(words.size(), SchemeDefinition.NO_TAG);
                case 1 -> column(rows, UNIVERSAL_TAG).stream().map(Tag::new).toList();
                case 2 -> column(rows, OWN_TAG).stream().map(Tag::new).toList();
                default ->
                    pack.model()
                            .topAnalysisOf(Sentence.of(words), Decisions.NONE)
                            .tags();
            };
            Analysis tagged = new Analysis(tags, List.of());
            examples.add(new LayerExample(
                    words, tagged, false, tagged, Fields.factsOf(Fields.named(Fields.LEMMA), column(rows, LEMMA))));
        }
        byte[] lemmas = Lemmatiser.train(examples, pack.lexicon());
        for (int folder = 1; folder < args.length; folder++) {
            AtomicFile.writeAll(Map.of(Path.of(args[folder], Engines.LEMMAS), lemmas));
        }
    }

    private static List<List<String[]>> sentencesIn(Path file) {
        List<List<String[]>> sentences = new ArrayList<>();
        for (String line : Source.file(file).lines(Optional.empty())) {
            if (line.startsWith("1\t")) {
                sentences.add(new ArrayList<>());
            }
            if (line.matches("\\d+\t.*")) {
                sentences.get(sentences.size() - 1).add(line.split("\t", -1));
            }
        }
        return sentences;
    }

    private static List<String> column(List<String[]> rows, int column) {
        return rows.stream().map(row -> row[column]).toList();
    }
}
