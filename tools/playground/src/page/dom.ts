import type { Fault } from "../messages.js";

/** The element that the page's markup is known to have. */
export function find<E extends Element = HTMLElement>(selector: string, root: ParentNode = document): E {
  return root.querySelector(selector) as E;
}

/** A new element. Strings become text nodes, so nothing from the input is ever parsed as HTML. */
export function make(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const element = document.createElement(tag);
  if (className !== "") element.className = className;
  element.append(...children);
  return element;
}

export function button(className: string, text: string, onClick: () => void): HTMLElement {
  const element = make("button", className, text);
  element.addEventListener("click", onClick);
  return element;
}

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** An error or a note. `onPlace` makes its line and column a button. */
export function faultElement({ reason, place, hint }: Fault, className: string, onPlace?: () => void): HTMLElement {
  const parts = [place?.line && `line ${place.line}`, place?.column && `column ${place.column}`];
  const where = capitalized(parts.filter(Boolean).join(", "));
  const start =
    where === "" ? [capitalized(reason)] : [onPlace ? button("link", where, onPlace) : where, `: ${reason}`];
  return make("p", className, ...start, hint ? `. ${hint}` : ".");
}
