package groundswell.app.names;

/**
 * Where a chain keeps its Basenames.
 *
 * @param suffix with which every name ends, such as {@code .basetest.eth}
 * @param reverseSuffix follows an address in the name of its reverse record
 */
public record NameService(String registry, String reverseRegistrar, String suffix, String reverseSuffix) {}
