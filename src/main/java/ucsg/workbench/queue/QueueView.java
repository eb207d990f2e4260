package ucsg.workbench.queue;

import java.util.Optional;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.collections.ObservableList;
import javafx.collections.ObservableListBase;
import javafx.fxml.FXML;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.controlsfx.control.textfield.CustomTextField;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import ucsg.project.Filter;
import ucsg.project.Item;
import ucsg.project.Listing;
import ucsg.workbench.look.Controls;
import ucsg.workbench.look.Fxml;
import ucsg.workbench.session.Session;

/** The sentence list, with its search, filter and order. Only the rows on screen are read from the project. */
public final class QueueView extends VBox {
    private final QueueViewModel queue;
    private final Session session;

    @FXML
    private StackPane searchBox;

    @FXML
    private ChoiceBox<Filter.Status> status;

    @FXML
    private ChoiceBox<Order> order;

    @FXML
    private ProgressBar rating;

    @FXML
    private ListView<Long> list;

    private final CustomTextField search = new CustomTextField();

    public QueueView(QueueViewModel queue, Session session) {
        this.queue = queue;
        this.session = session;
        Fxml.load(this, "queue");
        search.setId("search");
        search.setPromptText("Search for words");
        search.setAccessibleText("Search for words");
        search.setFocusTraversable(false);
        search.setLeft(new FontIcon(Feather.SEARCH));
        search.textProperty().bindBidirectional(queue.search());
        searchBox.getChildren().add(search);
        status.setConverter(Controls.names(QueueView::nameOf));
        status.getItems().setAll(Filter.Status.values());
        status.valueProperty().bindBidirectional(queue.status());
        order.setConverter(Controls.names(Order::label));
        order.getItems().setAll(Order.values());
        order.valueProperty().bindBidirectional(queue.order());
        rating.progressProperty().bind(queue.rating().fraction());
        rating.visibleProperty().bind(queue.rating().stage().isNotEmpty());
        list.setCellFactory(view -> new Row());
        queue.listing().subscribe(listing -> {
            list.setItems(positionsIn(listing));
            follow();
        });
        queue.current().subscribe(this::follow);
    }

    public static String nameOf(Filter.Status status) {
        return switch (status) {
            case ALL -> "All";
            case TO_CHECK -> "To check";
            case CHECKED -> "Checked";
            case DISPUTED -> "Disputed";
            case FLAGGED -> "Flagged";
            case SKIPPED -> "Skipped";
            case COMMENTED -> "Commented";
        };
    }

    public void startSearch() {
        search.requestFocus();
        search.selectAll();
    }

    /** Marks the current row, and keeps a few rows in view on each side of it. */
    private void follow() {
        int place = queue.listing().get().placeOf(queue.current().get());
        if (place < 0) {
            list.getSelectionModel().clearSelection();
            return;
        }
        list.getSelectionModel().select(place);
        if (list.lookup(".virtual-flow") instanceof VirtualFlow<?> flow && flow.getLastVisibleCell() != null) {
            int first = flow.getFirstVisibleCell().getIndex();
            int last = flow.getLastVisibleCell().getIndex();
            if (first <= place && place + 2 < last) {
                return;
            }
        }
        list.scrollTo(Math.max(0, place - 4));
    }

    private static ObservableList<Long> positionsIn(Listing listing) {
        return new ObservableListBase<>() {
            @Override
            public Long get(int place) {
                return listing.positionAt(place);
            }

            @Override
            public int size() {
                return listing.size();
            }
        };
    }

    private final class Row extends ListCell<Long> {
        private final Label number = Controls.label("", "number");
        private final FontIcon state = Controls.styled(new FontIcon(), "state");
        private final FontIcon flag = Controls.styled(new FontIcon(Feather.FLAG), "flag");
        private final FontIcon comment = Controls.styled(new FontIcon(Feather.MESSAGE_SQUARE), "comment");
        private final Label words = new Label();
        private final HBox content = Controls.styled(new HBox(state, number, words, comment, flag), "row");
        private final InvalidationListener redraw = changed -> draw();

        Row() {
            setPrefWidth(0);
            number.setMinWidth(USE_PREF_SIZE);
            words.setMaxWidth(Double.MAX_VALUE);
            HBox.setHgrow(words, Priority.ALWAYS);
            WeakInvalidationListener weak = new WeakInvalidationListener(redraw);
            queue.changes().addListener(weak);
            queue.listing().addListener(weak);
            // The list's own handling would take the focus, and the keys with it.
            addEventFilter(MouseEvent.MOUSE_PRESSED, press -> {
                press.consume();
                if (!isEmpty()) {
                    queue.show(getItem());
                }
            });
        }

        @Override
        protected void updateItem(@Nullable Long position, boolean empty) {
            super.updateItem(position, empty);
            draw();
        }

        private void draw() {
            Optional<Item> shown = isEmpty() ? Optional.empty() : session.itemAt(getItem());
            setGraphic(shown.isPresent() ? content : null);
            shown.ifPresent(item -> {
                boolean ticked = item.annotation().isChecked() && session.isSaved(item);
                boolean skipped = item.note().skipped() && !item.annotation().isChecked();
                state.setIconCode(skipped ? Feather.SKIP_FORWARD : Feather.CHECK);
                state.setVisible(ticked || skipped);
                Controls.mark(this, "ticked", ticked);
                Controls.show(flag, item.note().flagged());
                Controls.show(comment, !item.note().comment().isEmpty());
                // Figure spaces are as wide as digits, so the sentences line up.
                String digits = String.valueOf(session.numberOf(item));
                int widest = String.valueOf(session.counts().get().sentences()).length();
                number.setText("\u2007".repeat(Math.max(0, widest - digits.length())) + digits);
                words.setText(item.text(0, Math.min(item.sentence().size(), 30)));
                setAccessibleText(digits + (ticked ? ", checked: " : ": ") + words.getText());
            });
        }
    }
}
