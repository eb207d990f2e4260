package ucsg.project.team;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import ucsg.annotation.ParseLayers;
import ucsg.compiled.Lazy;
import ucsg.pack.Pack;
import ucsg.pack.Progress;
import ucsg.project.Project;
import ucsg.project.learning.Inheritance;
import ucsg.project.learning.SentencePrints;
import ucsg.project.values.ProjectSentence;

/**
 * Finds what a project can teach each of its shares. A model that has learnt from a sentence suggests that very analysis, which would show
 * it to the annotator and inflate the agreement. So whatever an annotator has still to check is withheld. Shares from which the same checked
 * work is withheld get one model, and usually that is the project's own.
 */
final class ShareLearning {
    private final Project project;
    private final Pack pack;
    private final Supplier<SentencePrints> sources;
    private final Map<SentencePrints, Inheritance> learnt = new HashMap<>();

    ShareLearning(Project project, Pack pack) {
        this.project = project;
        this.pack = pack;
        sources = new Lazy<>(project.retrainings()::sources);
    }

    /** The learning for a new share, in which some steps of some sentences start unchecked. */
    Inheritance forShare(String annotator, List<Long> positions, List<String> steps, Progress progress) {
        SentencePrints withheld = stillOutWith(annotator);
        for (long position : positions) {
            project.sentences().at(position).ifPresent(sentence -> steps.forEach(step -> withheld.add(sentence, step)));
        }
        return without(withheld, progress);
    }

    Inheritance without(SentencePrints withheld, Progress progress) {
        return learnt.computeIfAbsent(
                withheld.among(sources.get()),
                checked -> project.retrainings().inheritanceWithout(checked, pack, progress));
    }

    /** What earlier shares gave an annotator, who may take this learning up into one of them, and has not come back from that person. */
    private SentencePrints stillOutWith(String annotator) {
        SentencePrints out = new SentencePrints();
        List<String> all = Shares.stepsOf(project);
        for (String work : all) {
            for (long position : project.settings().handedOut(work, annotator)) {
                project.sentences()
                        .at(position)
                        .ifPresent(sentence -> all.stream()
                                .filter(step -> step.equals(work) || work.equals(ParseLayers.STEP))
                                .filter(step -> !isCheckedBy(annotator, sentence, step))
                                .forEach(step -> out.add(sentence, step)));
            }
        }
        return out;
    }

    private boolean isCheckedBy(String annotator, ProjectSentence sentence, String step) {
        return project.annotations().of(sentence, step).opinions().stream()
                .anyMatch(opinion ->
                        AnnotatorAliases.personOf(opinion.annotator()).equals(annotator));
    }
}
