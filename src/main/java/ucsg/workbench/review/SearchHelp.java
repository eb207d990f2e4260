package ucsg.workbench.review;

import javafx.beans.binding.Bindings;
import javafx.scene.control.Label;
import ucsg.workbench.session.Session;

/**
 * What the search page says in place of hits: how to search, or why there are none.
 *
 * @param searchKey the key that starts typing a query
 */
record SearchHelp(Label help, SearchViewModel model, Session session, String searchKey) {
    /** Keeps the label up to date from now on. */
    void follow() {
        help.textProperty()
                .bind(Bindings.createStringBinding(
                        this::text,
                        model.terms.query,
                        model.terms.isPattern,
                        model.job.stage(),
                        model.fault,
                        model.cancelled,
                        model.frequencies.shown));
        help.textProperty().subscribe(this::showSyntax);
        session.onSchemeChange(this::showSyntax);
        showSyntax();
    }

    private void showSyntax() {
        help.setGraphic(help.getText().isEmpty() ? PatternHelp.tableFor(session) : null);
    }

    /** Empty where the syntax of patterns is shown instead. */
    private String text() {
        if (model.cancelled.get()) {
            return "Cancelled. Press Enter to start again.";
        }
        if ((!model.terms.query.get().isBlank() || !model.frequencies.by.get().isEmpty())
                && model.fault.get().isEmpty()) {
            String nothing = model.terms.query.get().isBlank() ? "No checked work was found." : "Nothing was found.";
            return model.job.stage().get().isEmpty() ? nothing : "Searching…";
        }
        return model.terms.isPattern.get() || model.frequencies.shown.getValue()
                ? ""
                : "Press " + searchKey + " and type some words. A final * leaves the last one unfinished.\n"
                        + "Tick “Pattern” to search " + PatternHelp.layersOf(session) + " too.";
    }
}
