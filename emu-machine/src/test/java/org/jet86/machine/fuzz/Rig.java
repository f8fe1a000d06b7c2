package org.jet86.machine.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jet86.core.bus.PortBus;
import org.jet86.core.cpu.Flags;
import org.jet86.core.cpu.Guest;
import org.jet86.devices.sound.Mixer;
import org.jet86.devices.storage.Disk;
import org.jet86.devices.storage.DiskImages;
import org.jet86.dos.fat.FatFormatter;
import org.jet86.machine.Engine;
import org.jet86.machine.Machine;
import org.jet86.machine.MachineBuilder;
import org.jet86.machine.Speed;
import org.jet86.machine.chassis.Chassis;
import org.jet86.machine.chassis.Settings;
import org.jet86.machine.profile.Profile;
import org.jet86.machine.session.Internals;
import org.jet86.machine.testing.Discs;

/** A machine with its own disks, CD and folder, whose picture is drawn and sound rendered. No card has a socket. */
public final class Rig implements AutoCloseable {
    /** Where {@link #enter} puts code. The two segments after it are free too, on a machine of 512 KB. */
    static final int SEGMENT = 0x5000;

    /** Machine files, in which a semicolon ends a line and + adds a card. With the plain profiles, all the hardware. */
    private static final List<String> OPTIONS = List.of(
            "'ibm-xt';cpu.coprocessor=true;memory.expanded-kb=512+'mda'+'fixed-disk'+'adlib'+'bsc'+'game'",
            "'ibm-xt'+'hercules'+'fixed-disk-20mb'+'sb2'+'cluster'+'serial';chip=16550;port=0x3E8;irq=2;device='modem'",
            "'ibm-xt'+'cga-composite'+'mda';name='second'+'diskette'",
            "'ibm-at';cpu.coprocessor=true+'ega'+'sbpro'",
            "'ibm-at'+'vga'+'hercules';name='second'+'sb16'",
            "'itt-xtra'+'itt-mono'+'itt-fixed-disk'",
            "'itt-xtra'+'itt-color'+'sdlc'",
            "'gridcase-1520';gridcase={panel='plasma',ram-mb=2,hard-disk='jvc-20',external-keyboard='keyboard'}",
            "'vaxmate';cpu.coprocessor=true;vaxmate={ram-option=true,modem={}}",
            "'sbc-486dx';cpu.model='cyrix-5x86-100';[sbc];screen='mono-lcd';cdi-extensions=true;lpt1.epp=true;"
                    + "sbx.module='cdx-com';socket1.chip='28040';socket2.chip='sram-128k'",
            "'pc486';cpu.model='386';memory.extended-kb=1024+'cga'");

    /** It gives back all but 64 KB, writes to the file F, and then waits: it has a PSP and an open file. */
    private static final String PROGRAM =
            "b44abb0010cd21" + "b43c31c9ba1b01cd21" + "93b440b150cd21" + "fbf4ebfc" + "4600";

    public final Machine machine;
    final Chassis chassis;
    final Guest guest;

    /** The first attached port of each group of eight, so that a chip with many counts little more than the rest. */
    final int[] portGroups;

    public Rig(MachineBuilder builder) {
        machine = builder.build();
        chassis = Internals.chassis(machine);
        guest = chassis.processor().guest();
        PortBus bus = chassis.ports();
        portGroups = IntStream.range(0, 0x10000)
                .filter(port -> bus.isAttached(port) && (port % 8 == 0 || !bus.isAttached(port - 1)))
                .toArray();
    }

    public static List<String> machines() {
        List<String> all = new ArrayList<>();
        Profile.all().forEach(profile -> all.add("'" + profile.id() + "'"));
        all.addAll(OPTIONS);
        return all;
    }

    static String machineFile(String machine) {
        return "profile=" + machine.replace("+", ";[[card]];type=").replace(';', '\n');
    }

    /** Whatever an input says, the machine gets no socket and no file outside the folder. */
    static MachineBuilder confined(MachineBuilder builder, Path folder) throws IOException {
        Path real = folder.toRealPath();
        Internals.settings(builder)
                .host
                .restrict(resource -> !resource.use().isSocket()
                        && (resource.name().startsWith(real.toString())
                                || resource.name().startsWith(folder.toString())));
        return builder.date(LocalDateTime.of(1994, 1, 1, 0, 0)).engine(Engine.INTERPRETER);
    }

