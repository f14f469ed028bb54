package weir.internal.plants.activatedsludge;

import static jdk.incubator.vector.DoubleVector.fromArray;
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
import static weir.internal.plants.activatedsludge.Asm1Reactions.B_A;
import static weir.internal.plants.activatedsludge.Asm1Reactions.B_H;
import static weir.internal.plants.activatedsludge.Asm1Reactions.ETA_G;
import static weir.internal.plants.activatedsludge.Asm1Reactions.ETA_H;
import static weir.internal.plants.activatedsludge.Asm1Reactions.F_P;
import static weir.internal.plants.activatedsludge.Asm1Reactions.I_XB;
import static weir.internal.plants.activatedsludge.Asm1Reactions.K_A;
import static weir.internal.plants.activatedsludge.Asm1Reactions.K_H;
import static weir.internal.plants.activatedsludge.Asm1Reactions.K_NH;
import static weir.internal.plants.activatedsludge.Asm1Reactions.K_NO;
import static weir.internal.plants.activatedsludge.Asm1Reactions.K_OA;
import static weir.internal.plants.activatedsludge.Asm1Reactions.K_OH;
import static weir.internal.plants.activatedsludge.Asm1Reactions.K_S;
import static weir.internal.plants.activatedsludge.Asm1Reactions.K_X;
import static weir.internal.plants.activatedsludge.Asm1Reactions.MU_A;
import static weir.internal.plants.activatedsludge.Asm1Reactions.MU_H;
import static weir.internal.plants.activatedsludge.Asm1Reactions.NITRATE_PER_H;
import static weir.internal.plants.activatedsludge.Asm1Reactions.NITROGEN_RELEASED;
import static weir.internal.plants.activatedsludge.Asm1Reactions.OXYGEN_PER_A;
import static weir.internal.plants.activatedsludge.Asm1Reactions.OXYGEN_PER_H;
import static weir.internal.plants.activatedsludge.Asm1Reactions.PER_Y_A;
import static weir.internal.plants.activatedsludge.Asm1Reactions.PER_Y_H;
import static weir.internal.plants.activatedsludge.Lanes.LANES;
import static weir.internal.plants.activatedsludge.Lanes.SPECIES;

import java.util.List;
import jdk.incubator.vector.DoubleVector;
import weir.internal.simulator.Aligned;
import weir.internal.simulator.Workspace;

/** {@link Asm1Reactions} for all lanes at once. */
final class Asm1Lanes implements Runnable {
    // Positions in what the steps of one tank hand on to each other.
    private static final int AEROBIC = 0;
    private static final int ANOXIC = 1;
    private static final int AEROBIC_GROWTH = 2;
    private static final int ANOXIC_GROWTH = 3;
    private static final int GROWTH_A = 4;

    private final double[] values;
    private final double[] rate;
    private final double[] decay;
    private final double[] constants;
    private final double[] solidsPerCod;
    /** The constants at the present temperature. */
    private final double[] k;
    /** One tank's concentrations, with negative ones as zero. */
    private final double[] c = Aligned.doubles(SIZE, LANES);

    private final double[] handed = Aligned.doubles(GROWTH_A + 1, LANES);
    private final int firstTank;
    private final int factors;
    private final int produced;

    Asm1Lanes(List<Asm1Reactions> peers, Workspace space) {
        values = space.values;
        rate = space.rates;
        decay = space.decay;
        constants = Workspace.interleave(peers, peer -> peer.constants);
        k = Workspace.interleave(peers, peer -> peer.constants);
        solidsPerCod = Workspace.interleave(peers, peer -> peer.solidsPerCod);
        Asm1Reactions.Slots slots = peers.get(0).slots;
        firstTank = space.index(slots.firstTank());
        factors = space.index(slots.factors());
        produced = space.index(slots.produced());
    }

    @Override
    public void run() {
        warm();
        for (int tank = 0; tank * LANES < solidsPerCod.length; tank++) {
            int at = firstTank + tank * SIZE * LANES;
            read(at);
            heterotrophs(at);
            nitrifiers(at);
            solids(at, tank);
            solubles(at);
        }
    }

