package org.jet86.jit;

import java.util.concurrent.locks.LockSupport;
import org.jet86.core.cpu.Tlb;
import org.jet86.core.engine.Processor;
import org.jet86.jit.emit.RegionCompiler;
import org.jet86.jit.plan.Plan;
import org.jet86.jit.runtime.Region;
import org.jspecify.annotations.Nullable;

/** One region on its way through the compiler. */
final class Job implements Runnable {
    private static final long C1_NS_PER_BYTE = 400;

    final Plan plan;

    /** The region that this one is a better version of. */
    final @Nullable Installed replaced;

    private final Processor processor;
    private final Tlb tlb;
    private final boolean warm;
    private final Region.Listener listener;
    private volatile RegionCompiler.@Nullable Result result;
    private volatile @Nullable Throwable failure;

    Job(Plan plan, @Nullable Installed replaced, Processor processor, Region.Listener listener, boolean warm) {
        this.warm = warm;
        this.plan = plan;
        this.replaced = replaced;
        this.processor = processor;
        this.listener = listener;
        tlb = processor.mmu().translator.tlb(plan.root().mode);
    }

    @Override
    public void run() {
        try {
            RegionCompiler.Result compiled = RegionCompiler.compile(plan, processor, tlb, listener);
            if (warm) {
                warmUp(compiled);
            }
            result = compiled;
        } catch (RuntimeException | LinkageError e) {
            failure = e;
        }
    }

    /** The launcher's compiler directives make either way wait for C1. Without them, this waits about as long. */
    private static void warmUp(RegionCompiler.Result compiled) {
        if (HotSpot.INSTANCE != null && HotSpot.INSTANCE.compilePlainly(compiled.region())) {
            return;
        }
        long readyNs = System.nanoTime() + compiled.classFile().length * C1_NS_PER_BYTE;
        compiled.region().warmUp();
        for (long leftNs = 1; leftNs > 0; leftNs = readyNs - System.nanoTime()) {
            LockSupport.parkNanos(leftNs);
        }
    }

    /** The result, once there is one. A failure is a fault in the compiler, and must not go unnoticed. */
    RegionCompiler.@Nullable Result result() {
        if (failure != null) {
            throw new IllegalStateException("compiling the region at " + Integer.toHexString(plan.root().eip), failure);
        }
        return result;
    }
}
