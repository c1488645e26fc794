#!/usr/bin/env python3
"""Usage: growth.py [COMPILER [FLAGS...]]   What twice the size costs to compile, where ways branch."""

import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

from build_cost import JSON_INCLUDE, STUBBLE_INCLUDE, command_for, compile_once


def program(declarations: str, page: str, data: str = "Data") -> str:
    return f"{STUBBLE_INCLUDE}{declarations}\nstd::string run(const {data}& d) {{ return {page}.render(d); }}\n"


def struct(name: str, members: dict[str, str]) -> str:
    fields = "".join(f"{kind} {member};" for member, kind in members.items())
    return f"struct {name} {{ {fields} }};\nBOOST_DESCRIBE_STRUCT({name}, (), ({', '.join(members)}))\n"


def nested(helper: str, kind: str, to_the_left: bool) -> Callable[[int], str]:
    def source(calls: int) -> str:
        expression = "m0"
        for n in range(1, calls + 1):
            expression = f"({helper} {expression} m{n})" if to_the_left else f"({helper} m{n} {expression})"
        return program(struct("Data", {f"m{n}": kind for n in range(calls + 1)}), f'STUBBLE("{{{{${expression[1:-1]}}}}}")')
    return source


def mutual_partials(macro: str, loop: str, tags: str = "", options: str = "") -> Callable[[int], str]:
    """Each type has lists of the next two, and its partial includes theirs. `N` stands for a type's number."""
    def source(count: int) -> str:
        declarations = "".join(f"struct T{n};" for n in range(count))
        declarations += "struct Bold { std::string operator()(auto body) const { return '*' + body(); } };\n"
        partials = []
        for n in range(count):
            others = [(n + 1) % count, (n + 2) % count]
            declarations += struct(f"T{n}", {"name": "std::string", "bold": "Bold", **({"site": "int"} if n % 3 == 0 else {}),
                                             **{f"l{m}": f"std::vector<T{m}>" for m in others}})
            text = "{{name}}" + tags.replace("N", str(n)) + "".join(loop.replace("N", str(m)) for m in others)
            partials.append(f'stubble::partial<"p{n}">({macro}("{text}").with({options.replace("N", str(n))}))')
        return program(declarations, f'{macro}("{{{{> p0}}}}").with({", ".join(partials)})', "T0")
    return source


def mustache_partials(tags: str = "", options: str = "") -> Callable[[int], str]:
    return mutual_partials("STUBBLE_MUSTACHE", "{{#lN}}{{>pN}}{{/lN}}", tags, options)


def json_attributes(count: int) -> str:
    parameters = ", ".join(f"const std::string& a{n}" for n in range(count))
    names = [f"a{n}" for n in range(count)]
    helper = f'stubble::helper<"f">([]({parameters}) {{ return {" + ".join(names)}; }})'
    return program(JSON_INCLUDE, f'STUBBLE("{{{{$f {" ".join(names)}}}}}").with({helper})', "nlohmann::json")


def variant_path(steps: int) -> str:
    members = {"id": "int", "next": "std::variant<A*, B*, C*>"}
    return program("struct A; struct B; struct C;" + "".join(struct(name, members) for name in "ABC"),
                   f'STUBBLE("{{{{{"next." * steps}id}}}}")', "A")


SHAPES = {
    "Nested calls of `sub` over `std::size_t`": nested("sub", "std::size_t", True),
    "Nested calls of `default` over optionals": nested("default", "std::optional<std::string>", False),
    "Stubble partials that include each other, a type each": mutual_partials("STUBBLE", "{{#each lN}}{{> pN}}{{/each}}"),
    "The same in Mustache": mustache_partials(),
    "The same, each with a slot": mustache_partials("{{$sN}}{{name}}{{/sN}}"),
    "The same, each with a lambda": mustache_partials("{{#bold}}{{name}}{{/bold}}"),
    "The same, each with an outer name": mustache_partials("{{site}}"),
    "The same, each with a helper of its own": mustache_partials("{{hN(name)}}", 'stubble::helper<"hN">([](std::string_view text) { return text; })'),
    "JSON attributes of one helper": json_attributes,
    "Steps of a path through variants": variant_path,
}


def measure(compiler: str, flags: list[str]) -> dict[str, tuple[float, ...]]:
    """The seconds for 5 and for 10 of each shape."""
    command = command_for(compiler, [*flags, "-O2"])
    with tempfile.TemporaryDirectory() as folder:
        return {name: tuple(compile_once(command, source(size), Path(folder)).seconds for size in (5, 10))
                for name, source in SHAPES.items()}


if __name__ == "__main__":
    for shape, (small, large) in measure(sys.argv[1] if len(sys.argv) > 1 else "g++", sys.argv[2:]).items():
        print(f"{shape:56}{small:6.2f} s {large:6.2f} s {large / small:5.1f}x")
