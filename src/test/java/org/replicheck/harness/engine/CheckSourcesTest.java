package org.replicheck.harness.engine;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The oracle is the graph of calls in the compiled classes, which {@link CheckSources} never sees. */
class CheckSourcesTest {
    private static final String BOOK = "org.replicheck.book";

    @Test
    void everyCheckOfTheBookIsQuotedWithEachPrintedFormulaThatItReaches() {
        JavaClasses classes = new ClassFileImporter().importUrl(Check.class.getResource("/" + BOOK.replace('.', '/')));
        List<String> omitted = new ArrayList<>();
        int fromOtherClasses = 0;
        for (Check check : Check.inPackage(BOOK)) {
            String source = CheckSources.of(check);
            JavaMethod method = classes.get(check.method().getDeclaringClass())
                    .getMethod(check.method().getName(), check.method().getParameterTypes());
            for (JavaCodeUnit called : reachedFrom(method)) {
                if (called.getName().startsWith("printed") && hasABody(called)) {
                    fromOtherClasses += called.getOwner().equals(method.getOwner()) ? 0 : 1;
                    if (!declaration(called.getName()).matcher(source).find()) {
                        omitted.add(check.name() + " reaches " + called.getFullName());
                    }
                }
            }
        }
        assertThat(fromOtherClasses).isPositive();
        assertThat(omitted).isEmpty();
    }

    private static List<JavaCodeUnit> reachedFrom(JavaCodeUnit check) {
        List<JavaCodeUnit> reached = new ArrayList<>(List.of(check));
        for (int i = 0; i < reached.size(); i++) {
            Stream.concat(
                            reached.get(i).getCallsFromSelf().stream(),
                            reached.get(i).getCodeUnitReferencesFromSelf().stream())
                    .filter(call -> call.getTargetOwner().getPackageName().startsWith(BOOK))
                    .flatMap(call -> call.getTarget().resolveMember().stream())
                    .filter(called -> !reached.contains(called))
                    .forEach(reached::add);
        }
        return reached;
    }

    /** The accessor of a record's component has none, and nor has an abstract method. */
    private static boolean hasABody(JavaCodeUnit method) {
        return !method.getModifiers().contains(JavaModifier.ABSTRACT)
                && method.getOwner().tryGetField(method.getName()).isEmpty();
    }

    private static Pattern declaration(String method) {
        return Pattern.compile("[\\w>\\]] " + method + "\\([^;{]*\\) \\{");
    }
}
