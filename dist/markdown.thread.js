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

// src/engine/problem.ts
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
  for (const block of blocks) {
    if (!block.children || !/www\.|@/.test(block.content)) continue;
    let linkDepth = 0;
    block.children = block.children.flatMap((token) => {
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
  const unmatched = (open, close) => address.split(close).length - address.split(open).length;
  const surplus = {};
  let end = address.length;
  for (; end > 0; end--) {
    const last = address[end - 1];
    if (last === ")" || last === "]") {
      surplus[last] = (surplus[last] ?? unmatched(last === ")" ? "(" : "[", last)) - 1;
      if (surplus[last] < 0) break;
    } else if (last === ";") {
      end -= (/&[a-z\d]+;$/i.exec(address.slice(Math.max(0, end - 34), end))?.[0].length ?? 1) - 1;
    } else if (!`?!.,:*_~'"\\\u2019\u201D\xBB`.includes(last)) break;
  }
  return address.slice(0, end);
}
function hasValidDomain(text, start) {
  DOMAIN.lastIndex = start;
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
    const text = textOf(inline.children);
    const id = ownId ?? slugger.slug(/[a-z]/.test(text) || (0, github_slugger_exports.slug)(text) ? text : "section");
    opening.attrSet("id", id);
    return { level: Number(opening.tag[1]), id, text: text.trim() };
  });
}
function takeOwnId({ content, children }) {
  const match = content.endsWith("}") ? OWN_ID.exec(content) : null;
  const last = children.at(-1);
  if (!match || last?.type !== "text" || !last.content.endsWith(match[0])) return void 0;
  last.content = last.content.slice(0, -match[0].length).trimEnd();
  return match[1];
}
function textOf(tokens) {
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
  const { length, can_open: open, can_close: close } = state.scanDelims(state.pos, true);
  state.push("text", "", 0).content = "~".repeat(length);
  if (length <= 2) {
    state.delimiters.push({ marker: TILDE * length, length: 0, token: state.tokens.length - 1, end: -1, open, close });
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
function isolated(shared) {
  const own = shared.newInstance();
  for (const name of shared.listLanguages()) own.registerLanguage(name, shared.getLanguage(name).rawDefinition);
  return own;
}
function highlight(code, info) {
  const [language] = /^[\w+#.-]+/.exec(info) ?? [];
  if (!language || /^(?:text|txt|plain|plaintext|none)$/i.test(language) || code.length > MAX_LENGTH) return "";
  const library = libraryFor(language);
  if (!library) return "";
  return library.highlight(code, { language, ignoreIllegals: true }).value.replace(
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
  render: () => render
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
function render(body, options) {
  const parser = parserFor(body);
  const env = {};
  const tokens = parser.parse(body, env);
  refuseDeepNesting(tokens, options);
  if (body.includes("www.") || body.includes("@")) linkBareAddresses(tokens, parser);
  markTasks(tokens);
  const headings = nameHeadings(tokens);
  const html = parser.renderer.render(tokens, { ...parser.options, highlight: options.highlight ? colour : null }, env);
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

// src/site/content/markdown.thread.ts
var import_node_worker_threads = require("node:worker_threads");

// src/site/urls/css.ts
var STRING = String.raw`"[^"\\\n]*(?:\\[^][^"\\\n]*)*"|'[^'\\\n]*(?:\\[^][^'\\\n]*)*'`;
var TOKEN = new RegExp(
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

// src/site/urls/tags.ts
var TEXT_ENDS = new Map(
  ["script", "style", "title", "textarea", "xmp", "iframe", "noembed", "noframes"].map((name) => [
    name,
    new RegExp(`</${name}[\\t\\n\\f\\r />]`, "gi")
  ])
);
var FOREIGN_ROOTS = /* @__PURE__ */ new Set(["svg", "math"]);
var HTML_ISLANDS = /* @__PURE__ */ new Set(["foreignobject", "desc", "title", "mtext"]);
var SPECIAL = [...TEXT_ENDS.keys(), ...FOREIGN_ROOTS, ...HTML_ISLANDS, "plaintext"].join("|");
var NEXT_TAG = new RegExp(`<(?!/?(?!(?:${SPECIAL})>)[a-z][a-z0-9]*>)`, "g");

// src/site/urls/rewrite.ts
var ESCAPES = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
var UNESCAPES = Object.fromEntries(Object.entries(ESCAPES).map(([character, reference]) => [reference, character]));

// src/site/content/markdown.ts
var renderer;
function parseMarkdown(body, options) {
  renderer ??= (init_renderer(), __toCommonJS(renderer_exports));
  return renderer.render(body, options);
}

// src/site/content/ahead.ts
function parseBatch(bodies, highlight3) {
  return bodies.map((body) => {
    try {
      return parseMarkdown(body, { highlight: highlight3 });
    } catch {
      return null;
    }
  });
}

// src/site/content/markdown.thread.ts
var { port, highlight: highlight2 } = import_node_worker_threads.workerData;
port.on("message", ({ number, bodies, taken }) => {
  if (Atomics.exchange(taken, 0, 1) === 0) port.postMessage([number, JSON.stringify(parseBatch(bodies, highlight2))]);
});
