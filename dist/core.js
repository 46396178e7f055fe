"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __esm = (fn, res, err) => function __init() {
  if (err) throw err[0];
  try {
    return fn && (res = (0, fn[__getOwnPropNames(fn)[0]])(fn = 0)), res;
  } catch (e) {
    throw err = [e], e;
  }
};
var __export = (target, all2) => {
  for (var name in all2)
    __defProp(target, name, { get: all2[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __reExport = (target, mod, secondTarget) => (__copyProps(target, mod, "default"), secondTarget && __copyProps(secondTarget, mod, "default"));
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// src/modules/served.ts
function serveLibrary(library2) {
  provide = library2;
}
function servedName(specifier) {
  const match = /^tsx-pages(?:\/(builder|jsx-runtime|jsx-dev-runtime))?$/.exec(specifier);
  return match ? match[1] ?? "index" : void 0;
}
function servedNamespace(name) {
  return { ...provide(name) };
}
var provide;
var init_served = __esm({
  "src/modules/served.ts"() {
    "use strict";
  }
});

// src/engine/problem.ts
function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}
function codeOf(error) {
  return error?.code;
}
function describeProblem({ file, line, message, hint, chain }) {
  const lines = [file === void 0 ? message : `${file}${line === void 0 ? "" : `:${line}`}: ${message}`];
  if (hint) lines.push(hint);
  const isNews = chain && (chain.length > 1 || chain.length === 1 && !message.includes(`"${chain[0]}"`));
  if (isNews) lines.push(`While building ${describeChain(chain)}`);
  return lines.join("\n  ");
}
function describeChain(chain) {
  const shown2 = chain.length > 12 ? [...chain.slice(0, 5), `(${chain.length - 10} more)`, ...chain.slice(-5)] : chain;
  return shown2.join(" -> ");
}
var UserError;
var init_problem = __esm({
  "src/engine/problem.ts"() {
    "use strict";
    UserError = class extends Error {
      details;
      constructor(message, details = {}) {
        super(message);
        this.details = details;
      }
    };
  }
});

// src/engine/failure.ts
var BuildError, Failure, thrown;
var init_failure = __esm({
  "src/engine/failure.ts"() {
    "use strict";
    init_problem();
    BuildError = class extends Error {
      name = "BuildError";
      /** The targets that led to the error, the one that failed last. */
      buildRuleTrace;
      constructor(message, buildRuleTrace = [], options2) {
        super(message, options2);
        this.buildRuleTrace = buildRuleTrace;
      }
    };
    Failure = class _Failure {
      problems;
      /** What the first problem's rule threw. */
      cause;
      constructor(problems, cause) {
        this.problems = problems;
        this.cause = cause;
      }
      /** The failures among some outcomes as one, with each problem once. */
      static among(outcomes) {
        const failures = outcomes.filter((outcome) => outcome instanceof _Failure);
        if (failures.length < 2) return failures[0];
        return new _Failure([...new Set(failures.flatMap(({ problems }) => problems))], failures[0].cause);
      }
      /** The failure behind a thrown value, if it is one that a rule got from us and passed on. */
      static behind(error) {
        return error instanceof _Failure ? error : thrown.get(error);
      }
      toError() {
        const message = this.problems.slice(0, 20).map(describeProblem).join("\n");
        const error = new BuildError(message, this.problems[0]?.chain, { cause: this.cause });
        thrown.set(error, this);
        return error;
      }
    };
    thrown = /* @__PURE__ */ new WeakMap();
  }
});

// src/library/build.ts
async function build(dir, files) {
  const folder = (0, import_node_path.resolve)(dir);
  const paths = Object.keys(files);
  const contents = await Promise.all(Object.values(files));
  const claimed = /* @__PURE__ */ new Map();
  const planned = paths.map((path, i) => {
    const location2 = locate(folder, path);
    const rival = claimed.get(location2);
    if (rival !== void 0) throw new UserError(`build(): "${rival}" and "${path}" are the same file.`);
    claimed.set(location2, path);
    return { path, location: location2, content: checkContent(contents[i], path) };
  });
  fs.mkdirSync(folder, { recursive: true });
  for (const { location: location2, content } of planned) writeWhole(location2, content);
  const hashes = planned.map(({ path, content }) => [path, (0, import_node_crypto.createHash)("sha1").update(content).digest("base64")]);
  return Object.fromEntries(hashes);
}
function locate(folder, path) {
  const location2 = (0, import_node_path.resolve)((0, import_node_path.join)(folder, path));
  const inside = (0, import_node_path.relative)(folder, location2);
  if (inside !== "" && inside.split(import_node_path.sep)[0] !== ".." && !(0, import_node_path.isAbsolute)(inside)) return location2;
  throw new UserError(`build(): "${path}" is not the path of a file inside ${folder}.`);
}
function checkContent(content, path) {
  if (typeof content === "string" || ArrayBuffer.isView(content)) return content;
  throw new UserError(`build(): the content of "${path}" is neither a string nor bytes.`, {
    hint: "For an element, pass render(element)."
  });
}
function writeWhole(location2, content) {
  const temporary = (0, import_node_path.join)((0, import_node_path.dirname)(location2), `.tsx-pages-${process.pid}.tmp`);
  try {
    fs.mkdirSync((0, import_node_path.dirname)(location2), { recursive: true });
    fs.writeFileSync(temporary, content);
    fs.renameSync(temporary, location2);
  } catch (error) {
    if (fs.existsSync(temporary)) fs.rmSync(temporary);
    throw new UserError(`build(): cannot write ${location2}: ${messageOf(error)}`);
  }
}
var import_node_crypto, fs, import_node_path;
var init_build = __esm({
  "src/library/build.ts"() {
    "use strict";
    import_node_crypto = require("node:crypto");
    fs = __toESM(require("node:fs"), 1);
    import_node_path = require("node:path");
    init_problem();
  }
});

// src/engine/suggest.ts
function didYouMean(wrong, names) {
  const { distance } = require("./vendor/fastest-levenshtein.js");
  let best;
  let limit = Math.max(2, Math.floor(wrong.length / 3)) + 1;
  for (const name of names) {
    const edits = distance(wrong.toLowerCase(), name.toLowerCase());
    if (edits < limit && edits < wrong.length) [best, limit] = [name, edits];
  }
  return best === void 0 ? "" : ` Did you mean ${JSON.stringify(best)}?`;
}
var init_suggest = __esm({
  "src/engine/suggest.ts"() {
    "use strict";
  }
});

// src/engine/check-options.ts
function checkShape(what, value, shape, warnings) {
  if (!OBJECT[1](value)) throw new UserError(`${what} must be an object.`);
  for (const key in value) {
    const field = value[key];
    if (!Object.hasOwn(shape, key)) {
      const message = `${what} has the unknown key "${key}".${didYouMean(key, Object.keys(shape))}`;
      if (!warnings) throw new UserError(message);
      warnings.add(message);
    } else if (field !== void 0 && !shape[key][1](field)) {
      throw new UserError(`${what}: ${key} must be ${shape[key][0]}.`);
    }
  }
}
function checkRule(name, rule, warnings) {
  const what = `The rule "${name}"`;
  checkShape(what, rule, RULE, warnings);
  if (rule.outputs?.length && !rule.cmd && !rule.invoke) {
    throw new UserError(`${what} has outputs, but no cmd or invoke to make them.`);
  }
  if (rule.cmd && rule.invoke) throw new UserError(`${what} has both cmd and invoke.`);
  if (rule.isDirectory !== void 0 && rule.targetType !== void 0) {
    throw new UserError(`${what} has both isDirectory and targetType.`, { hint: "Keep targetType." });
  }
}
function show(value) {
  return value === "" ? "an empty string" : typeof value === "object" && value ? "an object" : String(value);
}
function checkPrereqs(rule, prereqs) {
  const bad = prereqs.findIndex(isNoName);
  if (bad < 0) return prereqs;
  throw new UserError(`The rule "${rule}": prerequisite ${bad + 1} must be a name, not ${show(prereqs[bad])}.`);
}
function checkTargetNames(targets) {
  if (!isObject(targets)) throw new TypeError("buildAll() takes a list of names.");
  const names = [...targets];
  const bad = names.findIndex(isNoName);
  if (bad >= 0) throw new TypeError(`A target must be a name, not ${show(names[bad])}.`);
  return names;
}
var isObject, typed, oneOf, BOOLEAN, OBJECT, STRINGS, RULE, BUILDER_OPTIONS, isNoName;
var init_check_options = __esm({
  "src/engine/check-options.ts"() {
    "use strict";
    init_problem();
    init_suggest();
    isObject = (value) => typeof value === "object" && value !== null;
    typed = (type) => [`a ${type}`, (value) => typeof value === type];
    oneOf = (...values) => [
      `one of ${values.join(", ")}`,
      (value) => values.includes(value)
    ];
    BOOLEAN = typed("boolean");
    OBJECT = ["an object", (value) => isObject(value) && !Array.isArray(value)];
    STRINGS = [
      "an array of strings",
      (value) => Array.isArray(value) && value.every((item) => typeof item === "string")
    ];
    RULE = {
      description: typed("string"),
      prereqs: [
        "a list of names",
        (value) => isObject(value) && (Symbol.iterator in value || Symbol.asyncIterator in value)
      ],
      invoke: typed("function"),
      cmd: ["an array of a program and its arguments", (value) => STRINGS[1](value) && Boolean(value[0])],
      targetType: oneOf("auto", "file", "directory", "phony"),
      isDirectory: BOOLEAN,
      keepOnFailure: BOOLEAN,
      buildFunctionTransformer: typed("function"),
      outputs: STRINGS,
      env: STRINGS,
      pool: typed("string"),
      cache: BOOLEAN
    };
    BUILDER_OPTIONS = {
      rules: OBJECT,
      logger: [
        "an object with the methods log, warn and error",
        (value) => ["log", "warn", "error"].every((name) => typeof Object(value)[name] === "function")
      ],
      defaultTargetNames: STRINGS,
      globalPrerequisiteNames: STRINGS,
      buildScriptName: typed("string"),
      concurrencyMode: oneOf("parallel", "serial"),
      freshness: oneOf("content", "mtime"),
      mtimeFunction: typed("function")
    };
    isNoName = (value) => typeof value !== "string" || value === "";
  }
});

// src/engine/rule-caller.ts
function currentCaller() {
  const caller = storage.getStore();
  return caller?.isFinished ? void 0 : caller;
}
var import_node_async_hooks, storage, Caller;
var init_rule_caller = __esm({
  "src/engine/rule-caller.ts"() {
    "use strict";
    import_node_async_hooks = require("node:async_hooks");
    init_check_options();
    storage = new import_node_async_hooks.AsyncLocalStorage();
    Caller = class {
      targets;
      isFinished = false;
      #node;
      #need;
      #requests = /* @__PURE__ */ new Set();
      constructor(targets, node, need) {
        this.targets = targets;
        this.#node = node;
        this.#need = need;
      }
      call(code) {
        const { engine } = this.targets;
        engine.signal.throwIfAborted();
        return engine.watchdog.watch(
          storage.run(this, async () => code()),
          false,
          () => this.#requests.size > 0
        );
      }
      async build(names) {
        const { engine, book } = this.targets;
        const keys = book.keysOf(checkTargetNames(names));
        if (this.isFinished) return this.targets.result(keys, await engine.needAll(keys, this.#node.chain()));
        const request = this.#need(keys);
        this.#requests.add(request);
        try {
          return await request;
        } finally {
          this.#requests.delete(request);
        }
      }
      /** A request that the rule did not wait for is its prerequisite all the same. */
      async finish() {
        for (const request of this.#requests) await request.catch(() => {
        });
        this.isFinished = true;
      }
    };
  }
});

// src/engine/hash.ts
function hash(data) {
  return (0, import_node_crypto2.hash)("sha256", data, "base64url").slice(0, LENGTH);
}
function hashChunks(chunks, sink) {
  const state = (0, import_node_crypto2.createHash)("sha256");
  for (const chunk of chunks) {
    state.update(chunk);
    sink?.(chunk);
  }
  return state.digest("base64url").slice(0, LENGTH);
}
function* readRange(fd, start2, size) {
  for (let done = 0; done < size; ) {
    const chunk = Buffer.allocUnsafe(Math.min(CHUNK, size - done));
    const length = (0, import_node_fs.readSync)(fd, chunk, 0, chunk.length, start2 + done);
    if (length === 0) return;
    done += length;
    yield chunk.subarray(0, length);
  }
}
function readSmall(path, expectedSize) {
  const fd = (0, import_node_fs.openSync)(path, "r");
  try {
    const bytes = Buffer.allocUnsafe(expectedSize + 1);
    return (0, import_node_fs.readSync)(fd, bytes, 0, bytes.length, 0) === expectedSize ? bytes.subarray(0, expectedSize) : (0, import_node_fs.readFileSync)(fd);
  } finally {
    (0, import_node_fs.closeSync)(fd);
  }
}
function* readChunks(path, size) {
  const fd = (0, import_node_fs.openSync)(path, "r");
  try {
    yield* readRange(fd, 0, size);
  } finally {
    (0, import_node_fs.closeSync)(fd);
  }
}
var import_node_crypto2, import_node_fs, LENGTH, CHUNK;
var init_hash = __esm({
  "src/engine/hash.ts"() {
    "use strict";
    import_node_crypto2 = require("node:crypto");
    import_node_fs = require("node:fs");
    LENGTH = 22;
    CHUNK = 4 * 1024 * 1024;
  }
});

// src/engine/inputs.ts
var VOLATILE, Inputs;
var init_inputs = __esm({
  "src/engine/inputs.ts"() {
    "use strict";
    init_hash();
    VOLATILE = "volatile";
    Inputs = class {
      #own = /* @__PURE__ */ new Map();
      #included;
      #deferred;
      #name;
      /** The first fingerprint stands: if a file changes during the build, the next build must see a difference. */
      add(key, fingerprint) {
        if (!this.#own.has(key)) this.#own.set(key, fingerprint);
      }
      /** Inclusions must not form a cycle. */
      include(other) {
        ;
        (this.#included ??= /* @__PURE__ */ new Set()).add(other);
      }
      /** `addLast` is called just before the set is stored. */
      defer(addLast) {
        ;
        (this.#deferred ??= []).push(addLast);
      }
      /** The stored form. Included sets go into `sets`, named by their content. */
      flatten(sets) {
        for (const addLast of this.#deferred ?? []) addLast();
        const list = [];
        for (const [key, fingerprint] of this.#own) list.push(key, fingerprint);
        for (const other of this.#included ?? []) {
          if (other.#name === void 0 || !sets.has(other.#name)) {
            const inner = other.flatten(sets);
            sets.set(other.#name = hash(JSON.stringify(inner)), inner);
          }
          list.push("set", other.#name);
        }
        return list;
      }
    };
  }
});

// src/engine/paths.ts
function withSlashes(path) {
  return import_node_path2.sep === "/" ? path : path.replaceAll(import_node_path2.sep, "/");
}
function isWithin(folder, path) {
  const way = (0, import_node_path2.relative)(folder, path);
  return way !== ".." && !way.startsWith(`..${import_node_path2.sep}`) && !(0, import_node_path2.isAbsolute)(way);
}
function projectPath(root, path) {
  const absolute = (0, import_node_path2.resolve)(root, path);
  if (absolute.startsWith(root) && absolute[root.length] === import_node_path2.sep) return withSlashes(absolute.slice(root.length + 1));
  const top = root.split(import_node_path2.sep, 2).join(import_node_path2.sep);
  return withSlashes(root === (0, import_node_path2.parse)(root).root || isWithin(top, absolute) ? (0, import_node_path2.relative)(root, absolute) || "." : absolute);
}
function isPlainRelative(path) {
  return !/(^|\/)\.{0,2}(\/|$)|\0/.test(path) && (import_node_path2.sep === "/" || !/[\\:]/.test(path));
}
function folderOf(path) {
  return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}
function foldersAbove(paths) {
  const folders = /* @__PURE__ */ new Set();
  for (const path of paths) for (let up = folderOf(path); up && !folders.has(up); up = folderOf(up)) folders.add(up);
  return folders;
}
function compareText(a, b) {
  return a < b ? -1 : a > b ? 1 : 0;
}
var import_node_path2, CACHE_FOLDER;
var init_paths = __esm({
  "src/engine/paths.ts"() {
    "use strict";
    import_node_path2 = require("node:path");
    CACHE_FOLDER = ".tsx-pages";
  }
});

// src/modules/callers.ts
function pathsOn(trace) {
  const { prepareStackTrace } = Error;
  Error.prepareStackTrace = (_, sites3) => sites3;
  const sites2 = trace.stack;
  Error.prepareStackTrace = prepareStackTrace;
  if (!Array.isArray(sites2) || sites2.length >= MAX_DEPTH) return void 0;
  return sites2.map((site) => {
    const name = site.getFileName() ?? "";
    return name.startsWith("file:") ? (0, import_node_url.fileURLToPath)(name) : name;
  });
}
function followCallers(isWanted) {
  if (isFollowing) return;
  isFollowing = true;
  (0, import_node_async_hooks2.createHook)({
    init(_id, _type, _trigger, resource) {
      if (isWanted()) resource[ORIGIN] = new Origin();
    }
  }).enable();
}
function callers() {
  return new Origin().paths();
}
var import_node_async_hooks2, import_node_url, MAX_DEPTH, ORIGIN, Origin, isFollowing;
var init_callers = __esm({
  "src/modules/callers.ts"() {
    "use strict";
    import_node_async_hooks2 = require("node:async_hooks");
    import_node_url = require("node:url");
    MAX_DEPTH = 200;
    ORIGIN = /* @__PURE__ */ Symbol("origin");
    Origin = class {
      #trace;
      #parent = (0, import_node_async_hooks2.executionAsyncResource)()[ORIGIN];
      #paths;
      constructor() {
        const { stackTraceLimit } = Error;
        Error.stackTraceLimit = MAX_DEPTH;
        this.#trace = new Error();
        Error.stackTraceLimit = stackTraceLimit;
      }
      paths() {
        const unread = this.#trace ? [this] : [];
        for (const origin of unread) if (origin.#parent && origin.#parent.#trace) unread.push(origin.#parent);
        for (const origin of unread.reverse()) {
          const own = pathsOn(origin.#trace);
          const earlier = origin.#parent ? origin.#parent.#paths : [];
          origin.#paths = own && earlier && /* @__PURE__ */ new Set([...earlier, ...own]);
          origin.#trace = origin.#parent = void 0;
        }
        return this.#paths;
      }
    };
    isFollowing = false;
  }
});

// src/modules/stack.ts
function framesOf(stack) {
  const frames = [];
  for (const text of stack?.split("\n") ?? []) {
    const [, name, line, column] = /^ +at (?:async )?(?:.*? \()??((?:file:|\/|[A-Za-z]:[\\/]|\\\\).*):(\d+):(\d+)\)?$/.exec(text) ?? [];
    if (name)
      frames.push({
        path: name.startsWith("file:") ? (0, import_node_url2.fileURLToPath)(name) : name,
        line: Number(line),
        column: Number(column)
      });
  }
  return frames;
}
function currentFrames() {
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = 200;
  const { stack } = new Error();
  Error.stackTraceLimit = limit;
  return framesOf(stack);
}
var import_node_url2;
var init_stack = __esm({
  "src/modules/stack.ts"() {
    "use strict";
    import_node_url2 = require("node:url");
  }
});

// src/modules/recorder.ts
function isOurOwnUse() {
  const caller = currentFrames().find(({ path }) => path !== __filename);
  return caller?.path.startsWith((0, import_node_path3.join)(__dirname, "vendor")) ?? false;
}
function currentReading() {
  return storage2.getStore();
}
function untracked(work) {
  return storage2.getStore() ? storage2.run(void 0, work) : work();
}
function notePath(kind, path) {
  const reading = currentReading();
  if (!reading || path.startsWith(__dirname + import_node_path3.sep)) return;
  const { files } = reading.loader;
  const name = projectPath(files.root, path);
  const content = kind === "file" ? untracked(() => contentNow(reading.loader, name)) : void 0;
  reading.note(`${kind}:${name}`, content);
  if (content === "special") {
    reading.noteVolatile(`the device or pipe ${name}`, "Have a rule in make.ts copy what it needs into a file.");
  }
}
function contentNow({ files }, name) {
  try {
    return files.load(name).content;
  } catch {
    return void 0;
  }
}
function noteFilesRead(paths) {
  for (const path of paths) notePath("file", path);
}
function noteVolatile(what, hint) {
  currentReading()?.noteVolatile(what, hint);
}
var import_node_async_hooks3, import_node_path3, MAX_LOOKS, VOLATILE_LOOKS, storage2, Reading;
var init_recorder = __esm({
  "src/modules/recorder.ts"() {
    "use strict";
    import_node_async_hooks3 = require("node:async_hooks");
    import_node_path3 = require("node:path");
    init_inputs();
    init_paths();
    init_callers();
    init_stack();
    MAX_LOOKS = 2e3;
    VOLATILE_LOOKS = 20;
    storage2 = new import_node_async_hooks3.AsyncLocalStorage();
    Reading = class _Reading {
      loader;
      inputs;
      /** The inline scripts that have been checked, and the kinds of volatile value that have been noted. */
      seen;
      /** The code that it started in, then what it loaded with `import()`. */
      #roots;
      #mayLook = false;
      #looks = 0;
      /** It is the unit's evaluation if `inputs` are the unit's own. */
      constructor(loader, inputs, unit) {
        this.loader = loader;
        this.inputs = inputs;
        this.#roots = [unit];
        this.#prepareFor(unit);
      }
      /** All the code that it can run. */
      get reach() {
        const roots = this.#roots;
        return roots.length === 1 ? roots[0].reach() : new Set(roots.flatMap((root) => [...root.reach()]));
      }
      get hasStoppedLooking() {
        return this.#looks > MAX_LOOKS;
      }
      run(work) {
        return storage2.run(this, work);
      }
      /** Takes in code that was loaded on the way. */
      use(unit, keepers) {
        const [first] = this.#roots;
        for (const keeper of keepers) keeper.use(unit);
        if (this.inputs === first.inputs) first.use(unit);
        else this.inputs.include(unit.closure());
        if (!this.#roots.includes(unit)) this.#roots.push(unit);
        this.#prepareFor(unit);
      }
      /** The units that could keep a value that is read now. */
      keepers() {
        const keepers = [];
        let isCaller;
        for (const unit of this.reach) {
          if (unit.keeping === "always" || unit.keeping === "as a caller" && (isCaller ??= this.#look())(unit)) {
            keepers.push(unit);
          }
        }
        return keepers;
      }
      note(key, fingerprint, keepers = this.keepers()) {
        const value = fingerprint ?? untracked(() => this.loader.probes.read(key));
        this.inputs.add(key, value);
        for (const { inputs } of keepers) inputs.add(key, value);
      }
      /** Notes something that differs from run to run, and says once where. */
      noteVolatile(what, hint) {
        const isKnown = this.seen?.has(what);
        if (!isKnown && isOurOwnUse()) return;
        if (this.#mayLook) this.#looks += VOLATILE_LOOKS;
        this.note(`${VOLATILE}:${what}`, "used");
        if (isKnown) return;
        (this.seen ??= /* @__PURE__ */ new Set()).add(what);
        const frames = currentFrames();
        untracked(() => this.loader.reportVolatile(what, hint, frames));
      }
      #look() {
        const paths = this.#mayLook && ++this.#looks <= MAX_LOOKS ? callers() : void 0;
        if (!paths) return () => true;
        const units = new Set(Array.from(paths, (path) => this.loader.unitAt(path)));
        return (unit) => units.has(unit);
      }
      #prepareFor(root) {
        if (this.#mayLook || this.loader.isForScript) return;
        for (const { keeping } of root.reach()) this.#mayLook ||= keeping === "as a caller";
        if (this.#mayLook) followCallers(_Reading.#wantsCaller);
      }
      static #wantsCaller() {
        const reading = storage2.getStore();
        return reading !== void 0 && reading.#mayLook && ++reading.#looks <= MAX_LOOKS;
      }
    };
  }
});

// src/project/host.ts
function currentHost() {
  return host;
}
function setHost(next) {
  host = next;
}
var host;
var init_host = __esm({
  "src/project/host.ts"() {
    "use strict";
  }
});

// src/engine/clock.ts
function elapsed() {
  return uptime() * 1e3;
}
var uptime;
var init_clock = __esm({
  "src/engine/clock.ts"() {
    "use strict";
    ({ uptime } = process);
  }
});

// src/engine/maybe-promise.ts
function then(value, next) {
  return value instanceof Promise ? value.then(next) : next(value);
}
function attempt(work, recover) {
  try {
    const value = work();
    return value instanceof Promise ? value.catch(recover) : value;
  } catch (error) {
    return recover(error);
  }
}
var init_maybe_promise = __esm({
  "src/engine/maybe-promise.ts"() {
    "use strict";
  }
});

// src/engine/graph.ts
var Node, Graph;
var init_graph = __esm({
  "src/engine/graph.ts"() {
    "use strict";
    init_clock();
    init_failure();
    init_maybe_promise();
    init_problem();
    Node = class _Node {
      name;
      /** The first node to ask for this one, or the trace that an outside caller gave. */
      parent;
      outcome;
      /** The unfinished nodes that it waits for. An edge to one that had already started has a way to cut it. */
      waits;
      constructor(name, parent) {
        this.name = name;
        this.parent = parent;
      }
      chain() {
        const names = [this.name];
        let above = this.parent;
        for (; above instanceof _Node; above = above.parent) names.push(above.name);
        return [...above, ...names.reverse()];
      }
    };
    Graph = class {
      #nodes = /* @__PURE__ */ new Map();
      #unfinished = /* @__PURE__ */ new Set();
      #fail;
      #search;
      #searchDelay = 1;
      constructor(fail) {
        this.#fail = fail;
      }
      get started() {
        return this.#nodes.size;
      }
      get finished() {
        return this.#nodes.size - this.#unfinished.size;
      }
      /** Undefined unless the task has finished. */
      outcomeOf(name) {
        const outcome = this.#nodes.get(name)?.outcome;
        return outcome instanceof Promise ? void 0 : outcome;
      }
      /** A task that needs others must yield before it asks, or a long chain would overflow the stack. */
      need(name, from, task) {
        const known = this.#nodes.get(name);
        const node = known ?? this.#start(new Node(name, from), task);
        const outcome = node.outcome;
        if (!(outcome instanceof Promise) || !(from instanceof Node)) return outcome;
        const cuts = (from.waits ??= /* @__PURE__ */ new Map()).get(node) ?? [];
        from.waits.set(node, cuts);
        if (!known) return outcome;
        this.#search ??= setTimeout(() => this.#cutCycles(), this.#searchDelay);
        return new Promise((resolve17) => {
          cuts.push(resolve17);
          void outcome.then(resolve17);
        });
      }
      /** Resolves when nothing is running, not even a task that nobody waited for. */
      async idle() {
        for (const node of this.#unfinished) await node.outcome;
        clearTimeout(this.#search);
        this.#search = void 0;
      }
      #start(node, task) {
        this.#nodes.set(node.name, node);
        node.outcome = attempt(
          () => task(node),
          (error) => this.#fail(error, node)
        );
        if (node.outcome instanceof Promise) {
          this.#unfinished.add(node);
          node.outcome = node.outcome.then((outcome) => {
            this.#unfinished.delete(node);
            node.waits = void 0;
            return node.outcome = outcome;
          });
        }
        return node;
      }
      #cutCycles() {
        const began = elapsed();
        this.#search = void 0;
        const visited = /* @__PURE__ */ new Set();
        for (const start2 of this.#unfinished) {
          if (visited.has(start2)) continue;
          const path = [{ node: start2, edges: start2.waits?.keys() }];
          const depths = /* @__PURE__ */ new Map([[start2, 0]]);
          visited.add(start2);
          for (let top; top = path.at(-1); ) {
            const next = top.edges?.next().value;
            if (!next) depths.delete(path.pop().node);
            else if (depths.has(next)) this.#cut(path.slice(depths.get(next)).map(({ node }) => node));
            else if (!visited.has(next)) {
              visited.add(next);
              depths.set(next, path.push({ node: next, edges: next.waits?.keys() }) - 1);
            }
          }
        }
        this.#searchDelay = Math.max(1, (elapsed() - began) * 20);
      }
      #cut(cycle) {
        const after = (index2) => cycle[(index2 + 1) % cycle.length];
        const edges = cycle.map((node2, index2) => node2.waits?.get(after(index2)));
        if (edges.includes(void 0)) return;
        const index = cycle.findLastIndex((node2, at) => after(at).parent !== node2);
        const node = cycle[index];
        const message = `These targets depend on each other in a cycle: ${describeChain([...cycle, cycle[0]].map(({ name }) => name))}`;
        const failure = new Failure([{ severity: "error", message, target: node.name, chain: node.chain() }]);
        node.waits.delete(after(index));
        for (const cut of edges[index]) cut(failure);
        this.#search ??= setTimeout(() => this.#cutCycles(), this.#searchDelay);
      }
    };
  }
});

// src/engine/watchdog.ts
var IDLE_LIMIT_S, BUSY_LIMIT_S, BEAT_S, Watchdog;
var init_watchdog = __esm({
  "src/engine/watchdog.ts"() {
    "use strict";
    init_problem();
    IDLE_LIMIT_S = 30;
    BUSY_LIMIT_S = 600;
    BEAT_S = 5;
    Watchdog = class {
      #watched = /* @__PURE__ */ new Set();
      #beat;
      #quiet = { seconds: 0, idleSeconds: 0 };
      /** A rule may take as long as it likes. A page is `limited`, as a stray timer would hide that it is stuck. */
      watch(promise, limited = false, isWaiting) {
        return new Promise((resolve17, reject) => {
          const watched2 = { reject, limited, isWaiting };
          if (this.#watched.size === 0) process.on("beforeExit", this.#onEmptyLoop);
          this.#watched.add(watched2);
          if (limited) this.#beat ??= this.#startBeat();
          promise.finally(() => this.#drop(watched2)).then(resolve17, reject);
        });
      }
      /** Stops waiting for everything, or for what `which` picks. */
      abandon(error, which) {
        for (const watched2 of this.#watched) {
          if (which && !which(watched2)) continue;
          this.#drop(watched2);
          watched2.reject(error);
        }
      }
      #drop(watched2) {
        this.#quiet = { seconds: 0, idleSeconds: 0 };
        if (!this.#watched.delete(watched2) || this.#watched.size > 0) return;
        process.off("beforeExit", this.#onEmptyLoop);
        clearInterval(this.#beat);
        this.#beat = void 0;
      }
      // From a new turn of the loop, so that Node tells us again if the build then gets stuck on something else.
      #onEmptyLoop = () => {
        const hint = "Nothing is left running that could resolve or reject it.";
        const error = new UserError("It waits for a promise that never settles.", { hint });
        const isStuck = ({ isWaiting }) => !isWaiting?.();
        setImmediate(() => this.abandon(error, [...this.#watched].some(isStuck) ? isStuck : void 0));
      };
      #startBeat() {
        let cpu;
        return setInterval(() => {
          const { user, system } = process.cpuUsage(cpu);
          cpu = process.cpuUsage();
          const computing = user + system > BEAT_S * 1e5;
          const busy = computing || process.getActiveResourcesInfo().some((kind) => /TCP|Process|Req/.test(kind));
          const quiet2 = this.#quiet;
          quiet2.seconds += BEAT_S;
          quiet2.idleSeconds = busy ? 0 : quiet2.idleSeconds + BEAT_S;
          if (quiet2.idleSeconds < IDLE_LIMIT_S && quiet2.seconds < BUSY_LIMIT_S) return;
          const message = `It waits for a promise that has not settled in ${quiet2.seconds} seconds.`;
          this.abandon(
            new UserError(message, { hint: "Work that takes so long belongs in a rule of make.ts." }),
            ({ limited }) => limited
          );
        }, BEAT_S * 1e3).unref();
      }
    };
  }
});

// src/engine/engine.ts
function problemOf(error, locate2, file) {
  const details = error instanceof UserError ? error.details : {};
  const place2 = details.file === void 0 ? locate2?.(error) ?? { file } : {};
  const kind = error instanceof Error && /^(Type|Reference|Range|Syntax|URI)Error$/.test(error.name) && error.name;
  return { severity: "error", message: kind ? `${kind}: ${messageOf(error)}` : messageOf(error), ...details, ...place2 };
}
var import_node_events, FILES_AT_ONCE, Engine;
var init_engine = __esm({
  "src/engine/engine.ts"() {
    "use strict";
    import_node_events = require("node:events");
    init_clock();
    init_failure();
    init_graph();
    init_problem();
    init_watchdog();
    FILES_AT_ONCE = 32;
    Engine = class {
      options;
      graph = new Graph((error, node) => this.fail(error, node.name, node.chain()));
      watchdog = new Watchdog();
      /** Tried in order. The last should answer for any name. */
      targets = [];
      cache;
      built = [];
      restored = [];
      removed = [];
      warnings = [];
      outputs;
      copied = 0;
      upToDate = 0;
      /** Called before a user's rule runs. */
      onRule;
      /** Aborted, with a Failure as its reason, when the build must start nothing more. */
      signal;
      #controller = new AbortController();
      #lastProgress = elapsed();
      constructor(cache2, options2) {
        this.cache = cache2;
        this.options = options2;
        this.signal = this.#controller.signal;
        (0, import_node_events.setMaxListeners)(0, this.signal);
        if (options2.listOutputs) this.outputs = /* @__PURE__ */ new Map();
      }
      need(name, from) {
        for (const targets of this.targets) {
          const found = targets.find(name);
          if (found) return this.graph.need(found[0], from, found[1]);
        }
        throw new Error(`No source of targets answers for ${name}.`);
      }
      /** The name of the node that makes a path, if any does. The last source of targets only looks at what is there. */
      makerOf(key) {
        for (let at = 0; at < this.targets.length - 1; at++) {
          const found = this.targets[at].find(key);
          if (found) return found[0];
        }
        return void 0;
      }
      /** One failure does not stop the others. */
      async needAll(names, from) {
        const serial2 = this.options.jobs === 1;
        const started = serial2 ? [] : names.map((name) => this.need(name, from));
        const outcomes = [];
        for (let at = 0; at < names.length; at++) {
          const outcome = started[at] ?? this.need(names[at], from);
          outcomes.push(outcome instanceof Promise ? await outcome : outcome);
        }
        return outcomes;
      }
      /** Works through many small jobs, a few at a time, and lets signals and messages in now and then. */
      async each(items, work) {
        const results = new Array(items.length);
        let next = 0;
        let pause;
        const worker2 = async () => {
          while (next < items.length) {
            this.signal.throwIfAborted();
            const at = next++;
            const result = work(items[at]);
            results[at] = result instanceof Promise ? await result : result;
            if (this.progress(next, items.length)) pause = new Promise((resolve17) => setImmediate(resolve17));
            if (pause) pause = await pause ?? void 0;
          }
        };
        await Promise.all(Array.from({ length: Math.min(items.length, this.options.jobs ?? FILES_AT_ONCE) }, worker2));
        return results;
      }
      /** Sends a progress event if one is due, and says whether it was. */
      progress(done = this.graph.finished, total = this.graph.started) {
        const now = elapsed();
        if (now - this.#lastProgress < 100) return false;
        this.#lastProgress = now;
        this.options.onEvent?.({ type: "progress", done, total });
        return true;
      }
      /** Why a rule has to run whatever its outputs hold, if it has to. */
      staleness(entry, recipe, extra) {
        if (this.options.force) return "the build is forced";
        if (!entry) return "it is not in the cache";
        if (entry.recipe !== recipe) return entry.recipe ? "its rule changed" : "its last run failed";
        return this.cache.probes.firstChange(entry.inputs, extra);
      }
      /** Announces that a target runs. Call the result when it has succeeded. */
      begin(target, reason, isRule = false) {
        this.signal.throwIfAborted();
        if (isRule) this.onRule?.();
        this.options.onEvent?.({ type: "start", target, reason, isRule });
        const began = elapsed();
        return () => this.built.push({ target, reason, ms: elapsed() - began });
      }
      /** Ends the build early. Commands are stopped, and the project's promises are no longer waited for. */
      stop(problem, signal = "SIGTERM") {
        this.#controller.abort(new Failure([problem], signal));
        this.watchdog.abandon(this.signal.reason);
      }
      /** `file` is named if nothing better is known. */
      fail(error, target, chain, file) {
        return Failure.behind(error) ?? new Failure([{ ...this.problemOf(error, file), target, chain }], error);
      }
      problemOf(error, file) {
        return problemOf(error, this.options.locate, file);
      }
    };
  }
});

// src/engine/sealed-file.ts
function readSealed(path, label, known) {
  try {
    const stats = (0, import_node_fs2.lstatSync)(path, { throwIfNoEntry: false });
    if (!stats) return "missing";
    if (!stats.isFile()) return "damaged";
    const bytes = (0, import_node_fs2.readFileSync)(path);
    const end = bytes.indexOf("\n");
    const [, found, digest3] = /^tsx-pages (.+) (\S+)$/.exec(bytes.toString("latin1", 0, Math.min(end, 200))) ?? [];
    if (found === void 0) return "damaged";
    if (found !== label) return "other label";
    const body = bytes.subarray(end + 1);
    if (hash(body) !== digest3) return "damaged";
    return known?.digest === digest3 ? known : { value: JSON.parse(body.toString()), digest: digest3 };
  } catch {
    return "damaged";
  }
}
function writeSealed(path, label, value, unless) {
  const body = Buffer.from(JSON.stringify(value));
  const digest3 = hash(body);
  if (digest3 === unless) return digest3;
  const temporary = `${path}.${process.pid}.tmp`;
  try {
    (0, import_node_fs2.writeFileSync)(temporary, Buffer.concat([Buffer.from(`tsx-pages ${label} ${digest3}
`), body]), { flag: "wx" });
    if ((0, import_node_fs2.lstatSync)(path, { throwIfNoEntry: false })?.isDirectory()) (0, import_node_fs2.rmSync)(path, { recursive: true });
    (0, import_node_fs2.renameSync)(temporary, path);
  } catch (error) {
    (0, import_node_fs2.rmSync)(temporary, { force: true });
    throw error;
  }
  return digest3;
}
var import_node_fs2;
var init_sealed_file = __esm({
  "src/engine/sealed-file.ts"() {
    "use strict";
    import_node_fs2 = require("node:fs");
    init_hash();
  }
});

// src/engine/local-folder.ts
function makeRealFolder(path) {
  const stats = (0, import_node_fs3.lstatSync)(path, { throwIfNoEntry: false });
  if (stats?.isDirectory()) return path;
  if (stats) (0, import_node_fs3.rmSync)(path, { force: true });
  (0, import_node_fs3.mkdirSync)(path, { recursive: true });
  return path;
}
function createOnce(path, content) {
  try {
    if (!(0, import_node_fs3.lstatSync)(path, { throwIfNoEntry: false })) (0, import_node_fs3.writeFileSync)(path, content, { flag: "wx" });
  } catch (error) {
    if (codeOf(error) !== "EEXIST") throw error;
  }
}
var import_node_fs3, import_node_path4, LocalFolder;
var init_local_folder = __esm({
  "src/engine/local-folder.ts"() {
    "use strict";
    import_node_fs3 = require("node:fs");
    import_node_path4 = require("node:path");
    init_paths();
    init_problem();
    init_sealed_file();
    LocalFolder = class _LocalFolder {
      cache;
      path;
      identity;
      constructor(root) {
        this.cache = (0, import_node_path4.join)(root, CACHE_FOLDER);
        (0, import_node_fs3.mkdirSync)(this.cache, { recursive: true });
        const ignore = (0, import_node_path4.join)(this.cache, ".gitignore");
        if ((0, import_node_fs3.lstatSync)(ignore, { throwIfNoEntry: false })?.size === 0) (0, import_node_fs3.rmSync)(ignore, { force: true });
        createOnce(ignore, "*\n");
        this.path = makeRealFolder((0, import_node_path4.join)(this.cache, "local"));
        const marker = (0, import_node_path4.join)(this.path, "identity");
        createOnce(marker, "");
        const { ino, ctimeNs } = (0, import_node_fs3.lstatSync)(marker, { bigint: true });
        this.identity = `${ino}.${ctimeNs}`;
      }
      /** Undefined where the project's folder cannot be written to. */
      static tryOpen(root) {
        try {
          return new _LocalFolder(root);
        } catch {
          return void 0;
        }
      }
      read(name, version2) {
        const found = readSealed((0, import_node_path4.join)(this.path, name), `${version2} ${this.identity}`);
        return typeof found === "string" ? void 0 : found.value;
      }
      write(name, version2, value) {
        try {
          writeSealed((0, import_node_path4.join)(this.path, name), `${version2} ${this.identity}`, value);
        } catch {
        }
      }
    };
  }
});

// src/engine/files.ts
var import_node_fs4, import_node_path5, MISSING, FOLDER, QUIET, Files;
var init_files = __esm({
  "src/engine/files.ts"() {
    "use strict";
    import_node_fs4 = require("node:fs");
    import_node_path5 = require("node:path");
    init_hash();
    init_paths();
    init_problem();
    MISSING = "missing";
    FOLDER = "folder";
    QUIET = { throwIfNoEntry: false };
    Files = class {
      root;
      stamps;
      #seen = /* @__PURE__ */ new Map();
      #empty;
      constructor(root, stamps) {
        this.root = root;
        this.stamps = stamps;
      }
      absolute(path) {
        return (0, import_node_path5.isAbsolute)(path) ? path : `${this.root}/${path}`;
      }
      /** Follows links. Undefined where nothing can be reached. */
      stat(path) {
        try {
          return (0, import_node_fs4.statSync)(this.absolute(path), QUIET);
        } catch (error) {
          if (/^(ENOTDIR|ENAMETOOLONG|ERR_INVALID_ARG_VALUE)$/.test(codeOf(error) ?? "")) return void 0;
          if (codeOf(error) === "ELOOP") throw new UserError("This symbolic link is part of a loop.", { file: path });
          throw error;
        }
      }
      content(path) {
        const known = this.stamps.vouched(path)?.digest ?? this.#seen.get(path);
        return known ?? (this.#empty !== void 0 && path.startsWith(this.#empty) ? MISSING : this.load(path).content);
      }
      /** Spares us asking for each file of a folder that is not there, which has to wait for whoever is filling it. Until `filled`. */
      expectToFill(folder) {
        if (!this.stat(folder)) this.#empty = `${folder}/`;
      }
      filled() {
        this.#empty = void 0;
      }
      /** Looks afresh, and gives the bytes too if they had to be read. */
      load(path, stats = this.stat(path)) {
        let content;
        let bytes;
        if (!stats) content = MISSING;
        else if (!stats.isFile()) content = stats.isDirectory() ? FOLDER : "special";
        else if (!(content = this.stamps.get(path, stats))) {
          const since = Date.now();
          if (stats.size <= CHUNK) bytes = readSmall(this.absolute(path), stats.size);
          content = bytes ? hash(bytes) : hashChunks(readChunks(this.absolute(path), stats.size));
          this.stamps.set(path, stats, content, since);
        }
        this.#seen.set(path, content);
        return { content, bytes };
      }
      /** A folder's entries, sorted. The cache is never one of them. */
      list(folder) {
        return (0, import_node_fs4.readdirSync)(this.absolute(folder), { withFileTypes: true }).filter((entry) => entry.name !== CACHE_FOLDER).sort((a, b) => compareText(a.name, b.name));
      }
      /**
       * Visits everything under a folder, following links. `visit` returns whether to go into a folder.
       * A link that leads nowhere is visited as a file.
       */
      walk(folder, visit, above = []) {
        const { dev, ino } = (0, import_node_fs4.statSync)(this.absolute(folder), { bigint: true });
        const identity = `${dev}:${ino}`;
        if (ino !== 0n && above.includes(identity)) {
          throw new UserError("This symbolic link leads back to a folder that holds it, which makes a loop.", {
            file: folder
          });
        }
        for (const entry of this.list(folder)) {
          const path = folder === "." ? entry.name : `${folder}/${entry.name}`;
          const isFolder4 = (entry.isSymbolicLink() ? this.stat(path) : entry)?.isDirectory() ?? false;
          if (visit(path, isFolder4) && isFolder4) this.walk(path, visit, [...above, identity]);
        }
      }
      /** Like `content`, but a folder stands for everything in it, less the folders named `skip`. */
      deepContent(path, skip) {
        const content = this.content(path);
        if (content !== FOLDER) return content;
        const rows = [];
        const start2 = path === "." ? 0 : path.length + 1;
        this.walk(path, (inner, isFolder4) => {
          if (isFolder4 && skip !== void 0 && inner.endsWith(`/${skip}`)) return false;
          rows.push(inner.slice(start2), isFolder4 ? FOLDER : this.content(inner));
          return true;
        });
        return hash(rows.join("\0"));
      }
      /** Notes a file that we have just written. */
      wrote(path, digest3, stamp = (0, import_node_fs4.statSync)(this.absolute(path))) {
        this.#seen.set(path, digest3);
        this.stamps.wrote(path, stamp, digest3);
      }
      /** Called before and after a rule's own code runs, which may change any file. */
      forget() {
        this.#seen.clear();
        this.#empty = void 0;
        this.stamps.handOver();
      }
    };
  }
});

// src/engine/rule-arguments.ts
function commandOf(cmd, target, prereqs) {
  return cmd.flatMap((arg) => {
    if (!arg.startsWith("tdb:")) return arg;
    if (arg.startsWith(LITERAL)) return arg.slice(LITERAL.length);
    if (arg === "tdb:target") return target;
    if (arg === "tdb:prereqs") return prereqs;
    if (arg !== "tdb:prereq") {
      const hint = `Use tdb:target, tdb:prereq or tdb:prereqs, or write ${LITERAL}${arg} for the text itself.`;
      throw new UserError(`The command of "${target}" has the unknown argument ${arg}.`, { hint });
    }
    if (prereqs.length > 0) return prereqs[0];
    throw new UserError(`The command of "${target}" uses tdb:prereq, but it has no prerequisites.`);
  });
}
function pathsNamedBy(cmd, book) {
  const paths = /* @__PURE__ */ new Set();
  for (const arg of cmd) {
    const text = arg.startsWith(LITERAL) ? arg.slice(LITERAL.length) : arg.startsWith("tdb:") ? "" : arg;
    for (const name of [text, text.slice(text.indexOf("=") + 1)]) {
      const path = book.keyOf(name);
      if (!(0, import_node_path6.isAbsolute)(name) || !((0, import_node_path6.isAbsolute)(path) || path.startsWith("../"))) paths.add(path);
    }
  }
  return paths;
}
function looksLikeFile(path) {
  return new RegExp("^(?!-)[\\p{L}\\d_@./-]*\\.\\p{L}\\w*$", "u").test(path);
}
var import_node_path6, LITERAL;
var init_rule_arguments = __esm({
  "src/engine/rule-arguments.ts"() {
    "use strict";
    import_node_path6 = require("node:path");
    init_problem();
    LITERAL = "tdb:literal:";
  }
});

// src/engine/rule-job.ts
function alwaysNew() {
  return { fingerprint: (0, import_node_crypto3.randomUUID)(), mtime: Infinity };
}
function isTask({ engine, shelf }, { key, type, paths, isGroup }) {
  if (type !== "auto" || isGroup) return type === "phony";
  return !shelf.entries.has(key) && !paths.some((path) => engine.cache.files.stat(path));
}
function mayBeTask(targets, rule) {
  const isUnknown = rule.type === "auto" && !rule.isGroup && !targets.byMtime && !targets.shelf.entries.has(rule.key);
  return isUnknown || isTask(targets, rule);
}
function isLeftOutOfRehearsal({ targets, rule }) {
  return targets.engine.options.rehearsal === true && (rule.provedTask || isTask(targets, rule));
}
async function firstChangedRequest({ targets, rule, node }, asked, hasChanged) {
  const { book, prereqs } = targets;
  for (const [name, fingerprint] of asked) {
    const key = book.keyOf(name);
    const maker = book.find(key);
    const makers = book.below(maker ? [maker] : [], ({ isGroup }) => isGroup);
    if ([...makers].some((other) => mayBeTask(targets, other))) return key;
    try {
      const [now] = await prereqs.need([key], rule, node);
      if (now instanceof Failure || hasChanged(now, fingerprint)) return key;
    } catch {
      return key;
    }
  }
  return void 0;
}
var import_node_crypto3;
var init_rule_job = __esm({
  "src/engine/rule-job.ts"() {
    "use strict";
    import_node_crypto3 = require("node:crypto");
    init_failure();
  }
});

// src/engine/rule-notes.ts
function listOf(value, test) {
  return Array.isArray(value) ? value.filter(test) : [];
}
function readNotes(entry) {
  const text = entry?.value;
  if (text === last.text) return last.notes;
  let stored = null;
  try {
    stored = JSON.parse(text ?? "null");
  } catch {
  }
  const notes = {
    asked: listOf(stored?.asked, isPair),
    absent: listOf(stored?.absent, isText),
    wrote: listOf(stored?.wrote, isText),
    left: listOf(stored?.left, isText),
    published: listOf(stored?.published, isText)
  };
  last = { text, notes };
  return notes;
}
function writeNotes(notes) {
  const filled = Object.entries(notes).filter(([, list]) => list.length > 0);
  return filled.length > 0 ? JSON.stringify(Object.fromEntries(filled)) : void 0;
}
var isText, isPair, last;
var init_rule_notes = __esm({
  "src/engine/rule-notes.ts"() {
    "use strict";
    isText = (value) => typeof value === "string";
    isPair = (value) => Array.isArray(value) && value.length === 2 && value.every(isText);
    last = {
      text: void 0,
      notes: { asked: [], absent: [], wrote: [], left: [], published: [] }
    };
  }
});

// src/engine/pack.ts
var import_node_fs5, import_node_path7, READ_AHEAD, Pack;
var init_pack = __esm({
  "src/engine/pack.ts"() {
    "use strict";
    import_node_fs5 = require("node:fs");
    import_node_path7 = require("node:path");
    init_hash();
    READ_AHEAD = 128 * 1024;
    Pack = class {
      number;
      name;
      /** What `append` has taken, flushed or not. */
      size;
      /** How much is safely in the file. After a failed write, nothing more is. */
      flushed;
      failure;
      #path;
      #fd;
      #queue = [];
      #window = { start: 0, bytes: Buffer.alloc(0) };
      /** `size` is what the state vouches for. Anything after it is a killed build's, and is written over. */
      constructor(folder, number, size) {
        this.number = number;
        this.name = `pack-${number}`;
        this.#path = (0, import_node_path7.join)(folder, this.name);
        const stats = (0, import_node_fs5.lstatSync)(this.#path, { throwIfNoEntry: false });
        const usable = stats !== void 0 && stats.isFile() && stats.nlink === 1 && size > 0;
        if (stats && !usable) (0, import_node_fs5.rmSync)(this.#path, { recursive: true, force: true });
        this.size = this.flushed = usable ? Math.min(size, stats.size) : 0;
      }
      #open() {
        return this.#fd ??= (0, import_node_fs5.openSync)(this.#path, import_node_fs5.constants.O_RDWR | import_node_fs5.constants.O_CREAT);
      }
      append(chunks) {
        const at = this.size;
        for (const chunk of chunks) {
          this.#queue.push(chunk);
          this.size += chunk.length;
          if (this.size - this.flushed >= CHUNK) this.flush();
        }
        return { at, size: this.size - at };
      }
      /** Nothing here is checked: the caller compares the bytes with their digest. */
      read({ at, size }) {
        if (at + size > this.flushed) this.flush();
        return readRange(this.#open(), at, Math.min(size, this.flushed - at));
      }
      /** The same for a small blob. Blobs are mostly asked for in order, so this reads ahead. */
      readWhole(blob) {
        const { at, size } = blob;
        let { start: start2, bytes } = this.#window;
        if (at < start2 || at + size > start2 + bytes.length) {
          const isNext = at >= start2 && at <= start2 + bytes.length;
          [bytes = Buffer.alloc(0)] = this.read({ at, size: isNext ? Math.max(size, READ_AHEAD) : size });
          this.#window = { start: start2 = at, bytes };
        }
        return bytes.subarray(at - start2, at - start2 + size);
      }
      flush() {
        const queue = this.#queue;
        this.#queue = [];
        if (this.failure !== void 0 || queue.length === 0) return;
        try {
          const bytes = Buffer.concat(queue);
          for (let done = 0; done < bytes.length; ) {
            done += (0, import_node_fs5.writeSync)(this.#open(), bytes, done, bytes.length - done, this.flushed + done);
          }
          this.flushed += bytes.length;
        } catch (error) {
          this.failure = error;
        }
      }
      close() {
        this.flush();
        if (this.#fd !== void 0) (0, import_node_fs5.closeSync)(this.#fd);
        this.#fd = void 0;
      }
    };
  }
});

// src/engine/shelf.ts
var USED_BY, shelves, Shelf;
var init_shelf = __esm({
  "src/engine/shelf.ts"() {
    "use strict";
    USED_BY = /* @__PURE__ */ Symbol("used by");
    shelves = 0;
    Shelf = class {
      entries;
      changed = false;
      #number = ++shelves;
      #unflattened = /* @__PURE__ */ new Map();
      constructor(entries) {
        this.entries = new Map(entries);
      }
      get(name) {
        const entry = this.entries.get(name);
        if (entry) entry[USED_BY] = this.#number;
        return entry;
      }
      set(name, entry, inputs) {
        entry[USED_BY] = this.#number;
        this.entries.set(name, entry);
        if (inputs) this.#unflattened.set(entry, inputs);
        this.changed = true;
      }
      /** Forgets that the rule succeeded, but not what it made. */
      invalidate(name) {
        const entry = this.entries.get(name);
        if (entry?.recipe) this.set(name, { recipe: "", inputs: [], outputs: entry.outputs });
      }
      delete(name) {
        if (this.entries.delete(name)) this.changed = true;
      }
      /** Whether this build has asked for an entry, or made it. */
      isUsed(entry) {
        return entry[USED_BY] === this.#number;
      }
      /** Drops the entries that this build has not used, but for those that `keep` accepts. */
      prune(keep2) {
        this.entries.forEach((entry, name) => {
          if (!this.isUsed(entry) && !keep2(name, entry)) this.delete(name);
        });
      }
      flatten(sets) {
        for (const [entry, inputs] of this.#unflattened) entry.inputs = inputs.flatten(sets);
        this.#unflattened.clear();
      }
    };
  }
});

// src/engine/state.ts
function isOutput({ content, path = "", mode = 0, at = 0, size = 0 }) {
  return isText2(content) && isText2(path) && isCount(mode) && isCount(at) && isCount(size);
}
function isEntry({ recipe, inputs, outputs, value = "" }) {
  return isText2(recipe) && isInputs(inputs) && outputs.every(isOutput) && isText2(value);
}
function isState(value) {
  try {
    const { pack, packSize, shelves: shelves2, sets } = value;
    return isCount(pack) && isCount(packSize) && sets.every((set) => isText2(set[0]) && isInputs(set[1])) && shelves2.every((shelf) => isText2(shelf[0]) && shelf[1].every((named) => isText2(named[0]) && isEntry(named[1])));
  } catch {
    return false;
  }
}
function readState(folder, known) {
  const found = readSealed((0, import_node_path8.join)(folder, "state"), VERSION, known && { value: known.state, digest: known.digest });
  if (typeof found === "string") return found;
  if (found.value === known?.state) return known;
  return isState(found.value) ? { state: found.value, digest: found.digest } : "damaged";
}
function writeState(folder, state, unless) {
  return writeSealed((0, import_node_path8.join)(folder, "state"), VERSION, state, unless);
}
var import_node_path8, VERSION, isText2, isCount, isInputs;
var init_state = __esm({
  "src/engine/state.ts"() {
    "use strict";
    import_node_path8 = require("node:path");
    init_sealed_file();
    VERSION = "cache 1";
    isText2 = (value) => typeof value === "string";
    isCount = (value) => Number.isSafeInteger(value) && value >= 0;
    isInputs = (list) => list.length % 2 === 0 && list.every(isText2);
  }
});

// src/engine/store.ts
function blobOf(output) {
  return output.at === void 0 || output.size === void 0 ? void 0 : output;
}
var import_node_fs6, import_node_path9, lastSaved, Store;
var init_store = __esm({
  "src/engine/store.ts"() {
    "use strict";
    import_node_fs6 = require("node:fs");
    import_node_path9 = require("node:path");
    init_local_folder();
    init_pack();
    init_shelf();
    init_state();
    Store = class {
      sets = /* @__PURE__ */ new Map();
      shelves = /* @__PURE__ */ new Map();
      /** What is wrong with the stored files, if anything, as the end of "The cache …". */
      damage;
      pack;
      #folder;
      #digest;
      constructor(folder) {
        if (folder === void 0) return;
        this.#folder = makeRealFolder(folder);
        const found = readState(folder, lastSaved);
        lastSaved = void 0;
        if (typeof found === "string") {
          if (found === "other label") this.damage = "has another format version";
          if (found === "damaged") this.damage = "is damaged";
          this.pack = new Pack(folder, 1, 0);
          return;
        }
        const { state } = found;
        this.#digest = found.digest;
        for (const [name, inputs] of state.sets) this.sets.set(name, inputs);
        for (const [owner, entries] of state.shelves) this.shelves.set(owner, new Shelf(entries));
        this.pack = new Pack(folder, state.pack, state.packSize);
        if (this.pack.size < state.packSize) {
          this.damage = "is damaged";
          this.#dropBlobsPast(this.pack.size);
        }
      }
      shelf(owner) {
        if (!this.shelves.has(owner)) this.shelves.set(owner, new Shelf());
        return this.shelves.get(owner);
      }
      /** Called when a blob's bytes are not the ones that its entry names. */
      condemn(output) {
        this.damage ??= "is damaged";
        delete output.at;
        delete output.size;
      }
      /** Copies in the entries of another store: all of them, or only those that its build used. */
      take(other, which) {
        other.#flatten();
        for (const [name, inputs] of other.sets) this.sets.set(name, inputs);
        for (const [owner, theirs] of other.shelves) {
          const ours = this.shelf(owner);
          for (const [name, entry] of theirs.entries) {
            if (which === "used" && !theirs.isUsed(entry)) continue;
            const known = new Map(ours.entries.get(name)?.outputs.map((output) => [output.content, blobOf(output)]));
            const outputs = entry.outputs.map((output) => {
              const blob = blobOf(output);
              const copy2 = blob && (known.get(output.content) ?? this.pack?.append(other.pack.read(blob)));
              return { ...output, at: copy2?.at, size: copy2?.size };
            });
            ours.entries.set(name, { ...entry, outputs });
            ours.changed = true;
          }
        }
      }
      /** Returns whether the files changed. The state goes last, so a build killed on the way leaves the old cache whole. */
      save() {
        const folder = this.#folder;
        if (folder === void 0 || !this.pack) return false;
        if (this.damage === void 0 && ![...this.shelves.values()].some((shelf) => shelf.changed)) return false;
        this.#flatten();
        this.pack.flush();
        if (this.pack.failure !== void 0) this.#dropBlobsPast(this.pack.flushed);
        else this.pack = this.#compacted(folder, this.pack);
        const shelves2 = [];
        for (const [owner, { entries }] of this.shelves) if (entries.size > 0) shelves2.push([owner, [...entries]]);
        const before = this.#digest;
        const state = { pack: this.pack.number, packSize: this.pack.flushed, shelves: shelves2, sets: this.#liveSets() };
        this.#digest = writeState(folder, state, before);
        lastSaved = { state, digest: this.#digest };
        for (const name of (0, import_node_fs6.readdirSync)(folder)) {
          if (name !== "state" && name !== this.pack.name) (0, import_node_fs6.rmSync)((0, import_node_path9.join)(folder, name), { recursive: true, force: true });
        }
        return this.#digest !== before;
      }
      #flatten() {
        for (const shelf of this.shelves.values()) shelf.flatten(this.sets);
      }
      #storedOutputs() {
        const stored = [];
        for (const { entries } of this.shelves.values()) {
          for (const { outputs } of entries.values()) for (const output of outputs) if (blobOf(output)) stored.push(output);
        }
        return stored;
      }
      #dropBlobsPast(end) {
        for (const output of this.#storedOutputs()) {
          if (output.at + output.size > end) output.at = output.size = void 0;
        }
      }
      /** A new pack with the live blobs alone, once a fifth of this one is dead. */
      #compacted(folder, pack) {
        const outputs = this.#storedOutputs();
        if (outputs.reduce((sum2, { size }) => sum2 + size, 0) >= pack.size * 0.8) return pack;
        const next = new Pack(folder, pack.number + 1, 0);
        const moved = outputs.map((output) => next.append(pack.read(output)));
        next.close();
        if (next.failure !== void 0) return pack;
        pack.close();
        outputs.forEach((output, index) => Object.assign(output, moved[index]));
        return next;
      }
      #liveSets() {
        const live = /* @__PURE__ */ new Map();
        const mark = (inputs) => {
          for (let at = 0; at < inputs.length; at += 2) {
            const set = inputs[at] === "set" && this.sets.get(inputs[at + 1]);
            if (set) live.set(inputs[at + 1], set);
          }
        };
        for (const { entries } of this.shelves.values()) for (const { inputs } of entries.values()) mark(inputs);
        for (const inputs of live.values()) mark(inputs);
        return [...live];
      }
    };
  }
});

// src/engine/generated.ts
function derive(engine, shelf, rule) {
  const entry = shelf.get(rule.name);
  return then(engine.staleness(entry, rule.recipe), (reason) => {
    if (reason === void 0 && entry?.value !== void 0) return entry.value;
    const inputs = new Inputs();
    return then(rule.make(inputs), (value) => {
      shelf.set(rule.name, { recipe: rule.recipe, inputs: [], outputs: [], value }, inputs);
      return value;
    });
  });
}
function generate(engine, shelf, rule) {
  const entry = shelf.get(rule.name);
  return then(engine.staleness(entry, rule.recipe), (reason) => {
    const output = entry?.outputs[0];
    if (reason === void 0 && output) {
      const content = engine.cache.files.content(rule.path);
      if (content === output.content) {
        engine.upToDate++;
        return finish(engine, rule, entry);
      }
      if (content === MISSING && restoreFile(engine, rule.path, output, void 0, true)) {
        engine.restored.push({ target: rule.path, reason: "its output was missing", ms: 0 });
        return finish(engine, rule, entry);
      }
      reason = content === MISSING ? "its output was missing" : "its output was changed";
    }
    const done = engine.begin(rule.path, reason ?? "it is not in the cache");
    const inputs = new Inputs();
    return attempt(
      () => then(rule.make(inputs), ({ bytes, value }) => {
        const made = { recipe: rule.recipe, inputs: [], outputs: [keep(engine, rule.path, bytes, output)], value };
        shelf.set(rule.name, made, inputs);
        done();
        return finish(engine, rule, made);
      }),
      (error) => {
        shelf.invalidate(rule.name);
        throw error;
      }
    );
  });
}
function finish(engine, rule, { outputs, value }) {
  const fingerprint = outputs[0].content;
  engine.outputs?.set(rule.path, fingerprint);
  return { fingerprint, value };
}
function keep(engine, path, bytes, before) {
  const { files, writeQueue, store } = engine.cache;
  const content = hash(bytes);
  if (!engine.options.rehearsal && files.content(path) !== content) writeQueue.add(path, bytes, content);
  if (before?.content === content && blobOf(before) && !engine.options.force) return before;
  return { content, ...store.pack?.append([bytes]) };
}
function restoreFile(engine, path, output, mode, queued = false) {
  const { writer, writeQueue, store } = engine.cache;
  const blob = blobOf(output);
  const { pack } = store;
  if (!blob || !pack) return false;
  if (blob.size > CHUNK) {
    if (writer.stream(path, () => pack.read(blob), output.content, mode)) return true;
  } else {
    const bytes = pack.readWhole(blob);
    if (hash(bytes) === output.content) {
      if (queued) writeQueue.add(path, bytes, output.content);
      else writer.write(path, bytes, output.content, mode);
      return true;
    }
  }
  store.condemn(output);
  return false;
}
function copy(engine, source, path) {
  const { files, writer, writeQueue } = engine.cache;
  const stats = files.stat(source);
  if (!stats?.isFile()) {
    throw new UserError(stats ? "This is not a regular file." : "This link leads to nothing.", { file: source });
  }
  const { content, bytes } = files.load(source, stats);
  if (engine.options.rehearsal || files.content(path) === content) engine.upToDate++;
  else {
    if (bytes) writeQueue.add(path, bytes, content);
    else writer.stream(path, () => readChunks(files.absolute(source), stats.size));
    engine.copied++;
  }
  engine.outputs?.set(path, content);
  return { fingerprint: content };
}
var init_generated = __esm({
  "src/engine/generated.ts"() {
    "use strict";
    init_files();
    init_hash();
    init_inputs();
    init_maybe_promise();
    init_problem();
    init_store();
  }
});

// src/engine/rulebook.ts
function liesIn(path, folder) {
  return folder === "." ? path !== "." : path[folder.length] === "/" && path.startsWith(folder);
}
function isToolCache(path) {
  return /(^|\/)node_modules\/\.(cache|vite|vite-temp)$/.test(path);
}
async function collect(items) {
  const list = [];
  for await (const item of items) list.push(item);
  return list;
}
var isNotPlain, inJson, NODE, generated, Rulebook;
var init_rulebook = __esm({
  "src/engine/rulebook.ts"() {
    "use strict";
    init_check_options();
    init_paths();
    init_problem();
    isNotPlain = (name) => /(^|\/)\.{0,2}(\/|$)|\\/.test(name);
    inJson = (text) => JSON.stringify(text).slice(1, -1);
    NODE = inJson(process.execPath);
    generated = /* @__PURE__ */ new WeakMap();
    Rulebook = class {
      root;
      options;
      rules = /* @__PURE__ */ new Map();
      warnings = /* @__PURE__ */ new Set();
      neighbour;
      /** The rules that make files beside their targets, by those files. */
      #makers = /* @__PURE__ */ new Map();
      #places;
      #hasDirectories = false;
      #keys;
      #folders;
      /** The groups that list each rule. */
      #groups;
      #belowGlobals;
      constructor(root, options2) {
        this.root = root;
        this.options = options2;
        const places = [NODE, inJson(root)].map((place2) => place2.replace(/[^\w/]/g, "\\$&"));
        this.#places = new RegExp(`(?:${places.join("|")})(?![\\w.-])`, "g");
        const { rules = {} } = options2;
        for (const name in rules) this.#add(name, rules[name]);
        this.rules.forEach((rule) => rule.spec.outputs?.forEach((output) => this.#addOutput(rule, output)));
      }
      /** `./a.txt`, `dir/` and a path in full name the same targets as `a.txt` and `dir`. */
      keyOf(name) {
        return isNotPlain(name) ? projectPath(this.root, name) : name;
      }
      /** Each key once: the same array, if that is what it holds. */
      keysOf(names) {
        const keys = names.some(isNotPlain) ? names.map((name) => this.keyOf(name)) : names;
        const unique = keys.length > 1 && new Set(keys);
        return unique && unique.size < keys.length ? [...unique] : keys;
      }
      /** Takes the places of the project and of Node out of some JSON, as they differ from one machine to the next. */
      portable(json) {
        return json.replace(this.#places, (place2) => place2 === NODE ? "node" : ".");
      }
      /** The rule to run for a key. */
      find(key) {
        return this.#makers.get(key) ?? this.rules.get(key);
      }
      /** Whether a rule with a command makes this path. */
      makes(key) {
        const rule = this.find(key);
        return rule !== void 0 && !rule.isGroup && rule.paths.includes(key);
      }
      /** Whether a file in a rule's folder is someone else's: the neighbour's, or that of a group which needs only other rules. */
      isAnothers(file, rule) {
        if (this.neighbour?.makes(file)) return true;
        const group = this.rules.get(file);
        if (!group?.isGroup || group.type === "phony") return false;
        const needed = this.below([group]);
        return !needed.has(rule) && [...needed].some(({ isGroup }) => !isGroup);
      }
      /** Whether a rule makes something inside this path. */
      holdsTargets(key) {
        this.#folders ??= foldersAbove([...this.rules.values()].flatMap(({ paths, isGroup }) => isGroup ? [] : paths));
        return this.#folders.has(key);
      }
      directoryRuleAbove(key) {
        for (let up = this.#hasDirectories && folderOf(key); up; up = folderOf(up)) {
          const rule = this.rules.get(up);
          if (rule?.type === "directory") return rule;
        }
        return void 0;
      }
      keys() {
        return this.#keys ??= [.../* @__PURE__ */ new Set([...this.rules.keys(), ...this.#makers.keys()])];
      }
      /** An iterable that is not an array is read when its rule is reached: it may be a generator with work to do. */
      async readPrereqs(rule) {
        const items = rule.spec.prereqs;
        const reading = generated.get(items) ?? collect(items);
        if ("next" in items) generated.set(items, reading);
        rule.prereqs = checkPrereqs(rule.name, await reading);
        this.#link(rule);
        return rule.prereqs;
      }
      /** A global prerequisite's own rule, and those that it needs, cannot wait for it. */
      withGlobals(rule, names) {
        const globals = this.options.globalPrerequisiteNames;
        if (!globals) return names;
        this.#belowGlobals ??= this.below(this.#rulesNamed(globals));
        if (!this.#belowGlobals.has(rule)) return [...names, ...globals];
        for (const other of this.below(this.#rulesNamed(names))) this.#belowGlobals.add(other);
        return names;
      }
      /** Some rules, and all that they are known to need. With `through`, only the needs of the rules that it accepts. */
      below(rules, through) {
        const found = new Set(rules);
        for (const rule of found) {
          if (through?.(rule) !== false) for (const other of this.#rulesNamed(rule.prereqs ?? [])) found.add(other);
        }
        return found;
      }
      /** The files that a rule may make on behalf of the groups that depend on it: TDBuilder's way to have several outputs. */
      impliedBy(rule) {
        if (!this.#groups) {
          this.#groups = /* @__PURE__ */ new Map();
          for (const other of this.rules.values()) this.#link(other);
        }
        const groups = new Set(this.#groups.get(rule));
        for (const group of groups) for (const outer of this.#groups.get(group) ?? []) groups.add(outer);
        return [...groups].flatMap(({ key, type }) => type === "phony" || this.#makers.has(key) ? [] : [key]).filter((key) => !rule.paths.some((path) => liesIn(path, key) || liesIn(key, path))).sort(compareText);
      }
      #rulesNamed(names) {
        return names.flatMap((name) => this.find(this.keyOf(name)) ?? []);
      }
      #add(name, spec) {
        checkRule(name, spec, this.warnings);
        const key = this.#pathOf(name, name);
        const twin = this.rules.get(key);
        if (twin) throw new UserError(`The rules "${twin.name}" and "${name}" have the same target.`);
        const type = spec.isDirectory ? "directory" : spec.targetType ?? "auto";
        const listed = spec.prereqs ?? [];
        const prereqs = Array.isArray(listed) ? checkPrereqs(name, listed) : void 0;
        const isGroup = !spec.cmd && !spec.invoke;
        this.#hasDirectories ||= type === "directory";
        this.rules.set(key, { name, key, spec, type, isGroup, paths: type === "phony" ? [] : [key], prereqs });
      }
      #addOutput(rule, output) {
        const path = this.#pathOf(rule.name, output);
        const other = this.find(path);
        if (other === rule) return;
        if (other && !other.isGroup) throw new UserError(`The rules "${other.name}" and "${rule.name}" both make ${path}.`);
        this.#makers.set(path, rule);
        rule.paths.push(path);
      }
      /** An output may be stored, cleared or removed, which must never happen to the project. */
      #pathOf(rule, output) {
        const path = this.keyOf(output);
        if (!/^(\.|\.\.(\/\.\.)*|\/)$/.test(path)) return path;
        throw new UserError(`The rule "${rule}" cannot make "${output}": that is, or holds, the project's own folder.`);
      }
      #link(group) {
        if (!group.isGroup || !this.#groups) return;
        for (const rule of this.#rulesNamed(group.prereqs ?? [])) {
          if (!this.#groups.get(rule)?.push(group)) this.#groups.set(rule, [group]);
        }
      }
    };
  }
});

// src/engine/rule-outputs.ts
function untouched(before, after) {
  return before?.ctimeMs === after.ctimeMs && before.ino === after.ino && before.size === after.size;
}
function isFileAsLeft(files, { path = "", content }) {
  try {
    if (content.startsWith(LINK)) return content === LINK + (0, import_node_fs7.readlinkSync)(files.absolute(path));
    return files.stat(path)?.isFile() === true && files.load(path).content === content;
  } catch {
    return false;
  }
}
var import_node_fs7, import_node_path10, LINK, QUIET2, RuleOutputs;
var init_rule_outputs = __esm({
  "src/engine/rule-outputs.ts"() {
    "use strict";
    import_node_fs7 = require("node:fs");
    import_node_path10 = require("node:path");
    init_files();
    init_generated();
    init_hash();
    init_paths();
    init_rulebook();
    init_store();
    LINK = "link:";
    QUIET2 = { throwIfNoEntry: false };
    RuleOutputs = class {
      #engine;
      #files;
      #book;
      #rule;
      #implied;
      constructor(engine, book, rule) {
        this.#engine = engine;
        this.#files = engine.cache.files;
        this.#book = book;
        this.#rule = rule;
      }
      /** The targets of the groups that depend on this rule. They are its outputs if it writes them. */
      get implied() {
        return this.#implied ??= this.#book.impliedBy(this.#rule);
      }
      /** Everything at and under the paths, each folder before its entries. Links are not followed. */
      survey(tops = [...this.#rule.paths, ...this.implied]) {
        const found = /* @__PURE__ */ new Map();
        const visit = (path, isTop) => {
          const stats = this.#lstat(path);
          if (stats && (isTop || !this.#isShared(path, stats))) found.set(path, stats);
          if (!stats?.isDirectory()) return;
          for (const { name } of this.#files.list(path)) {
            const inner = `${path}/${name}`;
            if (!this.#book.makes(inner) && !isToolCache(inner)) visit(inner, false);
          }
        };
        for (const top of tops) visit(top, true);
        return found;
      }
      /** The stored outputs that are missing, or 'changed' if anything else differs. */
      compare(outputs) {
        const { paths } = this.#rule;
        if (outputs.length === 1 && paths.length === 1 && outputs[0].path === paths[0]) {
          const known = this.#files.stamps.vouched(paths[0]);
          if (known?.digest === outputs[0].content && known.mode % 512 === outputs[0].mode) return [];
          const stats = this.#lstat(paths[0]);
          if (!stats?.isDirectory()) return !stats ? outputs : this.#holds(outputs[0], stats) ? [] : "changed";
        }
        const stored = new Set(outputs.map(({ path }) => path));
        if (stored.size < outputs.length || !paths.some((path) => stored.has(path))) return "changed";
        const found = this.survey([...paths, ...this.implied.filter((path) => stored.has(path))]);
        const missing = [];
        for (const output of outputs) {
          const stats = found.get(output.path ?? "");
          if (!stats) missing.push(output);
          else if (!this.#holds(output, stats)) return "changed";
        }
        return found.size + missing.length === outputs.length ? missing : "changed";
      }
      /** Brings back all of them and returns true, or else leaves none. */
      restore(missing) {
        const tops = [...this.#rule.paths, ...this.implied.filter((path) => !this.#lstat(path))];
        const done = [];
        if (missing.every((output) => this.#restoreOne(output, tops) && done.push(output))) {
          this.#setFolderModes(done);
          return true;
        }
        for (const output of done.reverse()) this.#remove(output);
        return false;
      }
      /**
       * Removes the folders that the last run created, and what it created in them, where that is as the run left it.
       * Otherwise a file that the rule no longer makes would stay, as it would not in a clean build.
       */
      clear(outputs) {
        const tops = this.#ownFolders(outputs);
        const cleared = outputs.toReversed().filter((output) => {
          const { path = "", origin } = output;
          const stats = origin === "created" && this.#topOf(path, tops) !== void 0 && this.#lstat(path);
          return stats && !this.#isShared(path, stats) && this.#holds(output, stats) && this.#remove(output);
        });
        return cleared.reverse();
      }
      /** Undoes `clear`, where the failed run has left nothing of its own. */
      putBack(cleared) {
        this.#setFolderModes(cleared.filter((output) => this.#restoreOne(output, this.#rule.paths)));
      }
      /** What dependents see of the outputs: through a link, that is what it leads to. */
      fingerprint(outputs) {
        const seen = outputs.map(({ path = "", content }) => {
          if (!content.startsWith(LINK)) return content;
          return this.#rule.paths.includes(path) ? this.#files.deepContent(path) : content + this.#files.content(path);
        });
        return seen.length === 1 ? seen[0] : hash(outputs.map(({ path }, at) => `${path}\0${seen[at]}`).join("\0"));
      }
      /** Describes the outputs after a run. With `store`, the files that the rule wrote go into the pack. */
      capture(before, previous, store) {
        const earlier = new Map(previous.map((output) => [output.path, output]));
        const written = this.implied.filter((path) => {
          const stats = this.#lstat(path);
          return stats && (earlier.has(path) || !untouched(before.get(path), stats));
        });
        return [...this.survey([...this.#rule.paths, ...written])].map(([path, stats]) => {
          const output = { path, content: this.#contentOf(path, stats), mode: stats.mode & 511 };
          const last2 = earlier.get(path);
          const same = last2?.content === output.content ? last2 : void 0;
          if (!before.has(path)) output.origin = "created";
          else if (!untouched(before.get(path), stats)) output.origin = last2?.origin ?? "rewritten";
          else if (same?.origin) output.origin = same.origin;
          if (!store || !output.origin || !stats.isFile()) return output;
          const kept = same && !this.#engine.options.force ? blobOf(same) : void 0;
          const blob = kept ?? this.#engine.cache.store.pack?.append(readChunks(this.#files.absolute(path), stats.size));
          return { ...output, at: blob?.at, size: blob?.size };
        });
      }
      /**
       * Accounts for the `strays` of a run that was never recorded. Someone else may have added one just then,
       * so it is ours to remove only if the rule has now written it again, in a folder of its own making.
       */
      adopt(made, strays, before) {
        if (strays.size === 0) return;
        const isCreated = ({ path = "", origin }) => origin === "created" || strays.get(path) === "during";
        const tops = made.filter((output) => this.#rule.paths.includes(output.path) && isCreated(output));
        for (const output of made) {
          const { path = "", content } = output;
          if (!strays.has(path)) continue;
          const isInOwn = tops.some((top) => top.content === FOLDER && (top === output || liesIn(path, top.path)));
          if (isInOwn && strays.get(path) === "during" && (content === FOLDER || this.#isWritten(path, before)))
            output.origin = "created";
          else if (content !== FOLDER) output.origin = "rewritten";
        }
      }
      /** The files in the rule's folders that an earlier run wrote, and that this one left alone. */
      leftovers(made, before) {
        const tops = this.#ownFolders(made);
        return made.filter(
          ({ path = "", content, origin }) => origin && content !== FOLDER && tops.some((top) => liesIn(path, top)) && !this.#isWritten(path, before)
        );
      }
      /** Whether an `auto` rule only shares its name with what is there, as "test" does with a folder of tests. */
      isNamesake(made, before) {
        const { key, type, paths } = this.#rule;
        const top = made.find(({ path }) => path === key);
        if (type !== "auto" || paths.length > 1 || !top) return false;
        if (top.content !== FOLDER) return !top.origin;
        const isNew = ({ path = "", content }) => liesIn(path, key) && (content === FOLDER ? !before.has(path) : this.#isWritten(path, before));
        return top.origin !== "created" && !made.some(isNew);
      }
      /** A folder on the way to someone else's file comes and goes with that file. */
      #isShared(path, stats) {
        const book = this.#book;
        if (stats.isDirectory()) return book.holdsTargets(path) || book.neighbour?.fills(path) === true;
        return book.isAnothers(path, this.#rule);
      }
      #isWritten(path, before) {
        const stats = before.has(path) && this.#lstat(path);
        return !stats || !untouched(before.get(path), stats);
      }
      /** A task named "test" does not own the folder of that name. */
      #ownFolders(outputs) {
        const { key, type, paths } = this.#rule;
        const isOwn = (top) => top !== key || type === "directory" || outputs.some(({ path, origin }) => path === top && origin === "created");
        return paths.filter((top) => this.#lstat(top)?.isDirectory() && isOwn(top));
      }
      #lstat(path) {
        try {
          return (0, import_node_fs7.lstatSync)(this.#files.absolute(path), QUIET2);
        } catch {
          return void 0;
        }
      }
      #contentOf(path, stats) {
        if (stats.isSymbolicLink()) return LINK + (0, import_node_fs7.readlinkSync)(this.#files.absolute(path));
        return this.#files.load(path, stats).content;
      }
      #holds(output, stats) {
        if (stats.isFile() && ((output.mode ?? 0) ^ stats.mode) & 64) return false;
        return this.#contentOf(output.path, stats) === output.content;
      }
      /** The output that a stored path lies in, unless the way from there leads through a link or another rule's target. */
      #topOf(path, tops) {
        if (tops.includes(path)) return path;
        const top = tops.find((name) => liesIn(path, name) && isPlainRelative(path.slice(name.length + 1)));
        for (let inner = path; top !== void 0 && inner !== top; inner = folderOf(inner)) {
          if (this.#book.makes(inner) && this.#book.find(inner) !== this.#rule) return void 0;
          if (this.#lstat(folderOf(inner))?.isDirectory() === false) return void 0;
        }
        return top;
      }
      /** A file that the rule never wrote is not ours to bring back. */
      #restoreOne(output, tops) {
        const { path = "", content, mode = 420, origin } = output;
        const top = this.#topOf(path, tops);
        if (top === void 0 || this.#lstat(path) || !origin && content !== FOLDER) return false;
        const absolute = this.#files.absolute(path);
        try {
          if (content === FOLDER) (0, import_node_fs7.mkdirSync)(absolute, { recursive: true });
          else if (!content.startsWith(LINK)) return restoreFile(this.#engine, path, output, mode);
          else {
            const text = content.slice(LINK.length);
            if (top === path || (0, import_node_path10.isAbsolute)(text) || !isPlainRelative(text.replace(/^(\.\.?\/)+/, ""))) return false;
            if (!isWithin(this.#files.absolute(top), `${(0, import_node_path10.dirname)(absolute)}/${text}`)) return false;
            (0, import_node_fs7.symlinkSync)(text, absolute);
          }
          return true;
        } catch {
          return false;
        }
      }
      /** Last, and from the inside out, as a folder may be read-only. */
      #setFolderModes(restored) {
        for (const { path, content, mode = 493 } of restored.toReversed()) {
          if (content === FOLDER) (0, import_node_fs7.chmodSync)(this.#files.absolute(path), mode & 511);
        }
      }
      /** Returns false for a folder that is not empty, or one that we may not write in. */
      #remove({ path, content }) {
        try {
          ;
          (content === FOLDER ? import_node_fs7.rmdirSync : import_node_fs7.rmSync)(this.#files.absolute(path));
          return true;
        } catch {
          return false;
        }
      }
    };
  }
});

// src/engine/rule-leftovers.ts
function listOf2(paths) {
  const more = paths.length - MAX_NAMED;
  return paths.slice(0, MAX_NAMED).join(", ") + (more > 0 ? ` and ${more} more` : "");
}
function leftByEarlierRun(rule, paths) {
  return {
    severity: "warning",
    message: `The last run of "${rule}" did not write ${listOf2(paths)}, which an earlier run seems to have left.`,
    hint: "Delete what is stale. If the rule is meant to update its folder in place, give it `cache: false`."
  };
}
function reportVanished(targets, ofSite) {
  const { engine, book, shelf, ledger } = targets;
  const keys = /* @__PURE__ */ new Set();
  const paths = [];
  let current;
  const written = ({ outputs }) => outputs.filter(({ origin }) => origin);
  const writtenNow = () => [...shelf.entries.values()].filter((entry) => shelf.isUsed(entry)).flatMap(written);
  for (const [key, entry] of shelf.entries) {
    if (shelf.isUsed(entry) || book.rules.has(key) || readNotes(entry).published.length === 0) continue;
    current ??= /* @__PURE__ */ new Set([...ofSite(), ...writtenNow().map(({ path }) => path)]);
    for (const output of written(entry)) {
      const { path = "" } = output;
      if (!ledger?.isPublished(path) || current.has(path) || book.makes(path)) continue;
      if (!isFileAsLeft(engine.cache.files, output)) continue;
      keys.add(key);
      paths.push(path);
    }
  }
  if (paths.length > 0) {
    targets.reportLeftover({
      severity: "warning",
      message: `A rule that is gone wrote ${listOf2(paths)}, which the site still has.`,
      hint: "Delete what is stale. To keep a file as your own, edit it, or delete .tsx-pages."
    });
  }
  return keys;
}
var MAX_NAMED;
var init_rule_leftovers = __esm({
  "src/engine/rule-leftovers.ts"() {
    "use strict";
    init_rule_notes();
    init_rule_outputs();
    MAX_NAMED = 50;
  }
});

// src/engine/slots.ts
var Slots, Seat;
var init_slots = __esm({
  "src/engine/slots.ts"() {
    "use strict";
    Slots = class {
      #free;
      #waiting = [];
      #next = 0;
      constructor(count4) {
        this.#free = count4;
      }
      async take() {
        if (this.#free > 0) this.#free--;
        else await new Promise((resolve17) => this.#waiting.push(resolve17));
      }
      give() {
        const wake = this.#waiting[this.#next];
        if (!wake) return void this.#free++;
        this.#waiting[this.#next++] = void 0;
        wake();
      }
    };
    Seat = class {
      #slots;
      #wanted = false;
      #held = false;
      #away = 0;
      /** Changes happen one after another. */
      #turn = Promise.resolve();
      /** Everyone lists a pool before the shared slots, so nobody holds one kind while the other's holder waits for it. */
      constructor(slots) {
        this.#slots = slots;
      }
      async during(work) {
        this.#wanted = true;
        await this.#adjust();
        try {
          return await work();
        } finally {
          this.#wanted = false;
          void this.#adjust();
        }
      }
      async away(wait) {
        this.#away++;
        void this.#adjust();
        try {
          return await wait;
        } finally {
          this.#away--;
          await this.#adjust();
        }
      }
      #adjust() {
        return this.#turn = this.#turn.then(async () => {
          const hold = this.#wanted && this.#away === 0;
          if (hold === this.#held) return;
          this.#held = hold;
          for (const slots of this.#slots) {
            if (hold) await slots.take();
            else slots.give();
          }
        });
      }
    };
  }
});

// src/engine/command-tree.ts
var command_tree_exports = {};
__export(command_tree_exports, {
  childrenOf: () => childrenOf,
  signalTrees: () => signalTrees,
  stopTree: () => stopTree
});
function childrenOf(pid) {
  let list;
  try {
    const tasks = (0, import_node_fs8.readdirSync)(`/proc/${pid}/task`);
    list = tasks.map((task) => (0, import_node_fs8.readFileSync)(`/proc/${pid}/task/${task}/children`, "latin1")).join(" ");
  } catch {
    list = (0, import_node_child_process.spawnSync)("pgrep", ["-P", String(pid)], { encoding: "latin1" }).stdout ?? "";
  }
  return list.match(/\d+/g)?.map(Number) ?? [];
}
function send(pid, signal) {
  try {
    return process.kill(pid, signal);
  } catch {
    return false;
  }
}
function isRunning(pid) {
  try {
    return !(0, import_node_fs8.readFileSync)(`/proc/${pid}/stat`, "latin1").split(") ").at(-1).startsWith("Z");
  } catch {
    return send(pid, 0);
  }
}
function signalTrees(roots, signal) {
  const pids = [...roots];
  if (process.platform === "win32") for (const pid of roots) (0, import_node_child_process.spawnSync)("taskkill", ["/pid", String(pid), "/t", "/f"]);
  else for (const parent of pids) pids.push(...childrenOf(parent));
  return pids.filter((pid) => send(pid, signal));
}
async function stopTree(root, signal) {
  let left = signalTrees([root], signal);
  const deadline = elapsed() + GRACE_MS;
  while ((left = left.filter(isRunning)).length > 0 && elapsed() < deadline) {
    await new Promise((resolve17) => setTimeout(resolve17, 10));
  }
  signalTrees(left, "SIGKILL");
}
var import_node_child_process, import_node_fs8, GRACE_MS;
var init_command_tree = __esm({
  "src/engine/command-tree.ts"() {
    "use strict";
    import_node_child_process = require("node:child_process");
    import_node_fs8 = require("node:fs");
    init_clock();
    GRACE_MS = 2e3;
  }
});

// src/engine/command.ts
var command_exports = {};
__export(command_exports, {
  runCommand: () => runCommand
});
function show2(args) {
  const line = args.map((arg) => /^[\w@%+=:,./-]+$/.test(arg) ? arg : JSON.stringify(arg)).join(" ");
  return `\`${line.length > MAX_SHOWN ? `${line.slice(0, MAX_SHOWN)}\u2026` : line}\``;
}
function cannotRun(args, error) {
  const isShellLine = codeOf(error) === "ENOENT" && /\s/.test(args[0]);
  const hint = isShellLine ? "There is no shell: give the program and each argument as a string of its own." : void 0;
  return new UserError(`Cannot run ${show2(args)}: ${CAUSES[codeOf(error) ?? ""] ?? messageOf(error)}.`, { hint });
}
async function runCommand(args, { cwd, reserveStdout: reserveStdout2, signal }) {
  let pid;
  let stopping;
  const stop = () => {
    if (pid !== void 0) stopping = stopTree(pid, signal.reason.cause);
  };
  signal.throwIfAborted();
  signal.addEventListener("abort", stop);
  const [code, killer] = await new Promise((resolve17, reject) => {
    const child3 = (0, import_node_child_process2.spawn)(args[0], args.slice(1), { cwd, env: process.env, stdio: [0, reserveStdout2 ? 2 : 1, 2] });
    pid = child3.on("error", reject).on("exit", (...ending) => resolve17(ending)).pid;
  }).catch((error) => Promise.reject(cannotRun(args, error))).finally(() => signal.removeEventListener("abort", stop));
  await stopping;
  signal.throwIfAborted();
  if (code === 0) return;
  throw new UserError(`${show2(args)} ${killer ? `was killed by ${killer}` : `exited with status ${code}`}.`);
}
var import_node_child_process2, MAX_SHOWN, CAUSES;
var init_command = __esm({
  "src/engine/command.ts"() {
    "use strict";
    import_node_child_process2 = require("node:child_process");
    init_command_tree();
    init_problem();
    MAX_SHOWN = 300;
    CAUSES = {
      ENOENT: "no such program",
      EACCES: "it is not executable",
      E2BIG: "the arguments are too long"
    };
  }
});

// src/engine/rule-run.ts
var import_node_fs9, RuleRun;
var init_rule_run = __esm({
  "src/engine/rule-run.ts"() {
    "use strict";
    import_node_fs9 = require("node:fs");
    init_failure();
    init_problem();
    init_rule_arguments();
    init_rule_caller();
    init_slots();
    RuleRun = class {
      /** The prerequisites that it asked for as it ran, with their fingerprints. */
      asked = /* @__PURE__ */ new Map();
      /** Whether the last attempt passed its checks. A transformer may make several, or none. */
      succeeded = false;
      #job;
      #seat;
      #caller;
      constructor(job) {
        this.#job = job;
        this.#seat = new Seat(job.targets.slotsFor(job.rule));
        this.#caller = new Caller(job.targets, job.node, (keys) => this.#need(keys));
      }
      /** `prepare` is called once the rule has its slots, just before its code. */
      async run(reason, prepare5) {
        const { targets, rule } = this.#job;
        const { engine } = targets;
        let done;
        let attempt2;
        const checked = (context) => attempt2 = this.#seat.during(async () => {
          await targets.pause();
          engine.signal.throwIfAborted();
          if (rule.isGroup) return this.#checkTarget();
          done ??= engine.begin(rule.name, reason, true);
          await this.#runChecked(context, prepare5);
        });
        const transform2 = rule.spec.buildFunctionTransformer;
        try {
          if (!transform2) await checked(this.#context());
          else await this.#caller.call(() => transform2(checked)(this.#context()));
        } finally {
          if (transform2) await attempt2?.catch(() => {
          });
          await this.#caller.finish();
          targets.prereqs.forget();
        }
        done?.();
      }
      async #need(keys) {
        const { targets, rule, node } = this.#job;
        targets.prereqs.forget();
        const pending = targets.prereqs.need(keys, rule, node);
        const outcomes = pending instanceof Promise ? await this.#seat.away(pending) : pending;
        outcomes.forEach((outcome, at) => {
          if (!this.asked.has(keys[at])) this.asked.set(keys[at], outcome instanceof Failure ? "" : outcome.fingerprint);
        });
        return targets.result(keys, outcomes);
      }
      #context() {
        const { targets, rule, node, prereqs } = this.#job;
        const caller = this.#caller;
        let trace;
        return {
          targetName: rule.name,
          prereqNames: [...prereqs.names],
          logger: targets.script.logger,
          // On demand: in a long chain, all the traces together are quadratic.
          get buildRuleTrace() {
            return trace ??= node.chain();
          },
          builder: { build: (name) => caller.build([name]), buildAll: (names) => caller.build(names) }
        };
      }
      async #runChecked(context, prepare5) {
        const { targets, rule } = this.#job;
        const { files } = targets.engine.cache;
        const { spec, paths, type } = rule;
        const args = spec.cmd && commandOf(spec.cmd, context.targetName, context.prereqNames);
        this.succeeded = false;
        prepare5?.();
        targets.prereqs.forget();
        const noteOutputs = targets.ledger?.watch(targets.engine, rule);
        const takeOver = targets.book.neighbour?.watch(paths);
        const closeFolders = targets.parentFolders.open(paths.map((path) => files.absolute(path)));
        const toRemove = spec.keepOnFailure ?? type !== "file" ? [] : paths.filter((path) => !this.#mayBeUsers(path));
        try {
          if (args) await this.#command(args);
          else await this.#caller.call(() => spec.invoke(context));
          this.#checkTarget();
          this.succeeded = true;
        } catch (error) {
          for (const path of toRemove) this.#removeFailed(path);
          throw error;
        } finally {
          closeFolders();
          takeOver?.();
          noteOutputs?.();
          targets.prereqs.forget();
        }
      }
      /** A task named "test" has not made the folder of that name, nor the file, unless an earlier run is known to have. */
      #mayBeUsers(path) {
        const { targets, rule } = this.#job;
        const stats = rule.type === "auto" && path === rule.key && targets.engine.cache.files.stat(path);
        if (!stats) return false;
        return stats.isDirectory() || !targets.byMtime && !targets.shelf.entries.has(path);
      }
      #removeFailed(path) {
        const { targets, rule } = this.#job;
        try {
          (0, import_node_fs9.rmSync)(targets.engine.cache.files.absolute(path), { recursive: rule.type !== "file", force: true });
        } catch {
        }
      }
      async #command(args) {
        const { engine, script, book } = this.#job.targets;
        const { runCommand: runCommand2 } = (init_command(), __toCommonJS(command_exports));
        await runCommand2(args, { cwd: book.root, reserveStdout: script.reserveStdout, signal: engine.signal });
      }
      #checkTarget() {
        const { files } = this.#job.targets.engine.cache;
        const { name, key, type, paths, isGroup } = this.#job.rule;
        const subject = isGroup ? `The prerequisites of "${name}"` : `The rule "${name}"`;
        for (const path of paths) {
          const wanted = path === key ? type : "output";
          if (wanted === "auto") continue;
          const stats = files.stat(path);
          if (!stats) throw new UserError(`${subject} did not make the ${wanted} ${path}.`);
          if (wanted === "file" && !stats.isFile()) throw new UserError(`${path} should be a regular file, but is not.`);
          if (wanted !== "directory") continue;
          if (!stats.isDirectory()) throw new UserError(`${path} should be a directory, but is not.`);
          if (!isGroup) (0, import_node_fs9.utimesSync)(files.absolute(path), /* @__PURE__ */ new Date(), /* @__PURE__ */ new Date());
        }
      }
    };
  }
});

// src/engine/rule-trail.ts
var import_node_fs10, import_node_path11, VERSION2, BEAT_MS, Trail;
var init_rule_trail = __esm({
  "src/engine/rule-trail.ts"() {
    "use strict";
    import_node_fs10 = require("node:fs");
    import_node_path11 = require("node:path");
    init_hash();
    VERSION2 = "trail 1";
    BEAT_MS = 500;
    Trail = class {
      #local;
      #name;
      #beat;
      /** A note says nothing of what was outside the `paths` that were looked at. */
      constructor(local, paths) {
        this.#local = local;
        this.#name = `trail-${hash(paths.join("\0"))}`;
      }
      /** Notes the start of a run. Returns what the last one may have made, and `isKnown` does not account for. */
      begin(now, isKnown) {
        const strays = /* @__PURE__ */ new Map();
        const note = this.#local.read(this.#name, VERSION2);
        if (note) {
          const [settled2, late] = [new Set(note.settled), new Set(note.late)];
          const { mtimeMs: until, ctimeMs: lastBeat } = (0, import_node_fs10.statSync)((0, import_node_path11.join)(this.#local.path, this.#name));
          const wasKilled = until - lastBeat > BEAT_MS;
          for (const [path, { ctimeMs }] of now) {
            if (settled2.has(path) || isKnown(path)) continue;
            if (ctimeMs < until && !late.has(path)) strays.set(path, "during");
            else if (wasKilled || late.has(path)) strays.set(path, "late");
          }
        }
        const next = {
          settled: [...now.keys()].filter((path) => !strays.has(path)),
          late: [...strays.keys()].filter((path) => strays.get(path) === "late")
        };
        this.#local.write(this.#name, VERSION2, next);
        this.#runsFor(2 * BEAT_MS);
        this.#beat = setInterval(() => this.#runsFor(2 * BEAT_MS), BEAT_MS).unref();
        return strays;
      }
      end() {
        clearInterval(this.#beat);
        this.#runsFor(1);
      }
      #runsFor(ms) {
        const until = new Date(Date.now() + ms);
        try {
          (0, import_node_fs10.utimesSync)((0, import_node_path11.join)(this.#local.path, this.#name), until, until);
        } catch {
        }
      }
    };
  }
});

// src/engine/rule-by-content.ts
function recipeOf({ targets, rule, prereqs: { names, keys } }) {
  const { spec, type, paths, name } = rule;
  const { cmd, buildFunctionTransformer } = spec;
  const code = cmd ?? spec.invoke.toString();
  const spelling = names === keys ? 0 : names;
  const text = JSON.stringify([
    code,
    buildFunctionTransformer?.toString(),
    name,
    type,
    paths,
    spec.env,
    spec.cache,
    spelling
  ]);
  return hash(targets.book.portable(text));
}
function prereqChange({ prereqs: { keys, built } }, inputs) {
  let at = 0;
  for (; at < keys.length && inputs[at * 2] === PREREQ + keys[at]; at++) {
    if (inputs[at * 2 + 1] !== built[at].fingerprint) return `${keys[at]} changed`;
  }
  if (at === keys.length && !inputs[at * 2]?.startsWith(PREREQ)) return void 0;
  const before = new Set(inputs.flatMap((key) => key.startsWith(PREREQ) ? key.slice(PREREQ.length) : []));
  const added = keys.find((key) => !before.delete(key));
  if (added !== void 0) return `${added} is a new prerequisite`;
  return before.size > 0 ? `${[...before][0]} is no longer a prerequisite` : "its prerequisites are in another order";
}
var PREREQ, ContentUpdate;
var init_rule_by_content = __esm({
  "src/engine/rule-by-content.ts"() {
    "use strict";
    init_files();
    init_hash();
    init_inputs();
    init_maybe_promise();
    init_rule_arguments();
    init_rule_job();
    init_rule_leftovers();
    init_rule_notes();
    init_rule_outputs();
    init_rule_run();
    init_rule_trail();
    init_rulebook();
    PREREQ = "target:";
    ContentUpdate = class {
      #job;
      #entry;
      #recipe;
      #outputs;
      constructor(job) {
        const { engine, book, shelf } = job.targets;
        this.#job = job;
        this.#entry = shelf.get(job.rule.key);
        this.#recipe = recipeOf(job);
        this.#outputs = new RuleOutputs(engine, book, job.rule);
      }
      update() {
        return then(this.#staleness(), (stale) => {
          const reason = stale ?? this.#reuse(this.#entry);
          if (reason === void 0) return this.#built(this.#entry.outputs, readNotes(this.#entry).left);
          return isLeftOutOfRehearsal(this.#job) ? alwaysNew() : this.#runAndRecord(reason);
        });
      }
      /** Remembered prerequisites come last: after any other change, the rule may no longer ask for them. */
      #staleness() {
        const job = this.#job;
        const { targets, rule } = job;
        const { options: options2, cache: cache2 } = targets.engine;
        const entry = this.#entry;
        if (rule.type === "phony") return "it is phony";
        if (options2.force) return "the build is forced";
        if (!entry) return isTask(targets, rule) ? "there is no such file" : "it is not in the cache";
        if (entry.recipe !== this.#recipe) return entry.recipe ? "its rule changed" : "its last run failed";
        const change = prereqChange(job, entry.inputs) ?? cache2.probes.firstChange(entry.inputs, void 0, job.prereqs.keys.length * 2);
        return then(change, (reason) => {
          const { asked } = readNotes(entry);
          if (reason !== void 0 || asked.length === 0) return reason;
          const changed = firstChangedRequest(job, asked, (now, fingerprint) => now.fingerprint !== fingerprint);
          return changed.then((key) => key && `${key} changed`);
        });
      }
      /** Leaves or restores the outputs of an entry whose inputs hold, or else says why the rule must run. */
      #reuse(entry) {
        const { targets, rule } = this.#job;
        const { engine } = targets;
        const missing = this.#outputs.compare(entry.outputs);
        if (missing === "changed") return "its output was changed";
        if (missing.length === 0) return void engine.upToDate++;
        const reason = "its output was missing";
        const { asked, absent } = readNotes(entry);
        const known = /* @__PURE__ */ new Set([...absent, ...entry.outputs.map(({ path }) => path)]);
        const isWhole = this.#outputs.implied.every((path) => known.has(path) || engine.cache.files.stat(path));
        if (!isWhole || !this.#isRestorable(asked.length)) return reason;
        const noteOutputs = targets.ledger?.watch(engine, rule);
        const restored = this.#outputs.restore(missing);
        noteOutputs?.();
        targets.prereqs.forget();
        return restored ? void engine.restored.push({ target: rule.name, reason, ms: 0 }) : reason;
      }
      /** With no prerequisites, a rule's real inputs are unknown, and a missing output is the user's way to have it run. */
      #isRestorable(asked) {
        return this.#job.rule.spec.cache !== false && this.#job.prereqs.keys.length + asked > 0;
      }
      /** What each file that the command names holds now, but for those that count in another way. */
      #namedFiles() {
        const { targets, rule, prereqs } = this.#job;
        const named = /* @__PURE__ */ new Map();
        const paths = pathsNamedBy(rule.spec.cmd ?? [], targets.book);
        for (const key of prereqs.keys) paths.delete(key);
        for (const path of paths) {
          if ([...rule.paths, ...this.#outputs.implied].some((own) => path === own || liesIn(path, own))) continue;
          const stats = targets.engine.cache.files.stat(path);
          if (!stats || stats.isFile()) named.set(path, this.#read(`file:${path}`));
        }
        return named;
      }
      #read(key) {
        return this.#job.targets.engine.cache.probes.read(key);
      }
      async #runAndRecord(reason) {
        const { targets, rule, prereqs } = this.#job;
        const { shelf, script } = targets;
        const { key, spec, paths } = rule;
        const outputs = this.#outputs;
        const previous = this.#entry?.outputs ?? [];
        const run2 = new RuleRun(this.#job);
        if (rule.type === "phony") return run2.run(reason).then(alwaysNew);
        const inputs = new Inputs();
        prereqs.keys.forEach((name, at) => inputs.add(PREREQ + name, prereqs.built[at].fingerprint));
        for (const name of spec.env ?? []) inputs.add(`env:${name}`, this.#read(`env:${name}`));
        if (spec.invoke || spec.buildFunctionTransformer) inputs.include(script.code);
        const trail = this.#trail();
        let start2;
        try {
          await run2.run(reason, () => {
            shelf.invalidate(key);
            start2 ??= this.#start(previous, trail);
          });
        } finally {
          if (start2) trail?.end();
          if (start2 && !run2.succeeded) this.#recordFailure(start2);
        }
        if (!start2 || !run2.succeeded) return alwaysNew();
        const store = this.#isRestorable(run2.asked.size) || spec.cache !== false && this.#hasFolder();
        const made = outputs.capture(start2.before, previous, store);
        outputs.adopt(made, start2.strays, start2.before);
        rule.provedTask = outputs.isNamesake(made, start2.before);
        if (rule.provedTask || !made.some(({ path }) => paths.includes(path))) {
          shelf.delete(key);
          return alwaysNew();
        }
        const wrote = this.#addNamedFiles(inputs, start2.named);
        const absent = outputs.implied.filter((path) => !targets.engine.cache.files.stat(path));
        const leftovers = spec.cache === false ? [] : outputs.leftovers(made, start2.before);
        for (const output of leftovers) output.at = output.size = void 0;
        const left = leftovers.map(({ path }) => path);
        const published = targets.ledger?.foldersOf(rule) ?? [];
        const value = writeNotes({ asked: [...run2.asked], absent, wrote, left, published });
        shelf.set(key, { recipe: this.#recipe, inputs: [], outputs: made, value }, inputs);
        return this.#built(made, left);
      }
      /** Only for a rule that may make a folder. Beside a function that writes one file, the note would be half of the work. */
      #trail() {
        const { targets, rule } = this.#job;
        const { type, spec, key } = rule;
        if (spec.cache === false || type === "file" && !spec.outputs) return void 0;
        const mayMakeFolder = type === "directory" || this.#hasFolder() || spec.cmd && !looksLikeFile(key);
        return mayMakeFolder && targets.local ? new Trail(targets.local, [...rule.paths, ...this.#outputs.implied]) : void 0;
      }
      #start(previous, trail) {
        const named = this.#namedFiles();
        const cleared = this.#job.rule.spec.cache === false ? [] : this.#outputs.clear(previous);
        const before = this.#outputs.survey();
        const known = new Set(previous.map(({ path }) => path));
        return { named, cleared, before, strays: trail?.begin(before, (path) => known.has(path)) ?? /* @__PURE__ */ new Map() };
      }
      /** Each counts as it was before the run, unless the command itself writes it. Returns those that it does. */
      #addNamedFiles(inputs, before) {
        const wrote = [];
        for (const [path, content] of before) {
          const key = `file:${path}`;
          const isWritten = content === MISSING ? this.#read(key) !== MISSING : readNotes(this.#entry).wrote.includes(path);
          if (isWritten) wrote.push(path);
          if (isWritten || content !== MISSING || looksLikeFile(path))
            inputs.add(key, isWritten ? this.#read(key) : content);
        }
        return wrote;
      }
      #hasFolder() {
        const { targets, rule } = this.#job;
        return rule.paths.some((path) => targets.engine.cache.files.content(path) === FOLDER);
      }
      /** Puts back what was cleared, and remembers what the failed run created, so that the next one can clear that. */
      #recordFailure({ before, cleared, strays }) {
        const { targets, rule } = this.#job;
        if (rule.spec.keepOnFailure === false) return;
        try {
          this.#outputs.putBack(cleared);
          targets.prereqs.forget();
          if (!this.#hasFolder()) return;
          const outputs = this.#outputs.capture(before, this.#entry?.outputs ?? [], rule.spec.cache !== false);
          this.#outputs.adopt(outputs, strays, before);
          targets.shelf.set(rule.key, { recipe: "", inputs: [], outputs });
        } catch {
        }
      }
      #built(made, left) {
        const { targets, rule } = this.#job;
        if (left.length > 0) targets.reportLeftover(leftByEarlierRun(rule.name, left));
        const listed = targets.engine.outputs;
        if (listed) for (const { path, content } of made) listed.set(path, content);
        return { fingerprint: this.#outputs.fingerprint(made) };
      }
    };
  }
});

// src/engine/rule-by-mtime.ts
async function oldestOutput({ targets, rule }) {
  if (rule.type === "phony") return -Infinity;
  const times = await Promise.all(rule.paths.map((path) => targets.prereqs.timeOf(path)));
  if (times.length > 1 && rule.type === "auto" && times[0] === -Infinity) times.shift();
  return times.reduce((oldest, time) => Math.min(oldest, time));
}
async function whyRun(job, marker) {
  const { targets, rule, prereqs } = job;
  if (rule.type === "phony") return "it is phony";
  if (targets.engine.options.force) return "the build is forced";
  const mtime = await oldestOutput(job);
  if (mtime === -Infinity) return "its output was missing";
  if (marker && (0, import_node_fs11.existsSync)(marker)) return "its last run did not finish";
  const newer = prereqs.keys.find((_, at) => prereqs.built[at].mtime > mtime) ?? await firstChangedRequest(job, readNotes(targets.shelf.get(rule.key)).asked, (now) => now.mtime > mtime);
  return newer && `${newer} is newer`;
}
async function updateByMtime(job) {
  const { engine, shelf } = job.targets;
  const { key, paths } = job.rule;
  const folder = engine.cache.localFolder("running");
  const marker = folder && (0, import_node_path12.join)(folder, hash(key));
  const reason = await whyRun(job, marker);
  if (reason === void 0) engine.upToDate++;
  else if (!isLeftOutOfRehearsal(job)) {
    const run2 = new RuleRun(job);
    await run2.run(reason, () => marker && (0, import_node_fs11.writeFileSync)(marker, ""));
    const value = writeNotes({ asked: [...run2.asked.keys()].map((name) => [name, ""]) });
    if (value === void 0) shelf.delete(key);
    else shelf.set(key, { recipe: "mtime", inputs: [], outputs: [], value });
    if (marker && run2.succeeded) (0, import_node_fs11.rmSync)(marker, { force: true });
  }
  const mtime = await oldestOutput(job);
  if (mtime === -Infinity) return alwaysNew();
  for (const path of paths) engine.outputs?.set(path, engine.cache.files.deepContent(path));
  return { fingerprint: "", mtime };
}
var import_node_fs11, import_node_path12;
var init_rule_by_mtime = __esm({
  "src/engine/rule-by-mtime.ts"() {
    "use strict";
    import_node_fs11 = require("node:fs");
    import_node_path12 = require("node:path");
    init_hash();
    init_rule_job();
    init_rule_notes();
    init_rule_run();
  }
});

// src/engine/rule-folders.ts
var import_node_fs12, import_node_path13, ParentFolders;
var init_rule_folders = __esm({
  "src/engine/rule-folders.ts"() {
    "use strict";
    import_node_fs12 = require("node:fs");
    import_node_path13 = require("node:path");
    ParentFolders = class {
      /** The folders that we made, each with the number of running rules that may write in it. */
      #users = /* @__PURE__ */ new Map();
      /** Call the result when the rule has ended. `files` are absolute. */
      open(files) {
        const used = files.flatMap((file) => this.#make((0, import_node_path13.dirname)((0, import_node_path13.resolve)(file))));
        return () => {
          for (const folder of used) {
            const users = this.#users.get(folder) - 1;
            if (users > 0) this.#users.set(folder, users);
            else this.#takeBack(folder);
          }
        };
      }
      /** Gives the folders of ours on the way, the innermost first. */
      #make(parent) {
        let first;
        try {
          first = (0, import_node_fs12.mkdirSync)(parent, { recursive: true });
        } catch {
        }
        const used = [];
        for (let folder = parent; folder !== (0, import_node_path13.dirname)(folder); folder = (0, import_node_path13.dirname)(folder)) {
          const users = this.#users.get(folder);
          if (users === void 0 && folder.length < (first?.length ?? Infinity)) continue;
          this.#users.set(folder, (users ?? 0) + 1);
          used.push(folder);
        }
        return used;
      }
      #takeBack(folder) {
        this.#users.delete(folder);
        try {
          (0, import_node_fs12.rmdirSync)(folder);
        } catch {
        }
      }
    };
  }
});

// src/engine/mtimes.ts
async function mtimeOf(files, path, { mtimeFunction }) {
  const timeOf = async (name) => await mtimeFunction?.(name);
  const told = await timeOf(path);
  if (told !== void 0) return told;
  const stats = files.stat(path);
  let newest = stats?.mtimeMs ?? -Infinity;
  if (stats?.isDirectory()) {
    const inner = [];
    files.walk(path, (name) => inner.push(name) > 0);
    for (const name of inner) newest = Math.max(newest, await timeOf(name) ?? files.stat(name)?.mtimeMs ?? -Infinity);
  }
  return newest;
}
var init_mtimes = __esm({
  "src/engine/mtimes.ts"() {
    "use strict";
  }
});

// npm:picomatch
var picomatch_exports = {};
__export(picomatch_exports, {
  default: () => import_picomatch.default
});
var import_picomatch;
var init_picomatch = __esm({
  "npm:picomatch"() {
    __reExport(picomatch_exports, require("./vendor/picomatch.js"));
    import_picomatch = __toESM(require("./vendor/picomatch.js"));
  }
});

// src/engine/globs.ts
var globs_exports = {};
__export(globs_exports, {
  Glob: () => Glob,
  matcher: () => matcher
});
function matcher(glob) {
  return (0, import_picomatch.default)(glob, { windows: false });
}
function namesFile({ isGroup, type, key }) {
  return type === "file" || type === "auto" && (!isGroup || /\.\w+$/.test(key));
}
var Glob;
var init_globs = __esm({
  "src/engine/globs.ts"() {
    "use strict";
    init_picomatch();
    init_paths();
    init_rulebook();
    Glob = class {
      /** It starts with `!`, and only takes matches away from the rule's other globs. */
      excludes;
      matches;
      #pattern;
      #base;
      #book;
      constructor(text, book) {
        this.excludes = text.startsWith("!");
        this.#pattern = book.keyOf(text.slice(this.excludes ? 1 : 0));
        this.matches = matcher(this.#pattern);
        this.#base = import_picomatch.default.scan(this.#pattern, { unescape: true }).base || ".";
        this.#book = book;
      }
      /** The rules that may make the folders that it looks into. */
      folderRules() {
        if (this.excludes) return [];
        const found = [];
        for (const rule of this.#book.rules.values()) {
          const { key, type } = rule;
          if (rule.isGroup || type === "phony" || type === "file") continue;
          const isOnTheWay = type === "directory" && liesIn(key, this.#base) && this.#reaches(key);
          if (isOnTheWay || key === this.#base || liesIn(this.#base, key)) found.push(rule);
        }
        return found;
      }
      expand(files, asker) {
        if (this.excludes) return [];
        const book = this.#book;
        const base = this.#base;
        const isMade = (key) => !book.rules.has(key) || namesFile(book.rules.get(key));
        const found = new Set(book.keys().filter((key) => liesIn(key, base) && this.matches(key) && isMade(key)));
        if (files.stat(base)?.isDirectory()) {
          files.walk(base, (path, isFolder4) => {
            if (isFolder4) found.delete(path);
            else if (this.matches(path)) found.add(path);
            return isFolder4 && this.#reaches(path);
          });
        }
        if (found.size === 0 && !/[*?]/.test(this.#pattern)) return [this.#pattern];
        const isOwn = (path) => path === asker.key || asker.paths.some((o) => o === path || liesIn(path, o));
        return [...found].filter((path) => !isOwn(path)).sort(compareText);
      }
      /** Whether a match could lie in a folder under the base. */
      #reaches(folder) {
        const rest = this.#pattern.slice(this.#base === "." ? 0 : this.#base.length);
        const name = folder.slice(folder.lastIndexOf("/") + 1);
        if (name === "node_modules" && !rest.includes(name)) return false;
        if (name.startsWith(".") && !/(^|[/{,])\./.test(rest)) return false;
        return rest.includes("**") || folder.split("/").length < this.#pattern.split("/").length;
      }
    };
  }
});

// src/engine/rule-prereqs.ts
var PrereqBuilder;
var init_rule_prereqs = __esm({
  "src/engine/rule-prereqs.ts"() {
    "use strict";
    init_failure();
    init_files();
    init_hash();
    init_maybe_promise();
    init_mtimes();
    init_paths();
    init_rulebook();
    PrereqBuilder = class {
      #targets;
      /** Folders' fingerprints and paths' times. Walking a folder again for each rule that lists it would be quadratic. */
      #folders = /* @__PURE__ */ new Map();
      #times = /* @__PURE__ */ new Map();
      constructor(targets) {
        this.#targets = targets;
      }
      /** Called whenever any file may have changed. */
      forget() {
        this.#folders.clear();
        this.#times.clear();
        this.#targets.engine.cache.files.forget();
      }
      /** A rule's listed prerequisites, and then the global ones. */
      listed(rule, own, node) {
        const all2 = this.#targets.book.withGlobals(rule, own);
        return then(all2.some(this.#isGlob) ? this.#expand(rule, all2, node) : all2, (names) => {
          if (names instanceof Failure) return names;
          const keys = this.#targets.book.keysOf(names);
          return then(
            this.need(keys, rule, node),
            (built) => Failure.among(built) ?? { names, keys, built }
          );
        });
      }
      /** Synchronous unless something has to be waited for. */
      need(keys, asker, node) {
        const { engine } = this.#targets;
        const makers = keys.map((key) => engine.makerOf(key) ?? this.#folderRuleFor(key, asker));
        const look = () => {
          const outcomes = keys.map((key, at) => this.#look(key, makers[at], asker, node));
          return outcomes.some((outcome) => outcome instanceof Promise) ? Promise.all(outcomes) : outcomes;
        };
        if (makers.every((name) => name === void 0 || engine.graph.outcomeOf(name))) return look();
        const names = makers.filter((name) => name !== void 0);
        return Promise.resolve().then(() => engine.needAll(names, node)).then((outcomes) => {
          const cut = outcomes.some((outcome, at) => outcome !== engine.graph.outcomeOf(names[at]));
          return cut ? keys.map(() => Failure.among(outcomes)) : look();
        });
      }
      timeOf(key) {
        const { engine, book } = this.#targets;
        if (!this.#times.has(key)) this.#times.set(key, mtimeOf(engine.cache.files, key, book.options));
        return this.#times.get(key);
      }
      #folderRuleFor(key, asker) {
        const { book } = this.#targets;
        const holder = book.directoryRuleAbove(key);
        return holder && !book.below([holder]).has(asker) ? holder.key : void 0;
      }
      #look(key, maker, asker, node) {
        const { engine, book, byMtime } = this.#targets;
        const made = maker === void 0 ? void 0 : engine.graph.outcomeOf(maker);
        if (made instanceof Failure) return made;
        if (made && (maker === key || book.find(maker) === void 0)) {
          if (byMtime && made.mtime !== void 0) return made;
          if (byMtime) return this.timeOf(key).then((time) => ({ ...made, mtime: time === -Infinity ? Infinity : time }));
          const seesOthers = book.holdsTargets(key) && !asker.paths.some((path) => liesIn(path, key));
          return seesOthers ? { fingerprint: hash(made.fingerprint + this.#contentOf(key, asker)) } : made;
        }
        const missing = () => this.#missing(key, node);
        if (byMtime) return this.timeOf(key).then((mtime) => mtime > -Infinity ? { fingerprint: "", mtime } : missing());
        const fingerprint = this.#contentOf(key, asker);
        return fingerprint === MISSING ? missing() : { fingerprint };
      }
      /** One node says that a file is missing, so that it is said once: and not at all if its folder's rule has failed. */
      #missing(key, node) {
        const { engine } = this.#targets;
        for (let folder = folderOf(key); folder; folder = folderOf(folder)) {
          const outcome = this.#targets.book.makes(folder) && engine.graph.outcomeOf(folder);
          if (outcome instanceof Failure) return outcome;
        }
        return engine.need(key, node);
      }
      /** A folder stands for everything in it but the asker's own outputs. */
      #contentOf(key, { paths }) {
        const { files } = this.#targets.engine.cache;
        const content = files.content(key);
        if (content !== FOLDER) return content;
        const own = paths.filter((path) => liesIn(path, key));
        const known = own.length === 0 && this.#folders.get(key);
        if (known) return known;
        const rows = [];
        files.walk(key, (path) => {
          if (own.includes(path) || isToolCache(path)) return false;
          if (!own.some((output) => liesIn(output, path))) rows.push(path, files.content(path));
          return true;
        });
        const fingerprint = hash(rows.join("\0"));
        if (own.length === 0) this.#folders.set(key, fingerprint);
        return fingerprint;
      }
      #isGlob = (name) => {
        if (!/[*?[{]|^!/.test(name)) return false;
        const { engine, book } = this.#targets;
        return !book.find(book.keyOf(name)) && !engine.cache.files.stat(name);
      };
      async #expand(rule, names, node) {
        const { engine, book, shelf } = this.#targets;
        const { files } = engine.cache;
        const { Glob: Glob2 } = await Promise.resolve().then(() => (init_globs(), globs_exports));
        const parts = names.map((name) => this.#isGlob(name) ? new Glob2(name, book) : name);
        const makesFolder = ({ key, type }) => type === "directory" || !files.stat(key) || shelf.entries.get(key)?.outputs[0]?.origin === "created";
        const first = parts.flatMap((part) => {
          if (typeof part === "string") return engine.makerOf(book.keyOf(part)) ?? [];
          const makers = part.folderRules().filter((other) => makesFolder(other) && !book.below([other]).has(rule));
          return makers.map(({ key }) => key);
        });
        const failure = Failure.among(await engine.needAll(first, node));
        if (failure) return failure;
        const exclusions = parts.flatMap((part) => typeof part !== "string" && part.excludes ? part : []);
        return parts.flatMap((part) => {
          if (typeof part === "string") return part;
          return part.expand(files, rule).filter((path) => !exclusions.some(({ matches }) => matches(path)));
        });
      }
    };
  }
});

// src/engine/rule-targets.ts
var import_node_os, COMMANDS_AT_ONCE, FUNCTIONS_AT_ONCE, RuleTargets;
var init_rule_targets = __esm({
  "src/engine/rule-targets.ts"() {
    "use strict";
    import_node_os = require("node:os");
    init_failure();
    init_hash();
    init_local_folder();
    init_maybe_promise();
    init_rule_by_content();
    init_rule_by_mtime();
    init_rule_caller();
    init_rule_folders();
    init_rule_job();
    init_rule_prereqs();
    init_rule_run();
    init_slots();
    COMMANDS_AT_ONCE = 8;
    FUNCTIONS_AT_ONCE = 64;
    RuleTargets = class {
      engine;
      book;
      script;
      byMtime;
      prereqs = new PrereqBuilder(this);
      parentFolders = new ParentFolders();
      /** Set in a project with a site. */
      ledger;
      /** The warnings about files that a clean build would not make. */
      leftovers = [];
      #owner;
      #local;
      #pools = /* @__PURE__ */ new Map();
      #commands;
      #functions;
      #pause;
      constructor(engine, book, script) {
        this.engine = engine;
        this.book = book;
        this.script = script;
        this.byMtime = book.options.freshness === "mtime" || book.options.mtimeFunction !== void 0;
        this.#owner = `rules of ${script.file}`;
        const { jobs: jobs2 } = engine.options;
        this.#commands = new Slots(jobs2 ?? Math.max(COMMANDS_AT_ONCE, (0, import_node_os.availableParallelism)()));
        this.#functions = jobs2 === void 0 ? new Slots(FUNCTIONS_AT_ONCE) : this.#commands;
        for (const message of book.warnings) engine.warnings.push({ severity: "warning", message, file: script.file });
      }
      get shelf() {
        return this.engine.cache.store.shelf(this.#owner);
      }
      /** Unset in a build with no cache. */
      get local() {
        return this.engine.cache.lockName === void 0 ? void 0 : this.#local ??= LocalFolder.tryOpen(this.book.root);
      }
      reportLeftover(warning) {
        this.leftovers.push(warning);
        this.engine.warnings.push(warning);
      }
      find(key) {
        const rule = this.book.find(key);
        return rule && [rule.key, (node) => this.#build(rule, node)];
      }
      names() {
        return this.book.keys();
      }
      slotsFor({ spec }) {
        const shared2 = spec.cmd ? this.#commands : this.#functions;
        if (spec.pool === void 0) return [shared2];
        if (!this.#pools.has(spec.pool)) this.#pools.set(spec.pool, new Slots(1));
        return [this.#pools.get(spec.pool), shared2];
      }
      /** Lets signals and messages in now and then, which a run of synchronous rules would never do. */
      pause() {
        if (!this.#pause && this.engine.progress()) {
          this.#pause = new Promise((resolve17) => setImmediate(resolve17)).then(() => this.#pause = void 0);
        }
        return this.#pause;
      }
      /** Turns outcomes into what `Builder.build` resolves to, or throws. */
      async result(keys, outcomes) {
        const failure = Failure.among(outcomes);
        if (failure) throw failure.toError();
        let mtime = -Infinity;
        for (const key of keys) {
          mtime = Math.max(mtime, this.book.rules.get(key)?.type === "phony" ? Infinity : await this.prereqs.timeOf(key));
        }
        return { mtime };
      }
      #build(rule, node) {
        return attempt(
          () => {
            const listed = then(
              rule.prereqs ?? this.#readPrereqs(rule, node),
              (own) => this.prereqs.listed(rule, own, node)
            );
            return then(
              listed,
              (prereqs) => prereqs instanceof Failure ? prereqs : this.#update({ targets: this, rule, node, prereqs })
            );
          },
          (error) => this.engine.fail(error, rule.name, node.chain(), this.script.file)
        );
      }
      /** A generator may build something to learn its names from. */
      async #readPrereqs(rule, node) {
        const caller = new Caller(this, node, async (keys) => this.result(keys, await this.prereqs.need(keys, rule, node)));
        try {
          return await caller.call(() => this.book.readPrereqs(rule));
        } finally {
          await caller.finish();
          this.prereqs.forget();
        }
      }
      #update(job) {
        const { isGroup, type, spec } = job.rule;
        this.engine.signal.throwIfAborted();
        if (!isGroup) return this.byMtime ? updateByMtime(job) : new ContentUpdate(job).update();
        const hasWork = type === "file" || type === "directory" || spec.buildFunctionTransformer;
        return then(hasWork ? new RuleRun(job).run() : void 0, () => this.#sumOfGroup(job));
      }
      /** A group stands for its prerequisites, and for the file of its name if there is one. */
      #sumOfGroup({ rule: { key, type }, prereqs: { built } }) {
        if (type === "phony") return alwaysNew();
        if (!this.byMtime) {
          return { fingerprint: hash(this.engine.cache.files.deepContent(key) + built.map((b) => b.fingerprint).join()) };
        }
        return this.prereqs.timeOf(key).then((own) => ({
          fingerprint: "",
          mtime: built.reduce((newest, { mtime }) => Math.max(newest, mtime), own)
        }));
      }
    };
  }
});

// src/engine/signals.ts
function stopOnSignals(engine) {
  let received;
  const stop = (signal) => {
    received = signal;
    engine.stop({ severity: "error", message: `Stopped by ${signal}.` }, signal);
  };
  const timer = setTimeout(() => listen2(), WORTH_SAVING_MS).unref();
  const cancel = () => {
    clearTimeout(timer);
    engine.onRule = void 0;
  };
  const listen2 = engine.onRule = () => {
    cancel();
    for (const signal of SIGNALS) process.on(signal, stop);
  };
  if (SIGNALS.some((signal) => process.listenerCount(signal) > 0)) listen2();
  return () => {
    cancel();
    for (const signal of SIGNALS) process.off(signal, stop);
    if (!received || process.listenerCount(received) > 0) return;
    const { childrenOf: childrenOf2, signalTrees: signalTrees2 } = (init_command_tree(), __toCommonJS(command_tree_exports));
    signalTrees2(childrenOf2(process.pid), received);
    process.kill(process.pid, received);
  };
}
var SIGNALS, WORTH_SAVING_MS;
var init_signals = __esm({
  "src/engine/signals.ts"() {
    "use strict";
    SIGNALS = ["SIGINT", "SIGTERM"];
    WORTH_SAVING_MS = 2e3;
  }
});

// src/engine/sources.ts
function checkSource(engine, node) {
  const fingerprint = engine.cache.files.deepContent(node.name);
  if (fingerprint !== MISSING) return { fingerprint };
  const name = JSON.stringify(node.name);
  const suggestion = didYouMean(
    node.name,
    engine.targets.flatMap((targets) => [...targets.names()])
  );
  throw new UserError(
    node.parent instanceof Node ? `The prerequisite ${name} does not exist, and no rule makes it.${suggestion}` : `Unknown target ${name}: no rule makes it, and there is no such file.${suggestion}`
  );
}
function sources(engine) {
  const task = (node) => checkSource(engine, node);
  return { find: (name) => [name, task], names: () => [] };
}
var init_sources = __esm({
  "src/engine/sources.ts"() {
    "use strict";
    init_files();
    init_graph();
    init_problem();
    init_suggest();
  }
});

// src/engine/lock.ts
function heldLocks(own) {
  return [...process.env[HELD_LOCKS]?.split(",") ?? [], ...own === void 0 ? [] : [own]];
}
function startTime(pid) {
  try {
    const [state, ...fields] = (0, import_node_fs13.readFileSync)(`/proc/${pid}/stat`, "latin1").split(") ").at(-1).split(" ");
    return state === "Z" ? "ended" : fields[18];
  } catch {
    return "";
  }
}
function isLive(name, local) {
  const [number, started, identity] = name.split("-");
  const pid = Number(number);
  if (identity !== local.identity || !(pid > 0)) return false;
  if (pid === process.pid) return held.has(name);
  try {
    process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === "EPERM";
  }
  return startTime(pid) === started;
}
function clearUpAfter(name, local) {
  const scraps = (0, import_node_fs13.readdirSync)(local.path).filter((file) => file.endsWith(`.${name.split("-")[0]}.tmp`));
  for (const path of [...scraps, (0, import_node_path14.join)("locks", name)]) (0, import_node_fs13.rmSync)((0, import_node_path14.join)(local.path, path), { force: true, recursive: true });
}
async function takeLock(local, inherited, onWait) {
  const name = `${process.pid}-${startTime(process.pid)}-${local.identity}`;
  for (let tries = 0; ; tries++) {
    const folder = makeRealFolder((0, import_node_path14.join)(local.path, "locks"));
    const release = () => {
      held.delete(name);
      (0, import_node_fs13.rmSync)((0, import_node_path14.join)(folder, name), { force: true });
    };
    let rival = name;
    if (!held.has(name)) {
      (0, import_node_fs13.writeFileSync)((0, import_node_path14.join)(folder, name), "");
      held.add(name);
      rival = void 0;
      for (const other of (0, import_node_fs13.readdirSync)(folder)) {
        if (other === name) continue;
        if (isLive(other, local)) rival = other;
        else clearUpAfter(other, local);
      }
      if (rival === void 0) return { name, release };
      release();
    }
    if (inherited.includes(rival)) return void 0;
    if (tries === 20) onWait(rival.split("-")[0]);
    await new Promise((resolve17) => setTimeout(resolve17, 20 + Math.random() * 60));
  }
}
var import_node_fs13, import_node_path14, HELD_LOCKS, held;
var init_lock = __esm({
  "src/engine/lock.ts"() {
    "use strict";
    import_node_fs13 = require("node:fs");
    import_node_path14 = require("node:path");
    init_local_folder();
    init_problem();
    HELD_LOCKS = "TSX_PAGES_LOCKS";
    held = /* @__PURE__ */ new Set();
  }
});

// src/engine/probes.ts
var UNREADABLE, environment, Probes;
var init_probes = __esm({
  "src/engine/probes.ts"() {
    "use strict";
    init_hash();
    init_inputs();
    UNREADABLE = "unreadable";
    environment = process.env;
    Probes = class {
      #kinds = /* @__PURE__ */ new Map();
      #sets;
      #verdicts = /* @__PURE__ */ new Map();
      constructor(files, sets) {
        this.#sets = sets;
        const changed = (path) => `${path} changed`;
        this.define("file", { read: (path) => files.content(path), describe: changed });
        this.define("tree", { read: (path) => files.deepContent(path), describe: changed });
        this.define("list", {
          read: (path) => hash(
            files.list(path).map((entry) => entry.isDirectory() ? `${entry.name}/` : entry.name).join("\0")
          ),
          describe: (path) => `the list of files in ${path} changed`
        });
        this.define("env", {
          read: (name) => environment[name] === void 0 ? "unset" : hash(`${name}=${environment[name]}`),
          describe: (name) => `the variable ${name} changed`
        });
        this.define(VOLATILE, { read: () => "never the same", describe: (what) => `it uses ${what}` });
      }
      define(kind, probe) {
        this.#kinds.set(kind, probe);
      }
      /** An input that has vanished or broken is a changed input, never an error. */
      read(key, extra) {
        const colon = key.indexOf(":");
        try {
          const now = (this.#kinds.get(key.slice(0, colon)) ?? extra)?.read(key.slice(colon + 1)) ?? UNREADABLE;
          return typeof now === "string" ? now : now.catch(() => UNREADABLE);
        } catch {
          return UNREADABLE;
        }
      }
      /**
       * Describes the first input that has changed. They are tried in order, and no further,
       * because after a change the rule may no longer ask for the later ones. `extra` answers for kinds that are not defined.
       */
      firstChange(inputs, extra, from = 0) {
        for (let at = from; at < inputs.length; at += 2) {
          const change = this.#change(inputs[at], inputs[at + 1], extra);
          if (change instanceof Promise) return change.then((reason) => reason ?? this.firstChange(inputs, extra, at + 2));
          if (change !== void 0) return change;
        }
        return void 0;
      }
      #change(key, then2, extra) {
        if (key === "set") return this.#setChange(then2);
        const now = this.read(key, extra);
        if (now === then2) return void 0;
        if (typeof now === "string") return this.#describe(key, extra);
        return now.then((later) => later === then2 ? void 0 : this.#describe(key, extra));
      }
      #describe(key, extra) {
        const colon = key.indexOf(":");
        return (this.#kinds.get(key.slice(0, colon)) ?? extra)?.describe(key.slice(colon + 1)) ?? `${key} changed`;
      }
      #setChange(name) {
        if (!this.#verdicts.has(name)) {
          this.#verdicts.set(name, "its entry in the cache is damaged");
          const inputs = this.#sets.get(name);
          if (inputs) {
            const verdict = this.firstChange(inputs);
            this.#verdicts.set(name, verdict);
            if (verdict instanceof Promise) void verdict.then((settled2) => this.#verdicts.set(name, settled2));
          }
        }
        return this.#verdicts.get(name);
      }
    };
  }
});

// src/engine/threads.ts
function startThread(name, options2 = {}) {
  if ((0, import_node_os2.availableParallelism)() < 2) return void 0;
  try {
    const threads = require("node:worker_threads");
    const worker2 = new threads.Worker((0, import_node_path15.join)(__dirname, `${name}.thread.js`), { env: {}, execArgv: [], ...options2 });
    worker2.on("error", () => {
    }).unref();
    return worker2;
  } catch {
    return void 0;
  }
}
var import_node_os2, import_node_path15;
var init_threads = __esm({
  "src/engine/threads.ts"() {
    "use strict";
    import_node_os2 = require("node:os");
    import_node_path15 = require("node:path");
  }
});

// src/engine/stamps.ts
function isSettled(stats, now) {
  const tick = stats.ctimeMs % 1e3 === 0 ? 2100 : 20;
  return now - stats.ctimeMs > tick && Math.abs(now - stats.mtimeMs) > tick;
}
var VERSION3, SCOUT_FROM, COST_OF_FILE, COST_OF_ROW, scout, Stamps;
var init_stamps = __esm({
  "src/engine/stamps.ts"() {
    "use strict";
    init_threads();
    VERSION3 = "stamps 2";
    SCOUT_FROM = 2e3;
    COST_OF_FILE = 2e4;
    COST_OF_ROW = 50;
    Stamps = class {
      #local;
      #paths;
      #digests;
      #numbers;
      #rows = /* @__PURE__ */ new Map();
      /** The rows that this build has needed, in that order, which is the best one for the next build's scout. */
      #used = [];
      #scouting;
      #written = [];
      #unsavedCost = 0;
      constructor(local) {
        this.#local = local;
        const [paths, digests, numbers] = local?.read("stamps", VERSION3) ?? ["", "", ""];
        this.#paths = paths ? paths.split("\0") : [];
        if (this.#paths.length >= SCOUT_FROM) scout ??= startThread("scout");
        this.#digests = digests ? digests.split("\0") : [];
        this.#numbers = new Float64Array(new Uint8Array(Buffer.from(numbers, "base64")).buffer);
        for (let row2 = 0; row2 < this.#paths.length; row2++) this.#rows.set(this.#paths[row2], row2);
      }
      /** Has a second thread look at the files before we get to them. What it finds holds until `handOver`. */
      scout(root) {
        const { length } = this.#paths;
        if (!scout || length < SCOUT_FROM) return;
        const [modes, stop] = [new Uint16Array(new SharedArrayBuffer(length * 2)), new Int32Array(new SharedArrayBuffer(4))];
        this.#scouting = { root, paths: this.#paths.join("\0"), numbers: this.#numbers, modes, stop };
        scout.postMessage(this.#scouting);
      }
      /** Undefined unless the scout has been there, and found nothing changed. */
      vouched(path) {
        const row2 = this.#scouting && this.#rows.get(path);
        const mode = row2 !== void 0 && this.#scouting.modes[row2];
        if (!mode) return void 0;
        this.#used.push(row2);
        return { digest: this.#digests[row2], size: this.#numbers[row2 * 4], mode };
      }
      get(path, stats) {
        const row2 = this.#rows.get(path);
        if (row2 === void 0) return void 0;
        const [numbers, at] = [this.#numbers, row2 * 4];
        if (numbers[at] !== stats.size || numbers[at + 1] !== stats.ino) return void 0;
        if (numbers[at + 2] !== stats.mtimeMs || numbers[at + 3] !== stats.ctimeMs) return void 0;
        this.#used.push(row2);
        return this.#digests[row2];
      }
      /** `since` is a time before the bytes were read. */
      set(path, stats, digest3, since) {
        if (!isSettled(stats, since)) return;
        const row2 = this.#paths.push(path) - 1;
        if (row2 * 4 === this.#numbers.length) {
          const old = this.#numbers;
          (this.#numbers = new Float64Array(old.length * 2 + 256)).set(old);
        }
        const [numbers, at] = [this.#numbers, row2 * 4];
        numbers[at] = stats.size;
        numbers[at + 1] = stats.ino;
        numbers[at + 2] = stats.mtimeMs;
        numbers[at + 3] = stats.ctimeMs;
        this.#digests.push(digest3);
        this.#rows.set(path, row2);
        this.#used.push(row2);
        this.#unsavedCost += Math.max(stats.size, COST_OF_FILE);
      }
      /** A file that we wrote ourselves. Its stamp counts if it has settled by the time that anyone else gets a turn. */
      wrote(path, stats, digest3) {
        if (this.#scouting) this.#rows.delete(path);
        this.#written.push([path, stats, digest3]);
      }
      /** Called before someone else may change files. */
      handOver() {
        if (this.#scouting) Atomics.store(this.#scouting.stop, 0, 1);
        this.#scouting = void 0;
        if (this.#written.length === 0) return;
        const now = Date.now();
        for (const [path, stats, digest3] of this.#written) this.set(path, stats, digest3, now);
        this.#written = [];
      }
      /** With `prune`, the files that this build did not look at are dropped. */
      save(prune) {
        this.handOver();
        const isMostlyDead = prune && this.#used.length < this.#rows.size / 2;
        if (!isMostlyDead && this.#unsavedCost <= this.#rows.size * COST_OF_ROW) return;
        const wanted = new Set(prune ? this.#used : [...this.#used, ...this.#rows.values()]);
        const rows = [...wanted].filter((row2) => this.#rows.get(this.#paths[row2]) === row2);
        const numbers = new Float64Array(rows.length * 4);
        for (let at = 0; at < numbers.length; at++) numbers[at] = this.#numbers[rows[at >> 2] * 4 + (at & 3)];
        const joined = (column) => rows.map((row2) => column[row2]).join("\0");
        const stored = [joined(this.#paths), joined(this.#digests), Buffer.from(numbers.buffer).toString("base64")];
        this.#local?.write("stamps", VERSION3, stored);
      }
    };
  }
});

// src/engine/writer-thread.ts
var writer_thread_exports = {};
__export(writer_thread_exports, {
  WriterThread: () => WriterThread
});
var MAX_BACKLOG, WriterThread;
var init_writer_thread = __esm({
  "src/engine/writer-thread.ts"() {
    "use strict";
    init_threads();
    MAX_BACKLOG = 8;
    WriterThread = class {
      /** How many batches it has yet to finish. It is shared, as the main thread may be too busy to take replies. */
      #backlog = new Int32Array(new SharedArrayBuffer(4));
      #waiting = [];
      #worker;
      constructor(scratch) {
        this.#worker = startThread("write", { workerData: { scratch, backlog: this.#backlog } });
        this.#worker?.on("message", (reply) => this.#waiting.shift()?.(reply));
        this.#worker?.on("exit", () => {
          this.#worker = void 0;
          for (const answer3 of this.#waiting.splice(0)) answer3([]);
        });
      }
      get hasRoom() {
        return this.#worker !== void 0 && Atomics.load(this.#backlog, 0) < MAX_BACKLOG;
      }
      write(files) {
        let end = 0;
        const ends = files.map(({ bytes: bytes2 }) => end += bytes2.length);
        const bytes = new Uint8Array(end);
        files.forEach((file, at) => bytes.set(file.bytes, ends[at - 1] ?? 0));
        Atomics.add(this.#backlog, 0, 1);
        const request = { paths: files.map(({ absolute }) => absolute), ends, bytes };
        this.#worker.postMessage(request, [bytes.buffer]);
        this.#worker.ref();
        return new Promise((resolve17) => this.#waiting.push(resolve17)).finally(() => {
          if (this.#waiting.length === 0) this.#worker?.unref();
        });
      }
      stop() {
        void this.#worker?.terminate();
      }
    };
  }
});

// src/engine/write-queue.ts
var THREAD_AFTER, BATCH_FILES, MAX_QUEUED_FILE, WriteQueue;
var init_write_queue = __esm({
  "src/engine/write-queue.ts"() {
    "use strict";
    THREAD_AFTER = 64;
    BATCH_FILES = 32;
    MAX_QUEUED_FILE = 256 * 1024;
    WriteQueue = class {
      #files;
      #writer;
      #scratch;
      #count = 0;
      #thread;
      #batch = [];
      #sent = [];
      #errors = [];
      constructor(files, writer, scratch) {
        this.#files = files;
        this.#writer = writer;
        this.#scratch = scratch;
      }
      /** The file is there, or its error is known, only after `drain`. */
      add(path, bytes, digest3) {
        if (++this.#count === THREAD_AFTER && this.#scratch !== void 0) {
          const { WriterThread: WriterThread2 } = (init_writer_thread(), __toCommonJS(writer_thread_exports));
          this.#thread = new WriterThread2(this.#scratch);
        }
        if (!this.#thread || bytes.length > MAX_QUEUED_FILE) return this.#writer.write(path, bytes, digest3);
        this.#batch.push({ path, absolute: this.#files.absolute(path), bytes, digest: digest3 });
        if (this.#batch.length < BATCH_FILES) return;
        const batch = this.#batch;
        this.#batch = [];
        if (!this.#thread.hasRoom) return batch.forEach((file) => this.#writeHere(file));
        const sent = this.#thread.write(batch).then(
          (stamps) => batch.forEach((file, at) => {
            const stamp = stamps[at];
            if (stamp) this.#files.wrote(file.path, file.digest, stamp);
            else this.#writeHere(file);
          })
        );
        this.#sent.push(sent);
      }
      /** Finishes all the writes, and gives those that failed. */
      async drain() {
        for (const sent of this.#sent) await sent;
        for (const file of this.#batch.splice(0)) this.#writeHere(file);
        this.#thread?.stop();
        this.#thread = void 0;
        this.#sent = [];
        this.#count = 0;
        return this.#errors.splice(0);
      }
      #writeHere({ path, bytes, digest: digest3 }) {
        try {
          this.#writer.write(path, bytes, digest3);
        } catch (error) {
          this.#errors.push([path, error]);
        }
      }
    };
  }
});

// src/engine/writer.ts
var import_node_fs14, import_node_path16, Writer;
var init_writer = __esm({
  "src/engine/writer.ts"() {
    "use strict";
    import_node_fs14 = require("node:fs");
    import_node_path16 = require("node:path");
    init_hash();
    init_problem();
    Writer = class {
      #files;
      /** In the cache, so that a killed build leaves no scrap among the outputs. Unset, it is beside each file. */
      #scratch;
      constructor(files, scratch) {
        this.#files = files;
        this.#scratch = scratch;
      }
      write(path, bytes, digest3, mode) {
        this.#replace(path, mode, (temporary) => {
          (0, import_node_fs14.writeFileSync)(temporary, bytes);
          return digest3;
        });
      }
      /** Leaves the file alone, and returns false, if the bytes turn out not to be the `expected` ones. */
      stream(path, chunks, expected, mode) {
        return this.#replace(path, mode, (temporary) => {
          const fd = (0, import_node_fs14.openSync)(temporary, "w");
          try {
            const digest3 = hashChunks(chunks(), (chunk) => (0, import_node_fs14.writeFileSync)(fd, chunk));
            return expected === void 0 || digest3 === expected ? digest3 : void 0;
          } finally {
            (0, import_node_fs14.closeSync)(fd);
          }
        });
      }
      #replace(path, mode, fill) {
        const target = this.#files.absolute(path);
        const temporary = this.#scratch ?? (0, import_node_path16.join)((0, import_node_path16.dirname)(target), `.${(0, import_node_path16.basename)(target).slice(0, 50)}.tsx-pages-tmp`);
        try {
          (0, import_node_fs14.mkdirSync)((0, import_node_path16.dirname)(target), { recursive: true });
          const digest3 = fill(temporary);
          if (digest3 === void 0) {
            (0, import_node_fs14.rmSync)(temporary);
            return false;
          }
          if (mode !== void 0) (0, import_node_fs14.chmodSync)(temporary, mode & 511);
          (0, import_node_fs14.renameSync)(temporary, target);
          this.#files.wrote(path, digest3);
          return true;
        } catch (error) {
          try {
            (0, import_node_fs14.rmSync)(temporary);
          } catch {
          }
          if (this.#scratch !== void 0 && /^(EXDEV|ENOENT)$/.test(codeOf(error) ?? "")) {
            this.#scratch = void 0;
            return this.#replace(path, mode, fill);
          }
          throw new UserError(`Cannot write ${path}: ${messageOf(error).replace(/, \w+( '.*)?$/s, "")}.`);
        }
      }
    };
  }
});

// src/engine/cache.ts
var import_node_fs15, import_node_path17, Cache;
var init_cache = __esm({
  "src/engine/cache.ts"() {
    "use strict";
    import_node_fs15 = require("node:fs");
    import_node_path17 = require("node:path");
    init_files();
    init_local_folder();
    init_lock();
    init_paths();
    init_probes();
    init_problem();
    init_stamps();
    init_store();
    init_write_queue();
    init_writer();
    Cache = class _Cache {
      files;
      writer;
      writeQueue;
      store;
      probes;
      warnings = [];
      /** Set while we hold the lock. Without it, nothing is read from the cache or written to it. */
      #held;
      /** Folders of parts that were taken in, to be removed once their entries are saved. */
      #parts = [];
      /** Use `open`, except for a build that must see no cache. */
      constructor(root, held2) {
        this.#held = held2;
        this.files = new Files(root, new Stamps(held2?.local));
        this.store = new Store(held2 && (0, import_node_path17.join)(held2.local.cache, "store"));
        const scratch = (name) => {
          const file = held2 && (0, import_node_path17.join)(this.localFolder(name), "file");
          if (file) (0, import_node_fs15.rmSync)(file, { force: true, recursive: true });
          return file;
        };
        this.writer = new Writer(this.files, scratch("writing"));
        this.writeQueue = new WriteQueue(this.files, this.writer, scratch("writing-thread"));
        this.probes = new Probes(this.files, this.store.sets);
      }
      static async open(root, local, inheritedLocks, onWait) {
        let lock;
        let cause = "the folder cannot be written to";
        try {
          if (local) {
            lock = await takeLock(local, inheritedLocks, (pid) => onWait(`Waiting for another build (process ${pid}).`));
            return new _Cache(root, lock && { local, lock });
          }
        } catch (error) {
          lock?.release();
          cause = messageOf(error);
        }
        const cache2 = new _Cache(root);
        cache2.#warn(`Building without the cache in ${CACHE_FOLDER}: ${cause}.`);
        return cache2;
      }
      get lockName() {
        return this.#held?.lock.name;
      }
      /** A folder for this machine's notes on work in progress. */
      localFolder(name) {
        return this.#held && makeRealFolder((0, import_node_path17.join)(this.#held.local.path, name));
      }
      /** Takes in every part that sharded builds have left in `parts/`. */
      takeParts() {
        if (!this.#held || !this.files.stat(`${CACHE_FOLDER}/parts`)) return;
        const parts = makeRealFolder((0, import_node_path17.join)(this.#held.local.cache, "parts"));
        this.#parts = (0, import_node_fs15.readdirSync)(parts).sort().map((name) => (0, import_node_path17.join)(parts, name));
        for (const folder of this.#parts) {
          this.#guarded("read", () => {
            const part = new Store(folder);
            if (part.damage) this.#warn(`A part in ${CACHE_FOLDER}/parts ${part.damage}, so its pages are built here.`);
            this.store.take(part, "all");
            part.pack?.close();
          });
        }
      }
      /** Writes the entries that this build used as a store of their own, in `parts/`. Throws, as the part is that build's result. */
      leavePart(name) {
        if (!this.#held) throw new Error(`Cannot write the part: the cache in ${CACHE_FOLDER} is not available.`);
        const folder = (0, import_node_path17.join)(makeRealFolder((0, import_node_path17.join)(this.#held.local.cache, "parts")), name);
        (0, import_node_fs15.rmSync)(folder, { recursive: true, force: true });
        const part = new Store(folder);
        part.take(this.store, "used");
        part.shelf("").changed = true;
        part.save();
        part.pack?.close();
        if (part.pack?.failure !== void 0) throw part.pack.failure;
      }
      /** Saves and unlocks. `whole`: the build looked at every file that matters. Returns whether the portable part changed. */
      close(whole2) {
        let changed = false;
        const { store } = this;
        if (store.damage) this.#warn(`The cache in ${CACHE_FOLDER} ${store.damage}, so what it held is built again.`);
        this.#guarded("save", () => {
          changed = store.save();
          for (const folder of this.#parts) (0, import_node_fs15.rmSync)(folder, { recursive: true, force: true });
          if (store.pack?.failure !== void 0) throw store.pack.failure;
        });
        this.files.stamps.save(whole2);
        this.#guarded("close", () => {
          store.pack?.close();
          this.#held?.lock.release();
        });
        return changed;
      }
      #guarded(verb, work) {
        try {
          work();
        } catch (error) {
          this.#warn(`Cannot ${verb} the cache in ${CACHE_FOLDER}: ${messageOf(error)}.`);
        }
      }
      #warn(message) {
        this.warnings.push({ severity: "warning", message });
      }
    };
  }
});

// src/project/cache-lease.ts
function setHeldLocks(names) {
  if (names.length > 0) process.env[HELD_LOCKS] = names.join();
  else delete process.env[HELD_LOCKS];
}
async function leaseCache(root, onWait) {
  let shared2 = open.get(root);
  if (!shared2) {
    const local2 = LocalFolder.tryOpen(root);
    const opening = Cache.open(root, local2, heldLocks(), onWait).then((cache3) => {
      setHeldLocks(heldLocks(cache3.lockName));
      return { cache: cache3, local: local2 };
    });
    open.set(root, shared2 = { opening, users: 0 });
  }
  shared2.users++;
  const { cache: cache2, local } = await shared2.opening;
  const release = (whole2) => {
    if (--shared2.users > 0) return false;
    open.delete(root);
    setHeldLocks(heldLocks().filter((name) => name !== cache2.lockName));
    return cache2.close(whole2);
  };
  return { cache: cache2, local, release };
}
var open;
var init_cache_lease = __esm({
  "src/project/cache-lease.ts"() {
    "use strict";
    init_cache();
    init_local_folder();
    init_lock();
    open = /* @__PURE__ */ new Map();
  }
});

// src/library/session.ts
var session_exports = {};
__export(session_exports, {
  SILENT: () => SILENT,
  Session: () => Session
});
var import_node_fs16, SILENT, LINGER_AFTER_OPENINGS, LINGER_MS, Session;
var init_session = __esm({
  "src/library/session.ts"() {
    "use strict";
    import_node_fs16 = require("node:fs");
    init_engine();
    init_inputs();
    init_paths();
    init_problem();
    init_rule_caller();
    init_rule_targets();
    init_rulebook();
    init_signals();
    init_sources();
    init_stack();
    init_cache_lease();
    init_host();
    SILENT = { error() {
    }, warn() {
    }, log() {
    } };
    LINGER_AFTER_OPENINGS = 20;
    LINGER_MS = 100;
    Session = class {
      book;
      rules;
      #options;
      #logger;
      #requests = 0;
      #openings = 0;
      #lingering;
      /** Resolves to the way to close the cache. Set while there are requests. */
      #opening;
      constructor(root, builder, options2) {
        this.book = new Rulebook(import_node_fs16.realpathSync.native(root), builder);
        this.#options = options2;
        this.#logger = options2.logger ?? builder.logger ?? SILENT;
      }
      async build(targets, trace) {
        const keys = this.book.keysOf(targets);
        const known = keys.map((key) => this.book.find(key) && this.rules?.engine.graph.outcomeOf(key));
        if (this.rules && !known.includes(void 0)) return this.rules.result(keys, known);
        this.#requests++;
        clearTimeout(this.#lingering);
        const close = await (this.#opening ??= this.#open());
        const rules = this.rules;
        const { engine } = rules;
        try {
          rules.prereqs.forget();
          const outcomes = await engine.needAll(keys, trace);
          if (engine.signal.aborted) outcomes.push(engine.signal.reason);
          return await rules.result(keys, outcomes);
        } finally {
          while (this.#requests === 1 && engine.graph.finished < engine.graph.started) await engine.graph.idle();
          const lingers = this.#openings > LINGER_AFTER_OPENINGS && !engine.signal.aborted;
          if (--this.#requests === 0 && lingers) this.#lingering = setTimeout(close, LINGER_MS);
          else if (this.#requests === 0) close();
        }
      }
      async #open() {
        const isNested = currentHost() !== void 0 || currentCaller() !== void 0;
        if (!isNested) this.#openings++;
        const lease = await leaseCache(this.book.root, (text) => this.#logger.warn(text));
        const rules = this.rules ??= this.#start(lease);
        const { engine } = rules;
        engine.cache = lease.cache;
        const afterSaving = stopOnSignals(engine);
        const onExit = () => {
          engine.stop({ severity: "error", message: "The process is ending." });
          lease.release(false);
        };
        process.on("exit", onExit);
        return () => {
          process.off("exit", onExit);
          this.#opening = void 0;
          if (!isNested) this.#prune(rules);
          lease.release(this.#options.isWhole === true);
          for (const warning of [...engine.warnings.splice(0), ...lease.cache.warnings.splice(0)]) {
            this.#logger.warn(describeProblem(warning));
          }
          afterSaving();
        };
      }
      /** Another Builder of this script may own the other entries, for as long as their outputs are there. */
      #prune({ shelf, engine }) {
        const { hasAllRules } = this.#options;
        if (!hasAllRules && (engine.upToDate === 0 || engine.restored.length > 0)) return;
        shelf.prune(
          (key, { outputs }) => this.book.rules.has(key) || !hasAllRules && engine.cache.files.stat(outputs[0]?.path ?? key) !== void 0
        );
      }
      #start({ cache: cache2 }) {
        const { root, options: builder } = this.book;
        const { force, jobs: jobs2, reserveStdout: reserveStdout2 } = this.#options;
        const logger = this.#logger;
        const onEvent = this.#options.onEvent ?? ((event) => event.type === "start" && logger.log(`Building ${event.target}: ${event.reason}`));
        const file = projectPath(root, process.argv[1] ?? "make.ts");
        const code = new Inputs();
        code.add(`file:${file}`, cache2.probes.read(`file:${file}`));
        const host2 = currentHost();
        const locate2 = (error) => {
          if (host2 || error instanceof UserError || !(error instanceof Error)) return void 0;
          const frame = framesOf(error.stack).find(({ path }) => !path.startsWith(__dirname) && !/node_modules/.test(path));
          return frame && { file: projectPath(root, frame.path), line: frame.line };
        };
        const engine = new Engine(cache2, { force, jobs: builder.concurrencyMode === "serial" ? 1 : jobs2, onEvent, locate: locate2 });
        const rules = new RuleTargets(engine, this.book, { ...host2?.script ?? { file, code, reserveStdout: reserveStdout2 }, logger });
        engine.targets.push(rules, sources(engine));
        return rules;
      }
    };
  }
});

// src/project/report.ts
function changedAnything({ built, restored, removed, copied }) {
  return built.length + restored.length + removed.length + copied > 0;
}
function emptyReport() {
  return {
    exitCode: 0,
    built: [],
    restored: [],
    removed: [],
    failed: [],
    copied: 0,
    upToDate: 0,
    problems: [],
    phases: [],
    cacheChanged: false,
    targets: []
  };
}
var init_report = __esm({
  "src/project/report.ts"() {
    "use strict";
  }
});

// src/modules/patch.ts
function patch(owner, name, around) {
  const original = owner?.[name];
  if (typeof original !== "function") return;
  const patched = function(...args) {
    return around(args, () => original.apply(this, args), this);
  };
  const { prototype, arguments: _arguments, caller, ...properties } = Object.getOwnPropertyDescriptors(original);
  Object.defineProperties(patched, properties);
  const enumerable = Object.getOwnPropertyDescriptor(owner, name)?.enumerable ?? false;
  Object.defineProperty(owner, name, { value: patched, writable: true, configurable: true, enumerable });
}
function observe(owner, name, before) {
  patch(owner, name, (args, call) => {
    before(args);
    return call();
  });
}
var init_patch = __esm({
  "src/modules/patch.ts"() {
    "use strict";
  }
});

// src/project/stdout.ts
function redirectChildren() {
  if (watchesChildren) return;
  watchesChildren = true;
  const processes = require("node:child_process");
  const redirect2 = (args) => args.forEach((options2, at) => {
    const stdio = stdoutIsReserved && options2?.stdio;
    const list = stdio === "inherit" ? [stdio, stdio, stdio] : stdio;
    if (Array.isArray(list) && ["inherit", 1, process.stdout].includes(list[1])) {
      args[at] = { ...options2, stdio: list.with(1, 2) };
    }
  });
  observe(processes.ChildProcess.prototype, "spawn", redirect2);
  for (const name of ["execSync", "execFileSync", "spawnSync"]) observe(processes, name, redirect2);
  (0, import_node_module.syncBuiltinESMExports)();
}
function reserveStdout() {
  const { write: write2 } = process.stdout;
  stdoutIsReserved = true;
  process.stdout.write = process.stderr.write.bind(process.stderr);
  redirectChildren();
  const { log, info, debug: debug2, error } = console;
  const isDeno = "Deno" in globalThis;
  if (isDeno) Object.assign(console, { log: error, info: error, debug: error });
  return () => {
    if (isDeno) Object.assign(console, { log, info, debug: debug2 });
    stdoutIsReserved = false;
    process.stdout.write = write2;
  };
}
var import_node_module, stdoutIsReserved, watchesChildren;
var init_stdout = __esm({
  "src/project/stdout.ts"() {
    "use strict";
    import_node_module = require("node:module");
    init_patch();
    stdoutIsReserved = false;
    watchesChildren = false;
  }
});

// src/project/tally.ts
function addProblems(report, problems) {
  const keyOf = ({ severity, file, line, message, target }) => JSON.stringify([severity, file, line, message, line === void 0 && !file?.startsWith("pages/") && target]);
  const known = new Set(report.problems.map(keyOf));
  const failed = new Set(report.failed);
  for (const problem of problems) {
    if (problem.severity === "error") report.exitCode ||= 1;
    if (problem.severity === "error" && problem.target !== void 0) failed.add(problem.target);
    if (known.has(keyOf(problem))) continue;
    known.add(keyOf(problem));
    report.problems.push(problem);
  }
  report.failed = [...failed].sort();
}
function addResults(report, engine, failure) {
  const byTarget = (a, b) => compareText(a.target, b.target);
  report.built = engine.built.toSorted(byTarget);
  report.restored = engine.restored.toSorted(byTarget);
  report.removed = engine.removed.toSorted();
  report.copied = engine.copied;
  report.upToDate = engine.upToDate;
  const stop = engine.signal.reason;
  addProblems(report, [...engine.warnings, ...failure?.problems ?? [], ...stop?.problems ?? []]);
  const failed = new Set(report.failed);
  if (failed.size > 0) report.built = report.built.filter(({ target }) => !failed.has(target));
}
function nameEveryRule({ problems }, failure, book) {
  const named = new Set(problems.map(({ target }) => target));
  for (const problem of failure?.problems ?? []) {
    const { target } = problem;
    if (target !== void 0 && !named.has(target) && book.find(book.keyOf(target))) problems.push(problem);
  }
}
function describeRules(book, defaults) {
  return [...book.rules.values()].map(({ name, spec }) => ({
    name,
    description: spec.description,
    isDefault: defaults.includes(name)
  }));
}
function plainSources(targets, engine, book) {
  const isMade = (key) => engine.makerOf(key) !== void 0 || book.directoryRuleAbove(key) !== void 0;
  return targets.filter((name) => !isMade(book.keyOf(name)) && engine.cache.files.stat(book.keyOf(name))).map((name) => ({
    severity: "warning",
    message: `Nothing was built for ${JSON.stringify(name)}: no rule makes it.`,
    hint: "Name a page by its output, as --list-targets does. To build the project in another folder, use --path."
  }));
}
var NO_DEFAULT_TARGETS;
var init_tally = __esm({
  "src/project/tally.ts"() {
    "use strict";
    init_paths();
    NO_DEFAULT_TARGETS = {
      severity: "warning",
      message: "Nothing was built: no target was named, and the script has no defaultTargetNames.",
      hint: "See the targets with --list-targets."
    };
  }
});

// src/project/options.ts
function parseBaseUrl(name, value) {
  const url = URL.canParse(value) ? new URL(value) : void 0;
  if (!url || !/^https?:$/.test(url.protocol) || url.search || url.hash || url.username || url.password) {
    throw new UserError(`${name} must be an address like https://name.github.io/repo/, not ${JSON.stringify(value)}.`);
  }
  return `${url.origin}${url.pathname.replace(/\/+/g, "/").replace(/\/?$/, "/")}`;
}
function parseCheckLinks(name, value) {
  if (value === "warn" || value === "error" || value === "off") return value;
  throw new UserError(`${name} must be warn, error or off, not ${JSON.stringify(value)}.`);
}
function parseShard(name, value) {
  const [, index = 0, count4 = 0] = /^(\d{1,6})\/(\d{1,6})$/.exec(value)?.map(Number) ?? [];
  if (index >= 1 && index <= count4) return { index, count: count4 };
  throw new UserError(`${name} must be I/N with I from 1 to N, such as 2/3, not ${JSON.stringify(value)}.`);
}
function parseCount(name, value) {
  if (/^[1-9]\d{0,8}$/.test(value)) return Number(value);
  throw new UserError(`${name} must be a whole number from 1 up, not ${JSON.stringify(value)}.`);
}
var init_options = __esm({
  "src/project/options.ts"() {
    "use strict";
    init_problem();
    init_paths();
  }
});

// src/library/flags.ts
function parseFlags(args, table) {
  const { values, positionals, tokens } = (0, import_node_util.parseArgs)({ args, options: table, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const flag = Object.hasOwn(table, token.name) ? table[token.name] : void 0;
    if (!flag) {
      const known = Object.keys(table).map((name) => `--${name}`);
      throw new UserError(`There is no flag ${token.rawName}.${didYouMean(token.rawName, known)}`);
    }
    if (flag.type === "boolean") {
      if (token.value !== void 0) throw new UserError(`${token.rawName} takes no value.`);
    } else if (!token.value || !token.inlineValue && /^-\D/.test(token.value)) {
      throw new UserError(`${token.rawName} needs a value: ${token.rawName} ${flag.value}.`);
    }
  }
  return { values, positionals };
}
function readRuleFlags(values, targets) {
  for (const [one, other] of conflicts) {
    if (values[one] && values[other]) throw new UserError(`Give --${one} or --${other}, not both.`);
  }
  const { force = false, explain: explain3 = false, json = false, verbose: verbose2 = false, quiet: quiet2 = false, help: help2 = false } = values;
  const flags = { targets, force, explain: explain3, json, verbose: verbose2, quiet: quiet2, help: help2 };
  if (values["list-targets"]) flags.list = "names";
  if (values["describe-targets"]) flags.list = "descriptions";
  if (values.jobs !== void 0) flags.jobs = parseCount("-j", values.jobs);
  if (values.serial) flags.concurrency = "serial";
  if (values.parallel) flags.concurrency = "parallel";
  return flags;
}
function parseRuleFlags(args) {
  const { values, positionals } = parseFlags(args, ruleFlags);
  return readRuleFlags(values, positionals);
}
function flagHelp(table) {
  const rows = Object.entries(table).map(([name, flag]) => ({
    usage: `${flag.short ? `-${flag.short},` : "   "} --${name}${flag.type === "string" ? ` ${flag.value}` : ""}`,
    help: flag.help
  }));
  const width = Math.max(...rows.map(({ usage }) => usage.length));
  return rows.map(({ usage, help: help2 }) => `  ${usage.padEnd(width)}  ${help2}
`).join("");
}
function ruleHelp(scriptName) {
  const about = "Builds the targets, or with none, the default ones.";
  return `Usage: ${scriptName} [flags] [targets...]

${about}

Flags:
${flagHelp(ruleFlags)}`;
}
var import_node_util, ruleFlags, conflicts;
var init_flags = __esm({
  "src/library/flags.ts"() {
    "use strict";
    import_node_util = require("node:util");
    init_problem();
    init_suggest();
    init_options();
    ruleFlags = {
      force: { type: "boolean", help: "Ignore the cache" },
      explain: { type: "boolean", help: "Say why each target ran" },
      json: { type: "boolean", help: "Print the result as JSON, and nothing else, on standard output" },
      jobs: {
        type: "string",
        short: "j",
        value: "N",
        help: "Run at most N commands at once (default: the cores, and at least 8)"
      },
      serial: { type: "boolean", help: "Run one rule at a time" },
      parallel: { type: "boolean", help: "Run rules in parallel (the default)" },
      verbose: { type: "boolean", short: "v", help: "Print each target as it runs" },
      quiet: { type: "boolean", short: "q", help: "Print errors only" },
      "list-targets": { type: "boolean", help: "Print the targets' names, one a line" },
      "describe-targets": { type: "boolean", help: "Print the targets with their descriptions, and the defaults" },
      help: { type: "boolean", short: "h", help: "Print this help" }
    };
    conflicts = [
      ["serial", "parallel"],
      ["verbose", "quiet"],
      ["list-targets", "describe-targets"],
      ["list-targets", "json"],
      ["describe-targets", "json"]
    ];
  }
});

// src/library/wording.ts
function escapeCharacter(character) {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}
function printable(text) {
  return text.replaceAll("\r\n", "\n").replace(UNPRINTABLE, escapeCharacter);
}
function printableLine(text) {
  return text.replace(UNPRINTABLE, escapeCharacter).replace(/[\t\n]/g, escapeCharacter);
}
function jsonReport({ built, restored, removed, failed, copied, upToDate }) {
  const json = JSON.stringify({
    built: built.map(({ target }) => target),
    restored: restored.map(({ target }) => target),
    removed,
    failed,
    copied,
    upToDate
  });
  return `${printableLine(json)}
`;
}
function targetList(targets, list) {
  if (list === "names") return targets.map(({ name }) => `${printableLine(name)}
`).join("");
  const width = targets.reduce((most, { name, description }) => description ? Math.max(most, name.length) : most, 0);
  const lines = targets.map(({ name, description }) => {
    if (!description) return `${printableLine(name)}
`;
    const indented = printable(description.trim()).replaceAll("\n", `
${" ".repeat(width + 2)}`);
    return `${printableLine(name).padEnd(width)}  ${indented}
`;
  });
  const defaults = targets.filter(({ isDefault }) => isDefault).map(({ name }) => printableLine(name));
  return `${lines.join("")}
Default targets: ${defaults.length > 0 ? defaults.join(", ") : "none"}
`;
}
var UNPRINTABLE;
var init_wording = __esm({
  "src/library/wording.ts"() {
    "use strict";
    UNPRINTABLE = /[^\P{Cc}\t\n]|[\u202a-\u202e\u2066-\u2069]/gu;
  }
});

// src/library/command-line.ts
var command_line_exports = {};
__export(command_line_exports, {
  runCommandLine: () => runCommandLine
});
async function print(stream, text) {
  if (text) await new Promise((resolve17) => stream.write(text, resolve17));
}
function loggerFor(logger, { verbose: verbose2, quiet: quiet2 }) {
  return {
    error: (...values) => logger.error(...values),
    warn: (...values) => (quiet2 ? SILENT : logger).warn(...values),
    log: (...values) => (verbose2 ? logger : SILENT).log(...values)
  };
}
async function runCommandLine(root, options2, args) {
  let flags;
  try {
    flags = parseRuleFlags(args);
  } catch (error) {
    await print(process.stderr, `${printable(messageOf(error))}
`);
    return 2;
  }
  if (flags.help) {
    await print(process.stdout, ruleHelp(options2.buildScriptName ?? (0, import_node_path18.basename)(process.argv[1] ?? "make.ts")));
    return 0;
  }
  const report = emptyReport();
  const defaults = options2.defaultTargetNames ?? [];
  const targets = flags.targets.length > 0 ? flags.targets : defaults;
  const logger = loggerFor(options2.logger ?? console, flags);
  const onEvent = (event) => {
    if (event.type !== "start") return;
    const line = printableLine(`Building ${event.target}${flags.explain ? `: ${event.reason}` : ""}`);
    if (flags.explain) process.stderr.write(`${line}
`);
    else logger.log(line);
  };
  const jobs2 = flags.concurrency === "serial" ? 1 : flags.jobs;
  const release = flags.json ? reserveStdout() : void 0;
  let session;
  let failure;
  try {
    session = new Session(root, options2, {
      force: flags.force,
      jobs: jobs2,
      onEvent,
      logger,
      reserveStdout: flags.json,
      hasAllRules: true,
      isWhole: flags.targets.length === 0
    });
    if (flags.list) await print(process.stdout, targetList(describeRules(session.book, defaults), flags.list));
    else if (targets.length === 0) addProblems(report, [NO_DEFAULT_TARGETS]);
    else await session.build(targets, []);
  } catch (error) {
    failure = Failure.behind(error);
    if (!failure) addProblems(report, [{ severity: "error", message: messageOf(error) }]);
  }
  release?.();
  if (session?.rules) addResults(report, session.rules.engine, failure);
  const shown2 = report.problems.filter(({ severity }) => severity === "error" || !flags.quiet);
  await print(process.stderr, shown2.map((problem) => `${printable(describeProblem(problem))}
`).join(""));
  if (flags.json) await print(process.stdout, jsonReport(report));
  return report.exitCode;
}
var import_node_path18;
var init_command_line = __esm({
  "src/library/command-line.ts"() {
    "use strict";
    import_node_path18 = require("node:path");
    init_failure();
    init_problem();
    init_report();
    init_stdout();
    init_tally();
    init_flags();
    init_session();
    init_wording();
  }
});

// src/library/builder.ts
var Builder;
var init_builder = __esm({
  "src/library/builder.ts"() {
    "use strict";
    init_check_options();
    init_rule_caller();
    init_recorder();
    init_host();
    Builder = class {
      #options;
      #root = process.cwd();
      #session;
      constructor(options2 = {}) {
        checkShape("new Builder()", options2, BUILDER_OPTIONS);
        this.#options = { ...options2 };
        currentHost()?.onBuilder();
      }
      /** Rejects with a BuildError. Called from a rule, it builds a prerequisite of that rule. */
      build(target, trace) {
        return this.buildAll([target], trace);
      }
      /** Resolves to the newest of the targets' times. */
      async buildAll(targets, trace = []) {
        const caller = currentCaller();
        if (caller?.targets.book.options === this.#options) return caller.build(targets);
        const names = checkTargetNames(targets);
        const { Session: Session2 } = (init_session(), __toCommonJS(session_exports));
        const session = this.#session ??= new Session2(this.#root, this.#options, {});
        return await untracked(() => session.build(names, Array.isArray(trace) ? trace : trace.buildRuleTrace ?? []));
      }
      /** Resolves to the exit code once no rule is running. Under the CLI or the Action, their options are used and not `args`. */
      async processCommandLine(args) {
        const host2 = currentHost();
        if (host2 && !currentCaller()) return untracked(() => host2.build(this.#options));
        const { runCommandLine: runCommandLine2 } = await Promise.resolve().then(() => (init_command_line(), command_line_exports));
        return runCommandLine2(this.#root, this.#options, args);
      }
    };
  }
});

// src/markup/hooks.ts
function setMarkupHooks(hooks) {
  shared[HOOKS] = hooks;
}
function warn(message, openElements = []) {
  const hooks = shared[HOOKS];
  if (hooks) return hooks.warn(message, openElements);
  if (printed.has(message)) return;
  printed.add(message);
  console.warn(`tsx-pages: ${message}`);
}
function checkScript(source, where) {
  shared[HOOKS]?.checkScript(source, where);
}
var HOOKS, shared, printed;
var init_hooks = __esm({
  "src/markup/hooks.ts"() {
    "use strict";
    HOOKS = /* @__PURE__ */ Symbol.for("tsx-pages.markup-hooks");
    shared = globalThis;
    printed = /* @__PURE__ */ new Set();
  }
});

// src/markup/error.ts
function quote(text) {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 59)}\u2026` : text);
}
var MarkupError;
var init_error = __esm({
  "src/markup/error.ts"() {
    "use strict";
    MarkupError = class extends Error {
      name = "MarkupError";
      /** The character that could not be written, if that is the fault. A host may know where it came from. */
      character;
      #openElements = [];
      /** The elements that it is in, outermost first. A host may know where they were written. */
      get openElements() {
        return this.#openElements;
      }
      /** Adds the open elements, outermost first, to the message. The first place given is the most exact, and stays. */
      at(elements) {
        if (this.#openElements.length > 0 || elements.length === 0) return this;
        this.#openElements = elements;
        const tags2 = elements.map(({ tag }) => `<${String(tag)}>`);
        const shown2 = tags2.length > 10 ? [...tags2.slice(0, 4), `(${tags2.length - 8} more)`, ...tags2.slice(-4)] : tags2;
        const message = `${this.message}
  In ${shown2.join(" ")}`;
        this.stack = this.stack?.replace(this.message, () => message);
        this.message = message;
        return this;
      }
    };
  }
});

// src/markup/node.ts
function kindOf(value) {
  return value?.[KIND];
}
function isTag(value) {
  return value[KIND] === "element" && typeof value.tag === "string";
}
function elementNode(tag, props, content) {
  return { [KIND]: "element", tag, props, content };
}
function raw(markup) {
  if (typeof markup !== "string" && kindOf(markup) === void 0) {
    throw new MarkupError(`raw() takes a string, and was given ${describe(markup)}.`);
  }
  const text = String(markup);
  return { [KIND]: "raw", toString: () => text };
}
function htmlFragment(html, forXml) {
  return { [KIND]: "html", forXml, toString: () => html, toJSON };
}
function toJSON() {
  return this.forXml?.() ?? this.toString();
}
function isThenable(value) {
  return typeof value?.then === "function";
}
function isAsync(value) {
  if (kindOf(value) === "element") return typeof value.tag === "function";
  return isThenable(value) || Symbol.asyncIterator in value;
}
function itemsOf(value) {
  if (Array.isArray(value)) return value;
  if (kindOf(value) === "element") {
    const { tag, content } = value;
    return tag !== FRAGMENT ? void 0 : Array.isArray(content) ? content : [content];
  }
  if (!(Symbol.iterator in value) || ArrayBuffer.isView(value)) return void 0;
  const items = drained.get(value) ?? Array.from(value);
  if ("next" in value) drained.set(value, items);
  return items;
}
function ownText(value) {
  if (typeof value.toString !== "function" || ArrayBuffer.isView(value)) return void 0;
  const text = String(value);
  return text === Object.prototype.toString.call(value) ? void 0 : text;
}
function describe(value) {
  if (value === null || value === void 0) return String(value);
  if (typeof value !== "object") return `a ${typeof value}`;
  if (isThenable(value)) return "a promise";
  if (Array.isArray(value)) return "an array";
  if (ArrayBuffer.isView(value)) return "binary data";
  const keys = Object.keys(value);
  return `an object {${keys.slice(0, 5).join(", ")}${keys.length > 5 ? ", \u2026" : ""}}`;
}
var KIND, FRAGMENT, drained;
var init_node = __esm({
  "src/markup/node.ts"() {
    "use strict";
    init_error();
    KIND = /* @__PURE__ */ Symbol.for("tsx-pages.kind");
    FRAGMENT = /* @__PURE__ */ Symbol.for("tsx-pages.fragment");
    drained = /* @__PURE__ */ new WeakMap();
  }
});

// src/markup/limits.ts
function tooDeep() {
  return new MarkupError("The tree is nested more than 1,000 levels deep, or has a cycle: a part that contains itself.");
}
function styleTooDeep() {
  return new MarkupError(`A style is nested more than ${MAX_STYLE_DEPTH} levels deep, or has a cycle.`);
}
var MAX_ELEMENT_DEPTH, MAX_LIST_DEPTH, MAX_EMBEDDING_DEPTH, MAX_COMPONENT_DEPTH, MAX_STYLE_DEPTH;
var init_limits = __esm({
  "src/markup/limits.ts"() {
    "use strict";
    init_error();
    MAX_ELEMENT_DEPTH = 1e3;
    MAX_LIST_DEPTH = 1e4;
    MAX_EMBEDDING_DEPTH = 50;
    MAX_COMPONENT_DEPTH = 1500;
    MAX_STYLE_DEPTH = 100;
  }
});

// src/markup/spelling.ts
function rightSpelling(name, namespace) {
  if (RENAMED.has(name)) return RENAMED.get(name);
  if (/^(aria|data)[A-Z]/.test(name)) return hyphenate(name);
  if (/^(xlink|xmlns|xml)[A-Z]/.test(name)) return hyphenate(name).replace("-", ":");
  if (/^on[A-Z]/.test(name)) return name.toLowerCase();
  if (namespace === "html") return /^[a-z]+[A-Z]\w*$/.test(name) ? name.toLowerCase() : void 0;
  return namespace === "svg" && HYPHENATED_IN_SVG.test(name) ? hyphenate(name) : void 0;
}
function attributeAdvice(name, tag, namespace) {
  if (name === "dangerouslySetInnerHTML") return `\`${name}\` on <${tag}> has no effect. Give it the child raw(html).`;
  const right = rightSpelling(name, namespace);
  return right && `\`${name}\` on <${tag}> is written as it is. Did you mean \`${right}\`?`;
}
function propertyAdvice(name) {
  if (name.startsWith("--") || !/[a-z][A-Z]/.test(name)) return void 0;
  const right = hyphenate(name).replace(/^(ms|webkit|moz)-/, "-$1-");
  return `The CSS property \`${name}\` is written as it is. Did you mean \`${right}\`?`;
}
var RENAMED, HYPHENATED_IN_SVG, hyphenate;
var init_spelling = __esm({
  "src/markup/spelling.ts"() {
    "use strict";
    RENAMED = /* @__PURE__ */ new Map([
      ["className", "class"],
      ["htmlFor", "for"],
      ["httpEquiv", "http-equiv"],
      ["acceptCharset", "accept-charset"],
      ["defaultValue", "value"],
      ["defaultChecked", "checked"],
      ["onDoubleClick", "ondblclick"],
      ["tabIndex", "tabindex"],
      ["crossOrigin", "crossorigin"]
    ]);
    HYPHENATED_IN_SVG = /^((alignment|baseline|color|dominant|fill|flood|font|image|letter|lighting|paint|pointer|shape|stop|stroke|unicode|vector|word|writing)[A-Z]|text(?!Length)[A-Z]|(clip(Path|Rule)|transformOrigin|marker(Start|Mid|End))$)/;
    hyphenate = (name) => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  }
});

// src/markup/css/syntax.ts
function tokenize(css) {
  const tokens = [];
  const expected = [];
  for (const text of css.match(TOKEN) ?? []) {
    if (/^["'\\]$/.test(text) || text.startsWith("/*") && !text.endsWith("*/") || text === "/*/") return;
    if (/^[)\]}]$/.test(text) && expected.pop() !== text) return;
    tokens.push({ text, depth: expected.length });
    if (!/^[([{]$|^[^"'/].*\($/s.test(text)) continue;
    if (/\\|.url\($/is.test(text)) return;
    expected.push(CLOSERS[text.at(-1)]);
  }
  return expected.length === 0 ? tokens : void 0;
}
function isContained(css, mayHoldBlocks = false) {
  if (!PUNCTUATION.test(css)) return true;
  const ends = ({ text, depth }) => depth === 0 && (text === ";" || text === "{" && !mayHoldBlocks);
  return tokenize(css)?.some(ends) === false;
}
function defuse(css) {
  return css.replace(new RegExp(`${PUNCTUATION.source}|\\*`, "g"), "\\$&");
}
function isPropertyName(name) {
  return PROPERTY.test(name);
}
function checkPrelude(prelude) {
  if (prelude.trim() !== "" && isContained(prelude)) return prelude;
  throw new MarkupError(`${quote(prelude)} is not a valid CSS selector or at-rule.`);
}
function parseList(list) {
  const selectors = [[""]];
  for (const { text, depth } of tokenize(list) ?? []) {
    const pieces = selectors.at(-1);
    if (text === "," && depth === 0) selectors.push([""]);
    else if (text === "&") pieces.push("");
    else if (pieces.length > 1 || pieces[0] !== "" || text.trim() !== "") pieces[pieces.length - 1] += text;
  }
  return selectors.map((pieces) => pieces.with(-1, pieces.at(-1).replace(/(?<![\\\s])\s+$/, "")));
}
function nestSelectors(parentList, list) {
  const parents = parseList(parentList).map((pieces) => pieces.join("&"));
  let length = 0;
  function cross(starts, piece) {
    length += starts.length * parentList.length;
    if (length <= MAX_SELECTOR_LENGTH) return starts.flatMap((start2) => parents.map((parent) => start2 + parent + piece));
    throw new MarkupError(`Nesting ${quote(list)} makes too long a selector. Does the style sheet have a cycle?`);
  }
  return parseList(list).flatMap((pieces) => {
    const first = pieces[0];
    if (/^[>+~|]/.test(first)) pieces = ["", ...pieces];
    else if (pieces.length === 1) pieces = ["", ` ${first}`];
    return pieces.slice(1).reduce(cross, pieces.slice(0, 1));
  }).join(",");
}
var ESCAPE, NAME, runs, string, UNQUOTED_URL, COMMENT, TOKEN, PROPERTY, CLOSERS, PUNCTUATION, MAX_SELECTOR_LENGTH;
var init_syntax = __esm({
  "src/markup/css/syntax.ts"() {
    "use strict";
    init_error();
    ESCAPE = String.raw`\\(?:[\da-f]{1,6}(?:\r\n|[ \t\n\r\f])?|[^\n\r\f\da-f])`;
    NAME = String.raw`(?:[-\w\0\u0080-\uffff]|${ESCAPE})+`;
    runs = (plain, escape3) => `${plain}*(?:(?:${escape3})${plain}*)*`;
    string = (mark) => mark + runs(String.raw`[^${mark}\\\n\r\f]`, String.raw`\\\r\n|\\[^]`) + mark;
    UNQUOTED_URL = String.raw`url\((?![ \t\n\r\f]*["'])${runs(String.raw`[^)\\]`, String.raw`\\[^\n\r\f]`)}\)`;
    COMMENT = String.raw`/\*(?:[^]*?\*/|[^]*)`;
    TOKEN = new RegExp(`${UNQUOTED_URL}|[#@]?${NAME}\\(?|${string('"')}|${string("'")}|${COMMENT}|[^]`, "gi");
    PROPERTY = new RegExp(`^\\*?${NAME}$`, "i");
    CLOSERS = { "(": ")", "[": "]", "{": "}" };
    PUNCTUATION = /[;{}()[\]"'\\/]/;
    MAX_SELECTOR_LENGTH = 2e5;
  }
});

// src/markup/css/declarations.ts
function unwrap(value) {
  const kind = kindOf(value);
  return kind === "style" || kind === "sheet" ? value.source : value;
}
function isSkipped(value) {
  return value === null || value === void 0 || typeof value === "boolean" || typeof value === "function";
}
function isBlock(value) {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return false;
  if (isThenable(value)) throw new MarkupError("A style holds a promise. Await it first.");
  return unwrap(value) !== value || ownText(value) === void 0;
}
function declaration(name, value, options2) {
  if (isSkipped(value)) return "";
  if (Array.isArray(value)) return joinDeclarations(value.map((item) => declaration(name, flat(item), options2)));
  if (!isPropertyName(name)) throw new MarkupError(`${quote(name)} is not a valid CSS property name.`);
  const advice = options2.checkSpelling && propertyAdvice(name);
  if (advice) options2.warn(advice);
  const isCustom = name.startsWith("--");
  const text = String(value);
  if (text === "" && !isCustom) return "";
  if (kindOf(value) === "raw" || isContained(text, isCustom)) return `${name}:${text}`;
  if (text.endsWith(";") && isContained(text.slice(0, -1), isCustom)) return `${name}:${text.slice(0, -1)}`;
  options2.warn(`The value ${quote(text)} would break out of the CSS property \`${name}\`, so it was escaped.`);
  return `${name}:${defuse(text)}`;
}
function flat(item) {
  if (Array.isArray(item) || isBlock(item)) throw new MarkupError(`A CSS value cannot be ${describe(item)}.`);
  return item;
}
function joinDeclarations(declarations) {
  return declarations.filter((text) => text !== "").join(";");
}
function inlineStyle(style, options2, depth = 0) {
  if (depth > MAX_STYLE_DEPTH) throw styleTooDeep();
  const source = unwrap(style);
  if (isSkipped(source)) return "";
  if (Array.isArray(source)) return joinDeclarations(source.map((item) => inlineStyle(item, options2, depth + 1)));
  if (!isBlock(source)) return String(source);
  const declarations = Object.entries(source).map(([name, value]) => {
    if (![value].flat().some(isBlock)) return declaration(name, value, options2);
    options2.warn(`A style attribute cannot hold the nested rule ${quote(name)}, so it was left out. Use <style>.`);
    return "";
  });
  return joinDeclarations(declarations);
}
var init_declarations = __esm({
  "src/markup/css/declarations.ts"() {
    "use strict";
    init_error();
    init_limits();
    init_node();
    init_spelling();
    init_syntax();
  }
});

// src/markup/css/sheet.ts
function styleSheet(sheet, options2) {
  return new SheetWriter(options2).write(sheet);
}
function deeper(place2) {
  if (place2.depth > MAX_STYLE_DEPTH) throw styleTooDeep();
  return { ...place2, depth: place2.depth + 1 };
}
function block(prelude, content) {
  return content === "" ? "" : `${prelude}{${content}}`;
}
function cssString(text) {
  return `"${text.replace(/["\\\n\r\f]/g, (character) => `\\${character.charCodeAt(0).toString(16)} `)}"`;
}
function holdsRules(key, value) {
  if (!Array.isArray(value)) return isBlock(value);
  return value.some(
    (item) => Array.isArray(item) || isBlock(item) || !key.startsWith("--") && DECLARATIONS.test(String(item))
  );
}
function isStatement(key, value) {
  const isEmpty = value === "" || isBlock(value) && Object.keys(value).length === 0;
  if (isEmpty) return (STATEMENT.test(key) || LAYER.test(key)) && !/^@\w+$/.test(key);
  return value === true || !isBlock(value) && (STATEMENT.test(key) || key.toLowerCase() === "@layer");
}
var GROUP, KEYFRAMES, SCOPE, STATEMENT, LAYER, DECLARATIONS, SheetWriter;
var init_sheet = __esm({
  "src/markup/css/sheet.ts"() {
    "use strict";
    init_error();
    init_limits();
    init_declarations();
    init_syntax();
    GROUP = /^@(media|supports|container|layer|starting-style|(-moz-)?document)(?![-\w])/i;
    KEYFRAMES = /^@(-\w+-)?keyframes(?![-\w])/i;
    SCOPE = /^@scope(?![-\w])/i;
    STATEMENT = /^@(charset|import|namespace)(?![-\w])/i;
    LAYER = /^@layer(?![-\w])/i;
    DECLARATIONS = /^\s*[-\w]+\s*:/;
    SheetWriter = class {
      options;
      prologue = "";
      hasRules = false;
      constructor(options2) {
        this.options = options2;
      }
      write(sheet) {
        const rules = this.body(sheet, { wrapped: false, depth: 0 });
        return this.prologue + rules;
      }
      /** What stands between the braces of a selector or a grouping rule, or in the sheet itself. */
      body(value, outer) {
        const place2 = deeper(outer);
        const source = unwrap(value);
        if (isSkipped(source)) return "";
        if (Array.isArray(source)) return source.map((item) => this.body(item, place2)).join("");
        if (!isBlock(source)) return place2.selector === void 0 ? String(source) : block(place2.selector, String(source));
        const declarations = [];
        let rules = "";
        for (const [key, item] of Object.entries(source)) {
          if (key.trimStart().startsWith("@")) rules += this.atRule(key.trim(), item, place2);
          else if (place2.selector === void 0 || holdsRules(key, item)) rules += this.rule(key, item, place2);
          else declarations.push(declaration(key, item, this.options));
        }
        return block(place2.selector ?? "", joinDeclarations(declarations)) + rules;
      }
      rule(key, value, place2) {
        if (isSkipped(value)) return "";
        if (!isBlock(value) && !Array.isArray(value) && !/:|^\s*$/.test(String(value))) {
          throw new MarkupError(`The CSS declaration ${quote(`${key}: ${String(value)}`)} has no selector around it.`);
        }
        this.hasRules = true;
        checkPrelude(key);
        return this.body(value, {
          ...place2,
          selector: place2.selector === void 0 ? key : nestSelectors(place2.selector, key)
        });
      }
      atRule(key, value, place2) {
        if (Array.isArray(value)) return value.map((item) => this.atRule(key, item, deeper(place2))).join("");
        if (value !== true && isSkipped(value)) return "";
        checkPrelude(key);
        if (isStatement(key, value)) return this.statement(key, value, place2);
        this.hasRules = true;
        const inside = { ...place2, wrapped: true };
        if (GROUP.test(key)) {
          const rules = this.body(value, inside);
          return LAYER.test(key) ? `${key}{${rules}}` : block(key, rules);
        }
        if (!KEYFRAMES.test(key) && !SCOPE.test(key)) return block(key, this.descriptors(value, inside));
        const rule = `${key}{${this.body(value, { ...inside, selector: void 0 })}}`;
        return SCOPE.test(key) && place2.selector !== void 0 ? block(place2.selector, rule) : rule;
      }
      /** The inside of @font-face, @page, @property and the like, which no selector applies to. */
      descriptors(value, outer) {
        const source = unwrap(value);
        if (!isBlock(source)) return String(source);
        const declarations = [];
        let blocks = "";
        for (const [key, item] of Object.entries(source)) {
          if (isBlock(item)) blocks += block(checkPrelude(key), this.descriptors(item, deeper(outer)));
          else declarations.push(declaration(key, item, this.options));
        }
        return joinDeclarations([...declarations, blocks]);
      }
      statement(key, value, place2) {
        let rest = value === true || isBlock(value) ? "" : String(value).trim().replace(/;$/, "");
        if (/^@(import|charset)$/i.test(key) && !/^(["']|url\()/i.test(rest)) rest = cssString(rest);
        const text = `${checkPrelude(rest === "" ? key : `${key} ${rest}`)};`;
        if (!STATEMENT.test(key) && (this.hasRules || place2.wrapped)) return text;
        if (place2.wrapped) {
          throw new MarkupError(
            `${quote(text)} cannot be inside another at-rule. An @import takes conditions after its URL.`
          );
        }
        this.prologue = /^@charset/i.test(key) ? text + this.prologue : this.prologue + text;
        return "";
      }
    };
  }
});

// src/markup/css/style.ts
var options, Style, StyleSheet;
var init_style = __esm({
  "src/markup/css/style.ts"() {
    "use strict";
    init_hooks();
    init_node();
    init_declarations();
    init_sheet();
    options = { warn, checkSpelling: true };
    Style = class {
      [KIND] = "style";
      source;
      constructor(declarations) {
        this.source = unwrap(declarations);
      }
      toString() {
        return inlineStyle(this.source, options);
      }
    };
    StyleSheet = class {
      [KIND] = "sheet";
      source;
      constructor(rules) {
        this.source = unwrap(rules);
      }
      toString() {
        return styleSheet(this.source, options);
      }
    };
  }
});

// src/markup/settle.ts
function settle(root) {
  return new Promise((resolve17, reject) => {
    const settled2 = /* @__PURE__ */ new Map();
    let pending = 0;
    let failed = false;
    function wait(value, { elements, lists }) {
      if (settled2.has(value)) return;
      settled2.set(value, void 0);
      pending++;
      start(value).then((result) => {
        settled2.set(value, result);
        if (!failed) search(result, { elements, lists: lists + 1 });
        if (--pending === 0) resolve17(settled2);
      }).catch((error) => {
        failed = true;
        reject(error);
      });
    }
    function search(node, depth) {
      const open2 = [{ ...depth, items: [node], next: 0 }];
      for (let level = open2.at(-1); level; level = open2.at(-1)) {
        const { elements, lists, items } = level;
        if (elements > MAX_ELEMENT_DEPTH || lists > MAX_LIST_DEPTH) throw tooDeep();
        if (level.next >= items.length) open2.pop();
        const value = items[level.next++];
        if (typeof value !== "object" || value === null) continue;
        if (isAsync(value)) wait(value, level);
        else if (isTag(value)) open2.push({ elements: elements + 1, lists: 0, items: partsOf(value), next: 0 });
        else open2.push({ elements, lists: lists + 1, items: itemsOnce(value), next: 0 });
      }
    }
    function itemsOnce(value) {
      const items = settled2.get(value) ?? itemsOf(value);
      if (items && items !== value) settled2.set(value, items);
      return items ?? [];
    }
    search(root, { elements: 0, lists: 0 });
    if (pending === 0) resolve17(settled2);
  });
}
function partsOf({ props, content }) {
  const parts = [];
  for (const name in props) if (name !== "children") parts.push(props[name]);
  parts.push(content);
  return parts;
}
async function start(value) {
  if (isThenable(value)) return value;
  if (kindOf(value) === "element") return value.tag();
  const items = drained2.get(value) ?? drain(value);
  if ("next" in value) drained2.set(value, items);
  return items;
}
async function drain(iterable) {
  const items = [];
  for await (const item of iterable) items.push(item);
  return items;
}
var drained2;
var init_settle = __esm({
  "src/markup/settle.ts"() {
    "use strict";
    init_limits();
    init_node();
    drained2 = /* @__PURE__ */ new WeakMap();
  }
});

// src/markup/escape.ts
function escape(text, special) {
  special.lastIndex = 0;
  if (!special.test(text)) return text;
  let escaped = "";
  let from = 0;
  do {
    const at = special.lastIndex - 1;
    escaped += text.slice(from, at) + referenceByCode[text.charCodeAt(at)];
    from = at + 1;
  } while (special.test(text));
  return escaped + text.slice(from);
}
function escapeText(text) {
  return escape(text, IN_TEXT);
}
function escapeAttribute(text) {
  return escape(text, IN_ATTRIBUTE);
}
function escapeXmlText(text) {
  return escape(checkXmlCharacters(text), IN_TEXT);
}
function escapeXmlAttribute(text) {
  return escape(checkXmlCharacters(text), IN_XML_ATTRIBUTE);
}
function checkXmlCharacters(text) {
  const at = text.search(NOT_IN_XML);
  if (at < 0) return text;
  const code = text.charCodeAt(at).toString(16).toUpperCase().padStart(4, "0");
  const near = quote(text.slice(Math.max(0, at - 30), at + 20));
  const message = `XML cannot hold the character U+${code}, which is in ${near}. Remove it from the text.`;
  throw Object.assign(new MarkupError(message), { character: text[at] });
}
var REFERENCES, referenceByCode, IN_TEXT, IN_ATTRIBUTE, IN_XML_ATTRIBUTE, NOT_IN_XML;
var init_escape = __esm({
  "src/markup/escape.ts"() {
    "use strict";
    init_error();
    REFERENCES = {
      "&": "&amp;",
      "<": "&lt;",
      ">": "&gt;",
      '"': "&quot;",
      "	": "&#9;",
      "\n": "&#10;",
      // Parsers turn a literal one into a line feed.
      "\r": "&#13;",
      // HTML has no way to write it. This is what parsers make of it, where they do not drop it.
      "\0": "\uFFFD"
    };
    referenceByCode = Array.from({ length: 63 }, (_, code) => REFERENCES[String.fromCharCode(code)] ?? "");
    IN_TEXT = /[&<>\r\0]/g;
    IN_ATTRIBUTE = /[&<"\r\0]/g;
    IN_XML_ATTRIBUTE = /[&<"\t\n\r]/g;
    NOT_IN_XML = /[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]/u;
  }
});

// src/markup/foreign-content.ts
function namespaceOf(tag, context) {
  if (context === "svg" || context === "math") return context;
  if (context === "math-annotation") return tag === "svg" ? "svg" : "math";
  if (context === "math-text" && (tag === "mglyph" || tag === "malignmark")) return "math";
  return tag === "svg" || tag === "math" ? tag : "html";
}
function contextInside(tag, namespace, encoding) {
  if (namespace === "svg") return tag === "foreignobject" || tag === "desc" || tag === "title" ? "html" : "svg";
  if (namespace === "html") return "html";
  if (/^m([ions]|text)$/.test(tag)) return "math-text";
  if (tag !== "annotation-xml") return "math";
  return /^(text\/html|application\/xhtml\+xml)$/i.test(String(encoding)) ? "html" : "math-annotation";
}
function endsForeignContent(tag) {
  return ENDS_FOREIGN_CONTENT.has(tag);
}
var NAMESPACE_URIS, ENDS_FOREIGN_CONTENT;
var init_foreign_content = __esm({
  "src/markup/foreign-content.ts"() {
    "use strict";
    NAMESPACE_URIS = {
      html: "http://www.w3.org/1999/xhtml",
      svg: "http://www.w3.org/2000/svg",
      math: "http://www.w3.org/1998/Math/MathML"
    };
    ENDS_FOREIGN_CONTENT = new Set(
      `b big blockquote body br center code dd div dl dt em embed h1 h2 h3 h4 h5 h6 head hr i img li listing menu meta nobr
  ol p pre ruby s small span strong strike sub sup table tt u ul var`.split(/\s+/)
    );
  }
});

// src/markup/html-names.ts
function remember(cache2, name, value) {
  if (cache2.size >= 1e4) cache2.clear();
  cache2.set(name, value);
  return value;
}
function htmlTag(name) {
  return tags.get(name) ?? remember(tags, name, describeTag(name));
}
function htmlAttribute(name) {
  return attributes.get(name) ?? remember(attributes, name, describeAttribute(name));
}
function describeTag(written) {
  if (!/^[a-zA-Z][-.:\w\u00b7-\uffff]*$/.test(written) || /\s/.test(written)) {
    throw new MarkupError(`${quote(written)} is not a valid tag name.`);
  }
  const name = written.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
  if (name === "plaintext") throw new MarkupError("HTML has no way to close <plaintext>. Use <pre>.");
  return {
    name,
    isVoid: VOID.has(name),
    isOrdinary: !VOID.has(name) && !SPECIAL.has(name),
    start: `<${written}`,
    startWithoutAttributes: `<${written}>`,
    end: `</${written}>`
  };
}
function describeAttribute(name) {
  if (!/^[^\s"'<>/=\p{Cc}\p{Cs}]+$/u.test(name)) throw new MarkupError(`${quote(name)} is not a valid attribute name.`);
  return {
    isBoolean: BOOLEAN_ATTRIBUTES.has(name.toLowerCase()),
    isOrdinary: name !== "key" && !/[A-Z]/.test(name),
    start: ` ${name}="`,
    startAfterValue: `" ${name}="`
  };
}
var words, VOID, SPECIAL, BOOLEAN2, OPTIONAL_VALUE, BOOLEAN_ATTRIBUTES, tags, attributes;
var init_html_names = __esm({
  "src/markup/html-names.ts"() {
    "use strict";
    init_error();
    words = (list) => new Set(list.split(/\s+/));
    VOID = words("area base basefont bgsound br col embed frame hr img input keygen link meta param source track wbr");
    SPECIAL = words("html svg math script style title textarea pre listing");
    BOOLEAN2 = [
      "allowfullscreen",
      "alpha",
      "async",
      "autofocus",
      "autoplay",
      "checked",
      "compact",
      "controls",
      "credentialless",
      "declare",
      "default",
      "defer",
      "disabled",
      "disablepictureinpicture",
      "disableremoteplayback",
      "formnovalidate",
      "headingreset",
      "inert",
      "ismap",
      "itemscope",
      "loop",
      "multiple",
      "muted",
      "nohref",
      "nomodule",
      "noresize",
      "noshade",
      "novalidate",
      "nowrap",
      "open",
      "playsinline",
      "readonly",
      "required",
      "reversed",
      "selected",
      "shadowrootclonable",
      "shadowrootcustomelementregistry",
      "shadowrootdelegatesfocus",
      "shadowrootserializable",
      "switch",
      "webkitdirectory"
    ];
    OPTIONAL_VALUE = ["capture", "crossorigin", "download", "hidden", "popover", "sandbox"];
    BOOLEAN_ATTRIBUTES = /* @__PURE__ */ new Set([...BOOLEAN2, ...OPTIONAL_VALUE]);
    tags = /* @__PURE__ */ new Map();
    attributes = /* @__PURE__ */ new Map();
  }
});

// src/markup/raw-text.ts
function scriptLanguage(type) {
  const name = String(type ?? "").replace(/;.*/s, "").trim().toLowerCase();
  if (/^(|module|(text|application)\/(x-)?(java|ecma|j)script[\d.]*|text\/(babel|partytown))$/.test(name)) return "js";
  return /^(importmap|speculationrules)$|[/+]json$/.test(name) ? "json" : "unknown";
}
function rawTextForHtml(text, language) {
  if (!text.includes("<")) return text;
  if (language === "css") return text.replace(STYLE_END, "<\\/");
  if (language === "json") return text.replace(JSON_MARKUP, unicodeEscape);
  let safe = text.replace(SCRIPT_END, unicodeEscape);
  if (text.includes("<!--")) safe = safe.replace(SCRIPT_START, unicodeEscape);
  if (language === "js" || safe === text) return safe;
  throw new MarkupError(
    `The text ${quote(text)} would break out of its script, whose type has no known way to escape it. Use JSON.`
  );
}
function rawTextForXhtml(text, language) {
  if (language === "json") return checkXmlCharacters(text.replace(/[<&\ufffe\uffff]|(?<=\]\])>/g, unicodeEscape));
  if (!/[<&]|\]\]>/.test(checkXmlCharacters(text))) return text;
  if (language === "unknown") {
    throw new MarkupError(
      `In XHTML, a script of this type cannot hold <, & or ]]>, as ${quote(text)} does: HTML and XML parsers would read it differently. Use JSON.`
    );
  }
  const safe = language === "css" ? text.replaceAll("]]>", "]]\\>") : withoutCdataEnd(text);
  return `/*<![CDATA[*/${rawTextForHtml(safe, language)}/*]]>*/`;
}
function withoutCdataEnd(code) {
  if (!code.includes("]]>")) return code;
  const { tokenizer } = require("./vendor/acorn.js");
  const tokenStarts = /* @__PURE__ */ new Set();
  try {
    for (const token of tokenizer(code, { ecmaVersion: "latest" })) tokenStarts.add(token.start);
  } catch (error) {
    throw new MarkupError(`The script holds ]]>, and is not valid JavaScript: ${error.message}.`);
  }
  return code.replace(/(?<=\]\])>/g, (_, at) => tokenStarts.has(at) ? " >" : "\\x3e");
}
var unicodeEscape, ENDS, STYLE_END, SCRIPT_END, SCRIPT_START, JSON_MARKUP;
var init_raw_text = __esm({
  "src/markup/raw-text.ts"() {
    "use strict";
    init_error();
    init_escape();
    unicodeEscape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
    ENDS = "noscript|iframe|noembed|noframes|xmp";
    STYLE_END = new RegExp(`</(?=style|${ENDS})`, "gi");
    SCRIPT_END = new RegExp(`(?<=</)(?=script|${ENDS}).`, "gi");
    SCRIPT_START = /(?<=<)s(?=cript)/gi;
    JSON_MARKUP = new RegExp(`<(?=!--|script|/(?:script|${ENDS}))`, "gi");
  }
});

// src/markup/browser-code.ts
function handlerCode(handler, attribute) {
  const code = minified(handler, `the ${attribute} handler`);
  if (/^(async )?function\b/.test(code)) return `return(${code}).call(this,event)`;
  return /^(async)?\(\)=>/.test(code) ? `(${code})()` : `(${code})(event)`;
}
function iifeCode(body) {
  return `(${minified(body, "the IIFE script")})();`;
}
function declarationCode(declared) {
  return sourceOf(declared, "the script");
}
function sourceOf(value, where) {
  const source = Function.prototype.toString.call(value);
  if (/^function[^{]*\{\s*\[native code\]\s*\}$/.test(source)) {
    throw new MarkupError(`A built-in or bound function has no source for ${where}. Call it from an arrow function.`);
  }
  checkScript(source, where);
  return source;
}
function minified(value, where) {
  const source = sourceOf(value, where);
  let code = cache.get(source);
  if (code === void 0) cache.set(source, code = checkRunnable(minify(source, where), where));
  return code;
}
function minify(source, where) {
  const terser = require("./vendor/terser.js");
  const expression = /^async\s+function\b/.test(source) ? source : source.replace(METHOD, "$1function");
  try {
    const { code = "" } = terser.minify_sync(`${KEEP}(${expression})`, {
      ecma: 2020,
      // Loaders that keep function names, such as tsx, wrap inner functions in __name(fn, 'name').
      compress: { global_defs: { "@__name": "value => value" }, drop_debugger: false, passes: 2 },
      // Single quotes need no escaping in an attribute.
      format: { quote_style: 1, wrap_func_args: false, semicolons: true, comments: false }
    });
    return code.slice(KEEP.length + 1, -");".length);
  } catch (error) {
    throw new MarkupError(`Cannot minify ${where}: ${error.message}.`, { cause: error });
  }
}
function checkRunnable(code, where) {
  if (/^(class\b|(async )?function\*)/.test(code)) {
    throw new MarkupError(`A class or a generator cannot be ${where}, since calling it runs nothing. Use a function.`);
  }
  const helper = COMPILER_HELPER.exec(code.replace(QUOTED, ""))?.[1];
  if (helper === void 0) return code;
  throw new MarkupError(
    `The compiler put its helper ${helper} into ${where}, and a browser does not have it. Set its target to esnext.`
  );
}
var cache, METHOD, KEEP, QUOTED, COMPILER_HELPER;
var init_browser_code = __esm({
  "src/markup/browser-code.ts"() {
    "use strict";
    init_error();
    init_hooks();
    cache = /* @__PURE__ */ new Map();
    METHOD = /^(async\s+)?(?!(?:async|function)\s*\()[\p{ID_Continue}$]+\s*(?=\()/u;
    KEEP = "$keep$";
    QUOTED = /'(?:\\.|[^'\\])*'/g;
    COMPILER_HELPER = /(?<![\w$.])(__(?:async|asyncGenerator|asyncValues|await|awaiter|assign|forAwait|generator|objRest|pow|publicField|private[A-Z]\w+|rest|spread[A-Z]\w+|toESM|using)|_(?:asyncToGenerator|objectSpread\d?|slicedToArray|toConsumableArray))\(/;
  }
});

// src/markup/writers/writer.ts
function primitive(value) {
  if (typeof value === "number" || typeof value === "bigint") return `${value}`;
  return value === void 0 || typeof value === "boolean" ? "" : textOf(value);
}
function textOf(value) {
  if (typeof value === "function") {
    throw new MarkupError("A function cannot be a child. Call it, use it as a <Tag />, or put it in <script IIFE>.");
  }
  const text = typeof value === "object" ? ownText(value) : typeof value === "symbol" ? void 0 : `${value}`;
  if (text !== void 0) return text;
  throw new MarkupError(`A child cannot be ${describe(value)}. Use one of its fields, or JSON.stringify().`);
}
function checkOneRoot(leaves) {
  const roots = leaves.filter((leaf) => kindOf(leaf) === "element").length;
  const hasRaw = leaves.some((leaf) => kindOf(leaf) === "raw");
  const hasText = leaves.some((leaf) => kindOf(leaf) !== "element" && kindOf(leaf) !== "raw" && textOf(leaf).trim());
  if (!hasText && (roots === 1 || roots === 0 && hasRaw)) return;
  const found = hasText ? "text outside any element" : `${roots} of them`;
  throw new MarkupError(`An XML document must be exactly one root element, and this one has ${found}.`);
}
var UNSETTLED, MAX_LIST_RECURSION, Writer2;
var init_writer2 = __esm({
  "src/markup/writers/writer.ts"() {
    "use strict";
    init_browser_code();
    init_declarations();
    init_sheet();
    init_error();
    init_limits();
    init_node();
    UNSETTLED = new Error("A promise was added to the tree while it was being rendered.");
    MAX_LIST_RECURSION = 100;
    Writer2 = class {
      job;
      depth = 0;
      listDepth = 0;
      embeddingDepth = 0;
      constructor(job) {
        this.job = job;
      }
      write(root, needsOneRoot) {
        try {
          if (needsOneRoot) checkOneRoot(this.leaves(root));
          return this.node(root);
        } catch (error) {
          throw error instanceof MarkupError ? error.at(this.job.path.slice(0, this.depth)) : error;
        }
      }
      warn(message) {
        this.job.warnings.push([message, this.job.path.slice(0, this.depth)]);
      }
      enter(element) {
        if (this.depth === MAX_ELEMENT_DEPTH) throw tooDeep();
        this.job.path[this.depth++] = element;
      }
      node(value) {
        if (typeof value === "string") return this.text(value);
        if (typeof value !== "object") return primitive(value);
        if (value === null) return "";
        if (!Array.isArray(value) && isTag(value)) return this.element(value.tag, value);
        let items = Array.isArray(value) ? value : this.expand(value);
        if (items === void 0) return this.leaf(value);
        if (++this.listDepth > MAX_LIST_RECURSION) items = this.leaves(items);
        let text = "";
        for (let i = 0; i < items.length; i++) {
          const item = items[i];
          text += typeof item === "object" && item !== null && isTag(item) ? this.element(item.tag, item) : this.node(item);
        }
        this.listDepth--;
        return text;
      }
      /** What a fragment, an iterable or a promise stands for. */
      expand(value) {
        if (isAsync(value)) return [this.resolve(value)];
        return this.job.settled?.get(value) ?? itemsOf(value);
      }
      leaf(value) {
        const kind = kindOf(value);
        if (kind === "raw") return this.raw(String(value));
        if (kind === "html") return this.htmlFragment(value);
        return this.text(textOf(value));
      }
      raw(markup) {
        return markup;
      }
      /** The children as one flat list, without those that render as nothing. */
      leaves(children) {
        const found = [];
        const open2 = [[children].values()];
        while (open2.length > 0) {
          const { done, value } = open2.at(-1).next();
          if (done) open2.pop();
          if (value === null || value === void 0 || value === "" || typeof value === "boolean") continue;
          const items = typeof value === "object" ? this.expand(value) : void 0;
          if (items === void 0) found.push(value);
          else if (open2.push(items.values()) > MAX_LIST_DEPTH) throw tooDeep();
        }
        return found;
      }
      /** What a promise came to; any other value as it is. */
      resolve(value) {
        if (typeof value !== "object" || value === null || !isAsync(value)) return value;
        const { settled: settled2 } = this.job;
        if (settled2?.has(value)) return settled2.get(value);
        if (settled2) throw UNSETTLED;
        const { tag } = value;
        const what = typeof tag === "function" ? `the async component <${tag.name || "anonymous"}>` : "a promise";
        throw new MarkupError(`stringify() cannot wait for ${what}. Use \`await render(node)\`.`);
      }
      /** The children of <script> or <style>, with functions and style sheets turned into text. */
      code(tag, { props, content }) {
        const leaves = this.leaves(content);
        if (tag === "style") {
          const rules = leaves.filter((leaf) => typeof leaf !== "function");
          return rules.map((leaf) => kindOf(leaf) !== "element" && isBlock(leaf) ? styleSheet(leaf, this) : leaf);
        }
        const isIife = Boolean(this.resolve(props.IIFE));
        return leaves.map((leaf, i) => {
          if (typeof leaf !== "function") return leaf;
          if (!isIife) return declarationCode(leaf);
          return (i > 0 && typeof leaves[i - 1] !== "function" ? "\n;" : "") + iifeCode(leaf);
        });
      }
      /** An element in a place that holds only text, such as `srcdoc` or <textarea>, stands for its HTML. */
      asHtml(element) {
        const writer = new this.job.HtmlWriter(this.job);
        writer.depth = this.depth;
        writer.listDepth = this.listDepth;
        writer.embeddingDepth = this.embeddingDepth + 1;
        if (writer.embeddingDepth > MAX_EMBEDDING_DEPTH) throw tooDeep();
        return writer.write(element, false);
      }
      /** The escaped value of an attribute. `value` is resolved, and neither null nor undefined. */
      attributeValue(name, value) {
        if (typeof value === "function") return this.escapeValue(handlerCode(value, name));
        if (typeof value !== "object" || value === null) return this.escapeValue(String(value));
        if (kindOf(value) === "raw") return String(value).replaceAll('"', "&quot;");
        if (kindOf(value) === "element") return this.escapeValue(this.asHtml(value));
        if (name === "style") return this.escapeValue(inlineStyle(value, this));
        if (Array.isArray(value) && value.some((item) => typeof item === "object" && item !== null && isAsync(item))) {
          throw new MarkupError(`The array in the attribute \`${name}\` holds a promise. Await it first.`);
        }
        const text = ownText(value);
        if (text === void 0) this.warn(`The attribute \`${name}\` is ${describe(value)}, which has no text of its own.`);
        return this.escapeValue(text ?? Object.prototype.toString.call(value));
      }
    };
  }
});

// src/markup/writers/html.ts
var HtmlWriter;
var init_html = __esm({
  "src/markup/writers/html.ts"() {
    "use strict";
    init_escape();
    init_foreign_content();
    init_html_names();
    init_node();
    init_raw_text();
    init_spelling();
    init_writer2();
    HtmlWriter = class extends Writer2 {
      checkSpelling = true;
      context = "html";
      hasDoctype = false;
      text(text) {
        return escapeText(text);
      }
      escapeValue(text) {
        return escapeAttribute(text);
      }
      htmlFragment(fragment) {
        return fragment.toString();
      }
      element(name, element) {
        this.enter(element);
        const tag = htmlTag(name);
        let text;
        if (tag.isOrdinary && this.context === "html") {
          text = this.startTag(tag, "html", element.props) + this.node(element.content) + tag.end;
        } else {
          const namespace = namespaceOf(tag.name, this.context);
          const start2 = this.doctype(tag) + this.startTag(tag, namespace, element.props);
          const content = this.content(tag, namespace, element);
          text = content === void 0 ? start2 : start2 + content + tag.end;
        }
        this.depth--;
        return text;
      }
      startTag(tag, namespace, props) {
        let text = tag.start;
        let inValue = false;
        for (const name in props) {
          if (name === "children") continue;
          let value = props[name];
          if (typeof value === "object") value = this.resolve(value);
          if (value === null || value === void 0) continue;
          const attribute = htmlAttribute(name);
          if (!attribute.isOrdinary && !this.admit(name, tag, namespace)) continue;
          if (typeof value === "boolean" && attribute.isBoolean) {
            if (!value) continue;
            text += inValue ? `" ${name}` : ` ${name}`;
            inValue = false;
          } else {
            text += inValue ? attribute.startAfterValue : attribute.start;
            text += typeof value === "string" ? escapeAttribute(value) : this.attributeValue(name, value);
            inValue = true;
          }
        }
        return inValue ? text + '">' : text === tag.start ? tag.startWithoutAttributes : text + ">";
      }
      /** Whether an attribute that is not ordinary is written. Warns of its spelling. */
      admit(name, tag, namespace) {
        if (name === "IIFE" || name === "key" && !tag.name.includes("-")) return false;
        const advice = attributeAdvice(name, tag.name, namespace);
        if (advice) this.warn(advice);
        return true;
      }
      doctype(tag) {
        if (this.depth > 1 || tag.name !== "html" || this.hasDoctype) return "";
        this.hasDoctype = true;
        return "<!DOCTYPE html>";
      }
      raw(markup) {
        if (this.depth === 0 && /<!doctype/i.test(markup)) this.hasDoctype = true;
        return markup;
      }
      /** What goes between the tags. Nothing for a void element, which has no end tag either. */
      content(tag, namespace, element) {
        const outer = this.context;
        this.context = contextInside(tag.name, namespace, namespace === "math" && this.resolve(element.props.encoding));
        const text = namespace === "html" ? this.htmlContent(tag, element) : this.node(this.foreignChildren(tag, namespace, element));
        this.context = outer;
        return text;
      }
      foreignChildren({ name }, namespace, element) {
        if (endsForeignContent(name)) {
          const wrapper = namespace === "svg" ? "foreignObject" : "mtext";
          this.warn(`An HTML parser ends <${namespace}> where it meets <${name}>. Put it in <${wrapper}>.`);
        }
        return name === "script" || name === "style" ? this.code(name, element) : element.content;
      }
      htmlContent({ name, isVoid }, element) {
        const { content, props } = element;
        if (isVoid) {
          if (content !== void 0 && this.leaves(content).length > 0) {
            this.warn(`<${name}> is a void element, so its children were left out.`);
          }
          return void 0;
        }
        switch (name) {
          case "script":
          case "style": {
            const language = name === "style" ? "css" : scriptLanguage(this.resolve(props.type));
            return this.textOnly(this.code(name, element), (text) => this.rawText(text, language));
          }
          case "title":
          case "textarea": {
            const text = this.textOnly(this.leaves(content), (text2) => this.text(text2));
            return name === "textarea" && text.startsWith("\n") ? this.newlineGuard(name) + text : text;
          }
          case "pre":
          case "listing": {
            const text = this.node(content);
            return text.startsWith("\n") ? this.newlineGuard(name) + text : text;
          }
          default:
            return this.node(content);
        }
      }
      /** A parser drops a line feed that comes first in <pre> or <textarea>. This goes before one, to keep it. */
      newlineGuard(_tag) {
        return "\n";
      }
      rawText(text, language) {
        return rawTextForHtml(text, language);
      }
      /**
       * The content of an element that can hold only text, where a child element stands for its HTML. Neighbours are joined
       * before they are escaped, since `</scr` and `ipt>` are harmless only apart.
       */
      textOnly(leaves, escape3) {
        let done = "";
        let run2 = "";
        for (const leaf of leaves) {
          const kind = kindOf(leaf);
          if (kind === "raw") {
            done += escape3(run2) + String(leaf);
            run2 = "";
          } else run2 += kind === "element" ? this.asHtml(leaf) : textOf(leaf);
        }
        return done + escape3(run2);
      }
    };
  }
});

// src/markup/xml-names.ts
function isXmlName(name) {
  return QUALIFIED_NAME.test(name);
}
function prefixOf(name, what) {
  const known = prefixes.get(name);
  if (known !== void 0) return known;
  const match = QUALIFIED_NAME.exec(name);
  if (!match) throw new MarkupError(`${quote(name)} is not a valid ${what} name in XML.`);
  return remember(prefixes, name, match[1] ?? "");
}
function scopeInside(outer, attributes2) {
  let scope;
  for (const [name, value] of attributes2) {
    if (name !== "xmlns" && !name.startsWith("xmlns:")) continue;
    const uri = value.replace(/&#\d+;/g, " ").trim();
    const prefix = name.slice("xmlns:".length);
    if (prefix === "xmlns" || uri === XMLNS || prefix === "xml" !== (uri === XML) || prefix !== "" && uri === "") {
      throw new MarkupError(`XML does not allow the declaration ${name}=${quote(uri)}.`);
    }
    scope = (scope ?? new Map(outer)).set(prefix, uri);
  }
  return scope ?? outer;
}
function needsXlink(scope, attributes2) {
  return !scope.has("xlink") && attributes2.some(([name]) => name.startsWith("xlink:"));
}
function checkNames(tag, attributes2, scope) {
  const tagPrefix = prefixOf(tag, "tag");
  if (tagPrefix !== "" && !scope.has(tagPrefix)) throw undeclared(tag, tagPrefix);
  let seen;
  for (const [name] of attributes2) {
    const prefix = prefixOf(name, "attribute");
    if (prefix === "" || prefix === "xmlns") continue;
    const uri = scope.get(prefix) ?? (prefix === "xlink" ? XLINK : void 0);
    if (uri === void 0) throw undeclared(name, prefix);
    const expanded = uri + name.slice(prefix.length);
    if (seen?.has(expanded))
      throw new MarkupError(`\`${name}\` repeats an attribute whose prefix has the same namespace.`);
    seen = (seen ?? /* @__PURE__ */ new Set()).add(expanded);
  }
}
function undeclared(name, prefix) {
  return new MarkupError(`The prefix of \`${name}\` is not declared. Add xmlns:${prefix}="\u2026" to it or to an ancestor.`);
}
function writeAttributes(attributes2) {
  let text = "";
  for (const [name, value] of attributes2) text += ` ${name}="${value}"`;
  return text;
}
var XLINK, XML, XMLNS, START, PART, QUALIFIED_NAME, prefixes, ROOT_SCOPE;
var init_xml_names = __esm({
  "src/markup/xml-names.ts"() {
    "use strict";
    init_error();
    init_html_names();
    XLINK = "http://www.w3.org/1999/xlink";
    XML = "http://www.w3.org/XML/1998/namespace";
    XMLNS = "http://www.w3.org/2000/xmlns/";
    START = String.raw`A-Z_a-z\xc0-\xd6\xd8-\xf6\xf8-\u02ff\u0370-\u037d\u037f-\u1fff\u200c-\u200d\u2070-\u218f\u2c00-\u2fef\u3001-\ud7ff\uf900-\ufdcf\ufdf0-\ufffd\u{10000}-\u{effff}`;
    PART = String.raw`[${START}][\u0300-\u036f${START}\-.\d\xb7\u203f\u2040]*`;
    QUALIFIED_NAME = new RegExp(`^(?:(${PART}):)?${PART}$`, "u");
    prefixes = /* @__PURE__ */ new Map();
    ROOT_SCOPE = /* @__PURE__ */ new Map([["xml", XML]]);
  }
});

// npm:parse5
var parse5_exports = {};
__export(parse5_exports, {
  default: () => import_parse5.default
});
var import_parse5;
var init_parse5 = __esm({
  "npm:parse5"() {
    __reExport(parse5_exports, require("./vendor/parse5.js"));
    import_parse5 = __toESM(require("./vendor/parse5.js"));
  }
});

// src/markup/parse-html.ts
var parse_html_exports = {};
__export(parse_html_exports, {
  parseHtml: () => parseHtml
});
function parseHtml(html, namespace, warn2) {
  return convert((0, parse5_exports.parseFragment)(html, { scriptingEnabled: false }).childNodes, namespace, 0, warn2);
}
function convert(nodes, namespace, depth, warn2) {
  if (depth > MAX_ELEMENT_DEPTH) throw tooDeep();
  return nodes.map((node) => {
    if (!("tagName" in node)) return "value" in node ? node.value : void 0;
    const { childNodes } = "content" in node ? node.content : node;
    if (!isXmlName(node.tagName) || node.tagName.includes(":")) {
      warn2(`XML cannot hold the tag ${quote(node.tagName)} of the embedded HTML, so only its content was kept.`);
      return convert(childNodes, namespace, depth + 1, warn2);
    }
    const props = attributesOf(node, warn2);
    if (node.namespaceURI !== namespace) props.xmlns = node.namespaceURI;
    return elementNode(node.tagName, props, convert(childNodes, node.namespaceURI, depth + 1, warn2));
  });
}
function attributesOf({ attrs }, warn2) {
  const props = /* @__PURE__ */ Object.create(null);
  for (const attribute of attrs) {
    const name = attribute.prefix ? `${attribute.prefix}:${attribute.name}` : attribute.name;
    if (name === "xmlns" || name.startsWith("xmlns:")) continue;
    if (isXmlName(name) && /^((xml|xlink):)?[^:]+$/.test(name)) props[name] = attribute.value;
    else warn2(`XML cannot hold the attribute ${quote(name)} of the embedded HTML, so it was left out.`);
  }
  return props;
}
var init_parse_html = __esm({
  "src/markup/parse-html.ts"() {
    "use strict";
    init_parse5();
    init_error();
    init_limits();
    init_node();
    init_xml_names();
  }
});

// src/markup/writers/xhtml.ts
var XhtmlWriter;
var init_xhtml = __esm({
  "src/markup/writers/xhtml.ts"() {
    "use strict";
    init_error();
    init_escape();
    init_foreign_content();
    init_html_names();
    init_node();
    init_raw_text();
    init_xml_names();
    init_html();
    XhtmlWriter = class extends HtmlWriter {
      scope = ROOT_SCOPE;
      /** That of the parent. Elements outside any <html> are taken for a part of an XHTML document. */
      namespace = "html";
      owesXlink = false;
      text(text) {
        return escapeXmlText(text);
      }
      escapeValue(text) {
        return escapeXmlAttribute(text);
      }
      rawText(text, language) {
        return rawTextForXhtml(text, language);
      }
      newlineGuard(tag) {
        if (tag !== "textarea") return "<!---->";
        throw new MarkupError("In XHTML, a <textarea> cannot start with a line break: only an XML parser would keep it.");
      }
      htmlFragment(fragment) {
        const { parseHtml: parseHtml2 } = (init_parse_html(), __toCommonJS(parse_html_exports));
        return this.node(parseHtml2(fragment.toString(), NAMESPACE_URIS[this.namespace], (message) => this.warn(message)));
      }
      element(name, element) {
        this.enter(element);
        const tag = htmlTag(name);
        const { scope, namespace: parent } = this;
        const namespace = this.namespace = namespaceOf(tag.name, this.context);
        const attributes2 = this.attributes(tag, namespace, element.props);
        if ((namespace !== parent || tag.name === "html") && !attributes2.some(([name2]) => name2 === "xmlns")) {
          attributes2.push(["xmlns", NAMESPACE_URIS[namespace]]);
        }
        this.scope = scopeInside(scope, attributes2);
        checkNames(name, attributes2, this.scope);
        const owedBefore = this.owesXlink;
        this.owesXlink = needsXlink(this.scope, attributes2);
        const content = this.content(tag, namespace, name === "table" ? this.withImpliedSections(element) : element);
        if (this.owesXlink && parent === "html") attributes2.push(["xmlns:xlink", XLINK]);
        this.owesXlink = owedBefore || this.owesXlink && parent !== "html";
        const start2 = this.doctype(tag) + tag.start + writeAttributes(attributes2);
        this.scope = scope;
        this.namespace = parent;
        this.depth--;
        return content === void 0 ? `${start2}/>` : `${start2}>${content}${tag.end}`;
      }
      attributes(tag, namespace, props) {
        const attributes2 = [];
        for (const name in props) {
          if (name === "children") continue;
          const value = this.resolve(props[name]);
          if (value === null || value === void 0) continue;
          const { isOrdinary, isBoolean } = htmlAttribute(name);
          if (!isOrdinary && !this.admit(name, tag, namespace)) continue;
          if (!isBoolean || typeof value !== "boolean") attributes2.push([name, this.attributeValue(name, value)]);
          else if (value) attributes2.push([name, ""]);
        }
        return attributes2;
      }
      /** An HTML parser puts a table's bare rows in a <tbody>, and its columns in a <colgroup>. An XML parser does not. */
      withImpliedSections(table) {
        const children = [];
        let section2;
        for (const child3 of this.leaves(table.content)) {
          const tag = kindOf(child3) === "element" ? child3.tag : void 0;
          const implied = tag === "tr" ? "tbody" : tag === "col" ? "colgroup" : void 0;
          if (implied !== void 0 && implied !== section2?.tag) {
            section2 = { tag: implied, members: [] };
            children.push(elementNode(implied, {}, section2.members));
          } else if (implied === void 0 && tag !== void 0 && tag !== "template") {
            if (tag !== "script" || section2?.tag !== "tbody") section2 = void 0;
          }
          ;
          (section2?.members ?? children).push(child3);
        }
        return elementNode("table", table.props, children);
      }
    };
  }
});

// src/markup/writers/xml.ts
var XmlWriter;
var init_xml = __esm({
  "src/markup/writers/xml.ts"() {
    "use strict";
    init_escape();
    init_foreign_content();
    init_xml_names();
    init_writer2();
    XmlWriter = class extends Writer2 {
      checkSpelling = false;
      scope = ROOT_SCOPE;
      text(text) {
        return escapeXmlText(text);
      }
      escapeValue(text) {
        return escapeXmlAttribute(text);
      }
      element(name, element) {
        this.enter(element);
        prefixOf(name, "tag");
        const outer = this.scope;
        const attributes2 = this.attributes(element.props);
        if (needsXlink(scopeInside(outer, attributes2), attributes2)) attributes2.push(["xmlns:xlink", XLINK]);
        this.scope = scopeInside(outer, attributes2);
        checkNames(name, attributes2, this.scope);
        const content = this.node(name === "script" || name === "style" ? this.code(name, element) : element.content);
        this.scope = outer;
        this.depth--;
        return `<${name}${writeAttributes(attributes2)}${content === "" ? "/>" : `>${content}</${name}>`}`;
      }
      attributes(props) {
        const attributes2 = [];
        for (const name in props) {
          if (name === "children" || name === "IIFE") continue;
          const value = this.resolve(props[name]);
          if (value !== null && value !== void 0) attributes2.push([name, this.attributeValue(name, value)]);
        }
        return attributes2;
      }
      /** Elements where the parent is XHTML, as in Atom's type="xhtml". Otherwise text, as in an RSS description. */
      htmlFragment(fragment) {
        const html = fragment.forXml?.() ?? fragment.toString();
        const parent = this.job.path[this.depth - 1]?.tag;
        if (parent === void 0 || this.scope.get(prefixOf(parent, "tag")) !== NAMESPACE_URIS.html) return this.text(html);
        const { parseHtml: parseHtml2 } = (init_parse_html(), __toCommonJS(parse_html_exports));
        return this.node(parseHtml2(html, this.scope.get(""), (message) => this.warn(message)));
      }
    };
  }
});

// src/markup/render.ts
function write(node, type, wholeDocument, settled2) {
  if (!Object.hasOwn(writers, type)) {
    throw new MarkupError(`The document type must be 'html', 'xhtml' or 'xml', and is ${JSON.stringify(type)}.`);
  }
  const job = { settled: settled2, warnings: [], path: [], HtmlWriter };
  const writer = new writers[type](job);
  const text = writer.write(node, wholeDocument && type !== "html");
  for (const [message, open2] of job.warnings) warn(message, open2);
  return text;
}
function writeOrWait(node, type, wholeDocument) {
  try {
    return write(node, type, wholeDocument, NOTHING_SETTLED);
  } catch (error) {
    if (error !== UNSETTLED) throw error;
    return settle(node).then((settled2) => write(node, type, wholeDocument, settled2));
  }
}
function stringify(node, type) {
  return write(node, type, false);
}
async function render(node, type = "html") {
  return writeOrWait(node, type, false);
}
function renderNow(node, type = "html") {
  return writeOrWait(node, type, true);
}
var writers, NOTHING_SETTLED;
var init_render = __esm({
  "src/markup/render.ts"() {
    "use strict";
    init_error();
    init_hooks();
    init_settle();
    init_html();
    init_writer2();
    init_xhtml();
    init_xml();
    writers = { html: HtmlWriter, xhtml: XhtmlWriter, xml: XmlWriter };
    NOTHING_SETTLED = /* @__PURE__ */ new Map();
  }
});

// src/markup/element.ts
function isElement(value) {
  return kindOf(value) === "element";
}
function Fragment(props) {
  return new React(FRAGMENT, props);
}
function createElement(tag, props, ...children) {
  if (typeof tag === "string") {
    const element = new React(tag, props);
    if (children.length > 0) element.content = children;
    return element;
  }
  if (children.length === 0) return callComponent(tag, { ...props }, false);
  const several = children.length > 1;
  return callComponent(tag, { ...props, children: several ? children : children[0] }, several);
}
function callComponent(component, props, severalChildren) {
  if (typeof component !== "function") {
    throw new MarkupError(
      `A tag must be a name or a function, and this one is ${describe(component)}. Check its import.`
    );
  }
  const { children } = props;
  const spread = severalChildren && children.length <= MAX_ARGUMENTS;
  const rest = spread ? children : "children" in props ? [children] : [];
  if (component[Symbol.toStringTag] === "AsyncFunction") {
    const call = () => component(props, ...rest);
    return new React(Object.defineProperty(call, "name", { value: component.name }), props);
  }
  let result;
  try {
    if (++componentDepth > MAX_COMPONENT_DEPTH) throw endlessRecursion(component);
    result = component(props, ...rest);
  } finally {
    componentDepth--;
  }
  if (isElement(result)) return result;
  if (isThenable(result)) result.then(void 0, () => {
  });
  return new React(FRAGMENT, { children: result });
}
function endlessRecursion({ name }) {
  return new MarkupError(
    `Components are nested more than 1,000 levels deep, at <${name || "anonymous"}>. Does it render itself in a cycle?`
  );
}
var React, MAX_ARGUMENTS, componentDepth;
var init_element = __esm({
  "src/markup/element.ts"() {
    "use strict";
    init_error();
    init_limits();
    init_node();
    init_render();
    React = class {
      static createElement = createElement;
      static Fragment = Fragment;
      constructor(tag, props, ...children) {
        this.tag = tag;
        this.props = props ?? {};
        this.content = children.length === 0 ? props?.children : children;
      }
      get children() {
        if (!Array.isArray(this.content)) this.content = this.content === void 0 ? [] : [this.content];
        return this.content;
      }
      /** The element as text. A tree that holds a promise or an async component needs `render`. */
      stringify(type = "html") {
        return stringify(this, type);
      }
      toString() {
        return stringify(this, "html");
      }
    };
    Object.defineProperty(React.prototype, KIND, { value: "element" });
    MAX_ARGUMENTS = 2e4;
    componentDepth = 0;
  }
});

// src/markup/index.ts
var init_markup = __esm({
  "src/markup/index.ts"() {
    "use strict";
    init_style();
    init_element();
    init_node();
    init_render();
    init_element();
    init_error();
    init_escape();
    init_hooks();
    init_node();
    init_render();
  }
});

// src/library/sources.ts
function isRemote(source) {
  return /^(https?|data):/i.test(String(source));
}
function locationOf(source) {
  if (isRemote(source)) return new URL(source).href;
  return /^file:/i.test(String(source)) ? (0, import_node_url3.fileURLToPath)(String(source)) : (0, import_node_path19.resolve)(String(source));
}
async function readBytes(source) {
  try {
    if (!isRemote(source)) return new Uint8Array(fs2.readFileSync(locationOf(source)));
    const response = await fetch(source);
    if (response.ok) return new Uint8Array(await response.arrayBuffer());
    await response.body?.cancel();
    throw new Error(`the server answered ${response.status}`);
  } catch (error) {
    const problem = new UserError(`Cannot read ${source}: ${messageOf(error.cause ?? error)}`);
    throw Object.assign(problem, { cause: error, code: error.code });
  }
}
async function readText(source) {
  const bytes = await readBytes(source);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    throw new UserError(`${source} is not UTF-8 text.`, { hint: "Save it as UTF-8, or use loaders.binary()." });
  }
}
var fs2, import_node_path19, import_node_url3;
var init_sources2 = __esm({
  "src/library/sources.ts"() {
    "use strict";
    fs2 = __toESM(require("node:fs"), 1);
    import_node_path19 = require("node:path");
    import_node_url3 = require("node:url");
    init_problem();
  }
});

// src/modules/version.ts
function toolVersion() {
  return version ??= JSON.parse((0, import_node_fs17.readFileSync)((0, import_node_path20.join)(__dirname, "package.json"), "utf8")).build;
}
var import_node_fs17, import_node_path20, version;
var init_version = __esm({
  "src/modules/version.ts"() {
    "use strict";
    import_node_fs17 = require("node:fs");
    import_node_path20 = require("node:path");
  }
});

// src/modules/text.ts
function decodeText(bytes, file) {
  const order = utf16ByteOrder(bytes);
  let text = order ? decodeUtf16(bytes, order, file) : decodeUtf8(bytes, file);
  while (text.charCodeAt(0) === 65279) text = text.slice(1);
  if (text.endsWith("")) text = text.slice(0, -1);
  return text.includes("\r") ? text.replace(/\r\r?\n|\r/g, "\n") : text;
}
function utf16ByteOrder(bytes) {
  if (bytes.length < 2) return void 0;
  if (bytes[1] === 0 || bytes[0] === 255 && bytes[1] === 254) return "little";
  if (bytes[0] === 0 || bytes[0] === 254 && bytes[1] === 255) return "big";
  return void 0;
}
function decodeUtf16(bytes, order, file) {
  const whole2 = Buffer.from(bytes.subarray(0, bytes.length - bytes.length % 2));
  const text = (order === "big" ? whole2.swap16() : whole2).toString("utf16le");
  if (text.includes("\0")) {
    throw new UserError("this file is UTF-32, or is not text.", { file, line: 1, hint: SAVE_AS_UTF8 });
  }
  const damage = whole2.length < bytes.length ? text.length : text.search(new RegExp("\\p{Surrogate}", "u"));
  if (damage === -1) return text;
  throw new UserError("this UTF-16 file has half a character.", {
    file,
    line: lineAt(text, damage),
    hint: SAVE_AS_UTF8
  });
}
function decodeUtf8(bytes, file) {
  const text = bytes.toString();
  if (!(0, import_node_buffer.isUtf8)(bytes)) {
    const replaced = Buffer.from(text);
    let offset = 0;
    while (bytes[offset] === replaced[offset]) offset++;
    while ((replaced[offset] & 192) === 128) offset--;
    throw new UserError(`the byte 0x${bytes[offset].toString(16).toUpperCase()} is not valid UTF-8.`, {
      file,
      line: lineAt(bytes.toString("latin1", 0, offset), offset),
      hint: `It may be in a legacy encoding, such as Windows-1252 or Shift JIS. ${SAVE_AS_UTF8}`
    });
  }
  if (text.includes("\0") && /\0\n|\n\0/.test(text)) {
    throw new UserError("this line has a zero byte, as in UTF-16 with no byte-order mark.", {
      file,
      line: lineAt(text, text.indexOf("\0")),
      hint: SAVE_AS_UTF8
    });
  }
  return text;
}
function lineAt(text, offset) {
  return (text.slice(0, offset).match(/\r\n?|\n/g)?.length ?? 0) + 1;
}
var import_node_buffer, MAX_SOURCE_BYTES, SAVE_AS_UTF8;
var init_text = __esm({
  "src/modules/text.ts"() {
    "use strict";
    import_node_buffer = require("node:buffer");
    init_problem();
    MAX_SOURCE_BYTES = 32 * 1024 * 1024;
    SAVE_AS_UTF8 = "Save the file as UTF-8.";
  }
});

// src/modules/private-folder.ts
function privateFolder() {
  const user = process.geteuid?.();
  const path = (0, import_node_path21.join)((0, import_node_os3.tmpdir)(), `tsx-pages-${user ?? "user"}`);
  try {
    const isNew = (0, import_node_fs18.mkdirSync)(path, { recursive: true, mode: 448 }) !== void 0;
    const stats = (0, import_node_fs18.lstatSync)(path);
    const isOurs = user === void 0 || stats.uid === user && (stats.mode & 63) === 0;
    return stats.isDirectory() && isOurs ? { path, isNew } : void 0;
  } catch {
    return void 0;
  }
}
var import_node_fs18, import_node_os3, import_node_path21;
var init_private_folder = __esm({
  "src/modules/private-folder.ts"() {
    "use strict";
    import_node_fs18 = require("node:fs");
    import_node_os3 = require("node:os");
    import_node_path21 = require("node:path");
  }
});

// src/modules/esbuild.ts
var esbuild_exports = {};
__export(esbuild_exports, {
  loadEsbuild: () => loadEsbuild,
  startEsbuild: () => startEsbuild
});
async function loadEsbuild() {
  return loaded ??= fs3.existsSync(carriedFolder) ? loadCarried() : loadDependency();
}
async function startEsbuild() {
  const esbuild = await loadEsbuild();
  if (isStarted || process.env.GOGC !== void 0) return esbuild;
  isStarted = true;
  process.env.GOGC = "400";
  esbuild.transform("").catch(() => {
  });
  delete process.env.GOGC;
  return esbuild;
}
function loadDependency() {
  const theirs = process.env.ESBUILD_BINARY_PATH;
  delete process.env.ESBUILD_BINARY_PATH;
  try {
    return require("esbuild");
  } finally {
    if (theirs !== void 0) process.env.ESBUILD_BINARY_PATH = theirs;
  }
}
async function loadCarried() {
  const { native, connect } = require((0, import_node_path22.join)(carriedFolder, "index.js"));
  const binary = process.platform === "linux" && process.arch === "x64" ? await nativeBinary(native) : void 0;
  return binary ? connect(binary, []) : connect(process.execPath, [(0, import_node_path22.join)(carriedFolder, "wasm", "bin", "esbuild.js")]);
}
async function nativeBinary({ size, hash: hash2 }) {
  try {
    const binary = (0, import_node_path22.join)(privateFolder()?.path ?? folderForThisRun(), `esbuild-${hash2}`);
    if (fs3.statSync(binary, { throwIfNoEntry: false })?.size !== size) install(binary, await inflate(size));
    fs3.accessSync(binary, fs3.constants.X_OK);
    return binary;
  } catch {
    return void 0;
  }
}
function folderForThisRun() {
  const folder = fs3.mkdtempSync((0, import_node_path22.join)((0, import_node_os4.tmpdir)(), "tsx-pages-"));
  process.once("exit", () => fs3.rmSync(folder, { recursive: true, force: true }));
  return folder;
}
function inflate(size) {
  const { gunzip } = require("node:zlib");
  return (0, import_node_util2.promisify)(gunzip)(fs3.readFileSync((0, import_node_path22.join)(carriedFolder, "linux-x64.gz")), { chunkSize: size + 1 });
}
function install(binary, bytes) {
  const { execFileSync } = require("node:child_process");
  const staging = fs3.mkdtempSync(`${binary}-`);
  try {
    const staged = (0, import_node_path22.join)(staging, "esbuild");
    fs3.writeFileSync(staged, bytes, { mode: 448 });
    execFileSync(staged, ["--version"], { stdio: "ignore" });
    fs3.renameSync(staged, binary);
  } finally {
    fs3.rmSync(staging, { recursive: true, force: true });
  }
}
var fs3, import_node_os4, import_node_path22, import_node_util2, carriedFolder, loaded, isStarted;
var init_esbuild = __esm({
  "src/modules/esbuild.ts"() {
    "use strict";
    fs3 = __toESM(require("node:fs"), 1);
    import_node_os4 = require("node:os");
    import_node_path22 = require("node:path");
    import_node_util2 = require("node:util");
    init_private_folder();
    carriedFolder = (0, import_node_path22.join)(__dirname, "esbuild");
    isStarted = false;
  }
});

// src/modules/compiled.ts
var IMPORTS, LOADER, JSX_RUNTIME;
var init_compiled = __esm({
  "src/modules/compiled.ts"() {
    "use strict";
    IMPORTS = "__imports";
    LOADER = "__loader";
    JSX_RUNTIME = "tsx-pages/jsx-runtime";
  }
});

// npm:acorn
var acorn_exports = {};
__export(acorn_exports, {
  default: () => import_acorn.default
});
var import_acorn;
var init_acorn = __esm({
  "npm:acorn"() {
    __reExport(acorn_exports, require("./vendor/acorn.js"));
    import_acorn = __toESM(require("./vendor/acorn.js"));
  }
});

// npm:eslint-scope
var eslint_scope_exports = {};
__export(eslint_scope_exports, {
  default: () => import_eslint_scope.default
});
var import_eslint_scope;
var init_eslint_scope = __esm({
  "npm:eslint-scope"() {
    __reExport(eslint_scope_exports, require("./vendor/eslint-scope.js"));
    import_eslint_scope = __toESM(require("./vendor/eslint-scope.js"));
  }
});

// src/modules/syntax.ts
function parseModule(code) {
  const program = (0, acorn_exports.parse)(code, { ecmaVersion: "latest", sourceType: "module", ranges: true });
  const scopes = (0, eslint_scope_exports.analyze)(program, { ecmaVersion: 2025, sourceType: "module", ignoreEval: true, fallback: "iteration" });
  const references = /* @__PURE__ */ new Map();
  for (const scope of scopes.scopes) {
    for (const reference of scope.references) references.set(reference.identifier, reference);
  }
  return { program, scopes, references };
}
function isFunction(node) {
  const type = node?.type;
  return type === "ArrowFunctionExpression" || type === "FunctionExpression" || type === "FunctionDeclaration";
}
function isNode(value) {
  return typeof value?.type === "string";
}
function walk(node, enter3, above = []) {
  if (enter3(node, above) === false) return;
  above.push(node);
  for (const key in node) {
    const value = node[key];
    if (typeof value !== "object" || key === "range") continue;
    if (!Array.isArray(value)) {
      if (isNode(value)) walk(value, enter3, above);
    } else for (const child3 of value) if (isNode(child3)) walk(child3, enter3, above);
  }
  above.pop();
}
var init_syntax2 = __esm({
  "src/modules/syntax.ts"() {
    "use strict";
    init_acorn();
    init_eslint_scope();
  }
});

// src/modules/stores.ts
function methodOf({ callee }) {
  return callee.type === "MemberExpression" ? nameOf(callee.property) : "";
}
function rootOf(node) {
  if (node.type === "MemberExpression") return rootOf(node.object);
  if (node.type === "ChainExpression") return rootOf(node.expression);
  if (node.type === "AssignmentExpression") return rootOf(node.left);
  return node.type === "CallExpression" && /^(get|at)$/.test(methodOf(node)) ? rootOf(node.callee) : node;
}
function initializerOf(variable) {
  const [definition] = variable.defs;
  return definition?.type === "Variable" ? definition.node.init : definition?.node;
}
function containerOf(node, above) {
  if (node.type === "MemberExpression") {
    const parent = above.at(-1);
    const isAssigned = parent.left === node ? /^(Assignment|For)/.test(parent.type) : /^(ArrayPattern|RestElement|UpdateExpression)$/.test(parent.type) || above.at(-2)?.type === "ObjectPattern";
    return isAssigned ? node.object : void 0;
  }
  if (node.type !== "CallExpression" || node.callee.type !== "MemberExpression") return void 0;
  if (STORES_IN_ARGUMENT.test(`${nameOf(node.callee.object)}.${methodOf(node)}`)) return node.arguments[0];
  return STORES_IN_RECEIVER.test(methodOf(node)) ? node.callee.object : void 0;
}
var STORES_IN_RECEIVER, STORES_IN_ARGUMENT, LOOPS, COPIES, nameOf, Lifetimes;
var init_stores = __esm({
  "src/modules/stores.ts"() {
    "use strict";
    init_syntax2();
    STORES_IN_RECEIVER = /^(set|add|push|unshift|splice|fill|append|put|insert|getOrInsert(Computed)?)$/;
    STORES_IN_ARGUMENT = /^(Object\.(assign|definePropert(y|ies))|Reflect\.(set|defineProperty))$/;
    LOOPS = /^(forEach|map|flatMap|filter|find\w*|some|every|reduce(Right)?|sort|toSorted|replace(All)?)$/;
    COPIES = /^(map|flatMap|filter|slice|concat|split|flat|to(Sorted|Reversed|Spliced)|from(Entries)?|create)$/;
    nameOf = (node) => node.name ?? "";
    Lifetimes = class {
      #syntax;
      #loops = /* @__PURE__ */ new Map();
      constructor(syntax) {
        this.#syntax = syntax;
      }
      sawCall(call) {
        if (LOOPS.test(methodOf(call))) {
          for (const arg of call.arguments) if (isFunction(arg)) this.#loops.set(arg, call);
        }
      }
      /** Whether a variable is of the function that a scope is in, and not one that this closes over. */
      isOwn(variable, from) {
        let scope = from.variableScope;
        while (scope !== variable.scope.variableScope && this.#loops.has(scope.block)) scope = scope.upper.variableScope;
        return scope === variable.scope.variableScope && scope.type !== "module";
      }
      /** Whether a value was made by the running function, or taken out of something that was. */
      isFresh(node, seen = /* @__PURE__ */ new Set()) {
        if (!node) return false;
        const root = rootOf(node);
        if (/^((Object|Array|New)Expression|(Template)?Literal)$/.test(root.type)) return true;
        if (root.type === "LogicalExpression") return this.isFresh(root.left, seen) && this.isFresh(root.right, seen);
        if (root.type === "CallExpression") return root === node && COPIES.test(methodOf(root));
        const reference = this.#syntax.references.get(root);
        const variable = reference?.resolved;
        if (!variable || !this.isOwn(variable, reference.from)) return false;
        if (seen.has(variable)) return true;
        seen.add(variable);
        const [definition] = variable.defs;
        if (definition?.type === "Parameter") {
          const loop = this.#loops.get(definition.node);
          const isAccumulator = definition.node.params[0] === definition.name;
          return loop !== void 0 && isAccumulator && /^reduce/.test(methodOf(loop)) && this.isFresh(loop.arguments[1]);
        }
        const writes = variable.references.filter((use) => use.isWrite());
        return writes.every(({ writeExpr, partial }) => !partial && this.isFresh(writeExpr, seen));
      }
    };
  }
});

// src/modules/keeping.ts
function isEmptyContainer(node) {
  if (node.type === "ObjectExpression") return node.properties.length === 0;
  if (node.type === "ArrayExpression") return node.elements.length === 0;
  if (node.type === "CallExpression") return methodOf(node) === "create" && nameOf(rootOf(node.callee)) === "Object";
  return node.type === "NewExpression" && node.arguments.length === 0 && /(Map|Set)$/.test(nameOf(node.callee));
}
function isResultUnused(above) {
  const user = above.findLast(({ type }) => !/^(Await|Chain|Logical|Conditional)Expression$/.test(type));
  return user?.type === "ExpressionStatement" || user.operator === "void";
}
function analyzeKeeping(syntax, rewriter) {
  const analysis = new Analysis(syntax, rewriter);
  walk(syntax.program, (node, above) => analysis.visit(node, above));
  const { keeping, instantiatesOwn, usesGlobalObject } = analysis;
  if (instantiatesOwn) for (const imported of analysis.called) imported.isInstantiated = true;
  return { keeping: instantiatesOwn && keeping !== "never" ? "always" : keeping, usesGlobalObject };
}
var KEEPS_NOTHING, Analysis;
var init_keeping = __esm({
  "src/modules/keeping.ts"() {
    "use strict";
    init_compiled();
    init_stores();
    init_syntax2();
    KEEPS_NOTHING = /^(tsx-pages(\/|$)|node:(?!events)|(fs|path|url|os|util|crypto|module|assert)(\/|$))/;
    Analysis = class {
      keeping = "never";
      usesGlobalObject = false;
      /** The top level calls one of the module's own functions, whose closure or result may live on. */
      instantiatesOwn = false;
      /** The imports that its functions call. */
      called = /* @__PURE__ */ new Set();
      #syntax;
      #rewriter;
      #lifetimes;
      constructor(syntax, rewriter) {
        this.#syntax = syntax;
        this.#rewriter = rewriter;
        this.#lifetimes = new Lifetimes(syntax);
      }
      visit(node, above) {
        if (node.type === "Literal") return false;
        if (node.type === "Property") return !(isFunction(node.value) && this.#isBrowserCode(node, above));
        if (node.type === "Identifier") return this.#onIdentifier(node, above);
        if (node.type === "YieldExpression") this.#raise("as a caller");
        const inFunction = above.some(isFunction);
        if (node.type === "CallExpression") this.#lifetimes.sawCall(node);
        const container = inFunction && containerOf(node, above);
        if (container) this.#onStore(container);
        if (node.type === "CallExpression" || node.type === "NewExpression") {
          if (inFunction) this.#onCall(node, above);
          else this.#onTopLevelCall(node);
        }
        if (!inFunction && above.at(-1)?.type === "VariableDeclarator" && isEmptyContainer(node)) this.#raise("always");
        return true;
      }
      #raise(level) {
        if (this.keeping !== "always") this.keeping = level;
      }
      #variableOf(node) {
        return this.#syntax.references.get(node)?.resolved;
      }
      #importOf(variable) {
        const { imports, bindings } = this.#rewriter;
        return variable?.defs[0]?.type === "ImportBinding" ? imports[bindings.get(variable.name)[0]] : void 0;
      }
      #isBrowserCode({ key }, above) {
        const call = above.at(-2);
        const tag = call?.type === "CallExpression" ? call.arguments[0]?.value : void 0;
        const isJsx = this.#importOf(this.#variableOf(call.callee))?.specifier === JSX_RUNTIME;
        return isJsx && typeof tag === "string" && (/^on[a-z]+$/.test(nameOf(key)) || tag === "script" && nameOf(key) === "children");
      }
      #onIdentifier(node, above) {
        const reference = this.#syntax.references.get(node);
        const variable = reference?.resolved;
        if (reference && !variable && /^global(This)?$/.test(node.name)) this.usesGlobalObject = true;
        if (variable && reference.isWrite() && above.some(isFunction) && !this.#lifetimes.isOwn(variable, reference.from)) {
          this.#raise(variable.scope.type === "module" ? "always" : "as a caller");
        }
        return false;
      }
      #onStore(container) {
        if (this.#lifetimes.isFresh(container)) return;
        const roots = /* @__PURE__ */ new Set([rootOf(container)]);
        for (const root of roots) {
          const variable = this.#variableOf(root);
          const imported = this.#importOf(variable);
          if (imported) imported.use = "stores into";
          if (!variable && root.type === "Identifier") this.usesGlobalObject ||= root.name === "process";
          else if (variable?.scope.type === "module") this.#raise("always");
          else {
            this.#raise("as a caller");
            for (const { writeExpr } of variable?.references ?? []) if (writeExpr) roots.add(rootOf(writeExpr));
          }
        }
      }
      /** The store may be in other code: `remember(cache, value)`, or `cache.save(value)`. */
      #onCall({ callee, arguments: args }, above) {
        const variable = this.#variableOf(rootOf(callee));
        const imported = this.#importOf(variable);
        if (variable?.scope.type !== "module" || KEEPS_NOTHING.test(imported?.specifier ?? "")) return;
        if (imported) this.called.add(imported);
        if (args.length === 0) return;
        if (imported && imported.use !== "stores into") {
          if (isResultUnused(above)) imported.use = "calls for effect";
          else if (args.some((arg) => this.#importOf(this.#variableOf(arg)))) imported.use ??= "hands an import to";
        }
        if (!imported && isResultUnused(above) && this.#isMadeByCall(variable)) this.#raise("always");
        const isShared = (arg) => {
          const passed = this.#variableOf(arg);
          return passed?.scope.type === "module" && !/Literal|Function/.test(initializerOf(passed)?.type ?? "");
        };
        if (args.some(isShared)) this.#raise("as a caller");
      }
      #isMadeByCall(variable) {
        return /^(Call|New|Await)Expression$/.test(initializerOf(variable)?.type ?? "");
      }
      /** `const get = memoize(load)`, or `const store = new Store()`. */
      #onTopLevelCall({ callee, arguments: args }) {
        const root = rootOf(callee);
        const variable = this.#variableOf(root);
        const imported = this.#importOf(variable);
        const isOwn = !imported && (isFunction(root) || root.type === "ClassExpression" || variable && root === callee);
        if (imported ? KEEPS_NOTHING.test(imported.specifier) : !isOwn) return;
        const isCallback = (arg) => {
          const named = this.#variableOf(arg);
          return isFunction(arg) || named != null && /^Import|Function/.test(initializerOf(named)?.type ?? "");
        };
        if (args.some(isCallback)) this.#raise("always");
        if (imported) imported.isInstantiated = true;
        else this.instantiatesOwn = true;
      }
    };
  }
});

// src/modules/rewrite.ts
function member(index, name) {
  return `${IMPORTS}[${index}]${name === "*" ? "" : /^[\w$]+$/.test(name) ? `.${name}` : `[${JSON.stringify(name)}]`}`;
}
var DEFAULT, nameOf2, Rewriter;
var init_rewrite = __esm({
  "src/modules/rewrite.ts"() {
    "use strict";
    init_compiled();
    init_syntax2();
    DEFAULT = "__default";
    nameOf2 = (node) => node.type === "Identifier" ? node.name : String(node.value);
    Rewriter = class {
      imports = [];
      /** By local name: which import, and which of its exports. */
      bindings = /* @__PURE__ */ new Map();
      #code;
      #syntax;
      #edits = [];
      #exports = /* @__PURE__ */ new Map();
      #awaits = false;
      #usesDynamicImport = false;
      constructor(code, syntax) {
        this.#code = code;
        this.#syntax = syntax;
        const body = syntax.program.body;
        if (code.startsWith("#!")) this.#edits.push([0, 2, "//"]);
        for (const node of body) if (node.type === "ImportDeclaration") this.#bind(node);
        for (const node of body) this.#export(node);
        walk(syntax.program, (node, above) => this.#use(node, above));
      }
      result() {
        const getters = [...this.#exports].map(([name, value]) => `[${JSON.stringify(name)}]:()=>${value}`);
        const shifts = [];
        const elements = [];
        let code = `(${this.#awaits ? "async " : ""}function*(${IMPORTS},${LOADER}){"use strict";${LOADER}.define({${getters.join()}});yield;
`;
        let done = 0;
        let line = 1;
        let column = 0;
        const append = (text) => {
          code += text;
          column += text.length;
          for (let at = text.indexOf("\n"); at !== -1; at = text.indexOf("\n", at + 1)) {
            line++;
            column = text.length - at - 1;
          }
        };
        for (const [start2, end, edit, isElement2] of this.#edits.sort((a, b) => a[0] - b[0])) {
          append(this.#code.slice(done, start2));
          const text = isElement2 ? `${LOADER}.element(${elements.push([line, column]) - 1},${edit},` : edit;
          append(text);
          if (text.length !== end - start2) shifts.push([line, column, text.length - (end - start2)]);
          done = end;
        }
        return {
          code: `${code}${this.#code.slice(done)}
})`,
          shifts,
          elements,
          usesDynamicImport: this.#usesDynamicImport
        };
      }
      #position(offset) {
        const lines = this.#code.slice(0, offset).split("\n");
        return [lines.length, lines.at(-1).length];
      }
      #blank(start2, end) {
        this.#edits.push([start2, end, this.#code.slice(start2, end).replace(/./g, " ")]);
      }
      /** Imports are evaluated in the order of their statements, so this finds a statement's place among all of them. */
      #importOf(statement) {
        if (this.imports.length === 0) {
          for (const node of this.#syntax.program.body) {
            if (node.source)
              this.imports.push({
                specifier: String(node.source.value),
                names: [],
                locals: [],
                at: this.#position(node.start)
              });
          }
        }
        return this.imports.findIndex(({ specifier }) => specifier === statement.source.value);
      }
      #bind(node) {
        const index = this.#importOf(node);
        for (const specifier of node.specifiers) {
          const name = specifier.type === "ImportSpecifier" ? nameOf2(specifier.imported) : specifier.type === "ImportDefaultSpecifier" ? "default" : "*";
          this.bindings.set(specifier.local.name, [index, name]);
          this.imports[index].locals.push([name, specifier.local.name]);
        }
        this.#blank(node.start, node.end);
      }
      #export(node) {
        if (node.type === "ExportAllDeclaration") {
          const index = this.#importOf(node);
          if (node.exported) this.#exports.set(nameOf2(node.exported), member(index, "*"));
          else this.imports[index].reexportsAll = true;
          this.#blank(node.start, node.end);
        } else if (node.type === "ExportDefaultDeclaration") {
          const value = node.declaration;
          const name = value.type.endsWith("Declaration") ? value.id?.name : void 0;
          this.#exports.set("default", name ?? DEFAULT);
          if (name) return this.#blank(node.start, value.start);
          if (value.type === "FunctionDeclaration") {
            const open2 = this.#code.indexOf("(", value.start);
            this.#edits.push([open2, open2, ` ${DEFAULT}`]);
            return this.#blank(node.start, value.start);
          }
          this.#edits.push([node.start, node.start + "export default".length, `const ${DEFAULT}=`]);
          if (value.type.endsWith("Declaration")) this.#edits.push([value.end, value.end, ";"]);
        } else if (node.type === "ExportNamedDeclaration" && node.declaration) {
          const declared = this.#syntax.scopes.getDeclaredVariables(node.declaration);
          for (const { name, scope } of declared) if (scope.type === "module") this.#exports.set(name, name);
          this.#blank(node.start, node.declaration.start);
        } else if (node.type === "ExportNamedDeclaration") {
          for (const { local, exported } of node.specifiers) {
            const name = nameOf2(local);
            const from = node.source ? [this.#importOf(node), name] : this.bindings.get(name);
            this.#exports.set(nameOf2(exported), from ? member(from[0], from[1]) : name);
          }
          this.#blank(node.start, node.end);
        }
      }
      #isPlainElement(call, callee) {
        const isCalled = call.type === "CallExpression" && call.callee === callee && this.#code[callee.end] === "(";
        return isCalled && call.arguments[0]?.type === "Literal";
      }
      #use(node, above) {
        if (node.type === "ImportDeclaration" || node.type === "ExportSpecifier") return false;
        if (node.type === "MetaProperty" && node.meta.name === "import")
          this.#edits.push([node.start, node.end, `${LOADER}.meta`]);
        if (node.type === "ImportExpression") {
          this.#edits.push([node.start, node.start, `${LOADER}.`]);
          this.#usesDynamicImport = true;
        }
        if (node.type === "AwaitExpression" || node.type === "ForOfStatement" && node.await) {
          this.#awaits ||= !above.some(isFunction);
        }
        const binding = node.type === "Identifier" ? this.bindings.get(node.name) : void 0;
        if (!binding || this.#syntax.references.get(node)?.resolved?.defs[0]?.type !== "ImportBinding") return true;
        if (node.start === this.#edits.at(-1)?.[0]) return true;
        const [index, name] = binding;
        const { names, specifier } = this.imports[index];
        if (name !== "*" && !names.includes(name)) names.push(name);
        const parent = above.at(-1);
        let text = member(index, name);
        if (specifier === JSX_RUNTIME && this.#isPlainElement(parent, node)) {
          this.#edits.push([node.start, node.end + "(".length, text, true]);
          return true;
        }
        if (parent.type === "Property" && parent.shorthand) text = `${node.name}:${text}`;
        if (parent.callee === node || parent.tag === node)
          text = `(0,${text})`;
        this.#edits.push([node.start, node.end, text]);
        return true;
      }
    };
  }
});

// src/modules/compile.ts
var compile_exports = {};
__export(compile_exports, {
  compile: () => compile
});
async function compile(file, bytes, digest3) {
  const extension = (0, import_node_path23.extname)(file).toLowerCase();
  const loader = LOADERS[extension];
  const text = decodeText(bytes, file);
  const { code, map } = loader === "json" ? await jsonModule(file, text) : await transform(file, text, loader);
  let syntax;
  try {
    syntax = parseModule(code);
  } catch (error) {
    throw new UserError(`This is not a valid ES module: ${messageOf(error).replace(/ \(\d+:\d+\)$/, "")}.`, { file });
  }
  const rewriter = new Rewriter(code, syntax);
  const isCommonJs = /^\.c?js$/.test(extension) && !syntax.program.body.some(({ type }) => /^(Import|Export)/.test(type)) && syntax.scopes.globalScope.through.some(({ identifier }) => /^(module|exports|require)$/.test(identifier.name));
  return {
    digest: digest3,
    map,
    ...rewriter.result(),
    ...analyzeKeeping(syntax, rewriter),
    imports: rewriter.imports,
    isCommonJs
  };
}
async function jsonModule(file, text) {
  let value;
  try {
    value = JSON.parse(text);
  } catch (error) {
    await transform(file, text, "json");
    throw new UserError(messageOf(error), { file });
  }
  const keys = Object.keys(typeof value === "object" && !Array.isArray(value) ? value ?? {} : {});
  const names = keys.length > MAX_JSON_NAMES ? [] : keys.filter((key) => /^(?!default$)[a-z_$][\w$]*$/i.test(key));
  const named = names.map((name, at) => `const v${at} = data.${name}; export { v${at} as ${name} };`);
  return { code: `const data = JSON.parse(${JSON.stringify(text)}); export default data; ${named.join("")}`, map: "" };
}
async function transform(file, text, loader) {
  const esbuild = await startEsbuild();
  try {
    return await esbuild.transform(text, {
      loader,
      sourcefile: file,
      // The oldest Node that we support, whichever one this is, so that inline scripts come out the same on all.
      target: "node20.19",
      jsx: "automatic",
      jsxImportSource: "tsx-pages",
      jsxSideEffects: true,
      sourcemap: "external",
      sourcesContent: false,
      logLevel: "silent"
    });
  } catch (error) {
    const [first] = error.errors ?? [];
    if (!first?.location) throw error;
    const { line, column, lineText } = first.location;
    const characters = Buffer.from(lineText).toString("utf8", 0, column).length;
    throw new UserError(first.text, {
      file,
      line,
      column: characters + 1,
      hint: first.notes.find((note) => !note.location)?.text
    });
  }
}
var import_node_path23, LOADERS, MAX_JSON_NAMES;
var init_compile = __esm({
  "src/modules/compile.ts"() {
    "use strict";
    import_node_path23 = require("node:path");
    init_problem();
    init_esbuild();
    init_keeping();
    init_rewrite();
    init_syntax2();
    init_text();
    LOADERS = {
      ".tsx": "tsx",
      ".ts": "ts",
      ".mts": "ts",
      ".jsx": "jsx",
      ".js": "jsx",
      ".mjs": "jsx",
      ".cjs": "js",
      ".json": "json"
    };
    MAX_JSON_NAMES = 1e3;
  }
});

// src/modules/code-cache.ts
function openSource(files, file) {
  const known = files.stamps.vouched(file);
  if (known && known.size <= MAX_SOURCE_BYTES) return { digest: known.digest, bytes: void 0 };
  const stats = files.stat(file);
  if (!stats?.isFile())
    throw new UserError(stats ? "This is not a regular file." : "There is no such file, or it is a link to nothing.", {
      file
    });
  if (stats.size > MAX_SOURCE_BYTES) {
    const hint = "Split it, or move it to public/ to publish it as it is.";
    throw new UserError(`This source is over the limit of ${MAX_SOURCE_BYTES / 2 ** 20} MB.`, { file, hint });
  }
  const { content, bytes } = files.load(file, stats);
  return { digest: content, bytes };
}
var import_node_fs19, CodeCache;
var init_code_cache = __esm({
  "src/modules/code-cache.ts"() {
    "use strict";
    import_node_fs19 = require("node:fs");
    init_hash();
    init_problem();
    init_version();
    init_text();
    CodeCache = class {
      #files;
      #local;
      #name;
      #compiled;
      #changed = false;
      /** `name` keeps make.ts, which every build loads, apart from the pages, which few do. */
      constructor(files, local, name) {
        this.#files = files;
        this.#local = local;
        this.#name = `${name}-code`;
      }
      async get(file) {
        this.#compiled ??= new Map(this.#local?.read(this.#name, toolVersion()));
        const source = openSource(this.#files, file);
        const known = this.#compiled.get(file);
        if (known?.digest === source.digest) return known;
        const bytes = source.bytes ?? (0, import_node_fs19.readFileSync)(this.#files.absolute(file));
        const { compile: compile3 } = (init_compile(), __toCommonJS(compile_exports));
        const compiled = await compile3(file, bytes, source.bytes ? source.digest : hash(bytes));
        this.#compiled.set(file, compiled);
        this.#changed = true;
        return compiled;
      }
      save() {
        if (!this.#changed) return;
        const live = [...this.#compiled].filter(
          ([file]) => this.#files.content(file) === this.#compiled.get(file).digest
        );
        this.#local?.write(this.#name, toolVersion(), live);
      }
    };
  }
});

// src/modules/unit.ts
var links, Unit;
var init_unit = __esm({
  "src/modules/unit.ts"() {
    "use strict";
    init_inputs();
    links = 0;
    Unit = class {
      /** Its own files, and whatever was read that it may have kept. */
      inputs = new Inputs();
      keeping;
      #uses = /* @__PURE__ */ new Set();
      #reach;
      #closure;
      constructor(keeping) {
        this.keeping = keeping;
      }
      use(other) {
        if (other === this || this.#uses.has(other)) return;
        this.#uses.add(other);
        links++;
      }
      /** Itself and all that it imports, at any depth. It grows with `import()`. */
      reach() {
        if (this.#reach?.links !== links) {
          const units = /* @__PURE__ */ new Set([this]);
          for (const unit of units) for (const used of unit.#uses) units.add(used);
          this.#reach = { units, links };
        }
        return this.#reach.units;
      }
      /** The inputs of all that it reaches, as they will be at the end of the build. */
      closure() {
        if (!this.#closure) {
          const closure = this.#closure = new Inputs();
          closure.defer(() => {
            const isInCycle = [...this.#uses].some((used) => used.reach().has(this));
            if (isInCycle) return this.reach().forEach(({ inputs }) => closure.include(inputs));
            closure.include(this.inputs);
            for (const used of this.#uses) closure.include(used.closure());
          });
        }
        return this.#closure;
      }
    };
  }
});

// src/modules/globals.ts
function variableNames() {
  return Object.keys(environment2).filter((name) => name !== HELD_LOCKS).sort();
}
var environment2, byProbes, Globals;
var init_globals = __esm({
  "src/modules/globals.ts"() {
    "use strict";
    init_hash();
    init_inputs();
    init_lock();
    init_unit();
    environment2 = process.env;
    byProbes = /* @__PURE__ */ new WeakMap();
    Globals = class _Globals {
      /** Stands for the global object. The modules that name it use this. */
      ofPages = new Unit("always");
      /** It uses those modules of make.ts that name the global object. */
      ofScript = new Unit("never");
      #probes;
      /** By key, the fingerprints from before a page changed the environment. */
      #before = /* @__PURE__ */ new Map();
      #fromScript;
      constructor(probes) {
        this.#probes = probes;
        probes.define("variable", {
          // Our own variable differs on each run, and code that copies the environment must not depend on it.
          read: (name) => name === HELD_LOCKS ? "ours" : this.#before.get(`variable:${name}`) ?? probes.read(`env:${name}`),
          describe: (name) => `the variable ${name} changed`
        });
        probes.define("variables", {
          read: () => this.#before.get("variables:") ?? hash(variableNames().join("\0")),
          describe: () => "the list of environment variables changed"
        });
        probes.define("globals", {
          read: () => this.#fromScript ??= this.#describeScript(),
          describe: () => "the build script may have put something else on globalThis"
        });
      }
      static of(probes) {
        if (!byProbes.has(probes)) byProbes.set(probes, new _Globals(probes));
        return byProbes.get(probes);
      }
      /**
       * A page's code is about to set a variable, as dotenv does. The new value follows from that code's inputs,
       * and the next build starts without it, so the old one stays the input.
       */
      beforeSetting(name) {
        for (const key of [`variable:${name}`, "variables:"]) this.#before.set(key, this.#probes.read(key));
      }
      #describeScript() {
        if (this.ofScript.reach().size === 1) return "none";
        const sets = /* @__PURE__ */ new Map();
        const lists = [...this.ofScript.reach()].map(({ inputs }) => inputs.flatten(sets));
        const isVolatile = lists.some((list) => list.some((key) => key.startsWith(`${VOLATILE}:`)));
        return hash(JSON.stringify([lists, isVolatile && performance.timeOrigin + performance.now()]));
      }
    };
  }
});

// src/modules/common-js.ts
function requiredWith(path) {
  const { cache: cache2 } = (0, import_node_module2.createRequire)(path);
  const required = new Set(cache2[path] ? [cache2[path]] : []);
  for (const { children } of required) for (const child3 of children) required.add(child3);
  return [path, ...Array.from(required, ({ filename }) => filename)];
}
function watchRequire() {
  if (isWatching) return;
  isWatching = true;
  patch(import_node_module2.default.prototype, "require", ([specifier], call, requirer) => {
    const { filename } = requirer;
    const reading = currentReading();
    const isTheProjects = filename && !filename.startsWith(__dirname + import_node_path24.sep) && !filename.includes("node_modules");
    if (!reading || !isTheProjects || import_node_module2.default.isBuiltin(String(specifier))) return call();
    const { resolver } = reading.loader;
    reading.note(untracked(() => resolver.keyOf(resolver.folderOf(filename), String(specifier))));
    const exports2 = call();
    const paths = untracked(() => requiredWith((0, import_node_module2.createRequire)(filename).resolve(String(specifier))));
    for (const path of paths) notePath("file", path);
    return exports2;
  });
}
function requireFile(loader, file, note) {
  const nodeRequire = (0, import_node_module2.createRequire)(loader.files.absolute(file));
  const path = untracked(() => nodeRequire.resolve(loader.files.absolute(file)));
  const exports2 = nodeRequire(path);
  untracked(() => requiredWith(path).forEach((required) => note(loader.resolver.real(required))));
  return exports2;
}
var import_node_module2, import_node_path24, isWatching;
var init_common_js = __esm({
  "src/modules/common-js.ts"() {
    "use strict";
    import_node_module2 = __toESM(require("node:module"), 1);
    import_node_path24 = require("node:path");
    init_patch();
    init_recorder();
    isWatching = false;
  }
});

// src/modules/source-text.ts
function asWritten(compiled) {
  return compiled.replaceAll(`${LOADER}.import(`, "import(");
}
function messageAsWritten(message, imports) {
  return message.replace(IMPORT_USE, (_, ...groups) => {
    const name = groups[1] ?? groups[3];
    const found = imports[Number(groups[0] ?? groups[2])];
    if (found?.specifier === JSX_RUNTIME && name !== "Fragment") return `${LOADER}.element`;
    const locals = new Map(found?.locals);
    return locals.get(name ?? "*") ?? ([locals.get("*"), name].filter(Boolean).join(".") || "an import");
  }).replaceAll(`${LOADER}.element(...)`, "<...>").replaceAll(`${LOADER}.element`, "JSX").replaceAll(`${LOADER}.meta`, "import.meta").replaceAll(`${LOADER}.import`, "import").replace(/\b__default\b/g, "default");
}
function callBehind(message, code) {
  if (!/ is not (a function|iterable)/.test(message)) return void 0;
  const call = String.raw`(?:\(0 ?, ?)?${IMPORTED}\)?`;
  const variable = /^(\w+)(?:\.\w+ is not a function| is not iterable)/.exec(message)?.[1];
  const match = variable ? new RegExp(String.raw`\b${variable} = ${call}\(`, "u").exec(code) : new RegExp(String.raw`^${call}(?:\(\.\.\.\)(?:\.\w+)? is not| is not a function or its)`, "u").exec(message);
  return match?.[2] === void 0 ? void 0 : [Number(match[1]), match[2]];
}
function showImportsAsWritten() {
  if (!isPatched) patch(Function.prototype, "toString", (_, call) => asWritten(call()));
  isPatched = true;
}
var isPatched, IMPORTED, IMPORT_USE;
var init_source_text = __esm({
  "src/modules/source-text.ts"() {
    "use strict";
    init_compiled();
    init_patch();
    isPatched = false;
    IMPORTED = String.raw`${IMPORTS}\[(\d+)\](?:\.([\p{ID_Continue}$]+))?`;
    IMPORT_USE = new RegExp(String.raw`\(0 ?, ?${IMPORTED}\)|${IMPORTED}`, "gu");
  }
});

// src/modules/module.ts
function orderModules(module2, onFirstVisit, open2 = /* @__PURE__ */ new Set()) {
  if (module2.after) return;
  const after = module2.after = /* @__PURE__ */ new Set();
  open2.add(module2);
  for (const { dependency } of module2.links) {
    if (!(dependency instanceof Module)) continue;
    orderModules(dependency, onFirstVisit, open2);
    const reached = /* @__PURE__ */ new Set([dependency]);
    for (const other of reached) {
      if (open2.has(other)) module2.cycleHeads.add(other);
      else {
        after.add(other);
        for (const head of other.cycleHeads) reached.add(head);
      }
    }
  }
  open2.delete(module2);
  module2.cycleHeads.delete(module2);
  onFirstVisit(module2);
}
var import_node_path25, import_node_url4, import_node_util3, import_node_vm, Module;
var init_module = __esm({
  "src/modules/module.ts"() {
    "use strict";
    import_node_path25 = require("node:path");
    import_node_url4 = require("node:url");
    import_node_util3 = require("node:util");
    import_node_vm = require("node:vm");
    init_problem();
    init_compiled();
    init_source_text();
    init_unit();
    Module = class _Module extends Unit {
      /** Relative to the project. */
      file;
      exports = Object.create(null, { [Symbol.toStringTag]: { value: "Module" } });
      compiled;
      /** Where its imports are looked for: beside the real file, if it is a link. */
      folder;
      /** One for each of `compiled.imports`. */
      links = [];
      /** Resolves when the three above are set. */
      fetched;
      /** The modules that run before it: its imports, less any that are waiting for it in a cycle. */
      after;
      /** Modules that it reaches and that run after it, since they import it. */
      cycleHeads = /* @__PURE__ */ new Set();
      evaluated;
      isReady = false;
      #imports = [];
      #steps;
      /** Until this settles, a second step would run in the context of the first, and its reads would count for nobody. */
      instantiated;
      #map;
      constructor(file) {
        super("never");
        this.file = file;
      }
      /** Defines the exports, so that a module in a cycle with this one can already call its functions. */
      instantiate({ path, isMain, element, import: importModule2, resolve: resolve17 }) {
        this.links.forEach(({ dependency }, at) => {
          if (dependency instanceof _Module) this.#imports[at] = dependency.exports;
        });
        const meta = { url: (0, import_node_url4.pathToFileURL)(path).href, filename: path, dirname: (0, import_node_path25.dirname)(path), main: isMain, resolve: resolve17 };
        const define = (getters) => {
          for (const name of Object.keys(getters).sort()) this.#define(name, getters[name]);
        };
        const start2 = (0, import_node_vm.runInThisContext)(this.compiled.code, { filename: path, lineOffset: -1 });
        this.#steps = start2(this.#imports, { meta, define, element, import: importModule2 });
        this.instantiated = this.#steps.next();
      }
      /** Takes the exports of one import, once that has run. */
      connect(at, namespace) {
        const { specifier, names, reexportsAll, at: position } = this.compiled.imports[at];
        const { dependency } = this.links[at];
        this.#imports[at] = namespace;
        if (reexportsAll) {
          for (const name of Object.keys(namespace)) {
            if (name !== "default" && !(name in this.exports)) this.#define(name, () => namespace[name]);
          }
        }
        const missing = names.find((name) => !(name in namespace));
        if (missing === void 0 || dependency instanceof _Module && !dependency.isReady) return;
        const what = missing === "default" ? "no default export" : `no export named "${missing}"`;
        throw new UserError(`"${specifier}" has ${what}.`, this.place(position));
      }
      /** Gives a promise if the module awaits. */
      run() {
        return this.#steps.next();
      }
      /** Where a position in the compiled code is in the source. */
      place(position) {
        const found = this.#original(position);
        return found ? { file: this.file, line: found.line, column: found.column + 1 } : { file: this.file };
      }
      /** What has to change in the report of an error that this module threw, for it to speak of the source. */
      reword({ name, message }) {
        const { code, imports } = this.compiled;
        const written = messageAsWritten(message, imports);
        const wording = written === message ? {} : { message: name === "Error" ? written : `${name}: ${written}` };
        const call = name === "TypeError" ? callBehind(message, code) : void 0;
        if (!call || !this.#givesPromise(...call)) return wording;
        const callee = messageAsWritten(`${IMPORTS}[${call[0]}].${call[1]}`, imports);
        return { ...wording, hint: `${callee}() gives a promise. Write (await ${callee}(\u2026)), in an async function.` };
      }
      #givesPromise(index, name) {
        if (this.compiled.imports[index]?.specifier === "tsx-pages") return /^(collection|asset|render|build)$/.test(name);
        try {
          return import_node_util3.types.isAsyncFunction(this.#imports[index]?.[name]);
        } catch {
          return false;
        }
      }
      /** What the source calls the identifier at a position, if the compiler renamed it. */
      nameAt(position) {
        return this.#original(position)?.name ?? void 0;
      }
      #original([line, column]) {
        const { map, shifts } = this.compiled;
        if (!map || line < 1) return void 0;
        const { TraceMap: TraceMap2, originalPositionFor: originalPositionFor2, LEAST_UPPER_BOUND } = require("./vendor/jridgewell-trace-mapping.js");
        const moved = shifts.reduce((sum2, shift) => sum2 + (shift[0] === line && shift[1] <= column ? shift[2] : 0), 0);
        const needle = { line, column: Math.max(0, column - moved) };
        this.#map ??= new TraceMap2(map);
        return [void 0, LEAST_UPPER_BOUND].map((bias) => originalPositionFor2(this.#map, { ...needle, bias })).find((found) => found.line !== null);
      }
      #define(name, get) {
        Object.defineProperty(this.exports, name, { get, enumerable: true });
      }
    };
  }
});

// src/modules/packages.ts
function hasLoadedPackages() {
  return packages.size > 0;
}
function dependenciesOf(manifestPath) {
  try {
    const manifest = JSON.parse((0, import_node_fs20.readFileSync)(manifestPath, "utf8"));
    return Object.keys({ ...manifest.dependencies, ...manifest.optionalDependencies, ...manifest.peerDependencies });
  } catch {
    return [];
  }
}
function packageAt(folder, files, probes, resolver) {
  const absolute = files.absolute(folder);
  const known = packages.get(absolute);
  if (known) return known;
  const unit = new Package(folder ? "as a caller" : "always");
  packages.set(absolute, unit);
  if (!folder) return unit;
  const keys = [`package:${folder}`];
  for (const name of dependenciesOf(`${absolute}/package.json`)) {
    keys.push(`dependency:${folder}\0${name}`);
    const found = resolver.findPackage(folder, name);
    if (found !== void 0) unit.use(packageAt(found, files, probes, resolver));
  }
  for (const key of keys) unit.code.push([key, probes.read(key)]);
  for (const [key, fingerprint] of unit.code) unit.inputs.add(key, fingerprint);
  return unit;
}
function packageHolding(file, files) {
  for (let end = file.lastIndexOf("/"); end > 0; end = file.lastIndexOf("/", end - 1)) {
    const found = packages.get(files.absolute(file.slice(0, end)));
    if (found) return found;
  }
  return void 0;
}
var import_node_fs20, Package, packages;
var init_packages = __esm({
  "src/modules/packages.ts"() {
    "use strict";
    import_node_fs20 = require("node:fs");
    init_unit();
    Package = class extends Unit {
      /** The inputs that stand for its code. */
      code = [];
    };
    packages = /* @__PURE__ */ new Map();
  }
});

// src/modules/probes.ts
function describeResolution(found) {
  return found ? Object.entries(found).join() : "not found";
}
function defineProbes(probes, files, resolver) {
  const changed = (path) => `${path} changed`;
  const split2 = (subject) => subject.split("\0");
  const elsewhere = (subject) => `the import of ${split2(subject)[1]} leads elsewhere`;
  probes.define("import", {
    read: (subject) => describeResolution(resolver.resolve(...split2(subject))),
    describe: elsewhere
  });
  probes.define("dependency", {
    read: (subject) => resolver.findPackage(...split2(subject)) ?? "not found",
    describe: elsewhere
  });
  probes.define("package", { read: (folder) => files.deepContent(folder, "node_modules"), describe: changed });
  probes.define("kind", {
    read(path) {
      const link2 = (0, import_node_fs21.lstatSync)(files.absolute(path), { throwIfNoEntry: false })?.isSymbolicLink();
      const stats = files.stat(path);
      const kind = !stats ? "missing" : stats.isDirectory() ? "folder" : "file";
      return link2 ? `${kind} at ${(0, import_node_fs21.readlinkSync)(files.absolute(path))}` : kind;
    },
    describe: (path) => `${path} came or went`
  });
  probes.define("size", { read: (path) => String(files.stat(path)?.size), describe: changed });
  probes.define("times", {
    read(path) {
      const stats = files.stat(path);
      return [stats?.mtimeMs, stats?.ctimeMs, stats?.birthtimeMs].join();
    },
    describe: (path) => `the time of ${path} changed`
  });
  probes.define("names", {
    read(folder) {
      const names = [];
      files.walk(folder, (path, isFolder4) => names.push(isFolder4 ? `${path}/` : path) > 0);
      return hash(names.join("\0"));
    },
    describe: (folder) => `the list of files under ${folder} changed`
  });
  probes.define("folder", { read: (file) => resolver.folderOf(file), describe: (file) => `${file} leads elsewhere` });
}
var import_node_fs21;
var init_probes2 = __esm({
  "src/modules/probes.ts"() {
    "use strict";
    import_node_fs21 = require("node:fs");
    init_hash();
  }
});

// src/modules/resolve.ts
function packageNameOf(specifier) {
  return specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
}
function isPathLike(specifier) {
  return /^(\.\.?(\/|$)|file:)/.test(specifier) || (0, import_node_path26.isAbsolute)(specifier);
}
var import_node_fs22, import_node_module3, import_node_path26, import_node_url5, EXTENSIONS, Resolver;
var init_resolve = __esm({
  "src/modules/resolve.ts"() {
    "use strict";
    import_node_fs22 = require("node:fs");
    import_node_module3 = require("node:module");
    import_node_path26 = require("node:path");
    import_node_url5 = require("node:url");
    init_paths();
    EXTENSIONS = [".tsx", ".ts", ".jsx", ".js", ".mjs", ".json"];
    Resolver = class {
      #files;
      #found = /* @__PURE__ */ new Map();
      #aliases;
      constructor(files) {
        this.#files = files;
      }
      /** Cheap enough to repeat on each build, which is how a new file that shadows the old one is noticed. */
      resolve(folder, specifier) {
        const key = `${folder}\0${specifier}`;
        const found = this.#found.get(key) ?? this.#search(folder, specifier);
        if (found) this.#found.set(key, found);
        return found;
      }
      /** The input that stands for what an import means. An absolute path in it would not survive a move. */
      keyOf(folder, specifier) {
        const path = specifier.startsWith("file:") ? (0, import_node_url5.fileURLToPath)(specifier) : specifier;
        if (!(0, import_node_path26.isAbsolute)(path)) return `import:${folder}\0${specifier}`;
        const file = projectPath(this.#files.root, path);
        return `import:.\0${(0, import_node_path26.isAbsolute)(file) ? file : `./${file}`}`;
      }
      /** Where a file's imports are looked for: beside the real file, if it is a link. */
      folderOf(file) {
        return (0, import_node_path26.dirname)(this.#files.stat(file) ? this.real(file) : projectPath(this.#files.root, file));
      }
      #search(folder, specifier) {
        if (isPathLike(specifier)) {
          const path = specifier.startsWith("file:") ? (0, import_node_url5.fileURLToPath)(specifier) : specifier;
          return this.#file((0, import_node_path26.isAbsolute)(path) ? path : (0, import_node_path26.join)(folder, path));
        }
        for (const path of this.#aliasesOf(specifier)) {
          const found = this.#file(path);
          if (found) return found;
        }
        const packageFolder = this.findPackage(folder, packageNameOf(specifier));
        if (packageFolder !== void 0) return { packageFolder };
        const entry = this.entryOf(folder, specifier);
        return entry === void 0 ? void 0 : { file: entry };
      }
      findPackage(folder, name) {
        for (let above = (0, import_node_path26.join)(this.#files.absolute(folder)); ; above = (0, import_node_path26.dirname)(above)) {
          const candidate = (0, import_node_path26.join)(above, "node_modules", name);
          if (this.#files.stat(candidate)?.isDirectory()) return this.real(candidate);
          if ((0, import_node_path26.dirname)(above) === above) return void 0;
        }
      }
      /** The file that Node would import, or failing that the one that it would require. */
      entryOf(folder, specifier) {
        const parent = (0, import_node_path26.join)(this.#files.absolute(folder), "importer.js");
        const { resolve: resolve17 } = require("./vendor/import-meta-resolve.js");
        const ways = [
          () => (0, import_node_url5.fileURLToPath)(resolve17(specifier, (0, import_node_url5.pathToFileURL)(parent).href)),
          () => (0, import_node_module3.createRequire)(parent).resolve(specifier)
        ];
        for (const way of ways) {
          try {
            const found = this.#file(way());
            if (found) return found.file;
          } catch {
          }
        }
        return void 0;
      }
      real(path) {
        return projectPath(this.#files.root, import_node_fs22.realpathSync.native(this.#files.absolute(path)));
      }
      #file(path) {
        const base = projectPath(this.#files.root, path);
        const candidates = [
          base,
          // TypeScript has imports name the file that it would emit.
          .../\.m?jsx?$/.test(base) ? [base.replace(/js(x?)$/, "ts$1"), base.replace(/js$/, "tsx")] : [],
          ...EXTENSIONS.map((extension) => base + extension),
          ...EXTENSIONS.map((extension) => (0, import_node_path26.join)(base, `index${extension}`))
        ];
        const file = candidates.find((candidate) => this.#files.stat(candidate)?.isFile());
        return file === void 0 ? void 0 : { file: projectPath(this.#files.root, file) };
      }
      #aliasesOf(specifier) {
        if (this.#aliases === void 0) {
          this.#aliases = null;
          const path = this.#files.absolute("tsconfig.json");
          if (this.#files.stat(path)?.isFile() && /"(paths|baseUrl|extends)"/.test((0, import_node_fs22.readFileSync)(path, "utf8"))) {
            const { createPathsMatcher, parseTsconfig } = require("./vendor/get-tsconfig.js");
            try {
              this.#aliases = createPathsMatcher({ path, config: parseTsconfig(path) });
            } catch {
            }
          }
        }
        return this.#aliases?.(specifier) ?? [];
      }
    };
  }
});

// src/modules/linker.ts
function namespaceOf2(exports2) {
  const namespace = { default: exports2 };
  for (const name of Object.keys(exports2 ?? {})) {
    Object.defineProperty(namespace, name, { enumerable: true, get: () => exports2[name] });
  }
  return namespace;
}
function notFound(specifier) {
  if (isPathLike(specifier) || /^[#~]|^@\//.test(specifier)) return new UserError(`Cannot find "${specifier}".`);
  if (/^(https?|npm|jsr):/.test(specifier)) {
    return new UserError(`Cannot import "${specifier}".`, {
      hint: "Install the package with npm, and import it by name."
    });
  }
  const name = packageNameOf(specifier);
  if (name === "tsx-pages" || name.startsWith("node:")) return new UserError(`There is no module "${specifier}".`);
  return new UserError(`The package "${name}" is not installed.`, { hint: `Install it: npm install ${name}` });
}
function link(loader, folder, specifier, note) {
  const served = servedName(specifier);
  if (served) return { dependency: () => loader.served(served, servedNamespace), units: [] };
  if ((0, import_node_module4.isBuiltin)(specifier)) {
    if (/child_process|http|net|tls|worker_threads/.test(specifier)) loader.watch("everything");
    const units = /^(node:)?module$/.test(specifier) ? [useCommonJs(loader)] : [];
    return { dependency: () => namespaceOf2(require(specifier)), units };
  }
  const { resolver } = loader;
  const found = resolver.resolve(folder, specifier);
  note(resolver.keyOf(folder, specifier), describeResolution(found));
  if (!found) throw notFound(specifier);
  if ("file" in found) {
    const module2 = fetchCode(loader, found.file);
    return { dependency: module2, units: [module2] };
  }
  const unit = usePackage(loader, found.packageFolder);
  const entry = resolver.entryOf(folder, specifier);
  if (entry === void 0) {
    for (const [key, fingerprint] of unit.code) note(key, fingerprint);
    throw new UserError(`The package "${packageNameOf(specifier)}" does not export "${specifier}".`);
  }
  if (!/\.([cm]?js|node)$/.test(entry)) {
    const module2 = fetchCode(loader, entry);
    return { dependency: module2, units: [unit, module2] };
  }
  const url = (0, import_node_url6.pathToFileURL)(loader.files.absolute(entry)).href;
  return { dependency: () => loader.evaluating(unit, () => import(url)), units: [unit] };
}
function fetchCode(loader, file) {
  if (/\.(m?ts|[cm]?js|[jt]sx|json)$/i.test(file)) return loader.fetch(file);
  const hint = "Publish it with asset(), or read it with node:fs.";
  throw new UserError(`Only TypeScript, JavaScript and JSON can be imported, and ${file} is none of them.`, { hint });
}
function usePackage(loader, folder) {
  loader.watch("everything");
  const unit = packageAt(folder, loader.files, loader.probes, loader.resolver);
  for (const reached of unit.reach())
    for (const [key, fingerprint] of reached.code) loader.code.add(key, fingerprint);
  return unit;
}
function useCommonJs(loader) {
  watchRequire();
  return usePackage(loader, "");
}
function linkCommonJs(loader, file) {
  const unit = useCommonJs(loader);
  const note = (required) => loader.noteCode(unit, `file:${required}`);
  return { unit, load: () => namespaceOf2(loader.evaluating(unit, () => requireFile(loader, file, note))) };
}
function inferKeeping(module2) {
  module2.compiled.imports.forEach(({ use, isInstantiated }, at) => {
    if (!use && !isInstantiated) return;
    const { units } = module2.links[at];
    for (const unit of units.flatMap((imported) => [...imported.reach()])) {
      const isModule = unit instanceof Module;
      if (isInstantiated && unit.keeping !== "never" && module2.keeping !== "always") {
        module2.keeping = isModule ? "always" : "as a caller";
      }
      const mayHoldIt = use === "stores into" || use && unit.keeping !== "never";
      if (mayHoldIt && (isModule || use !== "hands an import to" && units.includes(unit))) unit.keeping = "always";
    }
  });
}
var import_node_module4, import_node_url6;
var init_linker = __esm({
  "src/modules/linker.ts"() {
    "use strict";
    import_node_module4 = require("node:module");
    import_node_url6 = require("node:url");
    init_problem();
    init_common_js();
    init_module();
    init_packages();
    init_probes2();
    init_resolve();
    init_served();
  }
});

// src/modules/origins.ts
var ORIGIN2, count, Origins;
var init_origins = __esm({
  "src/modules/origins.ts"() {
    "use strict";
    ORIGIN2 = /* @__PURE__ */ Symbol("origin");
    count = 0;
    Origins = class {
      #modules = [];
      makerFor(module2) {
        const first = count;
        count += module2.compiled.elements.length;
        this.#modules.push([first, module2]);
        return (at, factory, tag, props, key) => {
          const element = factory(tag, props, key);
          element[ORIGIN2] = first + at;
          return element;
        };
      }
      /** The innermost of the elements that was written in one of the modules. */
      placeOf(openElements) {
        for (const { [ORIGIN2]: origin = -1 } of openElements.toReversed()) {
          const [first = 0, module2] = this.#modules.findLast(([start2]) => start2 <= origin) ?? [];
          const position = module2?.compiled.elements[origin - first];
          if (position) return module2.place(position);
        }
        return void 0;
      }
    };
  }
});

// src/modules/watch-files.ts
function pathOf(value) {
  if (!currentReading()) return void 0;
  if (value instanceof URL) return value.protocol === "file:" ? (0, import_node_url7.fileURLToPath)(value) : void 0;
  return typeof value === "string" || Buffer.isBuffer(value) ? (0, import_node_path27.resolve)(value.toString()) : void 0;
}
function opensToRead(flags) {
  if (typeof flags === "number") return (flags & (import_node_fs23.default.constants.O_WRONLY | import_node_fs23.default.constants.O_TRUNC)) === 0;
  return typeof flags !== "string" || flags.includes("r") || flags === "a+";
}
function opensToWrite(flags) {
  const { O_WRONLY, O_RDWR, O_CREAT } = import_node_fs23.default.constants;
  if (typeof flags === "number") return (flags & (O_WRONLY | O_RDWR | O_CREAT)) !== 0;
  return typeof flags === "string" && /[wa+]/.test(flags);
}
function findTemporaryFolders() {
  const folder = (0, import_node_path27.resolve)((0, import_node_os5.tmpdir)());
  return import_node_fs23.default.existsSync(folder) ? [folder, import_node_fs23.default.realpathSync(folder)] : [folder];
}
function isScratch(path, root) {
  if (/\/node_modules\/\.cache(\/|$)|^\/dev\/(null|stdout|stderr|tty)$/.test(withSlashes(path))) return true;
  if (isWithin((0, import_node_path27.join)(root, CACHE_FOLDER), path)) return true;
  return (temporaryFolders ??= untracked(findTemporaryFolders)).some(
    (folder) => isWithin(folder, path) && !(isWithin(folder, root) && isWithin(root, path))
  );
}
function noteWrite(value) {
  const reading = currentReading();
  const path = pathOf(value);
  if (!reading || path === void 0 || reading.loader.isForScript || isScratch(path, reading.loader.files.root)) return;
  reading.noteVolatile("node:fs to write a file", "Use asset(), or make the file in a rule of make.ts.");
}
function watchStats(path, stats) {
  if (typeof stats !== "object" || stats === null) return stats;
  const fields = stats;
  const values = ["size", ...TIMES].filter((field) => field in stats).map((field) => [field, fields[field]]);
  for (const [field, initial] of values) {
    let value = initial;
    Object.defineProperty(stats, field, {
      enumerable: true,
      configurable: true,
      set: (next) => value = next,
      get() {
        notePath(field === "size" ? "size" : "times", path);
        return value;
      }
    });
  }
  return stats;
}
function aroundStat(args, call) {
  const path = pathOf(args[0]);
  if (path === void 0) return call();
  notePath("kind", path);
  const callback = args.at(-1);
  if (typeof callback === "function") {
    args[args.length - 1] = (error, stats) => callback(error, watchStats(path, stats));
  }
  const result = call();
  return result instanceof Promise ? result.then((stats) => watchStats(path, stats)) : watchStats(path, result);
}
function noteGlob([patterns, options2]) {
  const cwd = pathOf(options2?.cwd ?? ".");
  if (cwd === void 0) return;
  for (const pattern of [patterns].flat()) {
    const fixed = String(pattern).replace(/[*?[{(].*/s, "");
    notePath("names", (0, import_node_path27.resolve)(cwd, fixed.slice(0, fixed.lastIndexOf("/") + 1)));
  }
}
function watchFiles() {
  const each = (name, apply) => {
    apply(import_node_fs23.default, name);
    apply(import_node_fs23.default, `${name}Sync`);
    apply(import_node_fs23.default.promises, name);
  };
  const noting = (kindOf2) => (owner, method) => observe(owner, method, (args) => {
    const path = pathOf(args[0]);
    const kind = path !== void 0 && kindOf2(args[1]);
    if (kind) notePath(kind, path);
  });
  const kinds = {
    "readFile createReadStream openAsBlob copyFile": () => "file",
    open: (flags) => opensToRead(flags) && "file",
    cp: () => "tree",
    "exists access readlink realpath": () => "kind",
    "readdir opendir": (options2) => options2?.recursive ? "names" : "list"
  };
  for (const [names, kindOf2] of Object.entries(kinds)) for (const name of names.split(" ")) each(name, noting(kindOf2));
  for (const owner of [import_node_fs23.default.realpath, import_node_fs23.default.realpathSync]) noting(() => "kind")(owner, "native");
  const written = {
    "writeFile appendFile createWriteStream truncate": ([path]) => [path],
    "copyFile cp link symlink": ([, to]) => [to],
    rename: ([from, to]) => [from, to],
    open: ([path, flags]) => opensToWrite(flags) ? [path] : []
  };
  for (const [names, pathsOf] of Object.entries(written)) {
    for (const name of names.split(" "))
      each(name, (owner, method) => observe(owner, method, (args) => pathsOf(args).forEach(noteWrite)));
  }
  for (const name of ["stat", "lstat"]) each(name, (owner, method) => patch(owner, method, aroundStat));
  each("glob", (owner, method) => observe(owner, method, noteGlob));
}
var import_node_fs23, import_node_os5, import_node_path27, import_node_url7, TIMES, temporaryFolders;
var init_watch_files = __esm({
  "src/modules/watch-files.ts"() {
    "use strict";
    import_node_fs23 = __toESM(require("node:fs"), 1);
    import_node_os5 = require("node:os");
    import_node_path27 = require("node:path");
    import_node_url7 = require("node:url");
    init_paths();
    init_patch();
    init_recorder();
    TIMES = ["mtime", "ctime", "atime", "birthtime"].flatMap((time) => [time, `${time}Ms`, `${time}Ns`]);
  }
});

// src/modules/watch-world.ts
function watchEnvironment() {
  const note = (name) => {
    if (typeof name === "string") currentReading()?.note(`variable:${name}`);
  };
  const beforeSetting = (name) => {
    const loader = currentReading()?.loader;
    if (loader && !loader.isForScript) loader.globals.beforeSetting(String(name));
  };
  process.env = new Proxy(process.env, {
    get: (env, name) => (note(name), env[name]),
    has: (env, name) => (note(name), name in env),
    getOwnPropertyDescriptor: (env, name) => (note(name), Reflect.getOwnPropertyDescriptor(env, name)),
    ownKeys: (env) => (currentReading()?.note("variables:"), Reflect.ownKeys(env)),
    // With the proxy as the receiver, an assignment would be a definition, which the real object restricts.
    set: (env, name, value) => (beforeSetting(name), Reflect.set(env, name, value)),
    deleteProperty: (env, name) => (beforeSetting(name), Reflect.deleteProperty(env, name))
  });
  observe(process, "loadEnvFile", ([path = ".env"]) => {
    const { parseEnv } = require("node:util");
    for (const name of Object.keys(parseEnv(import_node_fs24.default.readFileSync(path, "utf8")))) beforeSetting(name);
  });
}
function watchClock() {
  observe(Date, "now", clock);
  globalThis.Date = Date.prototype.constructor = new Proxy(Date, {
    apply: (real) => (clock(), real()),
    construct(real, args, target) {
      if (args.length === 0) clock();
      return Reflect.construct(real, args, target === Date ? real : target);
    }
  });
  observe(performance, "now", clock);
  observe(process.hrtime, "bigint", clock);
  for (const name of ["hrtime", "uptime"]) observe(process, name, clock);
  const now = globalThis.Temporal?.Now;
  for (const name of Object.getOwnPropertyNames(now ?? {})) if (name !== "timeZoneId") observe(now, name, clock);
  const formats = Intl.DateTimeFormat.prototype;
  observe(formats, "formatToParts", ([date]) => date === void 0 && clock());
  const format2 = Object.getOwnPropertyDescriptor(formats, "format");
  Object.defineProperty(formats, "format", {
    ...format2,
    get() {
      const bound = format2.get.call(this);
      return (date) => (date === void 0 && clock(), bound(date));
    }
  });
}
function watchRandom() {
  observe(Math, "random", random);
  const names = "randomBytes randomFill randomFillSync randomInt randomUUID generateKeySync generateKeyPair generateKeyPairSync";
  for (const name of names.split(" ")) observe(import_node_crypto4.default, name, random);
  for (const name of ["getRandomValues", "randomUUID"]) observe(globalThis.crypto, name, random);
}
function watchOtherProcesses() {
  const processes = require("node:child_process");
  observe(processes.ChildProcess.prototype, "spawn", child);
  for (const name of ["execSync", "execFileSync", "spawnSync"]) observe(processes, name, child);
  for (const name of ["http", "https"]) {
    for (const method of ["request", "get"]) observe(require(`node:${name}`), method, network);
  }
  observe(require("node:net").Socket.prototype, "connect", network);
  const { Worker } = require("node:worker_threads");
  for (const name of ["postMessage", "on"])
    observe(Worker.prototype, name, () => noteVolatile("a worker thread", IN_A_RULE));
}
function watch(what) {
  if (watching === what || watching === "everything") return;
  if (watching === "nothing") {
    watchFiles();
    watchEnvironment();
    watchClock();
    watchRandom();
    observe(globalThis, "fetch", () => noteVolatile("fetch", IN_A_RULE));
    observe(process, "getBuiltinModule", () => watch("everything"));
  }
  watching = what;
  if (what === "everything") watchOtherProcesses();
  (0, import_node_module5.syncBuiltinESMExports)();
}
var import_node_crypto4, import_node_fs24, import_node_module5, IN_A_RULE, clock, random, network, child, watching;
var init_watch_world = __esm({
  "src/modules/watch-world.ts"() {
    "use strict";
    import_node_crypto4 = __toESM(require("node:crypto"), 1);
    import_node_fs24 = __toESM(require("node:fs"), 1);
    import_node_module5 = require("node:module");
    init_patch();
    init_recorder();
    init_watch_files();
    IN_A_RULE = "Do that in a rule of make.ts that writes a file, list the rule in site.prereqs, and read the file here.";
    clock = () => noteVolatile("the clock", "Use today() for the date, which changes once a day.");
    random = () => noteVolatile("random numbers", "Derive the value from the page, or make it in a rule of make.ts.");
    network = () => noteVolatile("the network", IN_A_RULE);
    child = () => noteVolatile("a child process", IN_A_RULE);
    watching = "nothing";
  }
});

// src/modules/loader.ts
var import_node_path28, import_node_url8, Loader;
var init_loader = __esm({
  "src/modules/loader.ts"() {
    "use strict";
    import_node_path28 = require("node:path");
    import_node_url8 = require("node:url");
    init_inputs();
    init_maybe_promise();
    init_paths();
    init_problem();
    init_globals();
    init_linker();
    init_module();
    init_origins();
    init_packages();
    init_recorder();
    init_source_text();
    init_stack();
    init_watch_world();
    Loader = class {
      files;
      probes;
      resolver;
      /** The files of all the code that has been loaded. */
      code = new Inputs();
      /** Where volatile values were used, once for each place. */
      warnings = /* @__PURE__ */ new Map();
      /** By file, what has to be done with a module before `load` gives it out. */
      preparations = /* @__PURE__ */ new Map();
      globals;
      isForScript;
      /** Some module names `globalThis`, where what it leaves would outlive the loader. */
      globalObject = false;
      #options;
      #modules = /* @__PURE__ */ new Map();
      #origins = new Origins();
      #served = /* @__PURE__ */ new Map();
      #unitsByPath = /* @__PURE__ */ new Map();
      constructor(options2) {
        this.#options = options2;
        this.files = options2.files;
        this.probes = options2.probes;
        this.resolver = options2.resolver;
        this.globals = Globals.of(options2.probes);
        this.isForScript = options2.main !== void 0;
      }
      /** Compiles and runs a module and its imports, unless that has been done. */
      load(file) {
        const module2 = this.fetch(file);
        const loaded2 = module2.isReady ? module2 : untracked(() => this.#load(module2));
        const prepare5 = this.preparations.get(file);
        return prepare5 ? then(loaded2, () => then(prepare5(module2), () => module2)) : loaded2;
      }
      /** Runs a page's code: `inputs` gets all that `module` depends on, and all that `work` reads. */
      record(module2, inputs, work) {
        inputs.include(module2.closure());
        return new Reading(this, inputs, module2).run(work);
      }
      /** The element that an error is about, or else the innermost place in the project on its stack. A message replaces the error's. */
      locate(error) {
        if (!(error instanceof Error)) return void 0;
        const { openElements = [] } = error;
        const place2 = this.placeOfElements(openElements) ?? this.placeOf(framesOf(error.stack));
        const module2 = place2?.file === void 0 ? void 0 : this.#modules.get(place2.file);
        return module2?.compiled ? { ...place2, ...module2.reword(error) } : place2;
      }
      placeOfElements(openElements) {
        return this.#origins.placeOf(openElements);
      }
      placeOf(frames) {
        for (const { path, line, column } of frames) {
          const module2 = this.#modules.get(projectPath(this.files.root, path));
          if (module2?.compiled && !module2.compiled.isCommonJs) return module2.place([line, column - 1]);
          if (module2) return { file: module2.file, line, column };
        }
        return void 0;
      }
      unitAt(path) {
        if (path === __filename || !(0, import_node_path28.isAbsolute)(path)) return void 0;
        let unit = this.#unitsByPath.get(path);
        if (!unit) {
          const file = projectPath(this.files.root, path);
          unit = this.#modules.get(file) ?? packageHolding(file, this.files);
          if (unit) this.#unitsByPath.set(path, unit);
        }
        return unit;
      }
      reportVolatile(what, hint, frames) {
        const foreign = frames.find(({ path }) => !path.startsWith(__dirname + import_node_path28.sep));
        const inPackage = foreign && { file: projectPath(this.files.root, foreign.path), line: foreign.line };
        const place2 = this.placeOf(frames) ?? inPackage;
        const name = foreign && /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(withSlashes(foreign.path))?.[1];
        const message = `This uses ${what}${name ? ` in the package ${name}` : ""}, so the pages that depend on it are rendered on every build.`;
        const key = `${place2?.file}:${place2?.line}`;
        if (!this.warnings.has(key)) this.warnings.set(key, { severity: "warning", message, hint, ...place2 });
      }
      // The rest is for the linker.
      fetch(file) {
        let module2 = this.#modules.get(file);
        if (!module2) {
          this.#modules.set(file, module2 = new Module(file));
          module2.fetched = untracked(() => this.#fetch(module2));
          module2.fetched.catch(() => {
          });
        }
        return module2;
      }
      watch(what) {
        if (this.#options.records) untracked(() => watch(what));
      }
      served(name, create2) {
        if (!this.#served.has(name)) this.#served.set(name, create2(name));
        return this.#served.get(name);
      }
      evaluating(unit, work) {
        return this.#options.records ? new Reading(this, unit.inputs, unit).run(work) : work();
      }
      noteCode(unit, key, fingerprint = this.probes.read(key)) {
        unit.inputs.add(key, fingerprint);
        this.code.add(key, fingerprint);
      }
      async #fetch(module2) {
        const { file } = module2;
        const compiled = module2.compiled = await this.#options.codeCache.get(file).catch((error) => {
          this.noteCode(module2, `file:${file}`);
          throw error;
        });
        module2.folder = this.resolver.folderOf(file);
        this.noteCode(module2, `file:${file}`, compiled.digest);
        if (module2.keeping !== "always") module2.keeping = compiled.keeping;
        if (!this.isForScript) module2.inputs.add("globals:", this.probes.read("globals:"));
        if (compiled.usesGlobalObject) {
          this.globalObject = true;
          if (this.isForScript) this.globals.ofScript.use(module2);
          else module2.use(this.globals.ofPages);
        }
        const note = (key, found) => {
          this.noteCode(module2, `folder:${file}`, module2.folder);
          this.noteCode(module2, key, found);
        };
        module2.links = compiled.imports.map(({ specifier, at }) => {
          try {
            const found = link(this, module2.folder, specifier, note);
            for (const unit of found.units) module2.use(unit);
            return found;
          } catch (error) {
            if (!(error instanceof UserError)) throw error;
            throw new UserError(error.message, { ...module2.place(at), ...error.details });
          }
        });
      }
      async #load(entry) {
        const reached = /* @__PURE__ */ new Set([entry]);
        for (const module2 of reached) {
          await module2.fetched;
          for (const { dependency } of module2.links) if (dependency instanceof Module) reached.add(dependency);
        }
        this.watch("globals");
        orderModules(entry, (module2) => this.#instantiate(module2));
        await this.#evaluate(entry);
        return entry;
      }
      #instantiate(module2) {
        inferKeeping(module2);
        if (module2.compiled.isCommonJs) return;
        if (module2.compiled.usesDynamicImport) showImportsAsWritten();
        const path = (0, import_node_path28.join)(this.files.absolute(module2.file));
        module2.instantiate({
          path,
          element: this.#origins.makerFor(module2),
          isMain: module2.file === this.#options.main,
          import: (specifier) => this.importFrom(module2.folder, String(specifier)),
          resolve: (specifier) => {
            const entry = /^[./]/.test(specifier) ? void 0 : this.resolver.entryOf(module2.folder, specifier);
            return (entry ? (0, import_node_url8.pathToFileURL)(this.files.absolute(entry)) : new URL(specifier, (0, import_node_url8.pathToFileURL)(path))).href;
          }
        });
      }
      #evaluate(module2) {
        return module2.evaluated ??= (async () => {
          const { links: links2, after } = module2;
          for (const [at, { dependency }] of links2.entries()) {
            if (dependency instanceof Module && after.has(dependency)) await this.#evaluate(dependency);
            module2.connect(at, dependency instanceof Module ? dependency.exports : await dependency());
          }
          for (const other of after) if (!other.isReady) await this.#evaluate(other);
          if (module2.compiled.isCommonJs) {
            const { unit, load } = linkCommonJs(this, module2.file);
            module2.use(unit);
            Object.assign(module2.exports, load());
          } else {
            await module2.instantiated;
            await this.evaluating(module2, () => module2.run());
          }
          module2.isReady = true;
        })();
      }
      /** `import()`: what it loads counts for the page that is running, and for any module that could keep it. */
      async importFrom(folder, specifier) {
        const reading = currentReading();
        const keepers = reading?.keepers() ?? [];
        const { dependency, units } = untracked(
          () => link(this, folder, specifier, (key, found) => {
            this.code.add(key, found);
            reading?.note(key, found, keepers);
          })
        );
        try {
          return dependency instanceof Module ? (await this.load(dependency.file)).exports : await untracked(dependency);
        } finally {
          for (const unit of units) reading?.use(unit, keepers);
        }
      }
    };
  }
});

// src/modules/import-module.ts
var import_module_exports = {};
__export(import_module_exports, {
  importModule: () => importModule
});
async function importModule(path) {
  const reading = currentReading();
  if (reading) {
    const file = projectPath(reading.loader.files.root, path);
    return reading.loader.importFrom(".", (0, import_node_path29.isAbsolute)(file) ? file : `./${file}`);
  }
  const { files, probes } = new Cache(process.cwd());
  const codeCache = new CodeCache(files, void 0, "loaders");
  const loader = new Loader({ files, probes, codeCache, resolver: new Resolver(files), records: false });
  try {
    return (await loader.load(projectPath(files.root, path))).exports;
  } catch (error) {
    if (error instanceof UserError && error.details.file !== void 0) {
      const { hint, ...place2 } = error.details;
      throw new UserError(describeProblem({ severity: "error", message: error.message, ...place2 }), { hint });
    }
    if (error instanceof Error) {
      const message = loader.locate(error)?.message;
      if (message !== void 0) error.message = message.replace(`${error.name}: `, "");
    }
    throw error;
  }
}
var import_node_path29;
var init_import_module = __esm({
  "src/modules/import-module.ts"() {
    "use strict";
    import_node_path29 = require("node:path");
    init_cache();
    init_paths();
    init_problem();
    init_code_cache();
    init_loader();
    init_recorder();
    init_resolve();
  }
});

// src/site/page-export.ts
var page_export_exports = {};
__export(page_export_exports, {
  pageExport: () => pageExport
});
function pageExport(exports2) {
  if ("default" in exports2) return exports2.default;
  const names = Object.keys(exports2).filter((name) => isElement(exports2[name]));
  if (names.length === 1) return exports2[names[0]];
  if (names.length > 1) {
    throw new UserError(`This page exports several elements (${names.join(", ")}).`, {
      hint: "Make one the default export."
    });
  }
  throw new UserError("This page has no default export.", {
    hint: "Export the page. If the file is only a module, start its name with _ or move it out of pages/."
  });
}
var init_page_export = __esm({
  "src/site/page-export.ts"() {
    "use strict";
    init_problem();
    init_markup();
  }
});

// src/library/emit.ts
var emit_exports = {};
__export(emit_exports, {
  emit: () => emit
});
async function emit(entry, virtualModules) {
  const modules = byLocation(virtualModules);
  const plugin = givenModules(modules, import_node_async_hooks4.AsyncResource.bind(readText));
  const entryPoints = [locationOf(entry)];
  const result = await untracked(
    async () => (await loadEsbuild()).build({
      entryPoints,
      absWorkingDir: process.cwd(),
      bundle: true,
      format: "esm",
      minify: true,
      write: false,
      metafile: true,
      logLevel: "silent",
      plugins: [plugin]
    })
  ).catch(reword);
  const files = Object.keys(result.metafile.inputs).filter((input) => !input.startsWith(`${NAMESPACE}:`));
  noteFilesRead(files.map((file) => (0, import_node_path30.resolve)(file)));
  return result.outputFiles[0]?.text ?? "";
}
function byLocation(virtualModules) {
  const modules = /* @__PURE__ */ new Map();
  for (const [path, text] of virtualModules) {
    if (typeof text !== "string") throw new UserError(`The virtual module "${path}" is not a string of source text.`);
    modules.set(locationOf(path), text);
    if (path.startsWith("/")) modules.set((0, import_node_path30.join)(process.cwd(), path), text);
  }
  return modules;
}
function givenModules(modules, download) {
  function find2({ path, importer, resolveDir }) {
    if (isRemote(path)) return locationOf(path);
    if (isRemote(importer)) return /^\.{0,2}\//.test(path) ? new URL(path, importer).href : void 0;
    if (!path.startsWith(".") && !(0, import_node_path30.isAbsolute)(path)) return modules.has((0, import_node_path30.resolve)(path)) ? (0, import_node_path30.resolve)(path) : void 0;
    const candidates = [...ENDINGS.map((ending) => path + ending), path.replace(/\.js$/, ".ts")];
    return candidates.map((candidate) => (0, import_node_path30.resolve)(resolveDir, candidate)).find((location2) => modules.has(location2));
  }
  return {
    name: NAMESPACE,
    setup(build2) {
      build2.onResolve({ filter: /./ }, (request) => {
        const path = find2(request);
        return path === void 0 ? void 0 : { path, namespace: NAMESPACE };
      });
      build2.onLoad({ filter: /./, namespace: NAMESPACE }, async ({ path }) => {
        const contents = modules.get(path) ?? await download(path);
        return { contents, loader: loaderFor(path, contents), resolveDir: isRemote(path) ? void 0 : (0, import_node_path30.dirname)(path) };
      });
    }
  };
}
function loaderFor(path, contents) {
  if (path.endsWith(".json") && !contents.startsWith("export ")) return "json";
  return /\.[jt]sx$/.test(path) ? "tsx" : "ts";
}
function reword(error) {
  const [first] = error.errors ?? [];
  if (first === void 0) throw error;
  if (first.detail instanceof UserError) throw first.detail;
  if (first.location === null) throw new UserError(first.text);
  const { line, column } = first.location;
  const file = first.location.file.replace(`${NAMESPACE}:`, "");
  throw new UserError(`${first.text} (${file}:${line})`, { file, line, column: column + 1 });
}
var import_node_async_hooks4, import_node_path30, NAMESPACE, ENDINGS;
var init_emit = __esm({
  "src/library/emit.ts"() {
    "use strict";
    import_node_async_hooks4 = require("node:async_hooks");
    import_node_path30 = require("node:path");
    init_problem();
    init_esbuild();
    init_recorder();
    init_sources2();
    NAMESPACE = "given";
    ENDINGS = ["", ".ts", ".tsx", ".js", ".jsx", "/index.ts", "/index.js"];
  }
});

// src/library/loaders.ts
var loaders;
var init_loaders = __esm({
  "src/library/loaders.ts"() {
    "use strict";
    init_problem();
    init_markup();
    init_sources2();
    loaders = {
      /** Renders a module's default export, or else its one exported element. */
      async tsx(type, file) {
        if (isRemote(file)) throw new UserError(`loaders.tsx() runs local files only, and was given ${file}.`);
        const { importModule: importModule2 } = await Promise.resolve().then(() => (init_import_module(), import_module_exports));
        const { pageExport: pageExport2 } = await Promise.resolve().then(() => (init_page_export(), page_export_exports));
        const exports2 = await importModule2(locationOf(file));
        let page;
        try {
          page = pageExport2(exports2);
        } catch (error) {
          throw error instanceof UserError ? new UserError(`${file}: ${error.message}`) : error;
        }
        const content = await (typeof page === "function" ? page({}) : page);
        return typeof content === "string" ? content : render(content, type);
      },
      /** The UTF-8 text at a path or a URL. */
      text: (source) => readText(source),
      /** The bytes at a path or a URL. */
      binary: (source) => readBytes(source),
      ts: {
        /** One minified ES module, from an entry and all that it imports. `virtualModules` maps paths to source text. */
        async emit(entry, virtualModules = {}) {
          const texts = await Promise.all(Object.values(virtualModules));
          const { emit: emit2 } = await Promise.resolve().then(() => (init_emit(), emit_exports));
          return emit2(entry, new Map(Object.keys(virtualModules).map((path, i) => [path, texts[i]])));
        },
        /** The source of a module whose default export is this text. */
        async asset(text) {
          return `export default ${JSON.stringify(String(await text))}`;
        }
      }
    };
  }
});

// src/site/current.ts
function pageOf(site, reading) {
  const evaluated = [...reading.reach].find(({ inputs }) => inputs === reading.inputs);
  if (!evaluated) return pages.get(reading.inputs);
  const output = site.outputOfSource.get(evaluated.file);
  return output === void 0 ? void 0 : { output, code: evaluated.file };
}
function siteOf(reading) {
  return reading && sites.get(reading.loader);
}
var sites, pages;
var init_current = __esm({
  "src/site/current.ts"() {
    "use strict";
    sites = /* @__PURE__ */ new WeakMap();
    pages = /* @__PURE__ */ new WeakMap();
  }
});

// src/site/settings.ts
var LOCAL_URL, NO_ADDRESS;
var init_settings = __esm({
  "src/site/settings.ts"() {
    "use strict";
    LOCAL_URL = "http://localhost/";
    NO_ADDRESS = {
      message: `The site's address is not known, so absolute URLs start with ${LOCAL_URL}.`,
      hint: "Give it with --base-url. The Action finds it by itself."
    };
  }
});

// src/site/functions.ts
function enter(name, ...args) {
  const reading = currentReading();
  const site = siteOf(reading);
  if (!reading || !site) throw new UserError(`${name}() works only in pages, layouts and the modules that they import.`);
  if (args.some((arg) => typeof arg !== "string" || arg === "" && name !== "absoluteUrl")) {
    throw new UserError(`${name}() needs a string, and got ${args[0] === "" ? "an empty one" : typeof args[0]}.`);
  }
  return [site, reading];
}
async function collection(glob) {
  const [site, reading] = enter("collection", glob);
  return site.collections.entries(glob, reading);
}
function asset(path) {
  try {
    const [site, reading] = enter("asset", path);
    return site.assets.use(path, reading);
  } catch (error) {
    return Promise.reject(error);
  }
}
function absoluteUrl(url) {
  const [site, reading] = enter("absoluteUrl", url);
  const { baseUrl } = site.settings;
  if (/^[a-z][a-z\d+.-]*:/i.test(url)) return url;
  const warning = { severity: "warning", ...NO_ADDRESS };
  if (baseUrl === void 0) (site.warningsOf.get(reading.inputs) ?? site.engine.warnings).push(warning);
  return new URL(url.startsWith("//") ? url : `./${url.replace(/^\//, "")}`, baseUrl ?? LOCAL_URL).href;
}
function today() {
  const [site, reading] = enter("today");
  reading.note("setting:the day", site.today);
  return new Date(site.today);
}
var init_functions = __esm({
  "src/site/functions.ts"() {
    "use strict";
    init_problem();
    init_recorder();
    init_current();
    init_settings();
  }
});

// src/index.ts
var index_exports = {};
__export(index_exports, {
  BuildError: () => BuildError,
  Builder: () => Builder,
  Fragment: () => Fragment,
  React: () => React,
  Style: () => Style,
  StyleSheet: () => StyleSheet,
  absoluteUrl: () => absoluteUrl,
  asset: () => asset,
  build: () => build,
  collection: () => collection,
  createElement: () => createElement,
  loaders: () => loaders,
  raw: () => raw,
  render: () => render,
  today: () => today
});
var init_index = __esm({
  "src/index.ts"() {
    "use strict";
    init_entries();
    init_failure();
    init_build();
    init_builder();
    init_loaders();
    init_markup();
    init_functions();
  }
});

// src/builder.ts
var builder_exports = {};
__export(builder_exports, {
  BuildError: () => BuildError,
  Builder: () => Builder,
  default: () => Builder
});
var init_builder2 = __esm({
  "src/builder.ts"() {
    "use strict";
    init_failure();
    init_builder();
  }
});

// src/markup/runtime.ts
function withKey(props, key) {
  return key === void 0 ? props : { key, ...props };
}
function jsx(tag, props, key) {
  return typeof tag === "string" ? new React(tag, withKey(props, key)) : callComponent(tag, withKey(props, key), false);
}
function jsxs(tag, props, key) {
  return typeof tag === "string" ? new React(tag, withKey(props, key)) : callComponent(tag, withKey(props, key), true);
}
function jsxDEV(tag, props, key, severalChildren) {
  return severalChildren ? jsxs(tag, props, key) : jsx(tag, props, key);
}
var init_runtime = __esm({
  "src/markup/runtime.ts"() {
    "use strict";
    init_element();
  }
});

// src/jsx-runtime.ts
var jsx_runtime_exports = {};
__export(jsx_runtime_exports, {
  Fragment: () => Fragment,
  jsx: () => jsx,
  jsxs: () => jsxs
});
var init_jsx_runtime = __esm({
  "src/jsx-runtime.ts"() {
    "use strict";
    init_element();
    init_runtime();
  }
});

// src/jsx-dev-runtime.ts
var jsx_dev_runtime_exports = {};
__export(jsx_dev_runtime_exports, {
  Fragment: () => Fragment,
  jsxDEV: () => jsxDEV
});
var init_jsx_dev_runtime = __esm({
  "src/jsx-dev-runtime.ts"() {
    "use strict";
    init_element();
    init_runtime();
  }
});

// src/entries.ts
function library(name) {
  return ENTRIES[name]();
}
var ENTRIES;
var init_entries = __esm({
  "src/entries.ts"() {
    "use strict";
    init_served();
    ENTRIES = {
      index: () => (init_index(), __toCommonJS(index_exports)),
      builder: () => (init_builder2(), __toCommonJS(builder_exports)),
      "jsx-runtime": () => (init_jsx_runtime(), __toCommonJS(jsx_runtime_exports)),
      "jsx-dev-runtime": () => (init_jsx_dev_runtime(), __toCommonJS(jsx_dev_runtime_exports))
    };
    serveLibrary(library);
  }
});

// src/cli/flags.ts
function isFolder(path) {
  try {
    return (0, import_node_fs25.statSync)(path).isDirectory();
  } catch {
    return false;
  }
}
function readOptions(values, rules) {
  const root = (0, import_node_path31.resolve)(values.path ?? ".");
  if (!isFolder(root)) throw new UserError(`--path must be a folder, and ${JSON.stringify(values.path)} is not one.`);
  return {
    root,
    out: values.out ?? "_site",
    targets: rules.targets,
    baseUrl: values["base-url"] === void 0 ? void 0 : parseBaseUrl("--base-url", values["base-url"]),
    checkLinks: parseCheckLinks("--check-links", values["check-links"] ?? "warn"),
    drafts: values.drafts,
    force: rules.force,
    jobs: rules.jobs,
    concurrency: rules.concurrency
  };
}
var import_node_fs25, import_node_path31, siteFlags, buildFlags, explain, jobs, serial, parallel, verbose, quiet, help, serveFlags, initFlags;
var init_flags2 = __esm({
  "src/cli/flags.ts"() {
    "use strict";
    import_node_fs25 = require("node:fs");
    import_node_path31 = require("node:path");
    init_problem();
    init_flags();
    init_options();
    siteFlags = {
      path: { type: "string", value: "DIR", help: "The project's folder (default: .)" },
      out: { type: "string", value: "DIR", help: "The output folder, relative to the project (default: _site)" },
      "base-url": { type: "string", value: "URL", help: "The site's address, such as https://name.github.io/repo/" },
      "check-links": { type: "string", value: "MODE", help: "On a broken link: warn (the default), error or off" },
      drafts: { type: "boolean", help: "Include drafts" }
    };
    buildFlags = {
      ...siteFlags,
      verify: { type: "boolean", help: "Compare the cached result with a clean build" },
      shard: { type: "string", value: "I/N", help: "Build only part I of N of the pages" },
      ...ruleFlags
    };
    ({ explain, jobs, serial, parallel, verbose, quiet, help } = ruleFlags);
    serveFlags = {
      port: { type: "string", value: "N", help: "The port, or 0 for any (default: the first free one from 8080)" },
      ...siteFlags,
      ...{ explain, jobs, serial, parallel, verbose, quiet, help }
    };
    initFlags = { help };
  }
});

// src/cli/help.ts
function commandHelp(name) {
  const { usage, about, flags, examples } = commands[name];
  const shown2 = examples.map((example) => `  tsx-pages ${example}
`).join("");
  return `Usage: tsx-pages ${usage} [flags]

${about}

Flags:
${flagHelp(flags)}
Examples:
${shown2}`;
}
function generalHelp() {
  const list = Object.values(commands).map(({ usage, about }) => `  ${usage.padEnd(18)}  ${about}
`);
  return `tsx-pages turns the TSX and Markdown in pages/ into a static site in _site/.

Usage: tsx-pages COMMAND [flags]

Commands:
${list.join("")}
Flags of build:
${flagHelp(buildFlags)}
tsx-pages COMMAND --help lists a command's flags, and tsx-pages --version prints the version.
The exit code is 0 for success, 1 for a failed build and 2 for wrong usage.
`;
}
var commands;
var init_help = __esm({
  "src/cli/help.ts"() {
    "use strict";
    init_flags();
    init_flags2();
    commands = {
      init: {
        usage: "init [dir]",
        about: "Write a small site and its GitHub workflow. Overwrites nothing.",
        flags: initFlags,
        examples: ["init my-site"]
      },
      serve: {
        usage: "serve [--port N]",
        about: "Serve the site on this machine, and rebuild and reload as you edit.",
        flags: serveFlags,
        examples: ["serve --drafts", "serve --base-url https://name.github.io/repo/"]
      },
      build: {
        usage: "build [targets...]",
        about: "Build the targets, or with none, the whole site.",
        flags: buildFlags,
        examples: ["build --base-url https://name.github.io/repo/", "build _site/about/index.html --explain"]
      }
    };
  }
});

// src/cli/package.ts
function readPackage() {
  return JSON.parse((0, import_node_fs26.readFileSync)((0, import_node_path32.join)(distFolder, "package.json"), "utf8"));
}
var import_node_fs26, import_node_path32, distFolder;
var init_package = __esm({
  "src/cli/package.ts"() {
    "use strict";
    import_node_fs26 = require("node:fs");
    import_node_path32 = require("node:path");
    distFolder = __dirname;
  }
});

// src/cli/colors.ts
function isInteractive(stream) {
  return stream.isTTY === true && process.env.TERM !== "dumb";
}
function painterFor(stream) {
  const { NO_COLOR, FORCE_COLOR } = process.env;
  const colored = !NO_COLOR && (FORCE_COLOR ? !["0", "false"].includes(FORCE_COLOR) : isInteractive(stream));
  return (style, text) => colored ? `\x1B[${codes[style][0]}m${text}\x1B[${codes[style][1]}m` : text;
}
var codes;
var init_colors = __esm({
  "src/cli/colors.ts"() {
    "use strict";
    codes = { bold: [1, 22], dim: [2, 22], red: [31, 39], green: [32, 39], yellow: [33, 39], cyan: [36, 39] };
  }
});

// src/cli/progress.ts
var QUIET_MS, BAR_WIDTH, ERASE_LINE, Progress;
var init_progress = __esm({
  "src/cli/progress.ts"() {
    "use strict";
    init_clock();
    init_colors();
    QUIET_MS = 400;
    BAR_WIDTH = 20;
    ERASE_LINE = "\r\x1B[2K";
    Progress = class _Progress {
      started = elapsed();
      write = process.stderr.write.bind(process.stderr);
      paint = painterFor(process.stderr);
      undo = [];
      counts = { done: 0, total: 0 };
      shown = false;
      /** Someone else's line is unfinished, and drawing would erase it. */
      midLine = false;
      /** Undefined where standard error is not a terminal. */
      static start() {
        return isInteractive(process.stderr) ? new _Progress() : void 0;
      }
      constructor() {
        for (const stream of [process.stdout, process.stderr]) if (stream.isTTY) this.giveWayTo(stream);
        const timer = setInterval(() => this.draw(), 250).unref();
        const erase = () => this.erase();
        process.on("exit", erase);
        this.undo.push(
          () => clearInterval(timer),
          () => process.off("exit", erase)
        );
      }
      update(done, total) {
        this.counts = { done, total };
        this.draw();
      }
      stop() {
        this.erase();
        for (const undo of this.undo) undo();
      }
      /** Pages print with console.log, in this process, so the only place to hear of it is the stream. */
      giveWayTo(stream) {
        const original = stream.write;
        stream.write = (...args) => {
          this.erase();
          const text = String(args[0]);
          if (text) this.midLine = !text.endsWith("\n");
          return Reflect.apply(original, stream, args);
        };
        this.undo.push(() => stream.write = original);
      }
      draw() {
        const ms = elapsed() - this.started;
        if (ms < QUIET_MS || this.midLine) return;
        const { done, total } = this.counts;
        const filled = total > 0 ? Math.min(BAR_WIDTH, Math.floor(BAR_WIDTH * done / total)) : 0;
        const bar = this.paint("cyan", "\u2501".repeat(filled)) + this.paint("dim", "\u2500".repeat(BAR_WIDTH - filled));
        const text = `${total > 0 ? `${done}/${total}` : "Starting"}, ${Math.floor(ms / 1e3)} s`;
        const columns = process.stderr.columns || 80;
        const line = BAR_WIDTH + 1 + text.length < columns ? `${bar} ${text}` : text.slice(0, columns - 1);
        this.write(`${ERASE_LINE}${line}\r`);
        this.shown = true;
      }
      erase() {
        if (this.shown) this.write(ERASE_LINE);
        this.shown = false;
      }
    };
  }
});

// src/cli/summary.ts
function counted(count4, noun) {
  return `${count4} ${noun}${count4 === 1 ? "" : "s"}`;
}
function summarize(report, ms) {
  const counts = [
    [report.failed.length, "failed"],
    [report.built.length, "built"],
    [report.restored.length, "restored"],
    [report.copied, "copied"],
    [report.removed.length, "removed"],
    [report.upToDate, "up to date"]
  ];
  const parts = counts.filter(([count4]) => count4 > 0).map(([count4, word]) => `${count4} ${word}`);
  const time = ms < 999.5 ? `${Math.round(ms)} ms` : `${(ms / 1e3).toFixed(1)} s`;
  if (report.exitCode === 0) return `Done in ${time}: ${parts.join(", ") || "nothing to do"}.`;
  return `Failed in ${time}${parts.length > 0 ? `: ${parts.join(", ")}` : ""}.`;
}
var init_summary = __esm({
  "src/cli/summary.ts"() {
    "use strict";
  }
});

// src/cli/code-frame.ts
function readLines(path) {
  try {
    const stats = (0, import_node_fs27.statSync)(path);
    if (!stats.isFile() || stats.size > MOST_BYTES) return [];
    const bytes = (0, import_node_fs27.readFileSync)(path);
    const mark = bytes.toString("hex", 0, 2);
    const text = new TextDecoder(mark === "fffe" ? "utf-16le" : mark === "feff" ? "utf-16be" : "utf-8").decode(bytes);
    return text.replace(/\r?\n$/, "").split(/\r\n?|\n/);
  } catch {
    return [];
  }
}
function codeFrame(root, { file, line, column }, paint) {
  if (file === void 0 || line === void 0) return void 0;
  const lines = readLines((0, import_node_path33.resolve)(root, file));
  const culprit = lines[line - 1];
  if (culprit === void 0) return void 0;
  const left = column !== void 0 && column > MOST_COLUMNS ? column - MOST_COLUMNS / 2 : 0;
  const show3 = (text) => {
    const visible = printable(text.slice(left, left + MOST_COLUMNS)).replaceAll("	", "  ");
    return `${left > 0 ? "\u2026" : ""}${visible}${text.length > left + MOST_COLUMNS ? "\u2026" : ""}`;
  };
  const last2 = Math.min(lines.length, line + CONTEXT_LINES);
  const gutter = (label) => paint("dim", `${String(label).padStart(String(last2).length)} |`);
  let frame = "";
  for (let number = Math.max(1, line - CONTEXT_LINES); number <= last2; number++) {
    const row2 = `  ${number === line ? paint("red", ">") : " "} ${gutter(number)} ${show3(lines[number - 1] ?? "")}`;
    frame += `${row2.trimEnd()}
`;
    if (number === line && column !== void 0) {
      const before = show3(culprit.slice(0, column - 1));
      const indent = before.replace(new RegExp("\\p{M}", "gu"), "").replace(WIDE, "  ").replace(/./gsu, " ");
      frame += `    ${gutter("")} ${indent}${paint("red", "^")}
`;
    }
  }
  return frame;
}
var import_node_fs27, import_node_path33, CONTEXT_LINES, MOST_COLUMNS, MOST_BYTES, WIDE;
var init_code_frame = __esm({
  "src/cli/code-frame.ts"() {
    "use strict";
    import_node_fs27 = require("node:fs");
    import_node_path33 = require("node:path");
    init_wording();
    CONTEXT_LINES = 2;
    MOST_COLUMNS = 110;
    MOST_BYTES = 8 * 1024 * 1024;
    WIDE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\u3000-\u303f\uff01-\uff60]/gu;
  }
});

// src/cli/problems.ts
var problems_exports = {};
__export(problems_exports, {
  wordProblems: () => wordProblems
});
function wordProblems(problems, root, paint) {
  const ordered = problems.toSorted((a, b) => Number(a.severity === "error") - Number(b.severity === "error"));
  let frames = 0;
  let text = "";
  for (const problem of ordered) {
    const isError = problem.severity === "error";
    const file = problem.file === void 0 ? void 0 : printableLine(problem.file);
    const [first = "", ...rest] = printable(describeProblem({ ...problem, file })).split("\n");
    text += `${isError ? paint("red", "error") : paint("yellow", "warning")} ${isError ? paint("bold", first) : first}
`;
    for (const line of rest) text += `${line.startsWith("  ") ? "" : "  "}${line}
`;
    const frame = isError && frames < MOST_FRAMES ? codeFrame(root, problem, paint) : void 0;
    if (frame) {
      text += `
${frame}
`;
      frames++;
    }
  }
  return text;
}
var MOST_FRAMES;
var init_problems = __esm({
  "src/cli/problems.ts"() {
    "use strict";
    init_problem();
    init_wording();
    init_code_frame();
    MOST_FRAMES = 5;
  }
});

// src/cli/terminal.ts
var Terminal;
var init_terminal = __esm({
  "src/cli/terminal.ts"() {
    "use strict";
    init_clock();
    init_wording();
    init_report();
    init_colors();
    init_progress();
    init_summary();
    Terminal = class {
      paint;
      options;
      out;
      constructor(options2 = {}) {
        this.options = options2;
        this.out = options2.reserveStdout ? process.stderr : process.stdout;
        this.paint = painterFor(this.out);
      }
      say(line) {
        if (!this.options.quiet) this.out.write(`${line}
`);
      }
      problems(problems, root) {
        const shown2 = this.options.quiet ? problems.filter(({ severity }) => severity === "error") : problems;
        if (shown2.length === 0) return;
        const { wordProblems: wordProblems2 } = (init_problems(), __toCommonJS(problems_exports));
        process.stderr.write(wordProblems2(shown2, root, painterFor(process.stderr)));
      }
      /** Runs one build of the project in `root`, and prints its progress and its result, if that is news after `last`. */
      async follow(root, build2, last2) {
        const started = elapsed();
        const progress = this.options.quiet ? void 0 : Progress.start();
        const report = await build2((event) => {
          if (event.type === "progress") progress?.update(event.done, event.total);
          else if (event.type === "start") this.target("build", event.target, event.reason);
          else if (event.type === "log") this.log(event.level, event.text);
        }).finally(() => progress?.stop());
        const outcome = ({ exitCode, problems }) => JSON.stringify([exitCode, problems]);
        if (last2 && !changedAnything(report) && outcome(report) === outcome(last2)) return report;
        for (const { target, reason } of report.restored) this.target("restore", target, reason);
        for (const target of report.removed) this.target("remove", target, "no source makes it any more");
        this.problems(report.problems, root);
        if (!this.options.reserveStdout) {
          this.say(this.paint(report.exitCode === 0 ? "green" : "red", summarize(report, elapsed() - started)));
        }
        return report;
      }
      target(verb, name, reason) {
        const { verbose: verbose2, explain: explain3 } = this.options;
        if (!verbose2 && !explain3) return;
        this.out.write(`${this.paint("dim", verb)} ${printableLine(explain3 ? `${name}: ${reason}` : name)}
`);
      }
      log(level, text) {
        const { verbose: verbose2, quiet: quiet2 } = this.options;
        const isWanted = { error: true, warn: !quiet2, info: verbose2 }[level];
        const stream = level === "info" ? this.out : process.stderr;
        if (isWanted) stream.write(`${printable(text)}
`);
      }
    };
  }
});

// src/engine/rule-ledger.ts
var import_node_fs28, NAME2, VERSION4, stampOf, covers, Ledger;
var init_rule_ledger = __esm({
  "src/engine/rule-ledger.ts"() {
    "use strict";
    import_node_fs28 = require("node:fs");
    init_paths();
    init_rule_outputs();
    init_rulebook();
    NAME2 = "published";
    VERSION4 = "published 1";
    stampOf = ({ ino, size, ctimeMs }) => `${ino} ${size} ${ctimeMs}`;
    covers = (tops, path) => tops.some((top) => path === top || liesIn(path, top));
    Ledger = class {
      #local;
      #files;
      #book;
      #folders;
      #rows;
      #changed = false;
      /** `folders` are those that are published. */
      constructor(local, files, book, folders) {
        this.#local = local;
        this.#files = files;
        this.#book = book;
        this.#folders = folders;
        this.#rows = new Map(local?.read(NAME2, VERSION4));
      }
      /** The published folders that a rule's outputs are in, or hold. */
      foldersOf({ paths }) {
        return this.#folders.filter((folder) => covers(paths, folder) || paths.some((path) => liesIn(path, folder)));
      }
      isPublished(path) {
        return this.#folders.some((folder) => liesIn(path, folder) && isPlainRelative(path.slice(folder.length + 1)));
      }
      /** Call it before a rule's outputs are written, and the result afterwards. */
      watch(engine, rule) {
        if (rule.spec.cache === false || this.foldersOf(rule).length === 0) return void 0;
        const outputs = new RuleOutputs(engine, this.#book, rule);
        const known = new Map(this.#rows.get(rule.key));
        const before = outputs.survey(rule.paths);
        const isShared = rule.type === "auto" && known.size === 0 && before.get(rule.key)?.isDirectory();
        const isOurs = (path) => !before.has(path) || stampOf(before.get(path)) === known.get(path);
        return () => {
          const rows = [...known].filter(([path]) => !covers(rule.paths, path));
          for (const [path, stats] of outputs.survey(rule.paths.slice(isShared ? 1 : 0))) {
            if (!stats.isDirectory() && this.isPublished(path) && isOurs(path)) rows.push([path, stampOf(stats)]);
          }
          this.#set(rule.key, rows);
        };
      }
      /** Removes the files that no rule makes any more, where nothing has touched them since. Returns their paths. */
      sweep() {
        const removed = [];
        for (const [key, rows] of this.#rows) {
          const paths = this.#book.rules.get(key)?.paths;
          const kept = rows.filter(([path, stamp]) => {
            if (paths && covers(paths, path)) return true;
            if (!this.#book.find(path) && this.#remove(path, stamp)) removed.push(path);
            return false;
          });
          if (kept.length < rows.length) this.#set(key, kept);
        }
        if (removed.length > 0) this.#files.forget();
        return removed;
      }
      save() {
        if (this.#changed) this.#local?.write(NAME2, VERSION4, [...this.#rows]);
        this.#changed = false;
      }
      #set(key, rows) {
        if (rows.length > 0) this.#rows.set(key, rows);
        else if (!this.#rows.delete(key)) return;
        this.#changed = true;
      }
      #remove(path, stamp) {
        let isRemoved = false;
        try {
          if (!this.isPublished(path) || stampOf((0, import_node_fs28.lstatSync)(this.#files.absolute(path))) !== stamp) return false;
          for (let up = folderOf(path); this.isPublished(up); up = folderOf(up)) {
            if (!(0, import_node_fs28.lstatSync)(this.#files.absolute(up)).isDirectory()) return false;
          }
          (0, import_node_fs28.rmSync)(this.#files.absolute(path));
          isRemoved = true;
          for (let up = folderOf(path); this.isPublished(up); up = folderOf(up)) (0, import_node_fs28.rmdirSync)(this.#files.absolute(up));
        } catch {
        }
        return isRemoved;
      }
    };
  }
});

// src/site/urls/address.ts
function isAbsolute10(url) {
  return SCHEME_OR_HOST.test(url);
}
function isRootRelative(url) {
  return url[0] === "/" && url[1] !== "/" && url[1] !== "\\";
}
function isRelative(url) {
  return url !== "" && url[0] !== "/" && url[0] !== "#" && !isAbsolute10(url);
}
function splitSuffix(url) {
  const end = url.search(/[?#]/);
  return end === -1 ? [url, ""] : [url.slice(0, end), url.slice(end)];
}
function encodePath(path) {
  if (!/[^\w./~-]/.test(path)) return path;
  return encodeURI(path).replace(/[?#()']/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
}
function decodePercents(text) {
  if (!text.includes("%")) return text;
  return text.replace(/(?:%[\da-f]{2})+/gi, (escapes) => Buffer.from(escapes.replaceAll("%", ""), "hex").toString());
}
function resolveAgainst(url, pageUrl) {
  const origin = "https://site.invalid";
  return URL.canParse(url, origin) ? new URL(url, origin + pageUrl).href.replace(origin, "") : url;
}
var SCHEME_OR_HOST;
var init_address = __esm({
  "src/site/urls/address.ts"() {
    "use strict";
    SCHEME_OR_HOST = /^(?:[a-z][a-z\d+.-]*:|[/\\]{2})/i;
  }
});

// src/site/urls/claims.ts
function conflict(earlier, later) {
  const sameSource = earlier.source === later.source;
  const details = {
    file: later.source,
    hint: sameSource ? "Give each of its routes() a path of its own." : "Rename or remove one of them."
  };
  if (earlier.path === later.path && earlier.isFolder === later.isFolder) {
    const message = sameSource ? `${later.source} makes ${later.path} twice.` : `${earlier.source} and ${later.source} both make ${later.path}.`;
    return new UserError(message, details);
  }
  const describe2 = ({ source, path, isFolder: isFolder4 }) => `${source} makes the ${isFolder4 ? "folder" : "file"} ${path}`;
  const cause = earlier.path === later.path ? "" : ", which differ only by case";
  return new UserError(`${describe2(earlier)} and ${describe2(later)}${cause}.`, details);
}
var OUTPUT_LIST, OutputClaims;
var init_claims = __esm({
  "src/site/urls/claims.ts"() {
    "use strict";
    init_problem();
    OUTPUT_LIST = ".tsx-pages-outputs";
    OutputClaims = class {
      /** Files, and the folders above them, by lower-case path. */
      #claims = /* @__PURE__ */ new Map();
      claim(output, source) {
        let claim = { path: output, source, isFolder: false };
        for (; ; ) {
          const key = claim.path.toLowerCase();
          if (key === OUTPUT_LIST) {
            throw new UserError(`${OUTPUT_LIST} is the name of the build's own list of outputs.`, {
              file: source,
              hint: "Rename or remove the file."
            });
          }
          const earlier = this.#claims.get(key);
          if (earlier) {
            if (earlier.isFolder && claim.isFolder && earlier.path === claim.path) return;
            throw conflict(earlier, claim);
          }
          this.#claims.set(key, claim);
          const slash = claim.path.lastIndexOf("/");
          if (slash === -1) return;
          claim = { path: claim.path.slice(0, slash), source, isFolder: true };
        }
      }
    };
  }
});

// src/site/urls/relative.ts
function resolveRelative(url, source, urlOfSource) {
  const [written, suffix] = splitSuffix(url);
  if (written === "" || !isRelative(url)) return void 0;
  const path = import_node_path34.posix.join(import_node_path34.posix.dirname(source), decodePercents(written).replaceAll("\\", "/"));
  const spellings2 = /[^ -~]/.test(path) ? /* @__PURE__ */ new Set([path, path.normalize("NFC"), path.normalize("NFD")]) : [path];
  for (const spelling of spellings2) {
    for (const candidate of sourcesNamedBy(spelling)) {
      const found = urlOfSource(candidate);
      if (found !== void 0) return found + suffix;
    }
  }
  return void 0;
}
function sourcesNamedBy(path) {
  if (path.endsWith("/")) return INDEX_FILES.map((name) => path + name);
  const stem = path.replace(/\.html$/, "");
  return [
    path,
    // Other generators' sites link to b.md as `b` or `b.html`.
    ...MARKDOWN_ENDINGS.map((ending) => stem + ending),
    ...INDEX_FILES.map((name) => `${path}/${name}`),
    // What lies in the same place under public/ is published beside the source's neighbours.
    path.replace(/^pages\//, "public/")
  ];
}
var import_node_path34, MARKDOWN_ENDINGS, INDEX_FILES;
var init_relative = __esm({
  "src/site/urls/relative.ts"() {
    "use strict";
    import_node_path34 = require("node:path");
    init_address();
    MARKDOWN_ENDINGS = [".md", ".markdown", ".MD"];
    INDEX_FILES = [...MARKDOWN_ENDINGS, ".tsx", ".jsx", ".html"].map((ending) => `index${ending}`);
  }
});

// src/site/urls/routes.ts
function routeOf(source) {
  const written = source.slice(source.indexOf("/") + 1);
  const path = /[^ -~]/.test(written) ? written.normalize("NFC") : written;
  if (source.startsWith("public/")) return plainRoute("copy", path);
  if (!source.startsWith("pages/") || /\/[_.]/.test(source)) return void 0;
  const extension = extensionOf(path);
  const stem = path.slice(0, -extension.length - 1);
  switch (extension) {
    case "md":
    case "markdown":
      return plainRoute("markdown", pageOutput(stem));
    case "tsx":
    case "jsx":
      return moduleRoute(stem);
    case "ts":
      return WEB_EXTENSIONS.has(extensionOf(stem)) ? moduleRoute(stem) : void 0;
    case "mts":
    case "cts":
      return void 0;
    default:
      return plainRoute("copy", path);
  }
}
function isPublishedAs(source, url) {
  const output = url[0] === "." && source.startsWith("pages/") ? routeOf(source)?.output : void 0;
  return output !== void 0 && `/${output}`.endsWith(url.slice(url.lastIndexOf("/")).normalize("NFC"));
}
function plainRoute(kind, output) {
  return { kind, output, docType: "html", xmlDeclaration: false, params: [] };
}
function moduleRoute(stem) {
  const extension = extensionOf(stem);
  const isXml = XML_EXTENSIONS.has(extension);
  return {
    kind: "module",
    output: WEB_EXTENSIONS.has(extension) ? stem : pageOutput(stem),
    docType: isXml ? "xml" : XHTML_EXTENSIONS.has(extension) ? "xhtml" : "html",
    xmlDeclaration: isXml,
    params: [...new Set(Array.from(stem.matchAll(PARAM), (match) => match[1]))]
  };
}
function extensionOf(path) {
  const dot = path.lastIndexOf(".");
  return dot > path.lastIndexOf("/") ? path.slice(dot + 1).toLowerCase() : "";
}
function pageOutput(stem) {
  return stem === "404" || stem === "index" || stem.endsWith("/index") ? `${stem}.html` : `${stem}/index.html`;
}
function checkParamNames(source) {
  const [written, name] = /\[(?:\[?\.{3}|\[)([^[\]/]*)\]+/.exec(source) ?? [];
  if (written === void 0) return;
  throw new UserError(`${written} is not a parameter that a page's name can have.`, {
    file: source,
    hint: `Use [${name || "slug"}]: a parameter may hold slashes, as in 'guide/install'.`
  });
}
function fillParams(route, params, source) {
  const example = `{ ${route.params.map((name) => `${name}: '\u2026'`).join(", ")} }`;
  const details = { file: source, hint: `Return a list of objects like ${example}.` };
  if (typeof params !== "object" || params === null || Array.isArray(params)) {
    throw new UserError(`routes() gave ${describeValue(params)} where an object belongs.`, details);
  }
  const output = route.output.replace(PARAM, (_, name) => {
    const value = params[name];
    if (typeof value === "string" && value !== "" || Number.isFinite(value)) return String(value);
    throw new UserError(`routes() gave ${describeValue(value)} for [${name}], which needs text or a number.`, details);
  });
  const fault = pathFault(output);
  if (!fault) return output.normalize("NFC");
  throw new UserError(`routes() gave the path ${JSON.stringify(output)}, which ${fault}.`, {
    file: source,
    hint: "Turn the value into a plain name first."
  });
}
function describeValue(value) {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  return Array.isArray(value) ? "a list" : "an object";
}
function permalinkOutput(permalink, source) {
  const path = decodePercents(permalink).replace(/^\.?\//, "");
  const isFile2 = WEB_EXTENSIONS.has(extensionOf(path));
  const output = isFile2 ? path : path === "" ? "index.html" : `${path.replace(/\/$/, "")}/index.html`;
  const fault = permalinkFault(permalink) ?? pathFault(output);
  if (!fault) return output.normalize("NFC");
  throw new UserError(`the permalink ${JSON.stringify(permalink)} ${fault}.`, {
    file: source,
    hint: "Write a path from the site's root, such as /about/ or /about.html."
  });
}
function permalinkFault(permalink) {
  if (/(?:^|\/):[a-z]|\{[{%]/.test(permalink)) return "has a placeholder, and none is filled in";
  if (isAbsolute10(permalink)) return "is a whole address";
  return /[?#]/.test(permalink) ? "has a query or a fragment" : void 0;
}
function pathFault(path) {
  if (/[\p{Cc}\p{Surrogate}\ufffd]/u.test(path)) return "has a control character or a damaged one";
  if (path.includes("\\")) return "has a backslash";
  if (process.platform === "win32" && /[<>:"|?*]|[. ](?:\/|$)/.test(path)) return "Windows does not allow";
  for (const name of path.split("/")) {
    if (name === "") return "has an empty part";
    if (name === "." || name === ".." || name.toLowerCase() === ".git") return `has the part "${name}"`;
    if (Buffer.byteLength(name) > 255) return "has a part longer than 255 bytes";
  }
  return void 0;
}
function urlOf(output) {
  const path = `/${output}`;
  return encodePath(path.endsWith("/index.html") ? path.slice(0, -"index.html".length) : path);
}
var XML_EXTENSIONS, XHTML_EXTENSIONS, WEB_EXTENSIONS, PARAM;
var init_routes = __esm({
  "src/site/urls/routes.ts"() {
    "use strict";
    init_problem();
    init_address();
    init_claims();
    init_relative();
    XML_EXTENSIONS = new Set("xml rss atom opml xsl xslt rdf gpx kml".split(" "));
    XHTML_EXTENSIONS = /* @__PURE__ */ new Set(["svg", "xhtml"]);
    WEB_EXTENSIONS = /* @__PURE__ */ new Set([
      ...XML_EXTENSIONS,
      ...XHTML_EXTENSIONS,
      ..."html htm css js mjs map wasm json jsonld geojson ndjson jsonl webmanifest yaml yml toml".split(" "),
      ..."txt md csv tsv ics vcf vtt srt bib asc m3u m3u8 pdf epub zip gz tar bin".split(" "),
      ..."png apng jpg jpeg gif webp avif jxl bmp tif tiff ico woff woff2 ttf otf".split(" "),
      ..."mp3 m4a wav ogg opus flac mp4 webm glb gltf".split(" ")
    ]);
    PARAM = /\[([\p{L}_$][\p{L}\p{N}_$-]*)\]/gu;
  }
});

// src/site/assets/files.ts
function generatedFile(source, extension, text) {
  const contents = Buffer.from(text);
  return { ...hashedName(source, extension, (0, import_node_crypto5.createHash)("sha256").update(contents).digest("hex")), contents };
}
async function copiedFile(root, source) {
  const hash2 = (0, import_node_crypto5.createHash)("sha256");
  for await (const chunk of (0, import_node_fs29.createReadStream)((0, import_node_path35.join)(root, source))) hash2.update(chunk);
  return { ...hashedName(source, import_node_path35.posix.extname(source), hash2.digest("hex")), copyOf: source };
}
function hashedName(source, extension, digest3) {
  const hash2 = digest3.slice(0, 12);
  const name = [...import_node_path35.posix.parse(source).name.normalize("NFC")].slice(0, 50).join("");
  return { path: `assets/${name}-${hash2}${extension}`, hash: hash2 };
}
function projectPath2(root, path) {
  return (0, import_node_path35.relative)(root, (0, import_node_path35.resolve)(root, path)).replaceAll("\\", "/");
}
var import_node_crypto5, import_node_fs29, import_node_path35;
var init_files2 = __esm({
  "src/site/assets/files.ts"() {
    "use strict";
    import_node_crypto5 = require("node:crypto");
    import_node_fs29 = require("node:fs");
    import_node_path35 = require("node:path");
  }
});

// src/site/urls/css.ts
function mapCssUrls(css, map) {
  if (!/url\(|@import|image-set\(/i.test(css)) return css;
  const brackets = [];
  return css.replace(TOKEN2, (token, ...groups) => {
    const [opening, bare, lead = "", string2, closing = "", imageSet] = groups;
    if (bare) {
      const mapped = mapEscaped(bare, map, /[\s"'()\\]/g);
      return mapped === bare ? token : `${opening}${mapped})`;
    }
    if (string2) {
      const isUrl = lead !== "" || brackets.at(-1);
      if (closing && !lead.includes("(")) brackets.pop();
      if (!isUrl) return token;
      return `${lead}${string2[0]}${mapEscaped(string2.slice(1, -1), map, /["'\\]/g)}${string2[0]}${closing}`;
    }
    if (token === ")") brackets.pop();
    else if (token === "(" || imageSet) brackets.push(token !== "(");
    return token;
  });
}
function mapEscaped(written, map, special) {
  const url = written.replace(
    /\\(?:([\da-f]{1,6})\s?|\n|(.))/gi,
    (_, hex, character = "") => hex ? String.fromCodePoint(Math.min(parseInt(hex, 16), 1114111)) : character
  );
  const mapped = map(url);
  return mapped === url ? written : mapped.replace(special, "\\$&");
}
var STRING, TOKEN2;
var init_css = __esm({
  "src/site/urls/css.ts"() {
    "use strict";
    STRING = String.raw`"[^"\\\n]*(?:\\[^][^"\\\n]*)*"|'[^'\\\n]*(?:\\[^][^'\\\n]*)*'`;
    TOKEN2 = new RegExp(
      [
        String.raw`/\*[^]*?(?:\*/|$)`,
        // A namespace's URL is a name, not a link.
        String.raw`@namespace[^;]*`,
        String.raw`(?<![\w-])(url\(\s*)([^\s"'()\\]+(?:\\.[^\s"'()\\]*)*)\s*\)`,
        String.raw`((?<![\w-])url\(\s*|@import\s*)?(${STRING})(\s*\))?`,
        String.raw`\\.|(image-set)?\(|\)`
      ].join("|"),
      "gi"
    );
  }
});

// src/site/assets/inputs.ts
function nearestTsconfig(root, source) {
  return tsconfigCandidates(source).find((file) => (0, import_node_fs30.existsSync)((0, import_node_path36.join)(root, file)));
}
function tsconfigCandidates(source) {
  const folders = [import_node_path36.posix.dirname(source)];
  while (folders.at(-1) !== ".") folders.push(import_node_path36.posix.dirname(folders.at(-1)));
  return folders.map((folder) => import_node_path36.posix.join(folder, "tsconfig.json"));
}
function findInputs(root, { read: read2, metafile, tsconfig }) {
  const files = /* @__PURE__ */ new Set([...read2, ...tsconfigCandidates(read2[0])]);
  const folders = /* @__PURE__ */ new Set();
  const aliasesOf = tsconfig ? readTsconfig(root, tsconfig, files) : () => [];
  function addNearest(folder, name) {
    for (; ; folder = import_node_path36.posix.join(folder, "..")) {
      const file = import_node_path36.posix.join(folder, name);
      const exists = (0, import_node_fs30.existsSync)((0, import_node_path36.join)(root, file));
      if (exists || !file.startsWith("../")) files.add(file);
      if (exists || (0, import_node_path36.join)(root, folder) === (0, import_node_path36.join)(root, folder, "..")) return;
    }
  }
  for (const [input, { imports }] of Object.entries(metafile.inputs)) {
    if (/^(?:<|\(disabled\):)/.test(input)) continue;
    const importer = (0, import_node_fs30.existsSync)((0, import_node_path36.join)(root, input)) ? input : input.replace(/(?:[?#]| with \{).*/, "");
    const folder = import_node_path36.posix.dirname(importer);
    files.add(importer);
    addNearest(folder, "package.json");
    const isInPackage = /(?:^|\/)node_modules\//.test(importer);
    for (const { path, original, external } of imports) {
      if (external && /^\.\.?\/.*\*/.test(path)) {
        for (const listed of foldersMatching(root, import_node_path36.posix.join(folder, path))) folders.add(listed);
      }
      if (external || original === void 0 || /^[a-z]+:/i.test(original)) continue;
      const [name] = /^(?:@[^/]+\/)?[^./#][^/]*/.exec(original) ?? [];
      if (name) addNearest(folder, `node_modules/${name}/package.json`);
      if (isInPackage) continue;
      const beside = original[0] === "." || importer.endsWith(".css") ? [import_node_path36.posix.join(folder, original)] : [];
      for (const target of [...beside, ...aliasesOf(original)]) {
        for (const candidate of candidatesFor(target)) files.add(candidate);
      }
    }
  }
  return { files: [...files].filter((file) => !isFolder2((0, import_node_path36.join)(root, file))).sort(), folders: [...folders].sort() };
}
function readTsconfig(root, tsconfig, files) {
  const { createPathsMatcher, parseTsconfig } = require("./vendor/get-tsconfig.js");
  const calls = /* @__PURE__ */ new Map();
  const path = (0, import_node_path36.join)(root, tsconfig);
  try {
    const matcher2 = createPathsMatcher({ path, config: parseTsconfig(path, calls) });
    return (specifier) => (matcher2?.(specifier) ?? []).map((target) => projectPath2(root, target));
  } catch {
    return () => [];
  } finally {
    for (const call of calls.keys()) {
      const [, method, looked] = /^(existsSync|readFileSync):(.*?)(?::utf-?8)?$/.exec(call) ?? [];
      const file = looked && projectPath2(root, looked);
      if (file && (method === "readFileSync" || !file.startsWith("../"))) files.add(file);
    }
  }
}
function candidatesFor(target) {
  const asTypeScript = [target.replace(/\.([cm]?)js$/, ".$1ts"), target.replace(/\.jsx?$/, ".tsx")];
  if (EXTENSIONS2.includes(import_node_path36.posix.extname(target)) || /\.[cm][jt]s$/.test(target)) return [target, ...asTypeScript];
  return [
    target,
    import_node_path36.posix.join(target, "package.json"),
    ...EXTENSIONS2.flatMap((extension) => [target + extension, import_node_path36.posix.join(target, `index${extension}`)])
  ];
}
function foldersMatching(root, glob) {
  const top = import_node_path36.posix.dirname(glob.slice(0, glob.indexOf("*") + 1));
  if (!glob.includes("**") || !isFolder2((0, import_node_path36.join)(root, top))) return [top];
  const below = (0, import_node_fs30.readdirSync)((0, import_node_path36.join)(root, top), { recursive: true, withFileTypes: true }).filter((entry) => entry.isDirectory()).map((entry) => projectPath2(root, (0, import_node_path36.join)(entry.parentPath, entry.name)));
  return [top, ...below];
}
function isFolder2(path) {
  return (0, import_node_fs30.existsSync)(path) && (0, import_node_fs30.statSync)(path).isDirectory();
}
var import_node_fs30, import_node_path36, EXTENSIONS2;
var init_inputs2 = __esm({
  "src/site/assets/inputs.ts"() {
    "use strict";
    import_node_fs30 = require("node:fs");
    import_node_path36 = require("node:path");
    init_files2();
    EXTENSIONS2 = [".tsx", ".ts", ".jsx", ".js", ".css", ".json"];
  }
});

// src/site/assets/sources.ts
function sourcesPlugin({ root, basePath }, copies) {
  async function publish(path) {
    const source = projectPath2(root, path);
    if (!copies.has(source)) copies.set(source, await copiedFile(root, source));
    return encodePath(copies.get(source).path);
  }
  async function resolveCssUrl(build2, { path: url, resolveDir }) {
    if (url === "" || url[0] === "#" || isAbsolute10(url)) return { path: url, external: true };
    const [written, suffix] = splitSuffix(url);
    const beside = (0, import_node_path37.join)(resolveDir, decodePercents(written));
    const path = (0, import_node_fs31.statSync)(beside, { throwIfNoEntry: false })?.isFile() ? beside : (await build2.resolve(written, { kind: "import-rule", resolveDir })).path;
    if (path) return { path: import_node_path37.posix.basename(await publish(path)) + suffix, external: true };
    return { errors: [{ text: `there is no file ${projectPath2(root, beside)} for url(${url})` }] };
  }
  async function load(path) {
    if (MEDIA.test(path)) return { contents: JSON.stringify(`${basePath}/${await publish(path)}`), loader: "json" };
    const file = projectPath2(root, path);
    const loader = path.endsWith(".module.css") ? "local-css" : LOADERS2[(0, import_node_path37.extname)(path).toLowerCase()];
    return loader && { contents: decodeText((0, import_node_fs31.readFileSync)(path), file), loader };
  }
  return {
    name: "sources",
    setup(build2) {
      build2.onResolve({ filter: /^\// }, ({ path, kind }) => {
        if (kind === "entry-point" || !isRootRelative(path)) return void 0;
        return { path: kind === "url-token" || kind === "import-rule" ? path : basePath + path, external: true };
      });
      build2.onResolve({ filter: /^/ }, (args) => args.kind === "url-token" ? resolveCssUrl(build2, args) : void 0);
      build2.onLoad(
        { filter: /^/, namespace: "file" },
        ({ path }) => (
          // Packages are left to esbuild, which reads them faster.
          /[\\/]node_modules[\\/]/.test(path.slice(root.length)) && !MEDIA.test(path) ? void 0 : load(path)
        )
      );
    }
  };
}
var import_node_fs31, import_node_path37, LOADERS2, MEDIA;
var init_sources3 = __esm({
  "src/site/assets/sources.ts"() {
    "use strict";
    import_node_fs31 = require("node:fs");
    import_node_path37 = require("node:path");
    init_text();
    init_address();
    init_files2();
    LOADERS2 = {
      ...{ ".ts": "ts", ".mts": "ts", ".cts": "ts", ".tsx": "tsx" },
      ...{ ".js": "js", ".mjs": "js", ".cjs": "js", ".jsx": "jsx" },
      ...{ ".css": "css", ".json": "json", ".txt": "text" }
    };
    MEDIA = /\.(?:a?png|jpe?g|gif|webp|avif|svg|ico|woff2?|[ot]tf|mp[34]|m4a|wav|ogg|opus|webm|vtt|pdf|wasm|glb)$/i;
  }
});

// npm:@jridgewell/trace-mapping
var trace_mapping_exports = {};
__export(trace_mapping_exports, {
  default: () => import_jridgewell_trace_mapping.default
});
var import_jridgewell_trace_mapping;
var init_trace_mapping = __esm({
  "npm:@jridgewell/trace-mapping"() {
    __reExport(trace_mapping_exports, require("./vendor/jridgewell-trace-mapping.js"));
    import_jridgewell_trace_mapping = __toESM(require("./vendor/jridgewell-trace-mapping.js"));
  }
});

// src/site/assets/environment.ts
var environment_exports = {};
__export(environment_exports, {
  environmentWarnings: () => environmentWarnings
});
async function environmentWarnings(root, { inputs }, script) {
  const files = Object.keys(inputs).filter((file) => /^(?!(.*\/)?node_modules\/|[^/]*:).*\.[cm]?[jt]sx?$/.test(file));
  const uses = await Promise.all(files.sort().map((file) => usesIn(root, file)));
  return uses.flat().filter(({ written }) => script.includes(written)).map(({ written, file, line }) => {
    const message = `${written} stays in the bundle, and a browser has no \`process\`.`;
    return { severity: "warning", file, line, message, hint: HINT };
  });
}
async function usesIn(root, file) {
  const text = decodeText((0, import_node_fs32.readFileSync)((0, import_node_path38.resolve)(root, file)), file);
  if (!text.includes("process")) return [];
  const esbuild = await loadEsbuild();
  try {
    const { code, map } = await esbuild.transform(text, {
      loader: LOADERS2[(0, import_node_path38.extname)(file)],
      target: "es2022",
      sourcemap: "external",
      logLevel: "silent"
    });
    const offsets = parseModule(code).scopes.globalScope.through.filter(({ identifier }) => identifier.name === "process").map(({ identifier }) => identifier.start);
    if (offsets.some((offset) => code.endsWith("typeof ", offset))) return [];
    const trace = new trace_mapping_exports.TraceMap(map);
    return offsets.flatMap((offset) => {
      const [written] = /^process\??\.env\b(?:\??\.[\w$]+)?/.exec(code.slice(offset)) ?? [];
      if (written === void 0 || written.endsWith(".NODE_ENV")) return [];
      const lines = code.slice(0, offset).split("\n");
      const { line } = (0, trace_mapping_exports.originalPositionFor)(trace, { line: lines.length, column: lines.at(-1).length });
      return [{ written, file, line: line ?? void 0 }];
    });
  } catch {
    return [];
  }
}
var import_node_fs32, import_node_path38, HINT;
var init_environment = __esm({
  "src/site/assets/environment.ts"() {
    "use strict";
    init_trace_mapping();
    import_node_fs32 = require("node:fs");
    import_node_path38 = require("node:path");
    init_esbuild();
    init_syntax2();
    init_text();
    init_sources3();
    HINT = "Read the variable in the page, and pass its value in a data attribute.";
  }
});

// src/site/assets/compile.ts
var compile_exports2 = {};
__export(compile_exports2, {
  compile: () => compile2
});
async function compile2(request) {
  const { root, source, basePath } = request;
  const tsconfig = nearestTsconfig(root, source);
  const copies = /* @__PURE__ */ new Map();
  const esbuild = await loadEsbuild();
  const { outputFiles, metafile, warnings } = await esbuild.build({
    ...OPTIONS,
    absWorkingDir: root,
    entryPoints: [{ in: (0, import_node_path39.join)(root, source), out: "asset" }],
    // Left to itself, esbuild would also obey a tsconfig.json in a folder above the project.
    ...tsconfig ? { tsconfig: (0, import_node_path39.join)(root, tsconfig) } : { tsconfigRaw: "{}" },
    plugins: [sourcesPlugin(request, copies)]
  }).catch((failure) => {
    throw failure.errors?.[0] ? toError(failure.errors[0], request) : failure;
  });
  const [script, css] = [".js", ".css"].map((ending) => outputFiles.find(({ path }) => path.endsWith(ending))?.text);
  const files = [];
  if (css !== void 0) {
    const text = mapCssUrls(css, (url) => isRootRelative(url) ? basePath + url : url);
    files.push(generatedFile(source, ".css", text));
  }
  if (script !== void 0) {
    const loader = files[0] ? styleSheetLoader(`${basePath}/${encodePath(files[0].path)}`) : "";
    files.unshift(generatedFile(source, ".js", scoped(loader + script.replace(/^#!.*\n/, ""))));
  }
  const problems = warnings.map((warning) => ({
    severity: "warning",
    message: sentence(warning),
    ...place(warning, root)
  }));
  if (script !== void 0 && /\bprocess\??\.env\b/.test(script)) {
    const { environmentWarnings: environmentWarnings2 } = await Promise.resolve().then(() => (init_environment(), environment_exports));
    problems.push(...await environmentWarnings2(root, metafile, script));
  }
  const byPath = new Map([...copies.keys()].sort().map((key) => [copies.get(key).path, copies.get(key)]));
  return {
    files: [...files, ...byPath.values()],
    inputs: findInputs(root, { read: [source, ...copies.keys()], metafile, tsconfig }),
    warnings: problems
  };
}
function styleSheetLoader(url) {
  const link2 = `Object.assign(document.createElement("link"),{rel:"stylesheet",href:${JSON.stringify(url)}})`;
  return `globalThis.document?.head.append(${link2});`;
}
function scoped(code) {
  try {
    new import_node_vm2.Script(`(class{static{${code}
}})`);
  } catch {
    return code;
  }
  return `(()=>{"use strict";${code}})();
`;
}
function toError(message, { root, source }) {
  if (message.detail instanceof UserError) return message.detail;
  return new UserError(sentence(message), { file: source, ...place(message, root), hint: hintFor(message) });
}
function hintFor({ text, notes }) {
  const [, name] = /^Could not resolve "((?:@[^/"]+\/)?[^./"][^/"]*)/.exec(text) ?? [];
  if (name === void 0) return void 0;
  if (name === "tsx-pages" || notes.some((note) => note.text.includes("built into node"))) {
    return `${name} exists only at build time, and this file is bundled for browsers.`;
  }
  return notes.some((note) => note.location) ? notes[0].text : `If it is a package, install it: npm install ${name}`;
}
function sentence({ text }) {
  return text.replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase()).replace(/(?<![.?])$/, ".");
}
function place({ location: location2 }, root) {
  if (!location2) return {};
  const column = Buffer.from(location2.lineText).toString("utf8", 0, location2.column).length + 1;
  return { file: projectPath2(root, location2.file), line: location2.line, column };
}
var import_node_path39, import_node_vm2, OPTIONS;
var init_compile2 = __esm({
  "src/site/assets/compile.ts"() {
    "use strict";
    import_node_path39 = require("node:path");
    import_node_vm2 = require("node:vm");
    init_problem();
    init_esbuild();
    init_address();
    init_css();
    init_files2();
    init_inputs2();
    init_sources3();
    OPTIONS = {
      bundle: true,
      minify: true,
      format: "esm",
      platform: "browser",
      target: ["es2022", "chrome111", "firefox114", "safari16.4"],
      jsx: "automatic",
      // A licence's comment stays where it is: gathered at the end, each would be listed under its file's path.
      legalComments: "inline",
      outdir: "assets",
      write: false,
      metafile: true,
      logLevel: "silent"
    };
  }
});

// src/site/assets/bundle.ts
var bundle_exports = {};
__export(bundle_exports, {
  bundleAsset: () => bundleAsset
});
async function bundleAsset({ root, source, basePath }) {
  const size = sizeOf(root, source);
  if (!BUNDLED.test(source)) {
    return { files: [await copiedFile(root, source)], inputs: { files: [source], folders: [] }, warnings: [] };
  }
  if (size > MAX_SOURCE_BYTES) {
    throw new UserError("this file is over 32 MB, the limit for a source.", {
      file: source,
      hint: "Put it in public/ to publish it as it is."
    });
  }
  const { compile: compile3 } = await Promise.resolve().then(() => (init_compile2(), compile_exports2));
  return compile3({ root: (0, import_node_fs33.realpathSync)(root), source, basePath });
}
function sizeOf(root, source) {
  const hint = "asset() takes the path of a file, from the project's folder.";
  try {
    const stats = (0, import_node_fs33.statSync)((0, import_node_path40.join)(root, source));
    if (stats.isFile()) return stats.size;
  } catch (error) {
    if (codeOf(error) === "ELOOP") throw new UserError(`the asset ${source} is a loop of symbolic links.`);
    if (codeOf(error) !== "ENOENT" && codeOf(error) !== "ENOTDIR") throw error;
    throw new UserError(`the asset ${source} does not exist.`, { hint });
  }
  throw new UserError(`the asset ${source} is not a file.`, { hint });
}
var import_node_fs33, import_node_path40, BUNDLED;
var init_bundle = __esm({
  "src/site/assets/bundle.ts"() {
    "use strict";
    import_node_fs33 = require("node:fs");
    import_node_path40 = require("node:path");
    init_problem();
    init_text();
    init_files2();
    BUNDLED = /\.(?:[cm]?[jt]s|[jt]sx|css)$/i;
  }
});

// src/site/asset-rules.ts
var import_node_path41, HASHED, AssetRules;
var init_asset_rules = __esm({
  "src/site/asset-rules.ts"() {
    "use strict";
    import_node_path41 = require("node:path");
    init_generated();
    init_inputs();
    init_paths();
    init_problem();
    init_recorder();
    init_version();
    init_routes();
    HASHED = /-([0-9a-f]{12})/g;
    AssetRules = class {
      #site;
      #assets = /* @__PURE__ */ new Map();
      #bundles = /* @__PURE__ */ new Map();
      /** The assets whose URLs the project's code has been given, by their hash. */
      #given = /* @__PURE__ */ new Map();
      constructor(site) {
        this.#site = site;
        site.engine.cache.probes.define("asset", {
          read: (source) => this.#outputOf(source),
          describe: (source) => `the asset ${source} changed`
        });
      }
      /** Our own promises are made outside the reading, where nobody has to remember who started them. */
      use(path, reading) {
        const { root } = this.#site.engine.cache.files;
        const source = projectPath(root, (0, import_node_path41.isAbsolute)(path) && !path.startsWith(root) ? `.${path}` : path);
        const keepers = reading.keepers();
        const caller = new Error();
        return untracked(async () => {
          try {
            const output = await this.#outputOf(source);
            reading.note(`asset:${source}`, output, keepers);
            return urlOf(output);
          } catch (error) {
            reading.note(`asset:${source}`, "unreadable", keepers);
            if (!(error instanceof UserError)) throw error;
            throw Object.assign(new UserError(error.message, error.details), { stack: caller.stack });
          }
        });
      }
      usedIn(page) {
        if (this.#given.size === 0) return [];
        const text = typeof page === "string" ? page : Buffer.from(page.buffer, page.byteOffset, page.length).toString("latin1");
        const used = /* @__PURE__ */ new Map();
        for (const hash2 of new Set(Array.from(text.matchAll(HASHED), (match) => match[1]))) {
          const given = [...this.#given.get(hash2) ?? []];
          const named = given.filter(([, output]) => text.includes(urlOf(output).slice("/assets".length)));
          for (const [source, output] of named.length > 0 ? named : given) used.set(source, output);
        }
        return [...used].map(([source, output]) => [output, source]);
      }
      /** The files to publish for some uses, each with its source and the task that writes it. */
      async filesFor(uses) {
        const files = /* @__PURE__ */ new Map();
        for (const [output, source] of uses) {
          if (files.has(output)) continue;
          const asset2 = await this.#describe(source).catch(() => void 0);
          if (asset2?.files[0]?.path !== output) continue;
          this.#site.engine.warnings.push(...asset2.warnings);
          for (const file of asset2.files) {
            if (/^assets\/[^/\\\0]+-[0-9a-f]{12}[^/\\\0]*$/.test(file.path))
              files.set(file.path, { source, build: () => this.#publish(source, file) });
          }
        }
        return files;
      }
      /** A check of a cached input counts as giving it out: `routes()` may have left the URL in a page's `params`. */
      async #outputOf(source) {
        const output = (await this.#describe(source)).files[0].path;
        const hash2 = [...output.matchAll(HASHED)].at(-1)[1];
        this.#given.set(hash2, (this.#given.get(hash2) ?? /* @__PURE__ */ new Map()).set(source, output));
        return output;
      }
      async #publish(source, { path: output, content }) {
        const { engine, shelf } = this.#site;
        const path = this.#site.pathOf(output);
        if (content !== void 0 && !engine.outputs && engine.cache.files.content(path) === content) {
          engine.upToDate++;
          return { fingerprint: content };
        }
        const fileOf = async () => {
          const file = (await this.#bundle(source)).files.find((made) => made.path === output);
          if (!file) throw new UserError("This asset changed during the build.", { file: source });
          return file;
        };
        if (content !== void 0) return copy(engine, (await fileOf()).copyOf, path);
        return generate(engine, shelf, {
          name: `/${output}`,
          recipe: output,
          path,
          make: async () => ({ bytes: (await fileOf()).contents })
        });
      }
      #describe(source) {
        if (!this.#assets.has(source)) {
          const { engine, shelf, basePath } = this.#site;
          const rule = {
            name: `asset ${source}`,
            recipe: `${toolVersion()} ${basePath}`,
            make: (inputs) => this.#make(source, inputs)
          };
          this.#assets.set(source, (async () => JSON.parse(await derive(engine, shelf, rule)))());
        }
        return this.#assets.get(source);
      }
      async #make(source, inputs) {
        const { files, probes } = this.#site.engine.cache;
        const began = Date.now();
        const bundle = await this.#bundle(source);
        for (const file of bundle.inputs.files) {
          inputs.add(`file:${file}`, probes.read(`file:${file}`));
          const changed = files.stat(file)?.ctimeMs ?? 0;
          if (changed > began - 5 && changed <= Date.now()) inputs.add(`${VOLATILE}:a file that was changing`, "used");
        }
        for (const folder of bundle.inputs.folders) inputs.add(`list:${folder}`, probes.read(`list:${folder}`));
        const asset2 = {
          files: bundle.files.map(({ path, copyOf }) => ({ path, content: copyOf && files.content(copyOf) })),
          warnings: bundle.warnings
        };
        return JSON.stringify(asset2);
      }
      #bundle(source) {
        if (!this.#bundles.has(source)) {
          const request = { root: this.#site.engine.cache.files.root, source, basePath: this.#site.basePath };
          this.#bundles.set(
            source,
            Promise.resolve().then(() => (init_bundle(), bundle_exports)).then(({ bundleAsset: bundleAsset2 }) => bundleAsset2(request))
          );
        }
        return this.#bundles.get(source);
      }
    };
  }
});

// src/site/urls/attributes.ts
function valueMapperOf(element, attribute, valueOf) {
  if (attribute === "content" && element === "meta") {
    if (valueOf("http-equiv")?.toLowerCase() === "refresh") return refresh;
    return META_URLS.test(valueOf("property") ?? valueOf("name") ?? "") ? whole : void 0;
  }
  const limited = ON_SOME_ELEMENTS.get(attribute);
  return limited?.[0].test(element) ? limited[1] : ON_ANY_ELEMENT.get(attribute);
}
var whole, spaceSeparated, srcset, refresh, ON_ANY_ELEMENT, ON_SOME_ELEMENTS, META_URLS;
var init_attributes = __esm({
  "src/site/urls/attributes.ts"() {
    "use strict";
    init_css();
    whole = (value, map) => {
      const url = value.trim();
      const mapped = map(url);
      return mapped === url ? value : mapped;
    };
    spaceSeparated = (value, map) => value.replace(/\S+/g, (url) => map(url));
    srcset = (value, map) => value.replace(/([^\s,](?:\S*[^\s,])?)([^,]*)/g, (_, url, descriptor) => map(url) + descriptor);
    refresh = (value, map) => {
      const [, before, quote3, rest] = /^(\s*[\d.]+\s*[;,\s]\s*(?:url\s*=\s*)?(["']?))([^]*)$/i.exec(value) ?? [];
      if (!rest) return value;
      const end = quote3 && rest.includes(quote3) ? rest.indexOf(quote3) : rest.length;
      return before + whole(rest.slice(0, end), map) + rest.slice(end);
    };
    ON_ANY_ELEMENT = /* @__PURE__ */ new Map([
      ["href", whole],
      ["xlink:href", whole],
      ["src", whole],
      ["poster", whole],
      ["formaction", whole],
      ["srcset", srcset],
      ["imagesrcset", srcset],
      ["style", mapCssUrls]
    ]);
    ON_SOME_ELEMENTS = /* @__PURE__ */ new Map([
      ["action", [/^form$/, whole]],
      ["data", [/^object$/, whole]],
      ["cite", [/^(?:blockquote|q|ins|del)$/, whole]],
      ["ping", [/^(?:a|area)$/, spaceSeparated]],
      ["background", [/^(?:body|table|tr|td|th)$/, whole]],
      ["longdesc", [/^(?:img|iframe)$/, whole]],
      ["url", [/^(?:enclosure|media:content|media:thumbnail)$/, whole]]
    ]);
    META_URLS = /^(?:og|twitter):(?:url|image|video|audio)(?::(?:url|secure_url|src))?$|^msapplication-tileimage$/i;
  }
});

// src/site/urls/tags.ts
function visitTags(text, isXml, visitor) {
  const switches = [];
  let isForeign = isXml;
  let at = 0;
  for (NEXT_TAG.lastIndex = at; NEXT_TAG.test(text); NEXT_TAG.lastIndex = at) {
    at = NEXT_TAG.lastIndex - 1;
    const isEnd = text[at + 1] === "/";
    const nameStart = at + (isEnd ? 2 : 1);
    if (!startsName(text.charCodeAt(nameStart), isXml)) {
      if (text.startsWith("<?xml-stylesheet", at)) {
        const attributes2 = [];
        readAttributes(text, at + "<?xml-stylesheet".length, attributes2, true);
        visitor.tag("?xml-stylesheet", attributes2);
      }
      at = endOfNonTag(text, at, isForeign);
      continue;
    }
    TAG_NAME.lastIndex = nameStart;
    TAG_NAME.test(text);
    const nameEnd = TAG_NAME.lastIndex;
    at = nameEnd + 1;
    const name = isXml ? text.slice(nameStart, nameEnd) : text.slice(nameStart, nameEnd).toLowerCase();
    let closesItself = false;
    if (text[nameEnd] !== ">") {
      const attributes2 = [];
      at = readAttributes(text, nameEnd, attributes2, isXml);
      if (at === -1) return;
      closesItself = text[at - 2] === "/" && attributes2.at(-1)?.end !== at - 1;
      if (!isEnd && attributes2.length > 0) visitor.tag(name, withoutRepeats(attributes2));
    }
    if (isEnd) {
      if (switches.includes(name)) switches.length = switches.lastIndexOf(name);
    } else if (closesItself && (isForeign || FOREIGN_ROOTS.has(name))) {
      continue;
    } else if (name === "style" || name === "script" || !isForeign && TEXT_ENDS.has(name)) {
      const end = name === "script" && !isForeign ? endOfScript(text, at) : find(TEXT_ENDS.get(name), text, at);
      if (name === "style") visitor.style(at, end, isForeign && !text.slice(at, end).includes("<![CDATA["));
      at = end;
    } else if (name === "plaintext" && !isForeign) {
      return;
    } else if (!isXml && (FOREIGN_ROOTS.has(name) || isForeign && HTML_ISLANDS.has(name))) {
      if (switches.length < MAX_DEPTH2) switches.push(name);
    }
    isForeign = isXml || FOREIGN_ROOTS.has(switches.at(-1) ?? "");
  }
}
function startsName(code, isXml) {
  const lower = code | 32;
  return lower >= 97 && lower <= 122 || isXml && (code === 95 || code > 127);
}
function readAttributes(text, start2, into, keepCase) {
  for (PLAIN_NAME.lastIndex = start2; PLAIN_NAME.test(text); PLAIN_NAME.lastIndex = start2) {
    const inside = PLAIN_NAME.lastIndex;
    const end = text.indexOf('"', inside) + 1;
    if (end === 0) return -1;
    into.push({ name: text.slice(start2 + 1, inside - 2), value: text.slice(inside, end - 1), start: inside - 1, end });
    start2 = end;
  }
  if (text[start2] === ">") return start2 + 1;
  ATTRIBUTE.lastIndex = start2;
  for (; ; ) {
    const match = ATTRIBUTE.exec(text);
    const name = match[1];
    const end = ATTRIBUTE.lastIndex;
    if (name === void 0) return match[0].endsWith(">") ? end : -1;
    const written = match[2] ?? "";
    const value = written[0] === '"' || written[0] === "'" ? written.slice(1, -1) : written;
    into.push({ name: keepCase ? name : name.toLowerCase(), value, start: end - written.length, end });
  }
}
function withoutRepeats(attributes2) {
  if (attributes2.length === 1) return attributes2;
  if (attributes2.length === 2 && attributes2[0].name !== attributes2[1].name) return attributes2;
  const names = /* @__PURE__ */ new Set();
  return attributes2.filter(({ name }) => !names.has(name) && names.add(name));
}
function endOfNonTag(text, at, allowsCdata) {
  const after = (mark) => {
    const found = text.indexOf(mark, at);
    return found === -1 ? text.length : found + mark.length;
  };
  if (text.startsWith("<!--", at)) {
    return text.startsWith(">", at + 4) || text.startsWith("->", at + 4) ? after(">") : find(COMMENT_END, text, at + 4);
  }
  if (allowsCdata && text.startsWith("<![CDATA[", at)) return after("]]>");
  const next = text[at + 1];
  return next === "!" || next === "?" || next === "/" ? after(">") : at + 1;
}
function endOfScript(text, start2) {
  let state = "plain";
  SCRIPT_MARK.lastIndex = start2;
  for (let match; match = SCRIPT_MARK.exec(text); ) {
    const [mark] = match;
    if (mark === "-->") state = "plain";
    else if (mark === "<!") state = state === "plain" ? "comment" : state;
    else if (mark[1] !== "/") state = state === "comment" ? "nested" : state;
    else if (state === "nested") state = "comment";
    else return match.index;
  }
  return text.length;
}
function find(pattern, text, start2) {
  pattern.lastIndex = start2;
  return pattern.exec(text)?.index ?? text.length;
}
var TAG_NAME, ATTRIBUTE, PLAIN_NAME, COMMENT_END, SCRIPT_MARK, TEXT_ENDS, FOREIGN_ROOTS, HTML_ISLANDS, SPECIAL2, NEXT_TAG, MAX_DEPTH2;
var init_tags = __esm({
  "src/site/urls/tags.ts"() {
    "use strict";
    TAG_NAME = /[^\t\n\f\r />]*/y;
    ATTRIBUTE = /[\t\n\f\r /]*(?:>|$|([^\t\n\f\r />][^\t\n\f\r />=]*)(?:[\t\n\f\r ]*=[\t\n\f\r ]*("[^"]*"?|'[^']*'?|[^\t\n\f\r >]*))?)/y;
    PLAIN_NAME = / [a-z-]+="/y;
    COMMENT_END = /--!?>/g;
    SCRIPT_MARK = /<!(?=--)|-->|<\/?script[\t\n\f\r />]/gi;
    TEXT_ENDS = new Map(
      ["script", "style", "title", "textarea", "xmp", "iframe", "noembed", "noframes"].map((name) => [
        name,
        new RegExp(`</${name}[\\t\\n\\f\\r />]`, "gi")
      ])
    );
    FOREIGN_ROOTS = /* @__PURE__ */ new Set(["svg", "math"]);
    HTML_ISLANDS = /* @__PURE__ */ new Set(["foreignobject", "desc", "title", "mtext"]);
    SPECIAL2 = [...TEXT_ENDS.keys(), ...FOREIGN_ROOTS, ...HTML_ISLANDS, "plaintext"].join("|");
    NEXT_TAG = new RegExp(`<(?!/?(?!(?:${SPECIAL2})>)[a-z][a-z0-9]*>)`, "g");
    MAX_DEPTH2 = 512;
  }
});

// src/site/urls/rewrite.ts
function mapUrls(text, map, { isXml = false, onId, mapBase } = {}) {
  let result = "";
  let copied = 0;
  function replace(start2, end, replacement) {
    result += text.slice(copied, start2) + replacement;
    copied = end;
  }
  function tag(element, attributes2) {
    const valueOf = (name) => attributes2.find((other) => other.name === name)?.value;
    for (const { name, value, start: start2, end } of attributes2) {
      if (value === "") continue;
      if (name === "id" || name === "name" && element === "a") {
        onId?.(decode(value));
        continue;
      }
      const mapValue = name === "srcdoc" && element === "iframe" ? mapFrame : valueMapperOf(element, name, valueOf);
      if (!mapValue) continue;
      const decoded = decode(value);
      const mapped = mapValue(decoded, element === "base" && mapBase || map);
      if (mapped !== decoded) replace(start2, end, `"${escape2(mapped, /[&<>"]/g)}"`);
    }
  }
  function style(start2, end, escaped) {
    const css = escaped ? decode(text.slice(start2, end)) : text.slice(start2, end);
    const mapped = mapCssUrls(css, map);
    if (mapped !== css) replace(start2, end, escaped ? escape2(mapped, /[&<>]/g) : mapped);
  }
  visitTags(text, isXml, { tag, style });
  return copied === 0 ? text : result + text.slice(copied);
}
function mapFrame(html, map) {
  return mapUrls(html, (url) => url[0] === "#" ? url : map(url));
}
function escape2(text, special) {
  return text.replace(special, (character) => ESCAPES[character]);
}
function decode(value) {
  if (!value.includes("&")) return value;
  if (!/&(?!(?:amp|lt|gt|quot);)/.test(value)) return value.replace(/&\w+;/g, (reference) => UNESCAPES[reference]);
  return require("./vendor/entities-decode.js").decodeHTMLAttribute(value);
}
var ESCAPES, UNESCAPES;
var init_rewrite2 = __esm({
  "src/site/urls/rewrite.ts"() {
    "use strict";
    init_attributes();
    init_css();
    init_tags();
    ESCAPES = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
    UNESCAPES = Object.fromEntries(Object.entries(ESCAPES).map(([character, reference]) => [reference, character]));
  }
});

// src/site/content/embed.ts
function embeddable({ html, headings }, post) {
  if (!html.includes("#")) return html;
  const headingIds = new Set(headings.map(({ id }) => id));
  const notes = /* @__PURE__ */ new Set();
  const suffix = `-${hash(post.source.normalize("NFC")).slice(0, 8)}`;
  const renamed = html.includes("footnote-ref") ? html.replace(FOOTNOTE_ID, (id) => (notes.add(id), id + suffix)) : html;
  return mapUrls(renamed, (url) => {
    if (url[0] !== "#") return url;
    const id = decodePercents(url.slice(1));
    return notes.has(id) ? url + suffix : headingIds.has(id) ? post.url + url : url;
  });
}
var FOOTNOTE_ID;
var init_embed = __esm({
  "src/site/content/embed.ts"() {
    "use strict";
    init_hash();
    init_address();
    init_rewrite2();
    FOOTNOTE_ID = /(?<=<sup class="footnote-ref"><a href="#fn\d+" id=")[^"]+|(?<=<li id=")fn\d+(?=" class="footnote-item")/g;
  }
});

// npm:markdown-exit/core
var core_exports = {};
__export(core_exports, {
  default: () => import_markdown_exit_core.default
});
var import_markdown_exit_core;
var init_core = __esm({
  "npm:markdown-exit/core"() {
    __reExport(core_exports, require("./vendor/markdown-exit-core.js"));
    import_markdown_exit_core = __toESM(require("./vendor/markdown-exit-core.js"));
  }
});

// src/site/content/autolinks.ts
function autolinks(parser) {
  parser.inline.ruler.after("text", "web_address", webAddress);
}
function webAddress(state, silent) {
  if (silent || state.linkLevel > 0 || !state.src.startsWith("://", state.pos)) return false;
  const [scheme] = /(?<![a-z])https?$/i.exec(state.src.slice(Math.max(0, state.pos - 6), state.pos)) ?? [];
  if (!scheme || state.pending.length < scheme.length) return false;
  if (!hasValidDomain(state.src, state.pos + "://".length)) return false;
  UP_TO_END.lastIndex = state.pos;
  const rest = trimAddress(UP_TO_END.exec(state.src)[0]);
  state.pending = state.pending.slice(0, -scheme.length);
  const address = scheme + rest;
  state.push("link_open", "a", 1).attrs = [["href", state.md.normalizeLink(address)]];
  state.push("text", "", 0).content = address;
  state.push("link_close", "a", -1);
  state.pos += rest.length;
  return true;
}
function linkBareAddresses(blocks, parser) {
  for (const block2 of blocks) {
    if (!block2.children || !/www\.|@/.test(block2.content)) continue;
    let linkDepth = 0;
    block2.children = block2.children.flatMap((token) => {
      const tag = token.type === "html_inline" ? token.content : "";
      if (token.type === "link_open" || /^<a[\s>]/i.test(tag)) linkDepth++;
      else if (token.type === "link_close" || /^<\/a[\s>]/i.test(tag)) linkDepth = Math.max(0, linkDepth - 1);
      return token.type === "text" && linkDepth === 0 ? splitText(token.content, parser) : token;
    });
  }
}
function splitText(text, parser) {
  const tokens = [];
  const addText = (content) => tokens.push(Object.assign(new core_exports.Token("text", "", 0), { content }));
  let done = 0;
  for (const { 0: match, index } of text.matchAll(BARE_ADDRESS)) {
    const isWeb = match.startsWith("www.");
    const address = isWeb ? trimAddress(match) : match;
    if (isWeb ? !hasValidDomain(address, 0) : !/[a-z]$/i.test(address)) continue;
    const href = isWeb ? `http://${address}` : address.replace(/^(?:mailto:)?/, "mailto:");
    addText(text.slice(done, index));
    tokens.push(Object.assign(new core_exports.Token("link_open", "a", 1), { attrs: [["href", parser.normalizeLink(href)]] }));
    addText(address);
    tokens.push(new core_exports.Token("link_close", "a", -1));
    done = index + address.length;
  }
  addText(text.slice(done));
  return tokens;
}
function trimAddress(address) {
  const unmatched = (open2, close) => address.split(close).length - address.split(open2).length;
  const surplus = {};
  let end = address.length;
  for (; end > 0; end--) {
    const last2 = address[end - 1];
    if (last2 === ")" || last2 === "]") {
      surplus[last2] = (surplus[last2] ?? unmatched(last2 === ")" ? "(" : "[", last2)) - 1;
      if (surplus[last2] < 0) break;
    } else if (last2 === ";") {
      end -= (/&[a-z\d]+;$/i.exec(address.slice(Math.max(0, end - 34), end))?.[0].length ?? 1) - 1;
    } else if (!`?!.,:*_~'"\\\u2019\u201D\xBB`.includes(last2)) break;
  }
  return address.slice(0, end);
}
function hasValidDomain(text, start2) {
  DOMAIN.lastIndex = start2;
  const [domain] = DOMAIN.exec(text) ?? [];
  return domain !== void 0 && !domain.split(".").slice(-2).join().includes("_");
}
var REST, UP_TO_END, DOMAIN, BARE_ADDRESS;
var init_autolinks = __esm({
  "src/site/content/autolinks.ts"() {
    "use strict";
    init_core();
    REST = String.raw`[^\s<\u3000-\u3003\u3008-\u3011\uff01\uff08\uff09\uff0c\uff1a\uff1b\uff1f]*`;
    UP_TO_END = new RegExp(REST, "y");
    DOMAIN = /[\p{L}\p{N}](?:[\p{L}\p{N}_.-]{0,251}[\p{L}\p{N}])?/uy;
    BARE_ADDRESS = new RegExp(
      String.raw`(?<![\w.@/:-])www\.[\p{L}\p{N}]${REST}|(?<![\w.+@/-])(?:mailto:)?[\w.+-]+@[\w-]+(?:\.[\w-]+)+`,
      "gu"
    );
  }
});

// npm:github-slugger
var github_slugger_exports = {};
__export(github_slugger_exports, {
  default: () => import_github_slugger.default
});
var import_github_slugger;
var init_github_slugger = __esm({
  "npm:github-slugger"() {
    __reExport(github_slugger_exports, require("./vendor/github-slugger.js"));
    import_github_slugger = __toESM(require("./vendor/github-slugger.js"));
  }
});

// src/site/content/blocks.ts
function nameHeadings(tokens) {
  const slugger = new import_github_slugger.default();
  const found = [];
  for (let index = 0; index < tokens.length; index++) {
    if (tokens[index].type !== "heading_open") continue;
    const ownId = takeOwnId(tokens[index + 1]);
    if (ownId) slugger.occurrences[ownId] = 0;
    found.push({ opening: tokens[index], inline: tokens[index + 1], ownId });
  }
  return found.map(({ opening, inline, ownId }) => {
    const text = textOf2(inline.children);
    const id = ownId ?? slugger.slug(/[a-z]/.test(text) || (0, github_slugger_exports.slug)(text) ? text : "section");
    opening.attrSet("id", id);
    return { level: Number(opening.tag[1]), id, text: text.trim() };
  });
}
function takeOwnId({ content, children }) {
  const match = content.endsWith("}") ? OWN_ID.exec(content) : null;
  const last2 = children.at(-1);
  if (!match || last2?.type !== "text" || !last2.content.endsWith(match[0])) return void 0;
  last2.content = last2.content.slice(0, -match[0].length).trimEnd();
  return match[1];
}
function textOf2(tokens) {
  let text = "";
  for (const { type, content } of tokens) {
    if (type === "text" || type === "code_inline") text += content;
    else if (type === "softbreak" || type === "hardbreak") text += " ";
  }
  return text;
}
function markTasks(tokens) {
  for (let index = 0; index < tokens.length; index++) {
    const item = tokens[index];
    if (item.type !== "list_item_open" || tokens[index + 1].type !== "paragraph_open") continue;
    const inline = tokens[index + 2];
    const [marker] = /^\[[ xX]\](?=\s)/.exec(inline.content) ?? [];
    const first = inline.children?.[0];
    if (!marker || first?.type !== "text" || !first.content.startsWith(marker)) continue;
    first.content = first.content.slice(marker.length);
    const checkbox = new core_exports.Token("html_inline", "", 0);
    checkbox.content = `<input type="checkbox" disabled${marker === "[ ]" ? "" : " checked"}>`;
    inline.children.unshift(checkbox);
    item.attrSet("class", "task-list-item");
  }
}
var OWN_ID;
var init_blocks = __esm({
  "src/site/content/blocks.ts"() {
    "use strict";
    init_github_slugger();
    init_core();
    OWN_ID = /\s\{#([^\s{}#]+)\}$/;
  }
});

// src/site/content/inline.ts
function inlineSyntax(parser) {
  parser.inline.ruler.at("text", plainText);
  parser.inline.ruler.at("strikethrough", tildes);
  parser.inline.ruler2.at("strikethrough", pairTildes);
}
function plainText(state, silent) {
  const { src, pos, posMax } = state;
  let end = pos;
  for (; end < posMax; end++) {
    const code = src.charCodeAt(end);
    if (code < 128 && STARTS_RULE[code] === 1) break;
  }
  if (end === pos) {
    SHORTCODE.lastIndex = pos;
    if (src[pos] !== "<" || !SHORTCODE.test(src)) return false;
    end++;
  }
  if (!silent) state.pending += src.slice(pos, end);
  state.pos = end;
  return true;
}
function tildes(state, silent) {
  if (silent || state.src.charCodeAt(state.pos) !== TILDE) return false;
  const { length, can_open: open2, can_close: close } = state.scanDelims(state.pos, true);
  state.push("text", "", 0).content = "~".repeat(length);
  if (length <= 2) {
    state.delimiters.push({ marker: TILDE * length, length: 0, token: state.tokens.length - 1, end: -1, open: open2, close });
  }
  state.pos += length;
  return true;
}
function pairTildes(state) {
  if (!state.src.includes("~")) return;
  for (const delimiters of [state.delimiters, ...state.tokens_meta.map((meta) => meta?.delimiters ?? [])]) {
    for (const { marker, token, end } of delimiters) {
      if (marker % TILDE !== 0 || end === -1) continue;
      Object.assign(state.tokens[token], { type: "del_open", tag: "del", nesting: 1, content: "" });
      Object.assign(state.tokens[delimiters[end].token], { type: "del_close", tag: "del", nesting: -1, content: "" });
    }
  }
}
var TILDE, STARTS_RULE, SHORTCODE;
var init_inline = __esm({
  "src/site/content/inline.ts"() {
    "use strict";
    TILDE = 126;
    STARTS_RULE = new Uint8Array(128);
    for (const character of "\n!&*:<[\\]_`~") STARTS_RULE[character.charCodeAt(0)] = 1;
    SHORTCODE = /(?<=\{\{)<[^<\n]*>\}\}/y;
  }
});

// src/site/content/highlight.ts
var highlight_exports = {};
__export(highlight_exports, {
  highlight: () => highlight
});
function libraryFor(language) {
  common ??= isolated(defaultOf(require("./vendor/highlight.js-lib-common.js")));
  if (common.getLanguage(language)) return common;
  all ??= defaultOf(require("./vendor/highlight.js.js"));
  return all.getLanguage(language) && all;
}
function defaultOf(exported) {
  return exported.default ?? exported;
}
function isolated(shared2) {
  const own = shared2.newInstance();
  for (const name of shared2.listLanguages()) own.registerLanguage(name, shared2.getLanguage(name).rawDefinition);
  return own;
}
function highlight(code, info) {
  const [language] = /^[\w+#.-]+/.exec(info) ?? [];
  if (!language || /^(?:text|txt|plain|plaintext|none)$/i.test(language) || code.length > MAX_LENGTH) return "";
  const library2 = libraryFor(language);
  if (!library2) return "";
  return library2.highlight(code, { language, ignoreIllegals: true }).value.replace(
    /<span class="hljs-([\w-]+)[^"]*"/g,
    (span, scope) => STYLES.has(scope) ? `${span} style="${STYLES.get(scope)}"` : span
  );
}
var ROLES, STYLES, common, all, MAX_LENGTH;
var init_highlight = __esm({
  "src/site/content/highlight.ts"() {
    "use strict";
    ROLES = {
      comment: ["#5f6670", "#9aa3ae", "comment quote"],
      keyword: ["#b3234f", "#ff8fa8", "keyword doctag template-tag"],
      string: ["#1a6b3c", "#8fd9a8", "string regexp char code link"],
      constant: ["#0b5cad", "#8cc4ff", "number literal symbol bullet attr attribute meta variable template-variable"],
      name: ["#6b3fb8", "#cdb0ff", "title section name selector-tag selector-id selector-class selector-pseudo"],
      type: ["#944700", "#ffb877", "type built_in selector-attr"],
      added: ["#1a6b3c", "#8fd9a8", "addition"],
      removed: ["#b3234f", "#ff8fa8", "deletion"]
    };
    STYLES = new Map(
      Object.entries(ROLES).flatMap(
        ([role, [light, dark, scopes]]) => scopes.split(" ").map((scope) => [scope, `color:var(--code-${role},light-dark(${light},${dark}))`])
      )
    );
    MAX_LENGTH = 1e5;
  }
});

// src/site/content/renderer.ts
var renderer_exports = {};
__export(renderer_exports, {
  render: () => render2
});
function createParser() {
  const parser = (0, core_exports.createMarkdownExit)({ html: true, maxNesting: MAX_NESTING + 1 });
  parser.disable(["linkify", "replacements", "smartquotes"]).use(inlineSyntax).use(autolinks);
  const normalizeLink = parser.normalizeLink.bind(parser);
  parser.normalizeLink = (url) => ENCODED_URL.test(url) ? url : normalizeLink(url);
  parser.validateLink = () => true;
  return parser;
}
function createFootnoteParser() {
  const exported = require("./vendor/markdown-it-footnote.js");
  const parser = createParser().use(exported.default ?? exported).disable("footnote_inline");
  parser.renderer.rules.footnote_caption = (tokens, index) => String(tokens[index].meta.id + 1);
  parser.renderer.rules.footnote_anchor = (tokens, index) => {
    const { id, subId } = tokens[index].meta;
    const target = `fnref${id + 1}${subId > 0 ? `:${subId}` : ""}`;
    return ` <a href="#${target}" class="footnote-backref" aria-label="Back to reference ${id + 1}">\u21A9\uFE0E</a>`;
  };
  return parser;
}
function parserFor(body) {
  const footnotes = body.includes("[^");
  const tables = body.includes("|");
  const underlines = /\n[ \t>]*[=-]+[ \t]*(?:\n|$)/.test(body);
  const key = Number(footnotes) + 2 * Number(tables) + 4 * Number(underlines);
  if (parsers[key]) return parsers[key];
  const parser = footnotes ? createFootnoteParser() : createParser();
  if (!tables) parser.disable("table");
  if (!underlines) parser.disable("lheading");
  return parsers[key] = parser;
}
function render2(body, options2) {
  const parser = parserFor(body);
  const env = {};
  const tokens = parser.parse(body, env);
  refuseDeepNesting(tokens, options2);
  if (body.includes("www.") || body.includes("@")) linkBareAddresses(tokens, parser);
  markTasks(tokens);
  const headings = nameHeadings(tokens);
  const html = parser.renderer.render(tokens, { ...parser.options, highlight: options2.highlight ? colour : null }, env);
  return { html, headings, hasRelativeUrl: MAY_HOLD_RELATIVE_URL.test(html) };
}
function refuseDeepNesting(tokens, { file, bodyLine = 1 }) {
  const deep = tokens.find((token) => token.level >= MAX_NESTING && token.nesting === 1 && token.tag !== "p");
  if (!deep) return;
  throw new UserError(`quotes and lists are nested more than ${MAX_NESTING} elements deep.`, {
    file,
    line: bodyLine + (deep.map?.[0] ?? 0)
  });
}
function colour(code, language) {
  return language && (init_highlight(), __toCommonJS(highlight_exports)).highlight(code, language);
}
var MAX_NESTING, ENCODED_URL, PLAIN_ATTRIBUTE, MAY_HOLD_RELATIVE_URL, parsers;
var init_renderer = __esm({
  "src/site/content/renderer.ts"() {
    "use strict";
    init_core();
    init_problem();
    init_autolinks();
    init_blocks();
    init_inline();
    MAX_NESTING = 100;
    ENCODED_URL = /^[\w;/?:@&=+$,.!~*'()#-]*$/;
    PLAIN_ATTRIBUTE = / (?:(?:id|class|alt|title|start)="[^"]*"|(?:href|src)="(?:[/#]|https?:)[^"]*")/.source;
    MAY_HOLD_RELATIVE_URL = new RegExp(`<style|<(?!/|[a-z]\\w*(?:${PLAIN_ATTRIBUTE})*>)`, "i");
    parsers = [];
  }
});

// src/site/content/markdown.ts
function parseMarkdown(body, options2) {
  renderer ??= (init_renderer(), __toCommonJS(renderer_exports));
  return renderer.render(body, options2);
}
function renderMarkdown(body, options2, parsed = parseMarkdown(body, options2)) {
  const { html, headings, hasRelativeUrl } = parsed;
  return {
    html: hasRelativeUrl ? mapUrls(html, (url) => isRelative(url) ? options2.resolveUrl(url) : url) : html,
    headings
  };
}
var renderer;
var init_markdown = __esm({
  "src/site/content/markdown.ts"() {
    "use strict";
    init_address();
    init_rewrite2();
  }
});

// src/site/post-body.ts
function renderBody(site, post, note) {
  const { body, bodyLine } = post.takeText();
  const highlight2 = site.settings.highlight ?? false;
  note("setting:site.highlight", String(highlight2));
  if (post.changedMeanwhile) note(`${VOLATILE}:a file that changed during the last build`, "used");
  const options2 = {
    highlight: highlight2,
    file: post.source,
    bodyLine,
    resolveUrl(url) {
      const found = site.resolveLink(post.source, url);
      note(`link:${post.source}\0${url}`, found ?? "");
      return found ?? url;
    }
  };
  return renderMarkdown(body, options2, site.ahead.take(post));
}
var init_post_body = __esm({
  "src/site/post-body.ts"() {
    "use strict";
    init_inputs();
    init_markdown();
  }
});

// src/site/urls/document.ts
var document_exports = {};
__export(document_exports, {
  absolutizeUrls: () => absolutizeUrls,
  finishDocument: () => finishDocument,
  scanDocument: () => scanDocument
});
function finishDocument(text, options2) {
  const { basePath } = options2;
  return readDocument(text, options2, (url) => isRootRelative(url) ? basePath + url : url);
}
function scanDocument(text, options2) {
  const { links: links2, ids } = readDocument(text, options2, (url) => url);
  return { links: links2, ids };
}
function readDocument(text, options2, map) {
  const urls = /* @__PURE__ */ new Set();
  const ids = /* @__PURE__ */ new Set();
  let base;
  const collect2 = (url) => {
    urls.add(url);
    return map(url);
  };
  const mapBase = (url) => {
    base ??= url;
    return map(url);
  };
  const result = mapUrls(text, collect2, { isXml: options2.type !== "html", onId: (id) => ids.add(id), mapBase });
  const links2 = [];
  for (const written of urls) {
    const url = base === void 0 ? written : underBase(written, base);
    if (couldBeInternal(url, options2.baseUrl)) links2.push(detached(url));
  }
  return { text: result, links: links2, ids: Array.from(ids, detached) };
}
function couldBeInternal(url, baseUrl) {
  if (url === "" || url === "#") return false;
  return !isAbsolute10(url) || baseUrl !== void 0 && url.startsWith(baseUrl);
}
function underBase(url, base) {
  if (isAbsolute10(url)) return url;
  if (isAbsolute10(base)) return URL.canParse(url, base) ? new URL(url, base).href : "";
  if (isRootRelative(url)) return url;
  const [path] = splitSuffix(base);
  return /^[?#]/.test(url) ? path + url : path.slice(0, path.lastIndexOf("/") + 1) + url;
}
function detached(slice) {
  return ` ${slice}`.slice(1);
}
function absolutizeUrls(html, pageUrl, baseUrl) {
  const site = baseUrl?.replace(/\/$/, "") ?? "";
  return mapUrls(html, (url) => {
    if (url === "" || isAbsolute10(url) || url[0] === "#" && baseUrl === void 0) return url;
    return site + (isRootRelative(url) ? url : resolveAgainst(url, pageUrl));
  });
}
var init_document = __esm({
  "src/site/urls/document.ts"() {
    "use strict";
    init_address();
    init_rewrite2();
  }
});

// src/site/collections.ts
function fingerprintOf(post, field) {
  if (field === "url") return post.url;
  if (field === "content") return `${post.bodyDigest}${post.url}`;
  if (field === "keys") return JSON.stringify(Object.keys(post.encoded));
  const key = field.slice(1);
  return Object.hasOwn(post.encoded, key) ? JSON.stringify(post.encoded[key]) : "unset";
}
function shortened(fingerprint) {
  return fingerprint.length > 24 ? hash(fingerprint) : fingerprint;
}
function wordsFor(field) {
  return field === "keys" ? "the front matter" : `the ${field.replace(/^\./, "")}`;
}
function readNoter(collection2) {
  const byReading = /* @__PURE__ */ new WeakMap();
  return (index, field) => {
    const reading = currentReading();
    if (!reading) return void 0;
    let fields = byReading.get(reading);
    if (!fields) byReading.set(reading, fields = /* @__PURE__ */ new Map());
    let reads = fields.get(field);
    if (!reads) fields.set(field, reads = new FieldReads(collection2, field, reading));
    reads.add(index);
    return reads.inputs;
  };
}
function watched(data, note) {
  const noteKey = (key) => {
    if (typeof key === "string") note(`.${key}`);
  };
  return new Proxy(data, {
    get: (target, key) => (noteKey(key), target[key]),
    has: (target, key) => (noteKey(key), key in target),
    getOwnPropertyDescriptor: (target, key) => (noteKey(key), Reflect.getOwnPropertyDescriptor(target, key)),
    ownKeys: (target) => (note("keys"), Reflect.ownKeys(target))
  });
}
var LOOKS_IN_A_PASS, Collection, FieldReads, Collections;
var init_collections = __esm({
  "src/site/collections.ts"() {
    "use strict";
    init_hash();
    init_inputs();
    init_problem();
    init_markup();
    init_recorder();
    init_embed();
    init_post_body();
    init_settings();
    init_document();
    LOOKS_IN_A_PASS = 8;
    Collection = class {
      glob;
      posts;
      #columns = /* @__PURE__ */ new Map();
      constructor(glob, posts) {
        this.glob = glob;
        this.posts = posts;
      }
      /** Stands for one field of all the posts. With no field, it stands for which posts there are. */
      column(field = "") {
        if (!this.#columns.has(field)) {
          const rows = this.posts.map((post) => field ? fingerprintOf(post, field) : post.source);
          this.#columns.set(field, hash(rows.join("\0")));
        }
        return this.#columns.get(field);
      }
      /** A page that reads a field of all the posts, or nearly all of very many, gets one input and not thousands. */
      addReads(inputs, field, marks) {
        const read2 = this.posts.filter((_, at) => marks[at]);
        const { length } = this.posts;
        if (read2.length > 20 && (read2.length === length || length > 200 && read2.length > length * 0.9)) {
          inputs.add(`fields:${this.glob}\0${field}`, this.column(field));
        } else {
          for (const post of read2) inputs.add(`field:${post.source}\0${field}`, shortened(fingerprintOf(post, field)));
        }
      }
    };
    FieldReads = class {
      inputs = new Inputs();
      #reading;
      #marks;
      #stride;
      #count = 0;
      constructor(collection2, field, reading) {
        this.#reading = reading;
        this.#marks = new Uint8Array(collection2.posts.length);
        this.#stride = Math.ceil(collection2.posts.length / LOOKS_IN_A_PASS);
        this.inputs.defer(() => collection2.addReads(this.inputs, field, this.#marks));
        reading.inputs.include(this.inputs);
      }
      /** Asking who could keep the value costs far more than the read. So it is asked now and then, and counts for all the reads. */
      add(index) {
        this.#marks[index] = 1;
        if (this.#count++ % this.#stride !== 0) return;
        for (const keeper of this.#reading.keepers()) keeper.inputs.include(this.inputs);
      }
    };
    Collections = class {
      #site;
      #byGlob = /* @__PURE__ */ new Map();
      #contents = /* @__PURE__ */ new Map();
      constructor(site) {
        this.#site = site;
        const { probes } = site.engine.cache;
        const split2 = (subject) => [
          subject.slice(0, subject.indexOf("\0")),
          subject.slice(subject.indexOf("\0") + 1)
        ];
        probes.define("collection", {
          read: (glob) => this.#find(glob).column(),
          describe: (glob) => `the list of pages in ${glob} changed`
        });
        probes.define("fields", {
          read: (subject) => this.#find(split2(subject)[0]).column(split2(subject)[1]),
          describe: (subject) => `${wordsFor(split2(subject)[1])} of a page in ${split2(subject)[0]} changed`
        });
        probes.define("field", {
          read(subject) {
            const [source, field] = split2(subject);
            const post = site.posts.get(source);
            return post ? shortened(fingerprintOf(post, field)) : "gone";
          },
          describe: (subject) => `${wordsFor(split2(subject)[1])} of ${split2(subject)[0]} changed`
        });
      }
      entries(glob, reading) {
        const collection2 = untracked(() => this.#find(glob));
        reading.note(`collection:${glob}`, collection2.column());
        if (collection2.posts.length === 0) this.#checkRoot(glob, reading);
        const note = readNoter(collection2);
        return collection2.posts.map((post, index) => this.#entry(post, (field) => note(index, field)));
      }
      /** A glob that is written from the project's folder can never match, unless there is a pages/pages/. */
      #checkRoot(glob, reading) {
        const [prefix] = /^(?:\.{0,2}\/)?pages\//.exec(glob) ?? [];
        if (prefix === void 0) return;
        reading.note("kind:pages/pages");
        if (untracked(() => this.#site.engine.cache.files.stat("pages/pages"))) return;
        throw new UserError(`collection('${glob}') matches nothing: globs are relative to pages/.`, {
          hint: `Write collection('${glob.slice(prefix.length)}').`
        });
      }
      #find(glob) {
        if (!this.#byGlob.has(glob)) {
          const { matcher: matcher2 } = (init_globs(), __toCommonJS(globs_exports));
          const matches = matcher2(glob.normalize("NFC").replace(/^\.?\//, ""));
          const posts = [...this.#site.posts.values()].filter(({ source }) => {
            const name = source.slice("pages/".length).normalize("NFC");
            return matches(name) || !name.endsWith(".md") && matches(name.replace(/\.\w+$/, ".md"));
          });
          this.#byGlob.set(glob, new Collection(glob, posts));
        }
        return this.#byGlob.get(glob);
      }
      #entry(post, note) {
        const contentOf = () => {
          const reads = note("content");
          const { content, inputs } = untracked(() => this.#content(post));
          for (const [key, fingerprint] of inputs) reads?.add(key, fingerprint);
          return content;
        };
        let data;
        return {
          source: post.source,
          get url() {
            note("url");
            return post.url;
          },
          get data() {
            return data ??= watched(post.data(), note);
          },
          get content() {
            return contentOf();
          }
        };
      }
      #content(post) {
        if (!this.#contents.has(post)) {
          const inputs = [];
          const body = renderBody(this.#site, post, (key, fingerprint) => inputs.push([key, fingerprint]));
          const forFeeds = () => absolutizeUrls(body.html, post.url, this.#site.settings.baseUrl ?? LOCAL_URL);
          const forPages = absolutizeUrls(embeddable(body, post), post.url);
          this.#contents.set(post, { content: htmlFragment(forPages, forFeeds), inputs });
        }
        return this.#contents.get(post);
      }
    };
  }
});

// src/engine/optimizer.ts
function holdOptimizer() {
  if (!/^1[34]\./.test(process.versions.v8) || "Deno" in globalThis) return () => {
  };
  const { setFlagsFromString } = require("node:v8");
  const release = () => {
    clearTimeout(timer);
    setFlagsFromString("--opt");
  };
  const timer = setTimeout(release, HOLD_MS).unref();
  setFlagsFromString("--no-opt");
  return release;
}
var HOLD_MS;
var init_optimizer = __esm({
  "src/engine/optimizer.ts"() {
    "use strict";
    HOLD_MS = 3e3;
  }
});

// src/site/content/ahead.ts
function parseBatch(bodies, highlight2) {
  return bodies.map((body) => {
    try {
      return parseMarkdown(body, { highlight: highlight2 });
    } catch {
      return null;
    }
  });
}
var THREAD_FROM, BATCH_SIZE, MarkdownAhead;
var init_ahead = __esm({
  "src/site/content/ahead.ts"() {
    "use strict";
    init_optimizer();
    init_threads();
    init_markdown();
    THREAD_FROM = 2e5;
    BATCH_SIZE = 4e4;
    MarkdownAhead = class {
      #highlight;
      #places = /* @__PURE__ */ new Map();
      /** Sent, and not yet known to be taken. */
      #open = [];
      /** By batch. The thread's stay JSON until they are needed, which spares the garbage collector. */
      #results = [];
      #bodies = [];
      #size = 0;
      #thread;
      constructor(highlight2) {
        this.#highlight = highlight2;
      }
      add(key, body) {
        if (this.#thread === null) return;
        this.#places.set(key, [this.#results.length, this.#bodies.push(body) - 1]);
        this.#size += body.length;
        if (this.#size < (this.#thread ? BATCH_SIZE : THREAD_FROM)) return;
        const thread = this.#thread ??= this.#start();
        if (!thread) return;
        const batch = {
          number: this.#results.push(void 0) - 1,
          bodies: this.#bodies,
          taken: new Int32Array(new SharedArrayBuffer(4))
        };
        thread.port.postMessage(batch);
        this.#open.push(batch);
        this.#bodies = [];
        this.#size = 0;
      }
      /** Gives each result once. Undefined means that the caller has to parse the body itself. */
      take(key) {
        const [number = Infinity, index = 0] = this.#places.get(key) ?? [];
        if (!this.#thread || number >= this.#results.length) return void 0;
        while (this.#results[number] === void 0) {
          const reply = this.#thread.receive();
          if (reply) this.#results[reply[0]] = reply[1];
          else if (!this.#parseLastBatch()) return void 0;
        }
        const stored = this.#results[number];
        const results = this.#results[number] = typeof stored === "string" ? JSON.parse(stored) : stored;
        const result = results[index];
        results[index] = null;
        return result ?? void 0;
      }
      stop() {
        void this.#thread?.worker.terminate();
        this.#thread?.releaseOptimizer();
        this.#thread = null;
      }
      #parseLastBatch() {
        const batch = this.#open.pop();
        if (!batch || Atomics.exchange(batch.taken, 0, 1) !== 0) return false;
        this.#results[batch.number] = parseBatch(batch.bodies, this.#highlight);
        return true;
      }
      #start() {
        const { MessageChannel, receiveMessageOnPort } = require("node:worker_threads");
        const { port1: port, port2 } = new MessageChannel();
        const workerData = { port: port2, highlight: this.#highlight };
        const worker2 = startThread("markdown", { workerData, transferList: [port2] });
        return worker2 ? {
          worker: worker2,
          port,
          releaseOptimizer: holdOptimizer(),
          receive: () => receiveMessageOnPort(port)?.message
        } : null;
      }
    };
  }
});

// src/site/context.ts
var SiteContext;
var init_context = __esm({
  "src/site/context.ts"() {
    "use strict";
    init_inputs();
    init_version();
    init_asset_rules();
    init_collections();
    init_ahead();
    init_routes();
    SiteContext = class {
      engine;
      loader;
      settings;
      shelf;
      /** '' or '/repo'. */
      basePath;
      /** The published Markdown pages, by source, in order. */
      posts = /* @__PURE__ */ new Map();
      /** The output of each source that has exactly one. */
      outputOfSource = /* @__PURE__ */ new Map();
      collections;
      assets;
      ahead;
      /** The inputs of every page. */
      common = new Inputs();
      /** The warnings of the pages that are rendering, which are cached with them. */
      warningsOf = /* @__PURE__ */ new WeakMap();
      today = (/* @__PURE__ */ new Date()).toISOString().slice(0, 10);
      constructor(engine, loader, settings) {
        this.engine = engine;
        this.loader = loader;
        this.settings = settings;
        this.shelf = engine.cache.store.shelf("site");
        this.basePath = settings.baseUrl ? new URL(settings.baseUrl).pathname.slice(0, -1) : "";
        this.collections = new Collections(this);
        this.ahead = new MarkdownAhead(settings.highlight ?? false);
        this.assets = new AssetRules(this);
        const { probes } = engine.cache;
        const common2 = {
          "the version of tsx-pages": toolVersion(),
          "the version of Node": process.version,
          // Of all the Intl classes, this one answers without loading ICU's data, which takes 20 ms.
          "the locale": new Intl.PluralRules().resolvedOptions().locale,
          "the base URL": settings.baseUrl ?? ""
        };
        const values = {
          ...common2,
          "site.highlight": String(settings.highlight ?? false),
          "the day": this.today
        };
        probes.define("setting", { read: (name) => values[name] ?? "", describe: (name) => `${name} changed` });
        for (const [name, value] of Object.entries(common2)) this.common.add(`setting:${name}`, value);
        probes.define("link", {
          read: (subject) => this.resolveLink(...subject.split("\0")) ?? "",
          describe: (subject) => `its link to ${subject.split("\0")[1]} leads elsewhere`
        });
      }
      /** An output's name as a target. */
      pathOf(output) {
        return `${this.settings.out}/${output}`;
      }
      /** Where a relative link in a Markdown source leads, if it names another source. */
      resolveLink(source, url) {
        return resolveRelative(url, source, (other) => {
          const output = this.outputOfSource.get(other);
          return output === void 0 ? void 0 : urlOf(output);
        });
      }
    };
  }
});

// src/site/page-notes.ts
function writeNotes2({ assets = [], warnings = [], links: links2, ids = [], asWritten: asWritten3 }) {
  const needs = assets.length + warnings.length > 0 ? JSON.stringify({ assets, warnings }) : "";
  return `${needs}
${links2 ? JSON.stringify(asWritten3 ? [links2, ids, true] : [links2, ids]) : ""}`;
}
function distinctNeeds(notes) {
  const lines = /* @__PURE__ */ new Set();
  for (const note of notes) if (note[0] === "{") lines.add(note.slice(0, note.indexOf("\n")));
  return [...lines].map((line) => JSON.parse(line));
}
function linksOf(note) {
  const line = note.slice(note.indexOf("\n") + 1);
  const [links2, ids, asWritten3] = line ? JSON.parse(line) : [];
  return { links: links2, ids, asWritten: asWritten3 };
}
var init_page_notes = __esm({
  "src/site/page-notes.ts"() {
    "use strict";
  }
});

// src/site/urls/sitemap.ts
var sitemap_exports = {};
__export(sitemap_exports, {
  sitemapFiles: () => sitemapFiles
});
function sitemapFiles(pages2, baseUrl) {
  const site = baseUrl.replace(/\/$/, "");
  const location2 = (url) => `<loc>${escapeXml(site + url)}</loc>`;
  const entries = pages2.toSorted((a, b) => a.url < b.url ? -1 : a.url > b.url ? 1 : 0).map(({ url, date }) => `<url>${location2(url)}${date ? `<lastmod>${w3cDate(date)}</lastmod>` : ""}</url>
`);
  const parts = inParts(entries).map((part, index2) => ({ path: `sitemap-${index2 + 1}.xml`, text: xml("urlset", part) }));
  if (parts.length === 1) return [{ path: "sitemap.xml", text: parts[0].text }];
  const index = parts.map(({ path }) => `<sitemap>${location2(`/${path}`)}</sitemap>
`);
  return [{ path: "sitemap.xml", text: xml("sitemapindex", index) }, ...parts];
}
function inParts(entries) {
  const parts = [[]];
  let bytes = 0;
  for (const entry of entries) {
    if (parts.at(-1).length === MAX_URLS || bytes + entry.length > MAX_BYTES) {
      parts.push([]);
      bytes = 0;
    }
    parts.at(-1).push(entry);
    bytes += entry.length;
  }
  return parts;
}
function xml(root, entries) {
  const namespace = "http://www.sitemaps.org/schemas/sitemap/0.9";
  return `<?xml version="1.0" encoding="UTF-8"?>
<${root} xmlns="${namespace}">
${entries.join("")}</${root}>
`;
}
function w3cDate(date) {
  return date.toISOString().replace(/\.\d+Z$/, "Z").replace("T00:00:00Z", "");
}
function escapeXml(text) {
  return text.replace(/[&<>]/g, (character) => character === "&" ? "&amp;" : encodeURIComponent(character));
}
var MAX_URLS, MAX_BYTES;
var init_sitemap = __esm({
  "src/site/urls/sitemap.ts"() {
    "use strict";
    MAX_URLS = 5e4;
    MAX_BYTES = 50 * 1024 * 1024 - 1024;
  }
});

// src/site/extras.ts
async function assetsOf(site, notes) {
  const needs = distinctNeeds(notes);
  for (const { warnings = [] } of needs) site.engine.warnings.push(...warnings);
  return [...await site.assets.filesFor(needs.flatMap(({ assets = [] }) => assets))];
}
async function sitemapsOf(site, pages2) {
  const { engine, shelf, settings } = site;
  if (!settings.sitemap) return [];
  if (settings.baseUrl === void 0) engine.warnings.push({ severity: "warning", ...NO_ADDRESS });
  const { sitemapFiles: sitemapFiles2 } = await Promise.resolve().then(() => (init_sitemap(), sitemap_exports));
  const entries = pages2.filter(({ route, output }) => route.kind !== "copy" && /\.x?html?$/.test(output) && output !== "404.html").map(({ output, post }) => ({ url: urlOf(output), date: post?.data().date }));
  return sitemapFiles2(entries, settings.baseUrl ?? LOCAL_URL).map(({ path, text }) => {
    const rule = {
      name: `/${path}`,
      recipe: hash(text),
      path: site.pathOf(path),
      make: () => ({ bytes: Buffer.from(text) })
    };
    return [path, { source: "site.sitemap", build: () => generate(engine, shelf, rule) }];
  });
}
var init_extras = __esm({
  "src/site/extras.ts"() {
    "use strict";
    init_generated();
    init_hash();
    init_page_notes();
    init_settings();
    init_routes();
  }
});

// src/site/urls/link-places.ts
function readOrEmpty(root, file) {
  try {
    const path = (0, import_node_path42.join)(root, file);
    return (0, import_node_fs34.statSync)(path).size > MAX_SOURCE_BYTES ? "" : decodeText((0, import_node_fs34.readFileSync)(path), file);
  } catch {
    return "";
  }
}
function spellings(link2) {
  return link2.replace(/(?:%[\da-f]{2})+|[^\w]/gi, (part) => {
    const other = part === "&" ? "&amp;" : decodePercents(part);
    return other === part ? quote2(part) : `(?:${quote2(part)}|${quote2(other)})`;
  });
}
function quote2(text) {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}
var import_node_fs34, import_node_path42, IN_LINK, ANYWHERE, END, LinkPlaces;
var init_link_places = __esm({
  "src/site/urls/link-places.ts"() {
    "use strict";
    import_node_fs34 = require("node:fs");
    import_node_path42 = require("node:path");
    init_text();
    init_address();
    IN_LINK = String.raw`(?<=\]\(\s?<?|\]:\s{0,9}<?|=\{?["'\x60]?|url\(["']?)`;
    ANYWHERE = String.raw`(?<=^|[\s"'\x60(<,])`;
    END = String.raw`(?=$|[\s"'\x60)>,])`;
    LinkPlaces = class {
      #root;
      #texts = /* @__PURE__ */ new Map();
      #beforeReading;
      constructor(root, beforeReading) {
        this.#beforeReading = beforeReading;
        this.#root = root;
      }
      /** Undefined for a link that was computed. */
      find(link2, source, related) {
        const whole2 = spellings(link2);
        const searches = [
          [IN_LINK + whole2 + END, [source, ...related]],
          [ANYWHERE + whole2 + END, [...related, source]]
        ];
        if (link2.includes("#")) searches.push([spellings(link2.slice(link2.indexOf("#"))) + END, [source]]);
        for (const [pattern, files] of link2.length > 2e3 ? [] : searches) {
          const expression = new RegExp(pattern);
          for (const file of files) {
            const text = this.#text(file);
            const offset = text.search(expression);
            if (offset !== -1) return { file, line: lineAt(text, offset) };
          }
        }
        return void 0;
      }
      #text(file) {
        let text = this.#texts.get(file);
        if (text === void 0) {
          this.#beforeReading?.(file);
          this.#texts.set(file, text = readOrEmpty(this.#root, file));
        }
        return text;
      }
    };
  }
});

// src/site/urls/link-targets.ts
function filesServedAt(path) {
  const file = (path.includes("//") ? import_node_path43.posix.normalize(path) : path).slice(1);
  return file === "" || file.endsWith("/") ? [`${file}index.html`] : [file, `${file}.html`, `${file}/index.html`];
}
function fold(text) {
  return text.normalize("NFC").toLowerCase();
}
var import_node_fs35, import_node_path43, PLAIN_PATH, NOT_AN_ID, LinkTargets;
var init_link_targets = __esm({
  "src/site/urls/link-targets.ts"() {
    "use strict";
    import_node_fs35 = require("node:fs");
    import_node_path43 = require("node:path");
    init_address();
    init_routes();
    PLAIN_PATH = /^(?!.*(?:\/\.|%2e|[\\\t\n\r]))\//is;
    NOT_AN_ID = /^(?:$|top$|[!/]|svgView\(|(?:t|xywh)=)/i;
    LinkTargets = class {
      #site;
      /** What was found for links that mean the same on every page. */
      #faults = /* @__PURE__ */ new Map();
      #listings = /* @__PURE__ */ new Map();
      #idSets = /* @__PURE__ */ new Map();
      #documents;
      #foldedOutputs;
      constructor(site) {
        this.#site = site;
      }
      faultOf(link2, from) {
        const { basePath, baseUrl } = this.#site;
        if (link2[0] === "#") return this.#fragmentFault(link2, from);
        if (isAbsolute10(link2)) {
          if (baseUrl === void 0 || !link2.startsWith(baseUrl)) return null;
          return this.#follow(resolveAgainst(`./${link2.slice(baseUrl.length)}`, `${basePath}/`));
        }
        if (!isRootRelative(link2)) return this.#follow(resolveAgainst(link2, basePath + urlOf(from.output)));
        if (from.asWritten) return this.#follow(resolveAgainst(link2, "/"));
        let fault = this.#faults.get(link2);
        if (fault === void 0) {
          fault = this.#follow(PLAIN_PATH.test(link2) ? basePath + link2 : resolveAgainst(basePath + link2, "/"));
          this.#faults.set(link2, fault);
        }
        return fault;
      }
      /** `url` is from the host's root. */
      #follow(url) {
        const [written, suffix] = splitSuffix(url);
        const path = decodePercents(written);
        const base = decodePercents(this.#site.basePath);
        if (path !== base && !path.startsWith(`${base}/`)) return { kind: "outside", path };
        const inSite = path.slice(base.length);
        const output = filesServedAt(inSite).find((file) => this.#site.outputs.has(file)) ?? this.#onDisk(inSite);
        if (output === void 0) return { kind: "missing", path: inSite || "/" };
        if (!suffix.includes("#")) return null;
        const target = this.#document(output);
        return target ? this.#fragmentFault(suffix.slice(suffix.indexOf("#")), target) : null;
      }
      #fragmentFault(hash2, target) {
        const written = hash2.slice(1).replace(/:~:.*/, "");
        const fragment = decodePercents(written);
        if (this.#hasId(target, fragment) || this.#hasId(target, written) || NOT_AN_ID.test(written)) return null;
        return { kind: "fragment", output: target.output, fragment };
      }
      #hasId(document2, id) {
        if (document2.ids.length < 32) return document2.ids.includes(id);
        if (!this.#idSets.has(document2)) this.#idSets.set(document2, new Set(document2.ids));
        return this.#idSets.get(document2).has(id);
      }
      #document(output) {
        this.#documents ??= new Map(this.#site.documents.map((document2) => [document2.output, document2]));
        return this.#documents.get(output);
      }
      /** A file that a rule of the user's made. Listings give the exact case, also where the file system ignores it. */
      #onDisk(path) {
        return filesServedAt(path).find((file) => {
          let folder = this.#site.outDir;
          for (const name of file.split("/")) {
            if (!this.#listing(folder).has(name)) return false;
            folder = (0, import_node_path43.join)(folder, name);
          }
          return (0, import_node_fs35.statSync)(folder, { throwIfNoEntry: false })?.isFile();
        });
      }
      #listing(folder) {
        let names = this.#listings.get(folder);
        if (!names) {
          this.#site.beforeListing?.(folder);
          const isFolder4 = (0, import_node_fs35.statSync)(folder, { throwIfNoEntry: false })?.isDirectory();
          this.#listings.set(folder, names = new Set(isFolder4 ? (0, import_node_fs35.readdirSync)(folder) : []));
        }
        return names;
      }
      /** The URL of an output that the path misses only by its case, its accents' encoding or its ending. */
      nearUrl(path) {
        this.#foldedOutputs ??= new Map(Array.from(this.#site.outputs, (output) => [fold(output), output]));
        const bare = path.replace(/\/$|\.html$/, "");
        const asSource = routeOf(`pages${bare}`)?.output ?? "";
        const near = [...filesServedAt(path), ...filesServedAt(bare), asSource].map((file) => this.#foldedOutputs.get(fold(file))).find((output) => output !== void 0);
        return near && urlOf(near);
      }
      nearId(output, fragment) {
        const letters = (id) => fold(id).replace(/[^\p{L}\p{N}]/gu, "");
        return this.#document(output)?.ids.find((id) => letters(id) === letters(fragment));
      }
    };
  }
});

// src/site/urls/link-check.ts
var link_check_exports = {};
__export(link_check_exports, {
  checkLinks: () => checkLinks
});
function checkLinks(check2) {
  const targets = new LinkTargets(check2);
  const places = new LinkPlaces(check2.root, check2.beforeReading);
  const findings = [];
  function report(broken) {
    const { document: document2, fault } = broken.uses[0];
    const related = check2.relatedSources(document2);
    const place2 = places.find(broken.link, document2.source, related);
    const origin = place2?.file ?? related[0];
    const before = broken.uses.length;
    broken.uses = broken.uses.filter(
      ({ document: other }) => other.source !== document2.source && (origin === void 0 || origin === document2.source || !check2.relatedSources(other).includes(origin))
    );
    const pages2 = before - broken.uses.length;
    const { cause, hint } = explain2(fault, broken.link, document2, check2, targets);
    findings.push({
      severity: check2.severity,
      message: `broken link ${shown(broken.link)}${pages2 > 1 ? ` (on ${count2(pages2)} pages)` : ""}: ${cause}.`,
      ...hint && { hint },
      ...place2 ?? { file: document2.source }
    });
  }
  let remaining = findBrokenLinks(check2.documents, targets);
  while (remaining.length > 0 && findings.length < MAX_FINDINGS) {
    remaining.slice(0, MAX_FINDINGS - findings.length).forEach(report);
    remaining = remaining.filter(({ uses }) => uses.length > 0);
  }
  findings.sort((a, b) => compare(a.file, b.file) || (a.line ?? 0) - (b.line ?? 0));
  const more = remaining.reduce((sum2, { uses }) => sum2 + uses.length, 0);
  if (more > 0) {
    const message = `${count2(more)} more broken ${more === 1 ? "link is" : "links are"} not shown.`;
    findings.push({ severity: check2.severity, message });
  }
  return findings;
}
function findBrokenLinks(documents, targets) {
  const broken = /* @__PURE__ */ new Map();
  for (const document2 of documents) {
    let turn = 1;
    for (const link2 of document2.links) {
      const fault = targets.faultOf(link2, document2);
      if (!fault) continue;
      const entry = broken.get(link2) ?? { link: link2, turn, uses: [] };
      broken.set(link2, entry);
      entry.turn = Math.min(entry.turn, turn++);
      entry.uses.push({ document: document2, fault });
    }
  }
  for (const { uses } of broken.values()) uses.sort((a, b) => compare(a.document.output, b.document.output));
  const rank = ({ turn, uses }) => turn / uses.length;
  return [...broken.values()].sort((a, b) => rank(a) - rank(b) || compare(a.link, b.link));
}
function explain2(fault, link2, from, { basePath }, targets) {
  if (fault.kind === "fragment") {
    const near2 = targets.nearId(fault.output, fault.fragment);
    const page = link2[0] === "#" ? "the page" : shown(urlOf(fault.output));
    return { cause: `${page} has no id ${JSON.stringify(fault.fragment)}`, hint: near2 && `Did you mean #${near2}?` };
  }
  if (fault.kind === "outside") {
    const hint2 = from.asWritten && isRootRelative(link2) ? `This file is published as it is, with no base path added. Use a relative link, or start it with ${basePath}/.` : "To link to another site on this host, write its whole address.";
    return { cause: `it leads out of the site, which is at ${basePath}/`, hint: hint2 };
  }
  const hint = hintForMissing(fault.path, decodePercents(basePath), targets);
  if (!isRelative(link2)) return { cause: "the site has no such page or file", hint };
  if (routeOf(from.source)?.kind !== "markdown") return { cause: `the site has nothing at ${shown(fault.path)}`, hint };
  const source = import_node_path44.posix.join(import_node_path44.posix.dirname(from.source), decodePercents(splitSuffix(link2)[0]));
  const near = source.startsWith("pages/") ? targets.nearUrl(source.slice("pages".length)) : void 0;
  return {
    cause: `no published file is at ${shown(source)}, and the site has nothing at ${shown(fault.path)}`,
    hint: hint ?? (near && `Did you mean ${near}?`)
  };
}
function hintForMissing(path, basePath, targets) {
  const near = targets.nearUrl(path);
  if (near) {
    const differsByCase = !decodePercents(near).startsWith(path.replace(/\/$|\.\w+$/, "").normalize("NFC"));
    return `Did you mean ${near}?${differsByCase ? " GitHub Pages tells upper case from lower." : ""}`;
  }
  if (basePath !== "" && `${path}/`.startsWith(`${basePath}/`)) {
    return `Leave out ${basePath}: the base path is added for you.`;
  }
  return /\{[{%]/.test(path) ? "Template braces are not filled in." : void 0;
}
function shown(url) {
  const text = decodePercents(url).replace(new RegExp("\\p{Cc}", "gu"), encodeURIComponent);
  return text.length > 200 ? `${text.slice(0, 200)}\u2026` : text;
}
function count2(number) {
  return String(number).replace(/\B(?=(?:\d{3})+$)/g, ",");
}
function compare(a, b) {
  return a < b ? -1 : a > b ? 1 : 0;
}
var import_node_path44, MAX_FINDINGS;
var init_link_check = __esm({
  "src/site/urls/link-check.ts"() {
    "use strict";
    import_node_path44 = require("node:path");
    init_address();
    init_link_places();
    init_link_targets();
    init_routes();
    MAX_FINDINGS = 50;
  }
});

// src/site/links.ts
function declaredIn(out, book) {
  const declared = { files: [], folders: [] };
  for (const { key, type, paths } of book.rules.values()) {
    for (const path of paths) {
      if (!liesIn(path, out)) continue;
      const name = path.slice(out.length + 1);
      const kind = path === key ? type : "auto";
      if (kind !== "directory") declared.files.push(name);
      if (kind === "directory" || kind === "auto" && !looksLikeFile(name)) declared.folders.push(name);
    }
  }
  return declared;
}
async function findBrokenLinks2(site, pages2, notes, outputs, book) {
  const { checkLinks: checkLinks2, out } = site.settings;
  const { files, folders } = declaredIn(out, book);
  const sources2 = pages2.map(({ source }) => source);
  const modules = pages2.map(({ code }) => code);
  const recipe = hash(
    [[checkLinks2, out], [...outputs], files, ["/", ...folders], sources2, modules, notes].map((list) => list.join("\0")).join("\0")
  );
  const make = async (inputs) => JSON.stringify(await check(site, pages2, notes, new Published([...outputs, ...files], folders), inputs));
  return JSON.parse(await derive(site.engine, site.shelf, { name: LINK_CHECK, recipe, make }));
}
async function check(site, pages2, notes, outputs, inputs) {
  const { files, probes } = site.engine.cache;
  const { settings, basePath } = site;
  const documents = [];
  pages2.forEach(({ output, source, code }, at) => {
    const { links: links2, ids = [], asWritten: asWritten3 } = linksOf(notes[at]);
    if (links2) documents.push({ output, source, code, links: links2, ids, asWritten: asWritten3 });
  });
  const related = /* @__PURE__ */ new Map();
  const note = (key) => inputs.add(key, probes.read(key));
  inputs.include(site.common);
  const { checkLinks: checkLinks2 } = await Promise.resolve().then(() => (init_link_check(), link_check_exports));
  return checkLinks2({
    root: files.root,
    outDir: (0, import_node_path45.join)(files.absolute(settings.out)),
    basePath,
    baseUrl: settings.baseUrl,
    severity: settings.checkLinks === "error" ? "error" : "warning",
    outputs,
    documents,
    beforeReading: (file) => note(`file:${file}`),
    beforeListing: (folder) => note(`list:${projectPath(files.root, folder)}`),
    relatedSources({ output, code }) {
      if (code === void 0) return [];
      if (!related.has(code)) related.set(code, modulesBehind(site, output, code));
      return related.get(code);
    }
  });
}
function modulesBehind({ engine, shelf }, output, code) {
  const { sets } = engine.cache.store;
  shelf.flatten(sets);
  const found = /* @__PURE__ */ new Set([code]);
  const lists = /* @__PURE__ */ new Set([shelf.entries.get(`/${output}`)?.inputs]);
  for (const inputs of lists) {
    inputs?.forEach((key, at) => {
      if (key === "set") lists.add(sets.get(inputs[at + 1]));
      else if (/^file:(?!.*node_modules\/).*\.([cm]?[jt]sx?|json)$/.test(key)) found.add(key.slice("file:".length));
    });
  }
  return [...found];
}
var import_node_path45, LINK_CHECK, Published;
var init_links = __esm({
  "src/site/links.ts"() {
    "use strict";
    import_node_path45 = require("node:path");
    init_generated();
    init_hash();
    init_paths();
    init_rule_arguments();
    init_rulebook();
    init_page_notes();
    LINK_CHECK = "the link check";
    Published = class extends Set {
      #folders;
      constructor(files, folders) {
        super(files);
        this.#folders = new Set(folders);
      }
      has(file) {
        if (super.has(file)) return true;
        if (super.has(`${file}.html`) || super.has(`${file}/index.html`)) return false;
        if (file.endsWith(".html") && super.has(`${file.slice(0, -".html".length)}/index.html`)) return false;
        for (let up = folderOf(file); up; up = folderOf(up)) if (this.#folders.has(up)) return true;
        return false;
      }
    };
  }
});

// src/site/content/dates.ts
function parseDate(written) {
  if (/^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])$/.test(written)) return new Date(written);
  if (written.length > 100) return NOT_A_DATE;
  const text = written.normalize("NFKC").toLowerCase().replace(/\s+/g, " ").trim().replace(WEEKDAY, "");
  for (const form of DAY_FORMS) {
    const match = form.exec(text);
    if (!match) continue;
    const time = readTime(text.slice(match[0].length));
    if (typeof time !== "number") return time;
    const day = readDay(match.groups);
    return typeof day === "number" ? new Date(day + time) : day;
  }
  return NOT_A_DATE;
}
function readDay({ year, month, day, either, or }) {
  if (either && or) {
    if (+either <= 12 && +or <= 12 && +either !== +or) {
      const [a, b] = [either.padStart(2, "0"), or.padStart(2, "0")];
      return {
        cause: "is ambiguous: the day or the month could come first",
        hint: `Write ${year}-${b}-${a} or ${year}-${a}-${b}.`
      };
    }
    ;
    [day, month] = +either > 12 ? [either, or] : [or, either];
  }
  const named = /^[a-z]/.test(month);
  const index = named ? MONTHS.findIndex((name) => name.startsWith(month)) : Number(month) - 1;
  if (named && index === -1) return NOT_A_DATE;
  const date = /* @__PURE__ */ new Date(0);
  date.setUTCFullYear(Number(year), index, Number(day));
  return date.getUTCMonth() === index && date.getUTCDate() === Number(day) ? date.getTime() : NO_SUCH_DATE;
}
function readTime(text) {
  if (text === "") return 0;
  const match = TIME.exec(text);
  if (!match && !/^(?: |z$)/.test(text)) return NOT_A_DATE;
  const [clock2 = "", hours = "0", minutes = "0", seconds = "0", fraction = "", half] = match ?? [];
  if (+hours > (half ? 12 : 23) || +minutes > 59 || +seconds > 59) return NO_SUCH_DATE;
  const offset = readZone(text.slice(clock2.length).trim());
  if (typeof offset !== "number") return offset;
  const hour = half ? +hours % 12 + (half === "p" ? 12 : 0) : +hours;
  return ((hour * 60 + +minutes - offset) * 60 + +seconds) * 1e3 + +fraction.slice(0, 3).padEnd(3, "0");
}
function readZone(text) {
  if (text === "") return 0;
  if (Object.hasOwn(ZONES, text)) return ZONES[text] * 60;
  const [, sign, hours = "0", minutes = "0"] = OFFSET.exec(text) ?? [];
  if (sign) return +hours > 23 || +minutes > 59 ? NO_SUCH_DATE : (sign === "-" ? -1 : 1) * (+hours * 60 + +minutes);
  if (!/^[a-z/_]+$/.test(text)) return NOT_A_DATE;
  return { cause: "has a time zone that is unknown or ambiguous", hint: "Write its offset, such as +05:30." };
}
var MONTHS, ZONES, WEEKDAY, DAY_FORMS, TIME, OFFSET, USUAL_FORM, NOT_A_DATE, NO_SUCH_DATE;
var init_dates = __esm({
  "src/site/content/dates.ts"() {
    "use strict";
    MONTHS = "january february march april may june july august september october november december".split(" ");
    ZONES = {
      ...{ z: 0, ut: 0, utc: 0, gmt: 0, cet: 1, cest: 2, eet: 2, eest: 3, jst: 9 },
      ...{ est: -5, edt: -4, mst: -7, mdt: -6, pst: -8, pdt: -7 }
    };
    WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /;
    DAY_FORMS = [
      /^(?<year>\d{4})[-/.](?<month>\d\d?|[a-z]{3,9})[-/.](?<day>\d\d?)/,
      /^(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)/,
      /^(?<year>\d{4}) ?[年년] ?(?<month>\d\d?) ?[月월] ?(?<day>\d\d?) ?[日일]/,
      /^(?<month>[a-z]{3,9})\.? (?<day>\d\d?)(?:st|nd|rd|th)?,? (?<year>\d{4})/,
      /^(?<day>\d\d?)(?:st|nd|rd|th|\.)?(?: of |[- /])(?<month>[a-z]{3,9})\.?,?[- /](?<year>\d{4})/,
      /^(?<either>\d\d?)[-/.](?<or>\d\d?)[-/.](?<year>\d{4})/
    ];
    TIME = /^(?:t|,? (?:at )?)(\d\d?)(?=:| ?[ap]\.?m)(?::(\d\d)(?::(\d\d)(?:[.,](\d+))?)?)?(?: ?([ap])\.?m\.?)?/;
    OFFSET = /^(?:gmt|utc)?([-+])(\d\d?)(?::?(\d\d))?(?: [a-z]{3,5}| \(.*\))?$/;
    USUAL_FORM = "Write it as 2026-03-01, or with a time as 2026-03-01 14:30 +01:00.";
    NOT_A_DATE = { cause: "is not in a form that can be read", hint: USUAL_FORM };
    NO_SUCH_DATE = { cause: "does not exist", hint: "Check the month, the day and the time." };
  }
});

// src/site/content/simple-yaml.ts
function parseSimpleYaml(matter) {
  if (matter.length > 1e4 || UNUSUAL.test(matter)) return void 0;
  const data = {};
  for (const line of matter.split("\n")) {
    if (line === "") continue;
    const entry = ENTRY.exec(line);
    if (!entry || entry[1] in data || KEYWORD.test(entry[1])) return void 0;
    const value = readValue(entry[2]);
    if (value === void 0) return void 0;
    data[entry[1]] = value;
  }
  return data;
}
function readValue(text) {
  if (text === "true" || text === "false") return text === "true";
  if (PLAIN.test(text)) return KEYWORD.test(text) ? void 0 : text;
  if (/^\d{4}-\d\d-\d\d/.test(text) && !text.includes("(")) {
    const date = parseDate(text);
    return date instanceof Date ? date : void 0;
  }
  if (QUOTED2.test(text)) return text.slice(1, -1);
  if (!WORD_LIST.test(text)) return void 0;
  const words2 = text.slice(1, -1).split(",").map((word) => word.trim());
  return words2.some((word) => KEYWORD.test(word)) ? void 0 : words2;
}
var UNUSUAL, ENTRY, KEYWORD, PLAIN, QUOTED2, WORD_LIST;
var init_simple_yaml = __esm({
  "src/site/content/simple-yaml.ts"() {
    "use strict";
    init_dates();
    UNUSUAL = /[^\n -~\u00a1-\u2027\u2030-\u2fff\u3001-\ud7ff\uff00-\ufffd]/;
    ENTRY = /^([a-z][\w-]{0,99}): +(\S(?:.*\S)?) *$/i;
    KEYWORD = /^(?:true|false|null)$/i;
    PLAIN = /^[a-z/\u00a1-\uffff](?!.*(?::(?: |$)| #))/i;
    QUOTED2 = /^(?:"[^"\\]*"|'[^']*')$/;
    WORD_LIST = /^\[[a-z][\w -]*(?:, *[a-z][\w -]*)*\]$/i;
  }
});

// src/site/content/split.ts
function splitSource(text, file) {
  const split2 = splitFenced(text, file) ?? splitJson(text, file) ?? splitAfterComments(text, file);
  return split2 ?? { matter: "", matterLine: 1, bodyLine: 1, body: text };
}
function fenceLine(text) {
  try {
    const split2 = splitFenced(withoutComments(text), "");
    return split2 && (split2.matter.trim() === "" || STARTS_WITH_KEY.test(split2.matter)) ? split2.matterLine - 1 : void 0;
  } catch {
    return void 0;
  }
}
function splitAfterComments(text, file) {
  const rest = withoutComments(text);
  return rest === text ? void 0 : splitFenced(rest, file, true) ?? splitJson(rest, file);
}
function withoutComments(text) {
  const comment = /\s*<!--[^]*?-->/y;
  let end = 0;
  while (comment.test(text)) end = comment.lastIndex;
  return end === 0 ? text : "\n".repeat(lineAt(text, end) - 1) + text.slice(end);
}
function splitFenced(text, file, isAfterComment = false) {
  const [opening, before = "", fence = "", label = "", comment] = OPENING.exec(text) ?? [];
  if (opening === void 0) return void 0;
  const start2 = opening.length;
  const line = before === "" ? 1 : lineAt(text, before.length);
  const language = label.toLowerCase();
  if (/^(js|javascript|node|coffee)$/.test(language)) {
    throw new UserError(`front matter in ${label} is not supported.`, { file, line, hint: "Use YAML or TOML." });
  }
  const labelled = /^(ya?ml|toml|json)$/.test(language);
  const hasKey = () => STARTS_WITH_KEY.test(text.slice(start2));
  const isUnusual = fence.length > 3 || isAfterComment || comment !== void 0;
  if (!labelled && (language !== "" || isUnusual && !hasKey())) return void 0;
  const closing = findClosing(text, start2, fence[0], /[^\n]{2}$/.test(before));
  if (!closing) {
    if (!labelled && !hasKey()) return void 0;
    const hint = `End it with a line that holds only ${fence.slice(0, 3)}.`;
    throw new UserError("the front matter that starts here never ends.", { file, line, hint });
  }
  const body = text.slice(closing.index + closing[0].length + 1);
  if (closing.index === start2 && KEYS_THEN_FENCE.test(body.slice(0, 1e4))) {
    const hint = "Remove this line. If the front matter is meant to be empty, put a blank line after it.";
    throw new UserError("this second fence ends the front matter before its keys.", { file, line: line + 1, hint });
  }
  const matter = plainSpaces(text.slice(start2, closing.index));
  return {
    format: fence[0] === "+" || language === "toml" ? "toml" : "yaml",
    matter,
    matterLine: line + 1,
    bodyLine: line + 1 + lineAt(matter, matter.length),
    body
  };
}
function plainSpaces(matter) {
  if (!matter.includes("\xA0")) return matter;
  return matter.replace(/^[\w-]+[ \u00a0]*[:=][ \u00a0]*/gm, (key) => key.replaceAll("\xA0", " "));
}
function findClosing(text, start2, mark, indented) {
  for (const pattern of indented ? CLOSINGS[mark].slice(-1) : CLOSINGS[mark]) {
    pattern.lastIndex = start2;
    const match = pattern.exec(text);
    if (match) return match;
  }
  return void 0;
}
function splitJson(text, file) {
  const start2 = JSON_OPENING.exec(text)?.[0].length;
  if (start2 === void 0) return void 0;
  const matterLine = lineAt(text, start2);
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(/"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|[{}]/g)) {
    if (token === "{") depth++;
    if (token !== "}" || --depth > 0) continue;
    const rest = /^[^\S\n]*(?:\n|$)/.exec(text.slice(index + 1));
    if (!rest) return void 0;
    const body = text.slice(index + 1 + rest[0].length);
    return { format: "yaml", matter: text.slice(start2, index + 1), matterLine, bodyLine: lineAt(text, index) + 1, body };
  }
  const hint = "End it with a closing brace.";
  throw new UserError("the front matter that starts here never ends.", { file, line: matterLine, hint });
}
function keyLine(split2, key) {
  const name = key.replace(/[^\w-]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
  const matches = [...split2.matter.matchAll(new RegExp(`^([ \\t{]*)["']?${name}["']?[ \\t]*[:=]`, "gim"))];
  const [outermost] = matches.sort((a, b) => a[1].length - b[1].length);
  return outermost && split2.matterLine + lineAt(split2.matter, outermost.index) - 1;
}
var OPENING, STARTS_WITH_KEY, KEYS_THEN_FENCE, JSON_OPENING, CLOSINGS;
var init_split = __esm({
  "src/site/content/split.ts"() {
    "use strict";
    init_problem();
    init_text();
    OPENING = /^(\s*)(-{3,}|\+{3,})(?:[^\S\n]*([a-z]+))?[^\S\n]*(#.*)?\n/i;
    STARTS_WITH_KEY = /^(?:[^\S\n]*(?:#.*)?\n){0,50}[^\S\n]*["']?[\p{L}\p{N}_.-]+["']?[^\S\n]*[:=](?!\/\/)/u;
    KEYS_THEN_FENCE = /^[\w-]+ *[:=].*\n(?:.+\n)*?\n*(?:---|\+\+\+) *(?:\n|$)/;
    JSON_OPENING = /^\s*(?=\{\s*"[^"\n]+"\s*:)/;
    CLOSINGS = {
      "-": [/^(?:[^\S\n]?-{3,}|\.{3})[^\S\n]*$|^--- +#.*$/gm, /^[^\S\n]*-{3,}[^\S\n]*$/gm],
      "+": [/^[^\S\n]*\+{3,}[^\S\n]*$|^\+\+\+ +#.*$/gm]
    };
  }
});

// npm:js-yaml
var js_yaml_exports = {};
__export(js_yaml_exports, {
  default: () => import_js_yaml.default
});
var import_js_yaml;
var init_js_yaml = __esm({
  "npm:js-yaml"() {
    __reExport(js_yaml_exports, require("./vendor/js-yaml.js"));
    import_js_yaml = __toESM(require("./vendor/js-yaml.js"));
  }
});

// src/site/content/yaml.ts
var yaml_exports = {};
__export(yaml_exports, {
  parseYaml: () => parseYaml,
  parseYamlAsText: () => parseYamlAsText
});
function parseYaml(split2, file) {
  let documents;
  try {
    documents = (0, js_yaml_exports.loadAll)(split2.matter, { schema });
  } catch (error) {
    if (!(error instanceof js_yaml_exports.YAMLException)) throw error;
    const lines = split2.matter.trimEnd().split("\n");
    const index = Math.min(error.mark?.line ?? 0, lines.length - 1);
    throw new UserError(`the front matter is not valid YAML: ${error.reason}.`, {
      file,
      line: split2.matterLine + index,
      hint: hintFor2(lines[index])
    });
  }
  if (documents.length <= 1) return documents[0];
  throw new UserError("the front matter holds more than one YAML document.", {
    file,
    line: split2.matterLine,
    hint: "Put the closing --- on a line of its own."
  });
}
function parseYamlAsText(split2) {
  const asText2 = schema.implicitScalarTags.filter((tag) => tag !== js_yaml_exports.mergeTag).map((tag) => ({ ...js_yaml_exports.strTag, tagName: tag.tagName }));
  return (0, js_yaml_exports.loadAll)(split2.matter, { schema: schema.withTags(asText2), json: true })[0];
}
function hintFor2(line) {
  if (/[\u00a0\u3000]/.test(line)) return "The line has a no-break or wide space. Replace it with a plain one.";
  if (/^ *\t/.test(line)) return "Indent with spaces, not tabs.";
  if (/^\s*[\w-]+\s*=/.test(line)) return "Write `key: value`, or put TOML between +++ lines.";
  if (/^\s*[\w-]+:\S/.test(line)) return "Put a space after the colon.";
  if (/^\s*[\w-]+: +(?:[^"'].*:(?: |$)|[@`*%[{])/.test(line)) return "Put the value in quotes.";
  return void 0;
}
var dateTag, schema;
var init_yaml = __esm({
  "src/site/content/yaml.ts"() {
    "use strict";
    init_js_yaml();
    init_problem();
    init_dates();
    dateTag = (0, js_yaml_exports.defineScalarTag)("tag:yaml.org,2002:timestamp", {
      implicit: true,
      implicitFirstChars: [..."0123456789"],
      resolve(source) {
        const date = /^\d{4}-\d\d-\d\d/.test(source) && parseDate(source);
        return date instanceof Date ? date : js_yaml_exports.NOT_RESOLVED;
      },
      identify: () => false
    });
    schema = js_yaml_exports.CORE_SCHEMA.withTags(js_yaml_exports.mergeTag, dateTag);
  }
});

// npm:smol-toml
var smol_toml_exports = {};
__export(smol_toml_exports, {
  default: () => import_smol_toml.default
});
var import_smol_toml;
var init_smol_toml = __esm({
  "npm:smol-toml"() {
    __reExport(smol_toml_exports, require("./vendor/smol-toml.js"));
    import_smol_toml = __toESM(require("./vendor/smol-toml.js"));
  }
});

// src/site/content/toml.ts
var toml_exports = {};
__export(toml_exports, {
  parseToml: () => parseToml
});
function parseToml(split2, file) {
  const data = parseOrExplain(split2, file);
  for (const { 0: day, index } of split2.matter.matchAll(/\d{4}-\d\d-(?:29|3[01])/g)) {
    if (parseDate(day) instanceof Date) continue;
    const [before, after] = [split2.matter.slice(0, index), split2.matter.slice(index + day.length)];
    if (isValid(`${before}2000-13-01${after}`)) continue;
    const line = split2.matterLine + before.split("\n").length - 1;
    throw new UserError(`the date "${day}" does not exist.`, { file, line, hint: "Check the month and the day." });
  }
  return data;
}
function isValid(text) {
  try {
    return Boolean((0, smol_toml_exports.parse)(text));
  } catch {
    return false;
  }
}
function parseOrExplain(split2, file) {
  try {
    return (0, smol_toml_exports.parse)(split2.matter);
  } catch (error) {
    if (!(error instanceof smol_toml_exports.TomlError)) throw error;
    const reason = error.message.split("\n")[0].replace(/^Invalid TOML document: /, "");
    const lines = split2.matter.trimEnd().split("\n");
    const index = Math.min(error.line, lines.length) - 1;
    throw new UserError(`the front matter is not valid TOML: ${reason}.`, {
      file,
      line: split2.matterLine + index,
      hint: hintFor3(lines[index])
    });
  }
}
function hintFor3(line) {
  if (/[\u00a0\u3000]/.test(line)) return "The line has a no-break or wide space. Replace it with a plain one.";
  if (/^\s*[\w-]+:/.test(line)) return 'Write `key = "value"`, or put YAML between --- lines.';
  if (/^\s*date\s*=\s*[^\s"']/i.test(line)) return "Write the date as 2026-03-01.";
  if (/^\s*[\w-]+\s*=\s*[^\s"'[{]/.test(line)) return "Put text in straight quotes.";
  return void 0;
}
var init_toml = __esm({
  "src/site/content/toml.ts"() {
    "use strict";
    init_smol_toml();
    init_problem();
    init_dates();
  }
});

// src/site/content/front-matter.ts
function isDraft(data) {
  return data.draft === true || data.published === false;
}
function parseFrontMatter(split2, file) {
  if (!split2.format || split2.matter.trim() === "") return {};
  const data = split2.format === "yaml" && parseSimpleYaml(split2.matter) || parseInFull(split2, file);
  for (const written of Object.keys(data)) {
    const key = written.toLowerCase();
    if (!KNOWN_KEYS.has(key) || key !== written && key in data) continue;
    const value = data[written];
    if (value === null || value === "" && key !== "title") delete data[key];
    else data[key] = readKnownKey(written, value, split2, file);
  }
  return data;
}
function parseInFull(split2, file) {
  const parsed = split2.format === "toml" ? loadToml().parseToml(split2, file) : loadYaml().parseYaml(split2, file);
  if (parsed === void 0 || parsed === null) return {};
  if (typeof parsed !== "object" || Array.isArray(parsed) || parsed instanceof Date) {
    throw new UserError("the front matter is not a list of keys and values.", {
      file,
      line: split2.matterLine,
      hint: "Write `key: value`, with a space after the colon. To start a page with a horizontal rule, write ***."
    });
  }
  return plainCopy(parsed, split2, file);
}
function readKnownKey(written, value, split2, file) {
  const fail = (message, hint) => {
    throw new UserError(message, { file, line: keyLine(split2, written) ?? split2.matterLine, hint });
  };
  const isScalar = typeof value !== "object" || value instanceof Date;
  const text = () => typeof value === "string" ? value : writtenValue(split2, written) ?? String(value);
  switch (written.toLowerCase()) {
    case "title":
      if (Array.isArray(value)) return fail("the title is a list.", "Put a title that starts with [ in quotes.");
      return isScalar ? text() : value;
    case "permalink":
      if (isScalar && typeof value !== "boolean") return text().trim();
      return fail("the permalink must be a path, such as /about/.", "To leave the page out, write `draft: true`.");
    case "date": {
      if (!isScalar) return fail("the date must be a single value.", "Write it as 2026-03-01.");
      if (value instanceof Date && split2.format === "yaml") return value;
      const date = parseDate(text());
      return date instanceof Date ? date : fail(`the date ${JSON.stringify(text())} ${date.cause}.`, date.hint);
    }
    case "draft":
      return toBoolean(value) ?? fail(`draft is ${JSON.stringify(value)}.`, "Write true or false.");
    default:
      return toBoolean(value) ?? value;
  }
}
function writtenValue(split2, key) {
  if (split2.format === "yaml") return loadYaml().parseYamlAsText(split2)[key];
  return new RegExp(`^[ \\t]*["']?${key}["']?[ \\t]*=([^#\\n]*)`, "m").exec(split2.matter)?.[1].trim();
}
function toBoolean(value) {
  if (typeof value === "object") return void 0;
  const word = String(value).trim().toLowerCase();
  if (/^(true|yes|y|on|1)$/.test(word)) return true;
  return /^(false|no|n|off|0)$/.test(word) ? false : void 0;
}
function plainCopy(root, split2, file) {
  let budget = MAX_EXPANSION + 2 * split2.matter.length;
  let topKey = "";
  const refuse = (message) => {
    throw new UserError(message, { file, line: keyLine(split2, topKey) ?? split2.matterLine });
  };
  function copy2(value, depth) {
    budget -= typeof value === "string" ? value.length + 1 : 1;
    if (budget < 0) refuse("the front matter's aliases expand to more than a million values and characters.");
    if (typeof value !== "object" || value === null) return value;
    if (depth > MAX_DEPTH3) refuse(`the front matter holds itself, or is nested more than ${MAX_DEPTH3} deep.`);
    if (value instanceof Date) {
      const iso = value.toISOString();
      return iso[2] === ":" ? iso.replace(/\.000$/, "") : new Date(value.getTime());
    }
    if (Array.isArray(value)) return value.map((item) => copy2(item, depth + 1));
    const result = {};
    for (const key of Object.keys(value)) {
      if (depth === 0) topKey = key;
      if (key === "__proto__") refuse("__proto__ cannot be a key in front matter.");
      if (/^[^\S ]/.test(key)) refuse(`the key ${key.trim()} is indented with no-break or wide spaces.`);
      budget -= key.length;
      result[key] = copy2(value[key], depth + 1);
    }
    return result;
  }
  return copy2(root, 0);
}
var MAX_DEPTH3, MAX_EXPANSION, KNOWN_KEYS, yaml, toml, loadYaml, loadToml;
var init_front_matter = __esm({
  "src/site/content/front-matter.ts"() {
    "use strict";
    init_problem();
    init_dates();
    init_simple_yaml();
    init_split();
    init_split();
    MAX_DEPTH3 = 100;
    MAX_EXPANSION = 1e6;
    KNOWN_KEYS = /* @__PURE__ */ new Set(["title", "date", "permalink", "draft", "published"]);
    loadYaml = () => yaml ??= (init_yaml(), __toCommonJS(yaml_exports));
    loadToml = () => toml ??= (init_toml(), __toCommonJS(toml_exports));
  }
});

// src/site/data.ts
function encodeData(value) {
  if (typeof value === "string") return value[0] === "\0" ? `\0s${value}` : value;
  if (typeof value === "number")
    return Number.isFinite(value) && !Object.is(value, -0) ? value : `\0n${value || (1 / value < 0 ? "-0" : value)}`;
  if (typeof value === "bigint") return `\0b${value}`;
  return value instanceof Date ? `\0d${value.getTime()}` : mapValues(value, encodeData);
}
function decodeData(value) {
  if (typeof value !== "string") return mapValues(value, decodeData);
  if (value[0] !== "\0") return value;
  const text = value.slice(2);
  return value[1] === "d" ? new Date(Number(text)) : value[1] === "n" ? Number(text) : value[1] === "b" ? BigInt(text) : text;
}
function mapValues(value, map) {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map(map);
  const result = {};
  for (const key in value) result[key] = map(value[key]);
  return result;
}
var init_data = __esm({
  "src/site/data.ts"() {
    "use strict";
  }
});

// src/site/post.ts
var import_node_fs36, Post;
var init_post = __esm({
  "src/site/post.ts"() {
    "use strict";
    import_node_fs36 = require("node:fs");
    init_generated();
    init_hash();
    init_problem();
    init_code_cache();
    init_text();
    init_version();
    init_front_matter();
    init_data();
    init_routes();
    Post = class {
      source;
      digest;
      isDraft;
      output;
      /** The file was edited after `digest` was taken, so nothing made from it can be reused. */
      changedMeanwhile = false;
      #files;
      /** A letter (draft, permalink or neither), the body's digest, a space, and the front matter. Most builds need only the letter. */
      #summary;
      #bytes;
      #split;
      #encoded;
      #url;
      constructor({ engine, shelf }, source, usualOutput) {
        this.source = source;
        this.#files = engine.cache.files;
        ({ digest: this.digest, bytes: this.#bytes } = openSource(this.#files, source));
        const rule = { name: source, recipe: `${toolVersion()} ${this.digest}`, make: () => this.#summarize() };
        this.#summary = derive(engine, shelf, rule);
        this.#bytes = void 0;
        this.isDraft = this.#summary[0] === "d";
        const permalink = this.#summary[0] === "-" ? void 0 : this.data().permalink;
        this.output = permalink === void 0 ? usualOutput : this.atPermalink(() => permalinkOutput(permalink, source));
      }
      get url() {
        return this.#url ??= urlOf(this.output);
      }
      /** Set, until the text is taken, if the file had to be read because it is new or has changed. */
      get newBody() {
        return this.#split?.body;
      }
      get bodyDigest() {
        return this.#summary.slice(1, this.#summary.indexOf(" "));
      }
      /** The front matter in its JSON form. It is shared: do not change it. */
      get encoded() {
        return this.#encoded ??= JSON.parse(this.#summary.slice(this.#summary.indexOf(" ")));
      }
      data() {
        return decodeData(this.encoded);
      }
      /** The text is held only until it is first used. */
      takeText() {
        const split2 = this.#split ?? this.#read();
        this.#split = void 0;
        return split2;
      }
      /** Undefined if the file does not hold the text, or can no longer be read. */
      lineOf(text) {
        try {
          const whole2 = decodeText((0, import_node_fs36.readFileSync)(this.#files.absolute(this.source)), this.source);
          return whole2.includes(text) ? lineAt(whole2, whole2.indexOf(text)) : void 0;
        } catch {
          return void 0;
        }
      }
      /** Gives an error about this page's address the line of its permalink, if it has one. */
      atPermalink(work) {
        try {
          return work();
        } catch (error) {
          if (error instanceof UserError) error.details.line ??= keyLine(this.takeText(), "permalink");
          throw error;
        }
      }
      #read() {
        const bytes = this.#bytes ?? (0, import_node_fs36.readFileSync)(this.#files.absolute(this.source));
        if (!this.#bytes && hash(bytes) !== this.digest) this.changedMeanwhile = true;
        return splitSource(decodeText(bytes, this.source), this.source);
      }
      #summarize() {
        const split2 = this.#split = this.#read();
        if (this.changedMeanwhile) throw new UserError("This file changed while it was being read.", { file: this.source });
        const data = parseFrontMatter(split2, this.source);
        const letter = isDraft(data) ? "d" : data.permalink === void 0 ? "-" : "p";
        this.#encoded = encodeData(data);
        return `${letter}${hash(split2.body)} ${JSON.stringify(this.#encoded)}`;
      }
    };
  }
});

// src/site/copied-front-matter.ts
var copied_front_matter_exports = {};
__export(copied_front_matter_exports, {
  frontMatterWarnings: () => frontMatterWarnings
});
function frontMatterWarnings(bytes, file) {
  const line = fenceLine(textOf3(bytes.subarray(0, HEAD_BYTES), file));
  if (line === void 0) return [];
  const cure = /\.(x?html?|njk|liquid|hbs|ejs|mdx)$/i.test(file) ? "Make it a .md or .tsx page, or remove the front matter." : "Remove the front matter.";
  const message = "This file is copied as it is, so its front matter is published as text, even if it is a draft.";
  return [{ severity: "warning", file, line, message, hint: `${cure} If that is meant, move the file to public/.` }];
}
function textOf3(head, file) {
  try {
    return decodeText(head, file);
  } catch {
    return head.toString().replace(/\r\n?/g, "\n");
  }
}
var HEAD_BYTES;
var init_copied_front_matter = __esm({
  "src/site/copied-front-matter.ts"() {
    "use strict";
    init_text();
    init_split();
    HEAD_BYTES = 64 * 1024;
  }
});

// src/site/page-rule.ts
function buildPage(site, page, asker) {
  return page.outcome ??= update(site, page, asker);
}
function update(site, page, asker) {
  const { engine, shelf } = site;
  const { output, source, code, paramsKey } = page;
  const path = site.pathOf(output);
  return attempt(
    () => {
      if (page.route.kind === "copy") return copyPage(site, page, path);
      const recipe = `${source} ${page.post ? code ?? "" : paramsKey ? hash(paramsKey) : ""}`;
      const make = (inputs) => (renderer2 ??= (init_render2(), __toCommonJS(render_exports))).renderPage(site, page, inputs);
      return generate(engine, shelf, { name: `/${output}`, recipe, path, make });
    },
    (error) => {
      const chain = asker.name === path ? asker.chain() : [...asker.chain(), path];
      const failure = engine.fail(error, path, chain, code ?? source);
      const { character } = Object(error);
      if (typeof character === "string") failure.problems[0].hint ??= untracked(() => postHolding(site, character));
      return failure;
    }
  );
}
function postHolding({ posts }, character) {
  for (const post of posts.values()) {
    const line = post.lineOf(character);
    if (line !== void 0) return `${post.source}:${line} has that character.`;
  }
  return void 0;
}
function isLinkable(output) {
  return /\.x?html?$/i.test(output);
}
function copyPage({ engine, shelf, basePath, settings, common: common2 }, { source, output }, path) {
  const built = copy(engine, source, path);
  const { files } = engine.cache;
  const mayHaveFrontMatter = source.startsWith("pages/") && !NO_FRONT_MATTER.test(source);
  if (!(mayHaveFrontMatter || isLinkable(output)) || files.stat(source).size > MAX_SOURCE_BYTES) return built;
  const make = (inputs) => {
    const { frontMatterWarnings: frontMatterWarnings2 } = (init_copied_front_matter(), __toCommonJS(copied_front_matter_exports));
    inputs.include(common2);
    const bytes = (0, import_node_fs37.readFileSync)(files.absolute(source));
    const warnings = mayHaveFrontMatter ? frontMatterWarnings2(bytes, source) : [];
    if (!isLinkable(output)) return writeNotes2({ warnings });
    const { scanDocument: scanDocument2 } = (init_document(), __toCommonJS(document_exports));
    const type = output.endsWith(".xhtml") ? "xhtml" : "html";
    const links2 = scanDocument2(bytes.toString(), { type, basePath, baseUrl: settings.baseUrl });
    return writeNotes2({ ...links2, asWritten: true, warnings });
  };
  return { ...built, value: derive(engine, shelf, { name: source, recipe: built.fingerprint, make }) };
}
var import_node_fs37, renderer2, NO_FRONT_MATTER;
var init_page_rule = __esm({
  "src/site/page-rule.ts"() {
    "use strict";
    import_node_fs37 = require("node:fs");
    init_generated();
    init_hash();
    init_maybe_promise();
    init_recorder();
    init_text();
    init_page_notes();
    NO_FRONT_MATTER = /\.(ya?ml|a?png|jpe?g|gif|webp|avif|ico|woff2?|[ot]tf|mp[34]|m4a|wav|ogg|webm|pdf|wasm|zip|gz)$/i;
  }
});

// src/modules/browser-code.ts
var browser_code_exports = {};
__export(browser_code_exports, {
  checkBrowserCode: () => checkBrowserCode
});
function buildTimeName({ identifier, resolved }, fn, { code, imports }) {
  const after = code.slice(identifier.end);
  if (!resolved) return identifier.name === "process" && after.startsWith(".env") ? "process.env" : void 0;
  if (resolved.defs[0]?.node === fn) return void 0;
  if (identifier.name === IMPORTS) {
    const [, index, name] = /^\[(\d+)\](?:\.([\w$]+))?/.exec(after);
    const locals = new Map(imports[Number(index)].locals);
    return locals.get(name ?? "*") ?? locals.get("*") ?? "an import";
  }
  if (identifier.name === LOADER) return after.startsWith(".meta") ? "import.meta" : void 0;
  return identifier.name;
}
function positionOf(node, code) {
  const lines = code.slice(0, node.start).split("\n");
  return [lines.length - 1, lines.at(-1).length];
}
function importsIn(fn, code) {
  const imports = [];
  walk(fn, (node) => {
    if (node.type !== "CallExpression") return;
    const { start: start2, end } = node.callee;
    const [first] = node.arguments;
    if (!first || code.slice(start2, end) !== `${LOADER}.import`) return;
    const isPlainTemplate = first.type === "TemplateLiteral" && first.expressions.length === 0;
    const specifier = isPlainTemplate ? first.quasis[0].value.cooked : first.value;
    if (typeof specifier === "string" && !/^(\/|[a-z][a-z\d+.-]*:|$)/i.test(specifier)) {
      imports.push({ specifier, at: positionOf(first, code) });
    }
  });
  return imports;
}
function findDefinitions(module2, source) {
  const { code } = module2.compiled;
  if (!asWritten(code).includes(source)) return [];
  if (!syntaxes.has(module2)) syntaxes.set(module2, parseModule(code));
  const { program, scopes } = syntaxes.get(module2);
  const found = [];
  walk(program, (node, above) => {
    if (node.end - node.start < source.length) return false;
    const fn = node.type === "Property" && node.method ? node.value : node;
    if (!isFunction(fn) || asWritten(code.slice(node.start, node.end)) !== source) return true;
    const owner = above.findLast(({ type }) => type !== "ArrayExpression");
    const key = owner?.type === "Property" ? owner.key.name : void 0;
    const definition = { isInline: /^(on[a-z]+|children)$/.test(key ?? ""), imports: importsIn(fn, code) };
    for (const reference of scopes.acquire(fn)?.through ?? []) {
      const name = buildTimeName(reference, fn, module2.compiled);
      if (name === void 0) continue;
      definition.captured = { name, at: positionOf(reference.identifier, code) };
      break;
    }
    found.push(definition);
    return false;
  });
  return found;
}
function checkBrowserCode(reading, source, where, isPublished) {
  const found = [];
  for (const module2 of reading.reach) {
    if (!(module2 instanceof Module) || !module2.compiled) continue;
    if (!definitions.has(module2)) definitions.set(module2, /* @__PURE__ */ new Map());
    const known = definitions.get(module2);
    if (!known.has(source)) known.set(source, findDefinitions(module2, source));
    for (const definition of known.get(source)) found.push([module2, definition]);
  }
  const faults = found.map(
    ([module2, definition]) => captureFault(module2, definition, where) ?? importFault(reading, module2, definition, where, isPublished)
  );
  const allAtFault = faults.every(Boolean);
  const fault = faults.find((error, at) => error && (allAtFault || found[at][1].isInline));
  if (fault) throw fault;
}
function captureFault(module2, { captured }, where) {
  if (!captured) return void 0;
  const { name, at } = captured;
  const hint = where.includes("handler") ? "Put the value in a data attribute and read it from `this.dataset`." : "Put the value in a data attribute, or move the script to a file and publish it with asset().";
  const message = `${where} uses \`${module2.nameAt(at) ?? name}\`, which exists only at build time.`;
  return new UserError(message, { ...module2.place(at), hint });
}
function importFault(reading, module2, { imports }, where, isPublished) {
  const { resolver } = reading.loader;
  for (const { specifier, at } of imports) {
    const found = resolver.resolve(module2.folder, specifier);
    reading.note(resolver.keyOf(module2.folder, specifier), describeResolution(found));
    if (!found || "file" in found && isPublished(found.file, specifier)) continue;
    const what = "file" in found ? found.file : "an installed package";
    return new UserError(`${where} imports "${specifier}" (${what}), which exists only at build time.`, {
      ...module2.place(at),
      hint: "Move the code to a file and publish it with asset(), which bundles its imports. Or import a URL."
    });
  }
  return void 0;
}
var syntaxes, definitions;
var init_browser_code2 = __esm({
  "src/modules/browser-code.ts"() {
    "use strict";
    init_problem();
    init_compiled();
    init_module();
    init_probes2();
    init_source_text();
    init_syntax2();
    syntaxes = /* @__PURE__ */ new WeakMap();
    definitions = /* @__PURE__ */ new WeakMap();
  }
});

// src/site/render.ts
var render_exports = {};
__export(render_exports, {
  renderPage: () => renderPage,
  runInModule: () => runInModule
});
function runInModule(site, file, inputs, work) {
  const { loader, engine } = site;
  inputs.include(site.common);
  const result = then(loader.load(file), (module2) => loader.record(module2, inputs, () => work(module2)));
  return result instanceof Promise ? engine.watchdog.watch(result, true) : result;
}
function renderPage(site, page, inputs) {
  const warnings = [];
  site.warningsOf.set(inputs, warnings);
  pages.set(inputs, page);
  const finished = page.post ? renderPost(site, page, page.post, inputs) : renderModule(site, page, inputs);
  return then(finished, ({ text, links: links2, ids, asWritten: asWritten3 }) => {
    for (const warning of warnings) if (!warning.hint) warning.file ??= page.code;
    const value = writeNotes2({ links: links2, ids, asWritten: asWritten3, assets: site.assets.usedIn(text), warnings });
    return { bytes: typeof text === "string" ? Buffer.from(text) : text, value };
  });
}
function renderModule(site, page, inputs) {
  return runInModule(site, page.source, inputs, ({ exports: exports2 }) => {
    if (!page.params && typeof exports2.routes === "function") {
      site.warningsOf.get(inputs).push({ ...UNUSED_ROUTES, file: page.source });
    }
    const props = { url: urlOf(page.output), params: page.params?.() ?? {} };
    const result = then(
      settled(pageExport(exports2)),
      (value) => settled(typeof value === "function" ? value(props) : value)
    );
    return then(result, (value) => {
      const type = docTypeOf(exports2, page);
      return typeof value === "string" ? asWritten2(site, page, value, type) : finish2(site, page, value, type);
    });
  });
}
function renderPost(site, page, post, inputs) {
  inputs.add(`file:${post.source}`, post.digest);
  const { html, headings } = renderBody(site, post, (key, fingerprint) => inputs.add(key, fingerprint));
  const props = { url: post.url, data: post.data(), headings, children: htmlFragment(html) };
  if (page.code === void 0) {
    inputs.include(site.common);
    return finish2(site, page, plainDocument(props, post.source), "html");
  }
  return runInModule(site, page.code, inputs, ({ exports: exports2 }) => {
    const layout = exports2.default;
    if (typeof layout !== "function") {
      throw new UserError("A layout must have a function as its default export.", { file: page.code });
    }
    return then(settled(layout(props, props.children)), (value) => finish2(site, page, value, docTypeOf(exports2, page)));
  });
}
function plainDocument({ url, data, headings, children }, source) {
  const title = typeof data.title === "string" && data.title ? data.title : headings[0]?.text || (url === "/" ? "Home" : source.replace(/^.*\/|\.\w+$/g, ""));
  const head = [
    createElement("meta", { charset: "utf-8" }),
    createElement("meta", { name: "viewport", content: "width=device-width, initial-scale=1" }),
    createElement("meta", { name: "color-scheme", content: "light dark" }),
    createElement("title", null, title)
  ];
  return createElement(
    "html",
    { lang: typeof data.lang === "string" ? data.lang : "en" },
    createElement("head", null, head),
    createElement("body", null, children)
  );
}
function settled(value) {
  return typeof value?.then === "function" ? Promise.resolve(value) : value;
}
function docTypeOf({ docType }, page) {
  if (docType === void 0) return page.route.docType;
  if (docType === "html" || docType === "xml" || docType === "xhtml") return docType;
  throw new UserError(`docType must be 'html', 'xml' or 'xhtml', not ${JSON.stringify(docType)}.`, { file: page.code });
}
function asWritten2({ basePath, settings }, page, text, type) {
  if (!isLinkable(page.output)) return { text };
  return { text, asWritten: true, ...scanDocument(text, { type, basePath, baseUrl: settings.baseUrl }) };
}
function finish2({ basePath, settings }, page, value, type) {
  if (ArrayBuffer.isView(value))
    return { text: Buffer.from(new Uint8Array(value.buffer, value.byteOffset, value.byteLength)) };
  if (value instanceof ArrayBuffer) return { text: new Uint8Array(value.slice(0)) };
  if (value instanceof StyleSheet)
    return { text: mapCssUrls(String(value), (url) => isRootRelative(url) ? basePath + url : url) };
  const isData = typeof value === "object" && value !== null && (Object.getPrototypeOf(value) === Object.prototype || page.output.endsWith(".json"));
  if (isData || value === null || !/^(object|string)$/.test(typeof value)) {
    const object = isElement(value) ? "an element" : "an object or an array";
    const got = isData ? object : typeof value === "function" ? "a function" : String(value);
    const hint = isData ? "For JSON, return JSON.stringify(value)." : void 0;
    const wanted = page.output.endsWith(".json") ? "A .json page must be" : "A page must be an element,";
    throw new UserError(`${wanted} a string or bytes, and this one is ${got}.`, {
      file: page.code,
      hint
    });
  }
  return then(typeof value === "string" ? value : renderNow(value, type), (markup) => {
    const declaration2 = page.route.xmlDeclaration && type !== "html" ? '<?xml version="1.0" encoding="UTF-8"?>\n' : "";
    return finishDocument(declaration2 + markup, { type, basePath, baseUrl: settings.baseUrl });
  });
}
var UNUSED_ROUTES;
var init_render2 = __esm({
  "src/site/render.ts"() {
    "use strict";
    init_maybe_promise();
    init_problem();
    init_markup();
    init_recorder();
    init_current();
    init_page_export();
    init_page_notes();
    init_page_rule();
    init_post_body();
    init_address();
    init_css();
    init_document();
    init_routes();
    UNUSED_ROUTES = {
      severity: "warning",
      message: "routes() is not called: this file's name has no parameter, so it makes one page.",
      hint: "Put the parameter in the name, in brackets, as in blog/[slug].tsx."
    };
    setMarkupHooks({
      warn(message, openElements) {
        const reading = currentReading();
        const site = siteOf(reading);
        if (!site) return console.warn(`tsx-pages: ${message}`);
        const warnings = site.warningsOf.get(reading.inputs) ?? site.engine.warnings;
        if (warnings.some((known) => known.message === message)) return;
        warnings.push({ severity: "warning", message, ...untracked(() => site.loader.placeOfElements(openElements)) });
      },
      checkScript(source, where) {
        const reading = currentReading();
        if (!reading || reading.seen?.has(source)) return;
        untracked(() => {
          const { checkBrowserCode: checkBrowserCode2 } = (init_browser_code2(), __toCommonJS(browser_code_exports));
          checkBrowserCode2(reading, source, where, isPublishedAs);
        });
        (reading.seen ??= /* @__PURE__ */ new Set()).add(source);
      }
    });
  }
});

// src/site/templates.ts
var templates_exports = {};
__export(templates_exports, {
  pagesOfTemplate: () => pagesOfTemplate
});
function checkPlain(value, path, file, depth = 0) {
  const prototype = typeof value === "object" && value !== null ? Object.getPrototypeOf(value) : void 0;
  const isContainer = prototype === null || prototype === Object.prototype || Array.isArray(value);
  if (depth > 100 || /^(function|symbol)$/.test(typeof value) || prototype && !isContainer && !(value instanceof Date)) {
    throw new UserError(`routes() gave a value that is not plain data, at ${path.slice(0, 80)}.`, {
      file,
      hint: "Return text, numbers, dates, arrays and plain objects, and look up anything else in the page itself."
    });
  }
  if (isContainer)
    for (const [key, item] of Object.entries(value)) checkPlain(item, `${path}.${key}`, file, depth + 1);
}
async function callRoutes({ exports: { routes }, file }, route) {
  const hint = `Add: export const routes = () => [{ ${route.params.map((name) => `${name}: '\u2026'`).join(", ")} }]`;
  if (routes === void 0)
    throw new UserError(`A page with [${route.params[0]}] in its name must export routes().`, { file, hint });
  const result = await (typeof routes === "function" ? routes() : routes);
  if (typeof result !== "object" || result === null || !(Symbol.iterator in result || Symbol.asyncIterator in result)) {
    throw new UserError("routes() must return a list of objects.", { file, hint });
  }
  const list = [];
  for await (const params of result) {
    fillParams(route, params, file);
    checkPlain(params, `[${list.length}]`, file);
    list.push(encodeData(params));
  }
  return JSON.stringify(list);
}
function callBeforeRendering({ loader }, source, route) {
  let called;
  loader.preparations.set(source, (module2) => {
    if ([...module2.reach()].every(({ keeping }) => keeping === "never")) return void 0;
    return called ??= loader.record(module2, new Inputs(), () => callRoutes(module2, route));
  });
}
async function pagesOfTemplate(site, source, route) {
  checkParamNames(source);
  let isCached = true;
  const make = (inputs) => {
    isCached = false;
    return runInModule(site, source, inputs, (module2) => callRoutes(module2, route));
  };
  const list = JSON.parse(await derive(site.engine, site.shelf, { name: source, recipe: "routes", make }));
  if (isCached) callBeforeRendering(site, source, route);
  return list.map((encoded) => {
    const params = () => decodeData(encoded);
    return {
      output: fillParams(route, params(), source),
      source,
      route,
      code: source,
      params,
      paramsKey: JSON.stringify(encoded)
    };
  });
}
var init_templates = __esm({
  "src/site/templates.ts"() {
    "use strict";
    init_generated();
    init_inputs();
    init_problem();
    init_data();
    init_render2();
    init_routes();
  }
});

// src/site/plan.ts
var Plan;
var init_plan = __esm({
  "src/site/plan.ts"() {
    "use strict";
    init_failure();
    init_paths();
    init_problem();
    init_post();
    init_routes();
    Plan = class _Plan {
      /** By output. */
      pages = /* @__PURE__ */ new Map();
      /** Sources that could not be planned. The others are still built. */
      failures = [];
      claims = new OutputClaims();
      #site;
      #layouts = /* @__PURE__ */ new Map();
      constructor(site) {
        this.#site = site;
      }
      static async discover(site) {
        const plan = new _Plan(site);
        const templates = [];
        await site.engine.each(plan.#listSources(), (source) => {
          const route = routeOf(source);
          if (route?.params.length) templates.push([source, route]);
          else if (route) plan.#guarded(source, route, () => plan.#addSource(source, route));
        });
        if (templates.length > 0) await plan.#addTemplates(templates);
        return plan;
      }
      /** In the order of their names, as `collection()` promises. */
      #listSources() {
        const { files } = this.#site.engine.cache;
        const sources2 = [];
        const skipped = [];
        for (const top of ["pages", "public"]) {
          if (!files.stat(top)?.isDirectory()) continue;
          files.walk(top, (path, isFolder4) => {
            if (path.endsWith("/.git")) return false;
            if (isFolder4) return true;
            if (top === "public" || !/\/[_.]/.test(path)) sources2.push(path);
            else if (/\/_layout\.[jt]sx$/.test(path)) this.#addLayout(path);
            else if (/\.(md|markdown)$/i.test(path) && !/\/\.[^/]*$/.test(path)) skipped.push(path);
            return false;
          });
        }
        if (skipped.length > 0) {
          const others = skipped.length > 1 ? `, nor are ${skipped.length - 1} more Markdown files like it` : "";
          this.#site.engine.warnings.push({
            severity: "warning",
            file: skipped[0],
            message: `This file is not published${others}: a name that starts with _ or . hides a file or a folder.`,
            hint: "Rename _posts/ to posts/, or _index.md to index.md."
          });
        }
        return sources2.sort();
      }
      #addLayout(path) {
        const twin = this.#layouts.get(folderOf(path));
        if (twin) throw new UserError(`${twin} and ${path} are both the layout of their folder.`, { file: path });
        this.#layouts.set(folderOf(path), path);
      }
      #layoutFor(source) {
        for (let folder = folderOf(source); folder !== ""; folder = folderOf(folder)) {
          const layout = this.#layouts.get(folder);
          if (layout) return layout;
        }
        return void 0;
      }
      #addSource(source, route) {
        const site = this.#site;
        if (route.kind === "module") checkParamNames(source);
        if (route.kind !== "markdown") {
          this.#add({ output: route.output, source, route, code: route.kind === "module" ? source : void 0 });
          site.outputOfSource.set(source, route.output);
          return;
        }
        const post = new Post(site, source, route.output);
        if (post.isDraft && !site.settings.drafts) return;
        const code = this.#layoutFor(source);
        if (post.newBody !== void 0 && !site.settings.shard) {
          site.ahead.add(post, post.newBody);
          if (code !== void 0) site.loader.fetch(code);
        }
        post.atPermalink(() => this.#add({ output: post.output, source, route, post, code }));
        site.posts.set(source, post);
        site.outputOfSource.set(source, post.output);
      }
      async #addTemplates(templates) {
        const { pagesOfTemplate: pagesOfTemplate2 } = await Promise.resolve().then(() => (init_templates(), templates_exports));
        const results = await this.#site.engine.each(
          templates,
          ([source, route]) => pagesOfTemplate2(this.#site, source, route).catch((error) => this.#fail(error, source, route))
        );
        results.forEach((pages2, at) => {
          const [source, route] = templates[at];
          this.#guarded(source, route, () => pages2?.forEach((page) => this.#add(page)));
        });
      }
      #add(page) {
        this.claims.claim(page.output, page.source);
        this.pages.set(page.output, page);
      }
      #guarded(source, route, work) {
        try {
          work();
        } catch (error) {
          this.#fail(error, source, route);
        }
      }
      #fail(error, source, route) {
        this.failures.push(this.#site.engine.fail(error, this.#site.pathOf(route.output), void 0, source));
      }
    };
  }
});

// src/site/publisher.ts
var Publisher;
var init_publisher = __esm({
  "src/site/publisher.ts"() {
    "use strict";
    init_maybe_promise();
    init_problem();
    init_page_rule();
    Publisher = class {
      #site;
      #plan;
      #book;
      #extras = /* @__PURE__ */ new Map();
      #shared;
      #list;
      constructor(site, plan, book, shared2) {
        this.#shared = shared2;
        this.#site = site;
        this.#plan = plan;
        this.#book = book;
      }
      /** The outcomes are in the order of the pages. Failures to write follow them. */
      pages(pages2, asker) {
        const done = this.#own(pages2.map(({ output }) => output));
        return this.#written(this.#site.engine.each(pages2, (page) => buildPage(this.#site, page, asker))).finally(done);
      }
      extras(extras) {
        const { engine } = this.#site;
        const done = this.#own(extras.map(([output]) => output));
        const start2 = ([output, { source, build: build2 }]) => attempt(
          () => {
            this.#plan.claims.claim(output, source);
            return build2();
          },
          (error) => engine.fail(error, this.#site.pathOf(output))
        );
        return this.#written(
          engine.each(extras, (extra) => {
            if (!this.#extras.has(extra[0])) this.#extras.set(extra[0], start2(extra));
            return this.#extras.get(extra[0]);
          })
        ).finally(done);
      }
      removeAllBut(outputs) {
        this.#list?.remove(this.#list.orphans(outputs), (path) => this.#book.makes(path));
        this.#list?.save();
      }
      async #written(building) {
        const { engine } = this.#site;
        const outcomes = await building.catch((error) => [engine.fail(error)]);
        const unwritten = await engine.cache.writeQueue.drain();
        engine.cache.files.filled();
        if (unwritten.length === 0) return outcomes;
        const paths = new Set(unwritten.map(([path]) => path));
        for (const results of [engine.built, engine.restored]) {
          for (const result of results.splice(0)) if (!paths.has(result.target)) results.push(result);
        }
        return [...outcomes, ...unwritten.map(([path, error]) => engine.fail(error, path))];
      }
      /** Makes way for outputs, and puts them on the list of those that we may later remove. Call the result once they are written. */
      #own(outputs) {
        const site = this.#site;
        const taken = this.#book.rules.size > 0 && outputs.find((output) => this.#book.find(site.pathOf(output)));
        if (taken) {
          const file = this.#plan.pages.get(taken)?.source;
          throw new UserError(`${file ?? "The site"} and a rule of the build script both make ${site.pathOf(taken)}.`, {
            file
          });
        }
        if (site.engine.options.rehearsal) return void 0;
        if (!this.#list) {
          site.engine.cache.files.expectToFill(site.settings.out);
          this.#list = this.#shared.reopen();
          this.#list.remove(this.#list.inTheWayOf(this.#plan.pages), (path) => this.#book.makes(path));
        }
        return this.#shared.own(outputs);
      }
    };
  }
});

// src/site/output-list.ts
var import_node_fs38, OUTPUT_LIST2, VERSION5, OutputList;
var init_output_list = __esm({
  "src/site/output-list.ts"() {
    "use strict";
    import_node_fs38 = require("node:fs");
    init_hash();
    init_paths();
    init_problem();
    OUTPUT_LIST2 = ".tsx-pages-outputs";
    VERSION5 = 1;
    OutputList = class {
      #engine;
      #out;
      #owned;
      #changed = false;
      constructor(engine, out) {
        this.#engine = engine;
        this.#out = out;
        this.#owned = new Set(this.#read(`${out}/${OUTPUT_LIST2}`));
      }
      has(output) {
        return this.#owned.has(output);
      }
      [Symbol.iterator]() {
        return this.#owned.values();
      }
      /** Call it before writing the files, so that a build killed halfway leaves none that the next does not know. */
      own(outputs) {
        const added = outputs.filter((output) => !this.#owned.has(output));
        if (added.length === 0) return;
        for (const output of added) this.#owned.add(output);
        this.#changed = true;
        this.save();
      }
      disown(outputs) {
        for (const output of outputs) this.#changed = this.#owned.delete(output) || this.#changed;
        this.save();
      }
      /** The old outputs that a wanted one could not be written beside: a file where a folder has to go, or a name in another case. */
      inTheWayOf(wanted) {
        const orphans = this.orphans(wanted);
        if (orphans.length === 0) return [];
        const files = /* @__PURE__ */ new Set();
        const folders = /* @__PURE__ */ new Map();
        for (const output of wanted.keys()) {
          files.add(output.toLowerCase());
          for (let above = folderOf(output); above; above = folderOf(above)) folders.set(above.toLowerCase(), above);
        }
        return orphans.filter((orphan) => {
          if (orphan === "assets") return true;
          for (let path = orphan; path; path = folderOf(path)) {
            const folder = folders.get(path.toLowerCase());
            if (files.has(path.toLowerCase()) || folder !== void 0 && (folder !== path || path === orphan)) return true;
          }
          return false;
        });
      }
      orphans(wanted) {
        return [...this.#owned].filter((output) => !wanted.has(output));
      }
      /** Removes files, and the folders that this empties. Those that `isAnothers` now claims are only forgotten. */
      remove(outputs, isAnothers) {
        const { files } = this.#engine.cache;
        const real = (folder) => (0, import_node_fs38.realpathSync)(files.absolute(`${this.#out}/${folder}`));
        for (const output of outputs) {
          const path = `${this.#out}/${output}`;
          const absolute = files.absolute(path);
          this.#changed = this.#owned.delete(output);
          if (isAnothers(path)) continue;
          let folder = folderOf(output);
          while (folder && !files.stat(`${this.#out}/${folder}`)?.isDirectory()) folder = folderOf(folder);
          if (folder && !isWithin(real(""), real(folder))) continue;
          if (folder === folderOf(output) && (0, import_node_fs38.lstatSync)(absolute, { throwIfNoEntry: false })?.isFile()) {
            (0, import_node_fs38.rmSync)(absolute);
            this.#engine.removed.push(path);
          }
          try {
            for (; folder; folder = folderOf(folder)) (0, import_node_fs38.rmdirSync)(files.absolute(`${this.#out}/${folder}`));
          } catch {
          }
        }
        if (outputs.length > 0) files.forget();
      }
      save() {
        if (!this.#changed) return;
        const bytes = Buffer.from(`${JSON.stringify({ version: VERSION5, files: [...this.#owned].sort() }, null, 1)}
`);
        this.#engine.cache.writer.write(`${this.#out}/${OUTPUT_LIST2}`, bytes, hash(bytes));
        this.#changed = false;
      }
      #read(file) {
        const { files } = this.#engine.cache;
        if (!files.stat(file)) return [];
        let list;
        try {
          list = JSON.parse((0, import_node_fs38.readFileSync)(files.absolute(file), "utf8").replace(/^\uFEFF/, ""));
        } catch {
        }
        if (typeof list?.version === "number" && list.version > VERSION5) {
          const hint = `Update tsx-pages, or delete ${this.#out}.`;
          throw new UserError(`A newer tsx-pages wrote this list of outputs, in format ${list.version}.`, { file, hint });
        }
        const names = list?.version === VERSION5 && Array.isArray(list.files) ? list.files : void 0;
        const sound = names?.filter((name) => typeof name === "string" && isPlainRelative(name)) ?? [];
        if (sound.length !== names?.length) {
          const message = "This list of outputs is damaged, so files from earlier builds may be left behind.";
          this.#engine.warnings.push({ severity: "warning", file, message, hint: `Delete ${this.#out} to be sure.` });
          this.#changed = true;
        }
        return sound;
      }
    };
  }
});

// src/site/shared-out.ts
var SharedOut;
var init_shared_out = __esm({
  "src/site/shared-out.ts"() {
    "use strict";
    init_paths();
    init_rulebook();
    init_output_list();
    SharedOut = class {
      #engine;
      #out;
      #list;
      /** What this build has set out to write, and has finished writing. */
      #batches = [];
      /** The site's current files that a rule has since changed in place. They are part of its result. */
      #reworked = /* @__PURE__ */ new Set();
      #folders;
      constructor(engine, out) {
        this.#engine = engine;
        this.#out = out;
      }
      get list() {
        return this.#list ??= new OutputList(this.#engine, this.#out);
      }
      /** Reads the list again, as a rule may have deleted the folder. */
      reopen() {
        this.#list = void 0;
        return this.list;
      }
      /** Puts files on the list, before they are written. Call the result when they have been. */
      own(outputs) {
        const batch = { outputs, isWritten: false };
        this.#batches.push(batch);
        this.#folders = void 0;
        this.list.own(outputs);
        return () => batch.isWritten = true;
      }
      makes(path) {
        return liesIn(path, this.#out) && this.list.has(this.#outputOf(path)) && !this.#reworked.has(path);
      }
      fills(folder) {
        return liesIn(folder, this.#out) && (this.#folders ??= foldersAbove(this.list)).has(this.#outputOf(folder));
      }
      watch(paths) {
        const tops = paths.filter((path) => this.fills(path));
        if (tops.length === 0) return void 0;
        const stampOf2 = (output) => this.#engine.cache.files.stat(`${this.#out}/${output}`)?.ctimeMs;
        const inside = [...this.list].filter((output) => tops.some((top) => liesIn(output, this.#outputOf(top))));
        const before = inside.map(stampOf2);
        const written = new Set(this.#batches.flatMap(({ outputs, isWritten }) => isWritten ? outputs : []));
        return () => {
          const changed = inside.filter((output, at) => ![before[at], void 0].includes(stampOf2(output)));
          for (const output of changed) if (written.has(output)) this.#reworked.add(`${this.#out}/${output}`);
          const current = new Set(this.#batches.flatMap(({ outputs }) => outputs));
          this.list.disown(changed.filter((output) => !current.has(output)));
          this.#folders = void 0;
        };
      }
      #outputOf(path) {
        return path.slice(this.#out.length + 1);
      }
    };
  }
});

// src/site/site.ts
function notesOf(outcome) {
  return outcome.value ?? "";
}
function shardOf({ output, route }, count4) {
  return route.kind === "copy" ? void 0 : Buffer.from(hash(output), "base64url").readUInt32BE(0) % count4 + 1;
}
var SITE, DISCOVERY, EMPTY, Site;
var init_site = __esm({
  "src/site/site.ts"() {
    "use strict";
    init_clock();
    init_failure();
    init_hash();
    init_rulebook();
    init_sources();
    init_context();
    init_current();
    init_extras();
    init_links();
    init_plan();
    init_publisher();
    init_shared_out();
    SITE = "site";
    DISCOVERY = "the site's sources";
    EMPTY = "The site is empty: pages/ and public/ have nothing to publish.";
    Site = class {
      phases = [];
      #context;
      #engine;
      #book;
      #shared;
      #plan;
      #publisher;
      /** Every page and asset was built, so whatever was not asked for is no longer needed. */
      #isWhole = false;
      constructor(engine, loader, book, settings) {
        this.#engine = engine;
        this.#book = book;
        this.#context = new SiteContext(engine, loader, settings);
        this.#shared = book.neighbour = new SharedOut(engine, settings.out);
        sites.set(loader, this.#context);
      }
      find(name) {
        const { out } = this.#context.settings;
        if (name === SITE || name === out) return [SITE, (node) => this.#buildAll(node)];
        return name.startsWith(`${out}/`) ? [name, (node) => this.#buildNamed(name.slice(out.length + 1), node)] : void 0;
      }
      names() {
        return [SITE, ...[...this.#plan?.pages.keys() ?? []].map((output) => this.#context.pathOf(output))];
      }
      /** Builds `site.prereqs` and finds the outputs, once. */
      async #discover(from) {
        const outcome = await this.#engine.graph.need(DISCOVERY, from, async (node) => {
          await Promise.resolve();
          const prereqs = (this.#context.settings.prereqs ?? []).map((name) => this.#book.keyOf(name));
          const failure = prereqs.length > 0 && Failure.among(await this.#timed("prerequisites", () => this.#engine.needAll(prereqs, node)));
          if (failure) return failure;
          this.#plan = await this.#timed("discovery", () => Plan.discover(this.#context));
          this.#publisher = new Publisher(this.#context, this.#plan, this.#book, this.#shared);
          return { fingerprint: "" };
        });
        return outcome instanceof Failure ? outcome : this.#plan;
      }
      /** For a listing, which must run no rule. */
      async discoverIfFree() {
        return this.#context.settings.prereqs?.length ? void 0 : await this.#discover([]);
      }
      /** Called when the build is over. */
      finish() {
        this.#context.ahead.stop();
      }
      /** Drops the cache's entries that no source accounts for. */
      prune() {
        const { shelf, outputOfSource } = this.#context;
        const plan = this.#plan;
        if (!plan || plan.failures.length > 0) return;
        const mayBeNeeded = (name) => name === LINK_CHECK || plan.pages.has(name.slice(1)) || outputOfSource.has(name) || /^(asset |\/assets\/|\/sitemap)/.test(name);
        shelf.prune((name) => !this.#isWhole && mayBeNeeded(name));
      }
      async #buildAll(node) {
        const site = this.#context;
        const { shard, checkLinks: checkLinks2 } = site.settings;
        const plan = await this.#discover(node);
        if (plan instanceof Failure) return plan;
        const publisher = this.#publisher;
        const pages2 = [...plan.pages.values()].filter((page) => !shard || shardOf(page, shard.count) === shard.index);
        const outcomes = await this.#timed("rendering", () => publisher.pages(pages2, node));
        const notes = outcomes.map(notesOf);
        const extras = [...await assetsOf(site, notes), ...shard ? [] : await sitemapsOf(site, pages2)];
        const built = outcomes.concat(await publisher.extras(extras));
        const failure = Failure.among([...plan.failures, ...built]);
        if (failure || shard) return failure ?? { fingerprint: "one shard" };
        const outputs = new Set(plan.pages.keys());
        for (const [output] of extras) outputs.add(output);
        if (outputs.size === 0) this.#engine.warnings.push({ severity: "warning", message: EMPTY });
        publisher.removeAllBut(outputs);
        this.#isWhole = true;
        if (checkLinks2 !== "off") {
          const findings = await this.#timed("link check", () => findBrokenLinks2(site, pages2, notes, outputs, this.#book));
          if (checkLinks2 === "warn") this.#engine.warnings.push(...findings);
          else if (findings.length > 0) return new Failure(findings.map((finding) => ({ ...finding, target: SITE })));
        }
        let fingerprint;
        return {
          // On demand, as few sites have a rule that depends on them.
          get fingerprint() {
            return fingerprint ??= hash(
              [...outputs, ...built.map((outcome) => outcome.fingerprint)].join("\0")
            );
          }
        };
      }
      async #buildNamed(output, node) {
        const plan = await this.#discover(node);
        if (plan instanceof Failure) return plan;
        const failure = Failure.among(plan.failures);
        if (failure) return failure;
        const page = plan.pages.get(output);
        if (!page) {
          const needsWhole = /^(assets(\/.*-[0-9a-f]{12}|$)|sitemap(-\d+)?\.xml$)/.test(output) || this.#engine.cache.files.stat(node.name) || [...plan.pages.keys()].some((other) => liesIn(other, output));
          if (needsWhole) {
            const whole2 = await this.#engine.need(SITE, node);
            if (whole2 instanceof Failure) return whole2;
          }
          return checkSource(this.#engine, node);
        }
        const outcomes = await this.#publisher.pages([page], node);
        const extras = await this.#publisher.extras(await assetsOf(this.#context, outcomes.map(notesOf)));
        return Failure.among([...outcomes, ...extras]) ?? outcomes[0];
      }
      async #timed(name, work) {
        const began = elapsed();
        const result = await work();
        this.phases.push({ name, ms: elapsed() - began });
        return result;
      }
    };
  }
});

// src/project/config.ts
function findScript(files) {
  const found = ["make.ts", "make.tsx", "make.js", "make.mjs"].filter((name) => files.stat(name));
  if (found.length > 1) throw new UserError(`The project has both ${found[0]} and ${found[1]}.`, { hint: "Keep one." });
  return found[0];
}
function checkConfig(value) {
  if (typeof value !== "object" || value === null || Object.getPrototypeOf(value) !== Object.prototype) {
    throw new UserError("The default export must be a plain object, such as { rules, defaultTargetNames, site }.");
  }
  checkShape("The default export", value, { ...BUILDER_OPTIONS, site: OBJECT });
  const { site = {} } = value;
  checkShape("site", site, { prereqs: STRINGS, sitemap: BOOLEAN, highlight: BOOLEAN });
  return value;
}
var init_config = __esm({
  "src/project/config.ts"() {
    "use strict";
    init_check_options();
    init_problem();
  }
});

// src/site/out-folder.ts
function realPath(path) {
  try {
    return import_node_fs39.realpathSync.native(path);
  } catch {
    return (0, import_node_path46.dirname)(path) === path ? path : (0, import_node_path46.join)(realPath((0, import_node_path46.dirname)(path)), (0, import_node_path46.basename)(path));
  }
}
function checkOutFolder(files, out) {
  const real = realPath((0, import_node_path46.resolve)(files.root, out));
  const refuse = (why) => {
    throw new UserError(`The out folder "${out}" ${why}.`, { hint: "Choose a folder of its own, such as _site." });
  };
  if (isWithin(real, files.root)) refuse("is or holds the project itself");
  for (const name of ["pages", "public", CACHE_FOLDER, "node_modules", ".git", ".github"]) {
    const kept = realPath((0, import_node_path46.join)(files.root, name));
    if (isWithin(kept, real) || isWithin(real, kept)) refuse(`overlaps the project's ${name}/`);
  }
  const stats = files.stat(out);
  if (stats && !stats.isDirectory()) refuse("is a file");
  if (!stats || files.stat(`${out}/${OUTPUT_LIST2}`)) return;
  files.walk(out, (path) => {
    if (/\.(tsx?|jsx)$/.test(path) && !path.endsWith(".d.ts")) refuse(`holds source code (${path})`);
    return !path.endsWith("/.git");
  });
}
var import_node_fs39, import_node_path46;
var init_out_folder = __esm({
  "src/site/out-folder.ts"() {
    "use strict";
    import_node_fs39 = require("node:fs");
    import_node_path46 = require("node:path");
    init_paths();
    init_problem();
    init_output_list();
  }
});

// src/project/pass.ts
function loggerFor2(own, onEvent) {
  const send3 = (level) => (...values) => onEvent?.({ type: "log", level, text: (0, import_node_util4.format)(...values) });
  return own && own !== console ? own : { error: send3("error"), warn: send3("warn"), log: send3("info") };
}
var import_node_util4, Pass;
var init_pass = __esm({
  "src/project/pass.ts"() {
    "use strict";
    import_node_util4 = require("node:util");
    init_engine();
    init_failure();
    init_paths();
    init_problem();
    init_rule_targets();
    init_sources();
    init_out_folder();
    init_site();
    Pass = class {
      engine;
      rules;
      site;
      constructor({ cache: cache2, options: options2, book, script, site, engine: engineOptions }) {
        const serial2 = options2.concurrency === "serial" || book.options.concurrencyMode === "serial";
        const engine = this.engine = new Engine(cache2, { ...engineOptions, jobs: serial2 ? 1 : options2.jobs });
        this.rules = new RuleTargets(engine, book, {
          ...script,
          logger: loggerFor2(book.options.logger, engineOptions.onEvent)
        });
        engine.targets.push(this.rules);
        if (site) {
          if (book.find(SITE)) {
            throw new UserError(`A rule cannot be named "${SITE}": that is the target of pages/ and public/.`, {
              file: script.file
            });
          }
          const { baseUrl, checkLinks: checkLinks2, drafts, shard } = options2;
          const out = projectPath(book.root, options2.out);
          checkOutFolder(cache2.files, out);
          this.site = new Site(engine, site.loader, book, { ...site.options, out, baseUrl, checkLinks: checkLinks2, drafts, shard });
          engine.targets.push(this.site);
        }
        engine.targets.push(sources(engine));
      }
      async build(targets) {
        const keys = targets.map((name) => this.rules.book.keyOf(name));
        const { files } = this.engine.cache;
        files.stamps.scout(files.root);
        const outcomes = await this.engine.needAll(keys, []);
        await this.engine.graph.idle();
        this.site?.finish();
        await new Promise((resolve17) => setImmediate(resolve17));
        return Failure.among(outcomes);
      }
    };
  }
});

// src/project/verify.ts
function differences(cached, clean) {
  const paths = [.../* @__PURE__ */ new Set([...cached.keys(), ...clean.keys()])].filter((path) => cached.get(path) !== clean.get(path)).sort();
  const problems = paths.slice(0, MAX_NAMED2).map((path) => {
    const how = !cached.has(path) ? "is made only by" : !clean.has(path) ? "is not made by" : "differs from";
    return { severity: "error", message: `${path} ${how} a clean build.`, target: path };
  });
  if (paths.length > MAX_NAMED2)
    problems.push({ severity: "error", message: `${paths.length - MAX_NAMED2} more files differ.` });
  const last2 = problems.at(-1);
  if (last2)
    last2.hint = "Look for the clock, random numbers, state that one page leaves for another, or an input that a rule does not list. Then build with --force.";
  return problems;
}
var MAX_NAMED2;
var init_verify = __esm({
  "src/project/verify.ts"() {
    "use strict";
    MAX_NAMED2 = 50;
  }
});

// src/project/project.ts
var Project;
var init_project = __esm({
  "src/project/project.ts"() {
    "use strict";
    init_cache();
    init_clock();
    init_engine();
    init_failure();
    init_paths();
    init_problem();
    init_rule_ledger();
    init_rule_leftovers();
    init_rulebook();
    init_signals();
    init_code_cache();
    init_loader();
    init_probes2();
    init_resolve();
    init_site();
    init_config();
    init_pass();
    init_tally();
    init_verify();
    Project = class {
      scriptFile;
      /** make.ts has modules of its own, as it runs before the files that pages import may have been generated. */
      scriptLoader;
      script;
      /** Set while targets are being built. */
      engine;
      #options;
      #lease;
      #report;
      #onEvent;
      #loaders = [];
      #codeCaches;
      #ledger;
      #isWhole = false;
      #afterSaving = [];
      constructor(options2, lease, report, onEvent) {
        this.#options = options2;
        this.#lease = lease;
        this.#report = report;
        this.#onEvent = onEvent;
        const { cache: cache2, local } = lease;
        this.#codeCaches = {
          script: new CodeCache(cache2.files, local, "script"),
          page: new CodeCache(cache2.files, local, "page")
        };
        this.scriptFile = findScript(cache2.files);
        this.scriptLoader = this.#newLoader(cache2, "script");
        this.script = {
          file: this.scriptFile ?? "make.ts",
          code: this.scriptLoader.code,
          reserveStdout: options2.reserveStdout
        };
      }
      get hasSiteFolders() {
        return ["pages", "public"].some((name) => this.#lease.cache.files.stat(name)?.isDirectory());
      }
      /** Whether the project's code may have left something on the global object. */
      get usedGlobalObject() {
        return this.#loaders.some(({ globalObject }) => globalObject);
      }
      problemOf(error) {
        return problemOf(error, this.#locate, this.scriptFile);
      }
      /** Never rejects. `withSite` is false for a script with its own Builder, which has only its own targets. */
      async build(config, withSite) {
        try {
          await this.#build(config, withSite && (config.site !== void 0 || this.hasSiteFolders));
        } catch (error) {
          addProblems(this.#report, Failure.behind(error)?.problems ?? [problemOf(error, this.#locate)]);
        } finally {
          this.engine = void 0;
        }
      }
      /** Saves the cache. If a signal stopped the build, this is where the process ends. */
      close() {
        const began = elapsed();
        for (const codeCache of Object.values(this.#codeCaches)) codeCache.save();
        this.#ledger?.save();
        this.#report.cacheChanged = this.#lease.release(this.#isWhole);
        this.#report.phases.push({ name: "writing the cache", ms: elapsed() - began });
        addProblems(this.#report, this.#lease.cache.warnings);
        for (const finish3 of this.#afterSaving) finish3();
      }
      async #build(config, hasSite) {
        const options2 = this.#options;
        const report = this.#report;
        const { cache: cache2 } = this.#lease;
        let book;
        try {
          book = new Rulebook(cache2.files.root, config);
        } catch (error) {
          return addProblems(report, [this.problemOf(error)]);
        }
        if (!hasSite && !this.scriptFile) {
          const hint = "Check the path, or start a site with: tsx-pages init";
          throw new UserError("There is nothing to build: the project has no pages/, public/ or make.ts.", { hint });
        }
        if (options2.shard && !hasSite) throw new UserError("Only a site can be built in shards, and this project has none.");
        if (hasSite) process.env.TZ = "UTC";
        if (!options2.shard && !options2.listTargets) cache2.takeParts();
        if (hasSite) {
          const local = cache2.lockName === void 0 ? void 0 : this.#lease.local;
          this.#ledger = new Ledger(local, cache2.files, book, ["pages", "public", projectPath(book.root, options2.out)]);
        }
        const start2 = (on, rehearsal) => {
          const site = hasSite ? { options: config.site ?? {}, loader: this.#newLoader(on, "page") } : void 0;
          const onEvent = rehearsal ? void 0 : this.#onEvent;
          const engine = {
            force: options2.force || rehearsal,
            rehearsal,
            listOutputs: options2.verify,
            onEvent,
            locate: this.#locate
          };
          const pass2 = new Pass({
            cache: on,
            options: rehearsal ? { ...options2, checkLinks: "off" } : options2,
            book,
            script: this.script,
            site,
            engine
          });
          pass2.rules.ledger = this.#ledger;
          this.engine = pass2.engine;
          this.#afterSaving.unshift(stopOnSignals(pass2.engine));
          return pass2;
        };
        const pass = start2(cache2, false);
        const defaults = config.defaultTargetNames ?? (hasSite ? [SITE] : []);
        if (options2.listTargets) return this.#list(pass, defaults);
        const targets = options2.shard ? [SITE] : options2.targets.length > 0 ? options2.targets : defaults;
        if (targets.length === 0) return addProblems(report, [NO_DEFAULT_TARGETS]);
        for (const path of this.#ledger?.sweep() ?? []) pass.engine.removed.push(path);
        const failure = await pass.build(targets);
        this.#prune(pass, book, hasSite);
        addResults(report, pass.engine, failure);
        nameEveryRule(report, failure, book);
        addProblems(report, plainSources(options2.shard ? [] : options2.targets, pass.engine, book));
        addProblems(report, hasSite ? this.#loaders.at(-1).warnings.values() : []);
        report.phases.push(...pass.site?.phases ?? []);
        this.#isWhole = !failure && !options2.shard && options2.targets.length === 0;
        if (options2.shard && !failure) cache2.leavePart(`${options2.shard.index}-of-${options2.shard.count}`);
        if (!options2.verify || report.exitCode !== 0) return;
        const began = elapsed();
        const clean = start2(new Cache(cache2.files.root), true);
        for (const [key, { outputs }] of pass.rules.shelf.entries) {
          clean.rules.shelf.set(key, { recipe: "", inputs: [], outputs });
        }
        const cleanFailure = await clean.build(targets);
        addProblems(report, cleanFailure?.problems ?? differences(pass.engine.outputs, clean.engine.outputs));
        const { leftovers } = pass.rules;
        report.problems = report.problems.filter((problem) => !leftovers.includes(problem));
        addProblems(
          report,
          leftovers.map((problem) => ({ ...problem, severity: "error" }))
        );
        report.phases.push({ name: "verifying", ms: elapsed() - began });
      }
      async #list({ engine, rules, site }, defaults) {
        const plan = await site?.discoverIfFree();
        const failure = Failure.among(plan instanceof Failure ? [plan] : plan?.failures ?? []);
        addProblems(this.#report, [...engine.warnings, ...failure?.problems ?? []]);
        const description = (name) => name === SITE ? "All of pages/ and public/" : void 0;
        const ofSite = site?.names().map((name) => ({ name, description: description(name), isDefault: defaults.includes(name) }));
        this.#report.targets = [...describeRules(rules.book, defaults), ...ofSite ?? []];
      }
      #prune({ rules, site }, book, hasSite) {
        const { store, files } = this.#lease.cache;
        const vanished = reportVanished(rules, () => site?.names() ?? []);
        rules.shelf.prune((key) => book.rules.has(key) || vanished.has(key));
        site?.prune();
        for (const [owner, shelf] of store.shelves) {
          const isGone = owner === SITE ? !hasSite : !files.stat(owner.replace("rules of ", ""));
          if (isGone) shelf.prune((key) => shelf === rules.shelf && vanished.has(key));
        }
      }
      #newLoader({ files, probes }, kind) {
        const resolver = new Resolver(files);
        defineProbes(probes, files, resolver);
        const main4 = kind === "script" ? this.scriptFile : void 0;
        const loader = new Loader({ files, probes, resolver, codeCache: this.#codeCaches[kind], main: main4, records: true });
        this.#loaders.push(loader);
        return loader;
      }
      #locate = (error) => this.#loaders.map((loader) => loader.locate(error)).findLast((place2) => place2);
    };
  }
});

// src/project/script.ts
var import_node_path47, Exit, nextTurn, ScriptRun;
var init_script = __esm({
  "src/project/script.ts"() {
    "use strict";
    import_node_path47 = require("node:path");
    init_clock();
    init_problem();
    init_watchdog();
    init_config();
    init_host();
    init_tally();
    Exit = class extends Error {
      message = "The script has ended: under tsx-pages, process.exit() throws this.";
      // All that a script's own `catch` would print.
      stack = this.message;
    };
    nextTurn = () => new Promise((resolve17) => setImmediate(resolve17));
    ScriptRun = class {
      #project;
      #report;
      #watchdog = new Watchdog();
      /** The build, once the script's own Builder has handed over its rules. */
      #handedOver;
      #onHandOver;
      #hasBuilder = false;
      #exitCode;
      constructor(project, report) {
        this.#project = project;
        this.#report = report;
      }
      /** Between builds, this ends the script. During one it would leave half a site, so there it is an error. */
      onExit(code) {
        if (this.#project.engine)
          throw new UserError(`process.exit(${code}) was called in the middle of the build.`, {
            hint: "To fail the build, throw an error."
          });
        this.#exitCode ??= code;
        this.#watchdog.abandon(new Exit());
        throw new Exit();
      }
      onStray(error) {
        if (error instanceof Exit) return;
        const problem = this.#project.problemOf(error);
        if (this.#project.engine) return this.#project.engine.stop(problem);
        addProblems(this.#report, [problem]);
        this.#watchdog.abandon(new Exit());
      }
      async run({ targets }) {
        const project = this.#project;
        const file = project.scriptFile;
        if (file === void 0) return project.build({}, true);
        process.argv = [process.execPath, (0, import_node_path47.join)(project.scriptLoader.files.root, file), ...targets];
        setHost({
          script: project.script,
          onBuilder: () => this.#hasBuilder = true,
          build: (options2) => this.#takeOver(options2)
        });
        try {
          await this.#evaluate(file);
        } catch (error) {
          if (!(error instanceof Exit)) addProblems(this.#report, [project.problemOf(error)]);
        }
        await this.#handedOver;
        await nextTurn();
        setHost(void 0);
        const code = this.#exitCode ?? Number(process.exitCode ?? 0);
        if (code === 0) return;
        if (this.#report.exitCode === 0)
          addProblems(this.#report, [{ severity: "error", file, message: `The script exited with code ${code}.` }]);
        this.#report.exitCode = code;
      }
      async #evaluate(file) {
        const project = this.#project;
        if (project.hasSiteFolders) process.env.TZ = "UTC";
        const began = elapsed();
        const { exports: exports2 } = await this.#wait(Promise.resolve(project.scriptLoader.load(file)));
        if (this.#handedOver || this.#exitCode !== void 0) return;
        this.#report.phases.push({ name: file, ms: elapsed() - began });
        if ("default" in exports2) return project.build(checkConfig(exports2.default), true);
        const handOver = new Promise((resolve17) => this.#onHandOver = resolve17);
        await this.#watchdog.watch(handOver, true).catch((error) => {
          if (error instanceof Exit) throw error;
        });
        if (this.#handedOver || this.#hasBuilder && !project.hasSiteFolders) return;
        const message = "This has no default export, so it sets no rules or options.";
        addProblems(this.#report, [
          { severity: "warning", file, message, hint: "End it with: export default { rules, site }" }
        ]);
        if (project.hasSiteFolders) await project.build({}, true);
      }
      /** A script that waits for a stuck build is not itself at fault, and goes on once the build has given up. */
      async #wait(evaluation) {
        for (; ; ) {
          try {
            return await this.#watchdog.watch(evaluation);
          } catch (error) {
            if (!this.#project.engine || error instanceof Exit) throw error;
            await this.#handedOver;
          }
        }
      }
      async #takeOver(options2) {
        if (this.#handedOver || this.#project.engine) {
          throw new UserError("processCommandLine() can be called only once in a build.");
        }
        this.#handedOver = new Promise((resolve17) => setImmediate(() => void this.#build(options2).then(() => resolve17())));
        this.#onHandOver?.();
        await this.#handedOver;
        return this.#report.exitCode;
      }
      async #build(options2) {
        const building = this.#project.build(options2, false);
        const signal = this.#project.engine?.signal;
        await building;
        const end = () => this.#watchdog.abandon(new Exit());
        if (signal?.aborted) setImmediate(end);
        else signal?.addEventListener("abort", end);
      }
    };
  }
});

// src/project/surroundings.ts
function blame(reading, error) {
  reading.note(`${VOLATILE}:code that failed in the background`, "used");
  const site = siteOf(reading);
  const page = site && pageOf(site, reading);
  if (!site || !page) return;
  const problem = { ...untracked(() => site.engine.problemOf(error, page.code)), target: site.pathOf(page.output) };
  site.engine.warnings.push(problem);
  site.engine.stop(problem);
}
function enter2({ root, reserveStdout: reserve, onExit, onStray }) {
  const { exit, argv, exitCode } = process;
  const { stackTraceLimit } = Error;
  const environment3 = { ...process.env };
  const stray = (error) => {
    const reading = currentReading();
    if (reading) blame(reading, error);
    onStray(error);
  };
  process.chdir(root);
  process.exit = (code) => onExit(Number(code ?? process.exitCode ?? 0));
  process.on("uncaughtException", stray).on("unhandledRejection", stray);
  Error.stackTraceLimit = 50;
  const release = reserve ? reserveStdout() : void 0;
  return () => {
    release?.();
    Error.stackTraceLimit = stackTraceLimit;
    process.off("uncaughtException", stray).off("unhandledRejection", stray);
    Object.assign(process, { exit, argv, exitCode });
    for (const name of Object.keys(process.env)) if (!(name in environment3)) delete process.env[name];
    for (const [name, value] of Object.entries(environment3)) if (process.env[name] !== value) process.env[name] = value;
  };
}
var init_surroundings = __esm({
  "src/project/surroundings.ts"() {
    "use strict";
    init_inputs();
    init_recorder();
    init_current();
    init_stdout();
  }
});

// src/project/build.ts
function canBuildAgain() {
  const leftRunning = process.getActiveResourcesInfo().some((kind) => /Timeout|TCPServer|UDP|FSEvent|StatWatcher|Process/.test(kind));
  return !usedGlobalObject && !hasLoadedPackages() && !leftRunning;
}
async function buildProject(options2, onEvent) {
  const report = emptyReport();
  try {
    if (!(0, import_node_fs40.statSync)(options2.root, { throwIfNoEntry: false })?.isDirectory()) {
      throw new UserError(`There is no folder ${options2.root} to build.`);
    }
    const root = import_node_fs40.realpathSync.native(options2.root);
    const lease = await leaseCache(root, (text) => onEvent?.({ type: "log", level: "warn", text }));
    let project;
    try {
      project = new Project(options2, lease, report, onEvent);
    } catch (error) {
      lease.release(false);
      throw error;
    }
    const script = new ScriptRun(project, report);
    const leave = enter2({
      root,
      reserveStdout: options2.reserveStdout,
      onExit: (code) => script.onExit(code),
      onStray: (error) => script.onStray(error)
    });
    try {
      await script.run(options2);
      if (report.exitCode === 0 && changedAnything(report)) onEvent?.({ type: "written" });
    } finally {
      leave();
      usedGlobalObject ||= project.usedGlobalObject;
      project.close();
    }
  } catch (error) {
    addProblems(report, [problemOf(error, void 0)]);
  }
  return report;
}
var import_node_fs40, usedGlobalObject;
var init_build2 = __esm({
  "src/project/build.ts"() {
    "use strict";
    import_node_fs40 = require("node:fs");
    init_engine();
    init_problem();
    init_packages();
    init_cache_lease();
    init_project();
    init_report();
    init_script();
    init_surroundings();
    init_tally();
    usedGlobalObject = false;
  }
});

// src/cli/build.ts
var build_exports = {};
__export(build_exports, {
  prepare: () => prepare
});
function prepare(args) {
  const { values, positionals } = parseFlags(args, buildFlags);
  const flags = readRuleFlags(values, positionals);
  const options2 = {
    ...readOptions(values, flags),
    verify: values.verify,
    shard: values.shard === void 0 ? void 0 : parseShard("--shard", values.shard),
    listTargets: flags.list !== void 0,
    reserveStdout: flags.json || flags.list !== void 0
  };
  return async () => {
    const terminal = new Terminal({ ...flags, reserveStdout: options2.reserveStdout });
    const report = await terminal.follow(options2.root, (onEvent) => buildProject(options2, onEvent));
    if (flags.json) process.stdout.write(jsonReport(report));
    if (flags.list && report.exitCode === 0) process.stdout.write(targetList(report.targets, flags.list));
    return report.exitCode;
  };
}
var init_build3 = __esm({
  "src/cli/build.ts"() {
    "use strict";
    init_flags();
    init_wording();
    init_build2();
    init_options();
    init_flags2();
    init_terminal();
  }
});

// src/project/build-process.ts
var import_node_child_process3, import_node_path48, EXIT_GRACE_MS, OUTPUT_GRACE_MS, STUCK_MS, STUCK, Child, BuildProcess;
var init_build_process = __esm({
  "src/project/build-process.ts"() {
    "use strict";
    import_node_child_process3 = require("node:child_process");
    import_node_path48 = require("node:path");
    init_report();
    EXIT_GRACE_MS = 5e3;
    OUTPUT_GRACE_MS = 200;
    STUCK_MS = 5e3;
    STUCK = {
      severity: "error",
      message: `The build was stopped, as a file changed while some code ran for over ${STUCK_MS / 1e3} s without a pause.`,
      hint: "Look for an endless loop in a page."
    };
    Child = class {
      process;
      /** Says how it ended. */
      ended;
      isUsable = true;
      constructor({ env, onOutput, worker: worker2 = (0, import_node_path48.join)(__dirname, "worker.js") }) {
        const output = onOutput ? "pipe" : "inherit";
        const child3 = this.process = (0, import_node_child_process3.fork)(worker2, {
          env,
          execArgv: [],
          stdio: ["ignore", output, output, "ipc"]
        });
        for (const stream of [child3.stdout, child3.stderr]) stream?.setEncoding("utf8").on("data", onOutput);
        this.ended = new Promise((resolve17) => {
          child3.on("error", (error) => resolve17(`failed: ${error.message}`));
          child3.on("exit", (code, signal) => {
            const end = () => {
              clearTimeout(timer);
              resolve17(signal ? `was killed by ${signal}` : `ended with code ${code}`);
            };
            const timer = setTimeout(end, OUTPUT_GRACE_MS);
            const streams = [child3.stdout, child3.stderr].filter((stream) => stream !== null && !stream.closed);
            void Promise.all(streams.map((stream) => new Promise((closed) => stream.on("close", closed)))).then(end);
          });
        }).finally(() => this.isUsable = false);
      }
      async close() {
        this.isUsable = false;
        if (this.process.connected) this.process.disconnect();
        const timer = setTimeout(() => this.process.kill("SIGKILL"), EXIT_GRACE_MS);
        await this.ended;
        clearTimeout(timer);
        for (const stream of [this.process.stdout, this.process.stderr]) stream?.destroy();
      }
    };
    BuildProcess = class {
      #options;
      #child;
      #builds = 0;
      #isClosed = false;
      #closing = Promise.resolve();
      /** The child starts at once, to be ready by the time that it is needed. */
      constructor(options2) {
        this.#options = options2;
        this.#child = new Child(options2);
      }
      /** One call at a time. Never rejects. A build that `isOutdated` and has stopped answering is killed, unless it has run a rule. */
      async build(options2, onEvent, isOutdated) {
        if (!this.#child.isUsable && !this.#isClosed) this.#replaceChild();
        const child3 = this.#child;
        let hasRunRule = false;
        let wasStuck = false;
        const silence = setInterval(() => {
          if (!hasRunRule && isOutdated?.()) wasStuck = child3.process.kill("SIGKILL");
        }, STUCK_MS);
        const answer3 = new Promise((resolve17) => {
          child3.process.removeAllListeners("message").on("message", (message) => {
            silence.refresh();
            if ("report" in message) {
              child3.isUsable &&= message.reusable;
              return resolve17(message.report);
            }
            for (const event of message.events) {
              hasRunRule ||= event.type === "start" && event.isRule;
              onEvent?.(event);
            }
          });
        });
        child3.process.send(options2, () => {
        });
        const crash = child3.ended.then((how) => {
          const message = `The build's process ${how} before the build was done.`;
          return { ...emptyReport(), exitCode: 1, problems: [wasStuck ? STUCK : { severity: "error", message }] };
        });
        const report = await Promise.race([answer3, crash]);
        clearInterval(silence);
        if (++this.#builds > 1 && !child3.isUsable && !this.#isClosed) this.#replaceChild();
        return report;
      }
      async close() {
        this.#isClosed = true;
        await Promise.all([this.#closing, this.#child.close()]);
      }
      #replaceChild() {
        this.#closing = Promise.all([this.#closing, this.#child.close()]);
        this.#child = new Child(this.#options);
      }
    };
  }
});

// npm:ws
var ws_exports = {};
__export(ws_exports, {
  default: () => import_ws.default
});
var import_ws;
var init_ws = __esm({
  "npm:ws"() {
    __reExport(ws_exports, require("./vendor/ws.js"));
    import_ws = __toESM(require("./vendor/ws.js"));
  }
});

// src/cli/serve/client.ts
function client(eventsPath) {
  const served = document.currentScript?.dataset.version;
  let overlay;
  function element(tag, style, ...children) {
    const made = document.createElement(tag);
    made.style.cssText = style;
    made.append(...children);
    return made;
  }
  function showErrors(errors) {
    const dialog = element(
      "dialog",
      `box-sizing: border-box; width: 64rem; max-width: 94vw; margin-top: 8vh; padding: 24px 28px; border: 0; outline: 0;
       border-top: 6px solid #ff6b62; border-radius: 8px; background: #1b1a1f; color: #f1eee9; color-scheme: dark;
       box-shadow: 0 0 0 100vmax #000a; font: 15px/1.5 system-ui, sans-serif`,
      element("h1", "margin: 0; font-size: 20px; color: #ff8f87", "The build failed"),
      element("pre", "font: 14px/1.55 ui-monospace, monospace; white-space: pre-wrap; overflow-wrap: anywhere", errors),
      element("p", "margin: 0; color: #a9a4ad", "Save a fix, and this page reloads. Esc closes this message.")
    );
    dialog.ariaLabel = "The build failed";
    overlay = document.createElement("tsx-pages-errors");
    overlay.style.cssText = "all: initial";
    overlay.attachShadow({ mode: "open" }).append(dialog);
    document.documentElement.append(overlay);
    dialog.showModal();
  }
  function connect() {
    const socket = new WebSocket(location.origin.replace("http", "ws") + eventsPath);
    socket.onmessage = ({ data }) => {
      const { version: version2, errors } = JSON.parse(data);
      overlay?.remove();
      if (errors !== void 0) showErrors(errors);
      else if (version2 !== served) location.reload();
    };
    socket.onclose = () => setTimeout(connect, 1e3);
  }
  connect();
}
var init_client = __esm({
  "src/cli/serve/client.ts"() {
    "use strict";
  }
});

// src/cli/serve/live-reload.ts
var import_node_crypto6, SCRIPT_PATH, EVENTS_PATH, SCRIPT, LiveReload;
var init_live_reload = __esm({
  "src/cli/serve/live-reload.ts"() {
    "use strict";
    import_node_crypto6 = require("node:crypto");
    init_ws();
    init_options();
    init_problems();
    init_client();
    SCRIPT_PATH = `/${CACHE_FOLDER}/reload.js`;
    EVENTS_PATH = `/${CACHE_FOLDER}/events`;
    SCRIPT = `(${client})(${JSON.stringify(EVENTS_PATH)})
`;
    LiveReload = class {
      /** Resolves after the first build, before which there is nothing true to serve. */
      ready;
      root;
      // Not an event stream, which takes one of a browser's six connections, and is a failed request at each navigation.
      sockets = new ws_exports.WebSocketServer({ noServer: true, path: EVENTS_PATH });
      becomeReady = () => {
      };
      // Random, so that a page left open from an earlier `serve` reloads too.
      state = { version: (0, import_node_crypto6.randomUUID)() };
      constructor(root) {
        this.root = root;
        this.ready = new Promise((resolve17) => this.becomeReady = resolve17);
      }
      get version() {
        return this.state.version;
      }
      /** The site has changed. */
      reload() {
        this.tell({ version: (0, import_node_crypto6.randomUUID)() });
      }
      /** Shows a finished build's errors, or takes the last one's away. */
      publish(report) {
        this.becomeReady();
        const errors = report.exitCode === 0 ? void 0 : this.wordErrors(report);
        if (errors === this.state.errors) return;
        if (errors === void 0) this.reload();
        else this.tell({ version: this.version, errors });
      }
      /** Takes over a request to open a WebSocket. */
      accept(request, socket, head) {
        this.sockets.handleUpgrade(request, socket, head, (page) => {
          page.on("error", () => page.terminate()).send(JSON.stringify(this.state));
        });
      }
      /** `page` with the script added. `version` is the one from before the page was read, so that no build is missed. */
      inject(page, type, version2) {
        const text = page.toString("latin1");
        const closing = text.toLowerCase().lastIndexOf("</body>");
        const closes = closing !== -1 && /^\s*(<\/html>\s*)?$/i.test(text.slice(closing + "</body>".length));
        const isUtf16 = /^(\xff\xfe|\xfe\xff)/.test(text);
        if (isUtf16 || type === "xhtml" && !closes) return page;
        const at = closes ? closing : page.length;
        const tag = `<script src="${SCRIPT_PATH}" data-version="${version2}"></script>`;
        return Buffer.concat([page.subarray(0, at), Buffer.from(tag), page.subarray(at)]);
      }
      tell(state) {
        this.state = state;
        for (const page of this.sockets.clients) page.send(JSON.stringify(state));
      }
      wordErrors({ problems, exitCode }) {
        const errors = problems.filter(({ severity }) => severity === "error");
        return wordProblems(errors, this.root, (_style, text) => text).trimEnd() || `The build exited with ${exitCode}.`;
      }
    };
  }
});

// src/cli/serve/rebuilder.ts
var import_node_path49, SETTLE_MS, LATE_MS, DOUBT_MS, Rebuilder;
var init_rebuilder = __esm({
  "src/cli/serve/rebuilder.ts"() {
    "use strict";
    import_node_path49 = require("node:path");
    init_paths();
    SETTLE_MS = 3;
    LATE_MS = 500;
    DOUBT_MS = 500;
    Rebuilder = class {
      root;
      out;
      build;
      warn;
      state = "stopped";
      timer;
      endedAt = 0;
      /** Whether a change since the last build began is known to be the user's. */
      edited = false;
      echoes = /* @__PURE__ */ new Set();
      /** How many builds in a row had only echoes for their cause. */
      echoBuilds = 0;
      /** What the last build's rules made, outside `out`. */
      ruleTargets = /* @__PURE__ */ new Set();
      selfWritten = /* @__PURE__ */ new Set();
      constructor(root, out, build2, warn2) {
        this.root = root;
        this.out = out;
        this.build = build2;
        this.warn = warn2;
      }
      start() {
        this.state = "idle";
        this.edited = true;
        void this.run();
      }
      stop() {
        this.state = "stopped";
        clearTimeout(this.timer);
      }
      changed(path, mtime = 0) {
        const isLateNews = Date.now() - this.endedAt < LATE_MS && Math.floor(mtime) <= this.endedAt;
        if (this.state === "building" || isLateNews) {
          this.echoes.add(path);
        } else {
          this.edited = true;
          this.selfWritten.delete(path);
        }
        this.schedule();
      }
      /** Whether a file has changed since the running build began. */
      get isOutdated() {
        return [...this.echoes].some((path) => !this.selfWritten.has(path));
      }
      schedule() {
        if (this.state !== "idle") return;
        for (const path of this.echoes)
          if (this.ruleTargets.has(path) || this.selfWritten.has(path)) this.echoes.delete(path);
        if (!this.edited && this.echoes.size === 0) return;
        const buildsLeft = this.edited ? Infinity : (this.ruleTargets.size > 0 ? 2 : 10) - this.echoBuilds;
        if (buildsLeft <= 0) return this.breakLoop();
        clearTimeout(this.timer);
        this.timer = setTimeout(() => void this.run(), buildsLeft === 1 ? DOUBT_MS : SETTLE_MS);
      }
      breakLoop() {
        const [first = ""] = this.echoes;
        for (const path of this.echoes) this.selfWritten.add(path);
        this.echoes.clear();
        this.warn({
          severity: "warning",
          file: projectPath(this.root, first),
          message: "this changes during every build, so a change to it during a build no longer starts another.",
          hint: "If that change was yours, save the file again."
        });
      }
      async run() {
        this.echoBuilds = this.edited ? 0 : this.echoBuilds + 1;
        this.edited = false;
        this.echoes.clear();
        this.state = "building";
        const { built, restored, failed } = await this.build();
        const targets = [...built, ...restored].map(({ target }) => target).concat(failed);
        const paths = targets.map((target) => (0, import_node_path49.resolve)(this.root, target));
        this.ruleTargets = new Set(paths.filter((path) => !isWithin(this.out, path)));
        this.endedAt = Date.now();
        if (this.state === "building") this.state = "idle";
        this.schedule();
      }
    };
  }
});

// npm:mime-types
var mime_types_exports = {};
__export(mime_types_exports, {
  default: () => import_mime_types.default
});
var import_mime_types;
var init_mime_types = __esm({
  "npm:mime-types"() {
    __reExport(mime_types_exports, require("./vendor/mime-types.js"));
    import_mime_types = __toESM(require("./vendor/mime-types.js"));
  }
});

// npm:range-parser
var range_parser_exports = {};
__export(range_parser_exports, {
  default: () => import_range_parser.default
});
var import_range_parser;
var init_range_parser = __esm({
  "npm:range-parser"() {
    __reExport(range_parser_exports, require("./vendor/range-parser.js"));
    import_range_parser = __toESM(require("./vendor/range-parser.js"));
  }
});

// src/cli/serve/lookup.ts
function publishedFile(out, name) {
  if (name.split("/").some((part) => part === "" || part === "." || part === ".." || part.includes(import_node_path50.sep))) return;
  try {
    const folder = import_node_fs41.realpathSync.native(out);
    const path = (0, import_node_path50.join)(folder, name);
    const real = import_node_fs41.realpathSync.native(path);
    if (!isWithin(folder, real)) return;
    if (real.toLowerCase() === path.toLowerCase() && real !== path) return;
    if (UNPUBLISHED.test(name) || UNPUBLISHED.test(projectPath(folder, real))) return;
    const stats = (0, import_node_fs41.statSync)(real);
    return stats.isFile() ? { path, size: stats.size } : void 0;
  } catch {
    return void 0;
  }
}
function lookUp(out, name) {
  if (name === "" || name.endsWith("/")) return publishedFile(out, `${name}index.html`);
  const file = publishedFile(out, name) ?? publishedFile(out, `${name}.html`);
  return file ?? (publishedFile(out, `${name}/index.html`) && "folder");
}
var import_node_fs41, import_node_path50, UNPUBLISHED;
var init_lookup = __esm({
  "src/cli/serve/lookup.ts"() {
    "use strict";
    import_node_fs41 = require("node:fs");
    import_node_path50 = require("node:path");
    init_paths();
    UNPUBLISHED = /(^|\/)\.git(hub)?(\/|$)|^\.tsx-pages-outputs$/;
  }
});

// src/cli/serve/server.ts
async function startServer(site, port) {
  const server = (0, import_node_http.createServer)((request, response) => {
    answer(site, request, response).catch((error) => {
      if (response.headersSent) response.destroy();
      else sendText(response, 500, messageOf(error));
    });
  });
  server.on("upgrade", (request, socket, head) => {
    const { host: host2, origin = HOST } = request.headers;
    if (isLocalName(host2) && isLocalName(origin.replace(/^https?:\/\//, ""))) site.live.accept(request, socket, head);
    else socket.on("error", () => socket.destroy()).end("HTTP/1.1 403 Forbidden\r\n\r\n");
  });
  await listen(server, port);
  return `http://${HOST}:${server.address().port}`;
}
async function listen(server, wanted) {
  for (let port = wanted ?? FIRST_PORT; !server.listening; port++) {
    try {
      await (0, import_node_events2.once)(server.listen(port, HOST), "listening");
    } catch (error) {
      if (wanted === void 0 && port < FIRST_PORT + PORTS_TO_TRY) continue;
      const cause = codeOf(error) === "EADDRINUSE" ? "is in use" : `cannot be opened (${messageOf(error)})`;
      throw new UserError(`Port ${port} ${cause}.`, { hint: "Choose another with --port, or any with --port 0." });
    }
  }
}
function isLocalName(host2 = HOST) {
  const name = host2.replace(/:\d*$/, "").replace(/^\[(.*)\]$/, "$1");
  return name === HOST || name === "::1" || /(^|\.)localhost$/i.test(name);
}
async function answer(site, request, response) {
  const { out, basePath, live } = site;
  response.setHeader("cache-control", "no-store");
  if (!isLocalName(request.headers.host)) return sendText(response, 403, `Use localhost or ${HOST}.`);
  if (request.method !== "GET" && request.method !== "HEAD") {
    return sendText(response.setHeader("allow", "GET, HEAD"), 405, "GitHub Pages answers only GET and HEAD.");
  }
  if (!request.url?.startsWith("/")) return sendText(response, 400, "A path starts with a slash.");
  const url = new URL(`http://${HOST}${request.url}`);
  const encoded = url.pathname.replace(/\/+/g, "/");
  const path = (0, import_node_querystring.unescape)(encoded);
  const base = (0, import_node_querystring.unescape)(basePath);
  await live.ready;
  if (path === SCRIPT_PATH) return send2(response, 200, "text/javascript; charset=utf-8", Buffer.from(SCRIPT));
  const found = path.startsWith(base) ? lookUp(out, path.slice(base.length)) : void 0;
  if (found === "folder" || `${path}/` === base) return redirect(response, 301, `${encoded}/${url.search}`);
  if (found) return sendFile(found, 200, live, response);
  if (path === "/" && base !== "/") return redirect(response, 302, basePath);
  const notFound2 = path.startsWith(base) ? publishedFile(out, "404.html") : void 0;
  if (notFound2) return sendFile(notFound2, 404, live, response);
  send2(response, 404, HTML, live.inject(NOT_FOUND, "html", live.version));
}
async function sendFile(file, status, live, response) {
  const { path, size } = file;
  const type = (0, mime_types_exports.contentType)((0, import_node_path51.extname)(path)) || "application/octet-stream";
  const page = type === HTML ? "html" : type.startsWith("application/xhtml+xml") ? "xhtml" : void 0;
  if (page) {
    const { version: version2 } = live;
    return send2(response, status, type, live.inject(await (0, import_promises.readFile)(path), page, version2));
  }
  const ranges = (0, import_range_parser.default)(size, response.req.headers.range ?? "", { combine: true });
  if (ranges === -1) return sendText(response.setHeader("content-range", `bytes */${size}`), 416, "No such range.");
  const range = ranges !== -2 && ranges.type === "bytes" && ranges.length === 1 ? ranges[0] : void 0;
  const { start: start2, end } = range ?? { start: 0, end: size - 1 };
  if (range) response.setHeader("content-range", `bytes ${start2}-${end}/${size}`);
  const headers = { "content-type": type, "content-length": end - start2 + 1, "accept-ranges": "bytes" };
  response.writeHead(range ? 206 : status, headers);
  if (size === 0 || response.req.method === "HEAD") response.end();
  else await (0, import_promises2.pipeline)((0, import_node_fs42.createReadStream)(path, { start: start2, end }), response);
}
function send2(response, status, type, body) {
  response.writeHead(status, { "content-type": type, "content-length": body.length }).end(body);
}
function sendText(response, status, text) {
  send2(response, status, "text/plain; charset=utf-8", Buffer.from(`${text}
`));
}
function redirect(response, status, location2) {
  sendText(response.setHeader("location", location2), status, `Moved to ${location2}`);
}
var import_node_events2, import_node_fs42, import_promises, import_node_http, import_node_path51, import_node_querystring, import_promises2, HOST, FIRST_PORT, PORTS_TO_TRY, HTML, NOT_FOUND;
var init_server = __esm({
  "src/cli/serve/server.ts"() {
    "use strict";
    import_node_events2 = require("node:events");
    import_node_fs42 = require("node:fs");
    import_promises = require("node:fs/promises");
    import_node_http = require("node:http");
    import_node_path51 = require("node:path");
    import_node_querystring = require("node:querystring");
    import_promises2 = require("node:stream/promises");
    init_mime_types();
    init_range_parser();
    init_problem();
    init_live_reload();
    init_lookup();
    HOST = "127.0.0.1";
    FIRST_PORT = 8080;
    PORTS_TO_TRY = 100;
    HTML = "text/html; charset=utf-8";
    NOT_FOUND = Buffer.from(
      '<!DOCTYPE html><html lang="en"><head><title>Not found</title></head><body><h1>404</h1><p>The site has no file at this address. On GitHub Pages, case matters.</p></body></html>'
    );
  }
});

// npm:watchpack
var watchpack_exports = {};
__export(watchpack_exports, {
  default: () => import_watchpack.default
});
var import_watchpack;
var init_watchpack = __esm({
  "npm:watchpack"() {
    __reExport(watchpack_exports, require("./vendor/watchpack.js"));
    import_watchpack = __toESM(require("./vendor/watchpack.js"));
  }
});

// src/cli/serve/watch.ts
function mtimeOf2(path) {
  try {
    return (0, import_node_fs43.statSync)(path).mtimeMs;
  } catch {
    return void 0;
  }
}
async function watchProject(root, out, onChange) {
  const ignoresOut = !isWithin(out, root);
  const ignored = (path) => {
    if (ignoresOut && isWithin(out, path)) return true;
    const names = projectPath(root, path).split("/");
    return names.some((name) => IGNORED_NAMES.has(name) || EDITOR_FILE.test(name));
  };
  const watcher = new import_watchpack.default({ followSymlinks: true, ignored });
  watcher.on("change", (path) => onChange(path, mtimeOf2(path)));
  watcher.watch({ directories: [root] });
  await new Promise((resolve17) => watcher.once("ready", resolve17));
}
var import_node_fs43, IGNORED_NAMES, EDITOR_FILE;
var init_watch = __esm({
  "src/cli/serve/watch.ts"() {
    "use strict";
    import_node_fs43 = require("node:fs");
    init_watchpack();
    init_paths();
    init_options();
    IGNORED_NAMES = /* @__PURE__ */ new Set([CACHE_FOLDER, ".git", "node_modules", ".DS_Store"]);
    EDITOR_FILE = /^(\..+\.sw[a-px]|\.#.+|#.+#)$/;
  }
});

// src/cli/serve/serve.ts
var serve_exports = {};
__export(serve_exports, {
  prepare: () => prepare2
});
function parsePort(value) {
  if (/^\d{1,5}$/.test(value) && Number(value) <= 65535) return Number(value);
  throw new UserError(`--port must be a number from 0 to 65535, not ${JSON.stringify(value)}.`);
}
function prepare2(args) {
  const { values, positionals } = parseFlags(args, serveFlags);
  const flags = readRuleFlags(values, positionals);
  const options2 = readOptions(values, flags);
  const port = values.port === void 0 ? void 0 : parsePort(values.port);
  return () => serve(options2, port, new Terminal(flags));
}
async function serve(options2, port, terminal) {
  const { root } = options2;
  const out = (0, import_node_path52.resolve)(root, options2.out);
  const basePath = options2.baseUrl === void 0 ? "/" : new URL(options2.baseUrl).pathname;
  const live = new LiveReload(root);
  const baseUrl = `${await startServer({ out, basePath, live }, port)}${basePath}`;
  const onOutput = isInteractive(process.stdout) ? (text) => void process.stdout.write(text) : void 0;
  const builds = new BuildProcess({ env: process.env, onOutput });
  let stopping = false;
  let last2;
  const build2 = async (onEvent) => {
    const report = await builds.build(
      { ...options2, baseUrl },
      (event) => event.type === "written" ? live.reload() : onEvent(event),
      () => rebuilder.isOutdated
    );
    return stopping ? new Promise(() => {
    }) : report;
  };
  const buildAndTell = async () => {
    const report = await terminal.follow(root, build2, last2);
    live.publish(report);
    if (!last2) terminal.say(`Serving ${terminal.paint("cyan", baseUrl)}
${terminal.paint("dim", "Ctrl+C stops.")}`);
    return last2 = report;
  };
  const rebuilder = new Rebuilder(root, out, buildAndTell, (problem) => terminal.problems([problem], root));
  const interrupted = new Promise((resolve17) => {
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.once(signal, resolve17);
  });
  await watchProject(root, out, (path, mtime) => rebuilder.changed(path, mtime));
  rebuilder.start();
  await interrupted;
  stopping = true;
  rebuilder.stop();
  await builds.close();
  return 0;
}
var import_node_path52;
var init_serve = __esm({
  "src/cli/serve/serve.ts"() {
    "use strict";
    import_node_path52 = require("node:path");
    init_problem();
    init_flags();
    init_build_process();
    init_colors();
    init_flags2();
    init_terminal();
    init_live_reload();
    init_rebuilder();
    init_server();
    init_watch();
  }
});

// src/cli/rivals.ts
function jobOf(source, output = routeOf(source)?.output) {
  if (/^(pages\/(.*\/)?_layout\.[jt]sx|make\.(tsx?|m?js))$/.test(source)) return `/${source.replace(/\.\w+$/, "")}`;
  return output?.toLowerCase().replace(/(\/index)?\.html$/, "");
}
function permalinkOutputOf(root, source) {
  if (routeOf(source)?.kind !== "markdown") return void 0;
  try {
    const text = decodeText((0, import_node_fs44.readFileSync)((0, import_node_path53.join)(root, source)), source);
    const { permalink } = parseFrontMatter(splitSource(text, source), source);
    return permalink === void 0 ? void 0 : permalinkOutput(permalink, source);
  } catch {
    return void 0;
  }
}
function rivalsIn(root) {
  const rivals = /* @__PURE__ */ new Map();
  for (const folder of [root, (0, import_node_path53.join)(root, "pages"), (0, import_node_path53.join)(root, "public")].filter(import_node_fs44.existsSync)) {
    for (const entry of (0, import_node_fs44.readdirSync)(folder, { recursive: folder !== root, withFileTypes: true })) {
      const source = withSlashes((0, import_node_path53.relative)(root, (0, import_node_path53.join)(entry.parentPath, entry.name)));
      if (!entry.isDirectory()) rivals.set(jobOf(source, permalinkOutputOf(root, source)), source);
    }
  }
  rivals.delete(void 0);
  return (name) => rivals.get(jobOf(name));
}
var import_node_fs44, import_node_path53;
var init_rivals = __esm({
  "src/cli/rivals.ts"() {
    "use strict";
    import_node_fs44 = require("node:fs");
    import_node_path53 = require("node:path");
    init_paths();
    init_text();
    init_front_matter();
    init_routes();
  }
});

// src/cli/starter.ts
function workflow(repository, tag) {
  return `# In the repository's Settings > Pages, set Source to GitHub Actions.
name: Pages

on:
  push:
    branches: [main, master]
  pull_request: # built and checked, but not deployed
  workflow_dispatch:

permissions: {}

# One run at a time for each branch, so that an older commit is never deployed over a newer one.
concurrency:
  group: \${{ github.workflow }}-\${{ github.ref }}

jobs:
  pages:
    uses: ${repository}/.github/workflows/pages.yml@${tag}
    permissions:
      contents: read
      pages: write # to deploy
      id-token: write # to prove where the deployment comes from
`;
}
function packageJson(root, repository, tag) {
  const words2 = (0, import_node_path54.basename)(root).toLowerCase().match(/[a-z\d]+/g);
  const manifest = {
    name: words2?.join("-") ?? "site",
    private: true,
    type: "module",
    scripts: { build: "tsx-pages build", serve: "tsx-pages serve" },
    devDependencies: { "tsx-pages": `github:${repository}#${tag}` }
  };
  return `${JSON.stringify(manifest, void 0, 2)}
`;
}
function starterFiles(root, { sitemap }) {
  const { version: version2, repository } = readPackage();
  const ownerAndName = new URL(repository.url).pathname.replace(/^\/|\.git$/g, "");
  const tag = `v${parseInt(version2)}`;
  const files = /* @__PURE__ */ new Map([
    [".github/workflows/pages.yml", workflow(ownerAndName, tag)],
    [".gitignore", `node_modules/
_site/
${CACHE_FOLDER}/
`],
    ["package.json", packageJson(root, ownerAndName, tag)],
    ["tsconfig.json", TSCONFIG]
  ]);
  const template2 = (0, import_node_path54.join)(distFolder, "template");
  for (const name of (0, import_node_fs45.readdirSync)(template2, { recursive: true, encoding: "utf8" }).sort()) {
    const path = (0, import_node_path54.join)(template2, name);
    if ((0, import_node_fs45.statSync)(path).isFile()) files.set(name.replaceAll(import_node_path54.sep, "/"), (0, import_node_fs45.readFileSync)(path));
  }
  if (!sitemap) files.set("make.ts", String(files.get("make.ts")).replace("sitemap: true", "sitemap: false"));
  return files;
}
var import_node_fs45, import_node_path54, TSCONFIG;
var init_starter = __esm({
  "src/cli/starter.ts"() {
    "use strict";
    import_node_fs45 = require("node:fs");
    import_node_path54 = require("node:path");
    init_options();
    init_package();
    TSCONFIG = `{
  "compilerOptions": {
    "jsx": "react-jsx",
    "jsxImportSource": "tsx-pages",
    "strict": true,
    "target": "es2023",
    "module": "preserve",
    "allowImportingTsExtensions": true,
    "skipLibCheck": true,
    "noEmit": true
  },
  "exclude": ["node_modules", "_site", "public"]
}
`;
  }
});

// src/cli/init.ts
var init_exports = {};
__export(init_exports, {
  prepare: () => prepare3
});
function prepare3(args) {
  const { positionals } = parseFlags(args, initFlags);
  if (positionals.length > 1) {
    throw new UserError(`init takes one folder, not ${positionals.length}. Put quotes around a name with spaces.`);
  }
  return async () => init((0, import_node_path55.resolve)(positionals[0] ?? "."), new Terminal());
}
function isFile(path) {
  return (0, import_node_fs46.existsSync)(path) && !(0, import_node_fs46.statSync)(path).isDirectory();
}
function checkFolder(folder) {
  if (!(0, import_node_fs46.existsSync)(folder)) return checkFolder((0, import_node_path55.dirname)(folder));
  if (!isFile(folder)) return;
  throw new UserError(`${(0, import_node_path55.relative)(".", folder)} is a file, and the site needs a folder of that name.`, {
    hint: "Move it, or give init another folder."
  });
}
function shellWord(text) {
  return /^[\w./\\:-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}
function init(root, terminal) {
  for (const folder2 of ["pages", "public"]) checkFolder((0, import_node_path55.join)(root, folder2));
  const rivalOf = rivalsIn(root);
  const files = [...starterFiles(root, { sitemap: rivalOf("public/sitemap.xml") === void 0 })];
  for (const [name] of files) checkFolder((0, import_node_path55.dirname)((0, import_node_path55.join)(root, name)));
  const plan = files.map(([name, content]) => ({
    name,
    content,
    kept: (0, import_node_fs46.lstatSync)((0, import_node_path55.join)(root, name), { throwIfNoEntry: false }) ? name : rivalOf(name)
  }));
  for (const { name, content, kept } of plan) {
    if (kept === void 0) {
      (0, import_node_fs46.mkdirSync)((0, import_node_path55.dirname)((0, import_node_path55.join)(root, name)), { recursive: true });
      (0, import_node_fs46.writeFileSync)((0, import_node_path55.join)(root, name), content, { flag: "wx" });
    }
    terminal.say(
      kept ? `${terminal.paint("yellow", "kept ")} ${printableLine(kept)}` : `${terminal.paint("dim", "wrote")} ${name}`
    );
  }
  const written = counted(plan.filter(({ kept }) => kept === void 0).length, "file");
  const folder = printableLine((0, import_node_path55.relative)(".", root));
  const steps = [...folder ? [`cd ${shellWord(folder)}`] : [], "tsx-pages serve"];
  terminal.say(`
${terminal.paint("green", `Wrote ${written}.`)} To see the site:
`);
  for (const step of steps) terminal.say(`  ${terminal.paint("cyan", step)}`);
  terminal.say("\nTo publish it, push it to GitHub, with Settings > Pages > Source set to GitHub Actions.");
  terminal.say(
    plan.some(({ kept }) => kept === "package.json") ? "For JSX types in your editor, have tsx-pages in package.json's devDependencies." : "For JSX types in your editor, run npm install. Building does not need it."
  );
  return 0;
}
var import_node_fs46, import_node_path55;
var init_init = __esm({
  "src/cli/init.ts"() {
    "use strict";
    import_node_fs46 = require("node:fs");
    import_node_path55 = require("node:path");
    init_problem();
    init_flags();
    init_wording();
    init_flags2();
    init_rivals();
    init_starter();
    init_summary();
    init_terminal();
  }
});

// src/cli/main.ts
var main_exports = {};
__export(main_exports, {
  main: () => main
});
function isCommand(word) {
  return word !== void 0 && Object.hasOwn(commands, word);
}
function printing(text) {
  return async () => {
    process.stdout.write(text);
    return 0;
  };
}
async function prepare4([word, ...args]) {
  if (word === void 0 || word === "--help" || word === "-h" || word === "help") {
    return printing(isCommand(args[0]) ? commandHelp(args[0]) : generalHelp());
  }
  const version2 = () => printing(`${readPackage().version}
`);
  if (word === "--version") return version2();
  if (word.startsWith("-")) throw new UserError(`The command comes first, as in: tsx-pages build ${word}`);
  if (!isCommand(word)) {
    const advice = didYouMean(word, Object.keys(commands)) || " The commands are init, serve and build.";
    throw new UserError(`There is no command ${JSON.stringify(word)}.${advice}`);
  }
  const { values } = parseFlags(args, { ...commands[word].flags, version: { type: "boolean", help: "" } });
  if (values.help) return printing(commandHelp(word));
  if (values.version) return version2();
  return (await loaders2[word]()).prepare(args);
}
async function run(args) {
  let task;
  try {
    task = await prepare4(args);
    return await task();
  } catch (error) {
    if (!(error instanceof UserError) && codeOf(error) === void 0) throw error;
    const usage = task ? {} : { hint: `See tsx-pages ${isCommand(args[0]) ? `${args[0]} ` : ""}--help.` };
    const details = error instanceof UserError ? error.details : {};
    new Terminal().problems([{ severity: "error", message: messageOf(error), ...usage, ...details }], process.cwd());
    return task ? 1 : 2;
  }
}
async function main() {
  const exit = process.exit.bind(process);
  const streams = [process.stdout, process.stderr];
  for (const stream of streams) {
    stream.on("error", (error) => codeOf(error) === "EPIPE" || exit(1));
  }
  const code = await run(process.argv.slice(2));
  await Promise.all(streams.map((stream) => new Promise((resolve17) => stream.write("", resolve17))));
  exit(code);
}
var loaders2;
var init_main = __esm({
  "src/cli/main.ts"() {
    "use strict";
    init_problem();
    init_suggest();
    init_flags();
    init_help();
    init_package();
    init_terminal();
    loaders2 = {
      build: () => Promise.resolve().then(() => (init_build3(), build_exports)),
      serve: () => Promise.resolve().then(() => (init_serve(), serve_exports)),
      init: () => Promise.resolve().then(() => (init_init(), init_exports))
    };
  }
});

// src/action/paths.ts
function portablePath(from, to) {
  return withSlashes((0, import_node_path56.relative)(from, to));
}
function makeTemporaryFolder() {
  return (0, import_node_fs47.mkdtempSync)((0, import_node_path56.join)(process.env.RUNNER_TEMP || (0, import_node_os6.tmpdir)(), "tsx-pages-"));
}
var import_node_fs47, import_node_os6, import_node_path56;
var init_paths2 = __esm({
  "src/action/paths.ts"() {
    "use strict";
    import_node_fs47 = require("node:fs");
    import_node_os6 = require("node:os");
    import_node_path56 = require("node:path");
    init_paths();
  }
});

// src/action/cache-process.ts
function cacheProcess() {
  if (!child2) {
    child2 = (0, import_node_child_process4.spawn)(process.execPath, [(0, import_node_path57.join)(__dirname, "action.js"), CACHE_CLIENT_FLAG], {
      cwd: makeTemporaryFolder(),
      env: { ...process.env, GITHUB_WORKSPACE: void 0 },
      stdio: ["pipe", "pipe", "ignore"]
    });
    child2.on("error", () => {
    }).stdin.on("error", () => {
    });
  }
  return child2;
}
var import_node_child_process4, import_node_path57, CACHE_CLIENT_FLAG, child2;
var init_cache_process = __esm({
  "src/action/cache-process.ts"() {
    "use strict";
    import_node_child_process4 = require("node:child_process");
    import_node_path57 = require("node:path");
    init_paths2();
    CACHE_CLIENT_FLAG = "--cache-client";
  }
});

// npm:@actions/cache
var cache_exports = {};
__export(cache_exports, {
  default: () => import_actions_cache.default
});
var import_actions_cache;
var init_cache2 = __esm({
  "npm:@actions/cache"() {
    __reExport(cache_exports, require("./vendor/actions-cache.js"));
    import_actions_cache = __toESM(require("./vendor/actions-cache.js"));
  }
});

// src/action/watchdog.ts
var import_node_diagnostics_channel, TICK_MS, PROGRESS_BYTES, Watchdog2;
var init_watchdog2 = __esm({
  "src/action/watchdog.ts"() {
    "use strict";
    import_node_diagnostics_channel = require("node:diagnostics_channel");
    TICK_MS = 250;
    PROGRESS_BYTES = 64 * 1024;
    Watchdog2 = class {
      #requests = [];
      #programs = [];
      #patienceMs;
      #onStall;
      #idleMs = 0;
      #bytesAtLastProgress = 0;
      constructor(patienceMs, onStall) {
        this.#patienceMs = patienceMs;
        this.#onStall = onStall;
        (0, import_node_diagnostics_channel.subscribe)("child_process", (event) => this.#programs.push(event.process));
        for (const channel of ["http.client.request.created", "http.client.request.start"]) {
          (0, import_node_diagnostics_channel.subscribe)(channel, (event) => this.#requests.push(event.request));
        }
      }
      async watch(work) {
        const timer = setInterval(() => this.#tick(), TICK_MS);
        try {
          return await work;
        } finally {
          clearInterval(timer);
        }
      }
      #tick() {
        let bytes = 0;
        for (const socket of new Set(this.#requests.map((request) => request.socket))) {
          bytes += (socket?.bytesRead ?? 0) + (socket?.bytesWritten ?? 0);
        }
        if (bytes - this.#bytesAtLastProgress >= PROGRESS_BYTES) {
          this.#bytesAtLastProgress = bytes;
          this.#idleMs = 0;
        } else if (!this.#programs.some(({ exitCode, signalCode }) => exitCode === null && signalCode === null)) {
          this.#idleMs += TICK_MS;
          if (this.#idleMs >= this.#patienceMs) this.#onStall();
        }
      }
    };
  }
});

// src/action/cache-client.ts
var cache_client_exports = {};
__export(cache_client_exports, {
  serveCacheRequests: () => serveCacheRequests
});
async function serveCacheRequests() {
  const watchdog = new Watchdog2(PATIENCE_MS, () => {
    answer2({ fault: `the cache service made no progress in ${PATIENCE_MS / 1e3} s.` }, () => process.exit());
  });
  const requests = (0, import_node_readline.createInterface)(process.stdin).on("close", () => process.exit());
  for await (const line of requests) answer2(await watchdog.watch(perform(JSON.parse(line))));
}
function answer2(result, done) {
  process.stdout.write(`
::answer::${JSON.stringify(result)}
`, done);
}
async function perform({ operation, store, key, prefixes: prefixes2 }) {
  try {
    if (!(0, cache_exports.isFeatureAvailable)()) return { fault: 'this runner has no cache service. Set "cache: false" to do without.' };
    process.env.TAR_OPTIONS = operation === "restore" ? CONFINED : "";
    if (operation === "save") {
      (0, import_node_fs48.cpSync)(store, COPY, { recursive: true });
      return await (0, cache_exports.saveCache)([COPY], key) === -1 ? {} : { key };
    }
    const restored = await (0, cache_exports.restoreCache)([COPY], key, prefixes2);
    if (restored) {
      (0, import_node_fs48.rmSync)(store, { recursive: true, force: true });
      (0, import_node_fs48.cpSync)(COPY, store, { recursive: true, filter: (path) => !(0, import_node_fs48.lstatSync)(path).isSymbolicLink() });
    }
    return { key: restored };
  } catch (error) {
    return { fault: messageOf(error) };
  } finally {
    (0, import_node_fs48.rmSync)(COPY, { recursive: true, force: true });
  }
}
var import_node_fs48, import_node_readline, COPY, CONFINED, PATIENCE_MS;
var init_cache_client = __esm({
  "src/action/cache-client.ts"() {
    "use strict";
    init_cache2();
    import_node_fs48 = require("node:fs");
    import_node_readline = require("node:readline");
    init_problem();
    init_watchdog2();
    COPY = "store";
    CONFINED = `--transform=s,[^a-z0-9-],_,g;s,^${COPY}_,${COPY}/,`;
    PATIENCE_MS = 1e4;
  }
});

// npm:@actions/core
var core_exports2 = {};
__export(core_exports2, {
  default: () => import_actions_core.default
});
var import_actions_core;
var init_core2 = __esm({
  "npm:@actions/core"() {
    __reExport(core_exports2, require("./vendor/actions-core.js"));
    import_actions_core = __toESM(require("./vendor/actions-core.js"));
  }
});

// npm:@actions/glob
var glob_exports = {};
__export(glob_exports, {
  default: () => import_actions_glob.default
});
var import_actions_glob;
var init_glob = __esm({
  "npm:@actions/glob"() {
    __reExport(glob_exports, require("./vendor/actions-glob.js"));
    import_actions_glob = __toESM(require("./vendor/actions-glob.js"));
  }
});

// src/action/globs.ts
var globs_exports2 = {};
__export(globs_exports2, {
  hashFiles: () => hashFiles2,
  matchFiles: () => matchFiles
});
function literal(path) {
  return withSlashes(path).replaceAll("\\", "\\\\").replace(/[*?[]/g, "[$&]");
}
function hashFiles2(workspace, files) {
  return glob_exports.hashFiles(files.map(literal).join("\n"), workspace);
}
async function matchFiles(folder, globs, followSymbolicLinks) {
  const patterns = globs.map((pattern) => pattern.replace(/^!?/, (negation) => `${negation}${literal(folder)}/`));
  const globber = await glob_exports.create(patterns.join("\n"), { followSymbolicLinks, matchDirectories: false });
  return globber.glob();
}
var init_globs2 = __esm({
  "src/action/globs.ts"() {
    "use strict";
    init_glob();
    init_paths();
  }
});

// src/action/cache-keys.ts
function digest(...parts) {
  return (0, import_node_crypto7.createHash)("sha256").update(JSON.stringify(parts)).digest("hex").slice(0, 16);
}
function siteId({ workspace, build: build2, cacheKey }) {
  return digest(portablePath(workspace, build2.root), portablePath(build2.root, build2.out), cacheKey);
}
async function cacheKeys(settings) {
  const { shard, targets, baseUrl } = settings.build;
  const part = shard ? `${shard.index}of${shard.count}` : "whole";
  const sameSite = `tsx-pages-${process.platform}-${process.arch}-${siteId(settings)}-${part}-`;
  const sameSetup = `${sameSite}${digest(await hashLockFiles(settings), targets, baseUrl)}-`;
  const run2 = `${process.env.GITHUB_RUN_ID ?? 0}-${(0, import_node_crypto7.randomBytes)(4).toString("hex")}`;
  return { key: sameSetup + run2, prefixes: [sameSetup, sameSite] };
}
async function hashLockFiles({ workspace, build: build2 }) {
  const files = [];
  for (let folder = build2.root; isWithin(workspace, folder); folder = (0, import_node_path58.dirname)(folder)) {
    files.push(...LOCK_FILES.map((name) => (0, import_node_path58.join)(folder, name)).filter(import_node_fs49.existsSync));
    if (folder === (0, import_node_path58.dirname)(folder)) break;
  }
  if (files.length === 0) return "";
  const { hashFiles: hashFiles3 } = await Promise.resolve().then(() => (init_globs2(), globs_exports2));
  return hashFiles3(workspace, files);
}
var import_node_crypto7, import_node_fs49, import_node_path58, LOCK_FILES;
var init_cache_keys = __esm({
  "src/action/cache-keys.ts"() {
    "use strict";
    import_node_crypto7 = require("node:crypto");
    import_node_fs49 = require("node:fs");
    import_node_path58 = require("node:path");
    init_paths();
    init_paths2();
    LOCK_FILES = ["package-lock.json", "npm-shrinkwrap.json", "pnpm-lock.yaml", "yarn.lock"];
  }
});

// src/action/cache.ts
var import_node_path59, import_node_readline2, ActionsCache;
var init_cache3 = __esm({
  "src/action/cache.ts"() {
    "use strict";
    import_node_path59 = require("node:path");
    import_node_readline2 = require("node:readline");
    init_options();
    init_cache_keys();
    init_cache_process();
    ActionsCache = class {
      #child = cacheProcess();
      #lines;
      #keys;
      #log;
      #store;
      #warned = false;
      constructor(settings, log) {
        this.#store = (0, import_node_path59.join)(settings.build.root, CACHE_FOLDER, "store");
        this.#lines = (0, import_node_readline2.createInterface)(this.#child.stdout)[Symbol.asyncIterator]();
        this.#keys = cacheKeys(settings);
        this.#log = log;
      }
      /** Resolves to whether an entry was restored. */
      async restore() {
        const { key, fault } = await this.#ask("restore");
        if (key) this.#log.info(`Restored the cache ${key}.`);
        else if (fault) this.#warn(`The cache was not restored, so this build may be slower: ${fault}`);
        else this.#log.info("There is no cache yet.");
        return key !== void 0;
      }
      async save() {
        const { key, fault } = await this.#ask("save");
        if (key) this.#log.info(`Saved the cache ${key}.`);
        else this.#warn(`The cache was not saved, so the next build may be slower: ${fault}`);
      }
      close() {
        this.#child.kill();
      }
      #warn(message) {
        if (this.#warned) this.#log.info(message);
        else this.#log.warn(message);
        this.#warned = true;
      }
      /** The client tells of a fault only in what it prints. */
      async #ask(operation) {
        const request = { operation, store: this.#store, ...await this.#keys };
        this.#child.stdin.write(`${JSON.stringify(request)}
`);
        let complaint;
        let retry = "";
        for (; ; ) {
          const { value: line } = await this.#lines.next();
          if (line === void 0) return { fault: "the cache client had stopped." };
          const [, command, text = line] = /^::([\w-]+)::(.*)/.exec(line) ?? [];
          if (command === "answer") {
            const { key, fault = complaint } = JSON.parse(text);
            if (key && !(operation === "save" && complaint)) return { key };
            return { fault: fault === void 0 && operation === "restore" ? void 0 : `${fault ?? "refused."}${retry}` };
          }
          if (command === "add-mask") process.stdout.write(`${line}
`);
          else if (process.env.RUNNER_DEBUG === "1") process.stdout.write(`::debug::${text}
`);
          if (command === "warning" || command === "error" || /^(Failed to save|Cache \w+ skipped):/.test(text)) {
            complaint ??= text.replace(/^(Failed to \w+|Cache \w+ skipped): /, "").replace(/%0[AD]/g, " ");
          }
          retry = /^Attempt .* failed with error:( .*\.) Retrying/.exec(text)?.[1] ?? retry;
        }
      }
    };
  }
});

// src/action/environment.ts
function projectEnvironment(env, token) {
  const isPrivate = (name, value) => PRIVATE.test(name) || token !== "" && value === token;
  return Object.fromEntries(Object.entries(env).filter(([name, value]) => !isPrivate(name, value)));
}
var PRIVATE;
var init_environment2 = __esm({
  "src/action/environment.ts"() {
    "use strict";
    PRIVATE = /^(INPUT_|ACTIONS_|GITHUB_(ENV|PATH|OUTPUT|STATE|STEP_SUMMARY)$)/i;
  }
});

// src/action/inputs.ts
function readSettings() {
  const workspace = (0, import_node_path60.resolve)(process.env.GITHUB_WORKSPACE ?? "");
  const path = (0, core_exports2.getInput)("path") || ".";
  const root = (0, import_node_path60.resolve)(workspace, path);
  if (!isFolder3(root)) {
    throw new UserError(`path must be a folder of the repository, and there is none at ${JSON.stringify(path)}.`);
  }
  const shard = read("shard", parseShard);
  const mergeShards = read("merge-shards", parseCount);
  if (shard && mergeShards) throw new UserError("shard and merge-shards cannot both be set: merge in a later job.");
  return {
    workspace,
    build: {
      root,
      out: (0, import_node_path60.resolve)(root, (0, core_exports2.getInput)("out") || "_site"),
      targets: read("targets", parseTargets) ?? [],
      baseUrl: read("base-url", parseBaseUrl),
      checkLinks: read("check-links", parseCheckLinks) ?? "warn",
      verify: read("verify", parseBoolean) ?? false,
      shard
    },
    token: (0, core_exports2.getInput)("token"),
    cache: read("cache", parseBoolean) ?? true,
    cacheKey: (0, core_exports2.getInput)("cache-key"),
    upload: read("upload", parseBoolean) ?? true,
    artifactName: read("artifact-name", parseArtifactName) ?? "github-pages",
    retentionDays: read("retention-days", parseRetention) ?? 1,
    exclude: read("exclude", parseGlobs) ?? [],
    mergeShards
  };
}
function read(name, parse4) {
  const value = (0, core_exports2.getInput)(name, { trimWhitespace: false });
  if (value.trim() === "") return void 0;
  return parse4(name, name === "targets" ? value : value.trim());
}
function isFolder3(path) {
  try {
    return (0, import_node_fs50.statSync)(path).isDirectory();
  } catch {
    return false;
  }
}
function split(value, separator) {
  return value.split(separator).map((part) => part.trim()).filter(Boolean);
}
function parseTargets(_name, value) {
  return split(value, value.includes("\n") ? /\n/ : /\s/);
}
function parseBoolean(name, value) {
  if (/^(true|false)$/i.test(value)) return value.toLowerCase() === "true";
  throw new UserError(`${name} must be true or false, not ${JSON.stringify(value)}.`);
}
function parseArtifactName(name, value) {
  if (!/["*/:<>?\\|\r\n]/.test(value)) return value;
  throw new UserError(
    `${name} cannot hold a line break or any of " * / : < > ? \\ |, as ${JSON.stringify(value)} does.`
  );
}
function parseRetention(name, value) {
  const days = parseCount(name, value);
  if (days <= 400) return days;
  throw new UserError(`${name} must be at most 400, which is GitHub's limit, not ${value}.`);
}
function parseGlobs(name, value) {
  return split(value, /\n/).filter((line) => !line.startsWith("#")).map((line) => {
    const glob = line.replace(/^(!?)\.?\//, "$1");
    if (!/(^!?|\/)\.\.?(\/|$)/.test(glob)) return glob;
    throw new UserError(`${name} takes globs inside out, with no "." or "..", not ${JSON.stringify(line)}.`);
  });
}
var import_node_fs50, import_node_path60;
var init_inputs3 = __esm({
  "src/action/inputs.ts"() {
    "use strict";
    init_core2();
    import_node_fs50 = require("node:fs");
    import_node_path60 = require("node:path");
    init_problem();
    init_options();
  }
});

// src/action/log.ts
var import_node_crypto8, Log;
var init_log = __esm({
  "src/action/log.ts"() {
    "use strict";
    init_core2();
    import_node_crypto8 = require("node:crypto");
    init_clock();
    init_problem();
    Log = class {
      problems = [];
      phases = [];
      /** Set while the runner has been told to obey no command. */
      #resumeToken;
      /** Prints text from anywhere. It may be part of a line. */
      write(text) {
        if (!this.#resumeToken) {
          this.#resumeToken = (0, import_node_crypto8.randomUUID)();
          process.stdout.write(`::stop-commands::${this.#resumeToken}
`);
        }
        process.stdout.write(text);
      }
      /** Ends what `write` began. Call it before anything else may issue a command. */
      resumeCommands() {
        if (this.#resumeToken) process.stdout.write(`
::${this.#resumeToken}::
`);
        this.#resumeToken = void 0;
      }
      /** Prints a line of ours, which may quote a name. */
      info(line) {
        if (/::|##\[/.test(line)) this.write(line);
        else process.stdout.write(`${line}
`);
        this.resumeCommands();
      }
      /** Makes an annotation. `file` is relative to the repository. */
      problem(problem) {
        this.problems.push(problem);
        this.resumeCommands();
        const { severity, file, line, column } = problem;
        const text = describeProblem(problem);
        if (file === void 0) core_exports2[severity](text.replaceAll("\n  ", " "));
        else core_exports2[severity](text, { file, startLine: line, startColumn: column });
      }
      warn(message, hint) {
        this.problem({ severity: "warning", message, hint });
      }
      async time(name, work) {
        const start2 = elapsed();
        try {
          return await work();
        } finally {
          this.phases.push({ name, ms: elapsed() - start2 });
        }
      }
    };
  }
});

// src/action/links.ts
var import_node_fs51, import_node_path61, UNPUBLISHED2, Links;
var init_links2 = __esm({
  "src/action/links.ts"() {
    "use strict";
    import_node_fs51 = require("node:fs");
    import_node_path61 = require("node:path");
    init_paths();
    init_problem();
    init_paths2();
    UNPUBLISHED2 = /* @__PURE__ */ new Map([
      ["pages", /^[_.]/],
      ["public", /^\.git$/]
    ]);
    Links = class {
      #settings;
      /** Real paths of the folders that a link may point into. */
      #allowed;
      constructor(settings) {
        const { workspace, build: build2 } = settings;
        this.#settings = settings;
        this.#allowed = [build2.out, build2.root, workspace].map((folder) => import_node_fs51.realpathSync.native(folder));
      }
      /** The real path that a link leads to. */
      resolve(path) {
        const link2 = `is a link to ${(0, import_node_fs51.readlinkSync)(path)}`;
        let target;
        try {
          target = import_node_fs51.realpathSync.native(path);
        } catch (error) {
          throw this.refusal(path, codeOf(error) === "ELOOP" ? "is a link that loops" : `${link2}, which does not exist`);
        }
        const home = this.#allowed.find((folder) => isWithin(folder, target));
        if (!home) throw this.refusal(path, `${link2}, which is outside the workspace`);
        if (portablePath(home, target).split("/").includes(".git")) throw this.refusal(path, `${link2}, which is in .git`);
        return target;
      }
      /** The build copies what a link among the sources points to, so the output no longer shows where that came from. */
      checkSources() {
        const { root } = this.#settings.build;
        const visit = (folder, skipped) => {
          for (const entry of (0, import_node_fs51.readdirSync)(folder, { withFileTypes: true })) {
            if (entry.isFile() || skipped.test(entry.name)) continue;
            const path = (0, import_node_path61.join)(folder, entry.name);
            if ((entry.isSymbolicLink() ? (0, import_node_fs51.statSync)(this.resolve(path)) : entry).isDirectory()) visit(path, skipped);
          }
        };
        for (const entry of (0, import_node_fs51.readdirSync)(root, { withFileTypes: true })) {
          const skipped = UNPUBLISHED2.get(entry.name);
          if (!skipped || entry.isFile()) continue;
          if (entry.isSymbolicLink()) this.resolve((0, import_node_path61.join)(root, entry.name));
          visit((0, import_node_path61.join)(root, entry.name), skipped);
        }
      }
      refusal(path, fault) {
        const { workspace, build: build2 } = this.#settings;
        return new UserError(`${portablePath(workspace, path)} ${fault}, so it cannot be published.`, {
          hint: isWithin(build2.out, path) ? "Mend it, or leave it out with the exclude input." : "Mend or remove it."
        });
      }
    };
  }
});

// src/action/site-files.ts
async function listSiteFiles(settings) {
  const { exclude } = settings;
  const { out } = settings.build;
  if (!(0, import_node_fs52.existsSync)(out)) return [];
  const links2 = new Links(settings);
  const outputList = out + import_node_path62.sep + OUTPUT_LIST2;
  if ((0, import_node_fs52.existsSync)(outputList)) links2.checkSources();
  const match = async (followLinks) => new Set(exclude.length === 0 ? [] : await (await Promise.resolve().then(() => (init_globs2(), globs_exports2))).matchFiles(out, exclude, followLinks));
  const walk2 = new Walk(links2, (await match(false)).add(outputList));
  walk2.folder(out, "", [import_node_fs52.realpathSync.native(out)]);
  if (!walk2.metLinkedFolder) return walk2.files;
  const excluded = await match(true);
  return walk2.files.filter(({ path }) => !excluded.has(path));
}
var import_node_fs52, import_node_path62, NEVER_PUBLISHED, Walk;
var init_site_files = __esm({
  "src/action/site-files.ts"() {
    "use strict";
    import_node_fs52 = require("node:fs");
    import_node_path62 = require("node:path");
    init_paths();
    init_output_list();
    init_links2();
    NEVER_PUBLISHED = /* @__PURE__ */ new Set([".git", ".github"]);
    Walk = class {
      files = [];
      metLinkedFolder = false;
      #links;
      #excluded;
      constructor(links2, excluded) {
        this.#links = links2;
        this.#excluded = excluded;
      }
      /** `trail` holds the real paths of the folders that links have led to. */
      folder(folder, prefix, trail) {
        const entries = (0, import_node_fs52.readdirSync)(folder, { withFileTypes: true }).sort((a, b) => compareText(a.name, b.name));
        for (const entry of entries) {
          const path = folder + import_node_path62.sep + entry.name;
          const name = prefix + entry.name;
          if (NEVER_PUBLISHED.has(entry.name) || this.#excluded.has(path)) continue;
          if (entry.isDirectory()) {
            this.folder(path, `${name}/`, trail);
            continue;
          }
          const target = entry.isSymbolicLink() ? this.#links.resolve(path) : path;
          const stats = (0, import_node_fs52.statSync)(target);
          if (stats.isFile()) this.files.push({ name, path, size: stats.size });
          else if (!stats.isDirectory()) throw this.#links.refusal(path, "is neither a file nor a folder");
          else if (trail.some((seen) => isWithin(target, seen))) throw this.#links.refusal(path, "is a link that loops");
          else {
            this.metLinkedFolder = true;
            this.folder(path, `${name}/`, [...trail, import_node_fs52.realpathSync.native(folder), target]);
          }
        }
      }
    };
  }
});

// src/action/tar.ts
function writeOctal(buffer, at, digits, value) {
  for (let digit = digits - 1; digit >= 0; digit--, value = Math.floor(value / 8)) buffer[at + digit] = 48 + value % 8;
}
function sum(buffer, at, length) {
  let total = 0;
  while (length > 0) total += buffer[at + --length];
  return total;
}
function template(type, mode, mtime) {
  const block2 = Buffer.alloc(BLOCK);
  writeOctal(block2, FIELD.mode, 7, mode);
  writeOctal(block2, FIELD.owner, 7, 0);
  writeOctal(block2, FIELD.group, 7, 0);
  writeOctal(block2, FIELD.mtime, 11, mtime);
  block2.write(type, FIELD.type);
  block2.write("ustar  ", FIELD.magic);
  const checksum = sum(block2.fill(" ", FIELD.checksum, FIELD.type), 0, BLOCK);
  block2[FIELD.checksum + 6] = 0;
  return { block: block2, checksum };
}
function writeTar(files, sink) {
  const archive = new Archive(sink);
  const folders = /* @__PURE__ */ new Set();
  for (const { name: relativeName, path, size } of files) {
    const name = `./${relativeName}`;
    for (let slash = 1; slash !== -1; slash = name.indexOf("/", slash + 1)) {
      const folder = name.slice(0, slash + 1);
      if (!folders.has(folder)) archive.header(folder, "folder", 0);
      folders.add(folder);
    }
    archive.header(name, "file", size);
    archive.content(path, size);
  }
  archive.end();
}
var import_node_fs53, BLOCK, ZEROS, NAME_LENGTH, MTIME, FIELD, TEMPLATES, Archive;
var init_tar = __esm({
  "src/action/tar.ts"() {
    "use strict";
    import_node_fs53 = require("node:fs");
    BLOCK = 512;
    ZEROS = Buffer.alloc(BLOCK);
    NAME_LENGTH = 100;
    MTIME = 946684800;
    FIELD = { mode: 100, owner: 108, group: 116, size: 124, mtime: 136, checksum: 148, type: 156, magic: 257 };
    TEMPLATES = {
      file: template("0", 420, MTIME),
      folder: template("5", 493, MTIME),
      longName: template("L", 420, 0)
    };
    Archive = class {
      #buffer = Buffer.allocUnsafe(1024 * 1024);
      #sink;
      #used = 0;
      constructor(sink) {
        this.#sink = sink;
      }
      header(name, type, size) {
        const buffer = this.#buffer;
        const bytes = Buffer.from(name);
        if (bytes.length > NAME_LENGTH) {
          this.header("././@LongLink", "longName", bytes.length + 1);
          for (let from = 0; from <= bytes.length; from += BLOCK) bytes.copy(buffer, this.#block(ZEROS), from, from + BLOCK);
        }
        const { block: block2, checksum } = TEMPLATES[type];
        const at = this.#block(block2);
        const copied = bytes.copy(buffer, at, 0, NAME_LENGTH);
        const sizeAt = at + FIELD.size;
        if (size < 8 ** 11) writeOctal(buffer, sizeAt, 11, size);
        else buffer.fill(128, sizeAt, sizeAt + 1).writeBigUInt64BE(BigInt(size), sizeAt + 4);
        writeOctal(buffer, at + FIELD.checksum, 6, checksum + sum(buffer, at, copied) + sum(buffer, sizeAt, 12));
      }
      content(path, size) {
        const file = (0, import_node_fs53.openSync)(path, "r");
        try {
          for (let left = size; left > 0; ) {
            const length = Math.min(left, this.#room());
            const read2 = (0, import_node_fs53.readSync)(file, this.#buffer, this.#used, length, null);
            if (read2 === 0) throw new Error(`${path} changed while the site was being packed.`);
            this.#used += read2;
            left -= read2;
          }
        } finally {
          (0, import_node_fs53.closeSync)(file);
        }
        const end = Math.ceil(this.#used / BLOCK) * BLOCK;
        this.#buffer.fill(0, this.#used, end);
        this.#used = end;
      }
      end() {
        this.#block(ZEROS);
        this.#block(ZEROS);
        this.#sink(this.#buffer.subarray(0, this.#used));
      }
      /** Appends a block, and says where it starts. */
      #block(block2) {
        this.#room();
        this.#buffer.set(block2, this.#used);
        return (this.#used += BLOCK) - BLOCK;
      }
      /** Hands a full buffer to the sink, and says how much is free. */
      #room() {
        if (this.#used === this.#buffer.length) {
          this.#sink(this.#buffer);
          this.#used = 0;
        }
        return this.#buffer.length - this.#used;
      }
    };
  }
});

// src/action/units.ts
function fileSize(bytes) {
  const power = [GB, 1024 ** 2, 1024].findIndex((unit) => bytes >= unit);
  return power === -1 ? `${bytes} B` : `${(bytes / 1024 ** (3 - power)).toFixed(1)} ${["GB", "MB", "kB"][power]}`;
}
function duration(ms) {
  return ms < 1e3 ? `${Math.round(ms)} ms` : `${(ms / 1e3).toFixed(1)} s`;
}
function count3(amount, noun) {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}
var GB;
var init_units = __esm({
  "src/action/units.ts"() {
    "use strict";
    GB = 1024 ** 3;
  }
});

// src/action/pack.ts
async function packSite(settings, archive, log) {
  const files = await listSiteFiles(settings);
  if (files.length === 0) {
    throw new UserError(`There is nothing to publish in ${portablePath(settings.workspace, settings.build.out)}.`, {
      hint: 'Check the path, out and exclude inputs, or set "upload: false" for targets that make no site.'
    });
  }
  const bytes = totalSize(files);
  if (bytes > GB) {
    const largest = files.reduce((a, b) => b.size > a.size ? b : a);
    const size = `The site is ${fileSize(bytes)} in ${count3(files.length, "file")}`;
    const hint = `The largest is ${largest.name}, at ${fileSize(largest.size)}. The exclude input leaves files out.`;
    if (bytes > 10 * GB) throw new UserError(`${size}, and Pages refuses more than 10 GB.`, { hint });
    log.warn(`${size}. Pages supports 1 GB, so the deployment may fail.`, hint);
  }
  const output = (0, import_node_fs54.openSync)(archive, "w");
  try {
    return digest2(files, (chunk) => (0, import_node_fs54.writeFileSync)(output, chunk));
  } finally {
    (0, import_node_fs54.closeSync)(output);
  }
}
async function measureSite(settings, log) {
  try {
    const files = await listSiteFiles(settings);
    return files.length === 0 ? void 0 : digest2(files);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    log.warn(error.message, "The site-hash output is empty.");
    return void 0;
  }
}
function totalSize(files) {
  return files.reduce((sum2, { size }) => sum2 + size, 0);
}
function digest2(files, write2) {
  const hash2 = (0, import_node_crypto9.createHash)("sha256");
  writeTar(files, (chunk) => {
    hash2.update(chunk);
    write2?.(chunk);
  });
  return { hash: hash2.digest("hex"), files: files.length, bytes: totalSize(files) };
}
var import_node_crypto9, import_node_fs54;
var init_pack2 = __esm({
  "src/action/pack.ts"() {
    "use strict";
    import_node_crypto9 = require("node:crypto");
    import_node_fs54 = require("node:fs");
    init_problem();
    init_paths2();
    init_site_files();
    init_tar();
    init_units();
  }
});

// src/action/summary.ts
function describeCounts({ built, restored, removed, failed, copied, upToDate }) {
  const others = { removed: removed.length, copied, "up to date": upToDate, failed: failed.length };
  const shown2 = Object.entries(others).filter(([, amount]) => amount > 0);
  const counts = [["built", built.length], ["restored", restored.length], ...shown2];
  return counts.map(([label, amount]) => `${amount} ${label}`).join(", ");
}
function renderSummary(outcome, problems, phases) {
  const { baseUrl, cacheHit, report, site, artifact } = outcome;
  const { built = [], restored = [], removed = [] } = report ?? {};
  const failed = problems.some(({ severity }) => severity === "error");
  const facts = [
    baseUrl && ["Address", baseUrl],
    report && ["Targets", describeCounts(report)],
    cacheHit !== void 0 && ["Cache", cacheHit ? "restored" : "not restored"],
    site && ["Site", `${count3(site.files, "file")}, ${fileSize(site.bytes)}`],
    artifact && ["Artifact", `${artifact.name}, ${fileSize(artifact.bytes)} zipped`]
  ].filter((fact) => Array.isArray(fact));
  const why = ({ target, reason }) => [target, reason];
  const slowest = built.toSorted((a, b) => b.ms - a.ms).slice(0, 10);
  const parts = [
    `<h2>tsx-pages: ${failed ? "failed" : "built"}</h2>`,
    facts.length > 0 ? `<table>${facts.map((fact) => row("td", fact)).join("")}</table>` : "",
    section(
      "Problems",
      ["Kind", "Problem"],
      problems.map((problem) => [problem.severity, describeProblem(problem)]),
      true
    ),
    section("Built", ["Target", "Why"], built.map(why)),
    section("Restored", ["Target", "Why"], restored.map(why)),
    section(
      "Removed",
      ["Output", "Why"],
      removed.map((target) => [target, "no source makes it any more"])
    ),
    section(
      "Slowest targets",
      ["Target", "Time"],
      slowest.map(({ target, ms }) => [target, duration(ms)])
    ),
    section(
      "Phases",
      ["Phase", "Time"],
      phases.map(({ name, ms }) => [name, duration(ms)])
    )
  ];
  return `${parts.filter(Boolean).join("\n")}

`;
}
function section(title, heads, rows, open2 = false) {
  if (rows.length === 0) return "";
  const shown2 = rows.slice(0, MAX_ROWS);
  if (rows.length > MAX_ROWS) shown2.push([`and ${rows.length - MAX_ROWS} more`, ""]);
  const table = `<table>${row("th", heads)}${shown2.map((cells) => row("td", cells)).join("")}</table>`;
  return `<details${open2 ? " open" : ""}><summary>${title} (${rows.length})</summary>${table}</details>`;
}
function row(tag, cells) {
  return `<tr>${cells.map((cell) => `<${tag}>${tag === "td" ? asText(cell) : cell}</${tag}>`).join("")}</tr>`;
}
function asText(text) {
  const short = text.length > MAX_CELL ? `${text.slice(0, MAX_CELL)}\u2026` : text;
  return `<code>${short.replace(/[&<>]/g, (char) => `&#${char.charCodeAt(0)};`).replace(/\r\n?|\n/g, "<br>")}</code>`;
}
var MAX_ROWS, MAX_CELL;
var init_summary2 = __esm({
  "src/action/summary.ts"() {
    "use strict";
    init_problem();
    init_units();
    MAX_ROWS = 100;
    MAX_CELL = 300;
  }
});

// npm:@actions/http-client
var http_client_exports = {};
__export(http_client_exports, {
  default: () => import_actions_http_client.default
});
var import_actions_http_client;
var init_http_client = __esm({
  "npm:@actions/http-client"() {
    __reExport(http_client_exports, require("./vendor/actions-http-client.js"));
    import_actions_http_client = __toESM(require("./vendor/actions-http-client.js"));
  }
});

// src/action/base-url.ts
var base_url_exports = {};
__export(base_url_exports, {
  findBaseUrl: () => findBaseUrl
});
async function findBaseUrl(token, log) {
  const repository = process.env.GITHUB_REPOSITORY ?? "";
  const silence = (0, import_promises3.setTimeout)(PATIENCE_MS2, { cause: `no answer in ${PATIENCE_MS2 / 1e3} s` }, { ref: false });
  const answer3 = await Promise.race([askWithRetries(repository, token), silence]);
  if ("url" in answer3) return answer3.url;
  const usual = usualAddress(repository);
  log.warn(
    `The Pages API did not give the site's address (${answer3.cause}), so the site is built for ${usual}.`,
    CURES[answer3.status ?? 0] ?? SET_IT
  );
  return usual;
}
async function askWithRetries(repository, token) {
  for (const delay of RETRY_DELAYS_MS) {
    const answer3 = await ask(repository, token);
    if ("url" in answer3 || (answer3.status ?? 500) < 500) return answer3;
    await (0, import_promises3.setTimeout)(delay);
  }
  return ask(repository, token);
}
async function ask(repository, token) {
  const api = process.env.GITHUB_API_URL || "https://api.github.com";
  const headers = { accept: "application/vnd.github+json", ...token && { authorization: `Bearer ${token}` } };
  try {
    const client3 = new http_client_exports.HttpClient("tsx-pages");
    const { statusCode, result } = await client3.getJson(
      `${api}/repos/${repository}/pages`,
      headers
    );
    if (statusCode === 404) return { status: 404, cause: "404: Pages is off" };
    return { url: parseBaseUrl("html_url", result?.html_url ?? "") };
  } catch (error) {
    const status = error.statusCode;
    const cause = status ? `${status}: ${messageOf(error)}` : messageOf(error);
    return { cause, status: /rate limit/i.test(cause) ? 429 : status };
  }
}
function usualAddress(repository) {
  const [owner = "", name = ""] = repository.split("/");
  const host2 = `${owner.toLowerCase()}.github.io`;
  return name.toLowerCase() === host2 ? `https://${host2}/` : `https://${host2}/${name}/`;
}
var import_promises3, PATIENCE_MS2, RETRY_DELAYS_MS, SET_IT, CURES;
var init_base_url = __esm({
  "src/action/base-url.ts"() {
    "use strict";
    init_http_client();
    import_promises3 = require("node:timers/promises");
    init_problem();
    init_options();
    PATIENCE_MS2 = 1e4;
    RETRY_DELAYS_MS = [250, 1e3];
    SET_IT = "Set the base-url input if that is not the address.";
    CURES = {
      401: "Pass a valid token, or set the base-url input.",
      403: 'Give the job the permission "pages: read", or set the base-url input.',
      404: 'Turn Pages on: under Settings > Pages, set Source to "GitHub Actions".'
    };
  }
});

// npm:@actions/artifact
var artifact_exports = {};
__export(artifact_exports, {
  default: () => import_actions_artifact.default
});
var import_actions_artifact;
var init_artifact = __esm({
  "npm:@actions/artifact"() {
    __reExport(artifact_exports, require("./vendor/actions-artifact.js"));
    import_actions_artifact = __toESM(require("./vendor/actions-artifact.js"));
  }
});

// src/action/artifacts.ts
var artifacts_exports = {};
__export(artifacts_exports, {
  downloadParts: () => downloadParts,
  uploadFolder: () => uploadFolder,
  uploadPart: () => uploadPart
});
async function uploadFolder(folder, name, retentionDays) {
  try {
    const files = (0, import_node_fs55.readdirSync)(folder).map((file) => (0, import_node_path63.join)(folder, file));
    const { id = 0, size = 0 } = await client2.uploadArtifact(name, files, folder, {
      retentionDays,
      compressionLevel: 1
    });
    return { id, name, bytes: size };
  } catch (error) {
    const { statusCode } = error;
    const cause = statusCode ? `the storage answered ${statusCode}. ${messageOf(error)}` : messageOf(error);
    const hint = cause.includes("(409)") ? "Give each upload of a run its own artifact-name." : void 0;
    throw new UserError(`The artifact ${name} was not uploaded: ${cause}`, { hint });
  }
}
function partPrefix(settings, { index, count: count4 }) {
  return `tsx-pages-${siteId(settings)}-part-${index}-of-${count4}-attempt-`;
}
function partFolder({ build: build2 }, { index, count: count4 }) {
  return (0, import_node_path63.join)(build2.root, CACHE_FOLDER, "parts", `${index}-of-${count4}`);
}
function uploadPart(settings, shard) {
  const name = partPrefix(settings, shard) + (process.env.GITHUB_RUN_ATTEMPT ?? 1);
  return uploadFolder(partFolder(settings, shard), name, settings.retentionDays);
}
async function downloadParts(settings, count4, log) {
  const { artifacts } = await client2.listArtifacts({ latest: true }).catch((error) => {
    log.warn(`The shards' parts could not be listed, so this job renders their pages: ${messageOf(error)}`);
    return { artifacts: void 0 };
  });
  if (!artifacts) return;
  artifacts.sort((a, b) => b.id - a.id);
  const missing = [];
  let next = 1;
  const download = async () => {
    while (next <= count4) {
      const shard = { index: next++, count: count4 };
      const path = partFolder(settings, shard);
      const prefix = partPrefix(settings, shard);
      const part = artifacts.find(({ name }) => name.startsWith(prefix));
      try {
        if (!part) throw new Error("not uploaded");
        const { digestMismatch } = await client2.downloadArtifact(part.id, { path, expectedHash: part.digest });
        if (digestMismatch) throw new Error("damaged");
      } catch (error) {
        (0, import_node_fs55.rmSync)(path, { recursive: true, force: true });
        missing[shard.index] = `${shard.index}/${count4} (${messageOf(error)})`;
      }
    }
  };
  await Promise.all(Array.from({ length: 8 }, download));
  if (missing.length > 0)
    log.warn(`This job renders the pages of missing parts: ${missing.filter(Boolean).join(", ")}.`);
}
var import_node_fs55, import_node_path63, client2;
var init_artifacts = __esm({
  "src/action/artifacts.ts"() {
    "use strict";
    init_artifact();
    import_node_fs55 = require("node:fs");
    import_node_path63 = require("node:path");
    init_problem();
    init_options();
    init_cache_keys();
    client2 = new artifact_exports.DefaultArtifactClient();
  }
});

// src/action/step.ts
var step_exports = {};
__export(step_exports, {
  runStep: () => runStep
});
async function runStep() {
  const log = new Log();
  const outcome = {};
  try {
    const settings = readSettings();
    await new Step(settings, log, outcome).run().finally(() => setOutputs(settings, outcome));
  } catch (error) {
    if (error instanceof Error) core_exports2.debug(String(error.stack));
    log.problem({ severity: "error", message: messageOf(error), ...error instanceof UserError && error.details });
  }
  const summaryFile = process.env.GITHUB_STEP_SUMMARY;
  if (summaryFile) (0, import_node_fs56.appendFileSync)(summaryFile, renderSummary(outcome, log.problems, log.phases));
  return log.problems.every(({ severity }) => severity !== "error");
}
function setOutputs({ build: build2 }, { artifact, baseUrl, cacheHit, report, site }) {
  const outputs = {
    "artifact-id": artifact?.id,
    "artifact-name": artifact?.name,
    out: build2.out,
    "base-url": baseUrl,
    "cache-hit": cacheHit ?? false,
    built: report?.built.length,
    restored: report?.restored.length,
    "site-hash": site?.hash
  };
  for (const [name, value] of Object.entries(outputs)) core_exports2.setOutput(name, value);
}
var import_node_fs56, import_node_path64, Step;
var init_step = __esm({
  "src/action/step.ts"() {
    "use strict";
    init_core2();
    import_node_fs56 = require("node:fs");
    import_node_path64 = require("node:path");
    init_problem();
    init_build_process();
    init_cache3();
    init_environment2();
    init_inputs3();
    init_log();
    init_pack2();
    init_paths2();
    init_summary2();
    init_units();
    Step = class {
      #settings;
      #log;
      #outcome;
      #cache;
      #builder;
      /** Starts both child processes, which load while this one asks for the address. */
      constructor(settings, log, outcome) {
        this.#settings = settings;
        this.#log = log;
        this.#outcome = outcome;
        if (settings.cache) this.#cache = new ActionsCache(settings, log);
        this.#builder = new BuildProcess({
          env: projectEnvironment(process.env, settings.token),
          onOutput: (text) => log.write(text)
        });
      }
      async run() {
        const report = await this.#build();
        const saving = this.#finishCache(report.cacheChanged);
        try {
          if (report.exitCode === 0) await this.#publish();
        } finally {
          await saving;
        }
      }
      async #finishCache(changed) {
        const cache2 = this.#cache;
        if (cache2 && changed) await this.#log.time("Save the cache", () => cache2.save());
        cache2?.close();
      }
      async #build() {
        const { workspace, build: options2 } = this.#settings;
        const log = this.#log;
        const isDebug2 = core_exports2.isDebug();
        const onEvent = (event) => {
          if (event.type === "log" && (isDebug2 || event.level !== "info")) log.write(`${event.text}
`);
          if (event.type === "start" && isDebug2) log.write(`${event.target}: ${event.reason}
`);
        };
        const report = await this.#prepare().then(() => this.#builder.build({ ...options2, baseUrl: this.#outcome.baseUrl }, onEvent)).finally(() => this.#builder.close());
        log.resumeCommands();
        this.#outcome.report = report;
        log.phases.push(...report.phases.map(({ name, ms }) => ({ name: `Build: ${name}`, ms })));
        const inRepository = ({ file, ...problem }) => file === void 0 ? problem : { ...problem, file: portablePath(workspace, (0, import_node_path64.resolve)(options2.root, file)) };
        for (const problem of report.problems) log.problem(inRepository(problem));
        if (report.exitCode !== 0 && report.problems.every(({ severity }) => severity !== "error")) {
          log.problem({ severity: "error", message: `The build exited with code ${report.exitCode}.` });
        }
        log.info(`${describeCounts(report)}.`);
        return report;
      }
      /** Fetches all that the build needs, at once. */
      async #prepare() {
        const settings = this.#settings;
        const { token, mergeShards, upload } = settings;
        const log = this.#log;
        const cache2 = this.#cache;
        const [cacheHit, baseUrl] = await Promise.all([
          cache2 && log.time("Restore the cache", () => cache2.restore()),
          settings.build.baseUrl ?? log.time("Ask for the address", async () => (await Promise.resolve().then(() => (init_base_url(), base_url_exports))).findBaseUrl(token, log)),
          mergeShards && log.time(
            "Download the parts",
            async () => (await Promise.resolve().then(() => (init_artifacts(), artifacts_exports))).downloadParts(settings, mergeShards, log)
          )
        ]);
        Object.assign(this.#outcome, { cacheHit, baseUrl });
        log.info(`Building for ${baseUrl}`);
        if (upload) setImmediate(() => void Promise.resolve().then(() => (init_artifacts(), artifacts_exports)));
      }
      async #publish() {
        const settings = this.#settings;
        const { shard } = settings.build;
        const log = this.#log;
        const outcome = this.#outcome;
        if (!settings.upload) {
          if (!shard) outcome.site = await log.time("Hash the site", () => measureSite(settings, log));
          return;
        }
        const { uploadFolder: uploadFolder2, uploadPart: uploadPart2 } = await Promise.resolve().then(() => (init_artifacts(), artifacts_exports));
        if (shard) {
          outcome.artifact = await log.time("Upload the part", () => uploadPart2(settings, shard));
          return;
        }
        const folder = makeTemporaryFolder();
        try {
          const site = await log.time("Pack the site", () => packSite(settings, (0, import_node_path64.join)(folder, "artifact.tar"), log));
          outcome.site = site;
          log.info(`Packed ${count3(site.files, "file")}, ${fileSize(site.bytes)}.`);
          outcome.artifact = await log.time(
            "Upload the site",
            () => uploadFolder2(folder, settings.artifactName, settings.retentionDays)
          );
        } finally {
          (0, import_node_fs56.rmSync)(folder, { recursive: true, force: true });
        }
      }
    };
  }
});

// src/action/main.ts
var main_exports2 = {};
__export(main_exports2, {
  main: () => main2
});
async function main2() {
  if (process.argv[2] === CACHE_CLIENT_FLAG) return (await Promise.resolve().then(() => (init_cache_client(), cache_client_exports))).serveCacheRequests();
  if (/^(true)?$/i.test(process.env.INPUT_CACHE?.trim() ?? "")) cacheProcess();
  process.noDeprecation = true;
  const succeeded = await (await Promise.resolve().then(() => (init_step(), step_exports))).runStep();
  process.stdout.write("", () => process.exit(succeeded ? 0 : 1));
}
var init_main2 = __esm({
  "src/action/main.ts"() {
    "use strict";
    init_cache_process();
  }
});

// src/project/worker.ts
var worker_exports = {};
__export(worker_exports, {
  main: () => main3
});
function main3() {
  const send3 = process.send.bind(process);
  const exit = process.exit.bind(process);
  delete process.send;
  let building = false;
  process.on("disconnect", () => building ? process.kill(process.pid, "SIGTERM") : flushed(() => exit(0)));
  process.on("message", (options2) => void build2(options2));
  void warmUp(() => building);
  async function build2(options2) {
    let events = [];
    const flush = () => {
      if (process.connected) send3({ events });
      events = [];
    };
    building = true;
    process.channel?.unref();
    const heartbeat = setInterval(flush, HEARTBEAT_MS).unref();
    const report = await buildProject(options2, (event) => {
      events.push(event);
      if (event.type === "written" || event.type === "start" && event.isRule) flush();
      else if (events.length === 1) setImmediate(flush);
    });
    clearInterval(heartbeat);
    building = false;
    if (!process.connected) return exit(1);
    process.channel?.ref();
    flush();
    send3({ report, reusable: canBuildAgain() });
  }
}
async function warmUp(isBuilding) {
  const steps = [
    () => Promise.resolve().then(() => (init_esbuild(), esbuild_exports)).then(({ loadEsbuild: loadEsbuild2 }) => loadEsbuild2()),
    () => Promise.resolve().then(() => (init_compile(), compile_exports)),
    () => Promise.resolve().then(() => (init_renderer(), renderer_exports)),
    () => Promise.resolve().then(() => (init_render2(), render_exports))
  ];
  for (const step of steps) {
    await new Promise((resolve17) => setTimeout(resolve17, 1));
    if (isBuilding()) return;
    await step().catch(() => {
    });
  }
}
function flushed(then2) {
  process.stdout.write("", () => process.stderr.write("", then2));
}
var HEARTBEAT_MS;
var init_worker = __esm({
  "src/project/worker.ts"() {
    "use strict";
    init_build2();
    HEARTBEAT_MS = 1e3;
  }
});

// src/core.ts
var core_exports3 = {};
__export(core_exports3, {
  action: () => action,
  cli: () => cli,
  library: () => library,
  worker: () => worker
});
module.exports = __toCommonJS(core_exports3);
init_entries();
function cli() {
  return (init_main(), __toCommonJS(main_exports)).main();
}
function action() {
  return (init_main2(), __toCommonJS(main_exports2)).main();
}
function worker() {
  ;
  (init_worker(), __toCommonJS(worker_exports)).main();
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  action,
  cli,
  library,
  worker
});
