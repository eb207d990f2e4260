package ucsg.workbench.review;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import ucsg.project.search.Hit;
import ucsg.project.team.ConfusionTable;
import ucsg.workbench.commands.Keymap;
import ucsg.workbench.look.Controls;
import ucsg.workbench.look.CorpusText;
import ucsg.workbench.session.Session;
import ucsg.workbench.session.Wording;

/**
 * One layer's table of confusions, over the sentences of the selected cell. Every label has a row, and those that are confused most have a
 * column too.
 */
final class ConfusionsView extends BorderPane implements ReviewPage {
    private static final int MOST_LABEL_COLUMNS = 11;
    private static final KeyCombination LEFT = KeyCombination.valueOf("Left");
    private static final KeyCombination RIGHT = KeyCombination.valueOf("Right");

    private record Column(String heading, Function<ConfusionTable.Row, ConfusionTable.Cell> cell) {}

    private final Session session;
    private final AgreementPage.Opener opener;
    private final Runnable close;
    private final HBox layers = new HBox(6);
    private final HBox headings = Controls.styled(new HBox(), "confusion-row", "confusion-headings");
    private final ListView<ConfusionTable.Row> rows = Controls.named(new ListView<>(), "confusion-rows");
    private final Label caption = Controls.named(new Label(), "confusion-caption");
    private final ListView<ConfusionTable.Place> places = Controls.named(new ListView<>(), "confusion-places");
    private List<ConfusionTable> tables = List.of();
    private List<Column> columns = List.of();
    private int table;
    private int column;

    ConfusionsView(Session session, AgreementPage.Opener opener, Runnable close) {
        this.session = session;
        this.opener = opener;
        this.close = close;
        getStyleClass().add("by-label");
        ReviewLists.draw(rows, this::rowOf, this::enter);
        ReviewLists.draw(places, this::rowOf, this::enter);
        places.setPlaceholder(new Label());
        rows.getSelectionModel().selectedItemProperty().subscribe(this::showCell);
        VBox.setVgrow(rows, Priority.ALWAYS);
        headings.setMinHeight(USE_PREF_SIZE);
        setTop(Controls.styled(
                new HBox(
                        Controls.stretched(layers),
                        Controls.button("Sentences", "Enter", this::enter),
                        Controls.button("Back", "Esc", this::escape)),
                "bar"));
        setCenter(new VBox(headings, rows));
        setBottom(new VBox(Controls.styled(new HBox(caption), "bar", "foot"), places));
    }

    /** Shows new figures, and stays at the selected cell if they are the same. */
    void show(List<ConfusionTable> measured) {
        if (!measured.equals(tables)) {
            tables = measured;
            showLayer(Math.min(table, tables.size() - 1));
        }
    }

    @Override
    public void step(int by) {
        ListView<?> list = isAmongPlaces() ? places : rows;
        ReviewLists.select(list, list.getSelectionModel().getSelectedIndex() + by);
    }

    /** Goes from a cell to its sentences, and from one of those to the sentence itself. */
    @Override
    public void enter() {
        ReviewLists.selected(places)
                .ifPresentOrElse(
                        place -> opener.open(tables.get(table).layer(), place.position(), place.start()),
                        () -> ReviewLists.select(places, 0));
    }

    @Override
    public void escape() {
        if (isAmongPlaces()) {
            places.getSelectionModel().clearSelection();
        } else {
            close.run();
        }
    }

    @Override
    public Optional<Runnable> actionOf(KeyEvent press) {
        if (LEFT.match(press) || RIGHT.match(press)) {
            return Optional.of(() -> selectColumn(column + (RIGHT.match(press) ? 1 : -1)));
        }
        return Keymap.digitOf(press).stream()
                .filter(digit -> digit <= tables.size())
                .<Runnable>mapToObj(digit -> () -> showLayer(digit - 1))
                .findFirst();
    }

    private boolean isAmongPlaces() {
        return ReviewLists.selected(places).isPresent();
    }

