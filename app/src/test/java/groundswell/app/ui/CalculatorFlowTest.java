package groundswell.app.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class CalculatorFlowTest extends WindowTest {
    @Test
    void anOrganiserSettlesAnOddFileComparesTheFormulasAndExportsThem() throws Exception {
        picked = Files.writeString(
                folder.resolve("gifts.csv"), "Donor;Idea;Amount\na;=Solo;1.000\nb;Duo;1.000\nc;Duo;1.000\nd;Duo;0\n");
        open();
        person.click("#go-calculator");
        person.click("#calculator-choose");
        person.sees("#calculator-refusal", "Pick the columns above");
        person.click("#calculator-pick-project");
        person.click("Idea");
        person.sees("#calculator-refusal", "Line 2: the mark in “1.000”");
        person.click("#calculator-decimal");
        person.click("Comma (1,5)");
        person.sees("3 gifts to 2 projects");
        person.sees("#calculator-warnings", "1 row was left out");
        person.sees("#calculator-standard", "8,000.00 unspent");

        person.type("#calculator-pool", "x");
        person.sees("#calculator-pool-remark", "not an amount");
        assertThat(person.canClick("#calculator-export")).isFalse();
        person.type("#calculator-pool", "100");
        person.sees("#calculator-table", "Duo\n2\n2,000.00\n100.00\n100.00\n80.00\n=Solo");
        person.click("Project");
        person.sees("#calculator-table", "=Solo\n1\n1,000.00\n0.00\n0.00\n20.00\nDuo");
        person.type("#calculator-cap", "60");
        person.sees("#calculator-standard", "40.00 unspent");

        picked = folder.resolve("matches.csv");
        person.click("#calculator-export");
        person.sees("Saved as matches.csv");
        assertThat(Files.readAllLines(picked)).endsWith("'=Solo,1,1000,0,0,40", "Duo,2,2000,60,60,60");
    }

    @Test
    void anExplorersFailedRowIsLeftOutAndAnOddStatusIsShown() throws Exception {
        picked = Files.writeString(
                folder.resolve("export.csv"),
                "From,To,Value_IN(ETH),Status\na,Park,0.1,\nb,Park,5,Error(0)\nc,Park,0.1,On hold\n");
        open();
        person.click("#go-calculator");
        person.click("#calculator-choose");
        person.sees("#calculator-warnings", "“Error(0)” under “Status” on line 3");
        person.sees("#calculator-warnings", "“On hold” under “Status” on line 4");
        person.sees("2 gifts to 1 project");
    }
}
