import { Raw, KIND, Child, ElementNode, Props, Component, DocType } from './node.js';
import { PropertiesHyphenFallback } from './csstype.js';

type Skipped = null | undefined | false | ((...args: never[]) => unknown);
type Value$1 = string | number | Raw | Skipped;
type KnownProperties = PropertiesHyphenFallback<(string & {}) | 0, string & {}>;
/**
 * Declarations, with names as CSS spells them. Any hyphenated name is allowed, so that a property
 * that is newer than these types can be used.
 */
type StyleObject = {
    [Name in keyof KnownProperties]?: KnownProperties[Name] | (string & {}) | Raw | Skipped;
} & {
    [name: `${string}-${string}`]: Value$1 | readonly Value$1[];
};
type Rule = Value$1 | true | Style | StyleSheet | SheetObject | readonly Rule[];
/** Selectors and at-rules, and inside them declarations and more rules. */
type SheetObject = {
    [Name in keyof KnownProperties]?: KnownProperties[Name] | Rule;
} & {
    [key: string]: Rule;
};
/**
 * Declarations, for a `style` attribute or a rule of a style sheet.
 *
 * @example
 * <p style={new Style({ color: 'red', 'font-size': '2em' })} />
 */
declare class Style {
    readonly [KIND] = "style";
    readonly source: unknown;
    constructor(declarations: SheetObject | Style | string);
    toString(): string;
}
/**
 * Rules, for a <style> element or a CSS file.
 *
 * @example
 * String(new StyleSheet({ a: { '&:hover': { color: 'red' } } })) // 'a:hover{color:red}'
 */
declare class StyleSheet {
    readonly [KIND] = "sheet";
    readonly source: unknown;
    constructor(rules: SheetObject | StyleSheet | string);
    toString(): string;
}

declare const BOOLEAN: readonly ["allowfullscreen", "alpha", "async", "autofocus", "autoplay", "checked", "compact", "controls", "credentialless", "declare", "default", "defer", "disabled", "disablepictureinpicture", "disableremoteplayback", "formnovalidate", "headingreset", "inert", "ismap", "itemscope", "loop", "multiple", "muted", "nohref", "nomodule", "noresize", "noshade", "novalidate", "nowrap", "open", "playsinline", "readonly", "required", "reversed", "selected", "shadowrootclonable", "shadowrootcustomelementregistry", "shadowrootdelegatesfocus", "shadowrootserializable", "switch", "webkitdirectory"];
/** These mean something with no value, as the boolean attributes do, but can take one too. */
declare const OPTIONAL_VALUE: readonly ["capture", "crossorigin", "download", "hidden", "popover", "sandbox"];
type BooleanAttribute = (typeof BOOLEAN)[number];
type OptionalValueAttribute = (typeof OPTIONAL_VALUE)[number];

