/** Works out a quadratic funding round from a file of gifts, with the contract's maths and no chain. */
@NullMarked
package groundswell.app.calculator;

import org.jspecify.annotations.NullMarked;
