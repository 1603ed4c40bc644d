/** Works out a quadratic funding round from a file of gifts, with the contract's maths and no chain. */
@API(status = API.Status.STABLE)
@NullMarked
package groundswell.app.calculator;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
