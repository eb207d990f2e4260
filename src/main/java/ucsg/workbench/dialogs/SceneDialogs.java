package ucsg.workbench.dialogs;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import ucsg.format.base.Format;
import ucsg.format.io.Source;
import ucsg.pack.BackgroundWork;
import ucsg.pack.Progress;
import ucsg.workbench.importing.ImportView;
import ucsg.workbench.look.Controls;
import ucsg.workbench.look.Paragraph;
import ucsg.workbench.look.StartupView;
import ucsg.workbench.session.Dialogs;
import ucsg.workbench.session.Exportable;
import ucsg.workbench.session.FormField;
import ucsg.workbench.session.ProgressThrottle;
import ucsg.workbench.session.Session;
import ucsg.workbench.session.Wording;

/** The dialogs, as JavaFX windows over the main one. */
public record SceneDialogs(Window owner) implements Dialogs {
    /** A job that ends sooner than this is not worth a window. */
    private static final long DIALOG_DELAY_MILLIS = 700;
    /** At the start a wait is expected, and another window would only lengthen it. */
    private static final long DIALOG_DELAY_AT_START_MILLIS = 4000;

    @Override
    public void error(String title, String message) {
        dialog(title, textOf(message), ButtonType.OK).showAndWait();
    }

    @Override
    public void inform(String title, String message) {
        error(title, message);
    }

    @Override
    public Optional<String> choose(String title, String message, String... answers) {
        Dialog<ButtonType> dialog = dialog(title, textOf(message), ButtonType.CANCEL);
        for (int i = 0; i < answers.length; i++) {
            ButtonType answer =
                    new ButtonType(answers[i], i == 0 ? ButtonBar.ButtonData.OK_DONE : ButtonBar.ButtonData.LEFT);
            dialog.getDialogPane().getButtonTypes().add(answer);
            ButtonBar.setButtonUniformSize(dialog.getDialogPane().lookupButton(answer), false);
            if (i == 0) {
                dialog.setOnShown(
                        event -> dialog.getDialogPane().lookupButton(answer).requestFocus());
            }
        }
        return dialog.showAndWait()
                .filter(answer -> !answer.equals(ButtonType.CANCEL))
                .map(ButtonType::getText);
    }

