import { parser } from '@lezer/javascript';
import type { Lab } from '../page.ts';
import { describe } from '../sandbox/describe.ts';

/**
 * Runs an editor's script. Where `// =>` or `// throws` follows an expression at the top level, the console gets the
 * expression and what came of it.
 */
export async function runShowingResults(lab: Lab, editor: string): Promise<void> {
  const show = (source: string, result: string): void => {
    lab.log('code', source);
    lab.log('result', result);
  };
  const results = {
    gave: (source: string, value: unknown) => show(source, describe(value)),
    threw(source: string, error: unknown) {
      const { code, message = String(error) } = Object(error);
      show(source, `throws ${code ? `${code}: ` : ''}${message}`);
    },
  };
  Object.assign(globalThis, { scratchpadResults: results });
  await lab.evaluate(editor, withResults(lab.sources[editor]));
}

/** Adds no line break, so that errors keep their lines. */
function withResults(code: string): string {
  let result = code;
  for (const { from, to } of parser.parse(code).topNode.getChildren('ExpressionStatement').toReversed()) {
    const claim = /^\s*\/\/ (=>|throws)/.exec(code.slice(to))?.[1];
    if (!claim) continue;
    const expression = code.slice(from, to).replace(/;$/, '');
    const source = JSON.stringify(expression);
    const call = `scratchpadResults.gave(${source}, (${expression}));`;
    const guarded = `try { ${call} } catch (error) { scratchpadResults.threw(${source}, error); }`;
    result = result.slice(0, from) + (claim === 'throws' ? guarded : call) + result.slice(to);
  }
  return result;
}
