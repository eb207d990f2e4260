package ucsg.project.team;

import java.util.List;
import java.util.Random;
import ucsg.pack.Progress;
import ucsg.project.LayerAdoption;
import ucsg.project.Project;
import ucsg.project.search.ValueForAll;
import ucsg.project.values.ProjectSentence;

/** Random actions in the further layers of a project from {@link RandomDivisions}. */
public final class RandomLayerWork {
    private static final String CLAUSES = "clauses";

    private RandomLayerWork() {}

    /** Checks a layer, gives a lemma to all, or adopts or removes a span layer. The same seed does the same. */
    public static void act(Project project, long seed) {
        Random random = new Random(seed);
        List<ProjectSentence> all = RandomDivisions.sentencesOf(project);
        ProjectSentence sentence = all.get(random.nextInt(all.size()));
        switch (random.nextInt(3)) {
            case 0 ->
                project.change(
                        "accept",
                        sentence,
                        sentence.with(
                                RandomDivisions.workOn(sentence.size(), random).get(random.nextInt(4))));
            case 1 ->
                new ValueForAll(LayeredTexts.LEMMA, sentence.words().subList(0, 1), "lemma" + seed)
                        .applyTo(project, any -> List.of(), Progress.IGNORED);
            default ->
                project.scheme()
                        .flatMap(scheme -> scheme.layerNamed(CLAUSES))
                        .ifPresentOrElse(
                                layer -> project.changeScheme("remove layer", scheme -> scheme.removeLayer(CLAUSES)),
                                () -> adoptGroups(project));
        }
    }

    private static void adoptGroups(Project project) {
        if (RandomDivisions.sentencesOf(project).stream()
                .anyMatch(sentence ->
                        !sentence.annotation().groups().orElse(List.of()).isEmpty())) {
            LayerAdoption adoption = new LayerAdoption(project);
            adoption.adopt(adoption.find(CLAUSES, "groups", Progress.IGNORED), true, Progress.IGNORED);
        }
    }
}
