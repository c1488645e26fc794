"""Writes JSON data as C++: described structs, and an expression that builds them."""

import re

KEYWORDS = {"bool", "static", "template"}


def literal(text: str) -> str:
    plain = re.compile(rb"[ !#-\[\]-~]")
    return '"' + "".join(chr(byte) if plain.match(bytes([byte])) else f"\\{byte:03o}"
                         for byte in text.encode()) + '"'


class Data:
    """`declarations` holds the structs of all that `value` has been given."""

    def __init__(self, prefix: str, code: str = "") -> None:
        self.prefix = prefix
        self.code = code
        self.declarations = ""
        self.structs: dict[str, str] = {}

    def value(self, data: object) -> tuple[str, str]:
        """The C++ type and expression."""
        if data is None:
            return "std::optional<std::string>", "std::optional<std::string>()"
        if isinstance(data, bool):
            return "bool", str(data).lower()
        if isinstance(data, (int, float)):
            return "int" if isinstance(data, int) else "double", repr(data)
        if isinstance(data, str):
            return "std::string", f"std::string({literal(data)})"
        if isinstance(data, list):
            return self.list_value([self.value(element) for element in data])
        if data.get("__tag__") == "code":
            return f"decltype({self.code})", self.code
        return self.record_value(data)

    @staticmethod
    def list_value(elements: list[tuple[str, str]]) -> tuple[str, str]:
        types = [name for name, _ in elements] or ["int"]
        name = f"std::vector<{types[0]}>" if len(set(types)) == 1 else f"std::tuple<{', '.join(types)}>"
        return name, f"{name}{{{', '.join(expression for _, expression in elements)}}}"

    def record_value(self, data: dict) -> tuple[str, str]:
        members = {key: self.value(member) for key, member in data.items()}
        if any(not key.isidentifier() or key in KEYWORDS for key in data):
            # No struct can have such names.
            fields = ", ".join(f"stubble::field<{literal(key)}>({expression})"
                               for key, (_, expression) in members.items())
            return f"decltype(stubble::fields({fields}))", f"stubble::fields({fields})"
        body = " ".join(f"{name} {key};" for key, (name, _) in members.items())
        if body not in self.structs:
            name = self.structs[body] = f"{self.prefix}_{len(self.structs)}"
            self.declarations += (f"struct {name} {{ {body} }};\n"
                                  f"BOOST_DESCRIBE_STRUCT({name}, (), ({', '.join(data)}))\n")
        name = self.structs[body]
        return name, f"{name}{{{', '.join(expression for _, expression in members.values())}}}"


def mustache(template: str, partials: dict[str, str], options: str) -> str:
    """The expression of a template object."""
    added = "".join(f", stubble::partial<{literal(name)}>(STUBBLE_MUSTACHE({literal(text)}))"
                    for name, text in partials.items())
    return f"STUBBLE_MUSTACHE({literal(template)}).with({options}{added})"
