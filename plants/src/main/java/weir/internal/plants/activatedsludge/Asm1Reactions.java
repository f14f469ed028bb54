package weir.internal.plants.activatedsludge;

import static weir.internal.plants.activatedsludge.Asm1.DENITRIFICATION;
import static weir.internal.plants.activatedsludge.Asm1.NITRIFICATION;
import static weir.internal.plants.activatedsludge.Asm1.SALK;
import static weir.internal.plants.activatedsludge.Asm1.SI;
import static weir.internal.plants.activatedsludge.Asm1.SIZE;
import static weir.internal.plants.activatedsludge.Asm1.SND;
import static weir.internal.plants.activatedsludge.Asm1.SNH;
import static weir.internal.plants.activatedsludge.Asm1.SNO;
import static weir.internal.plants.activatedsludge.Asm1.SO;
import static weir.internal.plants.activatedsludge.Asm1.SS;
import static weir.internal.plants.activatedsludge.Asm1.XBA;
import static weir.internal.plants.activatedsludge.Asm1.XBH;
import static weir.internal.plants.activatedsludge.Asm1.XI;
import static weir.internal.plants.activatedsludge.Asm1.XND;
import static weir.internal.plants.activatedsludge.Asm1.XP;
import static weir.internal.plants.activatedsludge.Asm1.XS;
import static weir.internal.plants.activatedsludge.ReproducibleMath.positive;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import weir.internal.core.settings.Settings;
import weir.internal.simulator.Equation;
import weir.internal.simulator.Frame;
import weir.internal.simulator.Vectors;
import weir.internal.simulator.Workspace;

/** ASM1's conversion rates in every tank. Inside a process rate, a negative concentration counts as zero. */
final class Asm1Reactions implements Equation {
    /** @param factors the temperature factors of muH, bH, muA, bA, kh and ka */
    record Slots(int firstTank, int factors, int produced) {}

    // Positions in the constants. The first six are in the order of their temperature factors.
    static final int MU_H = 0;
    static final int B_H = 1;
    static final int MU_A = 2;
    static final int B_A = 3;
    static final int K_H = 4;
    static final int K_A = 5;
    static final int K_S = 6;
    static final int K_OH = 7;
    static final int K_NO = 8;
    static final int K_NH = 9;
    static final int K_OA = 10;
    static final int K_X = 11;
    static final int ETA_G = 12;
    static final int ETA_H = 13;
    static final int F_P = 14;
    static final int I_XB = 15;
    static final int PER_Y_H = 16;
    static final int PER_Y_A = 17;
    static final int OXYGEN_PER_H = 18;
    static final int OXYGEN_PER_A = 19;
    static final int NITRATE_PER_H = 20;
    static final int NITROGEN_RELEASED = 21;

    final Slots slots;
    final double[] constants;
    /** Of each tank: its volume times the solids in a gram of particulate COD. */
    final double[] solidsPerCod;

    Asm1Reactions(Settings p, double[] volumes, Slots slots) {
        this.slots = slots;
        double yieldH = p.number("YH");
        double yieldA = p.number("YA");
        constants = DoubleStream.concat(
                        Stream.of(
                                        "muH", "bH", "muA", "bA", "kh", "ka", "KS", "KOH", "KNO", "KNH", "KOA", "KX",
                                        "etag", "etah", "fP", "iXB")
                                .mapToDouble(p::number),
                        DoubleStream.of(
                                1 / yieldH,
                                1 / yieldA,
                                (1 - yieldH) / yieldH,
                                (NITRIFICATION - yieldA) / yieldA,
                                (1 - yieldH) / (DENITRIFICATION * yieldH),
                                p.number("iXB") - p.number("fP") * p.number("iXP")))
                .toArray();
        solidsPerCod = Arrays.stream(volumes)
                .map(volume -> volume * p.number("tss_per_cod"))
                .toArray();
    }

    @Override
    public void evaluate(Frame frame) {
        Workspace space = frame.workspace();
        double produced = 0;
        for (int tank = 0; tank < solidsPerCod.length; tank++) {
            produced += solidsPerCod[tank] * react(space, slots.firstTank() + tank * SIZE);
        }
        space.rates[slots.produced()] = produced;
    }

