/**
 * The command line; docs/command-line.md is its manual. It is one package so that {@link org.replicheck.cli.Main} can be
 * its only public class.
 *
 * <p><b>Commands.</b> {@code Main} prepares the {@code Arguments} and runs one {@code Subcommand}, which holds its
 * options, asks the solver or the claims, and shows the answer.
 *
 * <ul>
 *   <li>claim and errata: {@code ClaimQuery} and {@code NearMatches} find; {@code ClaimView}, with {@code Tex}, and
 *       {@code ClaimJson} show.
 *   <li>analyze: an {@code Analysis} gathers the solver's answers, a {@code Summary} words them, and {@code
 *       AnalysisPage} and {@code PhasePortrait} make the page.
 *   <li>quasispecies: a {@code Balance} at one rate, or a {@code Sweep}.
 *   <li>simulate and adapt: all in their commands.
 * </ul>
 *
 * <p><b>Input</b> passes through these stages.
 *
 * <ol>
 *   <li>{@code Source}, with {@code Decoding}: the text of a file or an argument.
 *   <li>{@code Grid}, with {@code Separator} or {@code Brackets}: rows of cells.
 *   <li>{@code Table}: the rows that hold data, without titles and remarks.
 *   <li>{@code ModelReader} or {@code ListReader}, with {@code Numerals} and {@code Names}: exact numbers and their
 *       names. {@code GambitReader} starts from the text.
 *   <li>{@code StartReader} or {@code FitnessReader}: what a list means.
 * </ol>
 *
 * <p><b>Output</b> goes to the {@code Terminal}, as text or {@code Json}, and to {@code OutputFiles}. {@code Numbers}
 * writes the numbers, and {@code Shares} cuts long lists.
 */
package org.replicheck.cli;
