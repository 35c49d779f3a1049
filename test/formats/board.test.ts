import Ajv from 'ajv';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createBoard } from 'wayline/core';
import { readBoard, writeBoard } from 'wayline/formats';
import schema from 'wayline/board.schema.json';
import { expectFault } from '../support/expect.js';
import { runs } from '../support/random.js';

const board = {
  branches: [
    { x: 0, y: 0 },
    { x: 300, y: 0, end: true },
  ],
  segments: [
    { from: 0, to: 1, tiles: [{ x: 150, y: -60, frame: 3, stop: true, data: { prize: [50] } }] },
    { from: 1, to: 0, tiles: [] },
  ],
};
const withData = (data) => ({ branches: [{ x: 0, y: 0, data }], segments: [] });
const fileOf = (fields) => JSON.stringify({ version: 1, ...board, ...fields });

describe('writeBoard', () => {
  it('writes one space to a line', () => {
    expect(writeBoard(board)).toBe(`{
  "version": 1,
  "branches": [
    { "x": 0, "y": 0 },
    { "x": 300, "y": 0, "end": true }
  ],
  "segments": [
    { "from": 0, "to": 1, "tiles": [
      { "x": 150, "y": -60, "frame": 3, "stop": true, "data": { "prize": [50] } }
    ] },
    { "from": 1, "to": 0, "tiles": [] }
  ]
}
`);
  });

  it('leaves out a field of a space that is undefined', () => {
    expect(readBoard(writeBoard(withData(undefined))).branches).toStrictEqual([{ x: 0, y: 0 }]);
  });

  const cycle = { list: [] };
  cycle.list.push(cycle);
  it.each(
    [
      [new Date(0), /branches\[0\].data must be plain data .* an instance of Date/],
      [{ a: [new Map()] }, /branches\[0\].data.a\[0\] .* an instance of Map/],
      [new (class Prize {})(), /an instance of Prize/],
      [Object.create({ inherited: 1 }), /an instance of/],
      [NaN, /found NaN/],
      [[Infinity], /found Infinity/],
      [{ a: undefined }, /data.a .* found undefined/],
      [1n, /a BigInt/],
      [{ toJSON: () => 1 }, /data.toJSON .* a function/],
      [Symbol('s'), /found Symbol\(s\)/],
      [{ [Symbol('s')]: 1 }, /a symbol for a key/],
      [new Array(2), /holes/],
      [Object.assign([1], { name: 'a' }), /named fields/],
      [cycle, /data.list\[0\] .* a cycle/],
    ].map((row) => ({ data: row[0], message: row[1] })),
  )('refuses data that JSON would change: $message', ({ data, message }) => {
    expectFault(() => writeBoard(withData(data)), 'invalid-board', message);
  });

  it('refuses a faulty board, and a version of its own', () => {
    expectFault(() => writeBoard({ ...board, branches: [] }), 'invalid-board', /branches/);
    expectFault(() => writeBoard({ ...board, version: '2.1' }), 'invalid-board', /board.version/);
  });
});

describe('readBoard', () => {
  it('gives a board as createBoard does', () => {
    const read = readBoard(fileOf({}));
    expect(read).toStrictEqual(board);
    expect(createBoard(read)).toBe(read);
  });

  it('keeps unknown fields at every level through writeBoard', () => {
    const file = `{ "$schema": "s", "version": 1, "__proto__": { "a": 1 }, "branches": [{ "x": 0, "y": 0, "b": null }],
      "segments": [{ "from": 0, "to": 0, "c": [{}], "tiles": [{ "x": 1, "y": 1, "__proto__": 4 }] }] }`;
    expect(JSON.parse(writeBoard(readBoard(file)))).toEqual(JSON.parse(file));
    expect(writeBoard(readBoard(file)).match(/__proto__/g)).toHaveLength(2);
  });

  it('reads back any JSON value that was written', () => {
    const property = fc.property(fc.jsonValue({ stringUnit: 'binary' }), (data) => {
      expect(readBoard(writeBoard(withData(data))).branches[0].data).toEqual(data);
    });
    fc.assert(property, runs(300));
  });

  it.each([
    [
      fileOf({ version: 2, branches: 'new' }),
      'unsupported-version',
      /version 2, .* up to version 1/,
    ],
    [fileOf({ version: undefined }), 'invalid-file', /must have "version": 1; found none/],
    [fileOf({ version: '1' }), 'invalid-file', /found "1"/],
    ['[]', 'invalid-file', /must be { version, branches, segments }/],
    [
      writeBoard(board).replace('-60', '"up"'),
      'invalid-board',
      /Line 9: segments\[0\].tiles\[0\].y/,
    ],
    [writeBoard(board).replace('true }', 'true },'), 'invalid-file', /Line 6: The JSON is broken/],
    [writeBoard(board).replace('[50]', '9007199254740993'), 'invalid-file', /Line 9: .* too large/],
  ])('names the cause of fault %#', (file, code, message) => {
    expectFault(() => readBoard(file), code, message);
  });
});

describe('the schema', () => {
  const validate = new Ajv().compile(schema);
  const isRead = (file) => {
    try {
      return !!readBoard(file);
    } catch {
      return false;
    }
  };

  it('agrees with readBoard when any one field is changed or removed', () => {
    const space = ['x', 'y', 'frame', 'stop', 'end', 'data', 'other'];
    const places = [
      [(file) => file, ['version', 'branches', 'segments', 'other']],
      [(file) => file.branches[0], space],
      [(file) => file.segments[0].tiles[0], space],
      [(file) => file.segments[0], ['from', 'to', 'tiles', 'other']],
    ];
    expect(validate(JSON.parse(writeBoard(board)))).toBe(true);
    for (const [partOf, keys] of places) {
      for (const key of keys) {
        for (const value of [undefined, null, true, '1', 1, 0.5, -1, -2e15, [], [1], {}]) {
          const file = JSON.parse(fileOf({}));
          partOf(file)[key] = value;
          const text = JSON.stringify(file);
          expect(validate(JSON.parse(text)), text).toBe(isRead(text));
        }
      }
    }
  });
});
