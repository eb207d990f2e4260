package ucsg.parser;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import ucsg.annotation.Fact;
import ucsg.annotation.LayerSuggester;
import ucsg.annotation.LayerWork;
import ucsg.annotation.RatedFact;
import ucsg.annotation.scheme.LabelTranslation;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.syntax.Analysis;
import ucsg.syntax.Sentence;

/** Lets a suggester that knows labels by their identities be asked, and answer, under their present names. */
public final class RenamingSuggester implements LayerSuggester {
    private final LayerSuggester byIdentities;
    private final LabelTranslation toIdentities;
    private final LabelTranslation toNames;

    public RenamingSuggester(LayerSuggester byIdentities, SchemeDefinition scheme) {
        this.byIdentities = byIdentities;
        toIdentities = LabelTranslation.toIdentities(scheme);
        toNames = LabelTranslation.toNames(scheme);
    }

    @Override
    public Suggestions suggest(LayerWork work, Sentence sentence, Analysis analysis) {
        Suggestions found =
                byIdentities.suggest(toIdentities.of(work), toIdentities.of(sentence), toIdentities.of(analysis));
        Set<Fact> taken = new HashSet<>(work.forbidden());
        return new Suggestions(renamed(found.best(), taken), renamed(found.rivals(), taken));
    }

    /** A removed label is left out, and labels that have been merged since the training come once. */
    private List<RatedFact> renamed(List<RatedFact> facts, Set<Fact> taken) {
        List<RatedFact> renamed = new ArrayList<>();
        for (RatedFact rated : facts) {
            toNames.of(rated.fact())
                    .filter(taken::add)
                    .ifPresent(fact -> renamed.add(new RatedFact(fact, rated.probability())));
        }
        return renamed;
    }
}
