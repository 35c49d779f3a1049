// Code in a link waits for a click. Code that this site wrote a moment ago need not.

const KEY = 'wayline:handover';

/** Lets the link with this fragment run by itself, the next time that this browser opens it. */
export function vouchFor(fragment: string): void {
  try {
    localStorage.setItem(KEY, fragment);
  } catch {
    // Without storage the link still opens, and waits like any other.
  }
}

/** Whether this site vouched for the fragment. That holds once. */
export function takeVoucher(fragment: string): boolean {
  try {
    if (localStorage.getItem(KEY) !== fragment) return false;
    localStorage.removeItem(KEY);
    return true;
  } catch {
    return false;
  }
}
