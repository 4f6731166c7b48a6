import type { QuickPickItem } from 'vscode';
import type { TableSummary } from '../../analysis/suggest.js';
import type { Choices } from '../../mapping/mapping.js';
import { askField, askFields, askText } from './questions.js';

interface ShapeItem extends QuickPickItem {
  readonly needsJson?: boolean;
  readonly ask: (table: TableSummary) => Promise<Choices>;
}

/** A way into each shape, for when no guess is right. */
export const SHAPE_ITEMS: readonly ShapeItem[] = [
  {
    label: 'Id and Parent…',
    description: 'each record names its parent',
    async ask(table) {
      const id = await askField(table, 'Which field identifies a record?');
      return {
        shape: 'parent',
        id,
        parent: await askField(table, "Which field holds the parent's id?", [id]),
      };
    },
  },
  {
    label: 'Group by Columns…',
    description: 'any table, such as by region and then by city',
    ask: async (table) => ({
      shape: 'levels',
      levels: await askFields(
        table,
        (level) => (level === 1 ? 'Group by which field?' : 'And then by which?'),
        'Done',
      ),
    }),
  },
  {
    label: 'Id and Children…',
    description: 'each record lists the ids of its children',
    async ask(table) {
      const id = await askField(table, 'Which field identifies a record?');
      return {
        shape: 'children',
        id,
        children: [await askField(table, 'Which field lists the children?', [id])],
      };
    },
  },
  {
    label: 'Parent and Child…',
    description: 'each record is one link',
    async ask(table) {
      const parent = await askField(table, 'Which field holds the parent?');
      return {
        shape: 'edges',
        parent,
        child: await askField(table, 'Which field holds the child?', [parent]),
      };
    },
  },
  {
    label: 'Path…',
    description: 'such as Home > Kitchen, a/b or 1.2.10',
    async ask(table) {
      const path = await askField(table, 'Which field holds the path?');
      const samples = table.fields.find(({ name }) => name === path)?.samples.join('') ?? '';
      const likely = /[>/\\|]|::/.exec(samples)?.[0] ?? '.';
      return {
        shape: 'path',
        path,
        separator: await askText('What separates the steps?', likely, required),
      };
    },
  },
  {
    label: 'Code…',
    description: 'that grows with each level, such as 11, 111, 1111',
    ask: async (table) => ({
      shape: 'path',
      path: await askField(table, 'Which field holds the code?'),
      separator: '',
    }),
  },
  {
    label: 'Depth…',
    description: 'a level number, and the order of the rows',
    ask: async (table) => ({
      shape: 'indent',
      depthField: await askField(table, 'Which field holds the depth?'),
    }),
  },
  {
    label: 'Nested…',
    description: 'records inside records',
    needsJson: true,
    async ask() {
      const keys = await askText(
        'Which keys hold the children? Separate several by commas.',
        'children',
        required,
      );
      return { shape: 'nested', children: keys.split(',').map((key) => key.trim()) };
    },
  },
];

function required(text: string): string | undefined {
  return text === '' ? 'This cannot be empty.' : undefined;
}
