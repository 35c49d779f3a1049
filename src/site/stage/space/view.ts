import type { Path3, Pose3, Vector } from 'wayline/3d';

/** What a stage in space shows at one moment. */
export interface View {
  path: Path3;
  /** A coaster is drawn as cars on rails, and a glider as wings on a thread. */
  kind: 'coaster' | 'glider';
  movers: readonly Pose3[];
  /** Where the camera is. Without it, the whole path is seen from outside. */
  eye?: Pose3 | undefined;
  /** How the camera at `eye` is turned: by that pose's quaternion, or by three.js's `lookAt`. */
  aim: 'quaternion' | 'lookAt';
}

/** The angle from the top of the picture to the bottom, in degrees. */
export const fieldOfView = ({ eye }: View): number => (eye ? 75 : 24);

export function ahead({ x, y, z, forward }: Pose3, distance: number): Vector {
  return { x: x + forward.x * distance, y: y + forward.y * distance, z: z + forward.z * distance };
}

/** Where to stand, and what to look at, to see a whole path. */
export function overlook(path: Path3): { from: Vector; at: Vector } {
  const { minX, minY, minZ, width, height, depth } = path.bounds();
  const at = { x: minX + width / 2, y: minY + height * 0.3, z: minZ + depth / 2 };
  return { from: { x: at.x - width * 0.22, y: at.y + width * 0.5, z: at.z + width * 1.24 }, at };
}
