/**
 * A code prints a dimensional rule once for each system of units, with constants rounded apart
 * (4700√MPa, 15100√kgf/cm², 57000√psi). Following the user's own printing keeps their check by hand exact.
 */
export type Printing = "si" | "metric" | "inchPound";
