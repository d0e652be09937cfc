// linkedom takes longer to load than all the rest, and sanitizing a string needs none of it. Only `require` can load
// a module in the middle of a call.

/** The one CommonJS file among linkedom's modules, and so the one that Node lists. */
const TRACE = /[\\/]linkedom[\\/]commonjs[\\/]canvas\.cjs$/;

/**
 * Where the app has imported linkedom, that copy is used, so that the app can mix its nodes with ours. Otherwise the
 * build in one file is: to require modules that an `import()` is still loading would make both fail.
 */
function load(): unknown {
  const isImported = Object.entries(require.cache ?? {}).some(
    ([path, file]) => TRACE.test(path) && file?.loaded,
  );
  return isImported ? require('./load-linkedom.js').loadLinkedom() : require('./load-linkedom.own.js');
}

/** Jest claims the condition `module-sync`, yet before Node 24.9 it cannot require an ES module. */
function loadOrExplain(): unknown {
  try {
    return load();
  } catch (cause) {
    if ((cause as { code?: string }).code !== 'ERR_REQUIRE_ESM') throw cause;
    const message =
      "treeloom cannot load its DOM here. In Jest, set testEnvironmentOptions: { customExportConditions: ['node', 'worker'] }.";
    throw Object.assign(new Error(message, { cause }), { name: 'TreeloomError', code: 'no-dom' });
  }
}

let linkedom: unknown;

exports.loadLinkedom = (): unknown => (linkedom ??= loadOrExplain());
