#!/usr/bin/env bash
# Installs rulekit outside the checkout, from a wheel and from a git URL, and writes the main report with each.
# The dependencies are at the lowest versions that pyproject.toml declares, and the main commands run on them.
set -euo pipefail
checkout=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
export RULEKIT_CACHE="$scratch/cache" PIP_DISABLE_PIP_VERSION_CHECK=1

"${PYTHON:-python3}" -m venv env
env/bin/pip wheel --quiet --no-deps --wheel-dir wheel "$checkout"
env/bin/python - "$checkout/pyproject.toml" >lowest.txt <<'PYTHON'
import sys, tomllib

with open(sys.argv[1], "rb") as stream:
    project = tomllib.load(stream)["project"]
for requirement in project["dependencies"] + project["optional-dependencies"]["pdf"]:
    assert ">=" in requirement, f"{requirement} declares no lowest version"
    print(requirement.replace(">=", "=="))
PYTHON
env/bin/pip install --quiet --no-compile --requirement lowest.txt

for source in wheel/*.whl "git+file://$checkout"; do
  env/bin/pip install --quiet "$source"
  rm -f four-way.html
  env/bin/rulekit report four-way >/dev/null
  grep -q "Harbour tug" four-way.html
  if [[ $source == *.whl ]]; then
    env/bin/python -X warn_default_encoding "$checkout/tests/main_commands.py"
    echo "the main commands run on the lowest declared versions"
  fi
  env/bin/pip uninstall --quiet --yes marine-rulekit
  echo "installed from ${source%%[:/]*}: the report is written"
done
