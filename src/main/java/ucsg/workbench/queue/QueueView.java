package ucsg.workbench.queue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.property.Property;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import ucsg.project.values.DocumentEntry;
import ucsg.project.values.DocumentFilter;
import ucsg.project.values.ProjectSentence;
import ucsg.project.values.SentenceFilter;
import ucsg.project.values.SentenceList;
import ucsg.workbench.look.Controls;
import ucsg.workbench.look.CorpusText;
import ucsg.workbench.look.SearchField;
import ucsg.workbench.session.Prompt;
import ucsg.workbench.session.Session;
import ucsg.workbench.session.Wording;

/** The sentence list, with its search, filter and order. Only the rows on screen are read from the project. */
public final class QueueView extends VBox {
    private final QueueViewModel queue;
    private final Session session;

    /** The positions of each step's disputes, as they were last read. */
    private final Map<String, long[]> disputes = new HashMap<>();

    private final VirtualList<Row> list;

    private final SearchField search = Controls.named(new SearchField(), "search");

    /** The disputes are read again whenever {@code disputed} changes. */
    public QueueView(QueueViewModel queue, Session session, ObservableValue<?> disputed) {
        this.queue = queue;
        this.session = session;
        getStyleClass().add("queue");
        setMinWidth(200);
        SplitPane.setResizableWithParent(this, false);
        search.setPromptText("Search for words");
        search.setAccessibleText("Search for words");
        search.setFocusTraversable(false);
        search.textProperty().bindBidirectional(queue.search());
        HBox choices = new HBox(
                6,
                Controls.named(
                        choiceAmong(List.of(SentenceFilter.Status.values()), QueueView::nameOf, "Show", queue.status()),
                        "status"),
                Controls.named(
                        choiceAmong(List.of(QueueOrder.values()), QueueOrder::label, "Order", queue.order()), "order"));
        ProgressBar rating = Controls.styled(Controls.named(new ProgressBar(), "rating"), "small");
        rating.setMaxWidth(Double.MAX_VALUE);
        rating.setAccessibleText("Ordering the queue");
        rating.progressProperty().bind(queue.rating.fraction());
        rating.visibleProperty().bind(queue.rating.stage().isNotEmpty());
        list = new VirtualList<>(
                Row::new, (row, place) -> row.show(queue.listing().get(), place));
        list.setId("sentences");
        list.setAccessibleText("Sentences");
        Label nothing = Controls.named(Controls.label("No sentences", "muted"), "nothing");
        StackPane listBox = new StackPane(nothing, list);
        VBox.setVgrow(listBox, Priority.ALWAYS);
        HBox finding = new HBox(6, Controls.stretched(search));
        queue.steps().subscribe(steps -> {
            finding.getChildren().remove(1, finding.getChildren().size());
            if (steps.size() > 1) {
                finding.getChildren().add(choiceOfStep(steps));
            }
        });
        VBox controls = Controls.styled(new VBox(finding, choices), "queue-controls");
        queue.documents().subscribe((old, now) -> {
            controls.getChildren().remove(2, controls.getChildren().size());
            now.ifPresent(chosen -> controls.getChildren().add(markOf(chosen)));
        });
        getChildren().addAll(controls, rating, listBox);
        queue.listing().subscribe(listing -> {
            list.reset(listing.size());
            nothing.setVisible(listing.size() == 0);
            follow();
        });
        queue.current().subscribe(this::follow);
        disputed.subscribe((old, now) -> followDisputes());
        session.countsByStep().subscribe((old, now) -> followDisputes());
        session.onCorpusChange(this::followDisputes);
        session.onSchemeChange(() -> list.reset(queue.listing().get().size()));
        session.onChange(sentence -> list.refresh(queue.listing().get().placeOf(sentence.position())));
    }

    public static String nameOf(SentenceFilter.Status status) {
        return switch (status) {
            case ALL -> "All";
            case UNCHECKED -> "Unchecked";
            case CHECKED -> "Checked";
            case DISPUTED -> "Disputed";
            case FLAGGED -> "Flagged";
            case SKIPPED -> "Skipped";
            case COMMENTED -> "With a note";
        };
    }

