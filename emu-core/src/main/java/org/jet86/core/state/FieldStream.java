package org.jet86.core.state;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.charset.StandardCharsets;

/** A state stream that turns each value into big-endian bytes. It copies no large array of its own accord. */
final class FieldStream implements StateStream {
    private final Fields fields;
    private final boolean loading;
    private String prefix = "";
    private ByteBuffer scratch = ByteBuffer.allocate(Long.BYTES);

    FieldStream(Fields fields, boolean loading) {
        this.fields = fields;
        this.loading = loading;
    }

    @Override
    public boolean isLoading() {
        return loading;
    }

    @Override
    public void part(String name, Stateful part) {
        String outer = prefix;
        prefix = outer + name + "/";
        try {
            part.exchange(this);
        } finally {
            prefix = outer;
        }
    }

    @Override
    public byte[] blob(String name, byte[] value) {
        if (!loading) {
            fields.put(prefix + name, value, value.length);
            return value;
        }
        byte[] stored = fields.get(prefix + name);
        return stored == null ? value : stored.clone();
    }

    @Override
    public byte[] view(String name, byte[] values) {
        return loading ? stored(name, values, values.length) : blob(name, values);
    }

    @Override
    public long int64(String name, long value) {
        scratch(Long.BYTES).putLong(0, value);
        return exchangeScratch(name, Long.BYTES).getLong(0);
    }

    @Override
    public boolean flag(String name, boolean value) {
        return int64(name, value ? 1 : 0) != 0;
    }

    @Override
    public int int32(String name, int value) {
        return (int) int64(name, value);
    }

    @Override
    public int int32(String name, int value, int min, int max) {
        return (int) int64(name, value, min, max);
    }

    @Override
    public long int64(String name, long value, long min, long max) {
        return checked(name, int64(name, value), min, max);
    }

    private long checked(String name, long value, long min, long max) {
        if (value < min || value > max) {
            refuse(prefix + name + " is " + value + ", but must be from " + min + " to " + max);
        }
        return value;
    }

    @Override
    public void require(boolean condition, String complaint) {
        if (!condition) {
            refuse("in " + prefix + ", " + complaint);
        }
    }

    /** The assertion lets every test that saves show a rule that is too strict. */
    private void refuse(String complaint) {
        assert loading : complaint;
        if (loading) {
            throw new StateException(complaint);
        }
    }

    @Override
    public double float64(String name, double value) {
        return Double.longBitsToDouble(int64(name, Double.doubleToRawLongBits(value)));
    }

    @Override
    public String text(String name, String value) {
        return new String(blob(name, value.getBytes(StandardCharsets.UTF_8)), StandardCharsets.UTF_8);
    }

    @Override
    public <E extends Enum<E>> E choice(String name, E value) {
        String stored = text(name, value.name());
        try {
            return Enum.valueOf(value.getDeclaringClass(), stored);
        } catch (IllegalArgumentException e) {
            throw new StateException(prefix + name + " is none of the words that it can be");
        }
    }

    @Override
    public void bytes(String name, byte[] values) {
        byte[] stored = view(name, values);
        if (stored != values) {
            System.arraycopy(stored, 0, values, 0, values.length);
        }
    }

    @Override
    public void ints(String name, int[] values) {
        scratch(values.length * Integer.BYTES).asIntBuffer().put(values);
        exchangeScratch(name, values.length * Integer.BYTES).asIntBuffer().get(values);
    }

    @Override
    public void ints(String name, int[] values, int min, int max) {
        scratch(values.length * Integer.BYTES).asIntBuffer().put(values);
        IntBuffer stored = exchangeScratch(name, values.length * Integer.BYTES).asIntBuffer();
        for (int i = 0; i < values.length; i++) {
            checked(name, stored.get(i), min, max);
        }
        stored.get(values);
    }

    @Override
    public void longs(String name, long[] values) {
        scratch(values.length * Long.BYTES).asLongBuffer().put(values);
        exchangeScratch(name, values.length * Long.BYTES).asLongBuffer().get(values);
    }

    @Override
    public void flags(String name, boolean[] values) {
        ByteBuffer buffer = scratch(values.length);
        for (int i = 0; i < values.length; i++) {
            buffer.put(i, (byte) (values[i] ? 1 : 0));
        }
        buffer = exchangeScratch(name, values.length);
        for (int i = 0; i < values.length; i++) {
            values[i] = buffer.get(i) != 0;
        }
    }

    private ByteBuffer scratch(int length) {
        if (scratch.capacity() < length) {
            scratch = ByteBuffer.allocate(length);
        }
        return scratch;
    }

    /** Returns the bytes that the field is to have. */
    private ByteBuffer exchangeScratch(String name, int length) {
        if (loading) {
            return ByteBuffer.wrap(stored(name, scratch.array(), length));
        }
        fields.put(prefix + name, scratch.array(), length);
        return scratch;
    }

    private byte[] stored(String name, byte[] otherwise, int length) {
        byte[] stored = fields.get(prefix + name);
        if (stored != null && stored.length != length) {
            throw new StateException(
                    prefix + name + " holds " + stored.length + " bytes, but this machine has " + length);
        }
        return stored == null ? otherwise : stored;
    }
}
