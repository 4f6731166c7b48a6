import { isUtf8 } from 'node:buffer';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import type { Hierarchy } from '../analysis/hierarchy.js';
import { Identity } from '../analysis/identity.js';
import { NONE } from '../core/links.js';
import { writeMarkdown } from '../export/diagram/markdown.js';
import { ExportError } from '../export/export-error.js';
import {
  blockFor,
  findBlocks,
  placeDiagram,
  replaced,
  type Block,
} from '../export/markers/blocks.js';
import { excerptFor, type Recipe } from '../export/markers/recipe.js';
import { overriding } from '../mapping/choices.js';
import type { Choices } from '../mapping/mapping.js';
import type { ExportFlags } from './export.js';
import { STANDARD_INPUT, systemCause } from './input.js';
import { choicesOf } from './mapping-flags.js';
import { protectSource, writeWhole } from './output.js';
import { readTree, rootNamed } from './scope.js';
import { Exit, inert, print, warn } from './terminal.js';

/** Brings a Markdown file's diagrams up to date: the one of `source`, or with none, all that it has. */
export async function update(
  target: string,
  source: string | undefined,
  flags: ExportFlags,
): Promise<Exit> {
  if (source !== undefined) protectSource(source, target);
  const isNew = source !== undefined && !existsSync(target);
  const before = isNew ? '' : readMarkdown(target);
  const after =
    source === undefined
      ? await withAllRenewed(target, before)
      : await withDiagramOf(source, target, before, flags);

  if (after !== before && flags.check) {
    warn(`${target} is out of date. Run this again without --check to update it.`);
    return Exit.ErrorsFound;
  }
  if (after !== before) writeWhole(target, [after]);
  await print([inert(after === before ? `${target} is up to date.` : `Updated ${target}.`), '\n']);
  return Exit.Clean;
}

async function withAllRenewed(target: string, markdown: string): Promise<string> {
  const blocks = blocksOf(target, markdown);
  let renewed = 0;
  // From the end, so that the places of the others hold.
  for (const block of blocks.toReversed()) {
    const { source, snapshot, mapping } = block.recipe;
    if (source === undefined || snapshot) {
      warn(
        `${target}:${block.line}: note: this diagram cannot be made again, and is left as it is.`,
      );
      continue;
    }
    const hierarchy = await readWith(join(dirname(target), source), mapping);
    markdown = withDiagram(markdown, block, hierarchy, block.recipe);
    renewed++;
  }
  if (renewed > 0) return markdown;
  throw new ExportError(
    `${target} has no diagram to update. Add one with: rootline export FILE --update ${target}`,
  );
}

/** What the marker already says holds, unless a flag says otherwise. */
async function withDiagramOf(
  file: string,
  target: string,
  markdown: string,
  flags: ExportFlags,
): Promise<string> {
  const blocks = blocksOf(target, markdown);
  const origin: Recipe =
    file === STANDARD_INPUT
      ? { snapshot: true }
      : { source: relative(dirname(target), file).replaceAll(sep, '/') };
  const earlier = blocks.find(
    ({ recipe }) =>
      recipe.source === origin.source && recipe.mapping && !recipe.root === !flags.root,
  );
  const mapping = overriding(earlier?.recipe.mapping ?? {}, choicesOf(flags));
  const hierarchy = await readWith(file, mapping);

  const root = rootNamed(hierarchy, flags.root);
  const diagram = {
    ...origin,
    root: root === NONE ? undefined : new Identity(hierarchy).address(root),
  };
  const block = blockFor(blocks, diagram);
  const stored = block?.recipe ?? {};
  const {
    maxDepth = stored.maxDepth,
    direction = stored.direction,
    maxEdges = stored.maxEdges,
    maxCharacters = stored.maxCharacters,
  } = flags;
  return withDiagram(markdown, block, hierarchy, {
    ...diagram,
    mapping,
    maxDepth,
    direction,
    maxEdges,
    maxCharacters,
  });
}

function withDiagram(
  markdown: string,
  block: Block | undefined,
  hierarchy: Hierarchy,
  recipe: Recipe,
): string {
  const diagram = Array.from(writeMarkdown(excerptFor(hierarchy, recipe), recipe)).join('');
  return replaced(markdown, placeDiagram(markdown, block, recipe, diagram));
}

function readWith(file: string, mapping: Choices = {}): Promise<Hierarchy> {
  return readTree(file, { ...mapping, rootValue: mapping.rootValues });
}

function blocksOf(target: string, markdown: string): Block[] {
  try {
    return findBlocks(markdown);
  } catch (error) {
    throw error instanceof ExportError ? new ExportError(`${target}: ${error.message}`) : error;
  }
}

function readMarkdown(file: string): string {
  let bytes: Buffer;
  try {
    bytes = readFileSync(file);
  } catch (error) {
    throw new ExportError(`${file} cannot be read: ${systemCause(error)}.`);
  }
  if (isUtf8(bytes) && !bytes.includes(0)) return bytes.toString();
  throw new ExportError(`${file} is not UTF-8 text, so writing to it could damage it.`);
}
