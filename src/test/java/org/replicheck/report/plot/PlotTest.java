package org.replicheck.report.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.StringReader;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class PlotTest {
    private static final double[] X = {0, 1, 2};
    private static final double[] CENTRE = {0.3, 0.3, 0.4};

    @Test
    void namesStayTextInEveryKindOfPanel() throws Exception {
        String name = "<a>&\"1.23456\"";
        Plot plot = Plot.of(
                Chart.of(name, "y\0").title(name).line(name, X, X),
                Portrait.of(name, "b", "c").orbit("", List.of(CENTRE, new double[] {1, 0, 0})),
                Network.of(List.of(name, "b")).arrow(0, 1, -2, name).arrow(1, 1, 1, ""));
        assertThat(texts(plot)).filteredOn(text -> text.startsWith(name)).hasSize(6);
    }

    @Test
    void theSamePlotGivesTheSameText() {
        Plot plot = Plot.of(Portrait.of("1", "2", "3")
                .contours("f", u -> u[0] * u[1])
                .point("stable", Portrait.Symbol.FILLED, CENTRE));
        assertThat(plot.svg()).isEqualTo(plot.svg());
    }

    @Test
    void seriesDifferByMoreThanColour() {
        Chart chart = Chart.of("t", "u").line("one", X, X);
        assertThat(Plot.of(chart).svg()).doesNotContain("stroke-dasharray");
        assertThat(Plot.of(chart.line("two", X, X)).svg()).contains("stroke-dasharray");
    }

    @Test
    void aLogarithmicAxisShowsPowersOfTenAndSkipsZero() throws Exception {
        Chart chart = Chart.of("t", "u").logY().line("", X, new double[] {1, 1e-300, 0});
        assertThat(texts(Plot.of(chart))).contains("10⁰", "10⁻²⁸⁰");
    }

    @Test
    void twoDecadesInANarrowPanelGetFewerTicks() throws Exception {
        Chart chart = Chart.of("t", "u").logX().line("", new double[] {0.001, 0.01, 0.1}, X);
        assertThat(texts(Plot.of(chart))).contains("0.002", "0.005");
        assertThat(texts(Plot.of(chart, chart))).contains("0.003").doesNotContain("0.002");
    }

    @ParameterizedTest
    @CsvSource({
        "0.33333, 0.33334, 0.3333",
        "0.333333331, 0.333333339, 0.3333333",
        "1.2, 1.4, 1.",
        "100001, 100002, 10000",
        "2.001e-20, 2.009e-20, 2.00"
    })
    void aNarrowRangeHasAtLeastTwoTicks(double from, double to, String firstDigits) throws Exception {
        double[] close = {from, to};
        double[] wide = {5, 9};
        for (Chart chart : List.of(
                Chart.of("t", "u").line("", close, wide),
                Chart.of("t", "u").line("", wide, close),
                Chart.of("t", "u").logX().line("", close, wide),
                Chart.of("t", "u").logY().line("", wide, close))) {
            Network other = Network.of(List.of("a"));
            assertThat(texts(Plot.grid(3, List.of(chart, other, other))))
                    .filteredOn(text -> text.startsWith(firstDigits))
                    .hasSizeGreaterThan(1)
                    .doesNotHaveDuplicates();
        }
    }

    @Test
    void roundingNoiseDoesNotFillAnAxis() throws Exception {
        double[] noisy = {1, Math.nextUp(1.0), 1};
        assertThat(texts(Plot.of(Chart.of("t", "u").line("", X, noisy)))).contains("0.90", "1.10");
        assertThat(texts(Plot.of(Chart.of("t", "u").logY().line("", X, noisy)))).contains("0.8", "1.2");
    }

    @Test
    void aLabelAtTheEndOfAnAxisIsKeptLevel() throws Exception {
        Chart chart = Chart.of("t", "u").logY().line("", new double[] {0, 50_000}, new double[] {0.1, 1e-6});
        assertThat(texts(Plot.of(chart, chart))).contains("50000");
        assertThat(Plot.of(chart, chart).svg()).doesNotContain("rotate(-30");
    }

    @Test
    void nineSeriesHaveNineColoursAndTheirNamesStandApart() throws Exception {
        assertThat(IntStream.range(0, 9).mapToObj(Legend::colour)).doesNotHaveDuplicates();
        Chart chart = Chart.of("t", "u").lines("u", new double[] {0, 1}, List.of(new double[12], new double[12]));
        assertThat(texts(Plot.of(chart))).contains(Sketch.padded("u₁", 2), Sketch.padded("u₁₂", 2));
    }

    @Test
    void longerLabelsStandFurtherApart() {
        assertThat(Ticks.linear(new Axis.Span(0, 5), 200).labels()).containsExactly("0", "1", "2", "3", "4", "5");
        assertThat(Ticks.linear(new Axis.Span(0, 0.005), 200).labels()).containsExactly("0", "0.002", "0.004");
        assertThat(Ticks.linear(new Axis.Span(-2.5e-8, 0), 200).labels()).containsExactly("-2·10⁻⁸", "-1·10⁻⁸", "0");
    }

    @Test
    void aColourBarKeepsItsTitleAndLabelsApart() throws Exception {
        List<String> texts = texts(Plot.of(Portrait.of("a", "b", "c").contours("f", u -> 0.005 * u[0])));
        assertThat(texts).contains("f\u00a0\u00a0\u200b", "0.002", "0.004").doesNotContain("0.001");
    }

    @Test
    void thinningKeepsASpikeAndDropsAStraightStretch() {
        double[] x = IntStream.range(0, 1000).asDoubleStream().toArray();
        double[] y = DoubleStream.of(x).map(t -> t == 400 ? 1 : 0).toArray();
        assertThat(new Curve("", x, y).thinned(1000, 1).x).containsExactly(0, 399, 400, 401, 999);
    }

    @Test
    void dataThatCannotBeDrawnIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Chart.of("t", "u").line("u", X, new double[2]))
                .withMessageContaining("3 x values but 2 y values");
        assertThatIllegalArgumentException().isThrownBy(() -> Chart.of("t", "u").xRange(1, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> Network.of(2).arrow(0, 2, 1, ""));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Portrait.of("1", "2", "3").curve("", List.of(new double[2])));
        assertThatIllegalArgumentException().isThrownBy(Plot::of);
    }

    private static List<String> texts(Plot plot) throws Exception {
        NodeList texts = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(plot.svg())))
                .getElementsByTagName("text");
        return IntStream.range(0, texts.getLength())
                .mapToObj(i -> texts.item(i).getTextContent().strip())
                .toList();
    }
}
