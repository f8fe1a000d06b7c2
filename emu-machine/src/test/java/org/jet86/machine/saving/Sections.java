package org.jet86.machine.saving;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jet86.core.BadInputException;
import org.jet86.core.state.Snapshot;

/**
 * A state or recording that can be written again with changes. A fuzzer's input is a byte for the caller, and then
 * edits: which field, where in it from its end, and what to XOR there.
 */
final class Sections {
    private static final int EDIT_BYTES = 5;

    /** The fields that name the host's files stay as they are. */
    private static final Pattern HOST = Pattern.compile("(?i)outline/(resources|prompt)|machineText|path$|/name$");

    private record Field(int section, String path) {}

    private final Path edited;
    private final Format format;
    private final List<String> names = new ArrayList<>();
    private final List<Snapshot> sections = new ArrayList<>();
    private final List<Field> fields = new ArrayList<>();

    Sections(Path file, Format format) {
        this.edited = file.resolveSibling("edited");
        this.format = format;
        try (ArchiveReader reader = new ArchiveReader(file, format)) {
            while (!reader.next().isEmpty()) {
                names.add(reader.next());
                Snapshot section = reader.read();
                for (String path : section.paths()) {
                    if (!HOST.matcher(path).find()
                            && !section.reader().text(path, "").startsWith("@")) {
                        fields.add(new Field(sections.size(), path));
                    }
                }
                sections.add(section);
            }
        }
    }

    /** Edits that change nothing until their last byte is damaged. */
    static byte[] noEdits(int first) {
        ByteBuffer input = ByteBuffer.allocate(1 + 6 * EDIT_BYTES).put((byte) first);
        for (int i = 1; input.hasRemaining(); i++) {
            input.putChar((char) (i * 7919)).putChar((char) (i % 4)).put((byte) 0);
        }
        return input.array();
    }

    /** Keeps edits away from the sections of a name. */
    Sections without(String name) {
        fields.removeIf(field -> names.get(field.section).equals(name));
        return this;
    }

    Path writeEdited(byte[] input) {
        Map<Field, byte[]> changed = new HashMap<>();
        ByteBuffer edits = ByteBuffer.wrap(Arrays.copyOfRange(input, Math.min(1, input.length), input.length));
        while (edits.remaining() >= EDIT_BYTES) {
            byte[] value = changed.computeIfAbsent(fields.get(edits.getChar() % fields.size()), this::value);
            int back = edits.getChar();
            byte bits = edits.get();
            if (value.length > 0) {
                value[value.length - 1 - back % value.length] ^= bits;
            }
        }
        return write(changed);
    }

    /** The paths of the fields that may be changed, in the sections of a name. */
    List<String> paths(String section) {
        return fields.stream()
                .filter(field -> names.get(field.section).equals(section))
                .map(Field::path)
                .toList();
    }

    Path writeWith(String section, String path, byte[] value) {
        return write(new HashMap<>(Map.of(new Field(names.indexOf(section), path), value)));
    }

    /** A failure that is only put down to the file afterwards is a finding: the file should have been refused. */
    static void runLoaded(Runnable use) {
        try {
            use.run();
        } catch (BadInputException e) {
            if (e.getMessage().contains("probably damaged")) {
                throw new AssertionError(e);
            }
            throw e;
        }
    }

    private Path write(Map<Field, byte[]> changed) {
        try (ArchiveWriter writer = new ArchiveWriter(edited, format)) {
            for (int i = 0; i < sections.size(); i++) {
                int section = i;
                writer.write(names.get(i), Snapshot.of(out -> {
                    for (String path : sections.get(section).paths()) {
                        out.blob(path, changed.computeIfAbsent(new Field(section, path), this::value));
                    }
                }));
            }
            writer.commit(new Seal(null, warning -> {}));
        }
        return edited;
    }

    private byte[] value(Field field) {
        return sections.get(field.section).reader().blob(field.path, new byte[0]);
    }
}
