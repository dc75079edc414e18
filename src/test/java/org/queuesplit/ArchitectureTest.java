package org.queuesplit;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.queuesplit.internal.Internal;
import org.queuesplit.internal.input.label.LabelParser;
import org.queuesplit.internal.input.label.LabelWords;
import org.queuesplit.internal.input.label.Vocabulary;
import org.queuesplit.internal.input.label.WordRole;
import org.queuesplit.internal.input.label.WordSet;

class ArchitectureTest {
    private static final String INTERNAL = "org.queuesplit.internal.";
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.queuesplit");

    /**
     * Each package or wing, and what it may use beside itself. A line covers the packages under it that have none of their
     * own, so a new package starts with the arrows of its wing. The plain values in the package "engine" itself are open to
     * the whole engine and to the reports.
     */
    private static final Map<String, String> ARROWS = """
        wording:
        engine: engine
        engine.statistics:
        engine.operation:
            engine.queueing: engine.operation
            engine.evaluate: engine.operation engine.queueing engine.simulate engine.statistics
            engine.objective: engine.operation engine.queueing engine.evaluate
            engine.optimize: engine.operation engine.queueing engine.evaluate engine.objective engine.optimize
            engine.simulate: engine.operation engine.statistics
            engine.history: engine.operation engine.statistics engine.simulate
        input: wording input engine.statistics engine.simulate engine.history
        input.grid: wording
        input.label: wording input.grid
        input.value: wording input.grid input.label
        input.sheet: wording input.grid input.label input.value
        input.correction: SHEETS
        input.reading: SHEETS input.correction input.log
        input.read: SHEETS input.correction input.log input.reading engine.statistics engine.simulate
        input.guess: SHEETS input.correction input.log input.reading input.guess
        xlsx: wording xlsx input.grid input.label input.correction input.reading
        report: wording report input xlsx.page xlsx.ownership RESULTS
        report.text: wording RESULTS
        run: wording engine input xlsx report
        delivery: wording delivery run report input.grid input.label input.log input.plan input.correction input.reading input.read input.value xlsx.file xlsx.formats engine.simulate
        delivery.functions: wording engine report.text
        """.replace(
                    "SHEETS", "wording input.grid input.label input.value input.sheet")
            .replace(
                    "RESULTS",
                    "engine.analysis engine.advice engine.operation engine.evaluate engine.history engine.objective engine.simulate engine.statistics")
            .lines()
            .collect(Collectors.toMap(line -> line.replaceFirst(":.*", ""), line -> line.replaceFirst(".*:", "")));

    private static boolean isWithin(String name, String wing) {
        return (name + ".").startsWith(wing + ".");
    }

    static Stream<String> packages() {
        return CLASSES.stream()
                .map(JavaClass::getPackageName)
                .filter(name -> name.startsWith(INTERNAL))
                .map(name -> name.substring(INTERNAL.length()))
                .distinct()
                .sorted();
    }

    @ParameterizedTest
    @MethodSource("packages")
    void dataFlowsOneWay(String name) {
        String rule = ARROWS.keySet().stream()
                .filter(wing -> isWithin(name, wing))
                .max(Comparator.comparingInt(String::length))
                .orElseThrow(() -> new AssertionError(name + " is in no wing"));
        List<String> allowed = List.of(ARROWS.get(rule).split(" ", -1));
        assertThat(CLASSES.stream()
                        .filter(type -> type.getPackageName().equals(INTERNAL + name))
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .filter(dependency -> {
                            String target = dependency.getTargetClass().getPackageName();
                            return target.startsWith(INTERNAL)
                                    && !(target.equals(INTERNAL + "engine") && name.matches("engine\\..*|report.*"))
                                    && !target.equals(INTERNAL + name)
                                    && allowed.stream().noneMatch(wing -> isWithin(target, INTERNAL + wing));
                        })
                        .map(dependency -> dependency.getOriginClass().getSimpleName() + " uses "
                                + dependency.getTargetClass().getName())
                        .distinct())
                .isEmpty();
    }

    /** The arrows keep reading from calling a guess. This keeps it from making one of its own out of a label's words. */
    @Test
    void readingNeverLooksAtALabelsWords() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAPackage(INTERNAL + "input.read")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(LabelParser.class, LabelWords.class, WordRole.class, WordSet.class, Vocabulary.class)
                .orShould()
                .callMethodWhere(DescribedPredicate.describe(
                        "finds a label in a cell", call -> call.getName().matches("columnLabel|settingLabel")))
                .check(CLASSES);
    }

    @Test
    void noPackagesFormACycle() {
        SlicesRuleDefinition.slices()
                .matching(INTERNAL + "(**)")
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
    }

    @Test
    void onlyTheXlsxWingKnowsPoi() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideOutsideOfPackage(INTERNAL + "xlsx..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.apache.poi..", "org.apache.xmlbeans..", "org.openxmlformats..")
                .check(CLASSES);
    }

    @Test
    void onlyTheDocumentedClassesArePublicOutsideInternalPackages() {
        assertThat(CLASSES.stream()
                        .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC)
                                && !type.getPackageName().contains(".internal"))
                        .map(type -> type.getName().replaceFirst(".*\\.", "")))
                .containsExactlyInAnyOrder(
                        "QueueSplit",
                        "Analysis",
                        "Plan",
                        "Plan$Builder",
                        "Station",
                        "Station$Builder",
                        "Objective",
                        "DispatchRule",
                        "RuleMeasures",
                        "JobType",
                        "JobType$Builder",
                        "JobTypeMeasures",
                        "Allocation",
                        "Measure",
                        "Measures",
                        "InfeasiblePlanException");
    }

    @Test
    void everyPackageDeclaresNullnessAndWhetherItIsInternal() {
        assertThat(CLASSES.stream().map(type -> type.getPackage()).distinct()).allSatisfy(each -> {
            assertThat(each.isAnnotatedWith(NullMarked.class))
                    .as(each.getName())
                    .isTrue();
            assertThat(each.isAnnotatedWith(Internal.class))
                    .as(each.getName())
                    .isEqualTo(each.getName().contains(".internal"));
        });
    }
}
