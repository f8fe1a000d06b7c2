package org.jet86.core.exec;

import org.jet86.core.bus.PortBus;
import org.jet86.core.cpu.Coprocessor;
import org.jet86.core.cpu.Cpu;
import org.jet86.core.cpu.Facts;
import org.jet86.core.cpu.Fault;
import org.jet86.core.cpu.Flags;
import org.jet86.core.cpu.Mmu;
import org.jet86.core.cpu.Traps;
import org.jet86.core.decode.Instruction;
import org.jet86.core.decode.Op;
import org.jet86.core.decode.Operand;
import org.jet86.core.protect.FarTransfers;
import org.jet86.core.protect.Interrupts;
import org.jet86.core.protect.Segments;
import org.jet86.core.protect.Selectors;
import org.jet86.core.time.Clock;

/** Runs single instructions. It is the reference for compiled code, which also calls it for the rare ones. */
public final class Interpreter {
    private static final int LOW_FLAGS = Flags.ARITHMETIC & ~Flags.OF;

    private final Cpu cpu;
    private final Clock clock;
    private final byte[] ram;
    private final Operands operands;
    private final Arithmetic arithmetic;
    private final Shifts shifts;
    private final Products products;
    private final Decimal decimal;
    private final Bits bits;
    private final Moves moves;
    private final StackOps stack;
    private final Branches branches;
    private final FarTransfers far;
    private final Interrupts interrupts;
    private final Ports ports;
    private final Strings strings;
    private final Escapes escapes;
    private final DescriptorOps descriptors;
    private final SystemOps system;

    public Interpreter(Cpu cpu, Mmu mmu, Clock clock, PortBus bus, Traps traps) {
        this.cpu = cpu;
        this.clock = clock;
        Selectors selectors = new Selectors(cpu, mmu);
        Segments segments = new Segments(cpu, selectors);
        ram = mmu.memory.bytes();
        operands = new Operands(cpu, mmu);
        arithmetic = new Arithmetic(cpu, operands);
        shifts = new Shifts(cpu, operands);
        products = new Products(cpu, operands);
        decimal = new Decimal(cpu, products);
        bits = new Bits(cpu, mmu, operands);
        moves = new Moves(cpu, mmu, operands, segments);
        stack = new StackOps(cpu, mmu, operands, segments);
        branches = new Branches(cpu, mmu, clock);
        far = new FarTransfers(cpu, mmu, clock, selectors, segments);
        interrupts = new Interrupts(cpu, mmu, clock, selectors, segments);
        ports = new Ports(cpu, mmu, clock, bus);
        strings = new Strings(cpu, mmu, clock, operands, ports);
        escapes = new Escapes(cpu, mmu, operands, traps);
        descriptors = new DescriptorOps(cpu, operands, selectors, segments);
        system = new SystemOps(cpu, mmu, operands);
    }

    public Interrupts interrupts() {
        return interrupts;
    }

    /**
     * Sets the flags that an instruction left when compiled code ran it.
     *
     * @param left its destination before it ran; for a logical operation, its result
     * @param right its source; for INC and DEC, the carry flag
     */
    public void replayFlags(Instruction insn, int left, int right) {
        switch (insn.op) {
            case SHL, SHR, SAR -> shifts.shifted(insn, left, right);
            default -> arithmetic.replay(insn, left, right);
        }
    }

    /** IN, where the program may use any port. */
    public int readPort(int port, int size) {
        return ports.read(port, size);
    }

    /** OUT, where the program may use any port. */
    public void writePort(int port, int size, int value) {
        ports.write(port, size, value);
    }

    public void setCoprocessor(Coprocessor coprocessor) {
        escapes.setCoprocessor(coprocessor);
    }

    /**
     * Runs an instruction whose fixed cost has been charged, or throws a {@link Fault}. If it ends a block, EIP must
     * already be the address after it; no other instruction uses EIP.
     */
    public void execute(Instruction insn) {
        executeGeneral(insn, insn.entry);
    }

