package org.queuesplit;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuesplit.internal.Internal;

class ArchitectureTest {
    private static final String INTERNAL = "org.queuesplit.internal.";
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.queuesplit");

    /** Every package may also use the model, text and statistics. */
    @ParameterizedTest
    @CsvSource({
        "text,''",
        "statistics,''",
        "queueing,''",
        "optimize,queueing",
        "simulate,''",
        "analysis,queueing optimize simulate",
        "workbook,''",
        "input,workbook simulate",
        "sheet,workbook",
        "present,analysis sheet",
        "whatif,queueing optimize analysis workbook sheet present",
        "report,present whatif simulate queueing optimize analysis workbook input sheet",
        "template,analysis whatif workbook input sheet",
        "job,simulate analysis workbook input report",
        "mail,input report job",
        "watch,simulate workbook input report job mail",
        "cli,workbook simulate input report template job mail watch"
    })
    void dataFlowsOneWay(String name, String allowed) {
        Set<String> used = CLASSES.stream()
                .filter(type -> type.getPackageName().equals(INTERNAL + name))
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .map(dependency -> dependency.getTargetClass().getPackageName())
                .filter(target -> target.startsWith(INTERNAL))
                .map(target -> target.substring(INTERNAL.length()))
                .collect(Collectors.toSet());
        assertThat(CLASSES.containPackage(INTERNAL + name)).isTrue();
        assertThat(used).isSubsetOf((allowed + " text statistics " + name).split(" ", -1));
    }

    @Test
    void theMathematicsNeverSeesACell() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAnyPackage("..model", "..queueing", "..optimize", "..analysis", "..simulate")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.apache.poi..")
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
