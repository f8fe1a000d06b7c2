package org.jet86.core.decode;

import org.jet86.core.cpu.Coprocessor;
import org.jet86.core.cpu.Cpu;
import org.jet86.core.cpu.Mode;
import org.jet86.core.cpu.Segment;
import org.jet86.core.cpu.Traps;
import org.jspecify.annotations.Nullable;

/** Decodes one instruction at a time, for the CPU's current mode. What the model lacks becomes {@link Op#INVALID}. */
public final class Decoder {
    private static final int LOCK = 0xF0;
    private static final int ESCAPE = 0x0F;
    private static final int TRAP_OPCODE = 0xFE;
    private static final int TRAP_MODRM = 0xFF;
    private static final int REGISTER_FORM = 3;
    private static final int SIB_FOLLOWS = 4;
    private static final int[] BASES_16 = {Cpu.EBX, Cpu.EBX, Cpu.EBP, Cpu.EBP, Cpu.ESI, Cpu.EDI, Cpu.EBP, Cpu.EBX};

    private final Cpu cpu;
    private final CodeBytes bytes;
    private final Traps traps;
    private final OpcodeMap map;
    private final Timing timing;
    private final int eipMask;
    private final int maxLength;
    private final Operand none = Operand.immediate(0, 4);
    private final Operand one = Operand.immediate(1, 1);

    /** By size, then by register number, with memory last. Sharing them keeps decoded code small. */
    private final Operand[][] shared = new Operand[5][9];

    private @Nullable Coprocessor coprocessor;

    // The instruction being decoded.
    private int length;
    private int prefixes;
    private int opcode;
    private int modRm;
    private boolean locked;
    private boolean segmentOverridden;

    public Decoder(Cpu cpu, CodeBytes bytes, Traps traps) {
        this.cpu = cpu;
        this.bytes = bytes;
        this.traps = traps;
        map = new OpcodeMap(cpu.model);
        timing = new Timing(cpu.model);
        eipMask = cpu.model.has386() ? -1 : 0xFFFF;
        // The 8086 has no limit, but a segment full of prefixes must still come to an end.
        maxLength = cpu.model.has386() ? 15 : cpu.model.has286() ? 10 : 256;
        for (int size = 1; size <= 4; size *= 2) {
            for (int number = 0; number < 8; number++) {
                shared[size][number] = Operand.register(number, size);
            }
            shared[size][8] = Operand.memory(size);
        }
    }

    public void setCoprocessor(Coprocessor coprocessor) {
        this.coprocessor = coprocessor;
    }

    public Instruction decode(int eip) {
        Instruction insn = new Instruction(eip, cpu.ds, none);
        length = 0;
        readOpcode(insn);
        Form form = map.form(opcode, 0);
        modRm = map.isGroup(opcode) || form.usesModRm() ? next(insn, 1) : 0;
        form = map.form(opcode, reg());
        insn.op = form.op();
        insn.code = impliedCode(insn.op);
        if (form.usesModRm() && !isRegisterForm() && form.destination() != Spec.RD && form.source() != Spec.RD) {
            readAddress(insn);
        }
        insn.destination = operand(insn, form.destination());
        insn.source = operand(insn, form.source());
        if (form.source() != Spec.AP) {
            insn.third = operand(insn, form.third());
        }
        insn.size = sizeOf(insn);
        insn.signShift = Integer.SIZE - Byte.SIZE * insn.size;
        if (opcode == TRAP_OPCODE && modRm == TRAP_MODRM) {
            readTrap(insn);
        }
        finish(insn);
        return insn;
    }

    private void readOpcode(Instruction insn) {
        boolean code32 = (cpu.mode & Mode.CODE32) != 0;
        insn.operand32 = code32;
        insn.addressMask = code32 ? -1 : 0xFFFF;
        locked = false;
        segmentOverridden = false;
        do {
            opcode = next(insn, 1);
        } while (takePrefix(insn, code32) && length < maxLength);
        prefixes = length - 1;
        if (opcode == ESCAPE && cpu.model.has286()) {
            opcode = OpcodeMap.TWO_BYTE + next(insn, 1);
        }
    }

