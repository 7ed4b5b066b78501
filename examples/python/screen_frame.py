"""Adds entrosol's columns to a pandas frame. It works as it is in KNIME's Python Script node.

Usage: python3 screen_frame.py [PATH_TO_ENTROSOL]
"""

import io
import subprocess
import sys

import pandas as pd


def screen(frame: pd.DataFrame, column: str, *options: str, entrosol: str = "entrosol") -> pd.DataFrame:
    """Returns the frame with the estimates for its column of SMILES strings or molblocks."""
    # Only the structures make the trip, so the frame's own columns keep their types.
    # Their positions go with them, so that a missing structure still makes a row.
    structures = pd.DataFrame({"structure": frame[column].to_numpy()}).to_csv(index_label="row")
    command = [entrosol, "screen", "--input-format", "csv", "--header", "--delimiter", ","]
    command += ["--structure-column", "structure", "--raw-text", "--quiet", *options]
    done = subprocess.run(command, input=structures, stdout=subprocess.PIPE, encoding="utf-8", check=True)

    estimates = pd.read_csv(io.StringIO(done.stdout), keep_default_na=False, na_values=[""])
    estimates = estimates.drop(columns=["row", "structure"]).set_axis(frame.index)
    estimates.columns = [f"entrosol_{name}" if name in frame else name for name in estimates]
    return pd.concat([frame, estimates], axis="columns")


if __name__ == "__main__":
    library = pd.DataFrame(
        {
            "name": ["aspirin", "caffeine", "unknown"],
            "smiles": ["CC(=O)Oc1ccccc1C(=O)O", "Cn1cnc2c1c(=O)n(C)c(=O)n2C", None],
        }
    )
    launcher = sys.argv[1] if len(sys.argv) > 1 else "entrosol"
    print(screen(library, "smiles", "--columns", "status,logs,limited_by", entrosol=launcher).to_string())