    private void executeGeneral(Instruction insn, Op op) {
        switch (op) {
            case MOV -> operands.store(insn, operands.source(insn));
            case ADD -> arithmetic.add(insn, 0);
            case SUB -> arithmetic.subtract(insn, 0);
            case CMP -> arithmetic.compare(insn);
            case AND -> arithmetic.and(insn);
            case OR -> arithmetic.or(insn);
            case XOR -> arithmetic.xor(insn);
            case TEST -> arithmetic.test(insn);
            case INC -> arithmetic.increment(insn);
            case DEC -> arithmetic.decrement(insn);
            case SHL, SHR, SAR, SETMO -> shifts.shift(insn);
            case LEA -> operands.setRegister(insn.destination, operands.address(insn));
            case PUSH -> stack.push(insn);
            case POP -> stack.pop(insn);
            case JCC -> branches.jumpIf(insn, holds(insn));
            case JMP -> branches.jump(insn.target);
            case CALL -> branches.call(insn, insn.target);
            case RET -> branches.returnNear(insn);
            case ADC -> arithmetic.add(insn, cpu.carry);
            case SBB -> arithmetic.subtract(insn, cpu.carry);
            case NOT -> operands.store(insn, ~operands.modify(insn));
            case NEG -> arithmetic.negate(insn);
            case XADD -> arithmetic.exchangeAdd(insn);
            case CMPXCHG -> arithmetic.compareExchange(insn);
            case ROL, ROR, RCL, RCR -> shifts.rotate(insn);
            case SHLD, SHRD -> shifts.shiftDouble(insn);
            case MUL -> products.multiply(insn);
            case IMUL -> products.multiplySigned(insn);
            case IMUL_LOW -> products.multiplyLow(insn);
            case DIV -> products.divide(insn);
            case IDIV -> products.divideSigned(insn);
            case DAA, DAS -> decimal.adjustPacked(op == Op.DAA ? 1 : -1);
            case AAA, AAS -> decimal.adjustUnpacked(op == Op.AAA ? 1 : -1);
            case AAM -> decimal.split(insn);
            case AAD -> decimal.join(insn);
            case BT, BTS, BTR, BTC -> bits.test(insn);
            case BSF, BSR -> bits.scan(insn);
            case SETCC -> operands.store(insn, holds(insn) ? 1 : 0);
            case SALC -> operands.store(insn, -cpu.carry);
            case MOVSX -> moves.moveSigned(insn);
            case XCHG -> moves.exchange(insn);
            case BSWAP -> moves.swapBytes(insn);
            case CBW -> moves.extendAccumulator(insn);
            case CWD -> moves.extendIntoEdx(insn);
            case XLAT -> moves.translate(insn);
            case NOP -> {}
            case LAHF -> cpu.setRegister(Cpu.EAX, cpu.eflags() << Byte.SIZE, 0xFF00);
            case SAHF -> cpu.setEflags(cpu.regs[Cpu.EAX] >> Byte.SIZE, LOW_FLAGS);
            case CLC -> Alu.restoreCarry(cpu, 0);
            case STC -> Alu.restoreCarry(cpu, 1);
            case CMC -> Alu.restoreCarry(cpu, cpu.carry ^ 1);
            case CLD -> cpu.systemFlags &= ~Flags.DF;
            case STD -> cpu.systemFlags |= Flags.DF;
            case CLI, STI -> setInterruptFlag(op == Op.STI);
            case PUSHA -> stack.pushAll(insn);
            case POPA -> stack.popAll(insn);
            case PUSHF -> stack.pushFlags(insn);
            case POPF -> {
                stack.popFlags(insn);
                noticeInterrupts();
            }
            case ENTER -> stack.enter(insn);
            case LEAVE -> stack.leave(insn);
            case BOUND -> moves.checkBounds(insn);
            case STORE_SEGMENT -> operands.store(insn, cpu.segments[insn.code].selector);
            case LOAD_SEGMENT -> moves.loadSegment(insn);
            case PUSH_SEGMENT -> stack.pushSegment(insn);
            case POP_SEGMENT -> stack.popSegment(insn);
            case LOAD_POINTER -> moves.loadPointer(insn);
            case LOOP, LOOPE, LOOPNE -> branches.loop(insn);
            case JCXZ -> branches.jumpIf(insn, (cpu.regs[Cpu.ECX] & insn.addressMask) == 0);
            case JMP_INDIRECT -> branches.jump(operands.source(insn));
            case CALL_INDIRECT -> branches.call(insn, operands.source(insn));
            case MOVS, CMPS, STOS, LODS, SCAS, INS, OUTS -> strings.run(insn);
            case IN -> operands.store(insn, ports.read(port(insn), insn.size));
            case OUT -> ports.write(port(insn), insn.size, operands.plain(insn.destination));
            case ESC -> escapes.escape(insn);
            case WAIT -> escapes.await();
            case RELOAD_OPERANDS -> reloadOperands(insn);
            default -> {
                executeSystem(insn, op);
                noticeInterrupts();
            }
        }
    }

