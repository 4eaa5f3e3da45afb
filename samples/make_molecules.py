"""Writes the FCIDUMP samples into this folder and prints their full-CI energies.

With Debian's psi4 package:

    PYTHONPATH=/usr/lib/x86_64-linux-gnu /usr/bin/python3 samples/make_molecules.py
"""

import math
import os
import tempfile

import psi4

SAMPLES = os.path.dirname(os.path.abspath(__file__))


def pyramid(bond, angle):
    """Ammonia's Cartesian geometry, with one hydrogen in a mirror plane."""
    radius = 2 * bond * math.sin(math.radians(angle) / 2) / math.sqrt(3)
    height = math.sqrt(bond**2 - radius**2)
    turns = [2 * math.pi * k / 3 for k in range(3)]
    return "N 0 0 0\n" + "\n".join(
        f"H {radius * math.cos(turn):.12f} {radius * math.sin(turn):.12f} {-height:.12f}" for turn in turns
    )


# Name, basis, charge, multiplicity, geometry in angstrom.
MOLECULES = [
    ("h2", "sto-3g", 0, 1, "H\nH 1 0.735"),
    ("h2-631g", "6-31g", 0, 1, "H\nH 1 0.7462"),
    ("lih", "sto-3g", 0, 1, "Li\nH 1 1.548"),
    ("beh2", "sto-3g", 0, 1, "Be 0 0 0\nH 0 0 1.3038\nH 0 0 -1.3038"),
    ("h2o", "sto-3g", 0, 1, "O\nH 1 1.02851835\nH 1 1.02851835 2 96.7791786"),
    ("nh3", "sto-3g", 0, 1, pyramid(1.012, 106.7)),
    ("heh-cation", "sto-3g", 1, 1, "He\nH 1 0.775"),
    ("h3", "sto-3g", 0, 2, "H 0 0 0\nH 0 0 0.93\nH 0 0 -0.93"),
]

STRETCHED_H2 = [
    (f"h2-stretched/h2-{bond:.2f}", "sto-3g", 0, 1, f"H\nH 1 {bond}") for bond in (0.5, 0.75, 1, 1.25, 1.5, 2, 2.5, 3)
]


def chain(atoms, bond):
    return "\n".join(f"H 0 0 {bond * k:.4f}" for k in range(atoms))


# For the benchmark alone, which checks the methods' constants on them.
TRIALS = [
    (f"trials/{name}", "sto-3g", 0, 1, geometry)
    for name, geometry in [
        ("h4", chain(4, 1)),
        ("h4-stretched", chain(4, 2)),
        ("h6", chain(6, 1)),
        ("h6-stretched", chain(6, 1.8)),
        ("lih-stretched", "Li\nH 1 3"),
        ("h2o-stretched", "O\nH 1 1.8\nH 1 1.8 2 104.5"),
        ("n2", "N\nN 1 1.098"),
        ("n2-stretched", "N\nN 1 1.6"),
    ]
]


def by_energy(energies):
    """The new index of each orbital, both counted from 1. Psi4 lists orbitals by symmetry."""
    flat = [round(float(energy), 8) for block in energies.nph for energy in block]
    order = sorted(range(len(flat)), key=flat.__getitem__)
    return {old + 1: new + 1 for new, old in enumerate(order)}


def renumbering(wfn):
    up = by_energy(wfn.epsilon_a())
    if wfn.same_a_b_orbs():
        return up
    down = by_energy(wfn.epsilon_b())
    return {**{2 * old - 1: 2 * new - 1 for old, new in up.items()}, **{2 * old: 2 * new for old, new in down.items()}}


def rewritten(dump, new_index):
    """The same integrals with the orbitals in order of energy, and each symmetric copy once."""
    header, body = dump.split("&END\n")
    integrals = {}
    for row in body.splitlines():
        value, *indices = row.split()
        p, q, r, s = (new_index.get(int(index), 0) for index in indices)
        first, second = sorted([(max(p, q), min(p, q)), (max(r, s), min(r, s))], reverse=True)
        integrals.setdefault(first + second, float(value))
    # The symmetry labels would be out of order, and nothing here needs them.
    settings = [line for line in header.splitlines() if not line.startswith(("ORBSYM", "ISYM"))]
    rows = sorted(integrals.items(), key=lambda item: (item[0].count(0), item[0]))
    lines = [f"{value:24.16e}" + "".join(f"{index:4d}" for index in indices) for indices, value in rows]
    return "\n".join([" ".join(settings), "&END", *lines]) + "\n"


def make(name, basis, charge, multiplicity, geometry):
    psi4.core.clean()
    molecule = psi4.geometry(f"{charge} {multiplicity}\n{geometry}")
    closed_shell = multiplicity == 1
    psi4.set_options({"basis": basis, "scf_type": "pk", "e_convergence": 1e-12, "d_convergence": 1e-10})
    psi4.set_options({"reference": "rhf" if closed_shell else "uhf"})
    _, wfn = psi4.energy("scf", return_wfn=True)
    with tempfile.TemporaryDirectory() as folder:
        path = os.path.join(folder, "FCIDUMP")
        psi4.fcidump(wfn, path)
        with open(path) as dump, open(os.path.join(SAMPLES, name + ".fcidump"), "w") as sample:
            sample.write(rewritten(dump.read(), renumbering(wfn)))
    psi4.core.clean()
    psi4.set_options({"reference": "rhf" if closed_shell else "rohf", "ci_maxiter": 300})
    # Davidson's iteration stalls in a space of a few determinants, which can be diagonalised whole.
    psi4.set_options({"diag_method": "rsp" if wfn.nmo() == 2 else "sem"})
    print(f"{name:22} {psi4.energy('fci'):.10f}  nuclear repulsion {molecule.nuclear_repulsion_energy():.10f}")


# Psi4 leaves files in the working folder, some of them on exit.
os.chdir(tempfile.gettempdir())
psi4.core.be_quiet()
for series in ("h2-stretched", "trials"):
    os.makedirs(os.path.join(SAMPLES, series), exist_ok=True)
for arguments in MOLECULES + STRETCHED_H2 + TRIALS:
    make(*arguments)
