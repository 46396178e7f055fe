// The types of each element's attributes, built from the names in generated.ts. The reference below
// lets handlers use the DOM's types in a project whose `lib` leaves them out.
/// <reference lib="dom" preserve="true" />
import type { SheetObject, Style, StyleObject, StyleSheet } from '../css/style.ts'
import type { BooleanAttribute, OptionalValueAttribute } from '../html-names.ts'
import type { Child, Raw } from '../node.ts'
import type { HtmlAttributeNames, HtmlKeywords, SvgAttributeNames } from './generated.ts'

/** An attribute that is null or undefined is left out, and `render` waits for a promise. */
type Given<T> = T | null | undefined | PromiseLike<T | null | undefined>
/**
 * An attribute's text. Booleans are refused, since `class={wide && 'wide'}` would write "false".
 * `string & {}` accepts any string, but lets an editor still suggest the keywords.
 */
type Text = (string & {}) | number | bigint | URL | Raw
/** `Table[Key]`, or `never` if there is no such key. */
type At<Table, Key> = Key extends keyof Table ? Table[Key] : never

/** The values that HTML lists for an attribute, such as "lazy" for `loading`. */
type Keyword<Tag, Name> =
  | At<HtmlKeywords['*'], Name>
  | (Tag extends keyof HtmlKeywords ? At<HtmlKeywords[Tag], Name> : never)
type TakesTrueOrFalse =
  OptionalValueAttribute | 'contenteditable' | 'writingsuggestions' | 'focusable' | 'preserveAlpha'

/** What the attribute `Name` accepts on the element `Tag`. */
type Value<Tag, Name> = Name extends BooleanAttribute
  ? boolean | '' | Name
  : | Keyword<Tag, Name>
    | Text
    | (Name extends TakesTrueOrFalse
        ? boolean
        : 'true' extends Keyword<Tag, Name>
          ? boolean
          : never)

type Attributes<Tag, Names extends string> = {
  [Name in Exclude<Names, 'style'>]?: Given<Value<Tag, Name>>
}

/** Runs in the browser, and can use nothing from the file around it. */
type Handler<Target, Event> = (
  this: Target,
  event: Event & { readonly currentTarget: Target },
) => unknown

type EventsOf<Target> = Target extends HTMLBodyElement
  ? HTMLBodyElementEventMap
  : Target extends HTMLVideoElement
    ? HTMLVideoElementEventMap
    : Target extends SVGAnimationElement
      ? SVGElementEventMap & Record<'begin' | 'end' | 'repeat', Event>
      : HTMLElementEventMap

type Handlers<Target, Events = EventsOf<Target>> = {
  [Name in keyof Events & string as `on${Name}`]?: Given<Handler<Target, Events[Name]> | string>
}

type Nested<T> = T | readonly Nested<T>[]
type InlineStyle = string | StyleObject | Style

/** The props that every element takes. */
interface Common<Children = Child> {
  children?: Children
  key?: string | number | null
  style?: Given<InlineStyle | readonly Nested<InlineStyle | false | null | undefined>[]>
  xmlns?: Given<string>
  /** xlink:href, xml:lang, xmlns:dc and the like. */
  [prefixed: `${string}:${string}`]: unknown
}

type ChildrenOf<Tag> = Tag extends 'script'
  ? Nested<Child | (() => unknown)>
  : Tag extends 'style'
    ? Nested<Child | SheetObject | StyleSheet | Style | PromiseLike<SheetObject>>
    : Child

type AriaNames = Extract<HtmlAttributeNames['*'], `aria-${string}` | 'role'>
/** RDFa, which Open Graph's <meta property> is part of. */
type RdfaNames = 'about' | 'datatype' | 'prefix' | 'property' | 'resource' | 'typeof' | 'vocab'

/**
 * Attributes that generated.ts lacks: those that are not yet standard, and those of RSS and Atom
 * elements that share a name with an HTML element.
 */
interface MoreNames {
  audio: 'controlslist' | 'disableremoteplayback'
  input: 'capture' | 'switch' | 'webkitdirectory'
  link: 'length'
  source: 'url'
  summary: 'type'
  title: 'type'
  video: 'controlslist' | 'disablepictureinpicture' | 'disableremoteplayback'
}

type HtmlTag = Exclude<keyof HtmlAttributeNames, '*'>
type SvgTag = Exclude<keyof SvgAttributeNames, '*'>

/** A tag of both languages, such as <a>, takes the attributes of both. */
type NamesOf<Tag> =
  | (Tag extends HtmlTag ? HtmlAttributeNames[Tag | '*'] | RdfaNames | At<MoreNames, Tag> : never)
  | (Tag extends SvgTag ? SvgAttributeNames[Tag | '*'] | AriaNames | 'autofocus' | 'nonce' : never)

/** The element's DOM type, which is `this` in its handlers. */
type TargetOf<Tag> = Tag extends keyof HTMLElementTagNameMap
  ? HTMLElementTagNameMap[Tag]
  : Tag extends keyof SVGElementTagNameMap
    ? SVGElementTagNameMap[Tag]
    : HTMLElement

interface ScriptOptions {
  /** Runs each function among the children. The attribute itself is not written. */
  IIFE?: boolean
}

type ElementProps<Tag> = Attributes<Tag, NamesOf<Tag>> &
  Handlers<TargetOf<Tag>> &
  Common<ChildrenOf<Tag>> &
  (Tag extends 'script' ? ScriptOptions : unknown)

/** For elements with no list of attributes. Handlers and styles are still checked. */
type OpenProps<Target> = Handlers<Target> & Common & { [attribute: string]: unknown }

/** The props of every tag. An unknown tag is allowed, as a custom element or as XML. */
export type Elements = { [Tag in HtmlTag | SvgTag]: ElementProps<Tag> } & {
  [Tag in Exclude<keyof MathMLElementTagNameMap, HtmlTag>]: OpenProps<MathMLElement>
} & { [customOrXmlTag: string]: OpenProps<HTMLElement> }

/**
 * The props that a component's tag accepts. A component that takes its children as arguments need
 * not declare `children` among its props.
 */
export type PropsOf<Component, Props> = Component extends (
  props: never,
  ...children: infer Rest
) => unknown
  ? Rest extends []
    ? Props
    : 'children' extends keyof Props
      ? Props
      : Props & { children?: Nested<Rest[number]> }
  : Props
