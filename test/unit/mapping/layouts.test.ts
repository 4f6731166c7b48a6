import assert from 'node:assert/strict';
import { problemsOf, read, sketch } from '../reading.js';
import { csv, findsTrees, rows, seesNone, type Case } from './cases.js';

const column = (header: string, values: string): string =>
  [header, ...values.split(' ')].join('\n');
const THREE_LEVELS = 'A,B,C\nA,B,D\nA,B,E\nA,F,G';

describe('detection of paths', () => {
  findsTrees([
    [
      'qualified names with rows for leaves only',
      [
        'name,size',
        ...['a.p', 'a.q', 'b.r', 'b.s', 'c.t', 'c.u'].map((name) => `lib.${name},1`),
      ].join('\n'),
      'paths in name, split at "."',
      'lib(a(p q) b(r s) c(t u))',
    ],
    [
      'numbered items',
      'Item,Description\n1,A\n1.1,B\n1.2,C\n2,D\n2.1,E',
      'paths in Item, split at "."',
      'A(B C) D(E)',
    ],
    [
      'headings that end in .0',
      'WBS,Task\n1.0,A\n1.1,B\n2.0,C\n2.1,D',
      'paths in WBS, split at "."',
      'A(B) C(D)',
    ],
    [
      'an outline with both 1 and 1.0',
      'WBS,Task\n1,A\n1.0,B\n1.1,C',
      'paths in WBS, split at "."',
      'A(B C)',
    ],
    [
      'depths that say more than the dots do',
      'Level,Code,Name\n1,01,A\n2,01.1,B\n3,01.11,C\n3,01.12,D\n2,01.2,E\n3,01.21,F',
      'depth in Level',
      'A(B(C D) E(F))',
    ],
  ]);

  seesNone([
    [
      'categories with a slash in their names',
      csv('name,category', 12, (id) => `n${id},${['Toys/Games', 'Home/Garden'][id % 2]}`),
    ],
    ['file names', column('path', 'a.csv a.json b.csv b.json')],
  ]);
});

describe('detection of codes', () => {
  findsTrees([
    [
      'codes that grow by a digit, under a range',
      column('code', '11 111 1111 1113 115 1151 31-33 311 3111 3115 332'),
      'codes in code',
      '11(111(1111 1113) 115(1151)) 31-33(311(3111 3115) 332)',
    ],
    [
      'far more codes than are sampled',
      csv('code', 20_000, (id) => id.toString(4).replace(/./g, (digit) => '1357'[Number(digit)])),
      'codes in code',
    ],
    [
      'codes of letters and digits, in any order',
      column('code', 'A01B A01C A02B A03B A03D A01 A02 A03 B01 A B'),
      'codes in code',
      'A(A01(A01B A01C) A02(A02B) A03(A03B A03D)) B(B01)',
    ],
  ]);

  seesNone([
    ['a count', csv('code', 300, String)],
    [
      'a count with gaps',
      ['code', ...rows(900, (id) => id).filter((id) => (id * id) % 7 < 3)].join('\n'),
    ],
    ['a count in hexadecimal', csv('code', 900, (id) => id.toString(16).toUpperCase())],
    ['a count in binary', csv('code', 63, (id) => id.toString(2))],
    ['round numbers', column('code', '1 2 5 10 20 50 100 200 500 1000')],
  ]);

  it('reads any codes on request, and reports a repeat', () => {
    const hierarchy = read('code\n1\n123\n123', { path: 'code', separator: '' });
    assert.equal(sketch(hierarchy), '1(123 123)');
    assert.deepEqual(problemsOf(hierarchy), ['4:1 duplicate-id 123']);
  });
});

describe('detection of levels', () => {
  findsTrees([
    ...[
      'Level I,Level II,Level III',
      'level_one,level_two,level_three',
      'First Level,Second Level,Third Level',
      '一级分类,二级分类,三级分类',
      'ADM0_EN,ADM1_EN,ADM2_EN',
      'NAME_0,NAME_1,NAME_2',
    ].map((header): Case => [
      header,
      `${header}\n${THREE_LEVELS}`,
      header.replaceAll(',', ' › '),
      'A(B(C D E) F(G))',
    ]),
    ['titles in a staircase', 'Title 1,Title 2\nA,\n,B\n,C\nD,', 'Title 1 › Title 2', 'A(B C) D'],
  ]);

  seesNone([
    [
      'the players in a game',
      csv('name1,name2,name3', 60, (id) => `p${id % 4},q${id % 7},r${id % 11}`),
    ],
  ]);
});
