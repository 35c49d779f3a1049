import type { CrowdFrame, MoverId } from 'wayline';
import { FRAMES, PAINTS } from './car.js';

export type Sprites = CrowdFrame<MoverId, Float32Array>;

const VERTEX = `#version 300 es
layout(location = 0) in float x;
layout(location = 1) in float y;
layout(location = 2) in float frame;
uniform vec2 stage;
uniform float size;
out vec2 texel;
void main() {
  vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1);
  vec2 at = (vec2(x, y) + (corner - 0.5) * size) / stage;
  gl_Position = vec4(2.0 * at.x - 1.0, 1.0 - 2.0 * at.y, 0, 1);
  vec2 cell = vec2(frame, gl_InstanceID % ${PAINTS.length});
  texel = (cell + corner) / vec2(${FRAMES}, ${PAINTS.length});
}`;

const FRAGMENT = `#version 300 es
precision highp float;
uniform sampler2D atlas;
in vec2 texel;
out vec4 colour;
void main() {
  colour = texture(atlas, texel);
}`;

/** Draws a whole crowd in one instanced WebGL call, on a canvas of its own. */
export class SpriteBatch {
  readonly #gl: WebGL2RenderingContext;
  readonly #program: WebGLProgram;
  readonly #buffers: WebGLBuffer[];

  /** `atlas` has a column for each frame and a row for each paint. Without WebGL 2, gives nothing. */
  static create(atlas: TexImageSource): SpriteBatch | undefined {
    const gl = document.createElement('canvas').getContext('webgl2', { antialias: false });
    return gl ? new SpriteBatch(gl, atlas) : undefined;
  }

  private constructor(gl: WebGL2RenderingContext, atlas: TexImageSource) {
    this.#gl = gl;
    this.#program = link(gl);
    gl.useProgram(this.#program);

    this.#buffers = [gl.FLOAT, gl.FLOAT, gl.UNSIGNED_SHORT].map((type, location) => {
      const buffer = gl.createBuffer();
      gl.bindBuffer(gl.ARRAY_BUFFER, buffer);
      gl.enableVertexAttribArray(location);
      gl.vertexAttribPointer(location, 1, type, false, 0, 0);
      gl.vertexAttribDivisor(location, 1);
      return buffer;
    });

    gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
    gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, atlas);
    gl.generateMipmap(gl.TEXTURE_2D);
    gl.enable(gl.BLEND);
    gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
  }

  get canvas(): HTMLCanvasElement {
    return this.#gl.canvas as HTMLCanvasElement;
  }

  /** Draws onto `target`, which shows a stage of `width` by `height`, and waits for the GPU. */
  draw(
    target: CanvasRenderingContext2D,
    { count, x, y, frame }: Sprites,
    { width, height, size }: { width: number; height: number; size: number },
  ): void {
    const gl = this.#gl;
    const { canvas } = this;
    if (canvas.width !== target.canvas.width || canvas.height !== target.canvas.height) {
      [canvas.width, canvas.height] = [target.canvas.width, target.canvas.height];
    }
    gl.viewport(0, 0, canvas.width, canvas.height);
    gl.uniform2f(gl.getUniformLocation(this.#program, 'stage'), width, height);
    gl.uniform1f(gl.getUniformLocation(this.#program, 'size'), size);
    gl.clear(gl.COLOR_BUFFER_BIT);

    [x, y, frame].forEach((column, location) => {
      gl.bindBuffer(gl.ARRAY_BUFFER, this.#buffers[location]);
      gl.bufferData(gl.ARRAY_BUFFER, column, gl.STREAM_DRAW);
    });
    gl.drawArraysInstanced(gl.TRIANGLE_STRIP, 0, 4, count);

    // WebGL only queues its work. Reading a pixel waits for it, so that a timer sees the real cost.
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
    target.drawImage(canvas, 0, 0, width, height);
  }

  /** A page may hold only a few contexts, and collection is too late to free one. */
  release(): void {
    this.#gl.getExtension('WEBGL_lose_context')?.loseContext();
  }
}

function link(gl: WebGL2RenderingContext): WebGLProgram {
  const program = gl.createProgram();
  for (const [type, source] of [
    [gl.VERTEX_SHADER, VERTEX],
    [gl.FRAGMENT_SHADER, FRAGMENT],
  ] as const) {
    const shader = gl.createShader(type)!;
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  if (!gl.getProgramParameter(program, gl.LINK_STATUS)) {
    throw new Error(`The sprite shaders did not link: ${gl.getProgramInfoLog(program)}`);
  }
  return program;
}
