package ucsg.workbench.scheme;

import java.util.function.Consumer;
import java.util.stream.Stream;
import ucsg.annotation.Layer;
import ucsg.annotation.LayerKind;
import ucsg.fields.FieldKind;
import ucsg.fields.Fields;
import ucsg.format.layers.LayerOffer;
import ucsg.project.LayerAdoption;
import ucsg.spans.Spans;
import ucsg.workbench.actions.WindowServices;
import ucsg.workbench.session.Session;
import ucsg.workbench.session.Wording;

/** Asks for a new field or span layer, or before removing a layer, and makes each edit as one undoable step. */
record LayerEdits(SchemeViewModel model, WindowServices services) {
    private static final String CHECKED = "Checked";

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

    /** Offers what the sources said beside words, tags and groups. */
    void adopt() {
        model.session.flush();
        services.dialogs()
                .await("Reading what the sources said", new LayerAdoption(model.session.project())::offers)
                .ifPresent(offers -> {
                    if (offers.isEmpty()) {
                        services.dialogs()
                                .inform(
                                        "Nothing to adopt",
                                        "The imported files have no further columns, attributes or overlapping spans that could become a layer.");
                    } else {
                        services.offer(
                                "What the sources said",
                                offers.stream()
                                        .map(offer -> services.choice(
                                                offer.heading(),
                                                offer.kind() + " · " + Wording.count(offer.sentences(), "sentence")
                                                        + " · " + offer.sample(),
                                                () -> nameAndAdopt(offer)))
                                        .toList());
                    }
                });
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

    private void nameAndAdopt(LayerOffer offer) {
        if (model.scheme.get().layers().contains(offer.layer())) {
            confirmAdoption(offer);
            return;
        }
        new LabelEdits(model, services)
                .ask(
                        "Name of the new layer",
                        "make it " + offer.kind(),
                        name -> offer.named(name).addedTo(model.scheme.get()),
                        name -> confirmAdoption(offer.named(name)),
                        offer.layer().name());
    }

    private void confirmAdoption(LayerOffer offer) {
        services.dialogs()
                .choose(
                        "Has somebody checked " + offer.heading() + " in the sources?",
                        "If so, it counts as checked: it is exported and learnt from. If not, annotators start from it, and check it here. Undo takes it all back.",
                        "Still to check",
                        CHECKED)
                .flatMap(answer -> model.session.changeCorpus(
                        services.dialogs(),
                        "Adding the layer",
                        (project, progress) ->
                                new LayerAdoption(project).adopt(offer, answer.equals(CHECKED), progress)))
                .ifPresent(sentences -> model.layerName.set(offer.layer().name()));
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
