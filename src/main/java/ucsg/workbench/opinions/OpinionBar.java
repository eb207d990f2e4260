package ucsg.workbench.opinions;

import java.util.List;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import ucsg.pack.Engine;
import ucsg.syntax.Group;
import ucsg.workbench.editor.EditorViewModel;
import ucsg.workbench.editor.Page;
import ucsg.workbench.keys.Command;
import ucsg.workbench.look.Controls;
import ucsg.workbench.strip.StripView;

/** The line that offers the other engines' versions. It keeps its height, so that nothing jumps when they answer. */
public final class OpinionBar extends HBox {
    private static final List<Command> KEYS = List.of(Command.ADOPT, Command.ADOPT_NEXT);
    private static final int MOST_GROUPS = 9;
    private static final int MOST_WORDS = 7;

    private final OpinionsViewModel opinions;
    private final EditorViewModel editor;

    public OpinionBar(OpinionsViewModel opinions, EditorViewModel editor, StripView strip) {
        this.opinions = opinions;
        this.editor = editor;
        setId("opinions");
        setMinWidth(0);
        Controls.show(this, opinions.isAvailable());
        opinions.offers().subscribe(offers -> {
            getChildren().clear();
            offers.ifPresent(found -> editor.page().get().ifPresent(page -> show(page, found)));
            strip.mark("disputed", token -> offers.orElse(List.of()).stream().anyMatch(offer -> offer.covers(token)));
        });
    }

    private void show(Page page, List<Offer> offers) {
        if (offers.isEmpty()) {
            getChildren().add(Controls.label("The other parsers have no objection.", "muted"));
        }
        for (int place = 0; place < Math.min(KEYS.size(), offers.size()); place++) {
            getChildren().add(nodeOf(page, offers.get(place), KEYS.get(place)));
        }
        if (offers.size() > KEYS.size()) {
            Label more = Controls.label("+" + (offers.size() - KEYS.size()) + " more", "muted");
            more.setMinWidth(USE_PREF_SIZE);
            more.setTooltip(new Tooltip("Put the cursor on a word with a dashed line to be offered its other version"));
            getChildren().add(more);
        }
    }

    private HBox nodeOf(Page page, Offer offer, Command command) {
        Label who = Controls.label(
                offer.engines().size() > 1
                        ? "Both parsers"
                        : nameOf(offer.engines().get(0)),
                "who");
        who.setMinWidth(USE_PREF_SIZE);
        HBox box = Controls.styled(new HBox(Controls.keycap(command.keyText()), who), "offer");
        for (Group group : offer.groups().stream().limit(MOST_GROUPS).toList()) {
            String words = page.words(group, MOST_WORDS);
            Label chip = group.type().isOutside() ? Controls.label(words) : Controls.chip(group.type(), words);
            chip.setMinWidth(USE_COMPUTED_SIZE);
            box.getChildren().add(chip);
        }
        if (offer.groups().size() > MOST_GROUPS) {
            box.getChildren().add(Controls.label("…", "muted"));
        }
        box.setAccessibleRole(AccessibleRole.BUTTON);
        box.setAccessibleText("Adopt the version of " + who.getText());
        Tooltip.install(box, new Tooltip("Adopt this version"));
        box.hoverProperty().subscribe((old, over) -> editor.lit().set(over ? offer.groups() : List.of()));
        Controls.onClick(box, () -> opinions.adopt(offer));
        return box;
    }

    private static String nameOf(Engine engine) {
        return engine == Engine.CASCADE ? "Cascades" : "Maxent";
    }
}
