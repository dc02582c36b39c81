// Serves the built page on loopback: `node serve.js [PORT]`. The page needs no server; this only gives it an address.
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { fileURLToPath } from "node:url";

const HOST = "127.0.0.1";
const PAGE = fileURLToPath(new URL("dist/index.html", import.meta.url));
const port = process.argv.at(2) ?? "4173";

if (!/^\d{1,5}$/.test(port) || Number(port) > 65535 || process.argv.length > 3) {
  console.error("Usage: npm run playground [-- PORT]");
  process.exit(2);
}

const server = createServer((request, response) => {
  if (/^\/(?:index\.html)?(?:\?|$)/.test(request.url)) {
    response.writeHead(200, { "content-type": "text/html; charset=utf-8" }).end(readFileSync(PAGE));
  } else response.writeHead(404).end();
});

server.on("listening", () => {
  console.log(`The playground is at http://${HOST}:${server.address().port}/ (Ctrl-C stops it).`);
  console.log(`It is one file, which also opens from disk: ${PAGE}`);
});
server.on("error", (error) => {
  if (error.code !== "EADDRINUSE") throw error;
  console.log(`Port ${port} is taken, so another is used.`);
  server.listen(0, HOST);
});
server.listen(Number(port), HOST);
