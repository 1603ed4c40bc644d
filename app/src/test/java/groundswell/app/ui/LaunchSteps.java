package groundswell.app.ui;

import groundswell.app.stages.PlannedStage;

/** What a person does in the launch form and the tier editor. */
final class LaunchSteps {
    private LaunchSteps() {}

    /** From any screen to a form that could be launched as it is. */
    static void begin(Person person, String title, String goal) {
        person.click("#go-campaigns");
        person.click("#list-launch");
        person.paste("#form-title", title);
        person.paste("#launch-goal", goal);
    }

    /** An empty stock is no limit. */
    static void addTier(Person person, String title, String price, String stock) {
        person.click("#tierList-add");
        fillTier(person, title, price, stock);
        saveTier(person);
    }

    /** On a campaign's page, as its creator. */
    static void addTierLater(Person person, String title, String price, String stock) {
        person.click("#add-tier");
        fillTier(person, title, price, stock);
        person.click("#tierForm-confirm");
        person.sign();
    }

    static void fillTier(Person person, String title, String price, String stock) {
        fill(person, "#tierForm-title", title);
        fill(person, "#tierForm-price", price);
        fill(person, "#tierForm-stock", stock);
    }

    static void saveTier(Person person) {
        person.click("#tierForm-confirm");
        person.noLongerSees("#tierForm-confirm");
    }

    /** By its name in the list, such as "In 3 stages over 2 months", which is 30% at once, 30% and 40%. */
    static void chooseSchedule(Person person, String name) {
        person.click("#stageForm-schedule");
        person.click(name);
    }

    /** From "All at once" to these stages, of whole days. */
    static void ownSchedule(Person person, PlannedStage... stages) {
        chooseSchedule(person, "My own schedule");
        if (stages.length == 1) {
            person.click("#stageForm-remove-2");
        }
        for (int number = 1; number <= stages.length; number++) {
            if (number > 2) {
                person.click("#stageForm-add");
            }
            PlannedStage stage = stages[number - 1];
            fill(person, "#stageForm-percent-" + number, Integer.toString(stage.percent()));
            fill(
                    person,
                    "#stageForm-days-" + number,
                    Long.toString(stage.delay().toDays()));
            fill(person, "#stageForm-promise-" + number, stage.promise());
        }
    }

    /** Reviews and signs, and waits for the new campaign's page. */
    static void launch(Person person, String title) {
        person.click("#launch-review");
        person.sign();
        person.sees("#title", title);
    }

    static void fill(Person person, String field, String text) {
        WalletSteps.paste(person, field, text);
    }
}
