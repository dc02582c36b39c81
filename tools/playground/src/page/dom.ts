import type { Place } from "@ptdfa/core";
import type { Diagnostic, Diagnostics } from "../messages.js";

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

function placeText(place: Diagnostic["place"]): string {
  const parts = [place?.line && `line ${place.line}`, place?.column && `column ${place.column}`];
  return capitalized(parts.filter(Boolean).join(", "));
}

/** The error, and then the warnings and notes. `onPlace` makes each line and column a button. */
export function messageElements({ error, notes }: Diagnostics, onPlace?: (place: Place) => void): HTMLElement[] {
  const messageOf = ({ reason, place, hint }: Diagnostic, className: string): HTMLElement => {
    const sentence = reason.endsWith(".") ? reason : `${reason}.`;
    const text = hint ? `${sentence} ${hint}` : sentence;
    const where = placeText(place);
    if (place === undefined || where === "") return make("p", className, capitalized(text));
    return make("p", className, onPlace ? button("link", where, () => onPlace(place)) : where, `: ${text}`);
  };
  const elements = notes.map((note) => messageOf(note, note.isWarning ? "warning" : "note"));
  return error ? [messageOf(error, "error"), ...elements] : elements;
}