    private boolean takePrefix(Instruction insn, boolean code32) {
        if (opcode >= 0x64 && opcode <= 0x67 && !cpu.model.has386() || opcode == 0xF1 && cpu.model.has386()) {
            return false;
        }
        switch (opcode) {
            case 0x26, 0x2E, 0x36, 0x3E -> override(insn, opcode >> 3 & 3);
            case 0x64, 0x65 -> override(insn, opcode - 0x64 + Segment.FS);
            case 0x66 -> insn.operand32 = !code32;
            case 0x67 -> insn.addressMask = code32 ? 0xFFFF : -1;
            case LOCK -> locked = true;
            case 0xF1 -> {} // Before the 386, a prefix with no effect on the program.
            case Instruction.REPNE, Instruction.REPE -> insn.repeat = opcode;
            default -> {
                return false;
            }
        }
        return true;
    }

    private void override(Instruction insn, int segment) {
        insn.segment = cpu.segments[segment];
        segmentOverridden = true;
    }

    private int impliedCode(Op op) {
        return switch (op) {
            case JCC, SETCC -> opcode & 0xF;
            case ESC -> (opcode & 7) << Byte.SIZE | modRm;
            case LOAD_POINTER -> opcode == 0xC4 ? Segment.ES : opcode == 0xC5 ? Segment.DS : opcode & 7;
            default -> 0;
        };
    }

    private void readAddress(Instruction insn) {
        int mod = modRm >> 6;
        int rm = modRm & 7;
        int fullSize = addressSize(insn);
        if (fullSize == 2) {
            insn.base = mod == 0 && rm == 6 ? Cpu.ZERO : BASES_16[rm];
            insn.index = rm < 4 ? Cpu.ESI + (rm & 1) : Cpu.ZERO;
        } else {
            int base = rm;
            if (rm == SIB_FOLLOWS) {
                int sib = next(insn, 1);
                base = sib & 7;
                insn.index = (sib >> 3 & 7) == Cpu.ESP ? Cpu.ZERO : sib >> 3 & 7;
                insn.scale = sib >> 6;
            }
            insn.base = mod == 0 && base == Cpu.EBP ? Cpu.ZERO : base;
        }
        if (!segmentOverridden && (insn.base == Cpu.EBP || insn.base == Cpu.ESP)) {
            insn.segment = cpu.ss;
        }
        if (mod != 0 || insn.base == Cpu.ZERO) {
            readDisplacement(insn, mod == 1 ? 1 : fullSize);
        }
    }

    private void readDisplacement(Instruction insn, int size) {
        insn.displacementAt = length;
        insn.displacementSize = size;
        insn.displacement = signed(insn, size);
    }

    private Operand operand(Instruction insn, Spec spec) {
        int full = insn.operand32 ? 4 : 2;
        return switch (spec) {
            case NONE -> none;
            case EB -> registerOrMemory(1);
            case EW -> registerOrMemory(2);
            case EV -> registerOrMemory(full);
            case M -> memoryOnly(insn, full);
            case MW_RV -> registerOrMemory(isRegisterForm() ? full : 2);
            case RD -> shared[4][modRm & 7];
            case GB -> shared[1][reg()];
            case GW -> shared[2][reg()];
            case GV -> shared[full][reg()];
            case SW -> code(insn, cpu.model.has286() ? reg() : reg() & 3);
            case NUMBER -> code(insn, reg());
            case ZB -> shared[1][opcode & 7];
            case ZV -> shared[full][opcode & 7];
            case SZ -> code(insn, opcode >> 3 & 7);
            case IB -> immediate(insn, 1, 1);
            case IW -> immediate(insn, 2, 2);
            case IV -> immediate(insn, full, full);
            case IS -> immediate(insn, 1, full);
            case ONE -> one;
            case OB -> absolute(insn, 1);
            case OV -> absolute(insn, full);
            case JB -> relative(insn, 1);
            case JV -> relative(insn, full);
            case AP -> farPointer(insn, full);
            case AL -> shared[1][Cpu.EAX];
            case AX -> shared[full][Cpu.EAX];
            case CL -> shared[1][Cpu.ECX];
            case DX -> shared[2][Cpu.EDX];
        };
    }

    private Operand registerOrMemory(int size) {
        return shared[size][isRegisterForm() ? modRm & 7 : 8];
    }

    /** Given a register, the 8086 uses the last address that it computed. The register's value stands in for that. */
    private Operand memoryOnly(Instruction insn, int size) {
        if (isRegisterForm()) {
            insn.base = modRm & 7;
            if (cpu.model.has286()) {
                insn.op = Op.INVALID;
            }
        }
        return shared[size][8];
    }