interface HtmlAttributeNames {
    '*': 'accesskey' | 'aria-activedescendant' | 'aria-atomic' | 'aria-autocomplete' | 'aria-busy' | 'aria-checked' | 'aria-colcount' | 'aria-colindex' | 'aria-colspan' | 'aria-controls' | 'aria-current' | 'aria-describedby' | 'aria-details' | 'aria-disabled' | 'aria-dropeffect' | 'aria-errormessage' | 'aria-expanded' | 'aria-flowto' | 'aria-grabbed' | 'aria-haspopup' | 'aria-hidden' | 'aria-invalid' | 'aria-keyshortcuts' | 'aria-label' | 'aria-labelledby' | 'aria-level' | 'aria-live' | 'aria-modal' | 'aria-multiline' | 'aria-multiselectable' | 'aria-orientation' | 'aria-owns' | 'aria-placeholder' | 'aria-posinset' | 'aria-pressed' | 'aria-readonly' | 'aria-relevant' | 'aria-required' | 'aria-roledescription' | 'aria-rowcount' | 'aria-rowindex' | 'aria-rowspan' | 'aria-selected' | 'aria-setsize' | 'aria-sort' | 'aria-valuemax' | 'aria-valuemin' | 'aria-valuenow' | 'aria-valuetext' | 'autocapitalize' | 'autocorrect' | 'autofocus' | 'class' | 'contenteditable' | 'contextmenu' | 'dir' | 'draggable' | 'dropzone' | 'enterkeyhint' | 'exportparts' | 'hidden' | 'id' | 'inert' | 'inputmode' | 'is' | 'itemid' | 'itemprop' | 'itemref' | 'itemscope' | 'itemtype' | 'lang' | 'nonce' | 'part' | 'popover' | 'role' | 'slot' | 'spellcheck' | 'style' | 'tabindex' | 'title' | 'translate' | 'virtualkeyboardpolicy' | 'writingsuggestions';
    'a': 'charset' | 'coords' | 'download' | 'href' | 'hreflang' | 'name' | 'ping' | 'referrerpolicy' | 'rel' | 'rev' | 'shape' | 'target' | 'type';
    'abbr': never;
    'address': never;
    'area': 'alt' | 'coords' | 'download' | 'href' | 'hreflang' | 'nohref' | 'ping' | 'referrerpolicy' | 'rel' | 'shape' | 'target' | 'type';
    'article': never;
    'aside': never;
    'audio': 'autoplay' | 'controls' | 'crossorigin' | 'loop' | 'mediagroup' | 'muted' | 'preload' | 'src';
    'b': never;
    'base': 'href' | 'target';
    'bdi': never;
    'bdo': never;
    'blockquote': 'cite';
    'body': 'alink' | 'background' | 'bgcolor' | 'bottommargin' | 'leftmargin' | 'link' | 'rightmargin' | 'text' | 'topmargin' | 'vlink';
    'br': 'clear';
    'button': 'autocomplete' | 'command' | 'commandfor' | 'disabled' | 'form' | 'formaction' | 'formenctype' | 'formmethod' | 'formnovalidate' | 'formtarget' | 'name' | 'popovertarget' | 'popovertargetaction' | 'type' | 'value';
    'canvas': 'height' | 'moz-opaque' | 'width';
    'caption': 'align';
    'cite': never;
    'code': never;
    'col': 'align' | 'char' | 'charoff' | 'span' | 'valign' | 'width';
    'colgroup': 'align' | 'char' | 'charoff' | 'span' | 'valign' | 'width';
    'data': 'value';
    'datalist': never;
    'dd': 'nowrap';
    'del': 'cite' | 'datetime';
    'details': 'name' | 'open';
    'dfn': never;
    'dialog': 'closedby' | 'open';
    'div': 'align';
    'dl': 'compact';
    'dt': never;
    'em': never;
    'embed': 'height' | 'src' | 'type' | 'width';
    'fencedframe': 'allow' | 'height' | 'width';
    'fieldset': 'disabled' | 'form' | 'name';
    'figcaption': never;
    'figure': never;
    'footer': never;
    'form': 'accept' | 'accept-charset' | 'action' | 'autocomplete' | 'enctype' | 'method' | 'name' | 'novalidate' | 'target';
    'h1': 'align';
    'h2': 'align';
    'h3': 'align';
    'h4': 'align';
    'h5': 'align';
    'h6': 'align';
    'head': 'profile';
    'header': never;
    'hgroup': never;
    'hr': 'align' | 'color' | 'noshade' | 'size' | 'width';
    'html': 'manifest' | 'version' | 'xmlns';
    'i': never;
    'iframe': 'align' | 'allow' | 'allowfullscreen' | 'allowpaymentrequest' | 'allowusermedia' | 'csp' | 'frameborder' | 'height' | 'importance' | 'loading' | 'longdesc' | 'marginheight' | 'marginwidth' | 'name' | 'referrerpolicy' | 'sandbox' | 'scrolling' | 'seamless' | 'src' | 'srcdoc' | 'width';
    'img': 'align' | 'alt' | 'border' | 'crossorigin' | 'decoding' | 'fetchpriority' | 'height' | 'hspace' | 'importance' | 'intrinsicsize' | 'ismap' | 'loading' | 'longdesc' | 'name' | 'referrerpolicy' | 'sizes' | 'src' | 'srcset' | 'usemap' | 'vspace' | 'width';
    'input': 'accept' | 'align' | 'alpha' | 'alt' | 'autocomplete' | 'checked' | 'colorspace' | 'dirname' | 'disabled' | 'form' | 'formaction' | 'formenctype' | 'formmethod' | 'formnovalidate' | 'formtarget' | 'height' | 'ismap' | 'list' | 'max' | 'maxlength' | 'min' | 'minlength' | 'multiple' | 'name' | 'pattern' | 'placeholder' | 'popovertarget' | 'popovertargetaction' | 'readonly' | 'required' | 'size' | 'src' | 'step' | 'type' | 'usemap' | 'value' | 'width';
    'ins': 'cite' | 'datetime';
    'kbd': never;
    'label': 'for' | 'form';
    'legend': 'align';
    'li': 'type' | 'value';
    'link': 'as' | 'blocking' | 'charset' | 'color' | 'crossorigin' | 'disabled' | 'fetchpriority' | 'href' | 'hreflang' | 'imagesizes' | 'imagesrcset' | 'importance' | 'integrity' | 'media' | 'referrerpolicy' | 'rel' | 'rev' | 'sizes' | 'target' | 'type';
    'main': never;
    'map': 'name';
    'mark': never;
    'menu': 'compact';
    'meta': 'charset' | 'content' | 'http-equiv' | 'media' | 'name' | 'scheme';
    'meter': 'form' | 'high' | 'low' | 'max' | 'min' | 'optimum' | 'value';
    'nav': never;
    'noscript': never;
    'object': 'align' | 'archive' | 'border' | 'classid' | 'codebase' | 'codetype' | 'data' | 'declare' | 'form' | 'height' | 'hspace' | 'name' | 'standby' | 'type' | 'typemustmatch' | 'usemap' | 'vspace' | 'width';
    'ol': 'compact' | 'reversed' | 'start' | 'type';
    'optgroup': 'disabled' | 'label';
    'option': 'disabled' | 'label' | 'selected' | 'value';
    'output': 'for' | 'form' | 'name';
    'p': 'align';
    'param': 'name' | 'type' | 'value' | 'valuetype';
    'picture': never;
    'pre': 'cols' | 'width' | 'wrap';
    'progress': 'max' | 'value';
    'q': 'cite';
    'rb': never;
    'rp': never;
    'rt': never;
    'ruby': never;
    's': never;
    'samp': never;
    'script': 'async' | 'blocking' | 'charset' | 'crossorigin' | 'defer' | 'fetchpriority' | 'integrity' | 'language' | 'nomodule' | 'referrerpolicy' | 'src' | 'text' | 'type';
    'search': never;
    'section': never;
    'select': 'autocomplete' | 'disabled' | 'form' | 'multiple' | 'name' | 'required' | 'size';
    'selectedcontent': never;
    'slot': 'name';
    'small': never;
    'source': 'height' | 'media' | 'sizes' | 'src' | 'srcset' | 'type' | 'width';
    'span': never;
    'strong': never;
    'style': 'blocking' | 'media' | 'scoped' | 'type';
    'sub': never;
    'summary': never;
    'sup': never;
    'table': 'align' | 'bgcolor' | 'border' | 'cellpadding' | 'cellspacing' | 'frame' | 'rules' | 'summary' | 'width';
    'tbody': 'align' | 'char' | 'charoff' | 'valign';
    'td': 'abbr' | 'align' | 'axis' | 'bgcolor' | 'char' | 'charoff' | 'colspan' | 'headers' | 'height' | 'nowrap' | 'rowspan' | 'scope' | 'valign' | 'width';
    'template': 'shadowrootclonable' | 'shadowrootcustomelementregistry' | 'shadowrootdelegatesfocus' | 'shadowrootmode' | 'shadowrootserializable';
    'textarea': 'autocomplete' | 'cols' | 'dirname' | 'disabled' | 'form' | 'maxlength' | 'minlength' | 'name' | 'placeholder' | 'readonly' | 'required' | 'rows' | 'wrap';
    'tfoot': 'align' | 'char' | 'charoff' | 'valign';
    'th': 'abbr' | 'align' | 'axis' | 'bgcolor' | 'char' | 'charoff' | 'colspan' | 'headers' | 'height' | 'nowrap' | 'rowspan' | 'scope' | 'sorted' | 'valign' | 'width';
    'thead': 'align' | 'char' | 'charoff' | 'valign';
    'time': 'datetime';
    'title': never;
    'tr': 'align' | 'bgcolor' | 'char' | 'charoff' | 'valign';
    'track': 'default' | 'kind' | 'label' | 'src' | 'srclang';
    'u': never;
    'ul': 'compact' | 'type';
    'var': never;
    'video': 'autoplay' | 'controls' | 'crossorigin' | 'height' | 'loop' | 'mediagroup' | 'muted' | 'playsinline' | 'poster' | 'preload' | 'src' | 'width';
    'wbr': never;
}
interface SvgAttributeNames {
    '*': 'about' | 'alignment-baseline' | 'baseline-shift' | 'class' | 'clip-path' | 'clip-rule' | 'color' | 'color-interpolation' | 'color-interpolation-filters' | 'color-rendering' | 'content' | 'cursor' | 'datatype' | 'direction' | 'display' | 'dominant-baseline' | 'fill' | 'fill-opacity' | 'fill-rule' | 'filter' | 'flood-color' | 'flood-opacity' | 'font-family' | 'font-size' | 'font-size-adjust' | 'font-stretch' | 'font-style' | 'font-variant' | 'font-weight' | 'glyph-orientation-horizontal' | 'glyph-orientation-vertical' | 'id' | 'image-rendering' | 'lang' | 'letter-spacing' | 'lighting-color' | 'marker-end' | 'marker-mid' | 'marker-start' | 'mask' | 'opacity' | 'overflow' | 'paint-order' | 'pointer-events' | 'property' | 'rel' | 'resource' | 'rev' | 'shape-rendering' | 'stop-color' | 'stop-opacity' | 'stroke' | 'stroke-dasharray' | 'stroke-dashoffset' | 'stroke-linecap' | 'stroke-linejoin' | 'stroke-miterlimit' | 'stroke-opacity' | 'stroke-width' | 'style' | 'tabindex' | 'text-anchor' | 'text-decoration' | 'text-overflow' | 'text-rendering' | 'transform' | 'typeof' | 'unicode-bidi' | 'vector-effect' | 'visibility' | 'white-space' | 'word-spacing' | 'writing-mode';
    'a': 'clip' | 'download' | 'enable-background' | 'focusable' | 'href' | 'hreflang' | 'ping' | 'referrerpolicy' | 'requiredExtensions' | 'systemLanguage' | 'target' | 'type';
    'animate': 'accumulate' | 'additive' | 'attributeName' | 'attributeType' | 'begin' | 'by' | 'calcMode' | 'clip' | 'dur' | 'enable-background' | 'end' | 'from' | 'href' | 'keySplines' | 'keyTimes' | 'max' | 'min' | 'repeatCount' | 'repeatDur' | 'requiredExtensions' | 'restart' | 'systemLanguage' | 'to' | 'values';
    'animateMotion': 'accumulate' | 'additive' | 'begin' | 'by' | 'calcMode' | 'dur' | 'end' | 'from' | 'href' | 'keyPoints' | 'keySplines' | 'keyTimes' | 'max' | 'min' | 'origin' | 'path' | 'repeatCount' | 'repeatDur' | 'requiredExtensions' | 'restart' | 'rotate' | 'systemLanguage' | 'to' | 'values';
    'animateTransform': 'accumulate' | 'additive' | 'attributeName' | 'attributeType' | 'begin' | 'by' | 'calcMode' | 'dur' | 'end' | 'from' | 'href' | 'keySplines' | 'keyTimes' | 'max' | 'min' | 'repeatCount' | 'repeatDur' | 'requiredExtensions' | 'restart' | 'systemLanguage' | 'to' | 'type' | 'values';
    'circle': 'clip' | 'cx' | 'cy' | 'enable-background' | 'focusable' | 'pathLength' | 'r' | 'requiredExtensions' | 'systemLanguage';
    'clipPath': 'clip' | 'clipPathUnits' | 'enable-background' | 'requiredExtensions' | 'systemLanguage';
    'defs': 'clip' | 'enable-background' | 'requiredExtensions' | 'systemLanguage';
    'desc': 'requiredExtensions' | 'systemLanguage';
    'ellipse': 'clip' | 'cx' | 'cy' | 'enable-background' | 'focusable' | 'pathLength' | 'requiredExtensions' | 'rx' | 'ry' | 'systemLanguage';
    'feBlend': 'clip' | 'enable-background' | 'height' | 'in' | 'in2' | 'mode' | 'result' | 'width' | 'x' | 'y';
    'feColorMatrix': 'clip' | 'enable-background' | 'height' | 'in' | 'result' | 'type' | 'values' | 'width' | 'x' | 'y';
    'feComponentTransfer': 'clip' | 'enable-background' | 'height' | 'in' | 'result' | 'width' | 'x' | 'y';
    'feComposite': 'clip' | 'enable-background' | 'height' | 'in' | 'in2' | 'k1' | 'k2' | 'k3' | 'k4' | 'operator' | 'result' | 'width' | 'x' | 'y';
    'feConvolveMatrix': 'bias' | 'clip' | 'divisor' | 'edgeMode' | 'enable-background' | 'height' | 'in' | 'kernelMatrix' | 'kernelUnitLength' | 'order' | 'preserveAlpha' | 'result' | 'targetX' | 'targetY' | 'width' | 'x' | 'y';
    'feDiffuseLighting': 'clip' | 'diffuseConstant' | 'enable-background' | 'height' | 'in' | 'kernelUnitLength' | 'result' | 'surfaceScale' | 'width' | 'x' | 'y';
    'feDisplacementMap': 'clip' | 'enable-background' | 'height' | 'in' | 'in2' | 'result' | 'scale' | 'width' | 'x' | 'xChannelSelector' | 'y' | 'yChannelSelector';
    'feDistantLight': 'azimuth' | 'elevation';
    'feDropShadow': 'dx' | 'dy' | 'height' | 'in' | 'result' | 'stdDeviation' | 'width' | 'x' | 'y';
    'feFlood': 'clip' | 'enable-background' | 'height' | 'result' | 'width' | 'x' | 'y';
    'feFuncA': 'amplitude' | 'exponent' | 'intercept' | 'offset' | 'slope' | 'tableValues' | 'type';
    'feFuncB': 'amplitude' | 'exponent' | 'intercept' | 'offset' | 'slope' | 'tableValues' | 'type';
    'feFuncG': 'amplitude' | 'exponent' | 'intercept' | 'offset' | 'slope' | 'tableValues' | 'type';
    'feFuncR': 'amplitude' | 'exponent' | 'intercept' | 'offset' | 'slope' | 'tableValues' | 'type';
    'feGaussianBlur': 'clip' | 'edgeMode' | 'enable-background' | 'height' | 'in' | 'result' | 'stdDeviation' | 'width' | 'x' | 'y';
    'feImage': 'clip' | 'crossorigin' | 'enable-background' | 'height' | 'href' | 'preserveAspectRatio' | 'result' | 'width' | 'x' | 'y';
    'feMerge': 'clip' | 'enable-background' | 'height' | 'result' | 'width' | 'x' | 'y';
    'feMergeNode': 'in';
    'feMorphology': 'clip' | 'enable-background' | 'height' | 'in' | 'operator' | 'radius' | 'result' | 'width' | 'x' | 'y';
    'feOffset': 'clip' | 'dx' | 'dy' | 'enable-background' | 'height' | 'in' | 'result' | 'width' | 'x' | 'y';
    'fePointLight': 'x' | 'y' | 'z';
    'feSpecularLighting': 'clip' | 'enable-background' | 'height' | 'in' | 'kernelUnitLength' | 'result' | 'specularConstant' | 'specularExponent' | 'surfaceScale' | 'width' | 'x' | 'y';
    'feSpotLight': 'limitingConeAngle' | 'pointsAtX' | 'pointsAtY' | 'pointsAtZ' | 'specularExponent' | 'x' | 'y' | 'z';
    'feTile': 'clip' | 'enable-background' | 'height' | 'in' | 'result' | 'width' | 'x' | 'y';
    'feTurbulence': 'baseFrequency' | 'clip' | 'enable-background' | 'height' | 'numOctaves' | 'result' | 'seed' | 'stitchTiles' | 'type' | 'width' | 'x' | 'y';
    'filter': 'clip' | 'enable-background' | 'filterRes' | 'filterUnits' | 'height' | 'primitiveUnits' | 'width' | 'x' | 'y';
    'foreignObject': 'clip' | 'enable-background' | 'focusable' | 'height' | 'requiredExtensions' | 'systemLanguage' | 'width' | 'x' | 'y';
    'g': 'clip' | 'enable-background' | 'focusable' | 'requiredExtensions' | 'systemLanguage';
    'image': 'clip' | 'crossorigin' | 'enable-background' | 'focusable' | 'height' | 'href' | 'preserveAspectRatio' | 'requiredExtensions' | 'systemLanguage' | 'type' | 'width' | 'x' | 'y';
    'line': 'clip' | 'enable-background' | 'focusable' | 'pathLength' | 'requiredExtensions' | 'systemLanguage' | 'x1' | 'x2' | 'y1' | 'y2';
    'linearGradient': 'clip' | 'enable-background' | 'gradientTransform' | 'gradientUnits' | 'href' | 'spreadMethod' | 'x1' | 'x2' | 'y1' | 'y2';
    'marker': 'clip' | 'enable-background' | 'markerHeight' | 'markerUnits' | 'markerWidth' | 'orient' | 'preserveAspectRatio' | 'refX' | 'refY' | 'viewBox';
    'mask': 'clip' | 'enable-background' | 'height' | 'maskContentUnits' | 'maskUnits' | 'requiredExtensions' | 'systemLanguage' | 'width' | 'x' | 'y';
    'metadata': 'requiredExtensions' | 'systemLanguage';
    'mpath': 'href';
    'path': 'clip' | 'd' | 'enable-background' | 'focusable' | 'pathLength' | 'requiredExtensions' | 'systemLanguage';
    'pattern': 'clip' | 'enable-background' | 'height' | 'href' | 'patternContentUnits' | 'patternTransform' | 'patternUnits' | 'preserveAspectRatio' | 'requiredExtensions' | 'systemLanguage' | 'viewBox' | 'width' | 'x' | 'y';
    'polygon': 'clip' | 'enable-background' | 'focusable' | 'pathLength' | 'points' | 'requiredExtensions' | 'systemLanguage';
    'polyline': 'clip' | 'enable-background' | 'focusable' | 'pathLength' | 'points' | 'requiredExtensions' | 'systemLanguage';
    'radialGradient': 'clip' | 'cx' | 'cy' | 'enable-background' | 'fr' | 'fx' | 'fy' | 'gradientTransform' | 'gradientUnits' | 'href' | 'r' | 'spreadMethod';
    'rect': 'clip' | 'enable-background' | 'focusable' | 'height' | 'pathLength' | 'requiredExtensions' | 'rx' | 'ry' | 'systemLanguage' | 'width' | 'x' | 'y';
    'script': 'crossorigin' | 'href' | 'type';
    'set': 'attributeName' | 'attributeType' | 'begin' | 'dur' | 'end' | 'href' | 'max' | 'min' | 'repeatCount' | 'repeatDur' | 'requiredExtensions' | 'restart' | 'systemLanguage' | 'to';
    'stop': 'clip' | 'enable-background' | 'offset';
    'style': 'media' | 'title' | 'type';
    'svg': 'baseProfile' | 'clip' | 'contentScriptType' | 'contentStyleType' | 'enable-background' | 'focusable' | 'height' | 'playbackOrder' | 'playbackorder' | 'preserveAspectRatio' | 'requiredExtensions' | 'snapshotTime' | 'systemLanguage' | 'timelineBegin' | 'timelinebegin' | 'version' | 'viewBox' | 'width' | 'x' | 'y' | 'zoomAndPan';
    'switch': 'clip' | 'enable-background' | 'focusable' | 'requiredExtensions' | 'systemLanguage';
    'symbol': 'clip' | 'enable-background' | 'height' | 'preserveAspectRatio' | 'refX' | 'refY' | 'viewBox' | 'width' | 'x' | 'y';
    'text': 'clip' | 'dx' | 'dy' | 'editable' | 'enable-background' | 'focusable' | 'lengthAdjust' | 'requiredExtensions' | 'rotate' | 'systemLanguage' | 'textLength' | 'x' | 'y';
    'textPath': 'clip' | 'enable-background' | 'href' | 'lengthAdjust' | 'method' | 'path' | 'requiredExtensions' | 'side' | 'spacing' | 'startOffset' | 'systemLanguage' | 'textLength';
    'title': 'requiredExtensions' | 'systemLanguage';
    'tspan': 'clip' | 'dx' | 'dy' | 'enable-background' | 'focusable' | 'lengthAdjust' | 'requiredExtensions' | 'rotate' | 'systemLanguage' | 'textLength' | 'x' | 'y';
    'use': 'clip' | 'enable-background' | 'focusable' | 'height' | 'href' | 'requiredExtensions' | 'systemLanguage' | 'width' | 'x' | 'y';
    'view': 'preserveAspectRatio' | 'viewBox' | 'viewTarget' | 'zoomAndPan';
}
interface HtmlKeywords {
    '*': {
        'autocorrect': 'off' | 'on';
        'dir': 'auto' | 'ltr' | 'rtl';
        'draggable': 'false' | 'true';
        'enterkeyhint': 'done' | 'enter' | 'go' | 'next' | 'previous' | 'search' | 'send';
        'popover': 'auto' | 'hint' | 'manual';
        'role': 'alert' | 'alertdialog' | 'application' | 'article' | 'banner' | 'button' | 'cell' | 'checkbox' | 'columnheader' | 'combobox' | 'complementary' | 'contentinfo' | 'definition' | 'dialog' | 'directory' | 'doc-abstract' | 'doc-acknowledgments' | 'doc-afterword' | 'doc-appendix' | 'doc-backlink' | 'doc-biblioentry' | 'doc-bibliography' | 'doc-biblioref' | 'doc-chapter' | 'doc-colophon' | 'doc-conclusion' | 'doc-cover' | 'doc-credit' | 'doc-credits' | 'doc-dedication' | 'doc-endnote' | 'doc-endnotes' | 'doc-epigraph' | 'doc-epilogue' | 'doc-errata' | 'doc-example' | 'doc-footnote' | 'doc-foreword' | 'doc-glossary' | 'doc-glossref' | 'doc-index' | 'doc-introduction' | 'doc-noteref' | 'doc-notice' | 'doc-pagebreak' | 'doc-pagelist' | 'doc-part' | 'doc-preface' | 'doc-prologue' | 'doc-pullquote' | 'doc-qna' | 'doc-subtitle' | 'doc-tip' | 'doc-toc' | 'document' | 'feed' | 'figure' | 'form' | 'grid' | 'gridcell' | 'group' | 'heading' | 'img' | 'link' | 'list' | 'listbox' | 'listitem' | 'log' | 'main' | 'marquee' | 'math' | 'menu' | 'menubar' | 'menuitem' | 'menuitemcheckbox' | 'menuitemradio' | 'navigation' | 'none' | 'note' | 'option' | 'presentation' | 'progressbar' | 'radio' | 'radiogroup' | 'region' | 'row' | 'rowgroup' | 'rowheader' | 'scrollbar' | 'search' | 'searchbox' | 'separator' | 'slider' | 'spinbutton' | 'status' | 'switch' | 'tab' | 'table' | 'tablist' | 'tabpanel' | 'term' | 'text' | 'textbox' | 'timer' | 'toolbar' | 'tooltip' | 'tree' | 'treegrid' | 'treeitem';
        'spellcheck': 'false' | 'true';
        'translate': 'no' | 'yes';
        'virtualkeyboardpolicy': 'false' | 'true';
        'aria-atomic': 'false' | 'true';
        'aria-autocomplete': 'both' | 'inline' | 'list' | 'none';
        'aria-busy': 'false' | 'true';
        'aria-checked': 'false' | 'mixed' | 'true' | 'undefined';
        'aria-current': 'date' | 'false' | 'location' | 'page' | 'step' | 'time' | 'true';
        'aria-disabled': 'false' | 'true';
        'aria-dropeffect': 'copy' | 'execute' | 'link' | 'move' | 'none' | 'popup';
        'aria-expanded': 'false' | 'true' | 'undefined';
        'aria-grabbed': 'false' | 'true' | 'undefined';
        'aria-haspopup': 'dialog' | 'false' | 'grid' | 'listbox' | 'menu' | 'tree' | 'true';
        'aria-hidden': 'false' | 'true';
        'aria-invalid': 'false' | 'grammar' | 'spelling' | 'true';
        'aria-live': 'assertive' | 'off' | 'polite';
        'aria-modal': 'false' | 'true';
        'aria-multiline': 'false' | 'true';
        'aria-multiselectable': 'false' | 'true';
        'aria-orientation': 'horizontal' | 'undefined' | 'vertical';
        'aria-pressed': 'false' | 'mixed' | 'true' | 'undefined';
        'aria-readonly': 'false' | 'true';
        'aria-relevant': 'additions' | 'additions text' | 'all' | 'removals' | 'text';
        'aria-required': 'false' | 'true';
        'aria-selected': 'false' | 'true' | 'undefined';
        'aria-sort': 'ascending' | 'descending' | 'none' | 'other';
    };
    'base': {
        'target': '_blank' | '_parent' | '_self' | '_top';
    };
    'link': {
        'crossorigin': 'anonymous' | 'use-credentials';
    };
    'ol': {
        'type': '1' | 'A' | 'I' | 'a' | 'i';
    };
    'a': {
        'target': '_blank' | '_parent' | '_self' | '_top';
    };
    'img': {
        'crossorigin': 'anonymous' | 'use-credentials';
        'decoding': 'async' | 'auto' | 'sync';
        'loading': 'eager' | 'lazy';
        'fetchpriority': 'auto' | 'high' | 'low';
        'referrerpolicy': 'no-referrer' | 'no-referrer-when-downgrade' | 'origin' | 'origin-when-cross-origin' | 'same-origin' | 'strict-origin' | 'strict-origin-when-cross-origin' | 'unsafe-url';
    };
    'iframe': {
        'sandbox': 'allow-forms' | 'allow-modals' | 'allow-pointer-lock' | 'allow-popups' | 'allow-popups-to-escape-sandbox' | 'allow-same-origin' | 'allow-scripts' | 'allow-top-navigation';
    };
    'video': {
        'crossorigin': 'anonymous' | 'use-credentials';
        'preload': 'auto' | 'metadata' | 'none';
    };
    'audio': {
        'crossorigin': 'anonymous' | 'use-credentials';
        'preload': 'auto' | 'metadata' | 'none';
    };
    'track': {
        'kind': 'captions' | 'chapters' | 'descriptions' | 'metadata' | 'subtitles';
    };
    'area': {
        'shape': 'circle' | 'default' | 'poly' | 'rect';
        'target': '_blank' | '_parent' | '_self' | '_top';
    };
    'th': {
        'scope': 'col' | 'colgroup' | 'row' | 'rowgroup';
    };
    'form': {
        'autocomplete': 'off' | 'on';
        'enctype': 'application/x-www-form-urlencoded' | 'multipart/form-data' | 'text/plain';
        'method': 'dialog' | 'get' | 'post';
        'target': '_blank' | '_parent' | '_self' | '_top';
    };
    'input': {
        'autocomplete': 'additional-name' | 'address-level1' | 'address-level2' | 'address-level3' | 'address-level4' | 'address-line1' | 'address-line2' | 'address-line3' | 'bday' | 'bday-day' | 'bday-month' | 'bday-year' | 'billing' | 'cc-additional-name' | 'cc-csc' | 'cc-exp' | 'cc-exp-month' | 'cc-exp-year' | 'cc-family-name' | 'cc-given-name' | 'cc-name' | 'cc-number' | 'cc-type' | 'country' | 'country-name' | 'current-password' | 'email' | 'family-name' | 'fax' | 'given-name' | 'home' | 'honorific-prefix' | 'honorific-suffix' | 'impp' | 'language' | 'mobile' | 'name' | 'new-password' | 'nickname' | 'off' | 'on' | 'organization' | 'organization-title' | 'pager' | 'photo' | 'postal-code' | 'sex' | 'shipping' | 'street-address' | 'tel' | 'tel-area-code' | 'tel-country-code' | 'tel-extension' | 'tel-local' | 'tel-local-prefix' | 'tel-local-suffix' | 'tel-national' | 'transaction-amount' | 'transaction-currency' | 'url' | 'username' | 'work';
        'formenctype': 'application/x-www-form-urlencoded' | 'multipart/form-data' | 'text/plain';
        'formmethod': 'get' | 'post';
        'inputmode': 'email' | 'full-width-latin' | 'kana' | 'kana-name' | 'katakana' | 'latin' | 'latin-name' | 'latin-prose' | 'numeric' | 'tel' | 'url' | 'verbatim';
        'type': 'button' | 'checkbox' | 'color' | 'date' | 'datetime' | 'datetime-local' | 'email' | 'file' | 'hidden' | 'image' | 'month' | 'number' | 'password' | 'radio' | 'range' | 'reset' | 'search' | 'submit' | 'tel' | 'text' | 'time' | 'url' | 'week';
    };
    'button': {
        'formenctype': 'application/x-www-form-urlencoded' | 'multipart/form-data' | 'text/plain';
        'formmethod': 'get' | 'post';
        'type': 'button' | 'reset' | 'submit';
    };
    'select': {
        'autocomplete': 'additional-name' | 'address-level1' | 'address-level2' | 'address-level3' | 'address-level4' | 'address-line1' | 'address-line2' | 'address-line3' | 'bday' | 'bday-day' | 'bday-month' | 'bday-year' | 'billing' | 'cc-additional-name' | 'cc-csc' | 'cc-exp' | 'cc-exp-month' | 'cc-exp-year' | 'cc-family-name' | 'cc-given-name' | 'cc-name' | 'cc-number' | 'cc-type' | 'country' | 'country-name' | 'current-password' | 'email' | 'family-name' | 'fax' | 'given-name' | 'home' | 'honorific-prefix' | 'honorific-suffix' | 'impp' | 'language' | 'mobile' | 'name' | 'new-password' | 'nickname' | 'off' | 'on' | 'organization' | 'organization-title' | 'pager' | 'photo' | 'postal-code' | 'sex' | 'shipping' | 'street-address' | 'tel' | 'tel-area-code' | 'tel-country-code' | 'tel-extension' | 'tel-local' | 'tel-local-prefix' | 'tel-local-suffix' | 'tel-national' | 'transaction-amount' | 'transaction-currency' | 'url' | 'username' | 'work';
    };
    'textarea': {
        'autocomplete': 'additional-name' | 'address-level1' | 'address-level2' | 'address-level3' | 'address-level4' | 'address-line1' | 'address-line2' | 'address-line3' | 'bday' | 'bday-day' | 'bday-month' | 'bday-year' | 'billing' | 'cc-additional-name' | 'cc-csc' | 'cc-exp' | 'cc-exp-month' | 'cc-exp-year' | 'cc-family-name' | 'cc-given-name' | 'cc-name' | 'cc-number' | 'cc-type' | 'country' | 'country-name' | 'current-password' | 'email' | 'family-name' | 'fax' | 'given-name' | 'home' | 'honorific-prefix' | 'honorific-suffix' | 'impp' | 'language' | 'mobile' | 'name' | 'new-password' | 'nickname' | 'off' | 'on' | 'organization' | 'organization-title' | 'pager' | 'photo' | 'postal-code' | 'sex' | 'shipping' | 'street-address' | 'tel' | 'tel-area-code' | 'tel-country-code' | 'tel-extension' | 'tel-local' | 'tel-local-prefix' | 'tel-local-suffix' | 'tel-national' | 'transaction-amount' | 'transaction-currency' | 'url' | 'username' | 'work';
        'inputmode': 'email' | 'full-width-latin' | 'kana' | 'kana-name' | 'katakana' | 'latin' | 'latin-name' | 'latin-prose' | 'numeric' | 'tel' | 'url' | 'verbatim';
        'wrap': 'hard' | 'soft';
    };
    'script': {
        'crossorigin': 'anonymous' | 'use-credentials';
    };
}

