"""Usage: test_kubernetes.py PROGRAM   Reads the example's manifest back with PyYAML."""

import json
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

try:
    import yaml
except ImportError:
    print("needs PyYAML")
    sys.exit(77)

PROGRAM = sys.argv.pop(1)


def run_on(values: str) -> subprocess.CompletedProcess:
    with tempfile.NamedTemporaryFile("w", encoding="utf-8") as file:
        file.write(values)
        file.flush()
        return subprocess.run([PROGRAM, file.name], capture_output=True, text=True, check=False)


class Kubernetes(unittest.TestCase):
    def test_the_sample(self) -> None:
        manifest = yaml.safe_load(run_on((Path(__file__).parents[2] / "examples/kubernetes/values.yaml").read_text()).stdout)
        self.assertEqual(manifest["spec"]["replicas"], 3)
        self.assertEqual(manifest["spec"]["template"], {
            "metadata": {"labels": {"app": "shop", "tier": "web", "country": "no"}},
            "spec": {"containers": [
                {"name": "app", "image": "shop:1.10", "resources": {"limits": {"cpu": "500m", "memory": "128Mi"}},
                 "env": [{"name": "GREETING", "value": "Hello: world"}, {"name": "WORKERS", "value": "4"}]},
                {"name": "proxy", "image": "proxy:latest"}]}})

    def test_a_value_from_json_stays_one_value(self) -> None:
        name = "a\nkind: Secret #"
        manifest = yaml.safe_load(run_on(json.dumps({"name": name})).stdout)
        self.assertEqual((manifest["kind"], manifest["metadata"]["name"]), ("Deployment", name))

    def test_a_missing_value_is_told_with_its_place(self) -> None:
        done = run_on("name: a\ncontainers: [{name: b}]")
        self.assertEqual((done.returncode, done.stdout), (1, ""))
        self.assertIn("the data has no `image` (at chart/container.yaml.stubble, line 3, column 11)", done.stderr)


unittest.main()