    private void warm() {
        for (int i = 0; i <= K_A * LANES; i += LANES) {
            fromArray(SPECIES, constants, i)
                    .mul(fromArray(SPECIES, values, factors + i))
                    .intoArray(k, i);
        }
        DoubleVector.zero(SPECIES).intoArray(rate, produced);
    }

    private void read(int at) {
        for (int i = 0; i < SIZE * LANES; i += LANES) {
            DoubleVector value = fromArray(SPECIES, values, at + i);
            value.add(value.abs()).mul(0.5).intoArray(c, i);
        }
    }

    private void heterotrophs(int at) {
        DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
        DoubleVector ss = fromArray(SPECIES, c, SS * LANES);
        DoubleVector so = fromArray(SPECIES, c, SO * LANES);
        DoubleVector sno = fromArray(SPECIES, c, SNO * LANES);
        DoubleVector ks = fromArray(SPECIES, k, K_S * LANES);
        DoubleVector koh = fromArray(SPECIES, k, K_OH * LANES);
        DoubleVector kno = fromArray(SPECIES, k, K_NO * LANES);
        DoubleVector etag = fromArray(SPECIES, k, ETA_G * LANES);
        DoubleVector perS = one.div(ks.add(ss));
        DoubleVector perOh = one.div(koh.add(so));
        DoubleVector perNo = one.div(kno.add(sno));
        DoubleVector aerobic = so.mul(perOh);
        DoubleVector unaerated = koh.mul(perOh);
        DoubleVector anoxic = unaerated.mul(sno.mul(perNo));
        DoubleVector perSubstrate = fromArray(SPECIES, k, MU_H * LANES)
                .mul(fromArray(SPECIES, c, XBH * LANES))
                .mul(perS);
        DoubleVector fed = perSubstrate.mul(ss);
        DoubleVector fedAnoxic = fed.mul(etag);
        aerobic.intoArray(handed, AEROBIC * LANES);
        anoxic.intoArray(handed, ANOXIC * LANES);
        fed.mul(aerobic).intoArray(handed, AEROBIC_GROWTH * LANES);
        fedAnoxic.mul(anoxic).intoArray(handed, ANOXIC_GROWTH * LANES);
        perSubstrate
                .mul(ks.mul(perS))
                .mul(aerobic.add(etag.mul(anoxic)))
                .mul(fromArray(SPECIES, k, PER_Y_H * LANES))
                .intoArray(decay, at + SS * LANES);
        fromArray(SPECIES, k, OXYGEN_PER_H * LANES)
                .mul(fed)
                .mul(unaerated.mul(perOh))
                .intoArray(decay, at + SO * LANES);
        fromArray(SPECIES, k, NITRATE_PER_H * LANES)
                .mul(fedAnoxic)
                .mul(unaerated)
                .mul(kno.mul(perNo).mul(perNo))
                .intoArray(decay, at + SNO * LANES);
    }

    private void nitrifiers(int at) {
        DoubleVector so = fromArray(SPECIES, c, SO * LANES);
        DoubleVector snh = fromArray(SPECIES, c, SNH * LANES);
        DoubleVector koa = fromArray(SPECIES, k, K_OA * LANES);
        DoubleVector oxygenPerA = fromArray(SPECIES, k, OXYGEN_PER_A * LANES);
        DoubleVector perOa = DoubleVector.broadcast(SPECIES, 1.0).div(koa.add(so));
        DoubleVector fed = fromArray(SPECIES, k, MU_A * LANES)
                .mul(fromArray(SPECIES, c, XBA * LANES))
                .mul(snh)
                .div(fromArray(SPECIES, k, K_NH * LANES).add(snh))
                .mul(perOa);
        DoubleVector growthA = fed.mul(so);
        growthA.intoArray(handed, GROWTH_A * LANES);
        fromArray(SPECIES, decay, at + SO * LANES)
                .add(oxygenPerA.mul(fed).mul(koa.mul(perOa)))
                .intoArray(decay, at + SO * LANES);
        fromArray(SPECIES, k, OXYGEN_PER_H * LANES)
                .mul(fromArray(SPECIES, handed, AEROBIC_GROWTH * LANES))
                .add(oxygenPerA.mul(growthA))
                .neg()
                .intoArray(rate, at + SO * LANES);
    }

