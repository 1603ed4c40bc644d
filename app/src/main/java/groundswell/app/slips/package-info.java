/**
 * Delivery slips. A backer signs a {@code Slip} with their {@code DeliveryDetails}. {@code SlipFiles} and {@code
 * SlipParser} find slips in what the creator received, and {@code SlipChecker} makes a {@code DeliveryList} of them.
 * Details are personal: nothing here logs them, repeats them in an error, or stores them unasked.
 */
@API(status = API.Status.INTERNAL)
@NullMarked
package groundswell.app.slips;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
