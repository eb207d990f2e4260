package ucsg.workbench.review;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.fields.Pairs;
import ucsg.grammar.LayerTerm;
import ucsg.links.LinkKind;
import ucsg.links.Links;
import ucsg.project.search.FoundFacts;
import ucsg.project.search.Hit;
import ucsg.project.search.Suspect;
import ucsg.syntax.Group;
import ucsg.workbench.commands.Commands;
import ucsg.workbench.look.Controls;
import ucsg.workbench.look.CorpusText;
import ucsg.workbench.look.Fxml;
import ucsg.workbench.look.TextLine;
import ucsg.workbench.session.Wording;

/** The likeliest errors in the checked sentences. */
final class SuspectsPage extends BorderPane implements ReviewPage {
    private static final KeyCombination CHECK = KeyCombination.valueOf("C");
    private static final String LINK_HELP = """


        It also lists words that were linked otherwise elsewhere, links that are rare
        for their tags, and links that break a rule of the scheme.\
        """;

    private static final String LAYER_HELP =
            "\nIn fields and spans it lists words with another value or type elsewhere, rare pairs,"
                    + "\nand values or spans that such a model confidently suggests otherwise.";

    private final ReviewViewModel model;
    private final Consumer<Hit> opener;

    @FXML
    private ChoiceBox<Optional<Suspect.Kind>> kind;

    @FXML
    private ListView<Suspect> suspects;

    @FXML
    private Label help;

    @FXML
    private ScrollPane analysis;

    @FXML
    private Label summary;

    @FXML
    private ProgressBar busy;

    @FXML
    private HBox buttons;

    SuspectsPage(ReviewViewModel model, Consumer<Hit> opener, Commands commands) {
        this.model = model;
        this.opener = opener;
        Fxml.load(this, "suspects");
        offerKinds();
        kind.setConverter(
                Controls.names(chosen -> chosen.map(SuspectsPage::nameOf).orElse("Every kind of doubt")));
        ReviewLists.follow(model.checking, busy);
        ReviewLists.draw(suspects, this::rowOf, this::enter);
        suspects.getSelectionModel().selectedItemProperty().subscribe(suspect -> {
            Controls.show(analysis, suspect != null);
            if (suspect != null) {
                analysis.setContent(
                        LayerViews.around(suspect.hit(), suspect.hit().analysis()::orElseThrow, model.session));
            }
        });
        Button cancel = Controls.button("Cancel", "Esc", this::escape);
        Button open = Controls.styled(Controls.button("Open", "Enter", this::enter), "accent");
        open.disableProperty()
                .bind(suspects.getSelectionModel().selectedItemProperty().isNull());
        buttons.getChildren().addAll(cancel, commands.button("Check now", "C", "check-consistency"), open);
        kind.valueProperty().subscribe(this::list);
        model.suspects.subscribe(this::list);
        model.checking.stage().subscribe(stage -> {
            Controls.show(cancel, !stage.isEmpty());
            describe();
        });
    }

    @Override
    public void onShown() {
        offerKinds();
        describe();
        suspects.refresh();
    }

    @Override
    public void step(int rows) {
        ReviewLists.select(suspects, suspects.getSelectionModel().getSelectedIndex() + rows);
    }

    @Override
    public void enter() {
        ReviewLists.selected(suspects).map(Suspect::hit).ifPresent(opener);
    }

    @Override
    public void escape() {
        model.checking.cancel();
    }

    @Override
    public Optional<Runnable> actionOf(KeyEvent press) {
        return CHECK.match(press) ? Optional.of(model::checkConsistency) : Optional.empty();
    }

    /** Those about links and pairs are offered only while the scheme has them. */
    private void offerKinds() {
        List<Optional<Suspect.Kind>> kinds = Stream.concat(
                        Stream.of(Optional.<Suspect.Kind>empty()),
                        Stream.of(Suspect.Kind.values()).filter(this::canOccur).map(Optional::of))
                .toList();
        if (!kinds.equals(kind.getItems())) {
            kind.setValue(Optional.empty());
            kind.getItems().retainAll(kinds);
            kinds.stream().filter(one -> !kind.getItems().contains(one)).forEach(kind.getItems()::add);
            kind.getSelectionModel().selectFirst();
        }
    }

