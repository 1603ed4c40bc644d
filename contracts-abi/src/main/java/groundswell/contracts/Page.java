package groundswell.contracts;

import java.util.List;

/**
 * Part of a contract's list.
 *
 * @param total the length of the whole list
 */
public record Page<T>(List<T> items, long total) {}
