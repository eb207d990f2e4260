package ucsg.project.team;

import java.util.List;
import java.util.Map;
import ucsg.annotation.Fact;
import ucsg.annotation.Layer;
import ucsg.fields.Fields;
import ucsg.project.values.ProjectSentence;

/** Adds up how well two annotators agree in a further layer other than the links. No figure depends on who is first. */
interface LayerAgreement {
    static LayerAgreement of(Layer layer) {
        return Fields.isField(layer) ? new FieldAgreement(layer) : new FactAgreement(layer);
    }

    /** Adds each one's facts in a sentence. */
    void add(ProjectSentence sentence, List<Fact> ones, List<Fact> others);

    /** The figures as they are shown, by their headings. */
    Map<String, String> figures();

    /** What a reader needs to understand the figures. */
    String note();
}
