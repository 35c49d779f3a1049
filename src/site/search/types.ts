/** The text under one heading of a page. */
export interface Passage {
  /** Its route, with the heading's anchor. */
  id: string;
  page: string;
  /** Empty for the top of a page. */
  heading: string;
  text: string;
}
