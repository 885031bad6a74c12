// The twin of server.st, on Node's http.
import { createServer } from "node:http";

function work(count) {
  let state = 1;
  for (let each = 1; each <= count; each++) state = (state * 75 + each) % 65537;
  return state;
}

function milliseconds() {
  const start = performance.now();
  globalThis.kept = work(1000000);
  return performance.now() - start;
}

const steps = Math.floor(1000000 / Math.min(...Array.from({ length: 20 }, milliseconds)));
const server = createServer({ keepAliveTimeout: 600000 }, (request, response) => {
  const state = request.url === "/work" ? work(steps) : 0;
  response.setHeader("Content-Type", "application/json");
  response.end(JSON.stringify({ message: "Hello", state }));
});
server.listen({ host: "127.0.0.1", port: 0, backlog: 4096 }, () => console.log(server.address().port));
