/** The key under which a node says what `Kind` it is. */
declare const KIND: unique symbol;
/** The tag of a fragment. */
declare const FRAGMENT: unique symbol;
/** The language that a tree is written in. */
type DocType = 'html' | 'xml' | 'xhtml';
type Props = Record<string, unknown>;
/** Whatever can stand between an element's tags. null, undefined and booleans render as nothing. */
type Child = ReadyChild | PromiseLike<ReadyChild>;
/** A child that is not a promise. TypeScript cannot await a type that is a promise of itself. */
type ReadyChild = ElementNode | Raw | HtmlFragment | string | number | bigint | boolean | null | undefined | Date | URL | Iterable<Child> | AsyncIterable<Child>;
/**
 * A function that can be used as a tag. It gets its children both in `props.children` and as
 * further arguments.
 *
 * @example
 * const Note: Component<{ children?: Child }> = ({ children }) => <aside>{children}</aside>
 */
type Component<P = any> = (props: P, ...children: any[]) => Child | Promise<Child>;
/** The fields of an element that rendering needs. The class `React` adds methods for users. */
interface ElementNode {
    readonly [KIND]: 'element';
    /** A function here is an async component, which is called when the tree is rendered. */
    readonly tag: string | typeof FRAGMENT | (() => unknown);
    readonly props: Props;
    /** One child, or an array of them. */
    readonly content: unknown;
}
/** What `raw` returns. */
interface Raw {
    readonly [KIND]: 'raw';
    toString(): string;
}
/** What `htmlFragment` returns. */
interface HtmlFragment {
    readonly [KIND]: 'html';
    readonly forXml: (() => string) | undefined;
    toString(): string;
    toJSON(): string;
}
/**
 * Markup that is written as it is, with no escaping and no checks.
 *
 * @example
 * <div>{raw('<b>Trusted</b>')}</div>
 */
declare function raw(markup: string): Raw;

export { KIND, raw };
export type { Child, Component, DocType, ElementNode, Props, Raw };
