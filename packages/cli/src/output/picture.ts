/** Pictures. This file is loaded only for them. */
import { type Dfa, type Nfa, PtdfaError } from "@ptdfa/core";
import { type PictureOptions, toPicture } from "@ptdfa/io";
import { Failure } from "../system/failure.js";

/** Graphviz is megabytes of WebAssembly, so it is loaded only once the picture is known to fit. */
async function graphviz(dot: string): Promise<string> {
  const { instance } = await import("@viz-js/viz");
  return (await instance()).renderString(dot, { format: "json0" });
}

export async function svgOf(automaton: Dfa | Nfa, options: PictureOptions): Promise<string> {
  try {
    return await toPicture(automaton, graphviz, options);
  } catch (error) {
    if (!(error instanceof PtdfaError && error.code === "SIZE_LIMIT")) throw error;
    throw new Failure(error.reason, "Write it with ptdfa convert --to dot, and give that to Graphviz.");
  }
}
