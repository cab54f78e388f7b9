/**
 * The frame in which an analysis is declared once, with its settings and exhibits, and the list of all analyses.
 * Commands, routes and forms are made from these declarations.
 *
 * <p>May use: {@code demography}, {@code demography.growth}, {@code display}, {@code hydrology}, {@code io.tailwater},
 * {@code report}, {@code stats}, {@code table}, {@code workbench.internal.abundance}, {@code workbench.internal.age},
 * {@code workbench.internal.fishery}, {@code workbench.internal.growth}, {@code workbench.internal.input},
 * {@code workbench.internal.matrix}, {@code workbench.internal.mortality}, {@code workbench.internal.young}.
 */
package io.tailwater.workbench;
