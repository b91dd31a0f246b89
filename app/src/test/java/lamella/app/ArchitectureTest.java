package lamella.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("lamella");

    @Test
    void theEngineKnowsNoScreenAndNoFiles() {
        noClasses()
                .that()
                .resideInAPackage("lamella.engine..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("lamella.studies..", "lamella.app..", "javafx..", "java.awt..", "java.nio.file..")
                .check(CLASSES);
    }

    @Test
    void studiesKnowNoWindow() {
        noClasses()
                .that()
                .resideInAPackage("lamella.studies..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("lamella.app..", "javafx..")
                .check(CLASSES);
    }

    @Test
    void commandsNeedNoJavaFx() {
        noClasses()
                .that()
                .resideInAPackage("lamella.app.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx..", "lamella.app.window..")
                .check(CLASSES);
    }

    @Test
    void nothingOutsideTheEngineKnowsAModel() {
        DescribedPredicate<JavaClass> general = JavaClass.Predicates.resideInAnyPackage(
                "lamella.engine",
                "lamella.engine.api",
                "lamella.engine.calc",
                "lamella.engine.model",
                "lamella.engine.quantity",
                "lamella.engine.text",
                "lamella.engine.formula",
                "lamella.engine.sketch",
                "lamella.engine.material",
                "lamella.engine.eurocode");
        noClasses()
                .that()
                .resideOutsideOfPackage("lamella.engine..")
                .should()
                .dependOnClassesThat(JavaClass.Predicates.resideInAPackage("lamella.engine..")
                        .and(DescribedPredicate.not(general)))
                .check(CLASSES);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("lamella.(**)").should().beFreeOfCycles().check(CLASSES);
    }
}
