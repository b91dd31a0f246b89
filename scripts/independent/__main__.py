"""Works out the figures of engine/src/test/resources/independent: python3 scripts/independent [MODEL ...]

Each line of those files is a design's settings; this writes its checks after a bar. It needs Python 3.9 and NumPy.
"""
import sys

sys.dont_write_bytecode = True
import joints
import layers
import members
import panels
import structures
from rules import COMMON, ROOT, Settings

MODELS = vars(joints) | vars(layers) | vars(members) | vars(panels) | vars(structures)

for path in sorted((ROOT / "engine/src/test/resources/independent").glob("*.txt")):
    model = MODELS.get(path.stem.replace("-", "_"))
    if model and path.stem in (sys.argv[1:] or [path.stem]):
        lines = []
        for line in path.read_text(encoding="utf-8").splitlines():
            if "=" in line and not line.startswith("#"):
                given = line.split("|")[0].strip()
                checks = model(Settings(f"{COMMON} {model.__doc__} {given}"))
                line = given + " | " + " ".join(f"{key}={figure:.8g}" for key, figure in checks.items())
            lines.append(line + "\n")
        path.write_text("".join(lines), encoding="utf-8")
