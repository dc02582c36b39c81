/** JFLAP's XML, of versions 4 to 8. Transitions refer to states by id, and read strings. */

import type { ReadContext } from "../../reading/context.js";
import { IntMap } from "../../reading/int-map.js";
import { type Machine, machineNamed, refuseMachine } from "../../reading/machines.js";
import { defineReader, type FormatReader } from "../../reading/reader.js";
import { freshName } from "../../text/exact.js";
import { show } from "../../text/notice.js";
import { Labels, MARK } from "./labels.js";
import { parseXml, type XmlElement } from "./xml.js";

/** Reads JFLAP's .jff and .jflap files. */
export const readJflap: FormatReader = /* @__PURE__ */ defineReader({
  title: "JFLAP",
  extensions: [".jff", ".jflap"],
  recognizes: ({ lines }) => lines[0]?.startsWith("<") && lines.some((line) => /<structure[\s>]/i.test(line)),
  parse: (context: ReadContext) => new JflapParser(context).parse(),
});

/** In JFLAP 8, the types of <structure> that hold an automaton's drawing or one of its parts. */
const CONTAINERS = /^\w+_(?:panel|graph|set|alph|map|states?|symbol|var)$/i;

const FOREIGN_PARTS: Record<string, Machine> = {
  pop: "pushdown",
  push: "pushdown",
  write: "turing",
  move: "turing",
  transout: "transducer",
};

class JflapParser {
  readonly #context: ReadContext;
  readonly #labels: Labels;
  readonly #names: (string | undefined)[] = [];
  readonly #declared = new IntMap();
  /** JFLAP 8's transitions, which wait for its alphabet. */
  readonly #waiting: { tail: string; head: string; label: string; at: number }[] = [];
  #hasType = false;

  constructor(context: ReadContext) {
    this.#context = context;
    this.#labels = new Labels(context);
  }

  parse(): void {
    const context = this.#context;
    const { raw } = context;
    let isClosed = false;
    parseXml(context, (element, parent) => {
      if (element.name === "structure" && !element.attributes.has("type")) {
        if (isClosed) throw context.severalAutomata(element.at);
        isClosed = true;
      }
      if (element.name !== "structure" && parent?.name !== "structure" && parent?.name !== "automaton") return false;
      this.#visit(element, parent?.attributes.get("type"));
      return true;
    });
    if (!this.#hasType) throw context.error("SYNTAX", "expected <type>fa</type> in <structure>, as JFLAP writes");
    for (const { tail, head, label, at } of this.#waiting) this.#labels.addSymbols(tail, label, head, at);
    const { tails, heads, places, count } = raw.edges;
    for (let e = 0; e < count; e++) {
      for (const state of [tails.get(e), heads.get(e)]) {
        if (this.#declared.get(state) || raw.states.nameOf(state).startsWith(MARK)) continue;
        throw context.error("UNKNOWN_STATE", `no state has the id ${show(raw.states.nameOf(state))}`, places.get(e));
      }
    }
    this.#nameStates();
    raw.meaning = (label, at) => this.#labels.meaningOf(label, at);
  }

  /** `part` is the type of the <structure> around the element, which only JFLAP 8 gives. */
  #visit(element: XmlElement, part: string | undefined): void {
    const { name, attributes, text, at } = element;
    const type = name === "type" ? text : name === "structure" ? attributes.get("type") : undefined;
    if (type !== undefined && !CONTAINERS.test(type)) this.#checkType(type.trim(), at);
    else if (name === "transition" || name === "fsa_trans") this.#readTransition(element);
    else if (name === "symbol" && part === "input_alph") this.#labels.declare(text);
    else if (name === "state" && part === undefined) this.#readState(element);
    else if (name === "state") this.#readListedState(element, part);
  }

  #checkType(type: string, at: number): void {
    const context = this.#context;
    if (this.#hasType) throw context.severalAutomata(at);
    this.#hasType = true;
    if (/^fs?a$/i.test(type)) return;
    const machine = machineNamed(type);
    if (machine) throw refuseMachine(context, machine, `its type in JFLAP is ${show(type)}`, at);
    throw context.error("UNSUPPORTED", `only JFLAP's finite automata are supported, but this is ${show(type)}`, at);
  }

  #declare(id: string | undefined, name: string | undefined, at: number): number {
    const context = this.#context;
    if (id === undefined) throw context.error("SYNTAX", "the state has no id", at);
    const state = context.raw.states.addText(id.trim());
    if (this.#declared.get(state)) throw context.error("SYNTAX", "an earlier state has the same id", at);
    this.#declared.set(state, 1);
    this.#names[state] = name;
    return state;
  }

  #readState({ attributes, children, at }: XmlElement): void {
    const { raw } = this.#context;
    const state = this.#declare(attributes.get("id"), attributes.get("name"), at);
    for (const child of children) {
      if (child.name === "initial") raw.addStart(state, child.at);
      else if (child.name === "final") raw.accept(state);
    }
  }

  /** JFLAP 8 spells a state out in each part that it belongs to. */
  #readListedState(element: XmlElement, part: string | undefined): void {
    const { raw } = this.#context;
    const id = this.#childOf(element, "id")?.text.trim();
    if (part === "state_set") this.#declare(id, this.#childOf(element, "name")?.text, element.at);
    // Without a start, its <state> is empty.
    else if (id === undefined) return;
    else if (part === "start_state") raw.addStart(raw.states.addText(id), element.at);
    else if (part === "final_states") raw.accept(raw.states.addText(id));
  }

  #readTransition(element: XmlElement): void {
    const context = this.#context;
    const { name, children, at } = element;
    const [tail, head] = ["from", "to"].map((end) => {
      const child = this.#childOf(element, end);
      if (!child) throw context.error("SYNTAX", "the transition needs <from> and <to>", at);
      return (this.#childOf(child, "id") ?? child).text.trim();
    });
    for (const child of children) {
      const machine = Object.hasOwn(FOREIGN_PARTS, child.name) ? FOREIGN_PARTS[child.name] : undefined;
      if (machine) throw refuseMachine(context, machine, `a transition has <${child.name}>`, child.at);
    }
    const input = this.#childOf(element, "input");
    if (input || name === "fsa_trans") this.#waiting.push({ tail, head, label: input?.text ?? "", at });
    else {
      const read = this.#childOf(element, "read");
      this.#labels.addCharacters(tail, read?.text ?? "", head, at, read?.attributes.has("literal") ?? false);
    }
  }

  #childOf(parent: XmlElement, name: string): XmlElement | undefined {
    const [first, second] = parent.children.filter((child) => child.name === name);
    if (second) throw this.#context.error("SYNTAX", `the ${parent.name} has a second <${name}>`, second.at);
    return first;
  }

  /** States go by their names if those are distinct, and otherwise by their ids. */
  #nameStates(): void {
    const context = this.#context;
    const ids = context.raw.states.names();
    let names = ids.map((id, state) => this.#names[state] ?? id);
    if (new Set(names).size < names.length) {
      context.warn("two states have the same name, so all go by their ids");
      names = ids;
    }
    const taken = new Set(names);
    const shown = names.map((name, state) => (ids[state].startsWith(MARK) ? freshName(`~${state}`, taken) : name));
    context.raw.rename = (_, state) => shown[state];
  }
}
