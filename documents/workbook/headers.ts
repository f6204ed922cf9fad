import { MAX_TITLE_ROWS } from "../../functions/tables/layout";

/** How many rows to read when looking for a header under its titles and notes. */
export const HEADER_SEARCH_ROWS = MAX_TITLE_ROWS + 1;