    private void showLayer(int place) {
        table = place;
        layers.getChildren().clear();
        IntStream.range(0, tables.size()).forEach(each -> {
            Button button = Controls.styled(
                    Controls.button(
                            tables.get(each).layer().name(),
                            each < 9 ? String.valueOf(each + 1) : "",
                            () -> showLayer(each)),
                    "page");
            Controls.mark(button, "current", each == place);
            layers.getChildren().add(button);
        });
        List<ConfusionTable.Row> all = tables.get(place).rows();
        columns = columnsOf(all);
        headings.getChildren().setAll(Controls.label("Label", "row-label"), Controls.label("Agreement", "share"));
        for (Column each : columns) {
            Label heading = Controls.label("", "count");
            CorpusText.quote(heading, each.heading().replace("=", "=\n"));
            heading.setMinHeight(USE_PREF_SIZE);
            heading.setTooltip(new Tooltip(each.heading()));
            headings.getChildren().add(heading);
        }
        rows.getItems().setAll(all);
        ReviewLists.select(rows, 0);
        selectColumn(IntStream.range(1, columns.size())
                .boxed()
                .max(Comparator.comparingInt(
                        each -> columns.get(each).cell().apply(all.get(0)).count()))
                .orElse(0));
    }

    private static List<Column> columnsOf(List<ConfusionTable.Row> all) {
        List<String> labels = all.stream()
                .filter(row -> row.confusions() > 0)
                .limit(MOST_LABEL_COLUMNS)
                .map(ConfusionTable.Row::label)
                .toList();
        List<Column> columns = new ArrayList<>(List.of(new Column("agreed", ConfusionTable.Row::agreed)));
        labels.forEach(label ->
                columns.add(new Column(label, row -> row.confused().getOrDefault(label, ConfusionTable.Cell.EMPTY))));
        Stream.of(
                        new Column(
                                "other\nlabels",
                                row -> ConfusionTable.Cell.sumOf(row.confused().entrySet().stream()
                                        .filter(other -> !labels.contains(other.getKey()))
                                        .map(Map.Entry::getValue)
                                        .toList())),
                        new Column("other\nhead", ConfusionTable.Row::otherHead),
                        new Column(ConfusionTable.NOTHING, ConfusionTable.Row::unmatched))
                .filter(extra ->
                        all.stream().anyMatch(row -> extra.cell().apply(row).count() > 0))
                .forEach(columns::add);
        return columns;
    }

    private void selectColumn(int place) {
        column = Math.max(0, Math.min(columns.size() - 1, place));
        showCell();
    }

    private void showCell() {
        rows.refresh();
        ReviewLists.selected(rows).filter(any -> column < columns.size()).ifPresent(row -> {
            ConfusionTable.Cell cell = columns.get(column).cell().apply(row);
            places.getSelectionModel().clearSelection();
            places.getItems().setAll(cell.places());
            CorpusText.quote(
                    caption,
                    row.label() + " / " + columns.get(column).heading().replace('\n', ' ') + ": "
                            + Wording.count(cell.count(), "time") + " between two annotators, with "
                            + Wording.count(cell.places().size(), "place") + " listed");
        });
    }

    private Node rowOf(ConfusionTable.Row row) {
        Label name = Controls.label("", "row-label");
        CorpusText.quote(name, row.label());
        HBox line = Controls.styled(
                new HBox(name, Controls.label(Wording.decimal(row.agreement()) + "%", "share")), "confusion-row");
        boolean isSelected = ReviewLists.selected(rows)
                .filter(selected -> selected.label().equals(row.label()))
                .isPresent();
        IntStream.range(0, columns.size()).forEach(place -> {
            int count = columns.get(place).cell().apply(row).count();
            Label cell = Controls.label(count == 0 ? "·" : Wording.count(count), "count");
            Controls.mark(cell, "differing", place > 0 && count > 0);
            Controls.mark(cell, "current", isSelected && place == column);
            // The list selects the row at the press, and then draws it anew, so a click would not arrive.
            cell.setOnMousePressed(press -> selectColumn(place));
            line.getChildren().add(cell);
        });
        return line;
    }

    private Node rowOf(ConfusionTable.Place place) {
        Label labels = Controls.label("", "who");
        CorpusText.quote(
                labels,
                place.labels().entrySet().stream()
                        .collect(Collectors.groupingBy(
                                Map.Entry::getValue,
                                LinkedHashMap::new,
                                Collectors.mapping(Map.Entry::getKey, Collectors.joining(", "))))
                        .entrySet()
                        .stream()
                        .map(label -> label.getValue() + ": " + label.getKey())
                        .collect(Collectors.joining(" · ")));
        return session.sentenceAt(place.position())
                .filter(sentence -> place.end() <= sentence.size())
                .<Node>map(sentence -> ReviewLists.concordance(
                        new Hit(sentence, Optional.empty(), List.of(), place.start(), place.end()),
                        session.isRightToLeft(sentence),
                        Controls.label(Wording.count(session.numberOf(sentence)), "number"),
                        labels))
                .orElse(labels);
    }
}
