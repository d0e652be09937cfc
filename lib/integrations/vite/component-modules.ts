// What a module's syntax tells of its components, before it has run.

/** As much of an ESTree node as this needs. Rollup and Rolldown each have types of their own. */
export interface Statement {
  type: string;
  start: number;
  end: number;
  name?: string;
  source?: { value: unknown } | null;
  specifiers?: Statement[];
  imported?: Statement;
  local?: Statement;
  declaration?: Statement | null;
  declarations?: Statement[];
  id?: Statement | null;
  init?: Statement | null;
  callee?: Statement;
}

const COMPONENT_MAKERS = new Set(['component', 'router']);

/** Whether it has exports, and each is the result of a call that may give a component. Only running it tells for sure. */
export function mayExportOnlyComponents(statements: Statement[]): boolean {
  const otherTools = appImports(statements)
    .filter(({ imported }) => !COMPONENT_MAKERS.has(imported?.name ?? ''))
    .map(({ local }) => local!.name);
  const values = new Map(
    statements
      .flatMap((statement) => (statement.declaration ?? statement).declarations ?? [])
      .map(({ id, init }) => [id!.name, init]),
  );
  const exported = statements
    .flatMap(exportsOf)
    .map((value) => (value.type === 'Identifier' ? values.get(value.name) : value));
  return (
    exported.length > 0 &&
    exported.every((value) => value?.type === 'CallExpression' && !otherTools.includes(value.callee!.name))
  );
}

/** The name under which a module imports a function of `treeloom/app`, and where that import stands. */
export function localNameOf(
  wanted: string,
  statements: Statement[],
): { name: string; start: number; end: number } | undefined {
  const found = appImports(statements).find(({ imported }) => imported?.name === wanted);
  return found && { name: found.local!.name!, start: found.start, end: found.end };
}

function appImports(statements: Statement[]): Statement[] {
  return statements
    .filter(({ type, source }) => type === 'ImportDeclaration' && source!.value === 'treeloom/app')
    .flatMap(({ specifiers }) => specifiers!);
}

/** The expression or the local name of each export. An export from another module gives its whole statement. */
function exportsOf(statement: Statement): Statement[] {
  const { type, source, declaration, specifiers } = statement;
  if (!type.startsWith('Export')) return [];
  if (source) return [statement];
  if (!declaration) return specifiers!.map(({ local }) => local!);
  return declaration.declarations?.map(({ id }) => id!) ?? [declaration];
}
