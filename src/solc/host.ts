// The child process that holds one soljson.js. It prints the compiler's version, then answers each line of standard
// JSON with a line. It ends when its input does, so it cannot outlive the review.
import { setFlagsFromString } from "node:v8";
import { onLines } from "./lines.js";
import { loadSoljson } from "./soljson.js";

const { stdin, stdout, stderr, argv } = process;

// A review runs a small part of the compiler, and briefly: checking all of it and optimising early cost more than they gain.
setFlagsFromString("--wasm-lazy-validation");
setFlagsFromString("--wasm-tiering-budget=60000000");

function fail(error: unknown): never {
  stderr.write(`\n${String(error).slice(0, 500)}\n`);
  process.exit(1);
}

try {
  // Emscripten reports through the console, which must not mix with the answers.
  console.log = console.error;
  const solc = loadSoljson(argv[2] ?? "");
  stdout.write(`${solc.version}\n`);
  onLines(stdin, (request) => {
    try {
      stdout.write(solc.compile(request));
      stdout.write("\n");
    } catch (error) {
      fail(error);
    }
  });
} catch (error) {
  fail(error);
}
