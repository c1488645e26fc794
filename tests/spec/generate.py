"""Usage: generate.py MODULE.json OUTPUT.cpp   Makes tests of one file of Mustache's test suite."""

import json
import re
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parent.parent / "tools"))
from cpp_data import Data, literal, mustache

module, output = map(Path, sys.argv[1:])
source = '#include "spec/lambdas.hpp"\n\n#include <gtest/gtest.h>\n\n#include <tuple>\n\nnamespace {\n\n'
for number, case in enumerate(json.loads(module.read_text(encoding="utf-8"))["tests"]):
    name = re.sub(r"\W+", "_", case["name"]).strip("_").lower()
    data = Data(f"Data{number}", f"lambdas::{name}()")
    _, expression = data.value(case["data"])
    page = mustache(case["template"], case.get("partials", {}), "stubble::lenient")
    source += f"""{data.declarations}
TEST(MustacheSpec, {re.sub(r"[^a-z]", "", module.stem)}_{number}_{name}) {{
    const auto data = {expression};
    const std::string output = {page}.render(data);
    EXPECT_EQ(output, {literal(case["expected"])});
}}

"""
output.write_text(source + "} // namespace\n")
