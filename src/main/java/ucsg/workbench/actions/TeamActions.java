package ucsg.workbench.actions;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ucsg.annotation.Layer;
import ucsg.fields.Fields;
import ucsg.format.LayerWriting;
import ucsg.pack.Pack;
import ucsg.project.Project;
import ucsg.project.release.Release;
import ucsg.project.team.HandOut;
import ucsg.project.team.Merge;
import ucsg.project.team.OpenDispute;
import ucsg.project.team.TakeUp;
import ucsg.syntax.BadInputException;
import ucsg.workbench.projects.OpenProject;
import ucsg.workbench.session.Dialogs;
import ucsg.workbench.session.FileChoosers;
import ucsg.workbench.session.FormField;
import ucsg.workbench.session.Wording;

/** Hands out shares to annotators, merges the returned ones, and releases the corpus. */
public record TeamActions(OpenProject open, Dialogs dialogs, FileChoosers choosers) {
    private static final int MOST_REMARKS = 500;

    public void handOut() {
        FormField names = FormField.typed(
                "Annotators",
                "Names, with commas between",
                String.join(", ", project().settings().holders()));
        FormField pool = FormField.among(
                "Sentences",
                Stream.of(HandOut.Pool.values()).map(TeamActions::nameOf).toList());
        FormField most = FormField.typed("At most", "All of them", "");
        FormField overlap = FormField.typed("Overlap in percent", "None", "10");
        FormField suggestions = FormField.among("Parser's suggestions", List.of("Shown", "Hidden"));
        FormField units = FormField.among("Divide by", List.of("Sentence", "Whole document"));
        Map<String, List<String>> steps = kindsOfWork();
        FormField work = FormField.among("Work", List.copyOf(steps.keySet()));
        ask(
                        "Hand out shares",
                        "Choose a folder…",
                        steps.size() == 1
                                ? List.of(names, pool, most, overlap, suggestions, units)
                                : List.of(names, work, pool, most, overlap, suggestions, units),
                        () -> new HandOut(
                                Stream.of(names.text().split(",", -1))
                                        .filter(name -> !name.isBlank())
                                        .toList(),
                                List.of(HandOut.Pool.values()).get(pool.choice()),
                                most.number(Integer.MAX_VALUE),
                                overlap.number(0),
                                suggestions.choice() == 1,
                                List.copyOf(steps.values()).get(work.choice()),
                                units.choice() == 1))
                .flatMap(plan -> choosers.folder("A folder for the shares")
                        .flatMap(folder -> dialogs.await(
                                "Handing out",
                                progress -> open.session().hasOwnPack()
                                        ? plan.writeTo(
                                                folder,
                                                project(),
                                                open.session().pack(),
                                                progress)
                                        : plan.writeTo(folder, project(), progress))))
                .ifPresent(
                        shares -> dialogs.inform(
                                "Handed out",
                                shares.stream()
                                        .map(share -> share.file().getFileName() + ": " + share.summary())
                                        .collect(
                                                Collectors.joining(
                                                        "\n",
                                                        "",
                                                        "\n\nSend each annotator their file, and merge it when it comes back. Whoever has a share already can add the new one to it, with Corpus › Take up a newer share."))));
    }

    /** The steps that can be handed out, by what the form calls them. */
    private Map<String, List<String>> kindsOfWork() {
        Map<String, List<String>> kinds = new LinkedHashMap<>(Map.of("Every layer", List.of()));
        if (project().steps().size() > 1) {
            String given = project().worksOnGroups() ? ", on the checked groups" : " alone";
            furtherLayers().forEach(layer -> kinds.put(Wording.titleOf(layer.step()) + given, List.of(layer.step())));
            List<String> fields = furtherLayers().stream()
                    .filter(Fields::isField)
                    .map(Layer::step)
                    .toList();
            if (fields.size() > 1 && fields.size() < project().steps().size()) {
                kinds.put("All the fields" + given, fields);
            }
        }
        return kinds;
    }

