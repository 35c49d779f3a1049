import { arcLength, facing38, splinePath } from 'wayline';

const road = document.getElementById('road')!;
const car = document.getElementById('car')!;

// Where to go: a smooth loop through five points.
const points = [
  { x: 110, y: 90 },
  { x: 330, y: 120 },
  { x: 540, y: 70 },
  { x: 500, y: 250 },
  { x: 170, y: 250 },
];
const track$ = splinePath(points, { closed: true });

// How: at 180 pixels a second, lap after lap, facing along the road.
const car$ = track$.pipe(arcLength({ speed: 180, repeat: 'loop' }), facing38());

// Draw.
track$.subscribe((path) => road.setAttribute('d', path.toSvg()));
car$.subscribe(({ x, y, frame }) => {
  car.style.translate = `${x}px ${y}px`;
  car.style.backgroundPositionX = `${-64 * frame}px`;
});
