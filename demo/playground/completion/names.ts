import { Template, TreeloomError } from 'treeloom';

export interface NamedNode {
  name: string;
  children: NamedNode[];
}

/** Every node of a template, at any depth, apart from separators. */
export function nodesOf(source: string): NamedNode[] {
  const nodes: NamedNode[] = [];
  const path: NamedNode[] = [];
  for (const [, indent, name] of outlineOf(source).matchAll(/^( *)(\S+)/gm)) {
    const node: NamedNode = { name, children: [] };
    const depth = indent.length / 2;
    path[depth] = node;
    if (name.startsWith(':')) continue;
    path[depth - 1]?.children.push(node);
    nodes.push(node);
  }
  return nodes;
}

function outlineOf(source: string): string {
  try {
    return Template.from(source).outline();
  } catch (error) {
    // The template's own pane shows the mistake.
    if (error instanceof TreeloomError) return '';
    throw error;
  }
}
