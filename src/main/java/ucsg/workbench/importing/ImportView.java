package ucsg.workbench.importing;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import ucsg.format.Formats;
import ucsg.format.ReadOptions;
import ucsg.format.UnknownLabels;
import ucsg.format.base.Format;
import ucsg.format.base.TableSample;
import ucsg.format.io.Source;
import ucsg.lexicon.TagSet;
import ucsg.links.Links;
import ucsg.workbench.importing.ImportViewModel.ListedSource;
import ucsg.workbench.importing.ImportViewModel.Remedy;
import ucsg.workbench.look.Controls;
import ucsg.workbench.look.CorpusText;
import ucsg.workbench.look.Fxml;
import ucsg.workbench.look.LineCell;
import ucsg.workbench.session.Dialogs;
import ucsg.workbench.session.Session;
import ucsg.workbench.session.Wording;

/** The content of the import dialog. The choices of how to read apply to the selected source. */
public final class ImportView extends VBox implements AutoCloseable {
    private static final List<String> ENCODINGS = List.of(
            "UTF-8",
            "UTF-16LE",
            "UTF-16BE",
            "windows-1252",
            "windows-1250",
            "windows-1251",
            "ISO-8859-1",
            "ISO-8859-2",
            "ISO-8859-15",
            "x-MacRoman",
            "KOI8-R",
            "Shift_JIS",
            "GB18030",
            "Big5",
            "EUC-KR");

    private final ImportViewModel model;
    private final ColumnTable columns;
    private final TagMapTable tagMap;
    private UnknownLabels unknown = UnknownLabels.NONE;
    private int selected;
    private boolean showing;

    @FXML
    private ListView<ListedSource> sources;

    @FXML
    private ChoiceBox<Optional<Format>> format;

    @FXML
    private ChoiceBox<Optional<Charset>> encoding;

    @FXML
    private ChoiceBox<Optional<String>> notation;

    @FXML
    private HBox tiers;

    @FXML
    private ChoiceBox<Optional<String>> tier;

    @FXML
    private Button forAll;

    @FXML
    private VBox tables;

    @FXML
    private HBox remedies;

    @FXML
    private Label unknownLabels;

    @FXML
    private ToggleButton mapTags;

    @FXML
    private ToggleButton ignoreTags;

    @FXML
    private ToggleButton addLabels;

    @FXML
    private ListView<String> sentences;

    @FXML
    private VBox dividing;

    @FXML
    private ToggleButton showsSettings;

    @FXML
    private TextArea faults;

    @FXML
    private CheckBox checked;

    @FXML
    private CheckBox keepsLinks;

    @FXML
    private CheckBox skipBad;

    @FXML
    private Label outlook;

