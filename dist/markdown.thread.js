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
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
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

// src/support/clock.ts
var uptime;
var init_clock = __esm({
  "src/support/clock.ts"() {
    "use strict";
    ({ uptime } = process);
  }
});

// src/support/dates.ts
var MONTHS, ZONES;
var init_dates = __esm({
  "src/support/dates.ts"() {
    "use strict";
    MONTHS = "january february march april may june july august september october november december".split(" ");
    ZONES = {
      ...{ z: 0, ut: 0, utc: 0, gmt: 0, cet: 1, cest: 2, eet: 2, eest: 3, jst: 9 },
      ...{ est: -5, edt: -4, mst: -7, mdt: -6, pst: -8, pdt: -7 }
    };
  }
});

// src/support/hash.ts
var CHUNK;
var init_hash = __esm({
  "src/support/hash.ts"() {
    "use strict";
    CHUNK = 4 * 1024 * 1024;
  }
});

// src/support/maybe-promise.ts
var init_maybe_promise = __esm({
  "src/support/maybe-promise.ts"() {
    "use strict";
  }
});

// src/support/optimizer.ts
var init_optimizer = __esm({
  "src/support/optimizer.ts"() {
    "use strict";
  }
});

// src/support/paths.ts
var init_paths = __esm({
  "src/support/paths.ts"() {
    "use strict";
  }
});

