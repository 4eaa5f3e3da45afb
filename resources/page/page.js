"use strict";
// An edge's number is 4 × its vertex + its letter's place in IXYZ, and vertices are numbered from the root down.
const LETTERS = "IXYZ";
const byId = (id) => document.getElementById(id);
let page, weights, step, timer = null, term = -1, edge = -1;

function element(tag, text, className = "") {
  return Object.assign(document.createElement(tag), { textContent: text, className });
}

/** By vertex, the weight of the ways to it from the root that agree with the first string, or where that has I, the second. */
function reach(targets, weightOf, first, second = first) {
  const arrived = new Float64Array(targets.length / 4), level = new Int32Array(arrived.length);
  arrived[0] = 1;
  for (let e = 0; e < targets.length; e++) {
    const from = e >> 2, k = level[from];
    if (targets[e] >= 0 && arrived[from] > 0 && agrees(e, first[k] === "I" ? second[k] : first[k])) {
      arrived[targets[e]] += arrived[from] * weightOf(e);
      level[targets[e]] = k + 1;
    }
  }
  return { arrived, level };
}

const agrees = (e, letter) => letter === undefined || letter === "I" || letter === LETTERS[e & 3];
const finished = () => page.stills.at(-1);
const zeta = (first, second) => reach(finished().targets, (e) => weights[e], first, second).arrived.at(-1);

/** NaN when a term is not covered. */
function variance() {
  if (!page.pairs) return page.variance ?? NaN;
  const strings = page.terms.map((each) => each.string), own = strings.map((string) => zeta(string));
  if (own.includes(0)) return NaN;
  let sum = 0;
  for (const [p, q, factor] of page.pairs) sum += (factor * zeta(strings[p], strings[q])) / own[p] / own[q];
  // What is left when the squared mean cancels the sum is rounding.
  return sum - page.squaredMean < 1e-13 * page.squaredMean ? 0 : sum - page.squaredMean;
}

function litEdges(still, string) {
  const open = (e) => (still !== finished() || weights[e] > 0 ? 1 : 0);
  const { arrived, level } = reach(still.targets, open, string);
  const leadsOn = new Set([arrived.length - 1]), lit = new Set();
  for (let e = still.targets.length - 1; e >= 0; e--) {
    if (leadsOn.has(still.targets[e]) && arrived[e >> 2] > 0 && open(e) && agrees(e, string[level[e >> 2]])) {
      leadsOn.add(e >> 2);
      lit.add(e);
    }
  }
  return lit;
}

function brief(value) {
  const size = Math.abs(value);
  return size === 0 ? "0" : size < 1e-3 || size >= 1e6 ? value.toExponential(2)
    : value.toLocaleString("en", { minimumSignificantDigits: 3, maximumSignificantDigits: 3 });
}

function zetaText(string) {
  const underflows = zeta(string) === 0 && litEdges(finished(), string).size > 0;
  return underflows ? "a ζ too small to compute" : `ζ\u00a0=\u00a0${brief(zeta(string))}`;
}

function weightText(weight) {
  return weight > 0 && weight < 5e-4 ? "<.001" : weight < 1 && weight >= 0.9995 ? ">.999" : weight.toFixed(3);
}

function showStep(wanted) {
  step = Math.max(0, Math.min(page.stills.length - 1, wanted));
  const still = page.stills[step];
  byId("picture").innerHTML = still.svg;
  byId("caption").replaceChildren(...still.caption.map(([text, pauli]) => element(pauli ? "code" : "span", text)));
  byId("position").textContent = `${step + 1} / ${page.stills.length}`;
  byId("scrub").value = step;
  byId("back").disabled = step === 0;
  byId("next").disabled = still === finished();
  for (const button of byId("stages").children) button.ariaPressed = button.textContent === still.stage;
  for (const line of byId("picture").querySelectorAll("path[data-edge]")) {
    line.dataset.width = line.getAttribute("stroke-width");
    if (still === finished() && page.edges.some(([e]) => e === +line.dataset.edge)) {
      const handle = line.cloneNode();
      handle.classList.add("handle");
      line.before(handle);
    }
  }
  showMarks();
}

/** The lit term and, on the finished diagram, the weights as they are now. */
function showMarks() {
  const still = page.stills[step], string = page.terms[term]?.string;
  const lit = string ? litEdges(still, string) : null;
  const editable = page.pairs && still === finished();
  const [now, atFirst] = !editable ? [] : [weights, page.weights].map((all) => {
    const { arrived } = reach(still.targets, (e) => all[e], "");
    return (e) => Math.sqrt(arrived[e >> 2] * all[e]);
  });
  for (const part of byId("picture").querySelectorAll("[data-edge]")) {
    const e = +part.dataset.edge;
    part.classList.toggle("unlit", lit !== null && !lit.has(e));
    if (part.classList.contains("handle")) {
      part.classList.toggle("chosen", e === edge);
      continue;
    }
    part.classList.toggle("lit", lit !== null && lit.has(e));
    if (editable && "weight" in part.dataset) part.textContent = weightText(weights[e]);
    if (editable && "width" in part.dataset) {
      part.setAttribute("stroke-width", Math.max(0.7, +part.dataset.width + page.widest * (now(e) - atFirst(e))));
    }
  }
  byId("lit").textContent = string
    ? `In the finished diagram, the paths that cover it have ${zetaText(string)}`
    : "Terms: choose one to light the paths that cover it";
}

