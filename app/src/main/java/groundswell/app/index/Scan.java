package groundswell.app.index;

/**
 * How far the search for a classic campaign's events has come.
 *
 * @param percent an estimate, since the block of the launch is unknown until it is reached
 * @param goesOn whether there are blocks left to read; if not, the history is whole or the node lacks a part
 */
public record Scan(History history, int percent, boolean goesOn) {}
