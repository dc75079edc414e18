package org.queuesplit.internal.report.template;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.queuesplit.internal.wording.EnglishText;

/**
 * A template that a menu or a page offers.
 *
 * @param id its file's name, without the extension
 */
public record TemplateChoice(String id, String title, Supplier<Template> template) {
    public static List<TemplateChoice> all() {
        List<TemplateChoice> all =
                new ArrayList<>(List.of(new TemplateChoice("plan", "Any kind of work", Template::brief)));
        for (Trade trade : Trade.values()) {
            all.add(new TemplateChoice(
                    trade.id(), EnglishText.capitalize(trade.id().replace('-', ' ')), trade::template));
        }
        all.add(new TemplateChoice("plan-full", "With every setting", Template::full));
        return all;
    }

    public static Optional<TemplateChoice> withId(String id) {
        return all().stream().filter(choice -> choice.id().equals(id)).findFirst();
    }
}