function showVariance() {
  const own = variance(), rows = [["This diagram", own], ...page.rivals.map(([name, value]) => [name, value ?? Infinity])];
  const longest = Math.max(...rows.map(([, value]) => value).filter(Number.isFinite));
  const text = (value) => (Number.isNaN(value) ? "biased" : Number.isFinite(value) ? brief(value) : "too large");
  byId("variance").textContent = text(page.overflows ? Infinity : own);
  byId("variance").dataset.value = own;
  byId("bars").replaceChildren(...rows.flatMap(([name, value], row) => {
    const bar = element("div", "");
    bar.style.width = Number.isFinite(value) && value > 0 ? `${Math.max(1, (100 * value) / longest)}%` : "0";
    return [element("span", name), bar, element("span", row === 0 ? byId("variance").textContent : text(value))];
  }));
  byId("note").textContent = Number.isNaN(own) && !page.overflows
    ? "A term is never measured, so no number of shots gives the right energy." : page.note;
}

function chooseEdge(chosen) {
  edge = chosen;
  byId("edge").value = edge;
  byId("slider").value = weights[edge];
  byId("weight").value = +weights[edge].toPrecision(4);
  showMarks();
}

/** Its siblings keep their ratio. */
function setWeight(weight) {
  const siblings = [0, 1, 2, 3].map((code) => (edge & ~3) + code).filter((e) => e !== edge && finished().targets[e] >= 0);
  const ratio = siblings.some((e) => weights[e] > 0) ? [...weights] : page.weights;
  const others = siblings.reduce((sum, e) => sum + ratio[e], 0);
  for (const e of siblings) weights[e] = (1 - weight) * (others > 0 ? ratio[e] / others : 1 / siblings.length);
  weights[edge] = weight;
  showEdit();
}

function showEdit() {
  if (page.stills[step] === finished()) showMarks();
  else goTo(Infinity);
  showVariance();
}

function setPlaying(playing) {
  clearTimeout(timer);
  timer = !playing || page.stills[step] === finished() ? null : setTimeout(() => {
    showStep(step + 1);
    setPlaying(true);
  }, page.stills[step].hold);
  byId("play").textContent = timer === null ? "Play" : "Pause";
}

function goTo(wanted) {
  showStep(wanted);
  setPlaying(false);
}

function wireSteps() {
  byId("transport").hidden = byId("stages").hidden = page.stills.length === 1;
  byId("scrub").max = page.stills.length - 1;
  byId("scrub").oninput = (event) => goTo(+event.target.value);
  byId("back").onclick = () => goTo(step - 1);
  byId("next").onclick = () => goTo(step + 1);
  byId("play").onclick = () => {
    if (timer === null && page.stills[step] === finished()) showStep(0);
    setPlaying(timer === null);
  };
  for (const stage of new Set(page.stills.map((still) => still.stage))) {
    const button = byId("stages").appendChild(element("button", stage));
    button.onclick = () => goTo(page.stills.findLastIndex((still) => still.stage === stage));
  }
  document.onkeydown = (event) => {
    const direction = { ArrowLeft: -1, PageUp: -1, ArrowRight: 1, PageDown: 1 }[event.key];
    if (direction && !event.altKey && !event.target.matches("input, select")) {
      event.preventDefault();
      goTo(step + direction);
    }
  };
}

function wireTerms() {
  byId("listing").hidden = page.terms.length === 0;
  page.terms.forEach(({ label, coefficient }, index) => {
    const button = byId("terms").appendChild(element("button", coefficient)), letters = element("code", "");
    letters.append(...label.match(/(.)\1*/g).map((run) => element("span", run, LETTERS.includes(run[0]) ? run[0] : "I")));
    button.prepend(letters);
    button.onclick = () => {
      byId("terms").children[term]?.removeAttribute("aria-pressed");
      term = term === index ? -1 : index;
      if (term >= 0) button.ariaPressed = true;
      showMarks();
    };
  });
}

function wireWeights() {
  byId("edge").append(...page.edges.map(([e, name]) => new Option(name, e)));
  byId("edge").onchange = (event) => chooseEdge(+event.target.value);
  byId("picture").onclick = (event) => {
    const e = +event.target.dataset.edge;
    if (page.stills[step] === finished() && page.edges.some(([each]) => each === e)) chooseEdge(e);
  };
  byId("slider").oninput = (event) => setWeight(+(byId("weight").value = event.target.value));
  byId("weight").oninput = ({ target }) => {
    if (target.value !== "" && target.checkValidity()) {
      byId("slider").value = target.value;
      setWeight(+target.value);
    }
  };
  byId("reset").onclick = () => {
    weights = [...page.weights];
    chooseEdge(edge);
    showEdit();
  };
  chooseEdge(page.edges[0][0]);
}

async function start() {
  const packed = Uint8Array.from(atob(byId("data").textContent), (character) => character.charCodeAt(0));
  page = await new Response(new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
  weights = [...page.weights];
  wireSteps();
  wireTerms();
  showStep(Infinity);
  byId("editing").hidden = page.edges.length === 0;
  if (page.edges.length > 0) wireWeights();
  byId("results").hidden = !page.conditions;
  byId("conditions").textContent = `Variance per shot, ${page.conditions}`;
  showVariance();
  byId("loading").hidden = true;
  document.querySelector("main").hidden = false;
}

start();
