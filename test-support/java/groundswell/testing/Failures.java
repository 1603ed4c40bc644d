package groundswell.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import groundswell.wallet.Failure;
import groundswell.wallet.Refusal;
import org.assertj.core.api.AbstractStringAssert;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Asserts what a person is told. Each method gives the sentence, for further assertions. */
public final class Failures {
    private Failures() {}

    /** A refusal, which promises that nothing was sent. */
    public static AbstractStringAssert<?> assertRefused(String name, ThrowingCallable action) {
        Throwable thrown = catchThrowable(action);
        assertThat(thrown).isInstanceOf(Refusal.class);
        return assertSentence(name, (Failure) thrown);
    }

    /** A failure that makes no such promise. */
    public static AbstractStringAssert<?> assertFails(String name, ThrowingCallable action) {
        Throwable thrown = catchThrowable(action);
        assertThat(thrown).isInstanceOf(Failure.class).isNotInstanceOf(Refusal.class);
        return assertSentence(name, (Failure) thrown);
    }

    public static AbstractStringAssert<?> assertSentence(String name, Failure failure) {
        assertThat(failure.name()).as(failure.getMessage()).isEqualTo(name);
        return assertThat(failure.getMessage()).isNotBlank().doesNotContainPattern("\\{\\d");
    }
}
