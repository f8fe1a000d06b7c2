package org.jet86.benchmarks;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.jet86.core.cpu.CpuModel;
import org.jet86.machine.Engine;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.runner.RunnerException;

/** The benchmarks, by the names that pick them. */
final class Suite {
    static final List<String> OTHERS =
            List.of("translation", "peak", "ring", "frame", "hot-code", "overlays", "rewrites", "cache");

    private static final List<Engine> ENGINES = List.of(Engine.INTERPRETER, Engine.JIT);
    private static final double PEAK_SHARE = 0.9;
    private static final int COLD_TURNS = 5;
    private static final double MEGABYTE = 1 << 20;

    private final List<CpuModel> models;
    private final double length;

    /** Every time and count is multiplied by {@code length}. */
    Suite(List<CpuModel> models, double length) {
        this.models = models;
        this.length = length;
    }

    void workloads(List<Workload> workloads) throws RunnerException {
        startMips("Guest MIPS");
        for (Workload workload : workloads) {
            for (CpuModel model : models) {
                if (workload.runsOn(model)) {
                    List<Double> mips = new ArrayList<>();
                    for (Engine engine : ENGINES) {
                        mips.add(steady(workload.task(), engine)
                                .with("cpu", model)
                                .warmUp((engine == Engine.JIT ? 1.2 : 0.6) * length)
                                .measure(1, 0.4 * length)
                                .instructionScore());
                    }
                    mipsRow(workload.id(), model, mips);
                }
            }
        }
    }

    void program(Path program, List<String> arguments, int guestSeconds) throws RunnerException {
        startMips("Guest MIPS, from power-on");
        for (CpuModel model : models) {
            String outcome;
            long instructions;
            try (Rig rig = Rig.of(program, arguments, model, Engine.INTERPRETER)) {
                rig.machine.runFor(Duration.ofSeconds(guestSeconds));
                outcome = rig.outcome();
                instructions = rig.machine.stats().instructions();
            }
            List<Double> mips = new ArrayList<>();
            for (Engine engine : ENGINES) {
                Trial trial = new Trial(ProgramBenchmark.class)
                        .with("program", program.toAbsolutePath())
                        .with("arguments", String.join(" ", arguments))
                        .with("guestSeconds", guestSeconds)
                        .with("outcome", outcome)
                        .with("cpu", model)
                        .with("engine", engine);
                mips.add(instructions / trial.score());
            }
            mipsRow(program.toFile().getName(), model, mips);
        }
    }

    void other(String name) throws RunnerException {
        switch (name) {
            case "translation" -> translation();
            case "peak" -> peak();
            case "ring" -> ring();
            case "frame" -> frame();
            case "hot-code" -> hotCode();
            case "overlays" -> overlays();
            case "rewrites" -> rewrites();
            case "cache" -> cache();
            default -> throw new IllegalArgumentException(name);
        }
    }

    private static void startMips(String title) {
        Table.start(title, List.of("CPU", "interpreter", "JIT", "ratio"));
    }

    private static void mipsRow(String name, CpuModel model, List<Double> mips) {
        Table.row(name, List.of(model.name().substring(1), mips.get(0), mips.get(1), mips.get(1) / mips.get(0)));
    }

    private static Trial steady(Task task, Engine engine) {
        return new Trial(SteadyBenchmark.class).with("task", task).with("engine", engine);
    }

    private Trial brief(Class<?> benchmark) {
        return new Trial(benchmark).warmUp(0.7 * length).measure(1, 0.5 * length);
    }

    private void translation() throws RunnerException {
        Table.start("Translation to a loaded class", List.of("microseconds"));
        Trial trial = brief(TranslationBenchmark.class).warmUp(2 * length);
        Table.row("for each guest instruction", List.of(trial.instructionScore()));
    }

    private void peak() throws RunnerException {
        Table.start("Time to 90% of peak speed, from power-on", List.of("milliseconds", "peak MIPS"));
        int windowMs = 50;
        for (Workload workload : List.of(Workload.ARITHMETIC, Workload.CALLS)) {
            Trial trial = steady(workload.task(), Engine.JIT).measure(Math.max(4, scaled(40)), windowMs / 1e3);
            double[] mips = Trial.series(trial.iterations(), Work.INSTRUCTIONS);
            double peak = Comparison.median(Arrays.copyOfRange(mips, mips.length * 3 / 4, mips.length));
            int windows = 1;
            while (mips[windows - 1] < PEAK_SHARE * peak) {
                windows++;
            }
            Table.row(workload.id(), List.of(windows * windowMs, peak));
        }
    }

    private void ring() throws RunnerException {
        Table.start("Event ring", List.of("nanoseconds", "million/s"));
        for (boolean oneAtATime : List.of(true, false)) {
            double ns =
                    brief(RingBenchmark.class).with("oneAtATime", oneAtATime).score();
            Table.row(oneAtATime ? "latency: ask, sleep and receive" : "throughput: a stream", List.of(ns, 1e3 / ns));
        }
    }

