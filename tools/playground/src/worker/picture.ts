import { PtdfaError } from "@ptdfa/core";
import { toPicture } from "@ptdfa/io";
import { instance, type Viz } from "@viz-js/viz";
import type { Results, View } from "../messages.js";
import { automataOf, type Stages } from "./stages.js";

let viz: Promise<Viz> | undefined;

async function graphviz(dot: string): Promise<string> {
  viz ??= instance();
  return (await viz).renderString(dot, { format: "json0" });
}

/** Throws `SIZE_LIMIT` if the view is too large. */
export function draw(stages: Stages, view: View): Promise<string> {
  return toPicture(automataOf(stages, view)[0], graphviz, { beforeAfter: view === "both" });
}

async function drawWhatFits(stages: Stages, view: View): Promise<NonNullable<Results["picture"]>> {
  try {
    return { svg: await draw(stages, view) };
  } catch (error) {
    if (!(error instanceof PtdfaError && error.code === "SIZE_LIMIT")) throw error;
    const smaller = view === "both" ? await drawWhatFits(stages, "minimal") : {};
    if (smaller.svg) return { ...smaller, notice: "The DFA is too large to draw, so this is its minimal form alone." };
    return { notice: `This is ${error.reason}. You can still follow words, compare and download.` };
  }
}

let last: { stages: Stages; view: View; picture: Results["picture"] } | undefined;

/** The picture for the page. The last one is kept, since layout is the slowest step for a small automaton. */
export async function pictureOf(stages: Stages, view: View): Promise<Results["picture"]> {
  if (last?.stages !== stages || last.view !== view) last = { stages, view, picture: await drawWhatFits(stages, view) };
  return last.picture;
}
