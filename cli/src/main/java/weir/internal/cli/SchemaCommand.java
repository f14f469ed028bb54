package weir.internal.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import weir.internal.benchmarks.Harness;
import weir.internal.cli.output.Json;
import weir.internal.core.settings.SettingType;
import weir.internal.plants.Plants;
import weir.internal.scenarios.Catalog;
import weir.internal.scenarios.format.JsonSchema;
import weir.internal.scenarios.format.ReferencePage;

@Command(
        name = "schema",
        description = "Print the JSON Schema of scenario files, for editors.",
        footer = {"%nExample:", "  weir schema > weir.schema.json"})
final class SchemaCommand extends WeirCommand {
    @Option(names = "--markdown", description = "Print it as the manual's scenario reference, for people.")
    boolean markdown;

    @Override
    public Integer call() {
        Catalog catalog = Harness.catalog();
        Map<String, SettingType> shapes = new LinkedHashMap<>();
        Plants.all().forEach(plant -> shapes.put(plant.name(), catalog.settingType(plant)));
        if (markdown) {
            out().print(ReferencePage.markdown(shapes));
        } else {
            Json.write(JsonSchema.of("Weir scenario", new SettingType.OneOf(List.copyOf(shapes.values()))), out());
        }
        return 0;
    }
}
