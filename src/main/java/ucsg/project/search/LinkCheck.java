package ucsg.project.search;

import java.util.ArrayList;
import java.util.List;
import ucsg.annotation.Fact;
import ucsg.links.LinkRules;
import ucsg.project.values.ProjectSentence;

/** Judges the checked links: by like words, by like tags, and by the scheme's rules. */
record LinkCheck(LinkVariations variations, RareLinks rare, LinkRules rules) implements LayerCheck {
    /** A breach is surely an error, so it outweighs any one other doubt. */
    private static final double BREACH_WEIGHT = 10;

    @Override
    public void learn(ProjectSentence sentence, List<Fact> links) {
        variations.learn(sentence, links);
    }

    @Override
    public void count(ProjectSentence sentence, List<Fact> links) {
        variations.count(sentence, links);
        rare.count(sentence, links);
    }

    @Override
    public List<Suspect.Doubt> doubtsAbout(ProjectSentence sentence, List<Fact> links) {
        List<Suspect.Doubt> doubts = new ArrayList<>(variations.doubtsAbout(sentence, links));
        doubts.addAll(rare.doubtsAbout(sentence, links));
        for (LinkRules.Breach breach : rules.breachesIn(links, sentence.words())) {
            doubts.add(new Suspect.Doubt(
                    Suspect.Kind.RULE, breach.token(), breach.token() + 1, BREACH_WEIGHT, breach.message()));
        }
        return doubts;
    }
}
