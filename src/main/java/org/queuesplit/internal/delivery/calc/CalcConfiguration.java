package org.queuesplit.internal.delivery.calc;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.text.StringEscapeUtils;
import org.queuesplit.internal.delivery.functions.CellFunction;
import org.queuesplit.internal.delivery.functions.Parameter;
import org.queuesplit.internal.report.template.TemplateChoice;
import org.queuesplit.internal.wording.EnglishText;

/** What LibreOffice must be told of our functions and our menu, written from their declarations. */
final class CalcConfiguration {
    private static final String CALC = property("Context", "com.sun.star.sheet.SpreadsheetDocument");

    private CalcConfiguration() {}

    /** Returns the method of {@link XFunctions} for a function. */
    static String method(CellFunction function) {
        return "get" + EnglishText.capitalize(function.name().toLowerCase(Locale.ROOT));
    }

    /** Returns {@link XFunctions} in UNO's own language. */
    static String types() {
        String methods = Arrays.stream(CellFunction.values())
                .map(function -> type(!function.givesRange()) + " " + method(function)
                        + function.parameters().stream()
                                .map(parameter ->
                                        "[in] " + type(function.isOptional(parameter)) + " " + parameter.label())
                                .collect(joining(", ", "(", ");\n")))
                .collect(joining());
        List<String> modules = List.of(XFunctions.class.getPackageName().split("\\.", -1));
        return modules.stream().map(module -> "module " + module + " { ").collect(joining()) + "\ninterface "
                + XFunctions.class.getSimpleName() + " {\n" + methods + "};\n" + "}; ".repeat(modules.size()) + "\n";
    }

    private static String type(boolean isAny) {
        return isAny ? "any" : "sequence< sequence< any > >";
    }

    /** Returns the names and the help that the function wizard shows. */
    static String functions() {
        return file(
                "CalcAddIns",
                group(
                        "AddInInfo",
                        node(
                                CalcFunctions.SERVICE,
                                group(
                                        "AddInFunctions",
                                        Arrays.stream(CellFunction.values())
                                                .map(CalcConfiguration::function)
                                                .collect(joining())))));
    }

    private static String function(CellFunction function) {
        return node(
                method(function),
                words("DisplayName", function.fullName())
                        + words(
                                "Description",
                                function.help()
                                        + (function.givesRange()
                                                ? " Enter it as an array, with Ctrl+Shift+Enter."
                                                : ""))
                        + property("Category", "Add-In")
                        // As Excel stores it. Later versions of LibreOffice are said to use it in .xlsx files.
                        + words(
                                "CompatibilityName",
                                "_xldudf_" + function.fullName().replace('.', '_'))
                        + group(
                                "Parameters",
                                function.parameters().stream()
                                        .map(parameter -> node(
                                                parameter.label(),
                                                words("DisplayName", parameter.label())
                                                        + words("Description", help(parameter))))
                                        .collect(joining())));
    }

    /** Calc hands over a single empty cell as 0, and for these that differs from leaving them out. */
    private static String help(Parameter parameter) {
        return parameter.help()
                + (EnumSet.of(Parameter.K, Parameter.KS, Parameter.ROOM).contains(parameter)
                        ? " A single empty cell counts as 0."
                        : "");
    }

    static String menu() {
        List<TemplateChoice> choices = TemplateChoice.all();
        String templates = IntStream.range(0, choices.size())
                .mapToObj(i -> item(
                        i,
                        choices.get(i).title(),
                        CalcMenu.TEMPLATE + choices.get(i).id()))
                .collect(joining());
        String items = item(0, "~Solve This Workbook", CalcMenu.SOLVE)
                + item(1, "S~top Solving", CalcMenu.STOP)
                + node("m2", property("URL", "private:separator"))
                + node("m3", words("Title", "~New Plan from Template") + CALC + group("Submenu", templates));
        String icons = group(
                "UserDefinedImages",
                property("ImageSmallURL", "%origin%/icon-16.png") + property("ImageBigURL", "%origin%/icon-32.png"));
        return file(
                "Addons",
                group(
                        "AddonUI",
                        group(
                                        "OfficeMenuBar",
                                        node(
                                                "org.queuesplit",
                                                words("Title", "~queuesplit") + CALC + group("Submenu", items)))
                                + group(
                                        "OfficeToolbarMerging",
                                        node(
                                                "org.queuesplit",
                                                node(
                                                        "solve",
                                                        property("MergeToolBar", "standardbar")
                                                                + property("MergePoint", ".uno:Print")
                                                                + property("MergeCommand", "AddAfter")
                                                                + property("MergeFallback", "AddLast")
                                                                + property(
                                                                        "MergeContext",
                                                                        "com.sun.star.sheet.SpreadsheetDocument")
                                                                + group(
                                                                        "ToolBarItems",
                                                                        item(
                                                                                0,
                                                                                "Solve with queuesplit",
                                                                                CalcMenu.SOLVE)))))
                                + group(
                                        "Images",
                                        node("org.queuesplit.solve", property("URL", url(CalcMenu.SOLVE)) + icons))));
    }

    private static String item(int place, String title, String command) {
        return node(
                "m" + place,
                property("URL", url(command)) + words("Title", title) + property("Target", "_self") + CALC);
    }

    static String url(String command) {
        return "service:" + CalcMenu.SERVICE + "?" + command;
    }

    private static String file(String name, String content) {
        return """
                <?xml version="1.0" encoding="UTF-8"?>
                <oor:component-data xmlns:oor="http://openoffice.org/2001/registry" oor:package="org.openoffice.Office" oor:name="%s">
                %s</oor:component-data>
                """.formatted(name, content);
    }

    private static String group(String name, String content) {
        return "<node oor:name=\"%s\">\n%s</node>\n".formatted(name, content);
    }

    private static String node(String name, String content) {
        return "<node oor:name=\"%s\" oor:op=\"replace\">\n%s</node>\n".formatted(name, content);
    }

    private static String property(String name, String value) {
        return "<prop oor:name=\"%s\"><value>%s</value></prop>\n".formatted(name, StringEscapeUtils.escapeXml10(value));
    }

    /** LibreOffice falls back on English in any other language. */
    private static String words(String name, String text) {
        return "<prop oor:name=\"%s\"><value xml:lang=\"en-US\">%s</value></prop>\n"
                .formatted(name, StringEscapeUtils.escapeXml10(text));
    }
}
