/** The worker does all the work on automata. It gets one request at a time, and is ended if that goes out of date. */
import type { Inputs, Reply, Request, Size, Stage } from "../messages.js";
import { downloadOf } from "./download.js";
import { thrownFault } from "./faults.js";
import { pathOf } from "./path.js";
import { pictureOf } from "./picture.js";
import { relationOf } from "./relation.js";
import { automataOf, type Stages, stageBuilder, viewOf } from "./stages.js";

const [firstStages, secondStages] = [stageBuilder(), stageBuilder()];
const send = (reply: Reply): void => postMessage(reply);

function sizesOf(stages: Stages): Partial<Record<Stage, Size>> {
  const sizes: Partial<Record<Stage, Size>> = {};
  for (const stage of ["nfa", "dfa", "minimal"] as const) {
    const automaton = stages[stage];
    if (automaton) sizes[stage] = { states: automaton.stateCount, transitions: automaton.transitionCount };
  }
  return sizes;
}

async function showFirst(stages: Stages, inputs: Inputs): Promise<void> {
  const view = viewOf(stages, inputs.view);
  send({ first: stages.reading, stages: view ? { sizes: sizesOf(stages), view } : null });
  if (view === undefined) {
    const invitation = { notice: "Type a pattern, drop a file anywhere on the page, or pick an example." };
    return send({ path: null, picture: stages.reading.error ? null : invitation });
  }
  send({ path: pathOf(automataOf(stages, view), inputs.word) });
  send({ picture: await pictureOf(stages, view).catch((error) => ({ notice: thrownFault(error).reason })) });
}

function showSecond(first: Stages, { minimal, reading }: Stages): void {
  try {
    send({ second: reading, relation: first.minimal && minimal ? relationOf(first.minimal, minimal) : null });
  } catch (error) {
    send({ second: { ...reading, error: thrownFault(error) }, relation: null });
  }
}

async function answer({ inputs, download }: Request): Promise<void> {
  const stages = await firstStages(inputs.first);
  if (download === undefined) {
    await showFirst(stages, inputs);
    return showSecond(stages, await secondStages(inputs.second));
  }
  const view = viewOf(stages, inputs.view);
  send({ download: view ? await downloadOf(stages, view, download) : stages.reading });
}

addEventListener("message", async ({ data: request }: MessageEvent<Request>) => {
  await answer(request).catch((error) => {
    send({ [request.download ? "download" : "first"]: { notes: [], error: thrownFault(error) } });
  });
  send({ done: true });
});
