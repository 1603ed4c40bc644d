/** The benchmarks, each beside its baseline. {@code tools/bench} runs them. */
@NullMarked
package groundswell.bench;

import org.jspecify.annotations.NullMarked;
