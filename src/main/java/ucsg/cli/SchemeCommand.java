package ucsg.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import ucsg.annotation.LabelKind;
import ucsg.annotation.Layer;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.annotation.scheme.TextSettings;
import ucsg.fields.FieldKind;
import ucsg.fields.Fields;
import ucsg.format.io.Source;
import ucsg.format.layers.LayerOffer;
import ucsg.lexicon.Spelling;
import ucsg.links.ClauseRole;
import ucsg.links.Links;
import ucsg.links.RelationRule;
import ucsg.links.Relations;
import ucsg.pack.Manifest;
import ucsg.pack.Pack;
import ucsg.pack.PackFiles;
import ucsg.pack.Progress;
import ucsg.parser.Model;
import ucsg.project.LayerAdoption;
import ucsg.project.Project;
import ucsg.project.editing.Cutting;
import ucsg.project.store.file.ProjectLock;
import ucsg.project.team.MarkdownTable;
import ucsg.spans.Spans;
import ucsg.syntax.BadInputException;
import ucsg.text.Plural;
import ucsg.text.Segmenter;

/** {@code ucsg scheme}: prints or edits a project's tags, group types, relations and guidelines. */
@Command(
        name = "scheme",
        description =
                "Print a project's group types, tags and relations with their counts, or edit them. Each edit is one"
                        + " undoable step.",
        footer = {
            "  ucsg scheme news.ucsg",
            "  ucsg scheme news.ucsg add-type PER",
            "  ucsg scheme news.ucsg rename-tag N_NN NOUN"
        })
