package org.jet86.machine.fuzz;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jet86.core.bus.PortBus;

/**
 * Commands that noise seldom gets right. In hexadecimal, a step writes ({@code PORT=BYTE,BYTE} or {@code PORT:WORD}),
 * reads ({@code PORT?}) or waits ({@code +MICROSECONDS}), and {@code *N} repeats it.
 */
final class PortScripts {
    private static final String MODEM = "xFB=80 xF8=01 xF9=00 xFB=03 xFA=C1 xFC=0B xF8=41,54,53,31,36,3D,31 +800"
            + " xF8=53,36,3D,30,44,31,0D +800 xF8?*10 +30000 +F0000 xF8=2B +1000 xFC=00";

    private static final List<String> ALL = List.of(
            // AT and IDE disks: read, read long, write, write long, format, verify, identify, and in blocks.
            "1F6=A0 1F4=02 1F5=00 1F3=01 1F2=02 1F7=20 +2000 1F0?*80 1F0?*80 +2000 1F0?*100"
                    + " 1F2=01 1F7=22 +2000 1F0?*101 1F0?*3 1F2=02 1F7=30 1F0=55*80 1F0=55*80 +2000 1F0=55*100 +2000"
                    + " 1F2=01 1F7=32 1F0=01*101 1F0=01*3 +2000 1F2=03 1F7=50 1F0=01*100 +400 +400 +4000"
                    + " 1F2=02 1F7=40 +4000 1F7=EC +100 1F0?*100 1F2=04 1F7=C6 +100 1F2=06 1F7=C4 +400 1F0?*400"
                    + " +400 1F0?*200 1F2=06 1F7=C5 1F0=02*400 +400 1F0=02*200 +400 1F7=91 +100 1F7=E3 +100"
                    + " 1F6=B0 1F7=90 +100 3F6=04 3F6=00",
            // The XT's disk, without DMA: read, write and format.
            "321=00 323=00 322=00 320=08,00,00,02,02,00 +2000 320?*100 320?*100 +2000 320?*200 +100 320?"
                    + " 322=00 320=0A,00,00,02,01,00 +200 320=55*100 320=55*100 +2000 320?"
                    + " 322=00 320=06,00,00,02,01,00 +200 +2000 321=00",
            // The diskette: seek, read and write without DMA, format oddly, and read that with DMA.
            "3F2=18 3F2=1C 3F7=02 +1000 3F5=08 3F5?*2 3F5=03,DF,03 3F5=0F,00,02 +10000 3F5=08 3F5?*2"
                    + " 3F5=46,00,02,00,01,02,01,1B,FF +800 +200 3F5?*100 3F5?*100 +100 3F5?*7"
                    + " 3F5=45,00,02,00,01,02,01,1B,FF +800 3F5=55*100 3F5=55*100 +400 3F5?*7"
                    + " 3F5=4D,00,01,01,1B,F6 +800 3F5=02,00,01,01 +400 3F5?*7 3F5=03,DF,02"
                    + " 0C=00 0B=46 04=00,00 81=06 05=FF,00 0A=02 3F5=46,00,02,00,01,01,01,1B,FF +800 +400 3F5?*7",
            // A Sound Blaster: ADPCM, a pause, 16-bit stereo and silence.
            "226=01 226=00 +100 22A? 0C=00 0B=59 02=00,00 83=06 03=FF,0F 0A=01 22C=D1,40,A0,48,FF,00 22C=7D +1000"
                    + " 22C=D0 22C=D4 D8=00 D6=59 C4=00,00 8B=06 C6=FF,0F D4=01 22C=B6,30 22C=FF,00 +1000"
                    + " 22C=80,10,00 +1000 22C=F2",
            "388=02 389=F0 388=04 389=03 388=B0 389=31 +1000 388?",
            "331=FF 330? 331=3F 330? 330=C0,05,90,40 330=7F 330=E0,00,50 330=F0,7F,7F,04 330=01,00,40,F7",
            // SDLC, wrapped: a frame is sent and received without DMA.
            "383=98 382=05 381=14 381=04 388=97 389=01 388=C0 389=40,00 388=C8 389=08 389=00 +800"
                    + " 38C=FF +400 38C=31 +400 38C? 38C=32 +400 38C? 38C=33 +400 38C? +2000 38B?*3 38A?",
            "3A3=98 3A2=05 3A1=14 3A1=04 3A9=0C,32,32,A7 3A8=32 +400 3A8=32 +400 3A8=41 +1000 3A8?",
            "C62:0003 C60:0002 C62:0002 C60:0007 C62:0000 C60:0043 +1000 C60:0008",
            MODEM.replace('x', '2'),
            MODEM.replace("xF8=", "3E8=").replace("xF", "3E"));

    private static final int ACCESS_NS = 3000;

    private final Rig rig;
    private final PortBus bus;

    PortScripts(Rig rig) {
        this.rig = rig;
        bus = rig.chassis.ports();
    }

    /** The steps of each script whose first port the machine has. */
    List<List<String>> fitting() {
        return ALL.stream()
                .filter(script -> bus.isAttached(hex(script.substring(0, 3))))
                .map(script -> List.of(script.split(" ", -1)))
                .toList();
    }

    /** Short runs of a script's steps in any order, as a confused driver might give them. */
    static List<String> jumbled(List<String> script, SplittableRandom random) {
        List<String> steps = new ArrayList<>();
        while (steps.size() < 2 * script.size()) {
            int first = random.nextInt(script.size());
            steps.addAll(script.subList(first, Math.min(script.size(), first + random.nextInt(1, 8))));
        }
        return steps;
    }

    void perform(String step) {
        String[] repeated = step.split("\\*", -1);
        String[] words = repeated[0].split("[=:?+,]", -1);
        for (int left = repeated.length > 1 ? hex(repeated[1]) : 1; left > 0; left--) {
            for (int i = 1; i < words.length; i++) {
                if (step.startsWith("+")) {
                    rig.chassis.clock().advanceNs(1000L * hex(words[i]));
                } else if (step.contains("?")) {
                    bus.read8(hex(words[0]));
                } else if (step.contains(":")) {
                    bus.write16(hex(words[0]), hex(words[i]));
                } else {
                    bus.write8(hex(words[0]), hex(words[i]));
                }
                rig.chassis.clock().advanceNs(ACCESS_NS);
            }
        }
    }

    private static int hex(String digits) {
        return Integer.parseInt(digits, 16);
    }
}
