import assert from 'node:assert/strict';
import { renamed } from './editing.js';

describe('A rename', () => {
  it('changes the id and every reference, however loosely that is written', () => {
    assert.equal(
      renamed('id,parent,size\n1,,1\n2,1.0,1\n3," 1",1\n11,2|1,1\n', '1', '7'),
      'id,parent,size\n7,,1\n2,7,1\n3,"7",1\n11,2|7,1\n',
    );
  });

  it('keeps the type of each place, and quotes what is no number', () => {
    const text = '[{"id":1},{"id":2,"parent":1},{"id":3,"parent":"1"}]';
    assert.equal(renamed(text, '1', '9'), text.replaceAll('1', '9'));
    assert.equal(renamed(text, '1', '09'), text.replace(/"?1"?/g, '"09"'));
  });

  it('quotes and escapes an id when it must', () => {
    assert.equal(
      renamed('id,parent\na,\nb,a\n', 'a', 'x,"y"'),
      'id,parent\n"x,""y""",\nb,"x,""y"""\n',
    );
    assert.equal(
      renamed('[{"id":"\\u00e9"},{"id":"b","parent":"\\u00e9"}]', 'é', 'ü"'),
      '[{"id":"\\u00fc\\""},{"id":"b","parent":"\\u00fc\\""}]',
    );
  });

  it('changes the key that a record is under, and its place in a list of children', () => {
    const text =
      '{"a":{"id":"a","parent":null,"children":["b"]},"b":{"id":"b","parent":"a","children":["c"]},"c":{"id":"c","parent":"b","children":[]}}';
    assert.equal(renamed(text, 'b', 'x'), text.replaceAll('"b"', '"x"'));
  });

  it('changes what nested records say of their parent', () => {
    const text =
      '{"id":"a","children":[{"id":"b","parentId":"a","children":[{"id":"c","parentId":"b"}]}]}';
    assert.equal(renamed(text, 'b', 'x', { shape: 'nested' }), text.replaceAll('"b"', '"x"'));
  });

  it('changes both ends in an edge list', () => {
    const text = 'parent,child\n,a\na,b\nb,c\nb,d\n';
    assert.equal(renamed(text, 'b', 'x'), text.replaceAll('b', 'x'));
    assert.equal(renamed(text, 'a', 'x'), 'parent,child\n,x\nx,b\nb,c\nb,d\n');
  });

  it('may change only the letter case, or take a root marker that the file does not use', () => {
    assert.equal(renamed('id,parent\nx,\nb,x\n', 'x', 'X'), 'id,parent\nX,\nb,X\n');
    assert.equal(renamed('id,parent\nx,\nb,x\n', 'x', 'root'), 'id,parent\nroot,\nb,root\n');
  });

  it('refuses an id that has a meaning already', () => {
    const text = 'id,parent,name\n1,0,Top\n2,1,Left\n3,1|2,Right\n4,99,Lost\n';
    assert.equal(renamed(text, '2', '3.0'), '"3.0" is already the id of "Right".');
    assert.equal(renamed(text, '2', '99'), '"99" is in use: "Lost" refers to it.');
    assert.equal(renamed(text, '2', '0'), '"0" means "no record" in this file.');
    assert.match(renamed(text, '4', 'a|b'), /would not be read as one id/);
    assert.equal(renamed(text, '2', ' '), 'An id cannot be empty.');
  });

  it('reads and writes an id with quotes in a list', () => {
    const listing = (id) => `id,parent\n"${id}",\nb,\nc, "b|${id}"\n`;
    assert.equal(renamed(listing('a ""x""'), 'a "x"', '"y" z'), listing('""y"" z'));
  });

  it('changes only the last value of a repeated key', () => {
    const naming = (id) =>
      `[{"id":"a"},{"id":"${id}","parent":"a"},{"id":"c","parent":"a","parent":"${id}"}]`;
    assert.equal(renamed(naming('b'), 'b', 'x'), naming('x'));
  });
});
