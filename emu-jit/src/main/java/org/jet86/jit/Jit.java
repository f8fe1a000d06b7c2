package org.jet86.jit;

import java.util.ArrayList;
import java.util.List;
import org.jet86.core.decode.Instruction;
import org.jet86.core.engine.Accelerator;
import org.jet86.core.engine.Block;
import org.jet86.core.engine.CompiledCode;
import org.jet86.core.engine.Processor;
import org.jet86.core.time.Clock;
import org.jet86.jit.emit.RegionCompiler;
import org.jet86.jit.plan.Blocks;
import org.jet86.jit.plan.Node;
import org.jet86.jit.plan.Plan;
import org.jet86.jit.plan.Planner;
import org.jet86.jit.plan.Survey;
import org.jet86.jit.plan.Windows;
import org.jet86.jit.runtime.Region;
import org.jspecify.annotations.Nullable;

/**
 * Decides when to compile what. A region is planned only when the compiler is free, so it has the latest profile, and
 * the hottest block is the likeliest to be next. None of this is visible to the guest.
 */
public final class Jit implements Accelerator, Planner.Advice, Windows.History, Region.Listener, AutoCloseable {
    /**
     * How eager the JIT is.
     *
     * @param threshold how often a block is interpreted before it is compiled
     * @param background whether the CPU goes on while it is
     * @param cacheBytes the most class-file bytes to keep
     */
    public record Options(int threshold, boolean background, long cacheBytes) {
        public static final Options DEFAULT = new Options(2000, true, 6 << 20);
    }

    /** Hears of each region that is compiled, on the CPU loop. */
    public interface Observer {
        void compiled(Plan plan, byte[] classFile);
    }

    /**
     * How often a hot block runs between two looks at whether the compiler is free, on average. The gaps
     * vary, or blocks that run in step would all look at once, and leave the compiler idle in between.
     */
    private static final int RETRY_RUNS = 128;

    /**
     * A block beside a region that runs less often than once in this many instructions is left to the interpreter. Such
     * are the blocks that only run when a slice ends.
     */
    private static final int TOLERATED_INTERVAL = 40_000;

    /** One that runs more often than this earns its place so many times sooner. */
    private static final int URGENT_INTERVAL = 4000;

    private static final int URGENCY = 8;

    /** A block must have run this often to join a region, and this often to extend one backwards. */
    private static final int MIN_MEMBER_RUNS = 4;

    private static final int MIN_LEADING_RUNS = 32;
    private static final int MAX_LEADING_INSTRUCTIONS = 150;

    /** An instruction that has left so many windows, or a routine refused so often, gets full checks instead. */
    private static final int MAX_STRAYS = 2;

    private static final int MAX_REFUSALS = 3;

    private static final int MAX_GENERATION = 8;

    private final Processor processor;
    private final Clock clock;
    private final Options options;
    private final Blocks blocks;
    private final Survey survey;
    private final RegionCache cache;
    private final CompilerThread compiler = new CompilerThread();
    private final Churn churn;

    private @Nullable Observer observer;
    private @Nullable Job job;
    private @Nullable Installed growing;
    private long sliceStart;
    private int retries;

    private Jit(Processor processor, Options options) {
        this.processor = processor;
        this.options = options;
        clock = processor.engine().clock();
        blocks = new Blocks(
                processor.engine().cache(), processor.mmu().translator, Math.min(MIN_MEMBER_RUNS, options.threshold));
        churn = new Churn(clock);
        survey = new Survey(processor.mmu());
        cache = new RegionCache(options.cacheBytes);
    }

    public static Jit attach(Processor processor, Options options) {
        Jit jit = new Jit(processor, options);
        processor.setAccelerator(jit);
        return jit;
    }

    public void setObserver(Observer observer) {
        this.observer = observer;
    }

    public long regionsCompiled() {
        return cache.installed;
    }

    public long regionsCached() {
        return cache.size();
    }

    public long regionsInvalidated() {
        return cache.invalidated;
    }

    public long regionsEvicted() {
        return cache.evicted;
    }

    public long bytesCached() {
        return cache.bytes();
    }

    @Override
    public void decoded(Block block) {
        block.hotAt = threshold(block);
        // A sampled run is slow, and is wasted on code that will soon be gone.
        boolean doomed = options.background && churn.isFresh(block);
        block.sampleAt = doomed ? options.threshold / 2 : Math.min(MIN_MEMBER_RUNS, options.threshold);
    }

    @Override
    public void hot(Block block) {
        Notes notes = Notes.of(block);
        Installed before = notes.home;
        collect();
        if (notes.home != before) {
            return;
        }
        if (!notes.waiting && options.background && !isWorthCompiling(block)) {
            return;
        }
        notes.waiting = true;
        if (job != null || blocks.at(block, block.eip) != block) {
            block.hotAt = block.runs + RETRY_RUNS / 2 + Math.floorMod(retries++, RETRY_RUNS);
            return;
        }
        Block start = startOfRoutine(block);
        Installed owner = Notes.of(start).home;
        if (owner == null) {
            submit(null, start, block);
        } else if (block.compiled != null) {
            // A region that refuses its own entry has outlived a fact, and is replaced however large it is.
            owner.refusals++;
            submit(owner, block, block);
        } else {
            submit(!owner.full && owner.generation < MAX_GENERATION ? owner : null, block, block);
        }
    }

