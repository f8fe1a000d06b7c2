package org.jet86.machine.fuzz;

import java.lang.reflect.Array;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.jet86.core.state.StateStream;
import org.jet86.core.state.Stateful;
import org.jet86.core.time.Clock;

/**
 * A field as its device declares it, and the wrong values that it might be given.
 *
 * @param kind the name of the {@link StateStream} method
 * @param range the least and greatest value allowed, or nothing
 */
record Field(String path, String kind, Object value, List<Long> range) {
    record Edit(String path, String shown, ByteBuffer bytes) {
        @Override
        public String toString() {
            return path + "=" + shown;
        }
    }

    private static final long[] INTS = {-1, 0, 1, 9, 0xFF, 0x100, 0x10000, Integer.MAX_VALUE, Integer.MIN_VALUE};
    private static final long[] LONGS = {Long.MIN_VALUE, -Clock.MAX_NS, Clock.MAX_NS, Clock.NEVER - 1, Clock.NEVER};
    private static final String[] TEXTS = {"", "\0", "C:", "[:\\", "A:\\*", "\r\n", "%", "\u20AC", "9".repeat(300)};

    static List<Field> of(Stateful machine) {
        List<Field> fields = new ArrayList<>();
        machine.exchange(lister("", fields));
        return fields;
    }

    private static StateStream lister(String prefix, List<Field> fields) {
        InvocationHandler handler = (Object proxy, Method method, Object[] given) -> {
            switch (method.getName()) {
                case "isLoading" -> {
                    return false;
                }
                case "require" -> {}
                case "part" -> ((Stateful) given[1]).exchange(lister(prefix + given[0] + "/", fields));
                default -> {
                    List<Long> range = Arrays.stream(given, 2, given.length)
                            .map(end -> ((Number) end).longValue())
                            .toList();
                    fields.add(new Field(prefix + given[0], method.getName(), given[1], range));
                }
            }
            return given[1];
        };
        return (StateStream)
                Proxy.newProxyInstance(Field.class.getClassLoader(), new Class<?>[] {StateStream.class}, handler);
    }

    String device() {
        return path.substring(0, path.indexOf('/'));
    }

    /** The object that has the field. A timer counts as a field of its owner. */
    String owner() {
        String own = path.replace("/deadlineNs", "");
        return own.substring(0, own.lastIndexOf('/') + 1);
    }

    /** The value, coarsely: a device with a new one is doing something new. */
    String mood() {
        if (value instanceof Number number) {
            return number.longValue() == Clock.NEVER ? "never" : "" + Long.signum(number.longValue());
        }
        return value instanceof Boolean || value instanceof Enum || path.endsWith("/name") ? value.toString() : "";
    }

    List<Edit> edits(SplittableRandom random) {
        List<Edit> edits = new ArrayList<>();
        switch (kind) {
            case "flag" -> edits.add(number((Boolean) value ? 0 : 1));
            case "int32", "int64" ->
                numbers(((Number) value).longValue(), random).forEach(n -> edits.add(number(n)));
            case "float64" -> {
                for (double number : new double[] {Double.NaN, -1, Double.MAX_VALUE}) {
                    edits.add(number(Double.doubleToLongBits(number)));
                }
            }
            case "choice" -> {
                for (Object other : ((Enum<?>) value).getDeclaringClass().getEnumConstants()) {
                    edits.add(text(((Enum<?>) other).name()));
                }
            }
            case "text" -> {
                Arrays.stream(TEXTS).forEach(text -> edits.add(text(text)));
                edits.add(text(((String) value).substring(random.nextInt(((String) value).length() + 1))));
            }
            case "blob" -> {
                for (int length : new int[] {0, 1, 7, random.nextInt(64), 5000}) {
                    edits.add(filled(length, 1, random.nextInt(-1, 3)));
                }
            }
            default -> addElements(edits, random);
        }
        return edits;
    }

    /** Text, or a number for the field or for each of its elements. */
    Edit parse(String word) {
        if (!word.matches("-?\\d+")) {
            return text(word);
        }
        long number = Long.parseLong(word);
        return value.getClass().isArray() ? filled(Array.getLength(value), elementBytes(), number) : number(number);
    }

    private int elementBytes() {
        return value instanceof long[] ? Long.BYTES : value instanceof int[] ? Integer.BYTES : 1;
    }

    /** Where there is a range, what matters is whether all inside it is safe. */
    private LongStream numbers(long near, SplittableRandom random) {
        LongStream.Builder all = LongStream.builder().add(near - 1).add(near + 1);
        all.add(random.nextInt(0x20)).add(random.nextInt(0x100)).add(near ^ 1L << random.nextInt(32));
        Arrays.stream(INTS).forEach(all);
        if (kind.equals("int64") || kind.equals("longs")) {
            Arrays.stream(LONGS).forEach(all);
        }
        range.forEach(all::add);
        return all.build().distinct().filter(n -> range.isEmpty() || n >= range.get(0) && n <= range.get(1));
    }

    private void addElements(List<Edit> edits, SplittableRandom random) {
        int length = Array.getLength(value);
        int size = elementBytes();
        // RAM may hold anything.
        if (length == 0 || length > 0x4000) {
            return;
        }
        long[] numbers = size == 1
                ? new long[] {0, 1, -1, 0x7F, 0x80, random.nextInt(0x100)}
                : numbers(3, random).toArray();
        for (long number : numbers) {
            Edit all = filled(length, size, number);
            int index = random.nextInt(length);
            ByteBuffer one = ByteBuffer.allocate(length * size);
            if (value instanceof long[] longs) {
                one.asLongBuffer().put(longs);
            } else if (value instanceof int[] ints) {
                one.asIntBuffer().put(ints);
            } else if (value instanceof byte[] bytes) {
                one.put(0, bytes);
            }
            edits.add(all);
            edits.add(new Edit(path, number + " at " + index, one.put(index * size, all.bytes, 0, size)));
        }
    }

    private Edit filled(int length, int size, long number) {
        ByteBuffer bytes = ByteBuffer.allocate(length * size);
        for (int at = 0; at < length * size; at++) {
            bytes.put(at, (byte) (number >> Byte.SIZE * (size - 1 - at % size)));
        }
        return new Edit(path, length + " of " + number, bytes);
    }

    private Edit number(long number) {
        return new Edit(path, "" + number, ByteBuffer.allocate(Long.BYTES).putLong(0, number));
    }

    private Edit text(String text) {
        String shown = text.substring(0, Math.min(20, text.length())).replaceAll("\\p{Cntrl}", "?");
        return new Edit(path, "'" + shown + "'", ByteBuffer.wrap(text.getBytes(StandardCharsets.UTF_8)));
    }
}
