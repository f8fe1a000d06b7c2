package org.jet86.core.state;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Guest state held in memory, as values under paths such as {@code pic/master/mask}. */
public final class Snapshot {
    /** About what the JVM needs to keep a field, apart from its path and value. */
    private static final int FIELD_OVERHEAD = 100;

    private final SortedMap<String, byte[]> fields = new TreeMap<>();

    private Snapshot() {}

    public static Snapshot of(Stateful source) {
        Snapshot snapshot = new Snapshot();
        source.exchange(new FieldStream(snapshot.new Store(), false));
        return snapshot;
    }

    /**
     * Reads what {@link #writeTo} wrote.
     *
     * @param maxBytes more than this is taken for damage
     */
    public static Snapshot readFrom(DataInput in, long maxBytes) throws IOException {
        Snapshot snapshot = new Snapshot();
        long room = maxBytes;
        for (int count = in.readInt(); count > 0; count--) {
            String path = in.readUTF();
            int length = in.readInt();
            room -= (long) length + 2L * path.length() + FIELD_OVERHEAD;
            if (length < 0 || room < 0) {
                throw new IOException("it is too large for this computer's memory");
            }
            byte[] value = new byte[length];
            in.readFully(value);
            snapshot.fields.put(path, value);
        }
        return snapshot;
    }

    /** Writes the number of fields, and then the path, length and bytes of each. */
    public void writeTo(DataOutput out) throws IOException {
        out.writeInt(fields.size());
        for (Map.Entry<String, byte[]> field : fields.entrySet()) {
            out.writeUTF(field.getKey());
            out.writeInt(field.getValue().length);
            out.write(field.getValue());
        }
    }

    /** A stream from which to read fields one by one. */
    public StateStream reader() {
        return new FieldStream(new Store(), true);
    }

    /** The paths of all fields, in order. */
    public List<String> paths() {
        return List.copyOf(fields.keySet());
    }

    /** A copy in which one field has other bytes. */
    public Snapshot with(String path, byte[] value) {
        Snapshot copy = new Snapshot();
        copy.fields.putAll(fields);
        copy.fields.put(path, value.clone());
        return copy;
    }

    public void restoreInto(Stateful target) {
        target.exchange(reader());
    }

    /** The SHA-256 of every path and value, in hexadecimal. */
    public String digest() {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            for (Map.Entry<String, byte[]> field : fields.entrySet()) {
                digest.update(field.getKey().getBytes(StandardCharsets.UTF_8));
                digest.update(ByteBuffer.allocate(Long.BYTES)
                        .putLong(field.getValue().length)
                        .array());
                digest.update(field.getValue());
            }
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JVM has SHA-256", e);
        }
    }

    /** The paths whose values differ between two snapshots. */
    public List<String> differences(Snapshot other) {
        TreeSet<String> paths = new TreeSet<>(fields.keySet());
        paths.addAll(other.fields.keySet());
        paths.removeIf(path -> Arrays.equals(fields.get(path), other.fields.get(path)));
        return List.copyOf(paths);
    }

    private final class Store implements Fields {
        @Override
        public byte @Nullable [] get(String path) {
            return fields.get(path);
        }

        @Override
        public void put(String path, byte[] value, int length) {
            if (fields.put(path, Arrays.copyOf(value, length)) != null) {
                throw new IllegalStateException("two fields are named " + path);
            }
        }
    }
}
