package weir.internal.plants.chemistry.dosing;

import java.util.List;
import java.util.function.ToDoubleFunction;
import weir.internal.core.settings.Formatting;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.Range;
import weir.internal.core.settings.SettingType;
import weir.internal.core.settings.Settings;
import weir.internal.plants.chemistry.ByProduct;
import weir.internal.plants.chemistry.ChemistryPlant;
import weir.internal.plants.chemistry.WaterChemistryType;
import weir.internal.simulator.plant.ControllerType;
import weir.internal.simulator.results.ScoredComponent;

/** The controller type {@code auto-dose}. */
public final class AutoDoseType implements ControllerType {
    private static final List<String> QUARTERS = List.of("q1", "q2", "q3", "q4");
    private static final Range PH = Range.between(4, 12);

    private static final List<Key> KEYS = List.of(
            Key.of("rule", SettingType.choice(DosingRule.values()), "how the doses are found")
                    .orElse(Formatting.of(DosingRule.SETTLED)),
            quarterly("alkalinity", "mg/L", Range.between(0, 1000), "the least alkalinity before the alum, as CaCO3"),
            quarterly("pH", "", PH, "the pH before the alum"),
            quarterly("safety_factor", "", Range.FRACTION, "the share by which a broken by-product limit is undercut"),
            Key.number("least_alum", "mg/L", Range.between(0, DosingLayout.MAX_DOSE), "the least alum dose")
                    .orElse(18),
            Key.number("ph_floor", "", PH, "the lowest pH in the rapid mix, which caps the alum")
                    .orElse(5.5),
            // The decay model counts a residual below 0.1 mg/L as none.
            Key.number("residual", "mg/L", Range.between(0.1, 10), "free chlorine at the end of the system")
                    .orElse(0.2),
            Key.number("effluent_ph", "", PH, "the pH of the finished water").orElse(8),
            Key.number("toc_margin", "", Range.between(0, 2), "the TOC removal aimed at, over that required")
                    .orElse(1.05),
            Key.number("tthm_limit", "µg/L", Range.POSITIVE, "the TTHM above which alum is raised")
                    .orElse(ByProduct.TTHM_LIMIT),
            Key.number("haa5_limit", "µg/L", Range.POSITIVE, "the HAA5 above which alum is raised")
                    .orElse(ByProduct.HAA5_LIMIT));

    private static Key quarterly(String name, String unit, Range range, String doc) {
        List<Key> quarters = QUARTERS.stream()
                .map(quarter -> Key.number(quarter, unit, range, "in calendar quarter " + quarter.substring(1)))
                .toList();
        return Key.of(
                name,
                SettingType.oneOf(SettingType.number(unit, range), new SettingType.Group(quarters)),
                doc + "; one value, or one for each of q1 to q4");
    }

    @Override
    public String name() {
        return "auto-dose";
    }

    @Override
    public List<Key> settings() {
        return KEYS;
    }

    @Override
    public ScoredComponent build(Settings item, Context context) {
        DosingLayout layout = DosingLayout.of(((ChemistryPlant) context.plant()).train())
                .orElseThrow(() -> item.error("auto-dose needs plant.train in this order: " + DosingLayout.REQUIRED));
        DosingRule rule = item.constant("rule", DosingRule.values());
        WaterChemistryType.refuseConstant(context.scenario(), rule::whyUndefined);
        return new AutoDose(
                item,
                layout,
                rule,
                QUARTERS.stream().map(quarter -> targets(item, quarter)).toList());
    }

    private static DosingTargets targets(Settings item, String quarter) {
        ToDoubleFunction<String> setpoint =
                key -> item.get(key).find(quarter).orElse(item.get(key)).number();
        return new DosingTargets(
                setpoint.applyAsDouble("alkalinity"),
                setpoint.applyAsDouble("pH"),
                setpoint.applyAsDouble("safety_factor"),
                item.number("least_alum"),
                item.number("ph_floor"),
                item.number("residual"),
                item.number("effluent_ph"),
                item.number("toc_margin"),
                item.number("tthm_limit"),
                item.number("haa5_limit"));
    }
}
