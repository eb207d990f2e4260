package ucsg.benchmark;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ucsg.benchmark.DrivenWindow.Time;

/** Times fresh processes to a painted lattice that has taken a key, in turns with an empty JavaFX window. */
final class StartBenchmark {
    private static final int STARTS = 7;
    private static final String OPTION = "java-options=";

    private StartBenchmark() {}

    /** Measures the jar, and the installed program too if the property {@code ucsg.installed} names its folder. */
    static void run(Path project) throws IOException, InterruptedException {
        String jar = System.getProperty("ucsg.jar", "target/ucsg.jar");
        List<String> plain = command(Path.of(System.getProperty("java.home")), List.of(), Path.of(jar));
        Map<String, List<String>> rivals = new LinkedHashMap<>();
        rivals.put("from the jar", with(plain, project));
        if (System.getProperty("ucsg.installed") != null) {
            Path lib = Path.of(System.getProperty("ucsg.installed"), "lib");
            List<String> options = Files.readAllLines(lib.resolve("app/ucsg.cfg")).stream()
                    .filter(line -> line.startsWith(OPTION))
                    .map(line -> line.substring(OPTION.length())
                            .replace("$APPDIR", lib.resolve("app").toString()))
                    .toList();
            List<String> installed = command(lib.resolve("runtime"), options, lib.resolve("app/ucsg.jar"));
            rivals.put("installed", with(installed, project));
            rivals.put("empty, as if installed", installed);
        }
        Times empty = new Times();
        Map<String, Times> times = new LinkedHashMap<>();
        for (int run = 0; run < STARTS; run++) {
            empty.add(firstFrame(plain));
            for (Map.Entry<String, List<String>> rival : rivals.entrySet()) {
                times.computeIfAbsent(rival.getKey(), name -> new Times()).add(firstFrame(rival.getValue()));
            }
        }
        System.out.printf(
                "%nStart, median of %d%n%-24s%18s%18s%8s  %s%n",
                STARTS, "", "empty window", "workbench", "ratio", "all runs");
        times.forEach((name, each) -> each.printAgainst(name, empty, 1));
    }

    private static List<String> command(Path runtime, List<String> options, Path jar) {
        List<String> command =
                new ArrayList<>(List.of(runtime.resolve("bin/java").toString()));
        command.addAll(options);
        command.add("-Duser.home=" + System.getProperty("user.home"));
        FeelBenchmark.HEADLESS.forEach((name, value) -> command.add("-D" + name + "=" + value));
        String harness = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> entry.contains("monocle") || entry.endsWith("test-classes"))
                .collect(Collectors.joining(File.pathSeparator));
        command.addAll(List.of("-cp", jar + File.pathSeparator + harness, FirstFrame.class.getName()));
        return command;
    }

    private static List<String> with(List<String> command, Path project) {
        return Stream.concat(command.stream(), Stream.of(project.toString())).toList();
    }

    private static Time firstFrame(List<String> command) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        double cpu = Double.parseDouble(process.inputReader().readLine());
        Time time = new Time((System.nanoTime() - start) / 1e6, cpu);
        process.waitFor();
        return time;
    }
}
