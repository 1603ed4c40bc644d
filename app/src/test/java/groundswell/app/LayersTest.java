package groundswell.app;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class LayersTest {
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("/test-classes/"))
            .importPackages("groundswell");

    @Test
    void theWalletAndTheContractsKnowNeitherEachOtherNorTheApp() {
        for (String module : new String[] {"groundswell.wallet..", "groundswell.contracts.."}) {
            noClasses()
                    .that()
                    .resideInAPackage(module)
                    .should()
                    .dependOnClassesThat(resideInAPackage("groundswell..").and(not(resideInAPackage(module))))
                    .check(CODE);
        }
    }

    @Test
    void theContractsTouchNoFileNetworkOrDatabase() {
        noClasses()
                .that()
                .resideInAPackage("groundswell.contracts..")
                .should()
                .dependOnClassesThat(resideInAnyPackage("java.net..", "java.nio.file..", "java.sql.."))
                .check(CODE);
    }

    @Test
    void onlyTheWindowUsesJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage("groundswell.app.ui..")
                .should()
                .dependOnClassesThat(resideInAnyPackage("javafx..", "org.controlsfx..", "atlantafx.."))
                .check(CODE);
    }

    @Test
    void viewModelsKnowNoSceneNoWeb3jAndNoDatabase() {
        noClasses()
                .that()
                .haveNameMatching(".*ViewModel(\\$.*)?")
                .or()
                .resideInAPackage("groundswell.app.ui.model")
                .should()
                .dependOnClassesThat(resideInAnyPackage(
                        "javafx.scene..", "javafx.stage..", "groundswell.app.ui.controls", "org.web3j..", "java.sql.."))
                .check(CODE);
    }

    @Test
    void onlyTheIndexUsesTheDatabase() {
        noClasses()
                .that()
                .resideOutsideOfPackage("groundswell.app.index")
                .should()
                .dependOnClassesThat(resideInAnyPackage("java.sql..", "org.sqlite.."))
                .check(CODE);
    }

    @Test
    void theWindowAndTheCommandLineAreUsedByTheEntryPointAlone() {
        for (String front : new String[] {"groundswell.app.ui..", "groundswell.app.cli.."}) {
            noClasses()
                    .that()
                    .resideOutsideOfPackages(front, "groundswell.app")
                    .should()
                    .dependOnClassesThat(resideInAPackage(front))
                    .check(CODE);
        }
    }

    @Test
    void moneyIsNeverKeptInFloatingPoint() {
        noFields()
                .that()
                .areDeclaredInClassesThat(resideInAnyPackage(
                        "groundswell.wallet..", "groundswell.contracts..", "..funding", "..index", "..cli"))
                .should()
                .haveRawType(double.class)
                .check(CODE);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("groundswell.(**)").should().beFreeOfCycles().check(CODE);
    }
}
