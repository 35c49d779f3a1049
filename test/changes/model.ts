// What the manual says that a mover does, in the plainest terms. It imports nothing. Its tracks are
// polylines of four points, and the tests keep to numbers that doubles hold exactly.

const distanceBetween = (a, b) => Math.hypot(b[0] - a[0], b[1] - a[1]);

function measure(points, closed) {
  const corners = closed ? [...points, points[0]] : points;
  const marks = [0];
  for (let i = 1; i < corners.length; i++) {
    marks.push(marks[i - 1] + distanceBetween(corners[i - 1], corners[i]));
  }
  return { corners, marks, length: marks.at(-1) };
}

export class Model {
  speed = 0;
  queue = [];
  /** The index of every waypoint reported so far. */
  passed = [];
  /** Waypoints that were reported in this lap, and that an edit has put ahead again. */
  spared = [];

  constructor(plan, closed) {
    this.plan = plan;
    this.closed = closed;
    this.laps = plan.times ?? (plan.repeat ? Infinity : 1);
  }

  /** Where this lap starts and ends. Round a loop, the count goes on past the seam. */
  get ends() {
    const { from = '0%', to = '100%', repeat } = this.plan;
    const [a, b] = [from, to].map((share) => (parseFloat(share) / 100) * this.track.length);
    if (this.closed && repeat === 'loop') return [a, a + this.track.length];
    return repeat === 'pingPong' && this.lap % 2 === 1 ? [b, a] : [a, b];
  }

  get span() {
    return Math.abs(this.ends[1] - this.ends[0]);
  }

  get way() {
    return Math.sign(this.ends[1] - this.ends[0]);
  }

  get position() {
    return this.ends[0] + this.way * this.offset;
  }

  get arrived() {
    return this.lap === this.laps - 1 && this.offset === this.span;
  }

  get pose() {
    const { corners, marks, length } = this.track;
    const distance = this.position > length ? this.position - length : this.position;
    const side = Math.max(0, marks.findIndex((mark) => mark >= distance) - 1);
    const share = (distance - marks[side]) / (marks[side + 1] - marks[side]);
    const [x, y] = corners[side].map((value, i) => value + share * (corners[side + 1][i] - value));
    return { x, y, progress: this.offset / this.span };
  }

  /** The waypoints met between two positions, numbered on past the seam. */
  between(from, to) {
    const { marks, length } = this.track;
    const all = this.closed ? [...marks, ...marks.slice(1).map((mark) => mark + length)] : marks;
    const met = [...all.keys()].filter((i) =>
      from < to ? from < all[i] && all[i] <= to : to <= all[i] && all[i] < from,
    );
    return from < to ? met : met.reverse();
  }

  goTo(offset) {
    const from = this.position;
    this.offset = offset;
    for (const number of this.between(from, this.position)) {
      if (this.spared.includes(number)) this.spared = this.spared.filter((n) => n !== number);
      else this.passed.push(number % 4);
    }
  }

  placeAt(lap, offset) {
    Object.assign(this, { lap, offset, spared: [] });
  }

  offsetOf(distance) {
    let offset = this.way * (distance - this.ends[0]);
    if (this.closed && offset < 0) offset += this.track.length;
    return Math.min(Math.max(offset, 0), this.span);
  }

  begin(track) {
    this.track = track;
    this.placeAt(0, 0);
  }

  takeNextIfArrived() {
    if (this.arrived && this.queue.length > 0) this.begin(this.queue.shift());
  }

  path(points) {
    const track = measure(points, this.closed);
    const { next } = this.plan;
    if (!this.track || next === 'restart') return this.begin(track);
    if (next === 'queue') return this.arrived ? this.begin(track) : this.queue.push(track);

    const { position, offset, span } = this;
    const reported = [...this.between(this.ends[0], position), ...this.spared];
    this.track = track;
    this.offset = next === 'continue' ? this.offsetOf(position) : (offset / span) * this.span;
    const behind = this.between(this.ends[0], this.position);
    this.passed.push(...behind.filter((n) => !reported.includes(n)).map((n) => n % 4));
    this.spared = reported.filter((n) => !behind.includes(n));
  }

  setSpeed(speed) {
    this.speed = speed;
  }

  seek(share) {
    this.placeAt(this.lap, this.offsetOf((parseFloat(share) / 100) * this.track.length));
    this.takeNextIfArrived();
  }

  tick(milliseconds) {
    const step = (this.speed * milliseconds) / 1000;
    if (step > 0) this.goOn(step);
    if (step < 0) this.backUp(-step);
  }

  goOn(step) {
    let left = step;
    while (left >= this.span - this.offset) {
      left -= this.span - this.offset;
      this.goTo(this.span);
      if (!this.arrived) this.placeAt(this.lap + 1, 0);
      else if (this.queue.length > 0) this.takeNextIfArrived();
      else return;
    }
    this.goTo(this.offset + left);
  }

  backUp(step) {
    let left = step;
    while (left > this.offset) {
      left -= this.offset;
      this.goTo(0);
      if (this.lap === 0 && !this.plan.backThroughStart) return;
      this.placeAt(this.lap - 1, this.span);
    }
    this.goTo(this.offset - left);
  }

  skip() {
    if (this.laps === Infinity) this.goTo(this.span);
    else this.goOn(Infinity);
  }
}