    public void startSearch() {
        search.requestFocus();
        search.selectAll();
    }

    /** Asks which sentences to list. */
    public Prompt filterPrompt() {
        Set<SentenceFilter.Status> ofSentence =
                EnumSet.of(SentenceFilter.Status.ALL, SentenceFilter.Status.FLAGGED, SentenceFilter.Status.COMMENTED);
        Prompt statuses = promptAmong(
                "Show", List.of(SentenceFilter.Status.values()), QueueView::nameOf, ofSentence, queue.status());
        List<DocumentEntry> documents = session.project().documents().list();
        return new Prompt(
                statuses.title(),
                "",
                false,
                statuses.hint(),
                typed -> Stream.concat(
                                statuses.choices().apply(typed).stream(), documentsLike(typed, documents).stream())
                        .toList());
    }

    /** This document, all of them again, and whatever the typed text chooses or may become. */
    private List<Prompt.Choice> documentsLike(String typed, List<DocumentEntry> documents) {
        List<Prompt.Choice> fixed = new ArrayList<>();
        queue.documents()
                .get()
                .ifPresent(any -> fixed.add(new Prompt.Choice(
                        "Every document", "", () -> queue.documents().set(Optional.empty()))));
        if (documents.size() < 2) {
            return Prompt.among("", fixed).choices().apply(typed);
        }
        documents.stream()
                .filter(document -> document.id()
                        == ProjectSentence.documentAt(queue.current().get()))
                .forEach(document -> fixed.add(choiceOf("This document", "", ListedDocuments.just(List.of(document)))));
        List<Prompt.Choice> choices =
                new ArrayList<>(Prompt.among("", fixed).choices().apply(typed));
        int matching = typed.isBlank()
                ? 0
                : new DocumentFilter(typed).idsAmong(documents).size();
        if (matching > 0) {
            choices.add(choiceOf(typed.strip(), Wording.count(matching, "document"), ListedDocuments.matching(typed)));
        }
        new DocumentSuggestions(documents)
                .like(typed).stream()
                        .filter(one -> !one.text().equals(typed.strip()))
                        .forEach(one ->
                                choices.add(choiceOf(one.label(), one.detail(), ListedDocuments.matching(one.text()))));
        return choices;
    }

    private Prompt.Choice choiceOf(String label, String detail, ListedDocuments chosen) {
        return new Prompt.Choice(label, detail, () -> queue.documents().set(Optional.of(chosen)));
    }

    /** Says that only some documents are listed. A click lists them all again. */
    private Node markOf(ListedDocuments chosen) {
        // A quotation may run from right to left as a whole, which would put a field's name after its value.
        String label = chosen.label().contains("=") ? chosen.label() : "“" + chosen.label() + "”";
        Button mark = Controls.named(
                Controls.button("Only " + label, "", () -> queue.documents().set(Optional.empty())),
                "listed-documents");
        mark.setGraphic(new FontIcon(Feather.X));
        mark.setMinWidth(0);
        Controls.explainOnHover(mark, "List every document again");
        return mark;
    }

    public Prompt orderPrompt() {
        return promptAmong(
                "Order of the queue",
                List.of(QueueOrder.values()),
                QueueOrder::label,
                EnumSet.of(QueueOrder.TEXT),
                queue.order());
    }

    /** With several steps, each value comes once for each of them, unless it is the same in all. */
    private <T> Prompt promptAmong(
            String title, List<T> values, Function<T, String> name, Set<T> sameInAll, Property<T> chosen) {
        List<Prompt.Choice> choices = new ArrayList<>();
        for (T value : values) {
            if (queue.steps().get().size() == 1 || sameInAll.contains(value)) {
                choices.add(new Prompt.Choice(name.apply(value), "", () -> chosen.setValue(value)));
                continue;
            }
            for (String step : queue.steps().get()) {
                choices.add(new Prompt.Choice(name.apply(value), byStep(step), () -> {
                    queue.listedStep().set(step);
                    chosen.setValue(value);
                }));
            }
        }
        return Prompt.among(title, choices);
    }

