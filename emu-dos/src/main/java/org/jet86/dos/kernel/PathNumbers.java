package org.jet86.dos.kernel;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jet86.core.state.StateStream;
import org.jet86.core.state.Stateful;
import org.jspecify.annotations.Nullable;

/**
 * Numbers that stand for paths, where MS-DOS would use a cluster: in a search's state and in an open FCB. Programs
 * copy and drop those freely, so a number is never released; the oldest are forgotten.
 */
final class PathNumbers implements Stateful {
    private static final int MAX_PATHS = 65_536;

    private final Map<String, Integer> numbers = new HashMap<>();
    private final TreeMap<Integer, DosPath> paths = new TreeMap<>();

    /** Never 0. */
    int numberOf(DosPath path) {
        Integer known = numbers.get(path.full());
        if (known != null) {
            return known;
        }
        if (paths.size() == MAX_PATHS) {
            numbers.remove(paths.pollFirstEntry().getValue().full());
        }
        int number = paths.isEmpty() ? 1 : paths.lastKey() + 1;
        put(number, path);
        return number;
    }

    @Nullable
    DosPath pathOf(int number) {
        return paths.get(number);
    }

    void clear() {
        numbers.clear();
        paths.clear();
    }

    private void put(int number, DosPath path) {
        numbers.put(path.full(), number);
        paths.put(number, path);
    }

    @Override
    public void exchange(StateStream state) {
        StringBuilder lines = new StringBuilder();
        for (DosPath path : paths.values()) {
            lines.append(path.full()).append('\n');
        }
        String text = state.text("paths", lines.toString());
        int number = state.int32("first", paths.isEmpty() ? 1 : paths.firstKey());
        if (state.isLoading()) {
            clear();
            for (String line : text.lines().toList()) {
                put(number++, DosPath.ofSaved(state, "a line of paths", line));
            }
        }
    }
}
