package org.jet86.machine.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jet86.core.state.Snapshot;
import org.jet86.core.state.StateException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Values that would fail or hang a machine some time after they were loaded. A line gives a part, values for its
 * fields, and what the refusal says.
 */
class DamagedStateTest {
    @TempDir
    Path folder;

    @Test
    void onAPc486() throws IOException {
        assertRefused("'pc486'", """
                clock | epochNs=316224000000000000 | tick does not agree
                pit | counter2/tick=395280000000000 | tick does not agree
                pit | counter0/count=0 counter0/oddHalfWave=0 | count has run out
                pit | nextRise/deadlineNs=9223372036854775806 | deadlineNs is too far
                floppy | phase=LUNCH | floppy/phase is none of
                floppy | phase=EXECUTION index=9 | index or execution
                floppy | execution/timer/deadlineNs=0 | index or execution
                floppy | execution/step=BYTE_OVERDUE execution/position=8192 | position is past
                floppy | drive0/headPosition=-1 | headPosition is -1
                ide | unit=1 | ide/unit is 1
                ide | drive0/heads=0 | heads is 0
                ide | drive0/multiple=128 | multiple is over
                ide | status=88 blockSectors=1 position=511 | position is not in the block
                ide | status=88 command=WRITE blockSectors=1 sectorsLeft=0 | blockSectors does not fit
                ide | status=128 timer/deadlineNs=99000000000000 | timer does not fit
                soundBlaster | dsp/command=55 dsp/received=1 | received is more
                soundBlaster | dsp/command=256 | command is 256
                soundBlaster | fm/timer1/preset=256 | preset is 256
                soundBlaster | transfer/unitsLeft=9 transfer/nextNs=-99000000000 | nextNs is long past
                generalMidi | channel0/program=255 | program is 255
                generalMidi | channel0/bend=65536 | bend is 65536
                generalMidi | channel0/velocities=-1 | more than seven bits
                generalMidi | channel0/controllers=-128 | more than seven bits
                generalMidi | channel0/registered=-2 | more than seven bits
                generalMidi | masterVolume=1 | masterVolume is another
                generalMidi | parser/status=144 parser/length=2 parser/bytes=-1 | not the start of a message
                ems | handles/logicalNumbers=9 | has a gap
                xms | blocks/sizesKb=64 blocks/startsKb=1088 | no room
                dos | numbers/paths=C: | not a full path
                dos | drives/C/folders=65536 | folders counts more
                shell | count=1 run0/name=COMMAND run0/entries=1048576 | not a set of registers
                """);
    }

    @Test
    void onAnXtWithCards() throws IOException {
        assertRefused("'ibm-xt'+'fixed-disk'+'cluster'+'sdlc'+'serial';port=0x3E8;irq=2;device='modem'", """
                fixedDiskController | host/phase=COMMAND host/position=6 host/length=6 | position is past
                fixedDiskController | host/phase=WORKING timer/deadlineNs=0 step=SECTOR_STORED unit=1 | not on a disk
                serialModem | options/selected=200 | selected is 200
                cluster | buffers/count=1 buffers/frame0=x | shorter than its header
                sdlc | controller/busy=1 controller/given=4 | no room for a parameter
                sdlc | controller/receiver/frameBytes=2 | bitCount does not fit
                """);
    }

    @Test
    void onAnAt() throws IOException {
        assertRefused("'ibm-at'", """
                fixedDiskController | status=8 position=516 | does not fit the request
                fixedDiskController | status=128 timer/deadlineNs=0 command=READ lba=-1 | does not fit the command
                """);
    }

    @Test
    void onAGridcase() throws IOException {
        assertRefused("'gridcase-1520'", """
                keyboardController | keyToReplace=-2 | keyToReplace is -2
                keyboardController | keys/repeatingUsage=-1 keys/repeat/deadlineNs=0 | not a key
                """);
    }

    private void assertRefused(String machine, String lines) throws IOException {
        try (Rig rig = Rig.started(machine, folder)) {
            // Four pages of EMS, if there is a manager.
            if (rig.chassis.memory().read32(0x67 * 4) != 0) {
                rig.enter(HexFormat.of().parseHex("b443bb0400cd67f4ebfd"));
                rig.runMicros(1000);
            }
            Snapshot sane = Snapshot.of(rig.chassis);
            Map<String, Field> fields =
                    Field.of(rig.chassis).stream().collect(Collectors.toMap(Field::path, field -> field));
            for (String line : lines.lines().toList()) {
                String[] columns = line.split(" \\| ", -1);
                Snapshot damaged = sane;
                for (String edit : columns[1].split(" ", -1)) {
                    String[] sides = edit.split("=", -1);
                    String path = columns[0] + "/" + sides[0];
                    Field field = fields.getOrDefault(path, new Field(path, "", 0, List.of()));
                    damaged = damaged.with(path, field.parse(sides[1]).bytes().array());
                }
                Snapshot loaded = damaged;
                Throwable thrown = catchThrowable(() -> loaded.restoreInto(rig.chassis));
                sane.restoreInto(rig.chassis);
                assertThat(thrown).as(line).isInstanceOf(StateException.class).hasMessageContaining(columns[2]);
            }
        }
    }
}
