package groundswell.app.ui;

/** The launch form's tiers and stages. It leaves no draft behind. */
final class LaunchStops {
    private LaunchStops() {}

    static void walk(Tour tour) {
        Person person = tour.person;
        LaunchSteps.begin(person, "A Kiln for the Old Boathouse", "4000");
        LaunchSteps.addTier(person, "A postcard", "5", "");
        person.click("#tierList-add");
        LaunchSteps.fillTier(person, "A mug from the first firing", "25", "40");
        person.paste("#tierForm-description", "Thrown and glazed by one of us, and posted to you.");
        tour.stop("launch-tier", "40 of 40 left");
        LaunchSteps.saveTier(person);
        LaunchSteps.chooseSchedule(person, "In 3 stages over 2 months");
        person.paste("#stageForm-promise-2", "The kiln is delivered");
        person.focus("#stageForm-schedule");
        tour.stop("launch-stages", "1,200 USDC of the goal");
        person.click("#draft-discard");
        person.click("#draft-confirm");
    }
}
