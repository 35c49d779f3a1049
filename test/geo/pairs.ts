/** Points from `lng lat, lng lat`. */
export const pairs = (text) => text.split(',').map((pair) => pair.trim().split(' ').map(Number));