    private static String byStep(String step) {
        return "in " + Wording.titleOf(step).toLowerCase(Locale.ROOT);
    }

    private Node choiceOfStep(List<String> steps) {
        ChoiceBox<String> box =
                choiceAmong(steps, Wording::titleOf, "The layer to filter and order by", queue.listedStep());
        HBox.setHgrow(box, Priority.NEVER);
        Controls.explainOnHover(box, box.getAccessibleText());
        return Controls.named(box, "listed-step");
    }

    private boolean isDisputed(String step, long position) {
        return Arrays.binarySearch(
                        disputes.computeIfAbsent(step, session.project().sentences()::disputes), position)
                >= 0;
    }

    private void followDisputes() {
        if (disputes.entrySet()
                .removeIf(known -> !Arrays.equals(
                        known.getValue(), session.project().sentences().disputes(known.getKey())))) {
            list.reset(queue.listing().get().size());
        }
    }

    private static <T> ChoiceBox<T> choiceAmong(
            List<T> values, Function<T, String> name, String purpose, Property<T> chosen) {
        ChoiceBox<T> box = Controls.stretched(new ChoiceBox<>());
        box.setAccessibleText(purpose);
        box.setFocusTraversable(false);
        box.setConverter(Controls.names(name));
        box.getItems().setAll(values);
        box.valueProperty().bindBidirectional(chosen);
        return box;
    }

    private void follow() {
        list.mark(queue.listing().get().placeOf(queue.current().get()));
    }

    private final class Row extends HBox {
        private final Text number = Controls.styled(new Text(), "number");
        private final StepMarks state = new StepMarks();
        private final IconSlot flag = new IconSlot("flag");
        private final IconSlot comment = new IconSlot("comment");
        private final Label words = Controls.stretched(new Label());
        private long position;

        Row() {
            getStyleClass().add("row");
            getChildren().addAll(state, number, words, comment, flag);
            flag.managedProperty().bind(flag.visibleProperty());
            comment.managedProperty().bind(comment.visibleProperty());

            setOnMousePressed(press -> queue.show(position));
        }

        void show(SentenceList listing, int place) {
            position = listing.positionAt(place);
            session.sentenceAt(position).ifPresent(sentence -> {
                List<String> steps = queue.steps().get();
                Predicate<String> ticked = step -> sentence.isChecked(step) && session.isSaved(sentence);
                Predicate<String> disputed = step -> isDisputed(step, position);
                boolean opening = place > 0
                        && queue.order().get() == QueueOrder.TEXT
                        && ProjectSentence.documentAt(listing.positionAt(place - 1)) != sentence.documentId();
                String marks = state.show(sentence, steps, ticked, disputed);
                Controls.mark(this, "disputed", steps.stream().anyMatch(disputed));
                Controls.mark(this, "opening", opening);
                Controls.mark(this, "ticked", steps.stream().allMatch(ticked));
                flag.show(Feather.FLAG, sentence.note().flagged());
                comment.show(
                        Feather.MESSAGE_SQUARE,
                        !sentence.note().openFor(session.project().annotator()).isEmpty());
                // Figure spaces are as wide as digits, so the sentences line up.
                String digits = String.valueOf(session.numberOf(sentence));
                int widest = String.valueOf(session.counts().get().sentences()).length();
                number.setText("\u2007".repeat(Math.max(0, widest - digits.length())) + digits);
                boolean rightToLeft = session.isRightToLeft(sentence);
                // JavaFX shortens a label from its left by measuring it again and again, so those get fewer words.
                String text = sentence.text(0, Math.min(sentence.size(), rightToLeft ? 14 : 30));
                CorpusText.show(words, text, rightToLeft);
                setAccessibleText(digits + marks + ": " + text);
            });
        }
    }
}
