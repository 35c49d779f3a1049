import type { SampleOptions, Waypoint } from '../core/path/types.js';
import type { Course, Geometry } from '../core/travel/course.js';
import type { Distance, Pose } from '../core/types.js';

/** A place on the globe, in degrees on WGS84. */
export interface LngLat {
  /** Degrees east of Greenwich. It runs on past ±180 where a line crosses the antimeridian. */
  lng: number;
  /** Degrees north of the equator, from -90 to 90. */
  lat: number;
}

/**
 * A place on the globe, in any of the usual forms.
 *
 * An array is `[lng, lat]` or `[lng, lat, elevation]`, in GeoJSON's order. An object has `lng`, `lon`,
 * `long` or `longitude`, and `lat` or `latitude`, so the points of Leaflet and MapLibre fit. So does
 * the browser's `GeolocationPosition`, whose `timestamp` is its time.
 */
export type GeoPoint<D = unknown> =
  | readonly number[]
  | {
      /** The place of a `GeolocationPosition`. */
      readonly coords: {
        /** Degrees east. */
        readonly longitude: number;
        /** Degrees north. */
        readonly latitude: number;
      };
      /** Its time, in milliseconds. */
      readonly timestamp?: number | undefined;
    }
  | ((
      | {
          /** Degrees east. */
          lng: number;
        }
      | {
          /** Another name for `lng`. */
          lon: number;
        }
      | {
          /** Another name for `lng`. */
          long: number;
        }
      | {
          /** Another name for `lng`. */
          longitude: number;
        }
    ) &
      (
        | {
            /** Degrees north. */
            lat: number;
          }
        | {
            /** Another name for `lat`. */
            latitude: number;
          }
      ) & {
        /** When the mover was here: milliseconds, or a `Date`. */
        time?: number | Date | undefined;
        /** The height, which comes back in the waypoint and adds nothing to distances. */
        elevation?: number | undefined;
        /** Anything; it comes back in the waypoint. */
        data?: D;
      });

/**
 * GeoJSON that holds one line.
 *
 * That is a `LineString`, a `Polygon` for its outer ring, a `MultiLineString` whose parts join end to
 * end, or a feature or collection with just one of these in it.
 */
export interface GeoJsonLine {
  /** Which kind of GeoJSON object it is. */
  readonly type: string;
  /** The positions of a geometry. */
  readonly coordinates?: unknown;
  /** The geometry of a `Feature`. */
  readonly geometry?: unknown;
  /** The properties of a `Feature`, which are not read. */
  readonly properties?: unknown;
  /** The identifier of a `Feature`, which is not read. */
  readonly id?: unknown;
  /** The bounding box, which is not read. */
  readonly bbox?: unknown;
  /** The members of a `FeatureCollection`. */
  readonly features?: unknown;
  /** The members of a `GeometryCollection`. */
  readonly geometries?: unknown;
}

/**
 * A place and a direction on the globe.
 *
 * `x`, `y` and `heading` say the same for a north-up screen, where y grows downward.
 */
export interface GeoPose extends Pose, LngLat {
  /** The same as `lng`: degrees, not a distance. */
  x: number;
  /** `-lat`: degrees, not a distance. */
  y: number;
  /** Radians in (-π, π], clockwise from east, as `facing38` takes them. */
  heading: number;
  /** Degrees clockwise from north, in [0, 360). */
  bearing: number;
}

/** A point that a line on the globe was built from, and where it lies on the line. */
export interface GeoWaypoint<D = unknown> extends Waypoint<D>, LngLat {
  /** The height, if the input point said. */
  elevation?: number;
}

/** The options of `geoLine` and `geoPath`. */
export interface GeoLineOptions {
  /** Joins the last point to the first. Default: true for a `Polygon`, and otherwise false. */
  closed?: boolean | undefined;
}

/**
 * A line on the globe that has been measured in metres.
 *
 * It is immutable, and any number of movers can share one. Make it with `geoLine`.
 *
 * @example
 * ```ts
 * import { geoLine } from 'wayline/geo';
 *
 * const flight = geoLine([[139.7, 35.7], [-118.2, 34]]);
 * const { lng, lat, bearing } = flight.at('50%');
 * const flown = flight.slice(0, '50%').toGeoJson();
 * ```
 */
export interface GeoLine<D = unknown> extends Course<GeoPose, D, GeoWaypoint<D>> {
  /** Metres from start to end. */
  readonly length: number;
  /** One for each point that the line passes through, repeats included. */
  readonly waypoints: readonly GeoWaypoint<D>[];
  /** How a pace measures, turns and moves poses on the globe. */
  readonly geometry: Geometry<GeoPose>;
  /**
   * The pose at a distance. Beyond its ends an open line clamps and a closed one wraps, gaining 360°
   * of longitude on each lap if it goes round the world.
   */
  at(distance: Distance): GeoPose;
  /** Always 0: the line turns only at its waypoints. */
  curvatureAt(distance: Distance): number;
  /** Poses at equal distances. */
  sample(options: SampleOptions): GeoPose[];
  /**
   * The open stretch between two distances, with a waypoint at each end. With `from` beyond `to` it
   * runs backward. On a closed line it may cross the seam, for at most one lap. `to` defaults to the end.
   */
  slice(from: Distance, to?: Distance): GeoLine<D>;
  /** A `LineString` to draw: every waypoint, and enough between them for a long leg to curve. */
  toGeoJson(options?: {
    /** The most metres between one position and the next. Default: 50,000. */
    spacing?: number | undefined;
  }): {
    /** Always `'LineString'`. */
    type: 'LineString';
    /** Each position, as `[lng, lat]`. */
    coordinates: [number, number][];
  };
}
