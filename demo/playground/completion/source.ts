import {
  snippetCompletion,
  type Completion,
  type CompletionContext,
  type CompletionSource,
} from '@codemirror/autocomplete';
import { syntaxTree } from '@codemirror/language';
import type { EditorState } from '@codemirror/state';
import { MEMBERS } from './members.ts';
import { nodesOf, type NamedNode } from './names.ts';
import { NodeResolver } from './resolve.ts';

const WORD = /^[\w$]*$/;
const TEXTS = ['String', 'TemplateString', 'LineComment', 'BlockComment', 'RegExp'];

const memberOptions: Completion[] = Object.entries(MEMBERS).map(([label, [detail, info]], index) => ({
  label,
  detail,
  info,
  type: detail ? 'method' : 'property',
  // The table starts with what is used most.
  boost: -index,
}));

/** Completes the members and children of a node, and the `render_` methods for the nodes of these templates. */
export function nodeCompletion(templates: () => string[]): CompletionSource {
  return (context) => {
    const { state, pos } = context;
    const here = syntaxTree(state).resolveInner(pos, -1);
    const nodes = [...templates(), ...templatesInStrings(state)].flatMap(nodesOf);
    const resolver = new NodeResolver(state.doc, nodes);

    if (here.name === 'String') {
      const owner = resolver.ownerOfCall(here.parent?.parent, 'child');
      const options = childNames(resolver.resolve(owner)).map((label) => ({ label, type: 'variable' }));
      return { from: here.from + 1, options };
    }
    if (TEXTS.includes(here.name)) return null;

    const { from, text } = context.matchBefore(/[\w$]*/)!;
    if (here.parent?.name === 'MemberExpression' && ['.', '?.', 'PropertyName'].includes(here.name)) {
      const owners = resolver.resolve(here.parent.firstChild);
      if (owners.length === 0) return null;
      return { from, options: [...childNames(owners).map(childOption), ...memberOptions], validFor: WORD };
    }

    const isKey =
      here.name === 'PropertyDefinition' || (context.explicit && here.name === 'ObjectExpression');
    if (!isKey && !text.startsWith('render')) return null;
    return { from, options: namesOf(nodes).map((name) => methodOption(name, context)), validFor: WORD };
  };
}

function templatesInStrings(state: EditorState): string[] {
  const strings: string[] = [];
  syntaxTree(state).iterate({
    enter({ name, from, to }) {
      if (name === 'String' || name === 'TemplateString') strings.push(state.sliceDoc(from + 1, to - 1));
    },
  });
  return strings.filter((text) => text.includes('tdi='));
}

const namesOf = (nodes: NamedNode[]): string[] => [...new Set(nodes.map(({ name }) => name))];

const childNames = (nodes: NamedNode[]): string[] => namesOf(nodes.flatMap(({ children }) => children));

const isIdentifier = (name: string): boolean => /^[\p{L}_$][\p{L}\d_$]*$/u.test(name);

function childOption(name: string): Completion {
  const label = isIdentifier(name) && !Object.hasOwn(MEMBERS, name) ? name : `child('${name}')`;
  return { label, detail: 'child', type: 'variable', boost: 1 };
}

function methodOption(name: string, { state, pos }: CompletionContext): Completion {
  const label = `render_${name}`;
  const key = isIdentifier(label) ? label : `'${label}'`;
  const hasBody = /^\s*[(:=]/.test(state.sliceDoc(pos, state.doc.lineAt(pos).to));
  if (hasBody) return { label, apply: key, type: 'method' };
  const comma = syntaxTree(state).resolveInner(pos, -1).parent?.parent?.name === 'ClassBody' ? '' : ',';
  return snippetCompletion(`${key}(node) {\n\t\${}\n}${comma}`, { label, type: 'method' });
}
