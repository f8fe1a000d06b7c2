package org.jet86.core.engine;

import org.jspecify.annotations.Nullable;

/** Guest code that has been translated. It has the same effect, and takes the same guest time, as its blocks. */
public abstract class CompiledCode {
    /** The accelerator's own notes. */
    public @Nullable Object notes;

    /**
     * Runs from an entry until control leaves the code, and returns an {@link Outcome}.
     *
     * @param depth how many guest calls are nested on the host's stack
     */
    public abstract int run(int entry, int depth);
}
