package groundswell.app;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.properties.CanBeAnnotated.Predicates.annotatedWith;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.ArchRule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LayersTest {
    /** A facade points from where a class was to where it is, which may be against the layers. */
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("/test-classes/"))
            .importPackages("groundswell")
            .that(not(annotatedWith(Deprecated.class)));

    /** With code that breaks it: classes below {@code groundswell}, each given as its name and the type of a field. */
    private enum Rule {
        THE_WALLET_KNOWS_NO_OTHER_MODULE(
                keepsToItself("groundswell.wallet.."), "wallet.tx.sub.A groundswell.contracts.Cover"),
        THE_CONTRACTS_KNOW_NO_OTHER_MODULE(
                keepsToItself("groundswell.contracts.."), "contracts.sub.A groundswell.wallet.Address"),
        THE_CONTRACTS_TOUCH_NO_FILE_NETWORK_OR_DATABASE(
                noClasses()
                        .that()
                        .resideInAPackage("groundswell.contracts..")
                        .should()
                        .dependOnClassesThat(resideInAnyPackage("java.net..", "java.nio.file..", "java.sql..")),
                "contracts.sub.A java.nio.file.Path"),
        ONLY_THE_WINDOW_USES_JAVAFX(
                noClasses()
                        .that()
                        .resideOutsideOfPackage("groundswell.app.ui..")
                        .should()
                        .dependOnClassesThat(resideInAnyPackage("javafx..", "org.controlsfx..", "atlantafx..")),
                "app.cli.campaign.A javafx.scene.Node"),
        VIEW_MODELS_KNOW_NO_SCENE_NO_WEB3J_AND_NO_DATABASE(
                noClasses()
                        .that()
                        .haveNameMatching(".*ViewModel(\\$.*)?")
                        .or()
                        .resideInAnyPackage("groundswell.app.ui.model..", "groundswell.app.ui.input..")
                        .should()
                        .dependOnClassesThat(resideInAnyPackage(
                                "javafx.scene..",
                                "javafx.stage..",
                                "groundswell.app.ui.controls..",
                                "org.web3j..",
                                "java.sql..")),
                "app.ui.model.sub.A javafx.scene.Node"),
        VIEW_MODELS_TAKE_WHAT_THEY_USE(
                noClasses()
                        .that()
                        .haveNameMatching(".*ViewModel(\\$.*)?")
                        // Its constructor that takes them all is released.
                        .and()
                        .doNotHaveSimpleName("MoneyViewModel")
                        .should()
                        .dependOnClassesThat()
                        .haveSimpleName("Services"),
                "app.ui.wallet.sub.AViewModel groundswell.app.ui.model.Services"),
        ONLY_THE_INDEX_USES_THE_DATABASE(
                noClasses()
                        .that()
                        .resideOutsideOfPackage("groundswell.app.index..")
                        .should()
                        .dependOnClassesThat(resideInAnyPackage("java.sql..", "org.sqlite..")),
                "app.funding.sub.A java.sql.Connection"),
        ONLY_THE_ENTRY_POINT_USES_THE_WINDOW(
                isUsedByTheEntryPointAlone("groundswell.app.ui.."),
                "app.cli.round.A groundswell.app.ui.frame.BackStack"),
        ONLY_THE_ENTRY_POINT_USES_THE_COMMAND_LINE(
                isUsedByTheEntryPointAlone("groundswell.app.cli.."),
                "app.session.A groundswell.app.cli.support.Output"),
        MONEY_IS_NEVER_KEPT_IN_FLOATING_POINT(
                noFields()
                        .that()
                        .areDeclaredInClassesThat(resideInAnyPackage(
                                "groundswell.wallet..",
                                "groundswell.contracts..",
                                "..funding..",
                                "..index..",
                                "..cli.."))
                        .should()
                        .haveRawType(double.class),
                "app.cli.campaign.A double"),
        PACKAGES_FORM_NO_CYCLE(
                slices().matching("groundswell.(**)").should().beFreeOfCycles(),
                "app.cli.one.A groundswell.app.cli.two.B",
                "app.cli.two.B groundswell.app.cli.one.A");

        // An ArchRule is not declared immutable, though it is.
        @SuppressWarnings("ImmutableEnumChecker")
        private final ArchRule rule;

        private final String offenders;

        Rule(ArchRule rule, String... offenders) {
            this.rule = rule;
            this.offenders = String.join("\n", offenders);
        }
    }

    @ParameterizedTest
    @EnumSource
    void theCodeKeepsTo(Rule layer) {
        layer.rule.check(CODE);
    }

    @ParameterizedTest
    @EnumSource
    void anOffenderInASubPackageIsCaughtBy(Rule layer, @TempDir Path folder) throws IOException {
        List<String> arguments = new ArrayList<>(
                List.of("-proc:none", "-d", folder.toString(), "-cp", System.getProperty("java.class.path")));
        for (String offender : layer.offenders.lines().toList()) {
            String[] parts = offender.split("\\.(?=\\w+ )| ", -1);
            String source = "package groundswell.%s; public class %s { %s field; }".formatted((Object[]) parts);
            arguments.add(Files.writeString(folder.resolve(parts[1] + ".java"), source)
                    .toString());
        }
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)))
                .isZero();

        assertThat(layer.rule
                        .evaluate(new ClassFileImporter().importPath(folder))
                        .hasViolation())
                .isTrue();
    }

    private static ArchRule keepsToItself(String module) {
        return noClasses()
                .that()
                .resideInAPackage(module)
                .should()
                .dependOnClassesThat(resideInAPackage("groundswell..").and(not(resideInAPackage(module))));
    }

    private static ArchRule isUsedByTheEntryPointAlone(String front) {
        return noClasses()
                .that()
                .resideOutsideOfPackages(front, "groundswell.app")
                .should()
                .dependOnClassesThat(resideInAPackage(front));
    }
}