    private boolean canOccur(Suspect.Kind doubt) {
        boolean hasLinks = Links.layerIn(scheme()).isPresent();
        return switch (doubt) {
            case RULE -> hasLinks;
            case RARE -> hasLinks || scheme().furtherLayers().stream().anyMatch(Pairs::areIn);
            default -> true;
        };
    }

    private SchemeDefinition scheme() {
        return model.session.pack().scheme().definition();
    }

    private void list() {
        suspects.getItems()
                .setAll(model.suspects.get().orElse(List.of()).stream()
                        .filter(suspect -> kind.getValue().map(suspect::has).orElse(true))
                        .toList());
        ReviewLists.select(suspects, 0);
        describe();
    }

    private void describe() {
        String stage = model.checking.stage().get();
        boolean checked = model.suspects.get().isPresent();
        summary.setText(
                !stage.isEmpty()
                        ? stage + "…"
                        : checked && !suspects.getItems().isEmpty()
                                ? Wording.count(suspects.getItems().size(), "suspect") + ", the likeliest error first"
                                : "");
        help.setText(
                checked
                        ? "Nothing looks wrong."
                        : """
            The check lists words that were analysed otherwise between the same neighbours,
            groups that a model trained without their sentence confidently disputes,
            and groups that the grammar lacks. You can go on annotating while it runs.\
            """ + (Links.layerIn(scheme()).isPresent() ? LINK_HELP : "")
                                + (LayerTerm.layersIn(scheme()).isEmpty() ? "" : LAYER_HELP));
    }

    private Node rowOf(Suspect suspect) {
        Hit hit = suspect.hit();
        HBox groups = Controls.styled(
                new HBox(Controls.label(Wording.count(model.session.numberOf(hit.sentence())), "number")), "line");
        if (hit.facts().isPresent()) {
            groups.getChildren().add(lineOf(hit.facts().get(), hit));
        } else {
            suspect.groups().forEach(group -> groups.getChildren().add(chipOf(group, hit)));
        }
        boolean changed = model.session
                .sentenceAt(hit.sentence().position())
                .filter(suspect::standsIn)
                .isEmpty();
        Label reason = Controls.label("", "reason");
        CorpusText.quote(reason, changed ? "changed since the check" : suspect.reason());
        VBox row = new VBox(groups, new TextLine(reason));
        CorpusText.turn(row, model.session.isRightToLeft(hit.sentence()));
        Controls.mark(row, "changed", changed);
        return Controls.styled(row, "suspect");
    }

    private static Node chipOf(Group group, Hit hit) {
        String words = Wording.abridged(hit.sentence(), group.start(), group.end(), 10);
        Label chip = group.type().isOutside() ? Controls.label(words) : Controls.chip(group.type(), words);
        chip.setMinWidth(0);
        return chip;
    }

    /** As in "soup obj of stirred" or "went lemma: go". */
    private static Node lineOf(FoundFacts facts, Hit hit) {
        Label word = Controls.label("", "found");
        CorpusText.show(word, hit.words());
        Label relation = Controls.label("");
        CorpusText.quote(
                relation,
                facts.found().stream()
                        .map(fact -> fact.label()
                                + (fact.head() < 0
                                        ? ""
                                        : " of “" + hit.sentence().words().get(fact.head()) + "”"))
                        .collect(Collectors.joining(
                                ", ",
                                facts.layer().kind() instanceof LinkKind ? "" : facts.layer() + ": ",
                                facts.found().isEmpty() ? "none" : "")));
        HBox line = Controls.styled(new HBox(word, relation), "line");
        CorpusText.turn(line, false);
        return line;
    }

    private static String nameOf(Suspect.Kind kind) {
        return switch (kind) {
            case VARIATION -> "Analysed otherwise in a like context";
            case MODEL -> "Disputed by the model";
            case GRAMMAR -> "Not in the grammar";
            case RARE -> "A link or pair that is rare for its tags";
            case RULE -> "A link that breaks a rule";
        };
    }
}