/// <reference lib="dom" preserve="true" />

/** An attribute that is null or undefined is left out, and `render` waits for a promise. */
type Given<T> = T | null | undefined | PromiseLike<T | null | undefined>;
/**
 * An attribute's text. Booleans are refused, since `class={wide && 'wide'}` would write "false".
 * `string & {}` accepts any string, but lets an editor still suggest the keywords.
 */
type Text = (string & {}) | number | bigint | URL | Raw;
/** `Table[Key]`, or `never` if there is no such key. */
type At<Table, Key> = Key extends keyof Table ? Table[Key] : never;
/** The values that HTML lists for an attribute, such as "lazy" for `loading`. */
type Keyword<Tag, Name> = At<HtmlKeywords['*'], Name> | (Tag extends keyof HtmlKeywords ? At<HtmlKeywords[Tag], Name> : never);
type TakesTrueOrFalse = OptionalValueAttribute | 'contenteditable' | 'writingsuggestions' | 'focusable' | 'preserveAlpha';
/** What the attribute `Name` accepts on the element `Tag`. */
type Value<Tag, Name> = Name extends BooleanAttribute ? boolean | '' | Name : Keyword<Tag, Name> | Text | (Name extends TakesTrueOrFalse ? boolean : 'true' extends Keyword<Tag, Name> ? boolean : never);
type Attributes<Tag, Names extends string> = {
    [Name in Exclude<Names, 'style'>]?: Given<Value<Tag, Name>>;
};
/** Runs in the browser, and can use nothing from the file around it. */
type Handler<Target, Event> = (this: Target, event: Event & {
    readonly currentTarget: Target;
}) => unknown;
type EventsOf<Target> = Target extends HTMLBodyElement ? HTMLBodyElementEventMap : Target extends HTMLVideoElement ? HTMLVideoElementEventMap : Target extends SVGAnimationElement ? SVGElementEventMap & Record<'begin' | 'end' | 'repeat', Event> : HTMLElementEventMap;
type Handlers<Target, Events = EventsOf<Target>> = {
    [Name in keyof Events & string as `on${Name}`]?: Given<Handler<Target, Events[Name]> | string>;
};
type Nested<T> = T | readonly Nested<T>[];
type InlineStyle = string | StyleObject | Style;
/** The props that every element takes. */
interface Common<Children = Child> {
    children?: Children;
    key?: string | number | null;
    style?: Given<InlineStyle | readonly Nested<InlineStyle | false | null | undefined>[]>;
    xmlns?: Given<string>;
    /** xlink:href, xml:lang, xmlns:dc and the like. */
    [prefixed: `${string}:${string}`]: unknown;
}
type ChildrenOf<Tag> = Tag extends 'script' ? Nested<Child | (() => unknown)> : Tag extends 'style' ? Nested<Child | SheetObject | StyleSheet | Style | PromiseLike<SheetObject>> : Child;
type AriaNames = Extract<HtmlAttributeNames['*'], `aria-${string}` | 'role'>;
/** RDFa, which Open Graph's <meta property> is part of. */
type RdfaNames = 'about' | 'datatype' | 'prefix' | 'property' | 'resource' | 'typeof' | 'vocab';
/**
 * Attributes that generated.ts lacks: those that are not yet standard, and those of RSS and Atom
 * elements that share a name with an HTML element.
 */
