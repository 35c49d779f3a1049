export type Axis = 'x' | 'y';

/** For each axis, the indices of the columns that may hold it. */
export type Candidates = Record<Axis, number[]>;

/** For each axis, the patterns of its name, from the surest to the least sure. */
export type Spelling = Record<Axis, RegExp[]>;

export const AXES = ['x', 'y'] as const;

const UNIT = 'm|mm|cm|km|in|ft|px|pt|pixels?|met(?:re|er)s?';
const PLACE = 'pos|position|coord|coordinate|coordinates|loc|location';
/** The longest start of a name that is looked at. */
const LONGEST = 200;

const word = (source: string): RegExp => new RegExp(`(^| )(${source})( |$)`);
const whole = (source: string): RegExp => new RegExp(`^(${source})( (${UNIT}))?$`);
const placed = (source: string): RegExp =>
  new RegExp(`(^| )((${PLACE}) ?(${source})|(${source}) ?(${PLACE}))( (${UNIT}))?$`);
const spelling = (x: string, y: string, ...forms: ((source: string) => RegExp)[]): Spelling => ({
  x: forms.map((form) => form(x)),
  y: forms.map((form) => form(y)),
});
const exactly = (source: string): RegExp => new RegExp(`^(${source})$`);

/** `x`, `X (mm)`, `posX`. */
export const PLAIN = spelling('x', 'y', exactly, whole, placed);
/** Those, or else x of anything, such as `ball_x`. */
export const QUALIFIED = spelling('x', 'y', exactly, whole, placed, word);

const LONGITUDE = String.raw`(gps)?(lon|lng|long)(deg|dd)?|\w*longitud[eo]?|longitudine|lange|langengrad|laenge|经度|経度|долгота`;
const LATITUDE = String.raw`(gps)?lat(deg|dd)?|\w*latitud[eo]?|latitudine|breite|breitengrad|纬度|緯度|широта`;
export const DEGREES = spelling(LONGITUDE, LATITUDE, exactly, word);
export const GRID = spelling('eastings?|rechtswert', 'northings?|hochwert', word);

/** Spellings that could mean something else, and so count only as a pair. */
export const SHORT = [
  spelling('east|ost|est|este', 'north|nord|norte', whole, placed),
  spelling('(utm |local |enu |ned )?(e|east)', '(utm |local |enu |ned )?(n|north)', whole, placed),
  spelling(
    String.raw`(p|c|t|utm|map|world)x|x(\d+|c|m|p)`,
    String.raw`(p|c|t|utm|map|world)y|y(\d+|c|m|p)`,
    whole,
  ),
  spelling('left', 'top', whole),
];

const TIME = word(
  String.raw`(date|gps|unix)?time(stamp)?s?|stamp|date|epoch|utc|elapsed|zeit|datum|uhrzeit|temps|tiempo`,
);
const TIME_UNIT = 's|secs?|seconds?|ms|msec|millis|milliseconds?|us|ns|min|minutes?|h|hours?';
const SHORT_TIME = new RegExp(`^(ts?|ts? (${TIME_UNIT})|secs?|seconds?|ms|millis(econds)?)$`);
const ROW_NUMBER =
  /^(?![xy] )(.* )?(id|idx|index|seq|sequence)( |$)|(^| )(no|nr|num|number)$|^(row|frame|step|tick|sample|order|unnamed 0|(f|object|row|point|node)id)$/;
const ACCELERATION = word(
  String.raw`acc[xyz]?|accel\w*|a[xyz]|gforce|g force|g [xyz]|(lat|lon|long) g|g (lat|lon|long)`,
);
const ACCELERATION_UNIT = /\/s(\^?2|²|\/s)|[([]g[)\]]/i;
const OTHER_MEASURE = word(
  String.raw`v|vel\w*|speed|gyro?\w*|mag|magnet\w*|grav\w*|force|torque|rot|rotation|orientation|quat\w*|angular|err|error|std|stdev|sd|sigma|var|variance|cov|accuracy|uncertainty|scale|size|delta|normal|tangent|wind`,
);
/** The start of `latLng.lat`, which says nothing of the axis. */
const BOTH_DEGREES = /\b(lat\w* (lng|lon\w*)|(lng|lon\w*) lat\w*) (?=lat|lon|lng|ele)/;
/** German for longitude and latitude, but either alone is more likely a size. */
const LENGTH_AND_WIDTH = [word('lange|laenge'), word('breite')];
const ELEVATION = word('ele|elev|elevation|alt|altitude|height|hohe|altitud');

/** `posX`, `pos_x`, `POSPosition` and `Pos. X` become words in lower case, without accents. */
export function wordsOf(name: string): string {
  return name
    .slice(0, LONGEST)
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/gu, ' ')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
}

export function isTimeName(name: string): boolean {
  const words = wordsOf(name);
  return TIME.test(words) || SHORT_TIME.test(words);
}

export function isElevationName(name: string): boolean {
  return ELEVATION.test(wordsOf(name)) && !isOtherMeasure(name);
}

/** What a column is named as, if that can never be a coordinate. */
export function roleOf(name: string): string | undefined {
  const words = wordsOf(name);
  if (isTimeName(name)) return 'a time';
  if (name === '#' || ROW_NUMBER.test(words)) return 'a row number';
  return ACCELERATION.test(words) || ACCELERATION_UNIT.test(name) ? 'an acceleration' : undefined;
}

/** Whether it names something with an x and a y that is no position, such as a velocity. */
function isOtherMeasure(name: string): boolean {
  return roleOf(name) !== undefined || OTHER_MEASURE.test(wordsOf(name)) || /\/s\b/.test(name);
}

/** The words of each name that may be that of a position. The others are left empty. */
export function positionWords(names: readonly string[]): string[] {
  const words = names.map((name) =>
    isOtherMeasure(name) ? '' : wordsOf(name).replace(BOTH_DEGREES, ''),
  );
  const isPaired = LENGTH_AND_WIDTH.every((pattern) => words.some((one) => pattern.test(one)));
  const isSize = (one: string): boolean => LENGTH_AND_WIDTH.some((pattern) => pattern.test(one));
  return isPaired ? words : words.map((one) => (isSize(one) ? '' : one));
}

/** For each axis, the columns with the best claim to it under one spelling. */
export function spelt(words: readonly string[], patterns: Spelling): Candidates {
  const best = (axis: Axis): number[] => {
    const tiers = patterns[axis].map((pattern) => indicesOf(words, (one) => pattern.test(one)));
    return tiers.find((tier) => tier.length) ?? [];
  };
  return { x: best('x'), y: best('y') };
}

/** The columns that have the name asked for: exactly, or else but for case. */
export function called(names: readonly string[], asked: string): number[] {
  const fold = (name: string): string => name.trim().normalize().toLowerCase();
  const exact = indicesOf(names, (name) => name === asked);
  return exact.length ? exact : indicesOf(names, (name) => fold(name) === fold(asked));
}

export function indicesOf<T>(list: readonly T[], test: (item: T, at: number) => boolean): number[] {
  return [...list.keys()].filter((at) => test(list[at], at));
}
