// Never run. It must compile against the packed declarations, errors that it expects included.
import { of, type Observable, type ObservedValueOf } from 'rxjs';
import {
  arcLength,
  atTime,
  catmullRom,
  crowd,
  cruise,
  facing38,
  followAtDistance,
  leash,
  scrub,
  steer,
  waypointsPassed,
  type CrowdOrder,
  type TravelPose,
} from 'wayline';
import { asCamera, splinePath3 } from 'wayline/3d';
import { geoPath, type GeoPose } from 'wayline/geo';

declare function emitted<O extends Observable<unknown>>(stream$: O): ObservedValueOf<O>;

// A waypoint keeps the fields of its course, and its data.
const route$ = geoPath([{ lng: 0, lat: 0, data: 'Quay' }]);
const quay = emitted(route$.pipe(arcLength(), facing38(), waypointsPassed()));
quay satisfies { lng: number; lat: number; data?: string };
emitted(route$.pipe(atTime(0))).passed[0].lng satisfies number;
const bus = emitted(route$.pipe(cruise({ stops: ({ data }) => data?.length })));
bus.nextStop?.waypoint?.lat satisfies number | undefined;
bus satisfies TravelPose<string> & GeoPose;
const climb$ = splinePath3([{ x: 0, y: 0, z: 0, data: 7 }]).pipe(scrub(0), asCamera());
emitted(climb$.pipe(waypointsPassed())) satisfies { z: number; data?: number };
const path = catmullRom([{ x: 0, y: 0, data: 'Mill' }]);
// @ts-expect-error A flat waypoint has no z.
emitted(of(path).pipe(arcLength(), waypointsPassed())) satisfies { z: number };
// @ts-expect-error Its data is a string.
emitted(of(path).pipe(cruise())).passed[0].data satisfies number | undefined;

// Each live option takes a store, and no other option does.
declare const store: { subscribe(listener: (value: number) => void): () => void };
declare const flag: { subscribe(listener: (value: boolean) => void): () => void };
arcLength({ speed: store, skip: flag, next: 'keepPlace' });
arcLength({ duration: 9, skip: flag });
cruise({ speed: store, skip: flag });
steer({ from: [0, 0], speed: store, turnRate: store });
leash({ count: store, spacing: store });
followAtDistance({ count: store, spacing: 9 });
// @ts-expect-error A clock is an Observable.
arcLength({ clock: store });
// @ts-expect-error A speed is a number.
arcLength({ speed: flag });

declare const orders$: Observable<CrowdOrder<number, typeof path>>;
const { passed, progress } = emitted(orders$.pipe(crowd()));
passed[0] satisfies { id: number; waypoint: { data?: string } };
progress satisfies Float64Array;
