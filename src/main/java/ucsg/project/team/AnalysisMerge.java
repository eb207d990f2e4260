package ucsg.project.team;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import ucsg.project.store.Acceptance;
import ucsg.project.store.MergeReader;
import ucsg.project.store.MergeWriter;
import ucsg.project.values.CheckedAnalysis;

/**
 * Merges the analyses of sentences that both projects have.
 *
 * <p>An {@link Acceptance} has the same key in every copy of a project. The copy with the longer history of it
 * decides whether it is active. So revisions and withdrawals are merged too, an older file restores nothing, and the
 * order of the files does not matter. If one person's two copies disagree on a sentence, both analyses are kept, as a
 * dispute.
 *
 * @param holder whom the other project was handed out to, if it is a share
 */
record AnalysisMerge(
        MergeReader ours,
        MergeReader theirs,
        MergeWriter writer,
        IncomingLabels labels,
        Optional<String> holder,
        MergeReport report) {
    /**
     * A sentence of this project, and the same tokens in the other, by their ids.
     *
     * @param retired sentences that had these tokens there, before the text was divided anew
     */
    record Pairing(long ours, List<Long> theirs, List<Long> retired) {
        Pairing with(long sentence) {
            return new Pairing(
                    ours, Stream.concat(theirs.stream(), Stream.of(sentence)).toList(), retired);
        }

        Pairing withRetired(long sentence) {
            return new Pairing(
                    ours,
                    theirs,
                    Stream.concat(retired.stream(), Stream.of(sentence)).toList());
        }
    }

    /** One step of two paired sentences. Each step is merged on its own. */
    private record PairedStep(Pairing sentences, String step) {
        long ours() {
            return sentences.ours();
        }
    }

    /** An acceptance of the other project under this one's labels, and what became of the labels that it uses. */
    private record Incoming(Acceptance acceptance, List<IncomingLabels.Mapping> mappings) {
        boolean isRefused() {
            return mappings.stream().anyMatch(IncomingLabels.Mapping::refused);
        }
    }

    /**
     * Merges one person's work after another's. Analyses are read again where they are needed, to bound the memory.
     *
     * @param progress given the number of pieces of work, makes what is run after each
     */
    void run(
            Collection<Pairing> pairings,
            List<String> steps,
            BiPredicate<Pairing, String> wanted,
            IntFunction<Runnable> progress) {
        Map<String, List<PairedStep>> byPerson = new TreeMap<>();
        for (Pairing sentences : pairings) {
            for (String step : steps) {
                PairedStep pairing = new PairedStep(sentences, step);
                theirsOf(pairing).stream()
                        .filter(incoming -> !incoming.isCarried() && wanted.test(sentences, step))
                        .map(incoming -> personOf(incoming, pairing))
                        .distinct()
                        .forEach(person -> byPerson.computeIfAbsent(person, unused -> new ArrayList<>())
                                .add(pairing));
            }
        }
        Runnable count = progress.apply(
                2 * byPerson.values().stream().mapToInt(List::size).sum());
        byPerson.forEach((nameThere, work) -> {
            String person = nameThere.equals(CheckedAnalysis.VERDICT) ? nameThere : nameHere(nameThere, work, count);
            for (PairedStep pairing : work) {
                merge(pairing, nameThere, person);
                count.run();
            }
        });
    }

    private Collection<Acceptance> theirsOf(PairedStep pairing) {
        Map<String, Acceptance> all = new LinkedHashMap<>();
        pairing.sentences().retired().forEach(sentence -> all.putAll(theirs.withdrawnOf(sentence, pairing.step())));
        pairing.sentences().theirs().forEach(sentence -> all.putAll(theirs.acceptancesOf(sentence, pairing.step())));
        return all.values();
    }

    /**
     * An acceptance with no name in either project is active in neither, so it does not matter whom it is assigned to.
     */
    private String personOf(Acceptance incoming, PairedStep pairing) {
        return AnnotatorAliases.personOf(incoming.name()
                .or(() -> Optional.ofNullable(ours.acceptancesOf(pairing.ours(), pairing.step())
                                .get(incoming.key()))
                        .flatMap(Acceptance::name))
                .orElse(CheckedAnalysis.VERDICT));
    }

    /** What was carried over from another division gives way to its annotator's own. */
    private List<Acceptance> oursOf(PairedStep pairing) {
        return ours.acceptancesOf(pairing.ours(), pairing.step()).values().stream()
                .filter(own -> !own.isCarried())
                .toList();
    }

    private List<Incoming> workOf(String person, PairedStep pairing) {
        Collection<Acceptance> all = theirsOf(pairing);
        return all.stream()
                .filter(incoming ->
                        !incoming.isCarried() && personOf(incoming, pairing).equals(person))
                .map(incoming -> new Incoming(
                        incoming.translated(labels.translation(), all), labels.mappingsFor(incoming.facts())))
                .toList();
    }

    /**
     * The name in this project of a person from the other. It is the same person if both projects have one of their
     * acceptances, or if the share was made for that name. Otherwise, different analyses under one name are taken to be
     * by two people with the same login.
     */
    private String nameHere(String person, List<PairedStep> work, Runnable count) {
        Map<String, Integer> shared = new TreeMap<>();
        Set<String> clashing = new HashSet<>();
        for (PairedStep pairing : work) {
            count.run();
            for (Acceptance own : oursOf(pairing)) {
                own.name()
                        .map(AnnotatorAliases::personOf)
                        .filter(name -> AnnotatorAliases.areNamesakes(name, person))
                        .ifPresent(name -> {
                            for (Incoming next : workOf(person, pairing)) {
                                Acceptance incoming = next.acceptance();
                                if (incoming.key().equals(own.key())) {
                                    shared.merge(name, 1, Integer::sum);
                                } else if (incoming.isActive()
                                        && own.isActive()
                                        && !incoming.facts().equals(own.facts())) {
                                    clashing.add(name);
                                }
                            }
                        });
            }
        }
        if (!shared.isEmpty()) {
            return Collections.max(shared.entrySet(), Map.Entry.comparingByValue())
                    .getKey();
        }
        int number = 1;
        while (!holder.equals(Optional.of(person)) && clashing.contains(AnnotatorAliases.namesake(person, number))) {
            number++;
        }
        return AnnotatorAliases.namesake(person, number);
    }

    private void merge(PairedStep pairing, String nameThere, String person) {
        long sentence = pairing.ours();
        Map<String, Acceptance> own = ours.acceptancesOf(sentence, pairing.step());
        List<Incoming> arrivals = new ArrayList<>();
        boolean removed = false;
        for (Incoming next : workOf(nameThere, pairing)) {
            Acceptance incoming = next.acceptance();
            Acceptance known = own.getOrDefault(
                    incoming.key(), new Acceptance(incoming.key(), Optional.empty(), incoming.content(), 0, false));
            if (incoming.isNewerThan(known)) {
                removed |= catchUp(pairing, known, incoming);
            }
            if (incoming.isActive() && incoming.isNewerThan(known) && !known.isActive()) {
                arrivals.add(next);
            } else if (incoming.isActive()) {
                report.known++;
            }
        }
        for (Incoming incoming : arrivals) {
            incoming.mappings().stream()
                    .filter(mapping -> mapping.refused() == incoming.isRefused()
                            && !mapping.remark().isEmpty())
                    .forEach(mapping -> report.conflicts.add(mapping.remark()));
            if (incoming.isRefused()) {
                report.outsideScheme++;
            } else if (add(pairing, incoming.acceptance(), person)) {
                if (removed) {
                    report.revised++;
                } else {
                    report.countNewAnalysis(pairing.step());
                }
                removed = false;
                if (!person.equals(nameThere)) {
                    report.aliases.add(person);
                }
            }
        }
        if (removed) {
            report.withdrawn.add(new MergeReport.Place(person, pairing.step(), ours.textOf(sentence)));
        }
    }

    /** Withdraws an acceptance as often as the other project has. Returns true if it was active and no longer is. */
    private boolean catchUp(PairedStep pairing, Acceptance known, Acceptance incoming) {
        long sentence = pairing.ours();
        boolean removing = known.isActive() && !incoming.isActive();
        for (int times = known.withdrawals(); times < incoming.withdrawals(); times++) {
            if (removing && times == known.withdrawals()) {
                writer.annotate(known.name().orElseThrow(), sentence, pairing.step(), null);
            } else {
                writer.recordWithdrawal(sentence, pairing.step(), incoming.content());
            }
            ours.countWithdrawal(sentence, pairing.step(), known);
        }
        return removing;
    }

    /** Stores an acceptance beside the person's others, unless one of them says the same. */
    private boolean add(PairedStep pairing, Acceptance incoming, String person) {
        long sentence = pairing.ours();
        Map<String, Acceptance> taken = new HashMap<>();
        for (Acceptance own : oursOf(pairing)) {
            own.name()
                    .filter(name ->
                            own.isActive() && AnnotatorAliases.personOf(name).equals(person))
                    .ifPresent(name -> taken.put(name, own));
        }
        if (taken.values().stream().anyMatch(own -> own.facts().equals(incoming.facts()))) {
            report.known++;
            return false;
        }
        String name = AnnotatorAliases.namesFor(person, incoming.adjudicator())
                .filter(place -> !taken.containsKey(place))
                .findFirst()
                .orElseThrow();
        writer.annotate(name, sentence, pairing.step(), incoming.content());
        if (!taken.isEmpty()) {
            report.clashes.add(new MergeReport.Place(name, pairing.step(), ours.textOf(sentence)));
            // A verdict that has a rival no longer settles anything.
            Optional.ofNullable(taken.get(CheckedAnalysis.VERDICT))
                    .ifPresent(verdict -> writer.unsettle(sentence, pairing.step(), verdict));
        }
        return true;
    }
}
