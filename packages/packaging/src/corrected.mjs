/**
 * The results in the released docs that were wrong, and so differ today. Each has the `where` and the
 * `expression` that the check prints, what it gives `now`, and the `reason`.
 */
export const CORRECTED = [];
