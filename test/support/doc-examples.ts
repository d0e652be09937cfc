import { readFileSync } from 'node:fs';
import { parseAst, type Plugin } from 'vite';

/**
 * Runs each `js` block of a Markdown page as a test, in a module of its own. A comment `// => value` after an
 * expression is checked, and so is `// throws code`. A block that uses `document` runs in the browser alone,
 * and one that imports from `node:` or a Node entry in Node alone.
 */
export function docExamples(runtime: 'node' | 'browser'): Plugin {
  return {
    name: 'doc-examples',
    enforce: 'pre',
    resolveId: (id) => (/\.md\.\d+\.js$/.test(id) ? id : undefined),
    load(id) {
      const [, page, line] = /^(.*\.md)(?:\.(\d+)\.js)?(?:\?.*)?$/.exec(id) ?? [];
      if (!page || /[?&]raw/.test(id)) return undefined;
      const examples = examplesOf(page);
      if (line) return withAssertions(examples.get(Number(line)) ?? '');
      const tests = [...examples]
        .filter(([, code]) => runsIn(code, runtime))
        .map(([at]) => `test('example at line ${at}', () => import(${JSON.stringify(`${page}.${at}.js`)}));`);
      const suite = `describe('examples', () => { ${tests.join('\n')} });`;
      return `import { describe, test } from 'vitest';\n${tests.length ? suite : ''}`;
    },
  };
}

function examplesOf(page: string): Map<number, string> {
  const text = readFileSync(page, 'utf8');
  const blocks = [...text.matchAll(/^```js\r?\n([^]*?)^```/gm)];
  return new Map(blocks.map((block) => [text.slice(0, block.index).split('\n').length, block[1]]));
}

function runsIn(code: string, runtime: string): boolean {
  if (/from '(node:|treeloom\/(server|catalog|vite|site))/.test(code)) return runtime === 'node';
  return runtime === 'browser' || !/\bdocument\./.test(code);
}

function withAssertions(code: string): string {
  let result = code;
  let checked = 0;
  for (const statement of parseAst(code).body.toReversed()) {
    const claim = /^\s*\/\/ (=>|throws) (.*(?:\n\/\/ {2,}.*)*)/.exec(code.slice(statement.end));
    if (!claim || statement.type !== 'ExpressionStatement') continue;
    const actual = code.slice(statement.start, statement.end).replace(/;$/, '');
    const expected = claim[2].replaceAll('\n//', '\n');
    const assertion =
      claim[1] === '=>'
        ? `expect(${actual}).toEqual(${expected});`
        : `expect(() => ${actual}).toThrow(expect.objectContaining({ code: '${expected.split(/[:\s]/)[0]}' }));`;
    result = result.slice(0, statement.start) + assertion + result.slice(statement.end + claim[0].length);
    checked++;
  }
  if (checked !== code.split(/\/\/ (?:=>|throws) /).length - 1) {
    throw new Error('A "// =>" or "// throws" comment must follow an expression at the top level.');
  }
  return `import { expect } from 'vitest';\n${result}`;
}
