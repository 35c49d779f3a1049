export interface Heading {
  id: string;
  text: string;
  /** 2 or 3. */
  level: number;
}

export interface NavLink {
  title: string;
  /** From the site's root, as in `/docs/facing/`. */
  route: string;
  description?: string;
}

export interface NavSection {
  title: string;
  links: NavLink[];
}