    /** A dialog cannot hold a remark on each sentence of a large project. */
    private static Stream<String> firstOf(List<String> remarks) {
        return remarks.size() <= MOST_REMARKS
                ? remarks.stream()
                : Stream.concat(
                        remarks.stream().limit(MOST_REMARKS),
                        Stream.of("… and " + (remarks.size() - MOST_REMARKS) + " more remarks"));
    }

    public void takeUp() {
        open.session().requireOwnPack();
        TakeUp.requireShare(project());
        open.session().flush();
        Pack pack = open.session().pack();
        choosers.choose(FileChoosers.Wanted.PROJECT, "A newer share, or the project's own file", "").stream()
                .findFirst()
                .flatMap(file -> open.session()
                        .changeCorpus(
                                dialogs,
                                "Taking up",
                                (share, progress) -> TakeUp.into(share, file, () -> pack, progress)))
                .ifPresent(report -> {
                    open.session().packReloader().finish();
                    open.editor().showAfresh(open.queue().current().get());
                    dialogs.inform(
                            "Taken up",
                            Stream.concat(
                                            Stream.of(project().file().getFileName() + ": " + report.summary() + "."),
                                            firstOf(report.remarks()))
                                    .collect(Collectors.joining("\n")));
                });
    }

    public void merge() {
        open.session().flush();
        List<Path> files = choosers.choose(FileChoosers.Wanted.PROJECTS, "Merge projects", "");
        if (files.isEmpty()) {
            return;
        }
        open.session()
                .changeCorpus(dialogs, "Merging", (project, progress) -> Merge.into(project, files, progress))
                .ifPresent(outcomes -> {
                    open.editor().showAfresh(open.queue().current().get());
                    dialogs.inform(
                            "Merged",
                            outcomes.stream()
                                    .flatMap(merged -> Stream.concat(
                                            Stream.of(merged.file().getFileName() + ": " + merged.summary()),
                                            firstOf(merged.remarks())))
                                    .collect(Collectors.joining(
                                            "\n",
                                            "",
                                            "\n\nThe project has "
                                                    + Wording.count(
                                                            OpenDispute.allIn(project())
                                                                    .size(),
                                                            "open dispute")
                                                    + ".")));
                });
    }

    public void release() {
        open.session().requireOwnPack();
        ReleaseForm form = new ReleaseForm(project());
        ask("Release the checked sentences", "Choose a folder…", form.fields(), form::release)
                .ifPresent(release -> choosers.folder("A folder for the release")
                        .flatMap(folder -> dialogs.await(
                                "Releasing",
                                progress -> release.writeTo(
                                        folder, project(), open.session().pack(), progress)))
                        .ifPresent(outcome -> dialogs.inform(
                                "Released",
                                outcome.summary()
                                        + LayerWriting.remarksOn(release.format(), furtherLayers()).stream()
                                                .map(remark -> "; " + remark)
                                                .collect(Collectors.joining())
                                        + ".\n\n" + Release.CARD + " in the folder is the data card.")));
    }

    /** Shows a form until it is cancelled, or until what is in it makes sense. */
    private <T> Optional<T> ask(String title, String verb, List<FormField> fields, Supplier<T> meaning) {
        open.session().flush();
        while (dialogs.fill(title, verb, fields)) {
            try {
                return Optional.of(meaning.get());
            } catch (BadInputException e) {
                dialogs.error(title, String.valueOf(e.getMessage()));
            }
        }
        return Optional.empty();
    }

    private List<Layer> furtherLayers() {
        return open.session().pack().scheme().definition().furtherLayers();
    }

    private Project project() {
        return open.session().project();
    }

    private static String nameOf(HandOut.Pool pool) {
        return switch (pool) {
            case NEW -> "Unchecked, and not yet handed out";
            case UNCHECKED -> "Unchecked";
            case CHECKED -> "Checked, for a second opinion";
            case ALL -> "All";
        };
    }
}
