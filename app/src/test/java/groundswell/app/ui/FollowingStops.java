package groundswell.app.ui;

import groundswell.app.funding.Updates;
import groundswell.app.testing.Staged;
import groundswell.app.testing.TestChain;
import groundswell.contracts.Cover;

/** The tour's stops at comments, revisions and a creator's record. It ends as the backer. */
final class FollowingStops {
    private FollowingStops() {}

    static void walk(Tour tour) {
        TestChain chain = tour.test.chain;
        Person person = tour.person;
        Staged mural = Staged.pledged(
                chain,
                tour.test.newestFund(),
                WindowTest.CREATOR,
                WindowTest.BACKER,
                chain.account(tour.test.usdc("100")));
        Updates updates = new Updates(chain.chain());
        chain.sign(mural.forty(), updates.comment(mural.as(mural.forty()), "Will the paint stand up to salt spray?"));
        chain.sign(
                mural.creator(),
                updates.comment(mural.as(mural.creator()), "Yes: it is the mineral paint that lighthouses get."));
        chain.sign(mural.creator(), updates.revise(mural.as(mural.creator()), "It will be blue.", Cover.NONE));

        person.actAs(WindowTest.CREATOR.name());
        person.click("#go-money");
        person.click("A mural");
        tour.sheet("#revise-open", "revise");
        person.actAs(WindowTest.BACKER.name());
        person.click("#versions-open");
        tour.stop("versions", "blew");
        tour.leaveSheet();
        tour.sheet("#comment-write", "comment");
        tour.stop("comments", "salt spray");
        tour.sheet("#byline", "record");
    }
}
