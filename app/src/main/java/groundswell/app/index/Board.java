package groundswell.app.index;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.Round;
import java.util.List;

/**
 * The campaigns and rounds of some contracts, as of one block.
 *
 * @param block the last in which any of them was read; later blocks without news leave a board equal
 * @param epoch changes when the chain was reorganised or replaced; what was read under another may be void
 */
public record Board(List<Campaign> campaigns, List<Round> rounds, long block, long epoch) {}
