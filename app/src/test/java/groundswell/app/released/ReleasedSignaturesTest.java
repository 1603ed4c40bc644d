package groundswell.app.released;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReleasedSignaturesTest {
    @Test
    void everyReleasedPublicSignatureIsKept() throws IOException {
        Signatures signatures = new Signatures(getClass().getClassLoader());

        Releases.hold("signatures.txt", signatures::breaks, () -> signatures.of(shippedClasses()));
    }

    private static List<String> shippedClasses() {
        return new ClassFileImporter()
                        .withImportOption(location -> !location.contains("/test-classes/"))
                        .importPackages("groundswell")
                        .stream()
                        .map(JavaClass::getName)
                        .toList();
    }
}
