package groundswell.wallet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import org.assertj.core.api.AbstractStringAssert;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Assertions on refusals. */
public final class Refusals {
    private Refusals() {}

    /** Requires a refusal of that name, with no cause that could carry a secret, and goes on to its sentence. */
    public static AbstractStringAssert<?> assertRefused(String name, ThrowingCallable action) {
        Refusal refusal =
                assertThatExceptionOfType(Refusal.class).isThrownBy(action).actual();
        assertThat(refusal.name()).as(refusal.getMessage()).isEqualTo(name);
        assertThat(refusal).hasNoCause();
        return assertThat(refusal.getMessage());
    }
}
