// Draws a view with three.js. Import it only lazily, so that other pages never load that.
import {
  Color,
  DirectionalLight,
  HemisphereLight,
  InstancedMesh,
  PerspectiveCamera,
  Scene,
  WebGLRenderer,
  type Group,
} from 'three';
import { car, glider, grounds, place, railway, thread } from './models.js';
import { ahead, fieldOfView, overlook, type View } from './view.js';

/** A browser allows only a few WebGL contexts, so all stages share one and copy from it. */
let shared: WebGLRenderer | undefined;

/** There is none if the browser has no WebGL 2. */
export function openPark(): Park | undefined {
  if (!shared) {
    const canvas = document.createElement('canvas');
    const context = canvas.getContext('webgl2', { antialias: true });
    if (!context) return undefined;
    shared = new WebGLRenderer({ canvas, context });
  }
  return new Park(shared);
}

export class Park {
  readonly #renderer: WebGLRenderer;
  readonly #camera = new PerspectiveCamera(50, 1, 0.3, 700);
  readonly #scene = new Scene();
  #path: View['path'] | undefined;
  #outside: ReturnType<typeof overlook> | undefined;
  #movers: Group[] = [];

  constructor(renderer: WebGLRenderer) {
    this.#renderer = renderer;
    this.#scene.background = new Color('#bfe3f7');
  }

  draw(view: View, canvas: HTMLCanvasElement): void {
    if (view.path !== this.#path || view.movers.length !== this.#movers.length) this.#build(view);
    view.movers.forEach((pose, index) => place(this.#movers[index], pose));
    this.#aim(view, canvas.width / canvas.height);

    // The shared canvas only grows, since resizing it for each stage would be slow.
    const { width, height } = canvas;
    const source = this.#renderer.domElement;
    if (source.width < width || source.height < height) {
      this.#renderer.setSize(Math.max(source.width, width), Math.max(source.height, height), false);
    }
    this.#renderer.setViewport(0, source.height - height, width, height);
    this.#renderer.render(this.#scene, this.#camera);
    canvas.getContext('2d')?.drawImage(source, 0, 0);
  }

  clear(): void {
    this.#scene.traverse((object) => {
      if (object instanceof InstancedMesh) object.dispose();
    });
    this.#scene.clear();
  }

  #build({ path, kind, movers }: View): void {
    this.clear();
    const sun = new DirectionalLight('#ffffff', 1.4);
    sun.position.set(-1, 3, 2);
    this.#path = path;
    this.#outside = overlook(path);
    this.#movers = movers.map((_, index) => (kind === 'coaster' ? car(index === 0) : glider()));
    const way = kind === 'coaster' ? railway(path) : thread(path);
    const daylight = new HemisphereLight('#ffffff', '#9aa89a', 1.9);
    this.#scene.add(sun, daylight, grounds(path), way, ...this.#movers);
  }

  #aim(view: View, aspect: number): void {
    const camera = this.#camera;
    const { eye, aim } = view;
    if (eye && aim === 'quaternion') {
      place(camera, eye);
    } else {
      const { from, at } = eye ? { from: eye, at: ahead(eye, 1) } : this.#outside!;
      camera.position.copy(from);
      camera.lookAt(at.x, at.y, at.z);
    }
    camera.fov = fieldOfView(view);
    camera.aspect = aspect;
    camera.updateProjectionMatrix();
  }
}
