package weir.internal.cli;

import picocli.CommandLine.Command;
import weir.internal.benchmarks.Harness;
import weir.internal.cli.output.Json;
import weir.internal.plants.Plants;
import weir.internal.scenarios.Catalog;
import weir.internal.scenarios.format.JsonSchema;
import weir.internal.simulator.settings.Shape;

@Command(
        name = "schema",
        description = "Print the JSON Schema of scenario files, for editors.",
        footer = {"%nExample:", "  weir schema > weir.schema.json"})
final class SchemaCommand extends WeirCommand {
    @Override
    public Integer call() {
        Catalog catalog = Harness.catalog();
        Json.write(
                JsonSchema.of(
                        "Weir scenario",
                        new Shape.OneOf(
                                Plants.all().stream().map(catalog::shape).toList())),
                out());
        return 0;
    }
}
