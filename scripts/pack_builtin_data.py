"""Writes data/germany-2019.bin from the oemof.solph 0.6.5 source archive.

pip download --no-deps --no-binary oemof.solph oemof.solph==0.6.5
python3 scripts/pack_builtin_data.py oemof_solph-0.6.5.tar.gz
"""

import csv
import io
import struct
import sys
import tarfile
from pathlib import Path

MEMBER = "oemof_solph-0.6.5/tutorials/introductory/district_heating_supply/input_data.csv"
TARGET = Path(__file__).parent.parent / "data" / "germany-2019.bin"


def pack(rows: list[dict[str, str]], column: str, scale: int) -> bytes:
    values = [float(row[column]) * scale for row in rows]
    if any(abs(value - round(value)) > 1e-6 for value in values):
        sys.exit(f"{column} has more decimals than the format keeps")
    return struct.pack(f"<{len(values)}h", *map(round, values))


def main(archive_path: str) -> None:
    with tarfile.open(archive_path) as archive:
        member = archive.extractfile(MEMBER)
        if member is None:
            sys.exit(f"{MEMBER} is not in the archive")
        rows = list(csv.DictReader(io.TextIOWrapper(member, "utf-8"), delimiter=";"))
    TARGET.write_bytes(pack(rows, "el_spot_price", 100) + pack(rows, "heat demand", 1000))


if __name__ == "__main__":
    main(sys.argv[1])
