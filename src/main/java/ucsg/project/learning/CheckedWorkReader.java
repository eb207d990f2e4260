package ucsg.project.learning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import ucsg.annotation.Fact;
import ucsg.annotation.Layer;
import ucsg.annotation.ParseLayers;
import ucsg.lexicon.Example;
import ucsg.pack.CheckedWork;
import ucsg.pack.LayeredSentence;
import ucsg.pack.Pack;
import ucsg.pack.Progress;
import ucsg.project.editing.SchemeFilter;
import ucsg.project.store.Sentences;
import ucsg.project.values.ProjectSentence;
import ucsg.ranking.labelling.WordClasses;
import ucsg.syntax.Analysis;
import ucsg.syntax.Sentence;

/** Reads what a retraining learns from. */
final class CheckedWorkReader {
    private CheckedWorkReader() {}

    /** The checked steps that are wanted, without those that use a tag or type that the pack has since lost. */
    static CheckedWork read(
            Sentences sentences, Pack pack, BiPredicate<ProjectSentence, String> wanted, Progress progress) {
        SchemeFilter filter = new SchemeFilter(pack.scheme());
        List<Example> parsed = new ArrayList<>();
        List<LayeredSentence> layered = new ArrayList<>();
        sentences.forEachWithCheckedLayer(listed -> {
            Sentence sentence = filter.of(listed.sentence());
            Optional<Analysis> checked = listed.annotation().checked().filter(filter::holds);
            boolean isWanted = checked.isPresent() && wanted.test(listed, ParseLayers.STEP);
            if (isWanted) {
                parsed.add(new Example(sentence, checked.orElseThrow()));
            }
            Map<Layer, List<Fact>> layers = new HashMap<>();
            for (Layer layer : pack.scheme().definition().furtherLayers()) {
                listed.content()
                        .fittingFactsIn(layer)
                        .filter(facts -> wanted.test(listed, layer.step()))
                        .ifPresent(facts -> layers.put(layer, facts));
            }
            if (!layers.isEmpty()) {
                layered.add(new LayeredSentence(sentence, checked, layers));
            }
        });
        boolean wantsText = pack.learnsFromText() && !(parsed.isEmpty() && layered.isEmpty());
        return new CheckedWork(parsed, layered, wantsText ? uncheckedText(sentences, wanted, progress) : List.of());
    }

    /** The words of the first sentences whose groups are not learnt from, as many as word classes need. */
    private static List<List<String>> uncheckedText(
            Sentences sentences, BiPredicate<ProjectSentence, String> wanted, Progress progress) {
        List<List<String>> text = new ArrayList<>();
        int tokens = 0;
        for (Optional<ProjectSentence> next = sentences.after(0);
                next.isPresent() && tokens < WordClasses.ENOUGH_TOKENS;
                next = sentences.after(next.get().position())) {
            progress.pass("Reading the unchecked text", 0);
            tokens += next.get().sentence().size();
            if (!next.get().annotation().isChecked() || !wanted.test(next.get(), ParseLayers.STEP)) {
                text.add(next.get().sentence().words());
            }
        }
        return text;
    }
}
