package org.queuesplit.internal.xlsx.renewal;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.queuesplit.internal.input.grid.CellRange;
import org.queuesplit.internal.xlsx.formula.FormulaSite;
import org.queuesplit.internal.xlsx.formula.FormulaText;
import org.queuesplit.internal.xlsx.formula.RangeReference;

/** The planner's references to one of our sheets. Each follows the figure or the cell of theirs that it reads. */
final class SheetReferences {
    private final String name;
    private final List<FormulaSite> sites;
    private final PlannerAdditions additions;

    SheetReferences(String name, List<FormulaSite> all, PlannerAdditions additions) {
        this.name = name;
        this.additions = additions;
        sites = all.stream().filter(site -> !site.referencesTo(name).isEmpty()).toList();
    }

    boolean isEmpty() {
        return sites.isEmpty();
    }

    /** Returns the places that read it, and do not only link to it. */
    Stream<FormulaSite> readers() {
        return sites.stream().filter(site -> !site.isLink());
    }

    /** Returns the first range that could not keep its meaning if the sheet were renewed in place. */
    Optional<CellRange> firstLost(FigureMap figures) {
        return readers()
                .flatMap(site -> site.rangesOn(name).stream())
                .filter(range -> figures.follow(range)
                        .filter(now -> now.equals(range) || !additions.haveCellIn(range))
                        .isEmpty())
                .findFirst();
    }

    /** For a sheet that is renewed in place. */
    void followFigures(FigureMap figures) {
        sites.forEach(site -> change(site, reference -> moved(reference, figures)));
    }

    /** For a sheet that is set aside. */
    void split(FigureMap figures, String oldName) {
        for (FormulaSite site : sites) {
            Predicate<RangeReference> staysOld = staysOld(site, figures);
            change(
                    site,
                    reference -> !staysOld.test(reference)
                            ? moved(reference, figures)
                            : reference.sheet() == null ? reference : reference.on(oldName));
        }
    }

    /** Returns the places on other sheets that will read earlier figures once the sheet is set aside. */
    List<FormulaSite> leftWithOldFigures(FigureMap figures) {
        return sites.stream()
                .filter(site -> !site.isLink() && !name.equals(site.sheet()))
                .filter(site -> site.referencesTo(name).stream()
                        .filter(staysOld(site, figures))
                        .map(RangeReference::range)
                        .anyMatch(range -> range != null && figures.hasOldFigures(range)))
                .toList();
    }

    /** The ranges of one formula stay together, since their rows may have to match. */
    private Predicate<RangeReference> staysOld(FormulaSite site, FigureMap figures) {
        Predicate<CellRange> isOld = range -> additions.haveCellIn(range)
                || (!site.isLink()
                        && (!figures.hasOldFigures(range)
                                || figures.follow(range).isEmpty()));
        boolean rangesStay =
                site.rangesOn(name).stream().filter(range -> !range.isCell()).anyMatch(isOld);
        return reference -> {
            CellRange range = reference.range();
            return range == null || name.equals(site.sheet()) || (range.isCell() ? isOld.test(range) : rangesStay);
        };
    }

    private static RangeReference moved(RangeReference reference, FigureMap figures) {
        return Optional.ofNullable(reference.range())
                .flatMap(figures::follow)
                .map(reference::at)
                .orElse(reference);
    }

    private void change(FormulaSite site, UnaryOperator<RangeReference> change) {
        site.change(text -> FormulaText.change(
                text, reference -> reference.isTo(name, site.sheet()) ? change.apply(reference) : reference));
    }
}