    private void executeSystem(Instruction insn, Op op) {
        switch (op) {
            case JMP_FAR, CALL_FAR -> transferFar(insn);
            case RET_FAR -> far.returnFar(insn.size, insn.source.immediate);
            case IRET -> far.returnFromInterrupt(insn.size);
            case INT -> {
                if (cpu.has(Flags.VM)) {
                    requireIoPrivilege();
                }
                interrupts.software(insn.source.immediate);
            }
            case INT1 -> throw cpu.fault(Fault.DEBUG, 0).keepingEip();
            case INT3 -> interrupts.software(Fault.BREAKPOINT);
            case INTO -> {
                if (Flags.overflow(cpu.result, cpu.aux, cpu.carry) != 0) {
                    interrupts.software(Fault.OVERFLOW);
                }
            }
            case SLDT, STR, LLDT, LTR, VERR, VERW, LAR, LSL, ARPL -> descriptors.run(insn);
            case TRAP -> escapes.trap(insn);
            case INVALID -> throw cpu.fault(Fault.INVALID_OPCODE, 0);
            case TOO_LONG -> throw cpu.protectionFault();
            case CHECK_LOCK -> {
                requireIoPrivilege();
                executeGeneral(insn, insn.op);
            }
            default -> system.run(insn);
        }
    }

    private boolean holds(Instruction insn) {
        return Flags.test(insn.code, cpu.result, cpu.aux, cpu.carry);
    }

    private int port(Instruction insn) {
        return ports.permitted(operands.source(insn), insn.size);
    }

    private void transferFar(Instruction insn) {
        int eip = operands.source(insn);
        int selector = insn.source.memory ? operands.readAt(insn, insn.size, 2) : insn.third.immediate;
        far.transfer(selector, eip, insn.op == Op.CALL_FAR, insn.size);
    }

    /** The CPU loop sees to an interrupt that STI lets in, since it has to wait for one more instruction. */
    private void setInterruptFlag(boolean set) {
        requireIoPrivilege();
        cpu.systemFlags = set ? cpu.systemFlags | Flags.IF : cpu.systemFlags & ~Flags.IF;
    }

    private void requireIoPrivilege() {
        if ((cpu.facts & Facts.IO_PRIVILEGE) == 0) {
            throw cpu.protectionFault();
        }
    }

    /** A poll point only looks at the clock, so the slice must end whenever there is anything else to see to. */
    private void noticeInterrupts() {
        if (cpu.needsService()) {
            clock.endSlice();
        }
    }

    private void reloadOperands(Instruction insn) {
        if (insn.liveImmediate != null) {
            Operand operand = insn.immediateOperand();
            operand.immediate = insn.liveImmediate.read(ram) & operand.mask;
        }
        if (insn.liveDisplacement != null) {
            insn.displacement = insn.liveDisplacement.read(ram);
        }
        executeGeneral(insn, insn.op);
    }
}
