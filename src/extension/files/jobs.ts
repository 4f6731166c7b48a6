import { analyze, textOf, type AnalysisOptions } from '../../analysis/analyze.js';
import type { HierarchyData } from '../../analysis/hierarchy-data.js';
import { suggest } from '../../analysis/suggest.js';
import { attempt, type Failure } from '../../formats/failure.js';
import type { Choices } from '../../mapping/mapping.js';

export type Input = string | Uint8Array;

export interface Analysed {
  readonly data: HierarchyData;
  /** Sent back only if the input was bytes. */
  readonly text?: string;
  readonly error?: undefined;
}

/** What a file's bytes say about its encoding. */
export interface Decoding {
  readonly encoding: string;
  readonly isGuess: boolean;
  readonly hasHierarchy: boolean;
}

/** All that runs in the worker. Arguments and results are plain data. */
export const JOBS = {
  /** `earlier` is how the file was read before this edit. One typo should not make its tree vanish. */
  analyze(
    input: Input,
    options: AnalysisOptions,
    earlier?: Choices,
  ): Analysed | { readonly error: Failure } {
    const fresh = analyze(input, options);
    const isLost =
      fresh.error?.code === 'no-hierarchy' || fresh.hierarchy?.mapping.shape === 'structure';
    const again = isLost && earlier ? analyze(input, earlier) : undefined;
    const { hierarchy, error } = again?.hierarchy ? again : fresh;
    if (error) return { error };
    return { data: hierarchy.data, text: typeof input === 'string' ? undefined : hierarchy.text };
  },

  suggest,

  decoding(bytes: Input, options: AnalysisOptions): Decoding | { readonly error: Failure } {
    return attempt(() => {
      const { text, encoding = 'utf-8', isGuess = false } = textOf(bytes, options.encoding);
      return {
        encoding,
        isGuess,
        hasHierarchy: !analyze(text, { ...options, orStructure: false }).error,
      };
    });
  },
};

export type Jobs = typeof JOBS;

export interface Request<J extends keyof Jobs = keyof Jobs> {
  readonly job: J;
  readonly args: Parameters<Jobs[J]>;
}
