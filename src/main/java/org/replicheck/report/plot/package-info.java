/** Pictures of given data, as SVG. Lets-Plot draws them; nothing here computes the data. */
package org.replicheck.report.plot;