    /** Returns the net formation of particulate COD. */
    private double react(Workspace space, int at) {
        double[] k = constants;
        double[] c = space.values;
        double[] rate = space.rates;
        int warm = space.index(slots.factors());
        double ss = positive(c[at + SS]);
        double so = positive(c[at + SO]);
        double sno = positive(c[at + SNO]);
        double snh = positive(c[at + SNH]);
        double xs = positive(c[at + XS]);
        double xbh = positive(c[at + XBH]);
        double xba = positive(c[at + XBA]);

        double perS = 1 / (k[K_S] + ss);
        double perOh = 1 / (k[K_OH] + so);
        double perNo = 1 / (k[K_NO] + sno);
        double perOa = 1 / (k[K_OA] + so);
        double aerobic = so * perOh;
        double unaerated = k[K_OH] * perOh;
        double anoxic = unaerated * (sno * perNo);
        double perSubstrate = k[MU_H] * c[warm + MU_H] * xbh * perS;
        double fed = perSubstrate * ss;
        double nitrifiersFed = k[MU_A] * c[warm + MU_A] * xba * snh / (k[K_NH] + snh) * perOa;
        double acceptors = aerobic + k[ETA_G] * anoxic;

        double aerobicGrowth = fed * aerobic;
        double anoxicGrowth = fed * k[ETA_G] * anoxic;
        double growthH = aerobicGrowth + anoxicGrowth;
        double growthA = nitrifiersFed * so;
        double decayH = k[B_H] * c[warm + B_H] * xbh;
        double decayA = k[B_A] * c[warm + B_A] * xba;
        double decayed = decayH + decayA;
        double ammonification = k[K_A] * c[warm + K_A] * positive(c[at + SND]) * xbh;
        double hydrolysis = k[K_H]
                * c[warm + K_H]
                * xbh
                * (aerobic + k[ETA_H] * anoxic)
                / (k[K_X] * xbh + xs + ReproducibleMath.TINY);
        double hydrolysed = hydrolysis * xs;
        double hydrolysedN = hydrolysis * positive(c[at + XND]);
        double inert = k[F_P] * decayed;
        double nitrified = growthA * k[PER_Y_A];
        double nitrate = nitrified - k[NITRATE_PER_H] * anoxicGrowth;
        double ammonium = ammonification - k[I_XB] * (growthH + growthA) - nitrified;

        rate[at + SI] = 0;
        rate[at + SS] = hydrolysed - growthH * k[PER_Y_H];
        rate[at + XI] = 0;
        rate[at + XS] = decayed - inert - hydrolysed;
        rate[at + XBH] = growthH - decayH;
        rate[at + XBA] = growthA - decayA;
        rate[at + XP] = inert;
        rate[at + SO] = -(k[OXYGEN_PER_H] * aerobicGrowth + k[OXYGEN_PER_A] * growthA);
        rate[at + SNO] = nitrate;
        rate[at + SNH] = ammonium;
        rate[at + SND] = hydrolysedN - ammonification;
        rate[at + XND] = k[NITROGEN_RELEASED] * decayed - hydrolysedN;
        rate[at + SALK] = (ammonium - nitrate) * (1.0 / 14);

        // Each is minus the derivative of that species' uptake by its own concentration.
        double[] decay = space.decay;
        decay[at + SS] = perSubstrate * (k[K_S] * perS) * acceptors * k[PER_Y_H];
        decay[at + SO] =
                k[OXYGEN_PER_H] * fed * (unaerated * perOh) + k[OXYGEN_PER_A] * nitrifiersFed * (k[K_OA] * perOa);
        decay[at + SNO] = k[NITRATE_PER_H] * (fed * k[ETA_G]) * unaerated * (k[K_NO] * perNo * perNo);
        return growthH + growthA - hydrolysed;
    }

    @Override
    public Object laneShape() {
        return List.of(slots, solidsPerCod.length);
    }

    @Override
    public Runnable inLanes(List<Equation> peers, Workspace space) {
        return Vectors.create(Runnable.class, Asm1Reactions.class, "Asm1Lanes", peers, space);
    }
}
