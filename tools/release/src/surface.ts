import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { entryPointsOf, folderOf } from "./workspace.js";

/**
 * The signature of all that a built package exports, and of the types that those refer to, as API Extractor reports
 * them. What has no doc comment is marked "(undocumented)".
 */
export function surfaceOf(name: string): string {
  const folder = folderOf(name);
  const scratch = mkdtempSync(join(tmpdir(), "ptdfa-surface-"));
  const entry = join(scratch, "entry.d.mts");
  const reExports = entryPointsOf(name).map(([, file]) => `export * from ${JSON.stringify(relative(scratch, file))};`);
  writeFileSync(entry, reExports.join("\n"));
  const compilerOptions = { module: "nodenext", lib: ["es2023"], types: [] };
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(folder, "package.json"),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: entry,
      newlineKind: "lf",
      compiler: { overrideTsconfig: { compilerOptions, files: [entry] } },
      apiReport: {
        enabled: true,
        reportFileName: "surface",
        reportFolder: scratch,
        reportTempFolder: scratch,
        includeForgottenExports: true,
      },
    },
  });
  Extractor.invoke(config, {
    localBuild: true,
    messageCallback: (message) => {
      message.handled = true;
    },
  });
  const report = readFileSync(join(scratch, "surface.api.md"), "utf8");
  rmSync(scratch, { recursive: true });
  const declarations = report.slice(report.indexOf("```ts") + 5, report.lastIndexOf("```"));
  return `${declarations.replace(/^\/\/ (@public|\(No @packageDocumentation.*)\n/gm, "").trim()}\n`;
}

/** The exports in a surface that have no doc comment. */
export function undocumented(surface: string): string[] {
  return Array.from(surface.matchAll(/^\/\/ @public \(undocumented\)\n(export .*)/gm), (match) => match[1]);
}
