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

const pauliscope = (...args) => execFileSync("java", ["-jar", process.argv[2], ...args], { encoding: "utf8", stdio: "pipe" });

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

// By qubit, how often a 0 is read as 1 and a 1 as 0. They differ, so that a wrong order of qubits shows.
const MISREADING = [
  [0.01, 0.04],
  [0.03, 0.02],
  [0.05, 0.14],
];

let seed = 1;
const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;

// The QDK prints classical bit 0 first, and the circuit says which qubit each bit holds.
function misread(counts, circuit) {
  const qubitOf = [];
  for (const line of circuit.split("\n").filter((line) => /^(measure|c\[)/.test(line))) {
    qubitOf[Number(line.match(/c\[(\d+)]/)[1])] = Number(line.match(/q\[(\d+)]/)[1]);
  }
  const noisy = {};
  for (const [printed, shots] of Object.entries(counts)) {
    const bits = printed.match(/Zero|One/g).map((word) => Number(word === "One"));
    for (let shot = 0; shot < shots; shot++) {
      const read = bits.map((bit, c) => bit ^ Number(random() < MISREADING[qubitOf[c]][bit])).join("");
      noisy[read] = (noisy[read] ?? 0) + 1;
    }
  }
  return noisy;
}

async function run(input, options, noise = (counts) => counts) {
  pauliscope("schedule", ...input, "--shots", `${SHOTS}`, ...options, "-o", "circuits.zip");
  rmSync("circuits", { recursive: true, force: true });
  execFileSync("unzip", ["-q", "circuits.zip", "-d", "circuits"]);
  const results = [];
  for (const name of readdirSync("circuits").filter((name) => name.endsWith(".qasm")).sort()) {
    const circuit = readFileSync(`circuits/${name}`, "utf8");
    results.push(noise(await countsOf(circuit), circuit));
  }
  writeFileSync("counts.json", JSON.stringify(results));
  return (...flags) =>
    JSON.parse(pauliscope("estimate", ...input, "counts.json", "--schedule", "circuits.zip", "--json", ...flags));
}

let failed = false;
function check(what, right, wrong, wrongName) {
  const hits = (energy) => Math.abs(energy - exact) < 4 * right.standardError;
  const passed = hits(right.energy) && !hits(wrong);
  failed ||= !passed;
  console.log(
    `${passed ? "ok    " : "FAILED"} ${what}: ${right.energy.toFixed(3)} ± ${right.standardError.toFixed(3)}, ` +
      `exact ${exact.toFixed(3)}, ${wrongName} ${wrong.toFixed(3)}`,
  );
}

writeFileSync("device.csv", `qubit,zero_read_as_one,one_read_as_zero\n${MISREADING.map((rates, q) => `${q},${rates}\n`).join("")}`);
for (const order of ["leftmost", "rightmost"]) {
  const written = (label) => (order === "leftmost" ? label : [...label].reverse().join(""));
  writeFileSync("h.txt", TERMS.map(([label, coefficient]) => `${coefficient} ${written(label)}\n`).join(""));
  const input = ["h.txt", "--qubit-order", order];
  for (const dialect of ["qasm2", "qasm3"]) {
    const estimate = await run(input, ["--dialect", dialect]);
    check(`${dialect}, qubit 0 ${order}`, estimate("--reverse-bits"), estimate().energy, "as printed");
  }
  const device = ["--readout", "device.csv", "--layout", "0,1,2"];
  const byFile = (await run(input, ["--dialect", "qasm3", ...device], misread))("--reverse-bits", ...device);
  check(`flipped bits and a calibration file, qubit 0 ${order}`, byFile, byFile.uncorrectedEnergy, "uncorrected");
  const own = (await run(input, ["--dialect", "qasm2", "--calibrate", "--block", "1000", ...device], misread))("--reverse-bits");
  check(`flipped bits, blocks and calibration circuits, qubit 0 ${order}`, own, own.uncorrectedEnergy, "uncorrected");
}
process.exit(failed ? 1 : 0);
