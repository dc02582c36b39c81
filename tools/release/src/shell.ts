/** Runs commands as a user would: in folders outside the checkout, with nothing of it in the environment. */
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { ROOT } from "./workspace.js";

/** What the running script added, as opposed to the user's own settings for reaching a registry. */
const SCRIPT_VARIABLE =
  /^(npm_(?!config_(registry|cache|userconfig|.*proxy)$)|NODE_PATH$|INIT_CWD$|TURBO_HASH$|GIT_(?!CONFIG|SSL))/;

function userEnvironment(): NodeJS.ProcessEnv {
  const path = (process.env.PATH ?? "").split(delimiter).filter((folder) => !folder.includes("node_modules"));
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !SCRIPT_VARIABLE.test(name))),
    PATH: path.join(delimiter),
    NO_COLOR: "1",
    TURBO_TELEMETRY_DISABLED: "1",
    npm_config_audit: "false",
    npm_config_fund: "false",
    npm_config_update_notifier: "false",
  };
}

export class Shell {
  readonly folder: string;
  readonly environment: NodeJS.ProcessEnv;

  constructor(folder: string, environment: NodeJS.ProcessEnv = userEnvironment()) {
    this.folder = folder;
    this.environment = environment;
  }

  static temporary(): Shell {
    return new Shell(realpathSync(mkdtempSync(join(tmpdir(), "ptdfa-release-"))));
  }

  /** A shell in a new folder within this one. */
  within(name: string): Shell {
    mkdirSync(join(this.folder, name));
    return new Shell(join(this.folder, name), this.environment);
  }

  /** As `within`, with the package.json of a project that has nothing installed. */
  newProject(name: string): Shell {
    const project = this.within(name);
    project.write("package.json", '{ "private": true }\n');
    return project;
  }

  /** Returns standard output, or throws with all that was printed. */
  run(command: string): string {
    const options = { cwd: this.folder, env: this.environment, encoding: "utf8", timeout: 540_000 } as const;
    const { status, stdout, stderr, error } = spawnSync("bash", ["-eo", "pipefail", "-c", command], options);
    if (status !== 0) throw new Error(`${command} failed: ${error?.message ?? status}\n${stderr}${stdout}`);
    return stdout;
  }

  write(name: string, text: string): void {
    writeFileSync(join(this.folder, name), text);
  }

  commit(message: string): void {
    this.run(`git add --all && git commit --quiet --message "${message}"`);
  }

  /** A new repository that holds the checkout's files as they are now, committed or not, and nothing built. */
  freshClone(): Shell {
    const clone = this.within("clone");
    const names = new Shell(ROOT).run("git ls-files -z --cached --others --exclude-standard").split("\0");
    for (const name of names) {
      if (name !== "" && existsSync(join(ROOT, name))) cpSync(join(ROOT, name), join(clone.folder, name));
    }
    clone.run("git init --quiet --initial-branch main && git config commit.gpgSign false");
    clone.run("git config user.name test && git config user.email test@example.invalid");
    clone.commit("Copy the checkout");
    return clone;
  }

  /**
   * Installs programs that only these tests need, and that would slow every install of the workspace.
   * The date holds their own dependencies still, as a lock file would. Returns the folder of their commands.
   */
  installTools(...packages: string[]): string {
    const tools = this.newProject("tools");
    tools.run(`npm install --ignore-scripts --before 2026-12-21 ${packages.join(" ")}`);
    return join(tools.folder, "node_modules/.bin");
  }

  remove(): void {
    rmSync(this.folder, { recursive: true, force: true });
  }
}
