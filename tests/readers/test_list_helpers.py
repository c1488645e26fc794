"""Usage: test_list_helpers.py PROGRAM   Jinja2 judges the list helpers on generated data."""

import json
import random
import subprocess
import sys

try:
    import jinja2
except ImportError:
    print("needs Jinja2")
    sys.exit(77)

PAGE = jinja2.Template(
    "{% for p in parts | sort(attribute='maker.name', case_sensitive=true) %}{{ p.id }},{% endfor %}|"
    "{% for p in parts | selectattr('bin', 'equalto', 'a') %}{{ p.id }},{% endfor %}|"
    "{% for p in parts | selectattr('stock') %}{{ p.id }},{% endfor %}|{{ parts | map(attribute='stock') | join(',') }}|"
    "{{ parts | map(attribute='bin') | unique(case_sensitive=true) | join(',') }}|"
    "{% for key, items in parts | groupby('bin', case_sensitive=true) %}{{ key }}={{ items | sum(attribute='stock') }};{% endfor %}|"
    "{% for p in parts if p.stock > 1 %}{{ loop.index0 }}:{{ p.id }}{% if not loop.last %},{% endif %}{% else %}none{% endfor %}")

rng = random.Random(1)
NAMES = ["a", "A", "b", "ab", "", "é", "a longer name 1", "a longer name 2"]
lists = [[{"id": n, "bin": rng.choice(NAMES), "stock": rng.randint(-1, 3), "maker": {"name": rng.choice(NAMES)}}
          for n in range(rng.choice([0, 1, 2, 5, 9, 40]))] for _ in range(1000)]
ours = subprocess.check_output(sys.argv[1], input=json.dumps(lists), encoding="utf-8").splitlines()
for parts, line in zip(lists, ours, strict=True):
    if line != PAGE.render(parts=parts):
        sys.exit(f"{parts}\nStubble: {line}\nJinja2:  {PAGE.render(parts=parts)}")
