package org.replicheck.report;

import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.Function;
import org.mozilla.javascript.Scriptable;
import org.replicheck.claims.Prose;

/** Typesets TeX with KaTeX while the report is built, so that no page needs a script. */
final class Formulas {
    private static final String KATEX = "/META-INF/resources/webjars/katex/0.16.4/";
    private static final Pattern FONT_SOURCES = Pattern.compile("src:url\\((fonts/[\\w-]+\\.woff2)\\)[^}]*");
    private static final String TYPESET = """
            (function (tex, display) {
              try {
                return katex.renderToString(tex, {displayMode: display, strict: false});
              } catch (fault) {
                return '!' + (fault.rawMessage || fault.message);
              }
            })""";

    private final Map<Prose.Span, Typeset> known = new HashMap<>();

    /** Loading KaTeX takes over a second, so all reports share one. */
    private static @Nullable Function katex;

    /** The markup of a formula, or else what is wrong with it. */
    record Typeset(String html, @Nullable String fault) {}

    synchronized Typeset typeset(Prose.Span formula) {
        return known.computeIfAbsent(formula, Formulas::run);
    }

    private static synchronized Typeset run(Prose.Span formula) {
        try (Context context = Context.enter()) {
            context.setLanguageVersion(Context.VERSION_ES6);
            context.setOptimizationLevel(9);
            if (katex == null) {
                Scriptable scope = context.initSafeStandardObjects();
                // KaTeX warns through the console of a character that its fonts lack, and the browser supplies it.
                context.evaluateString(scope, "var self = this, console = {warn: function () {}};", "host", 1, null);
                context.evaluateString(scope, Resources.text(KATEX + "dist/katex.min.js"), "katex", 1, null);
                katex = (Function) context.evaluateString(scope, TYPESET, "typeset", 1, null);
            }
            Object[] arguments = {formula.text(), formula.mode() == Prose.Mode.DISPLAY};
            String answer = Context.toString(katex.call(context, katex.getParentScope(), katex, arguments));
            return answer.startsWith("!") ? new Typeset("", answer.substring(1)) : new Typeset(answer, null);
        }
    }

    /** KaTeX's styles with its licence, and with its fonts inside. */
    static String stylesheet() {
        String css = FONT_SOURCES
                .matcher(Resources.text(KATEX + "dist/katex.min.css"))
                .replaceAll(font -> "src:url(data:font/woff2;base64,"
                        + Base64.getEncoder().encodeToString(Resources.bytes(KATEX + "dist/" + font.group(1)))
                        + ") format(\"woff2\")");
        return "/* KaTeX\n" + Resources.text(KATEX + "LICENSE") + "*/\n" + css;
    }
}
