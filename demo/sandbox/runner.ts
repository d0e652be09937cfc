// Runs inside the sandboxed frame.
import type { Lab, Problem, Report, Sources, Tool } from '../page.ts';
import { captureConsole } from './console.ts';

declare global {
  /** Left here by frame.html. */
  var job: { sources: Sources; port: MessagePort };
  var providedModules: Tool['modules'];
}

const moduleUrl = (code: string): string =>
  URL.createObjectURL(new Blob([code], { type: 'text/javascript' }));

function addScript(type: string, text: string): HTMLScriptElement {
  return document.head.appendChild(Object.assign(document.createElement('script'), { type, text }));
}

export function start({ modules, run }: Tool): void {
  const { sources, port } = job;
  const send = (report: Report): void => port.postMessage(report);
  const editorsByUrl = new Map<string, string>();
  const urlsByPath = new Map<string, string>();
  let blamed = Object.keys(sources)[0];

  /** `trace` is a stack, or the place of a syntax error. */
  function problemOf(error: unknown, trace: string = ''): Problem {
    const { message = String(error), stack = '', file = '', line } = Object(error);
    if (Object.hasOwn(sources, file)) {
      return { editor: file, line, message: message.replace(RegExp(`^${file}(:\\d+)*: `), '') };
    }
    const [, url, codeLine] = /(blob:\S+?):(\d+)/.exec(`${stack} ${trace}`) ?? [];
    const editor = editorsByUrl.get(url);
    return editor ? { editor, line: Number(codeLine), message } : { editor: blamed, line, message };
  }

  const report = (error: unknown, trace?: string): void =>
    send({ kind: 'problem', ...problemOf(error, trace) });
  addEventListener('error', (event) =>
    report(event.error ?? event.message, `${event.filename}:${event.lineno}`),
  );
  addEventListener('unhandledrejection', (event) => report(event.reason));
  addEventListener('submit', (event) => event.preventDefault());
  addEventListener('click', followFragmentsOnly);
  provide(modules);
  document.head.appendChild(document.createElement('style')).textContent = sources.css;

  const lab: Lab = {
    sources,
    preview: document.querySelector('main')!,
    addFile(path, value) {
      providedModules[path] = { value };
      urlsByPath.set(path, moduleUrl(`export default providedModules['${path}'].value;`));
    },
    blame: (editor) => void (blamed = editor),
    show: (tab, text) => send({ kind: 'output', tab, text }),
    log: captureConsole((level, text) => send({ kind: 'log', level, text })),
    // A script element, unlike `import()`, reports the line of a syntax error. On any error the promise stays open.
    evaluate: (editor, code = sources[editor]) =>
      new Promise((resolve) => {
        const url = moduleUrl(withFiles(code, urlsByPath));
        editorsByUrl.set(url, (blamed = editor));
        Object.assign(globalThis, { resolveEditor: resolve });
        addScript('module', `import * as all from '${url}'; resolveEditor(all.default);`).onerror = () =>
          report(`Only these can be imported here: ${Object.keys(providedModules).join(', ')}.`);
      }),
  };
  run(lab).then(() => send({ kind: 'done' }), report);
}

/** Lets the visitor's code import these objects by name. */
function provide(modules: Tool['modules']): void {
  globalThis.providedModules = { ...modules };
  const imports = Object.entries(modules).map(([name, exports]) => [
    name,
    moduleUrl(`export const { ${Object.keys(exports)} } = providedModules['${name}'];`),
  ]);
  addScript('importmap', JSON.stringify({ imports: Object.fromEntries(imports) }));
}

/** A module in a blob has no folder, so even an import map cannot give it a relative path. */
function withFiles(code: string, urlsByPath: Map<string, string>): string {
  return code.replaceAll(/(?<=\bfrom\s*['"])\.[^'"]+/g, (path) => urlsByPath.get(path) ?? path);
}

function followFragmentsOnly(event: MouseEvent): void {
  const href = (event.target as Element).closest('a')?.getAttribute('href');
  if (href == null) return;
  event.preventDefault();
  if (href.startsWith('#')) document.getElementById(href.slice(1))?.scrollIntoView();
}