interface MoreNames {
    audio: 'controlslist' | 'disableremoteplayback';
    input: 'capture' | 'switch' | 'webkitdirectory';
    link: 'length';
    source: 'url';
    summary: 'type';
    title: 'type';
    video: 'controlslist' | 'disablepictureinpicture' | 'disableremoteplayback';
}
type HtmlTag = Exclude<keyof HtmlAttributeNames, '*'>;
type SvgTag = Exclude<keyof SvgAttributeNames, '*'>;
/** A tag of both languages, such as <a>, takes the attributes of both. */
type NamesOf<Tag> = (Tag extends HtmlTag ? HtmlAttributeNames[Tag | '*'] | RdfaNames | At<MoreNames, Tag> : never) | (Tag extends SvgTag ? SvgAttributeNames[Tag | '*'] | AriaNames | 'autofocus' | 'nonce' : never);
/** The element's DOM type, which is `this` in its handlers. */
type TargetOf<Tag> = Tag extends keyof HTMLElementTagNameMap ? HTMLElementTagNameMap[Tag] : Tag extends keyof SVGElementTagNameMap ? SVGElementTagNameMap[Tag] : HTMLElement;
interface ScriptOptions {
    /** Runs each function among the children. The attribute itself is not written. */
    IIFE?: boolean;
}
type ElementProps<Tag> = Attributes<Tag, NamesOf<Tag>> & Handlers<TargetOf<Tag>> & Common<ChildrenOf<Tag>> & (Tag extends 'script' ? ScriptOptions : unknown);
/** For elements with no list of attributes. Handlers and styles are still checked. */
type OpenProps<Target> = Handlers<Target> & Common & {
    [attribute: string]: unknown;
};
/** The props of every tag. An unknown tag is allowed, as a custom element or as XML. */
type Elements = {
    [Tag in HtmlTag | SvgTag]: ElementProps<Tag>;
} & {
    [Tag in Exclude<keyof MathMLElementTagNameMap, HtmlTag>]: OpenProps<MathMLElement>;
} & {
    [customOrXmlTag: string]: OpenProps<HTMLElement>;
};
/**
 * The props that a component's tag accepts. A component that takes its children as arguments need
 * not declare `children` among its props.
 */
