/** Starts and accepting states that are not drawn as such, but are told in words or marks: `Start`, `q2 (final)`, `*q`. */

import { applyMarks } from "../../reading/marks.js";
import { show } from "../../text/notice.js";
import { partNamed, withoutMarks } from "../../text/vocabulary.js";
import { type Drawing, forEachState } from "./dialects/dialect.js";

const LONGEST_CAPTION = 200;

/** The words of a name such as `startState` or `q0 (initial)`, but for those that only say that it is a state. */
function wordsOf(caption: string): string[] {
  const words =
    caption
      .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
      .toLowerCase()
      .match(/\p{L}+/gu) ?? [];
  return words.filter((word) => word.length > 1 && !/^(?:state|st|node|here|and|estado|[ée]tat)$/.test(word));
}

/** Whether the caption says "start" and nothing else, as `START` does and `comment_start` does not. */
export function saysOnlyStart(caption: string): boolean {
  const words = wordsOf(caption);
  return words.length === 1 && partNamed(words[0]) === "start";
}

/** What a caption says of its state. A line of its own, or a remark in brackets, counts whatever stands beside it. */
function rolesIn(caption: string): { isStart: boolean; accepts: boolean } {
  if (caption.length > LONGEST_CAPTION || /^[a-z]?\d*$/i.test(caption)) return { isStart: false, accepts: false };
  let { isStart, accepts } = withoutMarks(caption);
  for (const words of caption.split(/[\n\r()[\]:]/).map(wordsOf)) {
    const parts = words.map(partNamed);
    if (!parts.every((part) => part === "start" || part === "accepting")) continue;
    isStart ||= parts.includes("start");
    accepts ||= parts.includes("accepting");
  }
  return { isStart, accepts };
}

/** Captions decide only what the drawing leaves open, and a start only if just one state claims to be it. */
export function readCaptions(drawing: Drawing): void {
  const { context, graph } = drawing;
  const { raw } = context;
  if (!raw.hasAccepting()) applyMarks(context);
  const lacksStart = raw.starts.size === 0 && context.options.start === undefined;
  const lacksAccepting = !raw.hasAccepting() && context.options.accept === undefined;
  if (!lacksStart && !lacksAccepting) return;
  const starts: [state: number, caption: string][] = [];
  forEachState(drawing, (state) => {
    const xlabel = graph.nodeXlabels.get(state) - 1;
    const captions = [graph.captionOf(state), graph.nodes.nameOf(state), xlabel < 0 ? "" : graph.texts.nameOf(xlabel)];
    const start = captions.find((caption) => rolesIn(caption).isStart);
    if (lacksStart && start !== undefined) starts.push([state, start]);
    const accepting = captions.find((caption) => rolesIn(caption).accepts);
    if (!lacksAccepting || accepting === undefined) return;
    raw.accept(state);
    if (!context.isFirst("accepting caption")) return;
    const reason = `no state has a double circle, so those with a name such as ${show(accepting)} are taken to accept`;
    context.assume("marks", reason, {
      at: graph.nodePlaces.get(state),
      hint: "To settle it, give them shape=doublecircle.",
    });
  });
  if (starts.length !== 1 || mayBeMarker(drawing, starts[0][0])) return;
  const [[state, caption]] = starts;
  raw.addStart(state, graph.nodePlaces.get(state));
  context.assume("marks", `no arrow marks a start, so it is the state that is called ${show(caption)}`);
}

/** Whether the node's only edge leaves it and says "start" too. That may be a symbol, or the caption of an arrow. */
function mayBeMarker({ context, graph }: Drawing, node: number): boolean {
  const tails = graph.edges.tails.view();
  const edge = tails.indexOf(node);
  if (edge < 0 || edge !== tails.lastIndexOf(node) || graph.edges.heads.view().includes(node)) return false;
  const label = graph.edges.labels.get(edge);
  return label >= 0 && saysOnlyStart(context.raw.labels.nameOf(label));
}
