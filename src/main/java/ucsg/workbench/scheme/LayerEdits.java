package ucsg.workbench.scheme;

import java.util.function.Consumer;
import java.util.stream.Stream;
import ucsg.annotation.Layer;
import ucsg.annotation.LayerKind;
import ucsg.fields.FieldKind;
import ucsg.fields.Fields;
import ucsg.spans.Spans;
import ucsg.workbench.actions.WindowServices;
import ucsg.workbench.session.Session;
import ucsg.workbench.session.Wording;

/** Asks for a new field or span layer, or before removing a layer, and makes each edit as one undoable step. */
record LayerEdits(SchemeViewModel model, WindowServices services) {
    void addField() {
        askName(
                "Name of the new field, such as lemma, features or gloss",
                "then choose what it holds",
                this::chooseKind);
    }

    void addSpans() {
        askName(
                "Name of the new span layer, such as names or clauses",
                "add this layer",
                name -> add("add span layer", Spans.named(name)));
    }

    void remove(Layer layer) {
        Session session = model.session;
        session.flush();
        int checked = session.project().sentences().counts(layer.step()).checked();
        services.dialogs()
                .choose(
                        "Remove the layer " + layer + "?",
                        (checked == 0
                                        ? "No sentence is checked in it."
                                        : "It is checked in " + Wording.count(checked, "sentence") + ".")
                                + " Everyone's work in it goes with it. Undo takes it all back.",
                        "Remove")
                .ifPresent(answer ->
                        session.changeCorpus(services.dialogs(), "Changing the sentences", (project, progress) -> {
                            project.changeScheme("remove layer", scheme -> scheme.removeLayer(layer.name()));
                            return project;
                        }));
    }

    /** The kind that the name usually has comes first. */
    private void chooseKind(String name) {
        LayerKind usual = Fields.named(name).kind();
        services.offer(
                "What " + name + " holds",
                Stream.concat(Stream.of(usual), usual.variants().stream())
                        .distinct()
                        .map(kind -> services.choice(
                                ((FieldKind) kind).description(), "", () -> add("add field", new Layer(name, kind))))
                        .toList());
    }

    private void askName(String title, String outcome, Consumer<String> then) {
        new LabelEdits(model, services)
                .ask(title, outcome, name -> model.scheme.get().addLayer(Spans.named(name)), then, "");
    }

    private void add(String action, Layer layer) {
        model.session.changeScheme(action, scheme -> scheme.addLayer(layer), () -> model.layerName.set(layer.name()));
    }
}
