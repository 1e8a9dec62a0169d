/** The pages, errata and JSON that a run writes. docs/report.md describes them. */
package org.replicheck.report;
