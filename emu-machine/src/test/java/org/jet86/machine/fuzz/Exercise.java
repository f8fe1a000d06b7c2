package org.jet86.machine.fuzz;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.jet86.core.state.Snapshot;
import org.jet86.devices.input.Key;
import org.jet86.devices.video.Display;
import org.jet86.machine.session.Inputs;
import org.jet86.machine.session.Internals;

/** Makes brief, hard use of one of a machine's devices. */
final class Exercise {
    /** Arithmetic on each of the x87's registers, and its state to memory and back. */
    private static final byte[] X87 = HexFormat.of()
            .parseHex("b90800" + "d9e5d8c1d9fad9c0db3e0002d9c0df1e0002d9f7" + "e2ea" + "dd360002dd260002" + "f4ebfd");

    private static final int[] DOS = {0x21, 0x21, 0x21, 0x2F, 0x25};
    private static final int[] BIOS = {0x10, 0x13, 0x14, 0x15, 0x16, 0x1A, 0x5A};

    private final Rig rig;
    private final Display display;
    private final Map<String, List<Integer>> ports = new HashMap<>();

    /** Finds each device's ports, by seeing whose fields they change. */
    Exercise(Rig rig) {
        this.rig = rig;
        display = rig.chassis.require(Display.class);
        display.setWatched(false);
        Snapshot fresh = Snapshot.of(rig.chassis);
        PortNoise noise = new PortNoise(rig, new SplittableRandom(0));
        for (int group : rig.portGroups) {
            noise.scribble(group);
            Snapshot.of(rig.chassis).differences(fresh).stream()
                    .map(path -> path.substring(0, path.indexOf('/')))
                    .distinct()
                    .forEach(device -> ports.computeIfAbsent(device, absent -> new ArrayList<>())
                            .add(group));
            fresh.restoreInto(rig.chassis);
        }
    }

    void use(String device, SplittableRandom random) {
        List<Integer> groups = ports.getOrDefault(device, List.of());
        boolean shows = groups.stream().anyMatch(port -> port >= 0x3B0 && port < 0x3E0 && port != 0x3BC);
        display.setWatched(shows && random.nextInt(4) == 0);
        // Either may put right what the other would trip on, so either may come first.
        if (random.nextBoolean()) {
            pass(random);
        }
        if (shows) {
            rig.look();
        }
        PortNoise noise = new PortNoise(rig, random);
        for (int i = 0; i < 4 && !groups.isEmpty(); i++) {
            int group = groups.get(random.nextInt(groups.size()));
            if (i == 0) {
                noise.drain(group);
            }
            noise.burst(group);
        }
        press(random);
        pass(random);
        call(device, groups.isEmpty() ? 12 : 1, random);
        display.setWatched(false);
        Field.of(rig.chassis);
    }

    private void pass(SplittableRandom random) {
        rig.runMicros(200);
        rig.chassis.clock().advanceNs(random.nextInt(random.nextInt(12) == 0 ? 600_000_000 : 25_000_000));
        rig.runMicros(200);
    }

    private void press(SplittableRandom random) {
        Inputs inputs = Internals.session(rig.machine).inputs();
        Key key = Key.values()[random.nextInt(Key.values().length)];
        inputs.key(key, true);
        inputs.key(key, false);
        inputs.mouseMove(random.nextInt(-300, 300), random.nextInt(-300, 300));
        inputs.mouseButtons(random.nextInt(8));
        rig.chassis.inbox().drain();
    }

    private void call(String device, int count, SplittableRandom random) {
        if (device.equals("processor") && rig.canEnter()) {
            rig.enter(X87);
            rig.runMicros(2000);
        }
        if (device.contains("shell")) {
            for (int i = 0; i < 6; i++) {
                rig.stuffKey("\r\r\t\b\3y".charAt(random.nextInt(6)));
                press(random);
                rig.runMicros(4000);
            }
            return;
        }
        int[] vectors =
                switch (device) {
                    case "dos", "mounts" -> DOS;
                    case "ems" -> new int[] {0x67};
                    case "xms" -> new int[] {CallNoise.XMS};
                    default ->
                        device.contains("ouse") ? new int[] {0x33} : device.contains("cd") ? new int[] {0x2F} : BIOS;
                };
        CallNoise calls = new CallNoise(rig, random);
        for (int i = 0; i < count && rig.canEnter(); i++) {
            calls.call(vectors[random.nextInt(vectors.length)], 1000);
        }
    }
}