    @Override
    public void outgrown(Region region, Block block, @Nullable Instruction stray) {
        Notes notes = Notes.of(block);
        Installed owner = notes.holder(region);
        if (owner != null && stray != null) {
            notes.strayed(stray, owner.generation);
        }
        if (owner != null && ++notes.misses >= options.threshold / 8 && job == null) {
            Block root = owner.seeds.get(0);
            if (blocks.at(root, root.eip) == root) {
                notes.misses = 0;
                submit(owner, root, root);
            }
        }
    }

    @Override
    public boolean strays(Node node, Instruction insn) {
        return node.block.notes instanceof Notes notes && notes.strays(insn) >= MAX_STRAYS;
    }

    @Override
    public void retired(Block block) {
        churn.overwritten(block);
        if (cache.invalidate(block)) {
            churn.lostRegion(block, Notes.of(block).armedAt);
        }
    }

    @Override
    public void sliceEnded(@Nullable CompiledCode code) {
        long length = clock.instructions() - sliceStart;
        sliceStart += length;
        if (code != null && code.notes instanceof Promotion promotion && promotion.isEarnedBy(length)) {
            compiler.offer(promotion);
        }
        collect();
    }

    /** Installs the region that the compiler has finished, if it has. */
    private void collect() {
        RegionCompiler.Result result = job == null ? null : job.result();
        if (job != null && result != null) {
            for (Block member : cache.install(job, result)) {
                arm(member, threshold(member));
            }
            if (observer != null) {
                observer.compiled(job.plan, result.classFile());
            }
            job = null;
        }
    }

    /** A region keeps what it had, and does not copy a neighbour that is already full. */
    @Override
    public long weight(Block block) {
        Installed home = block.notes instanceof Notes notes ? notes.home : null;
        if (home != null && home != growing && home.full && block.compiled != null) {
            return -1;
        }
        return block.runs;
    }

    @Override
    public void close() {
        compiler.close();
        cache.clear();
    }

    /**
     * Goes back from a block as far as the code is warm, or to compiled code, so that a loop and what leads to it are
     * compiled once, together.
     */
    private Block startOfRoutine(Block block) {
        Block start = block;
        int instructions = 0;
        while (Notes.of(start).home == null && instructions < MAX_LEADING_INSTRUCTIONS) {
            Block before = processor.engine().cache().predecessor(start);
            if (before == null
                    || before.runs < Math.min(options.threshold, MIN_LEADING_RUNS)
                    || blocks.at(block, before.eip) != before) {
                break;
            }
            start = before;
            instructions += start.instructions.length;
        }
        return start;
    }

    /** Each generation throws away HotSpot's work, so each takes more evidence than the last. */
    private boolean isWorthCompiling(Block block) {
        Installed owner = Notes.of(startOfRoutine(block)).home;
        if (owner == null) {
            return true;
        }
        Notes notes = Notes.of(block);
        int needed = threshold(block);
        long interval = (clock.instructions() - notes.armedAt) / needed;
        notes.misses = interval > TOLERATED_INTERVAL ? 0 : notes.misses + (interval < URGENT_INTERVAL ? URGENCY : 1);
        if (notes.misses >= URGENCY << owner.generation / 2) {
            notes.misses = 0;
            return true;
        }
        arm(block, needed);
        return false;
    }

    private void submit(@Nullable Installed replaced, Block start, Block hot) {
        List<Block> seeds = new ArrayList<>();
        for (Block seed : replaced == null ? List.of(start) : replaced.seeds) {
            if (blocks.at(hot, seed.eip) == seed) {
                seeds.add(seed);
            }
        }
        // A block that is already compiled and is interpreted all the same needs an entry of its own.
        if (Notes.of(hot).home != null && !seeds.contains(hot)) {
            seeds.add(hot);
        }
        growing = replaced;
        Plan plan = Planner.plan(blocks, seeds, this);
        if (!plan.holds(hot)) {
            growing = null;
            plan = Planner.plan(blocks, List.of(hot), this);
        }
        if (growing == null || growing.refusals < MAX_REFUSALS) {
            plan.chooseWindows(survey, this);
        }
        job = new Job(plan, growing, processor, this, options.background);
        growing = null;
        arm(hot, threshold(hot));
        if (options.background) {
            compiler.submit(job);
        } else {
            job.run();
            collect();
        }
    }

    private void arm(Block block, int runs) {
        Notes notes = Notes.of(block);
        block.hotAt = block.runs + runs;
        notes.armedAt = clock.instructions();
        notes.waiting = false;
    }

    /** Code that keeps being overwritten has to run longer before it is compiled again. */
    private int threshold(Block block) {
        return options.background ? options.threshold << churn.backoff(block) : options.threshold;
    }
}
