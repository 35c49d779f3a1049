// The park's things, all made of boxes and cones. A model faces +z, with +y up.
import {
  BoxGeometry,
  ConeGeometry,
  Group,
  InstancedMesh,
  Matrix4,
  Mesh,
  MeshLambertMaterial,
  Object3D,
  Quaternion,
  Vector3,
  type BufferGeometry,
} from 'three';
import type { Path3, Pose3 } from 'wayline/3d';

type Triple = [x: number, y: number, z: number];

const BOX = new BoxGeometry();
const CONE = new ConeGeometry(0.5, 1, 7);
const paint = (color: string): MeshLambertMaterial => new MeshLambertMaterial({ color });
const RED = paint('#e0402f');
const YELLOW = paint('#ffcb3d');
const BLUE = paint('#2470d6');
const SLATE = paint('#48565a');
const WHITE = paint('#f8f9f5');
const GRASS = paint('#a9d18e');
const LEAF = paint('#2f9468');

const SLEEPER_SPACING = 1;
const POST_SPACING = 7;
const GOLDEN_ANGLE = 2.39996;

export function place(object: Object3D, pose: Pose3): void {
  object.position.copy(pose);
  object.quaternion.fromArray(pose.quaternion);
}

function box(material: MeshLambertMaterial, size: Triple, at: Triple): Mesh {
  const mesh = new Mesh(BOX, material);
  mesh.scale.set(...size);
  mesh.position.set(...at);
  return mesh;
}

/** Sizes and moves a unit shape, in the frame of a pose or else of the world. */
function matrix(size: Triple, at: Triple, pose?: Pose3): Matrix4 {
  const frame = new Object3D();
  if (pose) place(frame, pose);
  frame.updateMatrix();
  const local = new Matrix4().compose(new Vector3(...at), new Quaternion(), new Vector3(...size));
  return local.premultiply(frame.matrix);
}

function many(shape: BufferGeometry, material: MeshLambertMaterial, matrices: Matrix4[]): Mesh {
  const mesh = new InstancedMesh(shape, material, matrices.length);
  matrices.forEach((each, index) => mesh.setMatrixAt(index, each));
  return mesh;
}

export function car(isFirst: boolean): Group {
  const body = isFirst ? YELLOW : RED;
  return new Group().add(
    box(body, [1.8, 0.7, 2.6], [0, 0.55, 0]),
    box(body, [1.6, 0.35, 0.7], [0, 1.05, 0.9]),
    box(SLATE, [1.5, 0.6, 0.3], [0, 1.15, -0.9]),
  );
}

export function glider(): Group {
  return new Group().add(
    box(RED, [1, 1, 7], [0, 0, -0.5]),
    box(YELLOW, [12, 0.25, 1.9], [0, 0.4, 0.6]),
    box(YELLOW, [4, 0.2, 1.1], [0, 0.3, -3.5]),
    box(RED, [0.25, 2, 1.2], [0, 1.4, -3.5]),
  );
}

export function thread(path: Path3): Mesh {
  const dashes = path
    .sample({ spacing: 2 })
    .map((pose) => matrix([0.25, 0.25, 1.1], [0, 0, 0], pose));
  return many(BOX, SLATE, dashes);
}

/** Rails, sleepers and posts along a path, with a station just before its start. */
export function railway(path: Path3): Group {
  const poses = path.sample({ spacing: SLEEPER_SPACING });
  const rails = poses.flatMap((pose) =>
    [-0.7, 0.7].map((side) => matrix([0.22, 0.22, SLEEPER_SPACING * 1.12], [side, 0, 0], pose)),
  );
  const sleepers = poses.map((pose) => matrix([1.5, 0.12, 0.25], [0, -0.12, 0], pose));
  const posts = path
    .sample({ spacing: POST_SPACING })
    .filter(({ up }) => up.y > 0.6)
    .map(({ x, y, z }) => matrix([0.35, y - 0.2, 0.35], [x, (y - 0.2) / 2, z]));

  const height = path.at(0).y;
  const station = new Group().add(
    box(WHITE, [3, height, 18], [3, -height / 2, -6]),
    box(RED, [3.6, 0.3, 18], [3.2, 3.4, -6]),
    ...[-14, -6, 2].map((along) => box(SLATE, [0.25, 3.4, 0.25], [4, 1.7, along])),
  );
  place(station, path.at(0));
  return new Group().add(
    many(BOX, BLUE, rails),
    many(BOX, SLATE, sleepers),
    many(BOX, WHITE, posts),
    station,
  );
}

/** Grass, and trees that keep clear of the path and out of the way of the view. */
export function grounds(path: Path3): Group {
  const trees: Matrix4[] = [];
  for (let index = 1; index < 170; index++) {
    const x = 13 * Math.sqrt(index) * Math.cos(index * GOLDEN_ANGLE);
    const z = 13 * Math.sqrt(index) * Math.sin(index * GOLDEN_ANGLE);
    const height = 5 + (index % 4);
    const hidesPath = z > -55 && z < 70 && Math.abs(x) < 65;
    if (hidesPath || path.nearest([x, 0, z]).gap < 8) continue;
    trees.push(matrix([height * 0.6, height, height * 0.6], [x, height / 2, z]));
  }
  return new Group().add(box(GRASS, [900, 1, 900], [0, -0.5, 0]), many(CONE, LEAF, trees));
}
