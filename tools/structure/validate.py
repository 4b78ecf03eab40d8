"""Validates JSON files against the shipped schema, and parses their equations with KaTeX.

    python -m tools.structure.validate FILE_OR_FOLDER...

It needs PyPI's jsonschema-rs, and Debian's nodejs and libjs-katex. `.ci/run` installs them.
"""

import json
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

import jsonschema_rs

SCHEMA = Path(__file__).parents[2] / "docs" / "structure.schema.json"
KATEX = "/usr/share/javascript/katex/katex.js"
# The share of the equations that must parse.
LEAST_PARSED = 0.99
# Reads a list of equations, and prints a list with KaTeX's complaint, or null, for each.
PARSE = """
const katex = require(process.argv[1]);
console.warn = () => {};
const complaint = (latex) => {
  try { katex.renderToString(latex, { strict: false }); return null; }
  catch (error) { return error.message; }
};
console.log(JSON.stringify(JSON.parse(require("fs").readFileSync(0, "utf8")).map(complaint)));
"""


def equations(value: object) -> Iterator[str]:
    """Yields the LaTeX of each equation in a JSON value, whether it is a block or a span."""
    if isinstance(value, dict):
        if "script" in value:
            yield value.get("latex") or value["text"]
        else:
            yield from equations(list(value.values()))
    elif isinstance(value, list):
        for item in value:
            if isinstance(item, dict | list):
                yield from equations(item)


def complaints(all_latex: list[str]) -> list[str]:
    """Returns what KaTeX says of the equations that it cannot parse."""
    command = ["node", "-e", PARSE, KATEX]
    printed = subprocess.check_output(command, input=json.dumps(all_latex), text=True)
    return [complaint for complaint in json.loads(printed) if complaint]


def main(arguments: list[Path]) -> int:
    """Returns 1 if a check fails, and 2 if the arguments name no JSON file."""
    files = [file for path in arguments for file in sorted(path.rglob("*.json"))]
    files += [path for path in arguments if path.is_file()]
    if not files:
        print("error: there is no JSON file to validate", file=sys.stderr)
        return 2
    validator = jsonschema_rs.validator_for(json.loads(SCHEMA.read_bytes()))
    valid = 0
    distinct: set[str] = set()
    for file in files:
        document = json.loads(file.read_bytes())
        distinct.update(equations(document))
        if validator.is_valid(document):
            valid += 1
        else:
            print(f"{file}: invalid at {next(validator.iter_errors(document)).instance_path}")
    rejected = complaints(sorted(distinct))
    parsed = len(distinct) - len(rejected)
    print(*rejected, f"{valid} of {len(files)} files are valid", sep="\n")
    print(f"{parsed} of {len(distinct)} distinct equations parse")
    return int(valid < len(files) or parsed < LEAST_PARSED * len(distinct))


if __name__ == "__main__":
    sys.exit(main([Path(argument) for argument in sys.argv[1:]]))
