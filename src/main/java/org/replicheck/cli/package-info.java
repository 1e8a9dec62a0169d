/** The commands, and the readers of users' files. The mathematics is the solver's; docs/command-line.md is the manual. */
package org.replicheck.cli;
