package org.jet86.core.cpu;

/** A {@link TrapHandler} for several ids. Implement it with a class: a lambda adds to the start-up time. */
public interface TrapRange {
    void onTrap(int id, Guest guest);
}
