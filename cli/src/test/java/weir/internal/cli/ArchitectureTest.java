package weir.internal.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import weir.internal.core.SharedData;

class ArchitectureTest {
    private static final List<String> MODULES =
            List.of("core", "simulator", "controllers", "plants", "scenarios", "benchmarks", "cli", "cluster", "perf");
    private static final String[] PUBLIC_PACKAGES = {"weir", "weir.plugin"};
    private static final JavaClasses WEIR = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("-tests.jar"))
            .importPackages("weir");

    @Test
    void eachModuleUsesOnlyThoseBeforeIt() {
        for (int i = 0; i <= MODULES.indexOf("cli"); i++) {
            String[] later = MODULES.stream()
                    .skip(i + 1)
                    .map(module -> "weir.internal." + module + "..")
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage("weir.internal." + MODULES.get(i) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(later)
                    .check(WEIR);
        }
    }

    @Test
    void generalStudiesAndCommandsKnowNoParticularPlant() {
        noClasses()
                .that()
                .resideOutsideOfPackage("weir.internal.plants..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("weir.internal.plants.*..")
                .check(WEIR);
    }

    @Test
    void plantsShareNothingButCosts() {
        slices().matching("weir.internal.plants.(*)..")
                .should()
                .notDependOnEachOther()
                .ignoreDependency(DescribedPredicate.alwaysTrue(), resideInAPackage("weir.internal.plants.costs.."))
                .check(WEIR);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("weir.(**)").should().beFreeOfCycles().check(WEIR);
    }

    /** From the sources, since cluster and perf are not on this class path. */
    @Test
    void noTwoInternalClassesShareAName() throws IOException {
        assertThat(sources().stream()
                        .filter(file -> SharedData.checkout()
                                .relativize(file)
                                .toString()
                                .contains("internal"))
                        .map(file -> file.getFileName().toString())
                        .filter(name -> !name.equals("package-info.java")))
                .contains("Protocol.java", "SparkExecutor.java", "IntegratorLanes.java")
                .doesNotHaveDuplicates();
    }

    /** From the sources, since it can be reached by name. */
    @Test
    void nothingUsesUnsafe() throws IOException {
        for (Path file : sources()) {
            assertThat(Files.readString(file)).as("%s", file).doesNotContain("sun.misc", "jdk.internal");
        }
    }

    private static List<Path> sources() throws IOException {
        List<Path> sources = new ArrayList<>();
        for (String module : MODULES) {
            try (Stream<Path> files = Files.walk(SharedData.checkout().resolve(module + "/src/main"))) {
                files.filter(file -> file.toString().endsWith(".java")).forEach(sources::add);
            }
        }
        return sources;
    }

    @Test
    void everyClassIsPublicApiOrVisiblyInternal() {
        classes()
                .that()
                .resideOutsideOfPackage("weir.internal..")
                .should()
                .resideInAnyPackage(PUBLIC_PACKAGES)
                .check(WEIR);
    }

    @Test
    void theLibraryFacadeIsForUsersOnly() {
        noClasses()
                .that()
                .resideOutsideOfPackage("weir")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("weir")
                .check(WEIR);
    }

    /** A line may be added to public-api.txt, and is then promised. None may ever be changed or removed. */
    @Test
    void thePublicApiIsWhatWasPromisedAndShowsNothingInternal() throws IOException {
        List<String> found = WEIR.stream()
                .filter(type -> List.of(PUBLIC_PACKAGES).contains(type.getPackageName()))
                .<Class<?>>map(type -> type.reflect())
                .filter(type -> Modifier.isPublic(type.getModifiers()))
                .flatMap(ArchitectureTest::signatures)
                .sorted()
                .toList();
        Files.write(Path.of("target", "public-api.txt"), found);
        assertThat(found).noneMatch(signature -> signature.contains("weir.internal"));
        assertThat(found)
                .containsExactlyInAnyOrderElementsOf(Files.readAllLines(Path.of("src/test/resources/public-api.txt")));
    }

    private static Stream<String> signatures(Class<?> type) {
        Stream<String> members = Stream.<Member[]>of(
                        type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
                .flatMap(Stream::of)
                .filter(member ->
                        Modifier.isPublic(member.getModifiers()) || Modifier.isProtected(member.getModifiers()))
                .map(member -> member instanceof java.lang.reflect.Executable code
                        ? code.toGenericString()
                        : member.toString());
        return Stream.concat(Stream.of(type.toGenericString()), members)
                .map(signature -> signature.replaceAll("java\\.(lang|util)\\.", ""));
    }
}
