/** The part of XML that JFLAP's files use, over bytes so that faults have places. A DTD is refused. */
import * as Byte from "../../text/byte.js";
import { find, findText, hasTextAt } from "../../text/bytes.js";
import { decodeEntities } from "../../text/entities.js";
import { show } from "../../text/notice.js";
import { MAX_DEPTH, type Source } from "../../text/source.js";

export interface XmlElement {
  /** In lower case, as are the names of attributes. */
  readonly name: string;
  readonly at: number;
  readonly attributes: ReadonlyMap<string, string>;
  readonly children: XmlElement[];
  /** The text directly inside, without any white space that only indents. */
  text: string;
}

const NO_ATTRIBUTES: ReadonlyMap<string, string> = new Map();

/**
 * Passes each element to `visit` as it closes, with its ancestors. An element for which `visit` gives true is dropped,
 * so that memory need not grow with the file.
 */
export function parseXml(
  source: Source,
  visit: (element: XmlElement, parent: XmlElement | undefined) => boolean,
): void {
  const { bytes } = source;
  const open: XmlElement[] = [];
  const close = (): void => {
    const element = open.pop() as XmlElement;
    if (!visit(element, open.at(-1))) open.at(-1)?.children.push(element);
  };
  const past = (end: string, from: number): number => {
    const found = findText(bytes, end, from);
    if (found < 0) throw source.truncated(`expected "${end}"`);
    return found + end.length;
  };
  for (let at = 0, end = 0; at < bytes.length; at = end) {
    const parent = open.at(-1);
    if (bytes[at] !== Byte.LESS) {
      end = find(bytes, Byte.LESS, at);
      const text = source.text(at, end).replaceAll("&#13;\n", "\n");
      if (parent) parent.text += decode(source, text.includes("\n") ? text.trim() : text, at);
    } else if (hasTextAt(bytes, "<!--", at)) end = past("-->", at + 4);
    else if (hasTextAt(bytes, "<?", at)) end = past("?>", at);
    else if (hasTextAt(bytes, "<![CDATA[", at)) {
      end = past("]]>", at);
      if (parent) parent.text += source.text(at + 9, end - 3);
    } else {
      end = endOfTag(source, at);
      const tag = source.text(at + 1, end - 1);
      if (!tag.startsWith("/")) {
        if (open.push(elementOf(source, tag, at)) > MAX_DEPTH) throw source.tooDeep(at);
      } else if (tag.slice(1).trim().toLowerCase() !== parent?.name) {
        throw source.error("SYNTAX", parent ? `expected </${parent.name}>` : "the tag closes nothing", at);
      }
      if (tag.startsWith("/") || tag.endsWith("/")) close();
    }
  }
  if (open.length > 0) throw source.truncated(`expected </${open[open.length - 1].name}>`);
}

function decode(source: Source, text: string, at: number): string {
  return decodeEntities(text, (reference) => {
    throw source.error("SYNTAX", `the entity ${show(reference)} is not known`, at);
  });
}

function endOfTag(source: Source, start: number): number {
  const { bytes } = source;
  for (let at = start; at < bytes.length; at++) {
    if (bytes[at] === Byte.GREATER) return at + 1;
    if (bytes[at] === Byte.QUOTE || bytes[at] === Byte.APOSTROPHE) at = find(bytes, bytes[at], at + 1);
  }
  throw source.truncated("a tag is not closed");
}

function elementOf(source: Source, tag: string, at: number): XmlElement {
  const name = /^[\p{L}_][\p{L}\d_:.-]{0,80}/u.exec(tag)?.[0] ?? "";
  const attribute = /\s+([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/y;
  let attributes: Map<string, string> | undefined;
  let end = name.length;
  attribute.lastIndex = end;
  for (let match = attribute.exec(tag); match; match = attribute.exec(tag)) {
    attributes ??= new Map();
    if (attributes.has(match[1].toLowerCase())) break;
    attributes.set(match[1].toLowerCase(), decode(source, match[2] ?? match[3], at));
    end = attribute.lastIndex;
  }
  if (name === "" || !["", "/"].includes(tag.slice(end).trim())) {
    throw source.error("SYNTAX", tag.startsWith("!") ? "a DTD is not supported" : "the tag is malformed", at);
  }
  return { name: name.toLowerCase(), at, attributes: attributes ?? NO_ATTRIBUTES, children: [], text: "" };
}
