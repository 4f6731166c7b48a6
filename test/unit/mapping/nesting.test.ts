import { findsTrees, rows, seesNone } from './cases.js';

describe('detection of nesting', () => {
  findsTrees([
    [
      'comments on comments',
      [{ text: 'A', comments: [{ text: 'B', comments: [{ text: 'C' }] }] }],
      'nested in comments',
      'A(B(C))',
    ],
    [
      'one level of replies',
      [{ id: 1, text: 'A', replies: [{ id: 2, text: 'B' }] }],
      'nested in replies',
      'A(B)',
    ],
    [
      'lists of children in a wrapper',
      {
        name: 'A',
        children: { total: 1, nodes: [{ name: 'B', children: { nodes: [{ name: 'C' }] } }] },
      },
      'nested in children.nodes',
      'A(B(C))',
    ],
    [
      'children under the same key as the tops',
      { status: 'draft', concept: [{ code: 'a', concept: [{ code: 'b' }] }, { code: 'c' }] },
      'nested in concept',
      'a(b) c',
    ],
    [
      'names with a language',
      [
        {
          name_en: 'A',
          districts: [{ name_en: 'B', zip: 1, x: 1, wards: [{ name_en: 'C', y: 1 }] }],
        },
      ],
      'nested in districts, wards',
      'A(B(C))',
    ],
    [
      'maps whose first members are all leaves',
      {
        name: 'top',
        version: '1',
        uses: {
          ...Object.fromEntries(rows(6, (id) => [`p${id}`, { version: '1' }])),
          q: { version: '1', size: 1, uses: { r: { version: '1' } } },
        },
      },
      'nested in uses',
      'top(p1 p2 p3 p4 p5 p6 q(r))',
    ],
  ]);

  seesNone([
    [
      'GeoJSON',
      {
        type: 'FeatureCollection',
        features: rows(2, () => ({ type: 'Feature', geometry: { type: 'Point' } })),
      },
    ],
    [
      'a manifest',
      {
        name: 'A',
        licenses: [{ name: 'B' }],
        resources: [{ name: 'C', sources: [{ name: 'D' }] }],
      },
    ],
    ['posts with comments', rows(2, (id) => ({ id, text: 'A', comments: [{ id, text: 'B' }] }))],
  ]);
});
