package groundswell.app.ui;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SystemThemeTest {
    @Test
    void readsEachDesktopsAnswer() {
        assertThat(SystemTheme.isDark("Linux", command -> "(<<uint32 1>>,)\n")).contains(true);
        assertThat(SystemTheme.isDark("Linux", command -> "(<<uint32 0>>,)\n")).contains(false);
        assertThat(SystemTheme.isDark("Linux", command -> command.contains("gsettings") ? "'prefer-dark'\n" : "Error"))
                .contains(true);
        assertThat(SystemTheme.isDark("Linux", command -> "")).isEmpty();
        assertThat(SystemTheme.isDark("Windows 11", command -> "    AppsUseLightTheme    REG_DWORD    0x0\r\n"))
                .contains(true);
        assertThat(SystemTheme.isDark("Windows 11", command -> "    AppsUseLightTheme    REG_DWORD    0x1\r\n"))
                .contains(false);
        assertThat(SystemTheme.isDark("Mac OS X", command -> "Dark\n")).contains(true);
        assertThat(SystemTheme.isDark("Mac OS X", command -> "The pair of (Any, AppleInterfaceStyle) does not exist"))
                .contains(false);
    }
}