    private void frame() throws RunnerException {
        Table.start("Frame conversion", List.of("microseconds"));
        for (String mode : List.of("12", "13")) {
            Table.row(
                    "mode " + mode + "h",
                    List.of(brief(FrameBenchmark.class).with("mode", mode).score()));
        }
    }

    private void hotCode() throws RunnerException {
        List<String> columns = List.of("200 routines", "2000 routines", "ratio");
        Table.start("Ten times the code and the calls: ms", columns);
        for (Engine engine : ENGINES) {
            // A round is 2,000 calls, however many routines share them.
            List<Double> ms = fastest(List.of(
                    cold(new Task("hot", 200, 0), 1000, engine), cold(new Task("hot", 2000, 0), 10_000, engine)));
            ratioRow(nameOf(engine), ms);
        }
        Table.start("Hot code, settled: ns for each instruction", columns);
        for (Engine engine : ENGINES) {
            List<Double> ns = new ArrayList<>();
            for (int routines : List.of(200, 2000)) {
                Trial trial = steady(new Task("hot", routines, 0), engine)
                        .warmUp((engine == Engine.JIT ? 4 + routines / 100.0 : 1) * length)
                        .measure(1, length);
                ns.add(1e3 / trial.instructionScore());
            }
            ratioRow(nameOf(engine), ns);
        }
    }

    private static String nameOf(Engine engine) {
        return engine == Engine.JIT ? "JIT" : "interpreter";
    }

    private static void ratioRow(String name, List<Double> pair) {
        Table.row(name, List.of(pair.get(0), pair.get(1), pair.get(1) / pair.get(0)));
    }

    private void overlays() throws RunnerException {
        startCold("Overlays: ms from power-on");
        for (int runs : List.of(10, 100, 1000)) {
            coldRow("each runs " + runs + " times for a load", new Task("overlay", runs, 0), 3000 / runs);
        }
    }

    private void rewrites() throws RunnerException {
        startCold("Rewritten code: ms from power-on");
        List<String> kinds = List.of("an operand", "an opcode", "a routine");
        for (int kind = 0; kind < kinds.size(); kind++) {
            for (int turns : List.of(10, 1000, 50_000)) {
                coldRow(kinds.get(kind) + ", every " + turns + " turns", new Task("rewrite", kind, turns), 100);
            }
        }
    }

    private static void startCold(String title) {
        Table.start(title, List.of("interpreter", "JIT", "JIT/interp."));
    }

    private void coldRow(String name, Task task, int rounds) throws RunnerException {
        ratioRow(name, fastest(List.of(cold(task, rounds, Engine.INTERPRETER), cold(task, rounds, Engine.JIT))));
    }

    private Trial cold(Task task, int rounds, Engine engine) {
        return new Trial(ColdBenchmark.class)
                .with("task", task)
                .with("rounds", scaled(rounds))
                .with("engine", engine);
    }

    /** Each trial's least time, with the trials taking turns. A busy host only ever adds to a single run's time. */
    private List<Double> fastest(List<Trial> trials) throws RunnerException {
        List<Double> least = new ArrayList<>(Collections.nCopies(trials.size(), Double.MAX_VALUE));
        for (int turn = 0; turn < Math.min(COLD_TURNS, scaled(COLD_TURNS)); turn++) {
            for (int i = 0; i < trials.size(); i++) {
                least.set(i, Math.min(least.get(i), trials.get(i).score()));
            }
        }
        return least;
    }

    private void cache() throws RunnerException {
        Table.start(
                "A full cache of " + CacheBenchmark.CACHE_BYTES / 1024 + " KB",
                List.of("compiled", "evicted", "Metaspace MB", "code cache MB"));
        int samples = 8;
        Collection<IterationResult> iterations =
                new Trial(CacheBenchmark.class).measure(samples, length).iterations();
        double[] compiled = Trial.series(iterations, "compiled");
        double[] evicted = Trial.series(iterations, "evicted");
        double[] classes = Trial.series(iterations, "metaspace");
        double[] code = Trial.series(iterations, "codeCache");
        for (int i = 0; i < samples; i++) {
            Table.row(
                    String.format(Locale.ROOT, "after %.1f s", (i + 1) * length),
                    List.of((long) compiled[i], (long) evicted[i], classes[i] / MEGABYTE, code[i] / MEGABYTE));
        }
        Table.row("peak of the second half over the first's", List.of("", "", growth(classes), growth(code)));
    }

    private static double growth(double[] series) {
        int half = series.length / 2;
        return Arrays.stream(series, half, series.length).max().orElseThrow()
                / Arrays.stream(series, 0, half).max().orElseThrow();
    }

    private int scaled(int count) {
        return scaled(count, length);
    }

    static int scaled(int count, double length) {
        return (int) Math.max(1, Math.min(Task.MAX_ROUNDS, Math.round(count * length)));
    }
}
