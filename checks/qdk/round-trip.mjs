import { execFileSync } from "node:child_process";
import { readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { QscEventTarget, getCompiler, loadWasmModule } from "qsharp-lang";

const SHOTS = 24000;
const [a, b, c] = [0.7, 1.1, 2.5];

// Qubits 0 and 1 are in cos(a/2)|00> + sin(a/2) e^(ib)|11>, and qubit 2 is turned by c about X.
const PREPARATION = `ry(${a}) q[0];\nrz(${b}) q[0];\ncx q[0], q[1];\nrx(${c}) q[2];`;

// Each term with qubit 0 leftmost, its coefficient, and its mean in that state.
const TERMS = [
  ["ZII", 1, Math.cos(a)],
  ["IIZ", 4, Math.cos(c)],
  ["IIY", -2, -Math.sin(c)],
  ["XXI", 1.5, Math.sin(a) * Math.cos(b)],
  ["XYZ", 3, Math.sin(a) * Math.sin(b) * Math.cos(c)],
  ["ZZY", 0.5, -Math.sin(c)],
];
const exact = TERMS.reduce((sum, [, coefficient, mean]) => sum + coefficient * mean, 0);

const pauliscope = (...args) => execFileSync("java", ["-jar", process.argv[2], ...args], { encoding: "utf8" });

await loadWasmModule(readFileSync("node_modules/qsharp-lang/lib/web/qsc_wasm_bg.wasm"));
const compiler = await getCompiler();

async function countsOf(circuit) {
  const source = circuit.replace("// Prepare the state here.", PREPARATION);
  const shots = Number(circuit.match(/shots (\d+)/)[1]);
  const events = new QscEventTarget(true);
  await compiler.run({ sources: [["main.qasm", source]], languageFeatures: [], projectType: "openqasm" }, "", shots, events);
  const counts = {};
  for (const shot of events.getResults()) {
    if (!shot.success) throw new Error(JSON.stringify(shot.result));
    counts[shot.result] = (counts[shot.result] ?? 0) + 1;
  }
  return counts;
}

let failed = false;
for (const order of ["leftmost", "rightmost"]) {
  const written = (label) => (order === "leftmost" ? label : [...label].reverse().join(""));
  writeFileSync("h.txt", TERMS.map(([label, coefficient]) => `${coefficient} ${written(label)}\n`).join(""));
  const input = ["h.txt", "--qubit-order", order];
  for (const dialect of ["qasm2", "qasm3"]) {
    pauliscope("schedule", ...input, "--shots", `${SHOTS}`, "--dialect", dialect, "-o", "circuits.zip");
    rmSync("circuits", { recursive: true, force: true });
    execFileSync("unzip", ["-q", "circuits.zip", "-d", "circuits"]);
    const results = [];
    for (const name of readdirSync("circuits").filter((name) => name.endsWith(".qasm")).sort()) {
      results.push(await countsOf(readFileSync(`circuits/${name}`, "utf8")));
    }
    writeFileSync("counts.json", JSON.stringify(results));
    const estimate = (...flags) =>
      JSON.parse(pauliscope("estimate", ...input, "counts.json", "--schedule", "circuits.zip", "--json", ...flags));
    const hits = ({ energy, standardError }) => Math.abs(energy - exact) < 4 * standardError;
    const [reversed, asPrinted] = [estimate("--reverse-bits"), estimate()];
    const passed = hits(reversed) && !hits(asPrinted);
    failed ||= !passed;
    console.log(
      `${passed ? "ok    " : "FAILED"} ${dialect}, qubit 0 ${order}: ${reversed.energy.toFixed(3)} ± ` +
        `${reversed.standardError.toFixed(3)}, exact ${exact.toFixed(3)}, as printed ${asPrinted.energy.toFixed(3)}`,
    );
  }
}
process.exit(failed ? 1 : 0);
