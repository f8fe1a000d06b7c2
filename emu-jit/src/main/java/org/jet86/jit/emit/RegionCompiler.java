package org.jet86.jit.emit;

import java.lang.invoke.MethodHandles;
import java.util.List;
import org.jet86.core.cpu.Tlb;
import org.jet86.core.engine.Processor;
import org.jet86.jit.plan.Entries;
import org.jet86.jit.plan.Node;
import org.jet86.jit.plan.Plan;
import org.jet86.jit.runtime.Region;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Compiles a plan to a hidden class, which is unloaded once nothing refers to it. Any thread may call it. */
public final class RegionCompiler {
    /** A compiled region, with its entries in the order of their numbers. */
    @SuppressWarnings("ArrayRecordComponent") // Results are never compared.
    public record Result(Region region, List<Node> entries, byte[] classFile) {}

    /** HotSpot never compiles a method of more than 8,000 bytes. */
    private static final int MAX_BYTES = 7900;

    private static final int MAX_STACK = 20;
    private static final String CONSTRUCTOR = "(L" + Member.REGION + "$Parts;)V";

    private RegionCompiler() {}

    /** The plan is shrunk if its code is too long. */
    public static Result compile(Plan plan, Processor processor, Tlb tlb, Region.Listener listener) {
        Usage usage = new Usage();
        while (true) {
            Entries entries = new Entries(plan);
            Liveness liveness = new Liveness(plan);
            // A dry run learns what the code uses. That makes the real one longer.
            Context context = new Context(new Code(Code.DISCARD), processor, plan, usage);
            new RegionCode(context, entries, liveness, tlb).write();
            if (fits(context)) {
                ClassWriter type = new ClassWriter(0);
                int access = Opcodes.ACC_FINAL | Opcodes.ACC_SUPER;
                type.visit(Opcodes.V17, access, Member.GENERATED, null, Member.REGION, null);
                MethodVisitor run = type.visitMethod(Opcodes.ACC_PUBLIC, "run", "(II)I", null, null);
                context = new Context(new Code(run), processor, plan, usage);
                new RegionCode(context, entries, liveness, tlb).write();
                run.visitMaxs(MAX_STACK, usage.x87 ? Local.END : Local.REAL);
                if (fits(context)) {
                    return finish(type, context, entries, listener);
                }
            }
            plan.shrink(Math.max(1, (int) ((long) plan.nodes().size() * MAX_BYTES / context.code.size())));
        }
    }

    private static boolean fits(Context context) {
        return context.code.size() <= MAX_BYTES || context.plan.nodes().size() == 1;
    }

    private static Result finish(ClassWriter type, Context context, Entries entries, Region.Listener listener) {
        context.registers.writeSpillMethod(type);
        context.constants.writeTo(type);
        writeConstructor(type);

        byte[] classFile = type.toByteArray();
        Region.Parts parts =
                new Region.Parts(context.processor, listener, context.premises, context.exits, context.deferrers);
        return new Result(define(classFile, context.constants.classData(), parts), entries.all(), classFile);
    }

    private static void writeConstructor(ClassWriter type) {
        MethodVisitor method = type.visitMethod(Opcodes.ACC_PUBLIC, "<init>", CONSTRUCTOR, null, null);
        Code code = new Code(method).loadThis().variable(Opcodes.ALOAD, 1);
        code.call(new Member(Opcodes.INVOKESPECIAL, Member.REGION, "<init>", CONSTRUCTOR))
                .op(Opcodes.RETURN);
        method.visitMaxs(2, 2);
    }

    private static Region define(byte[] classFile, Object[] classData, Region.Parts parts) {
        try {
            return MethodHandles.lookup()
                    .defineHiddenClassWithClassData(classFile, classData, true)
                    .lookupClass()
                    .asSubclass(Region.class)
                    .getConstructor(Region.Parts.class)
                    .newInstance(parts);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("a generated class cannot be made", e);
        }
    }
}
