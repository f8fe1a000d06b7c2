package org.jet86.core.engine;

import org.jspecify.annotations.Nullable;

/** What compiles hot blocks. It is called on the CPU loop. */
public interface Accelerator {
    /** A block was decoded. The accelerator sets its {@link Block#hotAt} and {@link Block#sampleAt}. */
    void decoded(Block block);

    /** A block is about to be interpreted, and has run {@link Block#hotAt} times. */
    void hot(Block block);

    /** A block's bytes have changed. No compiled code that holds it may run again. */
    void retired(Block block);

    /** The CPU is between two slices, and ended the last one in the given code, or else in the interpreter. */
    void sliceEnded(@Nullable CompiledCode code);
}
