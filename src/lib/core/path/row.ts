/** The doubles in a row of a flat path's table. */
export const ROW = 23;
