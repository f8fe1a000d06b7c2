package org.jet86.core.state;

/**
 * Named fields on their way to or from a saved state. When saving, a method records its argument and returns it.
 * When loading, it returns the stored value, or its argument if the state has no such field; so a later release can
 * add fields. Arrays are filled in place.
 */
public interface StateStream {
    /** The range for how many items follow, where nothing else limits that. */
    int MAX_COUNT = 1 << 20;

    /** Whether values flow into the machine, which must then rebuild whatever it derives from them. */
    boolean isLoading();

    long int64(String name, long value);

    /** Bytes whose length varies. */
    byte[] blob(String name, byte[] value);

    /** A nested part with a name space of its own. */
    void part(String name, Stateful part);

    boolean flag(String name, boolean value);

    int int32(String name, int value);

    /**
     * For a value that indexes, sizes or bounds something, so that a wrong one is refused and does not fail later.
     *
     * @throws StateException if the stored value is outside the range, which includes both ends
     */
    int int32(String name, int value, int min, int max);

    long int64(String name, long value, long min, long max);

    /**
     * For fields that must agree with each other.
     *
     * @throws StateException with the complaint, if a loaded state fails the condition
     */
    void require(boolean condition, String complaint);

    double float64(String name, double value);

    String text(String name, String value);

    <E extends Enum<E>> E choice(String name, E value);

    void bytes(String name, byte[] values);

    /** As {@link #bytes}, but it fills nothing: it returns the bytes that the array is to have, to be read only. */
    byte[] view(String name, byte[] values);

    void ints(String name, int[] values);

    /** With a range for every element. If one is outside it, the array is as it was. */
    void ints(String name, int[] values, int min, int max);

    void longs(String name, long[] values);

    void flags(String name, boolean[] values);
}
