"""Writes the HDF5 test files beside this script, with h5py, in the layouts of HamLib and PennyLane."""

import os

import h5py
import numpy

os.chdir(os.path.dirname(os.path.abspath(__file__)))

with h5py.File("several.hdf5", "w") as file:
    file["pair"] = "(0.5+0j) [X0 Z1] +\n(-2+0j) [Z0]"
    file["spins/chain/idle"] = "1.5 [] +\n1.0 [Z0]"
    file["spins/chain/idle"].attrs["nqubits"] = 3
    file["spins/fermionic"] = "0.5 [0^ 1] +\n0.5 [1^ 0]"
    file["spins/numbers"] = [1.0, 2.0]
    file["spins/chain/loop"] = file["spins"]
    file["elsewhere"] = h5py.ExternalLink("single.hdf5", "/only")

with h5py.File("single.hdf5", "w") as file:
    file["only"] = "0.25 [Y0 Y1]"

with h5py.File("numbers.hdf5", "w") as file:
    file["values"] = [1.0, 2.0]

with h5py.File("user-block.hdf5", "w", userblock_size=1024) as file:
    file["only"] = "0.25 [Y0 Y1]"


def operators(group, parts):
    """PennyLane's layout. A part is a class with its wires, or with its parts and perhaps their coefficients."""
    group["op_class_names"] = [part[0] for part in parts]
    group["op_wire_labels"] = [part[1] if isinstance(part[1], str) else "null" for part in parts]
    for index, (name, content, *coefficients) in enumerate(parts):
        if isinstance(content, str):
            group[f"op_{index}"] = h5py.Empty("f")
            continue
        inner = group.create_group(f"op_{index}")
        operators(inner, content)
        if coefficients:
            inner["sprod_scalar" if name == "SProd" else "hamiltonian_coeffs"] = coefficients[0]


with h5py.File("pennylane.hdf5", "w", libver=("v108", "v108")) as file:
    file.attrs["qml.data.type_id"] = "dataset"
    file["molname"] = "Made up"
    terms = [("Identity", "[0]"), ("PauliZ", "[0]"), ("Tensor", [("PauliX", "[0]"), ("PauliY", "[2]")])]
    operators(file.create_group("hamiltonian"), [("Hamiltonian", terms, [-1.5, 0.25, -1e-5])])
    product = ("Prod", [("PauliX", '["a"]'), ("PauliZ", '["b"]')])
    summands = [("SProd", [product], [2 + 0j]), ("PauliY", '["b"]')]
    operators(file.create_group("tapered_hamiltonian"), [("Sum", summands)])
    operators(file.create_group("dipole_op/0"), [("LinearCombination", [("PauliZ", "[0]")], [3])])
    operators(file.create_group("gates/0"), [("Hadamard", "[0]")])

with h5py.File("pennylane-trees.hdf5", "w", libver=("v108", "v108")) as file:
    file.attrs["qml.data.type_id"] = "dataset"
    file["hamiltonian/treedef"] = numpy.void(b'["qml.SProd",[],[null,["qml.PauliX",[[0],[]],[]]]]')
    file["hamiltonian/leaves"] = [2.0]
    file["hamiltonian"].attrs["qml.data.type_id"] = "pytree"
    operators(file.create_group("number_op"), [("PauliZ", "[0]")])