type PropsOf<Component, Props> = Component extends (props: never, ...children: infer Rest) => unknown ? Rest extends [] ? Props : 'children' extends keyof Props ? Props : Props & {
    children?: Nested<Rest[number]>;
} : Props;

/**
 * An element, as JSX makes it. It is named React because the classic JSX transform calls
 * `React.createElement`.
 *
 * @example
 * const heading = <h1 class="title">Hi</h1>
 * heading.props.class // 'title'
 * String(heading) // '<h1 class="title">Hi</h1>'
 */
declare class React implements ElementNode {
    readonly [KIND]: 'element';
    readonly tag: ElementNode['tag'];
    readonly props: Props;
    content: unknown;
    static readonly createElement: typeof createElement;
    static readonly Fragment: typeof Fragment;
    constructor(tag: ElementNode['tag'], props?: Props | null, ...children: unknown[]);
    /** The children, always as an array. */
    get children(): unknown[];
    /** The element as text. A tree that holds a promise or an async component needs `render`. */
    stringify(type?: DocType): string;
    toString(): string;
}
declare namespace React.JSX {
    type Element = React;
    type ElementType = string | Component;
    type IntrinsicElements = Elements;
    type IntrinsicAttributes = {
        key?: string | number | null;
    };
    type ElementChildrenAttribute = {
        children: unknown;
    };
    type LibraryManagedAttributes<Component, Props> = PropsOf<Component, Props>;
}
/** Groups children with no element around them. `<>…</>` is short for it. */
declare function Fragment(props: {
    children?: Child;
}): React;
/**
 * Makes an element, or calls a component. The classic JSX transform compiles to this.
 *
 * @example
 * createElement('a', { href: '/' }, 'Home') // <a href="/">Home</a>
 */
declare function createElement(tag: string | Component, props?: object | null, ...children: unknown[]): React;

/** The types that TypeScript checks JSX against. */
declare namespace JSX {
    type Element = React.JSX.Element;
    type ElementType = React.JSX.ElementType;
    type IntrinsicElements = React.JSX.IntrinsicElements;
    type IntrinsicAttributes = React.JSX.IntrinsicAttributes;
    type ElementChildrenAttribute = React.JSX.ElementChildrenAttribute;
    type LibraryManagedAttributes<Component, Props> = React.JSX.LibraryManagedAttributes<Component, Props>;
}

export { Fragment, JSX, React, Style, StyleSheet, createElement };
export type { SheetObject, StyleObject };
