"""Writes the files beside it, with Qiskit 2.5, Aer 0.17, qiskit-ibm-runtime 0.50 and Cirq 1.7.

Qubit k has the coefficient 2**k on Z, and qubits 0, 1, 3, 8 and 9 are flipped.
"""

import json
from pathlib import Path

import cirq
from qiskit import ClassicalRegister, QuantumCircuit, QuantumRegister
from qiskit.primitives import BackendSamplerV2
from qiskit.quantum_info import SparsePauliOp
from qiskit_aer import AerSimulator
from qiskit_ibm_runtime import RuntimeEncoder

QUBITS, FLIPPED, SHOTS = 10, (0, 1, 3, 8, 9), 12


def write(name, content):
    Path(__file__).with_name(name).write_text(f"{content}\n")


terms = [("Z", [k], 2**k) for k in range(QUBITS)]
write("qiskit.txt", SparsePauliOp.from_sparse_list(terms, QUBITS).to_list())
registers = ClassicalRegister(3, "z"), ClassicalRegister(7, "a")
circuit = QuantumCircuit(QuantumRegister(QUBITS), *registers)
circuit.x(FLIPPED)
circuit.measure(range(QUBITS), range(QUBITS))
sampled = BackendSamplerV2(backend=AerSimulator()).run([circuit], shots=SHOTS).result()
write("qiskit-download.json", json.dumps(sampled, cls=RuntimeEncoder))
result = AerSimulator().run(circuit, shots=SHOTS).result()
write("qiskit-printed.txt", repr(result))
write("qiskit-dict.txt", result.to_dict())

line = cirq.LineQubit.range(QUBITS)
write("cirq.txt", repr(sum(2**k * cirq.Z(line[k]) for k in range(QUBITS))))
flips = [cirq.X(line[k]) for k in FLIPPED]
together = cirq.Simulator().run(cirq.Circuit(flips, cirq.measure(*line, key="m")), repetitions=SHOTS)
apart = cirq.Simulator().run(cirq.Circuit(flips, cirq.measure_each(*line)), repetitions=SHOTS)
write("cirq-together.json", cirq.to_json(together, indent=None))
write("cirq-apart.json", cirq.to_json(apart, indent=None))
write("cirq-printed.txt", together)
write("cirq-repr.txt", repr(together))
