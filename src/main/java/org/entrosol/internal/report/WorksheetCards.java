package org.entrosol.internal.report;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.entrosol.internal.explain.Worksheet;
import org.entrosol.internal.explain.Worksheet.Given;
import org.entrosol.internal.explain.Worksheet.Step;

/** Typesets the equations of an explanation. */
final class WorksheetCards {
    /** A subscript, or an exponent that is a name or a number. */
    private static final Pattern SCRIPT = Pattern.compile("([_^])(\\(−[\\d.]+\\)|[\\w.]++(?!\\())");

    private WorksheetCards() {}

    static Html of(List<Worksheet> worksheets) {
        Html html = new Html().open("div", "class", "worksheets");
        worksheets.forEach(sheet -> html.add(Page.card(sheet.title(), "", content(sheet))));
        return html.close();
    }

    private static Html content(Worksheet sheet) {
        Html html = new Html().open("table", "class", "givens").open("tbody");
        for (Given given : sheet.givens()) {
            html.open("tr")
                    .open("td")
                    .add(maths(given.symbol() + " = " + given.value()))
                    .close();
            html.element("td", Words.typeset(given.remark()), "class", "note").close();
        }
        html.close().close();
        for (Step step : sheet.steps()) {
            html.element("p", step.label(), "class", "note step").open("div", "class", "equation");
            html.open("span").add(maths(step.symbol())).close();
            html.open("span").add(maths("= " + step.formula())).close();
            html.open("span").add(maths("= " + step.filled())).close();
            html.open("b").add(maths("= " + step.result())).close().close();
        }
        return html;
    }

    private static Html maths(String ascii) {
        String text = Words.typeset(ascii).replace("-", "−");
        Html html = new Html();
        Matcher script = SCRIPT.matcher(text);
        int done = 0;
        while (script.find()) {
            html.text(text.substring(done, script.start()))
                    .element(script.group(1).equals("_") ? "sub" : "sup", script.group(2));
            done = script.end();
        }
        return html.text(text.substring(done));
    }
}