    public ImportView(List<Source> given, boolean withGroups, Session session) {
        model = new ImportViewModel(given, withGroups, session);
        Fxml.load(this, "import");
        CorpusText.wrapIfPossible(faults.wrapTextProperty(), faults.textProperty());
        CorpusText.followScript(faults, faults.textProperty());
        sentences.setCellFactory(list -> new LineCell<>(CorpusText::show));
        offer(format, Formats.readable());
        offer(
                encoding,
                ENCODINGS.stream()
                        .filter(Charset::isSupported)
                        .map(Charset::forName)
                        .toList());
        TagSet tagSet = session.pack().scheme().tagSet();
        offer(
                notation,
                Stream.concat(tagSet.notations().stream(), Stream.of(ReadOptions.IGNORE_TAGS))
                        .toList());
        columns = new ColumnTable(choice -> model.change(selected, options -> options.withColumns(choice)));
        tagMap = new TagMapTable(
                tagSet,
                (written, allowed) -> model.change(
                        selected, options -> options.withTagMap(options.tagMap().with(written, allowed))));
        tables.getChildren().addAll(columns, tagMap);
        tables.getChildren().forEach(table -> setVgrow(table, Priority.ALWAYS));
        buttons()
                .forEach((remedy, button) -> button.setOnAction(event ->
                        model.remedy(selected, Optional.of(remedy).filter(chosen -> button.isSelected()), unknown)));
        offerTiers();
        offerTextSettings();
        Controls.show(forAll, given.size() > 1);
        forAll.setOnAction(event -> model.readAllLike(selected));
        checked.selectedProperty().bindBidirectional(model.checked);
        keepsLinks.selectedProperty().bindBidirectional(model.keepsLinks);
        model.links.subscribe(found -> {
            Controls.show(keepsLinks, found.isPresent());
            model.linkLayer()
                    .ifPresent(layer -> keepsLinks.setText(
                            "Keep the files' links between " + Links.unitsOf(layer) + " as checked"));
        });
        getChildren().add(getChildren().indexOf(skipBad), new LayerChoices(model));
        skipBad.selectedProperty().bindBidirectional(model.skipBad);
        sources.prefHeightProperty()
                .bind(sources.fixedCellSizeProperty()
                        .multiply(Math.min(4, given.size()))
                        .add(2));
        sources.setItems(model.listedSources);
        sources.setCellFactory(view -> new Row());
        sources.getSelectionModel().selectFirst();
        sources.getSelectionModel().selectedIndexProperty().subscribe((old, index) -> {
            if (index.intValue() >= 0) {
                if (selected != index.intValue()) {
                    selected = index.intValue();
                    showChoices(Optional.empty(), UnknownLabels.NONE);
                }
                show();
            }
        });
        showChoices(Optional.empty(), UnknownLabels.NONE);
        // A list forgets its selection when the selected item is replaced.
        model.listedSources.subscribe(() -> {
            show();
            Platform.runLater(() -> sources.getSelectionModel().select(selected));
        });
        model.skipBad.subscribe(skipping -> show());
    }

    public ObservableValue<Boolean> ready() {
        return model.ready;
    }

    public Dialogs.ImportChoice imports() {
        return new Dialogs.ImportChoice(model.imports(), model.scheme());
    }

    @Override
    public void close() {
        model.close();
    }

    private <T> void offer(ChoiceBox<Optional<T>> box, List<T> values) {
        box.setConverter(Controls.names(value -> value.map(String::valueOf).orElse("Detect")));
        box.getItems().add(Optional.empty());
        values.forEach(value -> box.getItems().add(Optional.of(value)));
        box.valueProperty().subscribe((old, now) -> {
            if (!showing) {
                model.change(
                        selected,
                        options -> new ReadOptions(
                                format.getValue(),
                                encoding.getValue(),
                                notation.getValue(),
                                options.groups(),
                                false,
                                options.columns(),
                                options.tagMap()));
            }
        });
    }

    private void offerTiers() {
        Controls.show(tiers, false);
        tier.setConverter(Controls.names(name -> name.orElse("Detect")));
        tier.valueProperty().subscribe((old, now) -> {
            if (!showing) {
                model.change(
                        selected,
                        options -> options.withColumns(options.columns().withTier(now)));
            }
        });
    }

    /** A tier that was chosen for all files stays on offer in one that lacks it, so that it can be taken back. */
    private void showTiers(List<String> names, Optional<String> chosen) {
        List<Optional<String>> offered = Stream.concat(
                        Stream.concat(
                                Stream.of(Optional.<String>empty()),
                                names.stream().map(Optional::of)),
                        Stream.of(chosen))
                .distinct()
                .toList();
        showing = true;
        if (!tier.getItems().equals(offered)) {
            tier.getItems().setAll(offered);
        }
        tier.setValue(chosen);
        showing = false;
        Controls.show(tiers, offered.size() > 1);
    }

    private void offerTextSettings() {
        TextSettingsForm form = new TextSettingsForm(model.text, new TextField());
        showsSettings.selectedProperty().subscribe(shown -> {
            if (shown) {
                dividing.getChildren().add(form);
                form.lookup("#word-marks").requestFocus();
            } else {
                dividing.getChildren().remove(form);
            }
        });
    }

