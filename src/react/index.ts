/** `traveling-mailman/react`: registers the elements, and gives them types in React 19's JSX. */

import "../components/index.js";
import type { LitElement } from "lit";
import type { DetailedHTMLProps, HTMLAttributes } from "react";
import type { StudyElement } from "../components/element/study-element.js";
import type { PostalStudy, StudyErrorEvent } from "../components/index.js";

type Elements = HTMLElementTagNameMap;

type Tag = {
  [T in keyof Elements]: Elements[T] extends StudyElement<unknown> | PostalStudy ? T : never;
}[keyof Elements];

/** A property's name as an attribute: `zoomTo` is `zoom-to`. */
type Dashed<Name> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `-${Lowercase<First>}`}${Dashed<Rest>}`
  : "";

/** Both spellings work in a browser. A server writes attributes, so only the dashed one reaches the page. */
type OwnProps<E> = {
  [Name in Exclude<keyof E, keyof LitElement> as Name | Dashed<Name>]?: E[Name];
};

type Props<E> = DetailedHTMLProps<HTMLAttributes<E>, E> &
  OwnProps<E> & { "onstudy-error"?: (event: StudyErrorEvent) => void };

type ElementProps = { [T in Tag]: Props<Elements[T]> };

declare module "react" {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- React declares JSX as one.
  namespace JSX {
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- It merges with React's.
    interface IntrinsicElements extends ElementProps {}
  }
}