    /** Leaves the nitrogen hydrolysed as the rate of SND, for {@link #solubles} to finish. */
    private void solids(int at, int tank) {
        DoubleVector xs = fromArray(SPECIES, c, XS * LANES);
        DoubleVector xbh = fromArray(SPECIES, c, XBH * LANES);
        DoubleVector growthH = fromArray(SPECIES, handed, AEROBIC_GROWTH * LANES)
                .add(fromArray(SPECIES, handed, ANOXIC_GROWTH * LANES));
        DoubleVector growthA = fromArray(SPECIES, handed, GROWTH_A * LANES);
        DoubleVector decayH = fromArray(SPECIES, k, B_H * LANES).mul(xbh);
        DoubleVector decayA = fromArray(SPECIES, k, B_A * LANES).mul(fromArray(SPECIES, c, XBA * LANES));
        DoubleVector decayed = decayH.add(decayA);
        DoubleVector hydrolysis = fromArray(SPECIES, k, K_H * LANES)
                .mul(xbh)
                .mul(fromArray(SPECIES, handed, AEROBIC * LANES)
                        .add(fromArray(SPECIES, k, ETA_H * LANES).mul(fromArray(SPECIES, handed, ANOXIC * LANES))))
                .div(fromArray(SPECIES, k, K_X * LANES).mul(xbh).add(xs).add(ReproducibleMath.TINY));
        DoubleVector hydrolysed = hydrolysis.mul(xs);
        DoubleVector hydrolysedN = hydrolysis.mul(fromArray(SPECIES, c, XND * LANES));
        DoubleVector inert = fromArray(SPECIES, k, F_P * LANES).mul(decayed);
        hydrolysed.sub(growthH.mul(fromArray(SPECIES, k, PER_Y_H * LANES))).intoArray(rate, at + SS * LANES);
        decayed.sub(inert).sub(hydrolysed).intoArray(rate, at + XS * LANES);
        growthH.sub(decayH).intoArray(rate, at + XBH * LANES);
        growthA.sub(decayA).intoArray(rate, at + XBA * LANES);
        inert.intoArray(rate, at + XP * LANES);
        hydrolysedN.intoArray(rate, at + SND * LANES);
        fromArray(SPECIES, k, NITROGEN_RELEASED * LANES)
                .mul(decayed)
                .sub(hydrolysedN)
                .intoArray(rate, at + XND * LANES);
        fromArray(SPECIES, rate, produced)
                .add(fromArray(SPECIES, solidsPerCod, tank * LANES)
                        .mul(growthH.add(growthA).sub(hydrolysed)))
                .intoArray(rate, produced);
    }

    private void solubles(int at) {
        DoubleVector anoxicGrowth = fromArray(SPECIES, handed, ANOXIC_GROWTH * LANES);
        DoubleVector growthA = fromArray(SPECIES, handed, GROWTH_A * LANES);
        DoubleVector growth = fromArray(SPECIES, handed, AEROBIC_GROWTH * LANES)
                .add(anoxicGrowth)
                .add(growthA);
        DoubleVector ammonification = fromArray(SPECIES, k, K_A * LANES)
                .mul(fromArray(SPECIES, c, SND * LANES))
                .mul(fromArray(SPECIES, c, XBH * LANES));
        DoubleVector nitrified = growthA.mul(fromArray(SPECIES, k, PER_Y_A * LANES));
        DoubleVector nitrate =
                nitrified.sub(fromArray(SPECIES, k, NITRATE_PER_H * LANES).mul(anoxicGrowth));
        DoubleVector ammonium = ammonification
                .sub(fromArray(SPECIES, k, I_XB * LANES).mul(growth))
                .sub(nitrified);
        DoubleVector zero = DoubleVector.zero(SPECIES);
        zero.intoArray(rate, at + SI * LANES);
        zero.intoArray(rate, at + XI * LANES);
        nitrate.intoArray(rate, at + SNO * LANES);
        ammonium.intoArray(rate, at + SNH * LANES);
        fromArray(SPECIES, rate, at + SND * LANES).sub(ammonification).intoArray(rate, at + SND * LANES);
        ammonium.sub(nitrate).mul(1.0 / 14).intoArray(rate, at + SALK * LANES);
    }
}
