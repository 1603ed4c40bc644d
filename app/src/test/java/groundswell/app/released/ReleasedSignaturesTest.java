package groundswell.app.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import groundswell.app.cli.Cli;
import groundswell.app.cli.support.Invocation;
import groundswell.app.funding.Deployment;
import groundswell.app.funding.FinePrint;
import groundswell.wallet.Failure;
import java.io.IOException;
import java.util.Set;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.junit.jupiter.api.Test;

class ReleasedSignaturesTest {
    private static final JavaClasses SHIPPED = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/test-classes/"))
            .importPackages("groundswell");

    @Test
    void everyReleasedPublicSignatureIsKept() throws IOException {
        Signatures signatures = new Signatures(getClass().getClassLoader());

        Releases.hold(
                "signatures.txt",
                signatures::breaks,
                () -> signatures.of(promised().map(Class::getName).toList()));
    }

    @Test
    void everyPackageAndEveryNewTypeBesideTheApiSaysWhetherItIsPromised() throws IOException {
        Set<String> released = Releases.headings("signatures.txt");

        assertThat(shipped().map(Class::getPackage).distinct())
                .as("packages without @API")
                .filteredOn(named -> !named.isAnnotationPresent(API.class) && !onlyFacadesIn(named))
                .isEmpty();
        assertThat(promised().filter(type -> type.getEnclosingClass() == null && TypeNames.isVisible(type)))
                .as("new public types without @API")
                .filteredOn(type -> !released.contains(type.getName()) && !type.isAnnotationPresent(API.class))
                .isEmpty();
    }

    @Test
    void whatIsInternalIsLeftOutOfARelease() {
        assertThat(promised())
                .contains(Failure.class, Cli.class, Deployment.class)
                .doesNotContain(Failure.Kind.class, FinePrint.class, Invocation.class);
        assertThat(new TypeApi(Failure.class).lines())
                .anyMatch(line -> line.contains("name()"))
                .noneMatch(line -> line.contains("kind()"));
    }

    private static boolean onlyFacadesIn(Package named) {
        return shipped()
                .filter(type -> type.getPackage().equals(named))
                .allMatch(type -> type.isAnnotationPresent(Deprecated.class));
    }

    private static Stream<Class<?>> promised() {
        return shipped().filter(type -> !TypeApi.isInternal(type));
    }

    private static Stream<Class<?>> shipped() {
        return SHIPPED.stream().map(JavaClass::reflect);
    }
}