    @Override
    public <T> Optional<T> pick(
            String title, String question, List<T> options, Function<T, String> name, Function<T, String> detail) {
        ButtonType confirm = new ButtonType("Continue", ButtonBar.ButtonData.OK_DONE);
        Dialog<ButtonType> dialog = dialog(title, new VBox(), confirm, ButtonType.CANCEL);
        OptionList<T> list = new OptionList<>(options, name, detail, () -> dialog.setResult(confirm));
        dialog.setHeaderText(question);
        dialog.getDialogPane().setContent(new VBox(list));
        dialog.getDialogPane().addEventFilter(KeyEvent.KEY_PRESSED, list::pressed);
        dialog.setOnShown(event -> dialog.getDialogPane().lookupButton(confirm).requestFocus());
        return dialog.showAndWait().filter(confirm::equals).map(pressed -> list.current());
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // Closing the dialog cannot fail.
    public <T> Optional<T> await(String title, Function<Progress, T> job) {
        ProgressBar bar = new ProgressBar();
        bar.setPrefWidth(420);
        bar.setAccessibleText(title);
        Label doing = new Label("Working…");
        Progress progress = new ProgressThrottle((stage, fraction) -> Platform.runLater(() -> {
            doing.setText(stage);
            bar.setProgress(fraction);
        }));
        BackgroundWork<T> work = BackgroundWork.start(() -> job.apply(progress));
        long delay =
                owner.getScene().getRoot() instanceof StartupView ? DIALOG_DELAY_AT_START_MILLIS : DIALOG_DELAY_MILLIS;
        if (!work.ended().completeOnTimeout(false, delay, TimeUnit.MILLISECONDS).join()) {
            Dialog<ButtonType> dialog = dialog(title, new VBox(8, doing, bar), ButtonType.CANCEL);
            // Only the job knows whether a cancellation came in time, so the dialog stays until it has ended.
            dialog.setOnCloseRequest(request -> {
                if (!work.ended().isDone()) {
                    request.consume();
                    doing.setText("Cancelling…");
                    work.cancel();
                }
            });
            work.ended().thenRunAsync(dialog::close, Platform::runLater);
            dialog.showAndWait();
        }
        try {
            return Optional.of(work.get());
        } catch (CancellationException e) {
            return Optional.empty();
        }
    }

    @Override
    public boolean fill(String title, String verb, List<FormField> fields) {
        FormView form = new FormView(fields);
        ButtonType confirm = new ButtonType(verb, ButtonBar.ButtonData.OK_DONE);
        Dialog<ButtonType> dialog = dialog(title, form, confirm, ButtonType.CANCEL);
        // The dialog's own event comes sooner, before its buttons take the focus.
        dialog.getDialogPane()
                .getScene()
                .getWindow()
                .addEventHandler(WindowEvent.WINDOW_SHOWN, event -> form.focusFirst());
        return dialog.showAndWait().filter(confirm::equals).isPresent();
    }

    @Override
    public Optional<ImportChoice> previewImport(List<Source> sources, boolean withGroups, Session session) {
        try (ImportView view = new ImportView(sources, withGroups, session)) {
            ButtonType confirm = new ButtonType("Import", ButtonBar.ButtonData.OK_DONE);
            Dialog<ButtonType> dialog = dialog("Import", view, confirm, ButtonType.CANCEL);
            dialog.setHeaderText(null);
            dialog.setResizable(true);
            Button button = (Button) dialog.getDialogPane().lookupButton(confirm);
            view.ready().subscribe(ready -> button.setDisable(!ready));
            // Cancel would get the focus while the first reading is under way, and Enter would then press it.
            dialog.getDialogPane().lookupButton(ButtonType.CANCEL).setFocusTraversable(false);
            view.addEventFilter(KeyEvent.KEY_PRESSED, press -> {
                if (press.getCode() == KeyCode.ENTER && !(press.getTarget() instanceof TextField)) {
                    press.consume();
                    button.fire();
                } else if (press.getCode() == KeyCode.ESCAPE) {
                    press.consume();
                    dialog.close();
                }
            });
            return dialog.showAndWait().filter(confirm::equals).map(pressed -> view.imports());
        }
    }

    @Override
    public Optional<ExportChoice> exportChoice(Exportable project, Format usual, List<String> notations) {
        ExportView view = new ExportView(project, usual, notations);
        ButtonType confirm = new ButtonType("Export…", ButtonBar.ButtonData.OK_DONE);
        Dialog<ButtonType> dialog = dialog("Export", view, confirm, ButtonType.CANCEL);
        Runnable update = () -> {
            int checked =
                    project.checkedFor(view.choice().format(), view.choice().documents());
            dialog.setHeaderText("Export " + Wording.count(checked, "checked sentence"));
            dialog.getDialogPane()
                    .lookupButton(confirm)
                    .setDisable(checked == 0 && !view.choice().all());
        };
        update.run();
        view.onChange(update);
        return dialog.showAndWait().filter(confirm::equals).map(button -> view.choice());
    }

    private Dialog<ButtonType> dialog(String title, Node content, ButtonType... buttons) {
        Dialog<ButtonType> dialog = DialogWindows.create(owner, title, content, buttons);
        dialog.setHeaderText(title);
        return dialog;
    }

    /** A short message as it is, and a long one in a box that scrolls. */
    private static Node textOf(String message) {
        if (message.lines().count() > 12 || message.length() > 1000) {
            TextArea area = new TextArea(message);
            area.setEditable(false);
            area.setPrefSize(720, 300);
            return area;
        }
        Paragraph paragraph = Controls.styled(new Paragraph(), "message");
        paragraph.setText(message);
        paragraph.setPrefWidth(540);
        paragraph.setMinHeight(Region.USE_PREF_SIZE);
        return paragraph;
    }
}
