import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { Shell } from "./shell.js";

/** A Verdaccio on loopback. It has no uplink, so it knows only what is published to it. */
export interface Registry {
  /** A shell in the same folder whose npm and pnpm know this registry alone, and none of the user's settings. */
  confine(shell: Shell): Shell;
  /** Every `name@version` of these packages that has been published. */
  published(names: readonly string[]): Promise<string[]>;
  stop(): Promise<void>;
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

/** No connection is kept, since one would go stale while a command blocks this process. */
function get(url: string): Promise<Response> {
  return fetch(url, { headers: { connection: "close" } });
}

function confine(folder: string, url: string, home: Shell): Shell {
  const shell = new Shell(folder, {
    PATH: home.environment.PATH,
    HOME: home.folder,
    CI: "true",
    NO_COLOR: "1",
    npm_config_registry: url,
    npm_config_userconfig: join(home.folder, "user.npmrc"),
    npm_config_globalconfig: join(home.folder, "global.npmrc"),
  });
  assert.equal(shell.run("npm config get registry").trim(), url);
  assert.equal(shell.run("npm config get @ptdfa:registry").trim(), "undefined");
  return shell;
}

export async function startRegistry(parent: Shell): Promise<Registry> {
  const verdaccio = join(parent.installTools("verdaccio@6.8.0"), "verdaccio");
  const home = parent.within("registry");
  const address = `127.0.0.1:${await freePort()}`;
  const url = `http://${address}/`;
  const packages = { "@ptdfa/*": { access: "$all", publish: "$all" } };
  const config = { storage: "./storage", uplinks: {}, packages, web: { enable: false }, max_body_size: "50mb" };
  home.write("config.yaml", JSON.stringify(config));
  // The clients insist on a token, although this registry asks for none.
  home.write("user.npmrc", `//${address}/:_authToken=none\naudit=false\nupdate-notifier=false\n`);
  home.write("global.npmrc", "");
  const server = spawn(process.execPath, [verdaccio, "--config", "./config.yaml", "--listen", url], {
    cwd: home.folder,
    env: { HOME: home.folder, NODE_NO_WARNINGS: "1" },
    stdio: ["ignore", "ignore", "inherit"],
  });
  const exited = once(server, "exit");
  for (let tries = 0; !(await get(`${url}-/ping`).catch(() => undefined))?.ok; tries++) {
    if (tries === 300 || server.exitCode !== null) {
      server.kill();
      throw new Error("Verdaccio did not start");
    }
    await setTimeout(200);
  }
  return {
    confine: (shell) => confine(shell.folder, url, home),
    async published(names) {
      const lists = names.map(async (name) => {
        const { versions = {} } = (await (await get(url + name)).json()) as { versions?: object };
        return Object.keys(versions).map((version) => `${name}@${version}`);
      });
      return (await Promise.all(lists)).flat();
    },
    async stop() {
      server.kill();
      await exited;
    },
  };
}