    /** A pc486 that is quick to make, and slow enough that a loop in the guest costs little. */
    static MachineBuilder small(MachineBuilder builder, Path folder) throws IOException {
        Settings settings = Internals.settings(builder);
        settings.extendedKb = 256;
        settings.expandedKb = 0;
        settings.poolBytes = 1 << 20;
        return confined(builder.video("cga").sound("none").speed(Speed.mips(2)), folder);
    }

    /** Runs the machine into its program. */
    public static Rig started(String machine, Path folder) throws IOException {
        Path drive = Files.createDirectories(folder.resolve("c/D"));
        Path program = Files.write(drive.resolveSibling("P.COM"), HexFormat.of().parseHex(PROGRAM));
        Path sign = drive.resolveSibling("F");
        MachineBuilder builder = Machine.builder(Files.writeString(folder.resolve("m.toml"), machineFile(machine)))
                .program(program)
                .cdrom(Discs.game(Files.createDirectory(folder.resolve("cd")), "SEED"))
                .floppy(formatted(folder.resolve("a.img"), machine.contains("gridcase") ? 1440 : 720))
                .disk(formatted(folder.resolve("d.img"), 306 * 4 * 17));
        Internals.settings(builder).extendedKb = Math.min(Internals.settings(builder).extendedKb, 2048);
        Rig rig = new Rig(confined(builder, folder));
        assertThat(rig.machine.runUntil(() -> sign.toFile().length() > 0, Duration.ofSeconds(60)))
                .as(rig.machine.screenText())
                .isTrue();
        rig.machine.runFor(Duration.ofMillis(5));
        rig.watchAndListen();
        return rig;
    }

    private static Path formatted(Path file, int sectors) throws IOException {
        try (RandomAccessFile image = new RandomAccessFile(file.toFile(), "rw")) {
            image.setLength((long) sectors * Disk.SECTOR_BYTES);
        }
        try (Disk disk = DiskImages.open(file, DiskImages.Kind.EITHER)) {
            FatFormatter.format(disk, 1);
        }
        return file;
    }

    void watchAndListen() {
        Internals.session(machine).monitor().watch();
        chassis.find(Mixer.class).ifPresent(mixer -> mixer.addSink((samples, frames) -> {}));
    }

    /** Whether the CPU can be sent somewhere else, as an interrupt handler could send it. */
    boolean canEnter() {
        return machine.exitCode().isEmpty() && !guest.cpu().isProtected() && !guest.cpu().shutDown;
    }

    void enter(byte[] code) {
        chassis.memory().write(SEGMENT << 4, code, 0, code.length);
        guest.cpu().halted = false;
        guest.jump(SEGMENT, 0);
        guest.setSs(SEGMENT);
        guest.setSp(0xFF00);
        guest.setFlag(Flags.IF, true);
    }

    /** Noise may delete or spoil the program, which a reset of the machine would then miss. */
    void replaceProgram() {
        Path program = chassis.require(Settings.class).program;
        try {
            byte[] code = HexFormat.of().parseHex(PROGRAM);
            if (!Files.exists(program) || !Arrays.equals(Files.readAllBytes(program), code)) {
                Files.deleteIfExists(program);
                Files.write(program, code);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Makes a character the only one in the BIOS's buffer. */
    void stuffKey(char c) {
        chassis.memory().write32(0x41A, 0x0020_001E);
        chassis.memory().write16(0x41E, c);
        guest.cpu().halted = false;
    }

    void runMicros(int micros) {
        machine.runFor(Duration.ofNanos(micros * 1000L));
    }

    /** Uses every device a little. */
    public void exercise(int seed) {
        runMicros(3000);
        SplittableRandom random = new SplittableRandom(seed);
        CallNoise calls = new CallNoise(this, random);
        for (int i = 0; i < 10 && canEnter(); i++) {
            calls.call();
        }
        new PortNoise(this, random).touchAll();
        runMicros(1000);
        look();
    }

    void look() {
        assertThat(Internals.session(machine).monitor().picture().width()).isPositive();
        assertThat(machine.screenText()).isNotNull();
    }

    @Override
    public void close() {
        machine.close();
    }
}