// src/support/problem.ts
var UserError;
var init_problem = __esm({
  "src/support/problem.ts"() {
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

// src/support/processes.ts
var init_processes = __esm({
  "src/support/processes.ts"() {
    "use strict";
    init_problem();
  }
});

// src/support/replace-file.ts
var init_replace_file = __esm({
  "src/support/replace-file.ts"() {
    "use strict";
  }
});

// src/support/suggest.ts
var init_suggest = __esm({
  "src/support/suggest.ts"() {
    "use strict";
  }
});

// src/support/shape.ts
var typed, BOOLEAN;
var init_shape = __esm({
  "src/support/shape.ts"() {
    "use strict";
    init_problem();
    init_suggest();
    typed = (type) => [
      `a ${type}`,
      (value) => typeof value === type
    ];
    BOOLEAN = typed("boolean");
  }
});

// src/support/stack.ts
var init_stack = __esm({
  "src/support/stack.ts"() {
    "use strict";
  }
});

// src/support/text.ts
var MAX_SOURCE_BYTES;
var init_text = __esm({
  "src/support/text.ts"() {
    "use strict";
    init_problem();
    MAX_SOURCE_BYTES = 32 * 1024 * 1024;
  }
});

// src/support/threads.ts
function loadThreads() {
  return threads ??= require("node:worker_threads");
}
function serveRequests(handle) {
  const { port, setup } = loadThreads().workerData;
  port.on("message", (request) => {
    const reply = handle(request, setup);
    if (reply !== void 0) port.postMessage(reply);
  });
}
var threads;
var init_threads = __esm({
  "src/support/threads.ts"() {
    "use strict";
  }
});

// src/support/version.ts
var init_version = __esm({
  "src/support/version.ts"() {
    "use strict";
  }
});

// src/support/index.ts
var init_support = __esm({
  "src/support/index.ts"() {
    "use strict";
    init_clock();
    init_dates();
    init_hash();
    init_maybe_promise();
    init_optimizer();
    init_paths();
    init_problem();
    init_processes();
    init_replace_file();
    init_shape();
    init_stack();
    init_suggest();
    init_text();
    init_threads();
    init_version();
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

// src/plugins/markdown/tokens.ts
function newToken(type, tag, nesting, fields = {}) {
  return Object.assign(new core_exports.Token(type, tag, nesting), fields);
}
function lineText(state, line) {
  return state.src.slice(state.bMarks[line] + state.tShift[line], state.eMarks[line]);
}
function lineStartsWith(state, line, marker2) {
  return state.src.startsWith(marker2, state.bMarks[line] + state.tShift[line]) && state.sCount[line] - state.blkIndent < 4;
}
function isOutdented(state, line) {
  return !state.isEmpty(line) && state.sCount[line] < state.blkIndent;
}
function parseBlocks(state, start, end, indent) {
  const { blkIndent, lineMax, parentType, listIndent } = state;
  Object.assign(state, { blkIndent: indent, lineMax: end, parentType: "root", listIndent: -1 });
  state.md.block.tokenize(state, start, end);
  Object.assign(state, { blkIndent, lineMax, parentType, listIndent });
}
function commonIndent(state, start, end) {
  let least = Infinity;
  for (let line = start; line < end; line++) {
    if (!state.isEmpty(line)) least = Math.min(least, state.sCount[line]);
  }
  return least === Infinity ? state.blkIndent : least;
}
function wrapHtmlBlockRule(parser, wrap) {
  const { __rules__: rules } = parser.block.ruler;
  const { fn, alt } = rules.find(({ name }) => name === "html_block");
  parser.block.ruler.at("html_block", wrap(fn), { alt });
}
function countLineBreaks(text) {
  let count = 0;
  for (let at = text.indexOf("\n"); at !== -1; at = text.indexOf("\n", at + 1)) count++;
  return count;
}
function visitTokens(blocks, visit) {
  let line = 0;
  for (const block of blocks) {
    line = block.map?.[0] ?? line;
    visit(block, line);
    if (block.children) visitInline(block, line, visit);
  }
}
function visitInline(block, line, visit) {
  let at = 0;
  for (const token of block.children) {
    const source = sourceOf(token);
    let found = source ? block.content.indexOf(source, at) : -1;
    if (token.type === "code_inline" && found !== -1) {
      found = block.content.indexOf(source, found + source.length);
    }
    if (found === -1) {
      visit(token, line);
      continue;
    }
    line += countLineBreaks(block.content.slice(at, found));
    visit(token, line);
    line += countLineBreaks(source);
    at = found + source.length;
  }
}
function sourceOf({ type, content, markup }) {
  if (type === "html_inline") return content;
  return type === "formula" || type === "code_inline" ? markup : "";
}
var INTERRUPTS, FENCE, FenceTracker;
var init_tokens = __esm({
  "src/plugins/markdown/tokens.ts"() {
    "use strict";
    init_core();
    INTERRUPTS = { alt: ["paragraph", "reference", "blockquote", "list"] };
    FENCE = /^(?:(?:[-+*]|\d{1,9}[.)]) +)?(`{3,}(?=[^`]*$)|~{3,})/;
    FenceTracker = class {
      #openFence;
      get isOpen() {
        return this.#openFence !== void 0;
      }
      /** Takes the next line, and says whether it is a fence or the code inside one. */
      isCode(line) {
        const fence = FENCE.exec(line)?.[1];
        if (this.#openFence === void 0) {
          this.#openFence = fence;
          return fence !== void 0;
        }
        if (fence?.startsWith(this.#openFence) && fence === line.trimEnd()) this.#openFence = void 0;
        return true;
      }
    };
  }
});

// src/plugins/markdown/syntax/alerts.ts
function alerts(parser) {
  parser.core.ruler.before("inline", "github_alerts", turnQuotesIntoAlerts);
  parser.renderer.rules.github_alert_title = (tokens, index) => `<p class="markdown-alert-title">${tokens[index].content}</p>
`;
}
function turnQuotesIntoAlerts(state) {
  const { tokens } = state;
  const result = [];
  const openQuotes = [];
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    result.push(token);
    if (token.type === "blockquote_close") token.tag = openQuotes.pop().tag;
    if (token.type !== "blockquote_open") continue;
    openQuotes.push(token);
    if (tokens[index + 1].type !== "paragraph_open") continue;
    const inline = tokens[index + 2];
    const marker2 = MARKER.exec(inline.content);
    if (!marker2) continue;
    const rest = inline.content.slice(marker2[0].length);
    if (rest === "" && tokens[index + 4].type === "blockquote_close") continue;
    const kind = marker2[1].toLowerCase();
    token.tag = "div";
    token.attrSet("class", alertClass(kind));
    result.push(newToken("github_alert_title", "", 0, { content: capitalize(kind), block: true }));
    if (rest === "") {
      index += 3;
    } else {
      inline.content = rest;
      inline.map = [inline.map[0] + 1, inline.map[1]];
    }
  }
  state.tokens = result;
}
var MARKER, alertClass, capitalize;
var init_alerts = __esm({
  "src/plugins/markdown/syntax/alerts.ts"() {
    "use strict";
    init_tokens();
    MARKER = /^\[!(note|tip|important|warning|caution)\][ \t]*(?:\\?\n[ \t]*|$)/i;
    alertClass = (kind) => `markdown-alert markdown-alert-${kind}`;
    capitalize = (word) => word.charAt(0).toUpperCase() + word.slice(1);
  }
});

// src/plugins/markdown/env.ts
function warn(env, warning) {
  env.warnings ??= [];
  if (env.warnings.length < MAX_WARNINGS) env.warnings.push(warning);
}
function abridge(text, length = 40) {
  const line = text.replace(/\s+/g, " ").trim();
  return line.length > length ? `${line.slice(0, length)}\u2026` : line;
}
var MAX_WARNINGS;
var init_env = __esm({
  "src/plugins/markdown/env.ts"() {
    "use strict";
    MAX_WARNINGS = 20;
  }
});

// src/plugins/markdown/extras/containers.ts
function parseIndentedContent(state, start, end) {
  const indent = state.sCount[start] + 4;
  let last = start;
  for (let line = start + 1; line < end; line++) {
    if (state.isEmpty(line)) continue;
    if (state.sCount[line] < indent) break;
    last = line;
  }
  parseBlocks(state, start + 1, last + 1, indent);
  state.line = last + 1;
}
function parseFencedContent(state, start, end) {
  const { contentEnd, next, isClosed } = findClosingColons(state, start, end);
  if (!isClosed) {
    warn(state.env, {
      line: start,
      message: "this ::: block is never closed, so it takes in all that follows.",
      hint: "End it with a line that holds only :::."
    });
  }
  parseBlocks(state, start + 1, contentEnd, commonIndent(state, start + 1, contentEnd));
  state.line = next;
}
function findClosingColons(state, start, end) {
  const fences = new FenceTracker();
  const open = [/^:+/.exec(lineText(state, start))[0].length];
  let line = start + 1;
  for (; line < end && !isOutdented(state, line); line++) {
    const text = lineText(state, line);
    const colons = fences.isCode(text) ? void 0 : /^:{3,}/.exec(text)?.[0].length;
    if (!colons) continue;
    if (text.trimEnd().length > colons) {
      open.push(colons);
      continue;
    }
    let closed = open.pop();
    while (closed < colons && open.length > 0 && open.at(-1) <= colons) closed = open.pop();
    if (open.length === 0) return { contentEnd: line, next: line + 1, isClosed: true };
  }
  return { contentEnd: line, next: line, isClosed: false };
}
function pushTitle(state, title) {
  const opening = state.push("container_title_open", title.tag, 1);
  opening.map = [title.line, title.line + 1];
  if (title.className) opening.attrSet("class", title.className);
  const inline = state.push("inline", "", 0);
  Object.assign(inline, { content: title.text, children: [], map: [title.line, title.line + 1] });
  state.push("container_title_close", title.tag, -1);
}
function containerTitles(parser) {
  parser.core.ruler.after("inline", "container_titles", ({ tokens }) => {
    tokens.forEach(({ type }, index) => {
      if (type !== "container_title_open") return;
      for (const child of tokens[index + 1].children) {
        if (child.type === "html_inline") child.type = "text";
      }
    });
  });
}
function unquote(text) {
  return /^(?:".*"|'.*'|\u201c.*\u201d)$/s.test(text) ? text.slice(1, -1) : text;
}
var init_containers = __esm({
  "src/plugins/markdown/extras/containers.ts"() {
    "use strict";
    init_env();
    init_tokens();
  }
});

// src/plugins/markdown/extras/admonitions.ts
function admonitions(parser) {
  parser.block.ruler.after("fence", "indented_admonition", indentedAdmonition, INTERRUPTS);
  parser.block.ruler.after("fence", "fenced_admonition", fencedAdmonition, INTERRUPTS);
}
function indentedAdmonition(state, start, end, silent) {
  if (!lineStartsWith(state, start, "!!!") && !lineStartsWith(state, start, "???")) return false;
  const [, marker2, type, rest] = INDENTED_OPENING.exec(lineText(state, start)) ?? [];
  if (!marker2 || !type) return false;
  const quoteAt = rest.search(/["'\u201c]/);
  const classNames = quoteAt === -1 ? rest : rest.slice(0, quoteAt);
  const hasContent = state.sCount[state.skipEmptyLines(start + 1)] >= state.sCount[start] + 4;
  if (/[^\w\s-]/.test(classNames) || !(hasContent || KIND_BY_TYPE.has(type.toLowerCase()))) {
    return false;
  }
  if (silent) return true;
  const title = quoteAt === -1 ? void 0 : unquote(rest.slice(quoteAt).trim());
  const folding = marker2 === "!!!" ? void 0 : marker2 === "???+" ? "open" : "closed";
  pushAdmonition(state, start, { type, title, folding }, () => {
    parseIndentedContent(state, start, end);
  });
  return true;
}
function fencedAdmonition(state, start, end, silent) {
  if (!lineStartsWith(state, start, ":::")) return false;
  const [, type, rest] = FENCED_OPENING.exec(lineText(state, start)) ?? [];
  if (!type || !KIND_BY_TYPE.has(type.toLowerCase())) return false;
  if (silent) return true;
  const { title, attributes: attributes2 } = splitTitle(rest.trim());
  const isOpen = /\bopen\b/.test(attributes2);
  const folding = type.toLowerCase() !== "details" ? void 0 : isOpen ? "open" : "closed";
  pushAdmonition(state, start, { type, title: title || void 0, folding }, () => {
    parseFencedContent(state, start, end);
  });
  return true;
}
function splitTitle(text) {
  const attributes2 = /\{(?:open|[.#][\w-]|[\w-]+=)[^{}]*\}$|\{open\}$/.exec(text)?.[0] ?? "";
  const written = text.slice(0, text.length - attributes2.length).trim();
  const title = /^\[.*\]$/s.test(written) ? written.slice(1, -1) : written;
  return { title: title || (/\btitle="([^"]*)"/.exec(attributes2)?.[1] ?? ""), attributes: attributes2 };
}
function pushAdmonition(state, line, { type, title, folding }, parseContent) {
  const name = type.toLowerCase();
  const kind = KIND_BY_TYPE.get(name) ?? "note";
  const tag = folding ? "details" : "div";
  const opening = state.push("admonition_open", tag, 1);
  opening.attrSet("class", alertClass(kind));
  if (name !== kind) opening.attrSet("data-type", name);
  if (folding === "open") opening.attrSet("open", "");
  if (title !== "" || folding) {
    const text = title || capitalize(name);
    pushTitle(state, {
      text,
      line,
      tag: folding ? "summary" : "p",
      className: "markdown-alert-title"
    });
  }
  parseContent();
  state.push("admonition_close", tag, -1);
  opening.map = [line, state.line];
}
var TYPES, KIND_BY_TYPE, INDENTED_OPENING, FENCED_OPENING;
var init_admonitions = __esm({
  "src/plugins/markdown/extras/admonitions.ts"() {
    "use strict";
    init_alerts();
    init_tokens();
    init_containers();
    TYPES = {
      note: "note info abstract summary tldr todo seealso quote cite details secondary",
      tip: "tip hint success check done",
      important: "important question help faq example",
      warning: "warning attention",
      caution: "caution danger error failure fail missing bug"
    };
    KIND_BY_TYPE = new Map(
      Object.entries(TYPES).flatMap(
        ([kind, types]) => types.split(" ").map((type) => [type, kind])
      )
    );
    INDENTED_OPENING = /^(!!!|\?\?\?\+?)[ \t]*([a-z][\w-]*)(?![^\s"'\u201c])(.*)$/is;
    FENCED_OPENING = /^:{3,}[ \t]*([a-z]+)(?![^\s[{])(.*)$/is;
  }
});

// src/plugins/markdown/extras/attributes.ts
function readAttributes(text) {
  const hasColon = text[1] === ":";
  const inner = text.slice(hasColon ? 2 : 1, -1).trim();
  const attributes2 = [];
  let hasMoreThanNames = false;
  for (ITEM.lastIndex = 0; ITEM.lastIndex < inner.length; ) {
    const match = ITEM.exec(inner);
    if (!match) return void 0;
    const [, className, id, name, ...values] = match;
    const value = values.find((written) => written !== void 0);
    if (className) attributes2.push(["class", className]);
    else if (id) attributes2.push(["id", id]);
    else attributes2.push([name, value ?? ""]);
    hasMoreThanNames ||= !name || value !== void 0;
  }
  const isList = hasMoreThanNames || text === "{:no_toc}" || /^\{:\s+\w/.test(text);
  return isList ? attributes2 : void 0;
}
function attributes(parser) {
  parser.block.ruler.after("fence", "attribute_line", attributeLine, INTERRUPTS);
  parser.inline.ruler.before("emphasis", "attribute_list", attributeList);
  parser.core.ruler.before("inline", "attach_attribute_lines", attachLines);
  parser.core.ruler.after("inline", "attach_attribute_lists", attachLists);
}
function attributeLine(state, start, _end, silent) {
  if (!lineStartsWith(state, start, "{")) return false;
  const text = lineText(state, start).trimEnd();
  LIST.lastIndex = 0;
  const found = LIST.exec(text)?.[0] === text && isUnmistakable(text) && readAttributes(text);
  if (!found) return false;
  if (silent) return true;
  state.line = start + 1;
  const isUnderBlock = start > 0 && !state.isEmpty(start - 1);
  const token = state.push("attribute_line", "", 0);
  Object.assign(token, { attrs: found, map: [start, state.line], meta: { isUnderBlock } });
  return true;
}
function attachLines(state) {
  const latest = [];
  let waiting = [];
  state.tokens = state.tokens.filter((token) => {
    const { level } = token;
    if (token.type === "attribute_line") {
      const above = token.meta.isUnderBlock ? latest[level] : void 0;
      if (above) apply(token.attrs, above.hidden ? latest[level - 1] : above);
      else waiting.push(...token.attrs);
      return false;
    }
    if (token.nesting !== -1) {
      latest.length = level;
      latest[level] = token;
      apply(waiting, token.hidden ? latest[level - 1] ?? token : token);
    }
    waiting = [];
    return true;
  });
}
function attributeList(state, silent) {
  const { src, pos } = state;
  if (silent || src[pos] !== "{" || src[pos - 1] === "{") return false;
  LIST.lastIndex = pos;
  const list = LIST.exec(src)?.[0];
  if (!list || pos + list.length > state.posMax) return false;
  const touchesElement = /[)\]*_`~>]/.test(src[pos - 1] ?? "") && state.pending === "";
  const endsBlock = pos + list.length === src.length && (state.pending !== "" || pos > 0);
  const found = (touchesElement || endsBlock && isUnmistakable(list)) && readAttributes(list);
  if (!found) return false;
  Object.assign(state.push("attribute_list", "", 0), { content: list, attrs: found });
  state.pos += list.length;
  return true;
}
function attachLists({ tokens }) {
  tokens.forEach(({ children }, index) => {
    if (!children) return;
    const opening = tokens[index - 1];
    const block = opening?.hidden ? tokens[index - 2] : opening;
    attachInline(children, block?.type === "container_title_open" ? void 0 : block);
  });
}
function attachInline(children, block) {
  const open = [];
  let touching;
  children.forEach((token, index) => {
    if (token.type === "image" && token.children) attachInline(token.children, void 0);
    if (token.type === "attribute_list") {
      const isLast = index === children.length - 1;
      const target = block && (touching ?? (isLast && isUnmistakable(token.content) ? block : null));
      if (target) {
        apply(token.attrs, target);
        token.content = "";
        const before = children[index - 1];
        if (target === block && before?.type === "text") before.content = before.content.trimEnd();
      }
      Object.assign(token, { type: "text", attrs: null });
    }
    if (token.type === "text" && token.content === "") return;
    if (token.nesting === 1) open.push(token);
    const isElement = token.type === "image" || token.type === "code_inline";
    touching = token.nesting === -1 ? open.pop() : isElement ? token : void 0;
  });
}
function apply(attributes2, token) {
  for (const [name, value] of attributes2) {
    if (name === "class") token.attrJoin(name, value);
    else if (name === "no_toc") token.attrJoin("class", name);
    else if ((token.attrs?.length ?? 0) < MAX_ATTRIBUTES) token.attrSet(name, value);
  }
}
var ITEM, LIST, isUnmistakable, MAX_ATTRIBUTES;
var init_attributes = __esm({
  "src/plugins/markdown/extras/attributes.ts"() {
    "use strict";
    init_tokens();
    ITEM = /\s*(?:\.([\p{L}_-][\p{L}\p{N}_:/-]*)|#([^\s{}#]+)|([a-z_][\w:.-]*)(?:=(?:"([^"]*)"|'([^']*)'|([^\s"'{}=]+)))?)(?=[\s.#]|$)/iuy;
    LIST = /\{[^{}\n]{1,1000}\}/y;
    isUnmistakable = (list) => /^\{(?::|\s*[.#]|\s*[\w-]+=["'])/.test(list);
    MAX_ATTRIBUTES = 100;
  }
});

// src/plugins/markdown/syntax/fence-language.ts
function splitInfo(info) {
  const trimmed = info.trim();
  const match = LANGUAGE.exec(trimmed);
  return {
    language: match?.[1] ?? match?.[2] ?? "",
    options: trimmed.slice(match?.[0].length ?? 0)
  };
}
function fenceLanguage(parser) {
  const renderFence = parser.renderer.rules.fence;
  parser.renderer.rules.fence = (tokens, index, ...rest) => {
    const token = tokens[index];
    const { info } = token;
    const { language, options } = splitInfo(info);
    token.info = language && `${language} ${options}`;
    const html = renderFence(tokens, index, ...rest);
    token.info = info;
    return html;
  };
}
var LANGUAGE;
var init_fence_language = __esm({
  "src/plugins/markdown/syntax/fence-language.ts"() {
    "use strict";
    LANGUAGE = /^([^\s{,:[=]+)(?=[\s{,:[]|=\d*(?:\s|$)|$)|^\{\s*\.?([\w+#-]+)(?=[\s,}])/;
  }
});

// src/plugins/markdown/extras/fence-options.ts
function readFenceOptions(text) {
  const options = { ranges: [] };
  let isNumbered = false;
  let firstNumber = 1;
  for (const match of text.slice(0, MAX_LENGTH).matchAll(OPTION)) {
    const [, lines, bracketed, key = "", written = ""] = match;
    const value = written.replace(/^(["'])(.*)\1$/s, "$2");
    const number = /^\d{1,9}\b/.exec(value)?.[0];
    if (lines) {
      options.ranges.push(...readRanges(lines, "marked"));
    } else if (bracketed) {
      options.title = bracketed;
    } else if (key === "title" || key === "filename") {
      options.title = value || void 0;
    } else if (MARK_BY_KEY.has(key)) {
      const isWords = key !== "hl_lines" && !/^[{\d]/.test(written);
      if (!isWords) options.ranges.push(...readRanges(value, MARK_BY_KEY.get(key)));
    } else if (/^(?:linenums|linenos|showLineNumbers|line-numbers)$/.test(key)) {
      isNumbered = value !== "false";
      if (number) firstNumber = Number(number);
    } else if (/^(?:startLineNumber|linenostart)$/.test(key) && number) {
      firstNumber = Number(number);
    }
  }
  if (isNumbered) options.firstNumber = firstNumber;
  return options;
}
function readRanges(text, mark) {
  return [...text.matchAll(/(\d+)(?:-(\d+))?/g)].map(([, from, to = from]) => ({
    from: Number(from),
    to: Number(to),
    mark
  }));
}
var VALUE, OPTION, MARK_BY_KEY, MAX_LENGTH;
var init_fence_options = __esm({
  "src/plugins/markdown/extras/fence-options.ts"() {
    "use strict";
    VALUE = String.raw`"[^"]*"|'[^']*'|\{[^{}]*\}|\[[^[\]]*\]|[^\s,{}]+`;
    OPTION = new RegExp(
      String.raw`\{([\d\s,-]+)\}|\[((?:[^[\]]|\[[^[\]]*\])+)\]|([a-z][\w-]*)(?:=(${VALUE}))?|"[^"]*"`,
      "gi"
    );
    MARK_BY_KEY = /* @__PURE__ */ new Map([
      ["hl_lines", "marked"],
      ["highlight", "marked"],
      ["mark", "marked"],
      ["ins", "added"],
      ["del", "removed"]
    ]);
    MAX_LENGTH = 1e3;
  }
});

// src/plugins/markdown/extras/code-blocks.ts
function codeBlocks(parser) {
  const renderFence = parser.renderer.rules.fence;
  parser.renderer.rules.fence = (tokens, index, ...rest) => {
    const token = tokens[index];
    const { language, options: optionsText } = splitInfo(token.info);
    const options = readFenceOptions(optionsText);
    const isExample = /^(?:md|mdx|markdown)?$/.test(language);
    const { code, marks } = isExample ? unmarked(token.content) : takeMarkComments(token.content);
    token.content = code;
    let html = renderFence(tokens, index, ...rest);
    const title = token.meta?.isTitledByTab ? void 0 : options.title;
    const hasLines = marks.size > 0 || options.ranges.length > 0 || options.firstNumber !== void 0;
    if (!title && !hasLines) return html;
    if (hasLines) {
      html = html.replace(
        /^(<pre[^>]*><code[^>]*>)([^]*)(?=<\/code><\/pre>)/,
        (_all, tags, inner) => tags + wrapLines(inner, options, marks)
      );
    }
    const caption = title ? `<figcaption>${parser.utils.escapeHtml(title)}</figcaption>` : "";
    return `<figure class="markdown-code">${caption}${html.trimEnd()}</figure>
`;
  };
}
function takeMarkComments(code) {
  if (!code.includes("highlight-") && !code.includes("[!code ")) return unmarked(code);
  const kept = [];
  const marks = /* @__PURE__ */ new Map();
  let mark = "marked";
  let linesToMark = 0;
  for (let line of code.replace(/\n$/, "").split("\n")) {
    const command = COMMENT_LINE.exec(line.trim())?.[1];
    if (command) {
      mark = "marked";
      linesToMark = command === "start" ? Infinity : command === "end" ? 0 : 1;
      continue;
    }
    const comment = COMMENT_AT_END.exec(line.trimEnd());
    if (comment) {
      mark = comment[1] === "++" ? "added" : comment[1] === "--" ? "removed" : "marked";
      linesToMark = Number(comment[2] ?? 1);
      line = line.slice(0, comment.index).trimEnd();
    }
    kept.push(line);
    if (linesToMark-- > 0) marks.set(kept.length, mark);
  }
  return { code: kept.map((line) => `${line}
`).join(""), marks };
}
function wrapLines(html, options, marks) {
  const lines = html.split("\n");
  if (/^(?:<\/span>)*$/.test(lines.at(-1))) lines.pop();
  const openSpans = [];
  const wrapped = lines.map((line, index) => {
    const reopened = openSpans.join("");
    for (const [tag] of line.matchAll(/<\/?span[^>]*>/g)) {
      if (tag === "</span>") openSpans.pop();
      else openSpans.push(tag);
    }
    const closed = "</span>".repeat(openSpans.length);
    const range = options.ranges.findLast(({ from, to }) => from <= index + 1 && index + 1 <= to);
    const mark = marks.get(index + 1) ?? range?.mark;
    const className = mark ? `markdown-line markdown-line-${mark}` : "markdown-line";
    const { firstNumber } = options;
    const number = firstNumber === void 0 ? "" : ` data-line="${firstNumber + index}"`;
    return `<span class="${className}"${number}>${reopened}${line}${closed}
</span>`;
  });
  return wrapped.join("");
}
var unmarked, OPENER, CLOSER, COMMENT_LINE, COMMENT_AT_END;
var init_code_blocks = __esm({
  "src/plugins/markdown/extras/code-blocks.ts"() {
    "use strict";
    init_fence_language();
    init_fence_options();
    unmarked = (code) => ({ code, marks: /* @__PURE__ */ new Map() });
    OPENER = String.raw`(?:\/\/|#|--|;|%|\{?\/\*|<!--)`;
    CLOSER = String.raw`(?: ?(?:\*\/\}?|-->))?`;
    COMMENT_LINE = new RegExp(`^${OPENER} ?highlight-(next-line|start|end)${CLOSER}$`);
    COMMENT_AT_END = new RegExp(
      String.raw`${OPENER} ?\[!code (\+\+|--|highlight|hl|focus|warning|error)(?::(\d+))?\]${CLOSER}$`
    );
  }
});

// src/plugins/markdown/extras/markdown-in-html.ts
function markdownInHtml(parser) {
  wrapHtmlBlockRule(parser, withMarkdownElements);
  const { rules } = parser.renderer;
  rules.markdown_element_open = rules.markdown_element_close = (tokens, index) => tokens[index].content;
}
function withMarkdownElements(htmlBlock) {
  return (state, start, end, silent) => {
    if (state.src[state.bMarks[start] + state.tShift[start]] !== "<") return false;
    if (silent || VERBATIM.test(lineText(state, start))) return htmlBlock(state, start, end, silent);
    const tag = readStartTag(lineText(state, start));
    if (tag && parseElement(state, tag, start, end)) return true;
    if (!htmlBlock(state, start, start + 1, false)) return false;
    let line = start + 1;
    while (line < end && !state.isEmpty(line) && !isOutdented(state, line)) {
      if (readStartTag(lineText(state, line))) break;
      line++;
    }
    state.tokens.pop();
    htmlBlock(state, start, line, false);
    if (line < end && readStartTag(lineText(state, line)) && !isOutdented(state, line)) {
      state.sCount[line] = state.blkIndent;
    }
    return true;
  };
}
function readStartTag(text) {
  const match = text.includes("markdown") ? START_TAG.exec(text) : null;
  if (!match) return void 0;
  let mode;
  const html = match[0].replace(ATTRIBUTE, (attribute, name2, value = "1") => {
    if (name2 !== "markdown") return attribute;
    mode = value.replace(/["']/g, "");
    return "";
  });
  if (mode === void 0 || mode === "0") return void 0;
  const name = match[1].toLowerCase();
  const isInline = mode === "span" || HOLDS_ONLY_TEXT.test(name) || mode !== "block" && HOLDS_TEXT_BY_DEFAULT.test(name);
  return { name, html, length: match[0].length, isInline };
}
function parseElement(state, tag, start, end) {
  const contentStart = state.bMarks[start] + state.tShift[start] + tag.length;
  const closing = findEndTag(state, tag, start, end);
  const rest = state.src.slice(closing.at, state.eMarks[closing.line]);
  if (tag.isInline && !/^(?:<\/[^<>]+>\s*)*$/.test(rest)) return false;
  const opening = state.push("markdown_element_open", tag.name, 1);
  opening.content = tag.isInline ? tag.html : `${tag.html}
`;
  opening.map = [start, closing.line + 1];
  const firstChild = state.tokens.length;
  withLinesTrimmed(state, { start, contentStart, ...closing }, () => {
    if (tag.isInline) {
      const content = state.getLines(start, closing.line + 1, state.blkIndent, false).trim();
      Object.assign(state.push("inline", "", 0), { content, children: [], map: opening.map });
    } else {
      const indent = commonIndent(state, start + 1, closing.line + 1);
      state.sCount[start] = indent;
      parseBlocks(state, start, closing.line + 1, indent);
    }
  });
  const last = state.tokens.length > firstChild ? state.tokens.at(-1) : void 0;
  if (last && last.type !== "inline" && rest) last.content = last.content.replace(/<$/, "\n");
  state.push("markdown_element_close", tag.name, -1).content = `${rest}
`;
  state.line = closing.line + 1;
  return true;
}
function findEndTag(state, { name }, start, end) {
  const tags = new RegExp(`\`[^\`]*\`|<(/?)${name}(?=[\\s>]|$)`, "gi");
  const fences = new FenceTracker();
  let depth = 0;
  let line = start;
  for (; line < end && (line === start || !isOutdented(state, line)); line++) {
    const text = lineText(state, line);
    if (fences.isCode(text)) continue;
    for (const { 1: slash, index } of text.matchAll(tags)) {
      if (slash === void 0) continue;
      depth += slash ? -1 : 1;
      if (depth === 0) return { line, at: state.bMarks[line] + state.tShift[line] + index };
    }
  }
  return { line: line - 1, at: state.eMarks[line - 1] };
}
function withLinesTrimmed(state, {
  start,
  contentStart,
  line,
  at
}, parse) {
  const { bMarks, eMarks, tShift, sCount } = state;
  const saved = [bMarks[start], tShift[start], sCount[start], eMarks[line]];
  bMarks[start] = Math.min(state.skipSpaces(contentStart), at);
  tShift[start] = 0;
  eMarks[line] = at;
  parse();
  [bMarks[start], tShift[start], sCount[start], eMarks[line]] = saved;
}
var START_TAG, ATTRIBUTE, HOLDS_ONLY_TEXT, HOLDS_TEXT_BY_DEFAULT, VERBATIM;
var init_markdown_in_html = __esm({
  "src/plugins/markdown/extras/markdown-in-html.ts"() {
    "use strict";
    init_tokens();
    START_TAG = /^<([a-z][a-z\d-]*)(?:\s+[^\s"'<>=]+(?:=(?:"[^"]*"|'[^']*'|[^\s"'<>]+))?){1,50}\s*>/i;
    ATTRIBUTE = /\s+([^\s"'<>=]+)(?:=("[^"]*"|'[^']*'|[^\s"'<>]+))?/g;
    HOLDS_ONLY_TEXT = /^(?:p|h[1-6]|span|a|b|i|em|strong|summary|dt|legend|label|caption)$/;
    HOLDS_TEXT_BY_DEFAULT = /^(?:li|dd|td|th|figcaption)$/;
    VERBATIM = /^<(?:[!?]|(?:script|pre|style|textarea)(?![^\s>]))/i;
  }
});

// src/plugins/markdown/extras/table-of-contents.ts
function tableOfContents(parser) {
  parser.block.ruler.after("fence", "toc_marker", marker, INTERRUPTS);
  parser.renderer.rules.toc = (tokens, index, _options, env, renderer2) => {
    const list = nestedList(listedHeadings(env), parser.utils.escapeHtml);
    return list && `<nav${renderer2.renderAttrs(tokens[index])}>${list}</nav>
`;
  };
}
function marker(state, start, _end, silent) {
  const isKramdown = lineStartsWith(state, start, "{:");
  if (!isKramdown && (silent || !lineStartsWith(state, start, "["))) return false;
  if (!MARKER2.test(lineText(state, start))) return false;
  if (silent) return true;
  const count = (tableCounts.get(state) ?? 0) + 1;
  tableCounts.set(state, count);
  if (count > MAX_TABLES) {
    const message = `a page can have ${MAX_TABLES} tables of contents, so this marker stays text.`;
    warn(state.env, { line: start, message });
    return false;
  }
  if (isKramdown && start > 0 && !state.isEmpty(start - 1)) removeListAbove(state);
  state.line = start + 1;
  const token = state.push("toc", "nav", 0);
  token.map = [start, state.line];
  token.attrs = [
    ["class", "markdown-toc"],
    ["aria-label", "Table of contents"]
  ];
  return true;
}
function removeListAbove({ tokens, level }) {
  if (!/^(?:bullet|ordered)_list_close$/.test(tokens.at(-1)?.type ?? "")) return;
  tokens.length = tokens.findLastIndex((token) => token.level === level && token.nesting === 1);
}
function listedHeadings({ headings = [] }) {
  const hasTitle = headings.findLastIndex(({ level }) => level === 1) === 0;
  return headings.slice(hasTitle ? 1 : 0).filter(({ opening }) => !/(?:^| )no_toc(?: |$)/.test(opening.attrGet("class") ?? ""));
}
function nestedList(headings, escapeHtml) {
  let html = "";
  const levels = [];
  for (const { level, id, text } of headings) {
    while (levels.length > 1 && level <= levels.at(-2)) {
      levels.pop();
      html += "</li></ul>";
    }
    if (levels.length === 0 || level > levels.at(-1)) {
      html += "<ul>";
    } else {
      levels.pop();
      html += "</li>";
    }
    levels.push(level);
    html += `<li><a href="#${escapeHtml(id.replaceAll("%", "%25"))}">${escapeHtml(text)}</a>`;
  }
  return html + "</li></ul>".repeat(levels.length);
}
var MARKER2, MAX_TABLES, tableCounts;
var init_table_of_contents = __esm({
  "src/plugins/markdown/extras/table-of-contents.ts"() {
    "use strict";
    init_env();
    init_tokens();
    MARKER2 = /^(?:\[toc\]|\[\[_?toc_?\]\]|\{: ?toc ?\})\s*$/i;
    MAX_TABLES = 10;
    tableCounts = /* @__PURE__ */ new WeakMap();
  }
});

// src/plugins/markdown/extras/tabs.ts
function tabs(parser) {
  parser.block.ruler.after("fence", "indented_tabs", indentedTabs, INTERRUPTS);
  parser.block.ruler.after("fence", "code_group", codeGroup, INTERRUPTS);
}
function readTab(state, line) {
  if (!lineStartsWith(state, line, "===")) return void 0;
  const [, flags, quoted] = TAB_OPENING.exec(lineText(state, line).trimEnd()) ?? [];
  return quoted && unquote(quoted) !== quoted ? { flags, label: unquote(quoted) } : void 0;
}
function indentedTabs(state, start, end, silent) {
  let tab = readTab(state, start);
  if (!tab) return false;
  if (silent) return true;
  const set = openSet(state, start);
  let first;
  let chosen;
  let line = start;
  while (tab) {
    const opening = pushTab(
      state,
      set,
      tab.label,
      line,
      () => parseIndentedContent(state, line, end)
    );
    first ??= opening;
    if (tab.flags.includes("+")) chosen = opening;
    line = state.skipEmptyLines(state.line);
    tab = line < end && !isOutdented(state, line) ? readTab(state, line) : void 0;
    if (tab?.flags.includes("!")) break;
  }
  ;
  (chosen ?? first).attrSet("open", "");
  state.push("tabs_close", "div", -1);
  return true;
}
function codeGroup(state, start, end, silent) {
  if (!lineStartsWith(state, start, ":::")) return false;
  if (!/^:+[ \t]*code-group(?![^\s{])/.test(lineText(state, start))) return false;
  if (silent) return true;
  const set = openSet(state, start);
  const { level } = state;
  const firstIndex = state.tokens.length;
  parseFencedContent(state, start, end);
  let count = 0;
  for (const token of state.tokens.splice(firstIndex)) {
    if (token.type !== "fence" || token.level !== level) {
      state.tokens.push(token);
      continue;
    }
    const { language, options } = splitInfo(token.info);
    const label = readFenceOptions(options).title ?? (language || "Text");
    token.meta = { isTitledByTab: true };
    const literal = label.replace(/[!-/:-@[-`{-~]/g, "\\$&");
    const opening = pushTab(state, set, literal, token.map[0], () => state.tokens.push(token));
    if (count++ === 0) opening.attrSet("open", "");
  }
  state.push("tabs_close", "div", -1);
  return true;
}
function openSet(state, line) {
  const opening = state.push("tabs_open", "div", 1);
  opening.attrSet("class", "markdown-tabs");
  opening.map = [line, line + 1];
  if (!digests.has(state)) {
    digests.set(state, (0, import_node_crypto.createHash)("sha256").update(state.src).digest("hex").slice(0, 8));
  }
  return `tabs-${digests.get(state)}-${line}`;
}
function pushTab(state, set, label, line, pushContent) {
  const opening = state.push("tab_open", "details", 1);
  opening.attrs = [
    ["class", "markdown-tab"],
    ["name", set]
  ];
  opening.map = [line, line + 1];
  pushTitle(state, { text: label, line, tag: "summary" });
  const panel = state.push("tab_panel_open", "div", 1);
  panel.attrSet("class", "markdown-tab-panel");
  panel.map = opening.map;
  pushContent();
  state.push("tab_panel_close", "div", -1);
  state.push("tab_close", "details", -1);
  return opening;
}
var import_node_crypto, TAB_OPENING, digests;
var init_tabs = __esm({
  "src/plugins/markdown/extras/tabs.ts"() {
    "use strict";
    import_node_crypto = require("node:crypto");
    init_fence_language();
    init_tokens();
    init_containers();
    init_fence_options();
    TAB_OPENING = /^===([!+]{0,2})[ \t]+(["'\u201c].*)$/s;
    digests = /* @__PURE__ */ new WeakMap();
  }
});

// src/plugins/markdown/syntax/cjk.ts
function cjk(parser) {
  parser.use(require("./vendor/markdown-it-cjk-friendly.js").default);
  parser.core.ruler.push("cjk_line_breaks", (state) => {
    if (!parser.options.breaks) joinWrappedLines(state);
  });
}
function joinWrappedLines({ tokens }) {
  for (const { children } of tokens) {
    children?.forEach((token, index) => {
      if (token.type !== "softbreak") return;
      const before = nearestText(children, index, -1).slice(-4);
      const after = nearestText(children, index, 1).slice(0, 2);
      if (UNSPACED_PAIR.test(`${before}
${after}`)) token.type = "text";
    });
  }
}
function nearestText(tokens, from, step) {
  for (let index = from + step; index >= 0 && index < tokens.length; index += step) {
    const { type, content, nesting } = tokens[index];
    if (type === "text" && content !== "") return content;
    if (type !== "text" && nesting === 0) break;
  }
  return "";
}
var UNSPACED, SHARED, UNSPACED_PAIR;
var init_cjk = __esm({
  "src/plugins/markdown/syntax/cjk.ts"() {
    "use strict";
    UNSPACED = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Bopomofo}\u3001-\u303f\u30fb\u30fc\uff01-\uff9f]`;
    SHARED = String.raw`[\u2014\u2018\u2019\u201c\u201d\u2026]`;
    UNSPACED_PAIR = new RegExp(
      String.raw`(?:${UNSPACED}\p{VS}?\n(?:${UNSPACED}|${SHARED})|${SHARED}\n${UNSPACED})`,
      "u"
    );
  }
});

// src/plugins/markdown/syntax/diagrams.ts
function diagrams(parser) {
  const renderFence = parser.renderer.rules.fence;
  parser.renderer.rules.fence = (tokens, index, ...rest) => {
    const { info, content } = tokens[index];
    if (!/^\s*mermaid(?:\s|$)/i.test(info)) return renderFence(tokens, index, ...rest);
    const source = `<pre><code class="language-mermaid">${parser.utils.escapeHtml(content)}</code></pre>`;
    return `<div class="markdown-diagram">${source}</div>
`;
  };
}
var init_diagrams = __esm({
  "src/plugins/markdown/syntax/diagrams.ts"() {
    "use strict";
  }
});

// src/plugins/markdown/syntax/emoji.ts
function emojiFor(name) {
  emojiByName ??= require("./vendor/markdown-it-emoji-lib-data-full.mjs.js").default;
  return Object.hasOwn(emojiByName, name) ? emojiByName[name] : void 0;
}
function emoji(parser) {
  parser.inline.ruler.before("emphasis", "emoji_codes", emojiCodes);
  parser.renderer.rules.emoji_code = (tokens, index) => tokens[index].content;
}
function emojiCodes(state, silent) {
  if (state.src[state.pos] !== ":") return false;
  CODES.lastIndex = state.pos;
  const codes = CODES.exec(state.src)?.[0];
  if (!codes || state.pos + codes.length > state.posMax) return false;
  const names = codes.slice(1, -1).split("::");
  if (!names.some(emojiFor)) return false;
  for (const name of silent ? [] : names) {
    const content = emojiFor(name);
    if (content) Object.assign(state.push("emoji_code", "", 0), { content, markup: `:${name}:` });
    else state.pending += `:${name}:`;
  }
  state.pos += codes.length;
  return true;
}
var CODES, emojiByName;
var init_emoji = __esm({
  "src/plugins/markdown/syntax/emoji.ts"() {
    "use strict";
    CODES = /(?<![a-zA-Z\d:/])(?::[a-z\d_+-]{1,60}:){1,100}(?!:?[a-zA-Z\d])/y;
  }
});

// src/plugins/markdown/syntax/footnotes.ts
function footnotes(parser) {
  const exported = require("./vendor/markdown-it-footnote.js");
  parser.use(exported.default ?? exported).disable("footnote_inline");
  const { rules } = parser.renderer;
  rules.footnote_caption = (tokens, index) => String(tokens[index].meta.id + 1);
  rules.footnote_anchor = (tokens, index) => {
    const { id, subId } = tokens[index].meta;
    const number = id + 1;
    const target = subId > 0 ? `fnref${number}:${subId}` : `fnref${number}`;
    const label = `Back to reference ${number}`;
    return ` <a href="#${target}" class="footnote-backref" aria-label="${label}">\u21A9\uFE0E</a>`;
  };
}
var init_footnotes = __esm({
  "src/plugins/markdown/syntax/footnotes.ts"() {
    "use strict";
  }
});

// src/plugins/markdown/syntax/mathml.ts
function toMathMl(tex, displayMode, macros) {
  if (tex.length > MAX_LENGTH2) return { cause: "it is longer than 10,000 characters" };
  if (!temml) {
    const exported = require("./vendor/temml.js");
    temml = exported.default ?? exported;
  }
  const scope = /* @__PURE__ */ Object.create(null);
  Object.assign(scope, macros);
  try {
    const options = { displayMode, macros: scope, throwOnError: true, xml: true };
    const mathMl = temml.renderToString(withGlobalDefinitions(tex), options);
    Object.assign(macros, scope);
    return { mathMl: withClass(mathMl) };
  } catch (error) {
    return { cause: causeOf(error) };
  }
}
function withGlobalDefinitions(tex) {
  return tex.replace(DEFINITION, (_match, braced, bare, count = "0") => {
    const parameters = "#1#2#3#4#5#6#7#8#9".slice(0, 2 * Number(count));
    return `\\gdef${braced ?? bare ?? ""}${parameters}`;
  });
}
function withClass(mathMl) {
  return mathMl.replace(/^<math([^>]*)>/, (_tag, attributes2) => {
    const [written = "", others] = / class="([^"]*)"/.exec(attributes2) ?? [];
    const classes = others ? `markdown-math ${others}` : "markdown-math";
    return `<math class="${classes}"${attributes2.replace(written, "")}>`;
  });
}
function causeOf(error) {
  if (error.name === "RangeError") return "it is nested too deeply";
  if (error.name !== "ParseError") return "a command has an argument that it cannot take";
  const reason = error.message.replace(/ at (?:position \d+|end of input):[^]*/, "");
  return abridge(reason, 100).replace(/\.$/, "");
}
var MAX_LENGTH2, DEFINITION, temml;
var init_mathml = __esm({
  "src/plugins/markdown/syntax/mathml.ts"() {
    "use strict";
    init_env();
    MAX_LENGTH2 = 1e4;
    DEFINITION = /\\(?:re)?newcommand\*?\s*(?:\{\s*(\\[a-zA-Z]+)\s*\}|(\\[a-zA-Z]+))\s*(?:\[(\d)\])?\s*|\\def(?=\\)/g;
  }
});

// src/plugins/markdown/syntax/math.ts
function math(parser) {
  parser.inline.ruler.before("emphasis", "formula", inlineFormula);
  parser.block.ruler.after("fence", "formula_block", blockFormula, INTERRUPTS);
  parser.core.ruler.push("formulas", convertFormulas);
  const { escapeHtml } = parser.utils;
  const asSource = ({ markup }) => `<code class="markdown-math-error">${escapeHtml(markup)}</code>`;
  parser.renderer.rules.formula = (tokens, index) => {
    const { mathMl, isDisplayed } = tokens[index].meta;
    if (mathMl === void 0) return asSource(tokens[index]);
    return isDisplayed ? `<span class="markdown-math-block">${mathMl}</span>` : mathMl;
  };
  parser.renderer.rules.formula_block = (tokens, index, _options, _env, renderer2) => {
    const token = tokens[index];
    const { mathMl } = token.meta;
    if (mathMl === void 0) return `<pre>${asSource(token)}</pre>
`;
    return `<div${renderer2.renderAttrs(token)}>${mathMl}</div>
`;
  };
}
function inlineFormula(state, silent) {
  const { src, pos } = state;
  if (src[pos] !== "$") return false;
  let dollars = 1;
  while (pos + dollars < state.posMax && src[pos + dollars] === "$") dollars++;
  const match = dollars <= 2 ? matchFormula(src, pos, dollars) : void 0;
  if (!match || pos + match[0].length > state.posMax) {
    if (!silent) state.pending += "$".repeat(dollars);
    state.pos += dollars;
    return true;
  }
  if (!silent) {
    const meta = { isDisplayed: dollars === 2 };
    Object.assign(state.push("formula", "math", 0), { content: match[1], markup: match[0], meta });
  }
  state.pos += match[0].length;
  return true;
}
function matchFormula(text, start, dollars) {
  const isQuoted = dollars === 1 && text[start + 1] === "`";
  const pattern = isQuoted ? IN_BACKTICKS : dollars === 2 ? IN_TWO_DOLLARS : IN_ONE_DOLLAR;
  pattern.lastIndex = start;
  const match = pattern.exec(text);
  if (!match || isQuoted) return match ?? void 0;
  const tex = match[1];
  const before = text[start - 1] ?? " ";
  const after = text[start + match[0].length] ?? " ";
  if (/[a-zA-Z\d]/.test(before) || /[a-zA-Z\d]/.test(after)) return void 0;
  if (/^[)\],;"']/.test(tex) || /\]\((?:https?:|\/)/.test(tex) || tex.trim() === "")
    return void 0;
  if (dollars === 2) return match;
  if (/^\s|\s$/.test(tex)) return void 0;
  const isShell = after === "{" || /\w[)}]?[/:]$/.test(tex) || after === "(" && tex[0] === "(";
  return isShell ? void 0 : match;
}
function blockFormula(state, start, end, silent) {
  if (!lineStartsWith(state, start, "$$")) return false;
  const first = lineText(state, start).slice(2);
  const mayHoldBlankLines = !silent && first.trim() === "";
  let last = start;
  let text = first;
  while (!text.includes("$$")) {
    if (++last >= end || isOutdented(state, last)) return false;
    if (state.isEmpty(last) && !mayHoldBlankLines) return false;
    text = lineText(state, last);
    if (/^(?:```|~~~)/.test(text)) return false;
  }
  if (text.indexOf("$$") !== text.trimEnd().length - 2) return false;
  const markup = state.getLines(start, last + 1, state.sCount[start], false).trim();
  const content = markup.slice(2, -2);
  if (content.trim() === "" || content.startsWith("$")) return false;
  if (silent) return true;
  state.line = last + 1;
  const token = state.push("formula_block", "math", 0);
  Object.assign(token, { content, markup, map: [start, state.line], meta: { isDisplayed: true } });
  return true;
}
function convertFormulas(state) {
  const env = state.env;
  visitTokens(state.tokens, (token, line) => {
    if (token.type === "fence" && /^\s*math(?:\s|$)/.test(token.info)) {
      const meta2 = { isDisplayed: true };
      Object.assign(token, { type: "formula_block", markup: token.content, meta: meta2 });
    }
    if (token.type !== "formula" && token.type !== "formula_block") return;
    if (token.block) token.attrJoin("class", "markdown-math-block");
    const meta = token.meta;
    const result = toMathMl(token.content, meta.isDisplayed, env.macros ??= {});
    if ("mathMl" in result) {
      meta.mathMl = result.mathMl;
      return;
    }
    warn(env, {
      line,
      message: `the formula "${abridge(token.content)}" does not parse: ${result.cause}.`,
      hint: "It is shown as its source. For a dollar sign that starts no formula, write \\$."
    });
  });
}
var IN_BACKTICKS, IN_TWO_DOLLARS, IN_ONE_DOLLAR;
var init_math = __esm({
  "src/plugins/markdown/syntax/math.ts"() {
    "use strict";
    init_env();
    init_tokens();
    init_mathml();
    IN_BACKTICKS = /\$`([^`]+)`\$/y;
    IN_TWO_DOLLARS = /\$\$((?:[^\\$`]|\\[^]|\$(?!\$)){1,20000}?)\$\$(?!\$)/y;
    IN_ONE_DOLLAR = /\$((?:[^\\$`]|\\[^]){1,20000})\$(?!\$)/y;
  }
});

// src/plugins/markdown/syntax/unclosed-tags.ts
function unclosedTags(parser) {
  wrapHtmlBlockRule(parser, (htmlBlock) => (state, start, end, silent) => {
    return !opensUnclosedElement(state, start) && htmlBlock(state, start, end, silent);
  });
  parser.core.ruler.after("inline", "unclosed_tags", (state) => {
    escapeUnclosedTags(state, parser.utils.escapeHtml);
  });
}
function opensUnclosedElement(state, line) {
  const start = state.bMarks[line] + state.tShift[line];
  if (state.src[start] !== "<") return false;
  const text = lineText(state, line);
  const name = AT_LINE_START.exec(text)?.[1].toLowerCase();
  if (!name) return false;
  if (new RegExp("^<\\w+> \\p{L}+ \\p{L}", "u").test(text) && IS_RAW_TEXT.test(name)) {
    const mention = new RegExp(`</?${name}[\\s/>]`, "gi");
    mention.lastIndex = start + 1;
    const next = mention.exec(state.src);
    if (!next) return true;
    return next[0][1] !== "/" && state.src.slice(start, next.index).includes("\n\n");
  }
  return /^(?:script|textarea)$/.test(name) && lastEndTag(state, name) < start;
}
function lastEndTag(state, name) {
  if (!lastEndTags.has(state)) {
    const ends = [...state.src.matchAll(/<\/(script|textarea)/gi)];
    lastEndTags.set(state, new Map(ends.map((end) => [end[1].toLowerCase(), end.index])));
  }
  return lastEndTags.get(state).get(name) ?? -1;
}
function escapeUnclosedTags(state, escapeHtml) {
  const unclosed = findUnclosedTags(state.tokens);
  const toEscape = /* @__PURE__ */ new Map();
  for (const tag of unclosed) {
    const { name, token, line } = tag;
    const isStyleSheet = name === "style" && token.block && tag.start === 0;
    const outcome = isStyleSheet ? "it hides the rest of the page" : "it is shown as text";
    warn(state.env, {
      line,
      message: `<${name}> is never closed, so ${outcome}.`,
      hint: `To name the tag, put it in backticks. To use it, add </${name}>.`
    });
    if (isStyleSheet) continue;
    if (!toEscape.has(token)) toEscape.set(token, []);
    toEscape.get(token).push(tag);
  }
  for (const [token, tags] of toEscape) {
    let escaped = "";
    let done = 0;
    for (const { start, end } of tags) {
      escaped += token.content.slice(done, start);
      escaped += escapeHtml(token.content.slice(start, end));
      done = end;
    }
    if (token.type === "html_inline") token.type = "text";
    else token.content = escaped + token.content.slice(done);
  }
}
function findUnclosedTags(tokens) {
  const unclosed = /* @__PURE__ */ new Set();
  const openByName = /* @__PURE__ */ new Map();
  let svgDepth = 0;
  visitTokens(tokens, (token, firstLine) => {
    if (token.type !== "html_block" && token.type !== "html_inline") return;
    const { content } = token;
    let line = firstLine;
    let counted = 0;
    const neverEnded = /* @__PURE__ */ new Set();
    MARKUP.lastIndex = 0;
    for (let match; match = MARKUP.exec(content); ) {
      const name = match[2]?.toLowerCase() ?? "";
      const isEndTag = match[1] === "/";
      if (match[0].endsWith("/>") && (svgDepth > 0 || name === "svg")) continue;
      if (name === "svg") svgDepth = Math.max(0, svgDepth + (isEndTag ? -1 : 1));
      if (!IS_RAW_TEXT.test(name) && !IS_HIDING.test(name)) continue;
      if (isEndTag) {
        const closed = openByName.get(name)?.pop();
        if (closed && name !== "plaintext") unclosed.delete(closed);
        continue;
      }
      line += countLineBreaks(content.slice(counted, match.index));
      counted = match.index;
      const tag = { name, token, start: match.index, end: MARKUP.lastIndex, line };
      unclosed.add(tag);
      if (!openByName.has(name)) openByName.set(name, []);
      openByName.get(name).push(tag);
      if (!IS_RAW_TEXT.test(name) || neverEnded.has(name)) continue;
      const endTag = new RegExp(`</${name}[\\s/>]`, "gi");
      endTag.lastIndex = tag.end;
      const found = endTag.exec(content);
      if (found) MARKUP.lastIndex = found.index;
      else neverEnded.add(name);
    }
  });
  return [...unclosed];
}
var RAW_TEXT, HIDING, MAY_HIDE_THE_REST, AT_LINE_START, IS_RAW_TEXT, IS_HIDING, MARKUP, lastEndTags;
var init_unclosed_tags = __esm({
  "src/plugins/markdown/syntax/unclosed-tags.ts"() {
    "use strict";
    init_env();
    init_tokens();
    RAW_TEXT = "script|style|textarea|title|iframe|xmp|noembed|noframes|plaintext";
    HIDING = "noscript|template|select|object";
    MAY_HIDE_THE_REST = new RegExp(`<(${RAW_TEXT}|${HIDING})(?=[\\s/>]|$)`, "i");
    AT_LINE_START = new RegExp(`^${MAY_HIDE_THE_REST.source}`, "i");
    IS_RAW_TEXT = new RegExp(`^(?:${RAW_TEXT})$`);
    IS_HIDING = new RegExp(`^(?:${HIDING})$`);
    MARKUP = /<!--[^]*?(?:-->|$)|<(\/?)([a-z][^\s/>]*)(?:=\s*"[^"]*"|=\s*'[^']*'|[^>]){0,5000}>?/gi;
    lastEndTags = /* @__PURE__ */ new WeakMap();
  }
});

// src/plugins/markdown/features.ts
function mayHoldMath(text) {
  return text.includes("$") || text.includes("math") && /[`~][ \t]*math/.test(text);
}
function containers(parser) {
  parser.use(admonitions).use(tabs).use(containerTitles);
}
function definitionLists(parser) {
  parser.use(require("./vendor/mdit-plugin-dl.js").dl);
}
var has, matches, builtIn, FEATURES;
var init_features = __esm({
  "src/plugins/markdown/features.ts"() {
    "use strict";
    init_admonitions();
    init_attributes();
    init_code_blocks();
    init_containers();
    init_markdown_in_html();
    init_table_of_contents();
    init_tabs();
    init_alerts();
    init_cjk();
    init_diagrams();
    init_emoji();
    init_footnotes();
    init_math();
    init_unclosed_tags();
    has = (mark) => (text) => text.includes(mark);
    matches = (pattern) => (text) => pattern.test(text);
    builtIn = (rule) => (parser) => void parser.enable(rule);
    FEATURES = [
      { mayBeIn: has("|"), plugin: builtIn("table") },
      { mayBeIn: matches(/\n[ \t>]*[=-]+[ \t]*(?:\n|$)/), plugin: builtIn("lheading") },
      { mayBeIn: has("[^"), plugin: footnotes },
      // Hangul's letters, and all from the CJK radicals on, less the emoji.
      {
        mayBeIn: matches(
          /[\u1100-\u11ff\u20a9\u2e80-\ud7ff\uf900-\ufe0e\ufe10-\uffef\u{16fe0}-\u{1b2ff}\u{20000}-\u{3ffff}]/u
        ),
        plugin: cjk
      },
      { option: "alerts", mayBeIn: has("[!"), plugin: alerts },
      { option: "emoji", mayBeIn: matches(/:[a-z\d_+-]+:(?![a-zA-Z\d])/), plugin: emoji },
      { option: "math", mayBeIn: mayHoldMath, starts: "$", plugin: math },
      { option: "extras", mayBeIn: matches(/!!!|\?\?\?|:::|===[!+ \t]/), plugin: containers },
      { option: "extras", mayBeIn: matches(/```|~~~/), plugin: codeBlocks },
      { option: "extras", mayBeIn: matches(/\n[ \t>]*[:~][ \t]/), plugin: definitionLists },
      { option: "extras", mayBeIn: has("{"), starts: "{", plugin: attributes },
      { option: "extras", mayBeIn: matches(/[[_: ]toc[\]_} ]/i), plugin: tableOfContents },
      { option: "extras", mayBeIn: matches(/\smarkdown[\s=>]/), plugin: markdownInHtml },
      // These wrap rules from above, and so get the first look at a fence or a tag.
      { option: "mermaid", mayBeIn: matches(/mermaid/i), plugin: diagrams },
      { mayBeIn: matches(MAY_HIDE_THE_REST), plugin: unclosedTags }
    ];
  }
});

// src/plugins/markdown/syntax/autolinks.ts
function autolinks(parser) {
  parser.inline.ruler.after("text", "web_address", webAddress);
}
function webAddress(state, silent) {
  if (silent || state.linkLevel > 0 || !state.src.startsWith("://", state.pos)) return false;
  const scheme = SCHEME_AT_END.exec(state.src.slice(Math.max(0, state.pos - 6), state.pos))?.[0];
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
      const closesLink = token.type === "link_close" || /^<\/a[\s>]/i.test(tag);
      if (closesLink && linkDepth > 0) linkDepth--;
      return token.type === "text" && linkDepth === 0 ? splitText(token.content, parser) : token;
    });
  }
}
function splitText(text, parser) {
  const tokens = [];
  const addText = (content) => tokens.push(newToken("text", "", 0, { content }));
  let done = 0;
  for (const { 0: match, index } of text.matchAll(BARE_ADDRESS)) {
    const isWeb = match.startsWith("www.");
    const address = isWeb ? trimAddress(match) : match;
    if (isWeb ? !hasValidDomain(address, 0) : !/[a-z]$/i.test(address)) continue;
    const href = isWeb ? `http://${address}` : address.replace(/^(?:mailto:)?/, "mailto:");
    addText(text.slice(done, index));
    tokens.push(newToken("link_open", "a", 1, { attrs: [["href", parser.normalizeLink(href)]] }));
    addText(address);
    tokens.push(newToken("link_close", "a", -1));
    done = index + address.length;
  }
  addText(text.slice(done));
  return tokens;
}
function trimAddress(address) {
  const count = (character) => address.split(character).length - 1;
  const unmatched = { ")": count(")") - count("("), "]": count("]") - count("[") };
  let end = address.length;
  while (end > 0) {
    const last = address[end - 1];
    if (last === ";") {
      const tail = address.slice(Math.max(0, end - 34), end);
      end -= REFERENCE_AT_END.exec(tail)?.[0].length ?? 1;
    } else if ((last === ")" || last === "]") && unmatched[last] > 0) {
      unmatched[last]--;
      end--;
    } else if (CLOSING_PUNCTUATION.includes(last)) {
      end--;
    } else {
      break;
    }
  }
  return address.slice(0, end);
}
function hasValidDomain(text, start) {
  DOMAIN.lastIndex = start;
  const [domain] = DOMAIN.exec(text) ?? [];
  return domain !== void 0 && !domain.split(".").slice(-2).join().includes("_");
}
var REST, UP_TO_END, DOMAIN, WWW_ADDRESS, EMAIL_ADDRESS, BARE_ADDRESS, SCHEME_AT_END, REFERENCE_AT_END, CLOSING_PUNCTUATION;
var init_autolinks = __esm({
  "src/plugins/markdown/syntax/autolinks.ts"() {
    "use strict";
    init_tokens();
    REST = String.raw`[^\s<\u3000-\u3003\u3008-\u3011\uff01\uff08\uff09\uff0c\uff1a\uff1b\uff1f]*`;
    UP_TO_END = new RegExp(REST, "y");
    DOMAIN = /[\p{L}\p{N}](?:[\p{L}\p{N}_.-]{0,251}[\p{L}\p{N}])?/uy;
    WWW_ADDRESS = String.raw`(?<![\w.@/:-])www\.[\p{L}\p{N}]${REST}`;
    EMAIL_ADDRESS = String.raw`(?<![\w.+@/-])(?:mailto:)?[\w.+-]+@[\w-]+(?:\.[\w-]+)+`;
    BARE_ADDRESS = new RegExp(`${WWW_ADDRESS}|${EMAIL_ADDRESS}`, "gu");
    SCHEME_AT_END = /(?<![a-z])https?$/i;
    REFERENCE_AT_END = /&[a-z\d]+;$/i;
    CLOSING_PUNCTUATION = `?!.,:*_~'"\\\u2019\u201D\xBB`;
  }
});

// src/plugins/markdown/syntax/strikethrough.ts
function strikethrough(parser) {
  parser.inline.ruler.at("strikethrough", findTildes);
  parser.inline.ruler2.at("strikethrough", strikeOutPairs);
}
function findTildes(state, silent) {
  if (silent || state.src.charCodeAt(state.pos) !== TILDE) return false;
  const { length, can_open: open, can_close: close } = state.scanDelims(state.pos, true);
  state.push("text", "", 0).content = "~".repeat(length);
  if (length <= 2) {
    const marker2 = TILDE * length;
    const token = state.tokens.length - 1;
    state.delimiters.push({ marker: marker2, length: 0, token, end: -1, open, close });
  }
  state.pos += length;
  return true;
}
function strikeOutPairs({ src, tokens, delimiters, tokens_meta }) {
  if (!src.includes("~")) return;
  const lists = [delimiters, ...tokens_meta.map((meta) => meta?.delimiters ?? [])];
  for (const list of lists) {
    for (const { marker: marker2, token, end } of list) {
      if (marker2 % TILDE !== 0 || end === -1) continue;
      const closing = list[end].token;
      Object.assign(tokens[token], { type: "del_open", tag: "del", nesting: 1, content: "" });
      Object.assign(tokens[closing], { type: "del_close", tag: "del", nesting: -1, content: "" });
    }
  }
}
var TILDE;
var init_strikethrough = __esm({
  "src/plugins/markdown/syntax/strikethrough.ts"() {
    "use strict";
    TILDE = 126;
  }
});

// src/plugins/markdown/syntax/text.ts
function plainText(parser, starts) {
  const findStart = starts === void 0 ? findPunctuation : finderOf(STANDARD_STARTS + starts);
  parser.inline.ruler.at("text", (state, silent) => takeText(state, silent, findStart));
}
function finderOf(characters) {
  const startsRule = new Uint8Array(128);
  for (const character of characters) startsRule[character.charCodeAt(0)] = 1;
  return (text, start, end) => {
    for (let index = start; index < end; index++) {
      const code = text.charCodeAt(index);
      if (code < 128 && startsRule[code] === 1) return index;
    }
    return end;
  };
}
function findPunctuation(text, start, end) {
  PUNCTUATION.lastIndex = start;
  return Math.max(start, Math.min(PUNCTUATION.exec(text)?.index ?? end, end));
}
function takeText(state, silent, findStart) {
  const { src, pos, posMax } = state;
  let end = findStart(src, pos, posMax);
  if (end === pos) {
    SHORTCODE.lastIndex = pos;
    if (src[pos] !== "<" || !SHORTCODE.test(src)) return false;
    end++;
  }
  if (!silent) state.pending += src.slice(pos, end);
  state.pos = end;
  return true;
}
var STANDARD_STARTS, PUNCTUATION, SHORTCODE;
var init_text2 = __esm({
  "src/plugins/markdown/syntax/text.ts"() {
    "use strict";
    STANDARD_STARTS = "\n!&*:<[\\]_`~";
    PUNCTUATION = /[\n\p{P}\p{S}]/gu;
    SHORTCODE = /(?<=\{\{)<[^<\n]*>\}\}/y;
  }
});

// src/plugins/markdown/parser.ts
function parserFor(text, switches) {
  let bits = 0;
  FEATURES.forEach((feature, index) => {
    if (isOn(feature, switches) && feature.mayBeIn(text)) bits |= 1 << index;
  });
  let parser = parsers.get(bits);
  if (!parser) {
    const features = FEATURES.filter((_, index) => bits & 1 << index);
    parser = createParser(features, features.map(({ starts = "" }) => starts).join(""));
    parsers.set(bits, parser);
  }
  return parser;
}
function createOpenParser(switches) {
  return createParser(FEATURES.filter((feature) => isOn(feature, switches)));
}
function isOn({ option }, switches) {
  return option === void 0 || switches[option] === true;
}
function createParser(features, starts) {
  const parser = (0, core_exports.createMarkdownExit)({ html: true, maxNesting: MAX_NESTING + 1 });
  parser.disable(["linkify", "replacements", "smartquotes", "table", "lheading"]);
  parser.use(plainText, starts).use(strikethrough).use(autolinks).use(fenceLanguage).use(altText);
  for (const { plugin } of features) parser.use(plugin);
  const normalizeLink = parser.normalizeLink.bind(parser);
  parser.normalizeLink = (url) => ENCODED_URL.test(url) ? url : normalizeLink(url);
  parser.validateLink = () => true;
  return parser;
}
function altText({ renderer: renderer2 }) {
  const asText = renderer2.renderInlineAsText.bind(renderer2);
  const known = (token) => token.type === "emoji_code" || token.type === "formula" ? { type: "text", content: token.content } : token;
  renderer2.renderInlineAsText = (tokens, ...rest) => asText(tokens.map(known), ...rest);
}
var MAX_NESTING, ENCODED_URL, parsers;
var init_parser = __esm({
  "src/plugins/markdown/parser.ts"() {
    "use strict";
    init_core();
    init_features();
    init_autolinks();
    init_fence_language();
    init_strikethrough();
    init_text2();
    MAX_NESTING = 100;
    ENCODED_URL = /^[\w;/?:@&=+$,.!~*'()#-]*$/;
    parsers = /* @__PURE__ */ new Map();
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

// src/plugins/markdown/syntax/heading-ids.ts
function headingIdMaker(name, taken) {
  const { slug, fallback, separator } = RULES[name];
  const repeats = /* @__PURE__ */ new Map();
  return (text) => {
    const written = slug(text);
    let id = written || fallback;
    const stem = written || (fallback.startsWith(separator) ? "" : fallback);
    let count = repeats.get(stem) ?? 0;
    while (taken.has(id)) id = `${stem}${separator}${++count}`;
    repeats.set(stem, count);
    taken.add(id);
    return id;
  };
}
var RULES;
var init_heading_ids = __esm({
  "src/plugins/markdown/syntax/heading-ids.ts"() {
    "use strict";
    init_github_slugger();
    RULES = {
      github: { slug: (text) => (0, github_slugger_exports.slug)(text), fallback: "section", separator: "-" },
      /** Python-Markdown's `toc` extension keeps only ASCII. */
      mkdocs: {
        slug: (text) => text.normalize("NFKD").replace(/[^\w \t\n-]/g, "").trim().toLowerCase().replace(/[-\s]+/g, "-"),
        fallback: "_1",
        separator: "_"
      },
      /** What MkDocs projects choose with `slugify`, to keep other scripts. */
      pymdownx: {
        slug: (text) => text.normalize("NFC").trim().toLowerCase().replace(/[^\p{L}\p{N}_ -]/gu, "").replaceAll(" ", "-"),
        fallback: "_1",
        separator: "_"
      }
    };
  }
});

// src/plugins/markdown/syntax/headings.ts
function nameHeadings(tokens, rule) {
  const found = [];
  const taken = /* @__PURE__ */ new Set();
  for (let index = 0; index < tokens.length; index++) {
    const opening = tokens[index];
    if (opening.type !== "heading_open") continue;
    const inline = tokens[index + 1];
    const ownId = takeOwnId(inline) ?? opening.attrGet("id") ?? void 0;
    if (ownId) taken.add(ownId);
    found.push({ opening, children: inline.children, ownId });
  }
  const makeId = headingIdMaker(rule, taken);
  return found.map(({ opening, children, ownId }) => {
    const id = ownId || makeId(textOf(children, "markup"));
    opening.attrSet("id", id);
    return { level: Number(opening.tag[1]), id, text: textOf(children, "content").trim(), opening };
  });
}
function takeOwnId({ content, children }) {
  const match = content.endsWith("}") ? OWN_ID.exec(content) : null;
  const last = children.at(-1);
  if (!match || last?.type !== "text" || !last.content.endsWith(match[0])) return void 0;
  last.content = last.content.slice(0, -match[0].length).trimEnd();
  return match[1];
}
function textOf(tokens, form) {
  let text = "";
  for (const token of tokens) {
    const { type } = token;
    if (type === "text" || type === "code_inline") text += token.content;
    else if (type === "emoji_code" || type === "formula") text += token[form];
    else if (type === "softbreak" || type === "hardbreak") text += " ";
  }
  return text;
}
var OWN_ID;
var init_headings = __esm({
  "src/plugins/markdown/syntax/headings.ts"() {
    "use strict";
    init_heading_ids();
    OWN_ID = /\s\{#([^\s{}#]+)\}$/;
  }
});

// src/plugins/markdown/syntax/tasks.ts
function markTasks(tokens) {
  for (let index = 0; index < tokens.length; index++) {
    const item = tokens[index];
    if (item.type !== "list_item_open" || tokens[index + 1].type !== "paragraph_open") continue;
    const inline = tokens[index + 2];
    const marker2 = MARKER3.exec(inline.content)?.[0];
    const first = inline.children?.[0];
    if (!marker2 || first?.type !== "text" || !first.content.startsWith(marker2)) continue;
    first.content = first.content.slice(marker2.length);
    const content = `<input type="checkbox" disabled${marker2 === "[ ]" ? "" : " checked"}>`;
    inline.children.unshift(newToken("html_inline", "", 0, { content }));
    item.attrJoin("class", "task-list-item");
  }
}
var MARKER3;
var init_tasks = __esm({
  "src/plugins/markdown/syntax/tasks.ts"() {
    "use strict";
    init_tokens();
    MARKER3 = /^\[[ xX]\](?=\s)/;
  }
});

// src/plugins/markdown/grammars.ts
var GRAMMARS;
var init_grammars = __esm({
  "src/plugins/markdown/grammars.ts"() {
    "use strict";
    GRAMMARS = /* @__PURE__ */ new Map([
      ["xml", { names: ["xml", "html", "xhtml", "rss", "atom", "xjb", "xsd", "xsl", "plist", "wsf", "svg"], embeds: ["css", "javascript", "graphql"], load: () => require("./vendor/highlight.js-lib-languages-xml.js") }],
      ["bash", { names: ["bash", "sh", "zsh"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-bash.js") }],
      ["c", { names: ["c", "h"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-c.js") }],
      ["cpp", { names: ["cpp", "cc", "c++", "h++", "hpp", "hh", "hxx", "cxx"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-cpp.js") }],
      ["csharp", { names: ["csharp", "cs", "c#"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-csharp.js") }],
      ["css", { names: ["css"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-css.js") }],
      ["markdown", { names: ["markdown", "md", "mkdown", "mkd"], embeds: ["xml", "css", "javascript", "graphql"], load: () => require("./vendor/highlight.js-lib-languages-markdown.js") }],
      ["diff", { names: ["diff", "patch"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-diff.js") }],
      ["ruby", { names: ["ruby", "rb", "gemspec", "podspec", "thor", "irb"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-ruby.js") }],
      ["go", { names: ["go", "golang"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-go.js") }],
      ["graphql", { names: ["graphql", "gql"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-graphql.js") }],
      ["ini", { names: ["ini", "toml"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-ini.js") }],
      ["java", { names: ["java", "jsp"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-java.js") }],
      ["javascript", { names: ["javascript", "js", "jsx", "mjs", "cjs"], embeds: ["xml", "css", "graphql"], load: () => require("./vendor/highlight.js-lib-languages-javascript.js") }],
      ["json", { names: ["json", "jsonc", "json5"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-json.js") }],
      ["kotlin", { names: ["kotlin", "kt", "kts", "ktm", "ktx"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-kotlin.js") }],
      ["less", { names: ["less"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-less.js") }],
      ["lua", { names: ["lua", "pluto"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-lua.js") }],
      ["makefile", { names: ["makefile", "mk", "mak", "make"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-makefile.js") }],
      ["perl", { names: ["perl", "pl", "pm"], embeds: ["mojolicious", "xml", "css", "javascript", "graphql"], load: () => require("./vendor/highlight.js-lib-languages-perl.js") }],
      ["objectivec", { names: ["objectivec", "mm", "objc", "obj-c", "obj-c++", "objective-c++"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-objectivec.js") }],
      ["php", { names: ["php"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-php.js") }],
      ["php-template", { names: ["php-template"], embeds: ["xml", "php", "css", "javascript", "graphql"], load: () => require("./vendor/highlight.js-lib-languages-php-template.js") }],
      ["plaintext", { names: ["plaintext", "text", "txt"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-plaintext.js") }],
      ["python", { names: ["python", "py", "gyp", "ipython"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-python.js") }],
      ["python-repl", { names: ["python-repl", "pycon"], embeds: ["python"], load: () => require("./vendor/highlight.js-lib-languages-python-repl.js") }],
      ["r", { names: ["r"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-r.js") }],
      ["rust", { names: ["rust", "rs"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-rust.js") }],
      ["scss", { names: ["scss"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-scss.js") }],
      ["shell", { names: ["shell", "console", "shellsession"], embeds: ["bash"], load: () => require("./vendor/highlight.js-lib-languages-shell.js") }],
      ["sql", { names: ["sql"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-sql.js") }],
      ["swift", { names: ["swift"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-swift.js") }],
      ["yaml", { names: ["yaml", "yml"], embeds: ["ruby"], load: () => require("./vendor/highlight.js-lib-languages-yaml.js") }],
      ["typescript", { names: ["typescript", "ts", "tsx", "mts", "cts"], embeds: ["xml", "css", "graphql", "javascript"], load: () => require("./vendor/highlight.js-lib-languages-typescript.js") }],
      ["vbnet", { names: ["vbnet", "vb"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-vbnet.js") }],
      ["wasm", { names: ["wasm"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-wasm.js") }],
      ["1c", { names: ["1c"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-1c.js") }],
      ["abnf", { names: ["abnf"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-abnf.js") }],
      ["accesslog", { names: ["accesslog"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-accesslog.js") }],
      ["actionscript", { names: ["actionscript", "as"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-actionscript.js") }],
      ["ada", { names: ["ada"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-ada.js") }],
      ["angelscript", { names: ["angelscript", "asc"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-angelscript.js") }],
      ["apache", { names: ["apache", "apacheconf"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-apache.js") }],
      ["applescript", { names: ["applescript", "osascript"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-applescript.js") }],
      ["arcade", { names: ["arcade"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-arcade.js") }],
      ["arduino", { names: ["arduino", "ino"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-arduino.js") }],
      ["armasm", { names: ["armasm", "arm"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-armasm.js") }],
      ["asciidoc", { names: ["asciidoc", "adoc"], embeds: ["xml", "css", "javascript", "graphql"], load: () => require("./vendor/highlight.js-lib-languages-asciidoc.js") }],
      ["aspectj", { names: ["aspectj"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-aspectj.js") }],
      ["autohotkey", { names: ["autohotkey", "ahk"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-autohotkey.js") }],
      ["autoit", { names: ["autoit"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-autoit.js") }],
      ["avrasm", { names: ["avrasm"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-avrasm.js") }],
      ["awk", { names: ["awk"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-awk.js") }],
      ["axapta", { names: ["axapta", "x++"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-axapta.js") }],
      ["basic", { names: ["basic"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-basic.js") }],
      ["bnf", { names: ["bnf"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-bnf.js") }],
      ["brainfuck", { names: ["brainfuck", "bf"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-brainfuck.js") }],
      ["cal", { names: ["cal"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-cal.js") }],
      ["capnproto", { names: ["capnproto", "capnp"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-capnproto.js") }],
      ["ceylon", { names: ["ceylon"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-ceylon.js") }],
      ["clean", { names: ["clean", "icl", "dcl"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-clean.js") }],
      ["clojure", { names: ["clojure", "clj", "edn"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-clojure.js") }],
      ["clojure-repl", { names: ["clojure-repl"], embeds: ["clojure"], load: () => require("./vendor/highlight.js-lib-languages-clojure-repl.js") }],
      ["cmake", { names: ["cmake", "cmake.in"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-cmake.js") }],
      ["coffeescript", { names: ["coffeescript", "coffee", "cson", "iced"], embeds: ["javascript", "xml", "css", "graphql"], load: () => require("./vendor/highlight.js-lib-languages-coffeescript.js") }],
      ["coq", { names: ["coq"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-coq.js") }],
      ["cos", { names: ["cos", "cls"], embeds: ["sql", "javascript", "xml", "css", "graphql"], load: () => require("./vendor/highlight.js-lib-languages-cos.js") }],
      ["crmsh", { names: ["crmsh", "crm", "pcmk"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-crmsh.js") }],
      ["crystal", { names: ["crystal", "cr"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-crystal.js") }],
      ["csp", { names: ["csp"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-csp.js") }],
      ["d", { names: ["d"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-d.js") }],
      ["dart", { names: ["dart"], embeds: ["markdown", "xml", "css", "javascript", "graphql"], load: () => require("./vendor/highlight.js-lib-languages-dart.js") }],
      ["delphi", { names: ["delphi", "dpr", "dfm", "pas", "pascal"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-delphi.js") }],
      ["django", { names: ["django", "jinja"], embeds: ["xml", "css", "javascript", "graphql"], load: () => require("./vendor/highlight.js-lib-languages-django.js") }],
      ["dns", { names: ["dns", "bind", "zone"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-dns.js") }],
      ["dockerfile", { names: ["dockerfile", "docker"], embeds: ["bash"], load: () => require("./vendor/highlight.js-lib-languages-dockerfile.js") }],
      ["dos", { names: ["dos", "bat", "batch", "cmd"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-dos.js") }],
      ["dsconfig", { names: ["dsconfig"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-dsconfig.js") }],
      ["dts", { names: ["dts"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-dts.js") }],
      ["dust", { names: ["dust", "dst"], embeds: ["xml", "css", "javascript", "graphql"], load: () => require("./vendor/highlight.js-lib-languages-dust.js") }],
      ["ebnf", { names: ["ebnf"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-ebnf.js") }],
      ["elixir", { names: ["elixir", "ex", "exs"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-elixir.js") }],
      ["elm", { names: ["elm"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-elm.js") }],
      ["erb", { names: ["erb"], embeds: ["xml", "ruby", "css", "javascript", "graphql"], load: () => require("./vendor/highlight.js-lib-languages-erb.js") }],
      ["erlang-repl", { names: ["erlang-repl"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-erlang-repl.js") }],
      ["erlang", { names: ["erlang", "erl"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-erlang.js") }],
      ["excel", { names: ["excel", "xlsx", "xls"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-excel.js") }],
      ["fix", { names: ["fix"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-fix.js") }],
      ["flix", { names: ["flix"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-flix.js") }],
      ["fortran", { names: ["fortran", "f90", "f95"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-fortran.js") }],
      ["freedesktop", { names: ["freedesktop", "desktop", "systemd"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-freedesktop.js") }],
      ["fsharp", { names: ["fsharp", "fs", "f#"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-fsharp.js") }],
      ["gams", { names: ["gams", "gms"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-gams.js") }],
      ["gauss", { names: ["gauss", "gss"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-gauss.js") }],
      ["gcode", { names: ["gcode", "nc"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-gcode.js") }],
      ["gherkin", { names: ["gherkin", "feature"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-gherkin.js") }],
      ["glsl", { names: ["glsl"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-glsl.js") }],
      ["gml", { names: ["gml"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-gml.js") }],
      ["golo", { names: ["golo"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-golo.js") }],
      ["gradle", { names: ["gradle"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-gradle.js") }],
      ["groovy", { names: ["groovy"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-groovy.js") }],
      ["haml", { names: ["haml"], embeds: ["ruby"], load: () => require("./vendor/highlight.js-lib-languages-haml.js") }],
      ["handlebars", { names: ["handlebars", "hbs", "html.hbs", "html.handlebars", "htmlbars"], embeds: ["xml", "css", "javascript", "graphql"], load: () => require("./vendor/highlight.js-lib-languages-handlebars.js") }],
      ["haskell", { names: ["haskell", "hs"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-haskell.js") }],
      ["haxe", { names: ["haxe", "hx"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-haxe.js") }],
      ["hsp", { names: ["hsp"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-hsp.js") }],
      ["http", { names: ["http", "https"], embeds: "any", load: () => require("./vendor/highlight.js-lib-languages-http.js") }],
      ["hy", { names: ["hy", "hylang"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-hy.js") }],
      ["inform7", { names: ["inform7", "i7"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-inform7.js") }],
      ["irpf90", { names: ["irpf90"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-irpf90.js") }],
      ["isbl", { names: ["isbl"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-isbl.js") }],
      ["jboss-cli", { names: ["jboss-cli", "wildfly-cli"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-jboss-cli.js") }],
      ["julia", { names: ["julia"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-julia.js") }],
      ["julia-repl", { names: ["julia-repl", "jldoctest"], embeds: ["julia"], load: () => require("./vendor/highlight.js-lib-languages-julia-repl.js") }],
      ["lasso", { names: ["lasso", "lassoscript"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-lasso.js") }],
      ["latex", { names: ["latex", "tex"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-latex.js") }],
      ["ldif", { names: ["ldif"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-ldif.js") }],
      ["leaf", { names: ["leaf"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-leaf.js") }],
      ["lisp", { names: ["lisp"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-lisp.js") }],
      ["livecodeserver", { names: ["livecodeserver"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-livecodeserver.js") }],
      ["livescript", { names: ["livescript", "ls"], embeds: ["javascript", "xml", "css", "graphql"], load: () => require("./vendor/highlight.js-lib-languages-livescript.js") }],
      ["llvm", { names: ["llvm"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-llvm.js") }],
      ["lsl", { names: ["lsl"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-lsl.js") }],
      ["mathematica", { names: ["mathematica", "mma", "wl"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-mathematica.js") }],
      ["matlab", { names: ["matlab"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-matlab.js") }],
      ["maxima", { names: ["maxima"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-maxima.js") }],
      ["mel", { names: ["mel"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-mel.js") }],
      ["mercury", { names: ["mercury", "m", "moo"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-mercury.js") }],
      ["mipsasm", { names: ["mipsasm", "mips"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-mipsasm.js") }],
      ["mizar", { names: ["mizar"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-mizar.js") }],
      ["mojolicious", { names: ["mojolicious"], embeds: ["xml", "perl", "css", "javascript", "graphql"], load: () => require("./vendor/highlight.js-lib-languages-mojolicious.js") }],
      ["monkey", { names: ["monkey"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-monkey.js") }],
      ["moonscript", { names: ["moonscript", "moon"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-moonscript.js") }],
      ["n1ql", { names: ["n1ql"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-n1ql.js") }],
      ["nestedtext", { names: ["nestedtext", "nt"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-nestedtext.js") }],
      ["nginx", { names: ["nginx", "nginxconf"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-nginx.js") }],
      ["nim", { names: ["nim"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-nim.js") }],
      ["nix", { names: ["nix", "nixos"], embeds: ["markdown", "xml", "css", "javascript", "graphql"], load: () => require("./vendor/highlight.js-lib-languages-nix.js") }],
      ["node-repl", { names: ["node-repl"], embeds: ["javascript", "xml", "css", "graphql"], load: () => require("./vendor/highlight.js-lib-languages-node-repl.js") }],
      ["nsis", { names: ["nsis"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-nsis.js") }],
      ["ocaml", { names: ["ocaml"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-ocaml.js") }],
      ["openscad", { names: ["openscad", "scad"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-openscad.js") }],
      ["oxygene", { names: ["oxygene"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-oxygene.js") }],
      ["parser3", { names: ["parser3"], embeds: ["xml", "css", "javascript", "graphql"], load: () => require("./vendor/highlight.js-lib-languages-parser3.js") }],
      ["pf", { names: ["pf", "pf.conf"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-pf.js") }],
      ["pgsql", { names: ["pgsql", "postgres", "postgresql"], embeds: ["perl", "python", "tcl", "r", "lua", "java", "php", "ruby", "bash", "scheme", "xml", "json", "mojolicious", "css", "javascript", "graphql"], load: () => require("./vendor/highlight.js-lib-languages-pgsql.js") }],
      ["pony", { names: ["pony"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-pony.js") }],
      ["powershell", { names: ["powershell", "pwsh", "ps", "ps1"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-powershell.js") }],
      ["processing", { names: ["processing", "pde"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-processing.js") }],
      ["profile", { names: ["profile"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-profile.js") }],
      ["prolog", { names: ["prolog"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-prolog.js") }],
      ["properties", { names: ["properties"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-properties.js") }],
      ["protobuf", { names: ["protobuf", "proto"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-protobuf.js") }],
      ["puppet", { names: ["puppet", "pp"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-puppet.js") }],
      ["purebasic", { names: ["purebasic", "pb", "pbi"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-purebasic.js") }],
      ["q", { names: ["q", "k", "kdb"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-q.js") }],
      ["qml", { names: ["qml", "qt"], embeds: ["xml", "css", "javascript", "graphql"], load: () => require("./vendor/highlight.js-lib-languages-qml.js") }],
      ["reasonml", { names: ["reasonml", "re"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-reasonml.js") }],
      ["rib", { names: ["rib"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-rib.js") }],
      ["roboconf", { names: ["roboconf", "graph", "instances"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-roboconf.js") }],
      ["routeros", { names: ["routeros", "mikrotik"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-routeros.js") }],
      ["rsl", { names: ["rsl"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-rsl.js") }],
      ["ruleslanguage", { names: ["ruleslanguage"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-ruleslanguage.js") }],
      ["sas", { names: ["sas"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-sas.js") }],
      ["scala", { names: ["scala"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-scala.js") }],
      ["scheme", { names: ["scheme", "scm"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-scheme.js") }],
      ["scilab", { names: ["scilab", "sci"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-scilab.js") }],
      ["smali", { names: ["smali"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-smali.js") }],
      ["smalltalk", { names: ["smalltalk", "st"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-smalltalk.js") }],
      ["sml", { names: ["sml", "ml"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-sml.js") }],
      ["sqf", { names: ["sqf"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-sqf.js") }],
      ["stan", { names: ["stan", "stanfuncs"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-stan.js") }],
      ["stata", { names: ["stata", "do", "ado"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-stata.js") }],
      ["step21", { names: ["step21", "p21", "step", "stp"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-step21.js") }],
      ["stylus", { names: ["stylus", "styl"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-stylus.js") }],
      ["subunit", { names: ["subunit"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-subunit.js") }],
      ["taggerscript", { names: ["taggerscript"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-taggerscript.js") }],
      ["tap", { names: ["tap"], embeds: ["yaml", "ruby"], load: () => require("./vendor/highlight.js-lib-languages-tap.js") }],
      ["tcl", { names: ["tcl", "tk"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-tcl.js") }],
      ["thrift", { names: ["thrift"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-thrift.js") }],
      ["tp", { names: ["tp"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-tp.js") }],
      ["twig", { names: ["twig", "craftcms"], embeds: ["xml", "css", "javascript", "graphql"], load: () => require("./vendor/highlight.js-lib-languages-twig.js") }],
      ["vala", { names: ["vala"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-vala.js") }],
      ["vbscript", { names: ["vbscript", "vbs"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-vbscript.js") }],
      ["vbscript-html", { names: ["vbscript-html"], embeds: ["xml", "vbscript", "css", "javascript", "graphql"], load: () => require("./vendor/highlight.js-lib-languages-vbscript-html.js") }],
      ["verilog", { names: ["verilog", "v", "sv", "svh"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-verilog.js") }],
      ["vhdl", { names: ["vhdl"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-vhdl.js") }],
      ["vim", { names: ["vim"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-vim.js") }],
      ["wren", { names: ["wren"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-wren.js") }],
      ["x86asm", { names: ["x86asm"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-x86asm.js") }],
      ["xl", { names: ["xl", "tao"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-xl.js") }],
      ["xquery", { names: ["xquery", "xpath", "xq", "xqm"], embeds: ["xml", "css", "javascript", "graphql"], load: () => require("./vendor/highlight.js-lib-languages-xquery.js") }],
      ["zephir", { names: ["zephir", "zep"], embeds: [], load: () => require("./vendor/highlight.js-lib-languages-zephir.js") }]
    ]);
  }
});

// src/plugins/markdown/highlight.ts
var highlight_exports = {};
__export(highlight_exports, {
  highlight: () => highlight
});
function highlighterFor(language) {
  let highlighter = highlighters.get(language);
  if (!highlighter) {
    highlighter = defaultOf(require("./vendor/highlight.js-lib-core.js")).newInstance();
    const { embeds } = GRAMMARS.get(language);
    for (const name of embeds === "any" ? GRAMMARS.keys() : [language, ...embeds]) {
      highlighter.registerLanguage(name, defaultOf(GRAMMARS.get(name).load()));
    }
    highlighters.set(language, highlighter);
  }
  return highlighter;
}
function defaultOf(exported) {
  return exported.default ?? exported;
}
function highlight(code, written) {
  const name = /^[\w+#.-]+/.exec(written)?.[0].toLowerCase();
  if (!name || PLAIN.test(name) || code.length > MAX_LENGTH3) return "";
  const language = GRAMMAR_BY_NAME.get(name);
  if (language === void 0) return "";
  const { value } = highlighterFor(language).highlight(code, { language, ignoreIllegals: true });
  return value.replace(SPAN, (span, scope) => {
    const style = STYLE_BY_SCOPE.get(scope);
    return style ? `${span} style="${style}"` : span;
  });
}
var ROLES, STYLE_BY_SCOPE, ALIASES, GRAMMAR_BY_NAME, highlighters, MAX_LENGTH3, PLAIN, SPAN;
var init_highlight = __esm({
  "src/plugins/markdown/highlight.ts"() {
    "use strict";
    init_grammars();
    ROLES = {
      comment: ["#5f6670", "#9aa3ae", "comment quote"],
      keyword: ["#b3234f", "#ff8fa8", "keyword doctag template-tag"],
      string: ["#1a6b3c", "#8fd9a8", "string regexp char code link"],
      constant: [
        "#0b5cad",
        "#8cc4ff",
        "number literal symbol bullet attr attribute meta variable template-variable"
      ],
      name: [
        "#6b3fb8",
        "#cdb0ff",
        "title section name selector-tag selector-id selector-class selector-pseudo"
      ],
      type: ["#944700", "#ffb877", "type built_in selector-attr"],
      added: ["#1a6b3c", "#8fd9a8", "addition"],
      removed: ["#b3234f", "#ff8fa8", "deletion"]
    };
    STYLE_BY_SCOPE = /* @__PURE__ */ new Map();
    for (const [role, [light, dark, scopes]] of Object.entries(ROLES)) {
      const style = `color:var(--code-${role},light-dark(${light},${dark}))`;
      for (const scope of scopes.split(" ")) STYLE_BY_SCOPE.set(scope, style);
    }
    ALIASES = {
      xml: "vue svelte astro htm ejs razor xaml csproj",
      ruby: "hcl terraform tf tfvars gemfile",
      json: "json5 jsonl ndjson geojson webmanifest",
      markdown: "mdx",
      bash: "fish ksh shellscript shell-script",
      shell: "shell-session sh-session terminal",
      ini: "env dotenv cfg conf editorconfig gitconfig",
      django: "liquid njk nunjucks jinja2 j2 tera",
      python: "py3 python3 starlark bazel",
      css: "postcss pcss",
      scss: "sass"
    };
    GRAMMAR_BY_NAME = /* @__PURE__ */ new Map();
    for (const [grammar, { names }] of GRAMMARS) {
      for (const name of names) GRAMMAR_BY_NAME.set(name, grammar);
    }
    for (const [grammar, names] of Object.entries(ALIASES)) {
      for (const name of names.split(" ")) GRAMMAR_BY_NAME.set(name, grammar);
    }
    highlighters = /* @__PURE__ */ new Map();
    MAX_LENGTH3 = 1e5;
    PLAIN = /^(?:text|txt|plain|plaintext|none)$/;
    SPAN = /<span class="hljs-([\w-]+)[^"]*"/g;
  }
});

// src/plugins/markdown/renderer.ts
var renderer_exports = {};
__export(renderer_exports, {
  render: () => render
});
function render(body, options) {
  const parser = options.extend ? createOpenParser(options) : parserFor(body, options);
  options.extend?.(parser);
  const env = {};
  const tokens = parser.parse(body, env);
  refuseDeepNesting(tokens, options);
  if (body.includes("www.") || body.includes("@")) linkBareAddresses(tokens, parser);
  markTasks(tokens);
  env.headings = nameHeadings(tokens, options.headingIds ?? "github");
  const highlight2 = parser.options.highlight ?? (options.highlight ? highlightCode : null);
  const html = withNamesAsIds(parser.renderer.render(tokens, { ...parser.options, highlight: highlight2 }, env));
  return {
    html,
    headings: env.headings.map(({ level, id, text }) => ({ level, id, text })),
    mayNameSources: MAY_NAME_SOURCES.test(html),
    warnings: env.warnings?.sort((a, b) => a.line - b.line)
  };
}
function withNamesAsIds(html) {
  if (!html.includes(' name="')) return html;
  return html.replace(
    /<(h[1-6]|div|span|p) name="([^"<>]+)"(?![^<>]*\sid=)/g,
    '<$1 id="$2" name="$2"'
  );
}
function refuseDeepNesting(tokens, { file, bodyLine = 1 }) {
  const tooDeep = tokens.find(
    ({ level, nesting, tag }) => level >= MAX_NESTING && nesting === 1 && tag !== "p"
  );
  if (!tooDeep) return;
  const message = `quotes, lists and other blocks are nested more than ${MAX_NESTING} elements deep.`;
  throw new UserError(message, { file, line: bodyLine + (tooDeep.map?.[0] ?? 0) });
}
function highlightCode(code, language) {
  if (!language) return "";
  const { highlight: highlight2 } = (init_highlight(), __toCommonJS(highlight_exports));
  return highlight2(code, language);
}
var PLAIN_ATTRIBUTE, MAY_NAME_SOURCES;
var init_renderer = __esm({
  "src/plugins/markdown/renderer.ts"() {
    "use strict";
    init_support();
    init_parser();
    init_autolinks();
    init_headings();
    init_tasks();
    PLAIN_ATTRIBUTE = ` (?:${[
      /(?:id|class|alt|title|start)="[^"]*"/,
      /style="(?![^"]*(?:url|image-set|@|&))[^"]*"/,
      /(?:href|src)="(?:#|https?:|\/(?![^"]*\.(?:md|markdown)))[^"]*"/
    ].map(({ source }) => source).join("|")})`;
    MAY_NAME_SOURCES = new RegExp(`<style|<(?!/|[a-z]\\w*(?:${PLAIN_ATTRIBUTE})*>)`, "i");
  }
});

// src/plugins/markdown/markdown.thread.ts
init_support();

// src/plugins/markdown/ahead.ts
init_support();

// src/plugins/markdown/markdown.ts
var renderer;
function parseMarkdown(body, options) {
  renderer ??= (init_renderer(), __toCommonJS(renderer_exports));
  return renderer.render(body, options);
}

// src/plugins/markdown/ahead.ts
function toReply(batch, results) {
  const rest = results.map((result) => result && { ...result, html: "" });
  return { batch, html: results.map((result) => result?.html), json: JSON.stringify(rest) };
}
function parseBatch(batch, settings) {
  if (Atomics.exchange(batch.taken, 0, 1) !== 0) return void 0;
  return batch.bodies.map((body) => {
    try {
      return parseMarkdown(body, settings);
    } catch {
      return null;
    }
  });
}

// src/plugins/markdown/markdown.thread.ts
serveRequests((batch, settings) => {
  const results = parseBatch(batch, settings);
  return results && toReply(batch.number, results);
});
