package groundswell.app.funding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import groundswell.contracts.Formula;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulasTest {
    @ParameterizedTest
    @CsvSource({"standard,STANDARD", "full-pool,FULL_POOL", "proportional,PROPORTIONAL"})
    void knowsAFormulaByItsNameAndByItsTitle(String name, Formula formula) {
        assertThat(Formulas.name(formula)).isEqualTo(name);
        assertThat(Formulas.parse(name)).isEqualTo(formula);
        assertThat(Formulas.parse(Formulas.title(formula))).isEqualTo(formula);
        assertThat(Formulas.explanation(formula)).contains("pool");
    }

    @Test
    void listsTheNamesWhenItKnowsNone() {
        assertThatThrownBy(() -> Formulas.parse("linear")).hasMessageContaining("standard, full-pool or proportional");
    }
}
