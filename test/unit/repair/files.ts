import fc from 'fast-check';

const ID_SETS = [
  ['1', '2', '3', '10', '25', '300', '9007199254740993', '98', '99'],
  ['sales', 'finance', 'legal', 'design', 'büro', 'x/y', 'data', 'finanse', 'gone'],
  ['a,b', 'say "hi"', '=sum', "'=text", 'back\\slash', '日本', 'two words', 'lo,st', '@gone'],
];
/** The last two ids of a set belong to no record. */
const MOST_RECORDS = 7;

const index = fc.nat(MOST_RECORDS - 1);
const reference = fc.oneof(
  { weight: 8, arbitrary: index },
  { weight: 2, arbitrary: fc.constantFrom(7, 8) },
);

const styles = fc.record({
  shape: fc.constantFrom('parent', 'children', 'edges'),
  format: fc.constantFrom('csv', 'csv', 'pretty', 'compact', 'comments', 'lines', 'keyed'),
  ids: fc.constantFrom(...ID_SETS),
  eol: fc.constantFrom('\n', '\r\n'),
  finalEol: fc.boolean(),
  delimiter: fc.constantFrom(',', ';', '\t'),
  quoting: fc.constantFrom('needed', 'all', 'spaced', 'short'),
  list: fc.constantFrom('one', 'array', 'cell', 'brackets'),
  stubs: fc.boolean(),
  marker: fc.constantFrom('absent', 'null', '0', 'NULL', 'self'),
  mirror: fc.boolean(),
  linkFirst: fc.boolean(),
});

/** Small files of every editable shape, in the styles that people save them in, most with faults. */
export const files = fc
  .tuple(
    styles,
    fc.array(
      fc.record({
        repeats: fc
          .option(index, { freq: 2, nil: undefined })
          .chain((at) => fc.nat(5).map((roll) => (roll === 0 ? at : undefined))),
        names: fc.array(fc.record({ at: reference, shouts: fc.nat(9).map((roll) => roll === 5) }), {
          maxLength: 2,
        }),
      }),
      { minLength: 3, maxLength: MOST_RECORDS },
    ),
  )
  .map(([style, drawn]) => fileOf(style, drawn));

function fileOf(style, drawn) {
  const { shape, format } = style;
  const isCsv = format === 'csv';
  if (shape === 'children' && style.list === 'one') style.list = 'array';
  if (shape === 'edges') style.list = 'one';
  if (isCsv && style.list === 'array') style.list = 'cell';
  const inCells = style.list === 'cell' || style.list === 'brackets';
  const ids =
    (inCells || style.quoting === 'spaced') && style.ids === ID_SETS[2] ? ID_SETS[1] : style.ids;
  const isKeyed = format === 'keyed' && shape !== 'edges';
  if (shape !== 'parent' && !['absent', 'null'].includes(style.marker)) style.marker = 'null';

  let records = drawn.map(({ repeats, names }, at) => ({
    id: ids[isKeyed || repeats === undefined || style.mirror ? at : Math.min(repeats, at)],
    name: `N${at}`,
    names: names
      .slice(0, style.list === 'one' && shape !== 'edges' ? 1 : 2)
      .map((name) =>
        name.shouts && shape !== 'edges' ? ids[name.at].toUpperCase() : ids[name.at],
      ),
  }));
  // Cells are read as lists only while one of them lists a known id. These anchors are never edited.
  if (inCells) {
    const [first, second] = ['k-1', 'k-2'];
    records.push(
      { id: first, name: 'K0', names: [] },
      { id: second, name: 'K1', names: [] },
      { id: 'k-3', name: 'K2', names: [first, second] },
    );
  }
  if (shape === 'edges') {
    records = records.flatMap(({ id, names }) =>
      names.length === 0 ? { id, names } : names.map((name) => ({ id, names: [name] })),
    );
  }

  const field = shape === 'children' ? 'children' : 'parent';
  const idField = shape === 'edges' ? 'child' : 'id';
  const hasStubs = style.stubs && !isCsv && !inCells && shape !== 'edges';
  const hasMirror = style.mirror && shape === 'parent' && !isCsv;
  const idOf = (id) => (/^\d+$/.test(id) && !isCsv ? { number: id } : id);
  const valueOf = ({ id, names }) => {
    const all = names.length === 0 && style.marker === 'self' ? [id] : names;
    if (all.length === 0) {
      if (style.marker === 'null' && style.list === 'array') return [];
      return { absent: undefined, null: null, 0: idOf('0'), NULL: 'NULL' }[style.marker];
    }
    if (style.list === 'cell') return all.join('|');
    if (style.list === 'brackets') return `['${all.join("', '")}']`;
    const values = all.map((each) => (hasStubs ? { type: 'link', id: idOf(each) } : idOf(each)));
    return style.list === 'array' ? values : values[0];
  };
  const rows = records.map((record, at) => {
    const link = { [field]: valueOf(record) };
    const below = records.filter(
      (other) => other !== record && other.names.some((name) => name.toLowerCase() === record.id),
    );
    return {
      ...(style.linkFirst && link),
      [idField]: idOf(record.id),
      ...(shape === 'edges' ? style.stubs && { qty: `${at}` } : { name: record.name }),
      ...(hasMirror && { children: below.map(({ id }) => idOf(id)) }),
      ...link,
    };
  });

  const path = hasStubs ? `${field}.id` : field;
  const choices = {
    shape,
    format: isCsv ? 'csv' : 'json',
    ...(isCsv ? { delimiter: style.delimiter, headerRow: 1 } : { records: '' }),
    ...(shape === 'edges' ? { child: 'child', label: [] } : { id: 'id', label: ['name'] }),
    ...(shape === 'children' ? { children: [path] } : { parent: path }),
  };
  const text = isCsv ? csvOf(rows, style) : jsonOf(rows, style, isKeyed);
  return {
    text: text + (style.finalEol ? style.eol : ''),
    choices,
    hasMirror,
    isKeyed,
    style,
    anchors: inCells ? 3 : 0,
  };
}

function csvOf(rows, { delimiter, quoting, eol }) {
  const cell = (value) => {
    const text = (value ?? '').replace(/^'+[=@]/, "'$&");
    const isQuoted = quoting === 'all' || text.includes(delimiter) || text.includes('"');
    return isQuoted ? `"${text.replaceAll('"', '""')}"` : text;
  };
  const lines = [Object.keys(rows[0]), ...rows.map(Object.values)].map((values, at) => {
    const cells = values.map(cell);
    if (quoting === 'short' && at < rows.length && cells.at(-1) === '') cells.pop();
    return cells.join(quoting === 'spaced' ? `${delimiter} ` : delimiter);
  });
  return lines.join(eol);
}

function jsonOf(rows, { format, eol }, isKeyed) {
  const indent = format === 'compact' || format === 'lines' ? undefined : 2;
  const write = (value) =>
    JSON.stringify(value, (_, each) => (each?.number ? `<${each.number}>` : each), indent).replace(
      /"<(\d+)>"/g,
      '$1',
    );
  if (format === 'lines') return rows.map(write).join(eol);
  let text = write(
    isKeyed ? Object.fromEntries(rows.map((row) => [row.id.number ?? row.id, row])) : rows,
  );
  let count = 0;
  if (format === 'comments')
    text = text.replace(/\n/g, () => (++count % 3 ? '\n' : ` // c${count}\n`));
  return text.replaceAll('\n', eol);
}