    private void show() {
        ListedSource listed = model.listedSources.get(selected);
        showing = true;
        format.setValue(listed.options().format());
        encoding.setValue(listed.options().encoding());
        notation.setValue(listed.options().notation());
        showing = false;
        Optional<SourcePreview> preview = listed.preview();
        // They stay as they are while the source is read anew, so that nothing jumps under the pointer.
        preview.ifPresent(read -> showChoices(read.table(), read.unknown()));
        preview.ifPresent(
                read -> showTiers(read.tiers(), listed.options().columns().tier()));
        preview.ifPresent(read -> Controls.show(dividing, showsSettings.isSelected() || read.isProse()));
        buttons()
                .forEach((remedy, button) ->
                        button.setSelected(model.remedyOf(selected).equals(Optional.of(remedy))));
        sentences.getItems().setAll(preview.map(SourcePreview::lines).orElse(List.of()));
        faults.setText(preview.stream()
                .flatMap(read -> read.remarks().stream())
                .map(line -> line.replace(
                        listed.source().name(), Wording.fileName(listed.source().name())))
                .collect(Collectors.joining("\n")));
        Controls.mark(
                faults,
                "faulty",
                preview.filter(read -> !read.faults().isEmpty()).isPresent());
        Controls.show(faults, !faults.getText().isEmpty());
        outlook.setText(model.outlook());
    }

    private Map<Remedy, ToggleButton> buttons() {
        return Map.of(Remedy.MAP, mapTags, Remedy.IGNORE, ignoreTags, Remedy.ADD, addLabels);
    }

    private void showChoices(Optional<TableSample> table, UnknownLabels labels) {
        unknown = labels;
        boolean maps = !labels.tags().isEmpty() && model.remedyOf(selected).equals(Optional.of(Remedy.MAP));
        table.ifPresent(columns::show);
        tagMap.show(
                maps ? labels.tags() : List.of(),
                model.listedSources.get(selected).options().tagMap());
        Controls.show(tagMap, maps);
        Controls.show(columns, table.isPresent() && !maps);
        Controls.show(tables, table.isPresent() || maps);
        Controls.show(remedies, !labels.equals(UnknownLabels.NONE));
        Controls.show(mapTags, !labels.tags().isEmpty());
        Controls.show(ignoreTags, !labels.tags().isEmpty());
        List<String> tags =
                labels.tags().stream().map(UnknownLabels.ForeignTag::name).toList();
        CorpusText.quote(
                unknownLabels,
                Stream.of(Map.entry("tag", tags), Map.entry("type", labels.types()))
                                .filter(kind -> !kind.getValue().isEmpty())
                                .map(kind -> Wording.count(kind.getValue().size(), kind.getKey()))
                                .collect(Collectors.joining(" and ", "The scheme lacks ", ": "))
                        + Stream.concat(tags.stream(), labels.types().stream())
                                .limit(20)
                                .collect(Collectors.joining(" ")));
    }

    private static final class Row extends ListCell<ListedSource> {
        @Override
        protected void updateItem(@Nullable ListedSource listed, boolean empty) {
            super.updateItem(listed, empty);
            Optional<SourcePreview> preview = Optional.ofNullable(listed).flatMap(ListedSource::preview);
            boolean faulty = preview.filter(read -> !read.faults().isEmpty()).isPresent();
            boolean warned = preview.filter(read -> !read.warnings().isEmpty()).isPresent();
            Controls.mark(this, "faulty", faulty);
            Label name = Controls.label(
                    listed == null ? "" : Wording.fileName(listed.source().name()), "choice");
            name.setGraphic(new FontIcon(faulty || warned ? Feather.ALERT_TRIANGLE : Feather.FILE_TEXT));
            setGraphic(listed == null ? null : name);
            setText(listed == null ? null : preview.map(SourcePreview::summary).orElse("reading…"));
        }
    }
}