final class SchemeCommand extends ProjectCommand implements Runnable {
    private static final List<String> LABEL_EDITS = List.of(
            "add-type",
            "add-tag",
            "rename-type",
            "rename-tag",
            "merge-type",
            "merge-tag",
            "remove-type",
            "remove-tag",
            "describe-type",
            "describe-tag",
            "recolour-type",
            "rekey-type",
            "add-links",
            "add-relation",
            "rename-relation",
            "merge-relation",
            "remove-relation",
            "describe-relation",
            "clause-relation",
            "example-relation",
            "rule-relation",
            "add-field",
            "add-spans",
            "remove-layer",
            "adopt",
            "add-value",
            "rename-value",
            "merge-value",
            "remove-value",
            "describe-value",
            "word-marks",
            "stops",
            "non-stops",
            "abbreviations",
            "ordinals",
            "divide-again");

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "EDIT",
            description = {
                "add-type NAME, rename-type OLD NEW, merge-type FROM INTO, remove-type NAME or describe-type NAME"
                        + " TEXT; the same for tags, relations and values, as in add-tag;",
                "add-links words|groups; clause-relation NAME yes|no|with-head; example-relation NAME TEXT;",
                "rule-relation NAME once yes|no, head before|after|any, or dependents none|any|RELATION,...;",
                "add-field NAME text|list|pairs words|groups; add-spans NAME; remove-layer NAME;",
                "adopt NAME[=COLUMN] makes a layer of what the sources said, and adopt alone lists that;",
                "word-marks, stops or non-stops MARKS; abbreviations WORDS; ordinals yes|no; divide-again;",
                "recolour-type NAME #RRGGBB; rekey-type NAME LETTER; guidelines FILE; save-pack DIR; undo; redo."
            })
    private String edit = "";

    @Parameters(index = "2..*", paramLabel = "VALUE", description = "What the edit takes.")
    private List<String> values = new ArrayList<>();

    @Option(
            names = "--layer",
            paramLabel = "NAME",
            description = "The span layer whose type, or the field whose value, is edited.")
    private String layerName = "";

    @Option(names = "--checked", description = "With adopt: count what the sources said as checked.")
    private boolean checked;

    @Mixin
    private PackOption packOption;

    @Override
    public void run() {
        Consumer<Project> action = action();
        if (edit.isEmpty() || (edit.equals("adopt") && values.isEmpty())) {
            try (Project project = openProjectToRead()) {
                if (project.scheme().isPresent()) {
                    action.accept(project);
                    return;
                }
            }
        }
        try (Project project = openProject()) {
            Optional<ProjectLock> lock = changesCheckedWork() ? Optional.of(lockOutWindows()) : Optional.empty();
            try {
                if (project.scheme().isEmpty()) {
                    project.pack().use(packOption.loadFor(project).location());
                }
                action.accept(project);
            } finally {
                lock.ifPresent(ProjectLock::close);
            }
        }
    }

    /** An open window adapts to the other edits. These could remove a label that its annotator is using right now. */
    private boolean changesCheckedWork() {
        return edit.matches("(merge|remove)-.*|divide-again|undo|redo");
    }

    private ProjectLock lockOutWindows() {
        return ProjectLock.ifFree(file)
                .orElseThrow(() -> new BadInputException(file
                        + ": the project is open in a window, and " + edit
                        + " would change the work there; do it in that window, or close it first"));
    }

    private Consumer<Project> action() {
        if (layerName.isEmpty() ? edit.endsWith("-value") : !edit.matches(".*-(type|value)")) {
            throw usageError(
                    layerName.isEmpty()
                            ? edit + " needs --layer, to name the field"
                            : "--layer is for the edits of types and values");
        }
        if (checked && !edit.equals("adopt")) {
            throw usageError("--checked is for adopt");
        }
        return switch (edit) {
            case "" -> this::print;
            case "add-type", "add-tag", "add-relation", "add-value" ->
                labelEdit("NAME", scheme -> scheme.add(kindIn(scheme), value(0)));
            case "rename-type", "rename-tag", "rename-relation", "rename-value" ->
                labelEdit("OLD NEW", scheme -> scheme.rename(kindIn(scheme), value(0), value(1)));
            case "merge-type", "merge-tag", "merge-relation", "merge-value" ->
                labelEdit("FROM INTO", scheme -> scheme.merge(kindIn(scheme), value(0), value(1)));
            case "remove-type", "remove-tag", "remove-relation", "remove-value" ->
                labelEdit("NAME", scheme -> scheme.remove(kindIn(scheme), value(0)));
            case "describe-type", "describe-tag", "describe-relation", "describe-value" ->
                labelEdit("NAME TEXT", scheme -> scheme.describe(kindIn(scheme), value(0), value(1)));
            case "recolour-type" ->
                labelEdit("NAME #RRGGBB", scheme -> scheme.recolour(kindIn(scheme), value(0), value(1)));
            case "rekey-type" -> labelEdit("NAME LETTER", scheme -> scheme.rekey(kindIn(scheme), value(0), value(1)));
            case "clause-relation" ->
                labelEdit(
                        "NAME yes|no|with-head",
                        scheme -> Relations.withClauseRole(scheme, value(0), ClauseRole.named(value(1))));
            case "example-relation" ->
                labelEdit("NAME TEXT", scheme -> Relations.withExample(scheme, value(0), value(1)));
            case "rule-relation" ->
                labelEdit(
                        "NAME once|head|dependents VALUE",
                        scheme -> RelationRule.named(value(1)).set(scheme, value(0), value(2)));
            case "add-links" -> taking("words|groups", this::addLinks);
            case "add-field" ->
                labelEdit(
                        "NAME text|list|pairs words|groups",
                        scheme -> scheme.addLayer(new Layer(value(0), fieldKind())));
            case "add-spans" -> labelEdit("NAME", scheme -> scheme.addLayer(Spans.named(value(0))));
            case "remove-layer" -> labelEdit("NAME", scheme -> scheme.removeLayer(value(0)));
            case "adopt" -> values.isEmpty() ? this::printOffers : taking("NAME[=COLUMN]", this::adopt);
            case "word-marks" -> textEdit("MARKS", text -> text.withWordMarks(marks()));
            case "stops" -> textEdit("MARKS", text -> text.withStops(marks()));
            case "non-stops" -> textEdit("MARKS", text -> text.withNonStops(marks()));
            case "abbreviations" -> textEdit("WORDS", text -> text.withAbbreviations(values));
            case "ordinals" -> textEdit("yes|no", text -> text.withOrdinals(isYes()));
            case "divide-again" -> taking("", this::divideAgain);
            case "guidelines" -> taking("FILE", this::setGuidelines);
            case "save-pack" -> taking("DIR", this::savePack);
            case "undo" ->
                taking(
                        "",
                        project -> tell(project.undo()
                                .map(step -> "undid " + step.name())
                                .orElse("nothing to undo")));
            case "redo" ->
                taking(
                        "",
                        project -> tell(project.redo()
                                .map(step -> "redid " + step.name())
                                .orElse("nothing to redo")));
            default -> throw usageError("unknown edit " + edit + Spelling.suggestion(edit, LABEL_EDITS));
        };
    }

    /** The kind of label that the edit is about. */
    private LabelKind kindIn(SchemeDefinition scheme) {
        if (layerName.isEmpty()) {
            return edit.endsWith("-tag") ? LabelKind.TAG : edit.endsWith("-relation") ? Relations.KIND : LabelKind.TYPE;
        }
        Layer layer = scheme.requiredLayer(layerName);
        boolean ofTypes = edit.endsWith("-type");
        return layer.labels()
                .filter(kind -> ofTypes ? Spans.isSpanLayer(layer) : Fields.isField(layer))
                .orElseThrow(() -> new BadInputException(
                        "the layer " + layer + " has no " + (ofTypes ? "types" : "list of values")));
    }

    private FieldKind fieldKind() {
        if (!value(1).matches("text|list|pairs") || !value(2).matches("words|groups")) {
            throw usageError(
                    "expected text, list or pairs, and then words or groups, but found " + value(1) + " " + value(2));
        }
        return new FieldKind(value(2).equals("groups"), FieldKind.Values.valueOf(value(1).toUpperCase(Locale.ROOT)));
    }

    private Consumer<Project> labelEdit(String expected, UnaryOperator<SchemeDefinition> change) {
        return taking(
                expected,
                project -> change(project, edit.replace('-', ' '), scheme -> {
                    if (edit.endsWith("-relation") && Links.layerIn(scheme).isEmpty()) {
                        throw new BadInputException(
                                file + ": the scheme has no links, and so no relations; add-links would give it them");
                    }
                    return change.apply(scheme);
                }));
    }

    private Consumer<Project> textEdit(String expected, UnaryOperator<TextSettings> change) {
        return taking(
                expected,
                project ->
                        change(project, "edit text settings", scheme -> scheme.withText(change.apply(scheme.text()))));
    }

    private List<String> marks() {
        if (value(0).codePoints().anyMatch(Character::isLetterOrDigit)) {
            throw usageError("expected marks, but found a letter or digit in " + value(0));
        }
        return values;
    }

    private boolean isYes() {
        if (!value(0).matches("yes|no")) {
            throw usageError("expected yes or no, but found " + value(0));
        }
        return value(0).equals("yes");
    }

    private void divideAgain(Project project) {
        Segmenter segmenter = packOption
                .loadFor(project)
                .segmenter()
                .with(project.scheme().orElseThrow().text());
        tell(Plural.of(project.redivide(Cutting.by(segmenter), Progress.IGNORED), "sentence") + " divided again");
    }

    private void printOffers(Project project) {
        List<LayerOffer> offers = new LayerAdoption(project).offers(Progress.IGNORED);
        if (offers.isEmpty()) {
            tell("its sources have nothing that could become a layer");
            return;
        }
        out().print(MarkdownTable.of(
                List.of("Adopt", "As", "Sentences", "Examples"),
                offers.stream()
                        .map(offer -> List.of(
                                LayerOptions.argumentFor(offer),
                                offer.kind(),
                                String.valueOf(offer.sentences()),
                                offer.sample()))
                        .toList()));
    }

    private void adopt(Project project) {
        LayerAdoption adoption = new LayerAdoption(project);
        String name = LayerOptions.nameIn(value(0));
        LayerOffer offer = adoption.find(name, LayerOptions.columnIn(value(0)).orElse(name), Progress.IGNORED);
        String sentences = Plural.of(adoption.adopt(offer, checked, Progress.IGNORED), "sentence");
        tell("adopted " + offer.layer() + " as " + offer.kind() + ", in " + sentences
                + (checked ? "" : "; annotators start from it, and --checked would count it as checked"));
    }

    private void addLinks(Project project) {
        Layer layer = Links.between(value(0));
        PackFiles pack = project.pack().files();
        change(project, "add links", scheme -> Manifest.withLinks(pack, scheme, layer));
    }

    private String value(int index) {
        return values.get(index);
    }

    private void setGuidelines(Project project) {
        String text = String.join("\n", Source.file(Path.of(value(0))).lines(Optional.empty())) + "\n";
        change(project, "edit guidelines", scheme -> scheme.withGuidelines(Optional.of(text)));
    }

    /** The action, once it is checked that the user gave one value for each word of {@code expected}. */
    private Consumer<Project> taking(String expected, Consumer<Project> action) {
        if (values.size() != (expected.isEmpty() ? 0 : expected.split(" ", -1).length)) {
            throw usageError(
                    "expected " + (edit + " " + expected).strip() + ", but found " + Plural.of(values.size(), "value"));
        }
        return action;
    }

    private void change(Project project, String name, UnaryOperator<SchemeDefinition> change) {
        project.changeScheme(name, change);
        tell(edit + " " + String.join(" ", values) + ": done");
    }

    private void savePack(Project project) {
        Pack source = packOption.loadFor(project);
        Path folder = Path.of(value(0));
        Model model = project.retrainings().upToDateModel(source, ProgressLines.byStage(err()));
        try {
            project.additions().over(source).content(model).save(folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        err().println(folder + ": the pack is written");
    }

    private void print(Project project) {
        out().print(new SchemeTables(project).text());
    }
}
