package groundswell.app.index;

/** Hears how far long work has come, on the thread that does it, and can call it off. */
@FunctionalInterface
public interface Progress {
    Progress UNWATCHED = percent -> true;

    /** With an estimate from 0 to 99. False stops the work; what it has done is kept, and a later call goes on from there. */
    boolean goOn(int percent);
}