    private Operand code(Instruction insn, int code) {
        insn.code = code;
        return none;
    }

    private Operand immediate(Instruction insn, int encodedSize, int size) {
        if (insn.immediateSize == 0) {
            insn.immediateAt = length;
            insn.immediateSize = encodedSize;
        }
        return Operand.immediate(signed(insn, encodedSize), size);
    }

    private Operand absolute(Instruction insn, int size) {
        readDisplacement(insn, addressSize(insn));
        return shared[size][8];
    }

    private Operand relative(Instruction insn, int size) {
        int distance = signed(insn, size);
        insn.target = insn.eip + length + distance & (insn.operand32 ? -1 : 0xFFFF);
        return none;
    }

    private Operand farPointer(Instruction insn, int size) {
        Operand offset = Operand.immediate(next(insn, size), size);
        insn.third = Operand.immediate(next(insn, 2), 2);
        return offset;
    }

    private int sizeOf(Instruction insn) {
        return insn.destination != none ? insn.destination.size : insn.operand32 ? 4 : 2;
    }

    private void readTrap(Instruction insn) {
        int plainLength = length;
        if (next(insn, 2) == Traps.SIGNATURE) {
            int id = next(insn, 2);
            if (traps.find(id) != null) {
                insn.op = Op.TRAP;
                insn.code = id;
                return;
            }
        }
        length = plainLength;
    }

    private void finish(Instruction insn) {
        if (!hasValidSegment(insn) || locked && cpu.model.has386() && !isLockable(insn)) {
            insn.op = Op.INVALID;
        }
        if (!cpu.model.has286()) {
            insn.op = insn.op == Op.INVALID ? Op.NOP : insn.op;
        } else if (length > maxLength || length == maxLength && takePrefix(insn, false)) {
            insn.op = Op.TOO_LONG;
        }
        insn.length = length;
        insn.nextEip = insn.eip + length & eipMask;
        insn.entry = locked && !cpu.model.has386() && cpu.usesDescriptors() ? Op.CHECK_LOCK : insn.op;
        insn.flow = flowOf(insn);
        timing.price(insn, prefixes);
        if (insn.op == Op.ESC && coprocessor != null) {
            insn.cycles = Math.max(insn.cycles, coprocessor.cycles(insn.code));
        }
    }

    private boolean hasValidSegment(Instruction insn) {
        int count = cpu.model.has386() ? Segment.COUNT : Segment.FS;
        return switch (insn.op) {
            case STORE_SEGMENT -> insn.code < count;
            case LOAD_SEGMENT -> insn.code < count && (insn.code != Segment.CS || !cpu.model.has286());
            default -> true;
        };
    }

    private static boolean isLockable(Instruction insn) {
        return switch (insn.op) {
            case ADD, OR, ADC, SBB, AND, SUB, XOR, INC, DEC, NOT, NEG, XCHG, XADD, CMPXCHG, BTS, BTR, BTC ->
                insn.destination.memory;
            default -> false;
        };
    }

    private static Flow flowOf(Instruction insn) {
        return switch (insn.op) {
            case MOVS, CMPS, STOS, LODS, SCAS -> insn.repeat == Instruction.NO_REPEAT ? Flow.NEXT : Flow.REPEAT;
            case LOAD_SEGMENT, POP_SEGMENT, LOAD_POINTER ->
                insn.code == Segment.CS ? Flow.ANYWHERE : insn.code == Segment.SS ? Flow.BARRIER : Flow.NEXT;
            default -> insn.op.flow;
        };
    }

    private int reg() {
        return modRm >> 3 & 7;
    }

    private boolean isRegisterForm() {
        return modRm >> 6 == REGISTER_FORM;
    }

    private static int addressSize(Instruction insn) {
        return insn.addressMask == -1 ? 4 : 2;
    }

    private int signed(Instruction insn, int size) {
        int shift = Integer.SIZE - Byte.SIZE * size;
        return next(insn, size) << shift >> shift;
    }

    private int next(Instruction insn, int size) {
        int value = 0;
        for (int i = 0; i < size; i++) {
            value |= bytes.at(insn.eip + length++) << Byte.SIZE * i;
        }
        return value;
    }
}
