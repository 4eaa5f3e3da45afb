"""Writes the HDF5 test files beside this script, with h5py, as HamLib's files are written."""

import os

import h5py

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
