/** The worker does all the work on automata. It gets one request at a time, and is ended if that goes out of date. */
import type { Inputs, Reply, Request, Size, Stage } from "../messages.js";
import { diagnosticOf } from "./diagnostics.js";
import { downloadOf } from "./download.js";
import { pathOf } from "./path.js";
import { pictureOf } from "./picture.js";
import { relationOf } from "./relation.js";
import { StageBuilder, type Stages, smallestOf, viewOf } from "./stages.js";

const firstBuilder = new StageBuilder();
const secondBuilder = new StageBuilder();
const send = (reply: Reply): void => postMessage(reply);

function sizesOf(stages: Stages): Partial<Record<Stage, Size>> {
  const sizes: Partial<Record<Stage, Size>> = {};
  for (const stage of ["nfa", "dfa", "minimal"] as const) {
    const automaton = stages[stage];
    if (automaton) sizes[stage] = { states: automaton.stateCount, transitions: automaton.transitionCount };
  }
  return sizes;
}

/** `second` is the second input, if it is built already. The first does not wait for it. */
async function showFirst(stages: Stages, second: Stages | undefined, request: Request): Promise<void> {
  const { inputs, vertical = false } = request;
  const view = viewOf(stages, inputs.view);
  send({ first: stages.diagnostics, stages: view ? { sizes: sizesOf(stages), view } : null });
  if (view === undefined) {
    const invitation = { notice: "Type a pattern, drop a file anywhere on the page, or pick an example." };
    return send({ path: null, picture: stages.diagnostics.error ? null : invitation });
  }
  send({ path: pathOf(stages, view, inputs, second && smallestOf(second)) });
  const picture = await pictureOf(stages, view, vertical).catch((error) => ({ notice: diagnosticOf(error).reason }));
  send({ picture });
}

function showSecond(first: Stages, second: Stages, inputs: Inputs): void {
  const [a, b] = [smallestOf(first), smallestOf(second)];
  const view = viewOf(first, inputs.view);
  if (view && b) send({ path: pathOf(first, view, inputs, b) });
  try {
    send({ second: second.diagnostics, relation: a && b ? relationOf(a, b) : null });
  } catch (error) {
    send({ second: { ...second.diagnostics, error: diagnosticOf(error) }, relation: null });
  }
}

async function answer(request: Request): Promise<void> {
  const { inputs, download } = request;
  const stages = await firstBuilder.stagesFor(inputs.first, inputs.view);
  if (download === undefined) {
    await showFirst(stages, secondBuilder.builtFor(inputs.second), request);
    return showSecond(stages, await secondBuilder.stagesOf(inputs.second), inputs);
  }
  const view = viewOf(stages, inputs.view);
  send({ download: view ? await downloadOf(stages, view, download) : stages.diagnostics });
}

addEventListener("message", async ({ data: request }: MessageEvent<Request>) => {
  await answer(request).catch((error) => {
    send({ [request.download ? "download" : "first"]: { notes: [], error: diagnosticOf(error) } });
  });
  send({ done: true });
});
